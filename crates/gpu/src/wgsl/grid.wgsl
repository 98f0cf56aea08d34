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
    // In steps of the lattice. The last cell along an axis takes what is left over.
    width: vec3u,
    count: vec3u,
    salt: u32,
}

// A way through the nodes within a radius of a place.
struct Walk {
    grid: Grid,
    cells: Cells,
    centre: Place,
    radius: f32,
    // The first of the cells that it meets, how many they are, and which it is in.
    corner: vec3u,
    spans: vec3u,
    offset: vec3u,
    // The number of that cell, and the next node in it.
    cursor: vec2u,
    // Where it was when it began to find the nodes that it has in hand. It can go on from there in another dispatch.
    bookmark: vec2u,
    found: vec4u,
    more_found: vec4u,
    in_hand: u32,
}

// In place of a node: the head of the cell is yet to be read.
const HEAD = 0xfffffffeu;
const START = vec2u(0u, HEAD);
// What a walk gives in place of a node.
const DONE = 0xffffffffu;
const TIRED = 0xfffffffeu;

fn cells_of(width: f32, salt: u32) -> Cells {
    let steps = vec3u(clamp(width / UNIT, vec3f(16.0), vec3f(4294967040.0)));
    return Cells(steps, vec3u(NONE) / steps, salt);
}

fn cell_of(cells: Cells, place: Place) -> vec3u {
    return min(place / cells.width, cells.count - 1u);
}

fn head_of(grid: Grid, cells: Cells, cell: vec3u) -> u32 {
    let sum = dot(cell, vec3u(0x9e3779b1u, 0x85ebca77u, 0xc2b2ae3du)) + cells.salt;
    let mixed = (sum ^ (sum >> 15u)) * 0x2c1b3c6du;
    return grid.heads + ((mixed ^ (mixed >> 14u)) & grid.mask);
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
    var offset = vec3u();
    if cursor.x > 0u { offset = vec3u(cursor.x % spans.x, cursor.x / spans.x % spans.y, cursor.x / spans.x / spans.y); }
    return Walk(grid, cells, centre, radius, corner, spans, offset, cursor, cursor, vec4u(), vec4u(), 0u);
}

// The next node, each just once. Several are found before any is given, which keeps a group's invocations in step.
fn next_node(walk: ptr<function, Walk>) -> u32 {
    if walk.in_hand == 0u { find_nodes(walk); }
    if walk.in_hand == 0u { return select(TIRED, DONE, walk.offset.z >= walk.spans.z); }
    let node = walk.found.x;
    walk.found = vec4u(walk.found.yzw, walk.more_found.x);
    walk.more_found = walk.more_found.yzwx;
    walk.in_hand--;
    work++;
    return node;
}

fn find_nodes(walk: ptr<function, Walk>) {
    walk.bookmark = walk.cursor;
    while walk.offset.z < walk.spans.z && walk.in_hand < 8u && work < TIRING {
        work++;
        let unwrapped = walk.corner + walk.offset;
        let cell = select(unwrapped, unwrapped - walk.cells.count, unwrapped >= walk.cells.count);
        var node = walk.cursor.y;
        if node == HEAD { node = word(head_of(walk.grid, walk.cells, cell)); }
        if node != NONE {
            let entry = quad(walk.grid.nodes + node);
            // Other cells share its chain.
            let low = cell * walk.cells.width;
            let is_in_cell = all((entry.xyz >= low) & ((entry.xyz - low < walk.cells.width) | (cell + 1u == walk.cells.count)));
            if is_in_cell && squared(separation(walk.centre, entry.xyz)) <= walk.radius * walk.radius {
                walk.more_found = vec4u(walk.found.w, walk.more_found.xyz);
                walk.found = vec4u(node, walk.found.xyz);
                walk.in_hand++;
            }
            node = entry.w;
        }
        walk.cursor.y = node;
        if node == NONE {
            walk.cursor = vec2u(walk.cursor.x + 1u, HEAD);
            let ends_row = walk.offset.x + 1u == walk.spans.x;
            let ends_layer = ends_row && walk.offset.y + 1u == walk.spans.y;
            let onward = walk.offset + vec3u(1u, u32(ends_row), u32(ends_layer));
            walk.offset = select(onward, vec3u(), vec3<bool>(ends_row, ends_layer, false));
        }
    }
}
