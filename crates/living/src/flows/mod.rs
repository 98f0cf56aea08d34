//! Flows: each is solved for the bodies as they stand between ticks, and holds through the next.

mod drive;
mod figures;
mod mesh;

use bioscape_configuration::grids::Section;
use bioscape_configuration::stop::{Interrupt, Stop, cannot_change, short};
use bioscape_configuration::store::{Header, Store};
use bioscape_configuration::streams::{Shown, Streams};
use bioscape_configuration::tables::Tables;
use bioscape_flow::{Failure, Settings, Solver};
use bioscape_geometry::{Body, Shape};
use bioscape_machine::threads;
use bioscape_model::{Diagnostic, Flow, FlowIndex, Model, Summary};
use serde::{Deserialize, Serialize};

pub use figures::{figures, warnings};

const PAGES_PER_TASK: usize = 16;

/// Empty if the model has none.
#[derive(Default)]
pub struct Flows {
    each: Vec<Liquid>,
    /// Whether time has passed or entities have changed since they were solved for.
    pub are_stale: bool,
}

struct Liquid {
    solver: Solver,
    /// Each with its summary.
    sections: Vec<(usize, Section)>,
    /// Whether the solver has the values of the model's formulas, as far as those last.
    is_driven: bool,
    /// Whether it was last solved for with no body in it, and with formulas that last.
    is_settled: bool,
}

/// Its fields, in order, are part of a stored format.
#[derive(Default, Serialize, Deserialize)]
pub struct StoredFlows {
    each: Vec<(bioscape_flow::Stored, bool)>,
    are_stale: bool,
}

impl Flows {
    /// At rest.
    pub fn new(tables: &Tables) -> Result<Self, Diagnostic> {
        let model = &*tables.model;
        let liquid = |(index, flow): (usize, &Flow)| {
            let solver =
                Solver::new(mesh::of(model, flow)?, flow.viscosity, Settings::default(), tables.tuning.level);
            Ok(Liquid {
                sections: sections(model, index, &solver)?,
                solver,
                is_driven: false,
                is_settled: false,
            })
        };
        Ok(Self {
            each: model.flows.iter().enumerate().map(liquid).collect::<Result<_, _>>()?,
            are_stale: true,
        })
    }

    /// Lets entities sense them.
    pub fn show(&self, tables: &Tables, store: &mut Store) {
        let shown = |(flow, Liquid { solver, sections, .. }): (usize, &Liquid)| {
            let stream = solver.stream().clone();
            let discharge = |(summary, section): &(usize, Section)| {
                (
                    *summary,
                    section.sum(|face| stream.across(face)) * stream.grid().volume()
                        / stream.grid().spacing()[section.axis],
                )
            };
            Shown {
                discharges: sections.iter().map(discharge).collect(),
                shapes: shapes(tables, flow),
                stream,
            }
        };
        store.readings.flows = Streams(self.each.iter().enumerate().map(shown).collect());
    }

    /// Solves for them if they are stale, and returns those that have changed. After an interruption they are of no use.
    pub fn follow(
        &mut self,
        tables: &Tables,
        store: &mut Store,
        time: f64,
        interrupt: Interrupt,
    ) -> Result<Vec<FlowIndex>, Stop> {
        let mut changed = Vec::new();
        if !self.are_stale || self.each.is_empty() {
            return Ok(changed);
        }
        // No entity senses them meanwhile, so they need no copy.
        store.readings.flows = Streams::default();
        let outcome = self.each.iter_mut().enumerate().try_for_each(|(flow, liquid)| {
            changed.extend(liquid.follow(tables, store, flow, time, interrupt)?.then_some(flow));
            Ok(())
        });
        self.show(tables, store);
        self.are_stale = outcome.is_err();
        outcome.map(|()| changed)
    }

    /// Refuses other values of the parameters if they would need another mesh.
    pub fn check_change(old: &Model, new: &Model) -> Result<(), Diagnostic> {
        let has_moved = |(old, new): &(&Flow, &Flow)| {
            (&old.region, old.voxels, old.viscosity) != (&new.region, new.voxels, new.viscosity)
                || old.boundaries.iter().zip(&new.boundaries).any(|(old, new)| old.region != new.region)
        };
        let moved = old.flows.iter().zip(&new.flows).find(has_moved);
        moved.map_or(Ok(()), |(_, flow)| {
            Err(cannot_change(Some(flow.span), "the grid, the faces and the viscosity of a flow"))
        })
    }

    /// Takes up the formulas of a model that has passed that check.
    pub fn adopt(&mut self, old: &Model, new: &Model) -> Result<(), Diagnostic> {
        for (index, liquid) in self.each.iter_mut().enumerate() {
            if old.regions != new.regions {
                liquid.sections = sections(new, index, &liquid.solver)?;
            }
            if old.flows[index] != new.flows[index] || old.regions != new.regions {
                (liquid.is_driven, liquid.is_settled) = (false, false);
            }
        }
        Ok(())
    }

