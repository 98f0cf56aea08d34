//! Which of many failures is reported: that of the least id, so that neither threads nor slots decide.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use bioscape_machine::{LANES, lanes_where};
use bioscape_model::{Diagnostic, Span};

use super::problem::{Culprit, Failure, Tick};
use crate::stop::Stop;

pub struct Blame {
    tick: Tick,
    /// No entity from this id on can be blamed.
    least: AtomicU64,
    fault: Mutex<Option<Diagnostic>>,
    is_interrupted: AtomicBool,
}

impl Blame {
    pub fn new(tick: Tick) -> Self {
        Self { tick, least: AtomicU64::new(u64::MAX), fault: Mutex::default(), is_interrupted: false.into() }
    }

    /// Does some work on the lanes of a page. Once anything has failed, it only looks for a failure with a lesser id.
    /// `spans` has the place of each clause.
    #[inline(always)]
    pub fn attempt(
        &self,
        ids: &[u64; LANES],
        mut mask: u64,
        spans: &[Span],
        mut work: impl FnMut(u64) -> Result<(), Failure>,
    ) {
        while !self.is_interrupted.load(Relaxed) {
            let least = self.least.load(Relaxed);
            if least < u64::MAX {
                mask &= lanes_where(|lane| ids[lane] < least);
            }
            match (mask != 0).then(|| work(mask)) {
                None | Some(Ok(())) => return,
                Some(Err(Failure::Interrupted)) => self.is_interrupted.store(true, Relaxed),
                Some(Err(failure @ (Failure::Unbounded(culprit) | Failure::Endless(culprit)))) => {
                    let mut fault = self.fault.lock().unwrap_or_else(PoisonError::into_inner);
                    if self.least.fetch_min(ids[culprit.lane], Relaxed) > ids[culprit.lane] {
                        *fault = Some(failure.explain(spans, self.tick).diagnostic);
                    }
                }
            }
        }
    }

    pub fn outcome(self) -> Result<(), Stop> {
        if self.is_interrupted.into_inner() {
            return Err(Stop::interrupted());
        }
        self.fault.into_inner().unwrap_or_else(PoisonError::into_inner).map_or(Ok(()), |it| Err(it.into()))
    }
}

impl Failure {
    /// `spans` has the place of each clause.
    pub fn explain(self, spans: &[Span], Tick { start, length }: Tick) -> Stop {
        let tick = format!("between the times {start:.6} and {:.6}", start + length);
        Stop::from(match self {
            Self::Unbounded(Culprit { variable, .. }) => Diagnostic::error(
                spans[variable],
                format!("this `change` reaches infinity, or is not a number, {tick}"),
                "look for growth without a bound, a division by 0, or the root or logarithm of a negative number",
            ),
            Self::Endless(Culprit { variable, .. }) => Diagnostic::error(
                spans[variable],
                format!("this `change` is too fast to follow {tick}"),
                "it swings to and fro many thousands of times in a tick: slow it, or write its mean as a formula",
            ),
            Self::Interrupted => return Stop::interrupted(),
        })
    }
}
