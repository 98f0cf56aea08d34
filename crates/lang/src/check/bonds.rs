//! Lowers bonds, and the aggregates over them.

use bioscape_geometry::{Region, Vector};
use bioscape_model::{
    Binary, BondIndex, BondKind, End, Expression, OfBonds, Operation, Partner, Quantity, Sense, Span, State,
    Subset,
};

use super::globals::declare;
use super::notes::{Role, STAND_IN, expression_of};
use super::pushing::first_tether;
use super::subsets::Selected;
use super::{Checker, Wanted};
use crate::bio::print;
use crate::physics::entity_name;
use crate::problems::Outcome;
use crate::syntax::{self, Formula, Item, Name, Selector};
use crate::units::Powers;

impl Checker<'_> {
    /// Comes after the groups, and before any formula is lowered.
    pub(super) fn declare_bonds(&mut self) {
        for (item, _) in &self.program.items {
            let Item::Bond(written) = item else { continue };
            let name = &written.name;
            if self.bonds.len() == BondKind::MOST {
                let hint = "let one kind serve a group, with rates that read its ends' arguments";
                self.problems.error(
                    name.span,
                    format!("there are more than {} kinds of bond", BondKind::MOST),
                    hint,
                );
                return;
            }
            if self.definitions.get(&name.text).is_some() || self.groups.contains_key(name.text.as_str()) {
                let message = format!("`{}` is also the name of an entity or a column", name.text);
                self.problems.error(name.span, message, "rename one, so that `count` can tell them apart");
            }
            declare(&mut self.bond_names, name, self.bonds.len(), self.source, self.problems);
            self.bonds.push(written);
            let first = self.end(&written.first);
            let second = match &written.second {
                syntax::Partner::Entity(end) => Partner::Entity(self.end(end)),
                syntax::Partner::Walls(..) => Partner::Walls(Region::Everywhere),
            };
            let [forms, stiffness] =
                [(); 2].map(|()| Quantity { expression: STAND_IN.into(), span: name.span });
            self.model.bonds.push(BondKind {
                name: name.text.clone(),
                first,
                second,
                touching: None,
                forms,
                breaks: None,
                stiffness,
                length: None,
                span: name.span,
            });
        }
    }

    fn end(&mut self, syntax::End { name, parameters }: &syntax::End) -> End {
        let mut entities = self.whole_entities(name).unwrap_or_default();
        entities.retain(|&entity| self.check_arity("", name, parameters, entity).is_ok());
        End { entities, arity: parameters.len() }
    }

    pub(super) fn bond_named(&mut self, name: &Name) -> Outcome<BondIndex> {
        let known = self.bond_names.get(&name.text).map(|&(kind, _)| kind);
        known.ok_or_else(|| self.unknown(name, Wanted::Bond))
    }

    /// Comes after the entities.
    pub(super) fn lower_bonds(&mut self) {
        for (kind, written) in self.bonds.clone().into_iter().enumerate() {
            self.liveliness.note(written.keyword);
            self.with_ends(kind, |checker| checker.bond_clauses(kind, written));
            if let syntax::Partner::Walls(region, span) = &written.second
                && let Ok((region, _)) = self.occupiable(region.as_ref())
            {
                self.refuse_missing_walls(kind, &region, *span);
                self.model.bonds[kind].second = Partner::Walls(region);
            }
        }
        for (item, _) in &self.program.items {
            if let Item::Cut(name, rate) = item
                && let Ok(kind) = self.bond_named(name)
            {
                self.add_cut(kind, rate);
            }
        }
    }

    /// The rates of two ways to break add up.
    fn add_cut(&mut self, kind: BondIndex, rate: &Formula) {
        let added =
            self.with_ends(kind, |checker| checker.as_role(Role::Bond, |checker| checker.bond_rate(rate)));
        let breaks = &mut self.model.bonds[kind].breaks;
        *breaks = Some(match breaks.take() {
            None => added,
            Some(own) => {
                let terms = own.expression.operations().chain(added.expression.operations());
                let expression = expression_of(terms.chain([Operation::Binary(Binary::Add)]).collect());
                Quantity { expression, span: added.span }
            }
        });
    }

    fn bond_rate(&mut self, formula: &Formula) -> Quantity {
        self.quantity(formula, Powers::RATE, &|rate| rate.non_negative("rate", &[]))
    }

    /// Lowers something with the names of a kind's ends in scope, and no other.
    fn with_ends<T>(&mut self, kind: BondIndex, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.outer_locals.push(std::mem::take(&mut self.locals));
        let (mut names, mut kinds) = (Vec::new(), Vec::new());
        let ends: Vec<End> = self.model.bonds[kind].ends().cloned().collect();
        for (written, end) in self.bonds[kind].ends().zip(ends) {
            names.extend_from_slice(&written.parameters);
            kinds.extend((0..end.arity).map(|position| match end.entities[..] {
                [only] => self.argument_kind(only, position),
                _ => self.kinds.unknown(),
            }));
        }
        self.bind(&names, &kinds);
        let lowered = lower(self);
        self.locals = self.outer_locals.pop().unwrap_or_default();
        lowered
    }

    fn bond_clauses(&mut self, kind: BondIndex, written: &syntax::Bond) {
        let touching = written.touching.as_ref().and_then(|gap| self.bond_range(gap).ok());
        let (forms, stiffness, length) = self.as_role(Role::Forming, |checker| {
            let forms = written.forms.as_ref().map(|forms| checker.bond_rate(forms));
            let stiffness = written.stiffness.as_ref().map(|stiffness| {
                checker.with_force(stiffness, Powers::STIFFNESS, &|stiffness| stiffness.stiffness(&[]))
            });
            let length = written
                .length
                .as_ref()
                .map(|it| checker.quantity(it, Powers::LENGTH, &|it| it.gap("length", &[])));
            (forms, stiffness, length)
        });
        let breaks =
            self.as_role(Role::Bond, |checker| written.breaks.as_ref().map(|it| checker.bond_rate(it)));
        let mut required = |clause: Option<Quantity>, (word, hint): (&str, &str)| {
            clause.unwrap_or_else(|| {
                self.problems.error(
                    written.name.span,
                    format!("`{}` has no `{word}`", written.name.text),
                    hint,
                );
                Quantity { expression: STAND_IN.into(), span: written.name.span }
            })
        };
        let stiffness = required(
            stiffness,
            (
                "stiffness",
                "give its force for each length of stretch, as in `stiffness 100`; `inf` makes a tether",
            ),
        );
        let forms =
            required(forms, ("forms", "give its rate, as in `forms @ 5`; at `inf` it forms on touching"));
        let bond = &mut self.model.bonds[kind];
        *bond = BondKind { touching, forms, breaks, stiffness, length, ..bond.clone() };
    }

    /// The search for partners needs one range.
    fn bond_range(&mut self, gap: &Formula) -> Outcome<f64> {
        if let Some(name) = gap.names().find(|name| self.is_local(name)) {
            let hint = "it is between surfaces, so sizes are allowed for; `forms` may be 0 for some ends";
            let message = format!("a bond's range cannot depend on the argument `{}`", name.text);
            return Err(self.problems.error(name.span, message, hint));
        }
        self.tested(gap, Powers::LENGTH, &|gap| gap.gap("range", &[]))
    }

    /// A group may have members with no wall, as long as one has.
    fn refuse_missing_walls(&mut self, kind: BondIndex, region: &Region, span: Span) {
        let model = &self.model;
        let is_end =
            |state: &&State| state.entity.is_some_and(|it| model.bonds[kind].first.entities.contains(&it));
        let ends = || model.states.iter().filter(is_end);
        let has_wall = |state: &State, region: &Region| {
            let (space, wanted) = (model.space(&state.geometry.space), model.space(region).bounds());
            let part = space.bounds().intersection(&wanted);
            let reaches_a_face = |axis: usize| {
                let bounds = space.bounds();
                let faces = [(bounds.low[axis], part.low[axis]), (bounds.high[axis], part.high[axis])];
                faces.iter().any(|&(face, end)| face.is_finite() && face == end)
            };
            match space.centres(Vector::ZERO) {
                _ if state.geometry.space == Region::Everywhere || part.is_empty() => false,
                Some(walls) => (0..3).any(|axis| {
                    (walls.low[axis].is_finite() || walls.high[axis].is_finite()) && reaches_a_face(axis)
                }),
                None => true,
            }
        };
        let Some(first) = ends().next().filter(|_| !self.problems.has_errors()) else { return };
        if ends().any(|state| has_wall(state, region)) {
            return;
        }
        let name = entity_name(model, first);
        let (message, hint) = match ends().any(|state| has_wall(state, &Region::Everywhere)) {
            true => (
                format!("no wall of `{name}` lies in this region"),
                "let it hold a part of the surface of the entity's space",
            ),
            false => (
                format!("the space of `{name}` has no wall"),
                "confine it, as in `in box(0..9, 0..9, 0..9)`; an axis that wraps has no walls",
            ),
        };
        self.problems.bad_value(span, message, hint);
    }

    /// `value for Kind where c in region`.
    pub(super) fn select_bonds(
        &mut self,
        kind: BondIndex,
        selector: &Selector,
        value: &Formula,
    ) -> Outcome<Selected> {
        let region = selector.region.as_ref().map(|region| self.region_index(region)).transpose()?;
        let unreachable = std::mem::take(&mut self.unreachable);
        let (lowered, filter) = self.with_ends(kind, |checker| {
            checker.as_role(Role::Bond, |checker| {
                (checker.any_number(value), selector.filter.as_ref().map(|filter| checker.any_number(filter)))
            })
        });
        self.unreachable = unreachable;
        let ((lowered, dimension), filter) = (lowered?, filter.transpose()?.map(|(filter, _)| filter));
        let inside = region.map(|region| vec![Operation::Sense(Sense::Inside(region))]);
        let conditions = filter.iter().map(|filter: &Expression| filter.operations().collect()).chain(inside);
        let filter = conditions.reduce(|all, one| [all, one, vec![Operation::Binary(Binary::And)]].concat());
        let bonds = Some(OfBonds { kind, filter: filter.map(expression_of), value: lowered });

        let key = self.key(format!("{} {}", print::formula(value), print::selector(selector)));
        let subset = *self.referents.subsets.entry(key).or_insert_with(|| {
            let name = selector.name.text.clone();
            self.model.subsets.push(Subset { name, members: Vec::new(), test: None, bonds });
            self.model.subsets.len() - 1
        });
        Ok(Selected { subset, given: Vec::new(), dimension: dimension.overridable() })
    }

    pub(super) fn warn_of_bonds(&mut self) {
        let model = &self.model;
        if model.reads_clumps && model.bonds.is_empty() && first_tether(model).is_none() {
            let hint = "add one, as in `bond Anchor between Cell and walls stiffness 100 forms @ inf`";
            self.problems.warn(
                None,
                "the model has no bond, so `attached()` is always 0 and `clump()` 1",
                hint,
            );
        }
    }
}
