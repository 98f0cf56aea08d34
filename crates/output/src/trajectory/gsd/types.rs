//! A frame's types. The schema gives shapes to types, not to particles.

use std::collections::HashMap;

use bioscape_engine::Entity;
use bioscape_geometry::{Shape, Vector};

use super::Frame;

/// The most types that a frame gains for shapes that depend on arguments. OVITO makes a mesh for each.
pub(super) const MAX_EXTRA_TYPES: usize = 1000;

/// The bits of a size's mantissa: all of them, and the most that are tried when those make too many types.
pub(super) const EXACT: u32 = f64::MANTISSA_DIGITS - 1;
const FINEST_ROUNDING: u32 = 12;

/// The first types are the model's entities. One that has several shapes in a frame gets a further type for each,
/// but for spheres, whose diameter is their own.
pub(super) struct Types {
    pub names: Vec<String>,
    /// None if the type is absent or shapeless, or is of spheres of several sizes.
    shapes: Vec<Option<Shape>>,
    ids: HashMap<(usize, ShapeKey), u32>,
    /// The bits to which the sizes of capsules and cuboids are rounded.
    pub bits: u32,
}

/// The same for all spheres, and otherwise the bits of the sizes.
type ShapeKey = [u64; 3];

impl Types {
    /// With sizes as fine as the limit on types allows.
    pub fn of(names: &[String], frame: &Frame) -> Self {
        let mut finest_first = [EXACT].into_iter().chain((0..=FINEST_ROUNDING).rev());
        finest_first.find_map(|bits| Self::rounded_to(bits, names, frame)).expect("the last has no limit")
    }

    /// None if there are too many, and they could be rounded further.
    fn rounded_to(bits: u32, names: &[String], frame: &Frame) -> Option<Self> {
        let shapes = vec![None; names.len()];
        let mut types = Self { names: names.to_vec(), shapes, ids: HashMap::new(), bits };
        let mut variants = vec![0; names.len()];
        for entity in frame.entities() {
            let (kind, shape) = (entity.entity, types.shape(&entity));
            let key = (kind, shape_key(shape));
            if let Some(&id) = types.ids.get(&key) {
                types.shapes[id as usize].take_if(|shared| Some(*shared) != shape);
            } else if variants[kind] == 0 {
                variants[kind] = 1;
                types.shapes[kind] = shape;
                types.ids.insert(key, kind as u32);
            } else if types.names.len() == names.len() + MAX_EXTRA_TYPES && bits > 0 {
                return None;
            } else {
                variants[kind] += 1;
                types.ids.insert(key, types.names.len() as u32);
                types.names.push(format!("{}#{}", names[kind], variants[kind]));
                types.shapes.push(shape);
            }
        }
        Some(types)
    }

    pub fn id(&self, entity: &Entity) -> u32 {
        // The types of an interrupted frame are incomplete, and it is taken back.
        self.ids.get(&(entity.entity, shape_key(self.shape(entity)))).copied().unwrap_or_default()
    }

    pub fn descriptions(&self) -> Vec<String> {
        self.shapes.iter().map(describe).collect()
    }

    fn shape(&self, entity: &Entity) -> Option<Shape> {
        let step = 1 << (EXACT - self.bits);
        let round = |size: f64| f64::from_bits((size.to_bits() + step / 2) / step * step);
        entity.shape.map(|shape| match shape {
            Shape::Sphere { .. } => shape,
            Shape::Capsule { radius, length } => {
                Shape::Capsule { radius: round(radius), length: round(length) }
            }
            Shape::Cuboid { half } => Shape::Cuboid { half: Vector::from(half.to_array().map(round)) },
        })
    }
}

/// The greatest share by which rounding to so many bits changes a size.
pub(super) fn rounding_error(bits: u32) -> f64 {
    1.0 / (2u64 << bits) as f64
}

fn shape_key(shape: Option<Shape>) -> ShapeKey {
    let sizes = match shape {
        None | Some(Shape::Sphere { .. }) => [0.0; 3],
        Some(Shape::Capsule { radius, length }) => [radius, length, -1.0],
        Some(Shape::Cuboid { half }) => half.to_array(),
    };
    sizes.map(f64::to_bits)
}

/// A shape in the schema's JSON. A capsule is a segment with a rounding radius.
fn describe(shape: &Option<Shape>) -> String {
    let polyhedron = |rounding: f64, vertices: Vec<[f64; 3]>| serde_json::json!({"type": "ConvexPolyhedron", "rounding_radius": rounding, "vertices": vertices});
    let description = match *shape {
        None => serde_json::json!({}),
        Some(Shape::Sphere { radius }) => serde_json::json!({"type": "Sphere", "diameter": 2.0 * radius}),
        Some(Shape::Capsule { radius, length }) => {
            polyhedron(radius, vec![[0.0, 0.0, -length / 2.0], [0.0, 0.0, length / 2.0]])
        }
        Some(Shape::Cuboid { half }) => {
            let corner = |bits: usize| {
                [0, 1, 2].map(|axis| if bits >> axis & 1 == 1 { half[axis] } else { -half[axis] })
            };
            polyhedron(0.0, (0..8).map(corner).collect())
        }
    };
    description.to_string()
}
