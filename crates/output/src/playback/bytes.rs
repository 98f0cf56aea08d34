//! Packed records: how a number is read from them, and how they are written into a page.

use base64::Engine;
use serde::Serializer;

pub(super) fn little_endian<'a>(bytes: impl Iterator<Item = &'a u8>) -> u64 {
    bytes.zip((0..u64::BITS).step_by(8)).map(|(&byte, shift)| u64::from(byte) << shift).sum()
}

pub(super) fn base64_in_text<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        serializer.serialize_str(&base64::engine::general_purpose::STANDARD.encode(bytes))
    } else {
        serializer.serialize_bytes(bytes)
    }
}
