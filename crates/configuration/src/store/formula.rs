//! Guards, rates and offers, for one entity or for a whole page, with the same bits.

use bioscape_geometry::Rotation;
use bioscape_machine::{LANES, lanes, lanes_where, vectorised};
use bioscape_model::{
    Binary, Branch, Channel, Direction, Expression, Operation, Prefix, Scope, Sense, StateIndex, SubsetIndex,
    Unary, Value,
};
use smallvec::SmallVec;

use super::page::{Block, Column, Lanes, Slot, page_and_lane};
use super::{Extras, Pushed, Store};
use crate::bonds::{Bonds, Holding, NO_BONDS};
use crate::neighbours::Counted;
use crate::readings::{Readings, Sensing};
use crate::shapes::Shapes;
use crate::tables::Tables;

/// The greatest weight. One that senses is checked only at the start of a step, and must stay finite until then.
const HEAVIEST: f64 = 1e100;

impl Extras {
    /// Adds what only the entity in a lane senses.
    #[inline]
    pub fn sensing<'a>(
        &'a self,
        sensing: Sensing<'a>,
        state: StateIndex,
        lane: usize,
        bonds: &'a Bonds,
    ) -> Sensing<'a> {
        let sensing = sensing.under(self.pushed(lane).memory.pressure).facing(self.orientations.get(lane));
        sensing.holding(bonds, self.holdings.get(lane)).shaped(state, &self.shapes, lane)
    }
}

/// What the formulas of one entity read.
#[derive(Clone, Copy)]
pub struct EntityScope<'a> {
    store: &'a Store,
    readings: &'a Readings,
    slot: Slot,
}

impl<'a> EntityScope<'a> {
    #[inline]
    pub fn sensing(&self) -> Sensing<'a> {
        let (page, lane) = page_and_lane(self.slot);
        let sensing = self.readings.for_entity(self.store.id(self.slot), self.store.centre(self.slot));
        self.store.extras[page].sensing(sensing, self.store.headers[page].state, lane, &self.store.bonds)
    }
}

impl Scope for EntityScope<'_> {
    #[inline]
    fn variable(&self, index: usize) -> Value {
        let (page, lane) = page_and_lane(self.slot);
        self.store.extras[page].argument(index, lane)
    }

    #[inline]
    fn number(&self, index: usize) -> f64 {
        let (page, lane) = page_and_lane(self.slot);
        self.store.extras[page].arguments[index][lane]
    }

    fn sense(&self, sense: Sense) -> f64 {
        self.sensing().sense(sense)
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        let ((page, lane), Self { store, readings, slot }) = (page_and_lane(self.slot), *self);
        let mut counted = readings.counted.get(page).into_iter().flatten();
        let known =
            counted.find_map(|it| it.answer(subset, lane, store.id(slot), store.centre(slot), radius));
        known.unwrap_or_else(|| self.sensing().near(subset, radius, given))
    }
}

/// What the senses of some lanes of a page read.
#[derive(Clone, Copy)]
pub struct PageScope<'a> {
    pub readings: &'a Readings,
    pub ids: &'a [u64; LANES],
    pub centres: &'a Block,
    /// Empty if none has been pushed.
    pub pushed: &'a [Pushed],
    /// Empty if none has one.
    pub orientations: &'a [Rotation],
    /// Empty if none holds a bond.
    pub holdings: &'a [Holding],
    pub bonds: &'a Bonds,
    /// Their state and their shapes, if they are entities.
    pub form: Option<(StateIndex, &'a Shapes)>,
    /// Of the lanes, if they are bonds.
    pub tensions: &'a Column,
    pub counted: &'a [Counted],
    pub mask: u64,
}

impl<'a> PageScope<'a> {
    /// For places that are no entities.
    #[inline(always)]
    pub fn of_places(readings: &'a Readings, centres: &'a Block, mask: u64) -> Self {
        Self {
            readings,
            ids: &[u64::MAX; LANES],
            centres,
            pushed: &[],
            orientations: &[],
            holdings: &[],
            bonds: &NO_BONDS,
            form: None,
            tensions: &[0.0; LANES],
            counted: &[],
            mask,
        }
    }

