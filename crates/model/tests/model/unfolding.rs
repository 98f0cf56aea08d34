use bioscape_geometry::{Periods, Vector};
use bioscape_model::{
    Anchor, Between, Binary, Channel, Definition, Diagnostic, Expression, Group, Model, Operation, Place,
    Process, Reduct, Semantics, Settings, Span, UNFOLDING_DEPTH, Unfolding, Value,
};

use crate::{HERE, quantity};

const FIRST_CHANNEL: u64 = 10;

/// Its one definition takes a number.
fn model(body: Process) -> Model {
    Model {
        entities: Vec::new(),
        states: Vec::new(),
        definitions: vec![Definition { name: "P".to_owned(), takes_channel: vec![false], body }],
        channels: Vec::new(),
        spaces: Vec::new(),
        surface_files: Vec::new(),
        columns: Vec::new(),
        actions: Vec::new(),
        parameters: Vec::new(),
        periods: Periods::default(),
        atlas: Default::default(),
        solid: true,
        fields: Vec::new(),
        measures: Vec::new(),
        summaries: Vec::new(),
        subsets: Vec::new(),
        reads_axes: false,
        reads_clumps: false,
        flows: Vec::new(),
        bonds: Vec::new(),
        legend: Default::default(),
        regions: Vec::new(),
        recompile: None,
        units: None,
        overlap: Model::DEFAULT_OVERLAP,
        settings: Settings {
            semantics: Semantics::Parallel,
            until: 1.0,
            tick: None,
            sample: 1.0,
            seed: None,
        },
    }
}

/// `P(argument)`, where `P(n) = body`.
fn unfold(body: Process, argument: f64, most: u64) -> Result<Reduct, Diagnostic> {
    let mut reduct = Reduct::default();
    let process = &call(argument.into());
    let unfolding = Unfolding { process, span: Span::default(), first_channel: FIRST_CHANNEL, most };
    reduct.unfold(&model(body), unfolding, [], &mut []).map(|()| reduct)
}

fn call(argument: Expression) -> Process {
    Process::Call { definition: 0, arguments: vec![argument], span: HERE }
}

/// An instance that is given one value of the frame.
fn instance(state: usize, variable: usize) -> Process {
    Process::Instance { state, arguments: vec![Expression::Variable(variable)] }
}

fn copies(count: f64, body: Process) -> Process {
    Process::Repeat { count: quantity(count), body: Box::new(body) }
}

fn new(body: Process) -> Process {
    Process::New {
        rate: quantity(Expression::Variable(0)),
        radius: quantity(3.0),
        between: Between::Centres,
        tether: None,
        body: Box::new(body),
    }
}

fn located(place: Place, body: Process) -> Process {
    Process::Located { place: Box::new(place), body: Box::new(body) }
}

/// `if n then (P(n - 1) | rest)`.
fn countdown(rest: Process) -> Process {
    let less = vec![Operation::Variable(0), Operation::Number(1.0), Operation::Binary(Binary::Subtract)];
    let then = Box::new(Process::Parallel(vec![call(Expression::Postfix(less)), rest]));
    Process::If { condition: Expression::Variable(0), then, otherwise: Box::new(Process::NIL) }
}

/// Each product's count, state and argument.
fn listed(reduct: &Reduct) -> Vec<(u64, usize, Value)> {
    reduct
        .products
        .iter()
        .map(|product| (product.count, product.state, reduct.arguments(product)[0]))
        .collect()
}

#[test]
fn identical_copies_are_one_product() {
    let parts =
        Process::Parallel(vec![instance(0, 0), copies(3.0, instance(1, 0)), copies(0.0, instance(2, 0))]);
    let reduct = unfold(copies(1e9, parts), 5.0, u64::MAX).unwrap();
    assert_eq!(
        listed(&reduct),
        [(1_000_000_000, 0, Value::Number(5.0)), (3_000_000_000, 1, Value::Number(5.0))]
    );
    assert_eq!(reduct.total, 4_000_000_000);
}

#[test]
fn each_copy_of_a_restriction_has_a_channel_of_its_own() {
    let pair = Process::Parallel(vec![instance(0, 1), instance(1, 1)]);
    let reduct = unfold(copies(2.0, new(pair)), 0.5, u64::MAX).unwrap();
    let [first, second] = [0, 1].map(|n| {
        Value::Channel(Channel {
            id: FIRST_CHANNEL + n,
            rate: 0.5,
            radius: 3.0,
            between: Between::Centres,
            tether: f32::INFINITY,
        })
    });
    assert_eq!(listed(&reduct), [(1, 0, first), (1, 1, first), (1, 0, second), (1, 1, second)]);
    assert_eq!(reduct.fresh, 2);
}

#[test]
fn a_frame_outlives_the_calls_made_from_it() {
    let reduct = unfold(countdown(instance(0, 0)), 3.0, u64::MAX).unwrap();
    assert_eq!(listed(&reduct), [1.0, 2.0, 3.0].map(|n| (1, 0, Value::Number(n))));
}

#[test]
fn places_nest_and_each_copy_has_its_own() {
    let inner = copies(2.0, located(Place::Away(quantity(4.0)), instance(1, 0)));
    let outer =
        located(Place::At([1.0, 2.0, 3.0].map(quantity)), Process::Parallel(vec![instance(0, 0), inner]));
    let reduct = unfold(Process::Parallel(vec![outer, instance(2, 0)]), 0.0, u64::MAX).unwrap();
    let at = Group { anchor: Anchor::At(Vector::new(1.0, 2.0, 3.0)), within: None };
    let away = Group { anchor: Anchor::Away(4.0), within: Some(0) };
    assert_eq!(reduct.groups, [at, away, away]);
    let groups: Vec<_> = reduct.products.iter().map(|product| product.group).collect();
    assert_eq!(groups, [Some(0), Some(1), Some(2), None]);
}

#[test]
fn too_many_entities_are_not_made() {
    for body in [copies(1e15, new(instance(0, 1))), copies(1e18, copies(1e18, instance(0, 0)))] {
        let reduct = unfold(body, 1.0, 100).unwrap();
        assert!(reduct.total > 100 && reduct.products.len() <= 1);
    }
}

#[test]
fn recursion_may_be_deep_but_not_endless() {
    let deepest = f64::from(UNFOLDING_DEPTH - 1);
    assert_eq!(unfold(countdown(instance(0, 0)), deepest, u64::MAX).unwrap().total, deepest as u64);
    let error = unfold(countdown(Process::NIL), 0.5, u64::MAX).unwrap_err();
    assert!(error.message.contains("nested calls") && error.span == Some(HERE));
}

#[test]
fn a_computed_rate_is_tested() {
    assert_eq!(unfold(new(instance(0, 1)), -1.0, u64::MAX).unwrap_err().message, "this rate is -1.0");
}

#[test]
fn a_reduct_keeps_nothing_of_its_last_use() {
    let mut reduct = unfold(located(Place::Away(quantity(1.0)), new(instance(0, 1))), 1.0, u64::MAX).unwrap();
    let unfolding = Unfolding { process: &instance(7, 0), span: HERE, first_channel: 0, most: u64::MAX };
    reduct.unfold(&model(Process::NIL), unfolding, [Value::Number(9.0)], &mut []).unwrap();
    assert_eq!(listed(&reduct), [(1, 7, Value::Number(9.0))]);
    assert_eq!((reduct.total, reduct.fresh, reduct.groups.len()), (1, 0, 0));
}
