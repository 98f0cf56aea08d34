//! The binary files: 16 bytes that say what the file is, its format version, a value in postcard's encoding, and
//! a CRC-32 of all that. Both ways they stream, so a large state is never in memory twice.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom, Write};
use std::path::Path;

use bioscape_engine::{Snapshot, SnapshotFormat1, SnapshotFormat2};
use crc32fast::Hasher;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};

use crate::atomic::replace_with;
use crate::error::{FileError, GoesOn, Naming, Result};
use crate::interruptible::Interruptible;

/// The format version that this release writes, and the newest that it reads.
pub const VERSION: u32 = 3;
const MAGIC_BYTES: usize = 16;
/// The bytes before the value.
pub const HEADER_BYTES: usize = MAGIC_BYTES + size_of::<u32>();
/// The bytes after it.
pub const CHECKSUM_BYTES: usize = size_of::<u32>();
const BUFFER: usize = 1 << 16;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A [`RunState`](crate::checkpoint::RunState) and the engine's snapshot.
    Run,
    /// A [`BatchState`](crate::checkpoint::BatchState).
    Batch,
    /// A plan as JSON and the engine's snapshot: a simulation under a program's control.
    Simulation,
    /// A report's recorder.
    Playback,
    /// A [`Part`](crate::checkpoint::Part).
    Results,
}

/// A value that a file may hold.
pub trait Stored: DeserializeOwned {
    /// What stands in its place in format 1.
    type First: DeserializeOwned;

    /// The same in this release's form.
    fn migrate(first: Self::First) -> Self;

    /// Reads it from format 2, which differs from today's only in the engine's snapshot.
    fn from_second<'de, Source: Deserializer<'de>>(
        source: Source,
    ) -> std::result::Result<Self, Source::Error> {
        Self::deserialize(source)
    }
}

/// The engine's snapshot follows the value.
impl<T: Stored> Stored for (T, Snapshot) {
    type First = (T::First, SnapshotFormat1);

    fn migrate((value, SnapshotFormat1(snapshot)): Self::First) -> Self {
        (T::migrate(value), snapshot)
    }

    fn from_second<'de, Source: Deserializer<'de>>(
        source: Source,
    ) -> std::result::Result<Self, Source::Error> {
        <(T, SnapshotFormat2)>::deserialize(source).map(|(value, snapshot)| (value, snapshot.into()))
    }
}

impl Kind {
    fn magic(self) -> &'static [u8; MAGIC_BYTES] {
        match self {
            Self::Run => b"BioScape run   \n",
            Self::Batch => b"BioScape batch \n",
            Self::Simulation => b"BioScape state \n",
            Self::Playback => b"BioScape frames\n",
            Self::Results => b"BioScape counts\n",
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Run | Self::Batch => "checkpoint",
            Self::Simulation => "saved simulation",
            Self::Playback => "playback",
            Self::Results => "set of results",
        }
    }

    /// The error for a file of this kind whose contents make no sense.
    pub fn damaged(self, path: &Path, how: &str) -> FileError {
        let hint = match self {
            Self::Run | Self::Batch => "restore it from a copy, or delete it to resume from the beginning",
            Self::Playback => "restore it from a copy, or delete it to have it made again",
            Self::Simulation | Self::Results => "restore it from a copy",
        };
        FileError::new(path, format!("is damaged: {how}"), hint)
    }
}

/// Replaces the file in one step.
pub fn write(path: &Path, kind: Kind, value: &impl Serialize) -> Result<()> {
    replace_with(path, |file| encode(file, kind, value).to("write", path))
}

/// What [`write()`] would write.
pub fn to_bytes(kind: Kind, value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    encode(&mut bytes, kind, value).expect("stored types have an encoding, and memory takes it");
    bytes
}

/// Reads what [`write()`] wrote, in any format version.
pub fn read<T: Stored>(path: &Path, kind: Kind, goes_on: GoesOn) -> Result<T> {
    let mut file = Interruptible::new(File::open(path).to("read", path)?, goes_on);
    let outcome = decode(BufReader::with_capacity(BUFFER, &mut file), path, kind);
    if file.is_interrupted() { Err(FileError::interrupted()) } else { outcome }
}

