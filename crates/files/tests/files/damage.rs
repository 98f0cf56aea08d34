use crate::{heights, invariants, surface, table};

#[test]
fn any_cut_or_changed_byte_is_read_or_explained() {
    let readers = [
        (invariants::table as fn(&[u8]), Vec::from(table::PLAIN)),
        (invariants::heights, heights::PLAIN.into()),
        (invariants::heights, heights::POINTS.into()),
        (invariants::heights, "# Width: 1 um\n# Value units: m\n,0,1\n0,5,5\n1,5,5\n".into()),
        (invariants::mesh, surface::crossing().into()),
        (invariants::mesh, surface::OBJ.into()),
        (invariants::mesh, surface::text_stl().into()),
        (invariants::mesh, surface::binary_stl("")),
    ];
    for (hold, file) in readers {
        for place in 0..file.len() {
            hold(&file[..place]);
            for &byte in b"\0\n\" ,;-9e\\\x7f\xff" {
                let mut changed = file.clone();
                changed[place] = byte;
                hold(&changed);
            }
        }
    }
}
