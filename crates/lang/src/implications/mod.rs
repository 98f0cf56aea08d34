//! Tells a modeller what the numbers of a model imply, before it runs.

mod bonds;
pub mod fields;
mod flows;
mod living;
mod narrows;
mod range;

use std::collections::BTreeMap;

use bioscape_geometry::{Region, Shape};
use bioscape_model::{
    Between, Channel, Direction, Model, Prefix, Semantics, State, StateIndex, Stride, SurfaceFile,
};
use unicode_width::UnicodeWidthStr;

use crate::physics::{
    constant, constant_shape, end, entity_name, global_offer, is_solid, least_shape, motion, moves,
    possible_branches,
};
use crate::start::Start;
use crate::text::number::{rough, tidy};
use range::chance_in_range;

pub use flows::implications_of_flows;

/// Rows shown of a table. The rest are only counted.
const ROWS: usize = 50;
/// Receiving states that are added up for a channel's estimate.
const RECEIVERS: usize = 100;
/// The share of steps that walls may refuse without a remark.
const MANY_REFUSED: f64 = 0.2;

/// A report in plain text: the semantics, the entities at the start, packing, diffusion, and partners in range.
pub fn implications(model: &Model) -> String {
    let mut report = Report { model, start: Start::of(model), text: String::new() };
    report.run();
    report.parameters();
    report.surface_files();
    report.entities();
    report.packing();
    report.fields();
    report.delays();
    report.waits();
    report.changes();
    report.swimmers();
    report.bonds();
    report.channels();
    report.events();
    report.text
}

struct Report<'a> {
    model: &'a Model,
    start: Start,
    text: String,
}

