// Random directions, orientations and turns, in as many dimensions as a space leaves.

// The axes along which a centre can move.
alias Freedom = vec3<bool>;

// How many uniform orientations are drawn before one is laid flat.
const ORIENTATIONS = 8u;

fn dimensions_of(freedom: Freedom) -> u32 {
    return dot(vec3u(freedom), vec3u(1u));
}

fn or_all(freedom: Freedom) -> Freedom {
    return freedom | Freedom(!any(freedom));
}

// That of a shape in a box of some size. Once its thinnest side is wedged, only the next can face the next wall.
fn freedom_in(size: vec3f, shape: Shape) -> Freedom {
    let widths = 2.0 * (shape.xyz + shape.w + slack_of(shape));
    let first = least_axis(size);
    let last = greatest_axis(size);
    let second = 1.0 - first - last;
    let is_layer = dot(size, first) <= least(widths);
    let is_channel = is_layer && dot(size, second) <= dot(widths, vec3f(1.0) - least_axis(widths) - greatest_axis(widths));
    let is_cell = is_channel && dot(size, last) <= greatest(widths);
    return first * f32(is_layer) + second * f32(is_channel) + last * f32(is_cell) == vec3f();
}

// A uniformly random unit vector in the free axes, or zero if there are none.
fn draw_direction(freedom: Freedom) -> vec3f {
    let bits = draw_bits();
    let circle = on_circle(share_of(bits.x));
    let height = 2.0 * (share_of(bits.y) + 0.5 / 16777216.0) - 1.0;
    let in_space = vec3f(sqrt(max(1.0 - height * height, 0.0)) * circle, height);
    let normal = vec3f(!freedom);
    let in_layer = normal.zxy * circle.x + normal.yzx * circle.y;
    let dimensions = dimensions_of(freedom);
    return select(select(vec3f(freedom) * sign_of(height), in_layer, dimensions == 2u), in_space, dimensions == 3u);
}

// A uniform point on the sphere of unit quaternions: two circles whose squared radii sum to 1.
fn draw_rotation() -> Rotation {
    let share = draw_share();
    let bits = draw_bits();
    return Rotation(sqrt(share) * on_circle(share_of(bits.x)), sqrt(1.0 - share) * on_circle(share_of(bits.y)));
}

// With its thinnest side across a layer, or its longest along a channel.
fn laid_along(freedom: Freedom, shape: Shape, orientation: Rotation) -> Rotation {
    let dimensions = dimensions_of(freedom);
    if dimensions == 3u || dimensions == 0u { return orientation; }
    let own = select(greatest_axis(shape.xyz), least_axis(shape.xyz), dimensions == 2u);
    let line = vec3f(select(freedom, !freedom, dimensions == 2u));
    let axis = rotated(orientation, own);
    if dimensions == 2u && is_capsule(shape) {
        let along = rotated(orientation, Z);
        return aligned(orientation, along, unit_or(along - line * dot(along, line), axis));
    }
    return aligned(orientation, axis, line);
}

// Uniform in three dimensions, and otherwise laid along the free axes.
fn draw_orientation_along(freedom: Freedom, shape: Shape) -> Rotation {
    return laid_along(freedom, shape, draw_rotation());
}

// By an angle about a uniformly random axis: in a layer its normal, and in a channel its length.
fn turned(freedom: Freedom, shape: Shape, orientation: Rotation, angle: f32) -> Rotation {
    let axis = draw_direction(select(freedom, !freedom, dimensions_of(freedom) == 2u));
    if !any(freedom) { return orientation; }
    // Rounding must not tilt it out of its layer, turn after turn.
    return laid_along(freedom, shape, composed(about(axis, angle), orientation));
}

fn fits_in(size: vec3f, shape: Shape, orientation: Rotation) -> bool {
    return all(half_extents(shape, orientation) <= 0.5 * size + slack_of(shape));
}

// The orientation itself if the body fits in a box like that, or if no better is found. Otherwise a near one in which
// it does: flat across the narrowest axis, along the widest, or for a rod along a diagonal.
fn laid_flat(size: vec3f, shape: Shape, orientation: Rotation) -> Rotation {
    if is_sphere(shape) || fits_in(size, shape, orientation) { return orientation; }
    let narrow = least_axis(size);
    let wide = greatest_axis(size);
    var best = orientation;
    var nearness = -1.0;
    for (var way = 0u; way < 6u; way++) {
        var laid = laid_rod(size, shape, orientation, way);
        var near = 1.0 - 0.1 * f32(way);
        if is_cuboid(shape) {
            laid = aligned(orientation, rotated(orientation, axis_vector(way % 3u)), narrow);
            if way >= 3u {
                let others = 1.0 - axis_vector(way % 3u);
                laid = aligned(laid, rotated(laid, greatest_axis(shape.xyz * others)), wide);
            }
            near = abs(dot(laid, orientation)) + f32(way < 3u);
        }
        if near > nearness && fits_in(size, shape, laid) {
            best = laid;
            nearness = near;
        }
    }
    return best;
}

// From the least change to the greatest: in the layer, along the channel, and along three diagonals.
fn laid_rod(size: vec3f, shape: Shape, orientation: Rotation, way: u32) -> Rotation {
    let axis = rotated(orientation, Z);
    let narrow = least_axis(size);
    let wide = greatest_axis(size);
    let diagonal = clamp(size - 2.0 * shape.w, vec3f(), vec3f(2.0 * shape.z)) * select(vec3f(1.0), vec3f(-1.0), axis < vec3f());
    var line = diagonal;
    switch way {
        case 0u: { line = axis * (1.0 - narrow); }
        case 1u: { line = wide; }
        case 2u: { line = diagonal * (1.0 - narrow); }
        case 3u: { line = diagonal * (narrow + wide); }
        default: {}
    }
    return aligned(orientation, axis, unit_or(line, wide));
}

// Uniform among those that fit in a box. Where few do, most are laid along it.
fn draw_orientation_in(size: vec3f, shape: Shape) -> Rotation {
    if is_sphere(shape) { return UPRIGHT; }
    var orientation = draw_rotation();
    for (var tried = 1u; tried < ORIENTATIONS && !fits_in(size, shape, orientation); tried++) {
        orientation = draw_rotation();
    }
    return laid_flat(size, shape, orientation);
}
