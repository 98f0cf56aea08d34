//! `held`: which voxels are kept, and how much of that the solver knows.

pub struct Holds {
    /// For each field and each of its holds, the voxels of its region. A boundary layer has none.
    pub regions: Vec<Vec<Vec<u64>>>,
    /// Whether the solver has those.
    pub is_placed: bool,
    /// Whether a boundary layer has been placed since it was last looked at for an interruption.
    pub is_unexamined: bool,
    /// For each field, whether its holds have the values that last.
    pub is_supplied: Vec<bool>,
}

impl Holds {
    pub fn new(regions: Vec<Vec<Vec<u64>>>) -> Self {
        Self { is_supplied: vec![false; regions.len()], is_placed: false, is_unexamined: false, regions }
    }

    /// Has them all placed and supplied anew.
    pub fn forget(&mut self) {
        self.is_placed = false;
        self.is_supplied.fill(false);
    }
}
