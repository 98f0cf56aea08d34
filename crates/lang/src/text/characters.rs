//! Characters that editors and word processors write in several ways.

/// White space, with the invisible characters that word processors and web pages add, and DOS's end of file.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{200b}' | '\u{200e}' | '\u{2060}' | '\u{feff}' | '\u{1a}')
}

pub fn is_minus(character: char) -> bool {
    matches!(character, '-' | '\u{2212}' | '\u{2010}'..='\u{2013}')
}

pub fn is_prime(character: char) -> bool {
    matches!(character, '\'' | '’' | '′')
}

pub fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”')
}
