//! Comparing a point's mark with those of some runs of entries, and noting the entries that are near.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use fearless_simd::{prelude::*, u32x4};

use crate::hits::{Probe, RUNS};
use crate::lattice::Reach;
use crate::{Grid, Hits, WIDTH};

const AT_ONCE: usize = 4;

impl Hits {
    /// Carries out the probes that are listed, and leaves out the payload that is each lane's own.
    #[inline(always)]
    pub(crate) fn probe<S: Simd>(&mut self, simd: S, grid: &Grid, reach: Reach, own: impl Fn(u32) -> u32) {
        let before = self.len;
        if grid.has_long_runs {
            self.find_entries::<S, 2>(simd, &grid.marks, reach.squared);
        } else {
            self.find_entries::<S, 1>(simd, &grid.marks, reach.squared);
        }
        self.probes.clear();
        // In a pass of their own, the loads of the payloads overlap.
        let (found, lanes) = (&mut self.payloads[..self.len], &mut self.lanes[..self.len]);
        let (payloads, mut kept) = (&grid.payloads[..], before);
        for index in before..found.len() {
            let (lane, payload) = (lanes[index], payloads[found[index] as usize]);
            (found[kept], lanes[kept]) = (payload, lane);
            kept += usize::from(payload != own(lane));
        }
        self.len = kept;
    }

    /// Adds the index of each entry that is near, looking at so many vectors of each run at a time.
    #[inline(always)]
    fn find_entries<S: Simd, const VECTORS: usize>(&mut self, simd: S, marks: &[u32], limit: i16) {
        let mut len = self.len;
        for index in 0..self.probes.len() {
            let Probe { firsts, ends, lane, mark } = self.probes[index];
            let (mut next, ends) = (u32x4::load_array(simd, firsts), u32x4::load_array(simd, ends));
            loop {
                let (mut found, mut starts) = (0, [[0; RUNS]; VECTORS]);
                for (vector, starts) in starts.iter_mut().enumerate() {
                    let counts = (ends - next).min(WIDTH as u32);
                    *starts = next.to_array();
                    found |= u64::from(near(marks, *starts, counts, mark, limit)) << (RUNS * WIDTH * vector);
                    next += counts;
                }
                len = self.add_entries(len, lane, found, starts.as_flattened());
                if next.simd_eq(ends).all_true() {
                    break;
                }
            }
        }
        self.len = len;
    }

    /// Writes from `len` on the index of each entry found in some vectors, and returns the new length.
    #[inline(always)]
    fn add_entries(&mut self, mut len: usize, lane: u32, mut found: u64, starts: &[u32]) -> usize {
        let end = len + found.count_ones() as usize;
        self.reserve(end + AT_ONCE);
        loop {
            self.lanes[len..len + AT_ONCE].fill(lane);
            for entry in &mut self.payloads[len..len + AT_ONCE] {
                let bit = found.trailing_zeros();
                *entry = starts[bit as usize / WIDTH % starts.len()] + bit % WIDTH as u32;
                found &= found.wrapping_sub(1);
            }
            len += AT_ONCE;
            if len >= end {
                return end;
            }
        }
    }

    /// Adds a payload, unless it is `own`.
    #[inline(always)]
    pub(crate) fn add(&mut self, lane: u32, payload: u32, own: u32) {
        self.reserve(self.len + 1);
        (self.lanes[self.len], self.payloads[self.len]) = (lane, payload);
        self.len += usize::from(payload != own);
    }
}

/// A bit for each of so many entries of each run, at most [`WIDTH`], that is set if it is near a mark.
#[inline(always)]
fn near<S: Simd>(marks: &[u32], firsts: [u32; RUNS], counts: u32x4<S>, mark: u32, limit: i16) -> u32 {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = counts.simd.level().as_avx2() {
        let mut runs = [fearless_simd::u32x8::splat(avx2, 0).into(); RUNS];
        for (run, first) in runs.iter_mut().zip(firsts) {
            *run =
                fearless_simd::u32x8::from_slice(avx2, &marks[first as usize..first as usize + WIDTH]).into();
        }
        return near_by_bytes(avx2, runs, u32x4::load_array(avx2, counts.to_array()).into(), mark, limit);
    }
    let mut near = 0;
    for (run, (first, count)) in firsts.into_iter().zip(counts.to_array()).enumerate() {
        for (index, &other) in marks[first as usize..][..count as usize].iter().enumerate() {
            near |= u32::from(squared_distance(mark, other) <= limit) << (WIDTH * run + index);
        }
    }
    near
}

/// With a unit taken off each difference, and at most the greatest `i16`.
#[inline(always)]
fn squared_distance(mark: u32, other: u32) -> i16 {
    let square = |(own, other): (u8, u8)| {
        i16::from((own.wrapping_sub(other) as i8).unsigned_abs().saturating_sub(1)).pow(2)
    };
    mark.to_le_bytes().into_iter().zip(other.to_le_bytes()).map(square).fold(0, i16::saturating_add)
}

// The library has no name for the instructions that multiply bytes and add up the products.
#[cfg(target_arch = "x86_64")]
fearless_simd::kernel!(
    #[inline(always)]
    fn near_by_bytes(_avx2: Avx2, runs: [__m256i; RUNS], counts: __m128i, mark: u32, limit: i16) -> u32 {
        let mut squares = runs;
        for square in &mut squares {
            let apart = _mm256_abs_epi8(_mm256_sub_epi8(*square, _mm256_set1_epi32(mark as i32)));
            let apart = _mm256_subs_epu8(apart, _mm256_set1_epi8(1));
            *square = _mm256_madd_epi16(_mm256_maddubs_epi16(apart, apart), _mm256_set1_epi16(1));
        }
        let early = _mm256_cmpgt_epi16(_mm256_packs_epi32(squares[0], squares[1]), _mm256_set1_epi16(limit));
        let late = _mm256_cmpgt_epi16(_mm256_packs_epi32(squares[2], squares[3]), _mm256_set1_epi16(limit));
        // Packing leaves the first halves of all runs before the second halves.
        let in_order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
        let far = _mm256_permutevar8x32_epi32(_mm256_packs_epi16(early, late), in_order);
        let low_bytes = _mm256_setr_epi64x(0, 0x0808_0808_0808_0808, 0, 0x0808_0808_0808_0808);
        let counts = _mm256_shuffle_epi8(_mm256_cvtepu32_epi64(counts), low_bytes);
        let within = _mm256_cmpgt_epi8(counts, _mm256_set1_epi64x(0x0706_0504_0302_0100));
        _mm256_movemask_epi8(_mm256_andnot_si256(far, within)) as u32
    }
);
