//! The voxels of a region, and the faces that join them.

use std::collections::VecDeque;

use bioscape_geometry::{Bounds, Vector};
use bioscape_machine::{LANES, lanes, lanes_where, threads};

use crate::lattice::{Direction, Lattice};
use crate::pages::{Column, PAGES_PER_TASK, has};

/// A face of a voxel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Face {
    /// The voxel.
    pub voxel: usize,
    /// The axis across it.
    pub axis: usize,
    /// Whether it is the one with the greater coordinate.
    pub is_upper: bool,
}

/// A box of voxels, of which some belong to a region.
///
/// A voxel is known by its place in storage: a page times 64, plus a lane. Some places hold no voxel.
#[derive(Debug, PartialEq)]
pub struct Grid {
    pub(crate) lattice: Lattice,
    low: Vector,
    spacing: Vector,
    pub(crate) is_periodic: [bool; 3],
    members: Vec<u64>,
    is_whole: bool,
    /// For each place, a bit for each direction in which it is joined to the place beside it.
    pub(crate) links: Vec<u8>,
    /// The open faces on a periodic edge, from both sides and in order: a voxel, a direction and its neighbour.
    pub(crate) seams: Vec<(usize, Direction, usize)>,
}

impl Grid {
    /// A voxel belongs if the region `contains` its centre. Neighbours are joined if the way `is_clear` from the
    /// centre of one, along a displacement.
    pub fn new(
        bounds: &Bounds,
        counts: [usize; 3],
        is_periodic: [bool; 3],
        contains: impl Fn(Vector) -> bool + Sync,
        is_clear: impl Fn(Vector, Vector) -> bool + Sync,
    ) -> Self {
        let spacing = bounds.size() / Vector::from(counts.map(|count| count as f64));
        let centre =
            |indices: [usize; 3]| bounds.low + spacing * Vector::from(indices.map(|it| it as f64 + 0.5));
        Self::of_indices(
            (bounds.low, spacing, is_periodic),
            counts,
            |indices| contains(centre(indices)),
            |indices, axis| is_clear(centre(indices), Vector::AXES[axis] * spacing[axis]),
        )
    }

    /// Another with the same corner, spacing and periods. A member may be joined to the one above it along an axis.
    pub fn derived(
        &self,
        counts: [usize; 3],
        belongs: impl Fn([usize; 3]) -> bool + Sync,
        is_joined: impl Fn([usize; 3], usize) -> bool + Sync,
    ) -> Self {
        Self::of_indices((self.low, self.spacing, self.is_periodic), counts, belongs, is_joined)
    }

    fn of_indices(
        (low, spacing, is_periodic): (Vector, Vector, [bool; 3]),
        counts: [usize; 3],
        belongs: impl Fn([usize; 3]) -> bool + Sync,
        is_joined: impl Fn([usize; 3], usize) -> bool + Sync,
    ) -> Self {
        let lattice = Lattice::new(counts);
        let members = threads::tabulate(lattice.pages(), PAGES_PER_TASK, |page| {
            lanes_where(|lane| lattice.coordinates(page * LANES + lane).is_some_and(&belongs))
        });
        let count: usize = members.iter().map(|mask| mask.count_ones() as usize).sum();
        let is_whole = count == counts.iter().product();
        let (links, seams) = Default::default();
        let mut grid = Self { lattice, low, spacing, is_periodic, members, is_whole, links, seams };
        grid.join(is_joined);
        grid
    }

    /// One voxel, which stands for a well-mixed volume.
    pub(crate) fn single() -> Self {
        Self::new(&Bounds { low: Vector::ZERO, high: Vector::ONE }, [1; 3], [false; 3], |_| true, |_, _| true)
    }

    fn join(&mut self, is_joined: impl Fn([usize; 3], usize) -> bool + Sync) {
        let lattice = &self.lattice;
        // It must not change its argument in place: Rust 1.95 then passes the changed one to `is_joined`.
        let above = |coordinates: [usize; 3], axis: usize| {
            lattice
                .place([0, 1, 2].map(|it| (coordinates[it] + usize::from(it == axis)) % lattice.counts[it]))
        };
        let is_open = |coordinates: [usize; 3], axis: usize| {
            self.belongs(lattice.place(coordinates))
                && self.belongs(above(coordinates, axis))
                && is_joined(coordinates, axis)
        };
        let places = self.pages() * LANES;
        let upward = threads::tabulate(places, PAGES_PER_TASK * LANES, |place| {
            let Some(found) = lattice.coordinates(place) else { return 0 };
            let open = (0..3).filter(|&axis| found[axis] + 1 < lattice.counts[axis] && is_open(found, axis));
            open.fold(0_u8, |links, axis| links | 2 << (2 * axis))
        });
        let links = threads::tabulate(places, PAGES_PER_TASK * LANES, |place| {
            let below = |&axis: &usize| (upward[lattice.beside(place, 2 * axis)] & 2 << (2 * axis)) >> 1;
            if self.belongs(place) { upward[place] | lattice.axes.iter().map(below).sum::<u8>() } else { 0 }
        });
        let mut seams = Vec::new();
        for &axis in lattice.axes.iter().filter(|&&axis| self.is_periodic[axis]) {
            for last in self.side(2 * axis + 1).filter(|&last| is_open(last, axis)) {
                let (lower, upper) = (lattice.place(last), above(last, axis));
                seams.extend([(lower, 2 * axis + 1, upper), (upper, 2 * axis, lower)]);
            }
        }
        seams.sort_unstable();
        self.links = links;
        self.seams = seams;
    }

