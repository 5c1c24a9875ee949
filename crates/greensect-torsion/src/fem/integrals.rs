//! The integrals of a solution over the section.

use greensect_core::Point;

use super::Solution;
use crate::model::Model;

#[derive(Debug, Default)]
pub(crate) struct Integrals {
    /// The energy of the warping, which is no less than the true torsion constant.
    upper: f64,
    /// For each triangle, the energy of the difference between the stresses from the warping and
    /// those from the stress function. `upper` less their sum is no more than the true constant.
    pub gaps: Vec<f64>,
    /// The moment of each unit force about the centroid.
    pub moments: [f64; 2],
    /// The energies of the unit forces, and the mixed term.
    pub compliances: [[f64; 2]; 2],
    /// The weighted products of 1, the two principal coordinates, and the warping.
    products: [[f64; 4]; 4],
    /// The weighted integral of the position times its square.
    pub third_moment: Point,
}

impl Integrals {
    pub(crate) fn of(model: &Model, solution: &Solution) -> Self {
        let (mut all, mesh) = (Self::default(), &solution.mesh);
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            let (map, medium) = (mesh.map(index), &model.media[triangle.medium as usize]);
            let mut gap = 0.0;
            for (place, weight, shapes) in solution.basis().rule(map.is_curved()).rows() {
                let image = map.at(place);
                let (point, area) = (image.point, weight * image.jacobian);
                let sample = solution.sample(model, index, &image, shapes);
                let ([twist, forces @ ..], soft) = (sample.stresses, area / medium.shear);
                let difference = twist - sample.balanced;
                all.upper += soft * twist.dot(twist);
                gap += soft * difference.dot(difference);
                for (load, stress) in forces.into_iter().enumerate() {
                    all.moments[load] += area * point.cross(stress);
                    add(&mut all.compliances[load], soft, forces.map(|it| it.dot(stress)));
                }
                let [u, v] = model.directions.map(|it| it.unit.dot(point));
                let (terms, stiff) = ([1.0, u, v, sample.warping], area * medium.young);
                all.products
                    .iter_mut()
                    .zip(terms)
                    .for_each(|(row, it)| add(row, stiff * it, terms));
                all.third_moment = all.third_moment + point * (stiff * point.dot(point));
            }
            all.gaps.push(gap);
        }
        all
    }

    pub(crate) fn gap(&self) -> f64 {
        self.gaps.iter().sum()
    }

    /// The middle between the two bounds of the torsion constant, or of the upper one and 0.
    pub(crate) fn j(&self) -> f64 {
        self.upper - self.gap().min(self.upper) / 2.0
    }

    /// The lower bound of the torsion constant.
    pub(crate) fn lower(&self) -> f64 {
        (self.upper - self.gap()).max(0.0)
    }

    /// What remains of the warping's square once the best plane is taken from it.
    pub(crate) fn warping_constant(&self) -> f64 {
        let mut products = self.products;
        for pivot in 0..3 {
            let own = products[pivot];
            products[pivot + 1..].iter_mut().for_each(|row| {
                let factor = -row[pivot] / own[pivot];
                add(row, factor, own)
            });
        }
        products[3][3].max(0.0)
    }
}

fn add<const N: usize>(sums: &mut [f64; N], factor: f64, terms: [f64; N]) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
}
