//! Numbers as people type and read them.

use super::characters::{is_blank, is_minus};

/// Reads the value of a flag: a decimal number or `inf`. The error gives the cause and the fix.
pub fn parse_number(text: &str) -> Result<f64, String> {
    let plain = with_plain_minus(text.trim_matches(is_blank));
    let shown: String = plain.chars().take(40).flat_map(char::escape_debug).collect();
    let fault = match plain.parse::<f64>() {
        Ok(number) if number.is_nan() => "is not a number; write one such as 0.5 or 2e-3".to_owned(),
        Ok(number) if number.is_infinite() && plain.contains(|digit: char| digit.is_ascii_digit()) => {
            "is too large; the largest number is about 1e308".to_owned()
        }
        Ok(number) => return Ok(number),
        Err(_) => fault(&plain),
    };
    Err(format!("`{shown}` {fault}"))
}

/// `30 [min]` as its number and its unit. Any other text is all number.
pub fn split_unit(text: &str) -> (&str, Option<&str>) {
    let parts = text.trim_end_matches(is_blank).strip_suffix(']').and_then(|open| open.split_once('['));
    parts.map_or((text, None), |(number, unit)| (number, Some(unit)))
}

fn fault(text: &str) -> String {
    let reads = |text: &str| text.len() <= 40 && text.parse::<f64>().is_ok();
    let (dotted, joined) = (text.replace(',', "."), text.replace(|c| is_blank(c) || ",_'’".contains(c), ""));
    if text.contains(',') && reads(&dotted) {
        let grouped =
            text.split(',').nth(1).is_some_and(|digits| digits.len() == 3) && !text.starts_with('0');
        let other = if grouped { format!(", or {joined} if it separates thousands") } else { String::new() };
        format!("has a decimal comma; write {dotted} with a dot{other}")
    } else if reads(&joined) {
        "has separators between its digits; write them together, with a dot before any decimals".to_owned()
    } else if let Some(sign) = text.chars().find(|&sign| "×·*^".contains(sign)) {
        format!("has a `{sign}`, but must be a plain number; write a power of ten with `e`, as in 2.5e-3")
    } else {
        "is not a number; write one such as 0.5 or 2e-3, and a unit in square brackets".to_owned()
    }
}

pub fn with_plain_minus(text: &str) -> String {
    text.replace(is_minus, "-")
}

/// The shortest text that reads back as the same number.
pub fn exact(number: f64) -> String {
    let plain = number == 0.0 || (1e-4..1e15).contains(&number.abs());
    if plain { format!("{number}") } else { format!("{number:e}") }
}

/// With some significant digits.
pub fn rounded(number: f64, digits: usize) -> String {
    exact(format!("{number:.*e}", digits - 1).parse().unwrap_or(number))
}

/// Without the noise of arithmetic: 0.3 for `3 * 0.1`.
pub fn tidy(number: f64) -> String {
    rounded(number, 14)
}

/// As an estimate.
pub fn rough(number: f64) -> String {
    rounded(number, 3)
}

/// As an estimate that is not less than the number.
pub fn rounded_up(number: f64) -> String {
    let nearest = rough(number);
    if nearest.parse().is_ok_and(|nearest: f64| nearest >= number) {
        return nearest;
    }
    rough(number + 0.005 * libm::exp10(libm::log10(number).floor()))
}
