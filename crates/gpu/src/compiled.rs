//! A model as the card runs it, and the text of its shaders.

use std::sync::Arc;

use bioscape_configuration::tables::Tables;
use bioscape_geometry::Bounds;
use bioscape_model::{Diagnostic, Model};

use crate::heaps::{Split, accessors};
use crate::lap::{COMPACTION, TOUR, kernels, lap};
use crate::lattice::Lattice;
use crate::plan::{Stage, declarations};
use crate::refusals::{check_features, check_resolution};
use crate::rows::Rows;
use crate::shader::{Generated, generate};
use crate::survey::{Survey, hull};

const FIXED: [&str; 19] = [
    include_str!("wgsl/random.wgsl"),
    include_str!("wgsl/numbers.wgsl"),
    include_str!("wgsl/laws.wgsl"),
    include_str!("wgsl/bodies.wgsl"),
    include_str!("wgsl/freedom.wgsl"),
    include_str!("wgsl/solids.wgsl"),
    include_str!("wgsl/spaces.wgsl"),
    include_str!("wgsl/reflect.wgsl"),
    include_str!("wgsl/rows.wgsl"),
    include_str!("wgsl/kernel.wgsl"),
    include_str!("wgsl/tour.wgsl"),
    include_str!("wgsl/grid.wgsl"),
    include_str!("wgsl/room.wgsl"),
    include_str!("wgsl/moves.wgsl"),
    include_str!("wgsl/search.wgsl"),
    include_str!("wgsl/unfold.wgsl"),
    include_str!("wgsl/arrange.wgsl"),
    include_str!("wgsl/decide.wgsl"),
    include_str!("wgsl/commit.wgsl"),
];
const CONTROL: &str = include_str!("wgsl/control.wgsl");

/// How many turns of its loops an invocation takes before it leaves the rest to another dispatch. Mesa allows 65,535 to
/// eight invocations together.
pub const TIRING: u32 = 1500;

pub struct Compiled {
    pub model: Arc<Model>,
    pub survey: Survey,
    pub lattice: Lattice,
    pub rows: Rows,
    pub generated: Generated,
    pub lap: Vec<Stage>,
    /// The kernels that it has, each with its position in its stage.
    pub kernels: Vec<(&'static str, usize)>,
    pub has_bodies: bool,
    /// Whether any kernel looks around an entity.
    pub has_tour: bool,
}

/// Refuses a model that a graphics card does not run, at the first line that needs more.
pub fn check(model: &Arc<Model>) -> Result<(), Diagnostic> {
    shaders(model).map(drop)
}

/// The WGSL of a model's kernels, and that of their control.
pub fn shaders(model: &Arc<Model>) -> Result<[String; 2], Diagnostic> {
    let tables = Tables::new(model.clone(), Default::default())?;
    Ok(Compiled::new(&tables, &hull(&tables), true)?.sources(Split::NONE, TIRING))
}

impl Compiled {
    /// For entities that lie in a box.
    pub fn new(tables: &Tables, bounds: &Bounds, keeps_origins: bool) -> Result<Self, Diagnostic> {
        check_features(tables)?;
        let lattice = Lattice::over(bounds, &tables.periods);
        check_resolution(tables, &lattice)?;
        let (survey, rows) = (Survey::new(tables), Rows::new(tables, keeps_origins));
        let lap = lap(tables, &survey);
        let stages = Stage::ALL.iter().filter(|stage| lap.contains(stage));
        let mut all: Vec<_> = stages.flat_map(|&stage| kernels(stage).iter().copied().zip(0..)).collect();
        let has_tour = tables.has_bodies || survey.offers > 0;
        all.extend(TOUR.into_iter().filter(|_| has_tour).map(|name| (name, 0)));
        all.extend(COMPACTION.into_iter().filter(|_| survey.has_reactions).map(|name| (name, 0)));
        Ok(Self {
            model: tables.model.clone(),
            generated: generate(tables, &survey, &lattice, &rows),
            has_bodies: tables.has_bodies,
            has_tour,
            kernels: all,
            survey,
            lattice,
            rows,
            lap,
        })
    }

    /// The kernels read the plan as a uniform, and the control writes it.
    pub fn sources(&self, split: Split, tiring: u32) -> [String; 2] {
        let common = [&declarations(), &accessors(split), &self.generated.text, &FIXED.concat()]
            .map(String::as_str)
            .concat()
            + &format!("const TIRING = {tiring}u;\n");
        let entry = |(name, position): &(&str, usize)| {
            format!(
                "@compute @workgroup_size(GROUP) fn {name}_all(@builtin(global_invocation_id) invocation: vec3u) {{
                    let item = item_of(invocation);
                    if item < plan.sizes[{position}].w {{ {name}(item); report_if_cut_short(); }}
                }}\n"
            )
        };
        let entries: String = self.kernels.iter().map(entry).collect();
        let stages: Vec<_> = self.lap.iter().map(|&stage| format!("{}u", stage as u32)).collect();
        let lap = format!(
            "const LAP = {}u; fn stage_at(position: u32) -> u32 {{ return array({})[position]; }}",
            stages.len(),
            stages.join(", ")
        );
        [
            format!("@group(0) @binding(0) var<uniform> plan: Plan;\n{common}{entries}"),
            format!("@group(0) @binding(0) var<storage, read_write> plan: Plan;\n{common}{lap}\n{CONTROL}"),
        ]
    }
}
