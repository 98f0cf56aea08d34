//! The members of a subset, as the store has them.

use bioscape_machine::lanes_where;
use bioscape_model::{Member, Model, StateIndex, SubsetIndex};
use rustc_hash::FxHashMap;

use crate::readings::Readings;
use crate::store::{Column, Header, Lanes, Store};
use crate::tables::{Tables, in_state};

/// For each state that belongs, its entity's formulas as ones that read that state's frame.
pub struct Members(Vec<Option<Member>>);

impl Members {
    pub fn new(model: &Model, subset: SubsetIndex) -> Self {
        let of_entities: FxHashMap<_, _> =
            model.subsets[subset].members.iter().map(|member| (member.entity, member)).collect();
        let of_states = model.states.iter().map(|state| {
            let member = of_entities.get(&state.entity?)?;
            Some(Member {
                entity: member.entity,
                filter: member.filter.as_ref().map(|filter| in_state(filter, state)),
                values: member.values.iter().map(|value| in_state(value, state)).collect(),
            })
        });
        Self(of_states.collect())
    }

    pub fn of_state(&self, state: StateIndex) -> Option<&Member> {
        self.0.get(state)?.as_ref()
    }

    /// The instances that counts show, whether or not they pass their filter.
    pub fn candidates(&self, store: &Store) -> Vec<Lanes> {
        store.select(|header: &Header| self.of_state(header.state).map_or(0, |_| header.counted())).0
    }

    /// Those of some lanes that belong.
    pub fn among(&self, tables: &Tables, store: &Store, readings: &Readings, lanes: Lanes) -> Lanes {
        match self.of_state(store.headers[lanes.page()].state).map(|member| &member.filter) {
            None => lanes.and(0),
            Some(None) => lanes,
            Some(Some(filter)) => {
                let passes = store.column_with(tables, readings, filter, lanes);
                lanes.and(lanes_where(|lane| passes[lane] != 0.0))
            }
        }
    }

    /// What is read of some lanes that belong.
    pub fn values(&self, tables: &Tables, store: &Store, readings: &Readings, lanes: Lanes) -> Vec<Column> {
        let formulas = self.of_state(store.headers[lanes.page()].state).into_iter().flat_map(|it| &it.values);
        formulas.map(|formula| store.column_with(tables, readings, formula, lanes)).collect()
    }
}
