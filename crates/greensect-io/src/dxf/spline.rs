//! Splines as Bézier curves and arcs.

use greensect_core::sketch::{arc_to, smooth_to};
use greensect_core::{Point, Ring};

use super::pairs::Group;
use crate::error::Parsed;

const HIGHEST_DEGREE: i64 = 25;
/// How far cubics may stray from a curve that they cannot equal, as a share of its span's size.
const STRAYING: f64 = 1e-10;

pub(super) struct Spline<'a> {
    pub group: Group<'a>,
    pub degree: i64,
    pub weights: Vec<f64>,
    pub is_closed: bool,
}

/// A control point and its weight.
type Control = (Point, f64);

/// The control a share `t` of the way from `a` to `b`, in homogeneous coordinates.
fn between(a: Control, b: Control, t: f64) -> Control {
    let weight = if a.1 == b.1 { a.1 } else { (1.0 - t) * a.1 + t * b.1 };
    if t == 1.0 { b } else { (a.0 + (b.0 - a.0) * (t * b.1 / weight), weight) }
}

impl Spline<'_> {
    pub(super) fn stroke(mut self) -> Parsed<Option<Ring>> {
        let (points, knots) = (self.group.points(10)?, self.group.numbers(40)?);
        if points.is_empty() {
            return self.through_fit_points();
        }
        if self.weights.is_empty() {
            self.weights = vec![1.0; points.len()];
        }
        let degree = self.degree.clamp(1, HIGHEST_DEGREE) as usize;
        let faults = [
            (degree as i64 != self.degree, "a degree that is not from 1 to 25"),
            (
                points.len() <= degree || knots.len() != points.len() + degree + 1,
                "counts of knots and control points that do not suit its degree",
            ),
            (!knots.is_sorted(), "knots that do not rise"),
            (
                self.weights.len() != points.len() || self.weights.iter().any(|&it| it <= 0.0),
                "weights that are missing or not positive",
            ),
        ];
        if let Some((_, fault)) = faults.iter().find(|it| it.0) {
            return Err(self.group.0[0].error(format!("a spline has {fault}")));
        }
        let controls: Vec<_> = points.into_iter().zip(self.weights).collect();
        let (mut stroke, mut pen) = (None, Point::ORIGIN);
        for span in (degree..controls.len()).filter(|&it| knots[it] < knots[it + 1]) {
            let bezier =
                bezier(&controls[span - degree..=span], &knots[span + 1 - degree..=span + degree]);
            let size = bezier.iter().map(|it| (it.0 - bezier[0].0).length()).fold(0.0, f64::max);
            let stroke = stroke.get_or_insert_with(|| Ring::start(bezier[0].0));
            if (bezier[0].0 - pen).length() > 1e-9 * (size + pen.length()) {
                stroke.line_to(bezier[0].0);
            }
            draw(stroke, &bezier, size);
            pen = bezier[degree].0;
        }
        Ok(stroke)
    }

    /// The cubic spline whose parameter is the length along the chords.
    fn through_fit_points(self) -> Parsed<Option<Ring>> {
        const SWEEPS: usize = 60;
        let mut points = self.group.points(11)?;
        points.extend(points.first().copied().filter(|_| self.is_closed));
        points.dedup();
        let chords: Vec<_> = points.windows(2).map(|it| it[1] - it[0]).collect();
        let Some(last) = chords.len().checked_sub(1) else { return Ok(None) };
        let given = [12, 13].map(|code| {
            self.group.point(code).ok().filter(|it| it.length() > 0.0).map(|it| it / it.length())
        });
        let direction = |index: usize| chords[index] / chords[index].length();
        // The equations of an even curvature are so dominant on their diagonal that sweeps solve them.
        let mut tangents = vec![Point::ORIGIN; points.len()];
        for index in (0..SWEEPS).flat_map(|_| 0..points.len()) {
            let pull = |chord: usize, neighbour: usize| {
                (direction(chord) * 3.0 - tangents[neighbour]) / 2.0
            };
            tangents[index] = match index {
                0 if !self.is_closed => given[0].unwrap_or(pull(0, 1)),
                _ if !self.is_closed && index > last => given[1].unwrap_or(pull(last, last)),
                _ => {
                    let (before, after) = ((index + last) % chords.len(), index % chords.len());
                    let (a, b) = (chords[before].length(), chords[after].length());
                    (pull(before, before) * b + pull(after, after + 1) * a) / (a + b)
                }
            };
        }
        let mut stroke = Ring::start(points[0]);
        for (index, chord) in chords.iter().enumerate() {
            let third = chord.length() / 3.0;
            stroke.cubic_to(
                points[index] + tangents[index] * third,
                points[index + 1] - tangents[index + 1] * third,
                points[index + 1],
            );
        }
        Ok(Some(stroke))
    }
}

/// The Bézier controls of the span between the middle two of `knots`: the spline's blossom at its ends.
fn bezier(controls: &[Control], knots: &[f64]) -> Vec<Control> {
    let degree = controls.len() - 1;
    let blossom = |at_end: usize| {
        let mut row = controls.to_vec();
        for level in 0..degree {
            let at = knots[degree - usize::from(level >= at_end)];
            for i in 0..degree - level {
                let (from, to) = (knots[level + i], knots[degree + i]);
                row[i] = between(row[i], row[i + 1], (at - from) / (to - from));
            }
        }
        row[0]
    };
    (0..=degree).map(blossom).collect()
}

fn draw(stroke: &mut Ring, bezier: &[Control], size: f64) {
    let is_polynomial = bezier.iter().all(|it| (it.1 / bezier[0].1 - 1.0).abs() < 1e-14);
    match *bezier {
        [_, end] => _ = stroke.line_to(end.0),
        [_, control, end] if is_polynomial => _ = stroke.quadratic_to(control.0, end.0),
        [_, first, second, end] if is_polynomial => _ = stroke.cubic_to(first.0, second.0, end.0),
        // A rational quadratic whose middle weight is the lighter one is an arc of an ellipse.
        [(start, a), (apex, b), (end, c)] if b * b < (1.0 - 1e-6) * a * c => {
            let cos = b / (a * c).sqrt();
            let sin = (1.0 - cos * cos).sqrt();
            arc_to(
                stroke,
                (end - start) / (2.0 * sin),
                (apex - (start + end) / 2.0) * (cos / (sin * sin)),
                sin.atan2(cos),
                end,
            );
        }
        _ => {
            let point = |t: f64| {
                let mut row = bezier.to_vec();
                for count in (1..row.len()).rev() {
                    (0..count).for_each(|i| row[i] = between(row[i], row[i + 1], t));
                }
                row[0].0
            };
            smooth_to(stroke, &point, STRAYING * size + 64.0 * f64::EPSILON * bezier[0].0.length());
        }
    }
}
