//! Wavefront OBJ. Only vertices and faces are read.

use super::{Surface, polygon};
use crate::error::quoted;
use crate::{Error, limits};

const COUNTING: &str = "a face counts them from 1, or back from -1";

pub(super) fn read(text: &str) -> Result<Surface, Error> {
    let mut reader = Reader::default();
    let mut lines = (1..).zip(text.lines().map(|content| content.split('#').next().unwrap_or("").trim_end()));
    while let Some((line, content)) = lines.next() {
        let mut statement = content.to_owned();
        while statement.ends_with('\\') {
            statement.pop();
            statement.push(' ');
            statement.push_str(lines.next().map_or("", |(_, content)| content));
        }
        reader.read_statement(&statement, line).map_err(|error| error.at(line))?;
    }
    for (corners, line) in std::mem::take(&mut reader.faces) {
        reader.add_face(&corners, line).map_err(|error| error.at(line))?;
    }
    Ok(reader.surface)
}

#[derive(Default)]
struct Reader {
    surface: Surface,
    /// For each vertex of the file, that of the surface.
    welded: Vec<u32>,
    /// The corners of each face, as vertices of the file that may come later, and its line.
    faces: Vec<(Vec<usize>, usize)>,
}

impl Reader {
    fn read_statement(&mut self, statement: &str, line: usize) -> Result<(), Error> {
        let mut words = statement.split_whitespace();
        match words.next() {
            Some("v") => self.welded.push(self.surface.read_vertex(&mut words)?),
            Some("f") => {
                let corners = words.take(limits::CORNERS + 1).map(|word| self.corner(word));
                let corners = corners.collect::<Result<Vec<_>, _>>()?;
                limits::check_count(corners.len(), limits::CORNERS, "corners in a face")?;
                if corners.len() < 3 {
                    return Err(Error::new("this face has fewer than three corners", "take it out"));
                }
                self.faces.push((corners, line));
                limits::check_count(self.faces.len(), limits::TRIANGLES, "faces")?;
            }
            Some("surf") => {
                return Err(Error::new(
                    "this is a free-form surface",
                    "export the surface again as polygons",
                ));
            }
            _ => {}
        }
        Ok(())
    }

    /// The vertex of `v`, `v/vt`, `v//vn` or `v/vt/vn`. It counts from 1, or back from the latest.
    fn corner(&self, word: &str) -> Result<usize, Error> {
        let count = self.welded.len();
        let index = match word.split('/').next().and_then(|number| number.parse::<isize>().ok()) {
            Some(number @ 1..) => Some(number.unsigned_abs() - 1),
            Some(number @ ..=-1) => count.checked_add_signed(number),
            _ => None,
        };
        index.ok_or_else(|| {
            Error::new(format!("{} is none of the {count} vertices before this face", quoted(word)), COUNTING)
        })
    }

    fn add_face(&mut self, corners: &[usize], line: usize) -> Result<(), Error> {
        let vertex = |&index: &usize| {
            let cause = || format!("`{}` is none of the file's {} vertices", index + 1, self.welded.len());
            self.welded.get(index).copied().ok_or_else(|| Error::new(cause(), COUNTING))
        };
        let corners = corners.iter().map(vertex).collect::<Result<_, _>>()?;
        let triangles = polygon::triangles(corners, &self.surface.vertices);
        triangles.into_iter().try_for_each(|triangle| self.surface.add_triangle(triangle, Some(line)))
    }
}
