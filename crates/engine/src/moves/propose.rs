//! NR.Move: where an entity would go, given only its walls.

use bioscape_configuration::bonds::Bonds;
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::readings::Readings;
use bioscape_configuration::store::{
    Block, Column, Extras, Frame, Image, Lanes, Slot, Store, page_and_lane, set_lane, wraps,
};
use bioscape_configuration::tables::{Kind, Tables, Walk, Walls};
use bioscape_flow::Stream;
use bioscape_geometry::{Body, Bounds, Rotation, Vector};
use bioscape_machine::{LANES, lanes, lanes_in_parts, vectorised};
use bioscape_model::{Framed, StateIndex};
use fearless_simd::{f64x8, prelude::*};

use super::direction::{Spread, axes, direction, random_step, stride, words};
use super::streamline::{self, Carried};
use super::swim::{AXIAL, spun, swum};
use crate::place::sinks_no_deeper;

/// Draws the proposals of one move phase.
#[derive(Clone, Copy)]
pub struct Proposer<'a> {
    tables: &'a Tables,
    direction: Key,
    turn: Key,
    spin: Key,
    motion: Motion,
}

/// What a phase proposes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    /// A step, with its turn, its drift and its swim.
    Walk,
    /// A spin on the spot.
    Spin,
}

/// What one entity would do.
pub struct Proposal {
    /// None if a wall refuses it.
    pub body: Option<Body>,
    pub walk: Walk,
    /// How often it would wrap.
    pub wraps: Image,
    /// Where a flow would take it, if not to a place.
    pub way: Option<Carried>,
}

/// The movers of a page.
pub struct Movers<'a> {
    pub state: StateIndex,
    pub mask: u64,
    pub ids: &'a [u64; LANES],
    pub centres: &'a Block,
    pub extras: &'a Extras,
    pub readings: &'a Readings,
    pub bonds: &'a Bonds,
}

/// What came of a page's proposals.
#[derive(Default)]
pub struct Proposed {
    /// The lanes that no wall refused.
    pub mask: u64,
    /// No move is longer.
    pub longest: f64,
    /// The lanes whose moves walls should reflect.
    pub reflectable: u64,
    /// The lanes that would wrap, each with where to and how often.
    pub wrapping: Vec<(usize, Vector, Image)>,
    /// The lanes that a flow takes out of the run, and those that it takes too far to follow.
    pub leaving: u64,
    pub endless: u64,
}

impl<'a> Movers<'a> {
    #[inline]
    pub fn of(store: &'a Store, lanes: Lanes) -> Self {
        let page = lanes.page();
        Self {
            state: store.headers[page].state,
            mask: lanes.mask,
            ids: &store.ids[page],
            centres: &store.centres[page],
            extras: &store.extras[page],
            readings: &store.readings,
            bonds: &store.bonds,
        }
    }

    #[inline]
    fn body(&self, kind: &Kind, lane: usize) -> Body {
        Body {
            shape: kind.shape.unwrap_or_else(|| self.extras.shapes.get(lane)),
            centre: self.centres.get(lane),
            orientation: if kind.is_oriented { self.extras.orientations[lane] } else { Rotation::IDENTITY },
        }
    }
}

impl<'a> Proposer<'a> {
    pub fn new(tables: &'a Tables, round: Key, motion: Motion) -> Self {
        let [direction, turn, spin] =
            [Purpose::Direction, Purpose::Turn, Purpose::Spin].map(|it| round.to(it));
        Self { tables, direction, turn, spin, motion }
    }

    #[inline]
    pub fn one(&self, store: &Store, slot: Slot) -> Proposal {
        let (page, lane) = page_and_lane(slot);
        self.lane(&Movers::of(store, Lanes { page: page as u32, mask: 1 << lane }), lane)
    }

    #[inline]
    fn lane(&self, movers: &Movers, lane: usize) -> Proposal {
        let kind = &self.tables.kinds[movers.state];
        let (body, id) = (movers.body(kind, lane), movers.ids[lane]);
        let walk = kind.walk.unwrap_or_else(|| {
            let frame: Frame = movers.extras.frame(lane).collect();
            let sensing = movers.readings.for_entity(id, body.centre);
            let sensing = movers.extras.sensing(sensing, movers.state, lane, movers.bonds);
            let scope = Framed { frame: &frame, outer: &sensing };
            // Its numbers have been checked, unless a checkpoint was forged.
            self.tables.walk(movers.state, &body.shape, &scope).unwrap_or(Walk::STILL)
        });
        if self.motion == Motion::Spin {
            let turned = Body { orientation: spun(&walk, body.orientation, self.spin.with(id)), ..body };
            let fits = body.shape.is_sphere() || kind.space.contains(&turned);
            return Proposal { body: fits.then_some(turned), walk: Walk::STILL, wraps: [0; 3], way: None };
        }
        match self.tables.model.states[movers.state].geometry.carried_by {
            Some(flow) => self.carried(movers.readings.flows.stream(flow), kind, walk, body, id),
            None => self.walked(kind, walk, body, id),
        }
    }

