// PR.Stoc: redexes are taken in the order of their turns, if their reactants are unclaimed and their products have room.
//
// A redex depends only on the earlier ones that share a reactant with it, and on its *rivals*: the earlier ones whose
// footprints meet its own. In each round, those that wait for none of these are decided.

// What has become of a redex.
const UNDECIDED = 0u;
const FITS = 1u;
const STUCK = 2u;
const DECIDED = 3u;

// An entity's claim is the earliest redex that wants it. Once one has fired it is the entity's root, with this added.
const TAKEN = 0x80000000u;

// How many arrangements are tried before a redex is stuck.
const ARRANGEMENTS = 16u;

fn is_taken(slot: u32) -> bool {
    let claim = word(plan.claims + slot);
    return claim >= TAKEN && claim != NONE;
}

fn precedes(first: u32, second: u32) -> bool {
    return is_earlier_turn(quad(redex_row(first)), quad(redex_row(second)));
}

// Whether a redex's products must join a cascade of rate `inf` before any later redex is taken.
fn is_igniter(redex: u32) -> bool {
    return MAY_IGNITE && plan.tempo == TEMPO_INSTANT && quad(redex_row(redex) + FINDINGS).w >= 2u;
}

// Whether a redex may yet fire. That changes only in a dispatch in which it is not asked.
fn is_alive(redex: u32) -> bool {
    if redex >= plan.listed || word(plan.outcomes + redex) != UNDECIDED { return false; }
    let slots = quad(redex_row(redex) + PARTIES).xy;
    let is_too_late = MAY_IGNITE && plan.igniter != NONE && precedes(plan.igniter, redex);
    return !is_too_late && !is_taken(slots.x) && (slots.y == NONE || !is_taken(slots.y));
}

// Makes a redex the holder of a word, unless an earlier one is. A holder may be left over from another list.
fn contend(address: u32, redex: u32, slot: u32) {
    loop {
        let holder = word(address);
        if is_alive(holder) && !precedes(redex, holder) {
            let is_rightful = select(any(quad(redex_row(holder) + PARTIES).xy == vec2u(slot)), is_igniter(holder), slot == NONE);
            if is_rightful { break; }
        }
        if replace_word(address, holder, redex) { break; }
    }
}

fn claim(redex: u32) {
    if !is_alive(redex) {
        set_word(plan.outcomes + redex, DECIDED);
        return;
    }
    let slots = quad(redex_row(redex) + PARTIES).xy;
    for (var party = 0u; party < 3u; party++) {
        let slot = select(select(NONE, slots.y, party == 1u), slots.x, party == 0u);
        if slot != NONE || (party == 2u && is_igniter(redex)) {
            contend(select(plan.claims + slot, COUNT_FIRST_IGNITER, slot == NONE), redex, slot);
        }
    }
}

// Finds the redexes that wait for no other. With no bodies it decides them too.
fn lead(redex: u32) {
    if word(plan.outcomes + redex) != UNDECIDED { return; }
    let slots = quad(redex_row(redex) + PARTIES).xy;
    var leads = word(plan.claims + slots.x) == redex && (slots.y == NONE || word(plan.claims + slots.y) == redex);
    let igniter = word(COUNT_FIRST_IGNITER);
    leads = leads && !(MAY_IGNITE && igniter != NONE && precedes(igniter, redex));
    if !leads || (HAS_BODIES && has_rival(redex)) {
        raise(COUNT_UNDECIDED);
    } else if HAS_BODIES {
        set_word(plan.leaders + add_word(COUNT_LEADERS, 1u), redex);
    } else {
        fit_redex(redex);
        fire_redex(redex);
    }
}

fn footprints() -> Grid {
    return Grid(plan.footprint_heads, plan.footprint_mask, plan.footprint_nodes, plan.footprint_owners);
}

fn footprint_cells() -> Cells {
    return cells_of(4.0 * bitcast<f32>(plan.widest_footprint), 0u);
}

