//! `bonds.csv`: a row for each bond at each sample.

use std::path::Path;

use bioscape_engine::Bond;
use bioscape_model::Model;

use super::Frame;
use super::writer::TextWriter;
use crate::appender::Appender;
use crate::error::Result;
use crate::record::{Record, Status};
use crate::table::{LastLine, Table};
use crate::text::{Text, field, header};

pub(super) const HEADING: &str = "time,bond,a,b,tension";

pub(super) struct Bonds {
    file: Appender,
    names: Vec<String>,
}

impl Bonds {
    pub fn new(mut file: Appender, model: &Model) -> Result<Self> {
        file.start_with(&header(HEADING.split(',').map(str::to_owned)))?;
        Ok(Self { file, names: model.bonds.iter().map(|kind| field(&kind.name)).collect() })
    }
}

impl TextWriter for Bonds {
    fn file(&mut self) -> &mut Appender {
        &mut self.file
    }

    fn write(&mut self, frame: &Frame) -> Result<()> {
        let time = crate::number(frame.time);
        for bond in frame.bonds() {
            let line = self.file.buffer().text(&time).text(",").text(&self.names[bond.kind]);
            line.text(",").integer(bond.first).text(",");
            if let Some(second) = bond.second {
                line.integer(second);
            }
            line.text(",").text(&crate::text::single(bond.tension)).text("\n");
            self.file.end_record()?;
        }
        frame.expect_whole()?;
        self.file.flush()
    }
}

/// Visits the sample and the bond of each row. The file does not say where one is on its wall.
pub fn read_bonds(
    path: &Path,
    record: &Record,
    model: &Model,
    visit: &mut dyn FnMut(u64, Bond),
) -> Result<()> {
    let last_line = if record.outcome.status == Status::Unfinished { LastLine::Cut } else { LastLine::Whole };
    let Some(mut table) = Table::open(path, last_line, &|| true)? else { return Ok(()) };
    expect_bonds(&table)?;
    let clock = record.plan.clock();
    while table.advance()? {
        let sample = clock.sample_at(table.real(0)?).ok_or_else(|| table.unexpected(0, "a sample's time"))?;
        visit(sample, bond_of_row(&table, model)?);
    }
    Ok(())
}

pub(super) fn expect_bonds(table: &Table) -> Result<()> {
    table.expect_heading(&HEADING.split(',').collect::<Vec<_>>())
}

pub(super) fn bond_of_row(table: &Table, model: &Model) -> Result<Bond> {
    let kind = model.bonds.iter().position(|kind| kind.name == table.text(1));
    let kind = kind.ok_or_else(|| table.unexpected(1, "a bond's name"))?;
    let second = (!table.bytes(3).is_empty()).then(|| table.whole(3)).transpose()?;
    table.expect_at_most(5)?;
    Ok(Bond { kind, first: table.whole(2)?, second, tension: table.real(4)? as f32, anchor: None })
}