/// Reads what [`to_bytes`] gave; `name` stands for it in errors.
pub fn from_bytes<T: Stored>(bytes: &[u8], name: &str, kind: Kind) -> Result<T> {
    decode(Cursor::new(bytes), Path::new(name), kind)
}

fn encode(file: &mut dyn Write, kind: Kind, value: &impl Serialize) -> io::Result<()> {
    let buffer = [kind.magic().as_slice(), &VERSION.to_le_bytes()].concat();
    let mut sink = Sink { file, buffer, checksum: Hasher::new(), failure: None };
    if let Err(error) = postcard::serialize_with_flavor(value, &mut sink) {
        return Err(sink.failure.unwrap_or_else(|| io::Error::other(error.to_string())));
    }
    sink.drain()?;
    sink.file.write_all(&sink.checksum.finalize().to_le_bytes())
}

fn decode<T: Stored>(mut file: impl Read + Seek, path: &Path, kind: Kind) -> Result<T> {
    let length = file.seek(SeekFrom::End(0)).to("read", path)?;
    let Some(left) = length.checked_sub((HEADER_BYTES + CHECKSUM_BYTES) as u64) else {
        return Err(kind.damaged(path, "it is cut short"));
    };
    let (mut magic, mut version) = ([0; MAGIC_BYTES], [0; size_of::<u32>()]);
    file.rewind().and_then(|()| file.read_exact(&mut magic)).to("read", path)?;
    file.read_exact(&mut version).to("read", path)?;
    if magic != *kind.magic() {
        return Err(kind.damaged(path, &format!("it does not begin as a {} does", kind.name())));
    }
    let version = u32::from_le_bytes(version);
    if version > VERSION {
        let fault = format!("has format version {version}, newer than this program's {VERSION}");
        return Err(FileError::new(path, fault, "update BioScape"));
    }
    if !checksum_holds(&mut file, length - CHECKSUM_BYTES as u64).to("read", path)? {
        return Err(kind.damaged(path, "its checksum is wrong"));
    }
    file.seek(SeekFrom::Start(HEADER_BYTES as u64)).to("read", path)?;
    let mut reader = postcard::Deserializer::from_flavor(Source { file, left, scratch: Vec::new() });
    let value = match version {
        1 => T::First::deserialize(&mut reader).map(T::migrate),
        2 => T::from_second(&mut reader),
        _ => T::deserialize(&mut reader),
    };
    match (value, reader.finalize()) {
        (Ok(value), Ok(0)) => Ok(value),
        _ => Err(kind.damaged(path, &format!("it does not hold a {}", kind.name()))),
    }
}

fn checksum_holds(file: &mut (impl Read + Seek), covered: u64) -> io::Result<bool> {
    let (mut checksum, mut stated) = (Hasher::new(), [0; CHECKSUM_BYTES]);
    let mut buffer = vec![0; covered.min(BUFFER as u64) as usize];
    file.rewind()?;
    for start in (0..covered).step_by(BUFFER) {
        let piece = &mut buffer[..(covered - start).min(BUFFER as u64) as usize];
        file.read_exact(piece)?;
        checksum.update(piece);
    }
    file.read_exact(&mut stated)?;
    Ok(checksum.finalize().to_le_bytes() == stated)
}

/// Takes postcard's bytes. It keeps the system's error, which postcard's own writer would drop.
struct Sink<'a> {
    file: &'a mut dyn Write,
    buffer: Vec<u8>,
    checksum: Hasher,
    failure: Option<io::Error>,
}

impl Sink<'_> {
    fn drain(&mut self) -> io::Result<()> {
        self.checksum.update(&self.buffer);
        self.file.write_all(&self.buffer)?;
        self.buffer.clear();
        Ok(())
    }
}

