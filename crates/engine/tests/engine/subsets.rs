//! Groups, `where`, and the senses that go with them.

use crate::support::{TICKED, assert_close, both_methods, compile, course, finished_with, options};

const ROW: &str = "entity A(s, m)  entity B(m, other, s)  observe Both = A + B
    for k in 0..99 run (A(mod(k, 3), k) at (k, 0, 0) | B(k, 0, mod(k, 2)) at (k, 1, 0))  set tick 1  set until 1  set sample 1";

#[test]
fn near_counts_what_a_plain_loop_does() {
    let text = format!(
        "{ROW}  function kin(k, least) = near(Both where s == k and m >= least, 2.5)
        measure kin = sum(kin(s, m) * m for Both)
        measure crowded = sum(near(Both where near(A, 1) > 1 and m > mean(m for B), 1) for B)"
    );
    let all: Vec<_> = (0..100).flat_map(|k| [(k, 0, k % 3), (k, 1, k % 2)]).collect();
    let near = |own: &(i32, i32, i32), radius: f64| {
        let is_near =
            |other: &&(i32, i32, i32)| f64::from(other.0 - own.0).hypot((other.1 - own.1).into()) <= radius;
        all.iter().filter(is_near).filter(|&other| other != own).copied().collect::<Vec<_>>()
    };
    let kin = all
        .iter()
        .map(|own| own.0 * near(own, 2.5).iter().filter(|it| it.2 == own.2 && it.0 >= own.0).count() as i32);
    let is_crowded =
        |own: &&(i32, i32, i32)| near(own, 1.0).iter().filter(|it| it.1 == 0).count() > 1 && own.0 > 49;
    let crowded =
        all.iter().filter(|own| own.1 == 1).map(|own| near(own, 1.0).iter().filter(is_crowded).count());
    let exact = [kin.sum::<i32>().into(), crowded.sum::<usize>() as f64];
    assert!(exact[1] > 0.0);
    for tuning in both_methods() {
        assert_eq!(finished_with(&compile(&text), options(0), tuning).measures(), exact);
    }
}

#[test]
fn a_change_may_count_its_own_kind() {
    for mode in TICKED {
        let text = format!(
            "function kin(k) = near(C where s == k, 2)  entity C(s, n) change n @ kin(s)
            for k in 0..8 run C(mod(k, 2), 0) at (k, 0, 0)  measure n = sum(n for C)  set until 1  {mode}"
        );
        assert_close(course(&text).pop().unwrap()[0], 14.0, 1e-9, mode);
    }
}

#[test]
fn quantiles_interpolate_and_a_branch_not_taken_does_no_harm() {
    let text = format!(
        "{ROW}  measure middle = median(m for A)  measure high = quantile(m for Both where s == 1, 0.9)
        measure roots = sum(if m >= 96 then sqrt(m - 96) ^ 2 else 0 for Both)"
    );
    let found = course(&text).remove(0);
    for (found, exact) in found.into_iter().zip([49.5, 88.8, 12.0]) {
        assert_close(found, exact, 1e-9, "a statistic");
    }
}

#[test]
fn films_and_voxels_see_only_the_members() {
    let text =
        "space s = box(0..4, 0..4, 0..2)  entity A(k) in s shape cube(1)  entity B() in s shape cube(1)
        run (A(0) at (1, 1, 1) | A(1) at (3, 3, 1) | B() at (3, 1, 1))
        field F in s spacing 2 change @ occupied(A where k == 1)  field G in s spacing 2 change @ occupied()
        measure volume = biovolume(A where k == 1)  set tick 1  set until 1";
    for (found, exact) in course(text).pop().unwrap().into_iter().zip([1.0 / 32.0, 3.0 / 32.0, 1.0 / 16.0]) {
        assert_close(found, exact, 1e-6, "a share");
    }
}

#[test]
fn an_entity_senses_its_axis_whatever_its_shape() {
    for shape in ["", "shape sphere(0.5)", "shape capsule(0.5, 2)"] {
        let text = format!(
            "entity R(up) {shape} change up @ axis(z)  run R(0) at (0, 0, 0) along (3, 0, 4)
            measure up = sum(up for R)  measure ahead = sum(axis(x) for R)  set tick 1  set until 1"
        );
        let found = course(&text).pop().unwrap();
        assert_close(found[0], 0.8, 1e-6, shape);
        assert_close(found[1], 0.6, 1e-6, shape);
    }
}
