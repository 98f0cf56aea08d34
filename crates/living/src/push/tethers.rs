//! Which entities a tether ties.

use bioscape_configuration::store::{Store, slot_of};
use bioscape_configuration::tables::Tables;
use bioscape_machine::{lanes, threads};
use bioscape_model::Diagnostic;
use bioscape_push::Tether;

use super::describe;

const PAGES_PER_TASK: usize = 64;

/// The tethers that two entities hold, in the order in which they were made.
pub fn find(tables: &Tables, store: &Store) -> Result<Vec<Tether>, Diagnostic> {
    if !tables.has_tethers {
        return Ok(Vec::new());
    }
    let mut holds =
        threads::concatenate(&threads::map_chunks(&store.headers, PAGES_PER_TASK, |first, headers| {
            let mut holds = Vec::new();
            for (page, header) in (first..).zip(headers) {
                for lane in lanes(header.present()) {
                    let (id, slot) = (store.ids[page][lane], slot_of(page, lane));
                    holds.extend(
                        store.extras[page].tethers(lane).map(|(channel, length)| (channel, id, slot, length)),
                    );
                }
            }
            holds
        }));
    threads::sort_by(&mut holds, |a, b| (a.0, a.1).cmp(&(b.0, b.1)));
    holds.dedup_by_key(|&mut (channel, id, ..)| (channel, id));
    let mut tethers = Vec::new();
    for holders in holds.chunk_by(|a, b| a.0 == b.0) {
        match *holders {
            [(.., first, length), (.., second, _)] => {
                tethers.push(Tether { ends: [first, second], length: length.into() })
            }
            [_, _, .., (.., latest, _)] => {
                let message = format!("{} is a third holder of a tether", describe(tables, store, latest));
                let hint = "a tether ties two: pass it on to one product only, and make a `new` one for each further tie";
                return Err(Diagnostic::error(tables.model.states[store.state(latest)].span, message, hint));
            }
            _ => {}
        }
    }
    Ok(tethers)
}
