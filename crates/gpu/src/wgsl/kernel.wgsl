// What every kernel has: its item, a bound on its work, and a way to report a fault.

// The turns that an invocation's loops have taken. At `TIRING`, it leaves the rest to another dispatch.
var<private> work: u32;

// The first fault that this invocation has met, and two numbers that tell more of it.
var<private> fault: vec3u;

fn note_fault(code: u32, first: Number, second: Number) {
    if fault.x == 0u { fault = vec3u(code, first, second); }
}

// Gives a number back, or 1 if it is not allowed, so that all that follows stays finite.
fn checked(is_allowed: bool, code: u32, number: Number) -> Number {
    if !is_allowed { note_fault(code, number, 0u); }
    return select(ONE, number, is_allowed);
}

// Stops the run. Any of the faults of one dispatch may be the one that is told.
fn report(found: vec3u) {
    if found.x != 0u && add_word(COUNT_FAULTS, 1u) == 0u {
        set_word(COUNT_FAULT_CODE, found.x);
        set_word(COUNT_FAULT_FIRST, found.y);
        set_word(COUNT_FAULT_SECOND, found.z);
    }
}

// Mesa ends all loops of an invocation after 65,535 turns, in silence. This one then ends early too.
fn report_if_cut_short() {
    var turns = 0u;
    while turns < plan.two { turns++; }
    if turns < plan.two { report(vec3u(FAULT_CUT_SHORT, 0u, 0u)); }
}

fn item_of(invocation: vec3u) -> u32 {
    return invocation.x + invocation.y * GROUP * GROUPS_ACROSS;
}

// Sets a flag that many set at once.
fn raise(address: u32) {
    if word(address) == 0u { set_word(address, 1u); }
}

// Adds to a statistic. Each is spread over several words, so that few invocations meet at one.
fn count_one(statistic: u32, item: u32) {
    add_word(STATISTICS + LINE * (item / GROUP % SHARDS) + statistic, 1u);
}

fn count_hindrance(state: u32, hindrance: u32) {
    add_word(plan.hindrances + HINDRANCES * state + hindrance, 1u);
}

// The slot of one of a phase's entrants.
fn entrant(item: u32) -> u32 {
    if plan.is_everyone != 0u { return on_tour(item); }
    return word(plan.entrants + item);
}

// Adds an item to the queue of the next dispatch.
fn enqueue(item: u32) {
    set_word(plan.queues + 2u * add_word(COUNT_QUEUED, 1u) + 1u - plan.queue, item);
}

fn queued_at(position: u32) -> u32 {
    return word(plan.queues + 2u * position + plan.queue);
}

// An item that is not done in one dispatch goes into the queue, with a cursor from which it goes on in the next.

fn next_item(item: u32) -> u32 {
    if plan.resumes == 0u { return item; }
    return queued_at(item);
}

fn cursor_of(item: u32) -> vec2u {
    if plan.resumes == 0u { return START; }
    return vec2u(word(plan.cursors + 2u * item), word(plan.cursors + 2u * item + 1u));
}

fn postpone(item: u32, cursor: vec2u) {
    enqueue(item);
    set_word(plan.cursors + 2u * item, cursor.x);
    set_word(plan.cursors + 2u * item + 1u, cursor.y);
}
