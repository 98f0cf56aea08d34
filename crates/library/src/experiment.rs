//! A model with its options, checked and ready to run.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::sync::Arc;

use bioscape_lang::{Compiled, Overrides};
use bioscape_model::Diagnostic;
use bioscape_output::record::{Axis, Files, Legend, Number, Outcome, Plan, Record, RunSettings, Units};
use bioscape_output::{Clock, number, unique_names};

use crate::device::Backend;
use crate::error::plain;
use crate::{Device, Error, ErrorKind, Model, Options, Result, Semantics};

/// A drawn seed is short enough to type, and every reader of JSON holds it exactly.
const DRAWN_SEEDS: u64 = 1_000_000_000_000;

/// One run, an ensemble or a sweep, with its seed fixed.
///
/// Its runs are numbered as jobs: run `k` of setting `s` is job `s * runs + k`. A job gives the same counts
/// wherever it runs, and the same as run `k` of any ensemble with that seed and those parameters.
#[derive(Clone)]
pub struct Experiment {
    /// The model under its recorded name.
    pub(crate) model: Model,
    pub(crate) plan: Plan,
    pub(crate) threads: Option<usize>,
    pub(crate) backend: Backend,
    /// The bytes that it may take, where a limit holds that the system does not know of.
    pub(crate) memory: Option<u64>,
    pub(crate) frames: bool,
    /// The first setting that compiles, and its model.
    pub(crate) first: (u64, Arc<bioscape_model::Model>),
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// In a sweep, the first setting that does not compile.
    pub(crate) faulty: Option<Error>,
    info: Info,
}

/// What an [`Experiment`] runs, with the model's own settings filled in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Info {
    /// The seed of every run.
    pub seed: u64,
    /// The rules.
    pub semantics: Semantics,
    /// When each run ends.
    pub until: f64,
    /// The tick; none also if it varies in a sweep.
    pub tick: Option<f64>,
    /// The time between samples.
    pub sample: f64,
    /// The runs of each setting; none for a single run.
    pub runs: Option<u64>,
    /// The swept parameters.
    pub sweep: Vec<(String, Vec<f64>)>,
    /// Whether those are the columns of a table, each row of which is a setting.
    pub sweep_rows: bool,
    /// The parameters that are the same in every setting, in the order of their names.
    pub parameters: Vec<(String, f64)>,
    /// The columns of the counts. No two are alike, and none is `time`, `run` or a swept parameter.
    pub columns: Vec<String>,
    /// The measures. The same holds of them, and none is a column.
    pub measures: Vec<String>,
    /// The kinds of entity.
    pub entities: Vec<String>,
}

impl Info {
    /// The number of runs in all.
    pub fn jobs(&self) -> u64 {
        let independent = self.sweep.iter().take(if self.sweep_rows { 1 } else { usize::MAX });
        independent.fold(self.runs.unwrap_or(1), |jobs, axis| jobs.saturating_mul(axis.1.len() as u64))
    }

    /// The times of the samples.
    pub fn times(&self) -> Vec<f64> {
        let clock = Clock::new(self.until, self.sample);
        (0..clock.samples()).map(|sample| clock.time(sample)).collect()
    }

    pub(crate) fn of(plan: &Plan) -> Result<Self> {
        let values = |axis: &Axis| axis.values.iter().map(|value| value.0).collect();
        Ok(Self {
            seed: plan.seed,
            semantics: plan.settings.semantics.parse()?,
            until: plan.settings.until,
            tick: plan.settings.tick,
            sample: plan.settings.sample,
            runs: plan.runs,
            sweep: plan.sweep.iter().map(|axis| (axis.name.clone(), values(axis))).collect(),
            sweep_rows: Axis::are_a_table(&plan.sweep),
            parameters: listed(&plan.parameters),
            columns: plan.columns.clone(),
            measures: plan.measures.clone(),
            entities: plan.entities.clone(),
        })
    }
}

