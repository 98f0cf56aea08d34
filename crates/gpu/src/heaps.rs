//! The card's memory: a heap of quads, and one of words that invocations may change at once. A heap that is larger than
//! a binding may be is split into several buffers.

use std::ops::Range;

use bioscape_configuration::stop::Stop;
use pollster::block_on;

use crate::adapter::Adapter;

pub const QUAD_BYTES: u64 = 16;
pub const WORD_BYTES: u64 = 4;

/// How the heaps are split.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Split {
    /// The bytes of each buffer but a heap's last, a power of two.
    pub bytes: u64,
    /// How many buffers each heap has.
    pub quads: u64,
    pub words: u64,
}

impl Split {
    pub const NONE: Self = Self { bytes: 1 << 31, quads: 1, words: 1 };
}

pub struct Heap {
    adapter: Adapter,
    pub buffers: Vec<wgpu::Buffer>,
    /// The bytes of each buffer but the last, of an item, and of all.
    split: u64,
    item: u64,
    size: u64,
}

impl Heap {
    /// Of so many items, which are zero. None if the card has no room.
    pub fn new(adapter: &Adapter, items: u64, item: u64, split: u64) -> Option<Self> {
        let size = items * item;
        let usage = wgpu::BufferUsages::STORAGE | wgpu::BufferUsages::COPY_SRC | wgpu::BufferUsages::COPY_DST;
        let buffer = |index: u64| {
            let size = split.min(size - index * split);
            adapter.device.create_buffer(&wgpu::BufferDescriptor {
                label: None,
                size,
                usage,
                mapped_at_creation: false,
            })
        };
        let scope = adapter.device.push_error_scope(wgpu::ErrorFilter::OutOfMemory);
        let buffers = (0..size.div_ceil(split)).map(buffer).collect();
        block_on(scope.pop()).is_none().then(|| {
            adapter.note_taken(size);
            Self { adapter: adapter.clone(), buffers, split, item, size }
        })
    }

    /// For each part of some items that lies in one buffer: that, the offset in it, and its bytes among the items'.
    fn parts(&self, first: u64, count: u64) -> impl Iterator<Item = (&wgpu::Buffer, u64, Range<u64>)> {
        let (start, end) = (first * self.item, (first + count) * self.item);
        let buffers = if count == 0 { 0..0 } else { start / self.split..end.div_ceil(self.split) };
        buffers.map(move |index| {
            let (low, high) = (start.max(index * self.split), end.min((index + 1) * self.split));
            (&self.buffers[index as usize], low - index * self.split, low - start..high - start)
        })
    }

    pub fn write(&self, first: u64, words: &[u32]) {
        let bytes: &[u8] = bytemuck::cast_slice(words);
        for (buffer, offset, range) in self.parts(first, bytes.len() as u64 / self.item) {
            self.adapter.queue.write_buffer(buffer, offset, &bytes[range.start as usize..range.end as usize]);
        }
    }

    /// Copies some items into a buffer, from an offset on.
    pub fn copy_out(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        first: u64,
        count: u64,
        to: &wgpu::Buffer,
        start: u64,
    ) {
        for (buffer, offset, range) in self.parts(first, count) {
            encoder.copy_buffer_to_buffer(buffer, offset, to, start + range.start, range.end - range.start);
        }
    }

    /// Copies some items into another heap, from one of its items on.
    pub fn copy_to(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        first: u64,
        count: u64,
        other: &Self,
        start: u64,
    ) {
        for (to, offset, range) in other.parts(start, count) {
            self.copy_out(
                encoder,
                first + range.start / self.item,
                (range.end - range.start) / self.item,
                to,
                offset,
            );
        }
    }

    pub fn read(&self, first: u64, count: u64) -> Result<Vec<u32>, Stop> {
        self.adapter.read(count * self.item, |encoder, to| self.copy_out(encoder, first, count, to, 0))
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        self.adapter.note_freed(self.size);
    }
}

/// The bindings of the heaps in WGSL, and the functions through which they are reached.
pub fn accessors(split: Split) -> String {
    let mut text = String::new();
    let mut binding = 0;
    for (heap, item, buffers) in [("quads", "vec4u", split.quads), ("words", "atomic<u32>", split.words)] {
        for index in 0..buffers {
            binding += 1;
            text += &format!(
                "@group(0) @binding({binding}) var<storage, read_write> {heap}_{index}: array<{item}>;\n"
            );
        }
    }
    let quads = ("quads", split.quads, split.bytes / QUAD_BYTES);
    let words = ("words", split.words, split.bytes / WORD_BYTES);
    for ((heap, buffers, length), head, body) in [
        (quads, "quad(address: u32) -> vec4u", "return ITEM;"),
        (quads, "set_quad(address: u32, value: vec4u)", "ITEM = value;"),
        (words, "word(address: u32) -> u32", "return atomicLoad(&ITEM);"),
        (words, "set_word(address: u32, value: u32)", "atomicStore(&ITEM, value);"),
        (words, "add_word(address: u32, value: u32) -> u32", "return atomicAdd(&ITEM, value);"),
        (words, "max_word(address: u32, value: u32)", "atomicMax(&ITEM, value);"),
        (words, "exchange_word(address: u32, value: u32) -> u32", "return atomicExchange(&ITEM, value);"),
        (
            words,
            "replace_word(address: u32, old: u32, value: u32) -> bool",
            "return atomicCompareExchangeWeak(&ITEM, old, value).exchanged;",
        ),
    ] {
        let of_buffer =
            |index: u64| body.replace("ITEM", &format!("{heap}_{index}[address - {}u]", index * length));
        let earlier: String = (1..buffers)
            .map(|next| format!("if address < {}u {{ {} }} else ", next * length, of_buffer(next - 1)))
            .collect();
        text += &format!("fn {head} {{ {earlier}{{ {} }} }}\n", of_buffer(buffers - 1));
    }
    text
}
