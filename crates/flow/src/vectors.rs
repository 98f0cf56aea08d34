//! Sums and linear combinations of the unknowns, on all threads and in a fixed order.

use bioscape_field::{Pages, Singles, map_ranges, map_stretches, sum_of};
use bioscape_machine::{LANES, Level as Width, vectorised};

/// A number for each unknown of a flow.
#[derive(Clone)]
pub struct Unknowns {
    /// On the lower face of each voxel, across each axis.
    pub velocity: [Pages<f32>; 3],
    pub pressure: Pages<f32>,
    /// The pressure of each pump.
    pub pumps: Vec<f64>,
}

/// Applies `work` to each page and its index, and adds up what it returns.
#[inline(always)]
pub fn each_page(
    pages: &mut Pages<f32>,
    width: Width,
    work: impl Fn(usize, &mut Singles) -> f64 + Sync,
) -> f64 {
    let parts = map_stretches([&mut **pages], |first, stretches| {
        vectorised!(width, _simd => {
            let mut sum = 0.0;
            for (page, numbers) in (first..).zip(stretches[0].iter_mut()) {
                sum += work(page, numbers);
            }
            sum
        })
    });
    parts.iter().sum()
}

/// The sum of a term for each of so many pages.
#[inline(always)]
pub fn sum_pages(pages: usize, width: Width, term: impl Fn(usize) -> f64 + Sync) -> f64 {
    let parts = map_ranges(pages, |pages| {
        vectorised!(width, _simd => {
            let mut sum = 0.0;
            for page in pages {
                sum += term(page);
            }
            sum
        })
    });
    parts.iter().sum()
}

#[inline(always)]
pub fn page_dot(one: &Singles, other: &Singles) -> f64 {
    let mut products = [0.0; LANES];
    (0..LANES).for_each(|lane| products[lane] = f64::from(one[lane]) * f64::from(other[lane]));
    sum_of(products)
}

pub fn dot(one: &Pages<f32>, other: &Pages<f32>, width: Width) -> f64 {
    sum_pages(
        one.len(),
        width,
        #[inline(always)]
        |page| page_dot(&one[page], &other[page]),
    )
}

/// `sums = kept × sums + Σ weight × term`. With `kept` at 0, the old sums are not read.
pub fn combine<const TERMS: usize>(
    sums: &mut Pages<f32>,
    kept: f64,
    terms: [(f64, &Pages<f32>); TERMS],
    width: Width,
) {
    each_page(
        sums,
        width,
        #[inline(always)]
        |page, sums| {
            let mut totals = [0.0; LANES];
            if kept != 0.0 {
                (0..LANES).for_each(|lane| totals[lane] = kept as f32 * sums[lane]);
            }
            for (weight, term) in terms {
                let term = &term[page];
                (0..LANES).for_each(|lane| totals[lane] += weight as f32 * term[lane]);
            }
            *sums = totals;
            0.0
        },
    );
}

impl Unknowns {
    pub fn zeros(pages: usize, pumps: usize) -> Self {
        Self {
            velocity: [(); 3].map(|()| Pages::zeros(pages)),
            pressure: Pages::zeros(pages),
            pumps: vec![0.0; pumps],
        }
    }

    /// The velocities, and then the pressures.
    pub fn parts(&self) -> [&Pages<f32>; 4] {
        let [x, y, z] = &self.velocity;
        [x, y, z, &self.pressure]
    }

    pub fn parts_mut(&mut self) -> [&mut Pages<f32>; 4] {
        let [x, y, z] = &mut self.velocity;
        [x, y, z, &mut self.pressure]
    }

    pub fn dot(&self, other: &Self, width: Width) -> f64 {
        let parts = self.parts().into_iter().zip(other.parts()).map(|(own, other)| dot(own, other, width));
        parts.chain(self.pumps.iter().zip(&other.pumps).map(|(own, other)| own * other)).sum()
    }

    /// See [`combine`].
    pub fn combine<const TERMS: usize>(&mut self, kept: f64, terms: [(f64, &Self); TERMS], width: Width) {
        for (part, sums) in self.parts_mut().into_iter().enumerate() {
            combine(sums, kept, terms.map(|(weight, term)| (weight, term.parts()[part])), width);
        }
        for (pump, sum) in self.pumps.iter_mut().enumerate() {
            let own = if kept == 0.0 { 0.0 } else { kept * *sum };
            *sum = terms.iter().fold(own, |sum, (weight, term)| sum + weight * term.pumps[pump]);
        }
    }
}
