//! The terminal: what is printed, the progress bar, and Ctrl-C.

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use bioscape_library::internal::{self, Style};
use bioscape_library::{Error, Progress, Result};
use bioscape_output::{FileError, expect_free, replace_file, rounded};
use indicatif::{FormattedDuration, HumanCount, ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// The steps of the bar.
const RESOLUTION: f64 = 10_000.0;
/// How long after the first signal a second one kills. Wrappers such as `timeout` send two at once.
const GRACE: Duration = Duration::from_secs(1);

/// The time between lines of progress, where there is no terminal to show a bar.
const LINE_INTERVAL: Duration = Duration::from_secs(30);

/// Whether a signal has come, and whether the next one kills.
static SIGNALS: LazyLock<[Arc<AtomicBool>; 2]> = LazyLock::new(|| {
    let [signalled, kills] = [Arc::default(), Arc::default()];
    for signal in [SIGINT, SIGTERM] {
        // Without a handler the signal kills the run, which `resume` can mend too.
        let _ = flag::register_conditional_default(signal, Arc::clone(&kills));
        let _ = flag::register(signal, Arc::clone(&signalled));
    }
    [signalled, kills]
});

pub fn style() -> Style {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    if io::stderr().is_terminal() && !is_refused { Style::Coloured } else { Style::Plain }
}

/// Writes a message to standard error. If that is closed there is nobody left to tell, and the work goes on.
pub fn tell(message: &str) {
    // A Windows console would print the colours' codes as text, unless it is asked not to.
    let _ = writeln!(anstream::AutoStream::always(io::stderr()), "{}", message.trim_end());
}

pub fn tell_error(error: &Error) {
    tell(internal::error_text(error, style()));
}

/// Writes what a command was asked for to standard output.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut output = io::stdout().lock();
    let written = output.write_all(bytes.as_ref()).and_then(|()| output.flush());
    Ok(written.map_err(|cause| FileError::refused("write to", Path::new("standard output"), &cause))?)
}

/// Writes to the file, or prints if there is none or it is `-`.
pub fn deliver(bytes: &[u8], file: Option<&Path>, force: bool) -> Result<()> {
    let Some(path) = file.filter(|path| *path != Path::new("-")) else { return print(bytes) };
    expect_free(path, force)?;
    replace_file(path, bytes)?;
    print(format!("Wrote {}\n", path.display()))
}

/// Shows a page in the browser. The work does not depend on that.
pub fn open(page: &Path) {
    if let Err(cause) = open::that_detached(page) {
        tell(&format!("note: no browser could be started for {}: {cause}", page.display()));
    }
}

/// Makes a write past the limit on a file's size fail as one to a full disk does, instead of killing the process.
pub fn survive_large_files() {
    #[cfg(unix)]
    let _ = flag::register(signal_hook::consts::SIGXFSZ, Arc::default());
}

/// Shows progress, and stops the work at Ctrl-C or `SIGTERM`.
pub struct Console {
    bar: ProgressBar,
    is_stopping: Cell<bool>,
    /// How long after the start the next line is due, unless it is quiet.
    next_line: Cell<Option<Duration>>,
}

impl Console {
    pub fn new(quiet: bool) -> Self {
        SIGNALS.iter().for_each(|flag| flag.store(false, Ordering::Relaxed));
        let is_shown = !quiet && io::stderr().is_terminal();
        let bar = if is_shown { ProgressBar::new(RESOLUTION as u64) } else { ProgressBar::hidden() };
        if let Ok(style) = ProgressStyle::with_template("{bar:24} {percent:>3}%  {elapsed_precise}  {msg}") {
            bar.set_style(style);
        }
        Self { bar, is_stopping: Cell::new(false), next_line: Cell::new((!quiet).then_some(LINE_INTERVAL)) }
    }

    /// Tells something on the way, unless it is quiet.
    pub fn say(&self, line: &str) {
        if self.next_line.get().is_some() {
            self.bar.suspend(|| tell(line));
        }
    }

    pub fn monitor(&self, progress: Progress) -> bool {
        let [signalled, kills] = &*SIGNALS;
        if signalled.swap(false, Ordering::Relaxed) {
            self.is_stopping.set(true);
            self.bar.set_message("saving the run; Ctrl-C again kills it");
            let _ = thread::Builder::new().spawn(|| {
                thread::sleep(GRACE);
                kills.store(true, Ordering::Relaxed);
            });
            return false;
        }
        if !self.bar.is_hidden() {
            self.bar.set_position((progress.fraction * RESOLUTION) as u64);
            self.bar.set_message(detail(progress));
        } else if self.next_line.get().is_some_and(|due| self.bar.elapsed() >= due) {
            let (elapsed, percent) = (self.bar.elapsed(), (100.0 * progress.fraction).floor());
            self.next_line.set(Some(elapsed + LINE_INTERVAL));
            tell(&format!("{percent:>3}%  {}  {}", FormattedDuration(elapsed), detail(progress)));
        }
        true
    }
}

fn detail(progress: Progress) -> String {
    match progress.jobs {
        0 => String::new(),
        1 if (progress.time, progress.entities) == (0.0, 0) => "starting".to_owned(),
        1 => format!("t = {}, {} entities", rounded(progress.time, 4), HumanCount(progress.entities)),
        jobs => format!("{} of {} runs", HumanCount(progress.jobs_done), HumanCount(jobs)),
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
        // No monitor hears a signal from here on, and nothing is left that killing could harm.
        let [_, kills] = &*SIGNALS;
        if !self.is_stopping.get() {
            kills.store(true, Ordering::Relaxed);
        }
    }
}
