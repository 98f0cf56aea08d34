//! Lowers what names a film: `thickness(X in region)` and its like, and `beyond d of X`.

use bioscape_geometry::Region;
use bioscape_model::{Column, Film, Held, Sense, Span, StateIndex, Structure, SubsetIndex, Summary, Tally};

use super::Checker;
use super::notes::Asked;
use super::subsets::Reader;
use crate::bio::print;
use crate::problems::{Outcome, Reported};
use crate::syntax::{Name, Selector};

impl Checker<'_> {
    pub(super) fn film(&mut self, structure: Structure, members: &Selector) -> Outcome<Sense> {
        let Selector { name, filter, region } = members;
        region.iter().flat_map(|region| region.formulas()).try_for_each(|it| self.refuse_locals(it))?;
        let among = filter.as_ref().map(|_| self.narrowed(members)).transpose()?;
        let column = Column { name: name.text.clone(), terms: Vec::new(), region: Region::Everywhere };
        let stand_in = Summary::Film(structure, Film { members: column, among, region: Region::Everywhere });
        let summary = self.summary_index(print::film(structure, members), stand_in);
        let (members, region, bindings) = (name.clone(), region.clone(), self.bindings.clone());
        self.referents.films.push(Asked { summary, structure, members, among, region, bindings });
        Ok(Sense::Summary(summary))
    }

    /// Those that a `where` leaves. As in `count`, a column hides an entity of its name.
    fn narrowed(&mut self, members: &Selector) -> Outcome<SubsetIndex> {
        let group = match self.groups.get(members.name.text.as_str()) {
            Some(Some(group)) => group.clone(),
            _ => self.group(&members.name)?,
        };
        let members = Selector { region: None, ..members.clone() };
        Ok(self.select_among(&group, &members, None, Reader::All)?.subset)
    }

    /// `states` lists those of each entity.
    pub(super) fn find_films(&mut self, states: &[Vec<StateIndex>]) {
        for asked in std::mem::take(&mut self.referents.films) {
            if let Ok(film) = self.with_bindings(asked.bindings.clone(), |it| it.find_film(&asked, states)) {
                self.model.summaries[asked.summary] = Summary::Film(asked.structure, film);
            }
        }
        for (field, span, name) in std::mem::take(&mut self.referents.layers) {
            let film = self.members(&name, states).ok().map(|(members, _)| members);
            let hold = self.model.fields[field].holds.iter_mut().find(|hold| hold.span == span);
            if let Some(Held::Beyond(layer)) = hold.map(|hold| &mut hold.place) {
                layer.film = film;
            }
        }
    }

    /// The entity or the column with a name, and its states that have a shape.
    fn members(&mut self, name: &Name, states: &[Vec<StateIndex>]) -> Outcome<(Column, Vec<StateIndex>)> {
        let column = self.model.columns.iter().position(|column| column.name == name.text);
        self.problems.spend(self.model.columns.len(), name.span)?;
        let members = self.column(name, column, states)?;
        let bodies = self.bodies(&members, name.span)?;
        Ok((members, bodies))
    }

    fn find_film(&mut self, asked: &Asked, states: &[Vec<StateIndex>]) -> Outcome<Film> {
        let (name, word) = (&asked.members, asked.structure.name());
        let (members, bodies) = self.members(name, states)?;
        let written =
            asked.region.as_ref().map(|it| self.occupiable(Some(it)).map(|found| (found.0, it.span)));
        let written = written.transpose()?;
        // An error elsewhere may have cost an entity its shape or its space.
        if self.problems.has_errors() {
            return Err(Reported);
        }
        let Some(&first) = bodies.first() else {
            let message = format!("`{}` has no shape, so it has no {word}", name.text);
            return Err(self.problems.error(name.span, message, "give it one, such as `shape sphere(0.5)`"));
        };
        let hint = format!(
            "name the liquid over the surface, as in `{word}({} in box(0..9, 0..9, 0..20))`",
            name.text
        );
        let space = |state: StateIndex| &self.model.states[state].geometry.space;
        let (region, span) = match written {
            Some(written) => written,
            None if bodies.iter().all(|&state| space(state) == space(first)) => {
                (space(first).clone(), name.span)
            }
            None => {
                let message =
                    format!("the entities of `{}` have different spaces, so its floor is unclear", name.text);
                return Err(self.problems.bad_value(name.span, message, hint));
            }
        };
        if self.model.periods.length(2).is_some() {
            let hint = "a film is measured along z, up from the floor of its region";
            return Err(self.problems.error(span, format!("z is periodic, so there is no {word}"), hint));
        }
        if !self.problems.ignores_values() && !self.model.space(&region).bounds().has_floor() {
            let message =
                format!("`{word}` needs a region with edges in x and y, a floor, and room above that");
            return Err(self.problems.bad_value(span, message, hint));
        }
        Ok(Film { members, among: asked.among, region })
    }

    /// The states with a shape that a column counts.
    fn bodies(&mut self, column: &Column, span: Span) -> Outcome<Vec<StateIndex>> {
        let states = column.terms.iter().map(|term| match term {
            Tally::State { state, .. } => Some(*state),
            Tally::Offers { .. } => None,
        });
        let Some(mut states) = states.collect::<Option<Vec<_>>>() else {
            let message = format!("`{}` counts offers, which make no film", column.name);
            return Err(self.problems.error(span, message, "name an entity, or an `observe` of entities"));
        };
        states.retain(|&state| self.model.states[state].geometry.form.is_some());
        Ok(states)
    }
}
