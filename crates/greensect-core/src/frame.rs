use crate::arrangement::Failure;
use crate::error::{Error, Location};
use crate::geometry::{Affine, Bounds, Interval, Point, Ring};
use crate::tolerance::{COORDINATE_GRAIN, LARGEST_COORDINATE, SMALLEST_SIZE, TOUCHING};

/// Where a section's rings lie. They are held relative to a nearby origin, so that a section far
/// from (0, 0) loses no digits when it is integrated, turned or cut.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub origin: Point,
    /// The true extents, from `origin`.
    pub bounds: Bounds,
    /// How far rounding may have moved the points before they came here.
    pub grain: f64,
}

impl Frame {
    /// Moves `rings` to an origin from which no coordinate is over twice the size, without rounding.
    pub(crate) fn adopt(rings: &mut [Ring]) -> Result<Self, Error> {
        let bounds = bounds_of(rings, Point::X);
        // The difference of two doubles within a factor of two of each other is exact.
        let anchor = |range: Interval| {
            let near = range.min.abs().min(range.max.abs());
            if range.length() < near { range.middle() } else { 0.0 }
        };
        let origin = Point::new(anchor(bounds.x), anchor(bounds.y));
        let grain = COORDINATE_GRAIN * bounds.reach();
        if origin == Point::ORIGIN {
            return Self { origin, bounds, grain }.within_limits();
        }
        rings.iter_mut().for_each(|ring| ring.translate(-origin));
        if rings.iter().all(|ring| ring.curves.is_empty()) {
            return Self { origin, bounds: bounds.shifted(-origin), grain }.within_limits();
        }
        Self::around(rings, origin, grain)
    }

    /// The frame of rings that are already relative to `origin`.
    pub(crate) fn around(rings: &[Ring], origin: Point, grain: f64) -> Result<Self, Error> {
        Self { origin, bounds: bounds_of(rings, Point::X), grain }.within_limits()
    }

    fn within_limits(self) -> Result<Self, Error> {
        let (reach, size) = (self.bounds.shifted(self.origin).reach(), self.bounds.size());
        if reach > LARGEST_COORDINATE || !reach.is_finite() || !self.origin.is_finite() {
            Err(Error::TooLarge)
        } else if size == 0.0 {
            Err(Error::NoArea(self.locate(self.bounds.centre(), 0.0)))
        } else if size < SMALLEST_SIZE {
            Err(Error::TooSmall)
        } else {
            Ok(self)
        }
    }

    /// The distance within which points touch.
    pub(crate) fn tolerance(&self) -> f64 {
        TOUCHING * self.bounds.size() + 2.0 * self.grain
    }

    /// Mirrors y about mid-height.
    pub(crate) fn flip(&self) -> Affine {
        let middle = self.origin.y + self.bounds.y.middle();
        Affine::scale(1.0, -1.0).then(Affine::translate(0.0, 2.0 * middle))
    }

    /// The place of a point of this frame, among features as long as `scale`.
    pub(crate) fn locate(&self, point: Point, scale: f64) -> Location {
        Location::new(self.origin + point, scale)
    }

    pub(crate) fn explain(&self, failure: Failure) -> Error {
        match failure {
            Failure::TooManyCrossings(first) | Failure::TooManyContacts(first) => {
                Error::TooManyCrossings(self.locate(first.point, first.scale))
            }
            Failure::Unresolved(point) => {
                Error::Unresolved(self.locate(point, self.bounds.size() * 1e-3))
            }
        }
    }
}

/// The true extents along the unit vector `axis` and to its left.
pub(crate) fn bounds_of(rings: &[Ring], axis: Point) -> Bounds {
    rings.iter().fold(Bounds::EMPTY, |bounds, ring| bounds.union(ring.bounds(axis)))
}
