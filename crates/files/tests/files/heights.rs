use std::sync::Arc;

use bioscape_files::{Error, Lengths, Solid, plain_heights};
use bioscape_geometry::{Mesh, Region, Vector};

use crate::{assert_refused, utf16};

pub const PLAIN: &str = "0,1.5,2\n3,4,-5.25\n";
pub const POINTS: &str = "0,0,0\n0.5,0,1.5\n1,0,2\n0,0.5,3\n0.5,0.5,4\n1,0.5,-5.25\n";

/// Those of a model in micrometres.
const LENGTHS: Lengths = Lengths { pitch: 0.5, scale: None, metre: Some(1e6) };

const GWYDDION: &str = "# Channel: Height\n# Width: 1.500 \u{b5}m\n# Height: 1.000 \u{b5}m\n# Value units: m
0\t1.5e-06\t2e-06\n3e-06\t4e-06\t-5.25e-06\n";

fn read(text: impl AsRef<[u8]>) -> Result<Solid, Error> {
    bioscape_files::heights(text.as_ref(), LENGTHS)
}

fn plain() -> Region {
    Region::Mesh(Arc::new(Mesh::under(&[0.0, 1.5, 2.0, 3.0, 4.0, -5.25], 3, 0.5)))
}

#[track_caller]
fn assert_plain(text: impl AsRef<[u8]>) {
    let read = read(&text).map(|solid| (solid.region, solid.doubts));
    assert_eq!(read, Ok((plain(), Vec::new())), "{}", String::from_utf8_lossy(text.as_ref()));
}

#[track_caller]
fn assert_doubted(solid: Result<Solid, Error>, line: Option<usize>, words: &str) {
    assert_refused(solid.unwrap().doubts.into_iter().next().map_or(Ok(()), Err), line, words);
}

#[test]
fn height_maps_as_programs_save_them() {
    let solid = read(PLAIN).unwrap();
    assert_eq!((&*solid.size, solid.bounds.high), ("2 rows of 3 heights", Vector::new(1.0, 0.5, 4.0)));
    let forms: [Vec<u8>; _] = [
        PLAIN.into(),
        PLAIN.replace(',', ", ").into(),
        format!("V1,V2,V3\n\n{}\n", PLAIN.replace('\n', ",\r\n")).into(),
        utf16(&PLAIN.replace(',', ";").replace('.', ",")),
        format!("# Width: 1.0 \u{b5}m\n# Size,2\n{}# 2 rows", PLAIN.replace(',', "\t")).into(),
        "Scan 2 of the day\n  0.0e+00   1.5e+00  2 \n 3 4 -5.25".into(),
        "0 1,5 2\n3 4 -5,25".into(),
    ];
    for form in forms {
        assert_plain(&form);
        assert_eq!(plain_heights(&form, 0.5).unwrap().region, plain());
    }
}

