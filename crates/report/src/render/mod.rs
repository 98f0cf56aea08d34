//! Renderings of a run in 3D, with no graphics card.
//!
//! A [`Studio`] first surveys every still of a movie, so that the camera and the colours hold throughout. Its
//! [`Scenery`] then draws each: `walls` and `bodies` find the nearest surface at each dot, `light` shades it, and
//! `lettering` adds the key, the time and the scale bar.

mod bodies;
mod camera;
mod colouring;
mod lettering;
mod light;
mod look;
mod picture;
mod range;
mod sheet;
mod walls;

use bioscape_geometry::{Bounds, Vector};
use bioscape_model::Model;
use bioscape_output::playback::{Layer, Sighting};

use self::bodies::{Dot, Painted};
use self::camera::{Camera, Cut};
use self::colouring::Colouring;
use self::lettering::{Key, Lettering};
pub use self::look::{Background, Look, Refusal, View};
pub use self::picture::{Gif, Picture};
use self::range::Range;
pub use self::sheet::GridLayer;
use self::sheet::Sheet;
use self::walls::Walls;
pub(crate) use self::walls::homes;
use crate::Column;

/// What can be hidden, besides kinds and spaces.
const PARTS: [&str; 4] = ["walls", "bonds", "legend", "time"];
/// A layer of bodies that is at most so many of them thick is seen from the top.
const THIN: f64 = 1.5;

/// A run at one time.
pub struct Still {
    /// When.
    pub time: f64,
    /// The entities.
    pub entities: Vec<Sighting>,
    /// The bonds.
    pub sticks: Vec<Sighting>,
    /// The layer that [`Studio::layer`] asks for, or one near it.
    pub layer: Option<Layer>,
}

/// A model, how it is to look, and what has been seen of its run.
pub struct Studio<'a> {
    model: &'a Model,
    look: &'a Look,
    colouring: Colouring,
    sheet: Option<Sheet>,
    /// Around all that is shown.
    crowd: Bounds,
    /// Of the bodies.
    thickness: Range,
    /// For each kind, whether any is shown.
    is_seen: Vec<bool>,
}

/// All that the stills of a movie share.
pub struct Scenery<'a> {
    studio: Studio<'a>,
    camera: Camera,
    cut: Option<Cut>,
    walls: Vec<Dot>,
    outline: Vec<Painted>,
    lettering: Lettering,
}

impl<'a> Studio<'a> {
    /// The columns give the kinds their colours.
    pub fn new(model: &'a Model, columns: &[Column], look: &'a Look) -> Result<Self, Refusal> {
        let kinds = model.entities.iter().map(|kind| kind.name.as_str());
        let known = kinds.chain(model.spaces.iter().map(|space| space.0.as_str())).chain(PARTS);
        if let Some(name) = look.hide.iter().find(|name| known.clone().all(|known| known != *name)) {
            return Err(look::unknown("thing to hide", name, known));
        }
        Ok(Self {
            model,
            look,
            colouring: Colouring::new(model, columns, &look.colour)?,
            sheet: look.field.as_ref().map(|name| Sheet::new(model, name, look)).transpose()?,
            crowd: Bounds::EMPTY,
            thickness: Range::EMPTY,
            is_seen: vec![false; model.entities.len()],
        })
    }

    /// Whether it colours by a sense, which a trajectory does not hold.
    pub fn needs_senses(&self) -> bool {
        self.colouring.is_sense
    }

    /// The layer to show.
    pub fn layer(&self) -> Option<GridLayer> {
        self.sheet.as_ref().map(Sheet::layer)
    }

    /// Makes room for a still, in the view and on the colour bars.
    pub fn survey(&mut self, still: &Still) {
        let is_shown = self.kinds_shown();
        for entity in still.entities.iter().filter(|entity| is_shown[entity.entity]) {
            let body = entity.body();
            self.crowd = self.crowd.hull(&body.bounds());
            self.thickness.include(body.shape.thickness());
            self.is_seen[entity.entity] = true;
            self.colouring.survey(entity);
        }
        self.colouring.survey_sticks(&still.sticks);
        if let (Some(sheet), Some(layer)) = (&mut self.sheet, &still.layer) {
            sheet.survey(layer);
        }
    }

