//! Finding a graphics card, and what all runs on it share.

use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use bioscape_configuration::stop::{Cause, Stop};
use bioscape_model::Diagnostic;
use pollster::block_on;

/// A graphics card, or a program that stands in for one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    /// What its driver calls it.
    pub name: String,
    /// `discrete`, `integrated`, `virtual`, `software` or `other`.
    pub kind: &'static str,
    /// `Vulkan`, `Metal` or `Direct3D 12`.
    pub interface: &'static str,
}

/// Why an adapter cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unavailable {
    /// There are only so many.
    Missing(usize),
    /// What its driver said.
    Refused(String),
}

/// What all runs on an adapter have asked of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    /// Kernels dispatched, with those that found nothing to do.
    pub dispatches: u64,
    /// Times that the host has waited for data.
    pub readbacks: u64,
    /// The most bytes in buffers at once.
    pub bytes: u64,
}

/// An adapter that is open. Its clones are the same one.
#[derive(Clone)]
pub struct Adapter {
    pub(crate) device: wgpu::Device,
    pub(crate) queue: wgpu::Queue,
    shared: Arc<Shared>,
}

struct Shared {
    description: Description,
    /// The first thing that has gone wrong with it.
    failure: Arc<OnceLock<String>>,
    /// By the text of their shaders, so that the runs of an ensemble compile them once.
    pipelines: Mutex<HashMap<String, Arc<Vec<wgpu::ComputePipeline>>>>,
    dispatches: AtomicU64,
    readbacks: AtomicU64,
    bytes: AtomicU64,
    most_bytes: AtomicU64,
}

/// How many models' pipelines are kept.
const KEPT_PIPELINES: usize = 16;

/// Those that there are, the most capable first.
pub fn adapters() -> Vec<Description> {
    found().iter().map(describe).collect()
}

fn found() -> Vec<wgpu::Adapter> {
    // Unless told not to, wgpu checks each indirect dispatch with a dispatch of its own.
    let flags = wgpu::InstanceFlags::empty();
    let instance = wgpu::Instance::new(wgpu::InstanceDescriptor {
        flags,
        ..wgpu::InstanceDescriptor::new_without_display_handle()
    });
    let mut adapters = block_on(instance.enumerate_adapters(wgpu::Backends::PRIMARY));
    adapters.sort_by_key(|adapter| kind_of(adapter).0);
    adapters
}

/// Its rank, and its word.
fn kind_of(adapter: &wgpu::Adapter) -> (u8, &'static str) {
    match adapter.get_info().device_type {
        wgpu::DeviceType::DiscreteGpu => (0, "discrete"),
        wgpu::DeviceType::IntegratedGpu => (1, "integrated"),
        wgpu::DeviceType::VirtualGpu => (2, "virtual"),
        wgpu::DeviceType::Other => (3, "other"),
        wgpu::DeviceType::Cpu => (4, "software"),
    }
}

fn describe(adapter: &wgpu::Adapter) -> Description {
    let info = adapter.get_info();
    let interface = match info.backend {
        wgpu::Backend::Metal => "Metal",
        wgpu::Backend::Dx12 => "Direct3D 12",
        _ => "Vulkan",
    };
    Description { name: info.name, kind: kind_of(adapter).1, interface }
}

impl Adapter {
    /// Opens one of the [`adapters`], by its index.
    pub fn open(index: usize) -> Result<Self, Unavailable> {
        let all = found();
        let adapter = all.get(index).ok_or(Unavailable::Missing(all.len()))?;
        let request = wgpu::DeviceDescriptor {
            required_limits: adapter.limits(),
            memory_hints: wgpu::MemoryHints::MemoryUsage,
            ..Default::default()
        };
        let (device, queue) = block_on(adapter.request_device(&request))
            .map_err(|error| Unavailable::Refused(error.to_string()))?;
        let failure = Arc::new(OnceLock::new());
        let (on_error, on_loss) = (failure.clone(), failure.clone());
        device.on_uncaptured_error(Arc::new(move |error: wgpu::Error| _ = on_error.set(error.to_string())));
        device.set_device_lost_callback(move |reason, message| {
            _ = on_loss.set(format!("{reason:?} {message}"))
        });
        let (pipelines, dispatches, readbacks, bytes, most_bytes) = Default::default();
        let description = describe(adapter);
        let shared = Shared { description, failure, pipelines, dispatches, readbacks, bytes, most_bytes };
        Ok(Self { device, queue, shared: Arc::new(shared) })
    }

