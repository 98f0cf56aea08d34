//! What entities add to each voxel, summed so that their order does not matter.

use bioscape_configuration::concentrations::Voxels;
use bioscape_configuration::store::Column;
use bioscape_field::{Rates, Sites, Slopes};
use bioscape_machine::{LANES, threads};

use super::reactions::add;

/// What is summed for a field. Fields are counted within their group.
#[derive(Clone, Copy, PartialEq)]
pub enum Summand {
    Rate,
    /// The rate's slope by a field.
    ByConcentration(usize),
    /// Its slope by the pace of a field that has run out.
    ByPace(usize),
    /// How far rounding may put the rate off.
    Noise,
}

#[derive(Clone, Copy, PartialEq)]
pub struct SumName {
    pub group: usize,
    pub field: usize,
    pub part: Summand,
}

/// A page's terms of one sum. They are 0 in the lanes that are not in use.
#[derive(Clone)]
pub struct PageTerms {
    pub values: Column,
    pub least: f64,
    pub greatest: f64,
}

impl PageTerms {
    pub const NONE: Self = Self { values: [0.0; LANES], least: 0.0, greatest: 0.0 };

    /// Takes some lanes of a column, and says whether they are finite.
    #[inline(always)]
    pub fn set(&mut self, mask: u64, mut values: Column) -> bool {
        bioscape_machine::lanes(!mask).for_each(|lane| values[lane] = 0.0);
        let (mut least, mut greatest, mut zeros) = ([0.0; 8], [0.0; 8], [0.0; 8]);
        for eight in values.as_chunks::<8>().0 {
            for (lane, &value) in eight.iter().enumerate() {
                least[lane] = if value < least[lane] { value } else { least[lane] };
                greatest[lane] = if value > greatest[lane] { value } else { greatest[lane] };
                zeros[lane] += 0.0 * value;
            }
        }
        self.values = values;
        self.least = least.into_iter().fold(0.0, |all, one| if one < all { one } else { all });
        self.greatest = greatest.into_iter().fold(0.0, |all, one| if one > all { one } else { all });
        zeros.iter().sum::<f64>() == 0.0
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.least, self.greatest) = (0.0, 0.0);
    }

    fn is_zero(&self) -> bool {
        self.least == self.greatest
    }
}

#[derive(Default)]
struct Sum {
    /// By site, or empty if all terms are 0.
    net: Vec<Column>,
    /// The sum of the sizes, if the terms of a rate have both signs.
    gross: Vec<Column>,
}

#[derive(Default)]
pub struct VoxelSums {
    pub keys: Vec<SumName>,
    /// For each key.
    sums: Vec<Sum>,
    /// For each group.
    pub sites: Vec<Sites>,
}

impl VoxelSums {
    /// Sums either the rates or the slopes. `terms` gives those of a key, page by page, with their sites.
    pub fn add_up<'a, Pages: Iterator<Item = (&'a Voxels, &'a PageTerms)>>(
        &mut self,
        of_rates: bool,
        terms: impl Fn(usize) -> Pages + Sync,
    ) {
        self.sums.resize_with(self.keys.len(), Sum::default);
        let all = self.sums.iter_mut().zip(&self.keys).enumerate();
        let mut tasks: Vec<_> = all.filter(|(_, (_, key))| (key.part == Summand::Rate) == of_rates).collect();
        threads::each(&mut tasks, 1, |_, (index, (sum, key))| {
            let pages = || terms(*index).filter(|(_, terms)| !terms.is_zero());
            let (least, greatest) = pages().fold((0.0, 0.0), |(least, greatest): (f64, f64), (_, terms)| {
                (least.min(terms.least), greatest.max(terms.greatest))
            });
            let all =
                || pages().flat_map(|(sites, terms)| sites.iter().copied().zip(terms.values.iter().copied()));
            let (sites, size) = (&self.sites[key.group], greatest.max(-least));
            sum.net.clear();
            sum.gross.clear();
            if size > 0.0 {
                sites.add_up(all(), size, &mut sum.net);
            }
            if of_rates && least < 0.0 && greatest > 0.0 {
                sites.add_up(all().map(|(site, term)| (site, term.abs())), size, &mut sum.gross);
            }
        });
    }

    /// The sums of a group that have terms in a page, and where those are.
    #[inline(always)]
    fn in_page(&self, group: usize, page: usize) -> impl Iterator<Item = (&SumName, &Sum, usize)> {
        let index = self.sites.get(group).and_then(|sites| sites.index_of(page));
        let own = self.keys.iter().zip(&self.sums).take_while(move |_| index.is_some());
        let own = own.filter(move |(key, sum)| key.group == group && !sum.net.is_empty());
        own.map(move |(key, sum)| (key, sum, index.unwrap_or(0)))
    }

    #[inline(always)]
    pub fn add_rates(&self, group: usize, page: usize, rates: &mut [Rates]) {
        for (key, sum, index) in self.in_page(group, page) {
            let rates = &mut rates[key.field];
            match (key.part, sum.gross.get(index)) {
                (Summand::Rate, None) => add(rates, &sum.net[index]),
                (Summand::Rate, Some(gross)) => {
                    raise(&mut rates.net, &sum.net[index]);
                    raise(&mut rates.gross, gross);
                }
                _ => {}
            }
        }
    }

    #[inline(always)]
    pub fn add_slopes(&self, group: usize, page: usize, slopes: &mut Slopes) {
        for (key, sum, index) in self.in_page(group, page) {
            let sums = match key.part {
                Summand::Rate => continue,
                Summand::ByConcentration(other) => slopes.by_concentration(key.field, other),
                Summand::ByPace(other) => slopes.by_pace(key.field, other),
                Summand::Noise => slopes.noise(key.field),
            };
            raise(sums, &sum.net[index]);
        }
    }

    /// The rows and the columns of the slopes in a group.
    pub fn places(&self, group: usize) -> impl Iterator<Item = (usize, usize)> {
        self.keys.iter().filter(move |key| key.group == group).filter_map(|key| match key.part {
            Summand::ByConcentration(other) | Summand::ByPace(other) => Some((key.field, other)),
            Summand::Rate | Summand::Noise => None,
        })
    }
}

#[inline(always)]
fn raise(sums: &mut Column, terms: &Column) {
    (0..LANES).for_each(|lane| sums[lane] += terms[lane]);
}
