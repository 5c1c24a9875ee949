//! Proves in one pass that a star-shaped polygon is sound.

use fearless_simd::{Level, dispatch};

use crate::geometry::{Point, Ring};

/// Whether the ring goes once around `centre`, and every edge makes a triangle with it whose
/// doubled area is over `margin`.
pub(super) fn proves(ring: &Ring, centre: Point, margin: f64) -> bool {
    // The compiler turns the loop into the widest vectors.
    dispatch!(Level::new(), _simd => goes_around(&ring.xs, &ring.ys, centre, margin))
}

#[inline(always)]
fn goes_around(xs: &[f64], ys: &[f64], centre: Point, margin: f64) -> bool {
    let (starts, ends) = (xs.iter().zip(ys), xs[1..].iter().zip(&ys[1..]));
    let (mut advances, mut turns) = (0, 0_usize);
    for ((x0, y0), (x1, y1)) in starts.zip(ends) {
        let (start, end) = (Point::new(*x0, *y0) - centre, Point::new(*x1, *y1) - centre);
        advances += usize::from(start.cross(end) > margin);
        turns += usize::from((start.y < 0.0) & (end.y >= 0.0));
    }
    advances == xs.len() - 1 && turns == 1
}
