//! Finding the points near a point.

use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes, prefetch, vectorised};
use fearless_simd::prelude::*;

use crate::batch::point_in;
use crate::hits::{Probe, RUNS};
use crate::images::{PADDING, each_image, near_seams, widened};
use crate::lattice::{Reach, Window, mark, place_in};
use crate::{Batch, Coordinates, Grid, Hits, WIDTH};

/// A payload that no entry has.
const NOBODY: u32 = u32::MAX;
/// Fewer points than this are quicker to locate one by one.
const FEW_LANES: u32 = 8;

impl Grid {
    /// Adds to `hits` at least every point within `radius` of `point`.
    pub fn near(&self, point: Vector, radius: f64, hits: &mut Hits) {
        let radius = widened(&self.periods, radius * PADDING);
        let reach = self.lattice.reach(radius);
        each_image(&self.periods, point, radius, |image| {
            self.each_probe_of(image, 0, reach, &mut |probe| {
                probe.firsts.iter().for_each(|&first| prefetch(&self.payloads, first as usize));
                hits.probes.push(probe);
            });
            self.recent.near(image, radius, |payload| hits.add(0, payload, NOBODY));
        });
        if !hits.probes.is_empty() {
            vectorised!(self.level, simd => hits.probe(simd, self, reach, |_| NOBODY));
        }
    }

