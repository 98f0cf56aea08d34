// Whether a body lies in a space, and the nearest place at which it does.

struct Space {
    // The box around it. Along an axis with no wall, that is the whole lattice.
    low: Place,
    high: Place,
    // The size of the box around its largest connected piece.
    room: vec3f,
    // Its terms. It has none if it is just that box.
    first: u32,
    end: u32,
}

// How many cells may be judged to clear a body that lies across parts of a union, and how many may wait.
const MOST_CELLS = 256u;
const WAITING_CELLS = 24u;
// About how many turns of loops it takes to judge a cell against one term.
const TURNS_PER_TERM = 8u;
// How many times a body is moved off the wall that it is deepest in. After the first few it must be in a wedge, which
// it leaves only by going too far.
const SETTLINGS = 16u;
const EXACT_SETTLINGS = 3u;
const OVERSHOOT = 1.5;
// How deep the terms of a space may nest.
const TERM_DEPTH = 16u;

// The ways from a place to the low and the high corner of the box around a space.
fn walls_from(space: Space, place: Place) -> mat2x3f {
    let is_open = (space.low == Place()) & (space.high == Place(NONE));
    let middle = space.low + (space.high - space.low) / 2u;
    let period = UNIT * TWO_TO_THE_32;
    let image = select(vec3f(), period * round(difference(place, middle) / period), PERIODIC);
    return mat2x3f(
        select(difference(place, space.low) - image, vec3f(-FAR), is_open),
        select(difference(place, space.high) - image, vec3f(FAR), is_open),
    );
}

fn is_carved(space: Space) -> bool {
    return IS_CARVED && space.first < space.end;
}

// It may touch the walls. A union has no wall at its seams.
fn contains(space: Space, body: Body) -> bool {
    let walls = walls_from(space, body.centre);
    let half = half_extents(body.shape, body.orientation) - select(slack_of(body.shape), 0.0, reach_of(body.shape) == 0.0);
    if any(walls[0] > -half) || any(walls[1] < half) { return false; }
    if !is_carved(space) { return true; }
    var stack = 0u;
    for (var term = space.first; term < space.end; term++) {
        let solid = solid_of(term, body.centre);
        stack = stacked(stack, solid.term, side_of_body(solid, body));
    }
    work += space.end - space.first;
    return stack == INSIDE || (HAS_UNIONS && stack == CROSSING && holds_across_seams(space, body));
}

fn holds_point(space: Space, place: Place, point: vec3f) -> bool {
    var stack = 0u;
    for (var term = space.first; term < space.end; term++) {
        let solid = solid_of(term, place);
        stack = stacked(stack, solid.term, select(OUTSIDE, INSIDE, (depth_in(solid, point) >= 0.0) != solid.is_subtracted));
    }
    return stack == INSIDE;
}

// Cuts the box around a body into cells, until each is in the space or clear of the body. It never says yes by mistake.
fn holds_across_seams(space: Space, body: Body) -> bool {
    let slack = slack_of(body.shape);
    var cells: array<mat2x3f, WAITING_CELLS>;
    let half = half_extents(body.shape, body.orientation);
    cells[0] = mat2x3f(-half, half);
    var waiting = 1u;
    for (var judged = 0u; waiting > 0u && judged < MOST_CELLS; judged++) {
        waiting--;
        let low = cells[waiting][0];
        let high = cells[waiting][1];
        if !body_meets_box(body, low, high, slack) { continue; }
        // A flat face is the best cut, since it settles a seam exactly. Otherwise the cell is halved.
        var axis = greatest_axis(high - low);
        var cut = 0.5 * (low + high);
        var stack = 0u;
        for (var term = space.first; term < space.end; term++) {
            let solid = solid_of(term, body.centre);
            let side = side_of_cell(solid, low, high, slack);
            stack = stacked(stack, solid.term, side);
            let cuts_low = (low + slack < solid.low) & (solid.low < high - slack);
            let cuts = cuts_low | ((low + slack < solid.high) & (solid.high < high - slack));
            if side == CROSSING && solid.term < TERM_ALL && any(cuts) {
                axis = greatest_axis(vec3f(cuts));
                cut = select(solid.high, solid.low, cuts_low);
            }
        }
        work += TURNS_PER_TERM * (space.end - space.first);
        if stack == INSIDE { continue; }
        if stack == OUTSIDE || waiting + 2u > WAITING_CELLS { return false; }
        cells[waiting] = mat2x3f(low, select(high, cut, axis > vec3f()));
        cells[waiting + 1u] = mat2x3f(select(low, cut, axis > vec3f()), high);
        waiting += 2u;
    }
    return waiting == 0u;
}

