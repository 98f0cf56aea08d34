// Running the rewrites of a redex, which gives pieces that have yet to be placed.
//
// A reactant's pieces are a list. The first is its *root*, a copy of itself. Each located process is a *group* that is
// followed by all that is in it. A product is the row that it will have, and every piece has two quads more.

// How many products it stands for, the piece of its group, its flags, and for a group the end of what is in it.
const ROLE = ROW;
// For a group, the numbers of its place. For a product, its node in the room. For a root, see `Root`.
const DETAIL = ROW + 1u;

const IS_PRODUCT = 1u;
const IS_HEIR = 2u;
const IS_ROOT = 4u;
const HAS_FIRED = 8u;
// What decides a product's orientation, if the layout does not.
const AIMS_AT_RANDOM = 16u;
const AIMS_AS_GIVEN = 32u;
// A group's flags are one of these times 64.
const PLACE_AT = 1u;
const PLACE_OFFSET = 2u;
const PLACE_AWAY = 3u;
const PLACE_WITHIN = 4u;
const PLACE_IN = 5u;

// The id of a channel that is yet to be numbered has this as its upper word.
const FRESH = 0x80000000u;

// What the steps around a product have asked of it.
struct Around {
    group: u32,
    aim: u32,
    orientation: Rotation,
    copies: u32,
}

// The rewrites are run twice: first to count their pieces, and then to write them.
var<private> writes: bool;
var<private> next_piece: u32;
var<private> fresh: u32;
var<private> makes_instants: bool;
var<private> ignites: bool;
// The key of a rewrite's draws, and how many of its steps have drawn.
var<private> draws: Key;
var<private> drawing_steps: u32;

fn flags_of(piece: u32) -> u32 { return quad(piece_row(piece) + ROLE).z; }
fn is_product(piece: u32) -> bool { return (flags_of(piece) & IS_PRODUCT) != 0u; }

fn set_flag(piece: u32, flag: u32, is_set: bool) {
    let role = quad(piece_row(piece) + ROLE);
    set_quad(piece_row(piece) + ROLE, vec4u(role.xy, (role.z & ~flag) | select(0u, flag, is_set), role.w));
}

// Copies of one site in a step give one value.
fn draw_at(site: u32) {
    draw_from(child(draws, vec2u(site, drawing_steps)));
}

fn lawfully(value: Number, code: u32, first: Number, second: Number) -> Value {
    if is_nan(value) { note_fault(code, first, second); }
    return value_of(value);
}

fn as_count(number: Number, code: u32) -> u32 {
    let whole = round(float(number));
    let is_whole_count = is_magnitude(number) && abs(float(number) - whole) <= 5e-7 * whole;
    return u32(min(round(float(checked(is_whole_count, code, number))), 1e9));
}

// Whether a loop of a rewrite may go on.
fn has_patience(code: u32) -> bool {
    work++;
    if work > MOST_PIECES { note_fault(code, 0u, 0u); }
    return work <= MOST_PIECES;
}

fn times(around: Around, count: u32) -> Around {
    let copies = select(around.copies * count, 1000000000u, f32(around.copies) * f32(count) > 1e9);
    return Around(around.group, around.aim, around.orientation, copies);
}

fn toward(around: Around, direction: vec3f, code: u32) -> Around {
    if all(direction == vec3f()) { note_fault(code, 0u, 0u); }
    return Around(around.group, AIMS_AS_GIVEN, facing(unit_or(direction, Z)), around.copies);
}

fn at_random(around: Around) -> Around {
    return Around(around.group, AIMS_AT_RANDOM, around.orientation, around.copies);
}

fn new_channel(rate: Number, radius: Number) -> Value {
    fresh++;
    return Value(fresh - 1u, FRESH, rate, radius);
}

fn open_group(around: Around, place: u32, numbers: vec3u) -> Around {
    if writes {
        set_quad(piece_row(next_piece) + ROLE, vec4u(0u, around.group, 64u * place, 0u));
        set_quad(piece_row(next_piece) + DETAIL, vec4u(numbers, 0u));
    }
    next_piece++;
    return Around(next_piece - 1u, around.aim, around.orientation, around.copies);
}

fn close_group(group: u32) {
    if writes { set_quad(piece_row(group) + ROLE, vec4u(quad(piece_row(group) + ROLE).xyz, next_piece)); }
}

