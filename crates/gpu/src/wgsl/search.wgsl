// SR.Delay, SR.Com and τ: the redexes of some entrants, with their clocks.
//
// A clock is a hash of the redex, so it is the same however often it is drawn. If there are too many redexes to list,
// they are listed a window of turns at a time, and no result depends on where the windows end.

// A redex's place in the order of taking them: its end, its duration, and the key of its arrangements.
alias Turn = vec4u;

// A redex is these quads: its turn; its two slots, their branches and its first piece; the number of each reactant's
// pieces and the radius of its footprint; a cursor; and its fault, with whether a product has a rate of `inf`.
const PARTIES = 1u;
const EXTENTS = 2u;
const CURSOR = 3u;
const FINDINGS = 4u;

// A cell of offers is this many radii wide, so that a search meets two along each axis.
const RADII_PER_CELL = 2.01;
const SLOWEST = 1e-30;
const FASTEST = 1e30;

fn redex_row(redex: u32) -> u32 { return plan.redexes + REDEX * redex; }

fn offers() -> Grid {
    return Grid(plan.offer_heads, plan.offer_mask, plan.offer_nodes, plan.offer_owners);
}

// The greatest distance between partners, allowing for rounding.
fn range_of(channel: Value) -> f32 {
    return select(FAR, min(float(channel.w), FAR / SCALE) * SCALE * 1.000001 + GRAIN, is_finite(channel.w));
}

fn cells_of_side(channel: Value, sends: bool) -> Cells {
    return cells_of(RADII_PER_CELL * range_of(channel), (2u * channel.x + u32(sends)) * 0x27d4eb2fu + channel.y);
}

fn can_fire(offer: Prefix) -> bool {
    return offer.is_enabled && !is_zero(offer.amount) && !is_zero(offer.channel.z);
}

fn clear_offers(item: u32) {
    clear(offers(), item);
}

// Enters an entity's offers, unless that has been done. An entrant then lists the redexes that need no partner, and
// joins the queue of the search if it must look for one.
fn bid(item: u32) {
    var slot = on_tour(item);
    if plan.rebuilds == 0u { slot = entrant(item); }
    let row = entity_row(slot);
    if status_of(row) != FREE { return; }
    let kind = kind_of(state_of(row));
    let arguments = arguments_of(row);
    if plan.enters != 0u && (plan.rebuilds != 0u || word(plan.first_offers + slot) == NONE) {
        enter_offers(slot, plan.first_offer + OFFERS * item, kind, arguments);
        start_waits(row, kind, arguments);
        report(fault);
    }
    if !is_newcomer(row) || (plan.staged > 0u && is_taken(slot)) { return; }
    if HAS_TRANSFORMING_MOVES && plan.tempo == TEMPO_MOVING {
        if fate_of(slot) % 4u == TRANSFORMS {
            list(0.0, 0.0, move_key(FOR_PRIORITY, row), vec2u(slot, NONE), chosen_move(row, kind, arguments));
        }
        return;
    }
    list_waits_and_delays(slot, kind, arguments);
    var must_search = false;
    for (var branch = kind.offers; OFFERS > 0u && branch < kind.waits; branch++) {
        must_search = must_search || seeks(prefix_of(branch, arguments));
    }
    if must_search { enqueue(slot); }
}

fn enter_offers(slot: u32, first: u32, kind: Kind, arguments: Arguments) {
    let centre = centre_of(entity_row(slot));
    set_word(plan.first_offers + slot, first);
    for (var branch = kind.offers; branch < kind.waits; branch++) {
        let offer = prefix_of(branch, arguments);
        if can_fire(offer) {
            insert(offers(), cells_of_side(offer.channel, offer.sends), first + branch - kind.offers, centre, slot);
        }
    }
}

fn start_waits(row: u32, kind: Kind, arguments: Arguments) {
    for (var branch = kind.waits; WAITS > 0u && branch < kind.delays; branch++) {
        let deadline = row + DEADLINES + branch - kind.waits;
        if !prefix_of(branch, arguments).is_enabled {
            set_quad(deadline, vec4u(NONE));
        } else if quad(deadline).x == NONE {
            draws = own_key(key_for(run_key(), FOR_WAIT, plan.tick), row, branch);
            let end = since_of(row) + min(float(op_min(op_divide(length_of_wait(branch, arguments), TICK), number_of(FASTEST))), FASTEST);
            // Rounding must not put one just after the tick that it ends on.
            let is_on_tick = round(end) > since_of(row) && abs(end - round(end)) <= 5e-7 * end;
            set_quad(deadline, vec4u(time_after(select(end, round(end), is_on_tick)), 0u, 0u));
        }
    }
}

// Tells a branch of an entity from every other, and from the same one after the entity has reacted.
fn own_key(key: Key, row: u32, branch: u32) -> Key {
    return child(child(key, id_of(row)), vec2u(seed_of(row), branch));
}

fn is_earlier_turn(first: Turn, second: Turn) -> bool {
    return is_before(first.xy, second.xy) || (all(first.xy == second.xy) && is_before(first.zw, second.zw));
}

