// NR.Move and PR.Move. Points move at once. Bodies move as if one by one in the order of their priorities: a mover's
// fate follows from those of the earlier ones in its way, so a few rounds decide all.

// An entity's fate is one of these, plus four times the pass in which it came about.
const STILL = 0u;
// It has a proposal that has had no room so far.
const REFUSED = 1u;
const MOVED = 2u;
// Its move is a redex.
const TRANSFORMS = 3u;

struct Proposal {
    // False if a wall refuses it.
    fits: bool,
    body: Body,
    way: vec3f,
    // Whether walls should have reflected it.
    is_reflectable: bool,
}

fn move_key(purpose: u32, row: u32) -> Key {
    return child(key_for(phase_key(plan.move_phase), purpose, 0u), id_of(row));
}

fn is_before(first: vec2u, second: vec2u) -> bool {
    return first.x < second.x || (first.x == second.x && first.y < second.y);
}

// Of the enabled `mov` branches, one is picked uniformly. NONE if there is none.
fn chosen_move(row: u32, kind: Kind, arguments: Arguments) -> u32 {
    var chosen = NONE;
    var enabled = 0u;
    for (var branch = kind.moves; branch < kind.end; branch++) {
        if !prefix_of(branch, arguments).is_enabled { continue; }
        enabled++;
        if !HAS_CHOICE_OF_MOVES || child(move_key(FOR_MOVE_BRANCH, row), vec2u(branch, 0u)).x % enabled == 0u { chosen = branch; }
    }
    return chosen;
}

// Where an entity would go, given only its walls.
fn proposal_of(row: u32) -> Proposal {
    let state = state_of(row);
    let space = space_of(kind_of(state).space);
    let start = body_of(row);
    let stride = stride_of(state, arguments_of(row));
    let freedom = freedom_of(state, start.shape);
    draw_from(move_key(FOR_DIRECTION, row));
    let size = stride.length * select(1.0, sqrt(f32(dimensions_of(freedom))), stride.diffuses);
    let jump = size * draw_direction(freedom);
    let drift = stride.drift * vec3f(freedom);
    let reflects = REFLECTS && (stride.diffuses || any(stride.drift != vec3f()));
    var orientation = start.orientation;
    // A coin orders the turn and the translation, so that a move and its reverse are equally likely.
    var turns_first = true;
    if !is_sphere(start.shape) && stride.turn != 0.0 {
        turns_first = draw_share() < 0.5;
        orientation = turned(freedom, start.shape, orientation, stride.turn);
    }
    if !reflects {
        let end = Body(shifted(start.centre, jump), start.shape, orientation);
        return Proposal(contains(space, end), end, jump, false);
    }
    let straight = Body(shifted(start.centre, jump + drift), start.shape, orientation);
    if !is_carved(space) && is_sphere(start.shape) && contains_in_box(space, straight) && !stride.diffuses {
        return Proposal(true, straight, jump + drift, true);
    }
    // Each of the four parts of the move is left out if it does not fit, but for the reflected one, which refuses all.
    var proposal = Proposal(true, start, vec3f(), true);
    for (var part = u32(!turns_first); part < 4u - u32(turns_first) && proposal.fits; part++) {
        var tried = proposal;
        if part == 1u {
            let path = reflected(space, proposal.body, drift + select(vec3f(), jump, stride.diffuses));
            tried = Proposal(path.ends, Body(path.end, start.shape, proposal.body.orientation), path.way, true);
        } else if part == 2u && !stride.diffuses {
            tried.body.centre = shifted(tried.body.centre, jump);
            tried.way += jump;
        } else if part != 2u && any(orientation != start.orientation) {
            tried.body.orientation = orientation;
        } else {
            continue;
        }
        if tried.fits && contains(space, tried.body) { proposal = tried; } else { proposal.fits = part != 1u; }
    }
    return proposal;
}

fn contains_in_box(space: Space, body: Body) -> bool {
    return all(within_walls(space, body) == body.centre);
}

