//! Gathers frames during a run.

use serde::{Deserialize, Serialize};

use super::Population;
use super::frame::{Frame, FrameFormat1, FrameFormat2};

/// The version of a stored [`Recorder`].
const FORMAT: u32 = 3;
/// The bytes that all frames but the closing one may take.
const MOST_BYTES: usize = 10_000_000;
const MOST_FRAMES: usize = 256;

/// The frames of a run, in bounded memory.
///
/// It keeps every sample until it is full, then every second one, and so on. What it holds therefore depends on
/// the samples so far, and not on how long the run is meant to be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "AnyFormat")]
pub struct Recorder {
    format: u32,
    kinds: usize,
    /// How often the frames have been halved.
    halvings: u32,
    /// Each with the index of its sample.
    frames: Vec<(u64, Frame)>,
    closing: Option<Frame>,
}

impl Recorder {
    /// An empty recording of a model with so many kinds of entity.
    pub fn new(kinds: usize) -> Self {
        Self { format: FORMAT, kinds, halvings: 0, frames: Vec::new(), closing: None }
    }

    /// Whether the sample with this index would become a frame.
    pub fn wants(&self, sample: u64) -> bool {
        sample.is_multiple_of(self.stride()) && self.frames.last().is_none_or(|(last, _)| *last < sample)
    }

    /// Records a sample. One that is not wanted costs nothing: `entities` is not read.
    pub fn record(&mut self, sample: u64, time: f64, entities: &impl Population) {
        if !self.wants(sample) {
            return;
        }
        self.closing = None;
        self.frames.push((sample, Frame::new(time, self.kinds, entities)));
        while self.is_overfull() && self.halvings < u64::BITS {
            self.halvings += 1;
            let stride = self.stride();
            self.frames.retain(|(sample, _)| sample.is_multiple_of(stride));
        }
    }

    /// Ends the playback on the state in which the run ended or stopped. Recording may go on afterwards, as if
    /// this had not been called.
    pub fn close(&mut self, time: f64, entities: &impl Population) {
        let is_later = self.frames.last().is_none_or(|(_, last)| last.time < time);
        self.closing = is_later.then(|| Frame::new(time, self.kinds, entities));
    }

    /// The number of samples from one frame to the next.
    pub fn stride(&self) -> u64 {
        2_u64.saturating_pow(self.halvings)
    }

    /// The frames, in the order of their times.
    pub fn frames(&self) -> impl Iterator<Item = &Frame> {
        self.frames.iter().map(|(_, frame)| frame).chain(&self.closing)
    }

    fn is_overfull(&self) -> bool {
        self.frames.len() > MOST_FRAMES || self.frames().map(Frame::bytes).sum::<usize>() > MOST_BYTES
    }
}

/// A stored recorder starts with its format, which reads as the number of a variant.
#[derive(Deserialize)]
enum AnyFormat {
    Format0(Never),
    Format1(Fields<FrameFormat1>),
    Format2(Fields<FrameFormat2>),
    Format3(Fields<Frame>),
}

#[derive(Deserialize)]
enum Never {}

/// What follows the format.
#[derive(Deserialize)]
struct Fields<StoredFrame> {
    kinds: usize,
    halvings: u32,
    frames: Vec<(u64, StoredFrame)>,
    closing: Option<StoredFrame>,
}

impl From<AnyFormat> for Recorder {
    fn from(stored: AnyFormat) -> Self {
        match stored {
            AnyFormat::Format0(never) => match never {},
            AnyFormat::Format1(fields) => fields.into_recorder(),
            AnyFormat::Format2(fields) => fields.into_recorder(),
            AnyFormat::Format3(fields) => fields.into_recorder(),
        }
    }
}

impl<StoredFrame: Into<Frame>> Fields<StoredFrame> {
    fn into_recorder(self) -> Recorder {
        let Self { kinds, halvings, frames, closing } = self;
        let frames = frames.into_iter().map(|(sample, frame)| (sample, frame.into())).collect();
        Recorder { format: FORMAT, kinds, halvings, frames, closing: closing.map(Into::into) }
    }
}
