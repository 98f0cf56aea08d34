//! A parallel section: some numbered tasks, on the threads of the current rayon pool.

use std::cell::Cell;
use std::time::{Duration, Instant};

use rayon::prelude::*;

thread_local! {
    /// This thread's index in its pool, while it does a task.
    static SEAT: Cell<Option<usize>> = const { Cell::new(None) };
    static TIME_IN_SECTIONS: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

/// Less than the number of threads, and no other thread's in this section.
#[inline]
pub fn seat() -> usize {
    SEAT.get().unwrap_or(0)
}

/// How long the sections that this thread began have taken, whether or not it had help.
pub fn time_in_sections() -> Duration {
    TIME_IN_SECTIONS.get()
}

/// Whether this thread is doing a task. It must then wait for no others, or rayon would give it a second task, which
/// would need the buffers that the first holds.
#[inline]
pub fn is_in_task() -> bool {
    SEAT.get().is_some()
}

/// Does each task once.
pub fn share(tasks: usize, work: &(dyn Fn(usize) + Sync)) {
    if tasks < 2 || is_in_task() {
        return (0..tasks).for_each(work);
    }
    timed(|| {
        (0..tasks).into_par_iter().with_max_len(1).for_each(|task| {
            let _seated = Seated::new();
            work(task);
        });
    });
}

/// Counts some parallel work towards [`time_in_sections`].
pub fn timed(work: impl FnOnce()) {
    let began = Instant::now();
    work();
    TIME_IN_SECTIONS.set(TIME_IN_SECTIONS.get() + began.elapsed());
}

/// Gives the seat up even if a task panics.
struct Seated;

impl Seated {
    fn new() -> Self {
        SEAT.set(rayon::current_thread_index());
        Self
    }
}

impl Drop for Seated {
    fn drop(&mut self) {
        SEAT.set(None);
    }
}
