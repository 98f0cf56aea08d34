//! The faults that a kernel can report, each by a number.

use bioscape_configuration::stop::{Cause, Stop};
use bioscape_configuration::tables::Tables;
use bioscape_model::{Diagnostic, Draw, Quantity, Span};

use crate::refusals::unresolved;
use crate::survey::MOST_SIBLINGS;

/// The most pieces that a rewrite may make.
pub const MOST_PIECES: u32 = 2048;

/// What a number must be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Range {
    NonNegative(&'static str),
    Magnitude(&'static str),
    Finite(&'static str),
    Size,
    Count,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    CutShort,
    /// With the argument and the state.
    TooLarge,
    /// With the reactant's state as its second number.
    Siblings,
    OutOfRange(Span, Range),
    Draw(Draw),
    NoDirection(Span),
    Pieces(Span),
    /// With the width.
    WiderThanPeriod(Span, f64),
    /// With the size, and the least that it may be.
    Unresolved(Span, f64),
}

pub struct Faults(Vec<Fault>);

impl Faults {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// It is never 0.
    pub fn code(&mut self, fault: Fault) -> usize {
        1 + self.0.iter().position(|known| *known == fault).unwrap_or_else(|| {
            self.0.push(fault);
            self.0.len() - 1
        })
    }

    /// What stops a run, for a code and the two words that came with it.
    pub fn stop(&self, tables: &Tables, [code, first, second]: [u32; 3]) -> Stop {
        let numbers =
            [first, second].map(|bits| f32::from_bits(bits).to_string().parse().unwrap_or(f64::NAN));
        let state = second as usize;
        let limit = |span: Option<Span>, message: String| Stop {
            cause: Cause::Device,
            diagnostic: Diagnostic::error(
                span,
                message,
                "the processor has no such limit: use `--device cpu`",
            ),
        };
        match self.0[code as usize - 1] {
            Fault::CutShort => limit(
                None,
                "laying out a reaction's products, or a move, takes more steps than this driver allows"
                    .into(),
            ),
            Fault::TooLarge => too_large(tables, state, numbers[0]),
            Fault::Siblings => limit(
                Some(tables.model.states[state].span),
                format!("on a graphics card, a reaction may put at most {MOST_SIBLINGS} bodies side by side"),
            ),
            Fault::Pieces(span) => limit(
                Some(span),
                format!(
                    "on a graphics card, a reaction may make at most {} products that are not all alike",
                    MOST_PIECES / 2
                ),
            ),
            Fault::OutOfRange(span, range) => out_of_range(span, range, numbers[0]).into(),
            Fault::Draw(draw) => match draw.check(numbers) {
                Err(diagnostic) => diagnostic.into(),
                Ok(()) => limit(
                    Some(draw.span),
                    "a graphics card draws no count from a law with a mean past 2^24".into(),
                ),
            },
            Fault::NoDirection(span) => Diagnostic::error(
                span,
                "this direction is (0, 0, 0)",
                "give it a length, or write `along random`",
            )
            .into(),
            Fault::WiderThanPeriod(span, period) => {
                let message = format!(
                    "this body is {} wide, which is more than half of the period {period}",
                    numbers[0]
                );
                Diagnostic::error(span, message, "make it smaller, or the period longer").into()
            }
            Fault::Unresolved(span, least) => {
                Stop { cause: Cause::Device, diagnostic: unresolved(span, "size", numbers[0], least) }
            }
        }
    }
}

pub fn too_large(tables: &Tables, state: usize, number: f64) -> Stop {
    let message = format!(
        "an argument of {} is {number}, and from 2^24 = 16777216 on a graphics card cannot tell whole numbers apart",
        tables.name(state)
    );
    let hint = "count in a larger unit, or use `--device cpu`";
    Stop {
        cause: Cause::Device,
        diagnostic: Diagnostic::error(tables.model.states[state].span, message, hint),
    }
}

/// What the processor says of the same number.
fn out_of_range(span: Span, range: Range, number: f64) -> Diagnostic {
    let quantity = Quantity { expression: number.into(), span };
    let outcome = match range {
        Range::NonNegative(what) => quantity.non_negative(what, &[]).map(drop),
        Range::Magnitude(what) => quantity.magnitude(what, &[]).map(drop),
        Range::Finite(what) => quantity.finite(what, &[]).map(drop),
        Range::Size => quantity.size(&[]).map(drop),
        Range::Count => quantity.count(&[]).map(drop),
    };
    outcome.err().unwrap_or_else(|| {
        Diagnostic::error(span, format!("this is {number} in 32 bits"), "use `--device cpu`")
    })
}
