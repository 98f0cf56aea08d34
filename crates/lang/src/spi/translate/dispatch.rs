//! Processes as values. A definition is passed as a number, and called through a `process` that tests the number.

use bioscape_model::{Binary, Span};

use super::Translator;
use super::definition::call;
use super::notes::{Datum, Dispatch};
use super::process::parallel;
use super::value::describe;
use crate::problems::Outcome;
use crate::spi::tree::{Type, Value};
use crate::syntax::{Definition, Formula, Item, Name, Term, TermKind};

impl Translator<'_> {
    pub(super) fn definition_as_value(&mut self, index: usize, span: Span) -> Outcome<Datum> {
        let signature = &self.signatures[index];
        if !signature.context.is_empty() {
            return Err(self.refuse("a local definition", span));
        }
        self.problems.spend(signature.parameters.len(), span)?;
        if self.dispatch.passed.insert(index) {
            self.program.notes.push(format!("As a value, {} is written as {}.", signature.name, code(index)));
        }
        Ok(Datum::Scalar(Formula::number(code(index), span), Type::Process(signature.parameters.clone())))
    }

    /// None unless the name stands for a process as a value, and no definition since then hides it.
    pub(super) fn call_of_value(&mut self, name: &Name, arguments: &[Value]) -> Option<Outcome<TermKind>> {
        let Ok(Datum::Scalar(value, Type::Process(parameters))) = self.values.get(&name.text)?.clone() else {
            return None;
        };
        let defined = self.definitions.get(&name.text).map(|&index| self.signatures[index].source.span);
        if defined.is_some_and(|defined| (value.span..name.span).contains(&defined)) {
            return None;
        }
        Some(self.arguments(&parameters, name, arguments).map(|arguments| {
            let key = self.described(&parameters);
            let new = || Name { text: self.definition_names.claim("Call"), span: name.span };
            let text = self.dispatch.callers.entry(key).or_insert_with(new).text.clone();
            TermKind::Call(Name { text, span: name.span }, [value].into_iter().chain(arguments).collect())
        }))
    }

    /// Defines the callers, once every definition that is passed is known.
    pub(super) fn define_callers(&mut self) -> Outcome<()> {
        let Dispatch { passed, callers } = std::mem::take(&mut self.dispatch);
        for (wanted, name) in callers {
            let span = name.span;
            let named = |text| Name { text, span };
            let values: Vec<_> = (1..=wanted.len()).map(|position| named(format!("x{position}"))).collect();
            let (which, mut cases) = (named("which".to_owned()), Vec::new());
            for &index in &passed {
                let signature = &self.signatures[index];
                self.problems.spend(1 + signature.parameters.len(), span)?;
                if agree(&self.described(&signature.parameters), &wanted) {
                    let test = Formula::name(which.clone())
                        .combine(Binary::Equal, Formula::number(code(index), span));
                    let then = Box::new(call(named(signature.name.clone()), &values));
                    cases.push(Term { kind: TermKind::If(test, then, None), span });
                }
            }
            let parameters = [which].into_iter().chain(values).collect();
            let caller = Definition { name, parameters, clauses: None, body: parallel(cases, span) };
            self.program.items.push((Item::Definition(Box::new(caller)), span));
        }
        Ok(())
    }

    /// Whether a process that takes these can serve as one that takes those.
    pub(super) fn take_the_same(&self, these: &[Type], those: &[Type]) -> bool {
        agree(&self.described(these), &self.described(those))
    }

    fn described(&self, types: &[Type]) -> Vec<&'static str> {
        types.iter().map(|of| describe(&self.resolved(of))).collect()
    }
}

fn code(signature: usize) -> f64 {
    (signature + 1) as f64
}

fn agree(these: &[&str], those: &[&str]) -> bool {
    let any = describe(&Type::Unknown);
    these.len() == those.len() && these.iter().zip(those).all(|(&a, &b)| a == b || a == any || b == any)
}
