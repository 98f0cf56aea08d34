//! The shaders of random models are valid, and can be written for Metal and for Direct3D.

use naga::back::{hlsl, msl};
use naga::valid::{Capabilities, ValidationFlags, Validator};
use rayon::prelude::*;

use super::BOTH;
use crate::generate;
use crate::support::compile;

fn translate(source: &str) -> Result<(), String> {
    let module = naga::front::wgsl::parse_str(source).map_err(|error| error.emit_to_string(source))?;
    let mut validator = Validator::new(ValidationFlags::all(), Capabilities::empty());
    let info = validator.validate(&module).map_err(|error| error.emit_to_string(source))?;

    let metal = msl::Options { lang_version: (2, 4), fake_missing_bindings: true, ..Default::default() };
    let (_, written) = msl::write_string(&module, &info, &metal, &Default::default()).map_err(told)?;
    written.entry_point_names.into_iter().try_for_each(|name| name.map(drop).map_err(told))?;

    let direct = hlsl::Options { fake_missing_bindings: true, ..Default::default() };
    let written =
        hlsl::Writer::new(&mut String::new(), &direct, &Default::default()).write(&module, &info, None);
    written.map_err(told)?.entry_point_names.into_iter().try_for_each(|name| name.map(drop).map_err(told))
}

fn told(error: impl ToString) -> String {
    error.to_string()
}

#[test]
fn every_shader_can_be_written_for_metal_and_direct3d() {
    generate::seeds(24).into_par_iter().for_each(|seed| {
        let mode = BOTH[seed as usize % 2];
        let text = if seed % 3 == 0 { generate::plain(seed, mode) } else { generate::wild(seed, mode, 1) };
        for source in bioscape_gpu::shaders(&compile(&text)).expect(&text) {
            translate(&source).unwrap_or_else(|error| panic!("seed {seed}: {error}\n{text}"));
        }
    });
}
