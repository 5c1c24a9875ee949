//! Solves four problems on one mesh: the warping under a unit twist, the warping under a unit
//! shear force along each principal direction, and Prandtl's stress function.

mod basis;
mod element;
mod equations;
mod integrals;
mod nodes;
mod sparse;
mod tractions;

use basis::Shape;
pub(crate) use basis::{Basis, powers};
use element::Elements;
use fearless_simd::{Level, dispatch, f64x4, prelude::*};
use greensect_core::Point;
pub(crate) use integrals::Integrals;
pub(crate) use nodes::Nodes;
pub(crate) use tractions::{Probe, Tractions};

use crate::error::Failure;
use crate::mesh::{Image, Mesh, Place};
use crate::model::Model;

/// A number for each of the four problems.
type Fields = [f64; 4];

const STRESS_FUNCTION: usize = 3;

/// The stresses under a unit twist and under the two unit forces.
pub(crate) type UnitStresses = [Point; 3];

/// The shear strains that the three loads would cause if the section did not warp. Those of the
/// forces come from the lateral contraction, which changes along the beam with the bending moment.
fn strains_at_rest(model: &Model, point: Point) -> [Point; 3] {
    let [first, second] = model.directions.map(|it| {
        let contraction = point * it.unit.dot(point) - it.unit * (point.dot(point) / 2.0);
        contraction * (-model.poisson / (model.modulus_ratio * it.moment))
    });
    [point.left(), first, second]
}

#[derive(Debug)]
pub(crate) struct Solution {
    pub mesh: Mesh,
    /// How many pieces of material there are that share no edge.
    pub pieces: usize,
    order: usize,
    /// The values at each triangle's first corner.
    levels: Vec<Fields>,
    /// For each node of each triangle, from that level, so that a small triangle keeps its digits.
    values: Vec<Fields>,
}

/// The solution at a place.
struct Sample {
    warping: f64,
    stresses: UnitStresses,
    /// The stress of the twist, from the stress function.
    balanced: Point,
}

impl Solution {
    pub(crate) fn new(model: &Model, mesh: Mesh, basis: &'static Basis) -> Result<Self, Failure> {
        let medium = |triangle: usize| &model.media[mesh.triangles[triangle].medium as usize];
        let (count, all, shared) = (mesh.triangles.len(), basis.len(), basis.shared());
        let mut elements = Elements::new(basis, count);
        (0..count).for_each(|it| elements.add(&mesh.map(it), model, medium(it)));

        let (nodes, pieces) = (Nodes::new(&mesh, basis.order), mesh.clusters(|_| true));
        let mut values = vec![Fields::default(); count * all];
        let moduli: Vec<_> = (0..count).map(|it| medium(it).shear).collect();
        let compliances: Vec<_> = moduli.iter().map(|it| it.recip()).collect();
        for (unknowns, fields, weights) in [
            (nodes.of_displacements(&mesh, &pieces), 0..STRESS_FUNCTION, moduli),
            (nodes.of_stress_function(&mesh, &pieces), STRESS_FUNCTION..4, compliances),
        ] {
            elements
                .solve(&unknowns, fields, &weights, &mut values)
                .ok_or_else(|| Failure::TooFine(flattest(&mesh)))?;
        }

        let levels: Vec<_> = values.iter().step_by(all).copied().collect();
        for (triangle, (values, level)) in values.chunks_exact_mut(all).zip(&levels).enumerate() {
            values[..shared]
                .iter_mut()
                .for_each(|it| *it = std::array::from_fn(|k| it[k] - level[k]));
            elements.find_inner(triangle, values);
        }
        let pieces = (0..).zip(pieces).filter(|(vertex, leader)| vertex == leader).count();
        Ok(Self { mesh, pieces, order: basis.order, levels, values })
    }

    fn basis(&self) -> &'static Basis {
        Basis::of_order(self.order)
    }

    #[inline]
    fn sample(&self, model: &Model, triangle: usize, image: &Image, shapes: &[Shape]) -> Sample {
        let values = &self.values[triangle * shapes.len()..];
        let sums = dispatch!(Level::new(), simd => weighted(simd, values, shapes));
        let [a, b] = image.gradients();
        let gradient = |field: usize| a * sums[0][field] + b * sums[1][field];
        let modulus = model.media[self.mesh.triangles[triangle].medium as usize].shear;
        let at_rest = strains_at_rest(model, image.point);
        Sample {
            warping: self.levels[triangle][0] + sums[2][0],
            stresses: std::array::from_fn(|load| (gradient(load) + at_rest[load]) * modulus),
            balanced: -gradient(STRESS_FUNCTION).left(),
        }
    }

    /// The point at a place of a triangle, and the stresses there.
    pub(crate) fn at(&self, model: &Model, triangle: usize, place: Place) -> (Point, UnitStresses) {
        let image = self.mesh.map(triangle).at(place);
        let sample = self.sample(model, triangle, &image, &self.basis().at(place));
        (image.point, sample.along(self.mesh.sliver(triangle)))
    }
}

impl Sample {
    /// The stresses, and in a sliver only their part along it.
    fn along(&self, sliver: Option<Point>) -> UnitStresses {
        sliver.map_or(self.stresses, |way| self.stresses.map(|it| way * way.dot(it)))
    }
}

/// The derivatives and the value of each field.
#[inline(always)]
fn weighted<S: Simd>(simd: S, values: &[Fields], shapes: &[Shape]) -> [Fields; 3] {
    let mut sums = [f64x4::splat(simd, 0.0); 3];
    for (&value, shape) in values.iter().zip(shapes) {
        let value = f64x4::simd_from(simd, value);
        sums = [sums[0] + value * shape[0], sums[1] + value * shape[1], sums[2] + value * shape[2]];
    }
    [sums[0].into(), sums[1].into(), sums[2].into()]
}

/// A point of the triangle that is flattest for its length.
fn flattest(mesh: &Mesh) -> Point {
    let middle = |triangle: usize| mesh.map(triangle).at([1.0 / 3.0; 2]);
    let fullness = |&it: &usize| middle(it).jacobian / mesh.longest_side(it).powi(2);
    let all = 0..mesh.triangles.len();
    middle(all.min_by(|a, b| fullness(a).total_cmp(&fullness(b))).unwrap_or(0)).point
}
