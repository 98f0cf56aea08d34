//! Trying a plan's arrangements until one has room.

use bioscape_configuration::nearby::{Ball, Room};
use bioscape_configuration::store::{Slot, Store};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Shape, Vector};
use bioscape_model::Anchor;

use super::anchor::anchors;
use super::arrange::{Birthplace, arrange, stayer};
use super::cage::Cage;
use super::overlaps::Occupant;
use super::piece::{Aim, Piece};
use super::plan::{Arrangement, Plan, Planner, Reactant};
use super::siblings::overlap_among;

/// How many arrangements are tried before a redex is stuck.
const ARRANGEMENTS: u32 = 16;
/// One search for neighbours serves all pieces within this many of their own reaches of the reactant.
const SHARED_SEARCH: f64 = 4.0;
/// A little to spare lets one ball serve every turn of an arrangement.
const TO_SPARE: f64 = 1.001;

/// All the room that a redex may give up or look at.
#[derive(Clone, Copy, Default)]
pub struct Footprint {
    /// For each reactant.
    balls: [Ball; 2],
    /// Whether other bodies can be in its way.
    pub needs_room: bool,
}

impl Footprint {
    #[inline]
    pub fn balls(&self) -> impl Iterator<Item = Ball> {
        self.balls.into_iter().filter(|ball| !ball.is_empty())
    }
}

/// The bodies that products must not overlap.
pub struct Obstacles<'a> {
    pub store: &'a Store,
    pub room: &'a Room,
    /// Those in the store that have given up their room.
    pub gone: &'a [Slot],
    /// Those that have taken room, and are not yet in the store.
    pub placed: &'a [Occupant],
}

/// Why a redex is stuck.
#[derive(Clone, Copy, Debug)]
pub struct Shortage {
    /// The reactant whose products had no room.
    pub reactant: usize,
    /// Whether they would have had none with any partner like this one.
    pub is_its_own: bool,
    /// Only room that is freed here can help.
    pub region: Ball,
}

impl Planner {
    /// Leaves the pieces in the first arrangement that has room.
    #[inline]
    pub fn place(&mut self, tables: &Tables, plan: &mut Plan, obstacles: &Obstacles) -> Result<(), Shortage> {
        if plan.stays {
            plan.reactants.iter().for_each(|reactant| self.leave_in_place(tables, reactant));
            return Ok(());
        }
        let mut region = Ball::default();
        let mut searched = Ball::default();
        let mut has_failed = [false; 2];
        let mut cage: Option<Cage> = None;
        for attempt in 0..ARRANGEMENTS {
            if cage.as_ref().is_some_and(|cage| cage.blocks(plan.key.with(attempt.into()).stream())) {
                debug_assert!({
                    self.lay_out(tables, plan, attempt);
                    self.blocked(tables, plan, obstacles, &mut Ball::default(), &mut searched).is_some()
                });
                continue;
            }
            let layout = self.lay_out(tables, plan, attempt);
            let blocked =
                layout.outside.or_else(|| self.blocked(tables, plan, obstacles, &mut region, &mut searched));
            let Some(reactant) = blocked else { return Ok(()) };
            has_failed[reactant] = true;
            if !layout.is_random {
                break;
            }
            if attempt == 0 && layout.outside.is_none() {
                cage = self.cage(tables, plan).inspect(|_| region.include(searched, &tables.periods));
            }
        }
        let reactant = usize::from(!has_failed[0]);
        let is_bystander = |other: &Reactant| {
            !tables.kinds[other.state].is_solid
                && self.pieces(other).iter().all(|piece| !tables.kinds[piece.state].is_solid)
        };
        let is_its_own = !has_failed[1 - reactant]
            && !plan.reactants[reactant].receives
            && plan.reactants.get(1 - reactant).is_some_and(is_bystander);
        Err(Shortage { reactant, is_its_own, region })
    }

    #[inline]
    fn leave_in_place(&mut self, tables: &Tables, reactant: &Reactant) {
        let pieces = &mut self.pieces[reactant.pieces.clone()];
        let heir = stayer(tables, tables.model.states[reactant.state].entity, pieces);
        for (index, piece) in pieces.iter_mut().enumerate() {
            piece.is_heir = heir == Some(index);
            piece.body = Body { shape: piece.body.shape, ..reactant.body };
        }
    }

    /// The neighbours that are at hand, if the plan is a plain division into two equal spheres, far from any wall.
    fn cage(&self, tables: &Tables, plan: &Plan) -> Option<Cage> {
        let [reactant] = &plan.reactants[..] else { return None };
        let [first, second] = self.pieces(reactant) else { return None };
        let Shape::Sphere { radius } = first.body.shape else { return None };
        let is_plain = |piece: &Piece| {
            let kind = &tables.kinds[piece.state];
            kind.is_solid && !kind.is_oriented && !piece.is_heir && piece.aim == Aim::Free && piece.count == 1
        };
        let is_halving = first.body.shape == second.body.shape && is_plain(first) && is_plain(second);
        let is_open = !tables.pushes && is_halving && self.bound(tables, reactant).is_some();
        let neighbours = self.neighbours.iter().map(|occupant| &occupant.body);
        is_open.then(|| Cage::new(&tables.periods, reactant.body.centre, radius, neighbours))
    }

