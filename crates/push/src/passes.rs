//! The passes of a push, and when they end.
//!
//! A push ends when three residuals are met: the forces of its last pass were balanced, they were at rest, and
//! the exact geometry after that pass obeys the bound on overlaps.

use bioscape_geometry::Vector;
use bioscape_machine::threads::PerThread;

use crate::advance::{Advance, Steps};
use crate::find::{Overlaps, Scratch};
use crate::forces::Forces;
use crate::gradients::Aim;
use crate::progress::{Fall, Progress, Trend};
use crate::scene::{Scene, Stage};
use crate::stiffen::{Scales, TANGLED};
use crate::{Effort, Failure, Table};

/// A force that moves a body by less than this share of the bound on overlaps is none.
const NEGLIGIBLE: f64 = 1e-3;

/// Bodies that share their load among fewer rows than this may be in chains. A link has two, besides those with walls.
const CHAIN: f64 = 4.0;

/// Other bodies hand a move on along many paths, and so may be as soft as a chain that opens this many times as far.
const SPREADING: f64 = 2.0;

/// A row's softness is at most so many times its opening: the first if it hardly opens, and the second where that is
/// the usual softness. No row is stiffened by more than the factor below.
const OPENINGS: [f32; 2] = [1.5, 4.0];
const STIFFEST: f32 = 64.0;

/// Their forces are balanced more finely by the same factor, down to this share.
const QUIETEST: f32 = 0.2;

/// By what factor a load may grow in a pass, and in one that only strides on. Forces that are found for a step that is
/// mostly yet to come would make the rows far stiffer than they need be.
const GROWTH: f32 = 4.0;
const GROWTH_IN_STRIDES: f32 = 1.25;

/// Easing helps if it lowers the excess to this share.
const EASING: f64 = 0.7;

/// After it has failed, it is tried again when the excess is down to this share.
const HOPEFUL: f64 = 0.25;

/// A push that is under way.
pub struct Solve<'a, 'b> {
    scene: &'a mut Scene<'b>,
    /// The table of the last push, and that of the last pass.
    last: &'a Table,
    table: &'a mut Table,
    scratch: &'a PerThread<Scratch>,
    scales: Scales,
    /// The sum of the forces, and the work of the drag.
    total: Trend,
    work: Trend,
    /// The excess that easing last failed to remove.
    uneased: f64,
    /// The sum of the forces over the most that drag and tethers could account for. Above 1, the bodies are under a stress that
    /// only their enclosure holds, and that rigid contacts leave undetermined.
    self_stress: f64,
    /// The most that the drag forces have summed to.
    dragging: f64,
    progress: Progress,
}

/// What a pass has found.
struct Pass {
    steps: Steps,
    advance: Advance,
    is_balanced: bool,
    /// Whether only the overlaps are left to check.
    is_solved: bool,
}

impl<'a, 'b> Solve<'a, 'b> {
    pub fn new(
        scene: &'a mut Scene<'b>,
        last: &'a Table,
        table: &'a mut Table,
        scratch: &'a PerThread<Scratch>,
    ) -> Self {
        let of_table = last.unit / scene.stage.units.force();
        let scales = Scales {
            of_table: (of_table as f32).min(f32::MAX),
            softness: softness(&scene.stage, last.opening / scene.stage.units.length),
            dragging: f32::MAX,
            yielding: if last.yielding > 0.0 { (last.yielding * of_table) as f32 } else { f32::MAX },
            crushing: f32::MAX,
        };
        let (units, progress) = (scene.stage.units, Progress::new(last.pages.is_empty()));
        let total = Trend::new(last.total * of_table);
        let work = Trend::new(last.work / (units.force() * units.length));
        Self {
            scene,
            last,
            table,
            scratch,
            scales,
            total,
            work,
            uneased: f64::INFINITY,
            self_stress: 0.0,
            dragging: 0.0,
            progress,
        }
    }

