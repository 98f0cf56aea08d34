//! Files that a release wrote, which every later release must open. `tests/released/N` has format version N.
//!
//! Nothing here depends on the random numbers that follow a checkpoint, which may change between releases.

use std::collections::BTreeSet;
use std::path::PathBuf;

use bioscape::{Ending, Model, Options, Results, Simulation};

use crate::support::{POND, Scratch, files_below};

/// Each folder, and the command that made it.
const FOLDERS: [(&str, &str); 5] = [
    ("parallel", "run model.bio --trajectory csv,gsd"),
    ("sequential", "run model.bio --semantics sequential --tick 0.05 --no-report"),
    ("race", "run model.bio --semantics race --tick 0.05 --no-report"),
    ("mixed", "run mixed.bio --semantics sequential --no-report"),
    ("sweep", "sweep mixed.bio -p rate=1,2 --runs 2 --no-report"),
];

const MIXED: &str = "param rate = 1  channel bind @ 0.1
entity A(b) = !bind(b).!b.A(b)  entity B() = ?bind(x).?x.B()
run 10 of (new b @ rate).A(b)  run 10 of B()  set sample 0.25";

/// What formats 2 and 3 added: growth, waits, events, pushing, tethers, fields, measures, bonds and flows.
const FILM: &str = "param food = 1  space dish = box(0..8, 0..8, 0..16)
field Bulk volume 5000 start food  field F in dish spacing 2 diffusion 20 held Bulk beyond 2
entity Cell(v, tie) in dish shape sphere(v ^ (1 / 3) / 2) drag v change v @ v * F change F @ -v * F =
    when (v > 2).Pair(v / 2) + wait (uniform(1, 2)).Cell(v, tie)
process Pair(v) = (new tie @ 0 tether 0.2).(Cell(v, tie) | Cell(v, tie))
run 6 of Pair(uniform(1.5, 2)) in box(0..8, 0..8, 0..3)  every 0.25 set food = food + 1
bond Foot between Cell and walls touching 1 stiffness 5 forms @ 5 breaks @ tension()
bond Link between Cell and Cell touching 1 stiffness 5 forms @ 5 breaks @ tension()
flow U in dish spacing 2 viscosity 1 velocity (1, 0, 0) in box(0..8, 0..8, 16..16)
measure height = thickness(Cell)  set tick 0.05  set sample 0.25";

fn released(version: u32) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(format!("tests/released/{version}"))
}

#[test]
fn format_1_opens_and_goes_on() {
    opens_and_goes_on(1);
}

#[test]
fn format_2_opens_and_goes_on() {
    opens_and_goes_on(2);
}

#[test]
fn format_3_opens_and_goes_on() {
    opens_and_goes_on(3);
}

#[test]
fn a_run_from_a_graphics_card_opens_and_goes_on_on_the_processor() {
    let scratch = Scratch::with("");
    files_below(&released(3)).into_iter().for_each(|(name, bytes)| scratch.write(&name, bytes));
    let before = scratch.read("card/counts.csv");
    assert!(!scratch.ok("resume card --until 1 --device cpu").err.contains("no checkpoint"));
    let after = scratch.read("card/counts.csv");
    assert!(after.starts_with(&before) && after.lines().count() == 6);
}

#[test]
fn a_film_of_format_2_opens_and_goes_on() {
    film_opens_and_goes_on(2, 1);
}

#[test]
fn a_film_of_format_3_opens_and_goes_on() {
    // Its flow has a pressure, and a velocity along each axis.
    film_opens_and_goes_on(3, 5);
}

fn film_opens_and_goes_on(version: u32, grids: usize) {
    let scratch = Scratch::with("");
    files_below(&released(version)).into_iter().for_each(|(name, bytes)| scratch.write(&name, bytes));
    let before = Results::open(scratch.path("film")).unwrap().fields().unwrap();
    scratch.ok("resume film --until 1");
    let results = Results::open(scratch.path("film")).unwrap();
    let (fields, heights) = (results.fields().unwrap(), &results.measures().unwrap()[0]);
    assert_eq!((before.len(), fields.len()), (3 * grids, 5 * grids));
    assert_eq!(fields[..before.len()], before);
    assert!(heights[14] > heights[8] && results.info().measures[2] == "height");
    assert!(results.report().unwrap().contains("\"slices\""));
}

/// Its height map has labels and its mesh has shells that cross, and its field has the voxels that 0.2 made of those.
#[test]
fn a_run_of_release_0_2_keeps_the_solids_that_it_began_with() {
    let scratch = Scratch::with("");
    files_below(&released(2).join("surfaces"))
        .into_iter()
        .for_each(|(name, bytes)| scratch.write(&format!("out/{name}"), bytes));
    for until in [1, 2] {
        let said = scratch.ok(&format!("resume out --until {until}")).err;
        assert_eq!(said.matches("release 0.2 found another solid").count(), 2, "{said}");
    }
    let amounts = scratch.table("out/measures.csv");
    assert!(amounts.len() == 9 && amounts.iter().all(|row| (row[1] / amounts[0][1] - 1.0).abs() < 1e-6));
}

