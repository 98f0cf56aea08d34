//! The model's rewrites as one function, `rewrite`, whose steps are those of `unfold.wgsl`.

use bioscape_configuration::tables::{Tables, fixed};
use bioscape_geometry::Vector;
use bioscape_model::{Expression, Heading, Place, Span, Step};

use super::code::{Code, Frame, emit, frame_of, words};
use super::spaces::Spaces;
use crate::faults::{Fault, Range};
use crate::lattice::Lattice;
use crate::survey::Survey;

pub struct Rewriter<'a, 'tables> {
    pub code: &'a mut Code,
    pub spaces: &'a mut Spaces<'tables>,
    pub tables: &'tables Tables,
    pub lattice: &'a Lattice,
}

/// What is known of a block when its code is written.
#[derive(Clone)]
struct Block {
    frame: Frame,
    /// The name of its `Around`.
    around: String,
    /// The region, if it is directly under an `in`.
    scattered_in: Option<usize>,
    /// That of its branch.
    span: Span,
}

impl Rewriter<'_, '_> {
    pub fn write(&mut self, survey: &Survey) {
        emit!(
            self.code,
            "fn rewrite(branch: u32, arguments: Arguments, message: Message, around: Around) {{ switch branch {{"
        );
        for (number, numbered) in survey.branches.iter().enumerate() {
            let (kind, branch) =
                (&self.tables.kinds[numbered.state], self.tables.branch(numbered.state, numbered.index));
            if kind.moves.iter().any(|found| found.branch == numbered.index && !found.transforms) {
                continue;
            }
            let frame = [frame_of("arguments", kind.arity), frame_of("message", branch.received)].concat();
            emit!(self.code, "case {number}u: {{");
            self.block(
                &numbered.rewrite.steps,
                &Block { frame, around: "around".into(), scattered_in: None, span: branch.span },
            );
            emit!(self.code, "}}");
        }
        emit!(self.code, "default: {{}} }} }}");
    }

    fn block(&mut self, steps: &[Step], block: &Block) {
        for step in steps {
            if step.expressions().into_iter().any(Expression::is_random) {
                emit!(self.code, "drawing_steps++;");
            }
            self.step(step, block);
        }
    }

    fn step(&mut self, step: &Step, block: &Block) {
        let Block { frame, around, .. } = block;
        let mut inner = block.clone();
        match step {
            Step::Make { state, arguments } => return self.make(*state, arguments, block),
            Step::If { condition, then, otherwise } => {
                let holds = self.code.holds(condition, frame);
                emit!(self.code, "if {holds} {{");
                self.block(then, block);
                emit!(self.code, "}} else {{");
                self.block(otherwise, block);
                return emit!(self.code, "}}");
            }
            Step::Locate { place, body } => return self.locate(place, body, inner),
            Step::Let { values, .. } => {
                inner.frame.extend(values.iter().map(|value| self.code.value(value, frame)));
                emit!(self.code, "{{");
            }
            Step::New { rate, radius, .. } => {
                let rate = self.code.number(rate, Range::NonNegative("rate"), frame);
                let radius = self.code.number(radius, Range::NonNegative("radius"), frame);
                inner.frame.push(self.code.bind(format!("new_channel({rate}, {radius})")));
                emit!(self.code, "{{");
            }
            Step::Copy { count, .. } => {
                let count = self.code.number(count, Range::Count, frame);
                inner.around = self.code.bind(format!("times({around}, {count})"));
                emit!(self.code, "if {count} > 0u {{");
            }
            Step::Repeat { count, .. } => {
                let (count, turn) = (self.code.number(count, Range::Count, frame), self.code.name());
                let fault = self.code.faults.code(Fault::Pieces(block.span));
                emit!(
                    self.code,
                    "for (var {turn} = 0u; {turn} < {count} && has_patience({fault}u); {turn}++) {{"
                );
            }
            Step::Along { heading, .. } => {
                let aimed = match &**heading {
                    Heading::Random => format!("at_random({around})"),
                    Heading::Toward(parts) => {
                        let fault = self.code.faults.code(Fault::NoDirection(Span {
                            start: parts[0].span.start,
                            end: parts[2].span.end,
                        }));
                        format!(
                            "toward({around}, {}, {fault}u)",
                            self.code.vector(parts, "direction", 1.0, frame)
                        )
                    }
                };
                inner.around = self.code.bind(aimed);
                emit!(self.code, "{{");
            }
        }
        self.block(step.blocks()[0], &inner);
        emit!(self.code, "}}");
    }

    fn make(&mut self, state: usize, arguments: &[Expression], block: &Block) {
        let (values, list): (Vec<_>, _) =
            (arguments.iter().map(|it| self.code.value(it, &block.frame)).collect(), self.code.name());
        emit!(self.code, "var {list} = Arguments();");
        values.iter().enumerate().for_each(|(index, value)| emit!(self.code, "{list}[{index}] = {value};"));
        let around = match block.scattered_in {
            Some(region) => self.open_scattered(&block.around, region, Some(state)),
            None => block.around.clone(),
        };
        let fault = self.code.faults.code(Fault::Pieces(block.span));
        emit!(self.code, "make({around}, {state}u, {list}, {fault}u);");
        if block.scattered_in.is_some() {
            emit!(self.code, "close_group({around}.group);");
        }
    }

    fn locate(&mut self, place: &Place, body: &[Step], mut inner: Block) {
        let (frame, scale) = (&inner.frame, self.lattice.scale);
        let as_words = |vector: String| format!("bitcast<vec3u>({vector})");
        inner.scattered_in = None;
        let (name, numbers) = match place {
            Place::In(region) => {
                inner.scattered_in = Some(*region);
                // Each product has a group of its own. One more is needed only as the start of other places.
                if !has_places(body) {
                    return self.block(body, &inner);
                }
                ("IN", words([self.space_of(*region, None), 0, 0]))
            }
            Place::At(parts) => match parts.each_ref().map(fixed) {
                [Some(x), Some(y), Some(z)] => ("AT", words(self.lattice.place(Vector::new(x, y, z)))),
                _ => ("AT", format!("place_of({})", self.code.vector(parts, "coordinate", 1.0, frame))),
            },
            Place::Offset(parts) => ("OFFSET", as_words(self.code.vector(parts, "offset", scale, frame))),
            Place::Away(distance) => (
                "AWAY",
                as_words(format!(
                    "vec3f({})",
                    self.code.scaled(distance, Range::Magnitude("distance"), scale, frame)
                )),
            ),
            Place::Within(radius) => (
                "WITHIN",
                as_words(format!(
                    "vec3f({})",
                    self.code.scaled(radius, Range::Magnitude("radius"), scale, frame)
                )),
            ),
        };
        inner.around = self.code.bind(format!("open_group({}, PLACE_{name}, {numbers})", inner.around));
        self.block(body, &inner);
        emit!(self.code, "close_group({}.group);", inner.around);
    }

    fn open_scattered(&mut self, around: &str, region: usize, state: Option<usize>) -> String {
        let space = self.space_of(region, state);
        self.code.bind(format!("open_group({around}, PLACE_IN, vec3u({space}u))"))
    }

    fn space_of(&mut self, region: usize, state: Option<usize>) -> u32 {
        self.spaces.number(self.tables.regions.part(&self.tables.model, region, state)) as u32
    }
}

fn has_places(steps: &[Step]) -> bool {
    steps.iter().any(|step| matches!(step, Step::Locate { .. }) || step.blocks().into_iter().any(has_places))
}
