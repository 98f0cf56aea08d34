//! What must hold in every frame of every model.

use std::collections::{HashMap, HashSet};

use bioscape_engine::{Entity, Life, Options, Simulation};
use bioscape_geometry::{Body, Shape, Space};
use bioscape_model::{Model, Semantics};
use rayon::prelude::*;

use crate::generate;
use crate::support::{MODES, advance, both_methods, compile, frame, options, try_start};

/// An entity's body, less a skin as thick as a share of its reach.
fn core_of(entity: &Entity, share: f64) -> Body {
    let whole = entity.shape.unwrap_or(Shape::POINT);
    let skin = share * whole.reach();
    let shape = match whole {
        Shape::Sphere { radius } => Shape::Sphere { radius: radius - skin },
        Shape::Capsule { radius, length } => Shape::Capsule { radius: radius - skin, length },
        Shape::Cuboid { half } => Shape::Cuboid { half: half - skin },
    };
    Body { shape, centre: entity.position, orientation: entity.orientation }
}

fn spaces(model: &Model) -> Vec<Space> {
    let state = |entity| model.states.iter().find(|state| state.entity == Some(entity)).unwrap();
    (0..model.entities.len())
        .map(|entity| Space::new(&state(entity).geometry.space, &model.periods))
        .collect()
}

/// Checks confinement, overlap and identity, pair by pair.
pub fn check_frame(simulation: &Simulation, context: &str) {
    check_rounded_frame(simulation, 0.0, context);
}

/// The same, if a body may sink into anything by a share of its reach.
pub fn check_rounded_frame(simulation: &Simulation, rounding: f64, context: &str) {
    let (model, entities) = (simulation.model(), frame(simulation));
    let body = |entity: &Entity| core_of(entity, rounding);
    let spaces = spaces(model);
    for entity in &entities {
        assert!(spaces[entity.entity].contains(&body(entity)), "{entity:?} is outside its space\n{context}");
        assert_eq!(model.periods.wrap(entity.position), entity.position, "{context}");
    }
    let bodies: Vec<_> = entities.iter().filter(|entity| entity.shape.is_some()).map(body).collect();
    for (index, a) in bodies.iter().enumerate() {
        let other = bodies[..index].iter().find(|b| a.overlaps(b, &model.periods));
        assert!(other.is_none(), "{a:?} overlaps {other:?}\n{context}");
    }
    let ids: HashSet<_> = entities.iter().map(|entity| entity.id).collect();
    assert_eq!(ids.len(), entities.len(), "an id is used twice\n{context}");
    if model.settings.semantics != Semantics::Parallel {
        let counted: u64 = simulation.counts()[..model.entities.len()].iter().sum();
        assert_eq!(counted, entities.len() as u64, "counts and frame differ\n{context}");
        assert!(entities.iter().all(|entity| !entity.timed), "{context}");
    }
}

/// Each id is born once and ends at most once, and those that are left are the ones counted.
fn check_lineage(simulation: &mut Simulation, lives: &mut HashMap<u64, Life>, context: &str) {
    for event in simulation.take_lineage() {
        let before = (event.kind == Life::End).then_some(Life::Birth);
        assert_eq!(lives.insert(event.id, event.kind), before, "{event:?}\n{context}");
        assert!(event.time <= simulation.time() * (1.0 + 1e-9), "{event:?}\n{context}");
    }
    let counted: u64 = simulation.counts()[..simulation.model().entities.len()].iter().sum();
    assert_eq!(lives.values().filter(|&&life| life == Life::Birth).count() as u64, counted, "{context}");
}

#[test]
fn nothing_overlaps_or_leaves_its_space_in_random_models() {
    check_random_models(generate::wild, 150);
}

#[test]
fn nothing_overlaps_or_leaves_its_space_in_random_living_models() {
    check_random_models(generate::wild_living, 100);
}

fn check_random_models(generator: fn(u64, &str, u32) -> String, usual: u64) {
    let seeds = generate::seeds(usual);
    let reached = seeds.clone().into_par_iter().filter(|&seed| {
        let text = generator(seed, MODES[seed as usize % MODES.len()], 1 + u32::from(seed % 7 == 0));
        let (model, context) = (compile(&text), format!("seed {seed}\n{text}"));
        let (options, mut lives) = (Options { lineage: true, ..options(0) }, HashMap::new());
        // A thin layer may have no room for what the model puts there, which is a clear error.
        let Ok(mut simulation) = try_start(&model, options, both_methods()[seed as usize / 5 % 2]) else {
            return false;
        };
        (0..model.settings.samples()).all(|sample| {
            let outcome = advance(&mut simulation, model.settings.sample_time(sample));
            check_frame(&simulation, &context);
            outcome.map(|()| check_lineage(&mut simulation, &mut lives, &context)).is_ok()
        })
    });
    assert!(reached.count() as f64 > 0.8 * seeds.count() as f64, "too few models ran to their end");
}

#[test]
fn parallel_leaves_no_redex_that_could_start() {
    for seed in generate::seeds(60) {
        let mut random = fastrand::Rng::with_seed(seed);
        let (radius, rate) = (0.3 + 6.0 * random.f64().powi(3), 10_f64.powi(random.i32(-9..2)));
        let (senders, receivers) = (random.u32(1..900), random.u32(1..900));
        let text = format!(
            "space s = box(0..12, 0..12, 0..12)  channel c @ {rate} within {radius}  set periodic x 0..12
            entity A() in s step 0.4 = mov.A() + !c.C()
            entity B() in s step 0.4 shape sphere(0.2) = mov.B() + ?c.B()
            entity C() in s = delay@5.A()
            run {senders} of A()  run {receivers} of B()  set until 0.25  set sample 0.125  {}",
            MODES[seed as usize % 2]
        );
        let mut simulation =
            try_start(&compile(&text), options(0), both_methods()[seed as usize / 2 % 2]).unwrap();
        advance(&mut simulation, 0.25).unwrap();
        let (periods, entities) = (simulation.model().periods, frame(&simulation));
        let free = |kind| entities.iter().filter(move |entity| entity.entity == kind && !entity.timed);
        assert_eq!(free(2).count(), 0, "a delay has not started\n{text}");
        for (a, b) in free(0).flat_map(|a| free(1).map(move |b| (a, b))) {
            assert!(periods.separation(a.position, b.position).length() > radius, "{a:?} {b:?}\n{text}");
        }
    }
}
