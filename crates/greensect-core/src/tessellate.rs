//! Replaces curves by as few chords as keep area, ixx and iyy within a tolerance.
//!
//! A curve split into n chords loses E/n² of each property, to leading order, with a signed E that
//! the exact integrals give. Summing with signs matters: in a thin wall, what the outer face loses
//! the inner one nearly gives back. The sum picks the counts; the polygon's own properties then
//! decide whether they will do.

use std::f64::consts::TAU;

use crate::error::Error;
use crate::frame::Frame;
use crate::geometry::{Curve, Edge, Ring};
use crate::integrate::{Sums, segment};
use crate::moments::Moments;
use crate::outline::Draft;
use crate::section::Section;
use crate::tolerance::{FINEST_TESSELLATION, MOST_CHORDS};

/// The number of chords from which each curve's E is measured.
const TRIAL_CHORDS: u8 = 8;
/// The steps in which the counts grow while the estimate, or else the polygon, falls short.
const FINE_STEP: f64 = 1.02;
const COARSE_STEP: f64 = 1.2;

impl Section {
    /// This section with chords for curves, such that `area`, `ixx` and `iyy` are each within the
    /// relative `tolerance` of their exact values. The vertices lie on the curves.
    ///
    /// # Errors
    ///
    /// If the tolerance is not between 1e-12 and 1, or takes over ten million vertices.
    pub fn tessellated(&self, tolerance: f64) -> Result<Self, Error> {
        Self::check_tolerance(tolerance)?;
        if self.has_curves() { self.flattened(tolerance, |_| true) } else { Ok(self.clone()) }
    }

    /// Only the curves that are `chosen` become chords, and there must be one.
    pub(crate) fn flattened(
        &self,
        tolerance: f64,
        chosen: fn(&Curve) -> bool,
    ) -> Result<Self, Error> {
        let estimates = self.estimates(chosen);
        let mut plans = SHARES.map(|share| Plan::new(&estimates, share, tolerance));
        loop {
            let [first, others @ ..] = &mut plans;
            let plan =
                others.iter_mut().fold(first, |a, b| if b.chords < a.chords { b } else { a });
            if plan.chords > MOST_CHORDS {
                return Err(Error::TooManyChords);
            }
            let polygon = self.with_chords(plan.counts(&estimates), chosen);
            match polygon {
                Ok(polygon)
                    if within(polygon.integrals.moments, self.integrals.moments, tolerance) =>
                {
                    let seams: Vec<_> = self.seams().collect();
                    return Ok(polygon.with_seams(&seams).with_warnings(self.warnings().to_vec()));
                }
                _ => plan.grow(&estimates, COARSE_STEP, tolerance),
            }
        }
    }

    /// Tells early whether [`tessellated`](Self::tessellated) takes a tolerance.
    ///
    /// # Errors
    ///
    /// If it is not between 1e-12 and 1.
    #[doc(hidden)]
    pub fn check_tolerance(tolerance: f64) -> Result<(), Error> {
        let in_range = (FINEST_TESSELLATION..1.0).contains(&tolerance);
        in_range.then_some(()).ok_or(Error::Tolerance(tolerance))
    }

    fn estimates(&self, chosen: fn(&Curve) -> bool) -> Vec<Estimate> {
        let of_ring = |ring| {
            let fewest = if Ring::edge_count(ring) < 3 { 2.0 } else { 1.0 };
            ring.curved_edges()
                .filter(move |edge| edge.curve.as_ref().is_some_and(chosen))
                .map(move |edge| Estimate::new(&edge, self.integrals.moments, fewest))
        };
        self.rings.iter().flat_map(of_ring).collect()
    }

    /// Splits each chosen curve evenly into the next of `counts` chords.
    fn with_chords(
        &self,
        mut counts: impl Iterator<Item = usize>,
        chosen: fn(&Curve) -> bool,
    ) -> Result<Self, Error> {
        let mut flatten = |ring: &Ring| {
            let mut polygon = Ring { is_hole: ring.is_hole, ..Ring::start(ring.vertex(0)) };
            for edge in ring.edges() {
                let Some(count) = edge.curve.filter(chosen).and_then(|_| counts.next()) else {
                    polygon.curve_to(edge.curve, edge.end);
                    continue;
                };
                for step in 1..=count {
                    polygon.line_to(edge.point(step as f64 / count as f64));
                }
            }
            polygon
        };
        let rings: Vec<_> = self.rings.iter().map(&mut flatten).collect();
        let frame = Frame::around(&rings, self.frame.origin, self.frame.grain)?;
        // Where two rings touch, a chord of one cuts through the other however short it is.
        Draft { rings, frame, warnings: Vec::new() }.finish(true)
    }
}

