//! The `change` clauses of fields on grids.

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::store::Column;
use bioscape_field::{Group, MIXED, Pattern, Rates, Slopes};
use bioscape_machine::threads::PerThread;
use bioscape_machine::{LANES, vectorised};
use bioscape_model::Model;

use super::formulas::{OnVoxels, Registers, Surroundings, index_in};
use super::shortage::{Law, PageReactions};

pub struct Reactions {
    /// For each group that has any.
    groups: Vec<Option<GridReactions>>,
    buffers: PerThread<(PageReactions, Registers)>,
}

struct GridReactions {
    /// One for each field that reacts.
    formulas: OnVoxels,
    reacting: Vec<usize>,
    /// Those that react or are read.
    involved: Vec<usize>,
    /// Which fields each reaction reads.
    pattern: Pattern,
}

impl Reactions {
    pub fn new(model: &Model, layout: &Layout) -> Self {
        let of_group = |(group, members): (usize, &Vec<usize>)| {
            let change =
                |index: usize| Some((index, &model.fields[members[index]].change.as_ref()?.expression));
            let (reacting, formulas): (Vec<_>, Vec<_>) = (0..members.len()).filter_map(change).unzip();
            let formulas = OnVoxels::new(layout, group, reacting.iter().copied().map(Some).zip(formulas));
            let mut involved = reacting.clone();
            formulas.read.iter().for_each(|&field| _ = index_in(&mut involved, field));
            let rows = reacting.iter().zip(&formulas.read_by_each);
            let places = rows.flat_map(|(&row, read)| read.iter().map(move |&column| (row, column)));
            let pattern = Pattern::new(members.len(), places);
            (group != MIXED && !reacting.is_empty()).then_some(GridReactions {
                formulas,
                reacting,
                involved,
                pattern,
            })
        };
        Self {
            groups: layout.members.iter().enumerate().map(of_group).collect(),
            buffers: PerThread::default(),
        }
    }

    /// Which fields of a grid each of its reactions reads, if it has any.
    pub fn pattern(&self, group: usize) -> Option<&Pattern> {
        self.groups[group].as_ref().map(|own| &own.pattern)
    }

    /// Readies it for all threads.
    pub fn share(&mut self) {
        self.buffers.shared();
    }

    #[inline(always)]
    pub fn add_rates(
        &self,
        around: &Surroundings,
        groups: &[Group],
        (group, page): (usize, usize),
        rates: &mut [Rates],
    ) {
        self.with_law(
            around,
            groups,
            (group, page),
            #[inline(always)]
            |own, reactions, law| {
                reactions.find_rates(law);
                for &field in &own.reacting {
                    add(&mut rates[field], &reactions.rates[field]);
                }
            },
        );
    }

    /// `nudges` has the least for each field of the group.
    #[inline(always)]
    pub fn add_slopes(
        &self,
        around: &Surroundings,
        groups: &[Group],
        (group, page): (usize, usize),
        nudges: &[f64],
        slopes: &mut Slopes,
    ) {
        self.with_law(
            around,
            groups,
            (group, page),
            #[inline(always)]
            |own, reactions, law| {
                let least_nudge =
                    |field: usize| own.formulas.read.binary_search(&field).ok().map(|_| nudges[field]);
                reactions.add_slopes(law, &own.pattern, least_nudge, slopes);
            },
        );
    }

    pub fn add_noise(
        &self,
        around: &Surroundings,
        groups: &[Group],
        (group, page): (usize, usize),
        slopes: &mut Slopes,
    ) {
        let Some(own) = &self.groups[group] else { return };
        let grid = &groups[group].grid;
        self.with_law(around, groups, (group, page), |_, reactions, law| reactions.find_rates(law));
        let noise = own.formulas.noise(grid.members()[page], &self.buffers.own().1);
        for (&field, noise) in own.reacting.iter().zip(noise) {
            slopes.noise(field).iter_mut().zip(noise).for_each(|(sum, noise)| *sum += grid.volume() * noise);
        }
    }

    #[inline(always)]
    fn with_law(
        &self,
        around: &Surroundings,
        groups: &[Group],
        (group, page): (usize, usize),
        work: impl FnOnce(&GridReactions, &mut PageReactions, Law),
    ) {
        let Some(own) = &self.groups[group] else { return };
        let Group { grid, fields } = &groups[group];
        let (members, volume) = (grid.members()[page], grid.volume());
        let (reactions, buffers) = &mut *self.buffers.own();
        own.formulas.enter(around, groups, page, &mut reactions.frame, buffers);
        reactions.read(fields, &own.involved, page);
        work(own, reactions, &mut |frame, rates| {
            vectorised!(around.tables.tuning.level, _simd => {
                if own.reacting.len() < rates.len() {
                    rates.fill([0.0; LANES]);
                }
                for (&field, found) in own.reacting.iter().zip(own.formulas.compute(around, members, frame, buffers)) {
                    (0..LANES).for_each(|lane| rates[field][lane] = volume * found[lane]);
                }
            })
        });
    }
}

#[inline(always)]
pub fn add(rates: &mut Rates, terms: &Column) {
    for (lane, term) in terms.iter().enumerate() {
        rates.net[lane] += term;
        rates.gross[lane] += term.abs();
    }
}
