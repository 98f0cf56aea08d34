// Takes a tick from stage to stage. It runs alone, before each stage of the lap, and gives that stage's kernels their
// sizes: none, unless it is the stage that comes next. So the host can submit laps without knowing what they will do.

// A cell of the room is this many times as wide as the widest body's reach.
const REACHES_PER_CELL = 4.01;

@compute @workgroup_size(1)
fn control() {
    if plan.is_running != 0u {
        plan.is_running = 0u;
        end_stage();
        if word(COUNT_FAULTS) != 0u { plan.halt = HALT_FAULT; }
    }
    if plan.halt == HALT_NONE && plan.stage == STAGE_BETWEEN { begin_tick(); }
    var items = vec3u();
    if plan.is_closing == 0u && plan.halt == HALT_NONE && plan.stage == stage_at(plan.position) && has_room() {
        items = begin_stage();
        plan.is_running = 1u;
    }
    for (var kernel = 0u; kernel < 3u; kernel++) {
        let groups = (items[kernel] + GROUP - 1u) / GROUP;
        plan.sizes[kernel] = vec4u(min(groups, GROUPS_ACROSS), max((groups + GROUPS_ACROSS - 1u) / GROUPS_ACROSS, 1u), 1u, items[kernel]);
    }
    plan.position = (plan.position + 1u) % LAP;
    plan.stages_used += u32(plan.halt == HALT_NONE);
}

// Reads a counter, and sets it to 0.
fn drain(address: u32) -> u32 {
    return exchange_word(address, 0u);
}

fn entrant_count() -> u32 {
    return select(word(COUNT_ENTRANTS), plan.slots, plan.is_everyone != 0u);
}

fn begin_tick() {
    plan.is_everyone = 1u;
    plan.are_offers_entered = 0u;
    plan.is_room_entered = 0u;
    plan.generation++;
    plan.phase = 0u;
    plan.timeless = 0u;
    if plan.has_changed != 0u {
        // After an event, redexes of rate `inf` fire before the next tick.
        plan.phase = 0x80000000u;
        begin_instants();
    } else if plan.tick < plan.last_tick {
        begin_moves();
    } else {
        plan.halt = HALT_DONE;
    }
}

fn end_tick() {
    plan.tick++;
    plan.stage = STAGE_BETWEEN;
}

fn begin_moves() {
    plan.phase++;
    plan.move_phase = plan.phase;
    if !HAS_MOVES {
        begin_instants();
        return;
    }
    plan.movers = entrant_count();
    plan.turn = 0u;
    // A coin decides whether the moves that transform their entities act before the others, or after.
    plan.transforms = key_for(phase_key(plan.phase), FOR_PRIORITY, 1u).x & 1u;
    go_by_room(STAGE_MOVE, MOVES_BODIES || HAS_TRANSFORMING_MOVES);
}

// Goes to a stage, but first makes the grid of bodies if that needs it and it is missing or worn.
fn go_by_room(stage: u32, is_needed: bool) {
    let is_worn = word(COUNT_ROOM) > 2u * plan.slots + GROUP
        || REACHES_PER_CELL * bitcast<f32>(word(COUNT_WIDEST)) > 1.5 * bitcast<f32>(plan.room_width);
    plan.after_room = stage;
    plan.stage = select(stage, STAGE_ROOM, HAS_BODIES && is_needed && (plan.is_room_entered == 0u || is_worn));
}

// Under `parallel`, the two kinds of move take turns until neither gets anywhere.
fn begin_turn() {
    plan.has_progressed = 0u;
    if HAS_TRANSFORMING_MOVES && plan.transforms != 0u && word(COUNT_TRANSFORMING) != 0u {
        begin_race(TEMPO_MOVING);
    } else if MOVES_BODIES && (!HAS_TRANSFORMING_MOVES || plan.transforms == 0u) {
        begin_pass();
    } else {
        plan.stage = STAGE_TURNED;
    }
}

fn end_turn() {
    let goes_on = HAS_TRANSFORMING_MOVES && (plan.turn == 0u || (IS_MAXIMAL && plan.has_progressed != 0u));
    plan.turn++;
    plan.transforms ^= 1u;
    if goes_on { begin_turn(); } else { begin_instants(); }
}

fn begin_pass() {
    plan.this_pass++;
    plan.resumes = 0u;
    plan.stage = STAGE_CONTEST;
}

