//! However a run is stopped, `resume` gives the files of one that never was.

use std::fs;

use crate::support::{BIRTHS, MODES, POND, Scratch, assert_says, finish, signal};

const EVERYTHING: &str = "--seed 1 --trajectory csv,gsd,xyz,vtk,lineage";

#[test]
fn an_extended_run_is_the_same_run() {
    for mode in MODES {
        for flags in ["--checkpoint-every 0.4", "", "--checkpoint-every 1 --runs 3"] {
            let scratch = measured_pond();
            let run = format!("run model.bio --semantics {mode} {EVERYTHING} {flags}");
            scratch.ok(&format!("{run} --until 5 --threads 1 -o whole"));
            scratch.ok(&format!("{run} --until 1.1 --threads 2 -o half"));
            fs::rename(scratch.path("half"), scratch.path("moved")).unwrap();
            fs::remove_file(scratch.path("model.bio")).unwrap();
            scratch.ok("resume moved --until 3 --threads 3");
            scratch.ok("resume moved --until 5");
            scratch.assert_same("whole", "moved");
        }
    }
}

#[test]
fn the_sample_interval_is_kept_and_results_are_never_shortened() {
    let scratch = Scratch::with("entity X() = delay@0.1  run 50 of X()  set until 1");
    scratch.ok("run model.bio");
    scratch.ok("resume model --until 3");
    assert_eq!(scratch.table("model/counts.csv").len(), 301);
    let before = scratch.files("model");
    assert_says(&scratch.ok("resume model").err, "already finished");
    assert_says(&scratch.expect(2, "resume model --until 2").err, "already go up to t = 3");
    assert!(scratch.files("model") == before);
}

fn measured_pond() -> Scratch {
    Scratch::with(&format!("{POND}  measure height = mean(z() for Rod)"))
}

/// Resumes `stopped`, which was to go on far longer, to just past where it is, and holds it against a whole run.
fn assert_resumes(scratch: &Scratch, run: &str) {
    let counts = scratch.read("stopped/counts.csv");
    let frames = fs::read_dir(scratch.path("stopped/trajectory-vtk")).map_or(0, Iterator::count);
    let until = (counts.lines().count().max(frames) / 4 + 2) as f64;
    scratch.ok(&format!("resume stopped --until {until} --threads 1"));
    scratch.ok(&format!("{run} --until {until} -o whole"));
    scratch.assert_same("whole", "stopped");
}

#[cfg(unix)]
#[test]
fn ctrl_c_and_sigterm_leave_whole_files_and_a_checkpoint() {
    for (mode, name) in MODES.into_iter().zip(["INT", "TERM", "INT", "TERM"]) {
        let (scratch, run) = (measured_pond(), format!("run model.bio --semantics {mode} {EVERYTHING}"));
        let child =
            scratch.start(&format!("{run} --until 1e5 -o stopped"), "stopped/trajectory-vtk/000003.vtu");
        signal(&child, name);
        assert_says(&finish(child, 130).out, "bioscape resume stopped");
        assert_eq!(scratch.record("stopped")["status"], "interrupted");
        assert!(scratch.read("stopped/trajectory.pvd").ends_with("</VTKFile>\n"));
        assert!(
            scratch.path("stopped/checkpoint.bin").exists() && scratch.path("stopped/report.html").exists()
        );
        assert_resumes(&scratch, &run);
        assert!(!scratch.path("stopped/checkpoint.bin").exists());
    }
}

#[test]
fn a_killed_run_goes_on_from_its_last_checkpoint() {
    let moments = ["counts.csv", "checkpoint.bin", "trajectory-vtk/000009.vtu", "trajectory-vtk/000030.vtu"];
    for (mode, moment) in MODES.into_iter().zip(moments) {
        let scratch = measured_pond();
        let run = format!("run model.bio --semantics {mode} {EVERYTHING} --checkpoint-every 0.6");
        let mut child = scratch.start(&format!("{run} --until 1e5 -o stopped"), &format!("stopped/{moment}"));
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(scratch.record("stopped")["status"], "unfinished");
        if moment.ends_with(".vtu") {
            let series = scratch.read("stopped/trajectory.pvd");
            assert!(
                series.contains("000008.vtu") && series.ends_with("</Collection>\n</VTKFile>\n"),
                "{series}"
            );
        }
        let trajectories = ["trajectory.csv", "trajectory.gsd", "trajectory.xyz", "lineage.csv"];
        for name in ["counts.csv", "measures.csv", "checkpoint.bin.partial"].into_iter().chain(trajectories) {
            let name = format!("stopped/{name}");
            scratch
                .write(&name, [fs::read(scratch.path(&name)).unwrap_or_default(), b"12.5,3".into()].concat());
        }
        assert_resumes(&scratch, &run);
    }
}