    /// The flow takes it first, and with that any diffusion. The rest of its move starts where that ends.
    fn carried(&self, stream: &Stream, kind: &Kind, walk: Walk, body: Body, id: u64) -> Proposal {
        let (periods, tick) = (&self.tables.periods, self.tables.model.settings.tick.unwrap_or(0.0));
        let way = streamline::follow(stream, &kind.space, &walk, body, tick, self.direction.with(id));
        let Carried::To(centre) = way else {
            return Proposal { body: None, walk: Walk::STILL, wraps: [0; 3], way: Some(way) };
        };
        let drifted = Body { centre: periods.wrap(centre), ..body };
        let step = if walk.walls == Walls::Reflect { 0.0 } else { walk.step };
        let rest = self.walked(kind, Walk { step, ..walk }, drifted, id);
        let (end, earlier) = (rest.body.unwrap_or(drifted), wraps(periods, centre, drifted.centre));
        let longest = periods.separation(body.centre, end.centre).length() * (1.0 + 1e-6);
        let wraps = [0, 1, 2].map(|axis| earlier[axis].saturating_add(rest.wraps[axis]));
        Proposal { body: Some(end), walk: Walk { longest, ..walk }, wraps, way: None }
    }

    #[inline]
    fn walked(&self, kind: &Kind, walk: Walk, body: Body, id: u64) -> Proposal {
        let step = random_step(walk.freedom, walk.step, self.direction.with(id));
        let mut moved = self.against_walls(kind, &walk, body, step, id);
        if self.tables.pushes && moved.is_none() {
            // One that was pushed into a wall can still move along it, or out.
            let along = Body { centre: self.tables.periods.wrap(body.centre + step + walk.drift), ..body };
            moved = sinks_no_deeper(&kind.space, &along, kind.space.depth_of(&body)).then_some(along);
        }
        let mut unwrapped = body.centre + step + walk.drift;
        if walk.swim != 0.0 {
            // A step that a wall refuses does not stop the swim.
            if moved.is_none() {
                unwrapped = body.centre;
            }
            let from = moved.unwrap_or(body);
            let free = Vector::from_array(walk.freedom.axes.map(f64::from));
            let swim = walk.swim * (from.orientation * Vector::Z) * free;
            moved = swum(self.tables, kind, from, swim).or(moved);
            unwrapped += swim;
        }
        let periods = &self.tables.periods;
        let wrapped = moved.filter(|moved| periods.any() && moved.centre != unwrapped);
        let wraps = wrapped.map_or([0; 3], |wrapped| wraps(periods, unwrapped, wrapped.centre));
        Proposal { body: moved, walk, wraps, way: None }
    }

    /// The body after a step, with its drift and its turn.
    #[inline]
    fn against_walls(&self, kind: &Kind, walk: &Walk, body: Body, step: Vector, id: u64) -> Option<Body> {
        if !kind.is_oriented || walk.turn == 0.0 {
            return self.translated(kind, walk, body, step);
        }
        let mut stream = self.turn.with(id).stream();
        let turns_first = stream.uniform() < 0.5;
        let shape = if body.shape.is_sphere() { AXIAL } else { body.shape };
        let orientation = walk.freedom.turn(&shape, body.orientation, walk.turn, &mut stream.source());
        let turned_if_it_fits = |body: Body| {
            Some(Body { orientation, ..body }).filter(|turned| kind.space.contains(turned)).unwrap_or(body)
        };
        // A coin orders the two, so that a move and its reverse are equally likely.
        match walk.walls {
            Walls::Refuse => self.translated(kind, walk, Body { orientation, ..body }, step),
            _ if turns_first => self.translated(kind, walk, turned_if_it_fits(body), step),
            _ => self.translated(kind, walk, body, step).map(turned_if_it_fits),
        }
    }

    #[inline]
    fn translated(&self, kind: &Kind, walk: &Walk, body: Body, step: Vector) -> Option<Body> {
        let at = |centre: Vector| Body { centre: self.tables.periods.wrap(centre), ..body };
        let if_inside = |body: Body| {
            kind.centres
                .map_or_else(|| kind.space.contains(&body), |centres| centres.contains(body.centre))
                .then_some(body)
        };
        let straight = body.centre + (step + walk.drift);
        match (walk.walls, kind.centres) {
            (Walls::Refuse, _) => if_inside(at(straight)),
            (Walls::Reflect, Some(centres)) => Some(at(centres.fold(straight))),
            (Walls::Reflect, None) => kind.space.reflect(&body, step + walk.drift).map(at),
            (Walls::ReflectDrift, Some(centres)) if centres.contains(straight) => Some(at(straight)),
            (Walls::ReflectDrift, _) => {
                let drifted = kind.space.reflect(&body, walk.drift)?;
                if_inside(at(drifted + step)).or(Some(at(drifted)))
            }
        }
    }

