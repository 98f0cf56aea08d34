//! Version 2.0 of GSD's file layer: a header, a list of names, an index, and chunks of rows.
//!
//! It is written here because the libraries cannot cut a file back to a checkpoint. A frame enters the index
//! only after its data, so the file can be read whenever the program dies.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use crate::appender::Appender;
use crate::error::{FileError, Naming, Result};
use crate::lines::{REMEDY, open_written};
use crate::trajectory::writer::Mark;

const MAGIC: u64 = 0x65DF_65DF_65DF_65DF;
/// Versions are `major << 16 | minor`.
const FILE_VERSION: u32 = 2 << 16;
const SCHEMA_VERSION: u32 = 1 << 16 | 4;
const HEADER_BYTES: usize = 256;
/// Where the header says where the index is and how many entries it has room for.
const INDEX_POINTER: u64 = 8;
/// The program that wrote the file, and where the header names it.
const APPLICATION: &str = "BioScape";
const APPLICATION_START: usize = 48;
/// The size of a name in the header, and the unit in which the list of names is measured.
const NAME_BYTES: usize = 64;
const ENTRY_BYTES: u64 = 32;
const FIRST_INDEX_ROOM: u64 = 128;
/// How much of an index is cleared at once.
const BLANK: [u8; 4096] = [0; 4096];

/// A number that a chunk can hold.
pub(super) trait Element: Copy {
    const CODE: u8;
    fn put(self, out: &mut Vec<u8>);
}

macro_rules! elements {
    ($($type:ty => $code:literal),*) => {$(
        impl Element for $type {
            const CODE: u8 = $code;
            fn put(self, out: &mut Vec<u8>) {
                out.extend(self.to_le_bytes());
            }
        }
    )*};
}
elements!(u8 => 1, u32 => 3, u64 => 4, i8 => 5, i32 => 7, i64 => 8, f32 => 9, f64 => 10);

pub(super) struct GsdFile {
    file: Appender,
    path: PathBuf,
    names: Vec<String>,
    index_start: u64,
    index_room: u64,
    index_entries: u64,
    /// The entries of the frame under way, without their first field, the frame's number.
    pending: Vec<Vec<u8>>,
}

impl GsdFile {
    /// Starts an empty file, or takes one that is cut to the mark's length back to the mark's index.
    pub fn open(mut file: Appender, path: &Path, names: Vec<String>, mark: Mark) -> Result<Self> {
        if u16::try_from(names.len()).is_err() {
            return Err(FileError::new(path, "cannot hold so many arguments", "choose another format"));
        }
        let mark = match mark.length {
            0 => Mark { index: [start(&mut file, &names)?, FIRST_INDEX_ROOM, 0], length: file.length() },
            _ => mark,
        };
        let path = path.to_owned();
        let mut opened =
            Self { file, path, names, index_start: 0, index_room: 0, index_entries: 0, pending: Vec::new() };
        opened.rewind(mark)?;
        Ok(opened)
    }

    /// Takes back all that came after the mark. The index goes first, so it never lists what is gone.
    pub fn rewind(&mut self, mark: Mark) -> Result<()> {
        [self.index_start, self.index_room, self.index_entries] = mark.index;
        self.pending.clear();
        let end = self.index_start + self.index_room * ENTRY_BYTES;
        for offset in (self.index_start + self.index_entries * ENTRY_BYTES..end).step_by(BLANK.len()) {
            self.file.patch(offset, &BLANK[..BLANK.len().min((end - offset) as usize)])?;
        }
        self.point_at_index()?;
        self.file.cut(mark.length)
    }

    /// Appends a chunk to the frame. Chunks must come in the order of their names.
    pub fn chunk<T: Element, const N: usize>(
        &mut self,
        name: &str,
        rows: impl IntoIterator<Item = [T; N]>,
    ) -> Result<()> {
        self.rows(name, N, rows.into_iter().flatten())
    }

    /// Appends strings, as rows of one width that end in a zero.
    pub fn strings(&mut self, name: &str, strings: &[String]) -> Result<()> {
        let width = strings.iter().map(String::len).max().unwrap_or(0) + 1;
        let bytes = strings.iter().flat_map(|text| text.bytes().chain(std::iter::repeat(0)).take(width));
        self.rows(name, width, bytes.map(u8::cast_signed))
    }

