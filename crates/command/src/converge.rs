//! `converge`.

use std::path::PathBuf;

use bioscape_library::{Experiment, Result, internal};
use bioscape_output::{FileError, expect_free, replace_file};

use crate::console::{self, Console};
use crate::{MOVES, REACHED, arguments, closing, run};

pub fn converge(arguments: &arguments::Converge) -> Result<u8> {
    let (setup, machine) = (&arguments.setup, &arguments.machine);
    let model = internal::read_model(&setup.model)?;
    let mut options = run::options(setup, &model, false)?;
    (options.runs, options.threads, options.max_entities) =
        (arguments.runs, machine.threads, machine.max_entities);
    let experiment = Experiment::new(&model, &options)?;
    if !machine.quiet {
        run::warn(&model, &experiment);
    }
    let mut name = setup.model.file_stem().unwrap_or_default().to_owned();
    name.push("-convergence");
    let folder = arguments.output.clone().unwrap_or_else(|| PathBuf::from(name));
    let [table, page] = ["convergence.csv", "convergence.html"].map(|name| folder.join(name));
    expect_free(&table, arguments.force).and(expect_free(&page, arguments.force))?;
    std::fs::create_dir_all(&folder)
        .map_err(|cause| FileError::refused("make the folder", &folder, &cause))?;

    let console = Console::new(machine.quiet);
    let (compared, announce) =
        ((&*arguments.columns, arguments.tolerance), &mut |line: String| console.say(&line));
    let found =
        internal::converge(&model, &options, compared, announce, &mut |progress| console.monitor(progress));
    drop(console);
    let found = found.inspect_err(|_| drop(std::fs::remove_dir(&folder)))?;

    replace_file(&table, found.csv().as_bytes())?;
    replace_file(&page, found.page(&model).as_bytes())?;
    if !machine.quiet {
        let (rows, summary) = (closing::table(&found.rows()), found.summary());
        console::print(format!("{rows}\n{summary}\nResults: {}\n", folder.display()))?;
    }
    found.warnings().iter().for_each(|warning| console::tell(warning));
    if arguments.open {
        console::open(&page);
    }
    Ok(if found.moves() { MOVES } else { REACHED })
}
