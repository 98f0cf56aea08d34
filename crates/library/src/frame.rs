//! The entities at one time.

use bioscape_geometry::Shape as Inner;
use bioscape_model::Model;
use bioscape_output::trajectory::Arguments;

/// The entities at one time. Of a reaction under way it shows the products, which hold the room.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Frame {
    /// When.
    pub time: f64,
    /// In the order of their ids.
    pub entities: Vec<Entity>,
    /// Each name that the model gives to a numeric argument, with its value in each entity that has it.
    pub arguments: Vec<(String, Vec<Option<f64>>)>,
    /// Those between entities, and then those to walls, each in the order of their ids.
    pub bonds: Vec<Bond>,
    /// The name of each kind of bond.
    pub bond_names: Vec<String>,
}

/// One bond in a [`Frame`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bond {
    /// An index into [`Frame::bond_names`].
    pub kind: usize,
    /// The id of one end.
    pub a: u64,
    /// That of the other, which is greater. None for a wall.
    pub b: Option<u64>,
    /// The force that it pulls with.
    pub tension: f64,
}

/// One entity in a [`Frame`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entity {
    /// Tells it from every other entity of the run.
    pub id: u64,
    /// The entity that made it, if one did.
    pub parent: Option<u64>,
    /// An index into [`Info::entities`](crate::Info::entities).
    pub kind: usize,
    /// Its centre.
    pub position: [f64; 3],
    /// The unit quaternion `[w, x, y, z]` that turns its own axes into the world's.
    pub orientation: [f64; 4],
    /// Its shape, if it has one.
    pub shape: Option<Shape>,
    /// Whether it is a product that still waits on its timer.
    pub timed: bool,
    /// The id of its first ancestor. None in a folder that release 0.1 began.
    pub founder: Option<u64>,
    /// The net number of times that it and its ancestors have wrapped along each axis. 0 in such a folder.
    pub image: [i32; 3],
    /// The least id of those that bonds and tethers join it to, its own included. In a model with no bonds it is its own.
    pub clump: u64,
}

/// A shape, with the sizes that a model writes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// A ball.
    Sphere {
        /// Its radius.
        radius: f64,
    },
    /// A cube or a cuboid.
    Cuboid {
        /// Its whole edges.
        sides: [f64; 3],
    },
    /// A rod with round caps, along its own z.
    Capsule {
        /// Its radius.
        radius: f64,
        /// The length of its axis, without the caps.
        length: f64,
    },
}

impl Frame {
    /// The entities must come in the order of their ids.
    pub(crate) fn of(
        time: f64,
        entities: impl IntoIterator<Item = bioscape_engine::Entity>,
        table: &Arguments,
    ) -> Self {
        let mut arguments: Vec<_> = table.names.iter().map(|name| (name.clone(), Vec::new())).collect();
        let entities = entities.into_iter().inspect(|entity| {
            for (column, (_, values)) in arguments.iter_mut().enumerate() {
                values.push(table.value(column, entity.entity, &entity.arguments));
            }
        });
        let entities = entities.map(Entity::of).collect();
        Self { time, entities, arguments, bonds: Vec::new(), bond_names: Vec::new() }
    }

    pub(crate) fn with_bonds(
        self,
        model: &Model,
        bonds: impl IntoIterator<Item = bioscape_engine::Bond>,
    ) -> Self {
        let bond = |bioscape_engine::Bond { kind, first: a, second: b, tension, .. }| Bond {
            kind,
            a,
            b,
            tension: tension.into(),
        };
        let bond_names = model.bonds.iter().map(|kind| kind.name.clone()).collect();
        Self { bonds: bonds.into_iter().map(bond).collect(), bond_names, ..self }
    }

    /// The memory that one takes for each of its entities.
    pub(crate) fn bytes_per_entity(table: &Arguments) -> u64 {
        (size_of::<Entity>() + table.names.len() * size_of::<Option<f64>>()) as u64
    }
}

impl Entity {
    fn of(entity: bioscape_engine::Entity) -> Self {
        let bioscape_engine::Entity { id, parent, position, orientation, shape, timed, image, clump, .. } =
            entity;
        let [x, y, z, w] = orientation.to_array();
        let shape = shape.map(|shape| match shape {
            Inner::Sphere { radius } => Shape::Sphere { radius },
            Inner::Cuboid { half } => Shape::Cuboid { sides: (2.0 * half).to_array() },
            Inner::Capsule { radius, length } => Shape::Capsule { radius, length },
        });
        let (kind, founder) = (entity.entity, Some(entity.founder));
        let (position, orientation) = (position.to_array(), [w, x, y, z]);
        Self { id, parent, kind, position, orientation, shape, timed, founder, image, clump }
    }
}
