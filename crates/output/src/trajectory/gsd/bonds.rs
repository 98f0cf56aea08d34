//! The bonds of a frame. The schema has only those between two particles, so those to walls are logged.

use bioscape_engine::Bond;

use super::file::GsdFile;
use crate::error::Result;
use crate::trajectory::Frame;

/// In the order in which they are written.
pub const CHUNKS: [&str; 8] = [
    "bonds/N",
    "bonds/types",
    "bonds/typeid",
    "bonds/group",
    "log/bonds/tension",
    "log/walls/particle",
    "log/walls/typeid",
    "log/walls/tension",
];

pub fn write(file: &mut GsdFile, names: &[String], frame: &Frame) -> Result<()> {
    let ids: Vec<u64> = frame.entities().map(|entity| entity.id).collect();
    let index = |id: u64| ids.partition_point(|&other| other < id) as u32;
    let links = || frame.bonds().filter(|bond| bond.second.is_some());
    let anchors = || frame.bonds().filter(|bond| bond.second.is_none());
    let ends = |bond: Bond| [index(bond.first), bond.second.map_or(0, index)];
    file.chunk(CHUNKS[0], [[links().count() as u32]])?;
    file.strings(CHUNKS[1], names)?;
    file.chunk(CHUNKS[2], links().map(|bond| [bond.kind as u32]))?;
    file.chunk(CHUNKS[3], links().map(ends))?;
    file.chunk(CHUNKS[4], links().map(|bond| [bond.tension]))?;
    file.chunk(CHUNKS[5], anchors().map(|bond| [index(bond.first)]))?;
    file.chunk(CHUNKS[6], anchors().map(|bond| [bond.kind as u32]))?;
    file.chunk(CHUNKS[7], anchors().map(|bond| [bond.tension]))
}
