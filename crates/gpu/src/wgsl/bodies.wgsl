// Places, shapes and overlaps.
//
// A place is three whole numbers of the lattice, each of which spans its axis or its period with 2^32 steps. Lengths and
// all vectors are floats, and are only ever differences of places.

alias Place = vec3u;
alias Rotation = vec4f;

// The half edges of a box, which is the shape's core, and the radius by which that is grown. A sphere's core is a
// point, a capsule's lies along z, and a cuboid has no radius.
alias Shape = vec4f;

struct Body {
    centre: Place,
    shape: Shape,
    orientation: Rotation,
}

const UPRIGHT = Rotation(0.0, 0.0, 0.0, 1.0);
const X = vec3f(1.0, 0.0, 0.0);
const Y = vec3f(0.0, 1.0, 0.0);
const Z = vec3f(0.0, 0.0, 1.0);
// Stands for no end. Its square is still finite.
const FAR = 1e18;
const LONGEST_SHIFT = 2147483520.0;
// Enough halvings to exhaust the digits of a distance.
const HALVINGS = 22u;

// The way from one place to the nearest image of another.
fn separation(start: Place, end: Place) -> vec3f {
    return vec3f(bitcast<vec3i>(end - start)) * UNIT;
}

// The same, with no wrapping.
fn difference(start: Place, end: Place) -> vec3f {
    return select(-vec3f(start - end), vec3f(end - start), end >= start) * UNIT;
}

// It wraps round a period, and otherwise stops at the lattice's end, which is far beyond every wall.
fn shifted(place: Place, way: vec3f) -> Place {
    var steps = clamp(way, vec3f(-FAR), vec3f(FAR)) / UNIT;
    steps = select(steps, steps - TWO_TO_THE_32 * round(steps / TWO_TO_THE_32), PERIODIC);
    let whole = vec3i(round(clamp(steps, vec3f(-LONGEST_SHIFT), vec3f(LONGEST_SHIFT))));
    let end = place + bitcast<vec3u>(whole);
    let has_left = !PERIODIC & ((end < place) != (whole < vec3i()));
    return select(end, select(Place(NONE), Place(), whole < vec3i()), has_left);
}

// How often a way from one place to another has wrapped.
fn wraps(start: Place, way: vec3f, end: Place) -> vec3i {
    return select(vec3i(), vec3i(round((way - difference(start, end)) / (UNIT * TWO_TO_THE_32))), PERIODIC);
}

fn greatest(vector: vec3f) -> f32 { return max(max(vector.x, vector.y), vector.z); }
fn least(vector: vec3f) -> f32 { return min(min(vector.x, vector.y), vector.z); }
fn squared(vector: vec3f) -> f32 { return dot(vector, vector); }
fn sign_of(x: f32) -> f32 { return select(1.0, -1.0, x < 0.0); }
fn axis_vector(axis: u32) -> vec3f { return vec3f(vec3u(0u, 1u, 2u) == vec3u(axis)); }

fn unit_or(vector: vec3f, otherwise: vec3f) -> vec3f {
    let size = greatest(abs(vector));
    return select(otherwise, normalize(vector / size), size > 1e-30);
}

// The first axis along which a vector is least.
fn least_axis(vector: vec3f) -> vec3f {
    return select(select(Z, Y, vector.y <= vector.z), X, vector.x <= min(vector.y, vector.z));
}

// The last along which it is greatest.
fn greatest_axis(vector: vec3f) -> vec3f {
    return least_axis(-vector.zyx).zyx;
}

fn rotated(rotation: Rotation, vector: vec3f) -> vec3f {
    return vector + 2.0 * cross(rotation.xyz, cross(rotation.xyz, vector) + rotation.w * vector);
}

fn unrotated(rotation: Rotation, vector: vec3f) -> vec3f {
    return rotated(Rotation(-rotation.xyz, rotation.w), vector);
}

fn composed(later: Rotation, earlier: Rotation) -> Rotation {
    let axis = later.w * earlier.xyz + earlier.w * later.xyz + cross(later.xyz, earlier.xyz);
    return normalize(Rotation(axis, later.w * earlier.w - dot(later.xyz, earlier.xyz)));
}

fn about(axis: vec3f, angle: f32) -> Rotation {
    let half = sine_and_cosine(0.5 * angle);
    return Rotation(axis * half.x, half.y);
}

