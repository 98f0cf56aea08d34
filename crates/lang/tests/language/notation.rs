//! Names, loops, curves, and tables as instruments write them.

use bioscape_model::{Meaning, Model, Trigger};

use crate::support::{bio, model, start, with_files};

fn linked(text: &str, table: &str) -> Model {
    model(&with_files(bio(text), &[("t.csv", table)]))
}

fn constants(model: &Model) -> Vec<f64> {
    model.measures.iter().map(|measure| measure.value.number(&[])).collect()
}

#[test]
fn a_table_gives_the_same_however_it_states_its_units() {
    for table in [
        "t,l\n0.25,2\n1.5,3",
        "T [min];L (nm)\n15,0;2000\n90;3000",
        "l (mm),t,l\n9,0:15:00,2\n9,0 days 01:30:00,3",
        "T\tL\nTime\tLength\n(sec)\t(micron)\n900\t2\n5400\t3",
        "Plate 1\n\nt,note,l\nmin,,um\n15,first,2\n90,,3",
    ] {
        let model = linked("set units um, h  entity X(t, l)  for (t, l) in \"t.csv\" run X(t, l)", table);
        assert_eq!(start(&model), ["1 X(0.25, 2)", "1 X(1.5, 3)"], "{table}");
    }
}

#[test]
fn a_curve_is_straight_between_rows_and_level_beyond_them() {
    let text = "for k in 0..5 measure m = curve(k - 0.5, \"t.csv\", \"time\", \"value\")";
    assert_eq!(constants(&linked(text, "time,value\n2,4\n0,8\n2,0\n4,2")), [8.0, 7.0, 5.0, 0.5, 1.5, 2.0]);
}

#[test]
fn names_label_what_a_for_repeats() {
    let text = "names Strain(mic) in \"t.csv\"  entity Cell(s)  for k in Strain run Cell(k)
        for k in Strain measure limit = if k == slow then 2 * mic(k) else mic(k)
        for k in 1..2 after k / 2 remove Cell then run Cell(wild)";
    let model = linked(text, "Strain,mic\nwild,1\nslow,4");
    assert_eq!(model.measures.iter().map(|it| &it.name).collect::<Vec<_>>(), ["limit[wild]", "limit[slow]"]);
    assert_eq!(constants(&model), [1.0, 8.0]);
    assert_eq!(model.legend.readings[0], [Meaning::Named(vec!["wild".into(), "slow".into()])]);
    let triggers: Vec<_> = model.actions[1..].iter().map(|action| action.trigger.clone()).collect();
    assert_eq!(triggers, [Trigger::After(0.5), Trigger::Then, Trigger::After(1.0), Trigger::Then]);
}

#[test]
fn results_are_shown_in_the_unit_that_the_model_wrote() {
    let model = model(&bio("set units um, h, pg  param food = 8 [mg/L]  field F start food  set tick 1
        measure spread = max(F) - mean(F)  measure ratio = mean(F) / food"));
    let [Meaning::Measured { shown, factor, .. }] = &model.legend.parameters[..] else { panic!() };
    assert_eq!((shown.as_str(), (factor * model.parameters[0].1).round()), ("mg/L", 8.0));
    let unit = &model.legend.parameters[0];
    assert_eq!(model.legend.measures, [unit.clone(), unit.clone(), Meaning::Plain]);
}

#[test]
fn the_new_words_are_still_free_names() {
    let text = "param names = 1  param flux = 2  param outlet = 3  function axis(median) = median  function curve(x) = x
        entity X()  run (axis(names) + curve(flux) + outlet) of X()";
    assert_eq!(start(&model(&bio(text))), ["6 X()"]);
}
