//! A sample's entities, packed. The report's `web/src/playback/frames.ts` unpacks them.

use std::collections::BTreeMap;

use bioscape_geometry::{Rotation, Shape, Vector};
use serde::{Deserialize, Serialize};

use super::bytes::{base64_in_text, little_endian};
use super::reading::{Ids, Reading};
use super::sections::{Layer, MOST_FIELDS, Sections, SectionsFormat2};
use super::{Population, Sighting, subset};

/// What a frame or a group adds to a page besides its records, at most.
const HEADER_BYTES: usize = 320;
/// A body's position is rounded to no more than this share of its least radius or half edge.
const BODY_PRECISION: f64 = 1.0 / 32.0;
/// A point's is rounded to this share of the width of the middle half of its group.
const POINT_PRECISION: f64 = 1.0 / 4096.0;
/// The most bytes of a coordinate; a script's numbers hold no more.
const WIDEST: u8 = 6;

/// The entities shown at one time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// When.
    pub time: f64,
    /// How many there were of each kind, shown or not.
    totals: Vec<u64>,
    groups: Vec<Group>,
    /// One for each group; none in what release 0.1 stored.
    details: Vec<Details>,
    /// One for each of the first flows and fields on grids.
    fields: Vec<Sections>,
    /// One for each group, if the model has bonds.
    clumps: Vec<Ids>,
    /// The bonds as rods, with their tensions.
    bonds: Option<(Group, Vec<Reading>)>,
}

/// A frame as release 0.1 stored it.
#[derive(Deserialize)]
pub(super) struct FrameFormat1 {
    time: f64,
    totals: Vec<u64>,
    groups: Vec<Group>,
}

impl From<FrameFormat1> for Frame {
    fn from(FrameFormat1 { time, totals, groups }: FrameFormat1) -> Self {
        Self {
            time,
            totals,
            groups,
            details: Vec::new(),
            fields: Vec::new(),
            clumps: Vec::new(),
            bonds: None,
        }
    }
}

/// A frame as release 0.2 stored it.
#[derive(Deserialize)]
pub(super) struct FrameFormat2 {
    time: f64,
    totals: Vec<u64>,
    groups: Vec<Group>,
    details: Vec<Details>,
    fields: Vec<SectionsFormat2>,
}

impl From<FrameFormat2> for Frame {
    fn from(FrameFormat2 { time, totals, groups, details, fields }: FrameFormat2) -> Self {
        let fields = fields.into_iter().map(Into::into).collect();
        Self { time, totals, groups, details, fields, clumps: Vec::new(), bonds: None }
    }
}

/// What is known of a group's entities besides their looks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Details {
    readings: Vec<Reading>,
    founders: Ids,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Form {
    Point,
    Sphere,
    Capsule,
    Cuboid,
}

/// Entities that are drawn alike.
///
/// A record is little-endian: three coordinates of `width` bytes, spanning `low` to `high`; if `varied`, a `u16` for
/// each size, the square root of its share of `sizes`; for a capsule or a cuboid, a quaternion of four `i16`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Group {
    kind: usize,
    form: Form,
    timed: bool,
    count: usize,
    low: [f64; 3],
    high: [f64; 3],
    width: u8,
    /// The greatest of each size: a radius; a radius and half an axis; or three half edges.
    sizes: Vec<f64>,
    varied: bool,
    #[serde(serialize_with = "base64_in_text")]
    records: Vec<u8>,
}

impl Frame {
    pub(super) fn new(time: f64, kinds: usize, entities: &impl Population) -> Self {
        let (chosen, totals) = subset::choose(kinds, entities);
        let mut alike = BTreeMap::<_, Vec<_>>::new();
        for sighting in &chosen {
            let key = (sighting.entity, measure(sighting).0, sighting.timed);
            alike.entry(key).or_default().push(sighting);
        }
        let groups = alike.values().map(|members| Group::new(members)).collect();
        let details = alike.values().map(|members| Details {
            readings: Reading::all(members),
            founders: Ids::new(members.iter().map(|it| it.founder)),
        });
        let fields = entities.grids().into_iter().take(MOST_FIELDS).map(Sections::new).collect();
        let sticks = entities.sticks(&chosen);
        let clumps = alike
            .values()
            .filter(|_| sticks.is_some())
            .map(|members| Ids::new(members.iter().map(|it| it.clump)));
        let sticks: Vec<_> = sticks.iter().flatten().collect();
        let bonds = (!sticks.is_empty()).then(|| (Group::new(&sticks), Reading::all(&sticks)));
        Self { time, totals, groups, details: details.collect(), fields, clumps: clumps.collect(), bonds }
    }

