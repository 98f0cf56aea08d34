//! STL, as text or binary. Normals are not read.

use super::Surface;
use crate::error::quoted;
use crate::{Error, Solid, limits};

/// The bytes of a binary file's title, which its count of triangles follows.
const TITLE: usize = 80;

/// The bytes of a binary triangle: a normal, three corners and two spare bytes.
const FACET: usize = 50;

/// The count of triangles that a binary file gives, and the bytes after it.
fn facets(bytes: &[u8]) -> Option<(usize, &[u8])> {
    let (count, rest) = bytes.get(TITLE..)?.split_first_chunk()?;
    Some((u32::from_le_bytes(*count) as usize, rest))
}

/// Its size tells, since its title may start with `solid` as a text does. Some programs add a few bytes.
pub(super) fn is_binary(bytes: &[u8]) -> bool {
    facets(bytes).is_some_and(|(count, rest)| count == rest.len() / FACET)
}

/// Reads a file that is not text as binary STL whose count is wrong, as many programs leave it. Only a closed
/// surface shows that it is one; otherwise the error is `foreign`, unless it looks cut short.
pub(super) fn miscounted(bytes: &[u8], scale: f64, foreign: Error) -> Result<Solid, Error> {
    let Some((count, rest)) = facets(bytes) else { return Err(foreign) };
    let found = rest.len() / FACET;
    let cut_short = (found + 1..=limits::TRIANGLES).contains(&count).then(|| {
        let cause = format!("as binary STL, this file should have {count} triangles, but has {found}");
        Error::new(cause, "it may be cut short, or in another format: export it again as STL or OBJ")
    });
    match binary(bytes).and_then(|surface| surface.close(scale)) {
        // A file that is cut between two shells is closed too.
        Ok(solid) => Ok(Solid { doubts: cut_short.into_iter().collect(), ..solid }),
        Err(error) => {
            Err(cut_short.unwrap_or(if found > 0 && rest.len() % FACET == 0 { error } else { foreign }))
        }
    }
}

pub(super) fn binary(bytes: &[u8]) -> Result<Surface, Error> {
    limits::check_size(bytes)?;
    let (_, rest) = facets(bytes).unwrap_or_default();
    limits::check_count(rest.len() / FACET, limits::TRIANGLES, "triangles")?;
    let mut surface = Surface::default();
    for (index, facet) in rest.as_chunks::<FACET>().0.iter().enumerate() {
        let numbers = facet.as_chunks().0;
        let mut corner = |first: usize| {
            let vertex =
                surface.add_vertex([0, 1, 2].map(|axis| f32::from_le_bytes(numbers[first + axis]).into()));
            vertex.map_err(|error| Error {
                cause: format!("in triangle {}, {}", index + 1, error.cause),
                ..error
            })
        };
        let corners = [corner(3)?, corner(6)?, corner(9)?];
        surface.add_triangle(corners, None)?;
    }
    for vertex in &mut surface.vertices {
        *vertex = vertex.map(as_drawn);
    }
    Ok(surface)
}

/// The shortest decimal that is stored as this single-precision number. So a wall that was drawn at 10.9
/// meets a box or a period that ends at 10.9.
fn as_drawn(stored: f64) -> f64 {
    format!("{:e}", stored as f32).parse().unwrap_or(stored)
}

pub(super) fn is_text(text: &str) -> bool {
    text.trim_start().get(.."solid".len()).is_some_and(|start| start.eq_ignore_ascii_case("solid"))
}

pub(super) fn text(text: &str) -> Result<Surface, Error> {
    let mut reader = Reader::default();
    for (line, content) in (1..).zip(text.lines()) {
        reader.read_line(content, line).map_err(|error| error.at(line))?;
    }
    match reader.start {
        Some(line) => {
            Err(Error::new("the file ends within this facet", "it may be cut short: export it again")
                .at(line))
        }
        None => Ok(reader.surface),
    }
}

#[derive(Default)]
struct Reader {
    surface: Surface,
    /// The line on which the open facet starts.
    start: Option<usize>,
    corners: Vec<u32>,
}

impl Reader {
    fn read_line(&mut self, content: &str, line: usize) -> Result<(), Error> {
        let not_a_triangle =
            || Error::new("this facet does not have three vertices", "export the surface again as triangles");
        let mut words = content.split_whitespace();
        while let Some(word) = words.next() {
            match (word.to_ascii_lowercase().as_str(), self.start) {
                // The rest of the line is a name.
                (word, None) if word.starts_with("solid") || word.starts_with("end") => break,
                ("color" | "colour", _) => break,
                ("facet", None) => self.start = Some(line),
                ("normal", Some(_)) => _ = words.nth(2),
                ("outer" | "loop" | "endloop", Some(_)) => {}
                ("vertex", Some(_)) if self.corners.len() == 3 => return Err(not_a_triangle()),
                ("vertex", Some(_)) => self.corners.push(self.surface.read_vertex(&mut words)?),
                ("endfacet", Some(_)) => {
                    let corners = self.corners[..].try_into().map_err(|_| not_a_triangle())?;
                    self.corners.clear();
                    self.surface.add_triangle(corners, self.start.take())?;
                }
                _ => {
                    let cause = format!("{} does not belong here in STL", quoted(word));
                    return Err(Error::new(cause, "export the surface again"));
                }
            }
        }
        Ok(())
    }
}
