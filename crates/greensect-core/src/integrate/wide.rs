//! The integrals of a polygon in double-double, on whole vectors of edges.

use std::ops::{Add, Mul, Sub};

use fearless_simd::{Level, dispatch, prelude::*};
use twofloat::TwoFloat;

use super::plain;
use super::sums::Sums;
use crate::geometry::Point;

/// In each lane, a double and what it lacks.
#[derive(Clone, Copy)]
struct Wide<S: Simd>(S::f64s, S::f64s);

impl<S: Simd> Wide<S> {
    #[inline(always)]
    fn sum(a: S::f64s, b: S::f64s) -> Self {
        let sum = a + b;
        let of_b = sum - a;
        Self(sum, (a - (sum - of_b)) + (b - of_b))
    }
}

impl<S: Simd> Add for Wide<S> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let Self(sum, lost) = Self::sum(self.0, other.0);
        Self::sum(sum, lost + (self.1 + other.1))
    }
}

impl<S: Simd> Sub for Wide<S> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.add(Self(-other.0, -other.1))
    }
}

impl<S: Simd> Mul for Wide<S> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = self.0 * other.0;
        let lost = self.0.mul_sub_precise(other.0, product);
        Self(product, self.0.mul_add(other.1, self.1.mul_add(other.0, lost)))
    }
}

pub(super) fn polygon(xs: &[f64], ys: &[f64], reference: Point) -> Sums<TwoFloat> {
    dispatch!(Level::new(), simd => polygon_in(simd, xs, ys, reference))
}

#[inline(always)]
fn polygon_in<S: Simd>(simd: S, xs: &[f64], ys: &[f64], reference: Point) -> Sums<TwoFloat> {
    let (lanes, zero) = (S::f64s::LEN, S::f64s::splat(simd, 0.0));
    // On a short ring, adding up the lanes costs more than they save.
    if xs.len() <= 2 * lanes {
        return plain::polygon(xs, ys, reference);
    }
    let (vectored, three) = ((xs.len() - 1) / lanes * lanes, Wide::<S>(zero + 3.0, zero));
    let mut sums = [Wide::<S>(zero, zero); 6];
    for at in (0..vectored).step_by(lanes) {
        let (x, dx) = middles_and_steps(simd, &xs[at..=at + lanes], reference.x);
        let (y, dy) = middles_and_steps(simd, &ys[at..=at + lanes], reference.y);
        let cross = x * dy - y * dx;
        sums = [
            sums[0] + cross,
            sums[1] + cross * x,
            sums[2] + cross * y,
            sums[3] + cross * (three * x * x + dx * dx),
            sums[4] + cross * (three * y * y + dy * dy),
            sums[5] + cross * (three * x * y + dx * dy),
        ];
    }
    // The middles were doubled, and with them the cross products.
    let factors = [0.5, 0.25, 0.25, 0.5, 0.5, 0.5];
    let total = |index: usize| {
        let lane = |at: usize| TwoFloat::new_add(sums[index].0[at], sums[index].1[at]);
        (1..lanes).fold(lane(0), |sum, at| sum + lane(at)) * factors[index]
    };
    plain::divided(Sums::from_array(std::array::from_fn(total)))
        + plain::polygon(&xs[vectored..], &ys[vectored..], reference)
}

/// Twice the middle of each edge from `reference`, and its step.
#[inline(always)]
fn middles_and_steps<S: Simd>(simd: S, values: &[f64], reference: f64) -> (Wide<S>, Wide<S>) {
    let start = S::f64s::from_slice(simd, &values[..S::f64s::LEN]);
    let end = S::f64s::from_slice(simd, &values[1..]);
    let away = S::f64s::splat(simd, -reference);
    (Wide::sum(start, away) + Wide::sum(end, away), Wide::sum(end, -start))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agrees_with_the_plain_loop<S: Simd>(simd: S) {
        let (mut random, reference) = (fastrand::Rng::with_seed(1), Point::new(0.1, 0.2));
        for count in (0..40).chain([1000]) {
            let (xs, ys): (Vec<_>, Vec<_>) =
                (0..count).map(|_| (random.f64().powi(3), -random.f64().sqrt())).unzip();
            let fast = simd.vectorize(|| polygon_in(simd, &xs, &ys, reference)).to_array();
            let slow = plain::polygon::<TwoFloat>(&xs, &ys, reference).to_array();
            let slack = 1e-30 * f64::from(count);
            assert!(
                fast.iter().zip(slow).all(|(&a, b)| f64::from(a - b).abs() <= slack),
                "{count}"
            );
        }
    }

    #[test]
    fn every_instruction_set_of_this_processor_agrees_with_the_plain_loop() {
        let level = Level::new();
        dispatch!(level, simd => agrees_with_the_plain_loop(simd));
        agrees_with_the_plain_loop(fearless_simd::Fallback::new());
        #[cfg(target_arch = "x86_64")]
        level.as_sse2().into_iter().for_each(agrees_with_the_plain_loop);
    }
}