// Lists a redex if its turn is in the window.
fn list(end: f32, duration: f32, key: Key, slots: vec2u, branches: u32) {
    let turn = Turn(bitcast<u32>(end), bitcast<u32>(duration), key);
    let floor = Turn(plan.floor_end, plan.floor_duration, plan.floor_low, plan.floor_high);
    let ceiling = Turn(plan.ceiling_end, plan.ceiling_duration, plan.ceiling_low, plan.ceiling_high);
    if !is_earlier_turn(floor, turn) || is_earlier_turn(ceiling, turn) { return; }
    let redex = add_word(COUNT_REDEXES, 1u);
    if redex < plan.most_redexes {
        set_quad(redex_row(redex), turn);
        set_quad(redex_row(redex) + PARTIES, vec4u(slots, branches, 0u));
    } else if redex / FLOOD > plan.most_redexes {
        // Enough is known to choose a narrower window.
        work = TIRING;
    }
}

// Gives a redex of some rate its clock, if it takes part in this race. Those of rate `inf` race each at its weight, in
// a time that the model's clock does not see.
fn race(start: f32, rate: Number, weight: Number, key: Key, clock: Key, slots: vec2u, branches: u32) {
    let is_instant = plan.tempo == TEMPO_INSTANT;
    if is_infinite(rate) != is_instant || is_zero(rate) { return; }
    let speed = op_multiply(weight, select(op_multiply(rate, TICK), ONE, is_instant));
    let duration = exponential_of(clock) / max(float(op_min(speed, number_of(FASTEST))), SLOWEST);
    list(start + select(duration, 0.0, is_instant), duration, key, slots, branches);
}

fn clock_of(key: Key) -> Key {
    return key_for(key, FOR_CLOCK, plan.cascade);
}

fn list_waits_and_delays(slot: u32, kind: Kind, arguments: Arguments) {
    let row = entity_row(slot);
    for (var branch = kind.waits; branch < kind.moves; branch++) {
        let prefix = prefix_of(branch, arguments);
        if !prefix.is_enabled { continue; }
        let since = since_of(row);
        let key = own_key(phase_key(plan.phase), row, branch);
        if branch >= kind.delays {
            // The loser of a contest for room has the longer clock, so a fresh draw would speed up a crowd's growth.
            var clock = clock_of(key);
            if IS_MAXIMAL && plan.tempo == TEMPO_TIMED { clock = own_key(key_for(run_key(), FOR_DURATION, 0u), row, branch); }
            race(since, prefix.amount, ONE, key, clock, vec2u(slot, NONE), branch);
        } else if WAITS > 0u && plan.tempo == TEMPO_TIMED {
            let end = max(from_now(quad(row + DEADLINES + branch - kind.waits).xy), since);
            list(end, end - since, key, vec2u(slot, NONE), branch);
        }
    }
}

// Whether an entrant's offer looks for partners in this race. If everyone takes part, senders find all pairs.
fn seeks(offer: Prefix) -> bool {
    let is_in_race = is_infinite(offer.channel.z) == (plan.tempo == TEMPO_INSTANT);
    return can_fire(offer) && is_in_race && (offer.sends || plan.is_everyone == 0u);
}

fn search(position: u32) {
    let slot = queued_at(position);
    let row = entity_row(slot);
    let kind = kind_of(state_of(row));
    let arguments = arguments_of(row);
    let centre = centre_of(row);
    let since = since_of(row);
    // The cursor has the offer in its upper half.
    var cursor = cursor_of(slot);
    for (var branch = kind.offers + (cursor.x >> 16u); branch < kind.waits; branch++) {
        let offer = prefix_of(branch, arguments);
        if !seeks(offer) { continue; }
        let cells = cells_of_side(offer.channel, !offer.sends);
        var walk = begin_walk(offers(), cells, centre, range_of(offer.channel), cursor & vec2u(0xffffu, NONE));
        cursor = START;
        let key = own_key(phase_key(plan.phase), row, branch);
        var node = next_node(&walk);
        for (; node < TIRED; node = next_node(&walk)) { meet_partner(slot, branch, offer, since, key, node); }
        if node == TIRED {
            postpone(slot, walk.bookmark + vec2u((branch - kind.offers) << 16u, 0u));
            break;
        }
    }
}

// Of two newcomers, the sender lists their redex.
fn meet_partner(slot: u32, branch: u32, offer: Prefix, since: f32, key: Key, node: u32) {
    let partner = word(plan.offer_owners + node);
    let first = word(plan.first_offers + partner);
    let row = entity_row(partner);
    if partner == slot || node < first || (!offer.sends && is_newcomer(row)) { return; }
    let other_branch = kind_of(state_of(row)).offers + node - first;
    let other = prefix_of(other_branch, arguments_of(row));
    if other.sends == offer.sends || any(other.channel.xy != offer.channel.xy) { return; }
    let pair = own_key(key, row, other_branch);
    let weight = op_multiply(offer.amount, other.amount);
    race(max(since, since_of(row)), offer.channel.z, weight, pair, clock_of(pair), vec2u(slot, partner), branch | (other_branch << 16u));
}
