//! Why a run ends early, and the limits that end it.

use bioscape_geometry::Vector;
use bioscape_model::{Diagnostic, Span};

/// The most entities in one run that keeps them one by one: slots are 31 bits, and some stand empty.
pub const MOST_ENTITIES: u64 = 500_000_000;
/// The most that are kept as counts, which are then exact in floating point.
pub const MOST_COUNTED: u64 = 1 << 53;
/// How many reactions in a row may take no time, besides [`CASCADE_PER_ENTITY`] for each entity.
const CASCADE: u64 = 5_000_000;
const CASCADE_PER_ENTITY: u64 = 100;
/// A redex or a bid takes up to 64 bytes in each of four lists (its task's, the finder's, a queue and a sort's), and
/// a list may be half empty.
const BYTES_IN_FLIGHT: u64 = 512;

/// What kind of thing stopped a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// An error in the model that only showed while it ran.
    Fault,
    /// More entities than [`Limits::entities`].
    Entities,
    /// More than [`Limits::memory`] holds.
    Memory,
    /// Too many reactions that take no time.
    Cascade,
    /// With no tick, time stands still.
    Stalled,
    /// The graphics card is full, or has been lost.
    Device,
    /// The caller gave up within a phase.
    Interrupted,
}

/// A run that cannot go on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stop {
    /// Its kind.
    pub cause: Cause,
    /// Its place, its cause in words, and a hint.
    pub diagnostic: Diagnostic,
}

impl From<Diagnostic> for Stop {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { cause: Cause::Fault, diagnostic }
    }
}

impl Stop {
    pub fn if_interrupted(interrupt: Interrupt) -> Result<(), Self> {
        if interrupt() { Err(Self::interrupted()) } else { Ok(()) }
    }

    pub fn interrupted() -> Self {
        Self { cause: Cause::Interrupted, diagnostic: Diagnostic::error(None, "it was interrupted", "") }
    }
}

/// For a parameter whose new value a run cannot take.
pub fn cannot_change(span: Option<Span>, what: &str) -> Diagnostic {
    Diagnostic::error(
        span,
        format!("{what} cannot change in the middle of a run"),
        "start a new run with that value",
    )
}

/// Asked often, and from any thread, in each phase that can take long. Once it is true, that phase is undone.
pub type Interrupt<'a> = &'a (dyn Fn() -> bool + Sync);

/// How large a run may grow.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// In entities, as the counts show them and as a frame does.
    pub entities: u64,
    /// In bytes.
    pub memory: u64,
}

impl Limits {
    /// Only the engine's own.
    pub const NONE: Self = Self { entities: u64::MAX, memory: u64::MAX };
}

/// [`Limits`], for one model.
#[derive(Clone, Copy, Debug)]
pub struct Capacity {
    pub entities: u64,
    memory: u64,
    /// What an entity takes at rest, or 0 if entities are kept as counts.
    bytes_per_slot: u64,
}

impl Capacity {
    pub fn new(limits: Limits, bytes_per_slot: u64) -> Self {
        let most = if bytes_per_slot == 0 { MOST_COUNTED } else { MOST_ENTITIES };
        Self { entities: limits.entities.min(most), memory: limits.memory, bytes_per_slot }
    }

    /// How many more slots fit beside those in use and so many redexes in flight.
    #[inline]
    pub fn spare_slots(&self, slots: u64, in_flight: u64) -> u64 {
        let spare = self.spare_bytes(slots).saturating_sub(in_flight * BYTES_IN_FLIGHT);
        spare.checked_div(self.bytes_per_slot).unwrap_or(u64::MAX)
    }

    /// How many redexes may be in flight beside so many slots.
    pub fn most_in_flight(&self, slots: u64) -> u64 {
        (self.spare_bytes(slots) / BYTES_IN_FLIGHT).min(MOST_ENTITIES)
    }

    #[inline]
    pub fn spare_bytes(&self, slots: u64) -> u64 {
        self.memory.saturating_sub(slots.saturating_mul(self.bytes_per_slot))
    }

    #[cold]
    pub fn too_many(&self, span: Option<Span>) -> Stop {
        let most = self.entities;
        let (limit, hint) = match most {
            MOST_COUNTED | MOST_ENTITIES => {
                ("the most that --max-entities can be", "use fewer entities or a shorter run")
            }
            _ => (
                "the limit (--max-entities)",
                "use fewer entities or a shorter run, or raise --max-entities if the memory allows",
            ),
        };
        let message = format!("there would be more than {most} entities, which is {limit}");
        Stop { cause: Cause::Entities, diagnostic: Diagnostic::error(span, message, hint) }
    }

    #[cold]
    pub fn out_of_memory(&self, span: Option<Span>) -> Stop {
        let message = format!(
            "the entities, with their reactions under way, would outgrow the {} MiB of memory that are free",
            self.memory >> 20
        );
        let hint = "use fewer entities or a shorter run; --max-entities sets a limit that stands whatever the memory";
        Stop { cause: Cause::Memory, diagnostic: Diagnostic::error(span, message, hint) }
    }
}

/// Stops a cascade of reactions that take no time, once it is too long for a population.
#[inline]
pub fn check_cascade(length: u64, population: u64, span: impl FnOnce() -> Span) -> Result<(), Stop> {
    if length <= CASCADE + CASCADE_PER_ENTITY * population.min(MOST_ENTITIES) {
        return Ok(());
    }
    let message = format!("{length} reactions in a row took no time");
    let hint = "a cycle of reactions at rate `inf`, or at rates too high for the clock, never ends: slow one of them";
    Err(Stop { cause: Cause::Cascade, diagnostic: Diagnostic::error(span(), message, hint) })
}

/// To six digits.
pub fn short(number: f64) -> f64 {
    format!("{number:.5e}").parse().unwrap_or(number)
}

/// " at (x, y, z)", or nothing for no place.
pub fn at(point: Vector) -> String {
    let [x, y, z] = point.to_array().map(short);
    if point.is_nan() { String::new() } else { format!(" at ({x}, {y}, {z})") }
}

/// A fault, with where and when it was found.
pub fn located(fault: Diagnostic, point: Vector, time: f64) -> Diagnostic {
    let when = if time > 0.0 { format!(" at the time {}", short(time)) } else { String::new() };
    Diagnostic { message: format!("{}{}{when}", fault.message, at(point)), ..fault }
}