impl postcard::ser_flavors::Flavor for &mut Sink<'_> {
    type Output = ();

    #[inline]
    fn try_extend(&mut self, bytes: &[u8]) -> postcard::Result<()> {
        self.buffer.extend_from_slice(bytes);
        if self.buffer.len() >= BUFFER
            && let Err(failure) = self.drain()
        {
            self.failure = Some(failure);
            return Err(postcard::Error::SerializeBufferFull);
        }
        Ok(())
    }

    #[inline]
    fn try_push(&mut self, byte: u8) -> postcard::Result<()> {
        self.try_extend(&[byte])
    }

    fn finalize(self) -> postcard::Result<()> {
        Ok(())
    }
}

/// Gives postcard its bytes. It knows how many are left, so a false length cannot claim memory.
struct Source<R> {
    file: R,
    left: u64,
    scratch: Vec<u8>,
}

impl<'de, R: Read + 'de> postcard::de_flavors::Flavor<'de> for Source<R> {
    type Remainder = u64;
    type Source = ();

    #[inline]
    fn pop(&mut self) -> postcard::Result<u8> {
        self.try_take_n_temp(1).map(|bytes| bytes[0])
    }

    fn size_hint(&self) -> Option<usize> {
        usize::try_from(self.left).ok()
    }

    /// Nothing stored borrows from its file.
    fn try_take_n(&mut self, _: usize) -> postcard::Result<&'de [u8]> {
        Err(postcard::Error::WontImplement)
    }

    #[inline]
    fn try_take_n_temp<'a>(&'a mut self, count: usize) -> postcard::Result<&'a [u8]>
    where
        'de: 'a,
    {
        self.left = self.left.checked_sub(count as u64).ok_or(postcard::Error::DeserializeUnexpectedEnd)?;
        if self.scratch.len() < count {
            self.scratch.resize(count, 0);
        }
        let bytes = &mut self.scratch[..count];
        self.file.read_exact(bytes).map_err(|_| postcard::Error::DeserializeUnexpectedEnd)?;
        Ok(bytes)
    }

    fn finalize(self) -> postcard::Result<u64> {
        Ok(self.left)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Value = (String, Vec<f64>);

    impl Stored for Value {
        type First = Self;

        fn migrate(first: Self) -> Self {
            first
        }
    }

    fn refusal(bytes: &[u8]) -> String {
        from_bytes::<Value>(bytes, "file", Kind::Run).unwrap_err().message
    }

    #[test]
    fn a_large_value_comes_back() {
        let scratch = tempfile::tempdir().unwrap();
        let value: Value = ("µm".into(), (0..50_000).map(|index| 1.0 / f64::from(index)).collect());
        write(&scratch.path().join("file"), Kind::Run, &value).unwrap();
        assert_eq!(read(&scratch.path().join("file"), Kind::Run, &|| true), Ok(value));
        assert_eq!(std::fs::read_dir(scratch.path()).unwrap().count(), 1);
    }

    #[test]
    fn every_flipped_bit_and_every_cut_is_found() {
        let bytes = to_bytes(Kind::Run, &("text", vec![1.5, 2.5]));
        for index in 0..bytes.len() {
            assert!(refusal(&bytes[..index]).contains("damaged"));
            for bit in 0..8 {
                let mut flipped = bytes.clone();
                flipped[index] ^= 1 << bit;
                let message = refusal(&flipped);
                assert!(message.contains("damaged") || message.contains("newer"), "{message}");
            }
        }
    }

    #[test]
    fn a_newer_format_another_kind_and_a_false_length_are_refused() {
        let mut newer = to_bytes(Kind::Run, &("", vec![0.0]));
        newer[MAGIC_BYTES] = 4;
        assert!(refusal(&newer).contains("format version 4"));
        assert!(refusal(&to_bytes(Kind::Playback, &("", vec![0.0]))).contains("checkpoint"));
        assert!(refusal(&to_bytes(Kind::Run, &u64::MAX)).contains("damaged"));
    }
}
