//! Putting the caller's bodies into a scene, and reading what has become of them.

use bioscape_geometry::{Body, Rotation, Shape, Vector};
use bioscape_machine::{lanes, threads};

use crate::nodes::{Nodes, OwnNodes};
use crate::order::Census;
use crate::scene::{ANGULAR, Block, Buffers, Scene, Stage, Units, freedom, node, refill};
use crate::table::WALLS;
use crate::wide::{BLOCK, WIDTH, set};
use crate::{Memory, Outcome, Particle, Tether};

impl<'a> Scene<'a> {
    pub fn new(mut stage: Stage<'a>, census: &Census, tethers: &[Tether], buffers: Buffers) -> Self {
        let Buffers { mut blocks, mut nodes, mut tree } = buffers;
        blocks.resize_with(stage.count.div_ceil(BLOCK), Block::default);
        nodes.resize(blocks.len(), census.is_oriented);
        tree.lay_out(census, &stage.periods, blocks.len(), stage.units.length);
        let sums = nodes.with_blocks(&mut blocks, |number, block, own| {
            let indices = threads::range_of(number, BLOCK, stage.count);
            block.clear(indices.len().div_ceil(WIDTH), census.is_oriented);
            own.clear_from(indices.len());
            indices.for_each(|index| stage.put(&stage.particle(index), index % BLOCK, block, own));
            let mut sums = Vector::ZERO;
            for (pack, traits) in block.packs.iter().zip(own.traits.chunks(WIDTH)) {
                for lane in lanes(pack.mobile.into()) {
                    let thickness = if pack.solid >> lane & 1 == 1 { traits[lane][0].into() } else { 0.0 };
                    sums += Vector::new(thickness, thickness * thickness, traits[lane][1].into());
                }
            }
            sums
        });
        let [sum, squares, drag] = sums.iter().sum::<Vector>().to_array();
        stage.drag = drag;
        stage.typical = if sum > 0.0 { (squares / sum) as f32 } else { 1.0 };
        let mut scene = Self { stage, blocks, nodes, tree, remaining: 1.0 };
        scene.tie(tethers);
        scene
    }
}

impl Stage<'_> {
    /// Puts a body into its block. Its first step is a guess: its last move if it was loaded, and else its drift.
    #[inline]
    fn put(&self, particle: &Particle, index: usize, block: &mut Block, own: &mut OwnNodes) {
        let Particle { body: Body { shape, centre, orientation }, memory, .. } = *particle;
        let (pack, lane, scale) = (&mut block.packs[index / WIDTH], index % WIDTH, 1.0 / self.units.length);
        let (thickness, drag) = (shape.thickness(), particle.drag / self.units.drag);
        let half = if let Shape::Capsule { length, .. } = shape { 0.5 * length } else { 0.0 };
        let is_round = shape.is_sphere() || half > 0.0 && !own.axes.is_empty();
        let memory = if self.duration > 0.0 { memory } else { Memory::default() };
        let load = f64::from(memory.load) / self.units.force();
        own.centres[index] = [
            centre.x,
            centre.y,
            centre.z,
            if is_round { 0.5 * thickness } else { ANGULAR * self.units.length },
        ];
        let size = if thickness > 0.0 { thickness * scale } else { 1.0 };
        own.traits[index] = [size as f32, drag as f32, load as f32, f32::from_bits(memory.number)];
        own.shifts[index] = [0.0; 4];
        pack.solid |= u8::from(thickness > 0.0) << lane;
        if !own.axes.is_empty() {
            own.orientations[index] = orientation;
            own.axes[index] =
                node(orientation * Vector::Z, if is_round { half } else { shape.reach() } * scale);
            own.turns[index] = [0.0; 4];
        }
        if drag.is_infinite() {
            return;
        }
        let (freedom, drift) = (freedom(particle), self.drift(particle));
        let last_move = Vector::from_array(memory.velocity.map(f64::from)) * self.duration;
        own.shifts[index] = node(if load > 0.0 { freedom.project(last_move) } else { drift } * scale, 1.0);
        pack.mobile |= 1 << lane;
        pack.loaded |= u8::from(load > 0.0) << lane;
        pack.drift[lane] = (drift.length() * scale) as f32;
        let clearance = particle.space.clearance(particle.body.centre, freedom) - particle.body.shape.reach();
        pack.clearance[lane] = (clearance * scale) as f32;
        let shifts = &mut block.shifts[index / WIDTH];
        shifts.drag[lane] = drag as f32;
        set(&mut shifts.lag, lane, -drift * scale);
        (0..3).for_each(|axis| shifts.free[axis] |= u8::from(freedom.axes[axis]) << lane);
        if let Some(turns) = block.turns.get_mut(index / WIDTH).filter(|_| !shape.is_sphere()) {
            let gyration = if half > 0.0 { shape.gyration().x } else { shape.gyration().element_sum() / 3.0 };
            turns.drag[lane] = (drag * gyration * scale * scale) as f32;
            let is_free = [0, 1, 2].map(|axis| freedom.axes[(axis + 1) % 3] & freedom.axes[(axis + 2) % 3]);
            (0..3).for_each(|axis| turns.free[axis] |= u8::from(is_free[axis]) << lane);
            let torque = Vector::select(is_free.into(), particle.torque, Vector::ZERO);
            let turn = torque * (self.duration / (particle.drag * gyration));
            set(&mut turns.lag, lane, -turn);
            pack.drift[lane] += (turn.length() * shape.reach() * scale) as f32;
        }
    }
}

