//! Random models that wait, draw, sense, change and swim, and have events and measures.

use std::fmt::Write;

use fastrand::Rng;

use super::{Generator, KINDS};

/// Every entity has a whole number `n`, a positive number `m` that may change, and a channel `p`.
struct Living {
    base: Generator,
    /// What scales a count of the whole world to one of a small world.
    area: u32,
}

/// A small, crowded model that the reference can run.
pub fn plain_living(seed: u64, mode: &str) -> String {
    Living::new(seed, mode, false, 1).model(mode, 1)
}

/// A model with any shapes, regions and events, in a world `scale` times as wide and deep.
pub fn wild_living(seed: u64, mode: &str, scale: u32) -> String {
    Living::new(seed, mode, true, scale).model(mode, scale)
}

impl Living {
    fn new(seed: u64, mode: &str, wild: bool, scale: u32) -> Self {
        Self {
            base: Generator { random: Rng::with_seed(!seed), wild, ticked: mode.contains("tick") },
            area: scale * scale,
        }
    }

    fn model(&mut self, mode: &str, scale: u32) -> String {
        let (mut text, side) = self.base.world(mode, scale);
        let (range, mixed) =
            (self.base.pick(&["within 1.6", "touching 0.7", "touching 0.2"]), 0.15 / f64::from(self.area));
        writeln!(text, "channel a @ 3 {range}  channel b @ {mixed}  channel now @ inf touching 0.4").unwrap();
        writeln!(text, "param pace = 1.2  space low = box(0.5..{side} - 0.5, 0.5..{side} - 0.5, 0.5..2.5)")
            .unwrap();
        for kind in 0..KINDS {
            let (clauses, choice) = (self.clauses(kind, side), self.choice(kind));
            writeln!(text, "entity E{kind}(n, m, p) {clauses} =\n    {choice}").unwrap();
            let count = self.base.random.u32(2..if self.base.wild { 10 } else { 6 }) * self.area;
            writeln!(
                text,
                "run {count} of E{kind}(binomial(2, 0.5), uniform(0.5, 1.5), a){}",
                self.heading()
            )
            .unwrap();
            writeln!(text, "measure mass{kind} = sum(m for E{kind})").unwrap();
            writeln!(text, "measure rise{kind} = sum(z() - 2.5 for E{kind} where n < 2)").unwrap();
        }
        text += "observe Pair = E0 + E1  function kin(k) = near(Pair where n == k, 2.5)\n";
        // With no tick, this keeps time from standing still.
        text += "entity Clock() in world = delay@4.Clock()  run Clock()\n";
        if self.base.ticked || self.base.wild {
            (0..self.base.random.u8(..4)).for_each(|_| writeln!(text, "{}", self.event()).unwrap());
        }
        if self.base.wild {
            text += "measure spread = sd(near(E1, 1 + m) for E0)\n";
        }
        text
    }

    fn clauses(&mut self, kind: usize, side: u32) -> String {
        let mut clauses = self.base.geometry(side);
        if !self.base.ticked {
            return clauses;
        }
        let motions = ["", "", " swim 3", " swim 2 spin 1.5", " swim (1 + m) spin (z() / 2)"];
        clauses += &self.base.pick(&motions);
        // The first always changes, so that the end of every tick is a step of its own.
        if kind == 0 || self.base.random.bool() {
            let (factor, other) = (self.factor(), self.factor());
            let rates = [
                &format!("{factor} - m")[..],
                "0.8 * m",
                &format!("{factor} change m @ -m * {other}"),
                // The reference's plain steps cannot follow a stiff rate or a switch.
                &format!("1e5 * (0.1 + {factor} - m)"),
                &format!("3 * (m < 0.5 + {factor}) - m"),
            ];
            let rate = self.base.pick(&rates[..if self.base.wild { 5 } else { 3 }]);
            write!(clauses, " change m @ {rate}").unwrap();
        }
        clauses
    }

    /// A number from 0 to a few.
    fn factor(&mut self) -> String {
        if !self.base.ticked {
            return self.base.pick(&["pace", "(0.5 + n)", "min(m, 3)"]);
        }
        let (kind, area) = (self.base.kind(), self.area);
        self.base.pick(&[
            "pace",
            "min(m, 3)",
            "(1 + sin(9 * time))",
            "(z() / 3)",
            "(2 * inside(low))",
            &format!("min(0.7 * near(E{kind}, 2), 3)"),
            &format!("min(count(E{kind}) / {area} / 4, 3)"),
            &format!("min(sum(m for E{kind} where n > 0) / {area} / 2, 3)"),
            "min(kin(n), 3)",
            &format!("(if n > 0 then min(sum(m for Pair where z() < 2) / {area} / n, 3) else 0.7)"),
        ])
    }

    fn condition(&mut self) -> String {
        format!("{} {} 1.13", self.factor(), self.base.pick(&["<", ">"]))
    }

