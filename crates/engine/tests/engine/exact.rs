//! Kinetics against closed forms. Each test also shows that it would notice a wrong rate.

use crate::support::{
    MODES, Sample, both_methods, compile, ensemble, ensemble_with, finished, frame, holds, options,
};

#[test]
fn birth_and_death() {
    for mode in MODES {
        let model = |rate: f64| {
            format!("entity X() = delay@{rate}.(X() | X()) + delay@0.5  run 10 of X()  set until 2  {mode}")
        };
        let (growth, sample) = (1_f64.exp(), |rate| ensemble(&model(rate), 0, 1500));
        holds(sample, 10.0 * growth, mode);
        holds(|rate| sample(rate).deviations(10.0 * growth), 30.0 * growth * (growth - 1.0), mode);
    }
}

#[test]
fn a_chain_of_delays_has_no_bias_at_a_coarse_tick() {
    for mode in MODES {
        let model = |rate: f64| {
            format!(
                "entity Stage(n) = delay@({rate} * 8 * n).(if n > 1 then Stage(n - 1) else Done())  entity Done()
                run 500 of Stage(3)  set until 0.25  set sample 0.25  {mode}"
            )
        };
        holds(|rate| ensemble(&model(rate), 1, 40), 500.0 * (1.0 - (-2_f64).exp()).powi(3), mode);
    }
}

/// Radii that hold a few partners, hundreds, and all of them: each is found in another way.
#[test]
fn k_partners_in_range_make_a_reaction_k_times_as_fast() {
    for mode in MODES {
        for (partners, radius) in [(3, 1.0), (40, 1.0), (300, 1.0), (20, 1e9), (300, 1e9)] {
            let model = |rate: f64| {
                format!(
                    "space s = box(0..30, 0..1, 0..1)  channel c @ ({rate} / {partners}) within {radius}
                    entity Prey() in s = ?c  entity Hunter() in s = !c.Hunter()  entity Far() in s = !c.Far()
                    run Prey() at (0.5, 0.5, 0.5)  run {partners} of Hunter() in box(0..1, 0..1, 0..1)
                    run {} of Far() in box(1.6..30, 0..1, 0..1)  set until 1  {mode}",
                    if radius > 30.0 { 0 } else { 50 }
                )
            };
            holds(
                |rate| ensemble(&model(rate * rate), 0, 1500),
                (-1_f64).exp(),
                &format!("{mode}, {partners}"),
            );
        }
    }
}

/// At a fine tick nearly every bid is dropped unsearched, which must not lose the few that would have fired.
#[test]
fn rare_reactions_among_many_partners_keep_their_rate() {
    for (mode, tuning) in
        ["race", "sequential"].iter().flat_map(|mode| both_methods().map(|tuning| (mode, tuning)))
    {
        for hunters in [1500, 3900, 12000] {
            let hits = |rate: f64| {
                let model = format!(
                    "space s = box(0..4, 0..4, 0..4)  channel c @ ({rate} * 3 / {hunters}) within 1
                    set periodic x 0..4  set periodic y 0..4  set periodic z 0..4
                    entity Hit()  entity Prey() in s = ?c.(Prey() | Hit())
                    entity Hunter() in s step 1 = mov.Hunter() + !c.Hunter()
                    run 200 of Prey()  run {hunters} of Hunter()  set semantics {mode}  set tick 0.25  set until 2"
                );
                ensemble_with(&model, 0, 40, tuning)
            };
            holds(
                hits,
                200.0 * 2.0 * 3.0 * 4.0 / 3.0 * std::f64::consts::PI / 64.0,
                &format!("{mode}, {hunters}"),
            );
        }
    }
}

#[test]
fn uneven_weights_in_a_crowd_share_as_they_should() {
    for (mode, tuning) in MODES.iter().flat_map(|mode| both_methods().map(|tuning| (mode, tuning))) {
        let heavy = |rate: f64| {
            let model = format!(
                "channel c @ 10  entity Won()  entity Prize() = !c  entity Rival(w) = ?c*w.(if w > 1 then Won())
                run (Prize() | 40 of Rival(0.3) | 3 of Rival(5 * {rate}))  set until 0.25  set sample 0.25  {mode}"
            );
            ensemble_with(&model.replace("5 * 1.15", "5 * 1.3"), 0, 3000, tuning)
        };
        holds(heavy, 15.0 / 27.0, mode);
    }
}