fn radii_of(redex: u32) -> vec2f { return bitcast<vec2f>(quad(redex_row(redex) + EXTENTS).zw); }
fn of_party(pair: vec2u, party: u32) -> u32 { return select(pair.x, pair.y, party == 1u); }
fn radius_of(redex: u32, party: u32) -> f32 { return select(radii_of(redex).x, radii_of(redex).y, party == 1u); }
fn centre_of_party(redex: u32, party: u32) -> Place {
    return centre_of(entity_row(of_party(quad(redex_row(redex) + PARTIES).xy, party)));
}

fn clear_footprints(item: u32) {
    clear(footprints(), item);
}

fn enter_footprint(node: u32) {
    if radius_of(node / 2u, node % 2u) > 0.0 {
        insert(footprints(), footprint_cells(), node, centre_of_party(node / 2u, node % 2u), node);
    }
}

// Its cursor waits at the rival, and has the party in its second word.
fn has_rival(redex: u32) -> bool {
    var cursor = quad(redex_row(redex) + CURSOR);
    for (; cursor.y < 2u; cursor = vec4u(cursor.x, cursor.y + 1u, START)) {
        let radius = radius_of(redex, cursor.y);
        if radius == 0.0 { continue; }
        let centre = centre_of_party(redex, cursor.y);
        var walk = begin_walk(footprints(), footprint_cells(), centre, radius + bitcast<f32>(plan.widest_footprint), cursor.zw);
        var node = next_node(&walk);
        for (; node < TIRED; node = next_node(&walk)) {
            let apart = length(separation(centre, quad(plan.footprint_nodes + node).xyz));
            if apart <= radius + radius_of(node / 2u, node % 2u) && precedes(node / 2u, redex) && is_alive(node / 2u) { break; }
        }
        if node != DONE {
            set_quad(redex_row(redex) + CURSOR, vec4u(cursor.xy, walk.bookmark));
            return true;
        }
    }
    set_quad(redex_row(redex) + CURSOR, cursor);
    return false;
}

// Lays out all products of a redex. Gives the root of the first that has one outside its space, or NONE.
fn lay_out_redex(redex: u32, attempt: u32) -> u32 {
    let first = quad(redex_row(redex) + PARTIES).w;
    let counts = quad(redex_row(redex) + EXTENTS).xy;
    draw_from(key_for(quad(redex_row(redex)).zw, FOR_ARRANGEMENT, attempt));
    for (var root = first; root < first + counts.x + counts.y; root += of_party(counts, u32(root > first))) {
        if !lay_out(root, attempt == 0u) { return root; }
    }
    return NONE;
}

// Whether a piece covers just what an entity does.
fn holds_room_of(slot: u32, piece: u32) -> bool {
    let own = body_of(entity_row(slot));
    let other = body_of(piece_row(piece));
    let is_turned = any(own.orientation != other.orientation) && !is_sphere(own.shape);
    return all(own.centre == other.centre) && all(own.shape == other.shape) && !is_turned;
}

fn is_solid_product(piece: u32) -> bool {
    return is_product(piece) && kind_of(state_of(piece_row(piece))).is_solid;
}

// The party whose product a piece is.
fn party_of(redex: u32, piece: u32) -> u32 {
    return u32(piece >= quad(redex_row(redex) + PARTIES).w + quad(redex_row(redex) + EXTENTS).x);
}

