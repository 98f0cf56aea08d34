//! The commands that make no run of their own.

use crate::support::{POND, Scratch, assert_says, files_below, root};

#[test]
fn check_tells_the_physics_and_the_warnings_and_writes_nothing() {
    let scratch = Scratch::with(POND);
    let done = scratch.ok("check model.bio");
    assert_says(&done.out, "Packing");
    assert_says(&done.err, "warning");
    assert_says(&scratch.ok("check model.bio --semantics sequential --tick 0.05").out, "no errors");
    scratch.write("model.bio", "channel kill @ 1\n\nentity A() = !kil.B()\nset until 1");
    let told = scratch.expect(1, "check model.bio").err;
    assert!(told.contains("model.bio:3:15") && told.contains("model.bio:3:19"), "{told}");
    assert_eq!(scratch.names(""), ["model.bio"]);
}

#[test]
fn report_writes_the_page_that_the_run_did_or_would_have() {
    for runs in ["", "--runs 3"] {
        let scratch = Scratch::with(POND);
        scratch.ok(&format!("run model.bio --seed 1 {runs} -o with"));
        scratch.ok(&format!("run model.bio --seed 1 {runs} --no-report -o without"));
        let page = scratch.read("with/report.html");
        std::fs::remove_file(scratch.path("with/report.html")).unwrap();
        for folder in ["with", "without"] {
            scratch.ok(&format!("report {folder}"));
            assert!(scratch.read(&format!("{folder}/report.html")) == page, "{folder} {runs}");
        }
        scratch.ok("report without --no-playback");
        assert!(scratch.read("without/report.html").len() < page.len());
    }
}

#[test]
fn plot_draws_the_chosen_columns() {
    let scratch = Scratch::with(POND);
    scratch.ok("run model.bio --no-report");
    scratch.ok("plot model --columns Bac,Rod --log --title Growth");
    let figure = scratch.read("model/counts.svg");
    assert!(figure.contains("Rod") && figure.contains("Growth") && !figure.contains("Bleb"));
    scratch.ok("plot model -o figure.PNG");
    assert!(scratch.files("")["figure.PNG"].starts_with(b"\x89PNG"));
    assert_says(&scratch.expect(2, "plot model --columns bac").err, "Bac");
    assert_says(&scratch.expect(2, "plot model -o model.bio").err, ".svg or .png");
}

#[test]
fn example_holds_every_example_and_overwrites_nothing() {
    let scratch = Scratch::with("mine");
    let list = scratch.ok("example").out;
    for (file, text) in files_below(&root().join("examples")) {
        let Some(name) = file.strip_suffix(".bio").or(file.strip_suffix(".spi")) else { continue };
        assert_says(&list, name);
        let alone = Scratch::with("");
        alone.ok(&format!("example {name}"));
        assert_eq!(alone.read(&file).as_bytes(), text);
        alone.ok(&format!("check {file}"));
    }
    scratch.write("biofilm.bio", "mine too");
    assert_says(&scratch.ok("example dnase --force").out, "Kept biofilm.bio");
    assert_eq!(scratch.read("biofilm.bio"), "mine too");
    scratch.ok("example binding");
    assert_eq!(scratch.ok("example binding -o -").out, scratch.read("binding.bio"));
    assert_says(&scratch.expect(1, "example binding -o model.bio").err, "--force");
    assert_eq!(scratch.read("model.bio"), "mine");
    assert_says(&scratch.expect(2, "example unicorn").err, "bacterium");
}

#[test]
fn a_converted_model_gives_the_same_counts() {
    let scratch = Scratch::with("");
    scratch.ok("example phage");
    scratch.write("model.bio", scratch.ok("convert phage.spi").out);
    scratch.ok("run phage.spi --seed 1 --until 3");
    scratch.ok("run model.bio --seed 1 --until 3");
    assert_eq!(scratch.read("phage/counts.csv"), scratch.read("model/counts.csv"));
}

#[test]
fn solid_makes_the_shapes_of_a_spi_model_take_room() {
    let scratch = Scratch::with("");
    let model = "directive sample 1.0 1\nval o = <0.0, 0.0, 0.0>\nval s:space = cuboid(3.0, 3.0, 3.0) @ o
        let X() @ s, 0.0, sphere(1.0) = ()\nrun 50 of X()";
    scratch.write("crowd.spi", model);
    scratch.ok("run crowd.spi");
    scratch.expect(1, "run crowd.spi --solid");
}

#[test]
fn help_and_completions_know_the_flags() {
    let scratch = Scratch::with("");
    for shell in ["bash", "zsh", "fish"] {
        assert_says(&scratch.ok(&format!("completions {shell}")).out, "checkpoint-every");
    }
    assert_eq!(scratch.ok("--version").out.trim(), format!("bioscape {}", bioscape::VERSION));
    assert_says(&scratch.expect(2, "").err, "bioscape example");
    let page = |name| std::fs::read_to_string(root().join(format!("docs/{name}.md"))).unwrap();
    let manual = ["command-line", "pictures", "trust"].map(page).concat();
    for command in
        "run check sweep converge resume report plot render stack convert example completions".split(' ')
    {
        let help = scratch.ok(&format!("{command} --help")).out;
        let flags = help.split(|letter: char| !letter.is_alphabetic() && letter != '-');
        flags.filter(|word| word.starts_with("--")).for_each(|flag| assert_says(&manual, flag));
    }
}
