//! Structural equivalence: a process unfolds to a list of entity instances with their places.

use std::ops::Range;

use bioscape_geometry::Vector;
use smallvec::SmallVec;

use crate::{
    Between, Channel, Diagnostic, Expression, Framed, Heading, Model, Place, Process, Quantity, Rewrite,
    Scope, Span, StateIndex, Step, Value,
};

/// How deeply `process` calls may nest before they reach a prefix.
pub const UNFOLDING_DEPTH: u32 = 1_000_000;
/// How many steps an unfolding may take beyond a hundred for each product.
pub const UNFOLDING_STEPS: u64 = 50_000_000;
const STEPS_PER_PRODUCT: u64 = 100;
/// How many values, places and waiting processes an unfolding may hold beyond a few for each product.
const UNFOLDING_PARTS: usize = 10_000_000;
const PARTS_PER_PRODUCT: usize = 4;

/// Identical instances of a state.
#[derive(Clone, Debug, PartialEq)]
pub struct Product {
    /// Their state.
    pub state: StateIndex,
    /// Their frame, as a range of [`Reduct::values`].
    pub arguments: Range<usize>,
    /// The index in [`Reduct::groups`] of the located process that they are in, if any.
    pub group: Option<usize>,
    /// How many there are.
    pub count: u64,
    /// Where their own z points, as a unit vector.
    pub heading: Option<Heading<Vector>>,
}

/// A located process.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Group {
    /// Where it goes.
    pub anchor: Anchor,
    /// The located process around it, which has a lower index.
    pub within: Option<usize>,
}

/// A [`Place`] with its numbers computed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    /// A position.
    At(Vector),
    /// A displacement.
    Offset(Vector),
    /// A distance in a random direction.
    Away(f64),
    /// The radius of a ball, anywhere in which it may be.
    Within(f64),
    /// An index into [`Model::regions`], anywhere in which it may be.
    In(usize),
}

/// What gives an unfolding its senses and its chance.
pub trait World: Scope {
    /// Makes the draws from now on independent of those before.
    fn draw_anew(&mut self) {}

    /// Fails if a draw has had parameters that its law does not allow.
    fn check_draws(&mut self) -> Result<(), Diagnostic> {
        Ok(())
    }
}

/// The world of a process that neither senses nor draws.
impl World for [Value; 0] {}

/// What is to be unfolded.
#[derive(Clone, Copy)]
pub struct Unfolding<'model> {
    /// The process.
    pub process: &'model Process,
    /// What is blamed if it takes too long.
    pub span: Span,
    /// Fresh channels take ids from this on.
    pub first_channel: u64,
    /// It gives up once [`Reduct::total`] exceeds this, which the caller must test.
    pub most: u64,
}

/// What a process unfolds to. One is reused from event to event, so that unfolding allocates nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reduct {
    /// The instances.
    pub products: Vec<Product>,
    /// Their arguments.
    pub values: Vec<Value>,
    /// Their places.
    pub groups: Vec<Group>,
    /// The number of entities, which saturates.
    pub total: u64,
    /// The number of channels made.
    pub fresh: u64,
    /// The number of steps that unfolding took.
    pub steps: u64,
    /// The frames of the processes that are yet to be unfolded.
    frames: Vec<Value>,
    /// The headings of the `along`s that have been met.
    headings: Vec<Heading<Vector>>,
    /// Where each outermost call is written, and how many groups came before it.
    calls: Vec<(Span, usize)>,
}

/// A process that waits its turn. An explicit stack of these keeps deep recursion off the machine's.
#[derive(Clone)]
struct Pending<'model> {
    process: &'model Process,
    frame: Range<usize>,
    around: Around,
    depth: u32,
}

/// What the processes around one have asked of its products.
#[derive(Clone, Copy)]
struct Around {
    group: Option<usize>,
    /// An index into [`Reduct::headings`].
    heading: Option<u32>,
    copies: u64,
}

impl Around {
    const NOTHING: Self = Self { group: None, heading: None, copies: 1 };
}

