//! Each query, held against parry3d, against a plain reading of regions, or against known values.

mod contacts;
mod contains;
mod fit;
mod freedom;
mod gap;
mod joined;
mod lattice;
mod mesh;
mod mesh_walls;
mod nearest;
mod overlap;
mod periods;
mod reflect;
mod rounding;
mod sample;
mod support;
mod surfaces;
mod upright;
mod volume;
