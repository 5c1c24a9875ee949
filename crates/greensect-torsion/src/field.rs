//! The shear stresses under given loads.

use greensect_core::{Composite, Material, Point};

use crate::adapt::{Refined, Stage};
use crate::fem::{Nodes, powers};
use crate::mesh::Place;
use crate::model::Model;
use crate::peaks::{Doubt, Mix, Search};
use crate::{TorsionError, TorsionOptions};

/// What acts on a section.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Loads {
    /// Counter-clockwise, about the shear centre.
    pub torque: f64,
    /// The force through the shear centre.
    pub shear: Point,
    /// The normal stress at the centroid in the reference material, which von Mises' stress needs.
    pub sigma: f64,
    /// How that stress grows along x and y.
    pub sigma_gradient: Point,
}

/// A stress whose peak is sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The length of the shear stress.
    Shear,
    /// √(σ² + 3τ²).
    VonMises,
}

/// The shear stress at a point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShearStress {
    /// The place.
    pub point: Point,
    /// `None` at a sharp corner, where it is unbounded.
    pub tau: Option<Point>,
    /// An estimate of its error.
    pub error: f64,
}

/// The stresses at the corners of small triangles, for a picture.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Facets {
    /// The place, the normal stress and the shear stress. Materials share none.
    pub corners: Vec<(Point, f64, Point)>,
    /// Each counter-clockwise.
    pub triangles: Vec<[usize; 3]>,
}

/// The shear stresses in a section under a torque and a shear force.
#[derive(Debug)]
pub struct ShearField {
    model: Model,
    loads: Loads,
    stage: Stage,
    warnings: Vec<String>,
}

/// A solution under loads.
#[derive(Clone, Copy)]
struct Loaded<'a> {
    model: &'a Model,
    stage: &'a Stage,
    loads: &'a Loads,
}

impl ShearField {
    /// Solves a section, and refines until the stresses have settled at `points` and at the peaks
    /// of each material.
    ///
    /// # Errors
    ///
    /// As [`Torsion::of`](crate::Torsion::of), and if separate pieces are to carry a shear force.
    pub fn new(
        section: &Composite,
        loads: Loads,
        points: &[Point],
        options: &TorsionOptions,
    ) -> Result<Self, TorsionError> {
        /// Up to this many edges, stresses are worth the moments that more digits take.
        const FEW_EDGES: usize = 300;
        let model = Model::new(section, options)?;
        let scale =
            (loads.torque.abs() / model.size).max(loads.shear.x.abs()).max(loads.shear.y.abs());
        // Their squares must neither overflow nor underflow.
        if scale != 0.0 && !(1e-100..1e100).contains(&(scale / (model.size * model.size))) {
            return Err(TorsionError::new(
                "the shear stresses overflow or underflow",
                "check the loads and their units",
            ));
        }
        let is_free = options.tolerance.is_none() && model.plan.edge_count() <= FEW_EDGES;
        let doubts = |stage: &Stage| {
            let can_be_solved = stage.solution.pieces == 1 || loads.shear == Point::ORIGIN;
            let loaded = Loaded { model: &model, stage, loads: &loads };
            if can_be_solved { loaded.doubts(points) } else { Vec::new() }
        };
        let refined =
            Refined::new(&model, if is_free { 1e-6 } else { options.tolerance() }, doubts)
                .map_err(|it| model.explain(it))?;
        let pieces = refined.stage.solution.pieces;
        if pieces > 1 && loads.shear != Point::ORIGIN {
            return Err(TorsionError::new(
                format!(
                    "the section has {pieces} pieces that share no edge, and what joins them decides their shear stresses"
                ),
                "use --cut for the shear flow between them, or take one piece, as by --split",
            ));
        }
        let apart = (pieces > 1).then(|| {
            format!(
                "the section has {pieces} pieces that share no edge, which are taken to twist alike"
            )
        });
        let warnings = refined
            .shortfall(options.tolerance())
            .into_iter()
            .chain(apart)
            .chain(model.unlike_ratios.clone())
            .chain(model.joints(section, &refined.stage.solution.mesh))
            .collect();
        Ok(Self { model, loads, stage: refined.stage, warnings })
    }