fn begin_instants() {
    plan.phase++;
    plan.cascade = 0u;
    if MAY_HAVE_INSTANTS && plan.has_instants != 0u { begin_race(TEMPO_INSTANT); } else { end_instants(); }
}

fn end_instants() {
    plan.phase++;
    plan.cascade = 0u;
    if plan.has_changed != 0u {
        plan.has_changed = 0u;
        plan.stage = STAGE_BETWEEN;
    } else if HAS_REACTIONS {
        begin_race(TEMPO_TIMED);
    } else {
        end_tick();
    }
}

fn begin_race(tempo: u32) {
    plan.tempo = tempo;
    plan.retries = 0u;
    plan.staged = 0u;
    plan.igniter = NONE;
    set_word(COUNT_IGNITER, NONE);
    set_word(COUNT_PIECES, 0u);
    begin_window(Turn());
}

fn begin_window(floor: Turn) {
    plan.floor_end = floor.x;
    plan.floor_duration = floor.y;
    plan.floor_low = floor.z;
    plan.floor_high = floor.w;
    // Under `race`, clocks that end after the tick are dropped.
    set_ceiling(Turn(select(ONE, NONE, IS_MAXIMAL), NONE, NONE, NONE));
    plan.is_narrowed = 0u;
    plan.stage = STAGE_BID;
}

fn set_ceiling(ceiling: Turn) {
    plan.ceiling_end = ceiling.x;
    plan.ceiling_duration = ceiling.y;
    plan.ceiling_low = ceiling.z;
    plan.ceiling_high = ceiling.w;
}

// Ends the window at the earliest of a few listed redexes, so that about half a list of them will be in it.
fn narrow(found: u32) {
    let samples = min(2u * (found / plan.most_redexes) + 1u, min(plan.most_redexes, 1024u));
    var ceiling = Turn(NONE);
    for (var index = 0u; index < samples; index++) {
        let turn = quad(plan.redexes + REDEX * (index * (plan.most_redexes / samples)));
        if is_earlier_turn(turn, ceiling) { ceiling = turn; }
    }
    set_ceiling(ceiling);
    plan.is_narrowed = 1u;
    plan.narrowings++;
    plan.stage = STAGE_BID;
}

fn end_window() {
    if plan.is_narrowed != 0u && plan.igniter == NONE {
        begin_window(Turn(plan.ceiling_end, plan.ceiling_duration, plan.ceiling_low, plan.ceiling_high));
        return;
    }
    // A maximal race tries its stuck redexes again, with the same clocks, for as long as room is freed.
    let may_be_helped = drain(COUNT_STUCK) * drain(COUNT_FREED) != 0u;
    if IS_MAXIMAL && plan.tempo != TEMPO_INSTANT && may_be_helped {
        plan.retries++;
        begin_window(Turn());
    } else {
        plan.stage = select(STAGE_RACED, STAGE_COMMIT, word(COUNT_TAKEN) > 0u);
    }
}

fn end_race(has_fired: bool) {
    let has_made_instants = drain(COUNT_INSTANTS_MADE) != 0u;
    plan.has_instants |= u32(has_made_instants);
    plan.timeless++;
    if plan.timeless > MOST_GENERATIONS + 4u * plan.first_slots {
        plan.halt = HALT_CASCADE;
    } else if plan.tempo == TEMPO_MOVING {
        plan.has_progressed = u32(has_fired);
        plan.stage = STAGE_TURNED;
    } else if plan.tempo == TEMPO_INSTANT {
        plan.cascade++;
        if has_made_instants { begin_race(TEMPO_INSTANT); } else { end_instants(); }
    } else if IS_MAXIMAL {
        plan.stage = STAGE_RELEASE;
    } else if has_fired && word(COUNT_ENTRANTS) > 0u {
        begin_instants();
    } else {
        end_tick();
    }
}

// Those that become free from now on are the next entrants.
fn begin_generation() {
    plan.generation++;
    plan.is_everyone = 0u;
    set_word(COUNT_ENTRANTS, 0u);
}

