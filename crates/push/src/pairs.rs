//! Where eight spheres or rods touch eight others.

use fearless_simd::{f32x8, prelude::*};

use crate::wide::{Vectors, only, splat};

/// Stands for the square of an endless distance.
const ENDLESS: f32 = 1e30;

/// Rods whose squared sine is less than this come nearest at an end.
const PARALLEL: f32 = 1e-4;

/// Eight axes, with half the length of each. A sphere has none.
#[derive(Clone, Copy)]
pub struct Rods<S: Simd> {
    pub axis: Vectors<S>,
    pub half: f32x8<S>,
}

/// A point of each body's axis, and one of its neighbour's.
#[derive(Clone, Copy)]
pub struct Span<S: Simd> {
    /// From the neighbour's to its own.
    pub vector: Vectors<S>,
    pub square: f32x8<S>,
    /// How far they are along the axes.
    pub own: f32x8<S>,
    pub other: f32x8<S>,
}

pub struct Pairs<S: Simd> {
    pub own: Rods<S>,
    pub other: Rods<S>,
    /// From the neighbour's centre to its own.
    between: Vectors<S>,
    /// The cosine of the axes, and how far `between` goes along each.
    cosine: f32x8<S>,
    along_own: f32x8<S>,
    along_other: f32x8<S>,
}

impl<S: Simd> Pairs<S> {
    #[inline(always)]
    pub fn new(own: Rods<S>, other: Rods<S>, between: Vectors<S>) -> Self {
        let (along_own, along_other) = (between.dot(own.axis), between.dot(other.axis));
        Self { own, other, between, cosine: own.axis.dot(other.axis), along_own, along_other }
    }

    /// With the axes pointing the same way: the nearer of the two front ends to the other rod, and the same for the
    /// back ends. So rods that lie side by side touch at two points, and the forces change smoothly as they rock.
    #[inline(always)]
    pub fn ends(&self) -> [Span<S>; 2] {
        let half = self.cosine.simd_lt(0.0).select(-self.other.half, self.other.half);
        [self.end(self.own.half, half), self.end(-self.own.half, -half)]
    }

    #[inline(always)]
    fn end(&self, own: f32x8<S>, other: f32x8<S>) -> Span<S> {
        let first = self.span(own, within(own * self.cosine + self.along_other, self.other.half));
        first.or_nearer(self.span(within(other * self.cosine - self.along_own, self.own.half), other))
    }

    /// The nearest points, if for any pair they lie between the ends of both rods. For the others it is endless.
    #[inline(always)]
    pub fn crossing(&self) -> Option<Span<S>> {
        let sine_squared = -(self.cosine * self.cosine) + 1.0;
        let own = (self.cosine * self.along_other - self.along_own) / sine_squared.max(PARALLEL);
        let other = own * self.cosine + self.along_other;
        let cross = sine_squared.simd_gt(PARALLEL)
            & own.abs().simd_lt(self.own.half)
            & other.abs().simd_lt(self.other.half);
        if !cross.any_true() {
            return None;
        }
        let span = self.span(only(cross, own), only(cross, other));
        Some(Span { square: cross.select(span.square, splat(own.simd, ENDLESS)), ..span })
    }

    /// The shortest line between the axes.
    #[inline(always)]
    pub fn nearest(&self) -> Span<S> {
        let [front, back] = self.ends();
        match self.crossing() {
            Some(crossing) => front.or_nearer(back).or_nearer(crossing),
            None => front.or_nearer(back),
        }
    }

    /// The square of the least distance between the axes, to within what nearly parallel ones make of it.
    #[inline(always)]
    pub fn least_square(&self) -> f32x8<S> {
        let sine_squared = (-(self.cosine * self.cosine) + 1.0).max(PARALLEL);
        let own = within((self.cosine * self.along_other - self.along_own) / sine_squared, self.own.half);
        let other = within(own * self.cosine + self.along_other, self.other.half);
        self.span(within(other * self.cosine - self.along_own, self.own.half), other).square
    }

    #[inline(always)]
    fn span(&self, own: f32x8<S>, other: f32x8<S>) -> Span<S> {
        let vector = self.between + (self.own.axis * own - self.other.axis * other);
        Span { vector, square: vector.square(), own, other }
    }
}

impl<S: Simd> Span<S> {
    #[inline(always)]
    fn or_nearer(self, second: Self) -> Self {
        let keeps = self.square.simd_le(second.square);
        Self {
            vector: self.vector.or(keeps, second.vector),
            square: keeps.select(self.square, second.square),
            own: keeps.select(self.own, second.own),
            other: keeps.select(self.other, second.other),
        }
    }
}

#[inline(always)]
fn within<S: Simd>(number: f32x8<S>, limit: f32x8<S>) -> f32x8<S> {
    number.min(limit).max(-limit)
}