// Finds a ball around each reactant that holds all the room that it may give up, or take in any arrangement.
fn outline(redex: u32) {
    let address = redex_row(redex);
    let parties = quad(address + PARTIES);
    let counts = quad(address + EXTENTS).xy;
    var radii = radii_of(redex);
    var attempt = select(quad(address + CURSOR).x, ARRANGEMENTS, quad(address + FINDINGS).x != 0u);
    while attempt < ARRANGEMENTS && work < TIRING {
        let outside = lay_out_redex(redex, attempt);
        attempt = select(attempt + 1u, ARRANGEMENTS, drawn == 0u);
        var keeps_room = vec2<bool>();
        for (var piece = parties.w; piece < parties.w + counts.x + counts.y && outside == NONE; piece++) {
            if !is_solid_product(piece) { continue; }
            let party = party_of(redex, piece);
            let is_own = vec2u(0u, 1u) == vec2u(party);
            let body = body_of(piece_row(piece));
            if holds_room_of(of_party(parties.xy, party), piece) {
                keeps_room |= is_own;
            } else {
                let reach = length(separation(centre_of_party(redex, party), body.centre)) + reach_of(body.shape);
                radii = max(radii, select(vec2f(), vec2f(1.001 * reach), is_own));
            }
        }
        let reaches = vec2f(reach_of(shape_of(entity_row(parties.x))), reach_of(shape_of(entity_row(select(parties.y, parties.x, parties.y == NONE)))));
        radii = max(radii, select(1.001 * reaches, vec2f(), keeps_room | (counts == vec2u())));
    }
    set_quad(address + EXTENTS, vec4u(counts, bitcast<vec2u>(radii)));
    set_quad(address + CURSOR, vec4u(attempt, 0u, START));
    if attempt < ARRANGEMENTS { raise(COUNT_UNDECIDED); }
    let widest = bitcast<u32>(max(radii.x, radii.y));
    if widest > word(COUNT_WIDEST_FOOTPRINT) { max_word(COUNT_WIDEST_FOOTPRINT, widest); }
}

fn fit(item: u32) {
    fit_redex(word(plan.leaders + item));
}

// Leaves the pieces in the first arrangement that has room. Its cursor is the arrangement, the piece, and a walk's.
fn fit_redex(redex: u32) {
    let address = redex_row(redex);
    let parties = quad(address + PARTIES);
    let counts = quad(address + EXTENTS).xy;
    let end = parties.w + counts.x + counts.y;
    var cursor = vec4u(0u, parties.w, START);
    if HAS_BODIES && quad(address + CURSOR).x > ARRANGEMENTS { cursor = quad(address + CURSOR) - vec4u(ARRANGEMENTS + 1u, 2u, 0u, 0u); }
    var outcome = select(UNDECIDED, FITS, quad(address + FINDINGS).x != 0u);
    var blamed = parties.w;
    while outcome == UNDECIDED && (!HAS_BODIES || work < TIRING) {
        // An arrangement that is gone on with gets all of this dispatch's work.
        let outside = lay_out_redex(redex, cursor.x);
        let laying = work;
        work = 0u;
        var node = select(0u, DONE, outside == NONE);
        while HAS_BODIES && cursor.y < end && node == DONE {
            node = obstacle_to(redex, cursor.y, &cursor);
            if node == DONE { cursor = vec4u(cursor.x, cursor.y + 1u, START); }
        }
        work += laying;
        if node == DONE || fault.x != 0u {
            outcome = FITS;
        } else if node != TIRED {
            blamed = select(parties.w + counts.x * party_of(redex, cursor.y), outside, outside != NONE);
            cursor = vec4u(cursor.x + 1u, parties.w, START);
            if cursor.x == ARRANGEMENTS || drawn == 0u { outcome = STUCK; }
        }
    }
    if fault.x != 0u { set_quad(address + FINDINGS, vec4u(fault, 0u)); }
    if outcome == STUCK && plan.retries == 0u { count_hindrance(state_of(piece_row(blamed)), HINDRANCE_STUCK); }
    set_quad(address + CURSOR, cursor + vec4u(ARRANGEMENTS + 1u, 2u, 0u, 0u));
    set_word(plan.outcomes + redex, outcome);
}

