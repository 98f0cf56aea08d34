// The paper's ⋓: one random arrangement of a reactant's products, with no regard yet for other bodies. The rules are
// those of the processor's `place/`.

// How many directions a product tries before it is put beyond all its siblings.
const DIRECTIONS = 64u;
// How many walls a cluster may be pushed away from: a corner has three.
const WALLS = 3u;
// How many places are drawn `in` a solid before it is taken to have none, and how many `within` a radius.
const DRAWS_IN = 2000u;
const DRAWS_WITHIN = 64u;

// The rows of the bodies that share a place. If one stays there, it is the first.
var<private> siblings: array<u32, MOST_SIBLINGS>;
var<private> sibling_count: u32;

fn space_of_row(row: u32) -> Space { return space_of(kind_of(state_of(row)).space); }
fn freedom_of_row(row: u32) -> Freedom { return freedom_of(state_of(row), shape_of(row)); }
fn aim_of(row: u32) -> u32 { return quad(row + ROLE).z & (AIMS_AT_RANDOM | AIMS_AS_GIVEN); }

fn is_directly_in(piece: u32, group: u32) -> bool {
    let role = quad(piece_row(piece) + ROLE);
    return (role.z & IS_PRODUCT) != 0u && role.y == group;
}

// Says whether each product lies in its space. The stream must have been chosen.
fn lay_out(root: u32, is_first_try: bool) -> bool {
    var fits = true;
    let end = quad(piece_row(root) + ROLE).w;
    let is_alone = quad(piece_row(root) + DETAIL).w == 1u;
    for (var group = root; group < end && fits; group++) {
        work++;
        if is_product(group) { continue; }
        if HAS_GROUPS && group > root { fits = anchor(group, root); }
        if HAS_GROUPS && flags_of(group) / 64u == PLACE_IN {
            if is_directly_in(group + 1u, group) { set_flag(group + 1u, IS_HEIR, is_alone); }
        } else {
            fits = fits && arrange(root, group, group == root || is_alone, is_first_try);
        }
    }
    return fits;
}

// The way from a reactant to one of its groups, which tells how often its products have wrapped.
fn way_to(group: u32, root: u32) -> vec3f {
    return select(bitcast<vec3f>(quad(piece_row(group) + TIME).xyz), vec3f(), group == root);
}

// Finds the place of a located process, if it has any.
fn anchor(group: u32, root: u32) -> bool {
    let row = piece_row(group);
    let role = quad(row + ROLE);
    let numbers = quad(row + DETAIL).xyz;
    let start = centre_of(piece_row(role.y));
    let place = role.z / 64u;
    var freedom = Freedom(true);
    for (var piece = group + 1u; piece < role.w; piece++) {
        if is_directly_in(piece, group) { freedom &= freedom_of_row(piece_row(piece)); }
    }
    var way = bitcast<vec3f>(numbers);
    if place == PLACE_AWAY { way = way.x * draw_direction(or_all(freedom)); }
    if HAS_WITHIN && place == PLACE_WITHIN { way = draw_within(group, start, way.x, or_all(freedom)); }
    var site = shifted(start, way);
    way += way_to(role.y, root);
    var is_found = true;
    if place == PLACE_AT { site = numbers; }
    if HAS_IN && place == PLACE_IN { is_found = draw_in(group, space_of(numbers.x), &site); }
    if place == PLACE_AT || place == PLACE_IN { way = difference(centre_of(piece_row(root)), site); }
    set_head(row, site, 0u, GONE);
    set_quad(row + TIME, vec4u(bitcast<vec3u>(way), 0u));
    return is_found;
}

