//! Choosing a device. With no graphics card, Mesa's software Vulkan stands in, and takes seconds to compile a model.

use bioscape::Device;

use crate::support::{Scratch, assert_says};

const DECAY: &str = "param loss = 1  entity X() = delay@loss  run 1000 of X()
set semantics race  set tick 0.25  set sample 0.5  set until 2  set seed 1";

#[test]
fn the_processor_is_the_default_and_is_not_recorded() {
    assert_eq!("gpu".parse::<Device>().unwrap(), Device::Gpu(0));
    for name in ["cpu", "gpu:3"] {
        assert_eq!(name.parse::<Device>().unwrap().to_string(), name);
    }
    let scratch = Scratch::with(DECAY);
    assert!(scratch.ok("devices").out.starts_with("cpu "));
    for name in ["tpu", "gpu:", "gpu:-1", "cpu:0"] {
        assert_says(&scratch.expect(2, &format!("run model.bio --device {name}")).err, "bioscape devices");
    }
    scratch.ok("run model.bio -o plain");
    scratch.ok("run model.bio --device cpu -o named");
    scratch.assert_same("plain", "named");
    assert!(scratch.record("plain").get("device").is_none());
}

#[cfg(not(feature = "gpu"))]
#[test]
fn a_build_without_the_feature_says_how_to_get_it() {
    let scratch = Scratch::with(DECAY);
    for command in ["check", "run"] {
        assert_says(&scratch.expect(2, &format!("{command} model.bio --device gpu")).err, "--features gpu");
    }
    assert_says(&scratch.ok("devices").out, "feature `gpu`");
    assert_eq!(scratch.names(""), ["model.bio"]);
}

#[cfg(feature = "gpu")]
mod on_a_card {
    use bioscape::{ErrorKind, Model, Options, Simulation};

    use super::*;

    fn holds_only_the_model(scratch: &Scratch) -> bool {
        std::fs::read_dir(scratch.path("")).unwrap().count() == 1
    }

    #[test]
    fn what_it_cannot_do_is_refused_before_any_file_is_written() {
        let scratch = Scratch::with(DECAY);
        assert_says(&scratch.expect(2, "run model.bio --device gpu:99").err, "bioscape devices");
        assert_says(&scratch.expect(2, "run model.bio --device gpu --trajectory lineage").err, "`lineage`");

        scratch.write("model.bio", "set tick 1  set until 1\nentity C() shape sphere(1) drag 1\nrun C()");
        for command in ["check", "run", "converge"] {
            let told = scratch.expect(1, &format!("{command} model.bio --device gpu")).err;
            assert_says(&told, "model.bio:2:");
            assert_says(&told, "sphere(1) drag 1");
        }

        let ticks = "param dt = 1  entity X() = delay@1  run X()  set tick dt  set until 1  set sample 1";
        scratch.write("model.bio", ticks);
        let told = scratch.expect(1, "sweep model.bio -p dt=0.5,1e-9 --device gpu").err;
        assert_says(&told, "this was with dt=");
        assert!(holds_only_the_model(&scratch));
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn with_no_card_a_model_can_be_checked_but_not_run() {
        let scratch = Scratch::with(DECAY);
        let without = |status, line: &str| {
            let mut command = scratch.command(line);
            command.envs(["VK_ICD_FILENAMES", "VK_DRIVER_FILES"].map(|name| (name, scratch.path("missing"))));
            crate::support::finish(command.spawn().unwrap(), status)
        };
        assert_says(&without(0, "devices").out, "No graphics card");
        without(0, "check model.bio --device gpu");
        for command in ["run", "sweep -p loss=1,2", "converge"] {
            assert_says(&without(1, &format!("{command} model.bio --device gpu")).err, "no graphics card");
        }
        assert!(holds_only_the_model(&scratch));

        scratch.ok("run model.bio -o out");
        let before = scratch.files("out");
        without(1, "resume out --until 3 --device gpu");
        assert!(scratch.files("out") == before);
    }

    #[test]
    fn an_ensemble_is_resumed_on_its_own_device_unless_told() {
        let scratch = Scratch::with(DECAY);
        scratch.ok("run model.bio --device gpu --runs 2 --until 1 --checkpoint-every 1 -o out");
        let (record, counts) = (scratch.record("out"), scratch.table("out/counts.csv"));
        assert_eq!(record["format_version"], 3);
        assert_says(&scratch.ok("devices").out, record["device"]["name"].as_str().unwrap());
        for count in ["dispatches", "readbacks", "bytes"] {
            assert!(record["device"][count].as_u64() > Some(0), "{count}");
        }

        scratch.ok("resume out --until 2");
        let later = scratch.record("out");
        assert!(later["device"]["dispatches"].as_u64() > record["device"]["dispatches"].as_u64());
        assert!(later.get("mixes_devices").is_none());

        scratch.ok("resume out --until 3 --device cpu");
        let last = scratch.record("out");
        assert!(last.get("device").is_none() && last["mixes_devices"] == true);
        assert_eq!(scratch.table("out/counts.csv")[..3], counts[..3]);
    }

    #[test]
    fn a_simulation_keeps_its_card_when_it_is_changed_and_saved() {
        let mut options = Options::default();
        options.device = Device::Gpu(0);
        let scratch = Scratch::with(DECAY);
        let (model, path) = (Model::load(scratch.path("model.bio")).unwrap(), scratch.path("saved"));
        let mut simulation = Simulation::new(&model, &options).unwrap();
        simulation.set_parameters(&[("loss".into(), 0.5)]).unwrap();
        simulation.advance(1.0, |_| true).unwrap();
        simulation.save(&path).unwrap();
        assert!(String::from_utf8_lossy(&std::fs::read(&path).unwrap()).contains("\"dispatches\""));

        let mut loaded = Simulation::load(&path, None).unwrap();
        let mut moved = Simulation::load_on(&path, None, Device::Cpu).unwrap();
        assert_eq!(moved.counts(), simulation.counts());
        for each in [&mut simulation, &mut loaded, &mut moved] {
            each.advance(2.0, |_| true).unwrap();
        }
        assert_eq!(loaded.counts(), simulation.counts());
        let missing = Simulation::load_on(&path, None, Device::Gpu(99));
        assert_eq!(missing.err().map(|error| error.kind()), Some(ErrorKind::Usage));
    }
}
