//! What flows are like, once they have been solved for.

use bioscape_model::{Flow, FlowFigures, Model};

use super::Report;
use super::fields::diffusions;
use crate::start::Start;
use crate::text::number::{rough, tidy};

/// A report in plain text, from the figures of each flow at the start.
pub fn implications_of_flows(model: &Model, figures: &[FlowFigures]) -> String {
    let mut report = Report { model, start: Start::of(model), text: String::new() };
    let shown = |number: f64| if number.is_nan() { "-".to_owned() } else { rough(number) };
    let rows = model.flows.iter().zip(figures).map(|(flow, figures)| {
        [
            flow.name.clone(),
            flow.voxels.counts.map(|count| tidy(count as f64)).join(" x "),
            format!("{} MB", rough(flow.voxels.count() * Flow::BYTES / 1e6)),
            shown(figures.speed),
            shown(figures.floor_stress),
            flow.water.map_or("needs units".to_owned(), |water| {
                rough(figures.speed * flow.width(&model.periods) / water)
            }),
        ]
    });
    let headings = ["Flow", "Voxels", "Memory", "Mean speed", "Stress on the floor", "Reynolds number"];
    report.table(
        headings,
        rows.collect(),
        "These are at the start. The Reynolds number is for water, across the narrowest side.",
    );

    let rows = model.fields.iter().zip(diffusions(model)).filter_map(|(field, diffusion)| {
        let (flow, spacing) = (field.carried_by?, field.voxels?.spacing().max_element());
        let peclet = |speed: f64| shown(speed * spacing / diffusion);
        let FlowFigures { speed, fastest, .. } = figures[flow];
        Some([field.name.clone(), model.flows[flow].name.clone(), peclet(speed), peclet(fastest)])
    });
    let note = "Where a voxel's Péclet number is over 2, the grid smears fronts along the flow, but hardly across it.";
    report.table(
        ["Solute", "Carried by", "Péclet number of a voxel", "At the fastest"],
        rows.collect(),
        note,
    );
    report.text
}
