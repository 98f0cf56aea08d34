//! Reads `trajectory.csv`.

use std::collections::HashMap;
use std::path::Path;

use bioscape_engine::Entity;
use bioscape_geometry::{Rotation, Shape, Vector};
use smallvec::SmallVec;

use super::Columns;
use crate::error::Result;
use crate::record::{Plan, Record, Status};
use crate::table::{LastLine, Table};
use crate::trajectory::arguments::{Arguments, PREFIX};
use crate::trajectory::extra::{CLUMP, Extra, Extras, IMAGES};

/// Visits the sample and the entity of each row, and says what the entities' arguments are. In a file with no such
/// columns, each entity is given as its own founder, and as never having wrapped.
pub fn read(path: &Path, record: &Record, visit: &mut dyn FnMut(u64, Entity)) -> Result<Arguments> {
    let last_line = if record.outcome.status == Status::Unfinished { LastLine::Cut } else { LastLine::Whole };
    let Some(mut table) = Table::open(path, last_line, &|| true)? else { return Ok(Arguments::default()) };
    let columns = expect_entities(&table, &record.plan)?;
    let kinds: HashMap<_, _> = record.plan.entities.iter().map(String::as_str).zip(0..).collect();
    let clock = record.plan.clock();
    while table.advance()? {
        let sample = clock.sample_at(table.real(0)?).ok_or_else(|| table.unexpected(0, "a sample's time"))?;
        visit(sample, entity_of_row(&table, &columns, &kinds)?);
    }
    Ok(columns.extras.arguments)
}

pub fn expect_entities(table: &Table, plan: &Plan) -> Result<Columns> {
    let columns = columns_in_heading(table, plan);
    table.expect_heading(&columns.headings().iter().map(String::as_str).collect::<Vec<_>>())?;
    Ok(columns)
}

impl Columns {
    pub fn argument_names(&self) -> &[String] {
        &self.extras.arguments.names
    }
}

fn columns_in_heading(table: &Table, plan: &Plan) -> Columns {
    let headings: Vec<_> = (0..table.width()).map(|column| table.text(column)).collect();
    let has = |name: &str| headings.iter().any(|heading| heading == name);
    let names = headings.iter().filter_map(|heading| heading.strip_prefix(PREFIX)).map(str::to_owned);
    let arguments = Arguments::in_table(names.collect(), plan.entities.len());
    let extras = Extras {
        arguments,
        founder: plan.output.extra_columns,
        periodic: IMAGES.map(has),
        clump: has(CLUMP),
    };
    Columns {
        orientation: has("qw"),
        radius: has("radius"),
        length: has("length"),
        sides: has("side_x"),
        extras,
    }
}

pub fn entity_of_row(table: &Table, columns: &Columns, kinds: &HashMap<&str, usize>) -> Result<Entity> {
    let id = table.whole(1)?;
    let parent = (!table.bytes(2).is_empty()).then(|| table.whole(2)).transpose()?;
    let entity = *kinds.get(&*table.text(3)).ok_or_else(|| table.unexpected(3, "an entity's name"))?;
    let position = Vector::new(table.real(4)?, table.real(5)?, table.real(6)?);
    let timed = match table.whole(7)? {
        0 => false,
        1 => true,
        _ => return Err(table.unexpected(7, "0 or 1")),
    };
    let mut values = [None; 9];
    let mut column = 8;
    for (value, _) in values.iter_mut().zip(columns.present()).filter(|(_, present)| *present) {
        *value = table.optional_real(column)?;
        column += 1;
    }
    let (mut arguments, mut founder, mut image, mut clump) = (SmallVec::new(), id, [0; 3], id);
    for extra in columns.extras.columns() {
        match extra {
            Extra::Argument(_) => arguments.push(table.optional_real(column)?),
            Extra::Founder => founder = table.whole(column)?,
            Extra::Clump => clump = table.whole(column)?,
            Extra::Image(axis) => image[axis] = wraps(table, column)?,
        }
        column += 1;
    }
    table.expect_at_most(column)?;
    let orientation = match values {
        [Some(w), Some(x), Some(y), Some(z), ..] => Rotation::from_xyzw(x, y, z, w),
        _ => Rotation::IDENTITY,
    };
    let shape = match values {
        [.., Some(x), Some(y), Some(z)] => Some(Shape::Cuboid { half: Vector::new(x, y, z) / 2.0 }),
        [.., Some(radius), Some(length), _, _, _] => Some(Shape::Capsule { radius, length }),
        [.., radius, _, _, _, _] => radius.map(|radius| Shape::Sphere { radius }),
    };
    Ok(Entity { id, parent, entity, position, orientation, shape, timed, founder, image, arguments, clump })
}

fn wraps(table: &Table, column: usize) -> Result<i32> {
    let number = table.real(column)?;
    let whole = Some(number as i32).filter(|&whole| f64::from(whole) == number);
    whole.ok_or_else(|| table.unexpected(column, "a whole number"))
}
