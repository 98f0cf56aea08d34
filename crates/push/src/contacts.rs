//! Where bodies touch each other, by their exact geometry.

use bioscape_geometry::{Body, Contact, Freedom, Vector};
use bioscape_machine::lanes;
use fearless_simd::{f32x8, f64x4, mask32x8, prelude::*};

use crate::nodes::Nodes;
use crate::pairs::{Pairs, Rods, Span};
use crate::scene::{ANGULAR, Stage, freedom};
use crate::wide::{Indices, List, Node, Vectors, WIDTH, bits, gather, indices, read, splat};

/// Axes that are nearer than this share of the radii give no direction in single precision.
const CROSSING: f32 = 1e-3;

/// Contacts of two rods that are nearer than this share of the radii are one.
const DISTINCT: f32 = 0.05;

/// Bodies that touch exactly must not push because of rounding, so they are taken to be thinner by this share.
const ROUNDING: f32 = 4.0 * f32::EPSILON;

/// Bodies at one point part in a direction that their ids choose: each is taken to be up to so many thicknesses off it.
const NUDGE: f64 = 1e-7;

/// The two ends of each contact, its depth, its normal, and the moment of that on each end. The last column has the
/// stiffness of a sideways row.
pub type Found = List<13>;
pub const DEPTH: usize = 2;
pub const NORMAL: usize = 3;
pub const LEVERS: usize = 6;
pub const EXTRA: usize = 12;

/// Finds the contacts of one block.
pub struct Finder<'a> {
    pub stage: &'a Stage<'a>,
    pub nodes: &'a Nodes,
    pub found: &'a mut Found,
    pub sideways: &'a mut Found,
    /// The share of the duration that is yet to pass.
    pub remaining: f32,
}

/// Eight pairs, with the sum of the radii of each and the widest gap that counts.
pub struct Candidates<S: Simd> {
    ends: [Indices; 2],
    between: Vectors<S>,
    pub radii: f32x8<S>,
    margins: f32x8<S>,
    /// Those that are spheres or rods, and whose axes do not cross.
    pub are_simple: mask32x8<S>,
}

