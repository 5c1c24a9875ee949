//! Green's theorem: a ring is the polygon of its chords plus one segment for each curve.

pub(crate) mod kernel;
mod plain;
mod segment;
mod sums;
mod wide;

use twofloat::TwoFloat;

pub(crate) use segment::segment;
use sums::Real;
pub(crate) use sums::Sums;

use crate::Moments;
use crate::geometry::{Bounds, Point, Ring};
use crate::tolerance::WORST_CANCELLATION;

/// Moments with their smaller principal value, which cannot be had from them once they are rounded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Integrals {
    pub moments: Moments,
    pub i22: f64,
}

/// The signed integrals of one ring about `reference`.
pub(crate) fn ring_sums(ring: &Ring, reference: Point) -> Sums {
    let chords = kernel::sums(&ring.xs, &ring.ys, reference);
    ring.curved_edges().fold(chords, |sums, edge| sums + segment(&edge, reference))
}

/// The integrals of `rings` in double-double, about `reference`.
pub(crate) fn precise_sums(rings: &[Ring], reference: Point) -> Sums<TwoFloat> {
    let of_ring = |ring: &Ring| {
        let chords = wide::polygon(&ring.xs, &ring.ys, reference);
        ring.curved_edges().fold(chords, |sums, edge| sums + segment(&edge, reference))
    };
    rings.iter().map(of_ring).sum()
}

impl Integrals {
    /// Finishes `sums`, taken over `rings` about the centre of `bounds`, or takes them again with
    /// more digits where the section is so thin that they cancel.
    pub(crate) fn new(rings: &[Ring], sums: Sums, bounds: Bounds, perimeter: f64) -> Self {
        let quick = Self::from_sums(sums, bounds.centre());
        let Moments { area, ixx, iyy, .. } = quick.moments;
        let half = bounds.diagonal() / 2.0;
        let fan = perimeter * half.length() / 4.0;
        let in_sums = fan * (half.y * half.y / ixx).max(half.x * half.x / iyy);
        let in_determinant = ixx.min(iyy) / quick.i22;
        let plausible = [area, ixx, iyy, quick.i22].iter().all(|&value| value > 0.0);
        if plausible && in_sums * in_determinant < WORST_CANCELLATION {
            return quick;
        }
        Self::from_sums(precise_sums(rings, bounds.centre()), bounds.centre())
    }

    pub(crate) fn from_sums<T: Real>(sums: Sums<T>, reference: Point) -> Self {
        let per_area = sums.area.reciprocal();
        let (x, y) = (sums.x * per_area, sums.y * per_area);
        let (xx, yy, xy) = (sums.xx - sums.x * x, sums.yy - sums.y * y, sums.xy - sums.x * y);
        let moments = Moments {
            area: sums.area.into(),
            centroid: Point::new(
                (x + T::from(reference.x)).into(),
                (y + T::from(reference.y)).into(),
            ),
            ixx: yy.into(),
            iyy: xx.into(),
            ixy: xy.into(),
        };
        // The determinant over the larger value, divided first so that nothing overflows.
        let i11 = moments.principal_values().0;
        Self { moments, i22: (xx / i11 * yy - xy / i11 * xy).into() }
    }
}
