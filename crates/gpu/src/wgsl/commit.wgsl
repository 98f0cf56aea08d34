// Carrying out the redexes that have fired, ending timers, and closing gaps.
//
// Entities lie in the order of their ids, but for spent ones. An heir keeps its reactant's slot, and other products go to
// the end in the order of their reactants. So slots, ids and channels are all handed out by sums over the earlier slots,
// which Fenwick trees keep. Adding whole numbers gives the same in any order.

const BIRTHS = 0u;
const CHANNELS = 1u;

fn tree_node(tree: u32, index: u32) -> u32 {
    return plan.trees + TREES * (index - 1u) + tree;
}

fn lowest_bit(index: u32) -> u32 { return index & (0u - index); }

fn add_to_tree(tree: u32, slot: u32, count: u32) {
    for (var index = slot + 1u; index <= plan.slots && count > 0u; index += lowest_bit(index)) {
        add_word(tree_node(tree, index), count);
    }
}

fn sum_before(tree: u32, slot: u32) -> u32 {
    var sum = 0u;
    for (var index = slot; index > 0u; index -= lowest_bit(index)) { sum += word(tree_node(tree, index)); }
    return sum;
}

// The slot that has the birth with so many before it, and how many of its own come before that.
fn find_birth(earlier: u32) -> vec2u {
    var found = vec2u(0u, earlier);
    for (var stride = 1u << firstLeadingBit(plan.slots); stride > 0u; stride >>= 1u) {
        if found.x + stride > plan.slots { continue; }
        let count = word(tree_node(BIRTHS, found.x + stride));
        if count <= found.y { found = vec2u(found.x + stride, found.y - count); }
    }
    return found;
}

fn has_fired(piece: u32) -> bool { return (flags_of(piece) & HAS_FIRED) != 0u; }

fn tally(root: u32) {
    if !has_fired(root) { return; }
    let detail = quad(piece_row(root) + DETAIL);
    add_to_tree(BIRTHS, detail.x, quad(piece_row(root) + ROLE).x);
    if HAS_NEW { add_to_tree(CHANNELS, detail.x, detail.z); }
}

fn has_timers() -> bool { return IS_MAXIMAL && plan.tempo == TEMPO_TIMED; }

// The first items are the births, and the rest are the pieces.
fn commit(item: u32) {
    let is_birth = item < plan.births;
    var root = item - plan.births;
    var earlier = 0u;
    if is_birth {
        let found = find_birth(item);
        root = word(plan.claims + found.x) - TAKEN;
        earlier = found.y;
    } else if !has_fired(root) {
        return;
    }
    var product = NONE;
    for (var piece = root + 1u; piece < quad(piece_row(root) + ROLE).w && product == NONE; piece++) {
        let role = quad(piece_row(piece) + ROLE);
        if (role.z & IS_PRODUCT) == 0u || ((role.z & IS_HEIR) != 0u) == is_birth { continue; }
        if earlier < role.x { product = piece; } else { earlier -= role.x; }
    }
    let slot = select(quad(piece_row(root) + DETAIL).x, plan.slots + item, is_birth);
    if has_timers() && !is_birth {
        let spent = plan.slots + plan.births + add_word(COUNT_SPENT, 1u);
        copy_row(piece_row(root), entity_row(spent));
        set_status(entity_row(spent), SPENT);
        begin_slot(spent, NONE);
    }
    if product == NONE { set_status(entity_row(slot), GONE); } else { write_product(slot, product, root, is_birth); }
}

fn begin_slot(slot: u32, node: u32) {
    set_word(plan.first_offers + slot, NONE);
    if HAS_FATES { set_word(plan.fates + slot, STILL); }
    if HAS_BODIES { set_word(plan.bodies + slot, node); }
    if slot >= plan.slots { set_word(plan.claims + slot, NONE); }
}

fn new_seed(id: vec2u, old: u32) -> u32 {
    return child(key_for(phase_key(plan.phase), FOR_SEED, old + plan.cascade), id).x >> (32u - SEED_BITS);
}