    /// Does [`near`](Self::near) for each point of a batch, leaving out the entries whose payload is the
    /// point's own.
    pub fn near_others(&self, batch: &Batch, radius: f64, hits: &mut Hits) {
        let radius = widened(&self.periods, radius * PADDING);
        let reach = self.lattice.reach(radius);
        let own = |lane: u32| batch.payloads[lane as usize % LANES];
        let (marks, payloads) = (&self.marks[..], &self.payloads[..]);
        vectorised!(self.level, simd => {
            self.each_probe(simd, &batch.coordinates, batch.lanes, radius, #[inline(always)] |probe| {
                for first in probe.firsts {
                    prefetch(marks, first as usize + WIDTH / 4);
                    prefetch(payloads, first as usize + WIDTH / 4);
                }
                hits.probes.push(probe);
            });
            hits.probe(simd, self, reach, own);
        });
        self.each_recent(&batch.coordinates, batch.lanes, radius, |lane, payload| {
            hits.add(lane as u32, payload, own(lane as u32));
        });
    }

    /// For each of some points, at least the number within `radius`. This reads no entry, so it is cheap.
    pub fn bound_near(&self, points: &Coordinates, among: u64, radius: f64) -> [u32; LANES] {
        let radius = widened(&self.periods, radius * PADDING);
        let mut bounds = [0_u32; LANES];
        vectorised!(self.level, simd => self.each_probe(simd, points, among, radius, #[inline(always)] |probe| {
            let bound = &mut bounds[probe.lane as usize % LANES];
            *bound = bound.saturating_add(probe.len());
        }));
        self.each_recent(points, among, radius, |lane, _| bounds[lane] = bounds[lane].saturating_add(1));
        bounds
    }

    /// At least the number of points within `radius` of any point.
    pub fn bound_anywhere(&self, radius: f64) -> f64 {
        let cells = self.lattice.most_cells(self.lattice.reach(widened(&self.periods, radius * PADDING)));
        let images = self.periods.0.iter().flatten().map(|_| 3.0).product::<f64>();
        (images * cells * f64::from(self.fullest)).min(self.sorted as f64) + self.recent.len() as f64
    }

    /// Visits each lane with the payload of each point near it that was inserted since the build.
    #[inline]
    fn each_recent(&self, points: &Coordinates, among: u64, radius: f64, mut visit: impl FnMut(usize, u32)) {
        for lane in lanes(if self.recent.len() == 0 { 0 } else { among }) {
            each_image(&self.periods, point_in(points, lane), radius, |image| {
                self.recent.near(image, radius, |payload| visit(lane, payload));
            });
        }
    }

    /// Visits probes that cover every sorted point in the cube around each of some points, and around their images.
    #[inline(always)]
    fn each_probe<S: Simd>(
        &self,
        simd: S,
        points: &Coordinates,
        among: u64,
        radius: f64,
        mut visit: impl FnMut(Probe),
    ) {
        if self.sorted == 0 {
            return;
        }
        let reach = self.lattice.reach(radius);
        let (mut awkward, mut at_seams) = (among, among);
        if reach.is_short() && among.count_ones() >= FEW_LANES {
            awkward = self.each_plain_probe(simd, points, among, reach, &mut visit);
            at_seams &= near_seams(simd, &self.periods, points, radius);
        }
        for lane in lanes(awkward | at_seams) {
            // The point itself comes first.
            let mut is_done = awkward >> lane & 1 == 0;
            each_image(&self.periods, point_in(points, lane), radius, |image| {
                if !std::mem::take(&mut is_done) {
                    self.each_probe_of(image, lane as u32, reach, &mut visit);
                }
            });
        }
    }

    /// Visits one probe for each point, and returns the lanes with a run that passes the end of the table instead.
    #[inline(always)]
    fn each_plain_probe<S: Simd>(
        &self,
        simd: S,
        points: &Coordinates,
        among: u64,
        reach: Reach,
        visit: &mut impl FnMut(Probe),
    ) -> u64 {
        let (lattice, starts) = (self.lattice, &self.starts[..=self.lattice.buckets as usize]);
        let places = lattice.places(simd, points);
        let mut marks = [0; LANES];
        let mut runs = [[[0; LANES]; 2]; RUNS];
        for lane in 0..LANES {
            marks[lane] = mark(place_in(&places, lane));
            let Window { corner, counts: [cells, rows, layers] } =
                lattice.window(place_in(&places, lane), reach);
            for (run, [firsts, ends]) in (0..).zip(&mut runs) {
                // A run that the query does not meet is empty, and lies where one that it does meet starts.
                let (row, layer) = ((run % 2) & (rows - 1), (run / 2) & (layers - 1));
                firsts[lane] = lattice.beyond(corner, row, layer);
                ends[lane] = firsts[lane] + cells * u32::from(row + 2 * layer == run);
            }
        }
        let mut awkward = 0;
        'lanes: for lane in lanes(among) {
            let mut probe = Probe { lane: lane as u32, mark: marks[lane], ..Probe::default() };
            for (run, [firsts, ends]) in runs.iter().enumerate() {
                let Some(&end) = starts.get(ends[lane] as usize) else {
                    awkward |= 1 << lane;
                    continue 'lanes;
                };
                probe.firsts[run] = starts[firsts[lane] as usize];
                probe.ends[run] = end;
            }
            visit(probe);
        }
        awkward
    }

    /// Visits probes that cover every sorted point in the cube around one point.
    #[inline]
    fn each_probe_of(&self, point: Vector, lane: u32, reach: Reach, visit: &mut impl FnMut(Probe)) {
        let (lattice, entries) = (&self.lattice, self.sorted as u32);
        if entries == 0 {
            return;
        }
        let place = lattice.place(point);
        let empty = Probe { lane, mark: mark(place), ..Probe::default() };
        let Window { corner, counts: [cells, rows, layers] } = lattice.window(place, reach);
        if u64::from(rows) * u64::from(layers) * WIDTH as u64 > entries.into() || cells > lattice.buckets {
            let firsts = [0, 1, 2, 3].map(|run| entries / 4 * run);
            return visit(Probe { firsts, ends: [firsts[1], firsts[2], firsts[3], entries], ..empty });
        }
        let (mut probe, mut filled) = (empty, 0);
        for layer in 0..layers {
            for row in 0..rows {
                let (mut first, mut left) = (lattice.beyond(corner, row, layer), cells);
                // A run that passes the end of the table goes on at its start.
                while left > 0 {
                    let end = (first + left).min(lattice.buckets);
                    probe.firsts[filled % RUNS] = self.starts[first as usize];
                    probe.ends[filled % RUNS] = self.starts[end as usize];
                    filled += 1;
                    if filled % RUNS == 0 {
                        visit(std::mem::replace(&mut probe, empty));
                    }
                    (first, left) = (0, left - (end - first));
                }
            }
        }
        if filled % RUNS != 0 {
            visit(probe);
        }
    }
}
