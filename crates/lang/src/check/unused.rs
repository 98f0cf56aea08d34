//! Drops the summaries and subsets that only functions which are never called use, so that a run does not pay for them.

use bioscape_model::{Effect, Expression, Operation, Sense};

use super::Checker;
use super::variables::{in_model, in_subset};

impl Checker<'_> {
    pub(super) fn drop_what_is_unused(&mut self) {
        let model = &mut self.model;
        let (summaries, mut subsets) =
            (std::mem::take(&mut model.summaries), std::mem::take(&mut model.subsets));
        let mut uses = Uses {
            summaries: vec![false; summaries.len()],
            subsets: (0..subsets.len()).map(|subset| subset < model.entities.len()).collect(),
            subset_of: summaries.iter().map(|summary| summary.subset()).collect(),
            axes: false,
            clumps: false,
        };
        in_model(model, &mut |expression| uses.note(expression));
        for action in &model.actions {
            if let Effect::Remove(subset) = action.effect {
                uses.subsets[subset] = true;
            }
        }
        // A subset reads only what was lowered before it. An unused one stays, with no members, to keep the numbering.
        for (index, subset) in subsets.iter_mut().enumerate().rev() {
            if uses.subsets[index] {
                in_subset(subset, &mut |expression| uses.note(expression));
            } else {
                subset.members.clear();
                subset.bonds = None;
            }
        }
        let kept: Vec<_> = (0..summaries.len()).filter(|&index| uses.summaries[index]).collect();
        model.summaries = kept.iter().map(|&index| summaries[index].clone()).collect();
        (model.subsets, model.reads_axes, model.reads_clumps) = (subsets, uses.axes, uses.clumps);
        in_model(model, &mut |expression| {
            let Expression::Postfix(operations) = expression else { return };
            for operation in operations {
                if let Operation::Sense(Sense::Summary(index)) = operation {
                    *index = kept.partition_point(|other| other < index);
                }
            }
        });
    }
}

/// What is known to be used.
struct Uses {
    summaries: Vec<bool>,
    subsets: Vec<bool>,
    /// For each summary.
    subset_of: Vec<Option<usize>>,
    axes: bool,
    clumps: bool,
}

impl Uses {
    fn note(&mut self, expression: &Expression) {
        for operation in expression.operations() {
            let subset = match operation {
                Operation::Near(near) => Some(near.subset),
                Operation::Sense(Sense::Occupied(subset)) => subset,
                Operation::Sense(Sense::Summary(index)) => {
                    self.summaries[index] = true;
                    self.subset_of[index]
                }
                other => {
                    self.axes |= matches!(other, Operation::Sense(Sense::Axis(_)));
                    self.clumps |= matches!(other, Operation::Sense(sense) if sense.is_of_clump());
                    None
                }
            };
            subset.into_iter().for_each(|subset| self.subsets[subset] = true);
        }
    }
}
