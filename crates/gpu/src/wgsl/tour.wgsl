// The *tour*: an order of the slots in which neighbours in space are mostly close together. Kernels that look around an
// entity take the slots in this order, so that what they read is still in the cache. No result depends on it.
//
// It is made between ticks, by a counting sort on districts. Their counts borrow the queues.

// States fall into this many classes.
const CLASSES = 8u;

fn on_tour(item: u32) -> u32 {
    if item >= plan.toured { return item; }
    return word(plan.tour + item);
}

// A district is a block of space and a class of states, since those in one state do the same work. There are no more
// districts than slots.
fn district_of(slot: u32) -> u32 {
    if plan.slots < CLASSES * CLASSES { return plan.queues; }
    let bits = firstLeadingBit(plan.slots) / 3u - 1u;
    let block = centre_of(entity_row(slot)) >> vec3u(32u - bits);
    return plan.queues + CLASSES * (block.x + ((block.y + (block.z << bits)) << bits)) + state_of(entity_row(slot)) % CLASSES;
}

fn clear_district(district: u32) {
    set_word(plan.queues + district, 0u);
    if district == 0u { set_word(COUNT_TOURED, 0u); }
}

fn count_in_district(slot: u32) {
    add_word(district_of(slot), 1u);
}

fn begin_district(district: u32) {
    let count = word(plan.queues + district);
    if count > 0u { set_word(plan.queues + district, add_word(COUNT_TOURED, count)); }
}

fn join_tour(slot: u32) {
    set_word(plan.tour + add_word(district_of(slot), 1u), slot);
}
