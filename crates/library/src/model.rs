//! A model's text, and the files that it names.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use bioscape_lang::{Compiled, Dialect, MAX_FILE_BYTES, Overrides, Purpose, Source, Unread};
use bioscape_model::Diagnostic;
use bioscape_output::FileError;
use bioscape_output::record::{Contents, ModelText};

use crate::{Error, ErrorKind, Result};

/// A `.bio` or `.spi` model whose syntax, names and kinds are sound. Its values are checked once the
/// [`Options`](crate::Options) are known.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) source: Arc<Source>,
}

impl Model {
    /// Reads a file, in any of the encodings that editors save. Its extension tells the dialect. The files
    /// that it names are read too, and never again.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::read(path.as_ref())?.checked()
    }

    /// Takes a model's text. `name` stands for it in messages; if that ends in `.spi`, so is the dialect.
    /// The files that it names are read from the folder of `name`.
    pub fn parse(name: &str, text: &str) -> Result<Self> {
        Self::with_files_beside(source(name, text), Path::new(name)).checked()
    }

    /// What it is called in messages.
    pub fn name(&self) -> &str {
        &self.source.name
    }

    /// Its text.
    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// A `.spi` model as a `.bio` model that gives the same counts for the same seed.
    pub fn to_bio(&self) -> Result<String> {
        bioscape_lang::convert(&self.source).map_err(|errors| self.fault(&errors))
    }

    /// Reads a time such as `90 [min]` as a number in the model's units.
    pub fn parse_time(&self, text: &str) -> Result<f64> {
        bioscape_lang::parse_value(&self.source, Purpose::Time, text).map_err(|errors| self.blame(&errors))
    }

    /// Reads a value such as `8 [mg/L]` as a number in the model's units. Its unit must fit the parameter.
    pub fn parse_parameter(&self, name: &str, text: &str) -> Result<f64> {
        let value = bioscape_lang::parse_value(&self.source, Purpose::Parameter(name), text);
        value.map_err(|errors| self.blame(&errors))
    }

    /// Reads without checking, for a caller that will compile and so find all faults at once.
    pub(crate) fn read(path: &Path) -> Result<Self> {
        if path.is_dir() || matches!(path.try_exists(), Ok(false)) {
            let meant =
                ["bio", "spi"].map(|ending| path.with_extension(ending)).into_iter().find(|it| it.is_file());
            let hint = meant.map_or("give a model's file, ending in .bio or .spi".into(), |meant| {
                format!("did you mean {}?", meant.display())
            });
            let fault = if path.is_dir() { "is a folder" } else { "does not exist" };
            return Err(FileError::new(path, fault, hint).into());
        }
        let mut bytes = Vec::new();
        // One byte too many is enough to refuse a file of any size.
        File::open(path)
            .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|cause| FileError::refused("read", path, &cause))?;
        let name = path.to_string_lossy();
        match Source::decode(&name, &bytes, Dialect::of(path)) {
            Ok(source) => Ok(Self::with_files_beside(source, path)),
            Err(error) => Err(Error::in_model(ErrorKind::Model, &source(&name, ""), &[error])),
        }
    }

    fn with_files_beside(source: Source, own: &Path) -> Self {
        let folder = own.parent().unwrap_or(Path::new(""));
        let read = |path: &str, most| read_named(&folder.join(path), most);
        Self { source: Arc::new(source.with_linked_files(read, |path| leads_away(&folder.join(path)))) }
    }

    /// The model that a record keeps, unchecked. It reads no file.
    pub(crate) fn kept(ModelText { name, text, files, interprets_surfaces }: &ModelText) -> Self {
        let lost = || Unread::Other("is not among the files that were kept with the model".to_owned());
        let read = |path: &str, _| files.get(path).map(|contents| contents.0.clone()).ok_or_else(lost);
        // A path keeps a `..` only after a link.
        let is_link = |path: &str| {
            files.keys().any(|kept| kept.strip_prefix(path).is_some_and(|rest| rest.starts_with("/../")))
        };
        let mut source = source(name, text).with_linked_files(read, is_link);
        source.has_plain_surfaces = !interprets_surfaces;
        Self { source: Arc::new(source) }
    }

    /// The same model by another name. What has been made of its files is shared.
    pub(crate) fn renamed(&self, name: &str) -> Self {
        let mut source = Source::clone(&self.source);
        name.clone_into(&mut source.name);
        Self { source: Arc::new(source) }
    }

    /// The model as a record keeps it: without its folder, so that results do not depend on where it lay.
    pub(crate) fn recorded(&self) -> ModelText {
        let name =
            Path::new(self.name()).file_name().map_or(self.name().into(), |name| name.to_string_lossy());
        let files = self.source.files().map(|(path, bytes)| (path.to_owned(), Contents(bytes.clone())));
        let files: BTreeMap<_, _> = files.collect();
        let interprets_surfaces = !self.source.has_plain_surfaces && !files.is_empty();
        ModelText { name: name.into_owned(), text: self.text().to_owned(), files, interprets_surfaces }
    }

    pub(crate) fn compile(&self, overrides: &Overrides) -> Result<Compiled> {
        bioscape_lang::compile(&self.source, overrides).map_err(|errors| self.blame(&errors))
    }

    /// If the text is sound, a fault with no place in it lies in what was given from outside it.
    fn blame(&self, errors: &[Diagnostic]) -> Error {
        let is_outside = errors.iter().all(|error| error.span.is_none()) && self.clone().checked().is_ok();
        Error::in_model(if is_outside { ErrorKind::Usage } else { ErrorKind::Model }, &self.source, errors)
    }

    pub(crate) fn fault(&self, errors: &[Diagnostic]) -> Error {
        Error::in_model(ErrorKind::Model, &self.source, errors)
    }

    fn checked(self) -> Result<Self> {
        bioscape_lang::check_text(&self.source).map_err(|errors| self.fault(&errors))?;
        Ok(self)
    }
}

fn source(name: &str, text: &str) -> Source {
    Source::new(name, text, Dialect::of(Path::new(name)))
}

/// Whether it is a link into another folder than the one that holds it, so that `..` does not lead back.
fn leads_away(path: &Path) -> bool {
    let [above, holder] = [path.join(".."), path.with_file_name(".")].map(std::fs::canonicalize);
    above.is_ok_and(|above| holder.is_ok_and(|holder| above != holder))
}

/// A file that a model names, unless it has more than `most` bytes.
fn read_named(path: &Path, most: usize) -> std::result::Result<Arc<[u8]>, Unread> {
    let unread = |cause: io::Error| match cause.kind() {
        io::ErrorKind::NotFound => Unread::Missing,
        _ => Unread::Other(format!("cannot be read: {cause}")),
    };
    // Only an ordinary file is opened: a pipe could keep the reader waiting for ever.
    let metadata = path.metadata().map_err(unread)?;
    if !metadata.is_file() {
        return Err(Unread::Other(
            if metadata.is_dir() { "is a folder" } else { "is not an ordinary file" }.to_owned(),
        ));
    }
    if metadata.len() > most as u64 {
        return Err(Unread::TooLarge);
    }
    let mut bytes = Vec::new();
    File::open(path).and_then(|file| file.take(most as u64 + 1).read_to_end(&mut bytes)).map_err(unread)?;
    Ok(bytes.into())
}
