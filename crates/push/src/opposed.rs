//! Forces that only oppose each other.
//!
//! Bodies that press on each other have no gap, so a spring between them is slack. But a row allows a little of either, and
//! a contact and a stiff spring could keep any force that they have in common. So that is taken from both, and
//! likewise from an anchor and its wall.

use bioscape_geometry::Vector;

use crate::rows::Kind;
use crate::scene::Block;
use crate::wide::{WIDTH, vector};

/// A wall's contact is at an anchor's site if their levers differ by less than this share of the anchor's arm.
const SAME_SITE: f64 = 0.5;

/// A stretch of less than this share of the bound on overlaps may be the error of a pass.
const TAUT: f32 = 0.25;

/// A row, and a lane of it.
type Lane = (usize, usize);

impl Block {
    /// `walls` is the index of the first wall.
    pub fn cancel_opposed_forces(&mut self, walls: u32) {
        let firsts =
            (0..self.ties.len()).chain((0..self.anchors.len()).map(|index| self.ties.len() + 3 * index));
        // Only one that is stiffer than its row has a multiplier.
        let is_stiff = |&(row, lane): &Lane| match self.rows[row].kind {
            Kind::Anchor => self.rows[row..row + 3].iter().any(|row| row.multiplier[lane] != 0.0),
            _ => self.rows[row].multiplier[lane] > 0.0 && self.force((row, lane)) > 0.0,
        };
        let ends = |block: &Self, (row, lane): Lane| block.rows[row].ends.map(|ends| ends[lane].min(walls));
        let lanes = |row: usize| (0..WIDTH).map(move |lane| (row, lane));
        let mut stiff: Vec<_> =
            firsts.flat_map(lanes).filter(is_stiff).map(|lane| (ends(self, lane), lane)).collect();
        if stiff.is_empty() {
            return;
        }
        stiff.sort_unstable();
        for contact in (0..self.rows.len()).flat_map(lanes) {
            if self.rows[contact.0].kind != Kind::Contact || self.force(contact) == 0.0 {
                continue;
            }
            let own = ends(self, contact);
            let first = stiff.partition_point(|tie| tie.0 < own);
            for &(_, tie) in stiff[first..].iter().take_while(|tie| tie.0 == own) {
                if own[1] < walls {
                    self.cancel_tension(tie, contact)
                } else {
                    self.cancel_pull(tie, contact)
                }
            }
        }
    }

    fn force(&self, (row, lane): Lane) -> f32 {
        let row = &self.rows[row];
        (row.multiplier[lane] + row.stiffness[lane] * row.depth[lane]).max(row.least).min(row.most)
    }

    fn add_force(&mut self, (row, lane): Lane, force: f32) {
        let sum = self.force((row, lane)) + force;
        let row = &mut self.rows[row];
        row.multiplier[lane] = sum - row.stiffness[lane] * row.depth[lane];
    }

    /// Whether a stretch would clearly be left if a contact had no gap and no overlap.
    fn is_taut_on_touching(&self, stretch: f32, (row, lane): Lane) -> bool {
        stretch + self.rows[row].depth[lane] > TAUT * self.rows[row].bound[lane]
    }

    /// A spring whose length is below 0 is taut even then.
    fn cancel_tension(&mut self, tie: Lane, contact: Lane) {
        if self.is_taut_on_touching(self.rows[tie.0].depth[tie.1], contact) {
            return;
        }
        let (length, stiffness) = (self.ties[tie.0].length[tie.1], self.ties[tie.0].stiffness[tie.1]);
        let own = if length < 0.0 { -length * stiffness } else { 0.0 };
        let common = (self.force(tie) - own).min(self.force(contact)).max(0.0);
        self.add_force(tie, -common);
        self.add_force(contact, -common);
    }

    /// The wall also takes over what the anchor pushes away from it with.
    fn cancel_pull(&mut self, (first, lane): Lane, contact: Lane) {
        let normal = vector(&self.rows[contact.0].normal, contact.1);
        if !self.levers.is_empty() {
            let levers = [0, 1, 2].map(|axis| vector(&self.levers[first + axis][0], lane));
            let lever: Vector = (0..3).map(|axis| levers[axis] * normal[axis]).sum();
            let arm = levers.iter().map(|lever| lever.length()).fold(0.0, f64::max);
            if lever.distance(vector(&self.levers[contact.0][0], contact.1)) > SAME_SITE * arm {
                return;
            }
        }
        let stretch = Vector::from_array([0, 1, 2].map(|axis| self.rows[first + axis].depth[lane].into()));
        if self.is_taut_on_touching(-stretch.dot(normal) as f32, contact) {
            return;
        }
        let force = Vector::from_array([0, 1, 2].map(|axis| self.force((first + axis, lane)).into()));
        let taken = (force.dot(normal) as f32).max(-self.force(contact));
        (0..3).for_each(|axis| self.add_force((first + axis, lane), -taken * normal[axis] as f32));
        self.add_force(contact, taken);
    }
}
