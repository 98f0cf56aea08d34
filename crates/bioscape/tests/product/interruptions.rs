//! Work on files stops when it is asked to, and leaves what `resume` can finish.

use std::fs;

use bioscape_engine::{Limits, Options, Simulation};
use bioscape_output::record::Record;
use bioscape_output::stored::{self, Kind};
use bioscape_output::trajectory::{Start, Trajectories};
use bioscape_output::{Cause, samples};

use crate::support::{BIRTHS, Scratch};

/// So many points in a row, each bonded to the next and to the floor.
fn row(count: u64) -> String {
    format!(
        "entity A() in box(0..{count}, 0..1, 0..1)  for i in 1..{count} run A() at (i, 0, 0)  set tick 0.25  set sample 0.25
        bond Link between A and A touching 1 stiffness 1 forms @ inf
        bond Foot between A and walls stiffness 1 forms @ inf"
    )
}

fn start(text: &str) -> Simulation {
    let source =
        bioscape_lang::Source::new("model.bio", &format!("{text}  set until 3"), bioscape_lang::Dialect::Bio);
    let model = bioscape_lang::compile(&source, &Default::default()).unwrap().model;
    let options = Options { seed: 1, run: 0, limits: Limits::NONE, identities: true, lineage: false };
    Simulation::new(model.into(), options, &|| false).unwrap()
}

/// After so many frames, a GSD file moves its index in the next.
const FRAMES: u64 = 5;

#[test]
fn a_frame_that_is_interrupted_anywhere_leaves_no_trace() {
    let scratch = Scratch::with(&row(3));
    scratch.ok("run model.bio --until 0.25 --trajectory csv,gsd,xyz,vtk");
    let plan = &Record::read(&scratch.path("model")).unwrap().plan;
    let (small, large) = (start(&row(3)), start(&row(5000)));
    let begin = |name: &str| {
        let folder = &scratch.path(name);
        fs::create_dir(folder).unwrap();
        let mut files =
            Trajectories::open(Start { folder, plan, job: 0, marks: &[], samples: 0 }, small.model())
                .unwrap();
        for sample in 0..FRAMES {
            files.write(sample, plan.clock().time(sample), &|| true, &small).unwrap();
        }
        files
    };
    let (mut whole, mut stopped) = (begin("whole"), begin("stopped"));
    let mut interruptions = 0;
    loop {
        let left = std::cell::Cell::new(interruptions);
        let goes_on = || left.replace(left.get() - 1) > 0;
        let Err(error) = stopped.write(FRAMES, plan.clock().time(FRAMES), &goes_on, &large) else { break };
        assert_eq!(error.cause, Cause::Interrupted);
        scratch.assert_same("whole", "stopped");
        interruptions += 1;
    }
    assert!(interruptions > 20, "each pass of each format asks");
    let index_place = || fs::read(scratch.path("whole/trajectory.gsd")).unwrap()[8..16].to_vec();
    let first_place = index_place();
    whole.write(FRAMES, plan.clock().time(FRAMES), &|| true, &large).unwrap();
    assert_ne!(index_place(), first_place);
    scratch.assert_same("whole", "stopped");
}

#[test]
fn reading_a_large_file_stops() {
    let scratch = Scratch::with(BIRTHS);
    scratch.ok("run model.bio --sample 4e-6 --no-report --quiet");
    let (folder, mut rows) = (scratch.path("model"), 0);
    let outcome = samples::read(&folder, &Record::read(&folder).unwrap(), &|| false, &mut |_| {
        rows += 1;
        Ok(())
    });
    assert!(outcome.is_err_and(|error| error.cause == Cause::Interrupted) && rows < 100_000, "{rows}");

    stored::write(&scratch.path("large"), Kind::Run, &"long".repeat(1 << 21)).unwrap();
    let outcome = stored::read::<String>(&scratch.path("large"), Kind::Run, &|| false);
    assert!(outcome.is_err_and(|error| error.cause == Cause::Interrupted));
}

#[test]
fn resume_writes_the_summary_and_the_report_that_an_interruption_left_out() {
    let scratch = Scratch::with(BIRTHS);
    scratch.ok("run model.bio --seed 1 --runs 2 -o whole");
    scratch.ok("run model.bio --seed 1 --runs 2 -o out");
    for name in ["out/summary.csv", "out/report.html"] {
        fs::remove_file(scratch.path(name)).unwrap();
    }
    scratch.ok("resume out");
    scratch.assert_same("whole", "out");
}

#[test]
fn entities_whose_placing_is_stopped_are_not_added() {
    let text = "entity Ball() in box(0..100, 0..100, 0..100) shape sphere(0.5)  run 5 of Ball()";
    let model = bioscape::Model::parse("balls.bio", text).unwrap();
    let mut simulation = bioscape::Simulation::new(&model, &bioscape::Options::default()).unwrap();
    let (before, everywhere) = (simulation.frame(), bioscape::Region::Everywhere);
    let outcome = bioscape_library::internal::add_while(
        &mut simulation,
        "Ball",
        &[],
        100_000,
        &everywhere,
        &mut |_| false,
    );
    assert_eq!(outcome.unwrap_err().kind(), bioscape::ErrorKind::Interrupted);
    assert_eq!(simulation.frame(), before);
    simulation.add("Ball", &[], 10, &everywhere).unwrap();
    assert_eq!(simulation.counts(), [15]);
}
