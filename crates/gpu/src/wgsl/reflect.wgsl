// A move that bounces off the walls like a billiard ball. The walls that reflect are the processor's, and any other
// refuses a move that ends in it.

// How many straight legs a path may have.
const LEGS = 256u;
// The longest leg, as a share of a period. The terms of a space have the images that such a leg can meet.
const LONGEST_LEG = 0.25;

struct Hit {
    // How far along its leg it is.
    share: f32,
    // It faces the leg.
    normal: vec3f,
}

// The part of a line that is in a convex solid.
struct Chord {
    entry: Hit,
    exit: Hit,
}

struct Path {
    end: Place,
    way: vec3f,
    // False if it has too many bounces.
    ends: bool,
}

fn reflected(space: Space, body: Body, displacement: vec3f) -> Path {
    let half = half_extents(body.shape, body.orientation);
    let walls = walls_from(space, body.centre);
    let low = walls[0] + half;
    let high = walls[1] - half;
    let is_wedged = high - low <= vec3f(2.0 * slack_of(body.shape));
    var rest = select(displacement, vec3f(), is_wedged);
    if !is_carved(space) {
        let width = max(high - low, vec3f(GRAIN));
        let past = rest - select(low, high, rest > high);
        let folded = abs(past - 2.0 * width * round(past / (2.0 * width)));
        let way = select(select(low + folded, high - folded, rest > high), rest, is_wedged | ((low <= rest) & (rest <= high)));
        return Path(within_walls(space, Body(shifted(body.centre, way), body.shape, body.orientation)), way, true);
    }
    var moved = body;
    var path = Path(body.centre, vec3f(), false);
    for (var leg = 0u; leg < LEGS && !path.ends; leg++) {
        let limits = LONGEST_LEG * UNIT * TWO_TO_THE_32 / max(abs(rest), vec3f(GRAIN));
        let share = min(least(select(vec3f(1.0), limits, PERIODIC)), 1.0);
        let hit = first_wall(space, moved, rest * share);
        var way = rest * share * min(hit.share, 1.0);
        rest -= way;
        if hit.share <= 1.0 {
            let normal = unit_or(select(hit.normal, vec3f(), is_wedged), vec3f());
            rest = reflect(rest, normal);
            // It stops short of the wall, so that the next leg does not meet that again.
            way += 2.0 * slack_of(body.shape) * normal;
        }
        moved.centre = shifted(moved.centre, way);
        path = Path(moved.centre, path.way + way, hit.share > 1.0 && share == 1.0);
    }
    return path;
}

fn first_wall(space: Space, body: Body, leg: vec3f) -> Hit {
    let half = half_extents(body.shape, body.orientation);
    let walls = walls_from(space, body.centre);
    var first = through_box(walls[0] + half, walls[1] - half, leg).exit;
    first.share = max(first.share, 0.0);
    let is_point = reach_of(body.shape) == 0.0;
    for (var term = space.first; term < space.end; term++) {
        let solid = solid_of(term, body.centre);
        if solid.term >= TERM_ALL || !(solid.is_binding || is_point) { continue; }
        let slack = slack_of(body.shape) + solid.noise;
        // Each face of a subtracted solid moves out on its own. A point in a union may meet either end of a chord.
        let faces = select(select(1u, 3u, solid.is_subtracted), 2u, is_point);
        for (var turn = 0u; turn < faces * corner_count(body.shape); turn++) {
            let face = turn % faces;
            let chord = through(solid, corner_of(body, turn / faces), body.shape.w, face, leg);
            var hit = chord.exit;
            let enters = select(solid.is_subtracted, face == 1u, is_point);
            if enters { hit = chord.entry; }
            let behind = hit.share * dot(hit.normal, leg);
            var is_wall = hit.share < first.share && (behind <= slack || !(enters || is_point));
            is_wall = is_wall && (chord.entry.share <= chord.exit.share || !(enters || is_point));
            if is_wall && is_point {
                let beyond = hit.share * leg - 2.0 * slack * hit.normal;
                is_wall = select(HAS_UNIONS && !holds_point(space, body.centre, beyond), enters == solid.is_subtracted, solid.is_binding);
            }
            if is_wall { first = Hit(max(hit.share, 0.0), hit.normal); }
        }
    }
    return first;
}

// The chord of a leg from a corner, through a solid whose walls have moved towards the body by its radius.
fn through(solid: Solid, corner: vec3f, radius: f32, face: u32, leg: vec3f) -> Chord {
    let growth = select(vec3f(-radius), radius * axis_vector(face), solid.is_subtracted);
    if solid.term == TERM_BOX { return through_box(solid.low - corner - growth, solid.high - corner + growth, leg); }
    let offset = corner - solid.middle;
    let width = solid.radius + growth.x;
    let outward = across(solid, offset);
    let sideways = across(solid, leg);
    let speed = max(squared(sideways), 1e-30);
    let nearest = -dot(outward, sideways) / speed;
    let left = width * width - squared(outward + nearest * sideways);
    // In a pipe that is just as wide as the body, rounding decides whether it is inside.
    let slides = !solid.is_subtracted && radius > 0.0 && speed <= 1e-12 * squared(leg);
    let spread = select(select(-FAR, min(sqrt(max(left, 0.0)) / sqrt(speed), FAR), left > 0.0), FAR, slides);
    var chord = Chord(
        Hit(nearest - spread, unit_or(outward + (nearest - spread) * sideways, X)),
        Hit(nearest + spread, -unit_or(outward + (nearest + spread) * sideways, X)),
    );
    if left <= 0.0 && !solid.is_subtracted && radius > 0.0 && !slides { chord.exit = Hit(max(nearest, 0.0), -unit_or(outward, X)); }
    let along = dot(offset, solid.axis);
    let ends = solid.half_length + growth.y;
    chord = common_part(chord, through_slab(solid.axis, -ends - along, ends - along, leg));
    // A period may have cut it off.
    if radius == 0.0 { chord = common_part(chord, through_box(solid.low - corner, solid.high - corner, leg)); }
    return chord;
}

fn through_box(low: vec3f, high: vec3f, leg: vec3f) -> Chord {
    let upright = common_part(through_slab(X, low.x, high.x, leg), through_slab(Y, low.y, high.y, leg));
    return common_part(upright, through_slab(Z, low.z, high.z, leg));
}

fn through_slab(axis: vec3f, low: f32, high: f32, leg: vec3f) -> Chord {
    let speed = dot(axis, leg);
    if abs(speed) < 1e-15 {
        return Chord(Hit(select(FAR, -FAR, low <= 0.0 && 0.0 <= high), axis), Hit(FAR, axis));
    }
    let normal = -axis * sign(speed);
    let shares = vec2f(low, high) / speed;
    return Chord(Hit(select(shares.y, shares.x, speed > 0.0), normal), Hit(select(shares.x, shares.y, speed > 0.0), normal));
}

fn common_part(first: Chord, second: Chord) -> Chord {
    var both = first;
    if second.entry.share > first.entry.share { both.entry = second.entry; }
    if second.exit.share < first.exit.share { both.exit = second.exit; }
    return both;
}