// Uniformly in the part of a ball that the products' spaces hold, so that none piles up on a wall.
fn draw_within(group: u32, centre: Place, radius: f32, freedom: Freedom) -> vec3f {
    var way = vec3f();
    var fits = false;
    for (var tried = 0u; tried < DRAWS_WITHIN && !fits; tried++) {
        // The greatest of d uniform numbers has the density d r^(d − 1) of the distance from the centre.
        way = greatest(vec3f(draw_share(), draw_share(), draw_share()) * vec3f(freedom)) * radius * draw_direction(freedom);
        fits = true;
        for (var piece = group + 1u; piece < quad(piece_row(group) + ROLE).w && fits; piece++) {
            let row = piece_row(piece);
            let core = Body(shifted(centre, way), Shape(vec3f(), 0.5 * thickness_of(shape_of(row))), UPRIGHT);
            fits = !is_directly_in(piece, group) || contains(space_of_row(row), core);
        }
    }
    return way;
}

// Uniformly where the group's product, or else a point, lies in a space.
fn draw_in(group: u32, space: Space, site: ptr<function, Place>) -> bool {
    let row = piece_row(group + 1u);
    let has_product = group + 1u < quad(piece_row(group) + ROLE).w && is_directly_in(group + 1u, group);
    var body = Body(Place(), Shape(), UPRIGHT);
    if has_product {
        if is_sphere(shape_of(row)) { orient(row, false, UPRIGHT); }
        body = body_of(row);
    }
    var is_found = false;
    for (var tried = 0u; tried < DRAWS_IN && !is_found; tried++) {
        work++;
        if !is_sphere(body.shape) && aim_of(row) != AIMS_AS_GIVEN { body.orientation = draw_orientation_in(space.room, body.shape); }
        body.centre = space.low;
        let low = within_walls(space, body);
        body.centre = space.high;
        let span = max(within_walls(space, body), low) - low;
        let bits = vec3u(draw_bits(), draw_bits().x);
        body.centre = low + min(vec3u(vec3f(bits) / TWO_TO_THE_32 * min(vec3f(span), vec3f(4294967040.0))), span);
        is_found = contains(space, body);
    }
    if has_product { set_pose(row, body); }
    *site = body.centre;
    return is_found;
}

// Gives a product the orientation that it asks for. If it is free, that is one to inherit or else a random one.
fn orient(row: u32, inherits: bool, inherited: Rotation) {
    if !IS_ORIENTED || !kind_of(state_of(row)).is_oriented || aim_of(row) == AIMS_AS_GIVEN { return; }
    if inherits && aim_of(row) == 0u {
        set_orientation(row, inherited);
    } else if is_sphere(shape_of(row)) {
        set_orientation(row, facing(draw_direction(or_all(freedom_of_row(row)))));
    } else {
        set_orientation(row, draw_orientation_in(space_of_row(row).room, shape_of(row)));
    }
}

// Brings a product to the nearest place in its space.
fn bring_in(row: u32) -> bool {
    let space = space_of_row(row);
    var body = body_of(row);
    body.orientation = laid_flat(space.room, body.shape, body.orientation);
    let has_settled = settle(space, &body);
    set_pose(row, body);
    return has_settled;
}

// The piece that stays where the reactant was: the only product, or the only one of its entity.
fn stayer_of(root: u32, group: u32) -> u32 {
    let entity = kind_of(state_of(piece_row(root))).entity;
    var products = vec2u(0u, NONE);
    var kin = vec2u(0u, NONE);
    for (var piece = group + 1u; piece < quad(piece_row(group) + ROLE).w; piece++) {
        if !is_directly_in(piece, group) { continue; }
        let count = min(quad(piece_row(piece) + ROLE).x, 2u);
        products = vec2u(products.x + count, piece);
        if entity != NONE && kind_of(state_of(piece_row(piece))).entity == entity { kin = vec2u(kin.x + count, piece); }
    }
    return select(select(NONE, kin.y, kin.x == 1u), products.y, products.x == 1u);
}

