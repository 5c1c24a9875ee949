//! The convex hull, and the directions in which it is narrowest and widest.

use crate::geometry::{Curve, Edge};
use crate::{Point, Ring};
use std::f64::consts::TAU;

/// A curve stands in the hull with a point for each such turn, before the result is refined on it.
pub(crate) const SAMPLED_ANGLE: f64 = TAU / 1024.0;

pub(crate) fn longer(a: Point, b: Point) -> Point {
    if b.length() > a.length() { b } else { a }
}

/// Counter-clockwise, by Andrew's monotone chain.
pub(crate) fn hull(shells: &[&Ring]) -> Vec<Point> {
    let samples = |edge: Edge| {
        let count = match edge.curve {
            None => 1.0,
            Some(Curve::Arc(arc)) => (2.0 * arc.half_angle / SAMPLED_ANGLE).ceil().max(2.0),
            Some(Curve::Cubic(_)) => ((edge.tangent(0.0).distance(edge.tangent(0.5))
                + edge.tangent(0.5).distance(edge.tangent(1.0)))
                / SAMPLED_ANGLE)
                .ceil()
                .max(4.0),
        };
        (0..count as u32).map(move |step| edge.point(f64::from(step) / count))
    };
    let mut points: Vec<_> = shells.iter().flat_map(|it| it.edges()).flat_map(samples).collect();
    points.sort_unstable_by(|a, b| (a.x + 0.0).total_cmp(&(b.x + 0.0)).then(a.y.total_cmp(&b.y)));
    let chain = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain = Vec::<Point>::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if (b - a).cross(point - b) <= 0.0) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    };
    [chain(&mut points.iter()), chain(&mut points.iter().rev())].concat()
}

/// The directions in which a convex polygon is narrowest and widest.
pub(crate) fn callipers(hull: &[Point]) -> [Point; 2] {
    let at = |index: usize| hull[index % hull.len()];
    let (mut narrowest, mut widest, mut opposite) = ((f64::INFINITY, Point::X), Point::ORIGIN, 0);
    for index in 0..hull.len() {
        let normal = (at(index + 1) - at(index)).unit().left();
        let height = |other| (at(other) - at(index)).dot(normal);
        opposite = opposite.max(index + 1);
        // An edge nearly in line with this one must not stop the search by its rounding.
        let is_passed = |step: Point| {
            step.dot(normal) > 0.0
                || step.cross(normal) > 0.0 && step.dot(normal) > -1e-6 * step.length()
        };
        while opposite < index + hull.len() && is_passed(at(opposite + 1) - at(opposite)) {
            opposite += 1;
        }
        narrowest =
            if height(opposite) < narrowest.0 { (height(opposite), normal) } else { narrowest };
        widest = [(0, 0), (0, 1), (1, 0), (1, 1)]
            .map(|(a, b)| at(opposite + a) - at(index + b))
            .into_iter()
            .fold(widest, longer);
    }
    [narrowest.1, widest]
}
