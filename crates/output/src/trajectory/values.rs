//! What several formats write of an entity.

use bioscape_engine::Entity;
use bioscape_geometry::Shape;
use bioscape_model::{Form, Model};

/// Whether any of a model's entities has a shape that is not round, swims or spins.
pub(super) fn has_orientations(model: &Model) -> bool {
    model.states.iter().map(|state| &state.geometry).any(|geometry| {
        let is_round = matches!(geometry.form, None | Some(Form::Sphere(_)));
        !is_round || geometry.swim.is_some() || geometry.spin.is_some()
    })
}

/// The orientation as `w, x, y, z`.
pub(super) fn quaternion(entity: &Entity) -> [f64; 4] {
    let [x, y, z, w] = entity.orientation.to_array();
    [w, x, y, z]
}

/// The parent's id, or -1.
pub(super) fn parent(entity: &Entity) -> i64 {
    entity.parent.map_or(-1, |id| id as i64)
}

/// Half of the shape's width along each of its own axes.
pub(super) fn half_widths(entity: &Entity) -> [f64; 3] {
    match entity.shape.unwrap_or(Shape::POINT) {
        Shape::Sphere { radius } => [radius; 3],
        Shape::Cuboid { half } => half.to_array(),
        Shape::Capsule { radius, length } => [radius, radius, radius + length / 2.0],
    }
}

/// The radius of the largest ball that the shape holds.
pub(super) fn radius(entity: &Entity) -> f64 {
    half_widths(entity).into_iter().fold(f64::INFINITY, f64::min)
}
