// Which points are near a point. A grid is a hash table of cells, each the head of a chain of nodes.
//
// The order of a chain depends on that of the atomics. Everything that is done with a node gives the same in any order.

struct Grid {
    heads: u32,
    mask: u32,
    // A node is a place and the next node, and has an owner.
    nodes: u32,
    owners: u32,
}

// The cells of one sort of node.
struct Cells {
    // How many there are along each axis of the lattice.
    count: vec3u,
    salt: u32,
}

// A way through the nodes within a radius of a place.
struct Walk {
    grid: Grid,
    cells: Cells,
    centre: Place,
    radius: f32,
    // The first of the cells that it meets, and how many they are along each axis.
    corner: vec3u,
    spans: vec3u,
    // A bit for each of the first 32, which is 0 if it is empty.
    occupied: u32,
    // The number of the cell that it is in, and the next node in it.
    cursor: vec2u,
    // Where it was when it began to find the nodes that it has in hand. It can go on from there in another dispatch.
    bookmark: vec2u,
    found: vec4u,
    more_found: vec4u,
    in_hand: u32,
}

const MOST_CELLS_ACROSS = 4194304.0;
// In place of a node: the head of the cell is yet to be read.
const HEAD = 0xfffffffeu;
const START = vec2u(0u, HEAD);
// What a walk gives in place of a node.
const DONE = 0xffffffffu;
const TIRED = 0xfffffffeu;

fn cells_of(width: f32, salt: u32) -> Cells {
    return Cells(vec3u(clamp(TWO_TO_THE_32 * UNIT / width, vec3f(1.0), vec3f(MOST_CELLS_ACROSS))), salt);
}

// A card divides whole numbers slowly. Rounding only shifts the edges between cells, which changes no result.
fn cell_of(cells: Cells, place: Place) -> vec3u {
    let share = vec3f(vec3i(place >> vec3u(8u))) * 0x1p-24;
    return min(vec3u(vec3i(share * vec3f(vec3i(cells.count)))), cells.count - 1u);
}

// Cells are folded into the table in rows, so those that share the heads of neighbours are neighbours too, and stay in
// the cache. The strides are the table's size over the plastic number and its square, which spreads the rows evenly.
fn head_of(grid: Grid, cells: Cells, cell: vec3u) -> u32 {
    let strides = (vec2u(0xc13fa9a9u, 0x91e10da5u) >> vec2u(countLeadingZeros(grid.mask))) | vec2u(1u);
    return grid.heads + ((cell.x + dot(cell.yz, strides) + cells.salt) & grid.mask);
}

fn insert(grid: Grid, cells: Cells, node: u32, place: Place, owner: u32) {
    set_quad(grid.nodes + node, vec4u(place, exchange_word(head_of(grid, cells, cell_of(cells, place)), node)));
    set_word(grid.owners + node, owner);
}

// Empties some of a grid's cells.
fn clear(grid: Grid, item: u32) {
    for (var index = 0u; index < CLEARED; index++) {
        set_word(grid.heads + item + index * ((grid.mask + 1u) / CLEARED), NONE);
    }
}

fn begin_walk(grid: Grid, cells: Cells, centre: Place, radius: f32, cursor: vec2u) -> Walk {
    let steps = vec3u(min(radius / UNIT + 2.0, vec3f(LONGEST_SHIFT)));
    let corner = cell_of(cells, centre - steps);
    let last = cell_of(cells, centre + steps);
    let has_wrapped = centre + steps < centre - steps;
    let spans = min(last + select(vec3u(), cells.count, has_wrapped) - corner + 1u, cells.count);
    var walk = Walk(grid, cells, centre, radius, corner, spans, NONE, cursor, cursor, vec4u(), vec4u(), 0u);
    // Most cells of a sparse grid are empty, so the heads of the first few are read in a loop that does nothing else.
    for (var index = 0u; index < min(cell_count(spans), 32u); index++) {
        if word(head_of(grid, cells, cell_at(&walk, index))) == NONE { walk.occupied ^= 1u << index; }
    }
    walk.cursor.x = next_occupied(walk.occupied, cursor.x);
    return walk;
}

fn cell_count(spans: vec3u) -> u32 {
    return spans.x * spans.y * spans.z;
}

// The cell with some number. A card divides floats much faster than whole numbers, and the half keeps that exact.
fn cell_at(walk: ptr<function, Walk>, index: u32) -> vec3u {
    let rows = vec2u(vec2i((f32(i32(index)) + 0.5) / vec2f(vec2i(vec2u(walk.spans.x, walk.spans.x * walk.spans.y)))));
    let unwrapped = walk.corner + vec3u(index - rows.x * walk.spans.x, rows.x - rows.y * walk.spans.y, rows.y);
    return select(unwrapped, unwrapped - walk.cells.count, unwrapped >= walk.cells.count);
}

// The number of the first cell that may have nodes, from one on.
fn next_occupied(occupied: u32, first: u32) -> u32 {
    if first >= 32u { return first; }
    return countTrailingZeros((occupied >> first) << first);
}

// The next node, each just once. Several are found before any is given, which keeps a group's invocations in step.
fn next_node(walk: ptr<function, Walk>) -> u32 {
    if walk.in_hand == 0u { find_nodes(walk); }
    if walk.in_hand == 0u {
        walk.bookmark = walk.cursor;
        return select(TIRED, DONE, walk.cursor.x >= cell_count(walk.spans));
    }
    let node = walk.found.x;
    walk.found = vec4u(walk.found.yzw, walk.more_found.x);
    walk.more_found = walk.more_found.yzwx;
    walk.in_hand--;
    work++;
    return node;
}

fn find_nodes(walk: ptr<function, Walk>) {
    walk.bookmark = walk.cursor;
    while walk.cursor.x < cell_count(walk.spans) && walk.in_hand < 8u && work < TIRING {
        work++;
        let cell = cell_at(walk, walk.cursor.x);
        var node = walk.cursor.y;
        if node == HEAD { node = word(head_of(walk.grid, walk.cells, cell)); }
        if node != NONE {
            let entry = quad(walk.grid.nodes + node);
            // Other cells share its chain.
            let is_in_cell = all(cell_of(walk.cells, entry.xyz) == cell);
            if is_in_cell && squared(separation(walk.centre, entry.xyz)) <= walk.radius * walk.radius {
                walk.more_found = vec4u(walk.found.w, walk.more_found.xyz);
                walk.found = vec4u(node, walk.found.xyz);
                walk.in_hand++;
            }
            node = entry.w;
        }
        walk.cursor.y = node;
        if node == NONE { walk.cursor = vec2u(next_occupied(walk.occupied, walk.cursor.x + 1u), HEAD); }
    }
}