fn write_product(slot: u32, piece: u32, root: u32, is_birth: bool) {
    let row = entity_row(slot);
    let reactant = piece_row(root);
    let detail = quad(reactant + DETAIL);
    let state = state_of(piece_row(piece));
    let kind = kind_of(state);
    copy_row(piece_row(piece), row);
    set_status(row, select(FREE, TIMED, has_timers()));

    let ids = quad(reactant + IDS);
    let id = select(ids.xy, add_to_id(vec2u(plan.next_id_low, plan.next_id_high), slot - plan.slots), is_birth);
    set_quad(row + IDS, vec4u(id, select(ids.zw, ids.xy, is_birth)));
    let time = quad(reactant + TIME);
    set_quad(row + TIME, vec4u(time.xy, select(vec2u(new_seed(id, time.z), plan.generation), vec2u(), has_timers())));
    let is_listed = !is_birth && time.w == plan.generation;
    if !has_timers() && !is_listed && plan.is_everyone == 0u { set_word(plan.entrants + add_word(COUNT_ENTRANTS, 1u), slot); }

    for (var index = 0u; HAS_NEW && index < ARITY; index++) {
        let value = quad(row + ARGUMENTS + index);
        if value.y != FRESH { continue; }
        let first = vec2u(plan.next_channel_low, plan.next_channel_high);
        set_quad(row + ARGUMENTS + index, Value(add_to_id(first, sum_before(CHANNELS, detail.x) + value.x), value.zw));
    }
    // The waits of an heir that comes straight back to its state run on, but for the one that has fired.
    for (var wait = 0u; wait < WAITS; wait++) {
        let runs_on = !is_birth && state == state_of(reactant) && kind.waits + wait != detail.y;
        set_quad(row + DEADLINES + wait, select(vec4u(NONE), quad(reactant + DEADLINES + wait), runs_on));
    }
    if ORIGIN != NONE {
        let founder = quad(reactant + ORIGIN % ROW);
        set_quad(row + ORIGIN % ROW, select(founder, ids, is_birth && founder.y == NONE));
        set_quad(row + ORIGIN % ROW + 1u, quad(reactant + ORIGIN % ROW + 1u));
        add_wraps(row, wraps(centre_of(reactant), way_to(quad(piece_row(piece) + ROLE).y, root), centre_of(row)));
    }
    let node = select(NONE, quad(piece_row(piece) + DETAIL).x, kind.is_solid);
    if HAS_BODIES && kind.is_solid { set_word(plan.room_owners + node, slot); }
    begin_slot(slot, node);
}

// Leaves the claims and the trees as the next generation expects them.
fn tidy(root: u32) {
    if !has_fired(root) { return; }
    let slot = quad(piece_row(root) + DETAIL).x;
    set_word(plan.claims + slot, NONE);
    if HAS_FATES { set_word(plan.fates + slot, STILL); }
    for (var index = slot + 1u; index <= plan.slots; index += lowest_bit(index)) {
        for (var tree = 0u; tree < TREES; tree++) { set_word(tree_node(tree, index), 0u); }
    }
}

// PR.Timed, for the timers that end in this tick.
fn release(slot: u32) {
    let row = entity_row(slot);
    let status = status_of(row);
    let time = quad(row + TIME);
    if status == FREE || status == GONE || time.x > plan.tick { return; }
    set_status(row, select(GONE, FREE, status == TIMED));
    if status == TIMED {
        set_quad(row + TIME, vec4u(time.xy, new_seed(id_of(row), 0u), plan.generation));
        set_word(plan.first_offers + slot, NONE);
        set_word(plan.entrants + add_word(COUNT_ENTRANTS, 1u), slot);
    } else {
        add_word(COUNT_RELEASED, 1u);
    }
}

// Between ticks, gaps are closed by moving one quad of every row at a time, through the nodes of the offers.

fn count_gaps(slot: u32) {
    add_to_tree(BIRTHS, slot, u32(status_of(entity_row(slot)) == GONE));
}

fn find_destinations(slot: u32) {
    let is_gone = status_of(entity_row(slot)) == GONE;
    set_word(plan.first_offers + slot, select(slot - sum_before(BIRTHS, slot), NONE, is_gone));
}

fn lift_quads(slot: u32) {
    set_quad(plan.offer_nodes + slot, quad(entity_row(slot) + plan.moved_quad));
    set_word(tree_node(BIRTHS, slot + 1u), 0u);
}

fn drop_quads(slot: u32) {
    let destination = word(plan.first_offers + slot);
    if destination != NONE { set_quad(entity_row(destination) + plan.moved_quad, quad(plan.offer_nodes + slot)); }
}