impl Experiment {
    /// Checks the model under the options, as `bioscape check` does, and draws a seed if there is none.
    ///
    /// A sweep is refused only if all of its settings are at fault, if they differ in their sample times, or if
    /// the device does not run one of them. A graphics card need not be there until something is run.
    pub fn new(model: &Model, options: &Options) -> Result<Self> {
        options.validate()?;
        let axis = |(name, values): &(String, Vec<f64>)| Axis {
            name: name.clone(),
            values: values.iter().copied().map(Number).collect(),
            is_column: options.sweep_rows,
        };
        let sweep: Vec<_> = options.sweep.iter().map(axis).collect();
        Axis::within_limits(&sweep).map_err(|(cause, hint)| Error::usage(cause, hint))?;
        let (mut sound, mut faulty) = (None::<Self>, None);
        for setting in 0..Axis::combinations(&sweep) {
            let (compiled, warnings) = match model.compile(&overrides(options, &sweep, setting)) {
                Ok(Compiled { model, warnings }) => (Arc::new(model), warnings),
                Err(error) => {
                    faulty = faulty.or(Some(error));
                    continue;
                }
            };
            let checked = options.device.check_model(model, &compiled);
            checked.map_err(|error| in_setting(error, &sweep, setting))?;
            match &mut sound {
                Some(experiment) => experiment.take_in(&compiled, warnings)?,
                None => {
                    let plan = plan(model, options, sweep.clone(), &compiled);
                    plan.within_limits().map_err(|(cause, hint)| Error::usage(cause, hint))?;
                    sound = Some(Self::assemble(model, plan, options, (setting, compiled), warnings)?);
                }
            }
        }
        match (sound, faulty) {
            (Some(experiment), faulty) => {
                Ok(Self { info: Info::of(&experiment.plan)?, faulty, ..experiment })
            }
            (None, faulty) => Err(faulty.expect("there is a setting, and it is sound or faulty")),
        }
    }

    /// What it runs.
    pub fn info(&self) -> &Info {
        &self.info
    }

    /// Where the model may not do what was meant.
    pub fn warnings(&self) -> Vec<String> {
        self.diagnostics.iter().map(|warning| plain(&self.model.source, warning)).collect()
    }

    /// The physics that the model implies (packing, diffusion, partners in range); in a sweep, its first setting.
    pub fn implications(&self) -> String {
        bioscape_lang::implications(&self.first.1)
    }

    /// All that another process needs for [`run_jobs`](Self::run_jobs), with the threads and the device. It is
    /// for the same release only, and is not for keeping.
    pub fn to_bytes(&self) -> Vec<u8> {
        let threads = self.threads.unwrap_or(0) as u64;
        [&threads.to_le_bytes(), &self.first.0.to_le_bytes(), self.record().to_json().as_bytes()].concat()
    }