    #[inline(always)]
    pub fn sense(&self, sense: Sense) -> Column {
        match sense {
            Sense::Time | Sense::Summary(_) => [self.readings.for_all().sense(sense); LANES],
            Sense::Coordinate(axis) => self.centres.0[axis],
            Sense::Pressure => {
                std::array::from_fn(|lane| self.pushed.get(lane).map_or(0.0, |it| it.memory.pressure.into()))
            }
            Sense::Tension => *self.tensions,
            Sense::Attached | Sense::Clump | Sense::Bonds(_) => {
                let mut column = [0.0; LANES];
                for lane in lanes(self.mask) {
                    column[lane] =
                        self.bonds.sense(sense, self.holdings.get(lane).copied().unwrap_or_default());
                }
                column
            }
            Sense::Field(field) => self.readings.fields.column(field, &self.centres.0, self.mask),
            Sense::Axis(_)
            | Sense::Inside(_)
            | Sense::Elevation(_)
            | Sense::Gradient(..)
            | Sense::Flow(..)
            | Sense::Occupied(_) => {
                let mut column = [0.0; LANES];
                for lane in lanes(self.mask) {
                    let sensing = self.readings.for_entity(self.ids[lane], self.centres.get(lane));
                    let sensing =
                        self.form.map_or(sensing, |(state, shapes)| sensing.shaped(state, shapes, lane));
                    column[lane] = sensing.facing(self.orientations.get(lane)).sense(sense);
                }
                column
            }
        }
    }

    /// A formula's value in at least its lanes.
    pub fn compute(&self, tables: &Tables, expression: &Expression, arguments: &[Column]) -> Column {
        match expression {
            Expression::Constant(value) => [value.number(); LANES],
            Expression::Variable(index) => arguments[*index],
            Expression::Postfix(operations) => {
                vectorised!(tables.tuning.level, _simd => compute(operations, arguments, self))
            }
        }
    }

    /// Replaces each radius with the number of others within it.
    pub fn near(&self, subset: SubsetIndex, given: &[Column], radii: &mut Column) {
        let Some(neighbours) = self.readings.neighbours_of(subset) else { return radii.fill(f64::NAN) };
        let mut unknown = self.mask;
        for counted in self.counted {
            for lane in lanes(unknown) {
                if let Some(count) =
                    counted.answer(subset, lane, self.ids[lane], self.centres.get(lane), radii[lane])
                {
                    (radii[lane], unknown) = (count, unknown ^ 1 << lane);
                }
            }
        }
        neighbours.count_each(self.ids, &self.centres.0, unknown, given, radii);
    }
}

/// An enabled `!` or `?` that can fire.
#[derive(Clone, Copy)]
pub struct Offer {
    pub channel: Channel,
    pub direction: Direction,
    pub weight: f64,
}