    fn loaded(&self) -> Loaded<'_> {
        Loaded { model: &self.model, stage: &self.stage, loads: &self.loads }
    }

    /// What the stresses rest on, or fall short of.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// About the root mean square of the shear stress, as a scale for its errors.
    pub fn typical(&self) -> f64 {
        self.loaded().typical()
    }

    fn medium(&self, material: &Material) -> Option<u32> {
        self.model.media.iter().position(|it| it.material == *material).map(|it| it as u32)
    }

    /// The stress at the point of a material that is nearest to `point`.
    pub fn at(&self, point: Point, material: &Material) -> Option<ShearStress> {
        let (triangle, place, _) = self.loaded().locate(point, self.medium(material)?)?;
        Some(ShearStress { point, ..self.loaded().stress(triangle, place) })
    }

    /// The stress where `measure` is greatest in a material.
    pub fn peak(&self, material: &Material, measure: Measure) -> Option<ShearStress> {
        let search = self.loaded().search(self.medium(material)?, measure);
        match search.sharpest_corner() {
            Some(corner) => {
                Some(ShearStress { point: self.model.outward(corner), tau: None, error: 0.0 })
            }
            None => search.peak().map(|(triangle, place, _)| self.loaded().stress(triangle, place)),
        }
    }

    /// The stresses on about `count` triangles, or on those of the mesh if it has more.
    pub fn facets(&self, count: usize) -> Facets {
        let (loaded, mesh) = (self.loaded(), &self.stage.solution.mesh);
        let steps = (count / mesh.triangles.len()).isqrt().clamp(1, 32);
        let (lattice, nodes, mix) = (powers(steps), Nodes::new(mesh, steps), loaded.mix());
        let index = |i, j| lattice.iter().position(|it| it[1..] == [i, j]);
        let cells =
            (0..steps).flat_map(|i| (0..steps - i).map(move |j| (i, j))).flat_map(|(i, j)| {
                let (right, above) = (index(i + 1, j), index(i, j + 1));
                [[index(i, j), right, above], [right, index(i + 1, j + 1), above]]
            });
        let cells: Vec<_> = cells.filter_map(|[a, b, c]| Some([a?, b?, c?])).collect();
        let (mut facets, mut known) = (Facets::default(), std::collections::HashMap::new());
        for (triangle, shared) in nodes.numbers.chunks_exact(3 * steps).enumerate() {
            let medium = mesh.triangles[triangle].medium;
            let corner = |(node, powers): (usize, &[usize; 3])| {
                let mut add = || {
                    let place = [powers[1], powers[2]].map(|it| it as f64 / steps as f64);
                    let (point, stresses) = self.stage.solution.at(&self.model, triangle, place);
                    let sigma = loaded.sigma(point, medium);
                    facets.corners.push((self.model.outward(point), sigma, mix.stress(stresses)));
                    facets.corners.len() - 1
                };
                match shared.get(node) {
                    Some(&number) => *known.entry((number, medium)).or_insert_with(add),
                    None => add(),
                }
            };
            let corners: Vec<_> = lattice.iter().enumerate().map(corner).collect();
            facets.triangles.extend(cells.iter().map(|cell| cell.map(|it| corners[it])));
        }
        facets
    }
}

impl<'a> Loaded<'a> {
    fn mix(self) -> Mix {
        let (size, Loads { torque, shear, .. }) = (self.model.size, *self.loads);
        let [first, second] = self.model.directions.map(|it| it.unit.dot(shear) / (size * size));
        Mix([torque / (self.stage.integrals.j() * size.powi(3)), first, second])
    }

