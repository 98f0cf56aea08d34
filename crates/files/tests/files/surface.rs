use bioscape_files::{Error, Solid, plain_mesh};
use bioscape_geometry::{Body, Periods, Region, Shape, Space, Vector};

use crate::{assert_refused, utf16};

const CORNERS: [[f32; 3]; 4] = [[0.0, 0.0, 0.0], [10.9, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 3.0]];
const FACES: [[usize; 3]; 4] = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]];

pub const OBJ: &str =
    "# A wedge\nmtllib a.mtl\no wedge\nv 0 0 0\nv 10.9 0 0 1\nv 0 2 0 0.5 0.5 0.5\nvt 0 0\nvn 0 0 1
f -3 -2 -1\nv 0 0 3 # the tip\nv -0 0 0\ns off\nf 1/1 2/1 4/1\nf 5//1 3//1 \\\n 4//1\nf 2/1/1 3/1/1 4/1/1\n";

pub fn text_stl() -> String {
    let facet = |face: [usize; 3]| {
        let vertices =
            face.map(|corner| CORNERS[corner]).map(|[x, y, z]| format!("  vertex {x:e} {y} {z}\n"));
        format!("facet normal 0 0 0\n outer loop\n{} endloop\nendfacet\n", vertices.concat())
    };
    format!("solid a vertex\n{}endsolid a vertex\n", FACES.map(facet).concat())
}

pub fn binary_stl(title: &str) -> Vec<u8> {
    let mut bytes = [format!("{title:80}").as_bytes(), &4_u32.to_le_bytes()].concat();
    for face in FACES {
        bytes.extend(f32::NAN.to_le_bytes().repeat(3));
        bytes.extend(face.iter().flat_map(|&corner| CORNERS[corner]).flat_map(f32::to_le_bytes));
        bytes.extend([0, 0]);
    }
    bytes
}

/// Two wedges, of which the second is moved by 1 along x.
pub fn crossing() -> String {
    let wedge = |by: f32| {
        let vertices = CORNERS.map(|[x, y, z]| format!("v {} {y} {z}\n", x + by));
        vertices.concat() + &FACES.map(|[a, b, c]| format!("f -{} -{} -{}\n", 4 - a, 4 - b, 4 - c)).concat()
    };
    wedge(0.0) + &wedge(1.0)
}

fn mesh(bytes: &[u8]) -> Result<Solid, Error> {
    bioscape_files::mesh(bytes, 1.0)
}

fn holds(solid: &Solid, point: [f64; 3]) -> bool {
    Space::new(&solid.region, &Periods::default()).contains_point(point.into())
}

fn with_count(count: u32) -> Vec<u8> {
    let mut bytes = binary_stl("solid");
    bytes[80..84].copy_from_slice(&count.to_le_bytes());
    bytes
}

#[test]
fn every_format_gives_the_same_mesh() {
    let expected = mesh(text_stl().as_bytes()).unwrap();
    assert_eq!((&*expected.size, expected.bounds.high), ("4 triangles", Vector::new(10.9, 2.0, 3.0)));
    let faces_first = "f 1 2 3\nf 1 2 4\nf 1 3 4\nf 2 3 4\nv 0 0 0\nv 10.9 0 0\nv 0 2 0\nv 0 0 3";
    let forms = [
        binary_stl(""),
        binary_stl("solid wedge"),
        [binary_stl("solid"), b"\r\n".into()].concat(),
        text_stl().to_uppercase().replace('\n', "\r").into(),
        text_stl().replacen("endfacet\n", "endfacet\nendsolid\nsolid\n", 1).into(),
        with_count(0),
        with_count(3),
        with_count(u32::MAX),
        text_stl().replace("facet normal", "color 0.5 0.5 1\nfacet normal").into(),
        (text_stl() + "\0").into(),
        (text_stl() + "\x1a").into(),
        (OBJ.to_owned() + &"\0".repeat(500)).into(),
        faces_first.into(),
        OBJ.into(),
        utf16(&OBJ.replace('\n', "\r\n")),
    ];
    for form in forms {
        assert_eq!(mesh(&form).as_ref(), Ok(&expected), "{}", String::from_utf8_lossy(&form));
    }
}

#[test]
fn a_count_that_is_too_high_may_mean_that_shells_are_lost() {
    let solid = mesh(&with_count(8)).unwrap();
    assert_eq!(solid.region, mesh(&with_count(4)).unwrap().region);
    assert!(solid.doubts[0].cause.contains("should have 8 triangles, but has 4"));
}

#[test]
fn a_scale_gives_the_numbers_that_were_drawn() {
    let solid = bioscape_files::mesh(OBJ.replace("10.9", "0.0109").as_bytes(), 1000.0).unwrap();
    assert_eq!(solid.bounds.high, Vector::new(10.9, 2000.0, 3000.0));
    assert_refused(bioscape_files::mesh(OBJ.as_bytes(), 1e30), None, "not a number between");
}

