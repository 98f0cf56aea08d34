//! Writes renderings, movies and confocal stacks.

use std::io::{self, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use bioscape_output::{FileError, expect_free, replace_by};
use bioscape_report::{Background, Gif, Look, Microscope, Picture, Stack, Studio};

use super::Results;
use super::footage::{FOR_ALL, Footage, When};
use super::report::Digest;
use crate::run::{Monitor, Watch, pool};
use crate::{Error, ErrorKind, Progress, Result, memory};

const FRAMES_A_SECOND: u16 = 10;
const STILL: [u32; 2] = [1600, 1200];
const MOVIE: [u32; 2] = [800, 600];

/// What `render` is asked for, as the flags write it.
#[derive(Clone, Debug, Default)]
#[expect(missing_docs, reason = "each is the flag of its name")]
pub struct Rendering {
    pub time: Option<f64>,
    pub colour: Option<String>,
    pub view: Option<String>,
    pub slice: Option<String>,
    pub size: Option<String>,
    pub field: Option<String>,
    pub hide: Vec<String>,
    pub background: Option<String>,
    pub force: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Medium {
    Png,
    Gif,
    Mp4,
}

impl Rendering {
    fn look(&self, medium: Medium) -> Result<Look> {
        let size = self.size.as_deref().map(Look::parse_size).transpose()?;
        let look = Look {
            size: size.unwrap_or(if medium == Medium::Png { STILL } else { MOVIE }),
            view: self.view.as_deref().map(str::parse).transpose()?,
            colour: self.colour.clone().unwrap_or_else(|| "kind".into()),
            slice: self.slice.as_deref().map(Look::parse_slice).transpose()?,
            field: self.field.clone(),
            hide: self.hide.clone(),
            background: self.background.as_deref().unwrap_or("white").parse()?,
        };
        if medium != Medium::Png && self.time.is_some() {
            Err(Error::usage("a movie shows every time", "leave out `--time`, or write a .png"))
        } else if medium == Medium::Mp4 && look.background == Background::Clear {
            Err(Error::usage(
                "an MP4 cannot have a clear background",
                "take `white` or `dark`, or write a .gif",
            ))
        } else if medium == Medium::Mp4 && look.size.iter().any(|side| side % 2 == 1) {
            Err(Error::usage("an MP4's width and height must be even", "give a size such as 800x600"))
        } else {
            Ok(look)
        }
    }
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Does work that is no run, and whose watch is told the share that is done.
fn watched<T: Send>(monitor: Monitor, work: impl FnOnce(&Watch) -> Result<T> + Send) -> Result<T> {
    let monitor = &mut |Progress { fraction, .. }| monitor(Progress { fraction, ..Progress::default() });
    Watch::supervise(&pool(None)?, (0.0, 1.0), monitor, work)
}

fn unwritten(path: &Path, cause: &io::Error) -> Error {
    match cause.kind() {
        io::ErrorKind::Interrupted => Error::interrupted(),
        _ => FileError::refused("write", path, cause).into(),
    }
}

/// Draws run 0 into a file. It gives what the user should know about the picture.
pub fn render(
    results: &Results,
    path: &Path,
    rendering: &Rendering,
    monitor: Monitor,
) -> Result<Vec<String>> {
    let (medium, when) = match ending(path).as_str() {
        "png" => (Medium::Png, rendering.time.map_or(When::Last, When::At)),
        "gif" => (Medium::Gif, When::Throughout),
        "mp4" => (Medium::Mp4, When::Throughout),
        _ => {
            return Err(Error::usage(
                format!("{} is no kind of picture", path.display()),
                "end it in .png, .gif or .mp4",
            ));
        }
    };
    let (look, model) = (rendering.look(medium)?, results.compile()?);
    let mut studio = Studio::new(&model, &Digest::new(&results.record).columns, &look)?;
    expect_free(path, rendering.force)?;
    watched(monitor, |watch| {
        let goes_on = &|| !watch.is_stopped();
        let footage = Footage::find(results, &model, when, studio.needs_senses(), goes_on)?;
        let (layer, mut last, failed) = (studio.layer(), None, |cause: io::Error| unwritten(path, &cause));
        footage.play(layer, |still, _| {
            studio.survey(&still);
            last = Some(still).filter(|_| medium == Medium::Png);
            Ok(())
        })?;
        let scenery = studio.scenery()?;
        let film = |add: &mut dyn FnMut(Picture) -> io::Result<()>| {
            footage.play(layer, |still, share| {
                watch.goes_on(share);
                add(scenery.draw(&still)).map_err(failed)
            })
        };
        replace_by(path, |file, partial| match (last, medium) {
            (Some(still), _) => file.write_all(&scenery.draw(&still).png()).map_err(failed),
            (None, Medium::Gif) => {
                let mut gif = Gif::new(file, look.size).map_err(failed)?;
                film(&mut |picture| gif.add(picture, 100 / FRAMES_A_SECOND))?;
                gif.finish().map_err(failed)
            }
            (None, _) => {
                let mut encoder = ffmpeg(partial, look.size)?;
                let mut input = encoder.stdin.take().expect("it was given a pipe");
                let filmed = film(&mut |picture| input.write_all(&picture.into_rgba()));
                drop(input);
                let done = encoder.wait_with_output().map_err(failed)?;
                match done.status.success() || watch.is_stopped() {
                    true => filmed,
                    false => {
                        let cause =
                            format!("ffmpeg failed: {}", String::from_utf8_lossy(&done.stderr).trim());
                        Err(Error::new(
                            ErrorKind::File,
                            cause,
                            "install one that encodes H.264, or write a .gif",
                        ))
                    }
                }
            }
        })?;
        Ok(footage
            .subset()
            .map(|subset| format!("warning: {subset}\n  hint: {FOR_ALL}"))
            .into_iter()
            .collect())
    })
}

fn ffmpeg(path: &Path, [width, height]: [u32; 2]) -> Result<Child> {
    let input = format!("-f rawvideo -pix_fmt rgba -s {width}x{height} -r {FRAMES_A_SECOND} -i -");
    let output = "-c:v libx264 -crf 18 -pix_fmt yuv420p -f mp4 -y";
    let mut command = Command::new("ffmpeg");
    command.args(["-v", "error"]).args(input.split(' ')).args(output.split(' '));
    // A bare name could be taken for a flag or a protocol.
    command.arg(Path::new(".").join(path)).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
    command.spawn().map_err(|cause| {
        let hint = "install it from https://ffmpeg.org and put it on the PATH, or write a .gif";
        Error::new(ErrorKind::File, format!("an MP4 needs ffmpeg, which could not be started: {cause}"), hint)
    })
}

/// Writes what a microscope would see of run 0. It gives the stack's size and place.
pub fn stack(
    results: &Results,
    path: &Path,
    (time, microscope, force): (Option<f64>, Microscope, bool),
    monitor: Monitor,
) -> Result<String> {
    if !["tif", "tiff"].contains(&ending(path).as_str()) {
        return Err(Error::usage(format!("{} is no name for a stack", path.display()), "end it in .ome.tif"));
    }
    expect_free(path, force)?;
    let (model, columns) = (results.compile()?, Digest::new(&results.record).columns);
    watched(monitor, |watch| {
        let goes_on = &|| !watch.is_stopped();
        let footage = Footage::find(results, &model, time.map_or(When::Last, When::At), false, goes_on)?;
        let lacks_ids = (microscope.labels && !footage.is_exact())
            .then(|| "the playback has no ids to label with".into());
        if let Some(cause) = footage.subset().or(lacks_ids) {
            return Err(Error::usage(cause, FOR_ALL));
        }
        let mut entities = Vec::new();
        footage.play(None, |still, _| {
            entities = still.entities;
            Ok(())
        })?;
        let stack = Stack::new(&model, &columns, &entities, microscope, memory::available())?;
        replace_by(path, |file, _| {
            stack.write(file, &|share| watch.goes_on(share)).map_err(|cause| unwritten(path, &cause))
        })?;
        Ok(stack.describe())
    })
}
