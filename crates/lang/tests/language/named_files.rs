//! Models that use other models, tables and surfaces.

use std::sync::Arc;

use bioscape_geometry::{Region, Vector};
use bioscape_lang::{MAX_FILE_BYTES, Overrides, Unread, compile};
use bioscape_model::{Model, Prefix, Semantics, Value};

use crate::support::{bio, briefly, compiled, model, refusal, start, with_files};

fn linked(text: &str, files: &[(&str, &str)]) -> Model {
    model(&with_files(bio(text), files))
}

#[test]
fn a_file_is_used_once_and_paths_start_from_the_file_that_names_them() {
    let files = [
        ("lib/left.bio", "use \"base.bio\"  entity Left()"),
        ("lib/right.bio", "use \"../lib/./base.bio\"  entity Right()  run when(count(1))"),
        ("lib/base.bio", "entity Base(x)  for (x) in \"data/x.csv\" run Base(x)"),
        ("lib/data/x.csv", "x\n7"),
    ];
    let text =
        "entity First()  use \"lib/left.bio\"  use \"lib\\right.bio\"  entity when(n)  function count(n) = 2";
    let model = linked(text, &files);
    let names: Vec<_> = model.entities.iter().map(|entity| entity.name.as_str()).collect();
    assert_eq!(names, ["First", "Base", "Left", "Right", "when"]);
    assert_eq!(start(&model), ["1 Base(7)", "1 when(2)"]);
}

#[test]
fn parameters_and_settings_give_way_to_those_of_any_user() {
    let files = [
        ("a.bio", "use \"base.bio\"  param k = 3  set units µm, h"),
        ("b.bio", "use \"base.bio\"  param j = 4  param k = 5  set semantics sequential"),
        (
            "base.bio",
            "param j = 1  param k = 1  param sum = j + k  set semantics race  set seed 9  set units um, h, pg",
        ),
    ];
    let model = linked("use \"a.bio\"  use \"b.bio\"  param k = 10", &files);
    assert_eq!(model.parameters, [("sum".into(), 14.0), ("j".into(), 4.0), ("k".into(), 10.0)]);
    assert_eq!((model.settings.semantics, model.settings.seed), (Semantics::Sequential, Some(9)));
    assert_eq!(model.units.unwrap().amount, "pg");
}

#[test]
fn an_extension_names_arguments_by_position_and_joins_each_own_choice() {
    let model = linked(
        "param c = 100  extend X(b, a) step 1 change b @ a = delay@(10 * b + a + c).mov
        entity X(a, b) change a @ 1 = (new c @ 1).if a > 0 then !c else (new d @ 1).?d
        extend X(_, _) = wait 1  set tick 1",
        &[],
    );
    let frame = [1.0, 2.0].map(Value::Number);
    let own: Vec<_> = model.states.iter().filter(|state| state.branches.len() == 3).collect();
    assert_eq!(own.iter().map(|state| state.arity).collect::<Vec<_>>(), [3, 4]);
    for state in own {
        assert!(
            matches!(&state.branches[1].prefix, Prefix::Delay(rate) if rate.expression.number(&frame) == 112.0)
        );
    }
    assert!(model.states.iter().all(|state| state.geometry.stride.is_some()));
    let [change] = &model.entities[0].changes[..] else { panic!() };
    assert_eq!((change.argument, change.rate.expression.number(&frame)), (0, 3.0));
}

#[test]
fn a_table_runs_once_for_each_row() {
    let text = "entity X(a, b)  after 0 for (n, l) in \"t.csv\" run n of X(l, 2 * l)";
    let model = linked(text, &[("t.csv", "Cells\r\n\r\nL;name;N\r\n1,5;a;2\r\n2;b;1\r\n")]);
    assert_eq!(start(&model), ["2 X(1.5, 3)", "1 X(2, 4)"]);
}

