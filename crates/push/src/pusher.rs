//! A push from its caller's bodies and back.

use bioscape_geometry::{Periods, Vector};
use bioscape_machine::Level;
use bioscape_machine::threads::PerThread;

use crate::find::Scratch;
use crate::order::Census;
use crate::passes::Solve;
use crate::scene::{Buffers, Scene, Stage, Units};
use crate::{Bodies, Effort, Failure, Memory, Outcome, Settings, Table, Tether};

/// Pushes bodies apart. It keeps only buffers, so a new one gives the same results.
pub struct Pusher {
    level: Level,
    periods: Periods,
    settings: Settings,
    buffers: Buffers,
    scratch: PerThread<Scratch>,
    /// The table of the pass under way.
    table: Table,
    /// Those of the last push.
    units: Units,
    /// What all its pushes have cost.
    pub effort: Effort,
}

impl Pusher {
    /// One whose vector code has some width.
    pub fn new(level: Level, periods: Periods, settings: Settings) -> Self {
        let (buffers, scratch, table, units, effort) = Default::default();
        Self { level, periods, settings, buffers, scratch, table, units, effort }
    }

    /// After a push: the index and the tension of each spring with an end that gives way, some of them twice.
    pub fn tensions(&self) -> impl Iterator<Item = (usize, f64)> {
        self.buffers.tensions(self.units)
    }

    /// Likewise the index of each anchor, and its force on its body.
    pub fn pulls(&self) -> impl Iterator<Item = (usize, Vector)> {
        self.buffers.pulls(self.units)
    }

    /// Moves and turns the bodies until no overlap is too deep, while their forces act for a duration.
    ///
    /// It starts from the forces in `table`, and replaces them. With a duration of 0 it neither reads nor changes the
    /// table and the bodies' memories. If it fails, it has changed nothing.
    pub fn push(
        &mut self,
        bodies: &mut dyn Bodies,
        tethers: &[Tether],
        table: &mut Table,
        duration: f64,
        interrupt: &dyn Fn() -> bool,
    ) -> Result<(), Failure> {
        let census = Census::take(bodies);
        if census.greatest_drag == 0.0 {
            self.buffers.blocks.clear();
            if duration > 0.0 && !std::mem::take(table).pages.is_empty() {
                let memory = Memory::default();
                bodies.update(&|_, body, _| Outcome {
                    centre: body.centre,
                    orientation: body.orientation,
                    memory,
                });
            }
            return Ok(());
        }
        let stage = Stage::new((self.level, self.periods, self.settings), bodies, &census, tethers, duration);
        let mut scene = Scene::new(stage, &census, tethers, std::mem::take(&mut self.buffers));
        let empty = Table::default();
        let Self { table: next, scratch, effort, .. } = self;
        let solve =
            Solve::new(&mut scene, if duration > 0.0 { table } else { &empty }, next, scratch.shared());
        let outcome = solve.run(effort, interrupt);
        let Scene { stage: Stage { ranking, units, .. }, blocks, nodes, tree, .. } = scene;
        (self.buffers, self.units) = (Buffers { blocks, nodes, tree }, units);
        let kept = outcome?;
        let buffers = &self.buffers;
        bodies.update(&|place, body, memory| {
            let mut outcome = buffers.outcome(ranking.rank(place), &units, duration, body, memory);
            outcome.memory.load *= if duration > 0.0 { kept as f32 } else { 1.0 };
            outcome
        });
        if duration > 0.0 {
            std::mem::swap(table, &mut self.table);
        }
        Ok(())
    }
}
