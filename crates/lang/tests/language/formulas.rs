//! Built-in functions, a model's own functions, and units.

use std::f64::consts::PI;

use bioscape_lang::{Overrides, Purpose, parse_value};
use bioscape_model::{Prefix, Value};

use crate::support::{bio, briefly, compiled, invariants, model, refusal};

const UNITS: &str = "set units um, h, pg";

/// The value of the first parameter.
fn first(text: &str) -> f64 {
    model(&bio(text)).parameters[0].1
}

#[test]
fn built_in_functions() {
    for (formula, value) in [
        ("round(2.5)", 3.0),
        ("round(-2.5)", -3.0),
        ("round(2.4)", 2.0),
        ("ceil(-2.5)", -2.0),
        ("ceil(2.1)", 3.0),
        ("mod(7, 3)", 1.0),
        ("mod(-1, 24)", 23.0),
        ("mod(7.5, -2)", -0.5),
        ("mod(-6, 3)", 0.0),
        ("log10(1000)", 3.0),
        ("log2(1 / 8)", -3.0),
        ("tan(pi / 3)", f64::sqrt(3.0)),
        ("tanh(log(2))", 0.6),
        ("atan2(1, -1)", 0.75 * PI),
    ] {
        assert!((first(&format!("param p = {formula}")) - value).abs() < 1e-15, "{formula}");
    }
}

#[test]
fn no_function_of_another_meaning_is_proposed() {
    for name in ["asin", "sinh", "cosh", "sign", "exp2", "log1p", "log3", "rank", "atanh", "mode"] {
        assert!(
            refusal(&bio(&format!("param p = {name}(1)")), &briefly()).contains("hint: define it"),
            "{name}"
        );
    }
    for (name, hint) in
        [("sqtr", "`sqrt`"), ("Log10", "`log10`"), ("ln", "`log(x)`"), ("atan", "`atan2(x, 1)`")]
    {
        assert!(refusal(&bio(&format!("param p = {name}(1)")), &briefly()).contains(hint), "{name}");
    }
}

#[test]
fn a_function_is_its_formula_written_out() {
    let with = |rate: &str| {
        let text = format!(
            "entity X(s, k) = delay@({rate})  param k = half(8)  param top = 3
            function monod(s, k) = s / (k + s)  function growth(s) = top * monod(s, k)
            function half(x) = x / two()  function two() = 2  function second(_, b) = b"
        );
        model(&bio(&text))
    };
    for (called, written) in [
        ("growth(s + k)", "top * ((s + k) / (4 + (s + k)))"),
        ("1 + monod(half(k), monod(1, 3)) * s", "1 + (k / 2) / (0.25 + k / 2) * s"),
        ("second(s, k)", "k"),
        ("second(s, 5)", "5"),
    ] {
        assert_eq!(invariants::without_spans(&with(called)), invariants::without_spans(&with(written)));
    }
    let Prefix::Delay(rate) = &with("growth(s)").states[0].branches[0].prefix else { panic!("no delay") };
    assert_eq!(rate.expression.number(&[Value::Number(12.0), Value::Number(99.0)]), 2.25);
}

#[test]
fn a_function_follows_the_parameters() {
    let source = bio("param p = scaled(2)  param k = 1  function scaled(x) = k * x");
    let overrides = Overrides { parameters: vec![("k".to_owned(), 7.0)], ..briefly() };
    assert_eq!(compiled(&source, &overrides).model.parameters[0].1, 14.0);
}

#[test]
fn new_words_take_no_name_away() {
    let old = "param p = round(round + mod) + function  param round = 1.2  param mod = 2  param function = 10
        param units = 1  entity function() step
        function drift (0, 0, units) = delay@function.function()  run
        function of function()  set tick 1";
    assert_eq!(first(old), 13.0);
    assert_eq!(first("param p = round(1.2) + log(1)  function round(x) = 5  function log(x) = 7"), 12.0);
}

#[test]
fn functions_cannot_ask_for_a_vast_formula() {
    let doubling: String = (0..60).map(|n| format!("function f{}(x) = f{n}(x) + f{n}(x)\n", n + 1)).collect();
    let nested = format!("entity X(n) = delay@{}n{}", "f0(".repeat(60), ")".repeat(60));
    for text in [doubling, nested] {
        assert!(
            refusal(&bio(&format!("function f0(x) = x * x {text}")), &briefly())
                .contains("written out in full")
        );
    }
    let chain: String = (0..30_000).map(|n| format!("function f{n}() = f{}() + 1\n", n + 1)).collect();
    assert_eq!(first(&format!("param p = f0() {chain} function f30000() = 0")), 30_000.0);
}

#[test]
fn numbers_are_converted_to_the_models_units() {
    for (units, formula, value) in [
        (UNITS, "2000 [um^2/s]", 7.2e6),
        (UNITS, "2000[µm² s⁻¹]", 7.2e6),
        (UNITS, "8 [mg/L]", 8e-6),
        (UNITS, "0.3 [1/d]", 0.3 / 24.0),
        (UNITS, "30 [min]", 0.5),
        (UNITS, "6 [min]", 0.1),
        (UNITS, "0.07 [mm]", 70.0),
        (UNITS, "1e-4 [m^2/d]", 1e8 / 24.0),
        (UNITS, "3 [mg/(L*min)]", 3e-6 * 60.0),
        (UNITS, "3 [mg/ml/h]", 3e-3),
        (UNITS, "-2 [dam] + 1 [km]", 9.8e8),
        (UNITS, "1 / 30 [min]", 2.0),
        (UNITS, "5 [mmol/mol]", 0.005),
        ("set units μm, s, amol", "5 [µM]", 0.005),
        ("set units m, d, mol", "2 [mM]", 2.0),
        ("set units nm, ms", "1 [fL/s]", 1e6),
    ] {
        assert_eq!(first(&format!("{units}  param p = {formula}")), value, "{formula}");
    }
}

