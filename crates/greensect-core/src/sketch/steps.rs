//! A section taken apart again.

use std::f64::consts::FRAC_PI_2;

use crate::geometry::{Curve, Edge};
use crate::tolerance::LARGEST_COORDINATE;
use crate::{Error, Outline, Point, Ring, Section};

/// One edge of a boundary, with the material on its left.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Step {
    pub start: Point,
    pub end: Point,
    pub bend: Bend,
}

/// How an edge gets from its start to its end.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Bend {
    Straight,
    /// `sweep` is in radians, counter-clockwise.
    Circular {
        radius: f64,
        sweep: f64,
        middle: Point,
    },
    /// `centre` + `major`·cos t + `ratio`·(`major` turned left)·sin t, from t = `from` over `sweep`.
    Elliptical {
        centre: Point,
        major: Point,
        ratio: f64,
        from: f64,
        sweep: f64,
    },
    /// The two control points.
    Cubic([Point; 2]),
}

/// Each region as its shell and then its holes. No arc sweeps more than `widest` radians.
pub fn regions(section: &Section, widest: f64) -> Vec<Vec<Vec<Step>>> {
    let steps = |ring| steps(ring, section.frame.origin, widest);
    section
        .rings
        .chunk_by(|_, next| next.is_hole)
        .map(|region| region.iter().map(steps).collect())
        .collect()
}

/// The rings of an outline as they were drawn, in arcs of at most a quarter turn.
pub fn strokes(outline: &Outline) -> Vec<Vec<Step>> {
    drawable(&outline.rings)
}

/// Those rings that are finite.
pub(super) fn drawable<'a>(rings: impl IntoIterator<Item = &'a Ring>) -> Vec<Vec<Step>> {
    let all = rings.into_iter().map(|ring| steps(ring, Point::ORIGIN, FRAC_PI_2));
    all.filter(|steps| {
        !steps.is_empty()
            && steps.iter().flat_map(Step::hull).all(|it| it.length() < LARGEST_COORDINATE)
    })
    .collect()
}

impl Step {
    /// Points that about enclose it.
    pub fn hull(&self) -> [Point; 4] {
        let [a, b] = match self.bend {
            Bend::Straight => [self.start; 2],
            Bend::Circular { middle, .. } => [middle; 2],
            Bend::Elliptical { centre, major, ratio, from, sweep } => [1.0, 2.0]
                .map(|it| from + sweep * it / 3.0)
                .map(|it| centre + major * it.cos() + major.left() * ratio * it.sin()),
            Bend::Cubic(controls) => controls,
        };
        [self.start, a, b, self.end]
    }
}

fn steps(ring: &Ring, origin: Point, widest: f64) -> Vec<Step> {
    let parts = |edge: Edge| {
        let sweep = if let Some(Curve::Arc(arc)) = edge.curve { 2.0 * arc.half_angle } else { 0.0 };
        let (count, is_circular) =
            ((sweep / widest - 1e-9).ceil().max(1.0), edge.curve.as_ref().is_some_and(is_circular));
        (0..count as u32).map(f64::from).map(move |part| {
            step(&edge.part(part / count, (part + 1.0) / count), is_circular, origin)
        })
    };
    ring.edges().flat_map(parts).collect()
}

fn is_circular(curve: &Curve) -> bool {
    matches!(curve, Curve::Arc(arc) if arc.circular_length().is_some())
}

/// `is_circular` is that of the whole edge, which the rounding of a part must not change.
fn step(edge: &Edge, is_circular: bool, origin: Point) -> Step {
    let bend = match edge.curve {
        None => Bend::Straight,
        Some(Curve::Cubic(_)) => Bend::Cubic(edge.controls().map(|it| origin + it)),
        Some(Curve::Arc(arc)) => {
            let (outward, along) = (arc.outward, arc.along);
            // Exact for a half turn, and without cancellation for a flat arc.
            let rise = if arc.half_angle == FRAC_PI_2 {
                1.0
            } else {
                2.0 * (arc.half_angle / 2.0).sin().powi(2)
            };
            let (sense, middle) = (
                outward.cross(along).signum(),
                origin + edge.start + (edge.chord() / 2.0 + outward * rise),
            );
            let sweep = 2.0 * arc.half_angle * sense;
            if is_circular {
                Bend::Circular { radius: along.length(), sweep, middle }
            } else {
                let to_major =
                    (2.0 * outward.dot(along)).atan2(outward.dot(outward) - along.dot(along)) / 2.0;
                let major = outward * to_major.cos() + along * to_major.sin();
                let ratio = (outward.cross(along).abs() / major.dot(major)).min(1.0);
                let from = -(arc.half_angle + to_major) * sense;
                Bend::Elliptical { centre: middle - outward, major, ratio, from, sweep }
            }
        }
    };
    Step { start: origin + edge.start, end: origin + edge.end, bend }
}

/// Each region as a section of its own, from left to right, and from the bottom where they tie.
///
/// # Errors
///
/// If one is below the limit of size.
pub fn pieces(section: &Section) -> Result<Vec<Section>, Error> {
    let seams: Vec<_> = section.seams().collect();
    let piece =
        |rings: &[Ring]| Ok(Section::within(rings.to_vec(), &section.frame)?.with_seams(&seams));
    let mut pieces = section
        .rings
        .chunk_by(|_, next| next.is_hole)
        .map(piece)
        .collect::<Result<Vec<_>, Error>>()?;
    let corner = |it: &Section| (it.frame.bounds.x.min, it.frame.bounds.y.min);
    pieces.sort_by(|a, b| corner(a).partial_cmp(&corner(b)).unwrap_or(std::cmp::Ordering::Equal));
    Ok(pieces)
}

/// The section with chords for all curves but circular arcs, or `None` if it has no others.
///
/// # Errors
///
/// As [`Section::tessellated`].
pub fn without_free_curves(section: &Section, tolerance: f64) -> Result<Option<Section>, Error> {
    let is_free = |curve: &Curve| !is_circular(curve);
    let has_any = section.rings.iter().flat_map(|ring| &ring.curves).any(|it| is_free(&it.1));
    has_any.then(|| section.flattened(tolerance, is_free)).transpose()
}
