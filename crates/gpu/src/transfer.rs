//! Entities between the host's store and the card's rows. What goes there and back comes home the same.

use std::collections::HashMap;

use bioscape_configuration::random::Key;
use bioscape_configuration::stop::Stop;
use bioscape_configuration::store::{
    Frame, Header, NO_PARENT, Origin, Record, Slot, Standing, Status, Store,
};
use bioscape_configuration::tables::{Tables, each_process};
use bioscape_configuration::time::Moment;
use bioscape_geometry::{Body, Rotation, Shape, Vector};
use bioscape_machine::threads;
use bioscape_model::{Between, Channel, Expression, Model, Operation, Summary, Tally, Value};

use crate::compiled::Compiled;
use crate::faults::too_large;
use crate::rows::{IDS, NONE, Quad, SEED_BITS, TIME, halves, quad_of, rounded_box, whole};
use crate::shader::walls_of;

/// The arrival of an entity that comes from the card is this, plus its seed and below that its rank.
const FROM_CARD: u64 = 1 << 52;
const RANK_BITS: u32 = 52 - SEED_BITS;
/// The first arrival after those.
pub const NEXT_ARRIVAL: u64 = 2 * FROM_CARD;
/// The times within a tick that a timer can have.
const SHARES_OF_A_TICK: f64 = (1 << 23) as f64;
/// From here on, not every whole number can be held in 32 bits.
const LARGEST_ARGUMENT: f32 = (1 << 24) as f32;
const ROWS_PER_TASK: usize = 4096;

const STATUSES: [Status; 4] = [Status::Free, Status::Timed, Status::Spent, Status::Gone];

/// The slots of a store in the order of their ids, which is that of their rows.
pub fn in_order(store: &Store) -> Vec<Slot> {
    let mut slots: Vec<_> =
        store.select(Header::occupied).slots().map(|slot| (store.id(slot), slot)).collect();
    threads::sort_by(&mut slots, Ord::cmp);
    slots.into_iter().map(|(_, slot)| slot).collect()
}

pub struct Transfer<'a> {
    tables: &'a Tables,
    compiled: &'a Compiled,
    tick: f64,
}

impl<'a> Transfer<'a> {
    pub fn new(tables: &'a Tables, compiled: &'a Compiled) -> Self {
        Self { tables, compiled, tick: tables.model.settings.tick.unwrap_or(1.0) }
    }

    pub fn rows_of(&self, store: &Store, slots: &[Slot]) -> Result<Vec<Quad>, Stop> {
        let is_too_large = |value: &Value| matches!(value, Value::Number(it) if it.is_finite() && (*it as f32).abs() >= LARGEST_ARGUMENT);
        for &slot in slots.iter().filter(|_| self.compiled.rows.arity > 0) {
            if let Some(value) = store.arguments(slot).find(is_too_large) {
                return Err(too_large(self.tables, store.state(slot), value.number()));
            }
        }
        let length = self.compiled.rows.length;
        let mut rows = vec![[0; 4]; slots.len() * length];
        threads::each_chunk(&mut rows, ROWS_PER_TASK * length, |first, rows| {
            rows.chunks_mut(length)
                .zip(&slots[first / length..])
                .for_each(|(row, &slot)| self.fill(row, store, slot));
        });
        Ok(rows)
    }

    fn fill(&self, row: &mut [Quad], store: &Store, slot: Slot) {
        let Compiled { rows, lattice, .. } = self.compiled;
        let (body, status) = (store.body(self.tables, slot), store.status(slot));
        let [x, y, z] = lattice.place(body.centre);
        let code = STATUSES.iter().position(|&known| known == status).unwrap_or(0) as u32;
        row[0] = [x, y, z, store.state(slot) as u32 | code << 30];
        let ([a, b], [c, d]) = (halves(store.id(slot)), halves(store.parent(slot)));
        row[IDS] = [a, b, c, d];
        row[TIME] = match status {
            Status::Free => [0, 0, seed_of(store.arrival(slot)), 0],
            _ => self.time_on_card(store.timer(slot).time),
        };
        if let Some(quad) = rows.shape {
            row[quad] = rounded_box(body.shape, lattice.scale).map(f32::to_bits);
        }
        if let Some(quad) = rows.orientation {
            row[quad] = body.orientation.to_array().map(|part| (part as f32).to_bits());
        }
        if let Some(quad) = rows.origin {
            let Origin { founder, image: [x, y, z] } = store.origin(slot);
            let [low, high] = halves(founder.unwrap_or(NO_PARENT));
            [row[quad], row[quad + 1]] = [[low, high, 0, 0], [x, y, z, 0].map(i32::cast_unsigned)];
        }
        store
            .arguments(slot)
            .zip(&mut row[rows.arguments..])
            .for_each(|(value, quad)| *quad = quad_of(value));
        row[rows.deadlines..].fill([NONE; 4]);
        for (deadline, quad) in
            store.deadlines(slot).zip(&mut row[rows.deadlines..]).filter(|(deadline, _)| !deadline.is_nan())
        {
            *quad = self.time_on_card(deadline);
        }
    }

    /// The end of a tick belongs to it.
    fn time_on_card(&self, time: f64) -> Quad {
        let ticks = (time / self.tick * SHARES_OF_A_TICK).round().max(0.0) / SHARES_OF_A_TICK;
        let tick = (ticks.ceil() - 1.0).clamp(0.0, f64::from(1 << 30));
        [tick as u32, ((ticks - tick).min(1e30) as f32).to_bits(), 0, 0]
    }

    fn time_of(&self, [tick, share, ..]: Quad) -> f64 {
        (f64::from(tick) + f64::from(f32::from_bits(share))) * self.tick
    }

