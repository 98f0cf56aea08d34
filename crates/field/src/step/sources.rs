//! What the solver asks of its caller.

use bioscape_machine::LANES;

use crate::group::Group;
use crate::pages::Column;
use crate::pattern::Pattern;

/// The reactions and the entities that add to fields, over a whole step.
///
/// They read [`Level::seen`](crate::Level::seen). Whatever takes a field that has run out is slowed by its pace, in all
/// that it does. Slopes need not be exact, and those between groups are left out: both only cost iterations.
pub trait Sources: Sync {
    /// Works out the rates, as if the step ended with these levels. The last call of a step is the one that counts.
    fn evaluate(&mut self, groups: &[Group]);

    /// Adds the rates of each field of a group, in one page.
    fn add_rates(&self, groups: &[Group], group: usize, page: usize, rates: &mut [Rates]);

    /// Works out the slopes, at the levels that were last evaluated.
    ///
    /// In a slow solve it also works out the [noise](Slopes::noise). It is then given, for each field, the greatest
    /// change of concentration that noise was found to hide. A slope must be taken over more than that.
    fn differentiate(&mut self, groups: &[Group], noise: Option<&[Vec<f64>]>);

    /// Adds the slopes in one page.
    fn add_slopes(&self, groups: &[Group], group: usize, page: usize, slopes: &mut Slopes);

    /// Whether the step is to be given up. It is asked often.
    fn is_interrupted(&self) -> bool;
}

/// What is added to a field in each voxel of a page, as amounts per time.
#[derive(Clone, Copy)]
pub struct Rates {
    /// The sum of the sources. Uptake is negative.
    pub net: Column,
    /// The sum of their sizes, by which errors are judged.
    pub gross: Column,
}

/// How the net rates of a group's fields depend on those fields, in each voxel of a page.
pub struct Slopes<'a> {
    pub(super) pattern: &'a Pattern,
    /// For each entry of the pattern.
    pub(super) by_concentration: Vec<Column>,
    pub(super) by_pace: Vec<Column>,
    /// For each field.
    pub(super) noise: Vec<Column>,
}

impl<'a> Slopes<'a> {
    pub(super) fn new(pattern: &'a Pattern) -> Self {
        let zeros = |count: usize| vec![[0.0; LANES]; count];
        let entries = pattern.places().len();
        Self {
            pattern,
            by_concentration: zeros(entries),
            by_pace: zeros(entries),
            noise: zeros(pattern.count()),
        }
    }

    #[inline(always)]
    pub(super) fn clear(&mut self) {
        for columns in [&mut self.by_concentration, &mut self.by_pace, &mut self.noise] {
            columns.fill([0.0; LANES]);
        }
    }

    /// The derivative of one field's rate by the concentration of another.
    #[inline(always)]
    pub fn by_concentration(&mut self, field: usize, by: usize) -> &mut Column {
        &mut self.by_concentration[self.pattern.entry(field, by)]
    }

    /// Its derivative by the [pace](crate::Level::pace) of another, where that has run out.
    #[inline(always)]
    pub fn by_pace(&mut self, field: usize, by: usize) -> &mut Column {
        &mut self.by_pace[self.pattern.entry(field, by)]
    }

    /// How far rounding may put a field's rate off. No solve can be more exact than that.
    #[inline(always)]
    pub fn noise(&mut self, field: usize) -> &mut Column {
        &mut self.noise[field]
    }
}