/// A limit on the size of files stands for the disk: a write is cut short, and the next one fails.
#[cfg(unix)]
#[test]
fn a_full_disk_is_told_and_loses_nothing() {
    for (formats, blocks) in [("csv", 200), ("gsd", 300), ("xyz,vtk", 250), ("csv", 6)] {
        let scratch = measured_pond();
        let run = format!(
            "run model.bio --seed 1 --tick 0.05 --until 30 --checkpoint-every 2 --trajectory {formats}"
        );
        let full = scratch.limited(&format!("-f {blocks}"), &format!("{run} -o stopped")).spawn();
        let told = finish(full.unwrap(), 1).err;
        assert_says(&told, "cannot write stopped/");
        assert_says(&told, "bioscape resume stopped");
        for name in ["counts.csv", "trajectory.csv", "trajectory.xyz"] {
            let bytes = fs::read(scratch.path("stopped").join(name)).unwrap_or_default();
            assert!(bytes.last().is_none_or(|&last| last == b'\n'), "{name} ends in half a row");
        }
        scratch.ok("resume stopped");
        scratch.ok(&format!("{run} -o whole"));
        scratch.assert_same("whole", "stopped");
    }
}

#[cfg(unix)]
#[test]
fn an_ensemble_that_is_stopped_again_and_again_is_the_same() {
    let scratch = measured_pond();
    let run = "run model.bio --seed 1 --tick 0.05 --runs 60 --trajectory xyz --threads 2";
    scratch.ok(&format!("{run} -o whole"));
    let child = scratch.start(&format!("{run} -o stopped"), "stopped/trajectory-run3.xyz");
    signal(&child, "INT");
    child.wait_with_output().unwrap();
    if scratch.record("stopped")["status"] == "interrupted" {
        let next = scratch.record("stopped")["runs_done"].as_u64().unwrap();
        assert_eq!(scratch.table("stopped/counts.csv").len() as u64, 9 * next, "only whole runs are written");
        let moment = format!("stopped/trajectory-run{}.xyz", (next + 8).min(59));
        let mut child = scratch.start("resume stopped --threads 3", &moment);
        child.kill().unwrap();
        child.wait().unwrap();
    }
    scratch.ok("resume stopped --threads 1");
    scratch.assert_same("whole", "stopped");
}

#[test]
fn a_checkpoint_that_cannot_be_trusted_is_refused_and_changes_nothing() {
    for runs in ["", "--runs 2"] {
        let scratch = Scratch::with(BIRTHS);
        scratch.ok(&format!("run model.bio --seed 1 --checkpoint-every 1 {runs} -o out"));
        scratch.ok(&format!("run model.bio --seed 2 --checkpoint-every 1 {runs} -o other"));
        let sound = scratch.files("out");
        let checkpoint = &sound["checkpoint.bin"];
        let with_byte =
            |index: usize, byte: u8| [&checkpoint[..index], &[byte], &checkpoint[index + 1..]].concat();
        let newer = scratch.read("out/run.json").replace("\"format_version\": 2", "\"format_version\": 4");
        for (name, bytes, words) in [
            ("checkpoint.bin", with_byte(30, !checkpoint[30]), "checksum"),
            ("checkpoint.bin", checkpoint[..checkpoint.len() / 2].to_vec(), "damaged"),
            ("checkpoint.bin", Vec::new(), "damaged"),
            ("checkpoint.bin", with_byte(16, 99), "format version 99"),
            ("checkpoint.bin", scratch.files("other")["checkpoint.bin"].clone(), "not of the run"),
            ("run.json", newer.into(), "format version 4"),
            ("run.json", b"{\"format_version\": 1".into(), "damaged"),
        ] {
            scratch.write(&format!("out/{name}"), bytes);
            let before = scratch.files("out");
            assert_says(&scratch.expect(1, "resume out --until 2").err, words);
            assert!(scratch.files("out") == before, "{words}");
            scratch.write(&format!("out/{name}"), &sound[name]);
        }
    }
}

#[test]
fn a_resumed_run_keeps_the_warning_about_its_semantics() {
    let scratch = Scratch::with("channel c @ 1  entity X() = !c + ?c  run 9 of X()");
    scratch.ok("run model.bio -o out --until 1 --sample 1");
    scratch.ok("resume out --until 2");
    assert!(scratch.record("out")["warnings"].to_string().contains("set semantics"));
}