    /// The coordinates of the voxels on one side of the box.
    pub(crate) fn side(&self, direction: Direction) -> impl Iterator<Item = [usize; 3]> + use<> {
        let axis = direction / 2;
        let mut counts = self.counts();
        let layer = direction % 2 * (std::mem::replace(&mut counts[axis], 1) - 1);
        Lattice::new(counts).all().map(move |mut coordinates| {
            coordinates[axis] = layer;
            coordinates
        })
    }

    /// The voxels along each axis.
    pub fn counts(&self) -> [usize; 3] {
        self.lattice.counts
    }

    /// Whether each axis wraps.
    pub fn is_periodic(&self) -> [bool; 3] {
        self.is_periodic
    }

    /// Whether every voxel of the box belongs.
    #[inline]
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// The voxel with these indices along the axes.
    #[inline]
    pub fn voxel(&self, indices: [usize; 3]) -> usize {
        self.lattice.place(indices)
    }

    /// The corner with the least coordinates.
    pub fn low(&self) -> Vector {
        self.low
    }

    /// The edges of a voxel.
    pub fn spacing(&self) -> Vector {
        self.spacing
    }

    /// A voxel's volume, or in a flat grid its area or its length.
    pub fn volume(&self) -> f64 {
        self.spacing.to_array().into_iter().filter(|&edge| edge > 0.0).product()
    }

    /// How many pages of 64 places it takes.
    #[inline]
    pub fn pages(&self) -> usize {
        self.lattice.pages()
    }

    /// For each page, the lanes with a voxel that belongs.
    #[inline]
    pub fn members(&self) -> &[u64] {
        &self.members
    }

    /// Whether a place holds a voxel that belongs.
    #[inline]
    pub fn belongs(&self, voxel: usize) -> bool {
        has(&self.members, voxel)
    }

    /// Every voxel of the box, with x running fastest and z slowest.
    pub fn voxels(&self) -> impl Iterator<Item = usize> {
        self.lattice.all().map(|coordinates| self.lattice.place(coordinates))
    }

    #[inline]
    fn centre_of(&self, coordinates: [usize; 3]) -> Vector {
        self.low + self.spacing * Vector::from(coordinates.map(|coordinate| coordinate as f64 + 0.5))
    }

    /// A voxel's indices along the axes.
    #[inline]
    pub fn coordinates(&self, voxel: usize) -> [usize; 3] {
        self.lattice.coordinates(voxel).expect("a voxel is there")
    }

    /// A voxel's centre.
    #[inline]
    pub fn centre(&self, voxel: usize) -> Vector {
        self.centre_of(self.coordinates(voxel))
    }

    /// A voxel's box.
    pub fn bounds_of(&self, voxel: usize) -> Bounds {
        let first = Vector::from(self.coordinates(voxel).map(|coordinate| coordinate as f64));
        Bounds { low: self.low + self.spacing * first, high: self.low + self.spacing * (first + 1.0) }
    }

    /// The centre of one of a voxel's faces.
    pub fn centre_of_face(&self, face: Face) -> Vector {
        let half = if face.is_upper { 0.5 } else { -0.5 };
        self.centre(face.voxel) + Vector::AXES[face.axis] * (half * self.spacing[face.axis])
    }

    /// The x, y and z of the centres of a page's members.
    pub fn centres(&self, page: usize) -> [Column; 3] {
        let mut centres = [[0.0; LANES]; 3];
        for lane in lanes(self.members[page]) {
            [centres[0][lane], centres[1][lane], centres[2][lane]] = self.centre(page * LANES + lane).into();
        }
        centres
    }

    /// For each page, the members whose centres pass a test.
    pub fn select(&self, test: impl Fn(Vector) -> bool + Sync) -> Vec<u64> {
        threads::tabulate(self.pages(), PAGES_PER_TASK, |page| {
            let passed = lanes(self.members[page]).filter(|lane| test(self.centre(page * LANES + lane)));
            passed.fold(0, |mask, lane| mask | 1 << lane)
        })
    }

    /// The faces of members on one side of the box.
    pub fn faces(&self, axis: usize, is_upper: bool) -> impl Iterator<Item = Face> {
        let voxels = self.side(2 * axis + usize::from(is_upper)).map(|found| self.lattice.place(found));
        voxels.filter(|&voxel| self.belongs(voxel)).map(move |voxel| Face { voxel, axis, is_upper })
    }

