//! Measures go wherever counts do, and a `stop` ends a run.

use bioscape::{Ending, Experiment, Model, Options, Results, Simulation};
use bioscape_output::rounded;

use crate::support::{Scratch, assert_says};

/// `size` is NaN until there are cells, and no short decimal.
const CULTURE: &str = "set units um, h, pg  param rate = 1
entity Cell(m) colour \"tomato\" = delay@rate.(Cell(m / 3) | Cell(m * 1.1))
after 0.25 run 5 of Cell(1)
measure size = mean(m for Cell)  measure debt = -count(Cell) / 7
set semantics sequential  set sample 0.25";

const THRESHOLD: &str = "param rate = 1  entity A() = delay@rate.(A() | A())  run A()
when (count(A) >= 20) stop  measure half = count(A) / 2  set semantics sequential  set sample 1";

const RUNS: [&str; 3] = ["run model.bio", "run model.bio --runs 3", "sweep model.bio --runs 2 -p rate=0.5,1"];

/// As text, so that one NaN equals another.
fn measures(results: &Results) -> String {
    format!("{:?}", results.measures().unwrap())
}

fn open(scratch: &Scratch, folder: &str) -> Results {
    Results::open(scratch.path(folder)).unwrap()
}

fn seeded(until: f64, runs: Option<u64>) -> Options {
    let mut options = Options::default();
    (options.seed, options.until, options.runs) = (Some(1), Some(until), runs);
    options
}

#[test]
fn the_table_has_the_rows_of_the_counts_and_every_digit() {
    let scratch = Scratch::with(CULTURE);
    let told = scratch.ok(&format!("{} --seed 1 --until 1 -o out", RUNS[2])).out;
    assert_says(&told, "debt");
    assert!(scratch.read("out/measures.csv").starts_with("rate,run,time,size,debt\n0.5,0,0,NaN,"));
    let (counts, measures) = (scratch.table("out/counts.csv"), scratch.table("out/measures.csv"));
    assert_eq!((counts.len(), measures.len()), (20, 20));
    for (counts, measures) in counts.iter().zip(&measures) {
        assert_eq!((&measures[..3], measures[4]), (&counts[..3], -counts[3] / 7.0));
    }

    let heading =
        "rate,time,runs,Cell_mean,Cell_sd,size_mean,size_sd,debt_mean,debt_sd\n0.5,0,2,0,0,NaN,NaN,";
    assert!(scratch.read("out/summary.csv").starts_with(heading));
    let (last, one, other) = (&scratch.table("out/summary.csv")[9], measures[14][3], measures[19][3]);
    assert!((last[5] - (one + other) / 2.0).abs() < 1e-15 && one != other);
    assert!((last[6] - (one - other).abs() / 2f64.sqrt()).abs() < 1e-15);
}

#[test]
fn a_model_with_no_measures_leaves_a_file_of_that_name_alone() {
    let scratch = Scratch::with("entity X()  run X()  set until 1");
    scratch.write("out/measures.csv", "mine");
    scratch.ok("run model.bio -o out --force");
    assert_eq!(scratch.read("out/measures.csv"), "mine");
    assert!(open(&scratch, "out").measures().unwrap()[0].is_empty());
}

#[test]
fn the_library_gives_them_in_memory_in_parts_and_in_mid_run() {
    let scratch = Scratch::with(CULTURE);
    scratch.ok("run model.bio --seed 1 --until 1 --runs 3 -o command");
    let model = Model::load(scratch.path("model.bio")).unwrap();
    let experiment = Experiment::new(&model, &seeded(1.0, Some(3))).unwrap();
    assert_eq!(experiment.info().measures, ["size", "debt"]);
    let parts = [1..3, 0..1].map(|jobs| experiment.run_jobs(jobs, |_| true).unwrap());
    for results in [experiment.run(|_| true).unwrap(), experiment.collect(parts).unwrap()] {
        assert_eq!(measures(&results), measures(&open(&scratch, "command")));
        results.save(scratch.path("saved"), true).unwrap();
        scratch.assert_same("command", "saved");
    }
    let mut simulation = Simulation::new(&model, &seeded(1.0, None)).unwrap();
    simulation.advance(1.0, |_| true).unwrap();
    assert_eq!(simulation.measures(), open(&scratch, "command").measures().unwrap()[0][8..]);
}

#[test]
fn a_plot_has_the_units_the_colours_and_the_measures_that_are_named() {
    let scratch = Scratch::with(CULTURE);
    scratch.ok("run model.bio --seed 1 --until 1 -o out");
    let plot = |flags: &str| {
        scratch.ok(&format!("plot out {flags}"));
        scratch.read("out/counts.svg")
    };
    let (counts, debt) = (plot(""), plot("--columns debt"));
    assert!(counts.contains(">Time (h)<") && counts.contains("#ff6347") && !counts.contains("debt"));
    assert!(debt.contains(">debt<") && debt.contains(">−"));
}

#[test]
fn they_go_on_from_a_file_that_was_saved_again_or_cut_by_a_crash() {
    let changes: [fn(&str) -> String; 4] = [
        |text| text.replace(',', ";").replace('.', ",").replace('\n', "\r\n"),
        |text| text.replace("NaN", ""),
        |text| format!("\u{feff}{}", text.replace("NaN", "NA")),
        str::to_owned,
    ];
    for run in RUNS.map(|run| format!("{run} --seed 1 --checkpoint-every 1")) {
        let scratch = Scratch::with(CULTURE);
        scratch.ok(&format!("{run} --until 2 -o whole"));
        for change in changes {
            scratch.ok(&format!("{run} --until 1 -o out --force"));
            let original = measures(&open(&scratch, "out"));
            scratch.write("out/measures.csv", change(&scratch.read("out/measures.csv")));
            assert_eq!(measures(&open(&scratch, "out")), original);
            scratch.ok("resume out --until 2");
            scratch.assert_same("whole", "out");
        }
        scratch.write("out/run.json", scratch.read("out/run.json").replace("\"finished", "\"unfinished"));
        scratch.write("out/measures.csv", scratch.read("out/measures.csv") + "2.25,0.3");
        scratch.ok("resume out");
        scratch.assert_same("whole", "out");
    }
}

