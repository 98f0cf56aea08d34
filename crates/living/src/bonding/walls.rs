//! The sites of holders at which a bond to a wall could form.

use bioscape_configuration::bonds::{Anchor, Site};
use bioscape_geometry::{Body, Contact, Space, Vector};
use bioscape_machine::threads;
use bioscape_model::Partner;

use super::forming::{Candidate, Formed, Forming};
use crate::holders::{Holders, Instance};

const HOLDERS_PER_TASK: usize = 1024;

/// What is within this share of a body's size and of its coordinates touches a wall, or lies in a region.
const ROUNDING: f64 = 1e-9;

impl Forming<'_> {
    /// Those that form for some holders, in parts.
    pub fn anchors(&self, among: &[u32]) -> Vec<Formed> {
        let Holders { tables, store, .. } = self.holders;
        let mut parts = Vec::new();
        for (kind, declared) in tables.model.bonds.iter().enumerate() {
            let Partner::Walls(region) = &declared.second else { continue };
            let (region, (key, chance)) = (tables.model.space(region), self.odds(kind));
            let candidate = |holder: u32, body: &Body, site: u8| {
                let slot = self.holders.slot(holder);
                let key = key.with(store.id(slot)).with(site.into());
                let (space, range) =
                    (&tables.kinds[store.state(slot)].space, self.range(kind, body.shape.thickness()));
                let ball = (key.uniform() < chance).then(|| Site::of(&body.shape, site).ball(body))?;
                let wall =
                    nearest_wall(space, &ball, range, |foot, rounding| is_in(&region, foot, rounding))?;
                store.bonds.anchors.binary_search_by_key(&(holder, kind as u8, site), Anchor::key).err()?;
                let (anchor, gap) = (anchor((holder, kind as u8, site), body, &wall), (-wall.depth).max(0.0));
                let place = Vector::from(anchor.point) - wall.normal * (0.5 * gap);
                let instance =
                    Instance { ends: [holder; 2], tension: 0.0, place: Some(tables.periods.wrap(place)) };
                Some(Candidate { bond: (anchor, gap), instance, key })
            };
            parts.extend(threads::map_chunks(among, HOLDERS_PER_TASK, |_, some| {
                let is_end = |&&holder: &&u32| {
                    self.holders.ends(holder).has(kind, 0)
                        && self.occasion.concerns(&store.bonds, [holder; 2])
                };
                let (mut formed, mut candidates) = (Formed::default(), Vec::new());
                let some = if self.is_given_up() { &[] } else { some };
                for &holder in some.iter().filter(is_end) {
                    let body = self.holders.body(holder);
                    candidates.extend(
                        (0..Site::count(&body.shape)).filter_map(|site| candidate(holder, &body, site)),
                    );
                }
                self.decide(kind, &mut candidates, &mut formed, add);
                formed
            }));
        }
        parts
    }
}

/// One whose length is less than the gap pulls its site towards the wall by the difference.
fn add(formed: &mut Formed, (anchor, gap): (Anchor, f64), stiffness: f32, length: Option<f32>) {
    let stretch = length.map_or(0.0, |length| (gap - f64::from(length)).max(0.0));
    let point = Vector::from(anchor.point) - anchor.normal() * stretch;
    formed.anchors.push(Anchor { stiffness, point: point.into(), ..anchor });
}

/// One that is slack once its site is lifted out of the wall.
fn anchor((holder, kind, site): (u32, u8, u8), body: &Body, wall: &Contact) -> Anchor {
    let (sites, normal) = (Site::count(&body.shape), wall.normal.as_vec3().to_array());
    let anchor = Anchor {
        holder,
        kind,
        site,
        sites,
        is_broken: false,
        stiffness: 0.0,
        point: [0.0; 3],
        normal,
        force: [0.0; 3],
    };
    Anchor { point: (anchor.pulled(body, site) + lift(wall)).into(), ..anchor }
}

pub fn lift(wall: &Contact) -> Vector {
    wall.normal * wall.depth.max(0.0)
}

/// Of those within a range of a ball, the nearest whose foot is accepted, with the rounding there.
pub fn nearest_wall(
    space: &Space,
    ball: &Body,
    range: f64,
    accepts: impl Fn(Vector, f64) -> bool,
) -> Option<Contact> {
    let radius = ball.shape.reach();
    let rounding = ROUNDING * (radius + range + ball.centre.abs().max_element()) + f64::MIN_POSITIVE;
    let mut nearest: Option<Contact> = None;
    space.contacts(ball, range + rounding, |wall| {
        let foot = ball.centre - wall.normal * (radius - wall.depth);
        if nearest.is_none_or(|nearest| wall.depth > nearest.depth) && accepts(foot, rounding) {
            nearest = Some(wall);
        }
    });
    nearest
}

/// A region may be flat, or end at the very wall.
fn is_in(region: &Space, point: Vector, rounding: f64) -> bool {
    let bounds = region.bounds();
    let clamped = point.max(bounds.low).min(bounds.high);
    let near = if clamped.distance(point) <= rounding { clamped } else { point };
    let nudges = Vector::AXES.into_iter().flat_map(|axis| [axis, -axis]);
    [Vector::ZERO].into_iter().chain(nudges).any(|nudge| region.contains_point(near + nudge * rounding))
}
