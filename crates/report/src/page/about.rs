//! What a page says in words.

use bioscape_output::record::Units;

use crate::words::{self, escape};

/// The most characters that a page shows of a model and those that it uses.
const LONGEST_SOURCE: usize = 200_000;
const LONGEST_MESSAGE: usize = 1_000;
const MOST_WARNINGS: usize = 50;
const MOST_ROWS: usize = 500;

/// The facts of a run or a sweep. All of it is plain text.
#[derive(Clone, Debug, Default)]
pub struct About {
    /// The model's file name.
    pub title: String,
    /// The program's name and version.
    pub program: String,
    /// The model's text.
    pub source: String,
    /// The path and the text of each model that it uses.
    pub used: Vec<(String, String)>,
    /// The paths of the tables and surfaces that it reads.
    pub other_files: Vec<String>,
    /// How it ended.
    pub outcome: Outcome,
    /// The same in a sentence.
    pub ending: String,
    /// The settings in force, with the seed.
    pub settings: Vec<(String, String)>,
    /// The model's units, if it names them.
    pub units: Option<Units>,
    /// The parameters in force, but for those that are swept.
    pub parameters: Vec<(String, f64)>,
    /// The numbers of steps, reactions and so on.
    pub statistics: Vec<(String, u64)>,
    /// Warnings as a terminal shows them, without colour.
    pub warnings: Vec<String>,
}

/// How a run or a sweep ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    /// It reached its end.
    #[default]
    Finished,
    /// It met a limit, stalled or was interrupted.
    Stopped,
    /// The model was at fault.
    Failed,
    /// It is still going, or was killed. Its page loads itself again.
    Unfinished,
}

impl About {
    pub(super) fn header(&self) -> String {
        let outcome = match self.outcome {
            Outcome::Finished => "finished",
            Outcome::Stopped => "stopped",
            Outcome::Failed => "failed",
            Outcome::Unfinished => "unfinished",
        };
        let title = escape(&words::name(&self.title));
        let ending = escape(&words::shorten(&self.ending, LONGEST_MESSAGE));
        let warnings = match self.warnings.len() {
            0 => String::new(),
            1 => r#" <strong class="badge stopped">1 warning below</strong>"#.to_owned(),
            many => format!(
                r#" <strong class="badge stopped">{} warnings below</strong>"#,
                words::count(many as u64)
            ),
        };
        format!(
            r#"<header><h1>{title}</h1><p id="ending"><strong class="badge {outcome}">{outcome}</strong> {ending}{warnings}</p></header>"#
        )
    }

    pub(super) fn warnings(&self) -> String {
        if self.warnings.is_empty() {
            return String::new();
        }
        let block =
            |warning: &String| format!("<pre>{}</pre>", escape(&words::shorten(warning, LONGEST_MESSAGE)));
        let blocks: String = self.warnings.iter().take(MOST_WARNINGS).map(block).collect();
        let rest = rest(self.warnings.len(), MOST_WARNINGS);
        format!(r#"<section id="warnings" class="card"><h2>Warnings</h2>{blocks}{rest}</section>"#)
    }

    pub(super) fn details(&self) -> String {
        let settings = table("Settings", &self.settings, String::clone);
        let parameters = table("Parameters", &self.parameters, |&value| words::number(value));
        let statistics = table("Statistics", &self.statistics, |&value| words::count(value));
        let model = self.model();
        format!(
            r#"<div id="details"><section id="model" class="card">{model}</section><section id="facts" class="card">{settings}{parameters}{statistics}</section></div>"#
        )
    }

    fn model(&self) -> String {
        let mut room = LONGEST_SOURCE;
        let mut listing = |id: &str, text: &str| {
            let (shown, length) = (escape(&words::shorten(text, room)), text.chars().count());
            let cut = if length > room {
                note(&format!("Its first {} characters.", words::count(room as u64)))
            } else {
                String::new()
            };
            room = room.saturating_sub(length);
            // A browser drops the line break that follows `<pre>`, which would otherwise be the model's own.
            format!("{cut}<pre{id}>\n{shown}</pre>")
        };
        let mut html = format!("<h2>Model</h2>{}", listing(r#" id="source""#, &self.source));
        for (path, text) in &self.used {
            html += &format!("<h3>It uses {}</h3>{}", escape(path), listing("", text));
        }
        if !self.other_files.is_empty() {
            let paths = words::shorten(&self.other_files.join(", "), LONGEST_MESSAGE);
            html += &note(&format!("It also reads {paths}, which this page leaves out and run.json keeps."));
        }
        html
    }
}

fn note(sentence: &str) -> String {
    format!(r#"<p class="note">{}</p>"#, escape(sentence))
}

fn table<T>(heading: &str, rows: &[(String, T)], show: impl Fn(&T) -> String) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let cell = |text: &str| escape(&words::name(text));
    let row = |(name, value): &(String, T)| {
        format!("<tr><th>{}</th><td>{}</td></tr>", cell(name), cell(&show(value)))
    };
    let shown: String = rows.iter().take(MOST_ROWS).map(row).collect();
    format!("<h2>{heading}</h2><table>{shown}</table>{}", rest(rows.len(), MOST_ROWS))
}

fn rest(all: usize, shown: usize) -> String {
    match all.saturating_sub(shown) {
        0 => String::new(),
        more => note(&format!("And {} more.", words::count(more as u64))),
    }
}
