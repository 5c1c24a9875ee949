//! The equations of one triangle, for a shear modulus of 1.

use fearless_simd::{Level, dispatch, f64x4, prelude::*};
use greensect_core::Point;

use super::basis::{Basis, MOST_NODES};
use super::{Fields, strains_at_rest};
use crate::mesh::{Image, Map};
use crate::model::{Medium, Model};

/// The equations of all triangles, with the inner nodes eliminated.
pub(super) struct Elements {
    pub basis: &'static Basis,
    /// For each triangle, the stiffness among its shared nodes.
    pub blocks: Vec<f64>,
    /// For each node of each triangle. An inner node's is its value where all before it are 0.
    pub loads: Vec<Fields>,
    /// For each inner node of each triangle, how it follows the nodes before it.
    followers: Vec<f64>,
    stiffness: Vec<f64>,
}

impl Elements {
    pub(super) fn new(basis: &'static Basis, triangles: usize) -> Self {
        let (all, shared) = (basis.len(), basis.shared());
        Self {
            basis,
            blocks: Vec::with_capacity(triangles * shared * shared),
            loads: Vec::with_capacity(triangles * all),
            followers: Vec::with_capacity(triangles * (all - shared) * all),
            stiffness: vec![0.0; all * all],
        }
    }

    pub(super) fn add(&mut self, map: &Map, model: &Model, medium: &Medium) {
        dispatch!(Level::new(), simd => self.add_in(simd, map, model, medium));
    }

    #[inline(always)]
    fn add_in<S: Simd>(&mut self, simd: S, map: &Map, model: &Model, medium: &Medium) {
        self.find_stiffness(simd, map);
        let (all, shared, first) = (self.basis.len(), self.basis.shared(), self.loads.len());
        self.loads.resize(first + all, Fields::default());
        let loads = &mut self.loads[first..];
        find_loads(simd, loads, self.basis, map, model, medium);
        for inner in (shared..all).rev() {
            let (before, own) = self.stiffness.split_at_mut(inner * all);
            let inverse = 1.0 / own[inner];
            loads[inner] = loads[inner].map(|it| it * inverse);
            own[..inner].iter_mut().for_each(|it| *it *= inverse);
            for (node, row) in before.chunks_exact_mut(all).enumerate() {
                let coupling = row[inner];
                row.iter_mut().zip(&own[..inner]).for_each(|(it, own)| *it -= coupling * own);
                loads[node] = std::array::from_fn(|k| loads[node][k] - coupling * loads[inner][k]);
            }
        }
        self.followers.extend(&self.stiffness[shared * all..]);
        for row in self.stiffness.chunks_exact(all).take(shared) {
            self.blocks.extend(&row[..shared]);
        }
    }

    #[inline(always)]
    fn find_stiffness<S: Simd>(&mut self, simd: S, map: &Map) {
        let metric = |place, weight: f64| {
            let image = map.at(place);
            let [a, b] = image.gradients();
            let [xx, xy, yy] = [a.dot(a), a.dot(b), b.dot(b)].map(|it| it * image.jacobian);
            let floor = least_stiffness(&image);
            [xx + floor, xy, yy + floor].map(|it| it * weight)
        };
        if !map.is_curved() {
            let ([xx, xy, yy], [a, b, c]) = (metric([0.0; 2], 1.0), &self.basis.products);
            for (entry, ((a, b), c)) in self.stiffness.iter_mut().zip(a.iter().zip(b).zip(c)) {
                *entry = xx * a + xy * b + yy * c;
            }
            return;
        }
        let all = self.basis.len();
        // Rows of whole vectors, of which those up to the diagonal are summed.
        let (mut rows, mut slopes) = ([[0.0; MOST_NODES]; MOST_NODES], [[0.0; MOST_NODES]; 2]);
        for (place, weight, shapes) in self.basis.rule(true).rows() {
            let [xx, xy, yy] = metric(place, weight);
            for (node, shape) in shapes.iter().enumerate() {
                (slopes[0][node], slopes[1][node]) = (shape[0], shape[1]);
            }
            let [along, across] = [0, 1].map(|it| slopes[it].as_chunks::<4>().0);
            for (node, (row, own)) in rows.iter_mut().zip(shapes).enumerate() {
                let (a, b) = (xx * own[0] + xy * own[1], xy * own[0] + yy * own[1]);
                let sums = row.as_chunks_mut::<4>().0.iter_mut().take(node / 4 + 1);
                for (sum, (&along, &across)) in sums.zip(along.iter().zip(across)) {
                    let [old, along, across] = [
                        f64x4::simd_from(simd, *sum),
                        along.simd_into(simd),
                        across.simd_into(simd),
                    ];
                    *sum = (old + (along * a + across * b)).into();
                }
            }
        }
        for (node, row) in self.stiffness.chunks_exact_mut(all).enumerate() {
            for (other, entry) in row.iter_mut().enumerate() {
                *entry = rows[node.max(other)][node.min(other)];
            }
        }
    }

    /// Completes the values of a triangle's nodes from those that it shares.
    pub(super) fn find_inner(&self, triangle: usize, values: &mut [Fields]) {
        let (all, shared) = (self.basis.len(), self.basis.shared());
        let rows = self.followers[triangle * (all - shared) * all..].chunks_exact(all);
        for (inner, row) in (shared..all).zip(rows) {
            let less = |sum: Fields, (value, share): (&Fields, &f64)| {
                std::array::from_fn(|k| sum[k] - share * value[k])
            };
            values[inner] =
                values[..inner].iter().zip(row).fold(self.loads[triangle * all + inner], less);
        }
    }
}

/// The stiffness along a sliver is lost in the rounding of that across it. A share of the latter
/// stands in, or the nodes would take any value.
fn least_stiffness(image: &Image) -> f64 {
    const SLIVER: f64 = 1e8;
    const SHARE: f64 = 1e-12;
    let across = image.rates.iter().map(|it| it.dot(*it)).sum::<f64>() / image.jacobian;
    if across > SLIVER { SHARE * across } else { 0.0 }
}

#[inline(always)]
fn find_loads<S: Simd>(
    simd: S,
    loads: &mut [Fields],
    basis: &Basis,
    map: &Map,
    model: &Model,
    medium: &Medium,
) {
    for (place, weight, shapes) in basis.rule(map.is_curved()).rows() {
        let image = map.at(place);
        let (point, area) = (image.point, weight * image.jacobian);
        let [twist, first, second] = strains_at_rest(model, point);
        let pulls: [Point; 4] = [twist, first, second, point * medium.shear];
        let (gradients, floor) = (image.gradients(), weight * least_stiffness(&image));
        let ways = [0, 1].map(|it| gradients[it] * area + image.rates[it] * floor);
        let [a, b] = ways.map(|way| pulls.map(|it| -it.dot(way)));
        // The change of the bending stress along the beam, which the shear stresses carry off.
        let [first, second] = model
            .directions
            .map(|it| area * medium.young / medium.shear * it.unit.dot(point) / it.moment);
        let sources = f64x4::simd_from(simd, [0.0, first, second, 0.0]);
        let (a, b) = (f64x4::simd_from(simd, a), f64x4::simd_from(simd, b));
        for (load, shape) in loads.iter_mut().zip(shapes) {
            let more = a * shape[0] + b * shape[1] + sources * shape[2];
            *load = (f64x4::simd_from(simd, *load) + more).into();
        }
    }
}
