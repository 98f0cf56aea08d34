//! The *lap*: the stages of a usual tick or generation, in order. The host submits it again and again, and the control
//! runs those that are due. So a tick that needs more rounds or generations just takes more laps.

use bioscape_configuration::tables::Tables;

use crate::plan::Stage;
use crate::survey::Survey;

/// How many rounds a lap has of the contest of moves, and of the deciding of redexes with and without bodies.
const CONTEST_ROUNDS: usize = 8;
const ROUNDS_WITH_BODIES: usize = 4;
const ROUNDS_OF_POINTS: usize = 3;

/// The kernels that close the gaps between slots. The last two run once for each quad of a row.
pub const COMPACTION: [&str; 4] = ["count_gaps", "find_destinations", "lift_quads", "drop_quads"];

/// The kernels that make the tour.
pub const TOUR: [&str; 4] = ["clear_district", "count_in_district", "begin_district", "join_tour"];

pub fn lap(tables: &Tables, survey: &Survey) -> Vec<Stage> {
    let only = |is_needed: bool, stages: &[Stage]| if is_needed { stages.to_vec() } else { Vec::new() };
    let contest = [&[Stage::Contest; CONTEST_ROUNDS][..], &[Stage::Arrive]].concat();
    let room = only(tables.has_bodies, &[Stage::Room]);
    let moves = only(
        tables.has_moves,
        &[room.clone(), vec![Stage::Move], only(survey.moves_bodies, &contest)].concat(),
    );
    if !survey.has_reactions {
        return [moves, only(!tables.has_moves, &[Stage::Between])].concat();
    }
    let rounds = match tables.has_bodies {
        true => [
            room,
            vec![Stage::Outline, Stage::Footprints],
            [Stage::Claim, Stage::Fit].repeat(ROUNDS_WITH_BODIES),
        ]
        .concat(),
        false => vec![Stage::Claim; ROUNDS_OF_POINTS],
    };
    let search = [vec![Stage::Bid], only(survey.offers > 0, &[Stage::Search])].concat();
    // The last search of a tick finds nothing, so the next tick can begin in the same lap.
    let last_search = only(tables.has_moves, &search);
    [
        last_search,
        moves,
        search,
        vec![Stage::Unfold],
        rounds,
        vec![Stage::Commit],
        only(survey.is_maximal, &[Stage::Release]),
    ]
    .concat()
}

/// The functions in `wgsl/` that a stage runs, each for every one of its items.
pub fn kernels(stage: Stage) -> &'static [&'static str] {
    match stage {
        Stage::Room => &["clear_room", "enter_room"],
        Stage::Move => &["propose"],
        Stage::Contest => &["contest"],
        Stage::Arrive => &["arrive"],
        Stage::Bid => &["clear_offers", "bid"],
        Stage::Search => &["search"],
        Stage::Unfold => &["unfold"],
        Stage::Outline => &["clear_footprints", "outline"],
        Stage::Footprints => &["enter_footprint"],
        Stage::Claim => &["claim", "lead"],
        Stage::Fit => &["fit", "fire"],
        Stage::Commit => &["tally", "commit", "tidy"],
        Stage::Release => &["release"],
        Stage::Between | Stage::Turned | Stage::Raced => &[],
    }
}
