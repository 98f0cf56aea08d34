//! Values from the distributions that a model can name.
//!
//! They are drawn here, with the bundled maths, so that a seed gives the same bits in every build and release.

use std::f64::consts::TAU;

use bioscape_model::Law;

use crate::random::Stream;

/// Up to this many events or trials are counted one by one.
const COUNTED: f64 = 16.0;

/// A value of a law, whose parameters have been checked.
pub fn draw(law: Law, [first, second]: [f64; 2], stream: &mut Stream) -> f64 {
    match law {
        Law::Uniform => first + (second - first) * stream.uniform(),
        Law::Normal => first + second * normal(stream),
        Law::Lognormal => {
            // The logarithm has the variance σ² = ln(1 + sd² / mean²), and the mean ln(mean) − σ² / 2.
            let variance = libm::log1p((second / first) * (second / first));
            first * libm::exp(variance.sqrt() * normal(stream) - variance / 2.0)
        }
        Law::Gamma => second * gamma(first, stream),
        Law::Exponential => first * stream.exponential(),
        Law::Poisson => poisson(first, stream),
        Law::Binomial => binomial(first, second, stream),
    }
}

/// The Box–Muller transform: √(2 E) cos(2π U).
fn normal(stream: &mut Stream) -> f64 {
    (2.0 * stream.exponential()).sqrt() * libm::cos(TAU * stream.uniform())
}

/// Marsaglia and Tsang's method: d (1 + N / √(9 d))³ with d = shape − 1/3, and a test of rejection.
fn gamma(shape: f64, stream: &mut Stream) -> f64 {
    if shape < 1.0 {
        return gamma(shape + 1.0, stream) * libm::exp(-stream.exponential() / shape);
    }
    let mode = shape - 1.0 / 3.0;
    loop {
        let deviate = normal(stream);
        let excess = deviate / (9.0 * mode).sqrt();
        let growth = excess * (3.0 + excess * (3.0 + excess));
        let logarithm = deviate * deviate / 2.0 + mode * (3.0 * libm::log1p(excess) - growth);
        if excess > -1.0 && -stream.exponential() < logarithm {
            return mode * (1.0 + growth);
        }
    }
}

/// The events of a unit-rate process within a time. The m-th comes at a gamma time, which settles m at once.
fn poisson(mut time: f64, stream: &mut Stream) -> f64 {
    let mut count = 0.0;
    while time > COUNTED {
        let events = (0.875 * time).floor();
        let latest = gamma(events, stream);
        if latest >= time {
            return count + binomial(events - 1.0, time / latest, stream);
        }
        count += events;
        time -= latest;
    }
    loop {
        time -= stream.exponential();
        if time <= 0.0 {
            return count;
        }
        count += 1.0;
    }
}

/// How many of some uniform numbers lie below a chance. Their median has a beta law, and settles half of them.
fn binomial(mut trials: f64, mut chance: f64, stream: &mut Stream) -> f64 {
    let mut count = 0.0;
    while trials > COUNTED {
        let rank = (trials / 2.0).floor() + 1.0;
        let below = gamma(rank, stream);
        let median = below / (below + gamma(trials - rank + 1.0, stream));
        if median >= chance {
            trials = rank - 1.0;
            chance /= median;
        } else {
            count += rank;
            trials -= rank;
            chance = (chance - median) / (1.0 - median);
        }
    }
    count + (0..trials as u32).filter(|_| stream.uniform() < chance).count() as f64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Key;

    /// How many standard errors the mean and the variance of a sample are from those given, at the most.
    fn score(law: Law, parameters: [f64; 2], mean: f64, variance: f64) -> f64 {
        const COUNT: f64 = 100_000.0;
        let values = (0..COUNT as u64).map(|index| draw(law, parameters, &mut Key(7).with(index).stream()));
        let offsets: Vec<f64> = values.map(|value| value - mean).collect();
        let moment = |power: i32| offsets.iter().map(|offset| offset.powi(power)).sum::<f64>() / COUNT;
        let of_mean = moment(1) / (variance / COUNT).sqrt();
        let of_variance = (moment(2) - variance) / ((moment(4) - moment(2).powi(2)) / COUNT).sqrt();
        of_mean.abs().max(of_variance.abs())
    }

    #[test]
    fn each_law_has_its_mean_and_variance_on_both_sides_of_each_threshold() {
        for (law, parameters, mean, variance) in [
            (Law::Uniform, [1.0, 4.0], 2.5, 0.75),
            (Law::Normal, [3.0, 2.0], 3.0, 4.0),
            (Law::Lognormal, [2.0, 0.6], 2.0, 0.36),
            (Law::Gamma, [0.5, 2.0], 1.0, 2.0),
            (Law::Gamma, [4.0, 0.5], 2.0, 1.0),
            (Law::Exponential, [3.0, 0.0], 3.0, 9.0),
            (Law::Poisson, [2.0, 0.0], 2.0, 2.0),
            (Law::Poisson, [17.0, 0.0], 17.0, 17.0),
            (Law::Poisson, [1e14, 0.0], 1e14, 1e14),
            (Law::Binomial, [10.0, 0.3], 3.0, 2.1),
            (Law::Binomial, [17.0, 0.9], 15.3, 1.53),
            (Law::Binomial, [1e12, 1e-11], 10.0, 10.0),
        ] {
            assert!(score(law, parameters, mean, variance) < 4.5, "{law:?} {parameters:?}");
            assert!(score(law, parameters, mean, 1.1 * variance) > 4.5, "{law:?} {parameters:?}");
        }
    }

    #[test]
    fn a_law_with_no_spread_gives_its_one_value() {
        for (law, parameters, value) in [
            (Law::Lognormal, [2.0, 0.0], 2.0),
            (Law::Poisson, [0.0, 0.0], 0.0),
            (Law::Binomial, [1000.0, 0.0], 0.0),
            (Law::Binomial, [1000.0, 1.0], 1000.0),
        ] {
            assert!((0..1000).all(|index| draw(law, parameters, &mut Key(1).with(index).stream()) == value));
        }
    }
}
