//! The stills of run 0, from the fullest source that has them: its trajectory, its checkpoint or its playback.

use std::path::Path;
use std::sync::Arc;

use bioscape_engine::{Limits, Simulation};
use bioscape_model::{Model, Settings};
use bioscape_output::playback::{Layer, Population, Recorder, stick};
use bioscape_output::trajectory::{Format, Reel, read_fields};
use bioscape_output::{Clock, GoesOn, number};
use bioscape_report::{GridLayer, Still};

use super::Results;
use crate::{Error, Result, checkpoint};

pub const FOR_ALL: &str = "for every entity exactly, run with `--trajectory csv`";

/// Which frames are wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum When {
    Last,
    At(f64),
    Throughout,
}

enum Source<'a> {
    Trajectory(&'a Path),
    Checkpoint(Box<Simulation>),
    Playback,
}

pub struct Footage<'a> {
    results: &'a Results,
    model: &'a Model,
    source: Source<'a>,
    playback: Option<Recorder>,
    /// Those that were asked for.
    pub times: Vec<f64>,
    goes_on: GoesOn<'a>,
}

fn is_same(one: f64, other: f64) -> bool {
    (one - other).abs() <= Settings::TIME_ROUNDING * one.abs()
}

impl<'a> Footage<'a> {
    pub fn find(
        results: &'a Results,
        model: &'a Arc<Model>,
        when: When,
        needs_senses: bool,
        goes_on: GoesOn<'a>,
    ) -> Result<Self> {
        let (playback, mut sources) = (results.playback()?, Vec::new());
        let trajectory = results.folder().filter(|_| results.has(Format::Csv) && !needs_senses);
        if let Some(folder) = trajectory {
            sources.push((Source::Trajectory(folder), results.times_of_first_run()?));
        } else if when != When::Throughout
            && let Some(simulation) = last_saved(results, model, goes_on)?
        {
            let time = Clock::tidy(simulation.ended_at().unwrap_or(simulation.time()));
            sources.push((Source::Checkpoint(simulation.into()), vec![time]));
        }
        if trajectory.is_none()
            && let Some(playback) = &playback
        {
            sources.push((Source::Playback, playback.frames().map(|frame| frame.time).collect()));
        }
        let all: Vec<f64> = sources.iter().flat_map(|source| source.1.clone()).collect();
        let last = all.iter().copied().reduce(f64::max).ok_or_else(|| {
            let hint = "run without `--no-report`, or with `--trajectory csv`; of a sweep, run one setting";
            Error::usage("these results have no frames that show this", hint)
        })?;
        let wanted = if let When::At(time) = when { time } else { last };
        for (source, mut times) in sources {
            times.retain(|&time| when == When::Throughout || is_same(time, wanted));
            if !times.is_empty() {
                return Ok(Self { results, model, source, playback, times, goes_on });
            }
        }
        let before = all.iter().copied().filter(|&time| time < wanted).reduce(f64::max);
        let after = all.iter().copied().filter(|&time| time > wanted).reduce(f64::min);
        let nearest: Vec<_> = before.into_iter().chain(after).map(number).collect();
        let hint = format!("take the nearest: {}", nearest.join(" or "));
        Err(Error::usage(format!("there is no frame at time {}", number(wanted)), hint))
    }

    /// Whether it has the ids of the entities, and their exact places.
    pub fn is_exact(&self) -> bool {
        !matches!(self.source, Source::Playback)
    }

    /// If it lacks some entities: how many the last frame that does has, and of how many.
    pub fn subset(&self) -> Option<String> {
        let frames = self.playback.iter().flat_map(Recorder::frames).filter(|_| !self.is_exact());
        let counts = frames.filter(|frame| self.times.contains(&frame.time)).map(|frame| frame.shown());
        let [shown, all] = counts.filter(|[shown, all]| shown < all).last()?;
        Some(format!("the playback has only {shown} of the {all} entities"))
    }

    /// Visits each still, with the share of them that came before it.
    pub fn play(
        &self,
        wanted: Option<GridLayer>,
        mut visit: impl FnMut(Still, f64) -> Result<()>,
    ) -> Result<()> {
        let (record, clock) = (&self.results.record, self.results.record.plan.clock());
        let mut reel = match self.source {
            Source::Trajectory(folder) => Some(Reel::open(folder, record, self.model, self.goes_on)?),
            _ => None,
        };
        for (index, &time) in self.times.iter().enumerate() {
            if !(self.goes_on)() {
                return Err(Error::interrupted());
            }
            let [entities, sticks] = match (&self.source, reel.as_mut().zip(clock.sample_at(time))) {
                (_, Some((reel, sample))) => reel.take(sample)?,
                (Source::Checkpoint(simulation), _) => {
                    let entities = simulation.sightings(|_, _| true);
                    let sticks =
                        simulation.bonds().filter_map(|bond| stick(&bond, &self.model.periods, &entities));
                    let sticks = sticks.collect();
                    [entities, sticks]
                }
                _ => self.played(time).map(|frame| [frame.sightings(), frame.sticks()]).unwrap_or_default(),
            };
            let layer = wanted.map(|wanted| self.layer(time, wanted)).transpose()?;
            visit(Still { time, entities, sticks, layer }, index as f64 / self.times.len() as f64)?;
        }
        Ok(reel.map_or(Ok(()), Reel::finish)?)
    }

    fn played(&self, time: f64) -> Option<&bioscape_output::playback::Frame> {
        self.playback.as_ref()?.frames().find(|frame| is_same(frame.time, time))
    }

    fn layer(&self, time: f64, GridLayer { grid, counts, axis, index }: GridLayer) -> Result<Layer> {
        if let Source::Checkpoint(simulation) = &self.source {
            let gridded = simulation.grids()[grid];
            return Ok(Layer::of(counts, axis, index, |voxel| gridded.at(voxel)));
        }
        let folder = self.results.folder().filter(|_| self.results.has(Format::Vtk));
        let Some((folder, sample)) = folder.zip(self.results.record.plan.clock().sample_at(time)) else {
            return self.played(time).and_then(|frame| frame.layer(grid, axis, index)).ok_or_else(|| {
                let cause = format!("no such slice of the field was kept at time {}", number(time));
                Error::usage(cause, "run with `--trajectory csv,vtk`")
            });
        };
        let read = read_fields(folder, self.model, sample)?;
        let value = |[x, y, z]: [usize; 3]| {
            let voxel = (z * counts[1] + y) * counts[0] + x;
            match read.flows.get(grid) {
                Some(arrays) => {
                    arrays[0][3 * voxel..][..3].iter().map(|part| part * part).sum::<f64>().sqrt()
                }
                None => read.fields[grid - read.flows.len()].1[voxel],
            }
        };
        Ok(Layer::of(counts, axis, index, value))
    }
}

/// Run 0 as it was last saved.
fn last_saved(results: &Results, model: &Arc<Model>, goes_on: GoesOn) -> Result<Option<Simulation>> {
    let plan = &results.record.plan;
    let path = results.folder().map(|folder| checkpoint::path(folder, plan, 0));
    let Some(path) = path.filter(|path| path.exists()) else { return Ok(None) };
    let (simulation, _) = checkpoint::read(&path, model, Limits::NONE, goes_on, |state| {
        state.fingerprint == plan.fingerprint()
    })?;
    Ok(Some(simulation).filter(|simulation| !simulation.needs_identities_for_frames()))
}
