//! A rewrite makes what unfolding does.

use bioscape_engine::Tuning;
use bioscape_model::{Model, Reduct, Rewrite, Unfolding, Value};

use crate::support::{compile, finished_with, frame, options};

const DEFINITIONS: &str = "
    space s = box(0..9, 0..9, 0..9)  channel c @ 1
    entity A(n) in s shape sphere(0.1)  entity B(n, p) in s = !p  entity Rod() in s shape capsule(0.1, 1)
    process Pair(n, p) = A(n + 1) | (new q @ n within 2).(B(n, q) | B(2 * n, p))
    process Row(k) = if k > 0 then (A(k) offset (k, 0, 0) | Row(k - 1))";

fn with_continuation(continuation: &str) -> std::sync::Arc<Model> {
    compile(&format!("{DEFINITIONS}  entity X(n) in s = delay@1.({continuation})  run X(2)  set until 50"))
}

fn rewrite(model: &Model) -> Option<Rewrite> {
    let state = model.states.iter().find(|state| state.entity == Some(3)).unwrap();
    Rewrite::of(&state.branches[0].continuation, 1, &model.definitions)
}

/// Each product, with all that it is given, in no order.
fn listed(reduct: &Reduct) -> Vec<String> {
    let mut products = Vec::new();
    for product in &reduct.products {
        let groups = std::iter::successors(product.group, |&group| reduct.groups[group].within);
        let anchors: Vec<_> = groups.map(|group| reduct.groups[group].anchor).collect();
        let text =
            format!("{} {:?} {anchors:?} {:?}", product.state, reduct.arguments(product), product.heading);
        products.extend(std::iter::repeat_n(text, product.count as usize));
    }
    products.sort();
    products
}

#[test]
fn each_kind_of_step_gives_the_products_of_unfolding() {
    for continuation in [
        "0",
        "A(n) | 3 of B(n * n, c)",
        "Pair(n + 1, c) | Pair(5, c) away n",
        "if n > 1 then n of (2 of A(1)) else Rod() along (n, 1, 0)",
        "n of Pair(n, c)",
        "(3 of A(n) | (2 of Rod()) within 1) in box(0..1, 0..1, 0..1)",
        "Row(4)",
    ] {
        let model = with_continuation(continuation);
        let branch = &model.states.iter().find(|state| state.entity == Some(3)).unwrap().branches[0];
        for frame in [0.0, 1.0, 3.0].map(|number| [Value::Number(number)]) {
            let (mut unfolded, mut rewritten) = (Reduct::default(), Reduct::default());
            let unfolding =
                Unfolding { process: &branch.continuation, span: branch.span, first_channel: 7, most: 99 };
            unfolded.unfold(&model, unfolding, frame, &mut []).unwrap();
            rewritten.rewrite(&rewrite(&model).unwrap(), 7, frame, &mut []).unwrap();
            assert_eq!(listed(&rewritten), listed(&unfolded), "{continuation}");
            assert_eq!(
                (rewritten.total, rewritten.fresh),
                (unfolded.total, unfolded.fresh),
                "{continuation}"
            );
        }
    }
}

#[test]
fn a_recursion_that_an_argument_ends_has_no_rewrite_and_still_runs() {
    let model = with_continuation("Row(n)");
    assert_eq!(rewrite(&model), None);
    assert_eq!(frame(&finished_with(&model, options(0), Tuning::default())).len(), 2);
}