    /// The axes with more than one voxel.
    #[inline]
    pub fn axes(&self) -> &[usize] {
        &self.lattice.axes
    }

    /// The place next to another along one of those, unless an edge of the box is between. Those next to a page are in a row.
    #[inline(always)]
    pub fn beside(&self, place: usize, direction: Direction) -> usize {
        self.lattice.beside(place, direction)
    }

    /// The voxel that an open face leads to. A direction is twice an axis, plus 1 if it points up that axis.
    #[inline]
    pub fn neighbour(&self, voxel: usize, direction: Direction) -> Option<usize> {
        if self.links[voxel] >> direction & 1 == 1 {
            return Some(self.lattice.beside(voxel, direction));
        }
        let found = self.seams.binary_search_by_key(&(voxel, direction), |seam| (seam.0, seam.1));
        found.ok().map(|index| self.seams[index].2)
    }

    /// The voxels that all its open faces lead to.
    pub(crate) fn neighbours(&self, voxel: usize) -> impl Iterator<Item = usize> {
        (0..6).filter_map(move |direction| self.neighbour(voxel, direction))
    }

    /// For each set of members that open faces join, the first that passes a test, if any does.
    pub fn compartments(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        let (mut unseen, mut found) = (self.members.clone(), Vec::new());
        for first in self.voxels() {
            if !has(&unseen, first) || !test(first) {
                continue;
            }
            found.push(first);
            let mut waiting = VecDeque::from([first]);
            while let Some(voxel) = waiting.pop_front() {
                if has(&unseen, voxel) {
                    unseen[voxel / LANES] ^= 1 << (voxel % LANES);
                    waiting.extend(self.neighbours(voxel));
                }
            }
        }
        found
    }

    #[inline(always)]
    fn coordinate_at(&self, axis: usize, position: f64) -> f64 {
        let last = (self.lattice.counts[axis] - 1) as f64;
        // On a flat axis this is NaN, which `max` drops.
        ((position - self.low[axis]) / self.spacing[axis]).max(0.0).min(last).floor()
    }

    /// The voxel of the box that holds a point, or is nearest to it. It may not belong.
    #[inline(always)]
    fn voxel_around(&self, point: Vector) -> usize {
        let along = |axis: usize| self.coordinate_at(axis, point[axis]) as usize;
        self.lattice.place([along(0), along(1), along(2)])
    }

    /// The same for 64 points, given by their x, y and z.
    #[inline(always)]
    pub fn voxels_around(&self, points: &[Column; 3]) -> [u32; LANES] {
        /// Adding this to a whole number below 2³² leaves it in the low bits.
        const SHIFT: f64 = (1_u64 << 52) as f64;
        let mut ranks = [SHIFT; LANES];
        for &axis in &self.lattice.axes {
            let stride = self.lattice.rank(std::array::from_fn(|other| usize::from(other == axis))) as f64;
            for (rank, &position) in ranks.iter_mut().zip(&points[axis]) {
                *rank += stride * self.coordinate_at(axis, position);
            }
        }
        let mut voxels = [0; LANES];
        for (voxel, rank) in voxels.iter_mut().zip(ranks) {
            *voxel = self.lattice.place_of_rank(rank.to_bits() as u32 as usize) as u32;
        }
        voxels
    }

    /// The member that holds a point, or else the one whose centre is nearest.
    #[inline]
    pub fn voxel_at(&self, point: Vector) -> Option<usize> {
        let around = self.voxel_around(point);
        if self.belongs(around) { Some(around) } else { self.nearest(point, self.coordinates(around)) }
    }

    /// Searches ever larger boxes, until nothing outside can be nearer than what was found.
    #[cold]
    fn nearest(&self, point: Vector, middle: [usize; 3]) -> Option<usize> {
        let counts = self.counts();
        let finest = self.lattice.axes.iter().map(|&axis| self.spacing[axis]).fold(f64::INFINITY, f64::min);
        let mut reach = 1;
        loop {
            let first = middle.map(|coordinate| coordinate.saturating_sub(reach));
            let sizes = [0, 1, 2].map(|axis| counts[axis].min(middle[axis] + reach + 1) - first[axis]);
            let best = (Lattice::new(sizes).all())
                .map(|offset| [0, 1, 2].map(|axis| first[axis] + offset[axis]))
                .filter(|&found| self.belongs(self.lattice.place(found)))
                .map(|found| (self.centre_of(found).distance(point), self.lattice.place(found)))
                .min_by(|a, b| a.0.total_cmp(&b.0));
            if sizes == counts || best.is_some_and(|best| best.0 <= (reach as f64 + 0.5) * finest) {
                return best.map(|best| best.1);
            }
            reach *= 2;
        }
    }
}
