//! Keeps the report of a run that is still going up to date.

use std::path::Path;
use std::time::{Duration, Instant};

use bioscape_output::{names, replace_file};

use crate::{Result, Results};

/// A page is given up if its counts take longer to read, since Ctrl-C is not heard meanwhile.
pub const PATIENCE: Duration = Duration::from_millis(500);

pub fn write_page(folder: &Path, patience: Duration) -> Result<()> {
    let (began, results) = (Instant::now(), Results::open(folder)?);
    results.digest(&|| began.elapsed() < patience)?;
    Ok(replace_file(&folder.join(names::REPORT), results.report()?.as_bytes())?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Experiment, Model, Options, Output};

    #[test]
    fn only_the_page_of_an_unfinished_run_loads_itself_again() {
        let scratch = tempfile::tempdir().unwrap();
        let model = Model::parse("decay.bio", "entity X() = delay@1  run 9 of X()  set until 1").unwrap();
        let experiment = Experiment::new(&model, &Options::default()).unwrap();
        experiment.run_into(scratch.path(), &Output::default(), |_| true).unwrap();
        let refreshes = || {
            std::fs::read_to_string(scratch.path().join(names::REPORT))
                .unwrap()
                .contains(r#"http-equiv="refresh""#)
        };
        assert!(!refreshes());
        experiment.record().write(scratch.path()).unwrap();
        write_page(scratch.path(), Duration::MAX).unwrap();
        assert!(refreshes());
    }
}
