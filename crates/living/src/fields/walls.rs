//! `flux j in region`: what enters a field through its walls.
//!
//! The formula reads the field at the wall, which is half a voxel from where it is known. With `R` that depth over the
//! diffusion coefficient, the flux `q` obeys `q = j(F + R q)`, and takes no more than leaves the wall at 0.

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::integrate::Tick;
use bioscape_configuration::readings::Sensing;
use bioscape_field::{Face, Group, Level, Rates, Slopes};
use bioscape_machine::LANES;
use bioscape_model::{Diagnostic, FieldIndex, Model, Scope, Sense, SubsetIndex, Value};

use super::formulas::Surroundings;
use super::patches::{Patch, patches};
use super::shortage::nudged;

/// A flux that reads the time is the mean of so many in a tick.
const TIMES: u32 = 8;
/// The most steps in the search for the value at a wall, and the share of it that may stay wrong.
const STEPS: u32 = 200;
const PRECISION: f64 = 1e-14;

/// For each field, in the order of their faces.
pub struct Fluxes(Vec<Vec<Inlet>>);

struct Inlet {
    patch: Patch,
    /// Which of the field's clauses it obeys.
    flux: usize,
    resistance: f64,
}

/// The fields in a tick, as the solver tries them or has left them.
#[derive(Clone, Copy)]
pub struct AtWalls<'a> {
    pub around: &'a Surroundings<'a>,
    pub groups: &'a [Group],
    pub tick: Tick,
}

impl Fluxes {
    pub fn new(model: &Model, layout: &Layout, groups: &[Group]) -> Result<Self, Diagnostic> {
        let mut walls = Vec::new();
        for (field, address) in model.fields.iter().zip(&layout.addresses) {
            let mut inlets = Vec::new();
            for (index, flux) in field.fluxes.iter().enumerate() {
                let bounds = field.voxels.expect("the checker gives only a grid a flux").bounds;
                let (space, region) = (model.space(&field.region), model.space(&flux.region));
                let found = patches(&groups[address.group].grid, &bounds, &space, &region);
                if found.is_empty() {
                    let message = format!("this region touches no wall of `{}`", field.name);
                    let hint = "it must hold a part of the surface of the field's region; an axis that wraps has no walls";
                    return Err(Diagnostic::error(flux.span, message, hint));
                }
                inlets.extend(found.into_iter().map(|patch| Inlet { patch, flux: index, resistance: 0.0 }));
            }
            inlets.sort_by_key(|inlet| inlet.patch.face);
            walls.push(inlets);
        }
        Ok(Self(walls))
    }

    /// Takes a field's diffusion coefficient at each voxel. Where nothing diffuses, the voxel stands for its wall.
    pub fn resist(&mut self, field: FieldIndex, coefficient: impl Fn(usize) -> f64) {
        for Inlet { patch, resistance, .. } in &mut self.0[field] {
            *resistance =
                Some(patch.depth / coefficient(patch.face.voxel)).filter(|it| it.is_finite()).unwrap_or(0.0);
        }
    }

    fn in_page(&self, field: FieldIndex, page: usize) -> impl Iterator<Item = &Inlet> {
        let page_of = |inlet: &Inlet| inlet.patch.face.voxel / LANES;
        let later = &self.0[field][self.0[field].partition_point(|inlet| page_of(inlet) < page)..];
        later.iter().take_while(move |inlet| page_of(inlet) == page)
    }

    pub fn add_rates(&self, trial: AtWalls, group: usize, page: usize, rates: &mut [Rates]) {
        for (&field, rates) in trial.around.layout.members[group].iter().zip(rates) {
            for inlet in self.in_page(field, page) {
                let (lane, rate) = (inlet.patch.face.voxel % LANES, inlet.paced_rate(trial, field));
                rates.net[lane] += rate;
                rates.gross[lane] += rate.abs();
            }
        }
    }

    /// `nudges` has the least for each field of the group.
    pub fn add_slopes(&self, trial: AtWalls, group: usize, page: usize, nudges: &[f64], slopes: &mut Slopes) {
        for (index, &field) in trial.around.layout.members[group].iter().enumerate() {
            for inlet in self.in_page(field, page) {
                let (lane, level) = (inlet.patch.face.voxel % LANES, inlet.level(trial, field));
                let (rate, raised) =
                    (inlet.rate(trial, field, level.seen()), nudged(level.seen(), nudges[index]));
                if level.has_run_out() && rate < Level::TAKING {
                    slopes.by_pace(index, index)[lane] += rate;
                } else {
                    let rise = inlet.rate(trial, field, raised) - rate;
                    slopes.by_concentration(index, index)[lane] += rise / (raised - level.seen());
                }
            }
        }
    }

    /// The amount for each time that enters a voxel on one side.
    pub fn inflow(&self, trial: AtWalls, field: FieldIndex, face: Face) -> f64 {
        let inlets = self.in_page(field, face.voxel / LANES).filter(|inlet| inlet.patch.face == face);
        inlets.map(|inlet| inlet.paced_rate(trial, field)).sum()
    }
}

