//! The greatest stress of a solution, and where the mesh is too coarse to tell it.

use greensect_core::Point;

use crate::adapt::Stage;
use crate::fem::Probe;
use crate::mesh::{Place, inside};
use crate::model::Model;

/// The factors of the unit twist and of the two unit forces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mix(pub [f64; 3]);

impl Mix {
    pub(crate) fn stress(&self, [twist, first, second]: [Point; 3]) -> Point {
        twist * self.0[0] + first * self.0[1] + second * self.0[2]
    }

    fn miss(&self, probe: &Probe) -> f64 {
        probe.misses.iter().zip(self.0).map(|(a, b)| a * b).sum::<f64>().abs()
    }

    /// An estimate of the greatest error of the stress in a triangle.
    pub(crate) fn doubt(&self, stage: &Stage, triangle: usize) -> f64 {
        stage.tractions.around(triangle).iter().map(|it| self.miss(it)).fold(0.0, f64::max)
    }

    /// For each triangle, how much of its error may reach a point. Being in balance, it fades fast.
    pub(crate) fn doubts_around(self, stage: &Stage, point: Point) -> impl Iterator<Item = Doubt> {
        let mesh = &stage.solution.mesh;
        (0..mesh.triangles.len()).map(move |triangle| {
            // Beside a far smaller fillet, most of a triangle's error hides between its probes.
            let length = mesh.longest_side(triangle);
            let hidden = (length / (8.0 * stage.hollow)).clamp(1.0, 6.0);
            let reach = (length * hidden / 32.0).powi(2);
            let felt = |it: &Probe| {
                self.miss(it) / (1.0 + (it.point - point).dot(it.point - point) / reach).powi(2)
            };
            (triangle, stage.tractions.around(triangle).iter().map(felt).fold(0.0, f64::max))
        })
    }
}

/// A triangle whose stress is in doubt by this share.
pub(crate) type Doubt = (usize, f64);

/// A search for the greatest of `measure`, which takes a point and its shear stress, and grows
/// with that stress no faster than its length.
pub(crate) struct Search<'a, M> {
    pub model: &'a Model,
    pub stage: &'a Stage,
    pub mix: Mix,
    /// The only medium to search.
    pub medium: Option<u32>,
    pub measure: M,
}

impl<M: Fn(Point, f64) -> f64> Search<'_, M> {
    fn triangles(&self) -> impl Iterator<Item = usize> {
        let all = self.stage.solution.mesh.triangles.iter().enumerate();
        all.filter(|it| self.medium.is_none_or(|medium| medium == it.1.medium)).map(|it| it.0)
    }

    /// The corner at which the stress grows fastest without bound, if there is one.
    pub(crate) fn sharpest_corner(&self) -> Option<Point> {
        let mesh = &self.stage.solution.mesh;
        let corners = self.triangles().flat_map(|it| mesh.triangles[it].corners);
        let sharp = corners.map(|it| &mesh.vertices[it as usize]).filter(|it| it.is_sharp());
        // Corners of one angle are told apart by their place, not by rounding.
        let rank = |it: &crate::mesh::Vertex| {
            [it.exponent.unwrap_or(1.0), it.point.y, it.point.x].map(|it| (it * 1e5).round() as i64)
        };
        sharp.min_by_key(|it| rank(it)).map(|it| it.point)
    }

    /// The highest probe of a triangle, if its stress were greater by `more`.
    fn highest(&self, triangle: usize, more: f64) -> (Place, f64) {
        let values = self.stage.tractions.around(triangle).iter().map(|it| {
            (it.place, (self.measure)(it.point, self.mix.stress(it.stresses).length() + more))
        });
        values.fold(([0.0; 2], 0.0), |best, it| if it.1 > best.1 { it } else { best })
    }

    /// The triangles that may hide more than the highest probe shows, and by what share.
    pub(crate) fn doubts(&self) -> Vec<Doubt> {
        let peak = self.triangles().map(|it| self.highest(it, 0.0).1).fold(0.0, f64::max);
        let excess = |it| (it, self.highest(it, self.mix.doubt(self.stage, it)).1 / peak - 1.0);
        // The true peak may lie between the probes, or an overshoot at a corner pass for it.
        // All peaks that could be the highest are looked at, or they would take turns at being so.
        let peaks = self.peaks();
        let value = peaks.iter().map(|it| it.2).fold(0.0, f64::max);
        let of_the_peak = peaks.into_iter().flat_map(|(triangle, place, _)| {
            let (point, stresses) = self.stage.solution.at(self.model, triangle, place);
            let stress = self.mix.stress(stresses).length();
            let all = self
                .mix
                .doubts_around(self.stage, point)
                .chain([(triangle, self.mix.doubt(self.stage, triangle))]);
            all.map(move |(it, more)| (it, (self.measure)(point, stress + more) / value - 1.0))
        });
        self.triangles().map(excess).chain(of_the_peak).filter(|it| it.1 > 0.0).collect()
    }

    /// The triangle, the place and the value of the peak.
    pub(crate) fn peak(&self) -> Option<(usize, Place, f64)> {
        self.peaks().into_iter().max_by(|a, b| a.2.total_cmp(&b.2))
    }

    /// The same in each of the triangles with the highest probes.
    fn peaks(&self) -> Vec<(usize, Place, f64)> {
        const CANDIDATES: usize = 16;
        let mut all: Vec<_> = self.triangles().map(|it| (it, self.highest(it, 0.0))).collect();
        all.sort_by(|a, b| b.1.1.total_cmp(&a.1.1));
        let least = 0.9 * all.first().map_or(0.0, |it| it.1.1);
        let candidates = all.iter().take(CANDIDATES).filter(|it| it.1.1 >= least);
        candidates.map(|&(it, start)| self.climb(it, start)).collect()
    }

    fn value(&self, triangle: usize, place: Place) -> f64 {
        let (point, stresses) = self.stage.solution.at(self.model, triangle, place);
        (self.measure)(point, self.mix.stress(stresses).length())
    }

    /// A pattern search along the directions of the sides.
    fn climb(&self, triangle: usize, (mut place, mut value): (Place, f64)) -> (usize, Place, f64) {
        const WAYS: [Place; 6] = [[1., 0.], [-1., 0.], [0., 1.], [0., -1.], [1., -1.], [-1., 1.]];
        let mut step = 0.125;
        while step > 1e-3 {
            let before = value;
            for way in WAYS {
                let trial = inside([place[0] + step * way[0], place[1] + step * way[1]]);
                let found = self.value(triangle, trial);
                (place, value) = if found > value { (trial, found) } else { (place, value) };
            }
            step /= if value > before * (1.0 + 1e-7) { 1.0 } else { 3.0 };
        }
        (triangle, place, value)
    }
}
