//! The formulas of fields, on pages of voxels and at single points.

use bioscape_configuration::concentrations::Layout;
use bioscape_configuration::readings::Readings;
use bioscape_configuration::stop;
use bioscape_configuration::store::{Block, Column, PageScope};
use bioscape_configuration::tables::{Program, Tables};
use bioscape_field::{Group, Level, MIXED};
use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes, lanes_where, threads, vectorised};
use bioscape_model::{Diagnostic, Expression, Operation, Quantity, Sense};

use super::bodies::Occupancies;
use super::shortage::Paced;

const PAGES_PER_TASK: usize = 64;

/// Whether a formula differs from place to place.
pub fn has_place(formula: &Expression, layout: &Layout) -> bool {
    formula.operations().any(|operation| match operation {
        Operation::Sense(Sense::Field(field)) => layout.addresses[field].space.is_some(),
        Operation::Sense(sense) => !matches!(sense, Sense::Time | Sense::Summary(_)),
        other => matches!(other, Operation::Near(_)),
    })
}

/// The index of an item in a list, to which it is added if it is new.
pub fn index_in<Item: PartialEq>(list: &mut Vec<Item>, item: Item) -> usize {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

/// What a voxel senses, but for the fields.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub tables: &'a Tables,
    pub readings: &'a Readings,
    pub layout: &'a Layout,
    pub bodies: &'a Occupancies,
    time: f64,
}

/// Some formulas on one grid. Their frame is the grid's fields, their paces, and then the other inputs.
pub struct OnVoxels {
    group: usize,
    program: Program,
    /// The fields of the grid that each reads, and that any does.
    pub read_by_each: Vec<Vec<usize>>,
    pub read: Vec<usize>,
    /// The fields of other grids, the gradients and `occupied()`.
    others: Vec<Sense>,
    reads_centres: bool,
}

/// The buffers of a thread.
pub struct Registers {
    centres: Block,
    registers: Vec<Column>,
}

impl Default for Registers {
    fn default() -> Self {
        Self { centres: Block::ZERO, registers: Vec::new() }
    }
}

impl OnVoxels {
    /// Each formula may be the reaction of a field of the grid, and is then slowed where one has run out.
    pub fn new<'a>(
        layout: &Layout,
        group: usize,
        formulas: impl Iterator<Item = (Option<usize>, &'a Expression)>,
    ) -> Self {
        let (mut others, mut reads_centres) = (Vec::new(), false);
        let fields: Vec<_> = (0..layout.members[group].len()).collect();
        let count = 2 * fields.len();
        let mut as_input = |operation| match operation {
            Operation::Sense(Sense::Field(field)) if layout.addresses[field].group == group => {
                Operation::Variable(layout.addresses[field].index)
            }
            Operation::Sense(sense @ (Sense::Field(field) | Sense::Gradient(field, _))) => {
                let address = &layout.addresses[field];
                reads_centres |= address.group != group && address.space.is_some();
                Operation::Variable(count + index_in(&mut others, sense))
            }
            Operation::Sense(sense @ Sense::Occupied(_)) => {
                Operation::Variable(count + index_in(&mut others, sense))
            }
            other => {
                reads_centres |= matches!(
                    other,
                    Operation::Near(_)
                        | Operation::Sense(
                            Sense::Coordinate(_) | Sense::Inside(_) | Sense::Elevation(_) | Sense::Flow(..)
                        )
                );
                other
            }
        };
        let (mut compiled, mut read_by_each) = (Vec::new(), Vec::<Vec<usize>>::new());
        for (reacting, formula) in formulas {
            let formula = Expression::Postfix(formula.operations().map(&mut as_input).collect());
            let is_read = |&field: &usize| formula.operations().any(|it| it == Operation::Variable(field));
            read_by_each.push(fields.iter().copied().filter(is_read).collect());
            compiled.push(match reacting {
                Some(field) => Paced { fields: &fields, count: fields.len() }.rate(field, &formula),
                None => formula,
            });
        }
        let read =
            fields.into_iter().filter(|field| read_by_each.iter().any(|it| it.contains(field))).collect();
        Self {
            group,
            program: Program::new(Vec::new(), &compiled),
            read_by_each,
            read,
            others,
            reads_centres,
        }
    }

