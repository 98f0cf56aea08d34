//! Translates processes.

use std::rc::Rc;

use bioscape_model::{Binary, Span};

use super::Translator;
use super::notes::Datum;
use crate::problems::Outcome;
use crate::spi::tree::{
    Action, Branch, Declaration, Move, Pattern, Process, ProcessKind, Type, Value, ValueKind,
};
use crate::syntax::{Formula, Name, Prefix, Rate, Step, Term, TermKind};

/// What is left of a block's declarations.
enum Piece {
    New(Name, Box<Rate>),
    Run(Term),
}

impl Translator<'_> {
    /// `own` holds while nothing but declarations and conditions stand between a definition's name and this.
    pub(super) fn process(&mut self, process: &Process, own: bool) -> Term {
        let span = process.span;
        let kind = match &process.kind {
            ProcessKind::Nil => Ok(TermKind::Nil),
            ProcessKind::Parallel(parts) => {
                Ok(parallel(parts.iter().map(|part| self.process(part, false)).collect(), span).kind)
            }
            ProcessKind::Call(name, arguments) => self.call(name, arguments),
            ProcessKind::Choice(branches, movement) => Ok(self.choice(branches, movement.as_deref(), own)),
            ProcessKind::Replicate(branch) => self.replicate(branch, own),
            ProcessKind::If(condition, then, otherwise) => {
                let (condition, then) = (self.passed(condition, &Type::Bool), self.process(then, own));
                let otherwise =
                    otherwise.as_ref().map_or(nil(span), |otherwise| self.process(otherwise, own));
                Ok(conditional(condition, then, otherwise))
            }
            ProcessKind::Match(subject, cases) => self.cases(subject, cases, own, span),
            ProcessKind::Repeat(count, body) => {
                Ok(TermKind::Repeat(self.number(count), Box::new(self.process(body, false))))
            }
            ProcessKind::Block(declarations) => {
                Ok(self.scoped(|translator| translator.block(declarations, own, span)))
            }
        };
        Term { kind: kind.unwrap_or(TermKind::Nil), span }
    }

    fn choice(&mut self, branches: &[Branch], movement: Option<&Move>, own: bool) -> TermKind {
        let mut terms: Vec<_> = branches.iter().map(|branch| self.branch(branch)).collect();
        terms.extend(movement.and_then(|movement| self.movement(movement, own).ok()));
        <[_; 1]>::try_from(terms).map_or_else(TermKind::Choice, |[only]| only.kind)
    }

    pub(super) fn branch(&mut self, Branch { action, span, continuation }: &Branch) -> Term {
        self.scoped(|translator| {
            let prefix = Box::new((translator.prefix(action), *span));
            let rest = continuation.as_ref().map(|rest| translator.process(rest, false));
            Term {
                kind: TermKind::Prefixed(prefix, rest.filter(|rest| !is_nil(rest)).map(Box::new)),
                span: *span,
            }
        })
    }

    /// An input brings its names into scope.
    fn prefix(&mut self, action: &Action) -> Prefix {
        match action {
            Action::Delay(rate) => Prefix::Delay(self.number(rate)),
            Action::Send { channel, message, weight } => {
                let (channel, carried) = self.offered(channel).unwrap_or((channel.clone(), Rc::default()));
                let types = carried.iter().chain(std::iter::repeat(&Type::Unknown));
                let message =
                    message.iter().zip(types).map(|(value, written)| self.passed(value, written)).collect();
                Prefix::Send { channel, message, weight: weight.as_ref().map(|weight| self.number(weight)) }
            }
            Action::Receive { channel, patterns, weight } => {
                let (channel, carried) = self.offered(channel).unwrap_or((channel.clone(), Rc::default()));
                let weight = weight.as_ref().map(|weight| self.number(weight));
                Prefix::Receive { channel, names: self.parameters(patterns, &carried), weight }
            }
        }
    }

    /// A channel's name in the translation, and the types that it carries.
    pub(super) fn offered(&mut self, name: &Name) -> Outcome<(Name, Rc<[Type]>)> {
        let usage = format!("declare it earlier, as in `new {}@1.0 : chan`", name.text);
        if let Datum::Scalar(formula, of) = self.look_up(name, &usage)?
            && let [Step::Name(channel)] = &formula.steps[..]
        {
            return Ok((
                channel.clone(),
                if let Type::Channel(carried) = of { carried } else { Rc::default() },
            ));
        }
        Err(self.problems.error(name.span, format!("`{}` is not a channel", name.text), usage))
    }

    fn cases(
        &mut self,
        subject: &Value,
        cases: &[(Value, Process)],
        own: bool,
        span: Span,
    ) -> Outcome<TermKind> {
        let (subject, mut arms) = (self.datum(subject)?, Vec::new());
        for (index, (wanted, body)) in cases.iter().enumerate() {
            self.problems.spend(subject.parts(), wanted.span)?;
            let (test, body) = self.scoped(|translator| {
                let mut bindings = Vec::new();
                let test = translator.test(subject.clone(), wanted, &mut bindings)?;
                for (name, datum) in bindings {
                    translator.bind_pattern(&Pattern::Name(name, Type::Unknown), Ok(datum), None);
                }
                Ok((test, translator.process(body, own)))
            })?;
            let is_last = test.is_none();
            arms.push((test, body));
            if is_last {
                if index + 1 < cases.len() {
                    let hint =
                        "a name in a case is a new name for the value; to compare with a `val`, use `if`";
                    self.problems.warn(
                        wanted.span,
                        "this case matches everything, so the later ones never do",
                        hint,
                    );
                }
                break;
            }
        }
        let chain = |otherwise, (test, then)| match test {
            Some(test) => Term { kind: conditional(test, then, otherwise), span },
            None => then,
        };
        Ok(arms.into_iter().rev().fold(nil(span), chain).kind)
    }

    /// The condition under which a value matches a case, or none if it always does.
    fn test(
        &mut self,
        subject: Datum,
        wanted: &Value,
        bindings: &mut Vec<(Name, Datum)>,
    ) -> Outcome<Option<Formula>> {
        match (subject, &wanted.kind) {
            (subject, ValueKind::Name(name)) => {
                bindings.push((name.clone(), subject));
                Ok(None)
            }
            (Datum::Tuple(parts), ValueKind::Tuple(cases)) if parts.len() == cases.len() => {
                let tests = parts.into_iter().zip(cases).map(|(part, case)| self.test(part, case, bindings));
                let tests = tests.collect::<Outcome<Vec<_>>>()?;
                Ok(tests.into_iter().flatten().reduce(|all, test| all.combine(Binary::And, test)))
            }
            (Datum::Scalar(formula, of), _) => {
                let case = self.scalar(wanted)?;
                Ok(Some(self.operation((formula, of), Binary::Equal, case)?.0))
            }
            _ => Err(self.problems.error(
                wanted.span,
                "this case has another form than the value",
                "match like with like",
            )),
        }
    }

    fn block(&mut self, declarations: &[(Declaration, Span)], own: bool, span: Span) -> TermKind {
        let runs =
            declarations.iter().filter(|(declaration, _)| matches!(declaration, Declaration::Run(_))).count();
        let mut pieces = Vec::new();
        for (declaration, _) in declarations {
            match declaration {
                Declaration::New(channel) => {
                    let (rate, name) = (self.rate(channel), self.local(&channel.name));
                    self.values.bind(&channel.name.text, Ok(self.channel(&name, channel)));
                    pieces.push(Piece::New(name, rate));
                }
                Declaration::Val(pattern, value) => {
                    let datum = self.datum(value);
                    self.bind_pattern(pattern, datum, None);
                }
                Declaration::Let(definitions) => {
                    let first = self.signatures.len();
                    for definition in definitions {
                        self.sign(definition);
                    }
                    self.define_all(definitions, first);
                }
                Declaration::Run(process) => pieces.push(Piece::Run(self.process(process, own && runs == 1))),
            }
        }
        // Each `new` encloses all that follows it, so the term is built from the end.
        let mut reversed = Vec::new();
        for piece in pieces.into_iter().rev() {
            let term = match piece {
                Piece::Run(term) => term,
                Piece::New(..) if reversed.is_empty() => continue,
                Piece::New(name, rate) => {
                    let body = parallel(reversed.drain(..).rev().collect(), span);
                    Term { kind: TermKind::New(name, rate, Box::new(body)), span }
                }
            };
            reversed.push(term);
        }
        parallel(reversed.into_iter().rev().collect(), span).kind
    }
}

fn nil(span: Span) -> Term {
    Term { kind: TermKind::Nil, span }
}

fn is_nil(term: &Term) -> bool {
    matches!(term.kind, TermKind::Nil)
}

fn conditional(condition: Formula, then: Term, otherwise: Term) -> TermKind {
    let otherwise = Some(otherwise).filter(|otherwise| !is_nil(otherwise));
    TermKind::If(condition, Box::new(then), otherwise.map(Box::new))
}

/// With nested compositions flattened and `0` left out.
pub fn parallel(parts: Vec<Term>, span: Span) -> Term {
    let mut flat = Vec::new();
    for part in parts {
        match part.kind {
            TermKind::Nil => {}
            TermKind::Parallel(inner) => flat.extend(inner),
            _ => flat.push(part),
        }
    }
    match flat.len() {
        0 | 1 => flat.pop().unwrap_or(nil(span)),
        _ => Term { kind: TermKind::Parallel(flat), span },
    }
}
