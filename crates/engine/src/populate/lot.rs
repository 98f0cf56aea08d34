//! Products of a `run` that are placed together, since they have one shape and one space.

use std::ops::Range;
use std::sync::Arc;

use bioscape_configuration::Configuration;
use bioscape_configuration::random::{Key, Purpose};
use bioscape_configuration::store::{NO_PARENT, Record, Standing};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Region, Rotation, Shape, Space};
use bioscape_model::{Diagnostic, Heading, Process, Product, Reduct, Span, Value};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::place::{facing, random_orientation};

/// How many of the latest spaces are searched for one that is the same.
const REMEMBERED: usize = 64;
const ENTITIES_PER_TASK: usize = 2048;

/// A process to add.
pub struct Run<'a> {
    pub process: &'a Process,
    pub frame: &'a [Value],
    pub region: &'a Region,
    pub span: Option<Span>,
}

pub struct Lot<'a> {
    pub shape: Shape,
    /// That of all of them, if they have one that matters to their room.
    pub orientation: Option<Rotation>,
    pub space: Arc<Space>,
    pub span: Option<Span>,
    pub count: usize,
    pub has_instants: bool,
    /// Each with how many entities come before it.
    products: Vec<(usize, &'a Reduct, &'a Product)>,
}

/// The products that have no place of their own.
pub fn lots<'a>(tables: &Tables, runs: &[Run], reducts: &'a [Reduct]) -> Result<Vec<Lot<'a>>, Diagnostic> {
    let mut lots = IndexMap::<_, Lot, FxBuildHasher>::default();
    let mut spaces: Vec<((&Region, &Region), Arc<Space>)> = Vec::new();
    for (run, reduct) in runs.iter().zip(reducts) {
        let mut by_state = FxHashMap::default();
        for product in reduct.products.iter().filter(|product| product.group.is_none()) {
            let space = *by_state.entry(product.state).or_insert_with(|| {
                let regions = (&tables.model.states[product.state].geometry.space, run.region);
                let same = (0..spaces.len()).rev().take(REMEMBERED).find(|&index| spaces[index].0 == regions);
                same.unwrap_or_else(|| {
                    let space = match run.region {
                        Region::Everywhere => tables.kinds[product.state].space.clone(),
                        _ => tables
                            .model
                            .space(&Region::Intersection(regions.0.clone().into(), regions.1.clone().into())),
                    };
                    spaces.push((regions, space));
                    spaces.len() - 1
                })
            });
            let checked = tables.check(product.state, reduct.arguments(product))?;
            let shape = checked.shape;
            let extents = shape.half_extents(Default::default()).to_array().map(f64::to_bits);
            let orientation = given(product).filter(|_| !shape.is_sphere());
            let turn = orientation.map(|orientation| orientation.to_array().map(f64::to_bits));
            let lot =
                lots.entry((space, std::mem::discriminant(&shape), extents, turn)).or_insert_with(|| {
                    let space = spaces[space].1.clone();
                    Lot {
                        shape,
                        orientation,
                        space,
                        span: None,
                        count: 0,
                        has_instants: false,
                        products: Vec::new(),
                    }
                });
            lot.products.push((lot.count, reduct, product));
            lot.count += product.count as usize;
            lot.has_instants |= checked.is_instant;
            lot.span = run.span;
        }
    }
    Ok(lots.into_values().collect())
}

/// The orientation that a product's `along` gives it.
#[inline]
fn given(product: &Product) -> Option<Rotation> {
    match product.heading? {
        Heading::Toward(direction) => Some(facing(direction)),
        Heading::Random => None,
    }
}

impl Lot<'_> {
    pub fn name(&self, tables: &Tables) -> String {
        let mut names = Vec::new();
        for name in self.products.iter().take(100).map(|(_, _, product)| tables.name(product.state)) {
            names.extend((!names.contains(&name)).then_some(name));
        }
        names.join(" and ")
    }

    /// Whether they have `drag`, and their own spaces could hold them all.
    pub fn gives_way(&self, tables: &Tables) -> bool {
        let volume = self.count as f64 * self.shape.volume();
        let mut kinds = self.products.iter().map(|(_, _, product)| &tables.kinds[product.state]);
        kinds.all(|kind| kind.has_drag && volume <= kind.space.bounds().size().element_product())
    }

    /// Adds a range of its entities, as free ones with these bodies.
    pub fn add(
        &self,
        tables: &Tables,
        configuration: &mut Configuration,
        key: Key,
        range: Range<usize>,
        body: impl Fn(usize) -> Body + Sync,
    ) {
        let (first, count) = (range.start, range.len());
        let next = configuration.ledger.next;
        let states = self.products.len().min(tables.kinds.len());
        configuration.store.edit_in_tasks(
            count,
            states,
            count.div_ceil(ENTITIES_PER_TASK),
            |task, editor| {
                let indices = bioscape_machine::threads::range_of(task, ENTITIES_PER_TASK, count);
                let mut products = &self.products
                    [self.products.partition_point(|product| product.0 <= first + indices.start) - 1..];
                for index in indices {
                    if products.get(1).is_some_and(|later| later.0 == first + index) {
                        products = &products[1..];
                    }
                    let (_, reduct, product) = products[0];
                    let id = next.ids + index as u64;
                    let kind = &tables.kinds[product.state];
                    let mut body = body(index);
                    if kind.is_oriented && self.shape.is_sphere() {
                        let mut stream = key.to(Purpose::Heading).with(id).stream();
                        let random = || random_orientation(&kind.space, &self.shape, &mut stream);
                        body.orientation = given(product).unwrap_or_else(random);
                    }
                    let record =
                        Record::new(tables, product.state, reduct.arguments(product), &body, id, NO_PARENT);
                    let slot = editor.add(&record, Standing::Free { arrival: next.arrivals + index as u64 });
                    if kind.is_solid {
                        editor.note_placed(slot);
                    }
                }
            },
        );
        configuration.ledger.next.ids += count as u64;
        configuration.ledger.next.arrivals += count as u64;
        configuration.has_instants |= self.has_instants;
        configuration.take_in_changes(tables);
    }

    pub fn no_room(&self, tables: &Tables, fitted: usize) -> Diagnostic {
        let packing = self.count as f64 * self.shape.volume() / self.space.volume();
        let hint = match fitted {
            0 => "check that the shape fits in its space, that the region meets that space, and that neither is full".to_owned(),
            _ => format!(
                "they alone would fill {:.0}% of it; use fewer or smaller ones, or a larger space. Bodies of one shape \
                 and space can fill about 60% of a roomy box, less of a narrow one, and mixtures about 35%",
                100.0 * packing
            ),
        };
        let message =
            format!("there is no room: only {fitted} of {} {} fitted", self.count, self.name(tables));
        Diagnostic::error(self.span, message, hint)
    }
}
