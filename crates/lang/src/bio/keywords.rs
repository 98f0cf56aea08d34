//! The words that start an item or carry one on, by which a formula knows where it ends.

use crate::text::cursor::Cursor;
use crate::text::lexer::Kind;

pub const ITEMS: [&str; 20] = [
    "param", "function", "space", "channel", "field", "entity", "process", "run", "after", "every", "when",
    "observe", "measure", "set", "use", "extend", "for", "names", "bond", "flow",
];
/// Words that may go on where an item could have ended.
pub const CONTINUATIONS: [&str; 13] = [
    "within", "touching", "at", "offset", "away", "along", "else", "of", "and", "or", "from", "for", "where",
];
/// The words that start what an event does.
pub const EFFECTS: [&str; 6] = ["run", "for", "remove", "set", "add", "stop"];
pub const ENTITY_CLAUSES: [&str; 12] = [
    "in",
    "step",
    "diffusion",
    "shape",
    "turn",
    "drift",
    "swim",
    "spin",
    "drag",
    "force",
    "change",
    "colour",
];
pub const FLOW_CLAUSES: [&str; 9] =
    ["in", "spacing", "viscosity", "velocity", "stress", "pressure", "inflow", "force", "resistance"];

/// Whether an item surely starts here, since its keyword cannot be a name in a formula.
pub fn starts_item(cursor: &Cursor) -> bool {
    let next = cursor.word(1);
    let goes_on = CONTINUATIONS.contains(&next) || ENTITY_CLAUSES.contains(&next) || ITEMS.contains(&next);
    let operand = matches!(cursor.token(1).kind, Kind::Name | Kind::Number(_) | Kind::Text) || next == "(";
    let is_table = cursor
        .past_group(1)
        .is_some_and(|ahead| cursor.word(ahead) == "in" && cursor.token(ahead + 1).kind == Kind::Text);
    let is_call =
        next == "(" && !matches!(cursor.word(0), "run" | "after") && !(cursor.is("for") && is_table);
    cursor.token(0).starts_line
        && ITEMS.contains(&cursor.word(0))
        && (!cursor.is("names") || is_rest_of_names(cursor, 1))
        && (!cursor.is("bond") || cursor.word(2) == "between")
        && (!cursor.is("flow") || FLOW_CLAUSES.contains(&cursor.word(2)))
        && operand
        && !(goes_on || is_call || next == "then" || EFFECTS.contains(&next) || cursor.token(1).starts_line)
}

/// Whether what follows the word `names`, so far ahead, can be nothing but the rest of that item.
pub fn is_rest_of_names(cursor: &Cursor, ahead: usize) -> bool {
    let past_columns = cursor.past_group(ahead + 1).unwrap_or(ahead + 1);
    let has_table = cursor.word(past_columns) == "in" && cursor.token(past_columns + 1).kind == Kind::Text;
    cursor.token(ahead).kind == Kind::Name && (has_table || cursor.word(ahead + 1) == "=")
}