type Stack<'model> = SmallVec<[Pending<'model>; 8]>;

impl Reduct {
    /// Replaces the contents with what a process unfolds to in a frame.
    pub fn unfold(
        &mut self,
        model: &Model,
        Unfolding { process, span, first_channel, most }: Unfolding,
        frame: impl IntoIterator<Item = Value>,
        world: &mut impl World,
    ) -> Result<(), Diagnostic> {
        self.begin(frame);
        let mut stack = Stack::new();
        let frame = 0..self.frames.len();
        stack.push(Pending { process, frame, around: Around::NOTHING, depth: 0 });
        while let Some(mut next) = stack.pop().filter(|_| self.total <= most) {
            self.count_step(stack.len(), span)?;
            // Frames above this one belong to processes that are done.
            self.frames.truncate(next.frame.end);
            let copies = next.around.copies;
            if copies > 1 && self.copies_differ(&next) {
                if copies > most && makes_an_entity(next.process) {
                    self.total = self.total.saturating_add(copies);
                    break;
                }
                stack.push(Pending { around: Around { copies: copies - 1, ..next.around }, ..next.clone() });
                next.around.copies = 1;
            }
            world.draw_anew();
            let outcome = self.step(model, next, first_channel, &mut stack, world);
            // A draw that failed gave NaN, and is the cause of whatever came of that.
            world.check_draws().and(outcome)?;
        }
        Ok(())
    }

    /// Gives what [`unfold`](Self::unfold) does, from a rewrite. It takes all the rewrite's steps, however many.
    #[inline]
    pub fn rewrite(
        &mut self,
        rewrite: &Rewrite,
        first_channel: u64,
        frame: impl IntoIterator<Item = Value>,
        world: &mut impl World,
    ) -> Result<(), Diagnostic> {
        self.begin(frame);
        self.run(&rewrite.steps, Around::NOTHING, first_channel, world)
    }

    #[inline]
    fn begin(&mut self, frame: impl IntoIterator<Item = Value>) {
        self.products.clear();
        self.values.clear();
        self.groups.clear();
        self.headings.clear();
        self.calls.clear();
        self.frames.clear();
        self.frames.extend(frame);
        (self.total, self.fresh, self.steps) = (0, 0, 0);
    }

    #[inline]
    fn run(
        &mut self,
        steps: &[Step],
        around: Around,
        first_channel: u64,
        world: &mut impl World,
    ) -> Result<(), Diagnostic> {
        for step in steps {
            world.draw_anew();
            let Step::Make { state, arguments } = step else {
                self.run_block(step, around, first_channel, world)?;
                continue;
            };
            let (start, scope) = (self.values.len(), &Framed { frame: &self.frames, outer: world });
            arguments.iter().for_each(|argument| self.values.push(argument.value(scope)));
            self.add_instance(*state, start..self.values.len(), around);
            world.check_draws()?;
        }
        Ok(())
    }

    fn run_block(
        &mut self,
        step: &Step,
        around: Around,
        first_channel: u64,
        world: &mut impl World,
    ) -> Result<(), Diagnostic> {
        let frame = self.frames.len();
        let entered = self.enter(step, around, first_channel, world);
        let (block, inner, times) = world.check_draws().and(entered)?;
        (0..times).try_for_each(|_| self.run(block, inner, first_channel, world))?;
        self.frames.truncate(frame);
        Ok(())
    }

