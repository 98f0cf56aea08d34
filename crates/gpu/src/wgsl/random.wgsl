// Counter-based random numbers: each is a hash of what it is for, so no order of work or of storage can change it.

alias Key = vec2u;

// Every use of randomness.
const FOR_DIRECTION = 0u;
const FOR_MOVE_BRANCH = 1u;
const FOR_PRIORITY = 2u;
const FOR_CLOCK = 3u;
const FOR_DURATION = 4u;
const FOR_ARRANGEMENT = 5u;
const FOR_WAIT = 6u;
const FOR_CHANCE = 7u;
const FOR_SEED = 8u;

const TAU = 6.2831855;
const TWO_TO_THE_32 = 4294967296.0;

// Threefry-2x32 (Salmon et al., 2011), with 16 rounds. No two children of one key are equal.
fn child(key: Key, index: vec2u) -> Key {
    let third = key.x ^ key.y ^ 0x1bd11bdau;
    let odd = vec4u(13u, 15u, 26u, 6u);
    let even = vec4u(17u, 29u, 16u, 24u);
    var bits = index + key;
    bits = four_rounds(bits, odd) + vec2u(key.y, third + 1u);
    bits = four_rounds(bits, even) + vec2u(third, key.x + 2u);
    bits = four_rounds(bits, odd) + vec2u(key.x, key.y + 3u);
    return four_rounds(bits, even) + vec2u(key.y, third + 4u);
}

fn four_rounds(bits: vec2u, turns: vec4u) -> vec2u {
    return one_round(one_round(one_round(one_round(bits, turns.x), turns.y), turns.z), turns.w);
}

fn one_round(bits: vec2u, turn: u32) -> vec2u {
    let sum = bits.x + bits.y;
    return vec2u(sum, ((bits.y << turn) | (bits.y >> (32u - turn))) ^ sum);
}

fn key_for(key: Key, purpose: u32, index: u32) -> Key {
    return child(key, vec2u(index, 0xffffffffu - purpose));
}

fn run_key() -> Key {
    return vec2u(plan.key_low, plan.key_high);
}

// It also tells apart what comes before and after an event.
fn phase_key(phase: u32) -> Key {
    return child(vec2u(plan.round_low, plan.round_high), vec2u(plan.tick, phase));
}

// From 0 up to 1.
fn share_of(bits: u32) -> f32 {
    return f32(bits >> 8u) / 16777216.0;
}

// With mean 1. Short times keep all their digits, since they are the chances of rare events.
fn exponential_of(key: Key) -> f32 {
    let share = (f32(key.x) + (f32(key.y) + 0.5) / TWO_TO_THE_32) / TWO_TO_THE_32;
    let series = share * (1.0 + share * (0.5 + share * (1.0 / 3.0 + share * (0.25 + share * 0.2))));
    return select(-log((f32(~key.x) + 0.5) / TWO_TO_THE_32), series, share < 0.04);
}

// The stream from which an invocation draws.
var<private> stream: Key;
var<private> drawn: u32;

fn draw_from(key: Key) {
    stream = key;
    drawn = 0u;
}

fn draw_bits() -> Key {
    drawn++;
    return child(stream, vec2u(drawn, 0u));
}

fn draw_share() -> f32 {
    return share_of(draw_bits().x);
}

fn draw_exponential() -> f32 {
    return exponential_of(draw_bits());
}

fn draw_below(count: u32) -> u32 {
    return draw_bits().x % count;
}

fn draw_sign() -> f32 {
    return select(-1.0, 1.0, draw_share() < 0.5);
}

// The point of the unit circle at a share of a turn.
fn on_circle(share: f32) -> vec2f {
    let angle = TAU * (share - 0.5);
    return normalize(vec2f(cos(angle), sin(angle)));
}
