//! The voxels that a region covers, wholly or in part.

use bioscape_geometry::Bounds;
use bioscape_machine::{LANES, lanes, threads};

use crate::Grid;
use crate::pages::PAGES_PER_TASK;

/// A share this near to 0 or to 1 differs from it only by rounding.
const SLIVER: f64 = 1e-9;

/// Some members of a grid, each with a share.
#[derive(Clone, Debug, PartialEq)]
pub struct Selection {
    /// For each page, those that count wholly.
    pub(crate) whole: Vec<u64>,
    /// The others in order, each with its share.
    pub(crate) parts: Vec<(usize, f64)>,
}

impl Selection {
    /// For each page, voxels that all count wholly.
    pub fn of(voxels: &[u64]) -> Self {
        Self { whole: voxels.to_vec(), parts: Vec::new() }
    }

    /// Each voxel with its share.
    pub fn voxels(&self) -> impl Iterator<Item = (usize, f64)> {
        let of_page = |(page, &mask): (usize, &u64)| lanes(mask).map(move |lane| (page * LANES + lane, 1.0));
        self.whole.iter().enumerate().flat_map(of_page).chain(self.parts.iter().copied())
    }

    /// Whether it has no voxel.
    pub fn is_empty(&self) -> bool {
        self.parts.is_empty() && self.whole.iter().all(|&mask| mask == 0)
    }
}

impl Grid {
    /// Gives each member the share that follows from its box.
    pub fn weigh(&self, share: impl Fn(&Bounds) -> f64 + Sync) -> Selection {
        let pages = threads::tabulate(self.pages(), PAGES_PER_TASK, |page| {
            let (mut whole, mut parts) = (0_u64, Vec::new());
            for lane in lanes(self.members()[page]) {
                match share(&self.bounds_of(page * LANES + lane)) {
                    share if share >= 1.0 - SLIVER => whole |= 1 << lane,
                    share if share > SLIVER => parts.push((page * LANES + lane, share)),
                    _ => {}
                }
            }
            (whole, parts)
        });
        Selection {
            whole: pages.iter().map(|page| page.0).collect(),
            parts: pages.into_iter().flat_map(|page| page.1).collect(),
        }
    }
}
