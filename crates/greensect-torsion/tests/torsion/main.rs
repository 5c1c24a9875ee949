//! The solver against closed forms, and against itself where an answer must not change.
#![allow(clippy::unwrap_used)]

mod awkward;
mod bounds;
mod notches;
mod stresses;

use greensect_core::{Affine, Composite, Section, shapes};
use greensect_torsion::{Torsion, TorsionOptions};

fn shape(expression: &str) -> Section {
    shapes::parse(expression, Default::default()).unwrap()
}

fn moved(section: Section, x: f64, y: f64) -> Section {
    section.transformed(Affine::translate(x, y)).unwrap()
}

fn options(tolerance: f64, poisson: f64) -> TorsionOptions {
    let mut options = TorsionOptions::default();
    (options.tolerance, options.poisson) = (Some(tolerance), Some(poisson));
    options
}

#[track_caller]
fn solve(section: impl Into<Composite>, tolerance: f64) -> Torsion {
    let found = Torsion::of(&section.into(), &options(tolerance, 0.0)).unwrap();
    assert!(found.j_error <= tolerance, "{found:?}");
    found
}

#[track_caller]
fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got / expected - 1.0).abs() <= tolerance, "{got} is not {expected} to {tolerance:e}");
}

/// Saint-Venant's series, with `b` the longer side.
fn j_of_rectangle(b: f64, h: f64) -> f64 {
    use std::f64::consts::PI;
    let odd = (0..5000).rev().map(|it| f64::from(2 * it + 1));
    let sum: f64 = odd.map(|n| (n * PI * b / (2.0 * h)).tanh() / n.powi(5)).sum();
    b * h.powi(3) / 3.0 * (1.0 - 192.0 * h / (PI.powi(5) * b) * sum)
}
