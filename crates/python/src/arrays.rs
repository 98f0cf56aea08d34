//! Arrays as bytes that NumPy takes over without a copy.

use bioscape::{Bond, Entity, Field, Frame, Shape};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;

/// Stands for a parent or a founder that an entity lacks, and for a count that a run did not reach.
const MISSING: i64 = -1;
/// The 64-bit words of `_RECORD` in `python/bioscape/_frame.py`.
const RECORD_WORDS: usize = 22;
/// Likewise of `_BOND`.
const BOND_WORDS: usize = 4;

type Word = [u8; 8];
/// A frame's time, a record for each entity, the values of each argument, a record for each bond, and their names.
pub type PackedFrame<'py> = (
    f64,
    Bound<'py, PyByteArray>,
    Vec<(String, Bound<'py, PyByteArray>)>,
    Bound<'py, PyByteArray>,
    Vec<String>,
);

/// A field's name, time, corner, spacing, voxels and values.
pub type PackedField<'py> = (String, f64, [f64; 3], [f64; 3], [usize; 3], Bound<'py, PyByteArray>);

/// A count, or one that a run did not reach.
pub fn count(count: Option<u64>) -> Word {
    count.map_or(MISSING, |count| count as i64).to_ne_bytes()
}

/// A real number, or NaN.
pub fn real(value: Option<f64>) -> Word {
    value.unwrap_or(f64::NAN).to_ne_bytes()
}

/// The times that some run reached, and the values by job, time and column.
pub fn table<'py, T: Copy + Sync>(
    py: Python<'py>,
    mut times: Vec<f64>,
    jobs: &[Vec<T>],
    columns: usize,
    word: fn(Option<T>) -> Word,
) -> PyResult<(Vec<f64>, Bound<'py, PyByteArray>)> {
    let width = jobs.iter().map(Vec::len).max().unwrap_or(0);
    times.truncate(width.checked_div(columns).unwrap_or(times.len()));
    let words = jobs.iter().flat_map(|job| (0..width).map(move |index| word(job.get(index).copied())));
    Ok((times, pack(py, jobs.len() * width, words)?))
}

pub fn frame<'py>(py: Python<'py>, frame: &Frame) -> PyResult<PackedFrame<'py>> {
    let records = pack(py, frame.entities.len() * RECORD_WORDS, frame.entities.iter().flat_map(record))?;
    let arguments = frame
        .arguments
        .iter()
        .map(|(name, values)| Ok((name.clone(), pack(py, values.len(), values.iter().copied().map(real))?)));
    let bonds = pack(py, frame.bonds.len() * BOND_WORDS, frame.bonds.iter().flat_map(bond))?;
    Ok((frame.time, records, arguments.collect::<PyResult<_>>()?, bonds, frame.bond_names.clone()))
}

pub fn field(py: Python<'_>, field: Field) -> PyResult<PackedField<'_>> {
    let values = pack(py, field.values.len(), field.values.iter().copied().map(f64::to_ne_bytes))?;
    Ok((field.name, field.time, field.low, field.spacing, field.counts, values))
}

fn bond(bond: &Bond) -> [Word; BOND_WORDS] {
    let [kind, a, b] = [Some(bond.kind as u64), Some(bond.a), bond.b].map(count);
    [kind, a, b, bond.tension.to_ne_bytes()]
}

fn record(entity: &Entity) -> impl Iterator<Item = Word> {
    let none = f64::NAN;
    let (shape, radius, length, sides) = match entity.shape {
        Some(Shape::Sphere { radius }) => (1, radius, none, [none; 3]),
        Some(Shape::Cuboid { sides }) => (2, none, none, sides),
        Some(Shape::Capsule { radius, length }) => (3, radius, length, [none; 3]),
        _ => (0, none, none, [none; 3]),
    };
    let parent = entity.parent.map_or(MISSING, |parent| parent as i64);
    let founder = entity.founder.map_or(MISSING, |founder| founder as i64);
    let [x, y, z] = entity.image.map(i64::from);
    let whole = [
        entity.id as i64,
        parent,
        founder,
        entity.kind as i64,
        shape,
        entity.timed.into(),
        entity.clump as i64,
        x,
        y,
        z,
    ];
    let reals = entity.position.into_iter().chain(entity.orientation).chain([radius, length]).chain(sides);
    whole.map(i64::to_ne_bytes).into_iter().chain(reals.map(f64::to_ne_bytes))
}

fn pack(
    py: Python<'_>,
    count: usize,
    words: impl Iterator<Item = Word> + Send,
) -> PyResult<Bound<'_, PyByteArray>> {
    PyByteArray::new_with(py, count * size_of::<Word>(), |bytes| {
        py.detach(|| bytes.as_chunks_mut().0.iter_mut().zip(words).for_each(|(place, word)| *place = word));
        Ok(())
    })
}