    /// Readies a frame for a page. The grid's own fields are left to the caller.
    #[inline(always)]
    pub fn enter(
        &self,
        around: &Surroundings,
        groups: &[Group],
        page: usize,
        frame: &mut Vec<Column>,
        buffers: &mut Registers,
    ) {
        let Group { grid, fields } = &groups[self.group];
        if self.reads_centres {
            buffers.centres.0 = grid.centres(page);
        }
        frame.resize(2 * fields.len() + self.others.len(), [0.0; LANES]);
        for (column, &sense) in frame[2 * fields.len()..].iter_mut().zip(&self.others) {
            let field = match sense {
                Sense::Field(field) | Sense::Gradient(field, _) => field,
                Sense::Occupied(subset) => {
                    *column = around.bodies.occupied(groups, self.group, subset, page);
                    continue;
                }
                _ => unreachable!("no other sense is an input"),
            };
            let address = &around.layout.addresses[field];
            if address.space.is_none() {
                column.fill(address.field(groups).level(0).seen());
                continue;
            }
            for lane in lanes(grid.members()[page]) {
                let centre = buffers.centres.get(lane);
                column[lane] = match sense {
                    Sense::Gradient(_, axis) if address.group == self.group => {
                        address.field(groups).gradient(page * LANES + lane, axis)
                    }
                    Sense::Gradient(_, axis) => address.gradient(groups, centre, axis),
                    _ => address.level(groups, centre).seen(),
                };
            }
        }
    }

    /// The value of each formula in some lanes.
    #[inline(always)]
    pub fn compute<'a>(
        &'a self,
        around: &Surroundings,
        mask: u64,
        frame: &[Column],
        Registers { centres, registers }: &'a mut Registers,
    ) -> impl Iterator<Item = &'a Column> + use<'a> {
        let scope = PageScope::of_places(around.readings, centres, mask);
        self.program.compute(&scope, frame, around.time, registers);
        let registers = &*registers;
        self.program.rates.iter().map(move |&register| &registers[register])
    }

    /// How far rounding may have put off each formula that was last computed.
    pub fn noise(&self, mask: u64, buffers: &Registers) -> Vec<Column> {
        self.program.noise(mask, &buffers.registers)
    }
}

impl<'a> Surroundings<'a> {
    pub fn new(
        tables: &'a Tables,
        readings: &'a Readings,
        layout: &'a Layout,
        bodies: &'a Occupancies,
        time: f64,
    ) -> Self {
        Self { tables, readings, layout, bodies, time }
    }

    /// A number that must be finite and not negative, at each place of a grid. `what` names it in the error.
    pub fn tabulate(
        &self,
        groups: &[Group],
        group: usize,
        quantity: &Quantity,
        what: &str,
    ) -> Result<Vec<Column>, Diagnostic> {
        let formula = OnVoxels::new(self.layout, group, [(None, &quantity.expression)].into_iter());
        let Group { grid, fields } = &groups[group];
        let mut values = vec![[0.0; LANES]; grid.pages()];
        let mut tasks: Vec<_> = values.chunks_mut(PAGES_PER_TASK).map(|pages| (pages, None)).collect();
        threads::each(&mut tasks, 1, |task, (pages, wrong)| {
            let (mut frame, mut buffers) = (Vec::new(), Registers::default());
            vectorised!(self.tables.tuning.level, _simd => {
                for (page, values) in (task * PAGES_PER_TASK..).zip(pages.iter_mut()) {
                    let members = grid.members()[page];
                    if members == 0 {
                        continue;
                    }
                    formula.enter(self, groups, page, &mut frame, &mut buffers);
                    for &field in &formula.read {
                        frame[field] = fields[field].levels()[page].map(|level| Level(level).concentration());
                    }
                    for found in formula.compute(self, members, &frame, &mut buffers) {
                        // Adding 0 turns -0 into 0.
                        *values = found.map(|value| value + 0.0);
                    }
                    lanes(!members).for_each(|lane| values[lane] = 0.0);
                    let unsound = lanes_where(|lane| !((values[lane] >= 0.0) & (values[lane] <= 1e100)));
                    *wrong = wrong.or(lanes(unsound).next().map(|lane| page * LANES + lane));
                }
            })
        });
        let Some(voxel) = tasks.iter().find_map(|task| task.1) else { return Ok(values) };
        let found = Quantity { expression: values.as_flattened()[voxel].into(), span: quantity.span };
        let point = if group == MIXED { Vector::NAN } else { grid.centre(voxel) };
        found.magnitude(what, &[]).map(|_| values).map_err(|fault| stop::located(fault, point, self.time))
    }
}
