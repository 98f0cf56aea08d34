//! What must hold for any text at all. The fuzz targets use this too.

use bioscape_lang::{Dialect, Overrides, Source, check_text, compile, convert, implications, render};
use bioscape_model::{Diagnostic, Model, Severity};

#[path = "soundness.rs"]
mod soundness;

/// Panics unless the text is refused clearly or gives a sound model. True for a model.
pub fn hold(source: &Source, overrides: &Overrides) -> bool {
    let compiled = match compile(source, overrides) {
        Ok(compiled) => compiled,
        Err(errors) => {
            assert!(!errors.is_empty(), "refused in silence");
            can_be_shown(source, &errors, Severity::Error);
            return false;
        }
    };
    let model = &compiled.model;
    can_be_shown(source, &compiled.warnings, Severity::Warning);
    soundness::hold(model);
    if let Some(recompile) = &model.recompile {
        // A run has no use for the legend, which is therefore not inferred again.
        let again = recompile.0(&[]).map(|again| Model { legend: model.legend.clone(), ..again });
        assert_eq!(again.as_ref(), Ok(model), "compiling it again changes it");
    }
    assert!(!implications(model).is_empty());
    assert_eq!(check_text(source), Ok(()));

    let settings = model.settings;
    let again = Overrides {
        parameters: model.parameters.clone(),
        semantics: Some(settings.semantics),
        until: Some(settings.until),
        tick: settings.tick,
        sample: Some(settings.sample),
        ..overrides.clone()
    };
    let mut named = compiled.clone();
    named.warnings.retain(|warning| !warning.hint.contains("set semantics"));
    // A parameter that is given no longer follows one that an event sets.
    let without_following = |mut compiled: bioscape_lang::Compiled| {
        compiled.warnings.retain(|warning| !warning.message.contains("private channels"));
        compiled
    };
    assert_eq!(
        compile(source, &again).map(without_following),
        Ok(without_following(named)),
        "its own settings change it"
    );

    if source.dialect == Dialect::Spi {
        let converted = Source::new("converted", &convert(source).expect("no conversion"), Dialect::Bio);
        let other = compile(&converted, overrides)
            .unwrap_or_else(|errors| panic!("{}", render(&converted, &errors, false)));
        assert_eq!(without_spans(&other.model), without_spans(model), "{}", converted.text);
    }
    true
}

pub fn without_spans(model: &Model) -> String {
    let text = format!("{model:?}");
    let mut pieces = text.split("Span { start: ");
    let first = pieces.next().unwrap_or("");
    [first]
        .into_iter()
        .chain(pieces.map(|piece| piece.split_once('}').map_or(piece, |(_, rest)| rest)))
        .collect()
}

fn can_be_shown(source: &Source, diagnostics: &[Diagnostic], severity: Severity) {
    for diagnostic in diagnostics {
        assert_eq!(diagnostic.severity, severity);
        assert!(!diagnostic.message.is_empty() && !diagnostic.hint.is_empty(), "{diagnostic:?}");
        let span = diagnostic.span.unwrap_or_default();
        assert!(source.written(span).is_some(), "{diagnostic:?}");
    }
    let text = render(source, diagnostics, false);
    assert!(
        text.len() < 20_000 && !text.contains(|character: char| character.is_control() && character != '\n')
    );
}
