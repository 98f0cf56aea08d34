//! What holds for any bytes. The fuzzers use this too.

use bioscape_files::{Cell, Error, Lengths, Solid, Wanted};
use bioscape_geometry::{Body, Periods, Region, Shape, Space};

pub fn table(bytes: &[u8]) {
    let found = explained(bioscape_files::headers(bytes, &["x"]), bytes).unwrap_or_default();
    let found: Vec<_> = found.iter().take(3).map(String::as_str).collect();
    for (headers, may_have_footer) in [(&["x", "y"][..], false), (&found[..], true)] {
        let wanted = Wanted { headers, is_unit: &|_, word| word.len() < 3, may_have_footer };
        let Some(table) = explained(bioscape_files::table(bytes, wanted), bytes) else { continue };
        let is_sound = |cell: &Cell| !matches!(cell, Cell::Number(it) | Cell::Seconds(it) if !it.is_finite());
        assert!(
            table.rows.iter().all(|row| row.cells.len() == headers.len() && row.cells.iter().all(is_sound))
        );
    }
}

pub fn heights(bytes: &[u8]) {
    let lengths = Lengths { pitch: 0.5, scale: None, metre: Some(1e6) };
    for read in [bioscape_files::heights(bytes, lengths), bioscape_files::plain_heights(bytes, 0.5)] {
        explained(read, bytes).into_iter().for_each(|solid| is_a_solid(solid, bytes));
    }
}

pub fn mesh(bytes: &[u8]) {
    explained(bioscape_files::mesh(bytes, 1.0), bytes).into_iter().for_each(|solid| is_a_solid(solid, bytes));
}

fn explained<T>(result: Result<T, Error>, bytes: &[u8]) -> Option<T> {
    if let Err(Error { line, cause, hint }) = &result {
        assert!(line.is_none_or(|line| (1..=bytes.len()).contains(&line)));
        assert!([cause, hint].iter().all(|text| !text.is_empty() && !text.contains(char::is_control)));
    }
    result.ok()
}

/// It holds its own corners, and no sphere about its highest.
fn is_a_solid(Solid { region, bounds, doubts, .. }: Solid, bytes: &[u8]) {
    doubts.into_iter().for_each(|doubt| _ = explained::<()>(Err(doubt), bytes));
    assert!(!bounds.is_empty() && bounds.is_bounded());
    let space = Space::new(&region, &Periods::default());
    // Where shells meet, a cavity may take a corner away.
    let Region::Mesh(mesh) = region else { return };
    for &corner in mesh.triangles().as_flattened() {
        let corner = mesh.vertices()[corner as usize];
        let sphere = Shape::Sphere { radius: bounds.high.abs().max_element() + 1.0 };
        assert!(space.contains_point(corner), "{corner}");
        assert!(corner.z < bounds.high.z || !space.contains(&Body { shape: sphere, ..Body::point(corner) }));
    }
}