// Lays out the products that share a place.
fn arrange(root: u32, group: u32, has_heir: bool, is_first_try: bool) -> bool {
    let site = centre_of(piece_row(group));
    let end = quad(piece_row(group) + ROLE).w;
    let stayer = stayer_of(root, group);
    var is_anchored = false;
    sibling_count = 0u;
    for (var piece = group + 1u; HAS_BODIES && piece < end; piece++) {
        if !is_directly_in(piece, group) || !kind_of(state_of(piece_row(piece))).is_solid { continue; }
        if sibling_count == MOST_SIBLINGS {
            note_fault(FAULT_SIBLINGS, 0u, state_of(piece_row(root)));
            return false;
        }
        siblings[sibling_count] = select(piece_row(piece), siblings[0], piece == stayer);
        siblings[0] = select(siblings[0], piece_row(piece), piece == stayer);
        is_anchored = is_anchored || piece == stayer;
        sibling_count++;
    }
    is_anchored = is_anchored || sibling_count == 1u;
    var fits = true;
    for (var piece = group + 1u; piece < end && fits; piece++) {
        if !is_directly_in(piece, group) { continue; }
        let row = piece_row(piece);
        set_flag(piece, IS_HEIR, has_heir && piece == stayer);
        set_centre(row, site);
        let stays = is_anchored && row == siblings[0];
        if stays || !kind_of(state_of(row)).is_solid {
            let inherits = (stays || piece == stayer) && kind_of(state_of(piece_row(root))).is_oriented;
            orient(row, inherits, orientation_of(piece_row(root)));
            fits = bring_in(row);
        }
    }
    if MOST_SIBLINGS == 1u || sibling_count < 2u || !fits { return fits; }
    if is_anchored { return surround(); }
    var mother = body_of(piece_row(root));
    mother.centre = site;
    return cluster(mother, is_first_try);
}

// Whether a sibling overlaps none before it.
fn is_apart(last: u32) -> bool {
    let body = body_of(siblings[last]);
    var other = 0u;
    while other < last && !overlap(body, body_of(siblings[other])) { other++; }
    work += other;
    return other == last;
}

// The axes along which the spaces of the first so many siblings are wide enough for them to lie one behind another.
fn flattened(count: u32, free: Freedom) -> Freedom {
    var low = Place(NONE);
    var high = Place();
    var freedom = Freedom(true);
    for (var index = 0u; index < count; index++) {
        low = min(low, space_of_row(siblings[index]).low);
        high = max(high, space_of_row(siblings[index]).high);
        freedom &= freedom_of_row(siblings[index]);
    }
    let needed = 2.0 * (reach_of(shape_of(siblings[0])) + reach_of(shape_of(siblings[1u % MOST_SIBLINGS])));
    let planar = freedom & (difference(low, high) >= vec3f(needed - 4.0 * GRAIN));
    return select(freedom, planar, any(planar));
}

// Puts the others touching the first, which stays.
fn surround() -> bool {
    var fits = true;
    for (var last = 1u; last < sibling_count && fits; last++) {
        orient(siblings[last], false, UPRIGHT);
        let free = freedom_of_row(siblings[last]);
        let planar = flattened(last + 1u, free);
        fits = false;
        for (var tried = 0u; tried <= u32(any(planar != free)) && !fits; tried++) {
            attach(last, select(free, planar, tried == 1u));
            fits = bring_in(siblings[last]) && is_apart(last);
        }
    }
    return fits;
}

// Puts a sibling touching the first or, if that is hemmed in, one of the latest.
fn attach(last: u32, freedom: Freedom) {
    let body = body_of(siblings[last]);
    var direction = X;
    for (var tried = 0u; tried < DIRECTIONS; tried++) {
        let host = body_of(siblings[select(0u, draw_below(last), tried >= DIRECTIONS / 2u)]);
        direction = draw_direction(or_all(freedom));
        set_centre(siblings[last], shifted(host.centre, touching_distance(host, body, direction) * direction));
        if is_apart(last) { return; }
    }
    let origin = centre_of(siblings[0]);
    var front = -FAR;
    for (var other = 0u; other < last; other++) {
        let host = body_of(siblings[other]);
        let own = dot(separation(origin, host.centre), direction) + reach_of(host.shape);
        if own > front {
            front = own;
            set_centre(siblings[last], shifted(host.centre, (reach_of(host.shape) + reach_of(body.shape)) * direction));
        }
    }
}