// The nearest place at which a body is within the box around a space, if there is any.
fn within_walls(space: Space, body: Body) -> Place {
    let walls = walls_from(space, body.centre);
    let half = half_extents(body.shape, body.orientation);
    // From the wall itself, since a long way to it would be rounded.
    let above = select(body.centre, shifted(space.low, half), walls[0] > -half);
    return select(above, shifted(space.high, -half), walls[1] < half);
}

// Brings a body into a space: exactly to the nearest place in a box, and otherwise to a near one, by moving it off one
// wall after another. Says whether it has.
fn settle(space: Space, body: ptr<function, Body>) -> bool {
    var has_settled = false;
    for (var moves = 0u; moves <= SETTLINGS; moves++) {
        if moves > 0u { body.centre = within_walls(space, *body); }
        has_settled = contains(space, *body);
        if has_settled || (moves > 0u && !is_carved(space)) { break; }
        if IS_CARVED && moves > 0u {
            let way = next_settling(space, *body) * select(OVERSHOOT, 1.0, moves <= EXACT_SETTLINGS);
            body.centre = shifted(body.centre, way);
        }
    }
    return has_settled;
}

// A union takes the shortest of its parts' moves, and an intersection the longest.
fn next_settling(space: Space, body: Body) -> vec3f {
    var ways: array<vec3f, TERM_DEPTH>;
    var depth = 0u;
    for (var term = space.first; term < space.end; term++) {
        let solid = solid_of(term, body.centre);
        if solid.term >= TERM_ALL {
            depth--;
            let is_longer = squared(ways[depth]) > squared(ways[depth - 1u]);
            ways[depth - 1u] = select(ways[depth - 1u], ways[depth], is_longer == (solid.term == TERM_ALL));
            continue;
        }
        var way = vec3f();
        if side_of_body(solid, body) != INSIDE {
            if solid.is_subtracted { way = way_out_of(solid, body, space); } else { way = way_into(solid, body); }
        }
        ways[depth] = way;
        depth++;
    }
    return select(vec3f(), ways[0], squared(ways[0]) < FAR);
}

// The move that brings the corner which is farthest out into a solid. It is endless if the body is too large.
fn way_into(solid: Solid, body: Body) -> vec3f {
    let slack = slack_of(body.shape) + solid.noise;
    let half = half_extents(body.shape, body.orientation);
    if any(solid.high - solid.low < 2.0 * (half - slack)) { return vec3f(FAR); }
    var way = min(max(vec3f(), solid.low + half), solid.high - half);
    if solid.term == TERM_ROUND {
        var inner = solid;
        inner.radius = max(solid.radius - body.shape.w - slack, 0.0);
        inner.half_length = max(solid.half_length - body.shape.w, 0.0);
        var farthest = vec3f();
        for (var corner = 0u; corner < corner_count(body.shape); corner++) {
            let beyond = beyond_round(inner, corner_of(body, corner));
            farthest = select(farthest, beyond, squared(beyond) > squared(farthest));
        }
        way = select(-farthest, way, all(farthest == vec3f()));
    }
    return way;
}

// The shortest move that takes a body just past a plane that touches a solid. Over the top of a pillar is no way out if
// the pillar reaches the ceiling.
fn way_out_of(solid: Solid, body: Body, space: Space) -> vec3f {
    let slack = slack_of(body.shape) + solid.noise;
    let walls = walls_from(space, body.centre);
    let half = half_extents(body.shape, body.orientation) - select(slack, 0.0, reach_of(body.shape) == 0.0);
    var best = vec3f(FAR);
    for (var plane = 0u; plane < select(6u, 9u, solid.term == TERM_ROUND); plane++) {
        let side = select(1.0, -1.0, (plane & 1u) == 1u);
        var outward = side * axis_vector(plane / 2u);
        var depth = dot(outward, select(solid.low, solid.high, side > 0.0));
        if plane >= 6u {
            let sideways = unit_or(across(solid, least_axis(abs(solid.axis))), X);
            outward = select(side * solid.axis, unit_or(across(solid, -solid.middle), sideways), plane == 8u);
            depth = dot(outward, solid.middle) + select(solid.half_length, solid.radius, plane == 8u);
        }
        let way = outward * (depth + reach_along(body, outward) + 2.0 * slack);
        let is_open = all(way - half >= walls[0]) && all(way + half <= walls[1]);
        if depth < 0.5 * FAR && is_open && squared(way) < squared(best) { best = way; }
    }
    return best;
}
