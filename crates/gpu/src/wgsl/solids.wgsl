// The boxes, balls and cylinders of which a space is made, as seen from a place.

// How something lies to a solid or a space.
const OUTSIDE = 0u;
const CROSSING = 1u;
const INSIDE = 2u;

// A space is a list of terms in postfix order, each a solid or a join of the last two.
const TERM_BOX = 0u;
const TERM_ROUND = 1u;
const TERM_ALL = 2u;
const TERM_ANY = 3u;

// A box, or what lies of a ball or a cylinder in a box.
struct Solid {
    term: u32,
    is_subtracted: bool,
    // Whether no union lies above it, so that the whole space is within it.
    is_binding: bool,
    low: vec3f,
    high: vec3f,
    middle: vec3f,
    radius: f32,
    // Zero for a ball.
    axis: vec3f,
    half_length: f32,
    // The error to expect in a distance from its surface.
    noise: f32,
}

// A point that may lie beyond the lattice is stored as the nearest place, and the way on from that.
fn seen_from(place: Place, address: u32) -> vec3f {
    return difference(place, quad(address).xyz) + bitcast<vec3f>(quad(address + 1u).xyz);
}

fn solid_of(term: u32, place: Place) -> Solid {
    let address = plan.terms + TERM_QUADS * term;
    let head = quad(address);
    let line = bitcast<vec4f>(quad(address + 1u));
    let radius = bitcast<f32>(head.w);
    return Solid(
        head.x, head.y != 0u, head.z != 0u,
        seen_from(place, address + 2u), seen_from(place, address + 4u), seen_from(place, address + 6u),
        radius, line.xyz, line.w, 2e-7 * (radius + select(0.0, line.w, line.w < FAR)),
    );
}

fn across(solid: Solid, vector: vec3f) -> vec3f {
    return vector - solid.axis * dot(vector, solid.axis);
}

// How far a point is inside it. Outside, that is negative and no farther than the truth.
fn depth_in(solid: Solid, point: vec3f) -> f32 {
    let in_box = least(min(point - solid.low, solid.high - point));
    let offset = point - solid.middle;
    let in_round = min(solid.radius - length(across(solid, offset)), solid.half_length - abs(dot(offset, solid.axis)));
    return select(in_box, min(in_box, in_round), solid.term == TERM_ROUND);
}

// The way to a point from the nearest of the ball or the cylinder.
fn beyond_round(solid: Solid, point: vec3f) -> vec3f {
    let offset = point - solid.middle;
    let along = dot(offset, solid.axis);
    let outward = across(solid, offset);
    let past_side = outward * max(1.0 - solid.radius / max(length(outward), 1e-30), 0.0);
    return past_side + solid.axis * (along - clamp(along, -solid.half_length, solid.half_length));
}

// The squared distance is convex along a segment, so its slope is bisected.
fn segment_to_round(solid: Solid, middle: vec3f, span: vec3f) -> f32 {
    var at = 0.0;
    var stride = 0.5;
    for (var halving = 0u; halving < HALVINGS; halving++) {
        at -= stride * sign(dot(beyond_round(solid, middle + at * span), span));
        stride *= 0.5;
    }
    return squared(beyond_round(solid, middle + at * span));
}

// The part of a solid's box that is within some reach, as its middle and its half edges.
fn box_within(low: vec3f, high: vec3f, reach: f32) -> mat2x3f {
    let near_low = clamp(low, vec3f(-2.0 * reach), vec3f(2.0 * reach));
    let near_high = clamp(high, vec3f(-2.0 * reach), vec3f(2.0 * reach));
    return mat2x3f(0.5 * (near_low + near_high), 0.5 * (near_high - near_low));
}

// Whether the body around the place from which a box is seen goes into it.
fn body_meets_box(body: Body, low: vec3f, high: vec3f, depth: f32) -> bool {
    let near = box_within(low, high, reach_of(body.shape));
    return meets_box(near[1], -near[0], body.shape, body.orientation, depth);
}

fn body_meets(solid: Solid, body: Body) -> bool {
    let slack = slack_of(body.shape) + solid.noise;
    // A point on a subtracted solid may be in the mouth of a hole.
    if reach_of(body.shape) == 0.0 { return depth_in(solid, vec3f()) >= 0.0; }
    if !body_meets_box(body, solid.low, solid.high, slack) { return false; }
    if solid.term == TERM_BOX { return true; }
    if is_cuboid(body.shape) { return cuboid_meets_round(solid, body, slack); }
    var apart = squared(beyond_round(solid, vec3f()));
    if !is_sphere(body.shape) { apart = segment_to_round(solid, vec3f(), rotated(body.orientation, body.shape.xyz)); }
    return apart < (body.shape.w - slack) * (body.shape.w - slack);
}

