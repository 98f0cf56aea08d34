//! Lists what a process makes without making it, and within a bound on the work for a whole model.

use std::cell::Cell;

use bioscape_model::{
    Diagnostic, Draw, Framed, Law, Model, Process, Reduct, Scope, Sense, Span, StateIndex, SubsetIndex,
    UNFOLDING_DEPTH, UNFOLDING_STEPS, Unfolding, Value, World,
};

/// Entities unfolded from one call. A recursion that makes one at each level reaches its own limit first.
const MOST: u64 = UNFOLDING_DEPTH as u64 * 11 / 10;
/// Their arguments, in all.
const MOST_VALUES: u64 = 10 * MOST;

/// Takes a state, its frame, and how many instances there are.
pub type Tell<'a> = &'a mut dyn FnMut(StateIndex, &[Value], f64);

pub struct Census<'a> {
    pub model: &'a Model,
    reduct: Reduct,
    /// Entities unfolded from one call, in this model.
    most: u64,
    steps: u64,
    /// False once something was left out.
    pub complete: bool,
    /// Whether it goes on past a sense or a draw, with a guess at its value.
    pub guesses: bool,
    /// True once it has met one.
    pub is_rough: bool,
}

/// Stands in for a run: each sense reads 0, and each draw gives its mean.
struct Guess {
    is_wanted: bool,
    is_made: Cell<bool>,
}

impl Guess {
    fn of(&self, number: f64) -> f64 {
        self.is_made.set(true);
        number
    }
}

impl Scope for Guess {
    fn variable(&self, index: usize) -> Value {
        [].variable(index)
    }

    fn sense(&self, _: Sense) -> f64 {
        self.of(0.0)
    }

    fn near(&self, _: SubsetIndex, _: f64, _: &[f64]) -> f64 {
        self.of(0.0)
    }

    fn draw(&self, draw: Draw, [first, second]: [f64; 2]) -> f64 {
        self.of(match draw.law {
            Law::Uniform => f64::midpoint(first, second),
            Law::Normal | Law::Lognormal | Law::Exponential => first,
            Law::Gamma => first * second,
            Law::Poisson => first.round(),
            Law::Binomial => (first * second).round(),
        })
    }
}

impl World for Guess {
    /// The error only ends the unfolding, and is never shown.
    fn check_draws(&mut self) -> Result<(), Diagnostic> {
        if self.is_made.get() && !self.is_wanted {
            return Err(Diagnostic::error(None, "this is not known before the run", ""));
        }
        Ok(())
    }
}

impl<'a> Census<'a> {
    pub fn new(model: &'a Model) -> Self {
        let widest = model.states.iter().map(|state| state.arity as u64).fold(1, u64::max);
        Self {
            model,
            reduct: Reduct::default(),
            most: MOST.min(MOST_VALUES / widest),
            steps: 0,
            complete: true,
            guesses: false,
            is_rough: false,
        }
    }

    /// Tells of the instances that a process unfolds to. `span` is blamed if that takes too long.
    /// A fault that may come of a guess is left to the run.
    pub fn visit(
        &mut self,
        process: &Process,
        span: Span,
        frame: &[Value],
        tell: Tell,
    ) -> Result<(), Diagnostic> {
        let mut guess = Guess { is_wanted: self.guesses, is_made: Cell::new(false) };
        let result = self.copies((process, span), frame, 1.0, &mut guess, tell);
        self.is_rough |= guess.is_made.get();
        self.complete &= result.is_ok();
        if guess.is_made.get() { Ok(()) } else { result }
    }

    fn copies(
        &mut self,
        (process, span): (&Process, Span),
        frame: &[Value],
        copies: f64,
        guess: &mut Guess,
        tell: Tell,
    ) -> Result<(), Diagnostic> {
        match process {
            Process::Parallel(parts) => {
                parts.iter().try_for_each(|part| self.copies((part, span), frame, copies, guess, tell))
            }
            Process::Repeat { count, body } => match count.count(&Framed { frame, outer: guess })? {
                0 => Ok(()),
                count => self.copies((body, span), frame, copies * count as f64, guess, tell),
            },
            _ if self.steps > UNFOLDING_STEPS => {
                self.complete = false;
                Ok(())
            }
            _ => {
                let first_channel = self.model.channels.len() as u64;
                let unfolding = Unfolding { process, span, first_channel, most: self.most };
                let result = self.reduct.unfold(self.model, unfolding, frame.iter().copied(), guess);
                self.steps += self.reduct.steps + (frame.len() + self.reduct.values.len()) as u64;
                self.complete &= self.reduct.total <= self.most || self.reduct.steps == 1;
                for product in &self.reduct.products {
                    tell(product.state, self.reduct.arguments(product), copies * product.count as f64);
                }
                result
            }
        }
    }
}