    fn typical(self) -> f64 {
        let (Mix([twist, first, second]), integrals) = (self.mix(), &self.stage.integrals);
        let [[aa, _], [_, bb]] = integrals.compliances;
        let energies = [integrals.j(), aa, bb].map(|it| (it / self.model.area).sqrt());
        (twist * energies[0]).hypot(first * energies[1]).hypot(second * energies[2])
    }

    fn sigma(self, point: Point, medium: u32) -> f64 {
        let reference = self.loads.sigma + self.loads.sigma_gradient.dot(point) * self.model.size;
        reference * self.model.media[medium as usize].young
    }

    fn search(self, medium: u32, kind: Measure) -> Search<'a, impl Fn(Point, f64) -> f64> {
        let measure = move |point, tau: f64| match kind {
            Measure::Shear => tau,
            Measure::VonMises => tau.hypot(self.sigma(point, medium) / 3_f64.sqrt()),
        };
        Search {
            model: self.model,
            stage: self.stage,
            mix: self.mix(),
            medium: Some(medium),
            measure,
        }
    }

    /// The triangle of a medium that is nearest to a point, the place in it, and the distance.
    fn locate(self, point: Point, medium: u32) -> Option<(usize, Place, f64)> {
        let (mesh, point) = (&self.stage.solution.mesh, self.model.inward(point));
        let is_near = |&it: &usize| {
            let own = &mesh.triangles[it];
            let distance = (mesh.vertices[own.corners[0] as usize].point - point).length();
            own.medium == medium && distance <= 2.0 * mesh.longest_side(it) + ON_A_VERTEX
        };
        let nearest = |it: usize| {
            let (place, distance) = mesh.map(it).nearest(point);
            (it, place, distance)
        };
        (0..mesh.triangles.len()).filter(is_near).map(nearest).min_by(|a, b| a.2.total_cmp(&b.2))
    }

    /// On a corner the stress is known better than any polynomial gives it.
    fn stress(self, triangle: usize, place: Place) -> ShearStress {
        let (solution, mix) = (&self.stage.solution, self.mix());
        let (near, stresses) = solution.at(self.model, triangle, place);
        let corners = solution.mesh.triangles[triangle]
            .corners
            .map(|it| &solution.mesh.vertices[it as usize]);
        let (tau, error) = match corners.iter().find(|it| (it.point - near).length() < ON_A_VERTEX)
        {
            Some(corner) if corner.is_sharp() => (None, 0.0),
            Some(corner) if corner.is_dead() => (Some(Point::ORIGIN), 0.0),
            _ => (Some(mix.stress(stresses)), mix.doubt(self.stage, triangle)),
        };
        ShearStress { point: self.model.outward(near), tau, error }
    }

    fn doubts(self, points: &[Point]) -> Vec<Doubt> {
        let (mut doubts, typical) = (Vec::new(), self.typical());
        for medium in 0..self.model.media.len() as u32 {
            let places = points.iter().filter_map(|&it| self.locate(it, medium));
            for (triangle, place, _) in places.filter(|it| it.2 < 1e3 * ON_A_VERTEX) {
                let ShearStress { tau: Some(tau), error, .. } = self.stress(triangle, place) else {
                    continue;
                };
                let (near, scale) = (
                    self.stage.solution.mesh.map(triangle).at(place).point,
                    tau.length().max(typical),
                );
                doubts.push((triangle, error / scale));
                if error > 0.0 {
                    doubts.extend(
                        self.mix().doubts_around(self.stage, near).map(|it| (it.0, it.1 / scale)),
                    );
                }
            }
            let searches = [Measure::Shear, Measure::VonMises].map(|it| self.search(medium, it));
            if searches[0].sharpest_corner().is_none() {
                doubts.extend(searches.iter().flat_map(Search::doubts));
            }
        }
        doubts
    }
}

/// A point this near a vertex, as a share of the section's size, is on it.
const ON_A_VERTEX: f64 = 1e-9;