#[test]
fn corners_that_differ_by_rounding_are_welded() {
    for (offset, rounding) in [(0.0, 1e-16), (0.0, 1e-6), (0.0, 5e-5), (1e4, 1e-3)] {
        let mut count = 0.0_f64;
        let mut corner = |corner: usize| {
            let [x, y, z] = CORNERS[corner].map(|coordinate| {
                count += 1.0;
                f64::from(coordinate) + offset + rounding * count.sin()
            });
            format!("v {x} {y} {z}\n")
        };
        let text = FACES.map(|face| face.map(&mut corner).concat() + "f -1 -2 -3\n").concat();
        let solid = mesh(text.as_bytes()).unwrap();
        assert!(holds(&solid, [offset + 0.5; 3]) && !holds(&solid, [offset + 1.5; 3]), "{rounding}");
    }
    // A closed surface keeps a detail that is as fine.
    let film = mesh(OBJ.replace("0 0 3", "0 0 1e-9").as_bytes()).unwrap();
    assert_eq!(film.bounds.high.z, 1e-9);
}

#[test]
fn shells_that_cross_are_joined_but_for_old_runs() {
    let (joined, plain) = (mesh(crossing().as_bytes()).unwrap(), plain_mesh(crossing().as_bytes()).unwrap());
    assert!(holds(&joined, [2.0, 0.5, 0.5]) && !holds(&plain, [2.0, 0.5, 0.5]));
    assert_eq!((joined.bounds, &joined.size), (plain.bounds, &plain.size));
}

#[test]
fn a_face_with_a_notch_leaves_the_notch_open() {
    let outline = ["0 0", "9 0", "9 9", "6 9", "6 3", "3 3", "3 9", "0 9"];
    for first in 0..8 {
        let mut text = [0, 1].map(|z| outline.map(|corner| format!("v {corner} {z}\n")).concat()).concat();
        for level in [1, 9] {
            text +=
                &(0..8).fold("\nf".to_owned(), |face, step| format!("{face} {}", level + (first + step) % 8));
        }
        text.extend((1..=8).map(|a| format!("\nf {a} {} {} {}", a % 8 + 1, a % 8 + 9, a + 8)));
        let prism = mesh(text.as_bytes()).unwrap().region;
        let around =
            Space::new(&Region::Difference(Region::Everywhere.into(), prism.into()), &Periods::default());
        let bead =
            |x, y| Body { shape: Shape::Sphere { radius: 1.4 }, ..Body::point(Vector::new(x, y, 0.5)) };
        assert!(around.contains(&bead(4.5, 4.5)) && around.contains(&bead(4.5, 7.5)), "{first}");
        assert!(!around.contains_point(Vector::new(7.0, 7.0, 0.5)));
    }
}

#[test]
fn a_bad_surface_is_refused_at_its_line() {
    let stl = text_stl();
    let cases = [
        (
            OBJ.replace("f 2/1/1", "#"),
            Some(9),
            "triangle 1 shares its edge from (10.9, 0, 0) to (0, 2, 0) with no",
        ),
        (OBJ.replace("-3", "-4"), Some(9), "`-4` is none of the 3 vertices"),
        (OBJ.replace("-3", "6"), Some(9), "`6` is none of the file's 5 vertices"),
        (OBJ.replace("-3", "0"), Some(9), "`0` is none"),
        (OBJ.replace("-3", ""), Some(9), "fewer than three corners"),
        (OBJ.replace("10.9", "10,9"), Some(5), "`10,9` is not a number"),
        (OBJ.replace("10.9", "nan"), Some(5), "coordinate NaN"),
        (OBJ.replace("0 0 3", "1 1 0"), None, "encloses nothing"),
        (OBJ.replace("f -3", &format!("f{}", " 1".repeat(2_000))), Some(9), "limit"),
        (stl.replacen("vertex 0e0 0 0", "", 1), Some(8), "three vertices"),
        (stl.replacen("outer", "inner", 1), Some(3), "`inner` does not belong"),
        (stl.replacen("0e0 0 0", "0 0 1e-3", 1), Some(2), "4 edges are open"),
        (stl[..stl.rfind("endloop").unwrap()].into(), Some(23), "cut short"),
        ("ply\nformat ascii 1.0\n".into(), None, "no triangles"),
        ("PK\x03\x04".into(), None, "zip archive"),
    ];
    for (text, line, words) in cases {
        assert_refused(mesh(text.as_bytes()), line, words);
    }
    let mut binary = binary_stl("solid");
    assert_refused(mesh(&binary[..200]), None, "should have 4 triangles, but has 2");
    binary.copy_within(84..88, 146);
    assert_refused(mesh(&binary), None, "in triangle 2, the coordinate NaN");
}
