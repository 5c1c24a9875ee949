//! The equations of one triangle, for a shear modulus of 1.

use greensect_core::Point;

use super::basis::Basis;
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
        self.find_stiffness(map);
        let (all, shared, first) = (self.basis.len(), self.basis.shared(), self.loads.len());
        self.loads.resize(first + all, Fields::default());
        let loads = &mut self.loads[first..];
        find_loads(loads, self.basis, map, model, medium);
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

    fn find_stiffness(&mut self, map: &Map) {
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
        self.stiffness.fill(0.0);
        for (place, weight, shapes) in self.basis.rule(true).rows() {
            let [xx, xy, yy] = metric(place, weight);
            for (node, (row, own)) in self.stiffness.chunks_exact_mut(all).zip(shapes).enumerate() {
                let (a, b) = (xx * own[0] + xy * own[1], xy * own[0] + yy * own[1]);
                row[..=node]
                    .iter_mut()
                    .zip(shapes)
                    .for_each(|(it, other)| *it += a * other[0] + b * other[1]);
            }
        }
        for (row, column) in (0..all).flat_map(|row| (0..row).map(move |column| (row, column))) {
            self.stiffness[column * all + row] = self.stiffness[row * all + column];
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

fn find_loads(loads: &mut [Fields], basis: &Basis, map: &Map, model: &Model, medium: &Medium) {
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
        let sources = [0.0, first, second, 0.0];
        for (load, shape) in loads.iter_mut().zip(shapes) {
            *load = std::array::from_fn(|k| {
                load[k] + shape[0] * a[k] + shape[1] * b[k] + shape[2] * sources[k]
            });
        }
    }
}
