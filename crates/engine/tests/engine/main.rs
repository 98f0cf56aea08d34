//! The engine against a plain interpreter of the rules, against exact results, and against itself.

mod against_reference;
mod bonds;
mod bonds_plainly;
mod chance;
mod changing;
mod doubts;
mod events;
mod exact;
mod fields;
mod films;
mod generate;
mod invariants;
mod limits;
mod peer_faults;
mod places;
mod pushing;
mod reference;
mod reproducing;
mod rules;
mod sensing;
mod subsets;
mod support;
mod swimming;
mod transfers;
mod waiting;
mod walls;
