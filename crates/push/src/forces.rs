//! What the forces of a pass leave: the table, and the load on each body.

use bioscape_geometry::Vector;
use bioscape_machine::threads::PerThread;
use bioscape_machine::vectorised;
use fearless_simd::prelude::*;

use crate::find::Scratch;
use crate::nodes::Nodes;
use crate::rows::{Kind, NO_SUMS};
use crate::scene::{Block, Scene, map_each};
use crate::table::{Page, TETHERED, Table, WALLS};
use crate::wide::{
    BLOCK, LANE_NUMBERS, List, Vectors, WIDTH, bits, by_lane, indices, load, only, read, splat, total, write,
};

/// No force is squared with a factor above this, which would overflow.
const GREATEST: f32 = 1e15;

/// A load falls to no less than this share in a pass.
const FADING: f32 = 0.5;

/// Sums over the rows, after a pass.
#[derive(Clone, Copy, Default)]
pub struct Forces {
    pub total: f64,
    /// Of those that drag could account for, and of those that pull.
    pub light: f64,
    pub tension: f64,
    /// The sum of the bodies' loads.
    pub loads: f64,
    /// Over the bodies that bear a force: the sum of drag times lag after the step, and that of the drag.
    pub moment: Vector,
    pub drag: Vector,
}

impl Scene<'_> {
    /// Writes the forces of the rows into a table. `light` is the greatest force that drag could account for.
    pub fn tabulate(&mut self, table: &mut Table, light: f32, scratch: &PerThread<Scratch>) -> Forces {
        let Self { stage, blocks, nodes, .. } = self;
        table.pages.resize_with(blocks.len(), Page::default);
        let mut tasks: Vec<_> = blocks.iter_mut().zip(&mut table.pages).collect();
        let parts = map_each(&mut tasks, |number, (block, page)| {
            let entries = &mut scratch.own().entries;
            let first = (number * BLOCK) as u32;
            let forces =
                vectorised!(stage.level, simd => block.sum_forces(simd, nodes, first, light, entries));
            page.fill([0, 1, 2].map(|column| entries.column(column)));
            forces
        });
        parts.into_iter().fold(Forces::default(), |sum, part| Forces {
            total: sum.total + part.total,
            light: sum.light + part.light,
            tension: sum.tension + part.tension,
            loads: sum.loads + part.loads,
            moment: sum.moment + part.moment,
            drag: sum.drag + part.drag,
        })
    }

    /// Shows each body's neighbours its number in the new table, and its new load, which may have grown by a factor.
    pub fn show_loads(&mut self, growth: f32) {
        let Self { stage, blocks, nodes, remaining, .. } = self;
        let least = stage.settings.least_stiffness * stage.settings.softness / *remaining as f32;
        nodes.with_blocks(blocks, |number, block, own| {
            vectorised!(stage.level, simd => {
                for (index, (pack, traits)) in block.packs.iter().zip(own.traits.chunks_mut(WIDTH)).enumerate() {
                    let [thickness, drag, before, _] = read(simd, traits);
                    let numbers = indices(simd, &LANE_NUMBERS) + (number * BLOCK + index * WIDTH + 1) as u32;
                    let most = before.max(drag * least * thickness) * growth;
                    let now = load(simd, &pack.load).max(before * FADING).min(most);
                    write([thickness, drag, now, numbers.bitcast()], traits);
                }
            })
        });
    }
}

impl Block {
    /// Sums the forces for each body and for all, and lists those whose lower end is in this block.
    #[inline(always)]
    fn sum_forces<S: Simd>(
        &mut self,
        simd: S,
        nodes: &Nodes,
        first: u32,
        light: f32,
        entries: &mut List<3>,
    ) -> Forces {
        let (mut sums, zero) = (NO_SUMS, splat(simd, 0.0));
        let (mut all, mut of_light, mut of_ties) = (zero, zero, zero);
        entries.clear();
        self.cancel_opposed_forces(nodes.walls());
        self.note_tensions(simd);
        for row in self.rows.iter().filter(|row| row.kind != Kind::Sideways) {
            let force = row.clamp(row.trial(simd)).abs();
            let (bears, pulls) = (force.simd_gt(0.0), row.kind != Kind::Contact);
            let share = force * row.shares(simd, first, nodes.walls());
            all += share;
            of_light += only(force.simd_le(light), share);
            of_ties += if pulls { share } else { zero };
            let numbers =
                by_lane([if pulls { zero } else { force }, force, force * force.min(GREATEST), zero]);
            row.scatter(0, &numbers, first, &mut sums);
            row.scatter(1, &numbers, first, &mut sums);
            if matches!(row.kind, Kind::Spring | Kind::Anchor) {
                continue;
            }

            let (own, other) = (indices(simd, &row.ends[0]), indices(simd, &row.ends[1]));
            let is_wall = other.simd_ge(nodes.walls());
            let number = is_wall.select(other - nodes.walls() + WALLS, other + 1);
            let number = if pulls { number | TETHERED } else { number };
            entries.append(bears & own.simd_ge(first), &[own, number, force.bitcast()]);
        }
        let (mut moment, mut drags, mut loads) = (Vectors([zero; 3]), Vectors([zero; 3]), zero);
        for ((pack, shifts), sums) in self.packs.iter_mut().zip(&self.shifts).zip(sums.chunks(WIDTH)) {
            let [borne, sum, squares, _] = read(simd, sums);
            pack.borne = borne.to_array();
            pack.load = (squares / sum.max(f32::MIN_POSITIVE)).to_array();
            loads += load(simd, &pack.load);
            pack.touched |= bits(sum.simd_gt(0.0));
            pack.loaded |= pack.touched;
            let drag = Vectors([load(simd, &shifts.drag); 3]).only(shifts.free).only([pack.touched; 3]);
            moment =
                moment + (Vectors::load(simd, &shifts.lag) + Vectors::load(simd, &shifts.step)).times(drag);
            drags = drags + drag;
        }
        let (moment, drag) = (moment.total(), drags.total());
        let (light, tension, loads) = (total(of_light), total(of_ties), total(loads));
        Forces { total: total(all), light, tension, loads, moment, drag }
    }
}