pub(crate) fn within(got: Moments, exact: Moments, tolerance: f64) -> bool {
    [(got.area, exact.area), (got.ixx, exact.ixx), (got.iyy, exact.iyy)]
        .iter()
        .all(|(got, exact)| (got - exact).abs() <= tolerance * exact)
}

/// What one curve loses as chords.
struct Estimate {
    /// E for area, ixx and iyy, each relative to the section's.
    loss: [f64; 3],
    /// The largest of them, with the chords' losses summed without their signs.
    gross_loss: f64,
    /// The sweep of an arc. A Bézier curve counts as a quarter turn.
    sweep: f64,
    fewest_chords: f64,
}

impl Estimate {
    fn new(edge: &Edge, section: Moments, fewest: f64) -> Self {
        let count = f64::from(TRIAL_CHORDS);
        let (mut loss, mut gross) = ([0.0; 3], [0.0; 3]);
        for step in (0..TRIAL_CHORDS).map(f64::from) {
            let lost: Sums =
                segment(&edge.part(step / count, (step + 1.0) / count), section.centroid);
            let shares = [lost.area / section.area, lost.yy / section.ixx, lost.xx / section.iyy];
            for (index, share) in shares.into_iter().enumerate() {
                loss[index] += share * count * count;
                gross[index] += share.abs() * count * count;
            }
        }
        let sweep = match edge.curve {
            Some(Curve::Arc(arc)) => 2.0 * arc.half_angle,
            _ => TAU / 4.0,
        };
        let fewest_chords = (3.0 * sweep / TAU).ceil().max(fewest);
        Self { loss, gross_loss: gross.into_iter().fold(0.0, f64::max), sweep, fewest_chords }
    }
}

/// The ways to share chords among the curves. The first is best where losses add up; the uniform
/// ones, by angle and by curve, keep the two faces of a thin wall in step.
const SHARES: [fn(&Estimate) -> f64; 3] =
    [|curve| curve.gross_loss.cbrt(), |curve| curve.sweep, |_| 1.0];

/// A share of the chords for each curve, and the factor that makes counts of them.
struct Plan {
    shares: Vec<f64>,
    density: f64,
    chords: usize,
}

impl Plan {
    fn new(estimates: &[Estimate], share: fn(&Estimate) -> f64, tolerance: f64) -> Self {
        let largest = estimates.iter().map(share).fold(f64::MIN_POSITIVE, f64::max);
        let shares = estimates.iter().map(|curve| share(curve) / largest).collect();
        let mut plan = Self { shares, density: 1.0, chords: 0 };
        plan.grow(estimates, 1.0, tolerance);
        plan
    }

    fn counts(&self, estimates: &[Estimate]) -> impl Iterator<Item = usize> {
        let count = |(share, curve): (&f64, &Estimate)| {
            (share * self.density).ceil().max(curve.fewest_chords) as usize
        };
        self.shares.iter().zip(estimates).map(count)
    }

    /// Raises the density by `factor`, and on until the estimate meets the tolerance.
    fn grow(&mut self, estimates: &[Estimate], factor: f64, tolerance: f64) {
        self.density *= factor;
        loop {
            let (mut chords, mut loss) = (0, [0.0; 3]);
            for (count, curve) in self.counts(estimates).zip(estimates) {
                chords += count;
                loss = [0, 1, 2].map(|i| loss[i] + curve.loss[i] / (count as f64).powi(2));
            }
            self.chords = if self.density > MOST_CHORDS as f64 { usize::MAX } else { chords };
            if self.chords > MOST_CHORDS || loss.iter().all(|loss| loss.abs() <= tolerance) {
                return;
            }
            self.density *= FINE_STEP;
        }
    }
}
