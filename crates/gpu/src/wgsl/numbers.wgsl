// The arithmetic of formulas. WGSL promises neither NaN nor infinity, so a number is kept as its bits, and those two
// are told by tests and never reach the card's own arithmetic.

alias Number = u32;

// A number is (its bits, NONE, 0, 0). A channel is the two words of its id, its rate and its radius.
alias Value = vec4u;

const NONE = 0xffffffffu;
const SIGN = 0x80000000u;
const INFINITE = 0x7f800000u;
const NOT_A_NUMBER = 0x7fc00000u;
const ONE = 0x3f800000u;
const LEAST_NORMAL = 0x00800000u;
// From here on, not every whole number can be held.
const TWO_TO_THE_24 = 0x4b800000u;

fn value_of(number: Number) -> Value { return Value(number, NONE, 0u, 0u); }
fn number_of(x: f32) -> Number { return bitcast<u32>(x); }
fn truth(holds: bool) -> Number { return select(0u, ONE, holds); }
fn magnitude(x: Number) -> Number { return x & ~SIGN; }
fn is_finite(x: Number) -> bool { return magnitude(x) < INFINITE; }
fn is_infinite(x: Number) -> bool { return magnitude(x) == INFINITE; }
fn is_nan(x: Number) -> bool { return magnitude(x) > INFINITE; }
fn is_zero(x: Number) -> bool { return magnitude(x) < LEAST_NORMAL; }
fn is_negative(x: Number) -> bool { return x >= SIGN && !is_zero(x); }
fn is_non_negative(x: Number) -> bool { return !is_nan(x) && !is_negative(x); }
fn is_magnitude(x: Number) -> bool { return is_finite(x) && !is_negative(x); }
fn is_positive(x: Number) -> bool { return is_magnitude(x) && !is_zero(x); }
fn is_whole(x: Number) -> bool { return is_finite(x) && float(x) == floor(float(x)); }
fn exponent(x: Number) -> i32 { return i32(magnitude(x) >> 23u) - 127; }

// It is 0 unless the number is finite.
fn float(x: Number) -> f32 { return bitcast<f32>(select(0u, x, is_finite(x))); }

// A result if its operand is finite, and otherwise the operand.
fn if_finite(x: Number, result: f32) -> Number { return select(x, number_of(result), is_finite(x)); }

fn unless_nan(x: Number, y: Number, result: Number) -> Number {
    return select(result, NOT_A_NUMBER, is_nan(x) || is_nan(y));
}

// Rises as the number does.
fn rank(x: Number) -> i32 {
    let size = select(i32(magnitude(x)), 0, is_zero(x));
    return select(size, -size, x >= SIGN);
}

fn is_less(x: Number, y: Number) -> bool { return !is_nan(x) && !is_nan(y) && rank(x) < rank(y); }
fn is_equal(x: Number, y: Number) -> bool { return !is_nan(x) && rank(x) == rank(y); }

// A formula names a global channel by its id, as a number.
fn is_same(a: Value, b: Value) -> bool {
    if a.y != NONE && b.y != NONE { return all(a.xy == b.xy); }
    return is_equal(as_number(a), as_number(b));
}

fn as_number(value: Value) -> Number {
    return select(select(NOT_A_NUMBER, number_of(f32(value.x)), value.y == 0u), value.x, value.y == NONE);
}

