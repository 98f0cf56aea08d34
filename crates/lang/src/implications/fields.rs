//! What the numbers of fields imply, and when a grid is too coarse for them.

use bioscape_geometry::Vector;
use bioscape_model::{
    Diagnostic, Effect, EntityIndex, Field, Framed, Model, Quantity, Scope, Sense, SubsetIndex, Trigger,
    Value, Voxels,
};

use super::Report;
use crate::census::Census;
use crate::physics::{constant_shape, entity_name};
use crate::text::number::{rough, tidy};

/// Fewer voxels than this cannot follow a profile.
const LEAST_DEPTH: f64 = 2.0;

/// A drift that crosses a voxel over this many times as fast as diffusion adds a third or more to that.
const MOST_PECLET: f64 = 2.0;

/// The points along each axis at which a drift is looked at, and the share of its slopes that may fail to cancel.
const PROBES: u32 = 11;
const MOST_DIVERGENCE: f64 = 0.01;

/// The middle of a grid at time 0, with no bodies and each field at the most that it starts with or is held at.
struct Outset<'a> {
    centre: Vector,
    concentrations: &'a [f64],
}

impl Scope for Outset<'_> {
    fn variable(&self, index: usize) -> Value {
        [].variable(index)
    }

    fn sense(&self, sense: Sense) -> f64 {
        match sense {
            Sense::Field(field) => self.concentrations[field],
            Sense::Coordinate(axis) => self.centre[axis],
            _ => 0.0,
        }
    }

    fn near(&self, _: SubsetIndex, _: f64, _: &[f64]) -> f64 {
        0.0
    }
}

/// The figures of a field on a grid.
struct Figures {
    diffusion: f64,
    drift: Vector,
    /// None if nothing takes it, or it does not diffuse.
    depth: Option<f64>,
}

fn centre(field: &Field) -> Vector {
    field.voxels.map_or(Vector::ZERO, |voxels| voxels.bounds.low.midpoint(voxels.bounds.high))
}

/// A steady uptake `q` for each volume empties a supply at `c` within a depth of `√(2 D c / q)`.
fn figures(model: &Model) -> Vec<Figures> {
    let starts = model.fields.iter();
    let starts: Vec<f64> = starts
        .map(|field| field.start.expression.number(&Outset { centre: centre(field), concentrations: &[] }))
        .collect();
    let most = |(field, &start): (&Field, &f64)| {
        let outset = Outset { centre: centre(field), concentrations: &starts };
        field.holds.iter().map(|hold| hold.value.expression.number(&outset)).fold(start, f64::max)
    };
    let concentrations: Vec<f64> = model.fields.iter().zip(&starts).map(most).collect();
    let uptakes = uptakes(model, &concentrations);
    let of_field = |(index, field): (usize, &Field)| {
        let outset = Outset { centre: centre(field), concentrations: &concentrations };
        let diffusion = field.diffusion.expression.number(&outset);
        let uptake =
            uptakes[index] - field.change.as_ref().map_or(0.0, |rate| rate.expression.number(&outset));
        let depth = (2.0 * diffusion * concentrations[index] / uptake).sqrt();
        let along = |drift: &[Quantity; 3]| drift.each_ref().map(|part| part.expression.number(&outset));
        let drift = field.drift.as_ref().map_or(Vector::ZERO, |drift| along(drift).into());
        Figures { diffusion, drift, depth: depth.is_normal().then_some(depth) }
    };
    model.fields.iter().enumerate().map(of_field).collect()
}

/// The diffusion coefficient of each field, in the middle of its grid.
pub(super) fn diffusions(model: &Model) -> impl Iterator<Item = f64> {
    figures(model).into_iter().map(|figures| figures.diffusion)
}

