// Entities, and products on their way to being entities. Each is a row of quads, named by the address of its first.

// What a row holds.
const FREE = 0u;
const TIMED = 1u;
const SPENT = 2u;
const GONE = 3u;

// What is known of a state before the run.
struct Kind {
    // Its branches are numbered from `offers` up to `end`, by their sort.
    offers: u32,
    waits: u32,
    delays: u32,
    moves: u32,
    end: u32,
    space: u32,
    // NONE if it is written in no entity.
    entity: u32,
    is_solid: bool,
    is_oriented: bool,
    // Whether its redexes of rate `inf`, and all that come of them, have nothing to compete for.
    is_calm: bool,
}

// A branch of an instance.
struct Prefix {
    is_enabled: bool,
    sends: bool,
    // Whether it is a `mov` that does not leave the entity as it is.
    transforms: bool,
    // The rate of a `delay`, or the weight of an offer.
    amount: Number,
    channel: Value,
}

// The paper's ω, with what we add to it.
struct Stride {
    // The length of a step, or that of a diffusing one in one dimension.
    length: f32,
    diffuses: bool,
    drift: vec3f,
    turn: f32,
}

fn entity_row(slot: u32) -> u32 { return plan.entities + ROW * slot; }
fn piece_row(piece: u32) -> u32 { return plan.pieces + PIECE * piece; }
fn centre_of(row: u32) -> Place { return quad(row).xyz; }
fn state_of(row: u32) -> u32 { return quad(row).w & 0x3fffffffu; }
fn status_of(row: u32) -> u32 { return quad(row).w >> 30u; }
fn id_of(row: u32) -> vec2u { return quad(row + IDS).xy; }

fn set_head(row: u32, centre: Place, state: u32, status: u32) {
    set_quad(row, vec4u(centre, state | (status << 30u)));
}

fn set_centre(row: u32, centre: Place) { set_quad(row, vec4u(centre, quad(row).w)); }
fn set_status(row: u32, status: u32) { set_head(row, centre_of(row), state_of(row), status); }

fn shape_of(row: u32) -> Shape {
    if SHAPE == NONE && HAS_POINTS && HAS_BODIES && !kind_of(state_of(row)).is_solid { return Shape(); }
    if SHAPE == NONE { return ONLY_SHAPE; }
    return bitcast<vec4f>(quad(row + SHAPE % ROW));
}

fn orientation_of(row: u32) -> Rotation {
    if !IS_ORIENTED { return UPRIGHT; }
    return bitcast<vec4f>(quad(row + ORIENTATION % ROW));
}

fn set_orientation(row: u32, orientation: Rotation) {
    if IS_ORIENTED { set_quad(row + ORIENTATION % ROW, bitcast<vec4u>(orientation)); }
}

fn body_of(row: u32) -> Body {
    return Body(centre_of(row), shape_of(row), orientation_of(row));
}

fn set_pose(row: u32, body: Body) {
    set_centre(row, body.centre);
    set_orientation(row, body.orientation);
}

fn add_wraps(row: u32, more: vec3i) {
    if ORIGIN != NONE && any(more != vec3i()) {
        let image = row + ORIGIN % ROW + 1u;
        set_quad(image, quad(image) + vec4u(bitcast<vec3u>(more), 0u));
    }
}

fn arguments_of(row: u32) -> Arguments {
    var arguments: Arguments;
    for (var index = 0u; index < ARITY; index++) { arguments[index] = quad(row + ARGUMENTS + index); }
    return arguments;
}

// A row's time is a tick, a share of that tick, a seed, and the generation in which it first races. A timed entity's is
// when its timer ends, and a free one's when it became free. The seed changes whenever it reacts.

fn seed_of(row: u32) -> u32 { return quad(row + TIME).z; }

fn is_newcomer(row: u32) -> bool { return plan.is_everyone != 0u || quad(row + TIME).w == plan.generation; }

// How many ticks a time is after the start of this one, or 0 if it is before that.
fn from_now(time: vec2u) -> f32 {
    return select(0.0, f32(time.x - plan.tick) + bitcast<f32>(time.y), time.x >= plan.tick);
}

fn since_of(row: u32) -> f32 { return from_now(quad(row + TIME).xy); }

// The reverse. The end of a tick belongs to it.
fn time_after(ticks: f32) -> vec2u {
    let whole = clamp(ceil(ticks) - 1.0, 0.0, 1073741824.0);
    return vec2u(plan.tick + u32(whole), bitcast<u32>(ticks - whole));
}

fn add_to_id(id: vec2u, count: u32) -> vec2u {
    return vec2u(id.x + count, id.y + u32(id.x + count < id.x));
}

fn copy_row(source: u32, destination: u32) {
    for (var index = 0u; index < ROW; index++) { set_quad(destination + index, quad(source + index)); }
}
