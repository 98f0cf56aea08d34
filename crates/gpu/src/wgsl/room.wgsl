// The grid of bodies. Its nodes are entities, their proposals, and products that have taken room in this generation.

// The owner of such a product is its piece, with this added.
const STAGED = 0x80000000u;

fn room() -> Grid {
    return Grid(plan.room_heads, plan.room_mask, plan.room_nodes, plan.room_owners);
}

fn room_cells() -> Cells {
    return cells_of(select(bitcast<f32>(plan.room_width), FAR, plan.room_width == 0u), 0u);
}

// Goes through at least the nodes whose bodies may overlap one.
fn walk_room(body: Body, cursor: vec2u) -> Walk {
    return begin_walk(room(), room_cells(), body.centre, reach_of(body.shape) + bitcast<f32>(plan.widest), cursor);
}

fn note_reach(shape: Shape) {
    let reach = bitcast<u32>(reach_of(shape));
    if reach > word(COUNT_WIDEST) { max_word(COUNT_WIDEST, reach); }
}

fn clear_room(item: u32) {
    clear(room(), item);
}

fn enter_room(node: u32) {
    let slot = on_tour(node);
    let row = entity_row(slot);
    let has_body = status_of(row) <= TIMED && kind_of(state_of(row)).is_solid;
    if has_body { insert(room(), room_cells(), node, centre_of(row), slot); }
    set_word(plan.bodies + slot, select(NONE, node, has_body));
    set_word(plan.fates + slot, STILL);
}