    fn choice(&mut self, kind: usize) -> String {
        let mut branches: Vec<_> = (0..self.base.random.u8(1..4)).map(|_| self.branch(kind)).collect();
        let own = format!("E{kind}(n, m, p)");
        match self.base.random.u8(..8) {
            0 => {}
            1 => branches.push(format!("mov.E{kind}(n, 0.1 + {}, p)", self.factor())),
            2 => branches.push(format!("(if {} then mov.{own})", self.condition())),
            _ => branches.push(format!("mov.{own}")),
        }
        // Each such reaction uses up a number, so cascades end.
        let less = format!("E{}(n - 1, m, p)", self.base.kind());
        match self.base.random.u8(..6) {
            0 => branches.push(format!("(if n > 0 then {}.{less})", self.base.pick(&["!now", "?now"]))),
            1 | 2 => branches.push(format!("when (n > 0 and {}).{less}", self.condition())),
            _ => {}
        }
        branches.join(" + ")
    }

    fn branch(&mut self, kind: usize) -> String {
        let (channel, factor) = (self.base.pick(&["a", "a", "b", "p"]), self.factor());
        let prefix = match self.base.random.u8(..8) {
            0 | 1 => format!("delay@{factor}"),
            2..=4 => self.wait(),
            5 => format!("!{channel}(m + {})*{factor}", self.factor()),
            _ => format!("?{channel}(heard)"),
        };
        // Communication that made more partners could grow without bound in a finite time.
        let multiplies = prefix.starts_with(['d', 'w']);
        let continuation =
            self.continuation(kind, if prefix.starts_with('?') { "heard" } else { "m" }, multiplies);
        let guard = if self.base.random.u8(..4) == 0 {
            format!("if {} then ", self.condition())
        } else {
            String::new()
        };
        format!("({guard}{prefix}.{continuation})")
    }

    /// Fixed lengths are exact in binary, so that they end together, and on ticks and samples.
    fn wait(&mut self) -> String {
        let lengths = [
            "0.5",
            "0.3125",
            "(0.375 + 0.125 * n)",
            "uniform(0.2, 0.9)",
            "gamma(3, 0.2)",
            "(0.2 + exponential(m / 2))",
        ];
        format!("wait {}", self.base.pick(&lengths))
    }

    fn continuation(&mut self, kind: usize, size: &str, multiplies: bool) -> String {
        let (own, other) = (format!("E{kind}(n, m, p)"), self.instance(size));
        match self.base.random.u8(..if multiplies { 13 } else { 7 }) {
            0 => "0".to_owned(),
            1 => format!("{}.{other}", self.wait()),
            2 => format!("{other} {}", self.place()),
            3 => format!("{own}{}", self.heading()),
            4 => format!("(if uniform(0, 1) < 0.4 then {own} else {other})"),
            5 | 6 => other,
            7 => format!("(new c @ 3 touching 0.5).(E{kind}(n, m, c) | E{}(n, m, c))", self.base.kind()),
            8 | 9 => format!("({own} | {other} {}{})", self.place(), self.heading()),
            10 => format!("(min(poisson(1), 2) of {other})"),
            11 => format!("({own} | {other})"),
            _ => format!("(2 of E{kind}(n, m * uniform(0.4, 0.6), p){})", self.heading()),
        }
    }

    fn instance(&mut self, size: &str) -> String {
        let sensed = format!("0.2 + {}", self.factor());
        let size = self.base.pick(&[size, size, "lognormal(1, 0.3)", "0.1 + abs(normal(1, 0.3))", &sensed]);
        format!("E{}({}, {size}, p)", self.base.kind(), self.base.pick(&["n", "0", "min(n + 1, 2)"]))
    }

    fn place(&mut self) -> String {
        let compound = if self.base.wild { "in (world - low)" } else { "within 1" };
        self.base.pick(&["within 1.5", "in low", compound])
    }

    fn heading(&mut self) -> String {
        self.base.pick(&["", "", " along random", " along (1, 0, 1)"])
    }

    fn event(&mut self) -> String {
        let (watched, kind, area) = (self.base.kind(), self.base.kind(), self.area);
        let few = format!("when (count(E{watched}) < {})", 3 * area);
        let heavy = format!("when (sum(m for E{watched}) > {})", 5.13 * f64::from(area));
        let triggers =
            ["after 0.5", "every 0.25", "every 0.5 from 0 until 0.75", &few, &heavy, "when (time > 0.3)"];
        let trigger = self.base.pick(&triggers);
        let actions = [
            &format!("run {area} of E{kind}(1, uniform(0.5, 1.5), b)")[..],
            &format!("remove E{kind}"),
            "remove Pair where uniform(0, 2) < m",
            &format!("remove E{kind} where n > 0 then run {area} of E{watched}(0, 1, b)"),
            "set pace = 1.1 * pace",
            "set pace = 1 + time",
        ];
        format!("{trigger} {}", self.base.pick(&actions[..if self.base.wild { 6 } else { 4 }]))
    }
}
