//! The rules as the manual states them, with no regard for speed: every redex is listed and draws its own clock.
//!
//! It shares only the checked model and its unfolding with the engine. It knows spheres and shapeless entities in
//! one box, at most two bodies at one place of a continuation, and events only with a tick.

mod living;
mod moves;
mod place;
mod race;
mod senses;

use bioscape_geometry::{Bounds, Region, Vector};
use bioscape_model::{
    Anchor, Branch, Effect, EntityIndex, Heading, Model, Process, Reduct, Semantics, Span, StateIndex,
    Trigger, Unfolding, Value,
};
use fastrand::Rng;

use senses::Seen;

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Free,
    /// A product, until a time.
    Timed(f64),
    /// A reactant whose products are timed, until that time.
    Spent(f64),
    Gone,
}

#[derive(Clone)]
struct Agent {
    id: u64,
    /// The id of the reactant that made it.
    maker: u64,
    state: StateIndex,
    frame: Vec<Value>,
    centre: Vector,
    radius: f64,
    /// Its own z. A product has none yet, unless it is `along` something.
    axis: Option<Vector>,
    /// Where a product is to go, if not with the rest.
    place: Option<Anchor>,
    status: Status,
    /// When it became free.
    since: f64,
    /// Whether it has yet to race.
    is_new: bool,
    /// The branch of each of its stuck delays, and the duration at a rate of 1.
    kept: Vec<(usize, f64)>,
    /// The branch and the end of each of its waits that is running.
    deadlines: Vec<(usize, f64)>,
}

pub struct Reference<'a> {
    model: &'a Model,
    space: Bounds,
    random: Rng,
    agents: Vec<Agent>,
    seen: Seen,
    /// For each action, whether its condition held when it was last looked at.
    held: Vec<bool>,
    /// Whether a step has begun, and no redex of rate `inf` has been looked for since.
    has_moved: bool,
    ids: u64,
    channels: u64,
    now: f64,
    pub reactions: u64,
    pub refused_moves: u64,
}

impl<'a> Reference<'a> {
    /// Runs a model to its end.
    pub fn run(model: &'a Model, seed: u64) -> Self {
        let mut run = Self {
            model,
            space: bounds(&model.states[0].geometry.space),
            random: Rng::with_seed(seed),
            agents: Vec::new(),
            seen: Seen::default(),
            held: vec![false; model.actions.len()],
            has_moved: false,
            ids: 0,
            channels: model.channels.len() as u64,
            now: 0.0,
            reactions: 0,
            refused_moves: 0,
        };
        let processes = model.actions.iter().filter_map(|action| match &action.effect {
            Effect::Run(process) if action.trigger == Trigger::Start => Some(process),
            _ => None,
        });
        let initial = processes.flat_map(|process| run.unfold(process, None, &[], 0.0)).collect();
        run.populate(initial);
        run.act();
        run.settle();
        match model.settings.tick {
            Some(tick) => (0..(model.settings.until / tick).round() as u32).for_each(|_| run.tick(tick)),
            None => while run.now < model.settings.until && run.step() {},
        }
        run
    }

    /// How many instances of each entity there are. A timed configuration counts as its reactants.
    pub fn counts(&self) -> Vec<u64> {
        let seen = self.look(self.now);
        let senses = seen.by(self.model, None);
        self.model.columns.iter().map(|column| senses.count(column) as u64).collect()
    }

    /// The centres in a frame, which shows a timed configuration as its products.
    pub fn centres(&self) -> Vec<Vector> {
        self.agents.iter().filter(|agent| agent.holds_room()).map(|agent| agent.centre).collect()
    }

    fn tick(&mut self, tick: f64) {
        let (start, end) = (self.now, self.now + tick);
        self.read_senses(start + tick / 2.0);
        self.move_new();
        self.read_senses(start + tick / 2.0);
        match self.model.settings.semantics {
            Semantics::Parallel => {
                self.start(f64::INFINITY);
                while self.release(end) {
                    self.move_new();
                    self.start(f64::INFINITY);
                }
            }
            Semantics::Race => {
                self.start(end);
                while self.release(end) {
                    self.start(end);
                }
            }
            Semantics::Sequential => while self.event(end) {},
        }
        self.change(start, tick);
        self.reach(end);
        if self.varies() {
            self.settle();
        }
        if self.act() {
            self.settle();
        }
    }