    /// The entities that it shows, with their places rounded and without their ids.
    pub fn sightings(&self) -> Vec<Sighting> {
        let of_group = |(index, group): (usize, &Group)| {
            let details = self.details.get(index);
            let mut members = group.unpack(details.map_or(&[], |details| &details.readings));
            for (member, sighting) in members.iter_mut().enumerate() {
                sighting.founder = details.map_or(0, |details| details.founders.at(member));
                sighting.clump = self.clumps.get(index).map_or(0, |clumps| clumps.at(member));
            }
            members
        };
        self.groups.iter().enumerate().flat_map(of_group).collect()
    }

    /// The bonds that it shows.
    pub fn sticks(&self) -> Vec<Sighting> {
        self.bonds.as_ref().map_or(Vec::new(), |(group, readings)| group.unpack(readings))
    }

    /// How many entities it shows, and how many there were.
    pub fn shown(&self) -> [u64; 2] {
        [self.groups.iter().map(|group| group.count as u64).sum(), self.totals.iter().sum()]
    }

    /// Of the layers that it keeps of a grid across an axis, the nearest to one.
    pub fn layer(&self, grid: usize, axis: usize, index: usize) -> Option<Layer> {
        self.fields.get(grid)?.layer(axis, index)
    }

    /// The room that it takes.
    pub(super) fn bytes(&self) -> usize {
        let groups = self.groups.iter().chain(self.bonds.iter().map(|bonds| &bonds.0));
        let groups = groups.map(|group| HEADER_BYTES + group.records.len());
        let readings = self.details.iter().flat_map(|details| &details.readings);
        let readings = readings.chain(self.bonds.iter().flat_map(|bonds| &bonds.1)).map(Reading::bytes);
        let ids = self.details.iter().map(|details| &details.founders).chain(&self.clumps).map(Ids::bytes);
        HEADER_BYTES
            + size_of_val(self.totals.as_slice())
            + groups.chain(readings).chain(ids).chain(self.fields.iter().map(Sections::bytes)).sum::<usize>()
    }

    /// Whether any entity has a number to show.
    pub fn has_readings(&self) -> bool {
        self.details.iter().any(|details| !details.readings.is_empty())
    }

    /// How many bonds it shows.
    pub fn bonds(&self) -> usize {
        self.bonds.as_ref().map_or(0, |bonds| bonds.0.count)
    }

    /// Whether it shows a field.
    pub fn has_fields(&self) -> bool {
        !self.fields.is_empty()
    }

    /// Whether anything has a shape, or lies off the origin.
    pub fn is_spatial(&self) -> bool {
        self.groups.iter().any(|group| group.form != Form::Point || [group.low, group.high] != [[0.0; 3]; 2])
    }
}

impl Group {
    fn new(members: &[&Sighting]) -> Self {
        let Sighting { entity: kind, timed, .. } = *members[0];
        let form = measure(members[0]).0;
        let (low, high) = range(members.iter().map(|member| member.position));
        let (least, greatest) = range(members.iter().map(|member| measure(member).1));
        let precision = match form {
            Form::Point => middle_half(members) * POINT_PRECISION,
            Form::Sphere | Form::Capsule => least.x * BODY_PRECISION,
            Form::Cuboid => least.min_element() * BODY_PRECISION,
        };
        let extent = high - low;
        let width =
            (1..WIDEST).find(|&width| extent.max_element() <= precision * steps(width)).unwrap_or(WIDEST);
        let sizes = greatest.to_array()[..form.sizes()].to_vec();
        let varied = least != greatest;

        let mut records = Vec::new();
        for member in members {
            // On an axis with no extent this is NaN, which becomes 0.
            for place in ((member.position - low) / extent * steps(width) + 0.5).to_array() {
                records.extend_from_slice(&(place as u64).to_le_bytes()[..width.into()]);
            }
            if varied {
                for share in &(measure(member).1 / greatest).to_array()[..sizes.len()] {
                    records.extend(((libm::sqrt(*share) * steps(2) + 0.5) as u16).to_le_bytes());
                }
            }
            if matches!(form, Form::Capsule | Form::Cuboid) {
                for part in member.orientation.to_array() {
                    records.extend(((part * f64::from(i16::MAX)) as i16).to_le_bytes());
                }
            }
        }
        let (low, high) = (low.to_array(), high.to_array());
        Self { kind, form, timed, count: members.len(), low, high, width, sizes, varied, records }
    }

