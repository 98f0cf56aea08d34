//! What a run has shown to be doubtful, though it followed the rules.

use bioscape_configuration::ledger::{Hindrance, Statistics};
use bioscape_configuration::tables::fixed;
use bioscape_model::{Diagnostic, Semantics};

use crate::engine::Engine;
use crate::semantics::USE_A_TICK;

/// A state is short of room if this many of its redexes were stuck, and more than this share of its tries.
const STUCK: u64 = 3;
const STUCK_SHARE: f64 = 0.1;
/// With no tick, retries take up the time of a jammed run beyond this many.
const COSTLY: u64 = 200_000;
/// This many refused moves are no accident.
const REFUSED: u64 = 1000;
/// Walls that refuse more than this share of the moves that they should reflect make an entity much slower.
const UNREFLECTED_SHARE: f64 = 0.2;
const FEWEST_REFLECTABLE: u64 = 100;
/// The tick is too long for a kind of bond if more than this share break in each, or if its rate of forming is more.
const BROKEN_SHARE: f64 = 0.2;
const FEWEST_BROKEN: u64 = 10;
const FORMED_IN_A_TICK: f64 = 0.5;

pub fn of(engine: &Engine) -> Vec<Diagnostic> {
    let (model, ledger) = (&engine.tables.model, &engine.configuration.ledger);
    let Statistics { stuck, moves, refused_moves, .. } = ledger.statistics;
    let mut warnings = Vec::new();
    if let Some(time) = engine.progress.jumped {
        let message =
            format!("from time {time} no reaction could start, so the clock jumped on and nothing moved");
        warnings.push(Diagnostic::warning(None, message, USE_A_TICK));
    }
    warnings.extend(engine.progress.agenda.warnings(model));
    warnings.extend(engine.fields.iter().flat_map(|it| it.warnings(model, &engine.progress.doubts)));
    warnings.extend(of_bonds(engine));
    warnings.extend(bioscape_living::flows::warnings(&engine.tables, &engine.configuration.store));
    let crowding = &engine.configuration.crowding;
    if let Some((time, state)) = crowding.first_jam {
        let message = format!(
            "{} filled the room between its walls at time {}, so it stopped growing there",
            engine.tables.name(state),
            rounded(time)
        );
        let hint = "growth resumes when room is freed; unless the space is meant to fill, make it larger or remove cells. If a tick's growth is large, take a shorter tick";
        warnings.push(Diagnostic::warning(model.states[state].span, message, hint));
    }
    if let Some((time, state)) = crowding.first_spurt {
        let message = format!(
            "{} grew by more than its own thickness in the tick up to time {}",
            engine.tables.name(state),
            rounded(time)
        );
        let hint =
            "bodies are still pushed apart, but may have passed through each other: take a shorter tick";
        warnings.push(Diagnostic::warning(model.states[state].span, message, hint));
    }
    let retries_cost =
        stuck > COSTLY && model.settings.semantics == Semantics::Parallel && model.settings.tick.is_none();
    for (index, (hindrance, state)) in ledger.hindrances.iter().zip(&model.states).enumerate() {
        let Hindrance { placed, stuck, reflectable, unreflected } = *hindrance;
        let name = engine.tables.name(index);
        let has_drag = state.geometry.drag.is_some();
        let is_explained = has_drag && crowding.first_jam.is_some();
        if !is_explained && stuck >= STUCK && stuck as f64 > STUCK_SHARE * (stuck + placed) as f64 {
            let message = format!(
                "{name} found no room for its products in {stuck} of {} tries, so it reacts more slowly than its rates say",
                stuck + placed
            );
            let mut hint = match has_drag {
                true => "products must fit between the walls, and one with no `drag` pushes nothing aside",
                false => "bodies do not push each other: unless the space is meant to fill, give them a `drag` or a `mov`, or place products `away`",
            }.to_owned();
            if retries_cost && engine.tables.has_moves {
                hint += ". With a tick, a redex with no room is tried once a tick and not at every step";
            }
            warnings.push(Diagnostic::warning(state.span, message, hint));
        }
        let share = unreflected as f64 / reflectable as f64;
        if reflectable >= FEWEST_REFLECTABLE && share > UNREFLECTED_SHARE {
            let message = format!(
                "walls that cannot reflect {name} refused {:.0}% of its moves, so it diffuses and drifts at about {:.0}% of the stated rates",
                100.0 * share,
                100.0 * (1.0 - share)
            );
            warnings.push(Diagnostic::warning(
                state.span,
                message,
                "take a shorter tick, or give it more room; a box reflects every shape",
            ));
        }
    }
    if moves == 0 && refused_moves > REFUSED {
        warnings.push(Diagnostic::warning(
            None,
            "every move was refused",
            "look for a step that is longer than the space",
        ));
    }
    warnings
}

/// Breaking and forming are of first order in the tick.
fn of_bonds(engine: &Engine) -> Vec<Diagnostic> {
    let (model, mut warnings) = (&engine.tables.model, Vec::new());
    let tick = model.settings.tick.unwrap_or(0.0);
    for (kind, turnover) in model.bonds.iter().zip(&engine.configuration.store.bonds.turnovers) {
        let Some(breaks) = &kind.breaks else { continue };
        let share = turnover.broken as f64 / turnover.exposed as f64;
        if turnover.broken >= FEWEST_BROKEN && share > BROKEN_SHARE {
            let message =
                format!("{:.0}% of the bonds `{}` break in a typical tick", 100.0 * share, kind.name);
            let hint = "each bears its load for a whole tick and then is missing for one, so results depend on the tick: take a shorter one";
            warnings.push(Diagnostic::warning(breaks.span, message, hint));
        }
        let fastest = fixed(&kind.forms).filter(|rate| rate.is_finite()).unwrap_or(turnover.fastest);
        if fastest * tick > FORMED_IN_A_TICK {
            let message = format!("`{}` forms at a rate of up to {:.3} a tick", kind.name, fastest * tick);
            let hint = format!(
                "a bond that breaks cannot form again within its tick, so things come loose too easily: take a tick of {:.2e} or less",
                FORMED_IN_A_TICK / fastest
            );
            warnings.push(Diagnostic::warning(kind.forms.span, message, hint));
        }
    }
    warnings
}

/// A multiple of the tick, without the digits that rounding has added.
fn rounded(time: f64) -> f64 {
    format!("{time:.11e}").parse().unwrap_or(time)
}
