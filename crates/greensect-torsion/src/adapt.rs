//! Solves, estimates the errors, and refines where they are, until they are small enough.

use crate::error::Failure;
use crate::fem::{Basis, Integrals, Solution, Tractions};
use crate::mesh::{Grading, Mesh};
use crate::model::Model;
use crate::peaks::Doubt;

/// Refinement ends when the displacement has about this many unknowns.
const MOST_UNKNOWNS: usize = 1_000_000;

const MOST_PASSES: usize = 60;

/// A solution on one mesh, with what is known of its errors.
#[derive(Debug)]
pub(crate) struct Stage {
    pub solution: Solution,
    pub integrals: Integrals,
    pub tractions: Tractions,
    /// The chord of the smallest fillet or notch.
    pub hollow: f64,
    /// The relative error that no refinement takes away.
    floor: f64,
}

impl Stage {
    /// The bound on the relative error of the torsion constant. The true one lies within half the
    /// gap of it; the rest is a margin for the quadrature on curved triangles.
    pub(crate) fn j_error(&self) -> f64 {
        0.6 * self.integrals.gap() / self.integrals.lower() + self.floor
    }

    /// Each triangle's share in the relative error of the results, whichever has most.
    fn errors(&self, model: &Model) -> Vec<f64> {
        let (integrals, solution) = (&self.integrals, &self.solution);
        let j = integrals.lower().max(1e-3 * integrals.j());
        let of_triangle = |(triangle, gap): (usize, &f64)| {
            let of_force = |load: usize| {
                self.tractions.error(model, solution, triangle, load + 1)
                    / integrals.compliances[load][load]
            };
            (0..2).filter(|_| solution.pieces == 1).map(of_force).fold(0.6 * gap / j, f64::max)
        };
        integrals.gaps.iter().enumerate().map(of_triangle).collect()
    }
}

/// The outcome of the refinement.
#[derive(Debug)]
pub(crate) struct Refined {
    pub stage: Stage,
    /// The greatest of the doubts that remain.
    pub doubt: f64,
    /// Whether the solutions for shear have not converged.
    pub is_rough: bool,
}

impl Refined {
    /// Refines until the torsion constant is within `tolerance`, and the stresses that `doubts`
    /// looks at are within a share that goes with its root.
    pub(crate) fn new(
        model: &Model,
        tolerance: f64,
        doubts: impl Fn(&Stage) -> Vec<Doubt>,
    ) -> Result<Self, Failure> {
        /// A stress that has not settled after this many passes of its own never will.
        const MOST_PASSES_FOR_STRESSES: usize = 12;
        let basis = Basis::of_order(order(model.plan.edge_count(), tolerance));
        let hollow = model.plan.shortest_hollow();
        let grading = Grading {
            // The stress at a small fillet or notch rests on triangles of every size around it.
            detail: (model.wall.min(model.plan.mean_edge()) / 2.0).min(hollow),
            most_triangles: 2 * MOST_UNKNOWNS / (basis.order * basis.order),
        };
        let (mut mesh, floor) = first_mesh(model, tolerance, grading)?;
        let (allowed, mut passes, mut stress_passes) = (0.2 * tolerance.sqrt().max(5e-4), 0, 0);
        loop {
            let solution = Solution::new(model, mesh, basis)?;
            let (integrals, tractions) =
                (Integrals::of(model, &solution), Tractions::of(model, &solution));
            let stage = Stage { solution, integrals, tractions, hollow, floor };
            let (errors, doubts) = (stage.errors(model), doubts(&stage));
            let doubt = doubts.iter().map(|it| it.1).fold(0.0, f64::max);
            let error: f64 = errors.iter().sum();
            let is_close = stage.j_error() <= tolerance && error <= 2.0 * tolerance;
            let is_rough = stage.solution.pieces == 1 && error > 2.0 * tolerance.max(1e-4);
            (passes, stress_passes) = (passes + 1, stress_passes + usize::from(is_close));
            let is_done =
                is_close && (doubt <= allowed || stress_passes > MOST_PASSES_FOR_STRESSES);
            if is_done || passes >= MOST_PASSES || errors.len() >= grading.most_triangles {
                return Ok(Self { stage, doubt, is_rough });
            }
            mesh = stage.solution.mesh.clone();
            if !is_close {
                mark(&mut mesh, &errors, tolerance);
            }
            // While the whole is far off, the peak may yet move.
            for &(triangle, _) in
                doubts.iter().filter(|it| it.1 > allowed && stage.j_error() < 0.03)
            {
                mesh.triangles[triangle].is_marked = true;
            }
            mesh.refine(grading)?;
            if mesh.triangles.len() == errors.len() {
                return Ok(Self { stage, doubt, is_rough });
            }
        }
    }

