//! Values that are given from outside a model, with or without a unit.

use bioscape_model::Diagnostic;

use crate::problems::Problems;
use crate::text::normal_form;
use crate::text::number::{parse_number, split_unit};
use crate::units::{Dimension, Powers, Units};
use crate::{Source, check, parse, with_deep_stack};

/// What a value is given for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose<'a> {
    /// A time, such as `until` or the tick.
    Time,
    /// The parameter of this name.
    Parameter(&'a str),
}

/// Reads `0.5`, `30 [min]` or one of the model's `names` as a number in its units. A unit must fit the purpose, and for
/// a parameter every formula that uses it. A fault of the value has no span, and those of the model have their own.
pub fn parse_value(source: &Source, purpose: Purpose, text: &str) -> Result<f64, Vec<Diagnostic>> {
    let refusal = |cause: String, hint: &str| vec![Diagnostic::error(None, cause, hint)];
    let (digits, unit) = split_unit(text);
    let number = match parse_number(digits) {
        Ok(number) => number,
        Err(cause) => {
            let named = (purpose != Purpose::Time).then(|| value_of_name(source, text.trim())).flatten();
            return named.ok_or_else(|| refusal(cause, "a value is written as in `0.5` or `30 [min]`"));
        }
    };
    let Some(unit) = unit else { return Ok(number) };
    let shown: String = text.chars().take(40).flat_map(char::escape_debug).collect();
    let unfit = |(cause, hint): (String, String)| refusal(format!("in the value `{shown}`: {cause}"), &hint);
    with_deep_stack(|| {
        let mut problems = Problems::ignoring_values();
        let program = parse(source, &mut problems)?;
        let units = check::outline(source, &program, None, &mut problems).units;
        problems.finish()?;
        let (number, powers) = Units::convert(units.as_ref(), number, unit).map_err(unfit)?;
        match (purpose, units) {
            (Purpose::Time, Some(units)) => {
                Dimension::Known(powers).fit(Powers::TIME).map_err(|clash| unfit(units.explain(clash)))?
            }
            (Purpose::Parameter(name), _) => {
                let mut problems = Problems::ignoring_values();
                check::outline(source, &program, Some((&normal_form(name), powers)), &mut problems);
                if let Some(Diagnostic { span, message, hint, .. }) =
                    problems.take_errors().into_iter().next()
                {
                    let place = source.on_line(span.unwrap_or_default());
                    return Err(unfit((format!("it does not fit `{name}` {place}, where {message}"), hint)));
                }
            }
            (Purpose::Time, None) => {}
        }
        Ok(number)
    })
}

fn value_of_name(source: &Source, name: &str) -> Option<f64> {
    let found = with_deep_stack(|| {
        let mut problems = Problems::ignoring_values();
        let program = parse(source, &mut problems)?;
        Ok(check::outline(source, &program, None, &mut problems).names.find(name))
    });
    found.ok().flatten().map(|(_, index)| index as f64)
}
