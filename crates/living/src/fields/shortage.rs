//! The rates of reactions among fields, and their slopes, where some of the fields may have run out.
//!
//! A field that has run out is there, as a trace, for the share θ of the time that is its pace. So a comparison such as
//! `F > 0` holds for that share, and for the rest of the time the field's own reaction takes nothing. A reaction that
//! does not depend on the field is not slowed. All this is written into the formulas, which read the paces as variables.

use bioscape_configuration::store::Column;
use bioscape_configuration::tables::without_logic;
use bioscape_field::{Field, Level, Pattern, Slopes};
use bioscape_machine::{LANES, lanes, lanes_where};
use bioscape_model::{Binary, Expression, Operation};

/// Gives the rate of each field of a group, from a frame that starts with their concentrations and then their paces.
pub type Law<'a> = &'a mut dyn FnMut(&[Column], &mut [Column]);

/// A slope is taken over this share of a concentration.
const NUDGE: f64 = 1e-6;
/// And over at least this share of the field's greatest.
const LEAST_NUDGE: f64 = 1e-10;
/// Or, once that is known, over at least so many times the change that the noise of its sources hides.
const ABOVE_NOISE: f64 = 30.0;

/// The least change of a field over which a slope is taken.
pub fn least_nudge(field: &Field, noise: f64) -> f64 {
    let greatest = field.greatest();
    let usual = LEAST_NUDGE * if greatest > Level::TRACE { greatest } else { 1.0 };
    if noise > 0.0 { ABOVE_NOISE * noise } else { usual }
}

/// A concentration, raised a little.
#[inline(always)]
pub fn nudged(value: f64, least: f64) -> f64 {
    value + (NUDGE * value + least)
}

/// Raises some concentrations a little, and gives 1 over each rise.
#[inline(always)]
pub fn nudge(values: &mut Column, least: f64) -> Column {
    let mut inverses = [0.0; LANES];
    for lane in 0..LANES {
        let raised = nudged(values[lane], least);
        inverses[lane] = 1.0 / (raised - values[lane]);
        values[lane] = raised;
    }
    inverses
}

/// The fields of a group that can run out, in a frame that starts with the concentrations of so many.
pub struct Paced<'a> {
    pub fields: &'a [usize],
    pub count: usize,
}

impl Paced<'_> {
    /// The rate of a field's reaction, given the paces: `θ × rate(θ = 1) + (1 − θ) × max(rate(θ = 0), 0)`.
    pub fn rate(&self, field: usize, formula: &Expression) -> Expression {
        let gated = self.gated(formula);
        if !self.fields.contains(&field) {
            return Expression::Postfix(gated);
        }
        let pace = Operation::Variable(self.count + field);
        let at =
            |value: f64| gated.iter().map(move |&it| if it == pace { Operation::Number(value) } else { it });
        let without = at(0.0).chain([Operation::Number(0.0), Operation::Binary(Binary::Max)]);
        Expression::Postfix(blend(&[pace], at(1.0), without))
    }

    /// The formula with each innermost comparison that reads such fields replaced by the share of the time that it holds.
    fn gated(&self, formula: &Expression) -> Vec<Operation> {
        let mut output = Vec::new();
        // For each value, where its operations start, and whether it has such a share.
        let mut stack: Vec<(usize, bool)> = Vec::new();
        for operation in without_logic(formula) {
            let operands = stack.split_off(stack.len() - operation.operands());
            let start = operands.first().map_or(output.len(), |first| first.0);
            let mut is_gated = operands.iter().any(|operand| operand.1);
            output.push(operation);
            if !is_gated && matches!(operation, Operation::Binary(function) if function.is_comparison()) {
                let comparison = output.split_off(start);
                is_gated = self.fields.iter().any(|&field| comparison.contains(&Operation::Variable(field)));
                output.extend(if is_gated { self.share(&comparison) } else { comparison });
            }
            stack.push((start, is_gated));
        }
        output
    }

    fn share(&self, comparison: &[Operation]) -> Vec<Operation> {
        const TIMES: Operation = Operation::Binary(Binary::Multiply);
        let pace = |field: usize| Operation::Variable(self.count + field);
        let read = self.fields.iter().filter(|&&field| comparison.contains(&Operation::Variable(field)));
        let product: Vec<_> = [Operation::Number(1.0)]
            .into_iter()
            .chain(read.flat_map(|&field| [pace(field), TIMES]))
            .collect();
        let with_none = comparison.iter().flat_map(|&operation| match operation {
            Operation::Variable(field) if self.fields.contains(&field) => {
                vec![operation, pace(field), Operation::Number(1.0), Operation::Binary(Binary::Equal), TIMES]
            }
            other => vec![other],
        });
        blend(&product, comparison.iter().copied(), with_none)
    }
}

