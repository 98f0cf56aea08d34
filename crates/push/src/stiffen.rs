//! The multipliers and stiffnesses of the rows.
//!
//! A row's stiffness follows the load on its ends, so that every row is about as soft for what it bears.

use bioscape_machine::{threads, vectorised};
use fearless_simd::{f32x8, prelude::*, u32x8};

use crate::nodes::Nodes;
use crate::rows::{Kind, Row};
use crate::scene::{Scene, Stage, map_each};
use crate::table::{TETHERED, Table};
use crate::wide::{WIDTH, bits, gather, load, only, splat};

/// A body is stiffened as if it were at least this share as thick as its partner.
const THINNEST: f32 = 1.0 / 16.0;

/// Bodies that overlap by this many strides have no order to keep.
pub const TANGLED: f32 = 1.3;

/// What the last pass has shown of the forces.
#[derive(Clone, Copy)]
pub struct Scales {
    /// Turns the table's forces into this push's.
    pub of_table: f32,
    /// No stiffness needs more than this depth to give its load.
    pub softness: f32,
    /// The greatest force that drag could account for with no levers.
    pub dragging: f32,
    /// The tension at which a tether yields, and the force at which a contact is crushed.
    pub yielding: f32,
    pub crushing: f32,
}

pub struct Stiffener<'a> {
    pub stage: &'a Stage<'a>,
    pub nodes: &'a Nodes,
    pub table: &'a Table,
    pub scales: Scales,
    pub remaining: f32,
}

impl Scene<'_> {
    /// Gives the contacts their multipliers and stiffnesses, and says whether one is crushed. In a tangle, only walls
    /// and fixed bodies are guarded.
    pub fn stiffen(&mut self, table: &Table, scales: Scales, is_tangle: bool) -> bool {
        let Self { stage, blocks, nodes, remaining, .. } = self;
        let stiffener = Stiffener { stage, nodes, table, scales, remaining: *remaining as f32 };
        let parts = map_each(blocks, |_, block| {
            vectorised!(stage.level, simd => {
                let mut crushed = 0;
                for row in block.rows.iter_mut().filter(|row| row.kind == Kind::Contact) {
                    stiffener.stiffen(simd, row);
                    let can_rise = bits(load(simd, &row.multiplier).simd_lt(0.5 * scales.crushing));
                    let is_in_order = !row.deeper_than(simd, stage, TANGLED);
                    row.guarded = can_rise & is_in_order & if is_tangle { row.held } else { u8::MAX };
                    crushed |= !can_rise & bits(load(simd, &row.depth).simd_gt(load(simd, &row.bound)));
                }
                crushed != 0
            })
        });
        parts.contains(&true)
    }

    /// Whether the steps would take a body far into another, because their multiplier is still too low.
    pub fn is_too_soft(&self) -> bool {
        let parts = threads::tabulate(self.blocks.len(), 1, |number| {
            vectorised!(self.stage.level, simd => {
                let mut too_soft = 0;
                for row in &self.blocks[number].rows {
                    too_soft |= row.guarded & row.deeper_than(simd, &self.stage, 1.0);
                }
                too_soft != 0
            })
        });
        parts.contains(&true)
    }
}

impl Row {
    /// Those that are deeper than so many strides of their thinner end. A speck counts as a small body.
    #[inline(always)]
    fn deeper_than<S: Simd>(&self, simd: S, stage: &Stage, strides: f32) -> u8 {
        let thinner = (load(simd, &self.bound) / stage.settings.overlap).max(THINNEST * stage.typical);
        bits(load(simd, &self.depth).simd_gt(thinner * (strides * stage.settings.stride)))
    }
}

/// The thickness of the thinner and of the thicker end. A wall is taken to be a typical body.
#[inline(always)]
pub fn thicknesses<S: Simd>(own: f32x8<S>, other: f32x8<S>, typical: f32) -> (f32x8<S>, f32x8<S>) {
    let typical = splat(own.simd, typical);
    let own = own.is_finite().select(own, typical);
    (own.min(other), own.max(other.is_finite().select(other, typical)))
}

impl Stiffener<'_> {
    /// Gives contacts or tethers their stiffnesses, and their multipliers from the table.
    #[inline(always)]
    pub fn stiffen<S: Simd>(&self, simd: S, row: &mut Row) {
        let own_number: u32x8<S> = gather(simd, &self.nodes.traits, &row.ends[0])[3].bitcast();
        let number: u32x8<S> = gather(simd, &self.nodes.traits, &row.ends[1])[3].bitcast();
        let (mark, greatest) = match row.kind {
            Kind::Tether => (TETHERED, self.scales.yielding),
            _ => (0, self.scales.crushing),
        };
        let (stiffness, usual_softness) = self.stiffness(simd, row, splat(simd, 0.0), greatest);
        let (lower, higher) = (own_number.min(number).to_array(), (own_number.max(number) | mark).to_array());
        for lane in 0..WIDTH {
            row.multiplier[lane] = self.table.force(simd, lower[lane], higher[lane]);
        }
        // A greater multiplier would push across a gap of more than twice the softness.
        let greatest_multiplier = (stiffness * usual_softness * 2.0).min(greatest);
        row.multiplier =
            (load(simd, &row.multiplier) * self.scales.of_table).min(greatest_multiplier).to_array();
        row.stiffness = stiffness.to_array();
    }

    /// The stiffness for a load that is the mean of those on the ends, within some limits, and the usual softness.
    #[inline(always)]
    pub fn stiffness<S: Simd>(
        &self,
        simd: S,
        row: &Row,
        least_load: f32x8<S>,
        greatest_load: f32,
    ) -> (f32x8<S>, f32x8<S>) {
        let settings = &self.stage.settings;
        let [own_thickness, own_drag, own_load, _] = gather(simd, &self.nodes.traits, &row.ends[0]);
        let [thickness, drag, other_load, _] = gather(simd, &self.nodes.traits, &row.ends[1]);
        let (thinner, thicker) = thicknesses(own_thickness, thickness, self.stage.typical);
        let usual_softness = thinner.max(thicker * THINNEST) * settings.softness;
        let mean_load = drag.is_finite().select((own_load + other_load) * 0.5, own_load);
        let mean_load = own_drag.is_finite().select(mean_load, other_load).max(least_load).min(greatest_load);
        let least = own_drag.min(drag) * (settings.least_stiffness / self.remaining);
        let stiffness = (mean_load / usual_softness.min(self.scales.softness)).max(least);
        (only(least.is_finite(), stiffness), usual_softness)
    }
}
