//! Lowers `X where c in region` to a subset.
//!
//! Its formulas are lowered once, with the arguments that all its members have at the end of the frame. Each member then
//! gets a copy that reads its own.

use bioscape_model::{Binary, EntityIndex, Expression, Member, Near, Operation, Sense, Subset, SubsetIndex};

use super::Checker;
use super::kinds::Kind;
use super::notes::{Group, Role, expression_of};
use crate::bio::print;
use crate::problems::Outcome;
use crate::syntax::{Formula, Name, Selector};
use crate::units::Dimension;

/// Who selects, which decides what the formulas may read.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Reader {
    /// One subset serves all who read it, so it sees only its members.
    All,
    /// `near`, which also sees the values of the one that looks.
    Looker,
    /// `remove`, which may also draw.
    Removal,
}

pub struct Selected {
    pub subset: SubsetIndex,
    /// The looker's locals that its test is given.
    pub given: Vec<usize>,
    /// That of its value.
    pub dimension: Dimension,
}

/// The formulas of a subset. The first so many values of their frame are the looker's.
struct Lowered {
    outer: usize,
    filter: Option<Expression>,
    value: Option<(Expression, Dimension)>,
}

impl Checker<'_> {
    /// `value` is what an aggregate reads of each member.
    pub(super) fn select(
        &mut self,
        selector: &Selector,
        value: Option<&Formula>,
        reader: Reader,
    ) -> Outcome<Selected> {
        let group = self.group(&selector.name)?;
        self.select_among(&group, selector, value, reader)
    }

    pub(super) fn select_among(
        &mut self,
        Group { entities, region }: &Group,
        selector: &Selector,
        value: Option<&Formula>,
        reader: Reader,
    ) -> Outcome<Selected> {
        let regions = region.iter().copied().chain(&selector.region);
        let regions = regions.map(|region| self.region_index(region)).collect::<Outcome<Vec<_>>>()?;
        if let ([entity], [], None, None) = (&entities[..], &regions[..], &selector.filter, value) {
            return Ok(Selected { subset: *entity, given: Vec::new(), dimension: Dimension::Unknown });
        }
        let shared = self.shared_arguments(entities, &selector.name)?;
        let Lowered { outer, filter, value: lowered } =
            self.lower_for(entities, &shared, selector, value, reader)?;
        let mut given = Vec::new();
        for operation in filter.iter().flat_map(Expression::operations) {
            if let Operation::Variable(index) = operation
                && index < outer
                && !given.contains(&index)
            {
                given.push(index);
            }
        }
        let dimension = lowered.as_ref().map_or(Dimension::Unknown, |(_, dimension)| dimension.overridable());
        let mut values: Vec<_> = lowered.into_iter().map(|(value, _)| value).collect();
        let (filter, test) = match (filter, &selector.filter) {
            (Some(filter), Some(written)) if !given.is_empty() => {
                (None, Some(self.test_of(&filter, &given, &mut values, written)?))
            }
            (filter, _) => (filter, None),
        };
        let inside = regions.into_iter().map(|region| vec![Operation::Sense(Sense::Inside(region))]);
        let conditions = filter.iter().map(|filter| filter.operations().collect()).chain(inside);
        let filter = conditions.reduce(|all, one| [all, one, vec![Operation::Binary(Binary::And)]].concat());
        let filter = filter.map(expression_of);

        let names: Vec<_> = given.iter().map(|&index| self.locals.name(index)).collect();
        let value = value.map(print::formula);
        let key =
            self.key(format!("{value:?} {} {entities:?} {names:?} {reader:?}", print::selector(selector)));
        // Each `remove` has draws of its own.
        if let Some(&subset) = self.referents.subsets.get(&key).filter(|_| reader != Reader::Removal) {
            return Ok(Selected { subset, given, dimension });
        }
        let size: usize = filter.iter().chain(&values).map(|it| it.operations().count()).sum();
        self.problems.spend(entities.len() * (1 + size), selector.name.span)?;
        let member = |&entity: &EntityIndex| {
            let own = |expression: &Expression| self.for_member(expression, entity, outer, &shared);
            Member { entity, filter: filter.as_ref().map(own), values: values.iter().map(own).collect() }
        };
        let (name, members) = (selector.name.text.clone(), entities.iter().map(member).collect());
        self.referents.subsets.insert(key, self.model.subsets.len());
        self.model.subsets.push(Subset { name, members, test, bonds: None });
        Ok(Selected { subset: self.model.subsets.len() - 1, given, dimension })
    }

    /// The names of the arguments that all of some entities have.
    fn shared_arguments(&mut self, entities: &[EntityIndex], name: &Name) -> Outcome<Vec<String>> {
        let mut lists = entities.iter().map(|&entity| &self.model.entities[entity].arguments);
        let mut shared = lists.next().cloned().unwrap_or_default();
        self.problems.spend(shared.len(), name.span)?;
        for arguments in lists {
            self.problems.spend(shared.len() * arguments.len(), name.span)?;
            shared.retain(|name| arguments.contains(name));
        }
        Ok(shared)
    }

    fn lower_for(
        &mut self,
        entities: &[EntityIndex],
        shared: &[String],
        selector: &Selector,
        value: Option<&Formula>,
        reader: Reader,
    ) -> Outcome<Lowered> {
        let formulas = || selector.filter.iter().chain(value);
        if reader != Reader::Looker {
            self.outer_locals.push(std::mem::take(&mut self.locals));
        }
        let (outer, is_in_function) = (self.locals.len(), self.role == Role::Function);
        let mut kinds = Vec::new();
        for (position, name) in shared.iter().enumerate() {
            let kind = match entities {
                [only] => self.argument_kind(*only, position),
                _ => self.kinds.unknown(),
            };
            let is_hidden = is_in_function && self.locals.get(name).is_some();
            self.locals.bind(if is_hidden { "" } else { name }, kind);
            kinds.push(kind);
        }
        let mut names = formulas().flat_map(Formula::visible_names);
        let clear = names.try_for_each(|name| self.refuse_unclear(name, entities, shared, &selector.name));
        // It is computed whether or not the formula around it is reached.
        let unreachable = std::mem::take(&mut self.unreachable);
        let role = if reader == Reader::Removal { Role::Removal } else { Role::Member };
        let (value, filter) = self.as_role(role, |checker| {
            let value = value.map(|value| checker.any_number(value));
            (value, selector.filter.as_ref().map(|filter| checker.any_number(filter)))
        });
        self.unreachable = unreachable;
        self.locals.truncate(outer);
        if reader != Reader::Looker {
            self.locals = self.outer_locals.pop().unwrap_or_default();
        }
        for name in formulas().flat_map(Formula::visible_names).filter(|_| entities.len() > 1) {
            let Some(position) = shared.iter().position(|shared| *shared == name.text) else { continue };
            for &entity in entities {
                let own = self.argument_kind(entity, self.position_of(entity, &name.text));
                let other = format!("the `{}` of `{}`", name.text, self.model.entities[entity].name);
                self.agree(own, kinds[position], name.span, || other.clone())?;
            }
        }
        clear?;
        Ok(Lowered {
            outer,
            value: value.transpose()?,
            filter: filter.transpose()?.map(|(filter, _)| filter),
        })
    }

    /// Refuses a name that only some members have, and a variable of a `for` that an argument would hide.
    fn refuse_unclear(
        &mut self,
        name: &Name,
        entities: &[EntityIndex],
        shared: &[String],
        of: &Name,
    ) -> Outcome<()> {
        let (word, is_bound) = (&name.text, self.bindings.iter().any(|binding| binding.name == name.text));
        let has_it = |entity: &&EntityIndex| self.model.entities[**entity].arguments.contains(word);
        let is_known = is_bound || self.is_local(name) || self.globals.get(word).is_some() || word == "time";
        let (message, hint) = match entities.iter().find(|entity| !has_it(entity)) {
            _ if is_bound && shared.contains(word) => (
                format!("`{word}` is both the variable of a `for` and an argument of `{}`", of.text),
                format!("rename the variable, as in `for k in ...` and `where {word} == k`"),
            ),
            Some(&lacking) if !is_known && entities.iter().any(|entity| has_it(&entity)) => (
                format!("`{}` has no argument `{word}`", self.model.entities[lacking].name),
                format!("formulas see the arguments that all members of `{}` have, by name", of.text),
            ),
            _ => return Ok(()),
        };
        Err(self.problems.error(name.span, message, hint))
    }

    pub(super) fn argument_kind(&self, entity: EntityIndex, position: usize) -> Kind {
        let callable = self.definitions.get(&self.model.entities[entity].name).map(|&(index, _)| index);
        let kinds = callable.map_or(&[][..], |index| &self.callables[index].parameters);
        kinds.get(position).copied().unwrap_or(super::Kinds::NUMBER)
    }

    fn position_of(&self, entity: EntityIndex, name: &str) -> usize {
        self.model.entities[entity].arguments.iter().rposition(|own| own == name).unwrap_or_default()
    }

    /// The same formula, with a member's own arguments as its frame.
    fn for_member(
        &self,
        formula: &Expression,
        entity: EntityIndex,
        outer: usize,
        shared: &[String],
    ) -> Expression {
        let own = |operation| match operation {
            Operation::Variable(index) => {
                Operation::Variable(self.position_of(entity, &shared[index - outer]))
            }
            other => other,
        };
        expression_of(formula.operations().map(own).collect())
    }

    /// Splits a condition that reads given values into a test, and the greatest parts of it that read none.
    fn test_of(
        &mut self,
        condition: &Expression,
        given: &[usize],
        values: &mut Vec<Expression>,
        written: &Formula,
    ) -> Outcome<Expression> {
        if given.len() > Near::MOST_GIVEN {
            let message = format!("this reads more than {} values of the one that looks", Near::MOST_GIVEN);
            let hint = "compute what they decide in an argument, or split the `near` into several";
            return Err(self.problems.error(written.span, message, hint));
        }
        // For each value, its operations and whether it reads a given one.
        let mut stack: Vec<(Vec<Operation>, bool)> = Vec::new();
        for operation in condition.operations() {
            if let Some(index) = given.iter().position(|&index| operation == Operation::Variable(index)) {
                stack.push((vec![Operation::Variable(index)], true));
                continue;
            }
            let operands = stack.split_off(stack.len() - operation.operands());
            let is_test = operands.iter().any(|(_, is_test)| *is_test);
            if is_test && matches!(operation, Operation::Near(_)) {
                let message = "a `near` in this condition uses a value of the one that looks";
                let hint = "its senses are those of the one that is looked at, and can use only that one's arguments";
                return Err(self.problems.error(written.span, message, hint));
            }
            let mut operands = operands.into_iter().map(|(operations, is_part_of_test)| {
                if !is_test || is_part_of_test || matches!(operations[..], [Operation::Number(_)]) {
                    return operations;
                }
                values.push(expression_of(operations));
                vec![Operation::Variable(given.len() + values.len() - 1)]
            });
            let mut joined = operands.next().unwrap_or_default();
            joined.extend(operands.flatten().chain([operation]));
            stack.push((joined, is_test));
        }
        Ok(expression_of(stack.pop().unwrap_or_default().0))
    }
}
