//! Translates values. Every scalar becomes a number, and its type picks the operators.

use bioscape_model::{Binary, Span, Unary};

use super::notes::Datum;
use super::{Translator, alone};
use crate::problems::{Outcome, Reported};
use crate::spi::tree::{Function, Shape, Type, Value, ValueKind};
use crate::syntax::{Formula, Name, Region, Solid, Step, join};

impl Translator<'_> {
    pub(super) fn datum(&mut self, value: &Value) -> Outcome<Datum> {
        let span = value.span;
        Ok(match &value.kind {
            ValueKind::Literal(number, of) => Datum::Scalar(Formula::number(*number, span), of.clone()),
            ValueKind::Text(text) => Datum::Scalar(Formula::number(self.string(text), span), Type::Text),
            ValueKind::Name(name)
                if self.values.get(&name.text).is_none()
                    && let Some(&index) = self.definitions.get(&name.text) =>
            {
                self.definition_as_value(index, span)?
            }
            ValueKind::Name(name) => match self.look_up(name, "declare it earlier, with `val` or `new`")? {
                Datum::Scalar(formula, of) => Datum::Scalar(Formula { span, ..formula }, of),
                Datum::Space(region) => Datum::Space(Region { span, ..region }),
                other => other,
            },
            ValueKind::Chain(first, rest) => self.chain(first, rest, span)?,
            ValueKind::Function(function, argument) => self.function(*function, argument, span)?,
            ValueKind::Tuple(parts) => {
                Datum::Tuple(parts.iter().map(|part| self.tuple_part(part)).collect::<Outcome<_>>()?)
            }
            ValueKind::Point(point) => Datum::Point(Box::new(point.each_ref().map(|part| self.number(part)))),
            ValueKind::Space(space) => Datum::Space(self.space(&space.0, &space.1, span)?),
            ValueKind::Unsupported(what) => return Err(self.refuse(what, span)),
        })
    }

    /// A named tuple inside another would let tuples nest deeper than the text does.
    fn tuple_part(&mut self, part: &Value) -> Outcome<Datum> {
        match self.datum(part)? {
            Datum::Tuple(_) if matches!(part.kind, ValueKind::Name(_)) => {
                Err(self.refuse("a named tuple", part.span))
            }
            datum => Ok(datum),
        }
    }

    pub(super) fn look_up(&mut self, name: &Name, usage: &str) -> Outcome<Datum> {
        let Some(found) = self.values.get(&name.text) else { return Err(self.unknown_value(name, usage)) };
        let found = found.as_ref().or(Err(Reported))?;
        self.problems.spend(0, name.span)?;
        self.problems.spend(found.parts(), name.span)?;
        let mut datum = found.clone();
        if let Datum::Scalar(formula, _) = &mut datum
            && let [Step::Name(only)] = &mut formula.steps[..]
        {
            only.span = name.span;
        }
        Ok(datum)
    }

    fn string(&mut self, text: &str) -> f64 {
        let next = self.strings.len() + 1;
        let notes = &mut self.program.notes;
        *self.strings.entry(text.to_owned()).or_insert_with(|| {
            notes.push(format!("The string {text:?} is written as {next}."));
            next
        }) as f64
    }

    /// What can be computed during the run.
    pub(super) fn scalar(&mut self, value: &Value) -> Outcome<(Formula, Type)> {
        match self.datum(value)? {
            Datum::Scalar(formula, of) => Ok((formula, of)),
            other => Err(self.refuse(other.what(), value.span)),
        }
    }

    /// A scalar that goes where the type `written` is declared. After an error it is a stand-in.
    pub(super) fn passed(&mut self, value: &Value, written: &Type) -> Formula {
        let scalar = self
            .scalar(value)
            .and_then(|(formula, of)| Ok((formula, self.converted(of, written, value.span)?)));
        scalar.map_or(Formula::number(0.0, value.span), |(formula, _)| formula)
    }

    pub(super) fn number(&mut self, value: &Value) -> Formula {
        self.passed(value, &Type::Float)
    }

    pub(super) fn declared(&mut self, datum: Datum, written: &Type, span: Span) -> Outcome<Datum> {
        match datum {
            Datum::Scalar(formula, of) => Ok(Datum::Scalar(formula, self.converted(of, written, span)?)),
            other => Ok(other),
        }
    }

    /// The type that a value has once it is declared as `written`. An integer may serve as a float.
    fn converted(&mut self, of: Type, written: &Type, span: Span) -> Outcome<Type> {
        match (of, self.resolved(written)) {
            (of, Type::Unknown) => Ok(of),
            (Type::Unknown, wanted) | (Type::Int, wanted @ Type::Float) => Ok(wanted),
            (Type::Process(takes), Type::Process(given)) if !self.take_the_same(&takes, &given) => {
                let message = "this process takes other arguments than are declared for it here";
                Err(self.problems.error(span, message, "compare its `let` with the `proc(...)`"))
            }
            (of, wanted) if describe(&of) == describe(&wanted) => Ok(wanted),
            (of, wanted) => {
                let message = format!("this is {}, but {} is needed here", describe(&of), describe(&wanted));
                Err(self.problems.error(
                    span,
                    message,
                    "check the declared type; `int_of_float` makes a float whole",
                ))
            }
        }
    }

    fn chain(&mut self, first: &Value, rest: &[(Binary, Value)], span: Span) -> Outcome<Datum> {
        let (mut left, mut previous) = (self.scalar(first)?, None);
        for (operator, operand) in rest {
            let right = self.scalar(operand)?;
            left = self.operation(left, *operator, right)?;
            if (previous.replace(*operator), *operator, &left.1)
                == (Some(Binary::Multiply), Binary::Divide, &Type::Int)
            {
                let message = "these integers are multiplied first here, but divided first in SPiM";
                self.problems.warn(
                    left.0.span,
                    message,
                    "say which with brackets: `(a * b) / c` or `a * (b / c)`",
                );
            }
        }
        Ok(Datum::Scalar(Formula { span, ..left.0 }, left.1))
    }

    pub(super) fn operation(
        &mut self,
        left: (Formula, Type),
        operator: Binary,
        right: (Formula, Type),
    ) -> Outcome<(Formula, Type)> {
        use Binary::{Add, Divide, Equal, Multiply, NotEqual, Subtract};
        let span = join(left.0.span, right.0.span);
        let common = match (left.1, right.1) {
            (Type::Int, Type::Float) | (Type::Float, Type::Int) => Type::Float,
            (Type::Int, Type::Unknown) | (Type::Unknown, Type::Int) => Type::Unknown,
            (known, Type::Unknown) | (Type::Unknown, known) => known,
            (first, second) if describe(&first) == describe(&second) => first,
            (first, second) => {
                let message = format!("this mixes {} with {}", describe(&first), describe(&second));
                return Err(self.problems.error(span, message, "put brackets around each comparison"));
            }
        };
        let apply = |operator| left.0.combine(operator, right.0);
        match (operator, common) {
            (Equal | NotEqual, _) => Ok((apply(operator), Type::Bool)),
            (Add, Type::Bool) => Ok((apply(Binary::Or), Type::Bool)),
            (Multiply, Type::Bool) => Ok((apply(Binary::And), Type::Bool)),
            (Divide, Type::Int) => Ok((apply(Divide).apply(Unary::Truncate, span), Type::Int)),
            (Divide, Type::Unknown) => {
                let hint = "integers divide without a remainder, so give the name a type, as in `n:int` or `n:float`";
                Err(self.problems.error(span, "this may be a division of integers or of floats", hint))
            }
            (Add | Subtract | Multiply | Divide, of @ (Type::Int | Type::Float | Type::Unknown)) => {
                Ok((apply(operator), of))
            }
            (Add | Subtract | Multiply | Divide, of)
            | (_, of @ (Type::Text | Type::Channel(_) | Type::Process(_))) => {
                let message = format!("this operation on {} is not supported", describe(&of));
                Err(self.problems.error(span, message, "it can be compared with `=` and `<>`"))
            }
            _ => Ok((apply(operator), Type::Bool)),
        }
    }

    fn function(&mut self, function: Function, argument: &Value, span: Span) -> Outcome<Datum> {
        let (formula, of) = self.scalar(argument)?;
        if let (Function::Negate, Type::Bool) = (function, &of) {
            return Ok(Datum::Scalar(formula.apply(Unary::Not, span), of));
        }
        self.converted(of.clone(), &Type::Float, argument.span)?;
        Ok(match function {
            Function::Negate => Datum::Scalar(formula.apply(Unary::Negate, span), of),
            Function::Sqrt => Datum::Scalar(formula.apply(Unary::Sqrt, span), Type::Float),
            Function::FloatOfInt => Datum::Scalar(formula, Type::Float),
            Function::IntOfFloat => Datum::Scalar(formula.apply(Unary::Truncate, span), Type::Int),
        })
    }

    fn space(&mut self, shape: &Shape, at: &Value, span: Span) -> Outcome<Region> {
        let Datum::Point(point) = self.datum(at)? else {
            return Err(self.problems.error(at.span, "a point is needed here", "as in `<0.0, 0.0, 1.5>`"));
        };
        let solid = match shape {
            Shape::Sphere(radius) => Solid::Ball(Box::new((*point, self.number(radius)))),
            Shape::Cuboid(edges) => Solid::Box(Box::new(std::array::from_fn(|axis| {
                let edge = self.number(&edges[axis]);
                let low = Formula { span: edge.span, ..point[axis].clone() };
                let from_zero = matches!(low.steps[..], [Step::Number(0.0)]);
                [low.clone(), if from_zero { edge } else { low.combine(Binary::Add, edge) }]
            }))),
        };
        Ok(alone(solid, span))
    }
}

pub fn describe(of: &Type) -> &'static str {
    match of {
        Type::Int => "an integer",
        Type::Float => "a float",
        Type::Bool => "a truth value",
        Type::Text => "a string",
        Type::Character => "a character",
        Type::Channel(_) => "a channel",
        Type::Process(_) => "a process",
        Type::Named(_) | Type::Unknown => "a value",
    }
}
