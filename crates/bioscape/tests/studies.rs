//! Each study of the manual shows its result on a small patch.

use bioscape::{Ending, Experiment, Model, Options};

const RUNS: u64 = 4;
/// How many standard errors make a difference clear.
const CLEAR: f64 = 3.0;
/// With this many founders, even a small patch starts its film at much the same time in every run.
const PATCH: [(&str, f64); 2] = [("side", 8.0), ("inoculum", 300.0)];

/// The measures at the end of each run of one setting.
struct Outcome {
    names: Vec<String>,
    runs: Vec<Vec<f64>>,
}

/// A mean and its standard error.
#[derive(Clone, Copy, Debug)]
struct Estimate {
    mean: f64,
    error: f64,
}

fn study(name: &str, until: f64, parameters: &[(&str, f64)]) -> Outcome {
    let model = Model::load(format!("{}/../../examples/{name}.bio", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut options = Options::default();
    options.parameters = parameters.iter().map(|&(name, value)| (name.to_owned(), value)).collect();
    (options.until, options.sample) = (Some(until), Some(until));
    (options.seed, options.runs, options.report) = (Some(1), Some(RUNS), false);
    let results = Experiment::new(&model, &options).unwrap().run(|_| true).unwrap();
    assert_eq!(results.ending(), Ending::Finished, "{}", results.message());
    let names = results.info().measures.clone();
    let runs = results.measures().unwrap().iter().map(|values| values[names.len()..].to_vec()).collect();
    Outcome { names, runs }
}

impl Outcome {
    fn of(&self, measure: &str) -> Estimate {
        let index = self.names.iter().position(|name| name == measure).unwrap();
        let (values, runs) = (self.runs.iter().map(|values| values[index]), RUNS as f64);
        let mean = values.clone().sum::<f64>() / runs;
        let variance = values.map(|value| (value - mean) * (value - mean)).sum::<f64>() / (runs - 1.0);
        Estimate { mean, error: (variance / runs).sqrt() }
    }
}

#[track_caller]
fn assert_below(lower: Estimate, higher: Estimate) {
    let error = (lower.error * lower.error + higher.error * higher.error).sqrt();
    assert!(higher.mean - lower.mean > CLEAR * error, "{lower:?} is not clearly below {higher:?}");
}

#[test]
fn a_brush_thins_a_film_only_under_a_flow_and_lysozyme_or_a_drug_thins_it_further() {
    let film = |stress, coverage, lysozyme, load| {
        let design = [("stress", stress), ("coverage", coverage), ("lysozyme", lysozyme), ("load", load)];
        study("coating", 4.0, &[&design[..], &[("side", 24.0), ("spacing", 4.0)]].concat()).of("biovolume")
    };
    let (bare, half, whole) = (film(0.3, 0.0, 0.0, 0.0), film(0.3, 0.5, 0.0, 0.0), film(0.3, 1.0, 0.0, 0.0));
    let in_still_liquid = film(0.003, 1.0, 0.0, 0.0);
    assert_below(half, bare);
    assert_below(whole, half);
    assert_below(whole, in_still_liquid);
    assert_below(film(0.003, 1.0, 0.32, 0.0), in_still_liquid);
    assert_below(film(0.3, 0.5, 0.0, 1000.0), half);
}

#[test]
fn a_biofilm_needs_its_matrix_starves_its_base_and_is_thinned_by_the_flow() {
    let film = |more: &[(&str, f64)]| study("biofilm", 18.0, &[&PATCH, more].concat());
    let (wild, silent, naked) =
        (film(&[]), film(&[("signal", 0.0)]), film(&[("signal", 0.0), ("leak", 0.0)]));
    assert_below(naked.of("biovolume"), wild.of("biovolume"));
    assert_below(silent.of("DNA"), wild.of("DNA"));
    assert_below(wild.of("NutrientAtBase"), naked.of("NutrientAtBase"));
    assert_below(film(&[("stress", 5.0)]).of("biovolume"), wild.of("biovolume"));
}

#[test]
fn dnase_prevents_a_biofilm_and_disperses_it_and_an_antibiotic_kills_it() {
    let (late, end) = (14.0, 20.0);
    let treat = |until, dose, added, drug| {
        let given =
            [PATCH[0], PATCH[1], ("dose", dose), ("added", added), ("drug", drug), ("drug_added", late)];
        study("dnase", until, &given).of("biovolume")
    };
    let grown = treat(late, 0.0, 0.0, 0.0);
    assert_below(treat(late, 0.02, 0.0, 0.0), grown);
    assert_below(treat(end, 0.05, late, 0.0), grown);
    assert_below(treat(end, 0.0, late, 10.0), grown);
}

#[test]
fn a_colony_of_cholera_starts_flat_and_its_core_stands_up_if_it_adheres() {
    let core =
        |cells, adhesion| study("cholera", 8.0, &[("cells", cells), ("adhesion", adhesion)]).of("core");
    let (young, old) = (core(16.0, 100.0), core(500.0, 100.0));
    assert!(young.mean < -0.3, "{young:?}");
    assert_below(young, old);
    assert_below(core(500.0, 1e-3), old);
}

#[test]
fn a_resistant_strain_takes_over_a_flat_well_only_under_the_drug() {
    // The first dose starts at 43 h.
    let share = |low| study("wells", 70.0, &[("depth", 15.0), ("low", low), ("lag", 1.0)]).of("sensitive");
    assert_below(share(0.05), share(1.0));
}
