//! Paths, in one spelling on every system.

/// The path of what the file at `from` calls `written`. Both `from` and the result are relative to the model's
/// folder, unless they are absolute.
///
/// A `..` takes back the folder before it, unless `leads_away` says that this is a link into another folder.
pub fn resolve(from: &str, written: &str, mut leads_away: impl FnMut(&str) -> bool) -> String {
    let written = written.replace('\\', "/");
    let has_drive = matches!(written.as_bytes(), [letter, b':', b'/', ..] if letter.is_ascii_alphabetic());
    let folder = &from[..from.rfind('/').map_or(0, |slash| slash + 1)];
    let joined = if written.starts_with('/') || has_drive { written } else { folder.to_owned() + &written };
    let relative = joined.trim_start_matches('/');
    let mut path = joined[..joined.len() - relative.len()].to_owned();
    let root = path.len();
    for part in relative.split('/').filter(|part| !matches!(*part, "" | ".")) {
        let last = path.rfind('/').map_or(0, |slash| slash + 1);
        if part == ".." && !matches!(&path[last..], "" | "..") && !leads_away(&path) {
            path.truncate(last.saturating_sub(1).max(root));
        } else {
            path += if path.len() > root { "/" } else { "" };
            path += part;
        }
    }
    path
}
