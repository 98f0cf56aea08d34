//! Fields, and the entities that read, take and give them.

use bioscape_engine::{Limits, Simulation};

use crate::support::{TICKED, advance, assert_close, compile, course, failure, run, start};

const COLUMN: &str = "space column = box(0..8, 0..8, 0..100)  space top = box(0..8, 0..8, 100..100)\n";
const FLASK: &str =
    "space flask = box(0..20, 0..20, 0..20)  field S in flask spacing 4 diffusion 100 start 1\n";

#[test]
fn a_long_tick_gives_the_steady_state_to_second_order() {
    let error = |spacing: f64| {
        let text = format!(
            "{COLUMN} field F in column spacing {spacing} diffusion 1000 change @ -0.9 * F held 1 in top
            set tick 1000  set until 4000"
        );
        run(&text).measures()[0] - 3_f64.tanh() / 3.0
    };
    assert_close(error(4.0) / error(2.0), 4.0, 0.1, "the ratio of the errors");
}

#[test]
fn what_cells_gain_the_field_loses_until_it_has_run_out_everywhere() {
    let laws = ["2 * m * S / (0.01 + S)", "20", "m * S"];
    for (law, tick) in laws.into_iter().flat_map(|law| [(law, 0.5), (law, 8.0)]) {
        let rows = course(&format!(
            "{FLASK} entity Cell(m) in flask diffusion 1 change m @ {law} change S @ -({law}) / 0.5 = mov.Cell(m)
            run 50 of Cell(1)  measure sum = total(S) + sum(m for Cell) / 0.5  measure least = min(S)
            set tick {tick}  set sample 8  set until 160"
        ));
        for row in &rows {
            assert_close(row[1], 8100.0, 0.008, law);
            assert!(row[2] >= 0.0);
        }
        assert!(rows[20][0] < 1e-6, "{law}, {tick}: {:?}", rows[20]);
    }
}