    fn rows<T: Element>(
        &mut self,
        name: &str,
        width: usize,
        mut values: impl Iterator<Item = T>,
    ) -> Result<()> {
        let start = self.file.length();
        values.try_for_each(|value| {
            value.put(self.file.buffer());
            self.file.spill()
        })?;
        let rows = (self.file.length() - start) / (width * size_of::<T>()) as u64;
        // Even a chunk of no rows is listed: readers take one that is missing from the first frame.
        let id = self.names.iter().position(|known| known == name).expect("every chunk's name is listed");
        let (width, id) = ((width as u32).to_le_bytes(), (id as u16).to_le_bytes());
        self.pending
            .push([&rows.to_le_bytes()[..], &start.to_le_bytes(), &width, &id, &[T::CODE, 0]].concat());
        Ok(())
    }

    pub fn end_frame(&mut self, frame: u64) -> Result<()> {
        let added = self.pending.len() as u64;
        while self.index_entries + added > self.index_room {
            self.move_index()?;
        }
        self.file.end_record()?;
        let entries: Vec<_> =
            self.pending.drain(..).flat_map(|rest| frame.to_le_bytes().into_iter().chain(rest)).collect();
        self.file.patch(self.index_start + self.index_entries * ENTRY_BYTES, &entries)?;
        self.index_entries += added;
        Ok(())
    }

    /// Copies the index to twice the room at the end of the file. The old one stays, for an earlier mark.
    fn move_index(&mut self) -> Result<()> {
        self.file.flush()?;
        let (start, bytes) = (self.file.length(), self.index_room * ENTRY_BYTES);
        let mut old = File::open(&self.path).to("read", &self.path)?;
        old.seek(SeekFrom::Start(self.index_start)).to("read", &self.path)?;
        let mut old_then_blank = old.take(bytes).chain(std::io::repeat(0).take(bytes));
        let piece = BLANK.len() as u64;
        while old_then_blank.by_ref().take(piece).read_to_end(self.file.buffer()).to("read", &self.path)? > 0
        {
            self.file.spill()?;
        }
        self.file.end_record()?;
        (self.index_start, self.index_room) = (start, 2 * self.index_room);
        self.point_at_index()
    }

    fn point_at_index(&mut self) -> Result<()> {
        self.file
            .patch(INDEX_POINTER, [self.index_start, self.index_room].map(u64::to_le_bytes).as_flattened())
    }

    pub fn mark(&self) -> Mark {
        Mark { length: self.file.length(), index: [self.index_start, self.index_room, self.index_entries] }
    }

    pub fn sync(&mut self) -> Result<()> {
        self.file.sync().map(drop)
    }
}

/// Refuses a file that is shorter than the mark says, or that another program has written again.
pub(in crate::trajectory) fn check(path: &Path, mark: Mark) -> Result<()> {
    let file = open_written(path)?;
    let length = file.metadata().to("read", path)?.len();
    let mut header = Vec::new();
    file.take(HEADER_BYTES as u64).read_to_end(&mut header).to("read", path)?;
    let is_ours = header.starts_with(&MAGIC.to_le_bytes())
        && header.get(APPLICATION_START..).is_some_and(|rest| rest.starts_with(APPLICATION.as_bytes()));
    let [index_start, index_room, index_entries] = mark.index;
    let index_end = index_room.saturating_mul(ENTRY_BYTES).saturating_add(index_start);
    if is_ours && index_entries <= index_room && index_end <= mark.length && mark.length <= length {
        Ok(())
    } else {
        Err(FileError::new(path, "is not as the run wrote it", REMEDY))
    }
}

/// Writes the header, the names and an empty index, and returns where the index is.
fn start(file: &mut Appender, names: &[String]) -> Result<u64> {
    let mut list: Vec<u8> = names.iter().flat_map(|name| name.bytes().chain([0])).collect();
    list.resize((list.len() + 1).next_multiple_of(NAME_BYTES), 0);
    let index_start = (HEADER_BYTES + list.len()) as u64;
    let out = file.buffer();
    for field in [MAGIC, index_start, FIRST_INDEX_ROOM, HEADER_BYTES as u64, (list.len() / NAME_BYTES) as u64]
    {
        field.put(out);
    }
    SCHEMA_VERSION.put(out);
    FILE_VERSION.put(out);
    for name in [APPLICATION, "hoomd"] {
        out.extend(name.bytes().chain(std::iter::repeat(0)).take(NAME_BYTES));
    }
    out.resize(HEADER_BYTES, 0);
    out.extend(list);
    out.resize(out.len() + (FIRST_INDEX_ROOM * ENTRY_BYTES) as usize, 0);
    file.end_record()?;
    Ok(index_start)
}
