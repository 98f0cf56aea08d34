//! `report`, `plot`, `render` and `stack`.

use bioscape_library::internal::{self, Microscope, Rendering};
use bioscape_library::{Plot, Result, Results};
use bioscape_output::names;
use bioscape_output::playback::Recorder;

use crate::arguments;
use crate::console::{self, Console};
use crate::values::in_units;

pub fn report(arguments: &arguments::Report) -> Result<()> {
    let results = Results::open(&arguments.folder)?;
    let playback = playback(&results, arguments)?;
    let page = internal::report_with(&results, playback.as_ref())?;
    let path = arguments.folder.join(names::REPORT);
    bioscape_output::replace_file(&path, page.as_bytes())?;
    if arguments.open {
        console::open(&path);
    }
    if arguments.quiet { Ok(()) } else { console::print(format!("Wrote {}\n", path.display())) }
}

/// The playback that the run kept. If it kept none, run 0 is made again.
fn playback(results: &Results, arguments: &arguments::Report) -> Result<Option<Recorder>> {
    if arguments.no_playback {
        return Ok(None);
    }
    if let Some(kept) = internal::playback(results)? {
        return Ok(Some(kept));
    }
    let Some(experiment) = internal::replay(results)? else { return Ok(None) };
    if !arguments.quiet {
        console::tell("note: the run is made again for the 3D playback; `--no-playback` skips that");
    }
    let console = Console::new(arguments.quiet);
    internal::playback(&experiment.run(|progress| console.monitor(progress))?)
}

pub fn plot(arguments: &arguments::Plot) -> Result<()> {
    let path = arguments.output.clone().unwrap_or_else(|| arguments.folder.join("counts.svg"));
    let png = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
        Some(extension) if extension == "png" || extension == "svg" => extension == "png",
        _ => {
            return Err(internal::usage(
                format!("{} is no kind of figure", path.display()),
                "end it in .svg or .png",
            ));
        }
    };
    let results = Results::open(&arguments.folder)?;
    // A column's own name may hold a comma.
    let names = |given: &String| match internal::record(&results).plan.series().any(|name| name == given) {
        true => vec![given.clone()],
        false => given.split(',').map(|name| name.trim().to_owned()).collect(),
    };
    let mut plot = Plot::default();
    plot.columns = arguments.columns.iter().flat_map(names).collect();
    plot.log = arguments.log;
    plot.title = arguments.title.clone();
    plot.x_label = arguments.x_label.clone();
    plot.y_label = arguments.y_label.clone();
    plot.png = png;
    console::deliver(&results.plot(&plot)?, Some(&path), true)
}

pub fn render(arguments: arguments::Render) -> Result<()> {
    let arguments::Render { output, colour, view, slice, size, field, hide, background, shot } = arguments;
    let (results, path) =
        (Results::open(&shot.folder)?, output.unwrap_or_else(|| shot.folder.join("render.png")));
    let time = in_units(&shot.time, &results.model())?;
    let rendering = Rendering { time, colour, view, slice, size, field, hide, background, force: shot.force };
    let console = Console::new(shot.quiet);
    let warnings = internal::render(&results, &path, &rendering, &mut |progress| console.monitor(progress))?;
    drop(console);
    warnings.iter().for_each(|warning| console::tell(warning));
    if shot.quiet { Ok(()) } else { console::print(format!("Wrote {}\n", path.display())) }
}

pub fn stack(arguments: &arguments::Stack) -> Result<()> {
    let &arguments::Stack { ref output, voxel, psf, labels, ref shot } = arguments;
    let results = Results::open(&shot.folder)?;
    let path = output.clone().unwrap_or_else(|| shot.folder.join("stack.ome.tif"));
    let wanted = (in_units(&shot.time, &results.model())?, Microscope { voxel, psf, labels }, shot.force);
    let console = Console::new(shot.quiet);
    let size = internal::stack(&results, &path, wanted, &mut |progress| console.monitor(progress))?;
    drop(console);
    if shot.quiet { Ok(()) } else { console::print(format!("Wrote {}: {size}\n", path.display())) }
}