/// `share × one + (1 − share) × other`.
fn blend(
    share: &[Operation],
    one: impl Iterator<Item = Operation>,
    other: impl Iterator<Item = Operation>,
) -> Vec<Operation> {
    let [times, minus, plus] = [Binary::Multiply, Binary::Subtract, Binary::Add].map(Operation::Binary);
    let share = || share.iter().copied();
    let rest = [Operation::Number(1.0)].into_iter().chain(share()).chain([minus]);
    share().chain(one).chain([times]).chain(rest).chain(other).chain([times, plus]).collect()
}

/// The reactions in one page.
#[derive(Default)]
pub struct PageReactions {
    pub frame: Vec<Column>,
    /// For each field of the group.
    pub rates: Vec<Column>,
    /// For each field, the lanes in which it has run out.
    exhausted: Vec<u64>,
    others: [Vec<Column>; 2],
}

impl PageReactions {
    /// Reads the fields that are involved.
    #[inline(always)]
    pub fn read(&mut self, fields: &[Field], involved: &[usize], page: usize) {
        let count = fields.len();
        self.rates.resize(count, [0.0; LANES]);
        self.exhausted.clear();
        self.exhausted.resize(count, 0);
        for &field in involved {
            let levels = &fields[field].levels()[page];
            (0..LANES).for_each(|lane| self.frame[field][lane] = Level(levels[lane]).seen());
            (0..LANES).for_each(|lane| self.frame[count + field][lane] = Level(levels[lane]).pace());
            self.exhausted[field] = lanes_where(|lane| Level(levels[lane]).has_run_out());
        }
    }

    pub fn find_rates(&mut self, law: Law) {
        law(&self.frame, &mut self.rates);
    }

    /// Adds the slopes at the places of a pattern, by the fields that have a least nudge. Those that no rate shares are
    /// nudged together.
    #[inline(always)]
    pub fn add_slopes(
        &mut self,
        law: Law,
        pattern: &Pattern,
        least_nudge: impl Fn(usize) -> Option<f64>,
        slopes: &mut Slopes,
    ) {
        self.find_rates(law);
        let Self { frame, rates, exhausted, others } = self;
        let count = rates.len();
        others.iter_mut().for_each(|others| others.resize(count, [0.0; LANES]));
        let [with, without] = others;
        for entries in pattern.colours() {
            let columns = || entries.iter().copied().filter(|&entry| entry < count);
            let places = || entries.iter().map(|&entry| pattern.places()[entry]);
            // For each column, what it was and 1 over its rise.
            let nudged: smallvec::SmallVec<[_; 2]> = columns()
                .filter_map(|column| Some((column, least_nudge(column)?)))
                .map(|(column, least)| (column, frame[column], nudge(&mut frame[column], least)))
                .collect();
            if !nudged.is_empty() {
                law(frame, with);
            }
            nudged.iter().for_each(|(column, kept, _)| frame[*column] = *kept);
            for (row, column) in places() {
                let Ok(index) = nudged.binary_search_by_key(&column, |it| it.0) else { continue };
                let (slopes, inverses) = (slopes.by_concentration(row, column), &nudged[index].2);
                (0..LANES)
                    .for_each(|lane| slopes[lane] += (with[row][lane] - rates[row][lane]) * inverses[lane]);
            }

            let short = columns().filter(|&column| exhausted[column] != 0);
            let paces: Vec<_> = short.map(|column| (column, frame[count + column])).collect();
            if paces.is_empty() {
                continue;
            }
            for (pace, rates) in [(1.0, &mut *with), (0.0, &mut *without)] {
                for &(column, _) in &paces {
                    lanes(exhausted[column]).for_each(|lane| frame[count + column][lane] = pace);
                }
                law(frame, rates);
            }
            paces.into_iter().for_each(|(column, kept)| frame[count + column] = kept);
            for (row, column) in places().filter(|&(_, column)| exhausted[column] != 0) {
                let slopes = slopes.by_pace(row, column);
                (0..LANES).for_each(|lane| slopes[lane] += with[row][lane] - without[row][lane]);
            }
        }
    }
}
