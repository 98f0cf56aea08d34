//! What a graphics card does not run.

use bioscape_configuration::tables::{Tables, branch_expressions, fixed};
use bioscape_geometry::{Region, Term};
use bioscape_model::{
    Between, Binary, Branch, Diagnostic, Expression, Model, Operation, Place, Rewrite, Semantics, Span,
    State, Step, Stride, Unary,
};

use crate::lattice::Lattice;

/// How many steps of the lattice a body's least radius must span, and a move or a range.
pub const STEPS_PER_SIZE: f64 = 16384.0;
const STEPS_PER_DISTANCE: f64 = 256.0;
/// Single precision finds the surface of a ball or a cylinder of this many radii to a thousandth of one.
const LARGEST_ROUND: f64 = 5000.0;
/// Times are told apart within this many ticks.
pub const LAST_TICK: u64 = 1 << 28;
/// Branches are numbered in 16 bits, and every query goes through all terms of its space.
const MOST_BRANCHES: usize = u16::MAX as usize;
const MOST_TERMS: usize = 4096;

const USE_THE_PROCESSOR: &str =
    "a graphics card runs the paper's calculus alone; run this model with `--device cpu`";

fn lacks(span: impl Into<Option<Span>>, what: &str) -> Diagnostic {
    Diagnostic::error(span, format!("a graphics card does not run {what}"), USE_THE_PROCESSOR)
}

/// Fails with the first of some refusals in the text.
fn first(refusals: Vec<Diagnostic>) -> Result<(), Diagnostic> {
    let place = |refusal: &Diagnostic| refusal.span.map_or(u32::MAX, |span| span.start);
    refusals.into_iter().min_by_key(place).map_or(Ok(()), Err)
}

/// Refuses the first line that needs more than the calculus.
pub fn check_features(tables: &Tables) -> Result<(), Diagnostic> {
    let model = &tables.model;
    let mut refusals = Vec::new();
    refusals.extend(model.fields.iter().map(|field| lacks(field.span, "fields")));
    refusals.extend(model.flows.iter().map(|flow| lacks(flow.span, "flows")));
    refusals.extend(model.bonds.iter().map(|bond| lacks(bond.span, "bonds")));
    for entity in &model.entities {
        refusals.extend(entity.changes.iter().map(|change| lacks(change.rate.span, "`change`")));
    }
    for declared in model.channels.iter().filter(|declared| declared.channel.between == Between::Surfaces) {
        refusals.push(lacks(declared.span, "channels that go by `touching`"));
    }
    for state in &model.states {
        check_state(state, &mut refusals);
        for branch in &state.branches {
            refusals.extend(check_branch(tables, state, branch).err());
        }
    }
    for (state, kind) in model.states.iter().zip(&tables.kinds) {
        if !kind.moves.is_empty() && !kind.space.bounds().is_bounded() {
            refusals.push(unbounded(state.span, "moves"));
        }
        if kind.space.terms().len() > MOST_TERMS {
            refusals.push(lacks(state.span, &format!("a space of more than {} solids", MOST_TERMS / 2)));
        }
    }
    refusals.extend(check_settings(model).err());
    first(refusals)
}

fn check_settings(model: &Model) -> Result<(), Diagnostic> {
    let refuse = |what: &str, hint: &str| {
        Err(Diagnostic { hint: format!("{hint}, or use `--device cpu`"), ..lacks(None, what) })
    };
    match model.settings.tick {
        _ if model.settings.semantics == Semantics::Sequential => {
            refuse("the semantics `sequential`", "`race` with a short tick has its kinetics")
        }
        None => refuse("a model with no tick", "add one, as in `set tick 0.01`"),
        Some(tick) if model.settings.until / tick > LAST_TICK as f64 => Err(too_many_ticks()),
        Some(tick) if !fits(tick) => refuse(&format!("a tick of {tick:e}"), "choose another unit of time"),
        _ if model.states.iter().map(|state| state.branches.len()).sum::<usize>() > MOST_BRANCHES => {
            refuse(&format!("more than {MOST_BRANCHES} branches"), "use arguments in place of many kinds")
        }
        _ => Ok(()),
    }
}

pub fn too_many_ticks() -> Diagnostic {
    let hint = "take a longer tick, or use `--device cpu`".to_owned();
    Diagnostic { hint, ..lacks(None, &format!("more than {LAST_TICK} ticks")) }
}

fn check_state(state: &State, refusals: &mut Vec<Diagnostic>) {
    let geometry = &state.geometry;
    for (clause, name) in [(&geometry.drag, "`drag`"), (&geometry.swim, "`swim`"), (&geometry.spin, "`spin`")]
    {
        refusals.extend(clause.iter().map(|quantity| lacks(quantity.span, name)));
    }
    if has_mesh(&geometry.space) {
        refusals.push(lacks(state.span, "meshes and height maps, and this entity's space has one"));
    }
    let stride = geometry.stride.iter().map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
    let sizes = geometry.form.iter().flat_map(|form| form.sizes());
    for quantity in stride.chain(&geometry.turn).chain(geometry.drift.iter().flatten()).chain(sizes) {
        refusals.extend(check_formula(&quantity.expression, quantity.span).err());
    }
}

