//! Pages, figures, renderings and confocal stacks: data in, bytes out. This crate opens no file.
//!
//! [`Counts`] and the playback are fed while a run goes on and thin themselves, which is what keeps a page under
//! 25 MB whatever the run. The page's script is built from `web/` into `bundle/`.

mod chord;
mod counts;
mod figure;
mod page;
mod palette;
mod playback;
mod render;
mod stack;
mod sweep;
mod words;

pub use counts::{Column, Counts};
pub use figure::{Figure, PlotError, PlotOptions};
pub use page::{About, Outcome, run_report, sweep_report, table_page};
pub use playback::Playback;
pub use render::{Background, Gif, GridLayer, Look, Picture, Refusal, Scenery, Still, Studio, View};
pub use stack::{Microscope, Stack};
pub use sweep::{Setting, Sweep};
