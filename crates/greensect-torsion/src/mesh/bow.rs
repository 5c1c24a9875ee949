//! How a curved edge leaves its chord.

use greensect_core::Point;

/// The terms in s², s³ and so on of a curve's points, for s from −1 to 1. With its ends, they
/// give the curve to rounding.
#[derive(Clone, Debug)]
pub(crate) struct Bow {
    series: Vec<Point>,
    /// The power series of the deviation from the chord over (1 − s²)/4.
    swell: Vec<Point>,
}

impl Bow {
    /// `None` for a line.
    pub(crate) fn new(mut series: Vec<Point>) -> Option<Self> {
        let greatest = series.iter().map(|it| it.length()).fold(0.0, f64::max);
        while series.last()?.length() <= greatest * f64::EPSILON {
            series.pop();
        }
        let mut swell: Vec<_> = series.iter().map(|&term| term * -4.0).collect();
        for power in (2..swell.len()).rev() {
            swell[power - 2] = swell[power - 2] + swell[power];
        }
        Some(Self { series, swell })
    }

    /// The deviation from the chord over (1 − s²)/4, and its derivative.
    pub(super) fn swell(&self, s: f64) -> (Point, Point) {
        let step = |(value, rate): (Point, Point), &term| (value * s + term, rate * s + value);
        self.swell.iter().rfold((Point::ORIGIN, Point::ORIGIN), step)
    }

    /// The vector from the middle of the chord to the middle of the curve.
    pub(super) fn rise(&self) -> Point {
        self.swell[0] / 4.0
    }

    /// No point of the curve is further from the line of `chord` than this.
    pub(super) fn depth(&self, chord: Point) -> f64 {
        self.swell.iter().map(|&term| chord.cross(term).abs()).sum::<f64>() / (4.0 * chord.length())
    }

    /// The angles from `chord` to the curve at its start and its end.
    pub(super) fn end_angles(&self, chord: Point) -> [f64; 2] {
        // A Bézier curve may have no speed at the very end.
        const NEAR_THE_END: f64 = 1.0 - 1e-6;
        [-NEAR_THE_END, NEAR_THE_END].map(|s| {
            let (value, rate) = self.swell(s);
            let velocity = chord - value * s + rate * ((1.0 - s * s) / 2.0);
            chord.cross(velocity).atan2(chord.dot(velocity))
        })
    }

    pub(super) fn reversed(&self) -> Self {
        let mirrored = |terms: &[Point]| {
            terms.iter().zip([1.0, -1.0].into_iter().cycle()).map(|(&it, sign)| it * sign).collect()
        };
        Self { series: mirrored(&self.series), swell: mirrored(&self.swell) }
    }

    pub(super) fn halves(&self) -> [Option<Self>; 2] {
        [-0.5, 0.5].map(|middle| {
            let mut terms = [&[Point::ORIGIN; 2], self.series.as_slice()].concat();
            for lowest in 0..terms.len() {
                for power in (lowest..terms.len() - 1).rev() {
                    terms[power] = terms[power] + terms[power + 1] * middle;
                }
            }
            Self::new((2..).zip(&terms[2..]).map(|(power, &it)| it * 0.5_f64.powi(power)).collect())
        })
    }
}