    /// Sets up the camera for all that has been surveyed.
    pub fn scenery(self) -> Result<Scenery<'a>, Refusal> {
        let walls = Walls::of(self.model, self.look);
        let shown = self.sheet.iter().map(Sheet::bounds).fold(self.crowd, |all, sheet| all.hull(&sheet));
        let mut stage = walls.stage(shown).ok_or_else(|| {
            Refusal::new("there is nothing to draw", "no entity is shown, and no space has walls")
        })?;
        let view = self.view(&stage);
        let cut = self.look.slice.map(|(axis, at)| Cut::new(axis, at, view, &mut stage)).transpose()?;
        let names = self.model.entities.iter().map(|kind| kind.name.as_str());
        let seen = names.enumerate().filter(|kind| self.is_seen[kind.0]);
        let keys = [self.colouring.key(seen)].into_iter().chain(self.sheet.iter().map(Sheet::key));
        let keys: Vec<Key> = keys.filter(|_| !self.look.hides("legend")).collect();
        let lettering = Lettering::new(self.model, self.look, keys);
        let camera = Camera::new(view, &stage, self.look.size, lettering.room());
        Ok(Scenery {
            walls: walls.draw(&camera, &stage, self.look.background),
            outline: walls.outline(&camera, &stage),
            studio: self,
            camera,
            cut,
            lettering,
        })
    }

    fn kinds_shown(&self) -> Vec<bool> {
        self.model.entities.iter().map(|kind| !self.look.hides(&kind.name)).collect()
    }

    /// The azimuth and the elevation, in degrees.
    fn view(&self, stage: &Bounds) -> [f64; 2] {
        let Vector { x, y, z } = self.crowd.size();
        let is_thin = z <= THIN * self.thickness.high && x.min(y) > 10.0 * z;
        let across = self.sheet.as_ref().map(|sheet| sheet.axis).or(self.look.slice.map(|slice| slice.0));
        let faces_x = across.map_or(stage.size().y > stage.size().x, |axis| axis == 0);
        let usual = match self.look.slice.filter(|_| self.sheet.is_some()) {
            Some((0 | 1, _)) => View::Side,
            Some(_) => View::Top,
            None if is_thin => View::Top,
            None => View::Oblique,
        };
        match self.look.view.unwrap_or(usual) {
            View::Top => [0.0, 90.0],
            View::Side => [if faces_x { 90.0 } else { 0.0 }, 0.0],
            View::Oblique => [30.0, 30.0],
            View::Angles(angles) => angles,
        }
    }
}

impl Scenery<'_> {
    /// Draws a still that has been surveyed.
    pub fn draw(&self, still: &Still) -> Picture {
        let Self { studio, camera, .. } = self;
        let mut dots = self.walls.clone();
        if let (Some(sheet), Some(layer)) = (&studio.sheet, &still.layer) {
            sheet.draw(layer, camera, &mut dots);
        }
        let is_shown = studio.kinds_shown();
        let entities = still.entities.iter().filter(|entity| is_shown[entity.entity]);
        let sticks = still.sticks.iter().filter(|_| !studio.look.hides("bonds"));
        let painted = entities
            .map(|entity| studio.colouring.paint(entity))
            .chain(sticks.map(|stick| studio.colouring.paint_stick(stick)));
        bodies::draw(painted.collect(), camera, self.cut, &mut dots);
        bodies::draw(self.outline.clone(), camera, None, &mut dots);
        let radius = 0.25 * (studio.thickness.low + studio.thickness.high) * camera.scale;
        let mut pixmap = light::shade(&dots, camera, radius, studio.look.background);
        self.lettering.draw(&mut pixmap, camera, still.time);
        Picture(pixmap)
    }
}