// Puts the siblings touching each other, with their centre of volume where the mother is.
fn cluster(mother: Body, is_first_try: bool) -> bool {
    var free = Freedom(true);
    for (var index = 0u; index < sibling_count; index++) { free &= freedom_of_row(siblings[index]); }
    let planar = flattened(sibling_count, free);
    var fits = false;
    for (var tried = 0u; tried <= u32(any(planar != free)) && !fits; tried++) {
        join(mother, select(free, planar, tried == 1u), is_first_try);
        fits = bring_in_together();
    }
    return fits;
}

fn join(mother: Body, freedom: Freedom, is_first_try: bool) {
    var are_rods = IS_ORIENTED;
    var leader = NONE;
    var aimed = NONE;
    for (var index = sibling_count; index > 0u; index--) {
        let row = siblings[index - 1u];
        are_rods = are_rods && is_capsule(shape_of(row));
        if aim_of(row) != 0u || is_sphere(shape_of(row)) { orient(row, false, UPRIGHT); }
        if !is_sphere(shape_of(row)) {
            leader = row;
            aimed = select(aimed, row, aim_of(row) == AIMS_AS_GIVEN);
        }
        // Which end each gets must not follow from the order in which they are written.
        let other = index - 1u + draw_below(sibling_count - index + 1u);
        siblings[index - 1u] = siblings[other];
        siblings[other] = row;
    }
    var orientation = UPRIGHT;
    if IS_ORIENTED && leader != NONE {
        let size = space_of_row(leader).room;
        if aimed != NONE {
            orientation = orientation_of(aimed);
        } else if are_rods && is_first_try && is_capsule(mother.shape) {
            orientation = laid_flat(size, shape_of(leader), mother.orientation);
        } else if all(freedom) {
            orientation = draw_orientation_in(size, shape_of(leader));
        } else {
            orientation = draw_orientation_along(freedom, shape_of(leader));
        }
    }
    var moment = vec4f();
    for (var index = 0u; index < sibling_count; index++) {
        let row = siblings[index];
        set_centre(row, mother.centre);
        if aim_of(row) == 0u && !is_sphere(shape_of(row)) { set_orientation(row, orientation); }
        if index > 0u && are_rods {
            let last = body_of(siblings[index - 1u]);
            let axis = rotated(orientation, Z);
            set_centre(row, shifted(last.centre, touching_distance(last, body_of(row), axis) * axis));
        } else if index > 0u {
            attach(index, freedom);
        }
        moment += volume_of(shape_of(row)) * vec4f(separation(mother.centre, centre_of(row)), 1.0);
    }
    shift_siblings(-moment.xyz / moment.w);
}

fn shift_siblings(way: vec3f) {
    for (var index = 0u; index < sibling_count; index++) {
        set_centre(siblings[index], shifted(centre_of(siblings[index]), way));
    }
}

// Brings each sibling into its space. If that makes them overlap, they are pushed in as one instead, so that a cell
// against a wall can divide.
fn bring_in_together() -> bool {
    var laid: array<Body, MOST_SIBLINGS>;
    for (var tried = 0u; tried <= WALLS; tried++) {
        var push = vec3f();
        var are_apart = true;
        for (var index = 0u; index < sibling_count; index++) {
            laid[index] = body_of(siblings[index]);
            if !bring_in(siblings[index]) { return false; }
            let own = separation(laid[index].centre, centre_of(siblings[index]));
            push = select(push, own, squared(own) > squared(push));
            are_apart = are_apart && is_apart(index);
        }
        if are_apart || all(push == vec3f()) { return true; }
        for (var index = 0u; index < sibling_count; index++) { set_pose(siblings[index], laid[index]); }
        shift_siblings(push);
    }
    return false;
}
