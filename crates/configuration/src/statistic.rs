//! Statistics of numbers that come in no fixed order, with the same bits in any.

use bioscape_machine::threads;
use bioscape_model::{Binary, Statistic};

/// Each term is kept to this many bits below the largest. An `i128` then holds the sum of 2³⁰ of them.
const BITS: i32 = 96;

/// A statistic of the numbers in some lists.
pub fn of(statistic: Statistic, parts: &[Vec<f64>]) -> f64 {
    let count = parts.iter().map(Vec::len).sum::<usize>() as f64;
    let mean = || sum(parts, |number| number) / count;
    match statistic {
        Statistic::Sum => sum(parts, |number| number),
        _ if count == 0.0 => f64::NAN,
        Statistic::Mean => mean(),
        Statistic::StandardDeviation => {
            let mean = mean();
            (sum(parts, |number| (number - mean) * (number - mean)) / (count - 1.0)).sqrt()
        }
        // Adding 0 makes the two zeros one.
        Statistic::Min => fold(parts, f64::INFINITY, Binary::Min, |number| number + 0.0),
        Statistic::Max => fold(parts, f64::NEG_INFINITY, Binary::Max, |number| number + 0.0),
        Statistic::Quantile(share) => quantile(parts.concat(), share),
    }
}

/// Between the two nearest ranks, as NumPy takes it by default. There is at least one number.
fn quantile(mut numbers: Vec<f64>, share: f64) -> f64 {
    if numbers.iter().any(|number| number.is_nan()) {
        return f64::NAN;
    }
    let rank = share * (numbers.len() - 1) as f64;
    let (_, &mut below, higher) = numbers.select_nth_unstable_by(rank as usize, f64::total_cmp);
    match higher.iter().copied().reduce(f64::min) {
        Some(above) if rank.fract() > 0.0 && above > below => {
            below * (1.0 - rank.fract()) + above * rank.fract()
        }
        _ => below + 0.0,
    }
}

#[inline]
fn fold(parts: &[Vec<f64>], start: f64, function: Binary, term: impl Fn(f64) -> f64 + Sync) -> f64 {
    let of_part = |part: usize| parts[part].iter().fold(start, |all, &one| function.apply(all, term(one)));
    threads::tabulate(parts.len(), 1, of_part).into_iter().fold(start, |all, one| function.apply(all, one))
}

/// A sum in fixed point, in which addition is associative.
fn sum(parts: &[Vec<f64>], term: impl Fn(f64) -> f64 + Sync) -> f64 {
    let largest = fold(parts, 0.0, Binary::Max, |number| term(number).abs());
    if !largest.is_finite() {
        // Infinities and NaN add up alike in any order.
        let unbounded = |number| Some(term(number)).filter(|term| !term.is_finite()).unwrap_or(0.0);
        return fold(parts, 0.0, Binary::Add, unbounded);
    }
    let shift = BITS - libm::frexp(largest).1;
    // For the least numbers, the whole factor would be infinite.
    let scales = [shift / 2, shift - shift / 2].map(|half| libm::ldexp(1.0, half));
    let of_part = |part: usize| {
        parts[part].iter().map(|&one| (term(one) * scales[0] * scales[1]) as i128).sum::<i128>()
    };
    libm::ldexp(threads::tabulate(parts.len(), 1, of_part).iter().sum::<i128>() as f64, -shift)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_is_right_where_floating_point_is_not() {
        for numbers in [[1e17, 1.0, -1e17], [1.0, 1e17, -1e17], [-1e17, 1e17, 1.0]] {
            assert_eq!(of(Statistic::Sum, &[numbers.to_vec()]), 1.0);
        }
        assert_eq!(of(Statistic::Sum, &[vec![1e-300], vec![1e-300]]), 2e-300);
        assert_eq!(of(Statistic::Sum, &[vec![1e300, f64::INFINITY]]), f64::INFINITY);
        assert!(of(Statistic::Sum, &[vec![f64::NEG_INFINITY], vec![f64::INFINITY]]).is_nan());
    }

    #[test]
    fn each_statistic_has_its_value_also_over_nothing() {
        let parts = [vec![1.0, 3.0], vec![], vec![5.0]];
        let all = [Statistic::Mean, Statistic::StandardDeviation, Statistic::Min, Statistic::Max];
        assert_eq!(all.map(|statistic| of(statistic, &parts)), [3.0, 2.0, 1.0, 5.0]);
        assert!(all.iter().all(|&statistic| of(statistic, &[]).is_nan()));
        assert_eq!(of(Statistic::Sum, &[]), 0.0);
        assert_eq!(
            [0.0, 0.25, 0.5, 1.0].map(|share| of(Statistic::Quantile(share), &parts)),
            [1.0, 2.0, 3.0, 5.0]
        );
    }
}
