//! Gauss's elimination for many small, sparse matrices that have their entries in the same places.
//!
//! Each lane holds a matrix of its own, so the order of elimination is chosen once, from the places alone.

use std::collections::{BTreeMap, BTreeSet};

use crate::real::Real;

/// The places in a square matrix that may hold something. A matrix is a list of entries, and starts with the diagonal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// The row and the column of each entry, but for those that only elimination fills.
    places: Vec<(usize, usize)>,
    /// For each row, the column and the index of each of those entries, by column.
    rows: Vec<Vec<(usize, usize)>>,
    colours: Vec<Vec<usize>>,
    pivots: Vec<Pivot>,
    factors: usize,
}

/// One step of the elimination.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Pivot {
    index: usize,
    /// The row and the index of each entry that is left in its column.
    below: Vec<(usize, usize)>,
    /// The column and the index of each that is left in its row.
    right: Vec<(usize, usize)>,
    /// The entry at which each of the first crosses each of the second.
    crossings: Vec<usize>,
}

impl Pattern {
    /// The diagonal of so many rows, and some more rows and columns.
    pub fn new(count: usize, places: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let others: BTreeSet<_> = places.into_iter().filter(|(row, column)| row != column).collect();
        let places: Vec<_> = (0..count).map(|row| (row, row)).chain(others).collect();
        let (mut rows, mut columns) = (vec![BTreeMap::new(); count], vec![BTreeMap::new(); count]);
        for (entry, &(row, column)) in places.iter().enumerate() {
            rows[row].insert(column, entry);
            columns[column].insert(row, entry);
        }
        let listed = |entries: &BTreeMap<usize, usize>| entries.clone().into_iter().collect::<Vec<_>>();
        let mut pattern = Self {
            rows: rows.iter().map(listed).collect(),
            colours: colours(&columns),
            pivots: Vec::new(),
            factors: places.len(),
            places,
        };

        // Markowitz's rule: the next pivot is the one that can fill the fewest places.
        let mut left: BTreeSet<usize> = (0..count).collect();
        while let Some(&index) = left.iter().min_by_key(|&&it| (rows[it].len() - 1) * (columns[it].len() - 1))
        {
            left.remove(&index);
            rows[index].remove(&index);
            columns[index].remove(&index);
            let (below, right) = (listed(&columns[index]), listed(&rows[index]));
            below.iter().for_each(|&(row, _)| _ = rows[row].remove(&index));
            right.iter().for_each(|&(column, _)| _ = columns[column].remove(&index));
            let mut crossings = Vec::new();
            for &(row, _) in &below {
                for &(column, _) in &right {
                    let entry = *rows[row].entry(column).or_insert(pattern.factors);
                    pattern.factors = pattern.factors.max(entry + 1);
                    columns[column].insert(row, entry);
                    crossings.push(entry);
                }
            }
            pattern.pivots.push(Pivot { index, below, right, crossings });
        }
        pattern
    }

    /// Every place.
    pub fn full(count: usize) -> Self {
        Self::new(count, (0..count * count).map(|place| (place / count, place % count)))
    }

    /// The number of rows.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.rows.len()
    }

    /// The row and the column of each entry of a matrix.
    #[inline(always)]
    pub fn places(&self) -> &[(usize, usize)] {
        &self.places
    }

    /// The number of entries that the factors of a matrix need. They start with those of the matrix.
    #[inline(always)]
    pub fn factors(&self) -> usize {
        self.factors
    }

    /// The column and the index of each entry in a row.
    #[inline(always)]
    pub fn row(&self, row: usize) -> &[(usize, usize)] {
        &self.rows[row]
    }

    /// The index of the entry at a place, which must be one of its own.
    #[inline]
    pub fn entry(&self, row: usize, column: usize) -> usize {
        let found = self.rows[row].binary_search_by_key(&column, |entry| entry.0);
        self.rows[row][found.expect("the pattern has every place that is used")].1
    }

    /// The entries, in sets of whole columns of which no two share a row. One evaluation of a function gives a set's
    /// entries of its Jacobian. Each set is in order, so it starts with the indices of its columns.
    #[inline(always)]
    pub fn colours(&self) -> &[Vec<usize>] {
        &self.colours
    }

    /// Whether a row depends on itself by way of others.
    pub fn has_cycles(&self) -> bool {
        self.pivots.iter().flat_map(|pivot| &pivot.crossings).any(|&entry| entry < self.count())
    }

    /// Replaces a matrix by its factors, which have 1 over each pivot on their diagonal. `guard` may first change the
    /// pivot of a row.
    #[inline(always)]
    pub fn factor<Number: Real, const WIDTH: usize>(
        &self,
        matrix: &mut [[Number; WIDTH]],
        mut guard: impl FnMut(usize, &mut [Number; WIDTH]),
    ) {
        matrix[self.places.len()..self.factors].fill([Number::ZERO; WIDTH]);
        for Pivot { index, below, right, crossings } in &self.pivots {
            let mut inverse = matrix[*index];
            guard(*index, &mut inverse);
            (0..WIDTH).for_each(|lane| inverse[lane] = Number::ONE / inverse[lane]);
            matrix[*index] = inverse;
            for (number, &(_, entry)) in below.iter().enumerate() {
                let mut factor = matrix[entry];
                (0..WIDTH).for_each(|lane| factor[lane] = factor[lane] * inverse[lane]);
                matrix[entry] = factor;
                for (&(_, above), &crossing) in right.iter().zip(&crossings[number * right.len()..]) {
                    let above = matrix[above];
                    take_product(&mut matrix[crossing], &factor, &above);
                }
            }
        }
    }

    /// Replaces `b` by the `x` for which `A x = b`, given the factors of `A`.
    #[inline(always)]
    pub fn solve<Number: Real, const WIDTH: usize>(
        &self,
        factors: &[[Number; WIDTH]],
        vector: &mut [[Number; WIDTH]],
    ) {
        for Pivot { index, below, .. } in self.pivots.iter().filter(|pivot| !pivot.below.is_empty()) {
            let known = vector[*index];
            for &(row, entry) in below {
                take_product(&mut vector[row], &factors[entry], &known);
            }
        }
        for Pivot { index, right, .. } in self.pivots.iter().rev() {
            let mut rest = vector[*index];
            for &(column, entry) in right {
                take_product(&mut rest, &factors[entry], &vector[column]);
            }
            let (own, inverse) = (&mut vector[*index], &factors[*index]);
            (0..WIDTH).for_each(|lane| own[lane] = rest[lane] * inverse[lane]);
        }
    }
}

/// Each column has the index of its entry in each of its rows.
fn colours(columns: &[BTreeMap<usize, usize>]) -> Vec<Vec<usize>> {
    let mut colours: Vec<BTreeMap<usize, usize>> = Vec::new();
    for column in columns {
        match colours.iter_mut().find(|colour| column.keys().all(|row| !colour.contains_key(row))) {
            Some(colour) => colour.extend(column),
            None => colours.push(column.clone()),
        }
    }
    colours
        .into_iter()
        .map(|colour| BTreeSet::from_iter(colour.into_values()).into_iter().collect())
        .collect()
}

#[inline(always)]
fn take_product<Number: Real, const WIDTH: usize>(
    from: &mut [Number; WIDTH],
    one: &[Number; WIDTH],
    other: &[Number; WIDTH],
) {
    for lane in 0..WIDTH {
        from[lane] = from[lane] - one[lane] * other[lane];
    }
}
