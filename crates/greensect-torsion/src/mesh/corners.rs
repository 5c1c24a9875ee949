//! What meets at each vertex of the borders, and how the stress behaves there.

use std::collections::HashSet;
use std::f64::consts::PI;

use greensect_core::Point;

use super::{Half, Mesh, Vertex, next, previous, triangle_of};

/// A bend of less than a tenth of a degree is taken for the rounding of a smooth outline.
const SMOOTH: f64 = 0.1 / 180.0;

/// The angle of a triangle at a vertex, and its shear modulus.
type Wedge = (f64, f64);

impl Vertex {
    /// Whether the stress grows without bound toward it.
    pub(crate) fn is_sharp(&self) -> bool {
        self.exponent.is_some_and(|it| it < 1.0 - SMOOTH)
    }

    /// Whether it is an outer corner, at which there is no stress.
    pub(crate) fn is_dead(&self) -> bool {
        self.exponent.is_some_and(|it| it > 1.0 + SMOOTH)
    }
}

impl Mesh {
    /// Finds the exponent of every vertex. Material that meets only in a point passes no shear
    /// there, so each side gets a vertex of its own.
    pub(crate) fn study_corners(&mut self, shear_modulus: impl Fn(u32) -> f64) {
        let (mut is_done, mut vertices) = (vec![false; self.halves().len()], Vec::new());
        let mut numbers = vec![0; is_done.len()];
        let on_the_outline = self.halves().filter(|&it| self.side(it).twin.is_none());
        for first in on_the_outline.chain(self.halves()) {
            let (mut wedges, mut ahead) = (Vec::new(), Some(first));
            while let Some(half) = ahead.filter(|&it| !is_done[it as usize]) {
                (is_done[half as usize], numbers[half as usize]) = (true, vertices.len() as u32);
                let medium = self.triangles[triangle_of(half)].medium;
                wedges.push((self.angle(half), shear_modulus(medium)));
                ahead = self.side(previous(half)).twin;
            }
            if !wedges.is_empty() {
                let exponent = exponent(&wedges, ahead.is_some());
                vertices.push(Vertex { exponent, ..self.vertices[self.ends(first)[0] as usize] });
            }
        }
        for (triangle, corners) in self.triangles.iter_mut().zip(numbers.as_chunks().0) {
            triangle.corners = *corners;
        }
        self.vertices = vertices;
    }

    /// A point at which one piece of material touches itself, as a bore does that grazes the outline.
    pub(crate) fn pinch(&self) -> Option<Point> {
        let mut seen = HashSet::new();
        let mut on_borders =
            self.vertices.iter().zip(self.clusters(|_| true)).filter(|it| it.0.is_on_border);
        on_borders
            .find(|(it, piece)| !seen.insert((*piece, it.point.x.to_bits(), it.point.y.to_bits())))
            .map(|it| it.0.point)
    }

    /// The angle between the true sides of a triangle where `half` starts.
    fn angle(&self, half: Half) -> f64 {
        let turn = |half: Half, end: usize| {
            self.bow(half).map_or(0.0, |bow| bow.end_angles(self.chord(half))[end])
        };
        let (out, back) = (self.chord(half), -self.chord(next(next(half))));
        out.cross(back).abs().atan2(out.dot(back)) - turn(half, 0) + turn(previous(half), 1)
    }
}

/// The least λ for which r^λ·f(θ) is a displacement that the wedges allow. Where they have several
/// moduli, it is given only if it is below 1.
fn exponent(wedges: &[Wedge], is_closed: bool) -> Option<f64> {
    const STEPS: u8 = 64;
    /// A right angle has a logarithm with this power, and sharper ones matter no more than that.
    const GREATEST: f64 = 2.0;
    if wedges.iter().all(|it| it.1 == wedges[0].1) {
        let angle: f64 = wedges.iter().map(|it| it.0).sum();
        let exponent = PI / angle.max(PI / GREATEST);
        return Some(exponent).filter(|it| !is_closed && (it - 1.0).abs() > SMOOTH);
    }
    // Displacement and traction are carried around the vertex, and must fit at the end.
    let is_past = |&lambda: &f64| {
        let carried = |start: [f64; 2]| {
            wedges.iter().fold(start, |[value, traction], &(angle, modulus)| {
                let (sin, cos) = (lambda * angle).sin_cos();
                [value * cos + traction * sin / modulus, traction * cos - value * sin * modulus]
            })
        };
        let [value, traction] = carried([1.0, 0.0]);
        if is_closed { value + carried([0.0, 1.0])[1] >= 2.0 } else { traction >= 0.0 }
    };
    (1..=STEPS).map(|step| (1.0 - 2.0 * SMOOTH) * f64::from(step) / f64::from(STEPS)).find(is_past)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exponents_are_those_of_the_wedge_problem() {
        let right = PI / 2.0;
        assert_eq!(exponent(&[(3.0 * right, 1.0)], false), Some(2.0 / 3.0));
        assert_eq!(exponent(&[(right, 1.0), (right, 5.0)], false), None);
        assert_eq!(exponent(&[(PI, 1.0), (PI, 5.0)], true), None);
        // A chequerboard with the contrast k has λ = (4/π)·atan(1/√k).
        let found = exponent(&[(right, 1.0), (right, 9.0), (right, 1.0), (right, 9.0)], true);
        assert!(
            found.is_some_and(|it| (it - 4.0 / PI * (1.0_f64 / 3.0).atan()).abs() < 1.0 / 64.0)
        );
    }
}
