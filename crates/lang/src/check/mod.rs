//! Checks the syntax tree and lowers it to the model.
//!
//! After an error it carries on with a stand-in, so that one pass finds many. The model is then thrown away.

mod actions;
mod bonds;
mod brief;
mod changes;
mod clock;
mod colour;
mod columns;
mod conditional;
mod default_semantics;
mod dimensions;
mod extensions;
mod fields;
mod films;
mod flows;
mod formula;
mod functions;
mod geometry;
mod globals;
mod groups;
mod instant_loops;
mod kinds;
mod legend;
mod liveliness;
mod loops;
mod measures;
mod names;
mod notes;
mod out_of_range;
mod postfix;
mod process;
mod pushing;
mod recursion;
mod region;
mod roles;
mod rows;
mod senses;
mod settings;
mod state;
mod subsets;
mod surfaces;
mod tables;
mod unused;
mod variables;
mod warnings;

use std::collections::{HashMap, HashSet};

use bioscape_geometry::{Atlas, Periods, Region};
use bioscape_model::{EntityIndex, FieldIndex, Geometry, Model, Settings, Span, StateIndex};

use crate::names::Names;
use crate::problems::{Outcome, Problems, Reported};
use crate::scope::Scope;
use crate::syntax::{self, Definition, Item, Name, Program};
use crate::text::hints::did_you_mean;
use crate::units::{Dimension, Powers, Units};
use crate::{Overrides, Source};
pub use columns::TAKEN as TAKEN_COLUMNS;
pub use default_semantics::UNNAMED_SEMANTICS;
use kinds::{Kind, Kinds};
use notes::{Binding, Clues, Function, Group, Liveliness, Referents, Role};
pub use warnings::starts_empty;

