//! What the figures draw.

use bioscape_report::{Column, Counts, Figure, PlotError, PlotOptions, Setting, Sweep};

const BLUE: &str = "#0072b2";
/// The ends of a sweep's ramp: `hsl(225 55% 30%)` and `hsl(40 90% 50%)`.
const LOWEST: &str = "#223777";
const HIGHEST: &str = "#f2a60d";

fn counts(runs: u64, rows: &[(f64, f64, f64)]) -> Counts {
    let mut counts = Counts::new(["Bac", "<α & β>\u{1}"].map(Column::count), runs);
    for &(time, mean, deviation) in rows {
        counts.push(time, &[mean, 0.0], &[deviation]);
    }
    counts
}

fn only(column: &str) -> PlotOptions {
    PlotOptions { columns: vec![column.to_owned()], ..PlotOptions::default() }
}

/// The points of each element that starts so, as shares of the axes.
fn shapes(svg: &str, start: &str) -> Vec<Vec<[f64; 2]>> {
    let points = |line: &str| -> Vec<[f64; 2]> {
        let list = line.split_once("points=\"").unwrap().1.trim_end_matches("\"/>");
        let pairs = list.split(' ').map(|pair| pair.split_once(',').unwrap());
        pairs.map(|(x, y)| [x.parse().unwrap(), y.parse().unwrap()]).collect()
    };
    let axes = points(svg.lines().find(|line| line.starts_with("<polyline")).unwrap());
    let ([left, top], [right, bottom]) = (axes[0], axes[2]);
    let share = |[x, y]: [f64; 2]| {
        [(x - left) / (right - left), (bottom - y) / (bottom - top)]
            .map(|share| (share * 1000.0).round() / 1000.0)
    };
    let lines = svg.lines().filter(|line| line.starts_with(start));
    lines.map(|line| points(line).into_iter().map(share).collect()).collect()
}