    /// What the user must know of a tolerance that was not met.
    pub(crate) fn shortfall(&self, tolerance: f64) -> Option<String> {
        let (error, triangles) = (self.stage.j_error(), self.stage.solution.mesh.triangles.len());
        (error > tolerance).then(|| {
            format!("the torsion tolerance of {tolerance:e} was not met within the limits of the mesh: with {triangles} triangles, j is within {error:.1e}")
        })
    }
}

/// Many edges make many triangles anyway, and a fine tolerance is reached sooner by a high order.
fn order(edges: usize, tolerance: f64) -> usize {
    let for_tolerance = [1e-5, 1e-7].iter().filter(|&&it| tolerance < it).count();
    let for_edges = [40, 60, 200, 30_000].iter().filter(|&&it| edges > it).count();
    (6 + for_tolerance - for_edges).min(6)
}

/// The mesh, and the relative error that rounding and the merging of near-duplicate points leave.
fn first_mesh(model: &Model, tolerance: f64, grading: Grading) -> Result<(Mesh, f64), Failure> {
    const ROUNDING: f64 = 1e-12;
    /// The torsion constant of a wall changes about three times as fast as its thickness.
    const SENSITIVITY: f64 = 10.0;
    let meshed = |plan: crate::mesh::Plan, moved: f64| {
        let mut mesh = plan.triangulate()?;
        mesh.study_corners(|medium| model.media[medium as usize].shear);
        mesh.refine(grading)?;
        Ok((mesh, ROUNDING + SENSITIVITY * (moved + f64::EPSILON) / model.wall))
    };
    let tidied = model.plan.without_specks(tolerance.min(1e-4) * model.wall / 100.0);
    let tidied = tidied.and_then(|(plan, moved)| meshed(plan, moved).ok());
    tidied.map_or_else(|| meshed(model.plan.clone(), 0.0), Ok)
}

/// Marks the fewest triangles that leave the others well within the tolerance. Toward a corner the
/// error falls slowly, so triangles there are made many times smaller at once.
fn mark(mesh: &mut Mesh, errors: &[f64], tolerance: f64) {
    const UNMARKED: f64 = 0.4;
    /// The error of a coarse mesh spreads, and says little of the triangles that have least of it.
    const GREATEST_GAIN: f64 = 300.0;
    const GREATEST_SHRINKING: f64 = 8.0;
    let mut ranked: Vec<_> = errors.iter().copied().zip(0..).collect();
    ranked.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let budget = (UNMARKED * tolerance).max(errors.iter().sum::<f64>() / GREATEST_GAIN);
    let mut sum = 0.0;
    let kept = ranked
        .iter()
        .take_while(|it| {
            sum += it.0;
            sum <= budget
        })
        .count();
    let share = UNMARKED * tolerance / (ranked.len() - kept) as f64;
    for &(error, triangle) in &ranked[kept..] {
        mesh.triangles[triangle].is_marked = true;
        let longest = mesh.longest_side(triangle);
        for corner in mesh.triangles[triangle].corners {
            let vertex = &mut mesh.vertices[corner as usize];
            if let Some(exponent) = vertex.exponent.filter(|it| *it < 0.9) {
                let shrinking = (error / share).powf(0.5 / exponent).min(GREATEST_SHRINKING);
                vertex.reach = vertex.reach.min(longest / shrinking);
            }
        }
    }
}
