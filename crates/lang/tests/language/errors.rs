//! Every message, as it is shown. After changing one, run the tests with `UPDATE_EXPECT=1` and read the difference.

use std::path::Path;

use bioscape_lang::{Dialect, Overrides, Source, check_text, compile, render};
use bioscape_model::{Diagnostic, Span};
use expect_test::expect_file;

use crate::support::{bio, briefly, invariants, refusal, with_files};

/// Each case is a line `== name.bio`, then a model, then for each file that it may name a line `-- path` and its text.
fn shown(cases: &str, are_errors: bool) -> String {
    let show = |case: &str| {
        let (name, text) = case.split_once('\n').unwrap();
        let mut parts = text.split("\n-- ");
        let text = parts.next().unwrap();
        let files: Vec<_> = parts.map(|file| file.split_once('\n').unwrap_or((file, ""))).collect();
        let source = with_files(Source::new(name, text, Dialect::of(Path::new(name))), &files);
        let overrides = if text.contains("until") || text.contains("directive sample") {
            Overrides::default()
        } else {
            briefly()
        };
        assert_eq!(invariants::hold(&source, &overrides), !are_errors, "{name}");
        let diagnostics =
            compile(&source, &overrides).map_or_else(|errors| errors, |compiled| compiled.warnings);
        format!("== {name}\n{}\n", render(&source, &diagnostics, false))
    };
    format!("\n{cases}").split("\n== ").skip(1).map(show).collect()
}

#[test]
fn syntax_errors() {
    expect_file!["snapshots/syntax.out"].assert_eq(&shown(include_str!("snapshots/syntax.txt"), true));
}

#[test]
fn errors_of_meaning() {
    expect_file!["snapshots/meaning.out"].assert_eq(&shown(include_str!("snapshots/meaning.txt"), true));
}

#[test]
fn errors_of_living_cells() {
    expect_file!["snapshots/cells.out"].assert_eq(&shown(include_str!("snapshots/cells.txt"), true));
}

#[test]
fn errors_in_measures_of_films() {
    expect_file!["snapshots/films.out"].assert_eq(&shown(include_str!("snapshots/films.txt"), true));
}

#[test]
fn errors_of_fields_and_pushing() {
    expect_file!["snapshots/fields.out"].assert_eq(&shown(include_str!("snapshots/fields.txt"), true));
}

#[test]
fn errors_of_names_groups_and_transfers() {
    expect_file!["snapshots/notation.out"].assert_eq(&shown(include_str!("snapshots/notation.txt"), true));
}

#[test]
fn of_bonds() {
    expect_file!["snapshots/bonds.out"].assert_eq(&shown(include_str!("snapshots/bonds.txt"), true));
}

#[test]
fn of_flows() {
    expect_file!["snapshots/flows.out"].assert_eq(&shown(include_str!("snapshots/flows.txt"), true));
    expect_file!["snapshots/flow_warnings.out"]
        .assert_eq(&shown(include_str!("snapshots/flow_warnings.txt"), false));
}

#[test]
fn errors_in_files() {
    expect_file!["snapshots/files.out"].assert_eq(&shown(include_str!("snapshots/files.txt"), true));
}

#[test]
fn spi_errors() {
    expect_file!["snapshots/spi.out"].assert_eq(&shown(include_str!("snapshots/spi.txt"), true));
}

#[test]
fn warnings() {
    expect_file!["snapshots/warnings.out"].assert_eq(&shown(include_str!("snapshots/warnings.txt"), false));
}

#[test]
fn a_place_is_the_same_for_any_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        let text = ["channel kill @ 1 # größe", "", "entity Ä()\t= !kil"].join(ending);
        assert!(
            refusal(&bio(&text), &briefly()).starts_with("model.bio:3:15: error: there is no channel `kil`")
        );
    }
}

#[test]
fn a_long_line_is_cut_around_the_error() {
    let text = format!("param a = {0} oops + {0} 1", "1 + ".repeat(5000));
    let shown = refusal(&bio(&text), &briefly());
    let (line, marks) = (shown.lines().nth(1).unwrap(), shown.lines().nth(2).unwrap());
    assert_eq!(line.strip_prefix("  1 | ").unwrap().chars().count(), 200);
    assert!(line.chars().skip(marks.find('^').unwrap()).collect::<String>().starts_with("oops"));
}

#[test]
fn many_errors_are_counted_not_shown() {
    let shown = refusal(&bio(&"run Missing()\n".repeat(10_000)), &briefly());
    assert_eq!(shown.matches("error:").count(), 20);
    assert!(shown.ends_with("and at least 80 more\n"));
}

#[test]
fn colour_is_only_by_request_and_any_span_is_safe() {
    let (source, wild) =
        (bio("é \x1b[2J"), [Diagnostic::error(Span { start: 1, end: 900 }, "cause", "hint")]);
    assert!(render(&source, &wild, true).contains("\x1b[1;31merror"));
    assert!(!render(&source, &wild, false).contains('\x1b'));
}

#[test]
fn the_text_alone_is_checked_only_for_what_no_override_can_mend() {
    let mendable =
        "param r = -1  entity X() diffusion 1 shape sphere(r) = mov.X()  run r of X()  set semantics race";
    assert_eq!(check_text(&bio(mendable)), Ok(()));
    for fault in ["run Y()", "run X(1)", "run !r", "run ("] {
        assert_eq!(check_text(&bio(&format!("{mendable} {fault}"))).unwrap_err().len(), 1, "{fault}");
    }
}
