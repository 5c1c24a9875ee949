//! Proves in one pass that a star-shaped polygon is sound, also with a star-shaped bore.

use fearless_simd::{Level, dispatch};

use crate::geometry::{Bounds, Point, Ring};

/// Whether the rings go once around the centre of their `bounds`, with over `clearance` between
/// any two edges that are no neighbours.
pub(super) fn proves(rings: &[Ring], bounds: Bounds, clearance: f64) -> bool {
    let (centre, margin) = (bounds.centre(), clearance * bounds.size());
    // The compiler turns the loops into the widest vectors, since none has an early exit.
    dispatch!(Level::new(), _simd => match rings {
        [shell] => goes_around(shell, centre, 1.0, margin),
        [shell, bore] if bore.is_hole => {
            has_an_ellipse_between(shell, bore, bounds, clearance)
                && goes_around(shell, centre, 1.0, margin)
                && goes_around(bore, centre, -1.0, margin)
        }
        _ => false,
    })
}

#[inline(always)]
fn edges(ring: &Ring) -> impl Iterator<Item = (Point, Point)> {
    let (starts, ends) = (ring.xs.iter().zip(&ring.ys), ring.xs[1..].iter().zip(&ring.ys[1..]));
    starts.zip(ends).map(|((&x0, &y0), (&x1, &y1))| (Point::new(x0, y0), Point::new(x1, y1)))
}

/// Whether it goes once around `centre`, counter-clockwise for a `sense` of 1, and every edge makes
/// a triangle with it whose doubled area is over `margin`.
#[inline(always)]
fn goes_around(ring: &Ring, centre: Point, sense: f64, margin: f64) -> bool {
    let (mut advances, mut turns) = (0, 0);
    for (start, end) in edges(ring) {
        let (start, end) = (start - centre, end - centre);
        advances += usize::from(sense * start.cross(end) > margin);
        turns += usize::from((start.y < 0.0) & (end.y >= 0.0));
    }
    advances == ring.edge_count() && turns == 1
}

/// Whether an ellipse like the `bounds` holds the bore, and is clear of the line of every edge of
/// the shell.
#[inline(always)]
fn has_an_ellipse_between(shell: &Ring, bore: &Ring, bounds: Bounds, clearance: f64) -> bool {
    let (centre, size) = (bounds.centre(), bounds.diagonal());
    let scale = Point::new(1.0 / size.x, 1.0 / size.y);
    let round = |it: Point| Point::new(it.x * scale.x, it.y * scale.y);
    // Numbers that are not negative are ordered as their bits are.
    let squares = edges(bore).map(|it| round(it.0 - centre)).map(|it| it.dot(it).to_bits() as i64);
    let furthest = f64::from_bits(squares.fold(0, i64::max) as u64).sqrt();
    let radius = furthest + clearance * scale.x.max(scale.y);
    let is_clear = |&(start, end): &(Point, Point)| {
        let (from, step) = (round(start - centre), round(end - start));
        from.cross(step).powi(2) > radius * radius * step.dot(step)
    };
    edges(shell).filter(is_clear).count() == shell.edge_count()
}
