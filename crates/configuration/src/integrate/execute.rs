//! Running a program on a page.

use bioscape_machine::{LANES, lanes};
use bioscape_model::Unary;

use super::problem::ZERO;
use crate::store::{Column, PageScope, combine, transform};
use crate::tables::{Instruction, Program, Register};

impl Program {
    /// Computes all that stays the same through a page's tick.
    #[inline(always)]
    pub fn prepare(&self, scope: &PageScope, frame: &[Column], registers: &mut Vec<Column>) {
        registers.resize_with(registers.len().max(self.instructions.len()), || ZERO);
        for &register in &self.steady {
            self.execute(register, scope, frame, registers);
        }
    }

    /// Computes the rates from the inputs. The first so many switches are not computed, but have these settings.
    #[inline(always)]
    pub fn evaluate(&self, scope: &PageScope, settings: &[Column], registers: &mut [Column]) {
        let mut held = self.switches.iter().zip(settings).peekable();
        for &register in &self.moving {
            match held.next_if(|(switch, _)| switch.register == register) {
                Some((_, setting)) => registers[register] = *setting,
                None => self.execute(register, scope, &[], registers),
            }
        }
    }

    /// Computes the rates for a frame, at a time.
    #[inline(always)]
    pub fn compute(&self, scope: &PageScope, frame: &[Column], time: f64, registers: &mut Vec<Column>) {
        self.prepare(scope, frame, registers);
        for (input, &variable) in registers.iter_mut().zip(&self.variables) {
            *input = frame[variable];
        }
        registers[self.variables.len()] = [time; LANES];
        self.evaluate(scope, &[], registers);
    }

    /// How far rounding may have put each rate off, in some lanes of the registers that were last computed. It is far
    /// more than a rate's last digit where the rate is a small difference, as `1 - exp(-S)` is for a small `S`.
    pub fn noise(&self, mask: u64, registers: &[Column]) -> Vec<Column> {
        let mut bounds = vec![ZERO; self.instructions.len()];
        for (register, instruction) in self.instructions.iter().enumerate() {
            for lane in lanes(mask) {
                let at = |register: Register| registers[register][lane];
                let off = |register: Register| at(register) + bounds[register][lane];
                let carried = |moved: f64| (moved - at(register)).abs();
                let inherited = match *instruction {
                    Instruction::Number(_) | Instruction::Sense(_) | Instruction::Near(..) => continue,
                    Instruction::Unary(Unary::Floor | Unary::Ceiling | Unary::Round | Unary::Truncate, _) => {
                        continue;
                    }
                    Instruction::Binary(function, ..) if function.jumps() => continue,
                    Instruction::Variable(_) => 0.0,
                    Instruction::Unary(function, operand) => carried(function.apply(off(operand))),
                    Instruction::Binary(function, left, right) => {
                        carried(function.apply(off(left), at(right)))
                            + carried(function.apply(at(left), off(right)))
                    }
                };
                let bound = inherited + f64::EPSILON * at(register).abs();
                bounds[register][lane] = if bound.is_finite() { bound } else { 0.0 };
            }
        }
        self.rates.iter().map(|&rate| bounds[rate]).collect()
    }

    #[inline(always)]
    fn execute(&self, register: Register, scope: &PageScope, frame: &[Column], registers: &mut [Column]) {
        let (earlier, [result, ..]) = registers.split_at_mut(register) else { return };
        match self.instructions[register] {
            Instruction::Number(bits) => result.fill(f64::from_bits(bits)),
            Instruction::Variable(index) => *result = frame[index],
            Instruction::Sense(sense) => *result = scope.sense(sense),
            Instruction::Near(near, [radius, given @ ..]) => {
                *result = earlier[radius];
                let given: Vec<_> = given[..near.given].iter().map(|&operand| earlier[operand]).collect();
                scope.near(near.subset, &given, result);
            }
            Instruction::Unary(function, operand) => {
                *result = earlier[operand];
                transform(function, result, scope.mask);
            }
            Instruction::Binary(function, left, right) => {
                *result = earlier[left];
                combine(function, result, &earlier[right], scope.mask);
            }
        }
    }
}