    /// Does [`one`](Self::one) for a page, with the same bits.
    pub fn page(&self, movers: &Movers, centres: &mut Block, orientations: &mut Vec<Rotation>) -> Proposed {
        let (kind, tuning) = (&self.tables.kinds[movers.state], &self.tables.tuning);
        let mut proposed = Proposed { mask: movers.mask, ..Proposed::default() };
        let mut left = movers.mask;
        if let (Some(walk), Some(walls)) = (&kind.walk, &kind.centres)
            && !kind.is_oriented
            && movers.mask.count_ones() >= tuning.whole_page
        {
            left &= !vectorised!(tuning.level, simd => self.step_page(simd, walk, walls, movers, centres));
            proposed.note(walk, movers.mask);
            if walk.walls == Walls::Refuse && !self.tables.periods.any() && !self.tables.pushes {
                proposed.mask &= !left;
                return proposed;
            }
        } else if let (Some(walk), Some(clearing)) = (&kind.walk, &kind.clearing)
            && !kind.is_oriented
            && movers.mask.count_ones() >= tuning.whole_page
            && let Some(ends) = walk.straight_within(clearing, &self.tables.periods)
        {
            left &= !vectorised!(tuning.level, simd => self.step_page(simd, walk, &ends, movers, centres));
            proposed.note(walk, movers.mask);
        }
        for lane in lanes(left) {
            let proposal = self.lane(movers, lane);
            proposed.take_in(lane, &proposal);
            let Some(body) = proposal.body else { continue };
            centres.set(lane, body.centre);
            if kind.is_oriented {
                set_lane(orientations, lane, body.orientation);
            }
        }
        proposed
    }

    /// Moves every lane in a straight line, and returns those that meet no wall and no periodic edge.
    #[inline(always)]
    fn step_page<S: Simd>(
        &self,
        simd: S,
        walk: &Walk,
        walls: &Bounds,
        movers: &Movers,
        to: &mut Block,
    ) -> u64 {
        // Short loops, each of one width, keep the most lanes in flight.
        let mut keys = [Key(0); LANES];
        for (key, &id) in keys.iter_mut().zip(movers.ids) {
            *key = self.direction.with(id);
        }
        let (mut lows, mut highs) = ([0; LANES], [0; LANES]);
        for lane in 0..LANES {
            [lows[lane], highs[lane]] = words(keys[lane]);
        }
        let spread = Spread::in_dimensions(walk.freedom.dimensions());
        let mut rough = [[0.0; LANES]; 3];
        for lane in 0..LANES {
            [rough[0][lane], rough[1][lane], rough[2][lane]] = direction([lows[lane], highs[lane]], spread);
        }
        let [a, b, c] = axes(walk.freedom);
        let Ok([to_a, to_b, to_c]) = to.0.get_disjoint_mut([a, b, c]) else { return 0 };
        let from = &movers.centres.0;
        let drift = [walk.drift[a], walk.drift[b], walk.drift[c]];
        advance([&from[a], &from[b], &from[c]], &rough, walk.step, drift, to_a, to_b, to_c);

        let mut clear = u64::MAX;
        for (axis, period) in self.tables.periods.0.into_iter().enumerate() {
            let (low, high) = period.unwrap_or((f64::NEG_INFINITY, f64::INFINITY));
            clear &=
                between(simd, &to.0[axis], low.max(walls.low[axis]), high.next_down().min(walls.high[axis]));
        }
        clear
    }
}

impl Proposed {
    /// Takes in that of a lane which is in its mask.
    #[inline]
    pub fn take_in(&mut self, lane: usize, Proposal { body, walk, wraps, way }: &Proposal) {
        self.note(walk, 1 << lane);
        self.leaving |= u64::from(matches!(way, Some(Carried::Out))) << lane;
        self.endless |= u64::from(matches!(way, Some(Carried::Endless))) << lane;
        match body {
            Some(body) if *wraps != [0; 3] => self.wrapping.push((lane, body.centre, *wraps)),
            Some(_) => {}
            None => self.mask &= !(1 << lane),
        }
    }

    #[inline]
    fn note(&mut self, walk: &Walk, mask: u64) {
        self.longest = self.longest.max(walk.longest);
        if walk.walls != Walls::Refuse {
            self.reflectable |= mask;
        }
    }
}

/// The outputs are arguments of their own, which tells the compiler that they do not overlap.
#[inline(always)]
fn advance(
    from: [&Column; 3],
    rough: &[[f32; LANES]; 3],
    step: f64,
    drift: [f64; 3],
    first: &mut Column,
    second: &mut Column,
    third: &mut Column,
) {
    for lane in 0..LANES {
        let stride = stride([rough[0][lane], rough[1][lane], rough[2][lane]], step);
        first[lane] = from[0][lane] + (stride[0] + drift[0]);
        second[lane] = from[1][lane] + (stride[1] + drift[1]);
        third[lane] = from[2][lane] + (stride[2] + drift[2]);
    }
}

/// The lanes whose number is from `low` to `high`.
#[inline(always)]
fn between<S: Simd>(simd: S, numbers: &Column, low: f64, high: f64) -> u64 {
    lanes_in_parts(
        8,
        #[inline(always)]
        |first| {
            let numbers = f64x8::from_slice(simd, &numbers[first..][..8]);
            (numbers.simd_ge(low) & numbers.simd_le(high)).to_bitmask()
        },
    )
}
