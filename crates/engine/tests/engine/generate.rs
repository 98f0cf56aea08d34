//! Random well-formed models. A seed gives the same one for good, so a failure names its own test case.

mod film;
mod living;

use std::fmt::Write;

use fastrand::Rng;

pub use film::film;
pub use living::{plain_living, wild_living};

const KINDS: usize = 4;

/// Every entity has a number `n` and a channel `p`, and every message a channel.
struct Generator {
    random: Rng,
    /// Whether it uses the whole language, or only what the reference knows.
    wild: bool,
    ticked: bool,
}

/// A small, crowded model that the reference can run.
pub fn plain(seed: u64, mode: &str) -> String {
    Generator { random: Rng::with_seed(seed), wild: false, ticked: false }.model(mode, 1)
}

/// A model with any shapes, regions, places and interventions, in a world `scale` times as wide and deep.
pub fn wild(seed: u64, mode: &str, scale: u32) -> String {
    Generator { random: Rng::with_seed(seed), wild: true, ticked: mode.contains("tick") }.model(mode, scale)
}

impl Generator {
    /// The settings and the space, and its width.
    fn world(&mut self, mode: &str, scale: u32) -> (String, u32) {
        let (side, height) = if self.wild { (9 * scale, 9) } else { (5, 5) };
        let mut text = format!("{mode}  set until 1  set sample 0.25\n");
        writeln!(text, "space world = box(0..{side}, 0..{side}, 0..{height})").unwrap();
        let all = self.random.bool();
        for (axis, length) in [("x", side), ("y", side), ("z", height)] {
            if if self.wild { self.random.u8(..3) == 0 } else { all } {
                writeln!(text, "set periodic {axis} 0..{length}").unwrap();
            }
        }
        (text, side)
    }

    fn model(&mut self, mode: &str, scale: u32) -> String {
        let (mut text, side) = self.world(mode, scale);
        let mixed = 0.15 / f64::from(scale * scale);
        let (near, far) = (self.pick(&["2", "6"]), self.pick(&["1.1", "1.6", "2.4"]));
        writeln!(text, "channel a @ {near} within {far}  channel b @ {mixed}").unwrap();
        writeln!(text, "channel now @ inf within 1.2").unwrap();
        for kind in 0..KINDS {
            let (geometry, choice) = (self.geometry(side), self.choice(kind));
            writeln!(text, "entity E{kind}(n, p) {geometry} =\n    {choice}").unwrap();
            let count = self.random.u32(2..if self.wild { 12 } else { 8 }) * scale * scale;
            writeln!(text, "run {count} of E{kind}({}, a)", self.random.u8(..3)).unwrap();
        }
        // With no tick, this keeps time from standing still.
        text += "entity Clock() in world = delay@4.Clock()  run Clock()\n";
        if self.wild {
            let (added, removed, count) = (self.kind(), self.kind(), 3 * scale * scale);
            writeln!(text, "after 0.25 remove E{removed} in box(0..{side}, 0..4, 0..9)").unwrap();
            writeln!(text, "after 0.5 run {count} of E{added}(1, b)").unwrap();
            writeln!(text, "observe low = E0 + E1 in box(0..{side}, 0..{side}, 0..3)").unwrap();
        }
        text
    }

    fn geometry(&mut self, side: u32) -> String {
        let step = self.pick(&["0.2", "0.7", "(0.2 + 0.2 * n)"]);
        let sphere =
            self.pick(&["", "shape sphere(0.5)", "shape sphere(0.3)", "shape sphere(0.3 + 0.1 * n)"]);
        if !self.wild {
            return format!("in world step {step} {sphere}");
        }
        let (layer, half) = (format!("box(0..{side}, 0..{side}, 0..1.5)"), side / 2);
        let carved = format!("world - ball(({half}, {half}, 4), 2.5)");
        let joined = format!("{layer} + cylinder(({half}, {half}, 0), ({half}, {half}, 9), 3)");
        let space = self.pick(&["world", "world", "world", &layer, &carved, &joined]);
        let shapes = ["shape cube(0.7)", "shape cuboid(0.4, 0.6, 1)", "shape capsule(0.3, 0.4 + 0.2 * n)"];
        let shape = self.pick(&[&[&sphere[..]; 3][..], &shapes].concat());
        let flow = format!("diffusion {step} drift (1, 0, -1)");
        let motion = if self.ticked && self.random.u8(..4) == 0 { flow } else { format!("step {step}") };
        format!("in {space} {motion} turn 0.4 {shape}")
    }

    fn choice(&mut self, kind: usize) -> String {
        let mut branches: Vec<_> = (0..self.random.u8(1..4)).map(|_| self.branch(kind)).collect();
        match self.random.u8(..8) {
            0 => {}
            1 => branches.push(format!("mov.E{kind}(n, p) + mov.E{}(n, p)", self.kind())),
            _ => branches.push(format!("mov.E{kind}(n, p)")),
        }
        // Each such reaction uses up a number, so cascades end.
        if self.random.u8(..5) == 0 {
            let prefix = self.pick(&["!now", "?now"]);
            branches.push(format!("if n > 0 then {prefix}.E{kind}(n - 1, p)"));
        }
        branches.join(" + ")
    }

    fn branch(&mut self, kind: usize) -> String {
        let channel = self.pick(&["a", "a", "b", "p"]);
        let (prefix, known) = match self.random.u8(..7) {
            0 => ("delay@(0.5 + n)".to_owned(), "p"),
            1 => ("delay@1.2".to_owned(), "p"),
            2 | 3 => (format!("!{channel}(p)"), "p"),
            4 => (format!("!{channel}(a)*(1 + n)"), "p"),
            _ => (format!("?{channel}(q)"), "q"),
        };
        // Communication that made more partners could grow without bound in a finite time.
        let continuation = self.continuation(kind, known, prefix.starts_with("delay"));
        let guard = if self.random.u8(..6) == 0 { "if n < 2 then " } else { "" };
        format!("{guard}{prefix}.{continuation}")
    }

    fn continuation(&mut self, kind: usize, channel: &str, multiplies: bool) -> String {
        let (own, other) = (format!("E{kind}(n, p)"), self.instance(channel));
        match self.random.u8(..if multiplies { 12 } else { 6 }) {
            0 => "0".to_owned(),
            1 => format!("delay@3.{other}"),
            2 if self.wild => format!("{other} {}", self.pick(&["away 1.5", "offset (1, 0, -2)"])),
            2..=5 => other,
            6 => format!("(new c @ 3 within 2).(E{kind}(n, c) | {})", self.instance("c")),
            7 => format!("({own} | {other})"),
            8 if self.wild => format!("({own} | 3 of {other} | {} away 2)", self.instance("b")),
            8 | 9 => format!("({own} | {own})"),
            _ => format!("({other} | {})", self.instance(channel)),
        }
    }

    fn instance(&mut self, channel: &str) -> String {
        format!("E{}({}, {channel})", self.kind(), self.pick(&["n", "0", "min(n + 1, 2)"]))
    }

    fn kind(&mut self) -> usize {
        self.random.usize(..KINDS)
    }

    fn pick(&mut self, options: &[&str]) -> String {
        options[self.random.usize(..options.len())].to_owned()
    }
}

/// The seeds of a test: `usual` of them, or as many as `BIOSCAPE_TEST_MODELS` says for a longer search.
pub fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("BIOSCAPE_TEST_MODELS").map_or(usual, |count| count.parse().unwrap())
}
