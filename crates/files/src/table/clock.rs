//! Times as a clock shows them.

use crate::number::parse;

/// The seconds in `1:15:00`, in SoftMax's `2.01:15:00`, and in pandas' `2 days 01:15:00.5`.
///
/// Two parts alone may be hours and minutes, or minutes and seconds, so they are no time.
pub(super) fn seconds(cell: &str) -> Option<f64> {
    let (start, seconds) = cell.rsplit_once(':')?;
    let (start, minutes) = start.rsplit_once(':')?;
    let (days, hours) = match start.split_once(" day") {
        Some((days, rest)) => {
            (days.parse::<i32>().ok()?.into(), rest.trim_start_matches(['s', ',', ' ', '+']))
        }
        None => match start.split_once('.') {
            Some((days, hours)) => (whole(days)?, hours),
            None => (0.0, start),
        },
    };
    let is_of_sixty = |part: &f64| (0.0..60.0).contains(part);
    let (minutes, seconds) = (whole(minutes).filter(is_of_sixty)?, parse(seconds).filter(is_of_sixty)?);
    Some(((days * 24.0 + whole(hours)?) * 60.0 + minutes) * 60.0 + seconds)
}

fn whole(digits: &str) -> Option<f64> {
    digits.parse::<u32>().ok().map(f64::from)
}