    /// Arrangements ignore other bodies, so this is known before any redex is decided.
    #[inline]
    pub fn footprint(&mut self, tables: &Tables, store: &Store, plan: &mut Plan) -> Footprint {
        let mut footprint = Footprint { balls: Default::default(), needs_room: !plan.stays };
        if plan.stays {
            return footprint;
        }
        let divides = plan.reactants.iter().any(|reactant| self.solids(tables, reactant).nth(1).is_some());
        if !divides {
            let layout = self.lay_out(tables, plan, 0);
            self.include_layout(tables, plan, &mut footprint.balls);
            footprint.needs_room = layout.outside.is_some() || footprint.balls().next().is_some();
        }
        let varies = footprint.needs_room && plan.layout.is_none_or(|layout| layout.is_random);
        if varies {
            footprint.balls = self.around_all_arrangements(tables, plan);
        }
        for (ball, reactant) in footprint.balls.iter_mut().zip(&plan.reactants) {
            if varies || self.vacates(tables, reactant) {
                ball.include(Ball::around(&store.body(tables, reactant.party.slot)), &tables.periods);
            }
        }
        footprint
    }

    /// For each reactant, a ball around the room that its pieces need in any arrangement.
    fn around_all_arrangements(&mut self, tables: &Tables, plan: &mut Plan) -> [Ball; 2] {
        let bound = |index: usize| {
            plan.reactants.get(index).map_or(Some(Ball::default()), |it| self.bound(tables, it))
        };
        if let (Some(first), Some(second)) = (bound(0), bound(1)) {
            debug_assert!((0..ARRANGEMENTS).all(|attempt| {
                let is_laid_out = self.lay_out(tables, plan, attempt).outside.is_none();
                let holds = |(ball, reactant): (Ball, &Reactant)| {
                    self.solids(tables, reactant)
                        .all(|piece| ball.holds(&Ball::around(&piece.body), &tables.periods))
                };
                !is_laid_out || [first, second].into_iter().zip(&plan.reactants).all(holds)
            }));
            return [first, second];
        }
        let mut balls = [Ball::default(); 2];
        for attempt in 0..ARRANGEMENTS {
            let layout = self.lay_out(tables, plan, attempt);
            self.include_layout(tables, plan, &mut balls);
            if !layout.is_random {
                break;
            }
        }
        balls
    }

    #[inline]
    fn solids(&self, tables: &Tables, reactant: &Reactant) -> impl Iterator<Item = &Piece> + Clone {
        self.pieces(reactant).iter().filter(|piece| tables.kinds[piece.state].is_solid)
    }

    /// Whether a reactant gives up room, as its pieces lie now. To keep it with another footing is to take it anew.
    #[inline]
    pub fn vacates(&self, tables: &Tables, reactant: &Reactant) -> bool {
        let has_drag = tables.kinds[reactant.state].has_drag;
        let keeps_its_room =
            |piece: &Piece| reactant.holds_room_of(piece) && tables.kinds[piece.state].has_drag == has_drag;
        tables.kinds[reactant.state].is_solid && !self.pieces(reactant).iter().any(keeps_its_room)
    }

    #[inline]
    fn include_layout(&self, tables: &Tables, plan: &Plan, footprint: &mut [Ball; 2]) {
        for (ball, reactant) in footprint.iter_mut().zip(&plan.reactants) {
            let pieces = self.pieces(reactant).iter().filter(|piece| reactant.needs_room_for(piece));
            pieces.for_each(|piece| ball.include(Ball::around(&piece.body), &tables.periods));
        }
    }

    /// A ball around every arrangement of a reactant's bodies, if they have no places of their own and no wall is near.
    fn bound(&self, tables: &Tables, reactant: &Reactant) -> Option<Ball> {
        let radius = TO_SPARE * self.farthest(tables, reactant);
        let is_free_there = |piece: &Piece| {
            let centres = tables.kinds[piece.state].space.centres(Vector::splat(radius));
            piece.group.is_none() && centres.is_some_and(|centres| centres.contains(reactant.body.centre))
        };
        self.solids(tables, reactant)
            .all(is_free_there)
            .then_some(Ball { centre: reactant.body.centre, radius })
    }

    /// How far from a reactant's centre its bodies can reach, if nothing shifts them.
    fn farthest(&self, tables: &Tables, reactant: &Reactant) -> f64 {
        let (solids, pieces) = (self.solids(tables, reactant), self.pieces(reactant));
        let entity = tables.model.states[reactant.state].entity;
        match pieces {
            // Two that part have their centre of volume at the reactant's.
            [a, b] if solids.clone().count() == 2 && stayer(tables, entity, pieces).is_none() => {
                let (a, b) = (a.body.shape, b.body.shape);
                let share = b.volume() / (a.volume() + b.volume());
                let between = a.reach() + b.reach();
                (a.reach() + share * between).max(b.reach() + (1.0 - share) * between)
            }
            // They touch, so at worst they lie in a line.
            _ => {
                let reaches = solids.clone().map(|piece| piece.body.shape.reach());
                2.0 * reaches.clone().sum::<f64>() - reaches.reduce(f64::min).unwrap_or(0.0)
            }
        }
    }

