//! The box around each body, which holds its margin too.

use bioscape_machine::{lanes, vectorised};
use fearless_simd::prelude::*;

use crate::nodes::Nodes;
use crate::scene::{ANGULAR, Pack, Scene, Stage, map_each};
use crate::tree::{Boxes, Ruler};
use crate::wide::{BLOCK, PACKS, Vectors, WIDTH, bits, load, read};

impl Scene<'_> {
    /// Has the contacts of all bodies that give way found again.
    pub fn seek_all(&mut self) {
        map_each(&mut self.blocks, |_, block| {
            block.packs.iter_mut().for_each(|pack| pack.sought = pack.mobile)
        });
    }

    /// Fits the tree to where the bodies are. Only those that are sought can have moved.
    pub fn place_boxes(&mut self) {
        let Self { stage, blocks, nodes, tree, .. } = self;
        let mut tasks: Vec<_> = tree.levels[0].chunks_mut(PACKS).zip(&*blocks).collect();
        map_each(&mut tasks, |number, (boxes, block)| {
            boxes[block.packs.len()..].fill(Boxes::EMPTY);
            vectorised!(stage.level, simd => {
                for (index, (boxes, pack)) in boxes.iter_mut().zip(&block.packs).enumerate() {
                    if pack.sought != 0 || pack.mobile == 0 {
                        *boxes = of_pack(simd, stage, nodes, &tree.ruler, number * BLOCK + index * WIDTH, pack);
                    }
                    boxes.sought = pack.sought & pack.solid;
                }
            })
        });
        tree.fit(stage.level);
    }
}

#[inline(always)]
fn of_pack<S: Simd>(
    simd: S,
    stage: &Stage,
    nodes: &Nodes,
    ruler: &Ruler,
    first: usize,
    pack: &Pack,
) -> Boxes {
    let (mut centres, mut radii, scale) = ([[0.0; WIDTH]; 3], [0.0; WIDTH], 1.0 / stage.units.length);
    for (lane, centre) in nodes.centres[first..first + WIDTH].iter().enumerate() {
        for axis in 0..3 {
            centres[axis][lane] = (centre[axis] - ruler.origin[axis]) * ruler.density[axis];
        }
        radii[lane] = (centre[3] * scale) as f32;
    }
    let radii = load(simd, &radii);
    let mut halves = Vectors([radii; 3]);
    if let Some(axes) = nodes.axes.get(first..first + WIDTH) {
        let [x, y, z, half] = read(simd, axes);
        halves = halves + Vectors([x.abs(), y.abs(), z.abs()]) * half;
    }
    for lane in lanes((pack.solid & bits(radii.simd_gt(0.5 * ANGULAR as f32))).into()) {
        let body = nodes.pose(first + lane, &stage.particle(first + lane).body);
        let half = body.shape.half_extents(body.orientation) * scale;
        (0..3).for_each(|axis| halves.0[axis][lane] = half[axis] as f32);
    }
    let margins = radii.min(2.0 * stage.typical) * stage.settings.margin;
    let density = Vectors::splat(simd, ruler.density * stage.units.length);
    Boxes::new(&centres, (halves + Vectors([margins; 3])).times(density), pack.solid)
}