impl Buffers {
    /// What has become of a body, given what it was.
    #[inline]
    pub fn outcome(
        &self,
        index: usize,
        units: &Units,
        duration: f64,
        body: &Body,
        memory: &Memory,
    ) -> Outcome {
        let Body { centre, orientation, .. } = self.nodes.pose(index, body);
        let (pack, lane) = (&self.blocks[index / BLOCK].packs[index % BLOCK / WIDTH], index % WIDTH);
        if duration == 0.0 {
            return Outcome { centre, orientation, memory: *memory };
        }
        let force = |number: f32| f64::from(number) * units.force();
        let finite = |number: f64| (number as f32).clamp(f32::MIN, f32::MAX);
        let area = body.shape.area();
        let memory = Memory {
            velocity: ((centre - body.centre) / duration).to_array().map(finite),
            load: if pack.touched >> lane & 1 == 1 {
                finite(force(self.nodes.traits[index][2]))
            } else {
                0.0
            },
            pressure: if area > 0.0 { finite(force(pack.impulse[lane]) / area) } else { 0.0 },
            number: index as u32 + 1,
        };
        Outcome { centre, orientation, memory }
    }
}

impl OwnNodes<'_> {
    /// Makes the nodes past the last body those of points that do not give way.
    fn clear_from(&mut self, first: usize) {
        self.centres[first..].fill([0.0; 4]);
        self.traits[first..].fill([1.0, f32::INFINITY, 0.0, 0.0]);
        for nodes in [&mut self.shifts, &mut self.turns, &mut self.axes] {
            nodes.iter_mut().skip(first).for_each(|node| *node = [0.0; 4]);
        }
    }
}

impl Block {
    fn clear(&mut self, packs: usize, is_oriented: bool) {
        refill(&mut self.packs, packs);
        refill(&mut self.shifts, packs);
        refill(&mut self.turns, if is_oriented { packs } else { 0 });
        self.ties.clear();
        self.anchors.clear();
    }
}

impl Nodes {
    fn resize(&mut self, blocks: usize, is_oriented: bool) {
        fn resize<Item: Clone>(items: &mut Vec<Item>, count: usize, wall: Item) {
            items.truncate(count.saturating_sub(WIDTH));
            items.reserve_exact(count - items.len());
            items.resize(count, wall);
        }
        let count = blocks * BLOCK + WIDTH;
        let turning = if is_oriented { count } else { 0 };
        resize(&mut self.centres, count, [0.0; 4]);
        resize(&mut self.traits, count, [0.0; 4]);
        resize(&mut self.shifts, count, [0.0; 4]);
        resize(&mut self.turns, turning, [0.0; 4]);
        resize(&mut self.axes, turning, [0.0; 4]);
        resize(&mut self.orientations, turning, Rotation::IDENTITY);
        for (side, traits) in (0..).zip(&mut self.traits[count - WIDTH..]) {
            *traits = [f32::INFINITY, f32::INFINITY, 0.0, f32::from_bits(WALLS + side)];
        }
    }
}