    /// Gives each piece its place in one arrangement.
    #[inline]
    fn lay_out(&mut self, tables: &Tables, plan: &mut Plan, attempt: u32) -> Arrangement {
        if let Some(layout) = plan.layout.filter(|layout| layout.attempt == attempt) {
            return layout;
        }
        let mut stream = plan.key.with(attempt.into()).stream();
        self.anchors.resize(self.groups.len(), Vector::ZERO);
        let outside = plan.reactants.iter().position(|reactant| {
            let pieces = &mut self.pieces[reactant.pieces.clone()];
            let groups = &self.groups[reactant.groups.clone()];
            let found = &mut self.anchors[reactant.groups.clone()];
            if anchors(tables, groups, pieces, reactant.body.centre, &mut stream, found).is_none() {
                return true;
            }
            // An amount of a field is laid out apart, so that it has no say in who stays and who inherits.
            let is_gift = |piece: &Piece| tables.is_gift(piece.state);
            let gifts: u64 = pieces.iter().filter(|piece| is_gift(piece)).map(|piece| piece.count).sum();
            let is_alone = reactant.products - gifts == 1;
            !pieces.chunk_by_mut(|a, b| a.group == b.group && is_gift(a) == is_gift(b)).all(|pieces| {
                let group = pieces[0].group;
                let has_heir = (group.is_none() || is_alone) && !is_gift(&pieces[0]);
                if group.is_some_and(|group| matches!(groups[group].anchor, Anchor::In(_))) {
                    pieces[0].is_heir = has_heir;
                    return true;
                }
                let centre = group.map_or(reactant.body.centre, |group| found[group]);
                let site = Birthplace {
                    body: Body { centre, ..reactant.body },
                    entity: tables.model.states[reactant.state].entity,
                    orientation: tables.kinds[reactant.state]
                        .is_oriented
                        .then_some(reactant.body.orientation),
                    has_heir,
                    is_first_try: attempt == 0,
                    is_exact: false,
                    is_held: reactant.is_held,
                    sunk: match tables.pushes && group.is_none() {
                        true => tables.kinds[reactant.state].space.depth_of(&reactant.body),
                        false => 0.0,
                    },
                };
                arrange(tables, &site, pieces, &mut stream)
            })
        });
        *plan.layout.insert(Arrangement { attempt, outside, is_random: stream.is_used() })
    }

    /// The first reactant with a piece that overlaps something. `searched` is the ball whose bodies are at hand.
    #[inline]
    fn blocked(
        &mut self,
        tables: &Tables,
        plan: &Plan,
        obstacles: &Obstacles,
        region: &mut Ball,
        searched: &mut Ball,
    ) -> Option<usize> {
        let periods = &tables.periods;
        let mut needing_room = None;
        if !obstacles.store.has_obstacles(tables) {
            return None;
        }
        for (index, reactant) in plan.reactants.iter().enumerate() {
            for piece in
                self.pieces[reactant.pieces.clone()].iter().filter(|piece| reactant.needs_room_for(piece))
            {
                let ball = Ball::around(&piece.body);
                region.include(ball, periods);
                needing_room = Some(index);
                if !searched.holds(&ball, periods) {
                    let radius = TO_SPARE
                        * (periods.separation(reactant.body.centre, ball.centre).length() + ball.radius);
                    let is_near = radius <= SHARED_SEARCH * ball.radius;
                    *searched = if is_near { Ball { centre: reactant.body.centre, radius } } else { ball };
                    let is_reactant =
                        |slot: &Slot| plan.reactants.iter().any(|reactant| reactant.party.slot == *slot);
                    let near = obstacles.room.near(obstacles.store, *searched, &mut self.hits);
                    let others = near.filter(|slot| !is_reactant(slot) && !obstacles.gone.contains(slot));
                    self.neighbours.clear();
                    let bodies = others.map(|slot| Occupant::of(tables, obstacles.store, slot));
                    self.neighbours
                        .extend(bodies.filter(|it| searched.meets(&Ball::around(&it.body), periods)));
                    self.neighbours.extend_from_slice(obstacles.placed);
                }
                if let Some(blocker) =
                    self.neighbours.iter().position(|it| it.refuses(tables, obstacles.store, reactant, piece))
                {
                    // It is the likeliest to block the next arrangement too.
                    self.neighbours.swap(blocker / 4, blocker);
                    return Some(index);
                }
            }
        }
        needing_room.filter(|_| {
            overlap_among(tables, &self.pieces)
                && (!tables.pushes || self.clash(tables, obstacles.store, plan))
        })
    }
}
