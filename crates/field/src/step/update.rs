//! Taking a correction.

use std::sync::Arc;

use bioscape_machine::{LANES, lanes, threads, vectorised};

use super::limits::Limit;
use super::system::Newton;
use crate::field::Level;
use crate::pages::PAGES_PER_TASK;
use crate::real::Real;

/// The level of a field that has just run out, and slows nobody yet.
const JUST_OUT: f64 = -1.0;

impl<Number: Real> Newton<'_, Number> {
    /// A level that would cross 0 stops there, on the other side, since its unknown changes. With a `shortest` limit,
    /// each voxel's step is [limited](super::limits).
    pub(super) fn update(&mut self, shortest: Option<f64>) {
        for (group, system) in Arc::make_mut(self.groups).iter_mut().zip(&mut *self.systems) {
            let count = group.fields.len();
            for (index, field) in group.fields.iter_mut().enumerate() {
                let unit = system.units[index];
                if shortest.is_some() {
                    system.limits[index].resize(field.levels.len(), [Limit::NONE; LANES]);
                }
                let mut limits = system.limits[index].chunks_mut(PAGES_PER_TASK);
                let stretches = field.levels.chunks_mut(PAGES_PER_TASK);
                let mut tasks: Vec<_> = stretches.map(|levels| (levels, limits.next())).collect();
                threads::each(&mut tasks, 1, |task, (levels, limits)| {
                    vectorised!(self.width, _simd => {
                        for (page, levels) in (task * PAGES_PER_TASK..).zip(levels.iter_mut()) {
                            let free = field.free[page];
                            if free == 0 {
                                continue;
                            }
                            let correction = &system.correction[index][page];
                            let gains = &system.gains[page * count + index];
                            let shares = gains.concentration.as_deref().unwrap_or(&[1.0; LANES]);
                            let mut next = *levels;
                            for lane in 0..LANES {
                                let change = shares[lane] * unit * correction[lane].into();
                                let moved = Level(next[lane]).concentration() + change;
                                let stopped = if moved < 0.0 { JUST_OUT } else { moved };
                                next[lane] = if free & 1 << lane != 0 { stopped } else { next[lane] };
                            }
                            if let Some(gains) = &gains.pace {
                                for lane in lanes(free).filter(|&lane| gains[lane] != 0.0) {
                                    next[lane] = paced(levels[lane], gains[lane] * unit * correction[lane].into());
                                }
                            }
                            if let Some((limits, shortest)) = limits.as_mut().zip(shortest) {
                                for lane in lanes(free) {
                                    let limit = &mut limits[page % PAGES_PER_TASK][lane];
                                    next[lane] = limit.apply(Level(levels[lane]), Level(next[lane]), shortest).0;
                                }
                            }
                            *levels = next;
                        }
                    })
                });
            }
        }
    }
}

/// A level after a change of its pace.
fn paced(level: f64, change: f64) -> f64 {
    match Level(level).pace() + change {
        _ if level >= 0.0 => level,
        pace if pace > 1.0 => Level::TRACE,
        pace => -pace.max(Level::TRACE),
    }
}