struct Checker<'a> {
    source: &'a Source,
    program: &'a Program,
    unread: &'a HashSet<String>,
    overrides: &'a Overrides,
    /// A parameter that is taken to have this dimension, to see whether the model allows that.
    assumed: Option<(&'a str, Powers)>,
    problems: &'a mut Problems,
    model: Model,
    kinds: Kinds,

    /// Parameters, channels, fields and what `names` lists.
    globals: Scope<(Global, Span)>,
    /// Indices into `functions`.
    function_names: Scope<(usize, Span)>,
    /// Indices into `regions`.
    spaces: Scope<(usize, Span)>,
    /// Entities and processes, as indices into `callables`.
    definitions: Scope<(usize, Span)>,
    /// Indices into the sets of `names`.
    sets: Scope<(usize, Span)>,
    /// Indices into `bonds`.
    bond_names: Scope<(usize, Span)>,
    bonds: Vec<&'a syntax::Bond>,
    /// Each `observe`, with its entities if it is a group.
    groups: HashMap<&'a str, Option<Group<'a>>>,
    /// The variables of the `for`s around what is being lowered, outermost first.
    bindings: Vec<Binding>,
    /// Arguments, received names and private channels. Each one's index is its index in the frame.
    locals: Scope<Kind>,
    /// Those outside the aggregates that are being lowered.
    outer_locals: Vec<Scope<Kind>>,

    /// The dimensions of the first locals, while those are the variables of a `for`.
    row_dimensions: Vec<Dimension>,

    units: Outcome<Option<Units>>,
    names: Names,
    /// Whether a table of names could not be read, so that any value may be one of those.
    has_unread_names: bool,
    /// Whether each field is a mass or moles, once that is known.
    amounts: HashMap<FieldIndex, Powers>,
    clues: Clues<'a>,
    parameters: Vec<Outcome<f64>>,
    parameter_dimensions: Vec<Dimension>,
    /// The parameters and functions that each parameter, and then each function, follows.
    dependencies: Vec<Vec<usize>>,
    /// Those that cannot change in a run, with what depends on them and where.
    fixed_parameters: HashMap<usize, (&'static str, Span)>,
    /// The parameters that a `new` reads, each with one such place.
    private_parameters: HashMap<usize, Span>,
    functions: Vec<Function>,
    /// Each with its number of solids.
    regions: Vec<Outcome<(Region, usize)>>,
    callables: Vec<Callable>,
    /// Those of each entity.
    extensions: Vec<Vec<&'a Definition>>,
    /// For each entity, the names that aggregates and `where`s read of it.
    read_of: Vec<HashSet<&'a str>>,
    /// The indices of the actions that run the rows of a table.
    tables: HashSet<usize>,
    /// Where the condition of each `when` is first written, by its text.
    conditions: HashMap<String, Span>,
    referents: Referents,
    liveliness: Liveliness,
    /// The number of draws so far.
    sites: u32,

    /// That of the formulas which are being lowered.
    role: Role,
    /// The entity whose body is being lowered.
    owner: Option<Owner>,
    /// Whether the parameters rule out what is being lowered, so that its numbers need not make sense.
    unreachable: bool,
    /// The branches that can be taken, each with the length of its continuation's frame.
    continuations: Vec<(StateIndex, usize, usize)>,
    /// Each reachable `new`: its name, its rate if that is constant, and its place.
    private_rates: Vec<(String, Option<f64>, Span)>,
    /// Whether the text or an override names the semantics, or the model's forms choose it.
    has_semantics: bool,
}

#[derive(Clone, Copy)]
enum Global {
    Parameter(usize),
    Channel(usize, Kind),
    Field(usize),
    Flow(usize),
    /// One of the names of a set, with its index in that.
    Name(usize, usize),
}

struct Callable {
    parameters: Vec<Kind>,
    target: Target,
    entity: Option<EntityIndex>,
    /// The choices that it reaches without passing a prefix, a `|` or an `of`.
    own_states: Vec<StateIndex>,
}

#[derive(Clone, Copy)]
enum Target {
    State(StateIndex),
    Definition(usize),
}

struct Owner {
    entity: EntityIndex,
    geometry: Geometry,
    /// The arguments that each of its states keeps, whether or not it reads them.
    needed: Vec<usize>,
    /// What a copy of the geometry and the arguments costs.
    parts: usize,
    moves: bool,
}

/// The model is sound only if `problems` has no error.
pub fn check(source: &Source, program: &Program, overrides: &Overrides, problems: &mut Problems) -> Model {
    let mut checker = Checker::new(source, program, overrides, problems);
    checker.lower_program();
    if !checker.problems.has_errors() && !checker.problems.ignores_values() {
        checker.unfold_what_is_known();
        checker.warn();
        checker.infer_legend();
    }
    checker.model
}

/// Lowers a model again in the middle of a run, and leaves to that what it need not know at once.
pub fn check_again(
    source: &Source,
    program: &Program,
    overrides: &Overrides,
    atlas: Atlas,
    problems: &mut Problems,
) -> Model {
    let mut checker = Checker::new(source, program, overrides, problems);
    checker.model.atlas = atlas;
    checker.lower_program();
    checker.model
}

/// What the text alone says of a model.
pub struct Outline {
    pub units: Option<Units>,
    pub names: Names,
    /// Only its names and its legend are sound.
    pub model: Model,
}

/// Checks the text alone, with one parameter taken to have a dimension.
pub fn outline(
    source: &Source,
    program: &Program,
    assumed: Option<(&str, Powers)>,
    problems: &mut Problems,
) -> Outline {
    let overrides = Overrides::default();
    let mut checker = Checker { assumed, ..Checker::new(source, program, &overrides, problems) };
    checker.lower_program();
    if !checker.problems.has_errors() {
        checker.infer_legend();
    }
    Outline { units: checker.units.ok().flatten(), names: checker.names, model: checker.model }
}

impl<'a> Checker<'a> {
    fn new(
        source: &'a Source,
        program: &'a Program,
        overrides: &'a Overrides,
        problems: &'a mut Problems,
    ) -> Self {
        let model = Model {
            entities: Vec::new(),
            states: Vec::new(),
            definitions: Vec::new(),
            channels: Vec::new(),
            fields: Vec::new(),
            flows: Vec::new(),
            bonds: Vec::new(),
            spaces: Vec::new(),
            surface_files: Vec::new(),
            columns: Vec::new(),
            measures: Vec::new(),
            summaries: Vec::new(),
            subsets: Vec::new(),
            reads_axes: false,
            reads_clumps: false,
            legend: Default::default(),
            regions: Vec::new(),
            actions: Vec::new(),
            recompile: None,
            units: None,
            parameters: Vec::new(),
            periods: Periods::default(),
            solid: true,
            overlap: Model::DEFAULT_OVERLAP,
            atlas: Default::default(),
            settings: Settings {
                semantics: Default::default(),
                until: 0.0,
                tick: None,
                sample: 1.0,
                seed: None,
            },
        };
        Self {
            source,
            program,
            unread: &program.unread,
            overrides,
            assumed: None,
            problems,
            model,
            kinds: Kinds::default(),
            globals: Scope::default(),
            function_names: Scope::default(),
            spaces: Scope::default(),
            definitions: Scope::default(),
            locals: Scope::default(),
            outer_locals: Vec::new(),
            sets: Scope::default(),
            bond_names: Scope::default(),
            bonds: Vec::new(),
            groups: HashMap::new(),
            bindings: Vec::new(),
            row_dimensions: Vec::new(),
            names: Names::default(),
            has_unread_names: false,
            amounts: HashMap::new(),
            clues: Clues::default(),
            read_of: Vec::new(),
            conditions: HashMap::new(),
            units: Ok(None),
            dependencies: Vec::new(),
            fixed_parameters: HashMap::new(),
            private_parameters: HashMap::new(),
            extensions: Vec::new(),
            tables: HashSet::new(),
            referents: Referents::default(),
            liveliness: Liveliness::default(),
            sites: 0,
            role: Role::Constant,
            parameters: Vec::new(),
            parameter_dimensions: Vec::new(),
            functions: Vec::new(),
            regions: Vec::new(),
            callables: Vec::new(),
            owner: None,
            unreachable: false,
            continuations: Vec::new(),
            private_rates: Vec::new(),
            has_semantics: false,
        }
    }

    fn lower_program(&mut self) {
        let program = self.program;
        self.read_units(program);
        let definitions = self.globals_and_settings(program);
        self.clues.definitions.clone_from(&definitions);
        self.collect_extensions();
        for (index, definition) in definitions.iter().enumerate() {
            self.definition(index, definition);
        }
        self.lower_bonds();
        for (item, span) in &program.items {
            if let Item::Action(action) = item {
                let _ = self.action(action, *span);
            }
        }
        self.columns(program);
        self.check_totals();
        self.evaluate_regions();
        self.check_sections();
        self.settle_liveliness();
        self.refuse_endless_recursion(&definitions);
        if !self.problems.has_errors() && !self.problems.ignores_values() {
            self.record_kinds();
            self.drop_unreadable_senses();
            self.drop_what_is_unused();
            variables::in_model(&mut self.model, &mut clock::allow_for_rounding);
        }
    }

    /// Its index among the callables, and among the entities.
    fn entity(&mut self, name: &Name) -> Outcome<(usize, EntityIndex)> {
        let Some(&(index, _)) = self.definitions.get(&name.text) else {
            return Err(self.unknown(name, Wanted::Entity));
        };
        self.callables[index].entity.map(|entity| (index, entity)).ok_or_else(|| {
            let hint = "a process unfolds at once, so name the entities that it makes";
            self.problems.error(name.span, format!("`{}` is a process, not an entity", name.text), hint)
        })
    }

    fn unknown(&mut self, name: &Name, wanted: Wanted) -> Reported {
        let word = name.text.as_str();
        if self.unread.contains(word)
            || self.problems.is_full()
            || self.has_unread_names && wanted == Wanted::Value
        {
            return Reported;
        }
        let values = || self.locals.names().chain(self.globals.names());
        let bound = self.bindings.iter().map(|binding| binding.name.as_str());
        let (what, near, form) = match wanted {
            Wanted::Value => (
                "parameter or argument",
                did_you_mean(word, values().chain(bound).chain(["pi", "inf", "time"])),
                "param {} = 1",
            ),
            Wanted::Parameter => ("parameter", did_you_mean(word, values()), "param {} = 1"),
            Wanted::Channel => ("channel", did_you_mean(word, values()), "channel {} @ 1"),
            Wanted::Field => ("field", did_you_mean(word, values()), "field {}"),
            Wanted::Flow => {
                ("flow", did_you_mean(word, values()), "flow {} in channel spacing 2 viscosity 1")
            }
            Wanted::Space => {
                ("space", did_you_mean(word, self.spaces.names()), "space {} = box(0..9, 0..9, 0..9)")
            }
            Wanted::Names => ("set of names", did_you_mean(word, self.sets.names()), "names {} = a, b"),
            Wanted::Bond => ("bond", did_you_mean(word, self.bond_names.names()), "bond {} between X and X"),
            Wanted::Entity => ("entity", did_you_mean(word, self.definitions.names()), "entity {}()"),
        };
        let other = match self.globals.get(word) {
            Some((Global::Parameter(_), _)) => Some("a parameter"),
            Some((Global::Channel(..), _)) => Some("a channel"),
            Some((Global::Field(_), _)) => Some("a field"),
            Some((Global::Flow(_), _)) => {
                Some("a flow, which `velocity(U, x)`, `pressure(U)`, `shear(U)` and `pull(U)` read")
            }
            Some((Global::Name(..), _)) => Some("a member of a set of `names`"),
            None if self.sets.get(word).is_some() => Some("a set of names, which a `for` can go through"),
            None if self.groups.contains_key(word) && self.definitions.get(word).is_none() => {
                Some("an `observe`")
            }
            None if self.function_names.get(word).is_some() => {
                Some("a function, which is called with brackets")
            }
            None if self.bond_names.get(word).is_some() => Some("a bond"),
            None if self.spaces.get(word).is_some() => Some("a space"),
            None if wanted == Wanted::Value && self.definitions.get(word).is_some() => {
                Some("an entity or a process; `count(X)` is the number of the entities `X`")
            }
            None => self.definitions.get(word).map(|_| "an entity or a process"),
        };
        let habit =
            HABITS.iter().find(|habit| (habit.0, habit.1) == (wanted, word)).map(|habit| habit.2.to_owned());
        let hint = habit.or(near).or(other.map(|other| format!("`{word}` is the name of {other}")));
        let hint = hint.unwrap_or_else(|| format!("define it, as in `{}`", form.replace("{}", word)));
        self.problems.error(name.span, format!("there is no {what} `{word}`"), hint)
    }
}

/// What a name must be where it stands.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Value,
    Parameter,
    Channel,
    Field,
    Flow,
    Space,
    Names,
    Bond,
    Entity,
}

/// Undefined names that are not slips of the pen, and that nobody meant to define.
const HABITS: [(Wanted, &str, &str); 10] = [
    (Wanted::Entity, "delay", "`delay` takes a rate after an `@`: `delay@(1 / 30)` waits 30 on average"),
    (
        Wanted::Entity,
        "mov",
        "`mov` has no brackets, as in `mov.X()`; the entity's `step` sets how far it goes",
    ),
    (Wanted::Entity, "count", "an entity's name alone counts it, as in `observe cells = Cell`"),
    (Wanted::Value, "e", "write `exp(x)` for a power of e, and `1e-3` for one of ten"),
    (Wanted::Value, "t", "the clock is `time`; for a number of your own, write `param t = 1`"),
    (Wanted::Value, "x", "an entity's position is `x()`; for a number of your own, write `param x = 1`"),
    (Wanted::Value, "y", "an entity's position is `y()`; for a number of your own, write `param y = 1`"),
    (Wanted::Value, "z", "an entity's position is `z()`; for a number of your own, write `param z = 1`"),
    (Wanted::Value, "true", "write 1 for true, and 0 for false"),
    (Wanted::Value, "false", "write 1 for true, and 0 for false"),
];
