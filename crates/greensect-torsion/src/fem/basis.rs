//! Bernstein polynomials on the unit triangle, and the rules that integrate them.

use std::f64::consts::PI;
use std::sync::OnceLock;

use crate::mesh::{Place, along_side};

const HIGHEST_ORDER: usize = 6;
pub(super) const MOST_NODES: usize = (HIGHEST_ORDER + 1) * (HIGHEST_ORDER + 2) / 2;

/// A polynomial's derivatives along the two coordinates, and its value.
pub(crate) type Shape = [f64; 3];

/// The powers of the three corners' weights, for each polynomial of an order: those of the corners,
/// then those along each side, then the inner ones. Over the order, they are a lattice of places.
pub(crate) fn powers(order: usize) -> Vec<[usize; 3]> {
    let on_side = |side: usize, step: usize| {
        let mut powers = [0; 3];
        (powers[side], powers[(side + 1) % 3]) = (order - step, step);
        powers
    };
    let corners = (0..3).map(|side| on_side(side, 0));
    let sides = (0..3).flat_map(|side| (1..order).map(move |step| on_side(side, step)));
    let inner = (1..order).flat_map(|i| (1..order - i).map(move |j| [i, j, order - i - j]));
    corners.chain(sides).chain(inner).collect()
}

/// The polynomials at a list of places.
pub(crate) struct Table {
    places: Vec<(Place, f64)>,
    shapes: Vec<Shape>,
}

impl Table {
    /// Each place, its weight in a rule, and the polynomials there.
    pub(crate) fn rows(&self) -> impl Iterator<Item = (Place, f64, &[Shape])> {
        let shapes = self.shapes.chunks_exact(self.shapes.len() / self.places.len());
        self.places.iter().zip(shapes).map(|(&(place, weight), shapes)| (place, weight, shapes))
    }
}

pub(crate) struct Basis {
    pub order: usize,
    powers: Vec<[usize; 3]>,
    straight: Table,
    curved: Table,
    /// The same number of places on each side in turn, symmetric about its middle.
    pub sides: Table,
    /// The integrals of the products of derivatives along ξξ, ξη + ηξ and ηη.
    pub products: [Vec<f64>; 3],
}

impl Basis {
    pub(crate) fn of_order(order: usize) -> &'static Self {
        static BASES: [OnceLock<Basis>; HIGHEST_ORDER + 1] = [const { OnceLock::new() }; _];
        BASES[order].get_or_init(|| Self::new(order))
    }

    fn new(order: usize) -> Self {
        let powers = powers(order);
        let table = |places: Vec<(Place, f64)>| Table {
            shapes: places.iter().flat_map(|it| shapes(&powers, it.0)).collect(),
            places,
        };
        let on_side = |side| gauss(order).into_iter().map(move |(t, it)| (along_side(side, t), it));
        let straight = table(collapsed_gauss(order + 1));
        let mut products = [(); 3].map(|()| vec![0.0; powers.len().pow(2)]);
        for (_, weight, shapes) in straight.rows() {
            for (row, a) in shapes.iter().enumerate() {
                for (at, b) in (row * shapes.len()..).zip(shapes) {
                    products[0][at] += weight * (a[0] * b[0]);
                    products[1][at] += weight * (a[0] * b[1] + a[1] * b[0]);
                    products[2][at] += weight * (a[1] * b[1]);
                }
            }
        }
        Self {
            order,
            curved: table(collapsed_gauss(order + 2)),
            sides: table((0..3).flat_map(on_side).collect()),
            products,
            straight,
            powers,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.powers.len()
    }

    /// How many polynomials a triangle shares with its neighbours.
    pub(crate) fn shared(&self) -> usize {
        3 * self.order
    }

    /// On a straight triangle the rule is exact for every integral that is taken.
    pub(crate) fn rule(&self, is_curved: bool) -> &Table {
        if is_curved { &self.curved } else { &self.straight }
    }

    pub(crate) fn at(&self, place: Place) -> Vec<Shape> {
        shapes(&self.powers, place).collect()
    }
}

fn shapes(powers: &[[usize; 3]], [xi, eta]: Place) -> impl Iterator<Item = Shape> {
    // xᵏ/k! from k = −1, so that each is the derivative of the next.
    let ladders = [1.0 - xi - eta, xi, eta].map(|weight| {
        let mut ladder = [1.0; HIGHEST_ORDER + 2];
        ladder[0] = 0.0;
        (2..ladder.len()).for_each(|k| ladder[k] = ladder[k - 1] * weight / (k - 1) as f64);
        ladder
    });
    let factorial = (1..=powers[0][0]).product::<usize>() as f64;
    powers.iter().map(move |powers| {
        let [a, b, c] = [0, 1, 2].map(|it| ladders[it][powers[it] + 1]);
        let [da, db, dc] = [0, 1, 2].map(|it| ladders[it][powers[it]]);
        [(a * db - da * b) * c, (a * dc - da * c) * b, a * b * c].map(|it| it * factorial)
    })
}

/// The Gauss–Legendre rule on the interval from 0 to 1.
fn gauss(count: usize) -> Vec<(f64, f64)> {
    let n = count as f64;
    let legendre = |x: f64| {
        let step =
            |(last, value), k: f64| (value, ((2.0 * k + 1.0) * x * value - k * last) / (k + 1.0));
        let (last, value) = (1..count).map(|k| k as f64).fold((1.0, x), step);
        (value, n * (x * value - last) / (x * x - 1.0))
    };
    let node = |index: usize| {
        let guess = (PI * (index as f64 + 0.75) / (n + 0.5)).cos();
        let x = (0..6).fold(guess, |x, _| x - legendre(x).0 / legendre(x).1);
        ((1.0 - x) / 2.0, 1.0 / ((1.0 - x * x) * legendre(x).1.powi(2)))
    };
    (0..count).map(node).collect()
}

/// Exact to the degree 2·`count` − 2.
fn collapsed_gauss(count: usize) -> Vec<(Place, f64)> {
    let rule = gauss(count);
    let row = |&(u, a): &(f64, f64)| {
        rule.iter().map(move |&(v, b)| ([u, v * (1.0 - u)], a * b * (1.0 - u)))
    };
    rule.iter().flat_map(row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_polynomial_has_an_equal_share_of_the_triangle() {
        for basis in (2..=HIGHEST_ORDER).map(Basis::of_order) {
            for index in 0..basis.len() {
                let sum: f64 = basis.straight.rows().map(|it| it.1 * it.2[index][2]).sum();
                assert!((sum * basis.len() as f64 - 0.5).abs() < 1e-14);
            }
        }
    }
}
