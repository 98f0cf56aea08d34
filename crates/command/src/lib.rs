//! The `bioscape` command: flags, the terminal and signals. The crate `bioscape` makes a program of it.

mod arguments;
mod closing;
mod console;
mod converge;
mod devices;
mod example;
mod run;
mod show;
mod tips;
mod values;

use std::ffi::OsString;

use bioscape_library::{Error, ErrorKind, Result, internal};
use clap::{CommandFactory, Parser};

use self::arguments::{Cli, Command};

/// The exit statuses.
const REACHED: u8 = 0;
const FAULT: u8 = 1;
const USAGE: u8 = 2;
const STOPPED: u8 = 3;
const MOVES: u8 = 4;
const INTERRUPTED: u8 = 130;

/// Runs the `bioscape` command and returns its exit status. The first argument is the program's name.
///
/// The commands that simulate take over Ctrl-C and `SIGTERM` for the rest of the process.
pub fn main(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
    match Cli::try_parse_from(arguments.into_iter().map(Into::<OsString>::into)) {
        Ok(cli) => dispatch(cli.command).unwrap_or_else(|error| fail(&error)),
        Err(mut message) => {
            tips::add(&mut message);
            // Nothing more can be said to a closed pipe.
            let _ = message.print();
            if message.use_stderr() { USAGE } else { REACHED }
        }
    }
}

fn dispatch(command: Command) -> Result<u8> {
    console::survive_large_files();
    match command {
        Command::Run(arguments) => return run::run(&arguments, None),
        Command::Sweep(arguments) => return run::run(&arguments.run, Some(&arguments)),
        Command::Converge(arguments) => return converge::converge(&arguments),
        Command::Resume(arguments) => return run::resume(&arguments),
        Command::Check(arguments) => run::check(&arguments)?,
        Command::Report(arguments) => show::report(&arguments)?,
        Command::Plot(arguments) => show::plot(&arguments)?,
        Command::Render(arguments) => show::render(arguments)?,
        Command::Stack(arguments) => show::stack(&arguments)?,
        Command::Example(arguments) => example::example(&arguments)?,
        Command::Devices => devices::devices()?,
        Command::Convert { model, output, force } => {
            console::deliver(internal::read_model(&model)?.to_bio()?.as_bytes(), output.as_deref(), force)?;
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "bioscape", &mut script);
            console::print(&script)?;
        }
    }
    Ok(REACHED)
}

fn fail(error: &Error) -> u8 {
    console::tell_error(error);
    match error.kind() {
        ErrorKind::Usage => USAGE,
        ErrorKind::Stopped => STOPPED,
        ErrorKind::Interrupted => INTERRUPTED,
        _ => FAULT,
    }
}