    /// Returns the share of its forces that the next push is to start from.
    pub fn run(mut self, effort: &mut Effort, interrupt: &dyn Fn() -> bool) -> Result<f64, Failure> {
        self.scene.seek_all();
        let mut overlaps = self.scene.find_rows(self.last, self.scales, self.scratch);
        let mut is_crushed = self.scene.stiffen(self.last, self.scales, self.is_tangle(&overlaps));
        self.scene.smooth_guesses();
        while !overlaps.is_heap && !self.progress.has_stalled(&self.scene.stage.settings) {
            let pass = self.pass(effort, interrupt);
            if interrupt() {
                return Err(Failure::Interrupted);
            }
            self.progress.note(&overlaps, is_crushed, pass.advance, pass.steps.longest);
            if pass.advance.is_travel && self.progress.has_gone_too_far(&self.scene.stage.settings) {
                return Err(Failure::TooFast(self.scene.stage.place(pass.steps.travel.1)));
            }
            if self.progress.needs_a_shake(self.self_stress > 1.0) {
                self.scene.shake();
            } else if pass.is_solved && !pass.steps.moves_any && overlaps.are_within_bounds() {
                return Ok(self.finish());
            }
            let keeps_rest = pass.is_balanced || self.self_stress <= 1.0;
            self.scene.advance(Advance { keeps_rest, ..pass.advance });
            overlaps = self.scene.find_rows(self.table, self.scales, self.scratch);
            if pass.is_solved && self.ease(&mut overlaps) {
                return Ok(self.finish());
            }
            is_crushed = self.scene.stiffen(self.table, self.scales, self.is_tangle(&overlaps));
            if is_crushed && pass.is_balanced && self.progress.is_stuck(&self.scene.stage.settings) {
                match self.scene.jams(self.scales) {
                    jams if jams.is_empty() => break,
                    jams => return Err(Failure::Jams(jams)),
                }
            }
        }
        Err(Failure::Stalled(self.scene.stage.place(overlaps.worst.1)))
    }

    /// Balances the forces of the rows, and makes them the next multipliers.
    fn pass(&mut self, effort: &mut Effort, interrupt: &dyn Fn() -> bool) -> Pass {
        let Stage { settings, typical, .. } = self.scene.stage;
        let softness = self.scales.softness.min(settings.softness * typical);
        let load = self.total.last * self.scene.remaining / (self.scene.stage.drag * f64::from(typical));
        let damping = self
            .progress
            .damping(self.self_stress > 1.0, load as f32)
            .map(|count| count * settings.damping * softness / typical);
        // A quiet colony's forces hardly change from tick to tick, so errors that are left in them would build up.
        let quiet = (softness / (settings.softness * typical)).max(QUIETEST);
        let strictness = self.progress.strictness(self.self_stress > 1.0).min(quiet);
        let pace = (1.0 / self.scene.remaining) as f32;
        let balance = self.scene.balance(&Aim { pace, softness, strictness, damping }, interrupt);
        effort.passes += 1;
        effort.sweeps += balance.sweeps;

        let is_too_soft = self.scene.is_too_soft();
        let forces = self.scene.tabulate(self.table, self.scales.dragging, self.scratch);
        // The forces between bodies cancel, so this is what an exact solve would have added to all their steps.
        let recentring = -forces.moment / forces.drag.max(Vector::splat(f64::MIN_POSITIVE));
        let steps =
            self.scene.measure_steps(Vector::select(balance.is_free.into(), recentring, Vector::ZERO));
        let advance = if is_too_soft { Advance::NONE } else { steps.advance() };
        let growth = if advance.is_stride() { GROWTH_IN_STRIDES } else { GROWTH };
        self.scene.show_loads(if balance.is_balanced || is_too_soft { growth } else { 1.0 });

        // Balanced forces follow from the drag forces, but for any self-stress. So it is enough that either is at rest.
        let (unrest, nothing) =
            (f64::from(settings.unrest), NEGLIGIBLE * f64::from(settings.overlap * typical));
        let work = steps.work / self.scene.remaining;
        let is_at_rest =
            self.total.rests(forces.total, unrest, nothing * steps.touched_drag, is_chain(&forces))
                | self.work.rests(
                    work,
                    2.0 * unrest,
                    nothing * nothing * steps.touched_drag,
                    is_chain(&forces),
                );
        self.rescale(&forces, &steps);
        let is_solved = balance.is_balanced && is_at_rest && advance.share == 1.0;
        Pass { steps, advance, is_balanced: balance.is_balanced, is_solved }
    }

