//! What the senses have read, and the scopes in which formulas see it.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use bioscape_geometry::{Body, Rotation, Shape, Space, Vector};
use bioscape_machine::threads;
use bioscape_model::{Diagnostic, Draw, FlowIndex, Scope, Sense, StateIndex, SubsetIndex, Value, World};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::bonds::{Bonds, Holding, NO_BONDS};
use crate::concentrations::Concentrations;
use crate::laws;
use crate::neighbours::{Counted, Neighbour, Neighbours};
use crate::random::{Key, Purpose};
use crate::shapes::Shapes;
use crate::streams::Streams;
use crate::tables::Tables;

/// The senses at one time. They hold through a step, whatever reacts in it.
#[derive(Default)]
pub struct Readings {
    pub time: f64,
    /// NaN for those that were not read.
    pub summaries: Vec<f64>,
    /// The subsets that `near` counts.
    pub neighbours: Vec<Neighbours>,
    /// For each page, the counts that were made when the senses were read.
    pub counted: Vec<Vec<Counted>>,
    /// They change only between steps.
    pub fields: Concentrations,
    /// Likewise.
    pub flows: Streams,
    /// There once everyone has been admitted under these readings.
    pub ceilings: Option<Ceilings>,
    regions: Vec<Arc<Space>>,
}

/// For each `delay` branch whose rate varies, by its state and index: at least the rate of every free entity.
pub type Ceilings = FxHashMap<(StateIndex, u32), f64>;

/// Its fields, in order, are part of a stored format.
#[derive(Default, Serialize, Deserialize)]
pub struct StoredReadings {
    time: f64,
    summaries: Vec<f64>,
    neighbours: Vec<(SubsetIndex, Vec<Neighbour>)>,
}

impl Readings {
    /// With nothing read but the time.
    pub fn at(tables: &Tables, time: f64) -> Self {
        let summaries = vec![f64::NAN; tables.model.summaries.len()];
        Self {
            time,
            summaries,
            neighbours: Vec::new(),
            counted: Vec::new(),
            fields: Concentrations::default(),
            flows: Streams::default(),
            ceilings: None,
            regions: tables.regions.all(),
        }
    }

    /// As an entity senses them.
    #[inline]
    pub fn for_entity(&self, id: u64, centre: Vector) -> Sensing<'_> {
        Sensing {
            readings: self,
            time: self.time,
            id,
            centre,
            pressure: 0.0,
            orientation: None,
            bonds: &NO_BONDS,
            holding: None,
            form: None,
        }
    }

    /// As an event or a measure senses them.
    pub fn for_all(&self) -> Sensing<'_> {
        self.for_entity(u64::MAX, Vector::NAN)
    }

    /// At least the rate of a `delay` branch, for every free entity of a state.
    #[inline]
    pub fn ceiling(&self, state: StateIndex, branch: u32) -> f64 {
        self.ceilings.as_ref().and_then(|all| all.get(&(state, branch))).copied().unwrap_or(f64::INFINITY)
    }

    /// Where the members of a subset were, if that has been read.
    pub fn neighbours_of(&self, subset: SubsetIndex) -> Option<&Neighbours> {
        self.neighbours.iter().find(|neighbours| neighbours.subset == subset)
    }

    /// With the values of each set of neighbours, which a checkpoint has among its additions.
    pub fn stored(&self) -> (StoredReadings, Vec<Vec<f64>>) {
        let in_order = |neighbours: &Neighbours| {
            let mut order: Vec<_> = neighbours.members.iter().map(|member| member.id).zip(0..).collect();
            threads::sort_by(&mut order, Ord::cmp);
            let members = order.iter().map(|&(_, index)| neighbours.members[index]).collect();
            let values = order.iter().flat_map(|&(_, index)| neighbours.values_of(index)).copied();
            ((neighbours.subset, members), values.collect::<Vec<_>>())
        };
        let (neighbours, values) = self.neighbours.iter().map(in_order).unzip();
        (StoredReadings { time: self.time, summaries: self.summaries.clone(), neighbours }, values)
    }

    /// None if no run could have read them.
    pub fn restore(tables: &Tables, stored: StoredReadings, values: Vec<Vec<f64>>) -> Option<Self> {
        let mut readings = Self { summaries: stored.summaries, ..Self::at(tables, stored.time) };
        let mut values = values.into_iter();
        for (subset, members) in stored.neighbours {
            let &(_, radius) = tables.needs.step.neighbours.iter().find(|needed| needed.0 == subset)?;
            let width = tables.model.subsets[subset].members.first().map_or(0, |member| member.values.len());
            let values = values.next().unwrap_or_default();
            let are_placed = members.iter().flat_map(|member| member.centre).all(|it| it.abs() < 1e150);
            if !are_placed || values.len() != width * members.len() {
                return None;
            }
            readings.neighbours.push(Neighbours::new(tables, subset, members, values, radius));
        }
        Some(readings)
    }
}

/// The senses of one entity, with no frame.
#[derive(Clone, Copy)]
pub struct Sensing<'a> {
    readings: &'a Readings,
    time: f64,
    id: u64,
    centre: Vector,
    pressure: f32,
    orientation: Option<&'a Rotation>,
    bonds: &'a Bonds,
    holding: Option<&'a Holding>,
    /// Its state, and where its shape is if that depends on its arguments.
    form: Option<(StateIndex, &'a Shapes, usize)>,
}

