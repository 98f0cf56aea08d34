//! The chance that the condition of a `remove` holds, which lets one draw serve any number of instances.

use bioscape_model::{Binary, Diagnostic, Expression, Law, Operation, Scope, Unary};

/// None unless the condition only joins comparisons of a `uniform` with a number, and parts that do not draw.
pub fn chance_of(condition: &Expression, scope: &impl Scope) -> Option<Result<f64, Diagnostic>> {
    if !draws(condition) {
        return Some(Ok(condition.holds(scope).into()));
    }
    let (operation, operands) = condition.split()?;
    match (operation, &operands[..]) {
        (Operation::Unary(Unary::Not), [only]) => Some(chance_of(only, scope)?.map(|chance| 1.0 - chance)),
        (Operation::Binary(function @ (Binary::And | Binary::Or)), [left, right]) => {
            let (left, right) = (chance_of(left, scope)?, chance_of(right, scope)?);
            let joined = |a: f64, b: f64| if function == Binary::And { a * b } else { a + b - a * b };
            Some(left.and_then(|left| Ok(joined(left, right?))))
        }
        (Operation::Binary(function), [left, right]) if function.is_inequality() => {
            let (drawn, limit) = if draws(left) { (left, right) } else { (right, left) };
            let (Operation::Draw(draw), ends) = drawn.split()? else { return None };
            if draw.law != Law::Uniform || draws(limit) || ends.iter().any(draws) {
                return None;
            }
            let (limit, [low, high]) = (limit.number(scope), [0, 1].map(|end| ends[end].number(scope)));
            let holds_at = |value: f64| match draws(left) {
                true => function.apply(value, limit),
                false => function.apply(limit, value),
            };
            let chance = if low < limit && limit < high {
                (holds_at(low) * (limit - low) + holds_at(high) * (high - limit)) / (high - low)
            } else {
                holds_at(low.midpoint(high))
            };
            Some(draw.check([low, high]).map(|_| chance))
        }
        _ => None,
    }
}

fn draws(formula: &Expression) -> bool {
    formula.operations().any(|operation| matches!(operation, Operation::Draw(_)))
}