    /// Adds the entities of some rows to a store.
    pub fn add_rows(&self, rows: &[Quad], store: &mut Store, constants: &Constants) {
        let (length, kinds) = (self.compiled.rows.length, &self.tables.kinds);
        let walls: Vec<_> = kinds
            .iter()
            .map(|kind| (walls_of(&kind.space, &self.compiled.lattice), kind.space.walls()))
            .collect();
        let is_free = |row: &&[Quad]| row[0][3] >> 30 == 0;
        let tasks: Vec<_> = rows.chunks(ROWS_PER_TASK * length).collect();
        let earlier = store.totals.free as u64;
        let ranks = threads::prefix_sums(
            threads::tabulate(tasks.len(), 1, |task| {
                tasks[task].chunks(length).filter(is_free).count() as u64
            })
            .into_iter(),
        );
        store.edit_in_tasks(rows.len() / length, kinds.len(), tasks.len(), |task, editor| {
            let mut rank = earlier + ranks[task];
            for row in tasks[task].chunks(length) {
                let [x, y, z, head] = row[0];
                let state = (head & (NONE >> 2)) as usize;
                let standing = match STATUSES[head as usize >> 30] {
                    Status::Free => {
                        Standing::Free { arrival: FROM_CARD | u64::from(row[TIME][2]) << RANK_BITS | rank }
                    }
                    Status::Timed => Standing::Timed { until: Moment::at(self.time_of(row[TIME])) },
                    Status::Spent => Standing::Spent { until: Moment::at(self.time_of(row[TIME])) },
                    Status::Gone => continue,
                };
                rank += u64::from(is_free(&row));
                // One that is on a wall must not come back a hair beyond it.
                let (([low, high], exact), point) = (walls[state], self.compiled.lattice.point([x, y, z]));
                let centre = [0, 1, 2].map(|axis| match [x, y, z][axis] {
                    place if place == low[axis] || place == high[axis] => {
                        point[axis].clamp(exact.low[axis], exact.high[axis])
                    }
                    _ => point[axis],
                });
                self.with_record(row, state, centre.into(), constants, |record| {
                    _ = editor.add(record, standing)
                });
            }
        });
    }

    fn with_record(
        &self,
        row: &[Quad],
        state: usize,
        centre: Vector,
        constants: &Constants,
        add: impl FnOnce(&Record),
    ) {
        let (rows, kind) = (&self.compiled.rows, &self.tables.kinds[state]);
        let value = |&quad: &Quad| constants.value_of(&self.tables.model, quad);
        let arguments: Frame = row[rows.arguments..][..kind.arity].iter().map(value).collect();
        let deadline = |&quad: &Quad| if quad[0] == NONE { f64::NAN } else { self.time_of(quad) };
        let deadlines: Vec<_> = row[rows.deadlines..][..kind.waits.len()].iter().map(deadline).collect();
        let rotation = |quad: usize| Rotation::from_array(row[quad].map(|bits| f32::from_bits(bits).into()));
        let body = Body {
            shape: Shape::POINT,
            centre,
            orientation: rows.orientation.map_or(Rotation::IDENTITY, rotation),
        };
        let origin = rows.origin.map_or(Origin::OWN, |quad| Origin {
            founder: Some(whole(row[quad][0], row[quad][1])).filter(|&founder| founder != NO_PARENT),
            image: [0, 1, 2].map(|axis| row[quad + 1][axis].cast_signed()),
        });
        let [a, b, c, d] = row[IDS];
        let record = Record::new(self.tables, state, &arguments, &body, whole(a, b), whole(c, d));
        add(&Record { shape: None, origin, deadlines: &deadlines, ..record });
    }
}

fn seed_of(arrival: u64) -> u32 {
    let bits = if (FROM_CARD..NEXT_ARRIVAL).contains(&arrival) {
        arrival >> RANK_BITS
    } else {
        Key(0).with(arrival).0
    };
    bits as u32 % (1 << SEED_BITS)
}

/// The numbers that a model names, by their 32 bits. An argument that has those bits comes back as the number itself,
/// so that `count(X where m == 0.1)` finds what was made as `X(0.1)`.
pub struct Constants(HashMap<u32, f64>);

impl Constants {
    pub fn new(model: &Model) -> Self {
        let mut formulas: Vec<&Expression> = Vec::new();
        formulas.extend(model.subsets.iter().flat_map(|subset| subset.expressions().chain(&subset.test)));
        each_process(model, |process| formulas.extend(process.expressions()));
        let written =
            formulas.into_iter().flat_map(Expression::operations).filter_map(|operation| match operation {
                Operation::Number(number) => Some(number),
                _ => None,
            });
        let summed = model
            .summaries
            .iter()
            .filter_map(|it| if let Summary::Count(column) = it { Some(column) } else { None });
        let counted =
            model.columns.iter().chain(summed).flat_map(|column| &column.terms).flat_map(|term| match term {
                Tally::State { arguments, .. } => &arguments[..],
                Tally::Offers { .. } => &[],
            });
        let mut numbers = HashMap::new();
        for number in
            counted.map(|value| value.number()).chain(written).filter(|number| (*number as f32).is_normal())
        {
            numbers.entry((number as f32).to_bits()).or_insert(number);
        }
        Self(numbers)
    }

    fn value_of(&self, model: &Model, [low, high, rate, radius]: Quad) -> Value {
        let number = |bits: u32| self.0.get(&bits).copied().unwrap_or(f32::from_bits(bits).into());
        if high == NONE {
            return Value::Number(number(low));
        }
        let id = whole(low, high);
        let private = Channel {
            id,
            rate: number(rate),
            radius: number(radius),
            between: Between::Centres,
            tether: f32::INFINITY,
        };
        Value::Channel(model.channels.get(id as usize).map_or(private, |declared| declared.channel))
    }
}
