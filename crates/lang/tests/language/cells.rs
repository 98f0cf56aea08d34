//! Waits, chance, senses, changes, events and measures, as the engine gets them.

use bioscape_lang::{Overrides, implications};
use bioscape_model::{
    Between, Effect, Expression, Heading, Model, Operation, Place, Prefix, Process, Semantics, Sense,
    Summary, Trigger, Value,
};
use expect_test::expect_file;

use crate::support::{bio, briefly, compiled, model, start};

fn ticking(text: &str) -> Model {
    model(&bio(&format!("{text}  set tick 0.5")))
}

fn first_run(model: &Model) -> &Process {
    let Effect::Run(process) = &model.actions[0].effect else { panic!("no run") };
    process
}

#[test]
fn new_words_are_still_free_names() {
    let words = "time change count normal near every measure function use swim spin for where wait when along x \
                 touching stop from colour extend random sum inside";
    let words: Vec<_> = words.split(' ').collect();
    let parameters: String = words.iter().map(|word| format!("param {word} = 1\n")).collect();
    let text = format!(
        "{parameters} process wait(n) = n of when(n)  entity when(x) step swim = delay@(time * x).0
        run wait({})  run\n when(7) run every(\nevery) entity every(stop)",
        words.join(" +\n")
    );
    let model = model(&bio(&text));
    assert_eq!(start(&model), ["25 when(25)", "1 when(7)", "1 every(1)"]);
    assert_eq!(model.settings.semantics, Semantics::Parallel);
}

#[test]
fn only_a_function_hides_a_sense_and_only_a_declaration_a_prefix() {
    let text = "param A = 2  entity X(n)  run X(count(A) + near(A, 1) + x())
        function count(n) = n  function near(a, b) = a * b  function x() = 10";
    assert_eq!(start(&model(&bio(text))), ["1 X(14)"]);
    let model = model(&bio("entity wait(n) = wait (n).wait(n) + when (n)"));
    let [waiting, guarded] = &model.states[0].branches[..] else { panic!() };
    assert!(matches!((&waiting.prefix, &waiting.continuation), (Prefix::Wait(_), Process::Instance { .. })));
    assert!(matches!(&guarded.prefix, Prefix::Delay(rate) if rate.expression == f64::INFINITY.into()));
    assert_eq!(guarded.guard, Some(Expression::Variable(0)));
}

#[test]
fn a_when_after_a_prefix_waits_for_its_condition() {
    let model = ticking("entity X() = delay@1.when (time > 2).X()");
    assert!(matches!(model.states[0].branches[0].continuation, Process::Instance { state: 1, .. }));
    assert!(model.states[1].branches[0].guard.as_ref().is_some_and(Expression::senses));
}

#[test]
fn each_call_draws_anew_but_an_argument_is_drawn_once() {
    let sites = |formula: &str| -> Vec<_> {
        let functions =
            "function noise() = normal(0, 1)  function twice(a) = a + a  function pair() = twice(noise())";
        let model = model(&bio(&format!("{functions}  entity X(a)  run X({formula})")));
        let operations = first_run(&model).expressions().flat_map(Expression::operations);
        let sites: Vec<_> = operations
            .filter_map(|step| if let Operation::Draw(draw) = step { Some(draw.site) } else { None })
            .collect();
        sites.iter().map(|site| sites.iter().position(|first| first == site).unwrap()).collect()
    };
    assert_eq!(sites("noise() + noise() + 0 * normal(0, 1)"), [0, 1, 2]);
    assert_eq!(sites("twice(uniform(0, 1))"), [0, 0]);
    assert_eq!(sites("pair() + pair()"), [0, 0, 2, 2]);
}

#[test]
fn entities_that_sense_change_or_swim_default_to_race() {
    let semantics = |text| ticking(text).settings.semantics;
    for text in [
        "entity X(m) change m @ 1",
        "entity X() swim 1 = mov.X()",
        "entity X() spin 1 = mov.X()",
        "entity X() = delay@count(X)",
        "entity X() = wait time",
        "function f() = x()  entity X() step f() = mov.X()",
        "entity X(a) = delay@1.P()  process P() = Q()  process Q() = X(time)",
    ] {
        assert_eq!(semantics(text), Semantics::Race, "{text}");
    }
    for text in [
        "entity X(a) = wait gamma(2, 1).X(uniform(0, 1))",
        "entity X(a)  measure m = mean(x() + time for X)  when (count(X) > 1) stop",
        "entity X(a)  process P() = X(time)  every 1 run P()  function unused() = x()",
        "entity X(m) change m @ 1  set semantics parallel",
    ] {
        assert_eq!(semantics(text), Semantics::Parallel, "{text}");
    }
}

#[test]
fn changes_add_up_and_unnamed_states_keep_what_is_read_from_outside() {
    let model = ticking(
        "entity X(unused, m, k, tag, r, lost) change m @ k * m change m @ 2 step near(X, r) =
            mov.X(0, m, k, tag, r, lost) + delay@near(X, lost).delay@1
        measure tags = sum(tag for X)",
    );
    let entity = &model.entities[0];
    let [change] = &entity.changes[..] else { panic!() };
    let frame = [0.0, 5.0, 3.0].map(Value::Number);
    assert_eq!((change.argument, change.rate.expression.number(&frame)), (1, 17.0));
    assert_eq!(model.states[1].arguments, [None, Some(0), Some(1), Some(2), Some(3), None]);
    assert_eq!(entity.senses.iter().map(|sense| &sense.name).collect::<Vec<_>>(), ["near(X, r)"]);
}