// DONE if a piece has room, TIRED if that is not yet known, and otherwise something else.
fn obstacle_to(redex: u32, piece: u32, cursor: ptr<function, vec4u>) -> u32 {
    if !is_solid_product(piece) { return DONE; }
    let parties = quad(redex_row(redex) + PARTIES);
    let own = body_of(piece_row(piece));
    for (var other = parties.w; other < piece; other++) {
        work++;
        if is_solid_product(other) && overlap(own, body_of(piece_row(other))) { return 0u; }
    }
    if holds_room_of(of_party(parties.xy, party_of(redex, piece)), piece) { return DONE; }
    // It must get somewhere in each dispatch, however many siblings it has.
    work = min(work, TIRING - 64u * u32(all(cursor.zw == START)));
    var walk = walk_room(own, cursor.zw);
    var node = next_node(&walk);
    for (; node < TIRED; node = next_node(&walk)) {
        let owner = word(plan.room_owners + node);
        let is_staged = owner >= STAGED;
        if !is_staged && (any(parties.xy == vec2u(owner)) || word(plan.bodies + owner) != node) { continue; }
        if overlap(own, body_of(select(entity_row(owner), piece_row(owner - STAGED), is_staged))) { break; }
    }
    *cursor = vec4u(cursor.xy, walk.bookmark);
    return node;
}

fn fire(item: u32) {
    fire_redex(word(plan.leaders + item));
}

// Gives a redex that fits its reactants, and its products their room.
fn fire_redex(redex: u32) {
    let address = redex_row(redex);
    let outcome = word(plan.outcomes + redex);
    if outcome == UNDECIDED {
        raise(COUNT_UNDECIDED);
        return;
    }
    set_word(plan.outcomes + redex, DECIDED);
    let is_reaction = plan.tempo != TEMPO_MOVING;
    if outcome == STUCK {
        raise(COUNT_STUCK);
        if is_reaction && plan.retries == 0u { count_one(STATISTIC_STUCK, redex); }
        return;
    }
    let findings = quad(address + FINDINGS);
    report(findings.xyz);
    if findings.x != 0u { return; }
    count_one(select(STATISTIC_ARRIVED, STATISTIC_REACTIONS, is_reaction), redex);
    if findings.w != 0u { raise(COUNT_INSTANTS_MADE); }
    if is_igniter(redex) { set_word(COUNT_IGNITER, redex); }
    let first = quad(address + PARTIES).w;
    let counts = quad(address + EXTENTS).xy;
    for (var root = first; root < first + counts.x + counts.y; root += of_party(counts, u32(root > first))) { take(root); }
}

fn take(root: u32) {
    let detail = quad(piece_row(root) + DETAIL);
    let slot = detail.x;
    set_word(plan.claims + slot, TAKEN + root);
    set_word(plan.first_offers + slot, NONE);
    set_flag(root, HAS_FIRED, true);
    var births = detail.w;
    var keeps_room = !kind_of(state_of(piece_row(root))).is_solid;
    var takes_room = false;
    for (var piece = root + 1u; piece < quad(piece_row(root) + ROLE).w; piece++) {
        births -= u32((flags_of(piece) & IS_HEIR) != 0u);
        if !HAS_BODIES || !is_solid_product(piece) { continue; }
        let is_same_room = holds_room_of(slot, piece);
        keeps_room = keeps_room || is_same_room;
        takes_room = takes_room || !is_same_room;
        let node = add_word(COUNT_ROOM, 1u);
        insert(room(), room_cells(), node, centre_of(piece_row(piece)), STAGED + piece);
        set_quad(piece_row(piece) + DETAIL, vec4u(node));
    }
    if HAS_BODIES { set_word(plan.bodies + slot, NONE); }
    if !keeps_room { raise(COUNT_FREED); }
    if takes_room { count_hindrance(state_of(piece_row(root)), HINDRANCE_PLACED); }
    set_quad(piece_row(root) + ROLE, vec4u(births, quad(piece_row(root) + ROLE).yzw));
    add_word(COUNT_TAKEN, 1u);
    if births == detail.w { add_word(COUNT_HEIRLESS, 1u); }
    if births > 0u && add_word(COUNT_BIRTHS, births) + births > MOST_SLOTS { raise(COUNT_OVERFLOWED); }
    if HAS_NEW { add_word(COUNT_CHANNELS, detail.z); }
}