impl<'a> Sensing<'a> {
    /// The same, for an entity that may have an orientation.
    #[inline]
    pub fn facing(self, orientation: Option<&'a Rotation>) -> Self {
        Self { orientation, ..self }
    }

    /// The same, for an entity that may hold bonds.
    #[inline]
    pub fn holding(self, bonds: &'a Bonds, holding: Option<&'a Holding>) -> Self {
        Self { bonds, holding, ..self }
    }

    /// The same, for an entity of a state, in a lane of a page.
    #[inline]
    pub fn shaped(self, state: StateIndex, shapes: &'a Shapes, lane: usize) -> Self {
        Self { form: Some((state, shapes, lane)), ..self }
    }

    fn pull(&self, flow: FlowIndex) -> Vector {
        let Some((state, shapes, lane)) = self.form else { return Vector::NAN };
        let body = |shape: Option<Shape>| Body {
            shape: shape.unwrap_or_else(|| shapes.get(lane)),
            centre: self.centre,
            orientation: self.orientation.copied().unwrap_or(Rotation::IDENTITY),
        };
        self.readings.flows.pull(flow, state, body).force
    }

    /// The same, for an entity under a pressure.
    #[inline]
    pub fn under(self, pressure: f32) -> Self {
        Self { pressure, ..self }
    }

    /// The same, but at another time.
    #[inline]
    pub fn at(self, time: f64) -> Self {
        Self { time, ..self }
    }
}

impl Scope for Sensing<'_> {
    fn variable(&self, _: usize) -> Value {
        Value::Number(f64::NAN)
    }

    #[inline]
    fn sense(&self, sense: Sense) -> f64 {
        let Readings { summaries, regions, .. } = self.readings;
        match sense {
            Sense::Time => self.time,
            Sense::Coordinate(axis) => self.centre[axis],
            Sense::Axis(axis) => self.orientation.map_or(Vector::Z, |&own| own * Vector::Z)[axis],
            Sense::Pressure => self.pressure.into(),
            Sense::Inside(region) => regions[region].contains_point(self.centre).into(),
            Sense::Field(_) | Sense::Gradient(..) => self.readings.fields.sense(sense, self.centre),
            Sense::Attached | Sense::Clump | Sense::Bonds(_) => {
                self.bonds.sense(sense, self.holding.copied().unwrap_or_default())
            }
            Sense::Flow(flow, feel) => self.readings.flows.sense(flow, feel, self.centre, || self.pull(flow)),
            Sense::Occupied(_) | Sense::Tension => f64::NAN,
            Sense::Elevation(region) => regions[region]
                .floor_at(self.centre.x, self.centre.y)
                .map_or(f64::NAN, |floor| self.centre.z - floor),
            Sense::Summary(summary) => summaries.get(summary).copied().unwrap_or(f64::NAN),
        }
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        let count = |neighbours: &Neighbours| neighbours.count(self.id, self.centre, radius, given);
        self.readings.neighbours_of(subset).map_or(f64::NAN, count)
    }
}

/// Senses, with chance.
pub struct Chance<Senses> {
    /// Most continuations read no sense, so they are only fetched when asked for.
    sensing: Senses,
    key: Key,
    generation: u64,
    /// The first draw whose law refused its parameters.
    fault: OnceCell<Box<Diagnostic>>,
}

impl<Senses> Chance<Senses> {
    #[inline]
    pub fn new(sensing: Senses, key: Key) -> Self {
        Self { sensing, key, generation: 0, fault: OnceCell::new() }
    }
}

impl<'a, Senses: Fn() -> Sensing<'a>> Scope for Chance<Senses> {
    fn variable(&self, index: usize) -> Value {
        (self.sensing)().variable(index)
    }

    fn sense(&self, sense: Sense) -> f64 {
        (self.sensing)().sense(sense)
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        (self.sensing)().near(subset, radius, given)
    }

    fn draw(&self, draw: Draw, parameters: [f64; 2]) -> f64 {
        if let Err(fault) = draw.check(parameters) {
            self.fault.get_or_init(|| Box::new(fault));
            return f64::NAN;
        }
        let key = self.key.to(Purpose::Chance).with(self.generation).with(draw.site.into());
        laws::draw(draw.law, parameters, &mut key.stream())
    }
}

impl<'a, Senses: Fn() -> Sensing<'a>> World for Chance<Senses> {
    #[inline]
    fn draw_anew(&mut self) {
        self.generation += 1;
    }

    #[inline]
    fn check_draws(&mut self) -> Result<(), Diagnostic> {
        self.fault.take().map_or(Ok(()), |fault| Err(*fault))
    }
}

/// The world of a process whose outcome is to be kept for all its uses. Any sense or draw fails the unfolding.
#[derive(Default)]
pub struct Isolation {
    is_broken: Cell<bool>,
}

impl Isolation {
    fn refuse(&self) -> f64 {
        self.is_broken.set(true);
        f64::NAN
    }
}

impl Scope for Isolation {
    fn variable(&self, _: usize) -> Value {
        Value::Number(f64::NAN)
    }

    fn sense(&self, _: Sense) -> f64 {
        self.refuse()
    }

    fn near(&self, _: SubsetIndex, _: f64, _: &[f64]) -> f64 {
        self.refuse()
    }

    fn draw(&self, _: Draw, _: [f64; 2]) -> f64 {
        self.refuse()
    }
}

impl World for Isolation {
    fn check_draws(&mut self) -> Result<(), Diagnostic> {
        if self.is_broken.get() {
            return Err(Diagnostic::error(None, "this differs from one use to the next", ""));
        }
        Ok(())
    }
}
