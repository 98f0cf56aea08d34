//! Text, decoded from whatever an editor or a spreadsheet saved.

use std::borrow::Cow;
use std::io::Read;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use crate::{Error, limits};

/// How files that are mistaken for text start.
const FOREIGN: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a zip archive or an office document"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "a rich-text document"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"\xff\xfe\0\0", "in UTF-32"),
    (b"\0\0\xfe\xff", "in UTF-32"),
];

const BINARY: &str = "binary, not text";

/// The text of a file in UTF-8, UTF-16 or Windows-1252, or what the file is instead.
pub fn decode(bytes: &[u8]) -> Result<String, &'static str> {
    if let Some((_, what)) = FOREIGN.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(what);
    }
    // Most of a file is ASCII, which in UTF-16 has a zero in every other byte.
    let zeros = |first| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes.len() / 8 {
        few if zeros(1) > few => (UTF_16LE, 0),
        few if zeros(0) > few => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let text = if encoding == UTF_8 {
        decode_field(&bytes[mark..])
    } else {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
        text.ok_or(if mark > 0 { "UTF-16 that is damaged or cut short" } else { BINARY })?
    };
    let controls = text.chars().filter(|&character| character < ' ' && !character.is_whitespace()).count();
    // A stray control character is better reported at its place.
    if text.contains('\0') || controls > 1 + text.len() / 100 { Err(BINARY) } else { Ok(text.into_owned()) }
}

/// A stream without its byte-order mark, and with UTF-16 turned into UTF-8.
pub type Decoded<R> = DecodeReaderBytes<R, Vec<u8>>;

/// For a file that is too long to hold whole. Bytes that are not UTF-16 pass as they are, for [`decode_field`].
pub fn decoded<R: Read>(bytes: R) -> Decoded<R> {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes)
}

/// Text in UTF-8, or else in Windows-1252, as Excel saves it.
pub fn decode_field(bytes: &[u8]) -> Cow<'_, str> {
    let text = UTF_8.decode_without_bom_handling_and_without_replacement(bytes);
    text.unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(bytes).0)
}

/// The text of a file that is within the limit of size, with every line end as `\n`.
pub(crate) fn read(bytes: &[u8], hint: &str) -> Result<String, Error> {
    limits::check_size(bytes)?;
    let text = decode(bytes).map_err(|what| Error::new(format!("this file is {what}"), hint))?;
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}
