//! The paper's ⋓, for spheres in a box.

use bioscape_geometry::{Bounds, Vector};
use bioscape_model::Anchor;
use fastrand::Rng;

use super::{Agent, Reference, bounds};

const ARRANGEMENTS: usize = 16;
/// Touching is not overlap, whatever the rounding.
const TOUCHING: f64 = 1.0 - 1e-9;

impl Reference<'_> {
    /// Puts each agent uniformly where it fits, the large before the small.
    pub(super) fn populate(&mut self, mut agents: Vec<Agent>) {
        agents.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        for mut agent in agents {
            agent.axis = agent.axis.or(Some(self.direction()));
            loop {
                agent.centre = self.space.low + self.space.size() * uniform_in_cube(&mut self.random);
                if self.settled(&agent) == agent.centre && self.is_clear(&agent, &[]) {
                    break self.agents.push(agent);
                }
            }
        }
    }

    /// Lays out the products of each reactant at its place. One seed always gives the same arrangements.
    pub(super) fn place(
        &mut self,
        continuations: &[(Agent, Vec<Agent>)],
        seed: Option<u64>,
    ) -> Option<Vec<Agent>> {
        let mut random = Rng::with_seed(seed.unwrap_or_else(|| self.random.u64(..)));
        let reactants: Vec<_> = continuations.iter().map(|(reactant, _)| reactant.id).collect();
        (0..ARRANGEMENTS).find_map(|_| {
            let mut all = Vec::new();
            for (reactant, products) in continuations {
                let (mut located, mut rest): (Vec<_>, Vec<_>) =
                    products.iter().cloned().partition(|product| product.place.is_some());
                self.pass_on(
                    reactant,
                    if products.len() == 1 && rest.is_empty() { &mut located } else { &mut rest },
                );
                all.extend(self.arrange(reactant, rest, &mut random));
                all.extend(located.into_iter().map(|product| self.locate(reactant, product, &mut random)));
            }
            all.iter_mut().for_each(|product| product.axis = product.axis.or(Some(direction(&mut random))));
            let apart = (0..all.len()).all(|last| all[..last].iter().all(|a| !self.overlap(a, &all[last])));
            (apart && all.iter().all(|product| self.is_clear(product, &reactants))).then_some(all)
        })
    }

    /// An only product, or else the only one of the reactant's kind, keeps its id and its axis. Its waits run on if it
    /// is back at the same choice.
    fn pass_on(&self, reactant: &Agent, products: &mut [Agent]) {
        let is_alone = products.len() == 1;
        let mut heirs = products
            .iter_mut()
            .filter(|product| is_alone || product.entity(self.model) == reactant.entity(self.model));
        let (Some(heir), None) = (heirs.next(), heirs.next()) else { return };
        heir.id = reactant.id;
        if heir.place.is_none() {
            self.hand_on_axis(reactant, heir);
        }
        if heir.state == reactant.state {
            heir.deadlines.clone_from(&reactant.deadlines);
        }
    }

    fn hand_on_axis(&self, reactant: &Agent, product: &mut Agent) {
        let geometry = &self.model.states[reactant.state].geometry;
        if geometry.swim.is_some() || geometry.spin.is_some() {
            product.axis = product.axis.or(reactant.axis);
        }
    }

    /// Puts a product uniformly in the part of its ball or its box that its space holds.
    fn locate(&self, reactant: &Agent, mut product: Agent, random: &mut Rng) -> Agent {
        // One that is `in` a region starts anew there.
        if let Some(Anchor::Within(_)) = product.place {
            self.hand_on_axis(reactant, &mut product);
        }
        loop {
            let centre = match product.place.unwrap() {
                Anchor::Within(radius) => reactant.centre + radius * random.f64().cbrt() * direction(random),
                Anchor::In(region) => {
                    let Bounds { low, high } = bounds(&self.model.regions[region]);
                    low + product.radius + (high - low - 2.0 * product.radius) * uniform_in_cube(random)
                }
                other => panic!("{other:?} is not known here"),
            };
            product.centre = self.model.periods.wrap(centre);
            if self.settled(&product) == product.centre {
                return product;
            }
        }
    }

    fn arrange(&self, reactant: &Agent, mut products: Vec<Agent>, random: &mut Rng) -> Vec<Agent> {
        let site = reactant.centre;
        let is_own =
            |agent: &Agent| self.model.states[agent.state].entity == self.model.states[reactant.state].entity;
        let one_stays = products.iter().filter(|product| is_own(product)).count() == 1;
        for product in &mut products {
            product.centre = site;
            product.centre = self.settled(product);
        }
        let mut bodies: Vec<_> = products.iter_mut().filter(|product| product.radius > 0.0).collect();
        bodies.sort_by_key(|body| !is_own(body));
        assert!(bodies.len() <= 2);
        if let [a, b] = &mut bodies[..] {
            let between = (a.radius + b.radius) * direction(random);
            if one_stays && is_own(a) {
                b.centre = a.centre + between;
                b.centre = self.settled(b);
            } else {
                let share = b.radius.powi(3) / (a.radius.powi(3) + b.radius.powi(3));
                self.settle_pair(a, b, site - share * between, between);
            }
        }
        products
    }

    /// Siblings that a wall would push into each other are pushed as one.
    fn settle_pair(&self, a: &mut Agent, b: &mut Agent, mut first: Vector, between: Vector) {
        for _ in 0..4 {
            (a.centre, b.centre) = (first, first + between);
            (a.centre, b.centre) = (self.settled(a), self.settled(b));
            if !self.overlap(a, b) {
                return;
            }
            let pushes = [a.centre - first, b.centre - first - between];
            first += pushes[usize::from(pushes[1].length() > pushes[0].length())];
        }
    }

    /// The nearest place in the space. If any axis is periodic, all are.
    pub(super) fn settled(&self, agent: &Agent) -> Vector {
        match self.model.periods.any() {
            true => self.model.periods.wrap(agent.centre),
            false => agent.centre.clamp(self.space.low + agent.radius, self.space.high - agent.radius),
        }
    }

    fn is_clear(&self, agent: &Agent, except: &[u64]) -> bool {
        let mut others = self.agents.iter().filter(|other| !except.contains(&other.id));
        others.all(|other| !other.holds_room() || !self.overlap(agent, other))
    }

    fn overlap(&self, a: &Agent, b: &Agent) -> bool {
        a.radius > 0.0 && b.radius > 0.0 && self.distance(a, b) < TOUCHING * (a.radius + b.radius)
    }

    pub(super) fn distance(&self, a: &Agent, b: &Agent) -> f64 {
        self.model.periods.separation(a.centre, b.centre).length()
    }

    pub(super) fn direction(&mut self) -> Vector {
        direction(&mut self.random)
    }
}

fn uniform_in_cube(random: &mut Rng) -> Vector {
    Vector::new(random.f64(), random.f64(), random.f64())
}

fn direction(random: &mut Rng) -> Vector {
    loop {
        let point = 2.0 * uniform_in_cube(random) - 1.0;
        if (1e-3..1.0).contains(&point.length()) {
            return point.normalize();
        }
    }
}
