//! Reads `trajectory.csv` and `bonds.csv` a sample at a time, so that a long run need not fit in memory.

use std::collections::HashMap;
use std::path::Path;

use bioscape_model::Model;

use super::Format;
use super::bonds::{bond_of_row, expect_bonds};
use super::csv::{Columns, entity_of_row, expect_entities};
use crate::Clock;
use crate::error::{GoesOn, Result};
use crate::playback::{Sighting, stick};
use crate::record::{Record, Status};
use crate::table::{LastLine, Table};

/// The frames of run 0.
pub struct Reel<'a> {
    model: &'a Model,
    entities: Option<(Rows<'a>, Columns)>,
    bonds: Option<Rows<'a>>,
}

impl<'a> Reel<'a> {
    /// At its first sample.
    pub fn open(folder: &Path, record: &Record, model: &'a Model, goes_on: GoesOn<'a>) -> Result<Self> {
        let last_line =
            if record.outcome.status == Status::Unfinished { LastLine::Cut } else { LastLine::Whole };
        let open = |format: Format| Table::open(&folder.join(format.file(0)), last_line, goes_on);
        let (mut reel, clock) = (Self { model, entities: None, bonds: None }, record.plan.clock());
        if let Some(table) = open(Format::Csv)? {
            let columns = expect_entities(&table, &record.plan)?;
            reel.entities = Some((Rows::new(table, clock)?, columns));
        }
        if record.plan.output.trajectories.contains(&Format::Bonds)
            && let Some(table) = open(Format::Bonds)?
        {
            expect_bonds(&table)?;
            reel.bonds = Some(Rows::new(table, clock)?);
        }
        Ok(reel)
    }

    /// The entities of a later sample than the last, and the bonds between them as sticks.
    pub fn take(&mut self, sample: u64) -> Result<[Vec<Sighting>; 2]> {
        let (model, Some((rows, columns))) = (self.model, &mut self.entities) else {
            return Ok(Default::default());
        };
        let kinds: HashMap<_, _> = model.entities.iter().map(|kind| kind.name.as_str()).zip(0..).collect();
        let column = |name: &String| columns.argument_names().iter().position(|own| own == name);
        let places: Vec<Vec<_>> =
            model.entities.iter().map(|kind| kind.arguments.iter().map(column).collect()).collect();
        let mut entities = rows.take(sample, |table| {
            let mut entity = entity_of_row(table, columns, &kinds)?;
            entity.arguments = places[entity.entity].iter().map(|&place| entity.arguments[place?]).collect();
            Ok(Sighting::from(entity))
        })?;
        entities.sort_unstable_by_key(|entity| entity.id);
        let bonds = self.bonds.as_mut().map(|rows| rows.take(sample, |table| bond_of_row(table, model)));
        let bonds = bonds.transpose()?.unwrap_or_default();
        let sticks = bonds.iter().filter_map(|bond| stick(bond, &model.periods, &entities)).collect();
        Ok([entities, sticks])
    }

    /// Makes sure that no row of the samples that were taken lies further on.
    pub fn finish(self) -> Result<()> {
        let mut tables = self.entities.map(|entities| entities.0).into_iter().chain(self.bonds);
        tables.try_for_each(|mut rows| rows.take(u64::MAX, |_| Ok(())).map(drop))
    }
}

/// A table whose first column is the time.
struct Rows<'a> {
    table: Table<'a>,
    clock: Clock,
    /// That of the row that it is at, unless it is at the end.
    sample: Option<u64>,
}

impl<'a> Rows<'a> {
    fn new(table: Table<'a>, clock: Clock) -> Result<Self> {
        let mut rows = Self { table, clock, sample: None };
        rows.advance()?;
        Ok(rows)
    }

    fn take<T>(&mut self, wanted: u64, read: impl Fn(&Table) -> Result<T>) -> Result<Vec<T>> {
        let mut taken = Vec::new();
        while let Some(sample) = self.sample.filter(|&sample| sample <= wanted) {
            if sample == wanted {
                taken.push(read(&self.table)?);
            }
            self.advance()?;
        }
        Ok(taken)
    }

    fn advance(&mut self) -> Result<()> {
        let last = self.sample.take();
        if self.table.advance()? {
            let sample = self.clock.sample_at(self.table.real(0)?).filter(|&sample| Some(sample) >= last);
            self.sample = Some(sample.ok_or_else(|| self.table.unexpected(0, "a sample's time, in order"))?);
        }
        Ok(())
    }
}