// The least further turn that puts one of a body's axes on a line.
fn aligned(orientation: Rotation, axis: vec3f, line: vec3f) -> Rotation {
    let end = line * sign_of(dot(axis, line));
    return composed(Rotation(cross(axis, end), 1.0 + dot(axis, end)), orientation);
}

// The least turn that takes z to a unit direction.
fn facing(direction: vec3f) -> Rotation {
    let across = dot(direction.xy, direction.xy);
    let along = select(across / (1.0 + abs(direction.z)), 1.0 + direction.z, direction.z >= 0.0);
    if across + along < 1e-20 { return Rotation(X, 0.0); }
    return normalize(Rotation(-direction.y, direction.x, 0.0, along));
}

fn is_sphere(shape: Shape) -> bool { return !IS_ORIENTED || all(shape.xyz == vec3f()); }
fn is_cuboid(shape: Shape) -> bool { return HAS_CUBOIDS && shape.x > 0.0; }
fn is_capsule(shape: Shape) -> bool { return !is_sphere(shape) && !is_cuboid(shape); }
fn reach_of(shape: Shape) -> f32 { return length(shape.xyz) + shape.w; }
fn thickness_of(shape: Shape) -> f32 { return 2.0 * (least(shape.xyz) + shape.w); }

fn volume_of(shape: Shape) -> f32 {
    return 8.0 * shape.x * shape.y * shape.z + TAU * shape.w * shape.w * (shape.z + 2.0 / 3.0 * shape.w);
}

// How deep rounding may have put a body that only touches.
fn slack_of(shape: Shape) -> f32 {
    return 1e-6 * reach_of(shape) + GRAIN;
}

// The half edges of a body's core, as the columns.
fn spans_of(body: Body) -> mat3x3f {
    let half = body.shape.xyz;
    return mat3x3f(
        rotated(body.orientation, X * half), rotated(body.orientation, Y * half), rotated(body.orientation, Z * half),
    );
}

fn half_extents(shape: Shape, orientation: Rotation) -> vec3f {
    if is_sphere(shape) { return vec3f(shape.w); }
    let spans = spans_of(Body(Place(), shape, orientation));
    return abs(spans[0]) + abs(spans[1]) + abs(spans[2]) + shape.w;
}

// How far a body reaches from its centre along a unit direction.
fn reach_along(body: Body, direction: vec3f) -> f32 {
    return dot(abs(unrotated(body.orientation, direction)), body.shape.xyz) + body.shape.w;
}

fn corner_count(shape: Shape) -> u32 {
    return select(select(2u, 8u, is_cuboid(shape)), 1u, is_sphere(shape));
}

// The way from a body's centre to a corner of its core.
fn corner_of(body: Body, index: u32) -> vec3f {
    let signs = select(vec3f(1.0), vec3f(-1.0), (vec3u(index) & vec3u(4u, 2u, 1u)) != vec3u());
    return rotated(body.orientation, signs * body.shape.xyz);
}

// The way to a point from the nearest of a box around the origin.
fn beyond_box(point: vec3f, half: vec3f) -> vec3f {
    return point - clamp(point, -half, half);
}

// The squared distance from such a box to a segment. Its slope along the segment is linear between the six places at
// which that enters or leaves a slab.
fn segment_to_box(middle: vec3f, span: vec3f, half: vec3f) -> f32 {
    let speeds = select(span, vec3f(1.0), abs(span) < vec3f(1e-15));
    let entries = clamp((-half - middle) / speeds, vec3f(-1.0), vec3f(1.0));
    let exits = clamp((half - middle) / speeds, vec3f(-1.0), vec3f(1.0));
    var bracket = vec2f(-1.0, 1.0);
    for (var axis = 0u; axis < 3u; axis++) {
        bracket = narrowed(bracket, dot(entries, axis_vector(axis)), middle, span, half);
        bracket = narrowed(bracket, dot(exits, axis_vector(axis)), middle, span, half);
    }
    let falling = dot(span, beyond_box(middle + bracket.x * span, half));
    let rising = dot(span, beyond_box(middle + bracket.y * span, half));
    let share = saturate(-falling / max(rising - falling, 1e-30));
    return squared(beyond_box(middle + mix(bracket.x, bracket.y, share) * span, half));
}