/// The benchmark BM1, whose first tick empties the reactor on the way to its solution.
#[test]
fn a_reactor_and_its_film_settle_together() {
    let measures =
        run("space film = box(0..2e-5, 0..2e-5, 0..5e-4)  space top = box(0..2e-5, 0..2e-5, 5e-4..5e-4)
        field Bulk volume 5e-12 start 30 change @ 16 * (30 - Bulk)
        field S in film spacing 1e-5 diffusion 1e-4 held Bulk in top
        field O2 in film spacing 1e-5 diffusion 2e-4 held 10 in top
        function growth() = 1.2e-8 / 20000 * S / (4 + S) * O2 / (0.2 + O2)
        entity Cell() in film change S @ -growth() / 0.63 change O2 @ -growth() * 0.37 / 0.63
        run 20000 of Cell()  set tick 0.1  set until 2")
        .measures();
    assert_close(measures[0], 4.356, 0.1, "the reactor");
}

#[test]
fn a_field_washes_out_through_every_magnitude() {
    for diffusion in [300, 1000, 3000, 1_000_000] {
        let text = format!(
            "{COLUMN} field F in column spacing 8 diffusion {diffusion} start 1 held 0 in top
            set tick 10  set until 6000"
        );
        assert!(run(&text).measures()[0] < 1e-100);
    }
}

#[test]
fn a_dose_decays_and_is_read_under_each_semantics() {
    for mode in TICKED {
        let text = format!(
            "field Drug change @ -Drug  every 1 from 0 add 4 to Drug  entity Cell(seen) change seen @ Drug
            run Cell(0)  measure seen = sum(seen for Cell)  set until 1  {mode}"
        );
        let measures = run(&text).measures();
        assert_close(measures[0], 4.0 + 4.0 / 1_f64.exp(), 1e-3, mode);
        // A cell sees the end of each tick.
        assert_close(measures[1], 4.0 * (1.0 - 1.0 / 1_f64.exp()), 0.35, mode);
    }
}

#[test]
fn the_liquid_is_held_beyond_a_film_and_a_gradient_is_read() {
    let measures = run(&format!(
        "{COLUMN} field F in column spacing 4 diffusion 100 held 9 beyond 10
        entity Cell() in column shape sphere(0.5) change F @ -1600
        run (Cell() at (2, 2, 2) | Cell() at (6, 2, 2) | Cell() at (2, 6, 2) | Cell() at (6, 6, 2))
        entity Probe() in column  run Probe() at (2, 2, 6)
        measure slope = mean(gradient(F, z) for Probe)  measure felt = mean(F for Probe)
        set tick 1000  set until 3000"
    ))
    .measures();
    // The cells would take 100 for each unit of area, and get what a drop of 9 over 12 brings.
    assert_close(measures[1], 0.75, 1e-4, "the slope");
    assert_close(measures[2], 3.0, 1e-3, "the level");
}

#[test]
fn points_that_are_pressed_to_a_wall_still_read_the_field() {
    for space in ["box(0..8, 0..8, 0..8)", "ball((0, 0, 0), 5)"] {
        let samples = course(&format!(
            "space s = {space}  field F in s spacing 2 start 1  entity P() in s drag 1 force (0, 0, -1)
            run 10 of P()  measure least = min(F for P)  set tick 0.1  set until 20  set sample 1"
        ));
        assert!(samples.iter().all(|measures| measures[1] == 1.0), "{samples:?}");
    }
}

#[test]
fn a_cell_in_a_jam_takes_nothing() {
    let rows = course(
        "space cage = box(0..3, 0..1, 0..1)  field S in cage spacing 3 diffusion 1 start 100
        entity Rod(l) in cage shape capsule(0.5, l - 1) drag 1 change l @ S / 100 change S @ -S / 100
        run Rod(2) at (1.5, 0.5, 0.5)  measure length = sum(l for Rod)  measure sum = total(S) + sum(l for Rod)
        set tick 0.05  set until 3  set sample 1",
    );
    assert!((2.9..3.11).contains(&rows[3][1]) && rows[2][1] == rows[3][1], "{rows:?}");
    rows.iter().for_each(|row| assert_close(row[2], 302.0, 1e-5, "the sum"));
}

#[test]
fn a_film_gives_one_result_on_any_threads_and_across_a_checkpoint() {
    let model = compile(&format!(
        "{COLUMN} field Bulk volume 1e5 start 1  field F in column spacing 2 diffusion 50 * (1 - occupied() / 2) held Bulk beyond 4
        entity Cell(v) in column shape sphere(v ^ (1 / 3) / 2) drag v change v @ v * F / (F + 0.1) change F @ -v * F / (F + 0.1) =
            when (v > 2).2 of Cell(v / 2)
        run 30 of Cell(uniform(1, 2)) in box(0..8, 0..8, 0..3)  set tick 0.1  set until 3"
    ));
    let ending = |threads: usize, pause: Option<f64>| {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
            let mut simulation = start(&model).unwrap();
            if let Some(time) = pause {
                advance(&mut simulation, time).unwrap();
                let bytes = postcard::to_allocvec(&simulation.snapshot()).unwrap();
                let snapshot = postcard::from_bytes(&bytes).unwrap();
                simulation = Simulation::restore(model.clone(), snapshot, Limits::NONE).unwrap();
            }
            advance(&mut simulation, 3.0).unwrap();
            let values: Vec<_> = simulation.field(1).values().collect();
            format!("{values:?} {:?}", simulation.entities().collect::<Vec<_>>())
        })
    };
    assert!(ending(1, None) == ending(3, Some(1.5)));
}

#[test]
fn a_field_that_cannot_be_followed_stops_the_run_with_its_cause() {
    for (field, cause) in [
        ("field F in column spacing 4 start 1 change @ F ^ 2", "without bound"),
        ("field F start 1 change @ F ^ 2", "without a bound"),
        ("field F in column spacing 4 held 1 in box(20..21, 0..8, 0..8)", "no voxel"),
        ("field F in column spacing 4  after 99 add 1 to F in box(20..21, 0..8, 0..8)", "no voxel"),
        ("field F in column spacing 4 start 50 - z()", "start"),
        ("field F in column spacing 4 diffusion 50 - z()", "diffusion"),
        ("field F in column spacing 4 start 1 change @ sqrt(1 - time)", "`F`"),
        (
            "field F in box(0..8, 0..8, 0..8) spacing 4  entity X() change F @ 1  run X() at (9, 9, 9)",
            "outside",
        ),
    ] {
        let stop = failure(&format!("{COLUMN} {field}  set tick 0.5  set until 9")).diagnostic;
        assert!(
            stop.span.is_some() && format!("{} {}", stop.message, stop.hint).contains(cause),
            "{field}: {stop:?}"
        );
    }
}

