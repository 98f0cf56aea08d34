//! Translates the tree of a `.spi` model to that of a `.bio` model.
//!
//! A top-level `val` becomes a parameter or a space, and any other is written out where it is used. A local `let`
//! or a `replicate` becomes a definition of its own, which is passed the local names.

mod definition;
mod dispatch;
mod names;
mod notes;
mod plots;
mod process;
mod value;

use std::collections::{HashMap, HashSet};

use bioscape_model::{Between, Binary, Semantics, Span};

use super::tree::{Channel, Declaration, File, Pattern, Type};
use crate::bio::RESERVED;
use crate::problems::{Outcome, Problems, Reported};
use crate::scope::Scope;
use crate::syntax::{Action, Combine, Formula, Item, Name, Program, Rate, Region, Setting, Solid};
use crate::text::hints::did_you_mean;
use names::Names;
use notes::{Datum, Dispatch, Enclosing, Signature};

struct Translator<'a> {
    text: &'a str,
    types: &'a [Type],
    problems: &'a mut Problems,
    program: Program,

    /// What each name of the source stands for. An error is on record for one that stands for nothing.
    values: Scope<Outcome<Datum>>,
    /// Indices into `signatures`.
    definitions: Scope<usize>,
    signatures: Vec<Signature>,
    /// The number that stands for each string.
    strings: HashMap<String, usize>,
    dispatch: Dispatch,

    global_names: Names,
    space_names: Names,
    definition_names: Names,
    /// The translation's arguments, received names and private channels that are in scope.
    locals: Scope<()>,
    /// Names that a local one must not hide, since the translation uses them where the source does not.
    unhideable: HashSet<String>,

    enclosing: Option<Enclosing>,
    /// Definitions that were made for parts of the present declaration.
    lifted: Vec<(Item, Span)>,
    has_shapes: bool,
}

pub fn file(text: &str, file: &File, problems: &mut Problems) -> Program {
    let mut translator = Translator {
        text,
        types: &file.types,
        problems,
        program: Program::default(),
        values: Scope::default(),
        definitions: Scope::default(),
        signatures: Vec::new(),
        strings: HashMap::new(),
        dispatch: Dispatch::default(),
        global_names: Names::without(&RESERVED),
        space_names: Names::without(&RESERVED),
        // At the start of a line, `after(` would start an item.
        definition_names: Names::without(&[&RESERVED[..], &["after"]].concat()),
        locals: Scope::default(),
        unhideable: HashSet::new(),
        enclosing: None,
        lifted: Vec::new(),
        has_shapes: false,
    };
    translator.declarations(file);
    let _ = translator.define_callers();
    translator.plots(&file.plots);
    translator.settings(file);
    translator.program
}