fn opens_and_goes_on(version: u32) {
    let scratch = Scratch::with("");
    files_below(&released(version)).into_iter().for_each(|(name, bytes)| scratch.write(&name, bytes));
    for (folder, _) in FOLDERS {
        let results = Results::open(scratch.path(folder)).unwrap();
        assert_eq!((results.ending(), results.info().times()), (Ending::Finished, vec![0.0, 0.25, 0.5]));
        scratch.ok(&format!("report {folder} --no-playback"));
        results.report().unwrap();
    }
    for (folder, _) in FOLDERS.into_iter().filter(|folder| folder.1.starts_with("run")) {
        let before = scratch.read(&format!("{folder}/counts.csv"));
        assert!(!scratch.ok(&format!("resume {folder} --until 1")).err.contains("no checkpoint"));
        let after = scratch.read(&format!("{folder}/counts.csv"));
        assert!(after.starts_with(&before) && after.lines().count() == 6, "{folder}");
    }
    let frames = Results::open(scratch.path("parallel")).unwrap().frames().unwrap();
    assert!(frames.len() == 5 && frames.iter().all(|frame| frame.entities.len() >= 20));
    let table = scratch.read("parallel/trajectory.csv");
    let widths: BTreeSet<_> = table.lines().map(|line| line.split(',').count()).collect();
    assert_eq!((widths.len(), table.contains("founder")), (1, version > 1));
    assert_eq!(frames[4].entities[0].founder.is_some(), version > 1);

    // As if it had been killed just before its record was written.
    let counts = scratch.read("sweep/counts.csv");
    scratch.write("sweep/run.json", scratch.read("sweep/run.json").replace("\"finished\"", "\"unfinished\""));
    scratch.ok("resume sweep");
    assert_eq!(
        (scratch.read("sweep/counts.csv"), &scratch.record("sweep")["runs_done"]),
        (counts, &4.into())
    );

    let mut simulation = Simulation::load(scratch.path("simulation.bin"), None).unwrap();
    let mut frame = simulation.frame();
    if version == 1 {
        frame.entities.iter_mut().for_each(|entity| entity.founder = None);
    }
    assert_eq!((simulation.time(), frame), (0.5, frames[2].clone()));
    simulation.advance(1.0, |_| true).unwrap();
}

#[test]
fn runs_that_another_release_left_no_checkpoint_of_are_made_again_beside_a_copy() {
    let scratch = Scratch::with("");
    files_below(&released(1)).into_iter().for_each(|(name, bytes)| scratch.write(&name, bytes));
    scratch.write("sweep/run.json", scratch.read("sweep/run.json").replace("\"0.1.0\"", "\"0.0.1\""));
    let before = scratch.files("sweep");
    assert!(scratch.ok("resume sweep --until 1").err.contains("release-0.0.1"));
    assert_eq!(scratch.files("sweep/release-0.0.1"), before);
    assert_eq!(Results::open(scratch.path("sweep")).unwrap().info().times().len(), 5);
}

#[test]
fn an_ensemble_with_checkpoints_goes_on_under_another_release() {
    let scratch = Scratch::with(POND);
    scratch.ok("run model.bio --runs 3 --seed 1 --until 0.5 --checkpoint-every 1 --no-report -o out");
    let record = scratch.read("out/run.json").replace(&format!("\"{}\"", bioscape::VERSION), "\"0.0.1\"");
    scratch.write("out/run.json", record);
    let before = scratch.read("out/counts.csv");
    assert!(!scratch.ok("resume out --until 1").err.contains("no checkpoint"));
    let after = scratch.read("out/counts.csv");
    assert!(before.lines().all(|old| after.lines().any(|new| new == old)) && after.len() > before.len());
    assert_eq!(scratch.record("out")["program_version"], "0.0.1");
}

/// `cargo test -p bioscape --features gpu -- --ignored write_the_current_format`
#[test]
#[ignore = "rewrites the stored files; for a format that has not been released"]
fn write_the_current_format() {
    let (scratch, target) = (Scratch::with(POND), released(bioscape_output::stored::VERSION));
    scratch.write("mixed.bio", MIXED);
    scratch.write("film.bio", FILM);
    let later = [
        ("film", "run film.bio --trajectory csv,vtk,lineage"),
        ("card", "run model.bio --semantics race --tick 0.05 --device gpu --no-report"),
    ];
    for (folder, command) in FOLDERS.into_iter().chain(later) {
        scratch.ok(&format!("{command} --seed 1 --until 0.5 --checkpoint-every 1 -o out/{folder}"));
    }
    let mut options = Options::default();
    options.seed = Some(1);
    let mut simulation = Simulation::new(&Model::parse("model.bio", POND).unwrap(), &options).unwrap();
    simulation.advance(0.5, |_| true).unwrap();
    simulation.save(scratch.path("out/simulation.bin")).unwrap();
    let _ = std::fs::remove_dir_all(&target);
    for (name, bytes) in scratch.files("out").into_iter().filter(|file| !file.0.ends_with(".html")) {
        std::fs::create_dir_all(target.join(&name).parent().unwrap()).unwrap();
        std::fs::write(target.join(name), bytes).unwrap();
    }
    assert!(target.join("parallel/checkpoint.bin").exists());
}
