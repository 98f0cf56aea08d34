//! Writing WGSL: numbers, and formulas as statements.

use std::fmt::Write;

use bioscape_model::{Binary, Expression, Operation, Quantity, Value};

use crate::faults::{Fault, Faults, Range};
use crate::rows::quad_of;

/// The most that a length on the card can be, which stands for no end.
pub const FAR: f64 = 1e18;

/// The text of a float.
pub fn float(number: f64) -> String {
    format!("{:e}f", number.clamp(-FAR, FAR) as f32)
}

pub fn floats<const LENGTH: usize>(numbers: [f64; LENGTH]) -> String {
    format!("vec{LENGTH}f({})", numbers.map(float).join(", "))
}

pub fn words<const LENGTH: usize>(words: [u32; LENGTH]) -> String {
    format!("vec{LENGTH}u({})", words.map(|word| format!("{word}u")).join(", "))
}

/// What each variable of a frame is called.
pub type Frame = Vec<String>;

pub fn frame_of(array: &str, length: usize) -> Frame {
    (0..length).map(|index| format!("{array}[{index}]")).collect()
}

pub struct Code {
    pub text: String,
    pub faults: Faults,
    names: usize,
}

/// Adds a line to some [`Code`].
macro_rules! emit {
    ($code:expr, $($text:tt)*) => {{
        let text = format!($($text)*);
        $code.add_line(&text)
    }};
}
pub(super) use emit;

impl Code {
    pub fn new() -> Self {
        Self { text: String::new(), faults: Faults::new(), names: 0 }
    }

    pub fn add_line(&mut self, text: &str) {
        _ = writeln!(self.text, "{text}");
    }

    /// A name that nothing else has.
    pub fn name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    /// Computes something once, and gives its name.
    pub fn bind(&mut self, text: String) -> String {
        let name = self.name();
        emit!(self, "let {name} = {text};");
        name
    }

    /// Computes a formula, and gives the name of its `Value`.
    pub fn value(&mut self, formula: &Expression, frame: &Frame) -> String {
        if let Expression::Constant(value) = formula {
            return self.bind(words(quad_of(*value)));
        }
        let mut stack: Vec<String> = Vec::new();
        for operation in formula.operations() {
            let operands = stack.split_off(stack.len() - operation.operands());
            let numbers =
                operands.iter().map(|operand| format!("{operand}.x")).collect::<Vec<_>>().join(", ");
            let call = |name: String| format!("value_of(op_{}({numbers}))", name.to_lowercase());
            let text = match operation {
                Operation::Number(number) => words(quad_of(Value::Number(number))),
                Operation::Variable(index) => frame[index].clone(),
                Operation::Unary(function) => call(format!("{function:?}")),
                Operation::Binary(Binary::Equal) => {
                    format!("value_of(truth(is_same({})))", operands.join(", "))
                }
                Operation::Binary(Binary::NotEqual) => {
                    format!("value_of(truth(!is_same({})))", operands.join(", "))
                }
                Operation::Binary(function) => call(format!("{function:?}")),
                Operation::Draw(draw) => {
                    let parameters = if operands.len() == 1 { format!("{numbers}, 0u") } else { numbers };
                    emit!(self, "draw_at({}u);", draw.site);
                    let code = self.faults.code(Fault::Draw(draw));
                    format!("lawfully(law_{}({parameters}), {code}u, {parameters})", draw.law.name())
                }
                Operation::Sense(_) | Operation::Near(_) => unreachable!("senses are refused"),
            };
            stack.push(self.bind(text));
        }
        stack.remove(0)
    }

    /// The text of the test that a formula is true.
    pub fn holds(&mut self, formula: &Expression, frame: &Frame) -> String {
        format!("!is_zero({}.x)", self.value(formula, frame))
    }

    /// Computes a quantity and checks its range, and gives the name of its `Number`, or for a count of its `u32`.
    pub fn number(&mut self, quantity: &Quantity, range: Range, frame: &Frame) -> String {
        let number = format!("{}.x", self.value(&quantity.expression, frame));
        let code = self.faults.code(Fault::OutOfRange(quantity.span, range));
        let test = match range {
            Range::Count => return self.bind(format!("as_count({number}, {code}u)")),
            Range::NonNegative(_) => "is_non_negative",
            Range::Magnitude(_) => "is_magnitude",
            Range::Finite(_) => "is_finite",
            Range::Size => "is_positive",
        };
        self.bind(format!("checked({test}({number}), {code}u, {number})"))
    }

    /// The same, as a float times a factor.
    pub fn scaled(&mut self, quantity: &Quantity, range: Range, factor: f64, frame: &Frame) -> String {
        let number = self.number(quantity, range, frame);
        self.bind(format!("clamp(float({number}), -{0}, {0}) * {1}", float(FAR / factor), float(factor)))
    }

    /// Three finite ones as a vector.
    pub fn vector(
        &mut self,
        parts: &[Quantity; 3],
        what: &'static str,
        factor: f64,
        frame: &Frame,
    ) -> String {
        let parts = parts.each_ref().map(|part| self.scaled(part, Range::Finite(what), factor, frame));
        format!("vec3f({})", parts.join(", "))
    }
}
