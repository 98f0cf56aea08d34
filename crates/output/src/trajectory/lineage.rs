//! `lineage.csv`: a row for each birth and each end, at its own time.

use bioscape_engine::{Life, LifeEvent};
use bioscape_model::Model;

use super::csv::{entity_names, identify};
use super::writer::{Mark, Writer};
use super::{Arguments, Frame};
use crate::Clock;
use crate::appender::Appender;
use crate::error::Result;
use crate::text::{Text, header};

pub(super) const ALWAYS: &str = "time,event,id,parent,entity,x,y,z";

pub(super) struct Lineage {
    file: Appender,
    names: Vec<String>,
    arguments: Arguments,
}

impl Lineage {
    pub fn new(mut file: Appender, model: &Model) -> Result<Self> {
        let arguments = Arguments::of(model);
        file.start_with(&header(ALWAYS.split(',').map(str::to_owned).chain(arguments.headings())))?;
        Ok(Self { file, names: entity_names(model), arguments })
    }
}

impl Writer for Lineage {
    fn write(&mut self, _: &Frame) -> Result<()> {
        Ok(())
    }

    fn write_lineage(&mut self, events: &[LifeEvent]) -> Result<()> {
        for together in events.chunk_by(|one, other| one.time == other.time) {
            let time = crate::number(Clock::tidy(together[0].time));
            for event in together {
                let line = self.file.buffer().text(&time).text(match event.kind {
                    Life::Birth => ",birth",
                    Life::End => ",end",
                });
                identify(line, event.id, event.parent, &self.names[event.entity], event.position);
                for column in 0..self.arguments.names.len() {
                    line.text(",").optional(self.arguments.value(column, event.entity, &event.arguments));
                }
                line.text("\n");
                self.file.end_record()?;
            }
        }
        self.file.flush()
    }

    fn mark(&mut self) -> Mark {
        Mark::at(self.file.length())
    }

    /// A frame adds nothing to it.
    fn rewind(&mut self, _: Mark, _: u64) -> Result<()> {
        Ok(())
    }

    fn sync(&mut self) -> Result<()> {
        self.file.sync().map(drop)
    }
}
