//! Turns any bytes into a model that parses and is often well formed, so that random tests reach the checker.
//! The fuzz targets use this too.

use bioscape_lang::{Dialect, Source, Unread};

/// A capital letter in braces stands for one of its rule's forms. A rule's first form leads to an end.
type Grammar = &'static [(char, &'static [&'static str])];

#[rustfmt::skip]
const BIO: Grammar = &[
    ('M', &["param n = 2  param k = {K}\nchannel c @ {K} within 2  channel d @ 1\nspace s = {R}\n\
             set units um, h, pg  function f(n, x) = n / ({K} + x) + k\n\
             entity A(n, c) in s step {E} {G} = {B} + {B}\nentity B() {G} {O}\nprocess P(n) = {T}\nrun {T}\n{I}\n{I}"]),
    ('I', &["", "set tick 0.25", "set tick 0.5 set semantics race", "set sample {K}", "set periodic x 0..{K}",
            "after {K} run {T} in {R}", "after 0.5 remove A in {R}", "observe o = A(1) + B + !c in {R}",
            "set shapes drawn", "set columns observed", "set seed {K}", "set semantics sequential",
            "set tick 0.25 entity C(n, m) {L} {L} = {V} + {V} run C({D}, 1)", "every {K} from 0 run {T}",
            "set tick 0.5 entity C(n, m) {L} = {V} measure m = mean({S} for C where {S})",
            "when ({W} > 1) set k = {W}", "when ({W}) stop measure w = {W}", "function g(n) = {S} run P({D})",
            "use \"lib/a.bio\"", "extend A(n, c) {L} = {B}", "extend B() = {V}", "for (n) in \"t.csv\" run {T}",
            "observe G = A + B extend G() = {B} after 1 remove G where {D} < 1 then run {T}",
            "names N(m) in \"n.csv\" for j in N measure w = m(j) * {W}", "for j in 0..{K} for (i = \"m\") in \"t.csv\" after i run {T}",
            "set tick 0.5 field F in s spacing 3 flux {S} in {R} outlet in {R} every 1 set F = F * {K} extend B() = delay@1.(({D}) of F)",
            "set tick 0.5 bond J between A(i) and A(j, _) touching {K} stiffness {E} length j forms @ i * {W} breaks @ tension() * {S} measure j = mean(tension() * i for J where {S} in {R})",
            "set tick 0.5 flow U in s spacing 3 viscosity {K} stress ({K}, z(), 0) in {R} inflow {K} * time in {R} resistance {K} field G in s spacing 3 drift U extend A() drift U = when (shear(U) + pull(U, x) > velocity(U, z) + pressure(U))",
            "set tick 0.5 bond H between A and walls in {R} stiffness {K} forms @ {K} extend A() = when (attached() + clump() > bonds(H) + count(H))"]),
    ('L', &["", "change m @ {S}", "swim {S}", "spin {E}", "change n @ {E} colour \"teal\"", "diffusion {S} shape sphere(n)"]),
    ('V', &["wait 1", "wait ({D}).{V}", "when ({S}).C({D}, m)", "delay@({S}).{T}", "if {S} then {V}",
            "delay@1.(new c @ {D} touching {S}).{V}", "?c(n).(C({S}, n) in ({R}) along random)"]),
    ('S', &["time", "{E}", "{W}", "x()", "inside({R})", "elevation({R})", "near(A, {E})", "({S} * {S})", "f({S}, {S})", "m",
            "axis(z)", "near(A where n == {S}, 1)", "(if {S} then {S} else {S})"]),
    ('W', &["count(A)", "thickness(A in {R})", "time", "count(A where n > {E})", "sum({E} for A)", "max(z() + {W} for B)", "f({W}, k)",
            "quantile({E} for A where {E} in {R}, 0.5)", "curve({W}, \"t.csv\", \"n\", \"m\")"]),
    ('D', &["uniform(0, 1)", "{E}", "normal({E}, {K})", "poisson({D})", "f({D}, {D})", "binomial(3, {K})", "{W}"]),
    ('O', &["", "= {B}", "= (new c @ {E}).({B} + {B})", "= if {E} then {B} else 0"]),
    ('G', &["", "shape sphere(0.5)", "shape cube({E})", "shape capsule(0.5, {E}) turn {E}", "shape cuboid(1, 2, {E})"]),
    ('R', &["box(0..9, 0..9, 0..9)", "box(0..{K}, -inf..inf, 0..1)", "ball((1, 1, {K}), 6)", "{R} + {R}",
            "{R} - ball((0, 0, 0), {K})", "({R} & {R})", "cylinder((0, 0, 0), (0, {K}, 9), 4)",
            "{R} - heights(\"h.csv\", {K})", "mesh(\"m.obj\")", "mesh(\"m.obj\", {K})", "heights(\"h.csv\", 2, {K})",
            "heights({K} * sin(x() + y()), 0..9, 0..{K}, 3)", "({R}) offset (1, 0, {K})"]),
    ('B', &["delay@1", "delay@({E}).{T}", "!c({E}).{T}", "?c(n)*({E}).{T}", "?d(c).{T}", "!d(c).{T}", "if {E} then {B}"]),
    ('T', &["B()", "A({E}, c)", "({T} | {T})", "({B} + {B})", "{B}", "(new c @ {E}).{T}", "(3 of {T})", "(0)",
            "(if {E} then {T} else {T})", "({T}) away 1", "({T}) at ({E}, 1, 1)", "(if n > 0 then P(n - 1))",
            "((n) of {T})", "({T}) within 1 along (1, {E}, 0)", "(({D}) of {T})", "wait ({E}).{T}"]),
    ('E', &["1", "n", "k", "{K}", "{E} + {E}", "({E} * {E})", "{E} / 2", "min({E}, n)", "({E} < {E})", "sqrt({E})",
            "(not {E})", "{E}^2", "(c == c)", "abs({E} - {E})", "f({E}, {E})", "mod({E}, 3)", "(if {E} then {E} else {E})", "2 [{U}]"]),
    ('U', &["um", "1/min", "mm/m", "({U})/h", "mg*{U}", "µm²"]),
    ('K', &["1", "0.5", "2", "9", "4", "0.25", "1", "20", "3", "2", "0", "1e-300", "1e99", "inf"]),
];

#[rustfmt::skip]
const SPI: Grammar = &[
    ('M', &["directive sample 1.0 4\n{L}\nval n = 2 val k = 0.5 val t = \"a\"\nval s = {R}\n\
             new c@{F}, 2.0:chan(int) new d:chan(chan(int))\n\
             let A(n:int, c:chan(int)) @ s, {F}, sphere({F}) = do {B} or {B} with mov.A()\n\
             and B() = {T}\n{D}\n{D}\nrun {T}"]),
    ('L', &["", "directive plot A(); B() as \"b\"; !c", "directive plot A(2, c); ?d; ?d"]),
    ('R', &["cuboid(9.0, 9.0, k) @ <0.0, -1.0, k>", "sphere({F}) @ <0.0, 0.0, 0.0>"]),
    ('D', &["val n = 3", "val k = {F}", "val (n, k) = ({I}, {F})", "new c@{F}:chan(int)", "let B() = {B}", "run {T}",
            "let C(k:float) = {T}", "val e = c", "type u = chan(u)", "val inf = 1",
            "val p = B run p()", "let R(p:proc(int, chan(int))) = p({I}, c) run R(A)"]),
    ('B', &["delay@1.0", "@{F}; {T}", "!c({I}); {T}", "?c(n)*{F}; {T}", "?d(c); {T}", "!d(c); {T}", "?c(_)"]),
    ('T', &["()", "A({I}, c)", "({T} | {T})", "(do {B} or {B})", "({B})", "({D} run {T})", "({D} {D} run {T})",
            "(replicate {B})", "(if {C} then {T})", "(if {C} then {T} else {T})", "(2 of {T})", "(delay@k; B())",
            "(match {I} case 1 -> {T} case n -> {T})", "(A(1, c); {T})"]),
    ('C', &["true", "({I} < {I})", "({C} * {C})", "-{C}", "(t = \"b\")", "({F} <> k)", "('a' < 'b')"]),
    ('I', &["1", "n", "{I} + {I}", "({I} / 2)", "{I} * {I}", "(int_of_float ({F}))", "({I} - -1)"]),
    ('F', &["1.0", "k", "{F} + {F}", "({F} / {F})", "{F} * 2.5e-1", "(sqrt ({F}))", "(float_of_int ({I}))"]),
];

/// What the generated models name.
const FILES: [(&str, &str); 6] = [
    ("n.csv", "N,m (um)\nwild,2\nslow,3"),
    ("lib/a.bio", "use \"b.bio\" param k = 3 set tick 0.5 extend B() = wait k"),
    ("lib/b.bio", "set units µm, h entity D(m) change m @ n"),
    ("t.csv", "n,m\n1,2\n0,3"),
    ("h.csv", "0,1\n1,2"),
    ("m.obj", "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4"),
];

/// Rules within rules, beyond which only first forms are taken.
const DEPTH: u32 = 7;

pub fn model(bytes: &[u8], dialect: Dialect) -> Source {
    let mut text = String::new();
    expand("{M}", if dialect == Dialect::Bio { BIO } else { SPI }, &mut bytes.iter(), 0, &mut text);
    with_files(Source::new("generated", &text, dialect))
}

pub fn with_files(source: Source) -> Source {
    source.with_files(|path, _| {
        let (_, text) = FILES.iter().find(|(known, _)| *known == path).ok_or(Unread::Missing)?;
        Ok(text.as_bytes().into())
    })
}

fn expand(form: &str, grammar: Grammar, bytes: &mut std::slice::Iter<u8>, depth: u32, text: &mut String) {
    let mut pieces = form.split('{');
    text.extend(pieces.next());
    for piece in pieces {
        let (_, forms) = grammar.iter().find(|(rule, _)| piece.starts_with(*rule)).expect("no such rule");
        let choice = if depth < DEPTH { bytes.next().map_or(0, |&byte| usize::from(byte)) } else { 0 };
        expand(forms[choice % forms.len()], grammar, bytes, depth + 1, text);
        text.push_str(&piece["X}".len()..]);
    }
}
