//! Every example, and every model in the README and the manual, runs.

use bioscape::{Ending, Experiment, Model, Options, Simulation};

use crate::support::{BINARY, Scratch, files_below, finish, root};

/// How long an example may keep the machine before the test is content that it runs.
const MONITOR_CALLS: u32 = 20;

fn seeded() -> Options {
    let mut options = Options::default();
    options.seed = Some(1);
    options
}

/// Some examples are meant to take a minute, so each runs only for a moment.
#[test]
fn every_example_runs() {
    let files = files_below(&root().join("examples"));
    let models: Vec<_> =
        files.keys().filter(|name| name.ends_with(".bio") || name.ends_with(".spi")).collect();
    assert!(models.len() >= 3);
    for name in models {
        let model = Model::load(root().join("examples").join(name)).unwrap();
        let mut simulation = Simulation::new(&model, &seeded()).unwrap();
        let (times, mut calls) = (simulation.info().times(), 0..MONITOR_CALLS);
        let first = format!("{:?}", simulation.measures());
        simulation.advance(times[1], |_| true).unwrap();
        match simulation.advance(times[times.len() - 1], |_| calls.next().is_some()) {
            Err(error) if error.kind() != bioscape::ErrorKind::Interrupted => panic!("{error}"),
            _ => {}
        }
        let has_changed =
            simulation.statistics().reactions > 0 || format!("{:?}", simulation.measures()) != first;
        assert!(has_changed, "nothing happens in {name}");
    }
}

/// The language, the first line's number and the text of each block of code in a page.
fn blocks(page: &str) -> Vec<(&str, usize, String)> {
    let (mut lines, mut blocks) = (page.lines().zip(1..), Vec::new());
    while let Some((line, number)) = lines.next() {
        if let Some(language) = line.trim().strip_prefix("```") {
            let inside = lines.by_ref().map(|line| line.0).take_while(|line| line.trim() != "```");
            blocks.push((language, number, inside.flat_map(|line| [line, "\n"]).collect()));
        }
    }
    blocks
}

#[test]
fn every_model_in_the_manual_runs() {
    let mut pages = files_below(&root().join("docs"));
    pages.extend(std::fs::read(root().join("README.md")).map(|text| ("README.md".into(), text)));
    let mut models = 0;
    for (page, text) in pages.into_iter().filter(|page| page.0.ends_with(".md")) {
        let text = String::from_utf8(text).unwrap();
        for (dialect, line, block) in
            blocks(&text).into_iter().filter(|block| matches!(block.0, "bio" | "spi"))
        {
            let name = format!("{page}, line {line}.{dialect}");
            let model = Model::parse(&name, &block).unwrap();
            let results = Experiment::new(&model, &seeded()).unwrap().run(|_| true).unwrap();
            assert_eq!(results.ending(), Ending::Finished, "{name}: {}", results.message());
            models += 1;
        }
    }
    assert!(models >= 3);
}

/// A page's commands run in order in one folder, which also gets each model that starts with `# NAME.bio:`.
#[cfg(unix)]
#[test]
fn the_commands_in_the_manual_work() {
    let binaries = std::path::Path::new(BINARY).parent().unwrap().display();
    let path = format!("{binaries}:{}", std::env::var("PATH").unwrap());
    for page in ["tutorial", "command-line", "results", "sweeps", "pictures"] {
        let text = std::fs::read_to_string(root().join(format!("docs/{page}.md"))).unwrap();
        let (scratch, mut scripts) = (Scratch::with(""), 0);
        for (language, _, block) in blocks(&text) {
            match (language, block.strip_prefix("# ").and_then(|comment| comment.split_once(".bio:"))) {
                ("bio", Some((name, _))) => scratch.write(&format!("{name}.bio"), &block),
                ("sh", _) => {
                    finish(scratch.shell(&block).env("PATH", &path).spawn().unwrap(), 0);
                    scripts += 1;
                }
                _ => {}
            }
        }
        assert!(scripts > 0, "{page}");
    }
}

/// The settling point that the example's comment derives.
#[test]
fn the_binding_example_reaches_its_equilibrium() {
    let mut options = seeded();
    (options.until, options.sample) = (Some(5.0), Some(5.0));
    let model = Model::load(root().join("examples/binding.bio")).unwrap();
    let bound =
        Experiment::new(&model, &options).unwrap().run(|_| true).unwrap().counts().unwrap()[0][5] as f64;
    // Its sd is sqrt(1 / (1/A + 1/B + 1/C)) = 18; the walls take 6% of the partners, and so 2% of C.
    assert!((bound - 995.0).abs() < 4.5 * 18.0, "{bound}");
}