#[test]
fn a_batch_culture_turns_all_its_food_into_mass_under_any_law() {
    let laws = [
        "(1 - exp(-S / 0.01))",
        "S ^ 2 / (S ^ 2 + 1e-6)",
        "tanh(S / 0.1)",
        "sqrt(S)",
        "(S > 0)",
        "S / (S + 1e-9)",
    ];
    for place in ["volume 100", "in box(0..5, 0..5, 0..4) spacing 1 diffusion 1000"] {
        for (law, tick) in laws.into_iter().flat_map(|law| [(law, 0.05), (law, 0.5)]) {
            let text = format!(
                "field S {place} start 1  entity C(m) in box(0..5, 0..5, 0..4) change m @ m * {law} change S @ -2 * m * {law}
                run C(1)  measure mass = sum(m for C)  set tick {tick}  set until 20"
            );
            assert_close(run(&text).measures()[1], 51.0, 0.05, &text);
        }
    }
}

#[test]
fn an_acid_dissociates_at_its_real_rates() {
    // H^2 = K (c - H), for acetic acid.
    let (constant, acid) = (1.74e-5_f64, 0.01);
    let exact = ((constant * constant + 4.0 * constant * acid).sqrt() - constant) / 2.0;
    for place in ["", "in box(0..4, 0..4, 0..40) spacing 4 diffusion 1200 [um^2/s]"] {
        let measures = run(&format!(
            "set units um, h, fmol  function r() = 1e10 [1/M/s] * (1.74e-5 [M] * HA - H * A)
            field HA {place} start 10 [mM] change @ -r()  field A {place} change @ r()  field H {place} change @ r()
            measure protons = mean(H) / 1 [M]  measure all = (mean(HA) + mean(A)) / 1 [M]  set tick 0.1  set until 1"
        ))
        .measures();
        assert_close(measures[3], exact, 1e-3 * exact, place);
        assert_close(measures[4], acid, 1e-5 * acid, place);
    }
}

#[test]
fn many_fields_run_out_each_at_its_own_time() {
    let fields = (0..40).map(|index| {
        format!(
            "field F{index} in box(0..2, 0..2, 0..2) spacing 1 diffusion 1 start {index} / 20 change @ -1\n"
        )
    });
    let measures = run(&format!("{}set tick 0.1  set until 1", fields.collect::<String>())).measures();
    for (index, &found) in measures.iter().enumerate() {
        assert_close(found, (index as f64 / 20.0 - 1.0).max(0.0), 1e-5, "a mean");
    }
}

#[test]
fn a_long_chain_of_fields_passes_its_content_on() {
    let links = (1..100).map(|index| {
        format!("field F{index} in s spacing 2 diffusion 100 change @ F{} - F{index}\n", index - 1)
    });
    let measures = run(&format!(
        "space s = box(0..4, 0..4, 0..4)  field F0 in s spacing 2 start 1 change @ -F0
        {}set tick 0.02  set until 1",
        links.collect::<String>()
    ))
    .measures();
    // The content of each is a term of Poisson's distribution.
    for (found, factorial) in measures.iter().zip([1.0, 1.0, 2.0, 6.0]) {
        assert_close(found * factorial, (-1_f64).exp(), 0.01, "a link");
    }
    assert_close(measures.iter().sum(), 1.0, 1e-5, "the sum");
}

#[test]
fn regions_that_divide_a_field_share_its_amount() {
    let measures = run("space cube = box(0..10, 0..10, 0..10)  field F in cube spacing 4 start 1
        field G in cube spacing 4  after 1 add 3 to G in box(0..10, 0..10, 0..1)
        measure lower = total(F in box(0..10, 0..10, 0..5))  measure upper = total(F in box(0..10, 0..10, 5..10))
        measure base = total(F in box(0..10, 0..10, 0..1))  measure dose = total(G)
        measure core = total(F in ball((5, 5, 5), 3))  measure rest = total(F in cube - ball((5, 5, 5), 3))
        set tick 1  set until 1")
    .measures();
    for (&found, exact) in measures[2..].iter().zip([500.0, 500.0, 100.0, 300.0]) {
        assert_close(found, exact, 1e-6, "an amount");
    }
    assert_close(measures[6], 36.0 * std::f64::consts::PI, 2.0, "the ball");
    assert_close(measures[6] + measures[7], 1000.0, 0.5, "the ball and the rest");
}