    /// PR.Conf, or SR.Str after a move. Some delay must always be pending, so that time never stands still.
    fn step(&mut self) -> bool {
        self.reach(self.now);
        self.move_new();
        self.has_moved = true;
        if self.model.settings.semantics == Semantics::Sequential {
            let has_fired = self.event(self.model.settings.until);
            // Waits that end together are one step.
            while has_fired && self.event(self.now) {}
            return has_fired;
        }
        self.start(f64::INFINITY);
        let ends = self.agents.iter().filter_map(|agent| match agent.status {
            Status::Spent(end) => Some(end),
            _ => None,
        });
        self.now = ends.fold(f64::INFINITY, f64::min);
        self.now <= self.model.settings.until && self.release(self.now)
    }

    /// Moves the clock. Everyone starts afresh from there.
    fn reach(&mut self, time: f64) {
        self.now = time;
        self.agents.retain(|agent| agent.status != Status::Gone);
        self.agents.iter_mut().for_each(|agent| (agent.is_new, agent.since) = (true, time));
    }

    /// Fires the redexes of rate `inf` that a change from outside a race has enabled.
    fn settle(&mut self) {
        self.read_senses(self.now);
        self.fire_instants();
    }

    /// The enabled branches of a free agent.
    fn branches(&self, index: usize) -> impl Iterator<Item = (usize, &'a Branch)> {
        let (agent, model) = (&self.agents[index], self.model);
        model.states[agent.state].branches.iter().enumerate().filter(|(_, branch)| {
            agent.status == Status::Free
                && branch.guard.as_ref().is_none_or(|guard| guard.holds(&self.scope(agent)))
        })
    }

    /// The agents that a process makes at a time, which have yet to be placed.
    fn unfold(
        &mut self,
        process: &Process,
        reactant: Option<&Agent>,
        message: &[Value],
        time: f64,
    ) -> Vec<Agent> {
        let mut reduct = Reduct::default();
        let unfolding =
            Unfolding { process, span: Span::default(), first_channel: self.channels, most: u64::MAX };
        let frame = reactant.iter().flat_map(|reactant| &reactant.frame).chain(message).copied();
        let chance = self.random.u64(..);
        let mut world = self.seen.by(self.model, reactant).at(time).with_chance(chance);
        reduct.unfold(self.model, unfolding, frame, &mut world).unwrap();
        self.channels += reduct.fresh;
        let copies = reduct.products.iter().flat_map(|product| (0..product.count).map(move |_| product));
        let agents = copies.map(|product| {
            let (frame, form) = (reduct.arguments(product), &self.model.states[product.state].geometry.form);
            self.ids += 1;
            Agent {
                id: self.ids,
                maker: reactant.map_or(0, |reactant| reactant.id),
                state: product.state,
                frame: frame.to_vec(),
                centre: Vector::ZERO,
                radius: form.as_ref().map_or(0.0, |form| form.shape(frame).unwrap().reach()),
                axis: product.heading.map(|heading| match heading {
                    Heading::Toward(direction) => direction,
                    Heading::Random => self.direction(),
                }),
                place: product.group.map(|group| reduct.groups[group].anchor),
                status: Status::Free,
                since: time,
                is_new: true,
                kept: Vec::new(),
                deadlines: Vec::new(),
            }
        });
        agents.collect()
    }
}

impl Agent {
    fn entity(&self, model: &Model) -> EntityIndex {
        model.states[self.state].entity.unwrap()
    }

    /// Those of its entity, as far as its state has kept them.
    fn arguments(&self, model: &Model) -> Vec<Value> {
        let kept = |index: &Option<usize>| index.map_or(Value::Number(f64::NAN), |index| self.frame[index]);
        model.states[self.state].arguments.iter().map(kept).collect()
    }

    fn is_counted(&self) -> bool {
        matches!(self.status, Status::Free | Status::Spent(_))
    }

    fn holds_room(&self) -> bool {
        matches!(self.status, Status::Free | Status::Timed(_))
    }
}

fn bounds(region: &Region) -> Bounds {
    let Region::Box(bounds) = region else { panic!("only boxes are known here") };
    *bounds
}

fn exponential(random: &mut Rng) -> f64 {
    -(1.0 - random.f64()).ln()
}
