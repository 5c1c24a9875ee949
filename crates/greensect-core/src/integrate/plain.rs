//! The loops over a polygon's vertices, one at a time: for short rings, and as the measure of the
//! vector kernels.

use super::segment::relative;
use super::sums::{Real, Sums};
use crate::geometry::{Bounds, Point};

fn points(xs: &[f64], ys: &[f64]) -> impl Iterator<Item = Point> {
    xs.iter().zip(ys).map(|(&x, &y)| Point::new(x, y))
}

fn edges(xs: &[f64], ys: &[f64]) -> impl Iterator<Item = (Point, Point)> {
    points(xs, ys).zip(points(xs, ys).skip(1))
}

/// The sum of the triangles that the edges make with `reference`.
pub(super) fn polygon<T: Real>(xs: &[f64], ys: &[f64], reference: Point) -> Sums<T> {
    let triangle = |(start, end): (Point, Point)| {
        let ([dx, dy], [x, y]) = (relative::<T>(end, start), relative::<T>(start, reference));
        let (x, y) = (x + dx * 0.5, y + dy * 0.5);
        let second = |middles: T, steps: T| middles * 12.0 + steps;
        let (xx, yy, xy) = (second(x * x, dx * dx), second(y * y, dy * dy), second(x * y, dx * dy));
        Sums { area: T::from(1.0), x, y, xx, yy, xy }.times(x * dy - y * dx)
    };
    divided(edges(xs, ys).map(triangle).sum())
}

/// Applies the constant factors of the triangle's integrals.
#[inline]
pub(super) fn divided<T: Real>(sums: Sums<T>) -> Sums<T> {
    let Sums { area, x, y, xx, yy, xy } = sums;
    Sums::from_array([area / 2.0, x / 3.0, y / 3.0, xx / 48.0, yy / 48.0, xy / 48.0])
}

pub(super) fn length(xs: &[f64], ys: &[f64]) -> f64 {
    edges(xs, ys).map(|(start, end)| start.distance(end)).sum()
}

pub(super) fn bounds(xs: &[f64], ys: &[f64], axis: Point) -> Bounds {
    points(xs, ys).fold(Bounds::EMPTY, |bounds, point| bounds.with(point.in_frame(axis)))
}
