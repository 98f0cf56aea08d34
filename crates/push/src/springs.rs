//! The rows of tethers, springs and anchors.
//!
//! A spring of stiffness `k` that is softer than a row would be is that row, exactly. A stiffer one gets the row's
//! stiffness `s`, and the multiplier `(1 − s / k) × tension`, whose fixed point is `tension = k × stretch`. A tether is the
//! limit in which `k` is infinite.

use bioscape_geometry::{Contact, Rotation, Vector};
use bioscape_machine::lanes;
use fearless_simd::{f32x8, prelude::*};

use crate::contacts::Finder;
use crate::find::{Overlaps, judge};
use crate::rows::{Anchors, Kind, Levers, Row, Ties};
use crate::scene::Block;
use crate::stiffen::Stiffener;
use crate::wide::{Column, Vectors, WIDTH, bits, gather, indices, load, mask, only, set, splat};

/// The shortest lines between eight pairs of bodies.
struct Lines {
    /// From each first end to its second.
    direction: [Column; 3],
    gap: Column,
    /// Between their axes or their centres.
    distance: Column,
    levers: Levers,
}

impl Block {
    /// Adds a row for each of its ties, and then three for each of its anchors.
    #[inline(always)]
    pub fn add_springs<S: Simd>(
        &mut self,
        simd: S,
        finder: &Finder,
        stiffener: &Stiffener,
        first: usize,
    ) -> Overlaps {
        let (mut overlaps, turns) = (Overlaps::default(), !self.turns.is_empty());
        for ties in &mut self.ties {
            let lines = finder.lines(simd, ties);
            let stretch = load(simd, &lines.gap) - load(simd, &ties.length);
            let row = self.rows.push_mut(Row::new(ties.kind, ties.ends, lines.direction, stretch.to_array()));
            let (tension, stiffness) = (load(simd, &ties.tension), load(simd, &ties.stiffness));
            let (tension, give) = match ties.kind {
                Kind::Tether => stiffener.tether(simd, row),
                _ => (tension, stiffener.spring(simd, row, tension, stiffness)),
            };
            judge(simd, stiffener, row, give, &mut overlaps);
            ties.tension = tension.to_array();
            ties.sideways = sideways(stiffener, ties, load(simd, &lines.distance) - stretch.min(0.0));
            self.levers.extend(turns.then_some(lines.levers));

            let is_far = (stretch - tension / stiffness).simd_gt(stiffener.stage.settings.pulled_stride);
            for end in lanes(bits(is_far).into()).flat_map(|lane| ties.ends.map(|ends| ends[lane] as usize)) {
                let index = end.wrapping_sub(first);
                self.packs
                    .get_mut(index / WIDTH)
                    .into_iter()
                    .for_each(|pack| pack.reeled |= 1 << (index % WIDTH));
            }
        }
        for anchors in &self.anchors {
            let (stretch, arms) = finder.stretches(anchors);
            for (axis, stretch) in stretch.into_iter().enumerate() {
                let normal = Vectors::splat(simd, Vector::AXES[axis]);
                let ends = [anchors.bodies, [stiffener.nodes.walls(); WIDTH]];
                let row = self.rows.push_mut(Row::new(Kind::Anchor, ends, normal.columns(), stretch));
                let give = stiffener.spring(
                    simd,
                    row,
                    load(simd, &anchors.force[axis]),
                    load(simd, &anchors.stiffness),
                );
                judge(simd, stiffener, row, give, &mut overlaps);
                let lever = Vectors::load(simd, &arms).cross(normal).columns();
                self.levers.extend(turns.then_some([lever, Default::default()]));
            }
        }
        overlaps
    }

    /// Keeps the forces of those rows for the next pass.
    #[inline(always)]
    pub fn note_tensions<S: Simd>(&mut self, simd: S) {
        let tensions = self.ties.iter_mut().map(|ties| &mut ties.tension);
        let forces = tensions.chain(self.anchors.iter_mut().flat_map(|anchors| &mut anchors.force));
        for (force, row) in forces.zip(&self.rows) {
            *force = row.clamp(row.trial(simd)).to_array();
        }
    }
}

/// A taut line turns as an end moves sideways, which pulls that back. Without this, it would swing past its place of rest.
#[inline(always)]
fn sideways<S: Simd>(stiffener: &Stiffener, ties: &Ties, distance: f32x8<S>) -> Option<Column> {
    let (simd, traits) = (distance.simd, &stiffener.nodes.traits);
    let stiffness = load(simd, &ties.tension) / distance.max(f32::EPSILON);
    let drag = gather(simd, traits, &ties.ends[0])[1].min(gather(simd, traits, &ties.ends[1])[1]);
    let enough = drag * (stiffener.stage.settings.steady / stiffener.remaining);
    stiffness.simd_ge(enough).any_true().then_some(stiffness.to_array())
}

