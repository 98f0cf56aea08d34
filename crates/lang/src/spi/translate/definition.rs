//! Translates definitions and calls, and makes a definition of each `replicate`.

use std::collections::HashSet;

use bioscape_model::Span;

use super::Translator;
use super::notes::{Datum, Enclosing, Signature};
use super::process::parallel;
use crate::problems::{Outcome, Reported};
use crate::spi::tree::{self, Branch, Geometry, Move, Pattern, ProcessKind, Type, Value};
use crate::syntax::{Clauses, Definition, Formula, Item, Name, Prefix, Shape, Term, TermKind};
use crate::text::counted;
use crate::text::hints::did_you_mean;

/// SPiM's own processes, which only write to the console or pause.
const CONSOLE: [&str; 3] = ["print", "println", "break"];

impl Translator<'_> {
    /// Gives a definition its name, and its index among the signatures.
    pub(super) fn sign(&mut self, definition: &tree::Definition) -> usize {
        let of =
            |pattern: &Pattern| if let Pattern::Name(_, of) = pattern { of.clone() } else { Type::Unknown };
        let context = self.local_names(definition.name.span);
        self.signatures.push(Signature {
            source: definition.name.clone(),
            name: self.definition_names.claim(&definition.name.text),
            parameters: definition.parameters.iter().map(of).collect(),
            context,
            counted: Vec::new(),
        });
        self.signatures.len() - 1
    }

    fn local_names(&mut self, span: Span) -> Vec<Name> {
        let affordable = self.problems.spend(2 * self.locals.len(), span).map_or(0, |()| self.locals.len());
        self.locals.names().take(affordable).map(|text| Name { text: text.to_owned(), span }).collect()
    }

    /// Those of one `let`, whose signatures start at `first`.
    pub(super) fn define_all(&mut self, definitions: &[tree::Definition], first: usize) {
        for (index, definition) in (first..).zip(definitions) {
            if self
                .definitions
                .get(&definition.name.text)
                .is_some_and(|earlier| (first..index).contains(earlier))
            {
                let message = format!("`{}` is defined twice in one `let`", definition.name.text);
                self.problems.error(definition.name.span, message, "rename or delete one");
            }
            self.definitions.bind(&definition.name.text, index);
        }
        for (index, definition) in (first..).zip(definitions) {
            let (outer, before) = (self.enclosing.take(), self.lifted.len());
            let translated = self.scoped(|translator| translator.define(index, definition));
            self.lifted.insert(before, (Item::Definition(Box::new(translated)), definition.span));
            self.enclosing = outer;
        }
    }

    fn define(&mut self, signature: usize, definition: &tree::Definition) -> Definition {
        let mut parameters = self.parameters(&definition.parameters, &[]);
        parameters.extend_from_slice(&self.signatures[signature].context);
        let (clauses, parts) =
            definition.geometry.as_ref().and_then(|given| self.clauses(given).ok()).unwrap_or_default();
        self.enclosing =
            Some(Enclosing { signature, parameters: parameters.clone(), clauses, parts, moves: false });
        let name = Name { text: self.signatures[signature].name.clone(), span: definition.name.span };
        let mut body = match &definition.body.kind {
            ProcessKind::Replicate(branch) => again(self.branch(branch), call(name.clone(), &parameters)),
            _ => self.process(&definition.body, true),
        };
        spell_out_else(&mut body);
        let is_entity = body.holds_choice() || matches!(definition.body.kind, ProcessKind::Nil);
        self.signatures[signature].counted.extend(is_entity.then(|| name.text.clone()));
        let clauses = self.enclosing.as_ref().filter(|_| is_entity).map(Enclosing::clauses);
        Definition { name, parameters, clauses, body }
    }

    /// Binds the patterns of a definition or an input. One with no type of its own takes it from `carried`.
    pub(super) fn parameters(&mut self, patterns: &[Pattern], carried: &[Type]) -> Vec<Name> {
        let (mut names, outer) = (Vec::new(), self.values.len());
        for (position, pattern) in patterns.iter().enumerate() {
            let (name, written) = match pattern {
                Pattern::Name(name, written) => (name, written),
                Pattern::Tuple(_, span) => {
                    let reported = self.refuse("a tuple", *span);
                    self.bind_pattern(pattern, Err(reported), None);
                    continue;
                }
            };
            if name.text != "_" && self.values.find(&name.text).is_some_and(|(index, _)| index >= outer) {
                self.problems.error(name.span, format!("`{}` names two values", name.text), "rename one");
            }
            let of =
                self.resolved(carried.get(position).filter(|_| *written == Type::Unknown).unwrap_or(written));
            let local = self.local(name);
            self.values.bind(&name.text, Ok(Datum::Scalar(Formula::name(local.clone()), of)));
            names.push(local);
        }
        names
    }

    /// With what a copy costs.
    fn clauses(
        &mut self,
        Geometry { space, step, shape: (shape, span) }: &Geometry,
    ) -> Outcome<(Clauses, usize)> {
        self.has_shapes = true;
        let (region, step) = (self.datum(space)?, self.number(step));
        let (shape, sizes) = match shape {
            tree::Shape::Sphere(radius) => {
                let radius = self.number(radius);
                (Shape::Sphere(radius.clone()), vec![radius])
            }
            tree::Shape::Cuboid(edges) => {
                let edges = edges.each_ref().map(|edge| self.number(edge));
                (Shape::Cuboid(edges.clone()), edges.to_vec())
            }
        };
        // A `replicate` in the body takes a copy of these into the scope of more names.
        let mut parts = 0;
        let mut keep = |formula: &Formula| {
            parts += formula.steps.len();
            self.unhideable.extend(
                formula
                    .names()
                    .filter(|name| self.locals.get(&name.text).is_none())
                    .map(|name| name.text.clone()),
            );
        };
        region.each_formula(&mut keep);
        sizes.iter().chain([&step]).for_each(keep);
        let Datum::Space(region) = region else {
            return Err(self.problems.error(
                space.span,
                "a space is needed here",
                "as in `cuboid(9.0, 9.0, 9.0) @ corner`",
            ));
        };
        Ok((
            Clauses {
                space: Some(region),
                step: Some(step),
                shape: Some((shape, *span)),
                ..Clauses::default()
            },
            parts,
        ))
    }

    pub(super) fn call(&mut self, name: &Name, arguments: &[Value]) -> Outcome<TermKind> {
        if let Some(call) = self.call_of_value(name, arguments) {
            return call;
        }
        if CONSOLE.contains(&name.text.as_str()) && self.definitions.get(&name.text).is_none() {
            self.problems.warn(name.span, format!("`{}` is ignored", name.text), "it changes no count");
            return Ok(TermKind::Nil);
        }
        let Some(&index) = self.definitions.get(&name.text) else {
            return Err(self.unknown_definition(name));
        };
        let mut arguments = self.arguments(&self.signatures[index].parameters.clone(), name, arguments)?;
        let Signature { name: text, context, .. } = &self.signatures[index];
        self.problems.spend(2 * context.len(), name.span)?;
        arguments.extend(context.iter().cloned().map(Formula::name));
        Ok(TermKind::Call(Name { text: text.clone(), span: name.span }, arguments))
    }

    pub(super) fn arguments(
        &mut self,
        parameters: &[Type],
        name: &Name,
        arguments: &[Value],
    ) -> Outcome<Vec<Formula>> {
        let arity = parameters.len();
        if arity != arguments.len() {
            let (takes, given) = (counted(arity, "argument"), counted(arguments.len(), "argument"));
            let message = format!("`{}` takes {takes}, but is given {given}", name.text);
            return Err(self.problems.error(
                name.span,
                message,
                "compare its `let`; a decimal number has a dot, not a comma",
            ));
        }
        Ok(arguments
            .iter()
            .zip(parameters)
            .map(|(argument, written)| self.passed(argument, written))
            .collect())
    }

    pub(super) fn unknown_definition(&mut self, name: &Name) -> Reported {
        if self.values.get(&name.text).is_some() {
            let hint = format!("a name that holds one needs its type, as in `{}:proc()`", name.text);
            return self.problems.error(name.span, format!("`{}` is not a process", name.text), hint);
        }
        let near =
            if self.problems.is_full() { None } else { did_you_mean(&name.text, self.definitions.names()) };
        let hint = near.unwrap_or_else(|| format!("define it, as in `let {}() = ()`", name.text));
        self.problems.error(name.span, format!("there is no definition `{}`", name.text), hint)
    }

    /// The branch for `with mov.X()`, on the definition's `own` choice or on a later one.
    pub(super) fn movement(&mut self, Move { name, arguments, span }: &Move, own: bool) -> Outcome<Term> {
        let Some(enclosing) = self.enclosing.as_mut().filter(|enclosing| enclosing.clauses.step.is_some())
        else {
            let hint = "give the definition a geometry, as in `let X() @ space, 1.0, sphere(0.5) = ...`";
            return Err(self.problems.error(*span, "`mov` needs a space, a step and a shape", hint));
        };
        enclosing.moves = true;
        let Signature { source, name: text, .. } = &self.signatures[enclosing.signature];
        if own && source.text != name.text {
            let message = format!("a moved `{}` stays what it is, as in the original BioScape", source.text);
            self.problems.warn(name.span, message, format!("write `mov.{}()`", source.text));
        } else if !own {
            let message = format!(
                "this becomes `{}` when it moves; the original BioScape ignores the `mov`",
                name.text
            );
            self.problems.warn(*span, message, "to stay put, delete it");
        }
        let is_itself = source.text == name.text;
        let continuation = if (own && !is_itself) || (is_itself && arguments.is_empty()) {
            self.problems.spend(2 * enclosing.parameters.len(), *span)?;
            call(Name { text: text.clone(), span: name.span }, &enclosing.parameters)
        } else {
            Term { kind: self.call(name, arguments)?, span: name.span }
        };
        Ok(Term {
            kind: TermKind::Prefixed(Box::new((Prefix::Move, *span)), Some(Box::new(continuation))),
            span: *span,
        })
    }

    /// Makes a definition that restarts itself, and gives a call of it.
    pub(super) fn replicate(&mut self, branch: &Branch, own: bool) -> Outcome<TermKind> {
        let span = branch.span;
        let stem =
            self.enclosing.as_ref().map_or("Run", |enclosing| &self.signatures[enclosing.signature].name);
        let name = Name { text: self.definition_names.claim(&format!("{stem}_replicate")), span };
        // The definition's parameters come first, so that it can be plotted by their values.
        let mut parameters = self.local_names(span);
        let mut clauses = None;
        let once = self.branch(branch);
        if let Some(enclosing) = &self.enclosing {
            self.problems.spend(enclosing.parts, span)?;
            let leading: HashSet<_> = enclosing
                .parameters
                .iter()
                .take(self.signatures[enclosing.signature].parameters.len())
                .map(|name| &name.text)
                .collect();
            parameters.sort_by_key(|name| !leading.contains(&name.text));
            self.signatures[enclosing.signature].counted.extend(own.then(|| name.text.clone()));
            clauses = Some(enclosing.clauses());
        }
        let (start, body) = (call(name.clone(), &parameters), again(once, call(name.clone(), &parameters)));
        self.lifted.push((Item::Definition(Box::new(Definition { name, parameters, clauses, body })), span));
        Ok(start.kind)
    }
}

pub fn call(name: Name, parameters: &[Name]) -> Term {
    Term {
        span: name.span,
        kind: TermKind::Call(name, parameters.iter().cloned().map(Formula::name).collect()),
    }
}

/// Without `else 0`, a condition before an entity's choice is a guard, and the entity stays when it fails.
fn spell_out_else(body: &mut Term) {
    let (mut pending, span) = (Vec::new(), body.span);
    pending.extend(body.is_choice().then_some(body));
    while let Some(term) = pending.pop() {
        if let TermKind::If(_, then, otherwise) = &mut term.kind {
            pending
                .extend([&mut **then, otherwise.get_or_insert(Box::new(Term { kind: TermKind::Nil, span }))]);
        }
    }
}

/// `π.P` as `π.(P | restart)`.
fn again(mut branch: Term, restart: Term) -> Term {
    if let TermKind::Prefixed(_, continuation) = &mut branch.kind {
        let parts = continuation.take().map(|rest| *rest).into_iter().chain([restart]).collect();
        *continuation = Some(Box::new(parallel(parts, branch.span)));
    }
    branch
}
