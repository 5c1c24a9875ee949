//! Which triangles are replaced by smaller ones.

use std::collections::VecDeque;

use super::insert::Obstacle;
use super::{FLAT, Half, MOST_TRIANGLES, Mesh, sides_of};
use crate::error::Failure;

/// No shorter edge is split.
const SHORTEST: f64 = 1e-12;

/// The limits of a refinement.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grading {
    /// Edges below this length do not call for equally small triangles around them.
    pub detail: f64,
    /// Past this many triangles, only those are replaced that their curves distort.
    pub most_triangles: usize,
}

impl Mesh {
    /// Replaces every triangle that is marked, too long for one of its corners, a needle, or
    /// distorted by a curve.
    pub(crate) fn refine(&mut self, grading: Grading) -> Result<(), Failure> {
        let mut open: VecDeque<_> = (0..self.triangles.len()).collect();
        while let Some(triangle) = open.pop_front() {
            let has_room = self.triangles.len() < grading.most_triangles;
            let is_coarse = has_room && self.is_coarse(triangle, grading.detail);
            if !is_coarse && !self.is_distorted(triangle) {
                continue;
            }
            if self.triangles.len() > MOST_TRIANGLES {
                return Err(Failure::TooLarge);
            }
            if self.is_distorted(triangle) && self.straighten(triangle, FLAT) {
                open.push_back(triangle);
            } else if let Some(changed) = self.add_vertex_for(triangle) {
                open.extend(changed.into_iter().chain([triangle]));
            } else if self.is_distorted(triangle) && !self.straighten(triangle, 100.0 * FLAT) {
                return Err(Failure::TooFine(self.corner_points(triangle)[0]));
            }
        }
        Ok(())
    }

    fn is_distorted(&self, triangle: usize) -> bool {
        let map = self.map(triangle);
        map.is_curved() && !map.is_even()
    }

    /// A thin wall keeps its long triangles: along it, the solution is nearly a polynomial.
    fn is_coarse(&self, triangle: usize, detail: f64) -> bool {
        const MOST_ASPECT: f64 = 4.0;
        /// Beyond this, rounding in a triangle's stiffness shows in the results.
        const MOST_NEGLECT: f64 = 1e5;
        let (own, lengths) = (&self.triangles[triangle], self.side_lengths(triangle));
        let longest = lengths.into_iter().fold(0.0, f64::max);
        let is_too_short = |(half, length): (Half, f64)| {
            let spans_wall = !self.side(half).is_border
                && self.ends(half).iter().all(|&it| self.vertices[it as usize].is_on_border);
            !spans_wall && longest > MOST_ASPECT * length.max(detail.min(MOST_NEGLECT * length))
        };
        own.is_marked
            || own.corners.iter().any(|&it| longest > self.vertices[it as usize].reach)
            || sides_of(triangle).into_iter().zip(lengths).any(is_too_short)
    }

    /// Takes the chords for a triangle's curves, if all are within `depth` of them.
    fn straighten(&mut self, triangle: usize, depth: f64) -> bool {
        if sides_of(triangle).into_iter().any(|half| self.depth(half) > depth) {
            return false;
        }
        for half in sides_of(triangle) {
            for half in [Some(half), self.side(half).twin].into_iter().flatten() {
                self.side_mut(half).bow = None;
            }
        }
        true
    }

    /// Adds the centre of a triangle's circle, or splits a border that is too near that centre.
    fn add_vertex_for(&mut self, triangle: usize) -> Option<Vec<usize>> {
        const MOST_DETOURS: usize = 100;
        if self.longest_side(triangle) < SHORTEST {
            return None;
        }
        let mut outcome = self.add_centre(triangle);
        if matches!(outcome, Err(Obstacle::Rounding)) {
            // Three corners in a line have no circle.
            let lengths = sides_of(triangle).into_iter().zip(self.side_lengths(triangle));
            let borders = lengths.filter(|it| self.side(it.0).is_border);
            outcome = Err(Obstacle::Border(borders.max_by(|a, b| a.1.total_cmp(&b.1))?.0));
        }
        for detour in 0..MOST_DETOURS {
            match outcome {
                Ok(changed) => return Some(changed),
                Err(Obstacle::Border(half)) => {
                    // The middle of one curve may lie beyond the chord of another, but not beyond a line.
                    let is_futile = detour > 0 && self.bow(half).is_none();
                    if is_futile || self.chord(half).length() < SHORTEST {
                        return None;
                    }
                    outcome = self.split(half);
                }
                Err(Obstacle::Rounding) => return None,
            }
        }
        None
    }
}