impl Finder<'_> {
    #[inline(always)]
    fn lines<S: Simd>(&self, simd: S, ties: &Ties) -> Lines {
        let candidates = self.candidates_at(simd, ties.ends);
        let rods = if self.nodes.axes.is_empty() { None } else { Some(self.rods(&candidates)) };
        let span = match &rods {
            Some(rods) => rods.nearest(),
            None => candidates.between_centres(),
        };
        let are_simple = bits(candidates.are_simple & candidates.are_clear(&span));
        let distance = span.square.sqrt();
        let direction = (span.vector * -distance.recip()).only([are_simple; 3]);
        let mut lines = Lines {
            direction: direction.columns(),
            gap: only(mask(simd, are_simple), distance - candidates.radii).to_array(),
            distance: distance.to_array(),
            levers: Default::default(),
        };
        if let Some(rods) = &rods {
            lines.levers[0] = (rods.own.axis * span.own).cross(direction).only([are_simple; 3]).columns();
            lines.levers[1] = (rods.other.axis * span.other).cross(direction).only([are_simple; 3]).columns();
        }
        let are_ties = bits(indices(simd, &ties.ends[0]).simd_lt(self.nodes.walls()));
        lanes((are_ties & !are_simple).into()).for_each(|lane| self.any_line(ties, lane, &mut lines));
        lines
    }

    /// For bodies of any shapes.
    fn any_line(&self, ties: &Ties, lane: usize, lines: &mut Lines) {
        let (own, other, freedom) = self.side_by_side(ties.ends.map(|ends| ends[lane]));
        let Some(Contact { point, normal, depth }) = own.nearest_contact(&other, freedom) else { return };
        let (scale, radii) =
            (1.0 / self.stage.units.length, 0.5 * (own.shape.thickness() + other.shape.thickness()));
        set(&mut lines.direction, lane, -normal);
        (lines.gap[lane], lines.distance[lane]) = ((-depth * scale) as f32, ((radii - depth) * scale) as f32);
        for (levers, centre) in lines.levers.iter_mut().zip([own.centre, other.centre]) {
            set(levers, lane, (point - centre).cross(-normal) * scale);
        }
    }

    /// For each anchor, the vector from its point to its target, and from its body's centre to its point.
    fn stretches(&self, anchors: &Anchors) -> ([Column; 3], [Column; 3]) {
        let (mut stretches, mut arms, scale) =
            (Default::default(), Default::default(), 1.0 / self.stage.units.length);
        for (lane, &body) in anchors.bodies.iter().enumerate().filter(|(_, body)| **body < self.nodes.walls())
        {
            let orientation = self.nodes.orientations.get(body as usize).unwrap_or(&Rotation::IDENTITY);
            let arm = *orientation * anchors.arms[lane];
            let point = Vector::from_slice(&self.nodes.centres[body as usize]) + arm;
            set(&mut stretches, lane, self.stage.periods.separation(point, anchors.targets[lane]) * scale);
            set(&mut arms, lane, arm * scale);
        }
        (stretches, arms)
    }
}

impl Stiffener<'_> {
    /// Returns the tensions, and the stretches that those account for. A tether that yields may have any.
    #[inline(always)]
    fn tether<S: Simd>(&self, simd: S, row: &mut Row) -> (f32x8<S>, f32x8<S>) {
        self.stiffen(simd, row);
        row.most = self.scales.yielding;
        let tension = load(simd, &row.multiplier);
        (tension, only(tension.simd_ge(0.5 * self.scales.yielding), splat(simd, f32::INFINITY)))
    }

    /// Returns the stretches that the forces account for. A spring that is its own row may have any.
    #[inline(always)]
    fn spring<S: Simd>(&self, simd: S, row: &mut Row, force: f32x8<S>, own: f32x8<S>) -> f32x8<S> {
        let greatest = if own.is_infinite().any_true() { self.scales.yielding } else { f32::MAX };
        let force = force.min(greatest).max(-greatest);
        let stiffness = self.stiffness(simd, row, force.abs(), greatest).0.min(own);
        let is_exact = stiffness.simd_ge(own);
        row.stiffness = stiffness.to_array();
        row.multiplier = only(!is_exact, force - force * (stiffness / own)).to_array();
        (row.least, row.most) = (if row.kind == Kind::Anchor { -greatest } else { 0.0 }, greatest);
        let is_free = is_exact | force.abs().simd_ge(0.5 * greatest);
        is_free.select(splat(simd, f32::INFINITY), force.abs() / own)
    }
}
