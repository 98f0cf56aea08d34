//! Compiling a model to WGSL: its constants and its functions, which the fixed part in `wgsl/` uses.

mod code;
mod rewrites;
mod spaces;
mod states;

use bioscape_configuration::tables::Tables;
use bioscape_geometry::Shape;
use bioscape_model::{Form, Place, Prefix};

pub use spaces::walls_of;

use crate::faults::{Fault, Faults, MOST_PIECES};
use crate::lattice::Lattice;
use crate::rows::{IDS, NONE, Rows, SEED_BITS, TIME, only_shape, rounded_box};
use crate::survey::{self, Survey};
use code::{Code, emit, float, floats};
use rewrites::Rewriter;
use spaces::{Spaces, TERM_QUADS};
use states::States;

/// What a model compiles to.
pub struct Generated {
    pub text: String,
    /// The table of the terms of its spaces.
    pub terms: Vec<[u32; 4]>,
    pub faults: Faults,
}

pub fn generate(tables: &Tables, survey: &Survey, lattice: &Lattice, rows: &Rows) -> Generated {
    let (mut code, mut spaces) = (Code::new(), Spaces::default());
    write_lattice(&mut code, lattice);
    write_rows(&mut code, rows);
    write_features(&mut code, tables, survey, lattice);
    States { code: &mut code, tables, survey, lattice }.write(&mut spaces);
    Rewriter { code: &mut code, spaces: &mut spaces, tables, lattice }.write(survey);
    let terms = spaces.write(&mut code, lattice);
    Generated { text: code.text, terms, faults: code.faults }
}

fn write_lattice(code: &mut Code, lattice: &Lattice) {
    let [x, y, z] = lattice.periodic;
    let middle = lattice.point([1 << 31; 3]).to_array();
    emit!(code, "const PERIODIC = vec3<bool>({x}, {y}, {z});");
    emit!(code, "const SCALE = {:e}f;", lattice.scale as f32);
    emit!(code, "const UNIT = {};", floats((lattice.unit * lattice.scale).to_array()));
    emit!(code, "const GRAIN = {};", float(lattice.grain() * lattice.scale));
    emit!(code, "const MIDDLE = {};", floats(middle));
    emit!(code, "const MIDDLE_REST = {};", floats(middle.map(|exact| exact - f64::from(exact as f32))));
}

fn write_rows(code: &mut Code, rows: &Rows) {
    let or_none = |quad: Option<usize>| quad.unwrap_or(NONE as usize);
    for (name, number) in [
        ("ROW", rows.length),
        ("PIECE", rows.piece()),
        ("IDS", IDS),
        ("TIME", TIME),
        ("SHAPE", or_none(rows.shape)),
        ("ORIENTATION", or_none(rows.orientation)),
        ("ORIGIN", or_none(rows.origin)),
        ("ARGUMENTS", rows.arguments),
        ("ARITY", rows.arity),
        ("DEADLINES", rows.deadlines),
        ("WAITS", rows.waits),
        ("SEED_BITS", SEED_BITS as usize),
        ("TERM_QUADS", TERM_QUADS),
    ] {
        emit!(code, "const {name} = {number}u;");
    }
    emit!(code, "alias Arguments = array<Value, {}>;", rows.arity.max(1));
    emit!(code, "const IS_ORIENTED = {};", rows.orientation.is_some());
}

fn write_features(code: &mut Code, tables: &Tables, survey: &Survey, lattice: &Lattice) {
    let model = &tables.model;
    let branches = || model.states.iter().flat_map(|state| &state.branches);
    let sent = |prefix: &Prefix| if let Prefix::Offer { message, .. } = prefix { message.len() } else { 0 };
    let longest_message =
        branches().map(|branch| branch.received.max(sent(&branch.prefix))).max().unwrap_or(0);
    let has_cuboids = model.states.iter().any(|state| matches!(state.geometry.form, Some(Form::Cuboid(_))));
    for (name, holds) in [
        ("IS_MAXIMAL", survey.is_maximal),
        ("HAS_BODIES", tables.has_bodies),
        ("HAS_POINTS", tables.kinds.iter().any(|kind| !kind.is_solid)),
        ("HAS_CUBOIDS", tables.has_bodies && has_cuboids),
        ("HAS_MOVES", tables.has_moves),
        ("HAS_CHOICE_OF_MOVES", tables.kinds.iter().any(|kind| kind.moves.len() > 1)),
        ("HAS_TRANSFORMING_MOVES", survey.has_transforming_moves),
        ("HAS_FATES", tables.has_bodies || survey.has_transforming_moves),
        ("MOVES_BODIES", survey.moves_bodies),
        ("REFLECTS", survey::reflects(tables)),
        ("HAS_REACTIONS", survey.has_reactions),
        ("HAS_MESSAGES", longest_message > 0),
        ("HAS_NEW", survey.has_new),
        ("HAS_GROUPS", survey.has_place(|_| true)),
        ("HAS_WITHIN", survey.has_place(|place| matches!(place, Place::Within(_)))),
        ("HAS_IN", survey.has_place(|place| matches!(place, Place::In(_)))),
        ("MAY_HAVE_INSTANTS", survey.may_have_instants),
        ("MAY_IGNITE", survey.may_have_instants && survey.are_calm.contains(&false)),
    ] {
        emit!(code, "const {name} = {holds};");
    }
    for (name, fault) in
        [("CUT_SHORT", Fault::CutShort), ("TOO_LARGE", Fault::TooLarge), ("SIBLINGS", Fault::Siblings)]
    {
        emit!(code, "const FAULT_{name} = {}u;", code.faults.code(fault));
    }
    let shape = rounded_box(only_shape(tables).unwrap_or(Shape::POINT), lattice.scale);
    emit!(code, "const ONLY_SHAPE = {};", floats(shape.map(f64::from)));
    emit!(code, "const TICK = {}u;", (model.settings.tick.unwrap_or(0.0) as f32).to_bits());
    emit!(code, "const OFFERS = {}u;", survey.offers);
    emit!(code, "const TREES = {}u;", 1 + u32::from(survey.has_new));
    emit!(code, "const MOST_SIBLINGS = {}u;", survey.most_siblings(tables));
    emit!(code, "const MOST_PIECES = {MOST_PIECES}u;");
    emit!(code, "alias Message = array<Value, {}>;", longest_message.max(1));
}