impl Report<'_> {
    fn run(&mut self) {
        let settings = &self.model.settings;
        let meaning = match settings.semantics {
            Semantics::Parallel => {
                "every reaction that can start does so at once, and its rate sets how long it takes"
            }
            Semantics::Sequential => "one exact event at a time, by Gillespie's algorithm",
            Semantics::Race => "reactions compete by their rates within each tick",
        };
        self.text += &format!("Semantics: {} ({meaning})\n", settings.semantics.name());
        let ticks = settings.tick.map_or("with no tick".to_owned(), |tick| {
            format!("in {} ticks of {}", tidy((settings.until / tick).round()), tidy(tick))
        });
        let (until, sample) = (tidy(settings.until), tidy(settings.sample));
        self.text +=
            &format!("Time: 0 to {until} {ticks}; {} samples, one every {sample}\n", settings.samples());
        if let Some(units) = &self.model.units {
            let names = [&units.length, &units.time, &units.amount].map(String::as_str).join(", ");
            self.text += &format!("Units: {}\n", names.trim_end_matches(", "));
        }
        if !self.model.solid && self.model.states.iter().any(|state| state.geometry.form.is_some()) {
            self.text += "Shapes are only drawn: bodies may overlap, and only centres are confined\n";
        }
        if self.start.is_rough {
            self.text +=
                "The figures for the start take each random value at its mean, and each sense as 0\n";
        }
        if !self.start.complete {
            self.text += "The start cannot be listed in full, so the figures for it are lower bounds\n";
        }
    }

    fn parameters(&mut self) {
        let rows = self.model.parameters.iter().map(|(name, value)| [name.clone(), tidy(*value)]).collect();
        self.table(["Parameter", "Value"], rows, "");
    }

    fn surface_files(&mut self) {
        let rows = self.model.surface_files.iter().map(|SurfaceFile { path, size, bounds }| {
            let range = |axis: usize| format!("{} to {}", tidy(bounds.low[axis]), tidy(bounds.high[axis]));
            [path.clone(), size.clone(), range(0), range(1), range(2)]
        });
        self.table(["File", "Size", "x", "y", "z"], rows.collect(), "");
    }

    fn entities(&mut self) {
        let model = self.model;
        // An entity's states share its geometry, so one that moves speaks for all.
        let mut found: Vec<Option<(f64, &State)>> = vec![None; model.entities.len()];
        for (state, count) in model.states.iter().zip(&self.start.counts) {
            if let Some(entity) = state.entity {
                let (total, shown) = found[entity].get_or_insert((0.0, state));
                (*total, *shown) = (*total + count, if moves(state) { state } else { *shown });
            }
        }
        let rows = found.into_iter().flatten().map(|(count, state)| {
            [entity_name(model, state).to_owned(), tidy(count), shape(state), self.movement(state)]
        });
        let rows = rows.collect();
        let note =
            "Diffusion is that of a body on its own. Crowds slow it, and so do walls that refuse moves.";
        let is_moving = model.states.iter().any(moves);
        self.table(["Entity", "At the start", "Shape", "Movement"], rows, if is_moving { note } else { "" });
    }

    fn movement(&self, state: &State) -> String {
        let model = self.model;
        let sure = if is_solid(model, state) { least_shape(model, state) } else { Some(Shape::POINT) };
        let motion = sure.or(self.start.thinnest(state)).and_then(|shape| motion(model, state, &shape));
        let Some(motion) = motion else {
            let stride = state
                .geometry
                .stride
                .as_ref()
                .map(|(Stride::Step(length) | Stride::Diffusion(length))| length);
            let cause =
                if stride.is_some_and(|length| length.expression.senses()) { "senses" } else { "arguments" };
            return if moves(state) { format!("depends on its {cause}") } else { "none".to_owned() };
        };
        let when = if sure.is_none() { "at its starting size, " } else { "" };
        let diffusion = match motion.diffusion {
            _ if motion.dimensions == 0 => return format!("{when}none: its space leaves it no room"),
            Some(diffusion) => format!("diffusion coefficient {}", rough(diffusion)),
            None => "no diffusion coefficient without a tick".to_owned(),
        };
        let drift = if state.geometry.drift.is_some() || state.geometry.carried_by.is_some() {
            ", with drift"
        } else {
            ""
        };
        let swims = if state.geometry.swim.is_some() { "swims" } else { "spins" };
        if state.geometry.stride.is_none() {
            return format!("{when}{swims} in {}D{drift}", motion.dimensions);
        }
        let swims = if state.geometry.swim.is_some() { ", and swims" } else { "" };
        let walls = if self.walls_refuse_many(state, motion.step) {
            "; less, as close walls refuse many steps"
        } else {
            ""
        };
        format!(
            "{when}steps of {} in {}D, {diffusion}{drift}{swims}{walls}",
            rough(motion.step),
            motion.dimensions
        )
    }

    /// A `step` that ends outside is refused. With a play `w` of over a step, that is a share `step / (2 w)` of them.
    fn walls_refuse_many(&self, state: &State, step: f64) -> bool {
        let shape = least_shape(self.model, state).unwrap_or(Shape::POINT);
        let space = self.model.space(&state.geometry.space);
        let (size, free) = (space.bounds().size(), space.freedom(&shape).axes);
        let is_close = |axis: usize| {
            let is_walled = self.model.periods.length(axis).is_none_or(|period| size[axis] < period);
            free[axis] && is_walled && step > 2.0 * MANY_REFUSED * (size[axis] - shape.thickness())
        };
        matches!(state.geometry.stride, Some(Stride::Step(_))) && (0..3).any(is_close)
    }

    fn packing(&mut self) {
        let model = self.model;
        let names: BTreeMap<_, _> =
            model.spaces.iter().rev().map(|(name, region)| (key(region), name)).collect();
        let (mut indices, mut spaces) = (BTreeMap::new(), Vec::new());
        for (index, state) in model.states.iter().enumerate() {
            let region = &state.geometry.space;
            if state.entity.is_none()
                || (*region == Region::Everywhere && !model.periods.0.iter().all(Option::is_some))
            {
                continue;
            }
            let row = *indices.entry(key(region)).or_insert_with_key(|key| {
                let name = names
                    .get(key)
                    .map_or_else(|| format!("that of {}", entity_name(model, state)), |&name| name.clone());
                spaces.push((name, region, 0.0, 0.0));
                spaces.len() - 1
            });
            spaces[row].2 += self.start.counts[index];
            spaces[row].3 += self.start.volumes[index];
        }
        let rows = spaces.into_iter().enumerate().map(|(row, (name, region, count, filled))| {
            let volume = if row < ROWS { model.space(region).volume() } else { 0.0 };
            let known = volume.is_finite() && volume > 0.0 && model.solid;
            let packing = if known { format!("{}%", rough(100.0 * filled / volume)) } else { "-".to_owned() };
            [
                name,
                if volume.is_finite() { rough(volume) } else { "unbounded".to_owned() },
                tidy(count),
                packing,
            ]
        });
        let rows = rows.collect();
        let note = "Packing is the share of a space that the bodies of its own entities fill at the start.";
        self.table(["Space", "Volume", "Entities", "Packing"], rows, note);
    }

    fn delays(&mut self) {
        let model = self.model;
        let rows = model.states.iter().filter_map(|state| {
            let rates = possible_branches(state).filter_map(|branch| match &branch.prefix {
                Prefix::Delay(rate) => Some(
                    constant(rate)
                        .filter(|_| branch.guard.as_ref().is_none_or(|guard| guard.constant().is_some())),
                ),
                _ => None,
            });
            let rates = rates.collect::<Option<Vec<_>>>().filter(|rates| !rates.is_empty())?;
            let total: f64 = rates.iter().sum();
            let listed: Vec<_> = rates.into_iter().take(ROWS).map(rough).collect();
            let wait = if total == 0.0 { "for ever".to_owned() } else { rough(1.0 / total) };
            Some([entity_name(model, state).to_owned(), listed.join(" + "), wait])
        });
        self.table(["Delays of", "Rates", "Mean wait"], rows.collect(), "");
    }

    fn channels(&mut self) {
        let model = self.model;
        let mut senders: Vec<Vec<StateIndex>> =
            self.start.offers.iter().map(|[outputs, _]| outputs.keys().copied().collect()).collect();
        for (index, state) in model.states.iter().enumerate() {
            for (channel, _) in
                possible_branches(state).filter_map(global_offer).filter(|offer| offer.1 == Direction::Send)
            {
                senders[channel].push(index);
            }
        }
        let mut rows = Vec::new();
        for (index, (global, mut senders)) in model.channels.iter().zip(senders).enumerate() {
            let (rate, radius) = (global.channel.rate, global.channel.radius);
            let within = match global.channel.between {
                _ if radius.is_infinite() => "any".to_owned(),
                Between::Centres => rough(radius),
                Between::Surfaces => format!("gap {}", rough(radius)),
            };
            let row = |sender, partners, effective| {
                [global.name.clone(), rough(rate), within.clone(), sender, partners, effective]
            };
            senders.sort_unstable();
            senders.dedup();
            if senders.is_empty() {
                rows.push(row("-".to_owned(), "-".to_owned(), "-".to_owned()));
            }
            for sender in senders {
                let partners = if rows.len() < ROWS { self.partners(index, sender) } else { None };
                let effective = partners.map(|partners| if partners == 0.0 { 0.0 } else { partners * rate });
                let [partners, effective] =
                    [partners, effective].map(|number| number.map_or("-".to_owned(), rough));
                rows.push(row(entity_name(model, &model.states[sender]).to_owned(), partners, effective));
            }
        }
        let note = "Partners are the inputs that one sender can expect in range at the start, if all are spread evenly\n\
                    through their spaces; the effective rate is their number times the rate. Bodies are taken as points.";
        self.table(["Channel", "Rate", "Radius", "Sender", "Partners", "Effective rate"], rows, note);
    }

    /// None if a space is unbounded, so that there is no density, or if the number depends on senses or shapes.
    fn partners(&self, channel: usize, sender: StateIndex) -> Option<f64> {
        let model = self.model;
        let Channel { radius, between, .. } = model.channels[channel].channel;
        if between == Between::Surfaces && radius.is_finite() {
            return None;
        }
        let inputs = &self.start.offers[channel][end(Direction::Receive)];
        let home = model.space(&model.states[sender].geometry.space);
        let mut partners = 0.0;
        for (&receiver, &offers) in inputs.iter().take(RECEIVERS) {
            let itself = if receiver == sender { offers / self.start.counts[sender] } else { 0.0 };
            let space = model.space(&model.states[receiver].geometry.space);
            let share = if radius.is_finite() {
                chance_in_range(radius, &home, &space, &model.periods)?
            } else {
                1.0
            };
            partners += share * (offers - itself);
        }
        (inputs.len() <= RECEIVERS && !partners.is_nan()).then_some(partners)
    }

    fn table<const N: usize>(&mut self, headings: [&str; N], mut rows: Vec<[String; N]>, note: &str) {
        if rows.is_empty() {
            return;
        }
        let more = rows.len().saturating_sub(ROWS);
        rows.truncate(ROWS);
        rows.insert(0, headings.map(str::to_owned));
        let widths: [usize; N] =
            std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
        self.text.push('\n');
        for row in &rows {
            let cells = row
                .iter()
                .zip(widths)
                .map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
            self.text += cells.collect::<String>().trim_end();
            self.text.push('\n');
        }
        if more > 0 {
            self.text += &format!("and {more} more\n");
        }
        if !note.is_empty() {
            self.text += &format!("{note}\n");
        }
    }
}

/// Equal for equal regions, which hold floats and so have no order.
fn key(region: &Region) -> String {
    format!("{region:?}")
}

fn shape(state: &State) -> String {
    match state.geometry.form.as_ref().map(constant_shape) {
        None => "none".to_owned(),
        Some(None) => "depends on its arguments".to_owned(),
        Some(Some(Shape::Sphere { radius })) => format!("sphere, radius {}", rough(radius)),
        Some(Some(Shape::Capsule { radius, length })) => {
            format!("capsule, radius {}, axis {}", rough(radius), rough(length))
        }
        Some(Some(Shape::Cuboid { half })) => {
            format!("cuboid, {}", (2.0 * half).to_array().map(rough).join(" x "))
        }
    }
}
