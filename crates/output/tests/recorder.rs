//! What a checkpoint relies on.

use bioscape_geometry::{Rotation, Shape, Vector};
use bioscape_output::playback::{Population, Recorder, Sighting};

struct Rods {
    count: u64,
    sample: u64,
}

impl Population for Rods {
    fn sightings(&self, mut keep: impl FnMut(u64, usize) -> bool) -> Vec<Sighting> {
        let rods = (0..self.count).map(|id| Sighting {
            id,
            entity: id as usize % 2,
            position: Vector::new((id % 100) as f64, (id / 100) as f64, self.sample as f64),
            orientation: Rotation::IDENTITY,
            shape: Some(Shape::Capsule { radius: 0.5, length: 1.0 + (id % 7) as f64 }),
            timed: id % 3 == 0,
            clump: id,
            founder: id / 4,
            values: [(id % 7) as f64].into_iter().collect(),
        });
        rods.filter(|rod| keep(rod.id, rod.entity)).collect()
    }
}

fn record(recorder: &mut Recorder, count: u64, samples: std::ops::RangeInclusive<u64>) {
    for sample in samples.clone() {
        recorder.record(sample, sample as f64, &Rods { count, sample });
    }
    recorder.close(*samples.end() as f64, &Rods { count, sample: *samples.end() });
}

fn store(recorder: &Recorder) -> Vec<u8> {
    postcard::to_allocvec(recorder).unwrap()
}

#[test]
fn a_resumed_recording_is_the_same_recording() {
    let mut whole = Recorder::new(2);
    record(&mut whole, 10, 0..=1001);
    for stop in [0, 255, 256, 257, 701, 1000] {
        let mut first = Recorder::new(2);
        record(&mut first, 10, 0..=stop);
        let mut resumed = postcard::from_bytes(&store(&first)).unwrap();
        record(&mut resumed, 10, stop + 1..=1001);
        assert_eq!(store(&resumed), store(&whole), "stopped at {stop}");
    }
}

#[test]
fn a_long_run_is_read_at_few_of_its_samples() {
    let (mut recorder, mut read) = (Recorder::new(2), 0);
    for sample in 0..1_000_000 {
        read += u64::from(recorder.wants(sample));
        recorder.record(sample, sample as f64, &Rods { count: 1, sample });
    }
    assert!((256..2000).contains(&read), "{read}");
}

#[test]
fn a_large_run_takes_bounded_room() {
    let mut recorder = Recorder::new(2);
    record(&mut recorder, 120_000, 0..=9);
    assert!((5_000_000..13_500_000).contains(&store(&recorder).len()));
}

#[test]
fn another_format_is_refused() {
    let mut bytes = store(&Recorder::new(2));
    assert_eq!(bytes[0], 3);
    bytes[0] = 4;
    assert!(postcard::from_bytes::<Recorder>(&bytes).is_err());
}

#[test]
fn a_damaged_recording_never_panics() {
    let mut recorder = Recorder::new(2);
    record(&mut recorder, 3, 0..=1);
    let bytes = store(&recorder);
    let mut accepted = 0;
    for place in 0..bytes.len() {
        for value in [0, 0x7f, 0xff] {
            let mut damaged = bytes.clone();
            damaged[place] = value;
            if let Ok(mut recorder) = postcard::from_bytes(&damaged) {
                record(&mut recorder, 3, 2..=4);
                accepted += 1;
            }
        }
    }
    assert!(accepted > 0, "no damaged recording was put to use");
}