// Halts unless the tables hold all that the next stage may add.
fn has_room() -> bool {
    var slots = 0u;
    var nodes = 0u;
    switch plan.stage {
        case STAGE_MOVE: { nodes = select(0u, word(COUNT_ROOM) + plan.movers, MOVES_BODIES); }
        case STAGE_OUTLINE: { nodes = word(COUNT_ROOM) + word(COUNT_PIECES) - plan.staged; }
        case STAGE_COMMIT: {
            let spent = select(0u, word(COUNT_TAKEN), IS_MAXIMAL && plan.tempo == TEMPO_TIMED);
            slots = plan.slots + word(COUNT_BIRTHS) + spent;
            let population = plan.population + word(COUNT_BIRTHS) - word(COUNT_HEIRLESS);
            if word(COUNT_OVERFLOWED) != 0u || population > plan.most_entities { plan.halt = HALT_ENTITIES; }
        }
        default: {}
    }
    if plan.halt == HALT_NONE && (slots > plan.most_slots || nodes > plan.most_room_nodes) {
        plan.wanted_slots = slots;
        plan.wanted_room_nodes = nodes;
        plan.halt = HALT_FULL;
    }
    return plan.halt == HALT_NONE;
}

// The size of a table of cells for so many nodes, less one.
fn mask_for(nodes: u32, most: u32) -> u32 {
    return min(2u << firstLeadingBit(max(nodes, GROUP * CLEARED) - 1u), most) - 1u;
}

// Gives the number of items of each of the stage's kernels.
fn begin_stage() -> vec3u {
    switch plan.stage {
        case STAGE_ROOM: {
            plan.room_mask = mask_for(2u * plan.slots, plan.most_room_heads);
            plan.widest = word(COUNT_WIDEST);
            plan.room_width = bitcast<u32>(REACHES_PER_CELL * bitcast<f32>(plan.widest));
            plan.is_room_entered = 1u;
            plan.this_pass = 0u;
            set_word(COUNT_ROOM, plan.slots);
            return vec3u((plan.room_mask + 1u) / CLEARED, plan.slots, 0u);
        }
        case STAGE_MOVE: {
            plan.this_pass++;
            plan.first_pass = plan.this_pass;
            plan.first_proposal = add_word(COUNT_ROOM, select(0u, plan.movers, MOVES_BODIES));
            set_word(COUNT_TRANSFORMING, 0u);
            return vec3u(plan.movers, 0u, 0u);
        }
        case STAGE_CONTEST: { return vec3u(select(plan.movers, plan.queued, plan.resumes != 0u), 0u, 0u); }
        case STAGE_ARRIVE: { return vec3u(plan.movers, 0u, 0u); }
        case STAGE_BID: { return begin_bids(); }
        case STAGE_SEARCH: { return vec3u(plan.queued, 0u, 0u); }
        case STAGE_UNFOLD: { return vec3u(plan.listed, 0u, 0u); }
        case STAGE_OUTLINE: {
            plan.footprint_mask = mask_for(2u * plan.listed, plan.most_footprint_heads);
            return vec3u((plan.footprint_mask + 1u) / CLEARED, plan.listed, 0u);
        }
        case STAGE_FOOTPRINTS: { return vec3u(2u * plan.listed, 0u, 0u); }
        case STAGE_CLAIM: {
            set_word(COUNT_FIRST_IGNITER, NONE);
            return vec3u(plan.listed, plan.listed, 0u);
        }
        case STAGE_FIT: { return vec3u(vec2u(drain(COUNT_LEADERS)), 0u); }
        case STAGE_COMMIT: {
            plan.births = drain(COUNT_BIRTHS);
            if plan.tempo == TEMPO_TIMED && !IS_MAXIMAL { begin_generation(); }
            return vec3u(plan.staged, plan.births + plan.staged, plan.staged);
        }
        case STAGE_RELEASE: {
            begin_generation();
            return vec3u(plan.slots, 0u, 0u);
        }
        default: { return vec3u(); }
    }
}

fn begin_bids() -> vec3u {
    set_word(COUNT_REDEXES, 0u);
    let entrants = entrant_count();
    // Entities are entered once in a race, after they have moved.
    plan.enters = u32(plan.tempo != TEMPO_MOVING && plan.staged == 0u && plan.is_narrowed == 0u);
    plan.rebuilds = 0u;
    if plan.enters == 0u { return vec3u(0u, entrants, 0u); }
    plan.rebuilds = u32(plan.are_offers_entered == 0u || plan.offer_count + OFFERS * entrants > plan.most_offer_nodes);
    plan.are_offers_entered = 1u;
    let entered = select(entrants, plan.slots, plan.rebuilds != 0u);
    plan.first_offer = select(plan.offer_count, 0u, plan.rebuilds != 0u);
    plan.offer_count = plan.first_offer + OFFERS * entered;
    if plan.rebuilds == 0u { return vec3u(0u, entered, 0u); }
    plan.offer_mask = mask_for(2u * plan.offer_count, plan.most_offer_heads);
    return vec3u((plan.offer_mask + 1u) / CLEARED, entered, 0u);
}