#[test]
fn a_row_is_blamed_at_its_line_however_lines_end() {
    let text = "entity X()  for (n) in \"t.csv\" run n of X()";
    for ending in ["\n", "\r\n", "\r"] {
        for wrong in ["-1", "many"] {
            let source = with_files(bio(text), &[("t.csv", ["n", "1", "", wrong, "2"].join(ending))]);
            assert!(refusal(&source, &briefly()).starts_with("t.csv:4:1: error: "), "{ending:?} {wrong}");
        }
    }
}

#[test]
fn a_surface_is_read_once_for_each_pitch() {
    let text = "param pitch = 2  param other = 0  space ground = heights(\"h.csv\", pitch)";
    let source = with_files(bio(text), &[("h.csv", "0,4\n0,4")]);
    let mesh = |name: &str| {
        let model = compiled(&source, &Overrides { parameters: vec![(name.into(), 4.0)], ..briefly() }).model;
        let is_under = model.space(&model.spaces[0].1).contains_point(Vector::new(1.0, 1.0, 1.5));
        let Region::Mesh(mesh) = &model.spaces[0].1 else { panic!() };
        (mesh.clone(), is_under)
    };
    let [first, again, wider] = ["other", "other", "pitch"].map(mesh);
    assert!(Arc::ptr_eq(&first.0, &again.0));
    assert_eq!((first.1, wider.1), (true, false));
}

#[test]
fn solids_are_scaled_moved_and_computed() {
    let wedge = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 2 4\nf 1 3 4\nf 2 3 4";
    let files = [("h.csv", "# Value units: nm\n2000,2000\n2000,2000"), ("m.obj", wedge)];
    for (solid, floor) in [
        ("heights(\"h.csv\", 10)", 2.0),
        ("heights(\"h.csv\", 10, 2 [nm])", 4.0),
        ("heights(\"h.csv\", 10, -1 [nm]) offset (0, 0, 3)", 1.0),
        ("heights(\"h.csv\", 10) offset (6, 0, 0)", -9.0),
        ("mesh(\"m.obj\", 0.01 [mm])", 4.0),
        ("heights(3 + ripple(x()) + y(), 0..20, 0..2, 0.5)", 6.0),
        // A pitch of 3 does not divide 7, so the points are at 2, 4.33, 6.67 and 9.
        ("heights(x() ^ 2 / 10, 2..9, -1..2, 3)", 2.5 + (2.0 / 3.0) * (5.0 / 3.0) / 10.0),
        ("(post + ball((0, 0, 0), 1) offset (0, 0, 1)) offset (5, 1, a)", 4.0),
        ("post offset (5, 1, 1 [um])", 2.0),
    ] {
        let text = format!(
            "set units um, h  param a = 2  function ripple(u) = a * sin(pi * u / 10)
            space s = box(0..20, 0..2, -9..20) - {solid}  space post = cylinder((0, 0, 0), (0, 0, 1), 1)"
        );
        let model = linked(&text, &files);
        let found = model.space(&model.spaces[0].1).floor_at(5.0, 1.0).unwrap();
        assert!((found - floor).abs() < 1e-9, "{solid}: {found}");
    }
}

#[test]
fn files_have_limits_of_size_and_number() {
    let message = |source| compile(&source, &briefly()).unwrap_err().remove(0).message;
    let text = "use \"big.bio\"";
    let large = bio(text).with_files(|_, most| {
        assert_eq!(most, MAX_FILE_BYTES - text.len());
        Err(Unread::TooLarge)
    });
    assert_eq!(message(large), "`big.bio` is past the limit of 16 MiB for a model and those that it uses");
    let endless =
        bio(text).with_files(|path, _| Ok(format!("use \"{}.bio\"", path.len() + 1).as_bytes().into()));
    assert!(message(endless).contains("uses itself"));
    let endless = bio(text).with_files(|_, _| Ok(b"use \"deeper/a.bio\"".as_slice().into()));
    assert!(message(endless).ends_with("takes the model past 1000 files"));
}