#[test]
fn a_fast_race_late_in_a_run_is_fair() {
    for mode in ["sequential", "sequential  set tick 1e9", "race  set tick 1e9", "parallel"] {
        // The first to be ready takes the prize. `Slow` takes two steps, each as fast as `Fast`'s one.
        let model = |rate: f64| {
            format!(
                "channel prize @ 1e18  entity Won()  entity Prize() = !prize  entity Q(n)  run (Q(1) | Prize())
                entity Fast() = delay@1e9.?prize  entity Slow() = delay@({rate} * 1e9).delay@({rate} * 1e9).?prize.Won()
                after 1e9 run (Fast() | Slow())  set semantics {mode}  set until 2e9  set sample 1e9"
            )
        };
        if !mode.starts_with("race") {
            holds(|rate| ensemble(&model(rate), 0, 10000), 0.25, mode);
        }
        let model = |rate: f64| {
            format!(
                "channel c @ ({rate} * 1e9)  entity Won()  entity Kick() = delay@1e9.Fast()  entity Fast() = !c.Won() + delay@1e9
                entity Slow() = ?c  entity Q(n)  run Q(1)  after 1e9 run (Kick() | Slow())
                set semantics {mode}  set until 2e9  set sample 1e9"
            )
        };
        holds(|rate| ensemble(&model(rate), 0, 10000), 0.5, mode);
    }
}

/// With few reactions they are picked from a list, and with many from a tree.
#[test]
fn a_chain_of_decays_among_counts_is_exact_at_any_length() {
    for (states, tuning) in [(3, both_methods()[0]), (3, both_methods()[1]), (300, both_methods()[0])] {
        let stayed = |rate: f64| {
            let chain =
                (0..states).map(|state| format!("entity S{state}() = delay@{rate}.S{}()\n", state + 1));
            let chain: String = chain.collect();
            ensemble_with(
                &format!(
                    "{chain} entity S{states}()  run 300 of S0()  set semantics sequential  set until 1"
                ),
                2,
                200,
                tuning,
            )
        };
        holds(stayed, 300.0 * (-1_f64).exp() / 2.0, &format!("{states} states"));
    }
}

#[test]
fn mean_squared_displacement_is_2_d_d_t() {
    for (space, dimensions) in [("", 3.0), ("in box(-99..99, -99..99, 0..0)", 2.0)] {
        let squares = |coefficient: f64| {
            let text = format!(
                "entity W() {space} diffusion {coefficient} = mov.W()  run 4000 of W() at (0, 0, 0)
                set semantics race  set tick 0.05  set until 2"
            );
            let entities = frame(&finished(&compile(&text), options(0)));
            Sample(entities.iter().map(|entity| entity.position.length_squared()).collect())
        };
        holds(squares, 2.0 * dimensions * 2.0, space);
    }
}

/// The first channel is slow enough for its range to be thinned, and the second is not.
#[test]
fn a_channel_that_reaches_far_keeps_its_rate() {
    for (hunters, rate) in [(4000, 0.001), (40, 0.1)] {
        let hits = |factor: f64| {
            let model = format!(
                "space s = box(0..4, 0..4, 0..4)  channel c @ ({factor} * {rate}) within 1.9
                set periodic x 0..4  set periodic y 0..4  set periodic z 0..4
                entity Hit()  entity Prey() in s step 1 = mov.Prey() + ?c.(Prey() | Hit())
                entity Hunter() in s step 1 = mov.Hunter() + !c.Hunter() + delay@1.Hunter()
                run 20 of Prey()  run {hunters} of Hunter()  set semantics race  set tick 0.1  set until 2"
            );
            ensemble(&model, 0, 100)
        };
        let share_in_range = 4.0 / 3.0 * std::f64::consts::PI * 1.9_f64.powi(3) / 64.0;
        holds(hits, 20.0 * 2.0 * 4.0 * share_in_range, &format!("{hunters}"));
    }
}
