//! Flows.

use super::{Formula, Name, Point, Region};

#[derive(Debug)]
pub struct Flow {
    pub name: Name,
    pub region: Option<Region>,
    pub spacing: Option<Formula>,
    pub viscosity: Option<Formula>,
    pub boundaries: Vec<(Drive, Region)>,
    pub force: Option<Point>,
    pub resistance: Option<Formula>,
}

#[derive(Debug)]
pub enum Drive {
    Velocity(Point),
    Stress(Point),
    Pressure(Formula),
    Inflow(Formula),
}