    /// Takes a step up to its block. Gives that, with what is then around it and how often it runs.
    #[inline]
    fn enter<'a>(
        &mut self,
        step: &'a Step,
        around: Around,
        first_channel: u64,
        world: &impl World,
    ) -> Result<(&'a [Step], Around, u64), Diagnostic> {
        let scope = &Framed { frame: &self.frames, outer: world };
        Ok(match step {
            Step::Make { .. } => (&[], around, 0),
            Step::Let { values, body } => {
                for value in values {
                    self.frames.push(value.value(&Framed { frame: &self.frames, outer: world }));
                }
                (body, around, 1)
            }
            Step::New { rate, radius, between, tether, body } => {
                self.frames.push(channel(
                    first_channel + self.fresh,
                    [rate, radius],
                    *between,
                    tether.as_ref(),
                    scope,
                )?);
                self.fresh += 1;
                (body, around, 1)
            }
            Step::If { condition, then, otherwise } => {
                (if condition.holds(scope) { then } else { otherwise }, around, 1)
            }
            Step::Copy { count, body } => {
                let copies = around.copies.saturating_mul(count.count(scope)?);
                (body, Around { copies, ..around }, copies.min(1))
            }
            Step::Repeat { count, body } => (body, around, count.count(scope)?),
            Step::Locate { place, body } => {
                self.groups.push(Group { anchor: anchor(place, scope)?, within: around.group });
                (body, Around { group: Some(self.groups.len() - 1), ..around }, 1)
            }
            Step::Along { heading, body } => {
                self.headings.push(direction(heading, scope)?);
                (body, Around { heading: Some(self.headings.len() as u32 - 1), ..around }, 1)
            }
        })
    }

    #[inline]
    fn count_step(&mut self, waiting: usize, span: Span) -> Result<(), Diagnostic> {
        self.steps += 1;
        if self.steps > UNFOLDING_STEPS + STEPS_PER_PRODUCT * self.products.len() as u64 {
            return Err(endless(span, format!("more than {UNFOLDING_STEPS} steps")));
        }
        // A wide recursion would fill the memory long before it is too deep or too slow.
        let held = waiting + self.frames.len() + self.groups.len() + self.headings.len();
        if held > UNFOLDING_PARTS + PARTS_PER_PRODUCT * self.products.len() {
            return Err(endless(span, format!("room for more than {UNFOLDING_PARTS} parts")));
        }
        Ok(())
    }

    /// Whether each copy has a channel, a place or a random value of its own.
    fn copies_differ(&self, pending: &Pending) -> bool {
        match pending.process {
            Process::New { .. } | Process::Located { .. } => true,
            Process::Instance { .. } if self.scattering(pending.around).is_some() => true,
            process => process.expressions().any(Expression::is_random),
        }
    }

    /// The group of a process that is directly under an `in`.
    #[inline]
    fn scattering(&self, around: Around) -> Option<Group> {
        around.group.map(|group| self.groups[group]).filter(|group| matches!(group.anchor, Anchor::In(_)))
    }

    /// Unfolds the outermost part of a process.
    #[inline]
    fn step<'model>(
        &mut self,
        model: &'model Model,
        next: Pending<'model>,
        first_channel: u64,
        stack: &mut Stack<'model>,
        world: &impl World,
    ) -> Result<(), Diagnostic> {
        let scope = &Framed { frame: &self.frames[next.frame.clone()], outer: world };
        match next.process {
            Process::Parallel(parts) => {
                stack.extend(parts.iter().rev().map(|process| Pending { process, ..next.clone() }));
            }
            Process::Instance { state, arguments } => {
                let start = self.values.len();
                self.values.extend(arguments.iter().map(|argument| argument.value(scope)));
                self.add_instance(*state, start..self.values.len(), next.around);
            }
            Process::Call { definition, arguments, span } => {
                if next.depth == UNFOLDING_DEPTH {
                    return Err(endless(*span, format!("more than {UNFOLDING_DEPTH} nested calls")));
                }
                if next.depth == 0 && self.calls.last().is_none_or(|call| call.0 != *span) {
                    self.calls.push((*span, self.groups.len()));
                }
                for argument in arguments {
                    let scope = Framed { frame: &self.frames[next.frame.clone()], outer: world };
                    self.frames.push(argument.value(&scope));
                }
                let process = &model.definitions[*definition].body;
                let frame = next.frame.end..self.frames.len();
                stack.push(Pending { process, frame, depth: next.depth + 1, ..next });
            }
            Process::New { rate, radius, between, tether, body } => {
                self.frames.push(channel(
                    first_channel + self.fresh,
                    [rate, radius],
                    *between,
                    tether.as_deref(),
                    scope,
                )?);
                self.fresh += 1;
                stack.push(Pending { process: body, frame: next.frame.start..self.frames.len(), ..next });
            }
            Process::Repeat { count, body } => {
                let copies = next.around.copies.saturating_mul(count.count(scope)?);
                if copies > 0 {
                    stack.push(Pending { process: body, around: Around { copies, ..next.around }, ..next });
                }
            }
            Process::If { condition, then, otherwise } => {
                let process = if condition.holds(scope) { then } else { otherwise };
                stack.push(Pending { process, ..next });
            }
            Process::Located { place, body } => {
                self.groups.push(Group { anchor: anchor(place, scope)?, within: next.around.group });
                let around = Around { group: Some(self.groups.len() - 1), ..next.around };
                stack.push(Pending { process: body, around, ..next });
            }
            Process::Along { heading, body } => {
                self.headings.push(direction(heading, scope)?);
                let around = Around { heading: Some(self.headings.len() as u32 - 1), ..next.around };
                stack.push(Pending { process: body, around, ..next });
            }
        }
        Ok(())
    }

    /// Where the last outermost call before a group is written. For a table, that is the group's row.
    pub fn call_before(&self, group: usize) -> Option<Span> {
        self.calls[..self.calls.partition_point(|call| call.1 <= group)].last().map(|call| call.0)
    }

    /// The frame of one of its products.
    pub fn arguments(&self, product: &Product) -> &[Value] {
        &self.values[product.arguments.clone()]
    }

    #[inline]
    fn add_instance(&mut self, state: StateIndex, arguments: Range<usize>, around: Around) {
        let own_group = self.scattering(around).map(|group| {
            self.groups.push(group);
            self.groups.len() - 1
        });
        self.products.push(Product {
            state,
            arguments,
            group: own_group.or(around.group),
            count: around.copies,
            heading: around.heading.map(|index| self.headings[index as usize]),
        });
        self.total = self.total.saturating_add(around.copies);
    }
}

