//! What the pages hold. `web/test` opens them in a browser.

use bioscape_report::{About, Column, Counts, Setting, Sweep, run_report, sweep_report};
use serde_json::{Value, json};

const MARKUP: &str = "</script><!--<script>alert(1)</pre></title>&amp;";

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once(r#"<script id="data" type="application/json">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn names(count: usize) -> Vec<Column> {
    (0..count).map(|index| Column::count(format!("Kind{index}"))).collect()
}

/// Numbers with as many digits as any that a run gives.
fn noisy(columns: usize, samples: u64) -> Counts {
    let mut counts = Counts::new(names(columns), 8);
    let values: Vec<_> = (1..=columns).map(|column| 1e9 + column as f64 / 7.0).collect();
    for sample in 0..samples {
        counts.push(sample as f64 / 7.0, &values, &values);
    }
    counts
}

#[test]
fn counts_are_exact_and_means_keep_six_digits() {
    let mut counts = Counts::new(names(2), 4);
    counts.push(0.0, &[123_456_789_012.0, 1.0 / 3.0], &[0.0, 0.5]);
    counts.push(3.0 * 0.1, &[f64::NAN, 2.0], &[f64::NAN, 1.0]);
    let counts = &data(&run_report(&About::default(), &counts, None))["counts"];
    assert_eq!(counts["times"], json!([0.0, 0.3]));
    assert_eq!(counts["series"][0]["mean"], json!([123_456_789_012_u64, null]));
    assert_eq!(counts["series"][1], json!({"mean": [0.333333, 2], "deviation": [0.5, 1]}));
    assert_eq!(counts["notes"], json!([]));
}

#[test]
fn words_from_a_model_stay_text() {
    let text = || MARKUP.to_owned();
    let about = About {
        title: text(),
        program: text(),
        source: text(),
        used: vec![(text(), text())],
        other_files: vec![text()],
        ending: text(),
        settings: vec![(text(), text())],
        parameters: vec![(text(), 1.0)],
        statistics: vec![(text(), 1)],
        warnings: vec![text()],
        ..About::default()
    };
    let counts = Counts::new([Column::count(MARKUP)], 1);
    let settings = vec![Setting { values: vec![1.0], counts: counts.clone(), failed: 0 }];
    let run = run_report(&about, &counts, None);
    let sweep = sweep_report(&about, &Sweep { parameters: vec![text()], settings });
    for page in [&run, &sweep] {
        assert_eq!(
            ["<script", "</script", "<!--", "</title"].map(|tag| page.matches(tag).count()),
            [2, 2, 0, 1]
        );
        assert_eq!(page.matches("&lt;/pre&gt;&lt;/title&gt;&amp;amp;").count(), 13);
    }
    assert_eq!(data(&run)["counts"]["columns"][0]["name"], MARKUP);
    assert_eq!(data(&sweep)["parameters"][0], MARKUP);
}

#[test]
fn a_long_or_wide_run_leaves_room_for_playback_and_says_what_is_left_out() {
    for (columns, samples, note) in [
        (100, 150_000, "One in 128 of 150,000 samples is drawn; the band spans those between."),
        (5000, 20, "This page holds the first 1,000 of 5,000 columns."),
    ] {
        let page = run_report(&About::default(), &noisy(columns, samples), None);
        assert!(page.len() < 6_500_000, "{}", page.len());
        assert_eq!(data(&page)["counts"]["notes"], json!([note]));
    }
}

#[test]
fn a_large_sweep_stays_small_and_keeps_its_last_samples() {
    let counts = noisy(8, 100);
    let setting = |index| Setting { values: vec![f64::from(index)], counts: counts.clone(), failed: 0 };
    let sweep = Sweep { parameters: vec!["dose".to_owned()], settings: (0..2000).map(setting).collect() };
    let page = sweep_report(&About::default(), &sweep);
    assert!(page.len() < 20_000_000, "{}", page.len());
    let data = data(&page);
    assert_eq!(data["notes"], json!(["One sample in 3 is drawn, and the last."]));
    assert_eq!(data["settings"][1999]["times"].as_array().unwrap().last().unwrap(), 14.1428571429);
}
