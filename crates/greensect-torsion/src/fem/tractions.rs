//! The stresses along the sides of all triangles. In the true solution the traction passes
//! unchanged from one to the next, and is 0 on the outline; what it misses by tells the error there.

use greensect_core::Point;

use super::{Solution, UnitStresses};
use crate::mesh::{Place, sides_of, triangle_of};
use crate::model::Model;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    pub place: Place,
    pub point: Point,
    pub stresses: UnitStresses,
    /// For each load, the traction that is out of balance.
    pub misses: [f64; 3],
}

#[derive(Debug)]
pub(crate) struct Tractions {
    probes: Vec<Probe>,
    on_a_side: usize,
}

impl Tractions {
    pub(crate) fn of(model: &Model, solution: &Solution) -> Self {
        let (mesh, on_a_side) = (&solution.mesh, solution.order);
        let mut probes = Vec::with_capacity(on_a_side * mesh.halves().len());
        for triangle in 0..mesh.triangles.len() {
            let (map, sliver) = (mesh.map(triangle), mesh.sliver(triangle));
            for (index, (place, _, shapes)) in solution.basis().sides.rows().enumerate() {
                let image = map.at(place);
                let [a, b] = image.gradients();
                let outward = [-b, a + b, -a][index / on_a_side];
                let (normal, stresses) = (
                    outward / outward.length(),
                    solution.sample(model, triangle, &image, shapes).along(sliver),
                );
                let misses = stresses.map(|it| it.dot(normal));
                probes.push(Probe { place, point: image.point, stresses, misses });
            }
        }
        for half in mesh.halves() {
            let Some(twin) = mesh.side(half).twin.filter(|&twin| twin < half) else { continue };
            for step in 0..on_a_side {
                let (near, far) =
                    (half as usize * on_a_side + step, (twin as usize + 1) * on_a_side - 1 - step);
                let sum =
                    std::array::from_fn(|k| (probes[near].misses[k] + probes[far].misses[k]) / 2.0);
                (probes[near].misses, probes[far].misses) = (sum, sum);
            }
        }
        Self { probes, on_a_side }
    }

    pub(crate) fn around(&self, triangle: usize) -> &[Probe] {
        &self.probes[sides_of(triangle)[0] as usize * self.on_a_side..][..3 * self.on_a_side]
    }

    /// An estimate of the energy of a load's error in a triangle.
    pub(crate) fn error(
        &self,
        model: &Model,
        solution: &Solution,
        triangle: usize,
        load: usize,
    ) -> f64 {
        let (mesh, probes) = (&solution.mesh, self.around(triangle));
        let area = mesh.map(triangle).at([1.0 / 3.0; 2]).jacobian / 2.0;
        let modulus = |it: usize| model.media[mesh.triangles[it].medium as usize].shear;
        // Where materials meet, the stiffer one takes up a traction, at little cost in energy.
        let of_side = |(half, probes): (_, &[Probe])| {
            let beyond = mesh.side(half).twin.map_or(triangle, triangle_of);
            let squares: f64 = probes.iter().map(|it| it.misses[load].powi(2)).sum();
            squares / modulus(triangle).max(modulus(beyond))
        };
        let sides = sides_of(triangle).into_iter().zip(probes.chunks_exact(self.on_a_side));
        sides.map(of_side).sum::<f64>() * area / (probes.len() * self.on_a_side) as f64
    }
}
