//! A model's own files are read from beside it, and whatever is made of the model keeps them.

use std::fs;

use bioscape::{Experiment, Model, Options, Simulation};

use crate::support::{Scratch, assert_says};

/// A binary STL of the corner x + y + z <= 20 of the first octant.
fn corner() -> Vec<u8> {
    let points = [[0.0, 0.0, 0.0], [20.0, 0.0, 0.0], [0.0, 20.0, 0.0], [0.0, 0.0, 20.0_f32]];
    let mut bytes = [&[0; 80][..], &4_u32.to_le_bytes()].concat();
    for triangle in [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]] {
        bytes.extend([0; 12]);
        bytes.extend(triangle.iter().flat_map(|&point| points[point]).flat_map(f32::to_le_bytes));
        bytes.extend([0; 2]);
    }
    bytes
}

/// `work/top.bio` and all that it names.
fn project() -> Scratch {
    let scratch = Scratch::with("");
    let top = "use \"lib/base.bio\"  param loss = 0.5  extend A() = delay@loss  set semantics race  set tick 0.25
        for (n, x) in \"../work/cells.csv\" run n of A() at (x, 2, 2)  set until 1  set sample 0.5  set seed 1";
    scratch.write("work/top.bio", top);
    scratch.write("work/lib/base.bio", "param loss = 0  entity A() in mesh(\"room.stl\") step 1 = mov.A()");
    scratch.write("work/lib/room.stl", corner());
    scratch.write("work/cells.csv", b"Gr\xf6\xdfe;n;x\r\na;60;2,5\r\nb;40;3\r\n");
    scratch
}

#[test]
fn a_folder_resumes_and_reports_without_the_files() {
    let scratch = project();
    scratch.ok("run work/top.bio --until 2 --trajectory csv -o whole");
    scratch.ok("run work/top.bio --trajectory csv --checkpoint-every 0.5 -o part");
    fs::remove_dir_all(scratch.path("work")).unwrap();
    scratch.ok("resume part --until 2");
    scratch.ok("report part");
    assert_eq!(scratch.table("part/counts.csv")[0], [0.0, 100.0]);
    assert_eq!(scratch.read("part/trajectory.csv"), scratch.read("whole/trajectory.csv"));
    let files = &scratch.record("part")["model"]["files"];
    assert!(files["lib/base.bio"]["text"].is_string() && files["lib/room.stl"]["base64"].is_string());
}

#[test]
fn a_worker_and_a_saved_simulation_need_no_files() {
    let scratch = project();
    let model = Model::load(scratch.path("work/top.bio")).unwrap();
    fs::remove_dir_all(scratch.path("work")).unwrap();
    let mut options = Options::default();
    let mut simulation = Simulation::new(&model, &options).unwrap();
    simulation.advance(0.5, |_| true).unwrap();
    simulation.set_parameters(&[("loss".into(), 1.0)]).unwrap();
    simulation.save(scratch.path("saved")).unwrap();
    let mut loaded = Simulation::load(scratch.path("saved"), None).unwrap();
    simulation.advance(1.0, |_| true).unwrap();
    loaded.advance(1.0, |_| true).unwrap();
    assert_eq!(loaded.frame(), simulation.frame());

    options.runs = Some(2);
    let experiment = Experiment::new(&model, &options).unwrap();
    let part = Experiment::from_bytes(&experiment.to_bytes()).unwrap().run_jobs(0..2, |_| true).unwrap();
    let [collected, whole] = [experiment.collect([part]), experiment.run(|_| true)].map(Result::unwrap);
    assert_eq!(collected.counts().unwrap(), whole.counts().unwrap());
}

#[test]
fn a_file_that_cannot_be_had_is_an_error_where_it_is_named() {
    let scratch = project();
    let refusal = || scratch.expect(1, "check work/top.bio").err;
    let room = scratch.path("work/lib/room.stl");
    fs::File::create(&room).unwrap().set_len(300 << 20).unwrap();
    assert_says(&refusal(), "is past the limit of 256 MiB");
    fs::remove_file(&room).unwrap();
    assert_says(&refusal(), "base.bio:1:36: error: ");
    assert_says(&refusal(), "room.stl` does not exist");
    fs::create_dir(&room).unwrap();
    assert_says(&refusal(), "room.stl` is a folder");
}

#[test]
fn a_resumed_run_reads_its_labels_as_it_did_at_first() {
    let scratch = Scratch::with(
        "space s = box(0..2, 0..1, 0..9) - heights(\"h.csv\", 1)  entity P()  run P() at (0.1, 0.1, 8)
        measure floor = 8 - mean(elevation(s) for P)  set tick 1  set sample 1",
    );
    scratch.write("h.csv", ",0,1,2\n0,5,5,5\n1,5,5,5\n");
    assert_says(
        &scratch.ok("check model.bio --until 1").out,
        "h.csv  2 rows of 3 heights  0 to 2  0 to 1  5 to 5",
    );
    scratch.ok("run model.bio --until 1 --checkpoint-every 1 --no-report -o out");
    scratch.ok("resume out --until 2");
    assert_eq!(scratch.table("out/measures.csv"), [[0.0, 5.0], [1.0, 5.0], [2.0, 5.0]]);
}

#[cfg(unix)]
#[test]
fn two_dots_after_a_link_lead_to_the_folder_above_its_target() {
    let scratch = Scratch::with("");
    let top = "use \"far/a.bio\"  use \"near/b.bio\"  use \"base.bio\"
        for (n) in \"none/../n.csv\" run n of B()  set sample 1";
    scratch.write("work/top.bio", top);
    scratch.write("work/base.bio", "entity A()  entity B()");
    scratch.write("work/own/b.bio", "use \"../base.bio\"");
    scratch.write("work/n.csv", "n\n3");
    scratch.write("shared/lib/a.bio", "for (n) in \"../n.csv\" run n of A()");
    scratch.write("shared/n.csv", "n\n7");
    for (target, link) in [("../shared/lib", "work/far"), ("own", "work/near")] {
        std::os::unix::fs::symlink(target, scratch.path(link)).unwrap();
    }
    scratch.ok("run work/top.bio --until 1 --checkpoint-every 1 --no-report -o out");
    ["work", "shared"].into_iter().for_each(|folder| fs::remove_dir_all(scratch.path(folder)).unwrap());
    scratch.ok("resume out --until 2");
    assert_eq!(scratch.table("out/counts.csv")[2], [2.0, 7.0, 3.0]);
}
