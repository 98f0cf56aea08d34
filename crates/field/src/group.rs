//! The fields that share a grid.

use std::sync::Arc;

use crate::field::{Field, fill};
use crate::grid::Grid;

/// The index of the group of well-mixed fields. Its grid has one voxel, which is voxel 0.
pub const MIXED: usize = 0;

/// The fields on one grid.
#[derive(Clone)]
pub struct Group {
    /// The grid.
    pub grid: Arc<Grid>,
    /// The fields.
    pub fields: Vec<Field>,
}

/// Something for each field of each group.
pub(crate) type Each<Item> = Vec<Vec<Item>>;

pub(crate) fn each<From, To>(items: &Each<From>, function: impl Fn(&From) -> To) -> Each<To> {
    items.iter().map(|group| group.iter().map(&function).collect()).collect()
}

pub(crate) fn follow_reactors(groups: &mut Arc<Vec<Group>>) {
    let (mixed, grids) = Arc::make_mut(groups).split_at_mut(MIXED + 1);
    for field in grids.iter_mut().flat_map(|group| &mut group.fields) {
        for (hold, held) in field.holds.iter().zip(&field.held) {
            if let Some(reactor) = hold.reactor {
                let level = mixed[MIXED].fields[reactor].level(0);
                fill(&mut field.levels, held, |_| level.0);
            }
        }
    }
}
