//! A column of a table, as a function of one number.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};
use std::sync::{Mutex, PoisonError};

/// Copies are as cheap as those of any other function. So the points of each different curve are kept once, for as long
/// as the program runs.
#[derive(Clone, Copy, Debug)]
pub struct Curve(&'static Points);

#[derive(Debug)]
struct Points {
    /// In the order of their first numbers.
    points: Vec<[f64; 2]>,
    /// Whether it has values only at those.
    is_list: bool,
}

impl Curve {
    /// Straight between some points, and level beyond them. Points with one first number make a step, from the value of
    /// the earliest to that of the last. Points that run backwards throughout are read from their end.
    pub fn through(mut points: Vec<[f64; 2]>) -> Self {
        if points.is_sorted_by(|a, b| a[0] >= b[0])
            && points.first().map(|it| it[0]) > points.last().map(|it| it[0])
        {
            points.reverse();
        }
        points.sort_by(|a, b| (a[0] + 0.0).total_cmp(&(b[0] + 0.0)));
        Self::kept(Points { points, is_list: false })
    }

    /// These values at 0, 1, 2 and so on, and NaN everywhere else.
    pub fn list(values: impl Iterator<Item = f64>) -> Self {
        let points = (0..).zip(values).map(|(index, value)| [f64::from(index), value]).collect();
        Self::kept(Points { points, is_list: true })
    }

    fn kept(points: Points) -> Self {
        static KEPT: Mutex<BTreeMap<(bool, Vec<u64>), Curve>> = Mutex::new(BTreeMap::new());
        let key = (points.is_list, points.points.as_flattened().iter().map(|it| it.to_bits()).collect());
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        *kept.entry(key).or_insert_with(|| Self(Box::leak(Box::new(points))))
    }

    /// Its value at a number.
    pub fn at(self, x: f64) -> f64 {
        let Points { points, is_list } = self.0;
        if *is_list {
            return points.get(x as usize).filter(|point| point[0] == x).map_or(f64::NAN, |point| point[1]);
        }
        let (before, after) = points.split_at(points.partition_point(|point| point[0] <= x));
        match (before.last(), after.first()) {
            _ if x.is_nan() => f64::NAN,
            (Some([x0, y0]), Some([x1, y1])) => y0 + (y1 - y0) * ((x - x0) / (x1 - x0)),
            (before, after) => before.or(after).map_or(f64::NAN, |point| point[1]),
        }
    }

    /// The values at which it may turn between two numbers.
    pub(crate) fn corners(self, low: f64, high: f64) -> impl Iterator<Item = f64> {
        let points = &self.0.points[self.0.points.partition_point(|point| point[0] <= low)..];
        points.iter().take_while(move |point| point[0] <= high).map(|point| point[1])
    }
}

impl PartialEq for Curve {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Curve {}

impl Hash for Curve {
    fn hash<State: Hasher>(&self, state: &mut State) {
        self.0.points.len().hash(state);
    }
}
