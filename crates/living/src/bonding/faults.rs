//! Numbers of a bond that will not do.

use bioscape_model::{Diagnostic, Quantity};

use crate::holders::Values;

/// A number that will not do, with the ends of its bond. That of the least ends is told, whoever finds it first.
pub type Fault = Option<([u32; 2], Diagnostic)>;

/// The mean of a bond's values, unless one fails a test.
#[inline]
pub fn checked(
    (values, lane): (&Values, usize),
    (quantity, ends): (&Quantity, [u32; 2]),
    test: impl Fn(&Quantity) -> Result<f64, Diagnostic>,
    fault: &mut Fault,
) -> f64 {
    for value in values.each(lane) {
        if let Err(diagnostic) = test(&Quantity { expression: value.into(), span: quantity.span }) {
            *fault = earlier(fault.take(), Some((ends, diagnostic)));
            return 0.0;
        }
    }
    values.mean(lane)
}

pub fn earlier(one: Fault, another: Fault) -> Fault {
    one.into_iter().chain(another).min_by(|a, b| (a.0, &a.1.message).cmp(&(b.0, &b.1.message)))
}