impl Finder<'_> {
    /// Adds the contacts of some pairs. Each is seen from its lower index, so that two blocks get the same bits.
    #[inline(always)]
    pub fn between<S: Simd>(&mut self, simd: S, pairs: &mut Vec<[u32; 2]>) {
        let is_oriented = !self.nodes.axes.is_empty();
        if is_oriented {
            self.sift(simd, pairs);
        }
        for start in self.fill_up(pairs) {
            let mut candidates = self.candidates(simd, &pairs[start..]);
            if is_oriented {
                let pairs = self.rods(&candidates);
                self.add_rods(&mut candidates, &pairs);
            } else {
                let span = candidates.between_centres();
                candidates.are_simple &= candidates.are_clear(&span);
                self.add_spans(&candidates, &span, candidates.are_simple, None);
            }
            let Candidates { ends, margins, are_simple, .. } = candidates;
            for lane in lanes(bits(indices(simd, &ends[0]).simd_lt(self.nodes.walls()) & !are_simple).into())
            {
                self.add_any(
                    [ends[0][lane], ends[1][lane]],
                    f64::from(margins[lane]) * self.stage.units.length,
                );
            }
        }
    }

    /// Drops the pairs of rods whose boxes meet although they are far apart, which are most.
    #[inline(always)]
    fn sift<S: Simd>(&self, simd: S, pairs: &mut Vec<[u32; 2]>) {
        let mut kept = 0;
        for start in self.fill_up(pairs) {
            let candidates = self.candidates(simd, &pairs[start..]);
            let reach = candidates.radii + candidates.margins * 1.5;
            let is_near =
                bits(self.rods(&candidates).least_square().simd_lt(reach * reach) | !candidates.are_simple);
            for lane in 0..WIDTH {
                pairs[kept] = [candidates.ends[0][lane], candidates.ends[1][lane]];
                kept += usize::from(is_near >> lane & 1);
            }
        }
        pairs.truncate(kept);
    }

    /// Adds pairs of walls to make whole eights, and returns the start of each.
    fn fill_up(&self, pairs: &mut Vec<[u32; 2]>) -> impl Iterator<Item = usize> + use<> {
        pairs.resize(pairs.len().next_multiple_of(WIDTH), [self.nodes.walls(); 2]);
        (0..pairs.len()).step_by(WIDTH)
    }

    #[inline(always)]
    fn candidates<S: Simd>(&self, simd: S, pairs: &[[u32; 2]]) -> Candidates<S> {
        let mut ends = [[0; WIDTH]; 2];
        for (lane, &[one, another]) in pairs[..WIDTH].iter().enumerate() {
            (ends[0][lane], ends[1][lane]) = (one.min(another), one.max(another));
        }
        self.candidates_at(simd, ends)
    }

    #[inline(always)]
    pub fn candidates_at<S: Simd>(&self, simd: S, ends: [Indices; 2]) -> Candidates<S> {
        let [x, y, z, radii] = read(simd, &self.separations(simd, &ends));
        let margins = radii.min(2.0 * self.stage.typical) * self.stage.settings.margin;
        let are_simple =
            indices(simd, &ends[0]).simd_lt(self.nodes.walls()) & radii.simd_lt(0.5 * ANGULAR as f32);
        Candidates { ends, between: Vectors([x, y, z]), radii, margins, are_simple }
    }

    #[inline(always)]
    pub fn rods<S: Simd>(&self, candidates: &Candidates<S>) -> Pairs<S> {
        let simd = candidates.radii.simd;
        let own = gather(simd, &self.nodes.axes, &candidates.ends[0]);
        let other = gather(simd, &self.nodes.axes, &candidates.ends[1]);
        let own = Rods { axis: Vectors::of(own), half: own[3] };
        Pairs::new(own, Rods { axis: Vectors::of(other), half: other[3] }, candidates.between)
    }

    /// For each pair, the vector from the nearest image of its second centre to its first, and the sum of the radii.
    #[inline(always)]
    fn separations<S: Simd>(&self, simd: S, ends: &[Indices; 2]) -> [Node; WIDTH] {
        let (periods, inverses) =
            (f64x4::load_array(simd, self.stage.period), f64x4::load_array(simd, self.stage.inverse_period));
        let signs = f64x4::load_array(simd, [-1.0, -1.0, -1.0, 1.0]);
        let (scale, mut separations) = (1.0 / self.stage.units.length, [[0.0; 4]; WIDTH]);
        for (lane, separation) in separations.iter_mut().enumerate() {
            let own = f64x4::load_array_ref(simd, &self.nodes.centres[ends[0][lane] as usize]);
            let direct =
                own + signs * f64x4::load_array_ref(simd, &self.nodes.centres[ends[1][lane] as usize]);
            let [x, y, z, radii] =
                ((direct - (direct * inverses).round_ties_even() * periods) * scale).to_array();
            *separation = [x as f32, y as f32, z as f32, radii as f32];
        }
        separations
    }

    #[inline(always)]
    fn add_rods<S: Simd>(&mut self, candidates: &mut Candidates<S>, pairs: &Pairs<S>) {
        let ([front, back], crossing) = (pairs.ends(), pairs.crossing());
        candidates.are_simple &= candidates.are_clear(&front) & candidates.are_clear(&back);
        if let Some(crossing) = &crossing {
            candidates.are_simple &= candidates.are_clear(crossing);
            self.add_spans(candidates, crossing, candidates.are_simple, Some(pairs));
        }
        let apart = (front.own - back.own).abs() + (front.other - back.other).abs();
        let are_one = apart.simd_lt(candidates.radii * DISTINCT);
        let is_front_nearer = front.square.simd_le(back.square);
        self.add_spans(candidates, &front, candidates.are_simple & (!are_one | is_front_nearer), Some(pairs));
        self.add_spans(candidates, &back, candidates.are_simple & !(are_one & is_front_nearer), Some(pairs));
    }

    #[inline(always)]
    fn add_spans<S: Simd>(
        &mut self,
        candidates: &Candidates<S>,
        span: &Span<S>,
        among: mask32x8<S>,
        rods: Option<&Pairs<S>>,
    ) {
        let distance = span.square.sqrt();
        let depth = candidates.radii * (1.0 - ROUNDING) - distance;
        let kept = among & depth.simd_gt(-candidates.margins);
        let normal @ Vectors([x, y, z]) = span.vector * distance.recip();
        let (first, second) =
            (indices(depth.simd, &candidates.ends[0]), indices(depth.simd, &candidates.ends[1]));
        let words = [first, second, depth.bitcast(), x.bitcast(), y.bitcast(), z.bitcast()];
        let Some(Pairs { own, other, .. }) = rods else { return self.found.append(kept, &words) };
        let mut all = [first; 12];
        all[..6].copy_from_slice(&words);
        let levers = [(own.axis * span.own).cross(normal), (other.axis * span.other).cross(normal)];
        for part in 0..6 {
            all[6 + part] = levers[part / 3].0[part % 3].bitcast();
        }
        self.found.append(kept, &all);
    }

    /// Adds the contacts of two bodies of any shapes.
    fn add_any(&mut self, ends: [u32; 2], margin: f64) {
        let (own, other, freedom) = self.side_by_side(ends);
        own.contacts(&other, freedom, margin, |contact| {
            self.found.push(words(self.stage, ends, contact, [own.centre, other.centre], 0.0));
        });
    }

    /// Two bodies, with the first at the origin, and the axes along which either can move.
    pub fn side_by_side(&self, ends: [u32; 2]) -> (Body, Body, Freedom) {
        let particles = ends.map(|index| self.stage.particle(index as usize));
        let [own, other] = [0, 1].map(|end| self.nodes.pose(ends[end] as usize, &particles[end].body));
        let freedoms = particles.each_ref().map(freedom);
        let freedom = Freedom { axes: [0, 1, 2].map(|axis| freedoms[0].axes[axis] | freedoms[1].axes[axis]) };
        let size = own.shape.thickness().min(other.shape.thickness());
        let nudge = freedom.project(offset(particles[1].id) - offset(particles[0].id)) * (NUDGE * size);
        let between = self.stage.periods.separation(own.centre, other.centre) + nudge;
        (Body { centre: Vector::ZERO, ..own }, Body { centre: between, ..other }, freedom)
    }
}