fn op_negate(x: Number) -> Number { return x ^ SIGN; }
fn op_not(x: Number) -> Number { return truth(is_zero(x)); }
fn op_abs(x: Number) -> Number { return magnitude(x); }
fn op_floor(x: Number) -> Number { return if_finite(x, floor(float(x))); }
fn op_ceiling(x: Number) -> Number { return if_finite(x, ceil(float(x))); }
fn op_truncate(x: Number) -> Number { return if_finite(x, trunc(float(x))); }
fn op_less(x: Number, y: Number) -> Number { return truth(is_less(x, y)); }
fn op_greater(x: Number, y: Number) -> Number { return truth(is_less(y, x)); }
fn op_lessorequal(x: Number, y: Number) -> Number { return truth(is_less(x, y) || is_equal(x, y)); }
fn op_greaterorequal(x: Number, y: Number) -> Number { return op_lessorequal(y, x); }
fn op_and(x: Number, y: Number) -> Number { return truth(!is_zero(x) && !is_zero(y)); }
fn op_or(x: Number, y: Number) -> Number { return truth(!is_zero(x) || !is_zero(y)); }
fn op_min(x: Number, y: Number) -> Number { return unless_nan(x, y, select(x, y, rank(y) < rank(x))); }
fn op_max(x: Number, y: Number) -> Number { return unless_nan(x, y, select(x, y, rank(y) > rank(x))); }
fn op_gate(x: Number, y: Number) -> Number { return select(op_multiply(x, y), 0u, is_zero(x)); }
fn op_subtract(x: Number, y: Number) -> Number { return op_add(x, y ^ SIGN); }
fn op_sin(x: Number) -> Number { return select(NOT_A_NUMBER, number_of(sine_and_cosine(float(x)).x), is_finite(x)); }
fn op_cos(x: Number) -> Number { return select(NOT_A_NUMBER, number_of(sine_and_cosine(float(x)).y), is_finite(x)); }
fn op_tan(x: Number) -> Number { return op_divide(op_sin(x), op_cos(x)); }

// Halves go away from 0.
fn op_round(x: Number) -> Number {
    let whole = trunc(float(x));
    return if_finite(x, whole + select(0.0, sign(float(x)), abs(float(x) - whole) >= 0.5));
}

fn op_add(x: Number, y: Number) -> Number {
    let half = 0.5 * float(x) + 0.5 * float(y);
    var sum = select(number_of(float(x) + float(y)), INFINITE | (number_of(half) & SIGN), abs(half) > 1.7e38);
    sum = select(select(sum, y, is_infinite(y)), x, is_infinite(x));
    return unless_nan(x, y, select(sum, NOT_A_NUMBER, is_infinite(x) && y == (x ^ SIGN)));
}

fn op_multiply(x: Number, y: Number) -> Number {
    let is_endless = is_infinite(x) || is_infinite(y);
    let overflows = is_endless || exponent(x) + exponent(y) >= 127;
    let product = select(number_of(float(x) * float(y)), INFINITE | ((x ^ y) & SIGN), overflows);
    return unless_nan(x, y, select(product, NOT_A_NUMBER, is_endless && (is_zero(x) || is_zero(y))));
}

// A card may divide inexactly, and 6 / 3 must be 2.
fn op_divide(x: Number, y: Number) -> Number {
    let rough = float(x) / float(y);
    var quotient = number_of(select(rough, round(rough), round(rough) * float(y) == float(x)));
    let overflows = is_infinite(x) || is_zero(y) || exponent(x) - exponent(y) >= 127;
    quotient = select(select(quotient, 0u, is_infinite(y)), INFINITE | ((x ^ y) & SIGN), overflows);
    let is_undefined = (is_zero(x) && is_zero(y)) || (is_infinite(x) && is_infinite(y));
    return unless_nan(x, y, select(quotient, NOT_A_NUMBER, is_undefined));
}

fn op_modulo(x: Number, y: Number) -> Number {
    if is_infinite(y) && is_finite(x) { return select(x, y, !is_zero(x) && (x ^ y) >= SIGN); }
    let rest = float(op_subtract(x, op_multiply(y, op_floor(op_divide(x, y)))));
    // The quotient may have been rounded across a whole number.
    let turned = rest * sign(float(y));
    let mended = rest + float(y) * (f32(turned < 0.0) - f32(turned >= abs(float(y))));
    return select(NOT_A_NUMBER, number_of(mended), is_finite(x) && is_finite(y) && !is_zero(y));
}

fn op_sqrt(x: Number) -> Number {
    let rough = sqrt(abs(float(x)));
    let root = if_finite(x, select(rough, round(rough), round(rough) * round(rough) == float(x)));
    return select(root, NOT_A_NUMBER, is_negative(x));
}

fn op_exp(x: Number) -> Number {
    let power = number_of(exp(clamp(float(x), -87.0, 88.0)));
    let limited = select(select(power, INFINITE, rank(x) > rank(number_of(88.0))), 0u, rank(x) < rank(number_of(-87.0)));
    return unless_nan(x, x, select(limited, ONE, is_zero(x)));
}

