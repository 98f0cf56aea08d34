//! One seed gives one result on a card, however small its tables are and wherever it is stored.

use std::sync::Arc;

use bioscape_engine::{Entity, Simulation, Statistics};
use bioscape_gpu::{Card, Tuning};
use bioscape_model::Model;

use super::{ADAPTER, BOTH, try_start};
use crate::invariants::check_frame;
use crate::support::{advance, compile, frame, options};

/// It has births and deaths, bodies and points, private channels, waits, instants and events.
fn model(mode: &str) -> Arc<Model> {
    compile(&format!(
        "space s = box(0..14, 0..14, 0..8)  set periodic x 0..14  channel c @ 2 within 1.5  channel now @ inf within 0.6
        entity Cell(n) in s step 0.3 shape sphere(0.5) =
            (new off @ 3).(mov.Cell(n) + delay@1.5.(Cell(n + 1) | Cell(0)) + !c(off).?off.(Cell(n) | 2 of Dust()))
        entity Drug() in s diffusion 1 = mov.Drug() + ?c(off).!off.Drug() + ?now
        entity Dust() in s step 0.5 = mov.Dust() + wait 0.3 + !now
        run (250 of Cell(0) | 300 of Drug())  after 0.5 run 200 of Drug()  set until 1  set sample 0.25  {mode}"
    ))
}

fn stored_and_restored(simulation: &Simulation) -> Simulation {
    let stored = postcard::to_allocvec(&simulation.snapshot()).unwrap();
    let snapshot = postcard::from_bytes(&stored).unwrap();
    Simulation::restore(simulation.model().clone(), snapshot, options(0).limits).unwrap()
}

fn finish(mut simulation: Simulation) -> (Vec<Entity>, Statistics) {
    advance(&mut simulation, 1.0).unwrap();
    check_frame(&simulation, "");
    assert!(simulation.statistics().reactions > 1000);
    (frame(&simulation), simulation.statistics())
}

#[test]
fn no_result_depends_on_the_tuning_or_on_a_checkpoint() {
    for model in BOTH.map(model) {
        let start = |tuning| try_start(&model, 0, tuning).unwrap();
        let usual = finish(start(Tuning::default()));
        assert!(usual != finish(try_start(&model, 1, Tuning::default()).unwrap()));

        // Tables grow, redexes come in windows, and searches go on in later dispatches.
        let small = Tuning { least_capacity: 1, redexes: 64, tiring: 65, ..Tuning::default() };
        assert!(usual == finish(start(small)));

        let mut simulation = start(Tuning::default());
        for time in [0.125, 0.5, 0.75] {
            advance(&mut simulation, time).unwrap();
            simulation = stored_and_restored(&simulation);
            simulation.use_device(Box::new(Card::new(&ADAPTER, Tuning::default())));
        }
        assert!(usual == finish(simulation));
    }
}

#[test]
fn a_checkpoint_from_either_goes_on_on_the_other() {
    for model in BOTH.map(model) {
        let mut simulation = try_start(&model, 0, Tuning::default()).unwrap();
        advance(&mut simulation, 0.25).unwrap();
        let mut on_processor = stored_and_restored(&simulation);
        assert_eq!(frame(&on_processor), frame(&simulation));
        advance(&mut on_processor, 0.75).unwrap();
        let mut on_card = stored_and_restored(&on_processor);
        on_card.use_device(Box::new(Card::new(&ADAPTER, Tuning::default())));
        finish(on_card);
    }
}

#[test]
fn long_bodies_that_a_card_laid_in_a_layer_move_on_on_the_processor() {
    let model = compile(&format!(
        "space layer = box(0..400, 0..400, 0..0.6)
        entity Rod() in layer step 0.3 shape capsule(0.3, 8) = mov.Rod()
        entity Tile() in layer step 0.3 shape cuboid(8, 2, 0.6) = mov.Tile()
        entity Spore() in layer = delay@20.Rod() + delay@20.Tile()
        run 60 of Spore()  set until 4  {}",
        BOTH[1]
    ));
    let mut simulation = try_start(&model, 0, Tuning::default()).unwrap();
    advance(&mut simulation, 1.0).unwrap();
    let mut on_processor = stored_and_restored(&simulation);
    advance(&mut on_processor, 4.0).unwrap();
    check_frame(&on_processor, "");
    let (before, after) = (frame(&simulation), frame(&on_processor));
    assert_eq!((before.len(), after.len()), (60, 60));
    for (before, after) in before.iter().zip(&after) {
        assert!(before.position.distance(after.position) > 1e-3, "{after:?} has not moved");
    }
}

#[test]
fn heaps_may_be_split_among_buffers() {
    let model = compile(&format!(
        "channel c @ 2 within 1  entity X() in box(0..20, 0..20, 0..20) step 0.5 = mov.X() + !c.X() + ?c + delay@1.(2 of X())
        run 4000 of X()  set until 1  {}",
        BOTH[1]
    ));
    let split = Tuning { buffer_bytes: 1 << 19, ..Tuning::default() };
    let [whole, split] =
        [Tuning::default(), split].map(|tuning| finish(try_start(&model, 0, tuning).unwrap()));
    assert!(whole == split);
}
