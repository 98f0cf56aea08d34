//! Bonds to walls, and the sites of a body at which they form.

use bioscape_geometry::{Body, Shape, Vector};
use serde::{Deserialize, Serialize};

/// A bond between a holder and a wall. Its fields, in order, are part of a stored format.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Anchor {
    pub holder: u32,
    pub kind: u8,
    /// The index of its site, and the number that its body has.
    pub site: u8,
    pub sites: u8,
    /// As for a link.
    pub is_broken: bool,
    pub stiffness: f32,
    /// Where it pulls its body's point to. That point is the site, less its radius along the wall's normal.
    pub point: [f64; 3],
    pub normal: [f32; 3],
    pub force: [f32; 3],
}

/// A sphere's centre, an end of a rod's axis, or a corner of a cuboid.
#[derive(Clone, Copy)]
pub struct Site {
    /// From the body's centre, along its own axes.
    pub arm: Vector,
    pub radius: f64,
}

impl Site {
    /// How many a shape has.
    #[inline]
    pub fn count(shape: &Shape) -> u8 {
        match shape {
            Shape::Sphere { .. } => 1,
            Shape::Capsule { .. } => 2,
            Shape::Cuboid { .. } => 8,
        }
    }

    #[inline]
    pub fn of(shape: &Shape, index: u8) -> Self {
        let signs = Vector::from_array([2, 1, 0].map(|bit| if index >> bit & 1 == 1 { 1.0 } else { -1.0 }));
        match *shape {
            Shape::Sphere { radius } => Self { arm: Vector::ZERO, radius },
            Shape::Capsule { radius, length } => Self { arm: Vector::Z * signs * (0.5 * length), radius },
            Shape::Cuboid { half } => Self { arm: half * signs, radius: 0.0 },
        }
    }

    /// The ball around it, where its body is.
    #[inline]
    pub fn ball(&self, body: &Body) -> Body {
        let centre = body.centre + body.orientation * self.arm;
        Body { centre, shape: Shape::Sphere { radius: self.radius }, ..*body }
    }
}

impl Anchor {
    #[inline]
    pub fn key(&self) -> (u32, u8, u8) {
        (self.holder, self.kind, self.site)
    }

    #[inline]
    pub fn normal(&self) -> Vector {
        Vector::from_array(self.normal.map(f64::from))
    }

    #[inline]
    pub fn force(&self) -> Vector {
        Vector::from_array(self.force.map(f64::from))
    }

    /// The point of a body that it pulls, if that is at a site.
    #[inline]
    pub fn pulled(&self, body: &Body, site: u8) -> Vector {
        let site = Site::of(&body.shape, site);
        site.ball(body).centre - self.normal() * site.radius
    }

    pub(super) fn is_sound(&self) -> bool {
        self.site < self.sites
            && self.stiffness >= 0.0
            && self.point.iter().all(|part| part.abs() < 1e150)
            && self.normal().length() < 2.0
            && !self.force().is_nan()
    }
}
