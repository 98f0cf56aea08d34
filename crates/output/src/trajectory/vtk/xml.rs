//! The XML around the arrays of VTK's files.

use std::path::Path;

use super::arrays::Array;
use crate::appender::Appender;
use crate::error::Result;
use crate::unique_names;

/// Arrays of field data that VTK gives a meaning, such as the frame's time.
pub(super) const RESERVED_FIELDS: [&str; 2] = ["TimeValue", "vtkGhostType"];

/// Writes a file with a cell of so many points for each item.
pub(super) fn write_piece<Item, Items: Iterator<Item = Item>>(
    path: &Path,
    legend: &str,
    arrays: &[Array<Item>],
    points: u64,
    items: impl Fn() -> Items,
) -> Result<()> {
    let (mut file, count) = (Appender::open(path, 0)?, items().count() as u64);
    file.write(heading(legend, arrays, count, points * count).as_bytes())?;
    for array in arrays {
        file.write(&(count * array.rows * array.components * array.component.1).to_le_bytes())?;
        for (item, index) in items().zip(0..) {
            (array.put)(file.buffer(), &item, index);
            file.spill()?;
        }
    }
    file.write(b"\n</AppendedData>\n</VTKFile>\n")?;
    file.flush()
}

/// All that comes before the arrays' bytes.
fn heading<Item>(legend: &str, arrays: &[Array<Item>], count: u64, points: u64) -> String {
    let mut text = format!(
        "<?xml version=\"1.0\"?>\n\
         <VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n\
         <UnstructuredGrid>\n<FieldData>\n{legend}</FieldData>\n\
         <Piece NumberOfPoints=\"{points}\" NumberOfCells=\"{count}\">\n"
    );
    let mut offset = 0;
    for group in arrays.chunk_by(|one, other| one.group == other.group) {
        text += &format!("<{}>\n", group[0].group);
        for Array { name, component: (kind, size), components, rows, .. } in group {
            let width =
                if *components > 1 { format!(" NumberOfComponents=\"{components}\"") } else { String::new() };
            text += &format!(
                "<DataArray type=\"{kind}\" Name=\"{name}\"{width} format=\"appended\" offset=\"{offset}\"/>\n"
            );
            offset += size_of::<u64>() as u64 + count * rows * components * size;
        }
        text += &format!("</{}>\n", group[0].group);
    }
    text + "</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_"
}

pub(super) fn legend<'a>(names: impl Iterator<Item = &'a String>) -> String {
    let entry = |(number, name): (usize, &String)| {
        let name = escaped(name);
        format!(
            "<DataArray type=\"Int32\" Name=\"{name}\" NumberOfTuples=\"1\" format=\"ascii\">{number}</DataArray>\n"
        )
    };
    let names: Vec<_> = names.map(String::as_str).collect();
    unique_names(&names, &RESERVED_FIELDS).iter().enumerate().map(entry).collect()
}

pub(super) fn escaped(name: &str) -> String {
    name.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}