impl<S: Simd> Candidates<S> {
    #[inline(always)]
    pub fn between_centres(&self) -> Span<S> {
        let zero = splat(self.radii.simd, 0.0);
        Span { vector: self.between, square: self.between.square(), own: zero, other: zero }
    }

    #[inline(always)]
    pub fn are_clear(&self, span: &Span<S>) -> mask32x8<S> {
        span.square.simd_gt(self.radii * self.radii * (CROSSING * CROSSING) + f32::MIN_POSITIVE)
    }
}

/// A contact in the caller's units, as an entry of [`Found`].
#[inline]
pub fn words(stage: &Stage, ends: [u32; 2], contact: Contact, centres: [Vector; 2], extra: f64) -> [u32; 13] {
    let (scale, word) = (1.0 / stage.units.length, |number: f64| (number as f32).to_bits());
    let [own, other] = centres.map(|centre| (contact.point - centre).cross(contact.normal) * scale);
    let mut words = [0; 13];
    [words[0], words[1], words[DEPTH], words[EXTRA]] =
        [ends[0], ends[1], word(contact.depth * scale), word(extra)];
    for axis in 0..3 {
        words[NORMAL + axis] = word(contact.normal[axis]);
        words[LEVERS + axis] = word(own[axis]);
        words[LEVERS + 3 + axis] = word(other[axis]);
    }
    words
}

/// A vector of up to 1 along each axis that depends only on a number.
pub fn offset(number: u64) -> Vector {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    let mix = |word: u64| (word ^ word >> 32).wrapping_mul(ODD);
    let hash = mix(mix(number.wrapping_add(ODD)));
    Vector::from_array([16, 32, 48].map(|shift| f64::from((hash >> shift) as i16) / 32768.0))
}
