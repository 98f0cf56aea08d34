//! A run's state on the card: its buffers, and the dispatches on them.

use std::sync::Arc;

use bioscape_configuration::stop::{Interrupt, Stop};
use bytemuck::Zeroable;

use crate::adapter::Adapter;
use crate::compiled::Compiled;
use crate::heaps::{Heap, QUAD_BYTES, Split, WORD_BYTES};
use crate::lap::{COMPACTION, TOUR, kernels};
use crate::layout::{Capacities, Layout, Table};
use crate::plan::{AFTER_STATISTICS, GROUP, GROUPS_ACROSS, Plan, STATISTICS};

/// A uniform's size is a multiple of 16 bytes.
const PLAN_BYTES: u64 = size_of::<Plan>().next_multiple_of(16) as u64;
/// The run can be interrupted after each submission of this many laps.
const LAPS_PER_SUBMISSION: u64 = 4;

/// The limits within which a card is used. They change no result, and tests make them small.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// The most bytes of one buffer, if the card would allow more.
    pub buffer_bytes: u64,
    /// The most bytes of a run, likewise.
    pub bytes: u64,
    /// The least that a table holds.
    pub least_capacity: u64,
    /// The most redexes that are listed at once.
    pub redexes: u64,
    /// How many turns of its loops an invocation takes before it leaves the rest to another dispatch: 65 or more.
    pub tiring: u32,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            buffer_bytes: 1 << 31,
            bytes: u64::MAX,
            least_capacity: 4096,
            redexes: 1 << 25,
            tiring: crate::compiled::TIRING,
        }
    }
}

pub struct Resident {
    adapter: Adapter,
    pub layout: Layout,
    pub quads: Heap,
    pub words: Heap,
    /// The host's copy, which it writes before each submission and reads after.
    pub plan: Plan,
    plan_buffer: wgpu::Buffer,
    /// The control's, and then one for each of the model's kernels.
    pipelines: Arc<Vec<wgpu::ComputePipeline>>,
    /// For the kernels, and for the control.
    groups: [wgpu::BindGroup; 2],
}