    fn unpack(&self, readings: &[Reading]) -> Vec<Sighting> {
        let mut bytes = self.records.iter();
        let mut next = |width: u8| little_endian(bytes.by_ref().take(width.into()));
        let (low, high) = (Vector::from(self.low), Vector::from(self.high));
        let member = |member: usize| {
            let shares = Vector::from([(); 3].map(|()| next(self.width) as f64 / steps(self.width)));
            let mut sizes = Vector::ZERO;
            for (index, greatest) in self.sizes.iter().enumerate() {
                let root = if self.varied { next(2) as f64 / steps(2) } else { 1.0 };
                sizes[index] = greatest * root * root;
            }
            let orientation = match self.form {
                Form::Point | Form::Sphere => Rotation::IDENTITY,
                _ => Rotation::from_array([(); 4].map(|()| f64::from(next(2) as i16))).normalize(),
            };
            let shape = match self.form {
                Form::Point => None,
                Form::Sphere => Some(Shape::Sphere { radius: sizes.x }),
                Form::Capsule => Some(Shape::Capsule { radius: sizes.x, length: 2.0 * sizes.y }),
                Form::Cuboid => Some(Shape::Cuboid { half: sizes }),
            };
            let mut sighting = Sighting {
                id: 0,
                entity: self.kind,
                position: low + (high - low) * shares,
                orientation,
                shape,
                timed: self.timed,
                founder: 0,
                clump: 0,
                values: Default::default(),
            };
            readings.iter().for_each(|reading| reading.unpack(member, &mut sighting));
            sighting
        };
        (0..self.count).map(member).collect()
    }
}

impl Form {
    fn sizes(self) -> usize {
        match self {
            Self::Point => 0,
            Self::Sphere => 1,
            Self::Capsule => 2,
            Self::Cuboid => 3,
        }
    }
}

/// An entity's form and sizes.
fn measure(sighting: &Sighting) -> (Form, Vector) {
    match sighting.shape {
        None | Some(Shape::Sphere { radius: 0.0 }) => (Form::Point, Vector::ZERO),
        Some(Shape::Sphere { radius }) => (Form::Sphere, Vector::new(radius, 0.0, 0.0)),
        Some(Shape::Capsule { radius, length }) => (Form::Capsule, Vector::new(radius, length / 2.0, 0.0)),
        Some(Shape::Cuboid { half }) => (Form::Cuboid, half),
    }
}

/// The greatest number that so many bytes hold.
fn steps(width: u8) -> f64 {
    ((1_u64 << (8 * width)) - 1) as f64
}

fn range(vectors: impl Iterator<Item = Vector>) -> (Vector, Vector) {
    vectors.fold((Vector::INFINITY, Vector::NEG_INFINITY), |(low, high), vector| {
        (low.min(vector), high.max(vector))
    })
}

/// The greatest interquartile range of an axis: the size of a cloud, whatever strays it has.
fn middle_half(members: &[&Sighting]) -> f64 {
    let spread = |axis: usize| {
        let mut places: Vec<_> = members.iter().map(|member| member.position[axis]).collect();
        let mut quartile =
            |nth: usize| *places.select_nth_unstable_by(members.len() * nth / 4, f64::total_cmp).1;
        quartile(3) - quartile(1)
    };
    (0..3).map(spread).fold(0.0, f64::max)
}