    pub fn stored(&self) -> StoredFlows {
        let each = self.each.iter().map(|liquid| (liquid.solver.stream().stored(), liquid.is_settled));
        StoredFlows { each: each.collect(), are_stale: self.are_stale }
    }

    /// None if no run of the model could have stored them.
    pub fn load(&mut self, stored: &StoredFlows) -> Option<()> {
        self.are_stale = stored.are_stale;
        for (liquid, (stream, is_settled)) in self.each.iter_mut().zip(&stored.each) {
            liquid.solver.restore(stream)?;
            liquid.is_settled = *is_settled;
        }
        (self.each.len() == stored.each.len()).then_some(())
    }
}

impl Liquid {
    /// Says whether it has changed.
    fn follow(
        &mut self,
        tables: &Tables,
        store: &Store,
        index: FlowIndex,
        time: f64,
        interrupt: Interrupt,
    ) -> Result<bool, Stop> {
        let (flow, bodies) = (&tables.model.flows[index], bodies(tables, store, index));
        if self.is_settled && bodies.is_empty() {
            return Ok(false);
        }
        let is_driven_anew = drive::drive(&mut self.solver, flow, &store.readings, time, self.is_driven)?;
        self.is_driven = true;
        let effort = self.solver.solve(&bodies, interrupt).map_err(|failure| explain(flow, failure, time))?;
        self.is_settled = bodies.is_empty() && drive::lasts(flow);
        Ok(is_driven_anew || effort != Default::default())
    }
}

fn sections(model: &Model, index: FlowIndex, solver: &Solver) -> Result<Vec<(usize, Section)>, Diagnostic> {
    let (flow, grid) = (&model.flows[index], solver.stream().grid());
    let of_summary = |(summary, written): (usize, &Summary)| match *written {
        Summary::Discharge(own, region) if own == index => {
            let section =
                Section::new(model, (&flow.name, flow.span), (&flow.region, grid), &model.regions[region]);
            Some(section.map(|section| (summary, section)))
        }
        _ => None,
    };
    model.summaries.iter().enumerate().filter_map(of_summary).collect()
}

/// See [`Shown::shapes`]. What a flow carries goes with the liquid, and does not resist it.
fn shapes(tables: &Tables, flow: FlowIndex) -> Vec<Option<Shape>> {
    let states = tables.model.states.iter().zip(&tables.kinds);
    states
        .map(
            |(state, kind)| {
                if state.geometry.carried_by == Some(flow) { Some(Shape::POINT) } else { kind.shape }
            },
        )
        .collect()
}

/// Those that resist a flow.
fn bodies(tables: &Tables, store: &Store, flow: FlowIndex) -> Vec<Body> {
    let shapes = shapes(tables, flow);
    let resists = |header: &Header| header.present() != 0 && shapes[header.state] != Some(Shape::POINT);
    let pages = store.select(|header| if resists(header) { header.present() } else { 0 });
    threads::concatenate(&threads::map_chunks(&pages.0, PAGES_PER_TASK, |_, pages| {
        pages.iter().flat_map(|lanes| lanes.slots()).map(|slot| store.body(tables, slot)).collect()
    }))
}

fn explain(flow: &Flow, failure: Failure, time: f64) -> Stop {
    let (name, when) =
        (&flow.name, if time > 0.0 { format!(" at the time {}", short(time)) } else { String::new() });
    let (span, message, hint) = match failure {
        Failure::Interrupted => return Stop::interrupted(),
        Failure::NoWayOut { patch, excess } => {
            let (what, lack) =
                if excess > 0.0 { ("enters", "no way out") } else { ("leaves", "nothing to replace it") };
            (
                flow.boundaries[patch].span,
                format!(
                    "a volume of {} {what} `{name}` in each unit of time{when}, and has {lack}",
                    short(excess.abs())
                ),
                "open an end that this liquid can reach, as in `pressure 0 in outlet`; a passage narrower than a voxel may be closed",
            )
        }
        Failure::Unresisted(axis) => (
            flow.span,
            format!(
                "nothing holds `{name}` back along {}{when}, so it has no steady flow",
                ["x", "y", "z"][axis]
            ),
            "give it a wall that does not slip, a `velocity`, or a `resistance`",
        ),
        Failure::Stalled => (
            flow.span,
            format!("the solve of `{name}` did not converge{when}"),
            "look for speeds, pressures or resistances that are many powers of ten from the rest",
        ),
    };
    Diagnostic::error(span, message, hint).into()
}
