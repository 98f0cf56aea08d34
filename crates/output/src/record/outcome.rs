//! What came of a plan. A batch's checkpoint holds this too, so its fields are part of both stored formats.

use serde::{Deserialize, Serialize};

use super::Plan;
use crate::{number, rounded};

/// The most warnings that are listed.
const MAX_WARNINGS: usize = 100;

/// How a run, or a batch of runs, ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// It is running, or was killed.
    Unfinished,
    /// It reached `until`, or a `stop` of the model ended it.
    Finished,
    /// A limit or a stalled clock stopped it, or some of its runs.
    Stopped,
    /// It was asked to stop.
    Interrupted,
    /// The model was at fault.
    Failed,
}

/// How much was done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "each is what its name says")]
pub struct Statistics {
    pub steps: u64,
    pub reactions: u64,
    pub stuck_redexes: u64,
    pub moves: u64,
    pub refused_moves: u64,
}

impl From<bioscape_engine::Statistics> for Statistics {
    fn from(counted: bioscape_engine::Statistics) -> Self {
        let bioscape_engine::Statistics { steps, reactions, stuck, moves, refused_moves } = counted;
        Self { steps, reactions, stuck_redexes: stuck, moves, refused_moves }
    }
}

impl Statistics {
    pub(crate) fn add(&mut self, other: Self) {
        self.steps = self.steps.saturating_add(other.steps);
        self.reactions = self.reactions.saturating_add(other.reactions);
        self.stuck_redexes = self.stuck_redexes.saturating_add(other.stuck_redexes);
        self.moves = self.moves.saturating_add(other.moves);
        self.refused_moves = self.refused_moves.saturating_add(other.refused_moves);
    }
}

/// A run that did not reach `until`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    /// Which of the plan's runs it is.
    pub job: u64,
    /// The same, in words.
    pub run: String,
    /// When it ended; none if it never began.
    pub time: Option<f64>,
    /// Why, as the terminal shows it.
    pub reason: String,
}

/// What came of a plan's runs so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// How the whole ended.
    pub status: Status,
    /// The same, and why, as a sentence.
    pub message: String,
    /// The time that the last run reached, or at which a `stop` ended it.
    pub time: f64,
    /// The runs that have ended, in whatever way.
    pub runs_done: u64,
    /// Those of them that did not reach `until`.
    pub runs_failed: u64,
    /// Those of them for which the model was at fault.
    pub runs_at_fault: u64,
    /// The first of the failed runs.
    pub failures: Vec<Failure>,
    /// The sum over the runs.
    pub statistics: Statistics,
    /// What the checker and the engine noticed, as the terminal shows it.
    pub warnings: Vec<String>,
    /// For each job up to the last that a `stop` of the model ended, when it did.
    #[serde(default)]
    pub stop_times: Vec<Option<f64>>,
}

impl Outcome {
    /// That of no run yet.
    pub fn new(warnings: Vec<String>) -> Self {
        Self {
            status: Status::Unfinished,
            message: "The run is still going, or was killed.".to_owned(),
            time: 0.0,
            runs_done: 0,
            runs_failed: 0,
            runs_at_fault: 0,
            failures: Vec::new(),
            statistics: Statistics::default(),
            warnings,
            stop_times: Vec::new(),
        }
    }

    /// Lists a warning, unless one that differs only in its figures is there: every run would add its own.
    pub fn warn(&mut self, warning: &str) {
        let words = |text: &str| -> String {
            let line = text.lines().next().unwrap_or("");
            let (place, cause) = line.split_once("warning: ").unwrap_or(("", line));
            cause.chars().filter(|letter| letter.is_alphabetic()).chain(place.chars()).collect()
        };
        let new = words(warning);
        if self.warnings.len() < MAX_WARNINGS && self.warnings.iter().all(|old| words(old) != new) {
            self.warnings.push(warning.to_owned());
        }
    }

    /// Whether a job is known to have reached `until`.
    pub fn has_finished(&self, job: u64) -> bool {
        let all_are_listed = self.failures.len() as u64 == self.runs_failed;
        match self.failures.binary_search_by_key(&job, |failure| failure.job) {
            Ok(_) => false,
            Err(place) => job < self.runs_done && (all_are_listed || place < self.failures.len()),
        }
    }

    /// Whether the runs so far show the model to be at fault. A sweep bears faults, unless it has nothing else.
    pub fn is_at_fault(&self, plan: &Plan) -> bool {
        if plan.sweep.is_empty() { self.runs_at_fault > 0 } else { self.runs_at_fault == plan.jobs() }
    }

    /// Says how the whole ended, once no more runs will come.
    pub fn conclude(&mut self, plan: &Plan) {
        let (jobs, done, failed) = (plan.jobs(), self.runs_done, self.runs_failed);
        self.status = match () {
            () if self.is_at_fault(plan) => Status::Failed,
            () if done < jobs => Status::Interrupted,
            () if failed > 0 => Status::Stopped,
            () => Status::Finished,
        };
        let (until, time) = (number(plan.settings.until), rounded(self.time, 6));
        let cause = self.failures.first().map_or("", |failure| {
            let line = failure.reason.lines().next().unwrap_or("");
            line.split_once("error: ").map_or(line, |parts| parts.1)
        });
        self.message = match (self.status, plan.runs.is_some()) {
            (Status::Finished, _) if !self.stop_times.is_empty() => self.describe_stops(jobs, &until),
            (Status::Finished, true) if jobs > 1 => format!("All {jobs} runs reached t = {until}."),
            (Status::Finished, _) => format!("Reached t = {until}."),
            (Status::Interrupted, false) => format!("Interrupted at t = {time}."),
            (Status::Interrupted, true) => format!("Interrupted after {done} of {jobs} runs."),
            (_, false) => format!("Stopped at t = {time}: {cause}."),
            (_, true) => format!("{failed} of {done} runs did not reach t = {until}; the first: {cause}."),
        };
    }

    fn describe_stops(&self, jobs: u64, until: &str) -> String {
        let times = self.stop_times.iter().flatten().copied();
        let ended = times.clone().count() as u64;
        let [first, last] = [f64::min, f64::max].map(|pick| rounded(times.clone().fold(f64::NAN, pick), 6));
        let when =
            if first == last { format!("at t = {first}") } else { format!("between t = {first} and {last}") };
        let runs = match jobs {
            1 => "the run".to_owned(),
            _ if ended == jobs => format!("all {jobs} runs"),
            _ => format!("{ended} of {jobs} runs"),
        };
        format!("The model's `stop` ended {runs} {when}; samples up to t = {until} repeat the last state.")
    }
}