#[test]
fn summaries_are_shared_and_only_those_in_use_are_kept() {
    let model = model(&bio("entity X(m)  observe low = X in box(0..1, 0..1, 0..1)
        function unused() = max(m for X)  function average() = mean(m for X)
        measure above = count(X where m > average())  measure b = mean( m for X) + count(low) + count(X)"));
    let [Summary::Aggregate(_, mean), Summary::Aggregate(_, above), Summary::Count(low), Summary::Count(all)] =
        &model.summaries[..]
    else {
        panic!("{:?}", model.summaries)
    };
    let [mean, above] = [mean, above].map(|&subset| &model.subsets[subset].members[0]);
    assert_eq!((&mean.values[0], &above.values[0]), (&Expression::Variable(0), &1.0.into()));
    assert!(
        above
            .filter
            .iter()
            .flat_map(Expression::operations)
            .any(|it| it == Operation::Sense(Sense::Summary(0)))
    );
    assert_eq!([all, low], [&model.columns[0], &model.columns[1]]);
    assert_eq!(model.measures[0].value, Expression::Postfix(vec![Operation::Sense(Sense::Summary(1))]));
}

#[test]
fn an_in_outside_brackets_belongs_to_its_run() {
    let start = "space s = box(0..1, 0..1, 0..1)  entity X()";
    let own = model(&bio(&format!("{start}  run if 1 then X() in s + s along random")));
    assert!(own.regions.is_empty());
    assert!(matches!(first_run(&own), Process::Along { heading, .. } if **heading == Heading::Random));
    let placed = model(&bio(&format!("{start}  run (X() in s)  entity Y() = delay@1.X() in s + delay@2")));
    assert!(matches!(first_run(&placed), Process::Located { place, .. } if **place == Place::In(0)));
    assert_eq!((placed.regions.len(), placed.states[1].branches.len()), (1, 2));
}

#[test]
fn contacts_colours_and_units_reach_the_model() {
    let model = model(&bio("set units um, h  channel a @ 1 touching 0.1  channel b @ 1 within 1
        entity X() colour \"Tomato\"  entity Y() colour \"#0a0B0c\"  run (new c @ 1 touching 0).0"));
    assert_eq!(
        [0, 1].map(|index| model.channels[index].channel.between),
        [Between::Surfaces, Between::Centres]
    );
    assert!(matches!(first_run(&model), Process::New { between: Between::Surfaces, .. }));
    assert_eq!([0, 1].map(|index| model.entities[index].colour), [Some([255, 99, 71]), Some([10, 11, 12])]);
    assert_eq!(model.units.map(|units| [units.length, units.time, units.amount]).unwrap(), ["µm", "h", ""]);
}

#[test]
fn every_starts_after_one_period() {
    let model = model(&bio("every 0.25 stop  every 0.25 from 0 until 0.6 stop"));
    assert_eq!(model.actions[0].trigger, Trigger::Every { period: 0.25, from: 0.25, until: f64::INFINITY });
    assert_eq!(model.actions[1].trigger, Trigger::Every { period: 0.25, from: 0.0, until: 0.6 });
    assert!(model.recompile.is_none());
}

#[test]
fn a_model_that_sets_a_parameter_can_be_compiled_again() {
    let source = bio("param a = 1  param b = 2 * a  param c = 0  entity X() = delay@(b + c)
        after 1 set a = a + b  set until 3 * a  set tick c");
    let overrides = Overrides { parameters: vec![("c".into(), 0.5)], ..Overrides::default() };
    let again = |model: &Model, value| model.recompile.as_ref().unwrap().0(&[("a".into(), value)]);
    let first = compiled(&source, &overrides).model;
    let second = again(&first, 3.0).unwrap();
    assert_eq!(second.parameters.iter().map(|(_, value)| *value).collect::<Vec<_>>(), [3.0, 6.0, 0.5]);
    assert!(matches!(&second.actions[0].effect, Effect::Set(_, value) if value.expression == 9.0.into()));
    assert_eq!(second.settings, first.settings);
    assert_eq!(again(&second, -1.0).unwrap_err().message, "this rate is -1.5");
}

#[test]
fn check_tells_of_growth_waits_swimming_and_events() {
    let text = "set units um, h, pg  param growth = log(2) / 30 [min]  channel mate @ 0.1 touching 0.1
        entity Cell(l, u, age, w) change l @ growth * l change u @ 4 * (3 - u) change age @ 1 change w @ w * w =
            wait 2 + wait gamma(2, 1) + !mate + if x() > 0 then ?mate
        entity Swimmer() in box(0..9, 0..9, 0..1) shape sphere(0.5) swim 20 spin 0.5 = mov.Swimmer()
        run poisson(20) of Cell(1, 0, 0, 0)  every 0.25 from 0 run Swimmer()  when (count(Cell) > 99) stop
        set tick 0.01";
    expect_file!["snapshots/living.out"].assert_eq(&implications(&compiled(&bio(text), &briefly()).model));
}