    /// Undoes [`to_bytes`](Self::to_bytes). The copy has no warnings.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let numbers =
            bytes.split_first_chunk().and_then(|(threads, rest)| Some((threads, rest.split_first_chunk()?)));
        let (threads, (setting, json)) =
            numbers.ok_or_else(|| Error::usage("these bytes are no experiment", ""))?;
        let record = Record::from_json(json, Path::new("the experiment"))?;
        let device = Device::of(&record);
        let Record { program_version, plan, .. } = record;
        if program_version != crate::VERSION {
            let cause =
                format!("the experiment is from BioScape {program_version}, and this is {}", crate::VERSION);
            return Err(Error::usage(cause, "install the same release everywhere"));
        }
        let threads = Some(u64::from_le_bytes(*threads) as usize).filter(|&threads| threads > 0);
        let (options, setting) =
            (Options { threads, device, ..recorded_options(&plan)? }, u64::from_le_bytes(*setting));
        options.validate()?;
        let model = Model::kept(&plan.model);
        let compiled = model.compile(&overrides(&options, &plan.sweep, setting))?;
        Self::assemble(&model, plan, &options, (setting, Arc::new(compiled.model)), Vec::new())
    }

    /// The experiment that a record describes, on the processor unless that is changed.
    pub(crate) fn of_plan(plan: &Plan, change: impl FnOnce(&mut Options)) -> Result<Self> {
        Self::of_model(&Model::kept(&plan.model), plan, change)
    }

    /// The same with other options, on the same device. It does not read the model's surfaces and tables again.
    pub(crate) fn changed(&self, change: impl FnOnce(&mut Options)) -> Result<Self> {
        let changed = Self::of_model(&self.model, &self.plan, |options| {
            change(options);
            options.device = self.backend.device;
        })?;
        Ok(Self { backend: self.backend.clone(), ..changed })
    }

    /// The same, ready for runs to start: if its device is a card, that is open.
    pub(crate) fn opened(mut self) -> Result<Self> {
        // Each piece of work counts what it asks of the card from 0.
        self.backend = Backend::new(self.backend.device);
        self.backend.open()?;
        Ok(self)
    }

    /// The same, compiled with what no record can hold. It is no sweep, and is for running in memory.
    pub(crate) fn refined(&self, change: impl FnOnce(&mut Overrides)) -> Result<Self> {
        let mut overrides = overrides(&recorded_options(&self.plan)?, &[], 0);
        change(&mut overrides);
        Ok(Self { first: (0, Arc::new(self.model.compile(&overrides)?.model)), ..self.clone() })
    }

    fn of_model(model: &Model, plan: &Plan, change: impl FnOnce(&mut Options)) -> Result<Self> {
        let mut options = recorded_options(plan)?;
        change(&mut options);
        let mut experiment = Self::new(model, &options)?;
        if (&experiment.plan.columns, &experiment.plan.measures) != (&plan.columns, &plan.measures) {
            let hint = "use the release that wrote it, and its record as it was written";
            return Err(Error::new(
                ErrorKind::File,
                "the recorded model no longer gives the recorded columns",
                hint,
            ));
        }
        experiment.plan.output = plan.output.clone();
        Ok(experiment)
    }

    /// The record before any run.
    pub(crate) fn record(&self) -> Record {
        Record::new(self.plan.clone(), self.backend.record(), self.warnings())
    }

    pub(crate) fn outcome(&self) -> Outcome {
        Outcome::new(self.warnings())
    }

    /// The model of a setting.
    pub(crate) fn compile(&self, setting: u64) -> Result<Arc<bioscape_model::Model>> {
        if setting == self.first.0 {
            return Ok(self.first.1.clone());
        }
        let overrides = overrides(&recorded_options(&self.plan)?, &self.plan.sweep, setting);
        Ok(Arc::new(self.model.compile(&overrides)?.model))
    }

    fn assemble(
        model: &Model,
        plan: Plan,
        options: &Options,
        first: (u64, Arc<bioscape_model::Model>),
        diagnostics: Vec<Diagnostic>,
    ) -> Result<Self> {
        let (model, info) = (model.renamed(&plan.model.name), Info::of(&plan)?);
        let Options { threads, frames, .. } = *options;
        let backend = Backend::new(options.device);
        Ok(Self {
            model,
            plan,
            threads,
            backend,
            memory: None,
            frames,
            first,
            diagnostics,
            faulty: None,
            info,
        })
    }

    /// Keeps of the plan what a further setting shares.
    fn take_in(&mut self, model: &bioscape_model::Model, warnings: Vec<Diagnostic>) -> Result<()> {
        let (settings, shared) = (model.settings, &mut self.plan.settings);
        if (Clock::tidy(settings.until), Clock::tidy(settings.sample)) != (shared.until, shared.sample) {
            let hint = "give `--until` and `--sample`, so that the settings can be compared";
            return Err(Error::usage("the swept values change the times of the samples", hint));
        }
        let names = |model: &bioscape_model::Model| {
            model.measures.iter().map(|it| it.name.clone()).collect::<Vec<_>>()
        };
        if names(model) != names(&self.first.1) {
            let hint = "let no swept parameter decide how often a `for` repeats a measure";
            return Err(Error::usage("the swept values change which measures there are", hint));
        }
        shared.tick = shared.tick.filter(|&tick| Some(tick) == settings.tick);
        for (name, value) in &model.parameters {
            if self.plan.parameters.get(name).is_some_and(|shared| shared.0.to_bits() != value.to_bits()) {
                self.plan.parameters.remove(name);
            }
        }
        for warning in warnings {
            if self.diagnostics.iter().all(|known| known.span != warning.span) {
                self.diagnostics.push(warning);
            }
        }
        Ok(())
    }
}