fn propose(item: u32) {
    // Only those that contest room gain by the tour.
    var slot = item;
    if MOVES_BODIES || plan.is_everyone == 0u { slot = entrant(item); }
    let row = entity_row(slot);
    let state = state_of(row);
    let kind = kind_of(state);
    let arguments = arguments_of(row);
    if MOVES_BODIES { set_word(plan.room_owners + plan.first_proposal + item, slot); }
    let branch = chosen_move(row, kind, arguments);
    if status_of(row) != FREE || branch == NONE { return; }
    let proposal = proposal_of(row);
    if IS_CARVED && proposal.is_reflectable {
        count_hindrance(state, HINDRANCE_REFLECTABLE);
        if !proposal.fits { count_hindrance(state, HINDRANCE_UNREFLECTED); }
    }
    count_one(STATISTIC_TRIED, item);
    if !proposal.fits {
        count_one(STATISTIC_WALLED, item);
    } else if HAS_TRANSFORMING_MOVES && prefix_of(branch, arguments).transforms {
        set_word(plan.fates + slot, 4u * plan.first_pass + TRANSFORMS);
        raise(COUNT_TRANSFORMING);
        count_one(STATISTIC_CONTENDED, item);
    } else if MOVES_BODIES && kind.is_solid {
        let node = plan.first_proposal + item;
        insert(room(), room_cells(), node, proposal.body.centre, slot);
        if IS_ORIENTED { set_quad(plan.orientations + item, bitcast<vec4u>(proposal.body.orientation)); }
        set_word(plan.fates + slot, 4u * plan.first_pass + REFUSED);
        count_one(STATISTIC_CONTENDED, item);
    } else {
        add_wraps(row, wraps(centre_of(row), proposal.way, proposal.body.centre));
        set_pose(row, proposal.body);
    }
}

// What has become of an entity in this move phase.
fn fate_of(slot: u32) -> u32 {
    let fate = word(plan.fates + slot);
    return select(STILL, fate, fate / 4u >= plan.first_pass);
}

fn proposed_body(item: u32, row: u32) -> Body {
    var body = Body(quad(plan.room_nodes + plan.first_proposal + item).xyz, shape_of(row), UPRIGHT);
    if IS_ORIENTED { body.orientation = bitcast<vec4f>(quad(plan.orientations + item)); }
    return body;
}

// Decides a mover's attempt of this pass, unless it must wait for an earlier mover's.
fn contest(queued: u32) {
    let item = next_item(queued);
    let slot = word(plan.room_owners + plan.first_proposal + item);
    if fate_of(slot) % 4u != REFUSED { return; }
    let own = proposed_body(item, entity_row(slot));
    let priorities = key_for(phase_key(plan.move_phase), FOR_PRIORITY, 0u);
    let priority = child(priorities, id_of(entity_row(slot)));
    var walk = walk_room(own, cursor_of(item));
    var waits_at = vec2u(NONE);
    var node = next_node(&walk);
    for (; node < TIRED; node = next_node(&walk)) {
        let other = word(plan.room_owners + node);
        if other == slot { continue; }
        let row = entity_row(other);
        let is_body = word(plan.bodies + other) == node;
        if !is_body && node - plan.first_proposal >= plan.movers { continue; }
        var body = Body(quad(plan.room_nodes + node).xyz, shape_of(row), orientation_of(row));
        if IS_ORIENTED && !is_body { body = proposed_body(node - plan.first_proposal, row); }
        if !overlap(own, body) { continue; }
        let is_earlier = is_before(child(priorities, id_of(row)), priority);
        // With one attempt each, a later mover is still where it was.
        var fate = STILL;
        if is_earlier || IS_MAXIMAL { fate = fate_of(other); }
        let is_decided = fate / 4u == plan.this_pass;
        if fate % 4u == REFUSED && is_earlier && !is_decided {
            if waits_at.x == NONE { waits_at = walk.bookmark; }
        } else if is_body != (fate % 4u == MOVED && (is_earlier || !is_decided)) {
            break;
        }
    }
    if node < TIRED {
        set_word(plan.fates + slot, 4u * plan.this_pass + REFUSED);
    } else if node == TIRED || waits_at.x != NONE {
        postpone(item, select(waits_at, walk.bookmark, waits_at.x == NONE));
    } else {
        set_word(plan.fates + slot, 4u * plan.this_pass + MOVED);
        raise(COUNT_MOVED);
    }
}

// Takes those that have won to their proposals.
fn arrive(item: u32) {
    let slot = word(plan.room_owners + plan.first_proposal + item);
    if fate_of(slot) % 4u != MOVED { return; }
    let row = entity_row(slot);
    let body = proposed_body(item, row);
    if ORIGIN != NONE && any(PERIODIC) { add_wraps(row, wraps(centre_of(row), proposal_of(row).way, body.centre)); }
    set_pose(row, body);
    set_word(plan.bodies + slot, plan.first_proposal + item);
    set_word(plan.fates + slot, STILL);
    count_one(STATISTIC_ARRIVED, item);
}
