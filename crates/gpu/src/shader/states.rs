//! The functions that say what each state and each branch is.

use bioscape_configuration::tables::Tables;
use bioscape_model::{Branch, Direction, Expression, Form, Prefix, Process, State, Stride};

use super::code::{Code, Frame, emit, float, floats, frame_of};
use super::spaces::Spaces;
use crate::faults::{Fault, Range};
use crate::lattice::Lattice;
use crate::refusals::STEPS_PER_SIZE;
use crate::rows::{NONE, rounded_box};
use crate::survey::{Numbered, Survey};

pub struct States<'code, 'a> {
    pub code: &'code mut Code,
    pub tables: &'a Tables,
    pub survey: &'a Survey,
    pub lattice: &'a Lattice,
}

impl<'a> States<'_, 'a> {
    pub fn write(&mut self, spaces: &mut Spaces<'a>) {
        self.kinds(spaces);
        self.shapes();
        self.strides();
        self.prefixes();
        self.waits();
        self.messages();
    }

    /// Writes a function whose `result` depends on the case of its first parameter.
    fn function(&mut self, head: &str, result: &str, cases: usize, mut case: impl FnMut(&mut Self, usize)) {
        emit!(self.code, "fn {head} -> {result} {{ var result: {result}; switch which {{");
        for number in 0..cases {
            emit!(self.code, "case {number}u: {{");
            case(self, number);
            emit!(self.code, "}}");
        }
        emit!(self.code, "default: {{}} }} return result; }}");
    }

    fn of_states(
        &mut self,
        head: &str,
        result: &str,
        mut case: impl FnMut(&mut Self, usize, &'a State, Frame),
    ) {
        let states = &self.tables.model.states;
        self.function(head, result, states.len(), |own, index| {
            case(own, index, &states[index], frame_of("arguments", states[index].arity));
        });
    }

    fn of_branches(
        &mut self,
        head: &str,
        result: &str,
        mut case: impl FnMut(&mut Self, &'a Numbered, &'a Branch, Frame),
    ) {
        let (tables, branches) = (self.tables, &self.survey.branches);
        self.function(head, result, branches.len(), |own, number| {
            let Numbered { state, index, .. } = branches[number];
            case(
                own,
                &branches[number],
                tables.branch(state, index),
                frame_of("arguments", tables.kinds[state].arity),
            );
        });
    }

    fn kinds(&mut self, spaces: &mut Spaces<'a>) {
        self.of_states("kind_of(which: u32)", "Kind", |own, index, state, _| {
            let (kind, branches) = (&own.tables.kinds[index], &own.survey.of_states[index]);
            let waits = branches.start + kind.offers.len();
            let delays = waits + kind.waits.len();
            let entity = state.entity.unwrap_or(NONE as usize);
            let numbers = [
                branches.start,
                waits,
                delays,
                delays + kind.delays.len(),
                branches.end,
                spaces.number(&kind.space),
                entity,
            ];
            let numbers = numbers.map(|number| format!("{number}u")).join(", ");
            emit!(
                own.code,
                "result = Kind({numbers}, {}, {}, {});",
                kind.is_solid,
                kind.is_oriented,
                own.survey.are_calm[index]
            );
        });
        self.of_states("freedom_of(which: u32, shape: Shape)", "Freedom", |own, index, _, _| {
            let kind = &own.tables.kinds[index];
            match kind.shape.map(|shape| kind.space.freedom(&shape).axes) {
                Some([x, y, z]) => emit!(own.code, "result = Freedom({x}, {y}, {z});"),
                None => emit!(
                    own.code,
                    "result = freedom_in(space_of({}u).room, shape);",
                    spaces.number(&kind.space)
                ),
            }
        });
    }

    fn shapes(&mut self) {
        self.of_states(
            "checked_shape(which: u32, arguments: Arguments)",
            "Shape",
            |own, index, state, frame| {
                let (kind, scale) = (&own.tables.kinds[index], own.lattice.scale);
                match (kind.shape, &state.geometry.form) {
                    (Some(shape), _) => {
                        emit!(own.code, "result = {};", floats(rounded_box(shape, scale).map(f64::from)))
                    }
                    (None, Some(form)) => own.shape(form, &frame),
                    (None, None) => {}
                }
            },
        );
    }

    fn shape(&mut self, form: &Form, frame: &Frame) {
        let scale = self.lattice.scale;
        let sizes: Vec<_> =
            form.sizes().iter().map(|size| self.code.scaled(size, Range::Size, scale, frame)).collect();
        match form {
            Form::Sphere(_) => emit!(self.code, "result = Shape(0.0, 0.0, 0.0, {});", sizes[0]),
            Form::Capsule(_) => {
                emit!(self.code, "result = Shape(0.0, 0.0, 0.5 * {}, {});", sizes[1], sizes[0])
            }
            Form::Cuboid(_) => emit!(self.code, "result = 0.5 * Shape({}, 0.0);", sizes.join(", ")),
        }
        let (span, least) = (form.sizes()[0].span, STEPS_PER_SIZE * self.lattice.grain());
        let fault = self.code.faults.code(Fault::Unresolved(span, least));
        emit!(self.code, "let size = 0.5 * thickness_of(result) / SCALE;");
        emit!(self.code, "if size < {} {{ note_fault({fault}u, number_of(size), 0u); }}", float(least));
        if let Some(period) = (0..3).filter_map(|axis| self.tables.periods.length(axis)).reduce(f64::min) {
            let fault = self.code.faults.code(Fault::WiderThanPeriod(span, period));
            emit!(self.code, "let width = 2.0 * reach_of(result) / SCALE;");
            emit!(
                self.code,
                "if width > {} {{ note_fault({fault}u, number_of(width), 0u); }}",
                float(0.500001 * period)
            );
        }
    }

    fn strides(&mut self) {
        self.of_states(
            "stride_of(which: u32, arguments: Arguments)",
            "Stride",
            |own, index, state, frame| {
                if own.tables.kinds[index].moves.is_empty() {
                    return;
                }
                let (geometry, scale) = (&state.geometry, own.lattice.scale);
                let tick = own.tables.model.settings.tick.unwrap_or(0.0);
                match &geometry.stride {
                    Some(Stride::Step(step)) => {
                        let length = own.code.scaled(step, Range::Magnitude("step"), scale, &frame);
                        emit!(own.code, "result.length = {length};");
                    }
                    Some(Stride::Diffusion(coefficient)) => {
                        let coefficient =
                            own.code.number(coefficient, Range::Magnitude("diffusion coefficient"), &frame);
                        emit!(
                            own.code,
                            "result.length = sqrt(float({coefficient})) * {};",
                            float((2.0 * tick).sqrt() * scale)
                        );
                        emit!(own.code, "result.diffuses = true;");
                    }
                    None => {}
                }
                if let Some(drift) = &geometry.drift {
                    let drift = own.code.vector(drift, "drift", tick * scale, &frame);
                    emit!(own.code, "result.drift = {drift};");
                }
                if let Some(turn) = &geometry.turn {
                    let angle = own.code.scaled(turn, Range::Finite("angle"), 1.0, &frame);
                    emit!(own.code, "result.turn = {angle};");
                }
            },
        );
    }

    fn prefixes(&mut self) {
        self.of_branches(
            "prefix_of(which: u32, arguments: Arguments)",
            "Prefix",
            |own, numbered, branch, frame| {
                let holds =
                    branch.guard.as_ref().map_or("true".to_owned(), |guard| own.code.holds(guard, &frame));
                emit!(own.code, "if {holds} {{ result.is_enabled = true;");
                match &branch.prefix {
                    Prefix::Delay(rate) => {
                        let rate = own.code.number(rate, Range::NonNegative("rate"), &frame);
                        emit!(own.code, "result.amount = {rate};");
                    }
                    Prefix::Offer { direction, channel, weight, .. } => {
                        let (channel, weight) = (
                            own.code.value(channel, &frame),
                            own.code.number(weight, Range::Magnitude("weight"), &frame),
                        );
                        emit!(
                            own.code,
                            "result = Prefix(true, {}, false, {weight}, {channel});",
                            *direction == Direction::Send
                        );
                    }
                    Prefix::Move => {
                        let transforms = own.transforms(numbered, &branch.continuation, &frame);
                        emit!(own.code, "result.transforms = {transforms};");
                    }
                    Prefix::Wait(_) => {}
                }
                emit!(own.code, "}}");
            },
        );
    }

    /// The text of the test that a move does not leave its entity as it is.
    fn transforms(&mut self, numbered: &Numbered, continuation: &Process, frame: &Frame) -> String {
        match continuation {
            Process::Instance { state, arguments }
                if *state == numbered.state && !arguments.iter().any(Expression::is_random) =>
            {
                let changes = arguments
                    .iter()
                    .zip(frame)
                    .map(|(after, before)| format!(" || any({} != {before})", self.code.value(after, frame)));
                format!("false{}", changes.collect::<String>())
            }
            _ => "true".to_owned(),
        }
    }

    fn waits(&mut self) {
        self.of_branches(
            "length_of_wait(which: u32, arguments: Arguments)",
            "Number",
            |own, _, branch, frame| {
                if let Prefix::Wait(length) = &branch.prefix {
                    let length = own.code.number(length, Range::NonNegative("wait"), &frame);
                    emit!(own.code, "result = {length};");
                }
            },
        );
    }

    fn messages(&mut self) {
        self.of_branches(
            "message_of(which: u32, arguments: Arguments)",
            "Message",
            |own, _, branch, frame| {
                let Prefix::Offer { message, .. } = &branch.prefix else { return };
                for (index, part) in message.iter().enumerate() {
                    let value = own.code.value(part, &frame);
                    emit!(own.code, "result[{index}] = {value};");
                }
            },
        );
    }
}
