//! `devices`.

use bioscape_library::{Result, internal};

use crate::console;

/// What is said of a program that stands in for a card.
pub const SOFTWARE: &str =
    "is software, not a card: it runs on the processor, and is slower than `--device cpu`";

pub fn devices() -> Result<()> {
    let devices = bioscape_library::devices();
    let mut text = String::new();
    for found in &devices {
        let about = match (found.interface, internal::thread_count(None)) {
            (Some(interface), _) => format!("{}, {interface}", found.kind),
            (None, 1) => "1 core".to_owned(),
            (None, cores) => format!("{cores} cores"),
        };
        text += &format!("{:<7} {} ({about})\n", found.device, found.name);
    }
    text += "\nGive one to `--device`.";
    text += match (internal::HAS_CARDS, devices.len()) {
        (false, _) => " This build looks for no graphics card: that needs the cargo feature `gpu`.\n",
        (true, 1) => " No graphics card was found: one needs a driver for Vulkan, Metal or Direct3D 12.\n",
        (true, _) => " `gpu` is short for `gpu:0`.\n",
    };
    for found in devices.iter().filter(|found| found.kind == "software") {
        text += &format!("{} {SOFTWARE}.\n", found.device);
    }
    console::print(text)
}
