//! The spaces of a model: a function that gives their walls, and a table of their terms.

use bioscape_geometry::{Space, Term, Vector};

use super::code::{Code, FAR, emit, floats, words};
use crate::lattice::Lattice;

/// The quads of a term.
pub const TERM_QUADS: usize = 8;

#[derive(Default)]
pub struct Spaces<'a> {
    all: Vec<&'a Space>,
}

impl<'a> Spaces<'a> {
    /// The number of a space on the card.
    pub fn number(&mut self, space: &'a Space) -> usize {
        self.all.iter().position(|known| std::ptr::eq(*known, space)).unwrap_or_else(|| {
            self.all.push(space);
            self.all.len() - 1
        })
    }

    /// Writes `space_of`, and gives the table of terms.
    pub fn write(&self, code: &mut Code, lattice: &Lattice) -> Vec<[u32; 4]> {
        let (mut table, mut has_unions) = (Vec::new(), false);
        emit!(code, "fn space_of(number: u32) -> Space {{ var space: Space; switch number {{");
        for (number, space) in self.all.iter().enumerate() {
            let first = table.len() / TERM_QUADS;
            for term in space.terms() {
                has_unions |= matches!(term, Term::Solid { is_binding: false, .. });
                table.extend(quads_of(term, lattice));
            }
            let [low, high] = walls_of(space, lattice).map(words);
            let room = floats((space.largest_room() * lattice.scale).to_array());
            emit!(
                code,
                "case {number}u: {{ space = Space({low}, {high}, {room}, {first}u, {}u); }}",
                table.len() / TERM_QUADS
            );
        }
        emit!(code, "default: {{}} }} return space; }}");
        emit!(code, "const IS_CARVED = {}; const HAS_UNIONS = {has_unions};", !table.is_empty());
        table
    }
}

/// The places of the corners of the box around a space.
pub fn walls_of(space: &Space, lattice: &Lattice) -> [[u32; 3]; 2] {
    let walls = space.walls();
    if walls.is_empty() {
        [[1; 3], [0; 3]]
    } else {
        [walls.low, walls.high].map(|corner| lattice.nearest(corner))
    }
}

fn quads_of(term: Term, lattice: &Lattice) -> [[u32; 4]; TERM_QUADS] {
    let bits = |length: f64| ((length * lattice.scale).clamp(-FAR, FAR) as f32).to_bits();
    let anchor = |point: Vector| {
        let [x, y, z] = lattice.nearest(point);
        let rest = point - lattice.point([x, y, z]);
        [[x, y, z, 0], [bits(rest.x), bits(rest.y), bits(rest.z), 0]]
    };
    let mut quads = [[0; 4]; TERM_QUADS];
    match term {
        Term::All => quads[0][0] = 2,
        Term::Any => quads[0][0] = 3,
        Term::Solid { bounds, round, is_subtracted, is_binding } => {
            quads[0] = [round.is_some().into(), is_subtracted.into(), is_binding.into(), 0];
            [quads[2], quads[3]] = anchor(bounds.low);
            [quads[4], quads[5]] = anchor(bounds.high);
            if let Some(round) = round {
                let [x, y, z] = round.axis.to_array().map(|part| (part as f32).to_bits());
                quads[0][3] = bits(round.radius);
                quads[1] = [x, y, z, bits(round.half_length)];
                [quads[6], quads[7]] = anchor(round.middle);
            }
        }
    }
    quads
}
