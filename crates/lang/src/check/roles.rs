//! Holds each formula to what its role allows: chance, senses, and senses of place.

use bioscape_model::{Binary, Operation, Quantity, Sense, Span};

use super::Checker;
use super::notes::{Need, Postfix, Role, is_of_field};
use crate::problems::{Outcome, Reported};

impl Checker<'_> {
    pub(super) fn as_role<T>(&mut self, role: Role, lower: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.role, role);
        let lowered = lower(self);
        self.role = before;
        lowered
    }

    /// Checks and notes the senses and draws of the formula at `whole`.
    pub(super) fn admit(&mut self, postfix: &Postfix, whole: Span) -> Outcome<()> {
        if self.role == Role::Function {
            return Ok(());
        }
        let has_if = postfix.operations.contains(&Operation::Binary(Binary::Gate));
        for (index, (&operation, note)) in postfix.operations.iter().zip(&postfix.notes).enumerate() {
            let Some(need) = Need::of(operation, &self.model.fields) else { continue };
            if let Some(mut refusal) = self.role.refusal(need).or(self.role.refusal_of_body(operation)) {
                if need == Need::Place && self.role == Role::Population && is_of_field(operation) {
                    refusal = (
                        "differs from place to place, but this needs one number",
                        "run over the voxels, as in `mean(F)` or `max(F in region)`, or over entities, as in `mean(F for X)`",
                    );
                }
                return Err(self.refuse(note.span, whole, refusal));
            }
            if !(has_if && matches!(operation, Operation::Near(_))) {
                self.test_constant_operands(&postfix.operations[..=index], note.span)?;
            }
            if need != Need::Chance {
                self.liveliness.note_sense(self.role, need, note.span);
            }
            if matches!(
                operation,
                Operation::Near(_)
                    | Operation::Sense(
                        Sense::Inside(_)
                            | Sense::Elevation(_)
                            | Sense::Pressure
                            | Sense::Axis(_)
                            | Sense::Attached
                            | Sense::Bonds(_)
                            | Sense::Flow(..)
                    )
            ) || need == Need::Place && is_of_field(operation)
            {
                self.note_neighbourhood(postfix, index);
            }
        }
        Ok(())
    }

    /// Blames what is written at `used`, or else `whole` if that reaches it through a function or a process.
    pub(super) fn refuse(&mut self, used: Span, whole: Span, (cause, hint): (&str, &str)) -> Reported {
        if self.problems.is_full() {
            return Reported;
        }
        let word = self.sense_word(used);
        if whole.start <= used.start && used.end <= whole.end {
            return self.problems.error(used, format!("`{word}` {cause}"), hint);
        }
        self.problems.error(
            whole,
            format!("`{word}`, which is used {}, {cause}", self.source.on_line(used)),
            hint,
        )
    }

    /// How a sentence names the sense or the draw that is written here.
    pub(super) fn sense_word(&self, span: Span) -> String {
        let written = self.source.slice(span);
        match written.split_once('(') {
            Some((name, ")")) => format!("{}()", name.trim()),
            Some((name, _)) => name.trim().to_owned(),
            None => written.to_owned(),
        }
    }

    /// Tests the last operation, if all that it takes is known.
    fn test_constant_operands(&mut self, operations: &[Operation], span: Span) -> Outcome<()> {
        let verdict = match *operations {
            _ if self.unreachable => Ok(()),
            [.., Operation::Number(only), Operation::Draw(draw)] if draw.law.parameters() == 1 => {
                draw.check([only, 0.0])
            }
            [.., Operation::Number(first), Operation::Number(second), Operation::Draw(draw)] => {
                draw.check([first, second])
            }
            [.., Operation::Number(radius), Operation::Near(_)] => {
                Quantity { expression: radius.into(), span }.non_negative("radius", &[]).map(drop)
            }
            _ => Ok(()),
        };
        self.problems.tested(verdict)
    }
}
