//! `converge`, sweeps from a table, and what `render` and `stack` refuse. `tests/readers` reads their files back.

use crate::support::{POND, Scratch, assert_says, finish};

const SPREAD: &str = "measure spread = mean(x()^2 for W)  set semantics race  set tick 0.1  set until 1";

fn changes(scratch: &Scratch) -> Vec<String> {
    let table = scratch.read("model-convergence/convergence.csv");
    let mut changes: Vec<_> =
        table.lines().skip(1).map(|line| line.split(',').next().unwrap().to_owned()).collect();
    changes.dedup();
    changes
}

#[test]
fn converge_tells_an_artefact_from_a_result() {
    let stepping = Scratch::with(&format!("entity W() step 1 = mov.W()  run 500 of W()  {SPREAD}"));
    let done = stepping.expect(4, "converge model.bio --seed 1");
    assert_says(&done.err, "24 runs will take about");
    assert_says(&done.err, "tick / 4 moves `spread`");
    assert_says(&stepping.read("model-convergence/convergence.html"), "MOVES");
    assert_eq!(changes(&stepping), ["none", "tick / 4", "tick / 16"]);
    assert_says(&stepping.expect(1, "converge model.bio").err, "--force");
    stepping.ok("converge model.bio --columns W --force");
    assert_says(&stepping.expect(2, "converge model.bio --columns V --force").err, "choose from W, spread");

    let diffusing =
        Scratch::with(&format!("param n = 5000  entity W() diffusion 1 = mov.W()  run n of W()  {SPREAD}"));
    assert!(!diffusing.ok("converge model.bio --seed 1").err.contains("too few"));
    assert_says(&diffusing.ok("converge model.bio --seed 1 -p n=5 --force").err, "too few");
}

#[test]
fn converge_refines_grids_and_pushing_where_there_are_any() {
    let duct = "set periodic x 0..4  param h = 1  flow U in box(0..4, 0..4, 0..4) spacing h viscosity 1 force (1, 0, 0)
    measure q = flux(U in box(0..0, 0..4, 0..4))  entity B() drag 1 shape sphere(1)  set tick 1  set until 1";
    let scratch = Scratch::with(duct);
    assert_says(&scratch.expect(4, "converge model.bio --runs 2").err, "spacing / 2 moves `q`");
    assert_eq!(changes(&scratch), ["none", "tick / 4", "tick / 16", "spacing / 2", "overlap / 4"]);
    scratch.ok("run model.bio -p h=0.5 -o fine");
    let fine = scratch.table("fine/measures.csv")[1][1];
    assert_says(&scratch.read("model-convergence/convergence.csv"), &format!("spacing / 2,q,{fine},0"));
}

#[test]
fn a_sweep_runs_the_rows_of_a_table() {
    let scratch = Scratch::with(
        "set units um, h  param a = 1  param wait = 1 [h]  param c = 1  entity X()  run (a * c) of X()
        measure w = wait  set until 1  set sample 1",
    );
    scratch.write("rows.csv", "\u{feff};a;Wait (min)\r\n0;5;30\r\n1;2;30\r\n2;5;1,5\r\n");
    scratch.ok("sweep model.bio --table rows.csv -p c=10 --runs 2 -o out");
    let last: Vec<_> = scratch
        .table("out/summary.csv")
        .iter()
        .filter(|row| row[2] == 1.0)
        .map(|row| [row[4], row[6]])
        .collect();
    assert_eq!(last, [[50.0, 0.5], [20.0, 0.5], [50.0, 0.025]]);
    assert_eq!(scratch.record("out")["format_version"], 3);
    scratch.ok("resume out --until 2");
    assert_eq!(scratch.table("out/summary.csv").len(), 9);
    for (table, words) in [
        ("a,weight\n1,2\n", "no parameter `weight`"),
        ("a\n1\n1\n", "a=1 twice"),
        ("a,c\n1,2\n3,\n", "rows.csv:3"),
    ] {
        scratch.write("rows.csv", table);
        assert_says(&scratch.expect(2, "sweep model.bio --table rows.csv").err, words);
    }
}

#[test]
fn what_cannot_be_drawn_is_refused_and_leaves_no_file() {
    let scratch = Scratch::with(POND);
    scratch.ok("run model.bio --seed 1 --semantics race --tick 0.05 -o out");
    scratch.ok("run model.bio --seed 1 --no-report -o bare");
    scratch.write("mine.png", "mine");
    let before = scratch.files(".");
    for (status, line, words) in [
        (2, "render bare", "no frames"),
        (2, "render out --time 0.3", "0.25 or 0.5"),
        (2, "render out --colour age", "choose from kind, founder"),
        (2, "render out --hide Cat", "choose from Bac"),
        (2, "render out --field Oxygen", "the model has none"),
        (2, "render out --slice x=20", "between"),
        (2, "render out --size 0x9", "1600x1200"),
        (2, "render out -o a.jpg", ".png, .gif or .mp4"),
        (1, "render out -o mine.png", "--force"),
        (2, "stack out --voxel 0.001,0.001,0.001", "2187 GB"),
        (2, "stack out --voxel 1,1,0", "more than 0"),
        (2, "stack out --voxel 1,1,1 --labels", "--trajectory csv"),
    ] {
        assert_says(&scratch.expect(status, line).err, words);
    }
    let without_ffmpeg = scratch.command("render out -o a.mp4").env("PATH", "").spawn().unwrap();
    assert_says(&finish(without_ffmpeg, 1).err, "needs ffmpeg");
    assert!(scratch.files(".") == before);
}

#[test]
fn a_playback_that_lacks_entities_says_so() {
    let scratch =
        Scratch::with("entity P() in box(0..9, 0..9, 0..9)  run 120000 of P()  set until 1  set sample 1");
    scratch.ok("run model.bio -o out");
    assert_says(&scratch.ok("render out --size 99x99").err, "of the 120000 entities");
    assert_says(&scratch.expect(2, "stack out --voxel 1,1,1").err, "of the 120000 entities");
    scratch.ok("run model.bio -o out --force --checkpoint-every 1");
    assert_eq!(scratch.ok("render out --size 99x99 --force").err, "");
}
