//! Makes a column of each plot item.

use std::collections::HashMap;

use bioscape_model::Direction;

use super::Translator;
use super::names::Names;
use crate::check::TAKEN_COLUMNS;
use crate::problems::Outcome;
use crate::spi::tree::Plot;
use crate::syntax::{Item, Name, Tally};
use crate::text::characters::is_blank;
use crate::text::{normal_form, slice};

impl Translator<'_> {
    pub(super) fn plots(&mut self, plots: &[Plot]) {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        let mut columns = Vec::new();
        for (index, signature) in self.signatures.iter().enumerate() {
            by_name.entry(signature.source.text.clone()).or_default().push(index);
            if plots.is_empty() {
                let name = |text: &String| Name { text: text.clone(), span: signature.source.span };
                let tallies = signature.counted.iter().map(|entity| Tally::Waiting(name(entity), Vec::new()));
                columns.push((signature.source.clone(), tallies.collect()));
            }
        }
        for plot in plots {
            let tallies = match (plot.direction, by_name.get(&plot.name.text)) {
                (Some(direction), _) => self.offers(direction, &plot.name),
                (None, Some(signatures)) => self.instances(plot, signatures),
                (None, None) => Err(self.unknown_definition(&plot.name)),
            };
            columns.push((self.heading(plot), tallies.unwrap_or_default()));
        }
        let mut headings = Names::without(&TAKEN_COLUMNS);
        for (wanted, tallies) in columns {
            let name = Name { text: headings.claim(&wanted.text), span: wanted.span };
            if name.text != wanted.text {
                let message =
                    format!("the name `{}` is taken, so this column is `{}`", wanted.text, name.text);
                self.problems.warn(
                    name.span,
                    message,
                    "choose a name with `as \"label\"` in `directive plot`",
                );
            }
            self.program.items.push((Item::Observe { name, tallies, region: None }, wanted.span));
        }
    }

    fn offers(&mut self, direction: Direction, name: &Name) -> Outcome<Vec<Tally>> {
        if self.values.get(&name.text).is_none() {
            return Err(
                self.unknown_value(name, "only a channel that is declared at the top level can be plotted")
            );
        }
        Ok(vec![Tally::Offers(direction, self.offered(name)?.0)])
    }

    /// Every definition of the name counts.
    fn instances(&mut self, plot: &Plot, signatures: &[usize]) -> Outcome<Vec<Tally>> {
        let (mut tallies, span) = (Vec::new(), plot.name.span);
        for &index in signatures {
            let (any, parameters) = (plot.arguments.is_empty(), self.signatures[index].parameters.clone());
            let arguments =
                if any { Vec::new() } else { self.arguments(&parameters, &plot.name, &plot.arguments)? };
            let size = 1 + arguments.iter().map(|argument| argument.steps.len()).sum::<usize>();
            let counted = &self.signatures[index].counted;
            self.problems.spend(size * (1 + counted.len()), span)?;
            tallies.extend(
                counted
                    .iter()
                    .map(|text| Tally::Waiting(Name { text: text.clone(), span }, arguments.clone())),
            );
        }
        if tallies.is_empty() {
            let message = format!("`{}` has no choice of its own, so its count is always 0", plot.name.text);
            self.problems.warn(span, message, "plot the definitions that it starts");
        }
        Ok(tallies)
    }

    fn heading(&self, Plot { direction, name, arguments, label }: &Plot) -> Name {
        let written = |span| normal_form(&slice(self.text, span).replace(|c| is_blank(c) || c == '"', ""));
        let text = match direction {
            Some(Direction::Send) => format!("!{}", name.text),
            Some(Direction::Receive) => format!("?{}", name.text),
            None if arguments.is_empty() => name.text.clone(),
            None => format!(
                "{}({})",
                name.text,
                arguments.iter().map(|value| written(value.span)).collect::<Vec<_>>().join(",")
            ),
        };
        label.clone().unwrap_or(Name { text, span: name.span })
    }
}