/// Each place that needs a dimension, with a unit that has it.
const PLACES: [(&str, &str); 21] = [
    ("entity X() = delay@#.X()", "1/h"),
    ("channel c @ #", "1/min"),
    ("channel c @ 1 within #", "um"),
    ("run (new c @ #).!c", "1/s"),
    ("channel c @ 1  run !c*#", "um/mm"),
    ("entity X()  run # of X()", "h/min"),
    ("entity X()  run X() at (0, #, 0)", "nm"),
    ("entity X() = delay@1.X() offset (#, 0, 0)", "nm"),
    ("entity X() = delay@1.X() away #", "nm"),
    ("entity X() step #", "um"),
    ("entity X() turn #", "m/m"),
    ("entity X() diffusion #  set tick 1", "um^2/s"),
    ("entity X() drift (0, 0, #)  set tick 1", "um/s"),
    ("entity X() shape capsule(1, #)", "um"),
    ("space s = box(0..#, 0..1, 0..1)", "mm"),
    ("space s = ball((0, 0, 0), #)", "mm"),
    ("set periodic x 0..#", "mm"),
    ("set tick #", "min"),
    ("set sample #", "min"),
    ("set until #", "d"),
    ("after # run 0", "min"),
];

#[test]
fn each_place_takes_its_own_dimension_and_no_other() {
    for (place, unit) in PLACES {
        let with = |value: &str| {
            bio(&format!("{UNITS}  param p = 2 [{unit}]  param q = 2 [pg]  {}", place.replace('#', value)))
        };
        for fitting in ["p", &format!("2 [{unit}]"), "1", "(0.5 * q)"] {
            model(&with(fitting));
        }
        for unfit in ["q", "2 [pg]", "(p * q)", "(q + 1)"] {
            assert!(refusal(&with(unfit), &briefly()).contains(" is needed"), "{place} takes {unfit}");
        }
    }
}

#[test]
fn dimensions_pass_through_formulas() {
    let with = |formula: &str| {
        bio(&format!(
            "{UNITS}  param l = 2 [um]  param t = 3 [s]  param n = 2  function sum(a, b) = a + b
            function area(r) = r * r  function reach() = l  entity X(a) step {formula}"
        ))
    };
    for length in [
        "sqrt(l * l)",
        "(8 [fL])^(1 / 3)",
        "l^3 / l^2",
        "l^n",
        "max(1, abs(-l)) + round(l)",
        "l / t * t",
        "a * t",
        "(t > 1 [ms]) * l",
        "exp(l / l)",
        "sum(l, 1) + sqrt(area(l)) + reach()",
    ] {
        model(&with(length));
    }
    for wrong in [
        "l + t",
        "(l < t)",
        "min(l, t)",
        "mod(l, t)",
        "atan2(l, t)",
        "a + l + t",
        "l^2",
        "l / l",
        "2^l",
        "log(l)",
        "floor(t)",
        "sum(l, t)",
        "sum(1, sum(t, a))",
        "area(l)",
        "reach() + t",
    ] {
        let shown = refusal(&with(wrong), &briefly());
        assert!(
            shown.contains("model.bio:2:") && (shown.contains("mixes") || shown.contains("is needed")),
            "{shown}"
        );
    }
}

#[test]
fn values_from_outside_are_converted_and_checked() {
    let source =
        bio(&format!("{UNITS}  param dose = 1 [mg/L]  param k = 1  param twice = k + k  run delay@twice"));
    for (purpose, text, value) in [
        (Purpose::Time, "90 [min]", 1.5),
        (Purpose::Time, " 2 ", 2.0),
        (Purpose::Parameter("dose"), "−8[g/L] ", -8e-3),
        (Purpose::Parameter("k"), "2 [1/min]", 120.0),
    ] {
        assert_eq!(parse_value(&source, purpose, text), Ok(value));
    }
    for (purpose, text, cause) in [
        (Purpose::Time, "1 [um]", "a length (`um`) is given, but a time (`h`) is needed"),
        (Purpose::Time, "1 [hr]", "no unit `hr`"),
        (Purpose::Time, "1,5 [h]", "decimal comma"),
        (Purpose::Time, "1 h", "square brackets"),
        (Purpose::Parameter("dose"), "1 [mg]", "a concentration (`pg/um^3`) is needed"),
        (Purpose::Parameter("dose"), "1 [mM]", "a mass and a mole"),
        (Purpose::Parameter("k"), "30 [min]", "a rate (`1/h`) is needed"),
    ] {
        let error = &parse_value(&source, purpose, text).unwrap_err()[0];
        assert!(error.span.is_none() && error.message.contains(cause), "{error:?}");
    }
    assert!(parse_value(&bio(""), Purpose::Time, "1 [h]").unwrap_err()[0].hint.contains("set units"));
}