impl Resident {
    pub fn new(
        adapter: &Adapter,
        compiled: &Compiled,
        capacities: Capacities,
        tuning: &Tuning,
    ) -> Result<Self, Stop> {
        let (layout, limits, device) =
            (Layout::new(compiled, capacities), adapter.device.limits(), &adapter.device);
        let [quad_count, word_count] = layout.lengths();
        let sizes = [quad_count * QUAD_BYTES, word_count * WORD_BYTES];
        let largest = 1
            << tuning
                .buffer_bytes
                .min(limits.max_storage_buffer_binding_size)
                .min(limits.max_buffer_size)
                .ilog2();
        let split =
            Split { bytes: largest, quads: sizes[0].div_ceil(largest), words: sizes[1].div_ceil(largest) };
        let full = || adapter.full(sizes[0] + sizes[1]);
        let has_bindings = split.quads + split.words < limits.max_storage_buffers_per_shader_stage.into();
        if !has_bindings || quad_count.max(word_count) > u32::MAX.into() || sizes[0] + sizes[1] > tuning.bytes
        {
            return Err(full());
        }
        let quads = Heap::new(adapter, quad_count, QUAD_BYTES, largest).ok_or_else(full)?;
        let words = Heap::new(adapter, word_count, WORD_BYTES, largest).ok_or_else(full)?;
        let usage = {
            use wgpu::BufferUsages as Usages;
            Usages::STORAGE | Usages::UNIFORM | Usages::INDIRECT | Usages::COPY_SRC | Usages::COPY_DST
        };
        let plan_buffer = device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: PLAN_BYTES,
            usage,
            mapped_at_creation: false,
        });
        let sources = compiled.sources(split, tuning.tiring);
        let pipelines = adapter.pipelines(&sources[0], || compile(device, compiled, &sources, split))?;
        let buffers = [&plan_buffer].into_iter().chain(&quads.buffers).chain(&words.buffers);
        let entries: Vec<_> = (0..)
            .zip(buffers)
            .map(|(binding, it)| wgpu::BindGroupEntry { binding, resource: it.as_entire_binding() })
            .collect();
        let groups = [pipelines.len() - 1, 0].map(|pipeline| {
            let layout = &pipelines[pipeline].get_bind_group_layout(0);
            device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries: &entries })
        });
        let mut plan = Plan { two: 2, ..Plan::zeroed() };
        layout.announce(&mut plan);
        adapter.check()?;
        Ok(Self { adapter: adapter.clone(), layout, quads, words, plan, plan_buffer, pipelines, groups })
    }

    /// Moves into larger tables, in the middle of whatever it is doing.
    pub fn grow(&mut self, compiled: &Compiled, capacities: Capacities, tuning: &Tuning) -> Result<(), Stop> {
        let mut larger = Self::new(&self.adapter, compiled, capacities, tuning)?;
        let mut encoder = self.adapter.device.create_command_encoder(&Default::default());
        self.words.copy_to(&mut encoder, 0, AFTER_STATISTICS.into(), &larger.words, 0);
        let mut copy = |from: &Heap, old: &[Table], to: &Heap, new: &[Table]| {
            old.iter()
                .zip(new)
                .for_each(|(old, new)| from.copy_to(&mut encoder, old.first, old.length, to, new.first));
        };
        copy(&self.quads, &self.layout.quads, &larger.quads, &larger.layout.quads);
        copy(&self.words, &self.layout.words, &larger.words, &larger.layout.words);
        self.adapter.queue.submit([encoder.finish()]);
        larger.plan = self.plan;
        larger.layout.announce(&mut larger.plan);
        *self = larger;
        self.adapter.wait(None)
    }

    /// Runs so many laps, or fewer if it is interrupted. Gives the counters, the statistics and the hindrances, and sets
    /// the last two to 0.
    pub fn run_laps(
        &mut self,
        compiled: &Compiled,
        laps: u64,
        interrupt: Interrupt,
    ) -> Result<Vec<u32>, Stop> {
        (self.plan.position, self.plan.stages_used, self.plan.is_closing) = (0, 0, 0);
        self.write_plan();
        let mut earlier: Option<Option<_>> = None;
        for first in (0..laps).step_by(LAPS_PER_SUBMISSION as usize) {
            let submission = self.submit(|pass| {
                (first..laps.min(first + LAPS_PER_SUBMISSION)).map(|_| self.add_lap(pass, compiled)).sum()
            });
            // One submission stays in hand, so that the card is never idle.
            earlier.replace(submission).map_or(Ok(()), |earlier| self.adapter.wait(earlier))?;
            if interrupt() {
                break;
            }
        }
        // The last stage has yet to be taken in.
        self.adapter.queue.write_buffer(
            &self.plan_buffer,
            std::mem::offset_of!(Plan, is_closing) as u64,
            &1_u32.to_ne_bytes(),
        );
        self.submit(|pass| self.add_control(pass));
        let counted = self.layout.words[0].first + self.layout.words[0].length;
        let mut words = self.adapter.read(PLAN_BYTES + counted * WORD_BYTES, |encoder, to| {
            encoder.copy_buffer_to_buffer(&self.plan_buffer, 0, to, 0, PLAN_BYTES);
            self.words.copy_out(encoder, 0, counted, to, PLAN_BYTES);
        })?;
        self.plan = *bytemuck::from_bytes(&bytemuck::cast_slice(&words)[..size_of::<Plan>()]);
        self.words.write(STATISTICS.into(), &vec![0; counted as usize - STATISTICS as usize]);
        Ok(words.split_off((PLAN_BYTES / WORD_BYTES) as usize))
    }

    /// Closes the gaps between slots. It must be between ticks.
    pub fn compact(&mut self, compiled: &Compiled) {
        for quad in 0..compiled.rows.length {
            self.plan.moved_quad = quad as u32;
            self.run_on_slots(compiled, &COMPACTION[if quad == 0 { 0 } else { 2 }..]);
        }
        self.plan.slots -= std::mem::take(&mut self.plan.gone);
        self.plan.toured = 0;
    }

    /// It must be between ticks too.
    pub fn make_tour(&mut self, compiled: &Compiled) {
        self.plan.toured = self.plan.slots;
        self.run_on_slots(compiled, &TOUR);
    }

    /// Runs some kernels in turn, each for every slot.
    fn run_on_slots(&mut self, compiled: &Compiled, names: &[&str]) {
        let groups = self.plan.slots.div_ceil(GROUP);
        self.plan.sizes[0] = [groups.min(GROUPS_ACROSS), groups.div_ceil(GROUPS_ACROSS), 1, self.plan.slots];
        self.write_plan();
        self.submit(|pass| {
            pass.set_bind_group(0, &self.groups[0], &[]);
            names.iter().map(|name| self.add_kernel(pass, compiled, name)).sum()
        });
    }

    fn write_plan(&self) {
        self.adapter.queue.write_buffer(&self.plan_buffer, 0, bytemuck::bytes_of(&self.plan));
    }

    /// Submits the dispatches that a function adds and counts.
    fn submit(&self, add: impl FnOnce(&mut wgpu::ComputePass) -> u64) -> Option<wgpu::SubmissionIndex> {
        let mut encoder = self.adapter.device.create_command_encoder(&Default::default());
        self.adapter.count_dispatches(add(&mut encoder.begin_compute_pass(&Default::default())));
        self.adapter.queue.submit([encoder.finish()])
    }

    fn add_lap(&self, pass: &mut wgpu::ComputePass, compiled: &Compiled) -> u64 {
        let mut dispatches = 0;
        for &stage in &compiled.lap {
            dispatches += self.add_control(pass);
            pass.set_bind_group(0, &self.groups[0], &[]);
            dispatches +=
                kernels(stage).iter().map(|name| self.add_kernel(pass, compiled, name)).sum::<u64>();
        }
        dispatches
    }

    fn add_control(&self, pass: &mut wgpu::ComputePass) -> u64 {
        pass.set_pipeline(&self.pipelines[0]);
        pass.set_bind_group(0, &self.groups[1], &[]);
        pass.dispatch_workgroups(1, 1, 1);
        1
    }

    fn add_kernel(&self, pass: &mut wgpu::ComputePass, compiled: &Compiled, name: &str) -> u64 {
        let index = compiled
            .kernels
            .iter()
            .position(|kernel| kernel.0 == name)
            .expect("the lap's kernels are compiled");
        pass.set_pipeline(&self.pipelines[1 + index]);
        pass.dispatch_workgroups_indirect(&self.plan_buffer, compiled.kernels[index].1 as u64 * QUAD_BYTES);
        1
    }
}

