//! What a flow is like as a whole, and where its equations may not hold.

use bioscape_configuration::stop::short;
use bioscape_configuration::store::Store;
use bioscape_configuration::tables::Tables;
use bioscape_field::Face;
use bioscape_flow::Stream;
use bioscape_geometry::Vector;
use bioscape_machine::{LANES, lanes, threads};
use bioscape_model::{Diagnostic, Flow, FlowFigures, Model};

const PAGES_PER_TASK: usize = 16;

/// Inertia matters if it is more than this share of the viscous force.
const INERTIA: f64 = 0.5;
/// Above this Reynolds number even a straight channel may be turbulent.
const TURBULENT: f64 = 2000.0;
/// A body that is more voxels thick than this is no longer small.
const THICKEST: f64 = 2.5;

pub fn figures(stream: &Stream) -> FlowFigures {
    let grid = stream.grid();
    let velocity = |voxel: usize| stream.in_voxel(grid.coordinates(voxel)).0;
    // The sums of 1, the speed and the acceleration; those of 1 and the stress on floors; and the greatest speed.
    let of_page = |page: usize| {
        let (mut sums, mut floor, mut fastest) = (Vector::ZERO, Vector::ZERO, 0.0_f64);
        for voxel in lanes(grid.members()[page]).map(|lane| page * LANES + lane) {
            let own = velocity(voxel);
            let along = |axis: usize| {
                let downstream = grid.neighbour(voxel, 2 * axis + usize::from(own[axis] > 0.0));
                downstream.map_or(Vector::ZERO, |next| {
                    (velocity(next) - own) * own[axis].abs() / grid.spacing()[axis]
                })
            };
            sums += Vector::new(1.0, own.length(), (0..3).map(along).sum::<Vector>().length());
            fastest = fastest.max(own.length());
            let below = Face { voxel, axis: 2, is_upper: false };
            if !stream.mesh().is_passable(below) {
                floor += Vector::new(
                    1.0,
                    stream.shear(grid.centre(voxel) - Vector::Z * 0.01 * grid.spacing().z),
                    0.0,
                );
            }
        }
        (sums, floor, fastest)
    };
    let pages = threads::tabulate(grid.pages(), PAGES_PER_TASK, of_page);
    let (sums, floor): (Vector, Vector) =
        (pages.iter().map(|it| it.0).sum(), pages.iter().map(|it| it.1).sum());
    FlowFigures {
        speed: sums.y / sums.x,
        fastest: pages.iter().map(|it| it.2).fold(0.0, f64::max),
        acceleration: sums.z / sums.x,
        floor_stress: floor.y / floor.x,
    }
}

/// Of the flows as they are now.
pub fn warnings(tables: &Tables, store: &Store) -> Vec<Diagnostic> {
    let of_flow = |(index, (flow, shown)): (usize, (&Flow, &bioscape_configuration::streams::Shown))| {
        let thickness =
            super::bodies(tables, store, index).iter().map(|body| body.shape.thickness()).fold(0.0, f64::max);
        inertia(&tables.model, flow, &shown.stream).into_iter().chain(thick_bodies(flow, thickness))
    };
    tables.model.flows.iter().zip(&*store.readings.flows.0).enumerate().flat_map(of_flow).collect()
}

fn inertia(model: &Model, flow: &Flow, stream: &Stream) -> Option<Diagnostic> {
    let (water, width) = (flow.water?, flow.width(&model.periods));
    let FlowFigures { speed, acceleration, .. } = figures(stream);
    // Between plates the viscous force is 12 ν U / w².
    let share = acceleration * width * width / (12.0 * water * speed);
    let reynolds = speed * width / water;
    (share > INERTIA || reynolds > TURBULENT).then(|| {
        let message = format!("in water `{}` has a Reynolds number of {reynolds:.0}, at which inertia would change it", flow.name);
        let hint = "it is solved as a creeping flow, which has no wakes or turbulence; lower the speed, or model a smaller part";
        Diagnostic::warning(flow.span, message, hint)
    })
}

fn thick_bodies(flow: &Flow, thickness: f64) -> Option<Diagnostic> {
    (thickness > THICKEST * flow.voxels.spacing().max_element()).then(|| {
        let message = format!("a body is {} across, much wider than a voxel of `{}`", short(thickness), flow.name);
        let hint = "it resists only at its centre, and too little; take a wider spacing, or cut an obstacle out of the flow's region";
        Diagnostic::warning(flow.span, message, hint)
    })
}