fn blue_lines(svg: &str) -> Vec<Vec<[f64; 2]>> {
    shapes(svg, &format!(r#"<polyline fill="none" stroke="{BLUE}""#))
}

#[test]
fn a_curve_and_its_band_lie_where_the_numbers_say() {
    let counts = counts(32, &[(0.0, 10.0, 0.0), (1.0, 20.0, 30.0), (4.0, 80.0, 20.0)]);
    let svg = Figure::of_counts(&counts, &PlotOptions::default()).unwrap().svg();
    assert_eq!(blue_lines(&svg)[0], [[0.0, 0.1], [0.25, 0.2], [1.0, 0.8]]);
    assert_eq!(
        shapes(&svg, "<polygon"),
        [[[0.0, 0.1], [0.25, 0.5], [1.0, 1.0], [1.0, 0.6], [0.25, 0.0], [0.0, 0.1]]]
    );
    assert!(svg.contains(">Count (mean ± SD, n = 32)<") && svg.contains(">&lt;α &amp; β&gt;\u{fffd}<"));
}

/// The texts that read upwards, each with the place of its baseline.
fn turned(svg: &str) -> Vec<(f64, &str)> {
    let lines = svg.lines().filter(|line| line.contains("rotate"));
    lines
        .map(|line| {
            (line.split('"').nth(1).unwrap().parse().unwrap(), line.split(['<', '>']).nth(2).unwrap())
        })
        .collect()
}

#[test]
fn a_long_label_is_whole_on_several_lines_at_full_size() {
    for name in ["colony_forming_units_in_the_biofilm_after_the_second_dose", &"W".repeat(70)] {
        let mut counts = Counts::new([Column { is_measure: true, ..Column::count(name) }], 4);
        counts.push(0.0, &[1.0], &[0.0]);
        let options = PlotOptions { x_label: Some("Time (h)".to_owned()), ..only(name) };
        let figure = Figure::of_counts(&counts, &options).unwrap();
        let svg = figure.svg();
        let (places, lines): (Vec<_>, Vec<_>) = turned(&svg).into_iter().unzip();
        assert_eq!(lines.concat().replace(' ', ""), format!("{name}(mean±SD,n=4)"));
        assert!(places.len() > 1 && places.is_sorted_by(|one, next| next - one > 10.5));
        assert!(svg.contains(">Time (h)<") && svg.matches(r#"size="10.50""#).count() == lines.len() + 1);

        let (width, dots) = dots(&figure);
        let height = dots.len() / width;
        let is_at_edge = |index: usize| index % width < 20 || !(20..height - 20).contains(&(index / width));
        assert!(dots.iter().enumerate().all(|(index, dot)| !is_at_edge(index) || *dot == [255; 3]));
    }
}

#[test]
fn a_default_colour_is_none_that_the_model_took() {
    let strokes = |taken: &[u32]| -> Vec<u32> {
        let fixed = |&colour: &u32| Column {
            colour: colour.to_be_bytes()[1..].try_into().ok(),
            ..Column::count("A")
        };
        let columns: Vec<_> = taken.iter().map(fixed).chain(["B", "C"].map(Column::count)).collect();
        let mut counts = Counts::new(columns, 1);
        counts.push(0.0, &[], &[]);
        let svg = Figure::of_counts(&counts, &PlotOptions::default()).unwrap().svg();
        let keys = svg.lines().filter(|line| line.contains(r#"stroke-width="1.40""#));
        keys.map(|line| u32::from_str_radix(&line.split_once('#').unwrap().1[..6], 16).unwrap()).collect()
    };
    let [blue, amber, green, vermilion] = [0x0072b2, 0xe69f00, 0x009e73, 0xd55e00];
    let [pink, sky] = [0xcc79a7, 0x56b4e9];
    assert_eq!(strokes(&[amber, blue, vermilion])[3..], [sky, pink]);
    // CSS's orange is not the palette's amber, but looks like it.
    assert_eq!(strokes(&[0xffa500])[1..], [blue, green]);
    assert_eq!(strokes(&[0x000000])[1..], [amber, green]);
}

#[test]
fn a_sweep_draws_a_column_that_tells_its_settings_apart() {
    let drawn = |rows: [[f64; 3]; 2]| {
        let setting = |(dose, rows): (f64, [[f64; 3]; 2])| {
            let mut counts = Counts::new(["A", "B", "C"].map(Column::count), 1);
            counts.push(0.0, &rows[0], &[]);
            counts.push(1.0, &rows[1], &[]);
            Setting { values: vec![dose], counts, failed: 0 }
        };
        let settings = [(0.0, [[1.0; 3], [2.0; 3]]), (1.0, rows)].map(setting).into();
        let sweep = Sweep { parameters: vec!["dose".to_owned()], settings };
        turned(&Figure::of_sweep(&sweep, &PlotOptions::default()).unwrap().svg())[0].1.to_owned()
    };
    assert_eq!(drawn([[1.0, 5.0, 1.0], [2.0 + 1e-12, 2.0, 3.0]]), "C");
    assert_eq!(drawn([[1.0, 5.0, 1.0], [2.0; 3]]), "B");
    assert_eq!(drawn([[1.0; 3], [2.0; 3]]), "A");
}

#[test]
fn a_measure_is_drawn_when_it_is_named_and_may_be_negative() {
    let height = Column { colour: Some([0x00, 0x72, 0xb2]), is_measure: true, ..Column::count("height") };
    let mut counts = Counts::new([Column { colour: Some([255, 99, 71]), ..Column::count("Bac") }, height], 1);
    for (time, height) in [(0.0, -3.0), (1.0, 0.0), (2.0, f64::NAN), (4.0, 3.0)] {
        counts.push(time, &[100.0, height], &[]);
    }
    let all = Figure::of_counts(&counts, &PlotOptions::default()).unwrap().svg();
    assert!(all.contains("#ff6347") && !all.contains(">height<"));
    let svg = Figure::of_counts(&counts, &only("height")).unwrap().svg();
    assert_eq!(blue_lines(&svg)[..2], [[[0.0, 0.0], [0.25, 0.5]], [[1.0, 1.0], [1.0, 1.0]]]);
    assert!(svg.contains(">−3<") && !svg.contains("Count"));
}

#[test]
fn zero_is_a_gap_on_a_log_scale() {
    let counts = counts(1, &[(0.0, 1.0, 0.0), (1.0, 10.0, 0.0), (2.0, 0.0, 0.0), (4.0, 100.0, 0.0)]);
    let svg = Figure::of_counts(&counts, &PlotOptions { log: true, ..only("Bac") }).unwrap().svg();
    assert_eq!(blue_lines(&svg)[..2], [[[0.0, 0.0], [0.25, 0.5]], [[1.0, 1.0], [1.0, 1.0]]]);
    assert!(!svg.contains("<polygon") && !svg.contains('α'));
}

#[test]
fn a_sweep_has_a_curve_for_each_setting_that_ran() {
    let setting = |dose, rows| Setting { values: vec![dose], counts: counts(3, rows), failed: 0 };
    let settings = vec![setting(0.5, &[(0.0, 5.0, 0.0), (1.0, 10.0, 0.0)]), setting(7.0, &[])];
    let sweep = Sweep { parameters: vec!["dose".to_owned()], settings };
    let svg = Figure::of_sweep(&sweep, &PlotOptions::default()).unwrap().svg();
    assert_eq!(
        shapes(&svg, &format!(r#"<polyline fill="none" stroke="{LOWEST}""#))[0],
        [[0.0, 0.5], [1.0, 1.0]]
    );
    assert!(svg.contains(">dose = 0.5<") && !svg.contains("dose = 7") && svg.contains(">Bac (mean"));
}

#[test]
fn a_sweep_is_coloured_by_one_parameter_and_dashed_by_the_others() {
    let counts = counts(1, &[(0.0, 5.0, 0.0), (1.0, 10.0, 0.0)]);
    let values = [[1.0, 9.0, 0.1], [1.0, 9.0, 0.2], [1.0, 3.0, 0.1], [1.0, 3.0, 0.2]];
    let settings = values.map(|values| Setting { values: values.into(), counts: counts.clone(), failed: 0 });
    let sweep =
        Sweep { parameters: ["fixed", "dose", "growth"].map(String::from).into(), settings: settings.into() };
    let svg = Figure::of_sweep(&sweep, &PlotOptions::default()).unwrap().svg();
    let curves = svg.lines().filter(|line| line.contains(LOWEST) || line.contains(HIGHEST));
    let pens: Vec<_> = curves.map(|line| (line.contains(HIGHEST), line.contains("dasharray"))).collect();
    // The legend repeats them.
    assert_eq!(pens, [(true, false), (true, true), (false, false), (false, true)].repeat(2));
}

#[test]
fn what_cannot_be_plotted_is_an_error() {
    assert_eq!(Figure::of_counts(&counts(1, &[]), &only("Bac")).unwrap_err(), PlotError::NoSamples);
    let error = Figure::of_counts(&counts(1, &[(0.0, 1.0, 0.0)]), &only("Drug")).unwrap_err();
    assert!(error.to_string().starts_with("there is no column `Drug`; the columns are Bac, "));
}

#[test]
fn extreme_numbers_give_finite_figures() {
    for (time, value) in
        [(0.0, 0.0), (1e-300, 1e-300), (1e300, 1e300), (f64::MAX, f64::MAX), (1.0, -1.0), (1.0, f64::MIN)]
    {
        for log in [false, true] {
            let counts = counts(2, &[(0.0, 1.0, 0.0), (time, value, value)]);
            let svg =
                Figure::of_counts(&counts, &PlotOptions { log, ..PlotOptions::default() }).unwrap().svg();
            assert!(
                !svg.contains("NaN") && !svg.contains("inf") && svg.len() < 20_000,
                "{time} {value} {log}"
            );
        }
    }
}

#[test]
fn a_png_has_its_curve_its_text_and_its_resolution() {
    let figure = Figure::of_counts(&counts(1, &[(0.0, 1.0, 0.0), (1.0, 9.0, 0.0)]), &only("Bac")).unwrap();
    let (width, dots) = dots(&figure);
    assert!(dots.iter().filter(|dot| **dot == [0x00, 0x72, 0xb2]).count() > 5000);
    // Only the axis's label lies this far left.
    assert!(dots.iter().enumerate().filter(|(index, dot)| index % width < 90 && dot[0] < 100).count() > 500);
}

/// The width of its PNG, which has 300 dots an inch, and the dots.
fn dots(figure: &Figure) -> (usize, Vec<[u8; 3]>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(figure.png())).read_info().unwrap();
    assert_eq!(reader.info().pixel_dims.unwrap().xppu, 11_811);
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut bytes).unwrap().width as usize;
    (width, bytes.as_chunks().0.to_vec())
}
