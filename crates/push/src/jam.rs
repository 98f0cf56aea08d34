//! The bodies that have no room.

use crate::rows::Kind;
use crate::scene::Scene;
use crate::stiffen::Scales;
use crate::wide::WIDTH;

/// A contact belongs to a jam if it bears this share of the crushing force, which is more than any drag.
const PRESSED: f32 = 0.01;

impl Scene<'_> {
    /// The places of each enclosed set of bodies that press on each other and have a crushed contact, with those that
    /// lie loose among them. The rows must be fresh.
    pub fn jams(&self, scales: Scales) -> Vec<Vec<u32>> {
        let (count, traits) = (self.stage.count, &self.nodes.traits);
        let gives_way = |index: u32| traits[index as usize][1].is_finite();
        let rows = self.blocks.iter().flat_map(|block| &block.rows).filter(|row| row.kind == Kind::Contact);
        let lanes = rows.flat_map(|row| (0..WIDTH).map(move |lane| (row, lane)));
        let (mut neighbours, mut seeds) = (vec![Vec::new(); count], Vec::new());
        for (row, lane) in lanes.filter(|(row, lane)| row.stiffness[*lane] > 0.0) {
            let [own, other] = row.ends.map(|ends| ends[lane]);
            for (own, other) in [(own, other), (other, own)].into_iter().filter(|&(own, _)| gives_way(own)) {
                neighbours[own as usize].push((other, row.multiplier[lane] > PRESSED * scales.crushing));
                if row.multiplier[lane] >= 0.5 * scales.crushing && row.depth[lane] > row.bound[lane] {
                    seeds.push(own);
                }
            }
        }

        let (mut is_seen, mut jams) = (vec![false; count], Vec::new());
        for seed in seeds {
            let (mut jam, mut pending, mut is_enclosed) = (Vec::new(), vec![seed], self.stage.periods.any());
            while let Some(own) = pending.pop() {
                if !gives_way(own) {
                    is_enclosed = true;
                } else if !std::mem::replace(&mut is_seen[own as usize], true) {
                    let near = &neighbours[own as usize];
                    jam.extend(near.iter().map(|near| near.0).chain([own]).filter(|&index| gives_way(index)));
                    pending.extend(near.iter().filter(|near| near.1).map(|near| near.0));
                }
            }
            if is_enclosed && !jam.is_empty() {
                let mut places: Vec<u32> = jam.into_iter().map(|index| self.stage.place(index)).collect();
                places.sort_unstable();
                places.dedup();
                jams.push(places);
            }
        }
        jams
    }
}