#[test]
fn a_changed_table_is_refused_and_a_missing_one_is_made_again() {
    let scratch = Scratch::with(CULTURE);
    for folder in ["whole", "out"] {
        scratch.ok(&format!("run model.bio --seed 1 --until 1 --checkpoint-every 1 -o {folder}"));
    }
    let original = scratch.read("out/measures.csv");
    let without_last = original.trim_end().rsplit_once('\n').unwrap().0;
    for (text, words) in [
        (without_last.to_owned(), "the row for time 1 is missing"),
        (original.replace("NaN", "none"), "line 2: column 2 holds `none`"),
        (original.replace("-0.7142857142857143", "-0.714285714"), "holds other values"),
    ] {
        scratch.write("out/measures.csv", text);
        let before = scratch.files("out");
        let told = scratch.expect(1, "resume out --until 2").err;
        assert!(told.contains("measures.csv") && told.contains(words), "{told}");
        assert!(scratch.files("out") == before);
    }
    for name in ["out/measures.csv", "out/checkpoint.bin"] {
        std::fs::remove_file(scratch.path(name)).unwrap();
    }
    scratch.ok("resume out");
    scratch.assert_same("whole", "out");
}

#[test]
fn an_unfinished_run_has_the_rows_that_both_tables_hold() {
    let scratch = Scratch::with(CULTURE);
    scratch.ok("run model.bio --seed 1 --until 1 -o out");
    let record = scratch.read("out/run.json").replace("\"finished", "\"unfinished");
    scratch.write("out/run.json", record.replace("\"runs_done\": 1", "\"runs_done\": 0"));
    scratch.write("out/measures.csv", scratch.read("out/measures.csv").trim_end());
    let results = open(&scratch, "out");
    assert_eq!((results.counts().unwrap()[0].len(), results.measures().unwrap()[0].len()), (4, 8));
}

#[test]
fn a_stop_is_recorded_and_the_last_state_repeats() {
    let scratch = Scratch::with(THRESHOLD);
    let run = "run model.bio --seed 1 --checkpoint-every 1 --trajectory csv,lineage";
    let told = scratch.ok(&format!("{run} --until 30 -o whole")).out;
    let record = scratch.record("whole");
    let time = record["time"].as_f64().unwrap();
    assert_says(&told, &format!("`stop` ended the run at t = {};", rounded(time, 6)));
    assert_says(&told, &format!("\n  t = {} ", rounded(time, 6)));
    assert_eq!((&record["status"], &record["stop_times"]), (&"finished".into(), &vec![time].into()));
    assert!(scratch.read("whole/lineage.csv").lines().last().unwrap().starts_with(&format!("{time},")));
    for (counts, measures) in
        scratch.table("whole/counts.csv").iter().zip(scratch.table("whole/measures.csv"))
    {
        assert_eq!((counts[1] == 20.0, measures[1] == 10.0), (counts[0] > time, counts[0] > time));
    }
    assert_eq!(open(&scratch, "whole").frames().unwrap()[30].entities.len(), 20);

    scratch.ok(&format!("{run} --until 1 -o parts"));
    scratch.ok("resume parts --until 20");
    assert_says(&scratch.expect(2, "resume parts --until 19").err, "already go up to t = 20");
    scratch.ok("resume parts --until 30");
    scratch.assert_same("whole", "parts");

    let model = Model::parse("model.bio", THRESHOLD).unwrap();
    let mut simulation = Simulation::new(&model, &seeded(30.0, None)).unwrap();
    assert_eq!(simulation.stop_time(), None);
    simulation.advance(30.0, |_| true).unwrap();
    assert_eq!((simulation.stop_time(), simulation.counts()), (Some(time), vec![20]));
}

#[test]
fn a_sweep_tells_which_runs_a_stop_ended() {
    let scratch = Scratch::with(THRESHOLD);
    let told = scratch.ok("sweep model.bio --seed 1 --until 30 --runs 2 -p rate=0,1,1e-9 -o out").out;
    assert_says(&told, "ended 2 of 6 runs between t = ");
    let results = open(&scratch, "out");
    let ended: Vec<_> = results.stop_times().iter().map(Option::is_some).collect();
    assert_eq!((results.ending(), ended), (Ending::Finished, vec![false, false, true, true, false, false]));

    let mut stops: Vec<_> = results.stop_times().into_iter().flatten().collect();
    stops.sort_by(f64::total_cmp);
    let table = told.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_says(&table, &format!(" 1 {} to {} 2 ", rounded(stops[0], 6), rounded(stops[1], 6)));
    assert_says(&table, " 1e-9 30 2 ");
}

#[test]
fn a_simulation_tells_the_parameters_that_events_have_set() {
    let text = "param a = 1  param b = 1  entity X() = delay@(a * b)  after 1 set a = 5";
    let mut simulation =
        Simulation::new(&Model::parse("model.bio", text).unwrap(), &seeded(2.0, None)).unwrap();
    simulation.advance(2.0, |_| true).unwrap();
    simulation.set_parameters(&[("b".into(), 2.0)]).unwrap();
    assert_eq!(simulation.info().parameters, [("a".into(), 5.0), ("b".into(), 2.0)]);
}
