use super::{Affine, Arc, Cubic, Interval, Point};
use crate::numeric::integral;

/// How an edge leaves its chord. It holds vectors only, so moving an edge moves just its ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Curve {
    Arc(Arc),
    Cubic(Cubic),
}

impl Curve {
    pub(crate) fn mapped(&self, map: Affine) -> Self {
        match self {
            Self::Arc(arc) => Self::Arc(arc.mapped(map)),
            Self::Cubic(cubic) => Self::Cubic(cubic.mapped(map)),
        }
    }

    pub(crate) fn reversed(&self) -> Self {
        match *self {
            Self::Arc(arc) => Self::Arc(Arc { along: -arc.along, ..arc }),
            Self::Cubic(Cubic { first, second }) => {
                Self::Cubic(Cubic { first: second, second: first })
            }
        }
    }

    /// The part from `from` to `to`, which runs backward if `to` is the smaller.
    pub(crate) fn part(&self, from: f64, to: f64) -> Self {
        match self {
            _ if (from, to) == (0.0, 1.0) => *self,
            _ if (from, to) == (1.0, 0.0) => self.reversed(),
            Self::Arc(arc) => Self::Arc(arc.part(from, to)),
            Self::Cubic(cubic) => Self::Cubic(cubic.part(from, to)),
        }
    }

    /// The terms of the second and higher degrees in the power series of the curve in 2t − 1, as
    /// far as they exceed rounding.
    pub(crate) fn series(&self) -> Vec<Point> {
        match *self {
            Self::Cubic(Cubic { first, second }) => {
                vec![(first + second) * -0.375, (first - second) * 0.375]
            }
            Self::Arc(Arc { along, outward, half_angle }) => {
                let (mut terms, mut factor) = (Vec::new(), half_angle);
                while factor.abs() > f64::EPSILON * half_angle * half_angle / 8.0 {
                    let degree = terms.len() as f64 + 2.0;
                    factor *= -half_angle / degree;
                    terms.push(outward * factor);
                    factor *= half_angle / (degree + 1.0);
                    terms.push(along * factor);
                }
                terms
            }
        }
    }

    pub(crate) fn is_finite(&self) -> bool {
        match self {
            Self::Arc(arc) => arc.along.is_finite() && arc.outward.is_finite(),
            Self::Cubic(cubic) => cubic.first.is_finite() && cubic.second.is_finite(),
        }
    }
}

/// One edge of a ring, with a parameter that runs from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Edge {
    pub start: Point,
    pub end: Point,
    pub curve: Option<Curve>,
}

impl Edge {
    pub(crate) fn chord(&self) -> Point {
        self.end - self.start
    }

    /// The vector from the start to the point at `t`.
    pub(crate) fn offset(&self, t: f64) -> Point {
        let on_chord = self.chord() * t;
        match &self.curve {
            None => on_chord,
            Some(Curve::Arc(arc)) => on_chord + arc.deviation(t),
            Some(Curve::Cubic(cubic)) => on_chord + cubic.deviation(t),
        }
    }

    pub(crate) fn point(&self, t: f64) -> Point {
        if t == 1.0 { self.end } else { self.start + self.offset(t) }
    }

    pub(crate) fn velocity(&self, t: f64) -> Point {
        match &self.curve {
            None => self.chord(),
            Some(Curve::Arc(arc)) => arc.velocity(t),
            Some(Curve::Cubic(cubic)) => self.chord() + cubic.deviation_rate(t),
        }
    }

    /// The unit tangent, also at the end of a Bézier curve whose control point lies on that end.
    pub(crate) fn tangent(&self, t: f64) -> Point {
        const INSIDE: f64 = 1e-8;
        self.velocity(t.clamp(INSIDE, 1.0 - INSIDE)).unit()
    }

    pub(crate) fn part(&self, from: f64, to: f64) -> Self {
        let curve = self.curve.map(|curve| curve.part(from, to));
        Self { start: self.point(from), end: self.point(to), curve }
    }

    /// The parameters between the ends at which the coordinate along `axis` turns back.
    pub(crate) fn turning_points(&self, axis: Point) -> impl Iterator<Item = f64> + use<> {
        let found = match &self.curve {
            None => [None; 2],
            Some(Curve::Arc(arc)) => arc.turning_points(axis),
            Some(Curve::Cubic(cubic)) => cubic.turning_points(self.chord(), axis),
        };
        found.into_iter().flatten()
    }

    /// The range of the coordinate along `axis` over the turning points.
    pub(crate) fn reach(&self, axis: Point) -> Interval {
        match &self.curve {
            Some(Curve::Arc(arc)) => {
                arc.reach(axis).shifted(((self.start + self.end) / 2.0).dot(axis))
            }
            _ => self
                .turning_points(axis)
                .fold(Interval::EMPTY, |range, t| range.with(self.point(t).dot(axis))),
        }
    }

    /// Two points that, with the ends, enclose the edge. An arc must be under a half turn.
    pub(crate) fn controls(&self) -> [Point; 2] {
        match &self.curve {
            None => [self.start, self.end],
            Some(Curve::Arc(arc)) => [(self.start + self.end) / 2.0 + arc.apex(); 2],
            Some(Curve::Cubic(cubic)) => {
                let third = self.chord() / 3.0;
                [self.start + third + cubic.first, self.end - third + cubic.second]
            }
        }
    }

    pub(crate) fn length(&self) -> f64 {
        match &self.curve {
            None => self.chord().length(),
            Some(Curve::Arc(arc)) => {
                arc.circular_length().unwrap_or_else(|| self.integrate_speed())
            }
            Some(Curve::Cubic(_)) => self.integrate_speed(),
        }
    }

    fn integrate_speed(&self) -> f64 {
        // The speed has a kink where the curve doubles back, which quadrature could step over.
        let mut stops = vec![0.0, 1.0];
        stops.extend(self.turning_points(Point::X).chain(self.turning_points(Point::Y)));
        stops.sort_by(f64::total_cmp);
        integral(|t| self.velocity(t).length(), &stops)
    }
}