#[test]
fn labels_are_left_out() {
    let labelled =
        |header: &str, [first, second]: [&str; 2]| format!("{header}\n{first},0,1.5,2\n{second},3,4,-5.25\n");
    let forms = [
        labelled(r#""","V1","V2","V3""#, ["\"1\"", "\"2\""]),
        labelled(r#""V1","V2","V3""#, ["\"1\"", "\"2\""]),
        labelled(r#""","1","2","3""#, ["\"row 1\"", "\"row 2\""]),
        labelled(",0,1,2", ["0", "1"]),
        labelled("0,1,2", ["0", "1"]),
        labelled("y\\x,0,0.5,1", ["0", "0.5"]),
        labelled("name,a,b,c", ["top", "bottom"]),
    ];
    for form in forms {
        for separator in [",", ";", "\t", " "] {
            assert_plain(form.replace(',', separator));
        }
    }
    assert_plain(labelled(" ,X0,X1,X2", ["1", "2"]));
    assert_plain(labelled(" ,Label,X0,X1,X2", ["1,Y0", "2,Y1"]));
    assert_plain(labelled(",a,b,c", ["row 1", "row 2"]));
    assert_doubted(read(labelled(",0,2,4", ["0", "2"])), Some(1), "steps of 2, but the pitch is 0.5");
}

#[test]
fn numbers_that_may_be_labels_stay_heights_with_a_warning() {
    for (text, words) in [
        (format!("0,1,2\n{}", "5,5,5\n".repeat(2)), "first row only counts"),
        ("row,a,b\n1,5,7\n2,6,5\n3,5,5".into(), "first column only counts"),
        ("9,1,2,3\n7,5,5,5\n9,5,5,5".into(), "first row only counts"),
    ] {
        assert_eq!(read(&text).unwrap().region, plain_heights(text.as_bytes(), 0.5).unwrap().region);
        assert_doubted(read(&text), Some(1 + usize::from(text.starts_with('r'))), words);
    }
    for text in ["0,1,2\n0,1,2\n", "0,1,2\n1,2,3\n2,3,4\n", "0,1,2.0\n5,5,5\n", &"0,1,2\n".repeat(20)] {
        assert_eq!(read(text).unwrap().doubts, [], "{text}");
    }
}

#[test]
fn a_list_of_points_keeps_its_x_and_y() {
    let lines = || POINTS.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let listed = |header: &str, row: &dyn Fn(usize, Vec<&str>) -> String| {
        lines()
            .rev()
            .enumerate()
            .fold(header.to_owned(), |text, (index, cells)| text + "\n" + &row(index, cells))
    };
    let in_nm = |cells: Vec<&str>| cells.iter().map(|cell| format!("{cell}e3")).collect::<Vec<_>>();
    assert_plain(POINTS);
    assert_plain(listed("X,Y,Value", &|_, cells| cells.join(",")));
    assert_plain(listed("z;y;x;note", &|_, cells| format!("{};{};{};ok", cells[2], cells[1], cells[0])));
    assert_plain(listed(",x,y,z", &|index, cells| format!("{index},{}", cells.join(","))));
    assert_plain(listed("# x (nm) y (nm) z (nm)", &|_, cells| in_nm(cells).join(" ")));
    assert_plain(listed("x,y,z\nnm,nm,nm", &|_, cells| in_nm(cells).join(",")));
    assert_plain(listed("# Lateral units: nm\n# Value units: nm", &|_, cells| in_nm(cells).join("\t")));
    let moved = read("10,-2,1\n10.5,-2,1\n10.0001,1,1\n10.5,1,3\n10,4,1\n10.5,4,1").unwrap();
    assert_eq!(
        [moved.bounds.low, moved.bounds.high],
        [[10.0, -2.0, 1.0], [10.5, 4.0, 3.0]].map(Vector::from)
    );
    assert_doubted(read("0,0,1\n2,0,1\n0,2,1\n2,2,1"), None, "they are 2 apart and not 0.5");

    let nine: String = (0..9).map(|index| format!("{},{},7\n", index % 3, index / 3)).collect();
    let holed = nine.replace("1,2,7\n", "");
    assert_doubted(read(&holed), None, "there is no point at x = 1, y = 2");
    assert_doubted(read(nine.replace('\n', ",0\n")), None, "looks like a list of points");
    assert_refused(read(format!("x,y,z\n{holed}")), None, "there is no point at x = 1, y = 2");
    assert_refused(read(format!("x,y,z\n{nine}1,0,8")), Some(11), "lines 3 and 11 have the same x and y");
    assert_refused(
        read(format!("x,y,z\n{}", nine.replace("\n2,", "\n5,"))),
        Some(3),
        "not evenly spaced along x",
    );
}

#[test]
fn a_stated_unit_is_converted_unless_there_is_a_scale() {
    assert_plain(GWYDDION);
    assert_plain(GWYDDION.replace('\t', " "));
    assert_plain(GWYDDION.replace("Value units", "Werteinheiten").replace('.', ","));
    for title in ["Height (nm)", "# z-unit = nm", "Z unit,nm", "Heights in nanometers", "nm,nm,nm"] {
        assert_plain(format!("{title}\n0,1500,2000\n3000,4000,-5250"));
    }
    for title in ["Scan of 5 nm steps", "Tip radius: 8 nm", "Height map", "Units sold at 3 PM", "a,b,m"] {
        assert_plain(format!("{title}\n{PLAIN}"));
    }
    let with =
        |scale, metre| bioscape_files::heights(GWYDDION.as_bytes(), Lengths { scale, metre, ..LENGTHS });
    assert_eq!(with(Some(2e6), Some(1e6)).unwrap().bounds.high.z, 8.0);
    assert_eq!(with(Some(1e6), None).map(|solid| (solid.region, solid.doubts)), Ok((plain(), Vec::new())));
    assert_doubted(with(None, None), Some(4), "the model has no units");
    assert_doubted(read(GWYDDION.replace(": m", ": deg")), Some(4), "`deg` is not a unit of length");
    assert_doubted(read(GWYDDION.replace("1.500", "15")), Some(2), "columns 5 apart, but the pitch is 0.5");
    assert_doubted(read(GWYDDION.replace("# Value units: m", "")), None, "no height exceeds 5.25e-6");
    assert_refused(read(GWYDDION.repeat(2)), Some(10), "a second map starts here");
}

#[test]
fn no_row_or_column_is_dropped_in_silence() {
    assert_doubted(read(format!(",,\n{PLAIN}")), Some(1), "this row is empty");
    assert_doubted(read(PLAIN.replace("\n3", "\n,,\n3")), Some(2), "this row is empty");
    assert_doubted(read(format!("{PLAIN},,")), Some(3), "this row is empty");
    assert_doubted(read(PLAIN.replace('\n', ",\n")), Some(1), "column 4 is empty");
    for row in ["NA,NA,NA", "-,-,-", "None,None,None", "#N/A,#N/A,#N/A"] {
        assert_refused(read(format!("{row}\n{PLAIN}")), Some(1), "every height in this row is missing");
    }
}

#[test]
fn a_bad_height_map_is_refused_at_its_line() {
    let cases = [
        ("0,1,2\n\n3,4\n", Some(3), "2 wide, but that on line 1 is 3 wide"),
        ("0,1\n3,NaN\n", Some(2), "`NaN` in column 2 is not a finite number"),
        ("nan,nan\n0,1\n2,3\n", Some(1), "not a finite number"),
        ("n/a,1\n0,1\n2,3\n", Some(1), "`n/a` in column 1"),
        ("#DIV/0!,1\n0,1\n2,3\n", Some(1), "`#DIV/0!` in column 1"),
        (",0,7,1\n0,5,5,5\n1,5,5,5\n", Some(1), "take out any labels"),
        ("0,1\n3,-3.4e38\n", Some(2), "missing point"),
        ("0,1,2\n", None, "only 1 by 3"),
        ("", None, "only 0 by 0"),
    ];
    for (text, line, words) in cases {
        assert_refused(read(text), line, words);
    }
    for pitch in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_refused(
            bioscape_files::heights(PLAIN.as_bytes(), Lengths { pitch, ..LENGTHS }),
            None,
            "pitch",
        );
    }
}