// Whether a stage has left some items to another dispatch.
fn has_postponed() -> bool {
    plan.queued = drain(COUNT_QUEUED);
    plan.resumes = u32(plan.queued > 0u);
    plan.queue ^= 1u;
    return plan.queued > 0u;
}

fn end_stage() {
    var has_fired = false;
    switch plan.stage {
        case STAGE_ROOM: { plan.stage = plan.after_room; }
        case STAGE_MOVE: { begin_turn(); }
        case STAGE_CONTEST: {
            if has_postponed() { break; }
            // PR.Move is maximal: while anyone moves, the refused may have been let through.
            let has_moved = drain(COUNT_MOVED) != 0u;
            plan.has_progressed |= u32(has_moved);
            if IS_MAXIMAL && has_moved { begin_pass(); } else { plan.stage = STAGE_ARRIVE; }
        }
        case STAGE_ARRIVE: { plan.stage = STAGE_TURNED; }
        case STAGE_BID, STAGE_SEARCH: { end_listing(); }
        case STAGE_UNFOLD: { end_unfolding(); }
        case STAGE_OUTLINE: {
            if drain(COUNT_UNDECIDED) != 0u { break; }
            plan.widest_footprint = drain(COUNT_WIDEST_FOOTPRINT);
            plan.staged = word(COUNT_PIECES);
            plan.stage = STAGE_FOOTPRINTS;
        }
        case STAGE_FOOTPRINTS: { plan.stage = STAGE_CLAIM; }
        case STAGE_CLAIM, STAGE_FIT: {
            plan.igniter = word(COUNT_IGNITER);
            plan.stage = select(STAGE_CLAIM, STAGE_FIT, word(COUNT_LEADERS) > 0u);
            if plan.stage == STAGE_CLAIM && drain(COUNT_UNDECIDED) == 0u { end_window(); }
        }
        case STAGE_COMMIT: {
            end_commit();
            has_fired = true;
        }
        case STAGE_RELEASE: {
            plan.gone += drain(COUNT_RELEASED);
            if word(COUNT_ENTRANTS) > 0u { begin_moves(); } else { end_tick(); }
        }
        default: {}
    }
    // These two stages have no kernels.
    if plan.stage == STAGE_RACED { end_race(has_fired); }
    while plan.stage == STAGE_TURNED { end_turn(); }
}

fn end_listing() {
    let is_unfinished = has_postponed();
    // What the bids have queued starts with no cursor.
    plan.resumes = u32(plan.stage == STAGE_SEARCH);
    plan.listed = word(COUNT_REDEXES);
    if plan.listed > plan.most_redexes {
        narrow(plan.listed);
    } else if is_unfinished {
        plan.stage = STAGE_SEARCH;
    } else if plan.listed > 0u {
        plan.stage = STAGE_UNFOLD;
    } else {
        end_window();
    }
}

fn end_unfolding() {
    if word(COUNT_PIECES) > plan.most_pieces || word(COUNT_OVERFLOWED) != 0u {
        plan.wanted_pieces = select(exchange_word(COUNT_PIECES, plan.staged), NONE, drain(COUNT_OVERFLOWED) != 0u);
        plan.halt = HALT_FULL;
    } else if HAS_BODIES {
        plan.widest = word(COUNT_WIDEST);
        // The room may be made anew only while no proposal and no product is in it.
        go_by_room(STAGE_OUTLINE, plan.staged == 0u && plan.tempo != TEMPO_MOVING);
    } else {
        plan.staged = word(COUNT_PIECES);
        plan.stage = STAGE_CLAIM;
    }
}

fn end_commit() {
    let heirless = drain(COUNT_HEIRLESS);
    set_word(COUNT_TAKEN, 0u);
    plan.slots += plan.births + drain(COUNT_SPENT);
    plan.gone += heirless;
    plan.population += plan.births - heirless;
    let id = add_to_id(vec2u(plan.next_id_low, plan.next_id_high), plan.births);
    plan.next_id_low = id.x;
    plan.next_id_high = id.y;
    let channel = add_to_id(vec2u(plan.next_channel_low, plan.next_channel_high), drain(COUNT_CHANNELS));
    plan.next_channel_low = channel.x;
    plan.next_channel_high = channel.y;
    plan.stage = STAGE_RACED;
}