/// Whether it surely makes at least one entity, so that too many copies can be refused without making them.
fn makes_an_entity(process: &Process) -> bool {
    match process {
        Process::Instance { .. } => true,
        Process::Parallel(parts) => parts.iter().any(makes_an_entity),
        Process::New { body, .. } | Process::Located { body, .. } | Process::Along { body, .. } => {
            makes_an_entity(body)
        }
        Process::Call { .. } | Process::Repeat { .. } | Process::If { .. } => false,
    }
}

fn channel(
    id: u64,
    [rate, radius]: [&Quantity; 2],
    between: Between,
    tether: Option<&Quantity>,
    scope: &impl Scope,
) -> Result<Value, Diagnostic> {
    let (rate, radius) = (rate.non_negative("rate", scope)?, radius.non_negative("radius", scope)?);
    let tether = tether.map_or(Ok(f32::INFINITY), |length| length.tether(scope))?;
    Ok(Value::Channel(Channel { id, rate, radius, between, tether }))
}

fn direction(heading: &Heading<[Quantity; 3]>, scope: &impl Scope) -> Result<Heading<Vector>, Diagnostic> {
    Ok(match heading {
        Heading::Toward(direction) => Heading::Toward(Quantity::direction(direction, scope)?),
        Heading::Random => Heading::Random,
    })
}

fn anchor(place: &Place, scope: &impl Scope) -> Result<Anchor, Diagnostic> {
    Ok(match place {
        Place::At(point) => Anchor::At(Quantity::vector(point, "coordinate", scope)?),
        Place::Offset(point) => Anchor::Offset(Quantity::vector(point, "offset", scope)?),
        Place::Away(distance) => Anchor::Away(distance.magnitude("distance", scope)?),
        Place::Within(radius) => Anchor::Within(radius.magnitude("radius", scope)?),
        Place::In(region) => Anchor::In(*region),
    })
}

fn endless(span: Span, limit: String) -> Diagnostic {
    Diagnostic::error(
        span,
        format!("this takes {limit} to unfold"),
        "recursion that passes no prefix must end: guard it, as in `if n > 0 then P(n - 1)`",
    )
}