// It does if it meets the axis, if a rim goes through one of its faces, or if one of its edges goes through the solid.
fn cuboid_meets_round(solid: Solid, body: Body, slack: f32) -> bool {
    let half = body.shape.xyz - slack;
    let reach = reach_of(body.shape);
    let along = dot(-solid.middle, solid.axis);
    let stretch = clamp(along + vec2f(-reach, reach), vec2f(-solid.half_length), vec2f(solid.half_length));
    let middle = unrotated(body.orientation, solid.middle + 0.5 * (stretch.x + stretch.y) * solid.axis);
    let span = unrotated(body.orientation, 0.5 * (stretch.y - stretch.x) * solid.axis);
    let apart = segment_to_box(middle, span, half);
    if apart >= solid.radius * solid.radius { return false; }
    // Where the cuboid is clear of both ends, the distance from the axis decides.
    var meets = apart == 0.0 || abs(along) + reach_along(body, solid.axis) <= solid.half_length;
    for (var edge = 0u; edge < 12u && !meets; edge++) {
        let own = axis_vector(edge % 3u);
        let signs = select(vec2f(1.0), vec2f(-1.0), (vec2u(edge / 3u) & vec2u(1u, 2u)) != vec2u());
        let centre = rotated(body.orientation, half * (own.yzx * signs.x + own.zxy * signs.y));
        meets = segment_to_round(solid, centre, rotated(body.orientation, half * own)) < 0.25 * slack * slack;
        let inward = rotated(body.orientation, own * signs.x);
        let end = solid.middle + solid.axis * solid.half_length * sign_of(dot(inward, solid.axis));
        let tip = end + solid.radius * unit_or(across(solid, inward), vec3f());
        meets = meets || all(abs(unrotated(body.orientation, tip)) < half);
    }
    return meets;
}

fn holds_body(solid: Solid, body: Body) -> bool {
    var depth = FAR;
    for (var corner = 0u; corner < corner_count(body.shape); corner++) {
        depth = min(depth, depth_in(solid, corner_of(body, corner)));
    }
    return depth >= body.shape.w - slack_of(body.shape) - solid.noise;
}

// How a body lies to what a solid allows. To cross a binding solid is as bad as to be outside it.
fn side_of_body(solid: Solid, body: Body) -> u32 {
    let is_held = holds_body(solid, body);
    let is_clear = !body_meets(solid, body);
    if select(is_held, is_clear, solid.is_subtracted) { return INSIDE; }
    let is_lost = select(is_clear, is_held, solid.is_subtracted) || reach_of(body.shape) == 0.0;
    return select(CROSSING, OUTSIDE, solid.is_binding || is_lost);
}

// The same for a box.
fn side_of_cell(solid: Solid, low: vec3f, high: vec3f, slack: f32) -> u32 {
    let both_low = max(low, solid.low);
    let both_high = min(high, solid.high);
    var is_clear = any(both_high - both_low < min(vec3f(slack), solid.high - solid.low));
    var is_held = all(solid.low <= low + slack) && all(high - slack <= solid.high);
    if solid.term == TERM_ROUND {
        let half = 0.5 * (high - low);
        let offset = 0.5 * (low + high) - solid.middle;
        let outward = across(solid, offset);
        let way = unit_or(outward, vec3f());
        let along = vec2f(abs(dot(offset, solid.axis)), dot(abs(solid.axis), half));
        is_clear = is_clear || length(outward) - dot(abs(way), half) > solid.radius || along.x - along.y > solid.half_length;
        let depth = min(depth_of_face(solid, low, high, low.z), depth_of_face(solid, low, high, high.z));
        is_held = is_held && depth >= -slack - solid.noise;
    }
    let side = select(select(CROSSING, OUTSIDE, is_clear), INSIDE, is_held);
    return select(side, INSIDE - side, solid.is_subtracted);
}

// The least depth of the corners that a box has at one height. It has no loop, since Mesa allows only so many turns.
fn depth_of_face(solid: Solid, low: vec3f, high: vec3f, z: f32) -> f32 {
    let near = min(depth_in(solid, vec3f(low.x, low.y, z)), depth_in(solid, vec3f(high.x, low.y, z)));
    let far = min(depth_in(solid, vec3f(low.x, high.y, z)), depth_in(solid, vec3f(high.x, high.y, z)));
    return min(near, far);
}

// Puts the side of a term on a stack that has two bits for each.
fn stacked(stack: u32, term: u32, side: u32) -> u32 {
    let last = stack & 3u;
    let before = (stack >> 2u) & 3u;
    let joined = ((stack >> 4u) << 2u) | select(max(before, last), min(before, last), term == TERM_ALL);
    return select((stack << 2u) | side, joined, term >= TERM_ALL);
}
