//! Products of a `run` that say where they go. With no `at`, they start from the origin.

use bioscape_configuration::Configuration;
use bioscape_configuration::random::Key;
use bioscape_configuration::stop::{Interrupt, Stop};
use bioscape_configuration::store::{NO_PARENT, NONE, Record, Standing};
use bioscape_configuration::tables::Tables;
use bioscape_geometry::{Body, Vector};
use bioscape_grid::Hits;
use bioscape_model::{Anchor, Diagnostic, Reduct, Span};

use super::Run;
use crate::place::{Birthplace, Piece, add_pieces, anchor, anchors, arrange, overlap_among};

/// How many orientations and directions a located process tries.
const TRIES: u32 = 1000;
/// How many of those look for a clear place, if it could push others aside instead.
const TRIES_FOR_ROOM: u32 = 100;

pub fn place(
    tables: &Tables,
    configuration: &mut Configuration,
    run: &Run,
    reduct: &Reduct,
    key: Key,
    interrupt: Interrupt,
) -> Result<(), Stop> {
    let mut pieces = Vec::new();
    for product in reduct.products.iter().filter(|product| product.group.is_some()) {
        add_pieces(tables, reduct, product, 0, &mut pieces)?;
    }
    pieces.sort_by_key(|piece| piece.group);
    let region = tables.model.space(run.region);
    let mut places = vec![Vector::ZERO; reduct.groups.len()];
    let mut hits = Hits::default();
    let nowhere = || {
        let hint = "check that the shape fits in the solid, and that the solid meets the entity's space";
        Diagnostic::error(run.span, "there is no room `in` a solid of this `run`", hint)
    };
    let mut stream = key.with(u64::MAX).stream();
    anchors(tables, &reduct.groups, &mut pieces, Vector::ZERO, &mut stream, &mut places)
        .ok_or_else(nowhere)?;
    let is_scattered =
        |piece: &Piece| piece.group.is_some_and(|group| matches!(reduct.groups[group].anchor, Anchor::In(_)));
    // Those that may be anywhere must leave room for those that may not.
    pieces.sort_by_key(is_scattered);
    if tables.pushes {
        // Likewise those that give way.
        let mut gives_way = vec![true; reduct.groups.len()];
        for piece in pieces.iter().filter(|piece| !can_overlap(tables, piece)) {
            gives_way[piece.group.unwrap_or_default()] = false;
        }
        pieces.sort_by_key(|piece| (is_scattered(piece), gives_way[piece.group.unwrap_or_default()]));
    }
    for pieces in pieces.chunk_by_mut(|a, b| a.group == b.group) {
        Stop::if_interrupted(interrupt)?;
        let group = pieces[0].group.unwrap_or_default();
        let mut trouble = None;
        let may_overlap = tables.pushes && pieces.iter().all(|piece| can_overlap(tables, piece));
        // One that may be anywhere looks for a clear place first.
        let overlaps_from = if !may_overlap {
            TRIES
        } else if is_scattered(&pieces[0]) {
            TRIES_FOR_ROOM
        } else {
            0
        };
        if overlaps_from > 0 {
            configuration.room.refresh(tables, &configuration.store);
        }
        let is_outside_run =
            |call: &Span| run.span.is_some_and(|run| !(run.start..run.end).contains(&call.start));
        let row = reduct.call_before(group).filter(is_outside_run);
        // A measured body that fits in no way may dip into a wall, and is then pushed out.
        let mut tries = (0..TRIES).map(|tried| (tried, 0.0));
        let reach = pieces.iter().map(|piece| piece.body.shape.reach()).fold(0.0, f64::max);
        let mut dipping = (may_overlap && row.is_some()).then_some((0, reach));
        while let Some((tried, sunk)) = tries.next().or_else(|| dipping.take()) {
            let mut stream = key.with(group as u64).with(tried.into()).stream();
            if tried > 0 {
                let from = reduct.groups[group].within.map_or(Vector::ZERO, |outer| places[outer]);
                let place = anchor(tables, reduct.groups[group].anchor, from, pieces, &mut stream);
                places[group] = place.ok_or_else(nowhere)?;
            }
            let site = Birthplace {
                body: Body::point(places[group]),
                entity: None,
                orientation: None,
                has_heir: false,
                is_first_try: false,
                is_exact: true,
                is_held: false,
                sunk,
            };
            let is_inside = is_scattered(&pieces[0]) || arrange(tables, &site, pieces, &mut stream);
            let holds_centre =
                |piece: &Piece| tables.kinds[piece.state].space.contains_point(piece.body.centre);
            trouble = if !is_inside || sunk > 0.0 && !pieces.iter().all(holds_centre) {
                Some("lie outside its space")
            } else if !pieces.iter().all(|piece| region.contains(&piece.body)) {
                Some("lie outside the region")
            } else {
                (tried < overlaps_from && overlaps(tables, configuration, pieces, &mut hits))
                    .then_some("overlap another body")
            };
            if trouble.is_none() {
                break;
            } else if tried > 0 && !stream.is_used() {
                tries.by_ref().for_each(drop);
            }
        }
        if let Some(trouble) = trouble {
            let Vector { x, y, z } = places[group];
            let message = format!(
                "{} does not fit at ({x}, {y}, {z}): it would {trouble}",
                tables.name(pieces[0].state)
            );
            return Err(Diagnostic::error(
                row.or(run.span),
                message,
                "choose another position; the whole shape must fit",
            )
            .into());
        }
        pieces.iter().for_each(|piece| add(tables, configuration, reduct, piece));
    }
    Ok(())
}

fn can_overlap(tables: &Tables, piece: &Piece) -> bool {
    tables.kinds[piece.state].has_drag || !tables.kinds[piece.state].is_solid
}

fn overlaps(tables: &Tables, configuration: &Configuration, pieces: &[Piece], hits: &mut Hits) -> bool {
    let mut solids = pieces.iter().filter(|piece| tables.kinds[piece.state].is_solid);
    let is_clear = solids
        .all(|piece| configuration.room.is_clear(tables, &configuration.store, &piece.body, NONE, hits));
    !is_clear || overlap_among(tables, pieces)
}

fn add(tables: &Tables, configuration: &mut Configuration, reduct: &Reduct, piece: &Piece) {
    let next = &mut configuration.ledger.next;
    configuration.store.edit(piece.count as usize, 1, |editor| {
        for _ in 0..piece.count {
            let record = Record::new(
                tables,
                piece.state,
                &reduct.values[piece.arguments.clone()],
                &piece.body,
                next.ids,
                NO_PARENT,
            );
            let slot = editor.add(&record, Standing::Free { arrival: next.arrivals });
            if tables.kinds[piece.state].is_solid {
                editor.note_placed(slot);
            }
            next.ids += 1;
            next.arrivals += 1;
        }
    });
    configuration.has_instants |= piece.is_instant;
    configuration.take_in_changes(tables);
}