// Adds identical products. Each with a body or an orientation is a piece of its own.
fn make(around: Around, state: u32, arguments: Arguments, code: u32) {
    let kind = kind_of(state);
    let is_single = kind.is_solid || kind.is_oriented;
    for (var copy = 0u; copy < select(1u, around.copies, is_single) && has_patience(code); copy++) {
        if writes {
            let row = piece_row(next_piece);
            set_head(row, Place(), state, FREE);
            set_orientation(row, select(UPRIGHT, around.orientation, kind.is_oriented));
            for (var index = 0u; index < ARITY; index++) { set_quad(row + ARGUMENTS + index, arguments[index]); }
            let flags = IS_PRODUCT | select(0u, around.aim, kind.is_oriented);
            set_quad(row + ROLE, vec4u(select(around.copies, 1u, is_single), around.group, flags, 0u));
        }
        next_piece++;
    }
}

// Checks every number that a product's arguments decide, so that later readers need not.
fn check_product(row: u32) {
    let state = state_of(row);
    let kind = kind_of(state);
    let arguments = arguments_of(row);
    for (var index = 0u; index < ARITY; index++) {
        let number = arguments[index].x;
        if arguments[index].y == NONE && is_finite(number) && magnitude(number) >= TWO_TO_THE_24 {
            note_fault(FAULT_TOO_LARGE, number, state);
        }
    }
    let shape = checked_shape(state, arguments);
    if SHAPE != NONE { set_quad(row + SHAPE % ROW, bitcast<vec4u>(shape)); }
    if kind.is_solid && fault.x == 0u { note_reach(shape); }
    for (var branch = kind.offers; branch < kind.end; branch++) {
        let prefix = prefix_of(branch, arguments);
        if !prefix.is_enabled { continue; }
        if branch >= kind.moves { stride_of(state, arguments); }
        let is_instant = is_infinite(select(prefix.amount, prefix.channel.z, branch < kind.waits));
        makes_instants = makes_instants || is_instant;
        ignites = ignites || (is_instant && !kind.is_calm);
    }
}

// A root's detail is its reactant's slot and branch, how many channels it makes, and how many products.
fn write_root(root: u32, slot: u32, branch: u32, since: f32) {
    let row = piece_row(root);
    copy_row(entity_row(slot), row);
    set_quad(row + TIME, vec4u(time_after(since), quad(row + TIME).zw));
    set_quad(row + ROLE, vec4u(0u, NONE, IS_ROOT, next_piece));
    if HAS_TRANSFORMING_MOVES && plan.tempo == TEMPO_MOVING {
        let proposal = proposal_of(row);
        add_wraps(row, wraps(centre_of(row), proposal.way, proposal.body.centre));
        set_pose(row, proposal.body);
    }
    var products = 0u;
    for (var piece = root + 1u; piece < next_piece; piece++) {
        if !is_product(piece) { continue; }
        check_product(piece_row(piece));
        products = min(products + quad(piece_row(piece) + ROLE).x, 1000000000u);
    }
    set_quad(row + DETAIL, vec4u(slot, branch, fresh, products));
}

fn unfold(redex: u32) {
    let address = redex_row(redex);
    let turn = quad(address);
    let parties = quad(address + PARTIES);
    let reactants = 1u + u32(parties.y != NONE);
    let since = max(bitcast<f32>(turn.x), since_of(entity_row(parties.x)));
    var first = 0u;
    var counts = vec2u();
    for (var run = 0u; run < 2u * reactants; run++) {
        if run == reactants {
            first = add_word(COUNT_PIECES, next_piece);
            if first > MOST_SLOTS { raise(COUNT_OVERFLOWED); }
            if first > plan.most_pieces || first + next_piece > plan.most_pieces { return; }
            next_piece = first;
            writes = true;
        }
        let is_partner = run % reactants == 1u;
        let slots = select(parties.xy, parties.yx, is_partner);
        let branches = (vec2u(parties.z) >> select(vec2u(0u, 16u), vec2u(16u, 0u), is_partner)) & vec2u(0xffffu);
        var message: Message;
        if HAS_MESSAGES && reactants == 2u { message = message_of(branches.y, arguments_of(entity_row(slots.y))); }
        let root = next_piece;
        next_piece++;
        fresh = 0u;
        work = 0u;
        draws = key_for(turn.zw, FOR_CHANCE, u32(is_partner));
        drawing_steps = 0u;
        rewrite(branches.x, arguments_of(entity_row(slots.x)), message, Around(root, 0u, UPRIGHT, 1u));
        if writes { write_root(root, slots.x, branches.x, since); }
        counts = select(counts, vec2u(next_piece - root), vec2<bool>(!is_partner, is_partner));
    }
    set_quad(address + PARTIES, vec4u(parties.xyz, first));
    set_quad(address + EXTENTS, vec4u(counts, 0u, 0u));
    set_quad(address + CURSOR, vec4u(0u, 0u, START));
    set_quad(address + FINDINGS, vec4u(fault, u32(makes_instants) + 2u * u32(ignites)));
    set_word(plan.outcomes + redex, UNDECIDED);
}