    /// What it is.
    pub fn description(&self) -> &Description {
        &self.shared.description
    }

    /// What has been asked of it so far.
    pub fn usage(&self) -> Usage {
        let Shared { dispatches, readbacks, most_bytes, .. } = &*self.shared;
        Usage {
            dispatches: dispatches.load(Relaxed),
            readbacks: readbacks.load(Relaxed),
            bytes: most_bytes.load(Relaxed),
        }
    }

    /// Ends all work on it, as a failure of its driver would.
    pub fn close(&self) {
        self.device.destroy();
    }

    pub(crate) fn count_dispatches(&self, count: u64) {
        self.shared.dispatches.fetch_add(count, Relaxed);
    }

    pub(crate) fn note_taken(&self, bytes: u64) {
        self.shared.most_bytes.fetch_max(self.shared.bytes.fetch_add(bytes, Relaxed) + bytes, Relaxed);
    }

    pub(crate) fn note_freed(&self, bytes: u64) {
        self.shared.bytes.fetch_sub(bytes, Relaxed);
    }

    pub(crate) fn pipelines(
        &self,
        source: &str,
        compile: impl FnOnce() -> Vec<wgpu::ComputePipeline>,
    ) -> Result<Arc<Vec<wgpu::ComputePipeline>>, Stop> {
        let mut kept = self.shared.pipelines.lock().unwrap_or_else(PoisonError::into_inner);
        if kept.len() >= KEPT_PIPELINES && !kept.contains_key(source) {
            kept.clear();
        }
        let pipelines = kept.entry(source.to_owned()).or_insert_with(|| Arc::new(compile())).clone();
        self.check().map(|()| pipelines)
    }

    /// Waits for a submission, or for all.
    pub(crate) fn wait(&self, submission: Option<wgpu::SubmissionIndex>) -> Result<(), Stop> {
        let outcome = self.device.poll(wgpu::PollType::Wait { submission_index: submission, timeout: None });
        self.check().and(outcome.map(drop).map_err(|error| self.lost(&error.to_string())))
    }

    /// Reads so many bytes, which a function copies into a buffer.
    pub(crate) fn read(
        &self,
        size: u64,
        copy: impl FnOnce(&mut wgpu::CommandEncoder, &wgpu::Buffer),
    ) -> Result<Vec<u32>, Stop> {
        self.shared.readbacks.fetch_add(1, Relaxed);
        let usage = wgpu::BufferUsages::MAP_READ | wgpu::BufferUsages::COPY_DST;
        let staging = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size,
            usage,
            mapped_at_creation: false,
        });
        let mut encoder = self.device.create_command_encoder(&Default::default());
        copy(&mut encoder, &staging);
        self.queue.submit([encoder.finish()]);
        let (sender, receiver) = std::sync::mpsc::channel();
        staging.map_async(wgpu::MapMode::Read, .., move |outcome| _ = sender.send(outcome));
        self.wait(None)?;
        // Another run's wait may be the one that calls back.
        receiver
            .recv()
            .unwrap_or(Err(wgpu::BufferAsyncError))
            .map_err(|error| self.lost(&error.to_string()))?;
        let bytes = staging.get_mapped_range(..).map_err(|error| self.lost(&error.to_string()))?;
        Ok(bytemuck::pod_collect_to_vec(&bytes))
    }

    pub(crate) fn check(&self) -> Result<(), Stop> {
        self.shared.failure.get().map_or(Ok(()), |failure| Err(self.lost(failure)))
    }

    fn lost(&self, failure: &str) -> Stop {
        let said = failure.split_whitespace().collect::<Vec<_>>().join(" ");
        let message = format!("the graphics card ({}) was lost, or failed: {said}", self.description().name);
        let hint = "run it again, or go on from a checkpoint; `--device cpu` needs no card";
        Stop { cause: Cause::Device, diagnostic: Diagnostic::error(None, message, hint) }
    }

    pub(crate) fn full(&self, bytes: u64) -> Stop {
        let message = format!(
            "the entities, with their reactions under way, would outgrow the graphics card ({}): they need {} MiB",
            self.description().name,
            bytes.div_ceil(1 << 20)
        );
        let hint = "use fewer entities or a shorter run, or a card with more memory, or `--device cpu`";
        Stop { cause: Cause::Device, diagnostic: Diagnostic::error(None, message, hint) }
    }
}
