//! The formulas and examples, by their source.

mod beam_exercises;
mod beams;
mod bend_tests;
mod jelitto;
mod lesson;
mod standard_shapes;
mod stresses;
mod theorems;
mod torsion;

use greensect_core::{Affine, Error, Section, shapes};

use crate::case::Case;

const STANDARD: &str = "standard closed form";
const EXAMPLE: &str = "worked example";

/// Widths and heights, of a size that makes every formula show its faults.
const SIZES: [(f64, f64); 3] = [(2.0, 3.0), (0.05, 0.0125), (350.0, 1200.0)];

pub(crate) fn all() -> Vec<Case> {
    let sources = [
        jelitto::cases,
        bend_tests::cases,
        standard_shapes::cases,
        theorems::cases,
        beam_exercises::cases,
        beams::cases,
        stresses::cases,
        torsion::cases,
        lesson::cases,
    ];
    sources.into_iter().flat_map(|cases| cases()).collect()
}

/// One of each curved shape, with closed forms of its area and both moments.
pub(crate) fn curved() -> Vec<Case> {
    use standard_shapes::{circle, ellipse, quarter_circle, segment, semicircle, tube};
    vec![
        circle(1.0),
        tube(1.0, 0.02),
        ellipse(3.0, 2.0),
        semicircle(1.0),
        jelitto::semi_ellipse(2.0, 0.5),
        quarter_circle(1.0),
        jelitto::sector(1.0, 120.0),
        segment(1.0, 120.0),
        jelitto::ridge(2.0, 0.5),
        beam_exercises::waist(4.0, 1.0, 0.25),
    ]
}

/// A rectangle with its lower left corner at (x, y).
fn block(x: f64, y: f64, b: f64, h: f64) -> Result<Section, Error> {
    shapes::rect(b, h)?.transformed(Affine::translate(x, y))
}