fn compile(
    device: &wgpu::Device,
    compiled: &Compiled,
    [kernels, control]: &[String; 2],
    split: Split,
) -> Vec<wgpu::ComputePipeline> {
    let storage = wgpu::BufferBindingType::Storage { read_only: false };
    let pipelines = |source: &str, plan: wgpu::BufferBindingType, names: Vec<String>| {
        let entry = |binding: u32| wgpu::BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::COMPUTE,
            ty: wgpu::BindingType::Buffer {
                ty: if binding == 0 { plan } else { storage },
                has_dynamic_offset: false,
                min_binding_size: None,
            },
            count: None,
        };
        let entries: Vec<_> = (0..=(split.quads + split.words) as u32).map(entry).collect();
        let group = device
            .create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries });
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &[Some(&group)],
            ..Default::default()
        });
        let module = device.create_shader_module(wgpu::ShaderModuleDescriptor {
            label: None,
            source: wgpu::ShaderSource::Wgsl(source.into()),
        });
        let pipeline = |name: &String| {
            device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
                label: Some(name),
                layout: Some(&layout),
                module: &module,
                entry_point: Some(name),
                compilation_options: Default::default(),
                cache: None,
            })
        };
        names.iter().map(pipeline).collect::<Vec<_>>()
    };
    let names = compiled.kernels.iter().map(|(name, _)| format!("{name}_all")).collect();
    [
        pipelines(control, storage, vec!["control".to_owned()]),
        pipelines(kernels, wgpu::BufferBindingType::Uniform, names),
    ]
    .concat()
}