fn check_branch(tables: &Tables, state: &State, branch: &Branch) -> Result<(), Diagnostic> {
    let model = &tables.model;
    let Some(rewrite) = Rewrite::of(&branch.continuation, state.arity + branch.received, &model.definitions)
    else {
        return Err(lacks(branch.span, "a recursion with no bound, and what follows this has one"));
    };
    let formulas = branch_expressions(branch).chain(rewrite.all_steps().flat_map(Step::expressions));
    formulas.into_iter().try_for_each(|formula| check_formula(formula, branch.span))?;
    let is_body = |step: &&Step| matches!(step, Step::Make { state, .. } if tables.kinds[*state].is_solid);
    let is_multiple = |step: &Step| matches!(step, Step::Copy { .. } | Step::Repeat { .. });
    let has_siblings =
        rewrite.all_steps().filter(is_body).count() > 1 || rewrite.all_steps().any(is_multiple);
    let is_endless = |step: &Step| matches!(step, Step::Make { state, .. } if !tables.kinds[*state].space.bounds().is_bounded());
    for step in rewrite.all_steps() {
        match step {
            Step::New { tether: Some(length), .. } => return Err(lacks(length.span, "tethers")),
            Step::New { between: Between::Surfaces, radius, .. } => {
                return Err(lacks(radius.span, "channels that go by `touching`"));
            }
            Step::Locate { place, .. } if matches!(**place, Place::In(region) if has_mesh(&model.regions[region])) =>
            {
                return Err(lacks(
                    branch.span,
                    "meshes and height maps, and a product of this goes `in` one",
                ));
            }
            Step::Locate { body, .. } if (Rewrite { steps: body.clone() }).all_steps().any(is_endless) => {
                return Err(unbounded(branch.span, "has a product with a place of its own"));
            }
            _ if has_siblings && is_body(&step) && is_endless(step) => {
                return Err(unbounded(branch.span, "puts bodies side by side"));
            }
            _ => {}
        }
    }
    Ok(())
}

fn check_formula(formula: &Expression, span: Span) -> Result<(), Diagnostic> {
    formula.operations().try_for_each(|operation| match operation {
        Operation::Sense(_)
        | Operation::Near(_)
        | Operation::Unary(Unary::Snap)
        | Operation::Binary(Binary::Flush | Binary::Phase) => {
            Err(lacks(span, "senses, such as `time`, `x()` and `near`, and this reads one"))
        }
        Operation::Unary(Unary::Curve(_)) => Err(lacks(span, "curves, and this reads one")),
        Operation::Number(number) if !fits(number) => Err(unfit(span, number)),
        _ => Ok(()),
    })
}

fn fits(number: f64) -> bool {
    number == 0.0 || !number.is_finite() || (number as f32).is_normal()
}

fn unfit(span: Span, number: f64) -> Diagnostic {
    let message = format!("{number:e} is beyond the 32-bit numbers of a graphics card");
    Diagnostic::error(span, message, "they go from 1e-37 to 1e38: choose other units, or use `--device cpu`")
}

fn unbounded(span: Span, what: &str) -> Diagnostic {
    let message = format!("on a graphics card, what {what} needs a space with bounds");
    Diagnostic::error(
        span,
        message,
        "give it a box, as in `in box(0..100, 0..100, 0..100)`, or make the endless axes periodic",
    )
}

fn has_mesh(region: &Region) -> bool {
    let mut unread = vec![region];
    while let Some(region) = unread.pop() {
        match region {
            Region::Mesh(_) => return true,
            Region::Union(left, right)
            | Region::Difference(left, right)
            | Region::Intersection(left, right) => {
                unread.extend([&**left, &**right]);
            }
            _ => {}
        }
    }
    false
}

/// Refuses a box so wide that its places cannot resolve one of the model's lengths.
pub fn check_resolution(tables: &Tables, lattice: &Lattice) -> Result<(), Diagnostic> {
    let model = &tables.model;
    let mut refusals = Vec::new();
    let mut require = |span: Span, what: &str, length: f64, least: f64| {
        if length > 0.0 && length < least {
            refusals.push(unresolved(span, what, length, least));
        }
    };
    for declared in &model.channels {
        require(declared.span, "range", declared.channel.radius, STEPS_PER_DISTANCE * lattice.grain());
    }
    for (state, kind) in model.states.iter().zip(&tables.kinds) {
        if let Some(walk) = kind.walk.filter(|_| !kind.moves.is_empty()) {
            require(
                state.span,
                "entity's move",
                walk.step + walk.drift.length(),
                STEPS_PER_DISTANCE * lattice.grain(),
            );
        }
        let radius =
            |term: Term| if let Term::Solid { round: Some(round), .. } = term { round.radius } else { 0.0 };
        let largest = kind.space.terms().into_iter().map(radius).fold(0.0, f64::max);
        let sizes = state.geometry.form.iter().filter(|_| kind.is_solid).flat_map(|form| form.sizes());
        for size in sizes.take(
            if kind.shape.is_some_and(|it| matches!(it, bioscape_geometry::Shape::Cuboid { .. })) {
                3
            } else {
                1
            },
        ) {
            let least = (STEPS_PER_SIZE * lattice.grain()).max(largest / LARGEST_ROUND);
            require(size.span, "size", fixed(size).unwrap_or(0.0), least);
        }
    }
    let rates = model.channels.iter().filter(|declared| !fits(declared.channel.rate));
    refusals.extend(rates.map(|declared| unfit(declared.span, declared.channel.rate)));
    first(refusals)
}

pub fn unresolved(span: Span, what: &str, length: f64, least: f64) -> Diagnostic {
    let message = format!(
        "the box is too wide for a graphics card: this {what} is {length}, and there it must be {least:.1e} or more"
    );
    Diagnostic::error(
        span,
        message,
        "make the spaces smaller or bring them closer together, or use `--device cpu`",
    )
}