    fn rescale(&mut self, forces: &Forces, steps: &Steps) {
        let Stage { settings, typical, units, span, .. } = self.scene.stage;
        // No force passes through more contacts than lie across the scene.
        let span = span + 2.0 * f64::from(self.progress.distance(&settings) * typical);
        let explicable = (steps.force + forces.tension) * span / f64::from(typical);
        self.self_stress = forces.total / explicable.max(f64::MIN_POSITIVE);
        // Tethers that strain against contacts do no work, and so show no opening.
        let is_dragged = forces.total <= steps.force * span / f64::from(typical);
        let opening = if forces.light > 0.0 && is_dragged {
            steps.work / forces.light / self.scene.remaining * if is_chain(forces) { 1.0 } else { SPREADING }
        } else {
            0.0
        };
        // It never falls within a push, or a yielding tether and the step that it causes could swing for ever.
        self.dragging = self.dragging.max(
            steps.force
                + f64::from(settings.overlap * typical) * self.scene.stage.drag / self.scene.remaining,
        );
        let dragging = self.dragging;
        self.scales = Scales {
            of_table: 1.0,
            softness: softness(&self.scene.stage, opening),
            dragging: 2.0 * dragging as f32,
            yielding: settings.leverage * dragging as f32,
            crushing: settings.leverage * (dragging + forces.tension) as f32,
        };
        self.table.unit = units.force();
        self.table.total = forces.total;
        self.table.work = self.work.last * units.force() * units.length;
        self.table.yielding = self.scales.yielding.into();
        self.table.opening = opening * units.length;
    }

    /// The next push starts with no self-stress, and builds it up again only if the bound on overlaps needs it.
    fn finish(self) -> f64 {
        self.scene.finish();
        let kept = self.self_stress.recip().min(1.0);
        self.table.unit *= kept;
        kept
    }

    /// Eases the contacts that are too deep for as long as that helps, and says whether none is left. If some are, the
    /// rows are again those of all bodies.
    fn ease(&mut self, overlaps: &mut Overlaps) -> bool {
        if overlaps.are_within_bounds() || overlaps.is_heap || overlaps.excess > HOPEFUL * self.uneased {
            return overlaps.are_within_bounds();
        }
        self.uneased = overlaps.excess;
        let mut fall = Fall::default();
        while fall.note(overlaps.excess, EASING) < self.scene.stage.settings.patience {
            self.scene.ease();
            *overlaps = self.scene.find_rows(self.table, self.scales, self.scratch);
            if overlaps.are_within_bounds() {
                return true;
            }
        }
        self.scene.seek_all();
        *overlaps = self.scene.find_rows(self.table, self.scales, self.scratch);
        false
    }

    fn is_tangle(&self, overlaps: &Overlaps) -> bool {
        let settings = &self.scene.stage.settings;
        overlaps.worst.0 * settings.overlap > TANGLED * settings.stride
    }
}

fn is_chain(forces: &Forces) -> bool {
    2.0 * forces.total < CHAIN * forces.loads
}

/// Rows that open by less than their softness in a push would take up that move like springs, and hand it on only over
/// many passes. So they are made stiffer.
fn softness(stage: &Stage, opening: f64) -> f32 {
    let usual = stage.settings.softness * stage.typical;
    let (opening, [fewest, most]) = (opening as f32, OPENINGS);
    match opening * most / usual {
        share if 0.0 < share && share < 1.0 => {
            (opening * (fewest + share * (most - fewest))).max(usual / STIFFEST)
        }
        _ => f32::MAX,
    }
}