fn op_log(x: Number) -> Number {
    let logarithm = if_finite(x, log_of(max(abs(float(x)), 1.2e-38)));
    return select(select(logarithm, INFINITE | SIGN, is_zero(x)), NOT_A_NUMBER, is_negative(x));
}

fn log_of(x: f32) -> f32 {
    return select(log(x), log_of_one_plus(x - 1.0), abs(x - 1.0) < 0.25);
}

// A card's own logarithm has few digits near 1. This is 2 atanh(x / (2 + x)) there.
fn log_of_one_plus(x: f32) -> f32 {
    let ratio = x / (2.0 + x);
    let square = ratio * ratio;
    let series = 2.0 * ratio * (1.0 + square * (1.0 / 3.0 + square * (0.2 + square / 7.0)));
    return select(log(1.0 + x), series, abs(x) < 0.25);
}

fn op_log2(x: Number) -> Number { return log_to_base(x, 2.0); }
fn op_log10(x: Number) -> Number { return log_to_base(x, 10.0); }

fn log_to_base(x: Number, base: f32) -> Number {
    let rough = op_divide(op_log(x), number_of(log(base)));
    return select(rough, op_round(rough), op_power(number_of(base), op_round(rough)) == x);
}

fn op_power(x: Number, y: Number) -> Number {
    if is_zero(y) || x == ONE { return ONE; }
    if is_whole(y) && abs(float(y)) < 128.0 {
        var power = ONE;
        var square = x;
        for (var left = u32(abs(float(y))); left > 0u; left >>= 1u) {
            power = select(power, op_multiply(power, square), (left & 1u) == 1u);
            square = op_multiply(square, square);
        }
        return select(power, op_divide(ONE, power), y >= SIGN);
    }
    let size = select(op_exp(op_multiply(y, op_log(magnitude(x)))), ONE, magnitude(x) == ONE);
    let is_odd = is_whole(y) && !is_whole(number_of(0.5 * float(y)));
    let is_undefined = is_negative(x) && is_finite(x) && is_finite(y) && !is_whole(y);
    return unless_nan(x, y, select(size | select(0u, x & SIGN, is_odd), NOT_A_NUMBER, is_undefined));
}

fn op_tanh(x: Number) -> Number {
    let size = select(20.0, min(abs(float(x)), 20.0), is_finite(x));
    let series = size * (1.0 - size * size * (1.0 / 3.0 - size * size * 2.0 / 15.0));
    return unless_nan(x, x, number_of(select(1.0 - 2.0 / (exp(2.0 * size) + 1.0), series, size < 0.1)) | (x & SIGN));
}

fn op_atan2(y: Number, x: Number) -> Number {
    var point = vec2f(abs(float(x)), abs(float(y)));
    if is_infinite(x) || is_infinite(y) { point = vec2f(f32(is_infinite(x)), f32(is_infinite(y))); }
    let slope = min(point.x, point.y) / max(max(point.x, point.y), 1.2e-38);
    // A step of Newton's method mends the card's own, which need have only three digits.
    let rough = sine_and_cosine(atan(slope));
    let flat = atan(slope) + (slope * rough.y - rough.x) / (rough.y + slope * rough.x);
    let angle = select(flat, TAU / 4.0 - flat, point.y > point.x);
    return unless_nan(x, y, number_of(select(angle, TAU / 2.0 - angle, x >= SIGN)) | (y & SIGN));
}

// By Taylor's series within an eighth of a turn, since a card's own need have only three digits.
fn sine_and_cosine(angle: f32) -> vec2f {
    let quarters = round(angle * (4.0 / TAU));
    let x = (angle - quarters * 1.5703125) - quarters * 4.8382679e-4;
    let square = x * x;
    let sine = x * (1.0 - square / 6.0 * (1.0 - square / 20.0 * (1.0 - square / 42.0 * (1.0 - square / 72.0))));
    let cosine = 1.0 - square / 2.0 * (1.0 - square / 12.0 * (1.0 - square / 30.0 * (1.0 - square / 56.0)));
    let quarter = u32(quarters - 4.0 * floor(quarters / 4.0));
    let turned = select(vec2f(sine, cosine), vec2f(cosine, -sine), (quarter & 1u) == 1u);
    return select(turned, -turned, quarter >= 2u);
}