fn narrowed(bracket: vec2f, at: f32, middle: vec3f, span: vec3f, half: vec3f) -> vec2f {
    let is_falling = dot(span, beyond_box(middle + at * span, half)) < 0.0;
    return select(vec2f(bracket.x, min(bracket.y, at)), vec2f(max(bracket.x, at), bracket.y), is_falling);
}

// The squared distance between a segment around the origin and another. Each has a unit axis and a half length.
fn segment_to_segment(axis: vec3f, half: f32, middle: vec3f, other_axis: vec3f, other_half: f32) -> f32 {
    let normal = cross(axis, other_axis);
    let crossing = dot(cross(middle, other_axis), normal) / max(squared(normal), 1e-14);
    let along_other = clamp(dot(clamp(crossing, -half, half) * axis - middle, other_axis), -other_half, other_half);
    let point = middle + along_other * other_axis;
    return squared(point - clamp(dot(point, axis), -half, half) * axis);
}

// Whether an axis parts a box around the origin from a turned one, unless by less than a depth.
fn parts_boxes(axis: vec3f, half: vec3f, middle: vec3f, spans: mat3x3f, depth: f32) -> bool {
    let reach = dot(abs(axis), half) + dot(abs(axis * spans), vec3f(1.0));
    return squared(axis) > 1e-10 && abs(dot(axis, middle)) >= reach - depth * length(axis);
}

// Whether a body, with its centre at some point, goes deeper than a depth into a box around the origin.
fn meets_box(half: vec3f, middle: vec3f, shape: Shape, orientation: Rotation, depth: f32) -> bool {
    let radius = max(shape.w - depth, 0.0);
    if is_sphere(shape) { return squared(beyond_box(middle, half)) < radius * radius; }
    if !is_cuboid(shape) { return segment_to_box(middle, rotated(orientation, shape.xyz), half) < radius * radius; }
    let spans = spans_of(Body(Place(), shape, orientation));
    var are_apart = false;
    for (var index = 0u; index < 3u; index++) {
        let own = rotated(orientation, axis_vector(index));
        are_apart = are_apart
            || parts_boxes(axis_vector(index), half, middle, spans, depth)
            || parts_boxes(own, half, middle, spans, depth)
            || parts_boxes(cross(own, X), half, middle, spans, depth)
            || parts_boxes(cross(own, Y), half, middle, spans, depth)
            || parts_boxes(cross(own, Z), half, middle, spans, depth);
    }
    return !are_apart;
}

// Whether two bodies overlap by more than a depth, if there is some way from the first to the second.
fn meet(first: Body, second: Body, way: vec3f, depth: f32) -> bool {
    if is_cuboid(first.shape) || is_cuboid(second.shape) {
        var cuboid = first;
        var other = second;
        var middle = way;
        if !is_cuboid(first.shape) {
            cuboid = second;
            other = first;
            middle = -way;
        }
        let turned = composed(Rotation(-cuboid.orientation.xyz, cuboid.orientation.w), other.orientation);
        return meets_box(cuboid.shape.xyz, unrotated(cuboid.orientation, middle), other.shape, turned, depth);
    }
    let touching = first.shape.w + second.shape.w - depth;
    if !IS_ORIENTED { return squared(way) < touching * touching; }
    let axis = rotated(first.orientation, Z);
    let apart = segment_to_segment(axis, first.shape.z, way, rotated(second.orientation, Z), second.shape.z);
    return apart < touching * touching;
}

// Touching is not overlap.
fn overlap(first: Body, second: Body) -> bool {
    return meet(first, second, separation(first.centre, second.centre), slack_of(first.shape) + slack_of(second.shape));
}

// How far the second's centre must be from the first's, along a unit direction, for the two to touch.
fn touching_distance(first: Body, second: Body, direction: vec3f) -> f32 {
    var apart = reach_of(first.shape) + reach_of(second.shape);
    var sunk = 0.0;
    if !(is_sphere(first.shape) && is_sphere(second.shape)) {
        for (var halving = 0u; halving < HALVINGS; halving++) {
            let middle = 0.5 * (sunk + apart);
            if meet(first, second, middle * direction, 0.0) { sunk = middle; } else { apart = middle; }
        }
    }
    return apart + slack_of(first.shape) + slack_of(second.shape);
}

// The place of a point that a formula gives in the model's units.
fn place_of(point: vec3f) -> Place {
    return shifted(Place(0x80000000u), (point - MIDDLE - MIDDLE_REST) * SCALE);
}