impl Store {
    #[inline]
    pub fn scope(&self, slot: Slot) -> EntityScope<'_> {
        self.scope_with(&self.readings, slot)
    }

    #[inline]
    pub fn scope_with<'a>(&'a self, readings: &'a Readings, slot: Slot) -> EntityScope<'a> {
        EntityScope { store: self, readings, slot }
    }

    #[inline]
    pub fn page_scope<'a>(&'a self, readings: &'a Readings, among: Lanes) -> PageScope<'a> {
        let (page, mask) = (among.page(), among.mask);
        PageScope {
            readings,
            ids: &self.ids[page],
            centres: &self.centres[page],
            pushed: &self.extras[page].pushed,
            orientations: &self.extras[page].orientations,
            holdings: &self.extras[page].holdings,
            bonds: &self.bonds,
            form: Some((self.headers[page].state, &self.extras[page].shapes)),
            tensions: &[0.0; LANES],
            counted: readings.counted.get(page).map_or(&[], |it| it),
            mask,
        }
    }

    #[inline]
    pub fn number(&self, expression: &Expression, slot: Slot) -> f64 {
        expression.number(&self.scope(slot))
    }

    #[inline]
    pub fn is_enabled(&self, branch: &Branch, slot: Slot) -> bool {
        branch.guard.as_ref().is_none_or(|guard| self.number(guard, slot) != 0.0)
    }

    /// The rate of a `delay` branch, which is 0 where it is not enabled.
    #[inline]
    pub fn delay_rate(&self, branch: &Branch, slot: Slot) -> f64 {
        match &branch.prefix {
            Prefix::Delay(rate) if self.is_enabled(branch, slot) => self.number(&rate.expression, slot),
            _ => 0.0,
        }
    }

    #[inline]
    pub fn offer(&self, branch: &Branch, slot: Slot) -> Option<Offer> {
        let Prefix::Offer { direction, channel, weight, .. } = &branch.prefix else { return None };
        let (page, lane) = page_and_lane(slot);
        let channel = match *channel {
            Expression::Constant(value) => value,
            Expression::Variable(index) => self.extras[page].argument(index, lane),
            Expression::Postfix(_) => return None,
        };
        let Value::Channel(channel) = channel else { return None };
        let weight = self.number(&weight.expression, slot);
        let can_fire = channel.rate > 0.0 && weight > 0.0 && self.is_enabled(branch, slot);
        can_fire.then_some(Offer { channel, direction: *direction, weight: weight.min(HEAVIEST) })
    }

    /// Those of some lanes for which a branch is enabled.
    #[inline]
    pub fn enabled_among(&self, tables: &Tables, branch: &Branch, among: Lanes) -> Lanes {
        let Some(guard) = &branch.guard else { return among };
        let column = self.column(tables, guard, among);
        among.and(vectorised!(tables.tuning.level, _simd => lanes_where(|lane| column[lane] != 0.0)))
    }

    /// A formula's value in at least some lanes.
    #[inline]
    pub fn column(&self, tables: &Tables, expression: &Expression, among: Lanes) -> Column {
        self.column_with(tables, &self.readings, expression, among)
    }

    /// The same, with other readings than its own.
    pub fn column_with(
        &self,
        tables: &Tables,
        readings: &Readings,
        expression: &Expression,
        among: Lanes,
    ) -> Column {
        let page = among.page();
        let arguments = &self.extras[page].arguments;
        match expression {
            Expression::Constant(value) => [value.number(); LANES],
            Expression::Variable(index) => arguments[*index],
            Expression::Postfix(_) if among.mask.count_ones() >= tables.tuning.whole_page => {
                self.page_scope(readings, among).compute(tables, expression, arguments)
            }
            Expression::Postfix(_) => {
                let mut column = [0.0; LANES];
                for slot in among.slots() {
                    column[page_and_lane(slot).1] = expression.number(&self.scope_with(readings, slot));
                }
                column
            }
        }
    }
}

#[inline(always)]
fn compute(operations: &[Operation], arguments: &[Column], scope: &PageScope) -> Column {
    let mut stack = SmallVec::<[Column; 4]>::new();
    for operation in operations {
        match (*operation, &mut stack[..]) {
            (Operation::Number(number), _) => stack.push([number; LANES]),
            (Operation::Variable(index), _) => stack.push(arguments[index]),
            (Operation::Sense(sense), _) => stack.push(scope.sense(sense)),
            (Operation::Near(near), [below @ .., top]) => {
                let first = below.len() - near.given;
                scope.near(near.subset, &below[first..], top);
                stack.drain(first..first + near.given);
            }
            (Operation::Unary(function), [.., top]) => transform(function, top, scope.mask),
            (Operation::Binary(function), [.., left, right]) => {
                combine(function, left, right, scope.mask);
                stack.truncate(stack.len() - 1);
            }
            _ => unreachable!("the checker makes well-formed formulas, and lets none of these draw"),
        }
    }
    stack[0]
}

/// Applies a function in at least some lanes. Each cheap one gets a loop of its own, which becomes vector code.
#[inline(always)]
pub fn transform(function: Unary, column: &mut Column, mask: u64) {
    macro_rules! loops {
        ($($cheap:ident)*) => {
            match function {
                $(Unary::$cheap => for lane in 0..LANES {
                    column[lane] = Unary::$cheap.apply(column[lane]);
                },)*
                _ => lanes(mask).for_each(|lane| column[lane] = function.apply(column[lane])),
            }
        };
    }
    loops!(Negate Not Sqrt Abs Floor);
}

/// The same for a function of two numbers.
#[inline(always)]
pub fn combine(function: Binary, left: &mut Column, right: &Column, mask: u64) {
    macro_rules! loops {
        ($($cheap:ident)*) => {
            match function {
                $(Binary::$cheap => for lane in 0..LANES {
                    left[lane] = Binary::$cheap.apply(left[lane], right[lane]);
                },)*
                _ => lanes(mask).for_each(|lane| left[lane] = function.apply(left[lane], right[lane])),
            }
        };
    }
    loops!(Add Subtract Multiply Divide Equal NotEqual Less LessOrEqual Greater GreaterOrEqual And Or Gate);
}
