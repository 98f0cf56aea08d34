//! Fields.

use super::{Formula, Name, Point, Region};

#[derive(Debug)]
pub struct Field {
    pub name: Name,
    pub region: Option<Region>,
    pub spacing: Option<Formula>,
    pub volume: Option<Formula>,
    pub start: Option<Formula>,
    pub diffusion: Option<Formula>,
    pub drift: Option<Point>,
    /// `drift` with the name of a flow.
    pub carried_by: Option<Name>,
    pub changes: Vec<Formula>,
    pub holds: Vec<Held>,
    pub fluxes: Vec<(Formula, Region)>,
    /// The keyword of each clause.
    pub keywords: Vec<Name>,
}

#[derive(Debug)]
pub enum Held {
    In(Formula, Region),
    /// A value, a thickness, and the entity or the column that makes the film.
    Beyond(Formula, Formula, Option<Name>),
    Outlet(Region),
}
