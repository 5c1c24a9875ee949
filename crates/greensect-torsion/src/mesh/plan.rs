//! The borders to be meshed.

use greensect_core::Point;

use super::Bow;

/// A border, with the media to its left and to its right.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub ends: [usize; 2],
    pub sides: [Option<u32>; 2],
    pub bow: Option<Bow>,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(super) points: Vec<Point>,
    pub(super) lines: Vec<Line>,
}

impl Plan {
    /// Keeps only the points that a line ends at.
    pub(crate) fn new(all: Vec<Point>, mut lines: Vec<Line>) -> Self {
        let (mut numbers, mut points) = (vec![None; all.len()], Vec::new());
        for end in lines.iter_mut().flat_map(|line| &mut line.ends) {
            *end = *numbers[*end].get_or_insert_with(|| {
                points.push(all[*end]);
                points.len() - 1
            });
        }
        Self { points, lines }
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.lines.len()
    }

    pub(super) fn chord(&self, line: &Line) -> Point {
        self.points[line.ends[1]] - self.points[line.ends[0]]
    }

    pub(crate) fn mean_edge(&self) -> f64 {
        self.lines.iter().map(|it| self.chord(it).length()).sum::<f64>() / self.lines.len() as f64
    }

    /// The chord of the shortest curve that bends into a material, and so raises its stress.
    pub(crate) fn shortest_hollow(&self) -> f64 {
        /// Of the rise to the chord, for a turn of about a tenth of a degree.
        const SHALLOW: f64 = 2e-4;
        let hollow = |line: &Line| {
            let chord = self.chord(line);
            let leftward = chord.cross(line.bow.as_ref()?.rise()) / chord.dot(chord);
            line.sides[usize::from(leftward < 0.0)]
                .filter(|_| leftward.abs() > SHALLOW)
                .map(|_| chord.length())
        };
        self.lines.iter().filter_map(hollow).fold(f64::INFINITY, f64::min)
    }

    /// This plan with lines shorter than `speck` shrunk to points, and the furthest that any point
    /// has moved. `None` if there are no such lines.
    pub(crate) fn without_specks(&self, speck: f64) -> Option<(Self, f64)> {
        let (mut target, mut moved): (Vec<_>, f64) = ((0..self.points.len()).collect(), 0.0);
        let mut is_target = vec![false; target.len()];
        for line in self.lines.iter().filter(|it| self.chord(it).length() < speck) {
            let [from, to] = line.ends;
            let is_free = |end: usize| target[end] == end && !is_target[end];
            let (kept, gone) = if is_free(to) { (target[from], to) } else { (target[to], from) };
            let distance = (self.points[kept] - self.points[gone]).length();
            if is_free(gone) && distance < speck {
                (target[gone], is_target[kept], moved) = (kept, true, moved.max(distance));
            }
        }
        (moved > 0.0).then(|| {
            let shrunk =
                |line: &Line| Line { ends: line.ends.map(|it| target[it]), ..line.clone() };
            let lines = self.lines.iter().map(shrunk).filter(|it| it.ends[0] != it.ends[1]);
            (Self::new(self.points.clone(), lines.collect()), moved)
        })
    }
}