/// For each field, the amount per time and volume that the first entities take, spread over where they are put.
fn uptakes(model: &Model, concentrations: &[f64]) -> Vec<f64> {
    let mut uptakes = vec![0.0; model.fields.len()];
    if model.entities.iter().all(|entity| entity.sources.is_empty()) {
        return uptakes;
    }
    let volume = |region| {
        let space = model.space(region);
        if space.bounds().is_bounded() { space.volume() } else { f64::INFINITY }
    };
    let rooms: Vec<f64> = model.states.iter().map(|state| volume(&state.geometry.space)).collect();
    let extents: Vec<f64> = model.fields.iter().map(|field| volume(&field.region)).collect();
    let mut census = Census::new(model);
    census.guesses = true;
    for action in model.actions.iter().filter(|action| action.trigger == Trigger::Start) {
        let Effect::Run(process) = &action.effect else { continue };
        let filled = volume(&action.region);
        let _ = census.visit(process, action.span, &[], &mut |index, frame, count| {
            let state = &model.states[index];
            let argument =
                |kept: &Option<usize>| kept.map_or(Value::Number(f64::NAN), |kept| frame.variable(kept));
            let arguments: Vec<Value> = state.arguments.iter().map(argument).collect();
            for source in state.entity.iter().flat_map(|&entity| &model.entities[entity].sources) {
                let outer = &Outset { centre: centre(&model.fields[source.field]), concentrations };
                let rate = source.rate.expression.number(&Framed { frame: &arguments, outer });
                uptakes[source.field] -= count * rate / filled.min(rooms[index]).min(extents[source.field]);
            }
        });
    }
    uptakes
}

impl Report<'_> {
    pub(super) fn fields(&mut self) {
        let model = self.model;
        let shown =
            |number: Option<f64>| number.filter(|number| number.is_normal()).map_or("-".to_owned(), rough);
        let rows =
            model.fields.iter().zip(figures(model)).map(|(field, Figures { diffusion, depth, .. })| {
                let Some(voxels) = field.voxels else {
                    let volume = field
                        .volume
                        .map_or(String::new(), |volume| format!(", in a volume of {}", rough(volume)));
                    return [
                        field.name.clone(),
                        format!("well mixed{volume}"),
                        shown(None),
                        shown(None),
                        shown(None),
                    ];
                };
                [
                    field.name.clone(),
                    voxels.counts.map(|count| tidy(count as f64)).join(" x "),
                    format!("{} MB", rough(field.bytes(&model.fields) / 1e6)),
                    shown(Some(voxels.bounds.size().max_element().powi(2) / (2.0 * diffusion))),
                    shown(depth),
                ]
            });
        let note = "Depth is how far it gets against the uptake at the start, with entities spread over where they are put.";
        let note = if model.fields.iter().any(|field| field.voxels.is_some()) { note } else { "" };
        self.table(["Field", "Voxels", "Memory", "Time to diffuse across", "Depth"], rows.collect(), note);
    }
}

/// The flux between voxels spreads a solute as if `D` were `D · (P / 2) · coth(P / 2)`, with the Péclet number `P = v h / D`.
fn smearing(
    field: &Field,
    voxels: Voxels,
    &Figures { diffusion, drift, .. }: &Figures,
) -> Option<Diagnostic> {
    let axes = (0..3).filter(|&axis| voxels.counts[axis] > 1);
    let carried = axes.map(|axis| drift[axis].abs() * voxels.spacing()[axis]).reduce(f64::max)?;
    (carried > MOST_PECLET * diffusion).then(|| {
        let (name, apparent) = (&field.name, 0.5 * carried / (0.5 * carried / diffusion).tanh());
        let message = format!(
            "on this grid `{name}` spreads along its drift as if its diffusion coefficient were {}, not {}",
            rough(apparent),
            rough(diffusion)
        );
        let hint =
            "fronts will be smeared; that ends where the spacing is under the coefficient over the speed";
        Diagnostic::warning(field.span, message, hint)
    })
}

/// A drift that converges piles a solute up, which no liquid does. It is looked at on a few points along each axis.
fn converging(field: &Field, voxels: Voxels, concentrations: usize) -> Option<Diagnostic> {
    let drift = field.drift.as_ref()?;
    let concentrations = &vec![0.0; concentrations];
    let part =
        |axis: usize, centre: Vector| drift[axis].expression.number(&Outset { centre, concentrations });
    let (size, mut sums) = (voxels.bounds.size(), [0.0; 2]);
    for index in 0..PROBES.pow(3) {
        let shares =
            [0, 1, 2].map(|axis| (f64::from(index / PROBES.pow(axis) % PROBES) + 0.5) / f64::from(PROBES));
        let point = voxels.bounds.low + size * Vector::from(shares);
        let slopes = (0..3).filter(|&axis| voxels.counts[axis] > 1).map(|axis| {
            let step = Vector::AXES[axis] * (1e-4 * size[axis]);
            (part(axis, point + step) - part(axis, point - step)) / (2.0 * step[axis])
        });
        sums = [sums[0] + slopes.clone().sum::<f64>().abs(), sums[1] + slopes.map(f64::abs).sum::<f64>()];
    }
    (sums[0] > MOST_DIVERGENCE * sums[1]).then(|| {
        let message = format!("this drift converges or diverges, so `{}` can pile up beyond what comes in", field.name);
        let hint = "no liquid moves like that; to carry it with one, define a `flow` and write `drift` with its name";
        Diagnostic::warning(crate::syntax::join(drift[0].span, drift[2].span), message, hint)
    })
}