impl Translator<'_> {
    fn declarations(&mut self, file: &File) {
        // A name's first definition may be used before it is written.
        for (declaration, _) in &file.declarations {
            let Declaration::Let(definitions) = declaration else { continue };
            for definition in definitions {
                let index = self.sign(definition);
                if self.definitions.get(&definition.name.text).is_none() {
                    self.definitions.bind(&definition.name.text, index);
                }
            }
        }
        let mut next = 0;
        for (declaration, span) in &file.declarations {
            match declaration {
                Declaration::New(channel) => {
                    let rate = self.rate(channel);
                    let name = self.global(&channel.name);
                    self.values.bind(&channel.name.text, Ok(self.channel(&name, channel)));
                    self.program.items.push((Item::Channel(name, rate), *span));
                }
                Declaration::Val(pattern, value) => {
                    let datum = self.datum(value);
                    self.bind_pattern(pattern, datum, Some(*span));
                }
                Declaration::Let(definitions) => {
                    self.define_all(definitions, next);
                    next += definitions.len();
                }
                Declaration::Run(process) => {
                    let term = self.process(process, false);
                    self.program.items.push((Item::Action(Box::new(Action::run(term))), *span));
                }
            }
            self.program.items.append(&mut self.lifted);
        }
    }

    fn settings(&mut self, file: &File) {
        let mut settings = vec![(Setting::Semantics(Semantics::Sequential), Span::default())];
        for &(.., span) in file.durations.iter().skip(1) {
            let message = "only the first `directive sample` counts, as in the original BioScape";
            self.problems.warn(span, message, "delete one");
        }
        if let Some(&(until, count, span)) = file.durations.first() {
            let until = Formula::number(until, span);
            let count = count.filter(|&count| count > 0.0).map(|count| Formula::number(count, span));
            settings.push((Setting::Until(until.clone()), span));
            settings.extend(count.map(|count| (Setting::Sample(until.combine(Binary::Divide, count)), span)));
        } else {
            self.program
                .notes
                .push("This model does not say when to stop: add `set until`, or give --until.".to_owned());
        }
        settings.extend(self.has_shapes.then_some((Setting::Shapes { solid: false }, Span::default())));
        settings.push((Setting::Columns { all: false }, Span::default()));
        self.program
            .items
            .splice(0..0, settings.into_iter().map(|(setting, span)| (Item::Set(setting), span)));
    }

    fn rate(&mut self, channel: &Channel) -> Box<Rate> {
        let instant = Formula::number(f64::INFINITY, channel.name.span);
        let rate = channel.rate.as_ref().map_or(instant, |rate| self.number(rate));
        let radius = channel.radius.as_ref().map(|radius| self.number(radius));
        Box::new(Rate { rate, radius, between: Between::Centres, tether: None })
    }

    fn channel(&self, name: &Name, channel: &Channel) -> Datum {
        Datum::Scalar(Formula::name(name.clone()), self.resolved(&channel.carries))
    }

    fn resolved(&self, written: &Type) -> Type {
        if let Type::Named(index) = written { &self.types[*index] } else { written }.clone()
    }

    /// A top-level `val` has the span of its item.
    fn bind_pattern(&mut self, pattern: &Pattern, datum: Outcome<Datum>, item: Option<Span>) {
        match (pattern, datum) {
            (Pattern::Name(name, _), _) if name.text == "_" => {}
            (Pattern::Name(name, written), datum) => {
                let datum = datum.and_then(|datum| self.declared(datum, written, name.span));
                let datum = datum.map(|datum| self.stored(name, datum, item));
                self.values.bind(&name.text, datum);
            }
            (Pattern::Tuple(patterns, _), Ok(Datum::Tuple(parts))) if patterns.len() == parts.len() => {
                patterns
                    .iter()
                    .zip(parts)
                    .for_each(|(pattern, part)| self.bind_pattern(pattern, Ok(part), item));
            }
            (Pattern::Tuple(patterns, span), datum) => {
                let hint = "give it a tuple of as many values, written out";
                let reported = datum.map_or_else(
                    |reported| reported,
                    |_| self.problems.error(*span, "this tuple does not match its value", hint),
                );
                patterns.iter().for_each(|pattern| self.bind_pattern(pattern, Err(reported), item));
            }
        }
    }

    /// What a `val` stands for from now on.
    fn stored(&mut self, name: &Name, datum: Datum, item: Option<Span>) -> Datum {
        match (datum, item) {
            (Datum::Scalar(formula, of @ (Type::Int | Type::Float | Type::Bool)), Some(span)) => {
                let name = self.global(name);
                self.program.items.push((Item::Parameter(name.clone(), formula), span));
                Datum::Scalar(Formula::name(name), of)
            }
            (Datum::Space(region), Some(span)) => {
                let name = Name { text: self.space_names.claim(&name.text), span: name.span };
                self.program.items.push((Item::Space(name.clone(), region), span));
                Datum::Space(alone(Solid::Named(name), span))
            }
            (datum, _) => {
                datum.each_formula(&mut |formula| {
                    self.unhideable.extend(formula.names().map(|name| name.text.clone()))
                });
                datum
            }
        }
    }

    fn global(&mut self, name: &Name) -> Name {
        let text = self.global_names.claim(&name.text);
        if text != name.text {
            self.unhideable.insert(text.clone());
        }
        Name { text, span: name.span }
    }

    /// Brings a name into the translation's scope, under one that hides nothing that is needed.
    fn local(&mut self, name: &Name) -> Name {
        let in_use = |text: &str| self.locals.get(text).is_some() || self.unhideable.contains(text);
        let clashes = in_use(&name.text) || RESERVED.contains(&name.text.as_str());
        let text = if clashes { self.global_names.variant(&name.text, in_use) } else { name.text.clone() };
        self.locals.bind(&text, ());
        Name { text, span: name.span }
    }

    /// Forgets afterwards the names that `inside` binds.
    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let (values, definitions, locals) = (self.values.len(), self.definitions.len(), self.locals.len());
        let result = inside(self);
        self.values.truncate(values);
        self.definitions.truncate(definitions);
        self.locals.truncate(locals);
        result
    }

    fn unknown_value(&mut self, name: &Name, usage: &str) -> Reported {
        if self.definitions.get(&name.text).is_some() {
            return self.problems.error(
                name.span,
                format!("`{}` is a process, not a channel", name.text),
                usage,
            );
        }
        let near = if self.problems.is_full() { None } else { did_you_mean(&name.text, self.values.names()) };
        self.problems.error(
            name.span,
            format!("`{}` is not declared here", name.text),
            near.unwrap_or(usage.to_owned()),
        )
    }

    fn refuse(&mut self, what: &str, span: Span) -> Reported {
        let hint = "arguments and messages can hold numbers, truth values, strings, characters, channels and top-level definitions, each on its own";
        self.problems.error(span, format!("{what} is not supported as a value here"), hint)
    }
}

fn alone(solid: Solid, span: Span) -> Region {
    Region { parts: vec![(Combine::Union, solid, span)], span }
}
