// Values from the distributions that a model can name, by the methods of the processor's `laws.rs`.
// Each `law_` gives NaN if its parameters are not allowed.

// Up to this many events or trials are counted one by one.
const COUNTED = 16.0;

fn lawful(is_sound: bool, first: Number, second: Number, value: f32) -> Number {
    return select(NOT_A_NUMBER, number_of(value), is_sound && is_finite(first) && is_finite(second));
}

fn is_count(x: Number) -> bool { return is_magnitude(x) && magnitude(x) <= TWO_TO_THE_24; }

fn law_uniform(low: Number, high: Number) -> Number {
    return lawful(!is_less(high, low), low, high, float(low) + (float(high) - float(low)) * draw_share());
}

fn law_normal(mean: Number, deviation: Number) -> Number {
    return lawful(!is_negative(deviation), mean, deviation, float(mean) + float(deviation) * draw_normal());
}

fn law_lognormal(mean: Number, deviation: Number) -> Number {
    let ratio = float(op_divide(deviation, mean));
    let variance = log_of_one_plus(ratio * ratio);
    let value = float(mean) * exp(sqrt(variance) * draw_normal() - variance / 2.0);
    return lawful(is_positive(mean) && !is_negative(deviation), mean, deviation, value);
}

fn law_gamma(shape: Number, scale: Number) -> Number {
    let sound = select(1.0, float(shape), is_positive(shape));
    let boost = select(1.0, exp(max(-draw_exponential() / sound, -87.0)), sound < 1.0);
    let value = float(scale) * boost * draw_gamma(sound + f32(sound < 1.0));
    return lawful(is_positive(shape) && !is_negative(scale), shape, scale, value);
}

fn law_exponential(mean: Number, unused: Number) -> Number {
    return lawful(!is_negative(mean), mean, unused, float(mean) * draw_exponential());
}

fn law_poisson(mean: Number, unused: Number) -> Number {
    if !is_count(mean) { return NOT_A_NUMBER; }
    var time = float(mean);
    var count = 0.0;
    while time > COUNTED {
        let events = floor(0.875 * time);
        let latest = draw_gamma(events);
        if latest >= time { return number_of(count + draw_binomial(events - 1.0, time / latest)); }
        count += events;
        time -= latest;
    }
    for (time -= draw_exponential(); time > 0.0; time -= draw_exponential()) { count += 1.0; }
    return number_of(count);
}

fn law_binomial(trials: Number, chance: Number) -> Number {
    if !(is_count(trials) && is_whole(trials) && is_magnitude(chance) && float(chance) <= 1.0) { return NOT_A_NUMBER; }
    return number_of(draw_binomial(float(trials), float(chance)));
}

fn draw_normal() -> f32 {
    return sqrt(2.0 * draw_exponential()) * on_circle(draw_share()).x;
}

// Marsaglia and Tsang's method, for a shape of 1 or more.
fn draw_gamma(shape: f32) -> f32 {
    let mode = shape - 1.0 / 3.0;
    var value = 0.0;
    while value == 0.0 {
        let deviate = draw_normal();
        let excess = max(deviate / sqrt(9.0 * mode), -0.9999);
        let growth = excess * (3.0 + excess * (3.0 + excess));
        let whole = deviate * deviate / 2.0 + mode * (3.0 * log_of_one_plus(excess) - growth);
        // For a large shape all but this much of that cancels.
        let rest = -3.0 * mode * excess * excess * excess * excess * (0.25 - excess * (0.2 - excess / 6.0));
        if -draw_exponential() < select(whole, rest, abs(excess) < 0.05) { value = mode * (1.0 + growth); }
    }
    return value;
}

fn draw_binomial(all_trials: f32, first_chance: f32) -> f32 {
    var trials = all_trials;
    var chance = first_chance;
    var count = 0.0;
    while trials > COUNTED {
        let middle = floor(trials / 2.0) + 1.0;
        let below = draw_gamma(middle);
        let median = below / (below + draw_gamma(trials - middle + 1.0));
        if median >= chance {
            trials = middle - 1.0;
            chance /= median;
        } else {
            count += middle;
            trials -= middle;
            chance = (chance - median) / (1.0 - median);
        }
    }
    for (; trials > 0.0; trials -= 1.0) { count += f32(draw_share() < chance); }
    return count;
}