impl Inlet {
    fn level(&self, trial: AtWalls, field: FieldIndex) -> Level {
        trial.around.layout.addresses[field].field(trial.groups).level(self.patch.face.voxel)
    }

    fn paced_rate(&self, trial: AtWalls, field: FieldIndex) -> f64 {
        let level = self.level(trial, field);
        let rate = self.rate(trial, field, level.seen());
        if rate < Level::TAKING { rate * level.pace() } else { rate }
    }

    /// The amount for each time that enters, if its voxel has some concentration.
    fn rate(&self, trial: AtWalls, field: FieldIndex, inside: f64) -> f64 {
        let formula = &trial.around.tables.model.fields[field].fluxes[self.flux].density.expression;
        let times = if formula.reads(Sense::Time) { TIMES } else { 1 };
        let at_time = |index: u32| {
            let time = trial.tick.start + trial.tick.length * (f64::from(index) + 0.5) / f64::from(times);
            let sensing = trial.around.readings.for_entity(u64::MAX, self.patch.middle).at(time);
            let voxel = self.patch.face.voxel;
            through(self.resistance, inside, |value| {
                formula.number(&AtWall { trial, sensing, field, voxel, value })
            })
        };
        self.patch.area * (0..times).map(at_time).sum::<f64>() / f64::from(times)
    }
}

/// Solves `q = law(inside + resistance × q)`, by the Illinois form of false position.
fn through(resistance: f64, inside: f64, law: impl Fn(f64) -> f64) -> f64 {
    let first = law(inside);
    if resistance == 0.0 || first == 0.0 || !first.is_finite() {
        return first;
    }
    let excess = |wall: f64| wall - inside - resistance * law(wall);
    let (mut near, mut far) = ((inside, -resistance * first), (0.0, 0.0));
    let mut reach = resistance * first;
    for _ in 0..STEPS {
        far.0 = (inside + reach).max(0.0);
        far.1 = excess(far.0);
        if far.1.abs() <= PRECISION * (inside + far.0) {
            return law(far.0);
        } else if (far.1 > 0.0) != (near.1 > 0.0) {
            break;
        } else if far.0 == 0.0 {
            return -inside / resistance;
        }
        reach *= 2.0;
    }
    if (far.1 > 0.0) == (near.1 > 0.0) {
        return f64::NAN;
    }
    for _ in 0..STEPS {
        let wall = (near.0 * far.1 - far.0 * near.1) / (far.1 - near.1);
        let next = (wall, excess(wall));
        if next.1.abs() <= PRECISION * (inside + wall) {
            return law(wall);
        }
        near = if (next.1 > 0.0) == (far.1 > 0.0) { (near.0, near.1 / 2.0) } else { far };
        far = next;
        if (far.0 - near.0).abs() <= PRECISION * (inside + wall) {
            break;
        }
    }
    // The law jumps here, or is so steep that rounding hides its value.
    (far.0 - inside) / resistance
}

/// What a flux senses: its own field at the wall, and the others in its voxel.
struct AtWall<'a> {
    trial: AtWalls<'a>,
    sensing: Sensing<'a>,
    field: FieldIndex,
    voxel: usize,
    value: f64,
}

impl Scope for AtWall<'_> {
    fn variable(&self, index: usize) -> Value {
        self.sensing.variable(index)
    }

    fn sense(&self, sense: Sense) -> f64 {
        let AtWalls { around, groups, .. } = self.trial;
        let (addresses, group) = (&around.layout.addresses, around.layout.addresses[self.field].group);
        let centre = || groups[group].grid.centre(self.voxel);
        match sense {
            Sense::Field(field) if field == self.field => self.value,
            Sense::Field(field) => addresses[field].level(groups, centre()).concentration(),
            Sense::Gradient(field, axis) => addresses[field].gradient(groups, centre(), axis),
            Sense::Occupied(subset) => {
                around.bodies.occupied(groups, group, subset, self.voxel / LANES)[self.voxel % LANES]
            }
            _ => self.sensing.sense(sense),
        }
    }

    fn near(&self, subset: SubsetIndex, radius: f64, given: &[f64]) -> f64 {
        self.sensing.near(subset, radius, given)
    }
}

#[cfg(test)]
mod tests {
    use super::through;

    #[test]
    fn a_wall_is_in_series_with_the_liquid_beside_it() {
        type Law = fn(f64) -> f64;
        let cases: [(Law, f64); 6] = [
            (|_| 3.0, 3.0),
            (|wall| 4.0 * (8.0 - wall), 6.0 / (0.25 + 0.5)),
            (|wall| 1e12 * (8.0 - wall), 12.0),
            (|wall| -2.0 * wall * wall, -2.0),
            (|_| -100.0, -4.0),
            (|wall| -100.0 * f64::from(wall > 0.0), -4.0),
        ];
        for (law, flux) in cases {
            assert!((through(0.5, 2.0, law) - flux).abs() < 1e-9, "{flux}");
        }
    }
}