fn reading_another_grid(model: &Model, field: &Field) -> Option<Diagnostic> {
    let change = field.change.as_ref()?;
    let is_read = |&(index, other): &(usize, &Field)| {
        other.voxels.is_some() && other.voxels != field.voxels && change.expression.reads(Sense::Field(index))
    };
    let (name, other) = (&field.name, &model.fields.iter().enumerate().find(is_read)?.1.name);
    let message = format!(
        "`{name}` sees `{other}` only at the centres of its own voxels, so amounts may be made or lost"
    );
    let hint = "if one turns into the other, give both the same region and spacing";
    Some(Diagnostic::warning(change.span, message, hint))
}

/// A boundary layer that names no film lies around bodies, so none forms around takers that are all points.
fn shapeless_film(model: &Model, index: usize) -> Option<Diagnostic> {
    let field = &model.fields[index];
    let hold = field.holds.iter().find(|hold| hold.layer().is_some_and(|layer| layer.film.is_none()))?;
    let takes = |entity: EntityIndex| model.entities[entity].sources.iter().any(|it| it.field == index);
    let takers = || model.states.iter().filter(|state| state.entity.is_some_and(takes));
    let first = takers().next().filter(|_| takers().all(|state| state.geometry.form.is_none()))?;
    let (name, taker) = (&field.name, entity_name(model, first));
    let message =
        format!("`{taker}` changes `{name}` but has no shape, so `beyond` keeps no boundary layer around it");
    let hint = format!(
        "where `{name}` is held it never runs short; name the film's entities by adding `of {taker}`, or give them a shape"
    );
    Some(Diagnostic::warning(hold.span, message, hint))
}

/// Warnings of voxels that are too wide for a passage, a profile or a drift, too narrow for a body, or unlike those of a reagent.
pub fn warnings(model: &Model) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for (index, (field, figures)) in model.fields.iter().zip(figures(model)).enumerate() {
        let Some(voxels) = field.voxels else { continue };
        warnings.extend(smearing(field, voxels, &figures));
        warnings.extend(converging(field, voxels, model.fields.len()));
        warnings.extend(reading_another_grid(model, field));
        warnings.extend(shapeless_film(model, index));
        warnings.extend(super::narrows::warning(model, field, voxels));
        let edges = (0..3).filter(|&axis| voxels.counts[axis] > 1).map(|axis| voxels.spacing()[axis]);
        let Some(spacing) = edges.reduce(f64::max) else { continue };
        let name = &field.name;
        if let Some(depth) =
            figures.depth.filter(|&depth| depth < LEAST_DEPTH * spacing && !field.holds.is_empty())
        {
            warnings.push(Diagnostic::warning(
                field.span,
                format!("`{name}` reaches a depth of only {}, which is under two voxels", rough(depth)),
                format!("the uptake will be off; try a spacing of {} or less", rough(depth / LEAST_DEPTH)),
            ));
        }
        let sees_bodies = field.holds.iter().any(|hold| hold.layer().is_some_and(|it| it.film.is_none()))
            || field.formulas().any(|formula| formula.reads_occupied());
        let too_wide = model.states.iter().find_map(|state| {
            let takes = model.entities[state.entity?].sources.iter().any(|source| source.field == index);
            let width = constant_shape(state.geometry.form.as_ref()?)?.thickness();
            ((takes || sees_bodies) && width > spacing).then_some((entity_name(model, state), width))
        });
        if let Some((entity, width)) = too_wide {
            warnings.push(Diagnostic::warning(
                field.span,
                format!("a `{entity}` is {} across, wider than a voxel of `{name}`", rough(width)),
                format!(
                    "it acts only on the voxel that holds its centre; try a spacing of {} or more",
                    rough(width)
                ),
            ));
        }
    }
    warnings
}
