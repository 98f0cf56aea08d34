//! Numbers and names as text.

use std::collections::{HashMap, HashSet};

/// Appends to a line of text, without the cost of `format!`.
pub(crate) trait Text {
    fn text(&mut self, text: &str) -> &mut Self;
    fn integer(&mut self, value: impl itoa::Integer) -> &mut Self;
    /// The fewest digits that read back as the same number.
    fn float(&mut self, value: f64) -> &mut Self;

    /// The same, or nothing.
    #[inline]
    fn optional(&mut self, value: Option<f64>) -> &mut Self {
        match value {
            Some(value) => self.float(value),
            None => self,
        }
    }
}

impl Text for Vec<u8> {
    #[inline]
    fn text(&mut self, text: &str) -> &mut Self {
        self.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    fn integer(&mut self, value: impl itoa::Integer) -> &mut Self {
        self.text(itoa::Buffer::new().format(value))
    }

    #[inline]
    fn float(&mut self, value: f64) -> &mut Self {
        let mut buffer = ryu::Buffer::new();
        let digits = buffer.format(value);
        self.text(digits.strip_suffix(".0").unwrap_or(digits))
    }
}

/// A number as the files write it.
pub fn number(value: f64) -> String {
    String::from_utf8_lossy(Vec::new().float(value)).into_owned()
}

/// The shortest text that reads back as the same number in single precision.
pub(crate) fn single(value: f32) -> String {
    number(format!("{value:e}").parse().unwrap_or(value.into()))
}

/// A number that is only to be looked at: so many significant digits, or all of those before the point.
pub fn rounded(value: f64, digits: usize) -> String {
    let short = format!("{value:.0$e}", digits - 1).parse().unwrap_or(value);
    number(if f64::fract(short) == 0.0 { value.round() } else { short })
}

/// A name as a CSV field that a spreadsheet shows as text, and never runs as a formula.
pub fn field(name: &str) -> String {
    let is_formula = name.starts_with(['\t', '\r']) || name.trim_start().starts_with(['=', '+', '-', '@']);
    let name = if is_formula { format!("'{name}") } else { name.to_owned() };
    if name.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{}\"", name.replace('"', "\"\""))
    } else {
        name
    }
}

/// The first line of a CSV file.
pub(crate) fn header(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    names.into_iter().map(|name| field(name.as_ref())).collect::<Vec<_>>().join(",") + "\n"
}

/// The names, with `_2`, `_3`, ... after any that is `reserved` or came before.
pub fn unique_names(names: &[&str], reserved: &[&str]) -> Vec<String> {
    let written: HashSet<&str> = names.iter().chain(reserved).copied().collect();
    let mut last_suffix: HashMap<&str, u64> = reserved.iter().map(|&name| (name, 1)).collect();
    let mut unique = Vec::with_capacity(names.len());
    for &name in names {
        let suffix = last_suffix.entry(name).or_insert(0);
        *suffix += 1;
        while *suffix > 1 && written.contains(format!("{name}_{suffix}").as_str()) {
            *suffix += 1;
        }
        unique.push(if *suffix == 1 { name.to_owned() } else { format!("{name}_{suffix}") });
    }
    unique
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_exact() {
        assert_eq!([3.0, 0.25, 1e-7, f64::INFINITY].map(number), ["3", "0.25", "1e-7", "inf"]);
        for value in [0.1 + 0.2, 1e6 + 1e-9, -1.234_567_890_123_456_7e-300] {
            assert_eq!(number(value).parse(), Ok(value));
        }
        assert_eq!([0.538_637, 123_456.7, 2.0].map(|value| rounded(value, 4)), ["0.5386", "123457", "2"]);
    }

    #[test]
    fn names_stay_text() {
        let names = ["Größe", "!eat", "a,b", "say \"hi\"", "=1+1", " @x", "two\nlines"];
        assert_eq!(header(names), "Größe,!eat,\"a,b\",\"say \"\"hi\"\"\",'=1+1,' @x,\"two\nlines\"\n");
    }

    #[test]
    fn no_two_columns_share_a_name() {
        assert_eq!(
            unique_names(&["A", "time", "A", "A_2", "A"], &["time"]),
            ["A", "time_2", "A_3", "A_2", "A_4"]
        );
    }
}