/// Says in which setting of a sweep the model is at fault.
fn in_setting(error: Error, sweep: &[Axis], setting: u64) -> Error {
    if sweep.is_empty() || error.kind() != ErrorKind::Model {
        return error;
    }
    let values = sweep.iter().zip(Axis::setting(sweep, setting));
    let named: Vec<_> = values.map(|(axis, value)| format!("{}={}", axis.name, number(value))).collect();
    error.with_note(&format!("this was with {}", named.join(", ")))
}

fn plan(text: &Model, options: &Options, sweep: Vec<Axis>, model: &bioscape_model::Model) -> Plan {
    let mapped = |list: &[(String, f64)]| -> BTreeMap<_, _> {
        list.iter().map(|(name, value)| (name.clone(), Number(*value))).collect()
    };
    let (settings, swept) = (model.settings, sweep.iter().map(|axis| axis.name.as_str()));
    let mut parameters = mapped(&model.parameters);
    parameters.retain(|name, _| !swept.clone().any(|swept| swept == name));
    let reserved: Vec<_> = swept.chain(["time", "run"]).collect();
    let counted = model.columns.iter().map(|column| column.name.as_str());
    let names: Vec<_> = counted.chain(model.measures.iter().map(|measure| measure.name.as_str())).collect();
    let mut columns = unique_names(&names, &reserved);
    let measures = columns.split_off(model.columns.len());
    let colours = model.entities.iter().filter_map(|entity| Some((entity.name.clone(), entity.colour?)));
    Plan {
        seed: settings.seed.unwrap_or_else(|| RandomState::new().hash_one(()) % DRAWN_SEEDS),
        runs: options.runs.or((!sweep.is_empty()).then_some(1)),
        settings: RunSettings {
            semantics: settings.semantics.name().to_owned(),
            until: Clock::tidy(settings.until),
            tick: settings.tick,
            sample: Clock::tidy(settings.sample),
            solid: model.solid,
        },
        parameters,
        overrides: mapped(&options.parameters),
        max_entities: options.max_entities,
        output: Files { report: options.report, extra_columns: true, ..Files::default() },
        legend: Legend::of(model, &measures),
        columns,
        measures,
        entities: model.entities.iter().map(|entity| entity.name.clone()).collect(),
        colours: colours.collect(),
        units: model.units.clone().map(|bioscape_model::Units { length, time, amount, others }| Units {
            length,
            time,
            amount,
            others,
        }),
        model: text.recorded(),
        sweep,
    }
}

/// Options that give this plan again, with nothing left to a default that might depend on `until`.
fn recorded_options(plan: &Plan) -> Result<Options> {
    let Info { seed, semantics, until, tick, sample, runs, sweep, sweep_rows, .. } = Info::of(plan)?;
    Ok(Options {
        parameters: listed(&plan.overrides),
        semantics: Some(semantics),
        until: Some(until),
        tick,
        sample: Some(sample),
        seed: Some(seed),
        solid: plan.settings.solid,
        runs,
        sweep,
        sweep_rows,
        max_entities: plan.max_entities,
        report: plan.output.report,
        ..Options::default()
    })
}

fn overrides(options: &Options, sweep: &[Axis], setting: u64) -> Overrides {
    let swept = sweep.iter().map(|axis| axis.name.clone()).zip(Axis::setting(sweep, setting));
    let Options { until, tick, sample, seed, solid, .. } = *options;
    let parameters = options.parameters.iter().cloned().chain(swept).collect();
    Overrides {
        parameters,
        semantics: options.semantics.map(Semantics::inner),
        until,
        tick,
        sample,
        seed,
        solid,
        ..Overrides::default()
    }
}

fn listed(parameters: &BTreeMap<String, Number>) -> Vec<(String, f64)> {
    parameters.iter().map(|(name, value)| (name.clone(), value.0)).collect()
}
