//! The first triangulation of a plan's chords.

use super::{Bow, FLAT, MOST_TRIANGLES, Mesh, Side, Triangle, Vertex, is_in_circle, is_left};
use super::{Line, Plan};
use crate::error::Failure;
use greensect_core::Point;
use spade::handles::{FixedDirectedEdgeHandle, FixedVertexHandle};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation, mitigate_underflow};
use std::collections::HashMap;

type Chords = ConstrainedDelaunayTriangulation<Point2<f64>>;

impl Plan {
    fn depth(&self, index: usize) -> f64 {
        let line = &self.lines[index];
        line.bow.as_ref().map_or(0.0, |bow| bow.depth(self.chord(line)))
    }

    fn middle(&self, line: &Line) -> Point {
        let rise = line.bow.as_ref().map_or(Point::ORIGIN, Bow::rise);
        self.points[line.ends[0]] + self.chord(line) / 2.0 + rise
    }

    fn halve(&mut self, index: usize) -> Result<(), Failure> {
        let (line, middle) = (&self.lines[index], self.points.len());
        let point = self.middle(line);
        let halves = line.bow.as_ref().filter(|_| self.depth(index) > FLAT / 1e3).map(Bow::halves);
        let [first, second] = halves.ok_or(Failure::TooFine(point))?;
        let ([from, to], sides) = (line.ends, line.sides);
        self.points.push(point);
        self.lines[index] = Line { ends: [from, middle], sides, bow: first };
        self.lines.push(Line { ends: [middle, to], sides, bow: second });
        Ok(())
    }

    /// Halves curves until their chords lie to one another as they do, and triangulates those.
    pub(crate) fn triangulate(mut self) -> Result<Mesh, Failure> {
        const MOST_ROUNDS: usize = 200;
        let mut last = 0;
        for _ in 0..MOST_ROUNDS {
            if self.lines.len() > MOST_TRIANGLES {
                return Err(Failure::TooLarge);
            }
            let chords = self.chords()?;
            let mut culprits = match self.edges_in(&chords) {
                Ok(edges) => match self.media_in(&chords, &edges) {
                    Ok(media) => return Ok(self.mesh(&chords, &edges, &media)),
                    Err(_) => self.deepest(),
                },
                Err(culprits) => culprits,
            };
            culprits.sort_unstable();
            culprits.dedup();
            for index in culprits {
                self.halve(index)?;
                last = index;
            }
        }
        Err(Failure::TooFine(self.middle(&self.lines[last])))
    }

    fn chords(&self) -> Result<Chords, Failure> {
        let points = self.points.iter().map(|it| mitigate_underflow(Point2::new(it.x, it.y)));
        let mut edges: Vec<_> = self.lines.iter().map(|it| unordered(it.ends)).collect();
        edges.sort_unstable();
        edges.dedup();
        // Chords that cross are left out here, and found missing later.
        let chords = Chords::try_bulk_load_cdt(points.collect(), edges, |_| {})
            .map_err(|_| Failure::TooFine(self.points[0]))?;
        if chords.num_vertices() == self.points.len() {
            return Ok(chords);
        }
        let mut sorted = self.points.clone();
        sorted.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        Err(Failure::TooFine(
            sorted.windows(2).find(|it| it[0] == it[1]).map_or(sorted[0], |it| it[0]),
        ))
    }

    /// The edge of each line, or else the curves whose chords are in the way of something.
    fn edges_in(&self, chords: &Chords) -> Result<Vec<FixedDirectedEdgeHandle>, Vec<usize>> {
        let (mut line_between, mut culprits) = (HashMap::new(), Vec::new());
        for (index, line) in self.lines.iter().enumerate() {
            let twin = line_between.insert(unordered(line.ends), index);
            culprits.extend(twin.map(|twin| self.culprit(index, twin)));
        }
        let mut edges = Vec::with_capacity(self.lines.len());
        for (index, line) in self.lines.iter().enumerate() {
            let [from, to] = line.ends.map(FixedVertexHandle::from_index);
            let Some(edge) = chords.get_edge_from_neighbors(from, to) else {
                let crossed = chords.get_conflicting_edges_between_vertices(from, to);
                let ends = crossed.map(|it| unordered(it.vertices().map(|it| it.fix().index())));
                let mut others: Vec<_> =
                    ends.filter_map(|it| line_between.get(&it).copied()).collect();
                others.extend(others.is_empty().then_some(index));
                culprits.extend(others.into_iter().map(|other| self.culprit(index, other)));
                continue;
            };
            edges.push(edge.fix());
            let apexes =
                [edge, edge.rev()].map(|it| it.opposite_vertex().map(|it| it.fix().index()));
            let is_hiding =
                |&apex: &usize| self.depth(index) > FLAT && self.bows_around(line, apex);
            culprits.extend(apexes.iter().flatten().any(is_hiding).then_some(index));
        }
        if culprits.is_empty() { Ok(edges) } else { Err(culprits) }
    }

    /// Whether a point lies between a line's chord and the circle that its curve is near.
    fn bows_around(&self, line: &Line, point: usize) -> bool {
        /// A little flatter, since the curve's neighbours lie on the circle itself.
        const FLATTER: f64 = 1e-6;
        let Some(bow) = &line.bow else { return false };
        let ([mut start, mut end], point) =
            (line.ends.map(|it| self.points[it]), self.points[point]);
        let middle = self.middle(line) - bow.rise() * FLATTER;
        if !is_left([start, end], middle) {
            (start, end) = (end, start);
        }
        is_left([start, end], point) && is_in_circle([start, end, middle], point)
    }

    /// Of two lines whose chords cross, the one that bows around an end of the other, else the deeper.
    fn culprit(&self, a: usize, b: usize) -> usize {
        let rank = |own: usize, other: usize| {
            let is_hidden = |&end: &usize| self.bows_around(&self.lines[own], end);
            (self.lines[other].ends.iter().any(is_hidden), self.depth(own))
        };
        if rank(a, b) < rank(b, a) { b } else { a }
    }

    fn deepest(&self) -> Vec<usize> {
        let all = 0..self.lines.len();
        let greatest = all.clone().map(|it| self.depth(it)).fold(0.0, f64::max);
        all.filter(|&it| self.depth(it) >= greatest / 2.0).collect()
    }

    /// The medium of every face, unless the lines contradict one another.
    fn media_in(
        &self,
        chords: &Chords,
        edges: &[FixedDirectedEdgeHandle],
    ) -> Result<Vec<Option<u32>>, ()> {
        let mut media = vec![None; chords.num_all_faces()];
        media[chords.outer_face().fix().index()] = Some(None);
        let mut is_line = vec![false; chords.num_undirected_edges()];
        let mut open = Vec::new();
        for (line, &edge) in self.lines.iter().zip(edges) {
            is_line[edge.as_undirected().index()] = true;
            open.extend([(edge, line.sides[0]), (edge.rev(), line.sides[1])]);
        }
        while let Some((edge, medium)) = open.pop() {
            let edge = chords.directed_edge(edge);
            match media[edge.face().fix().index()].replace(medium) {
                Some(known) if known != medium => return Err(()),
                Some(_) => {}
                None => {
                    let sides = [edge, edge.next(), edge.prev()].map(|it| it.fix());
                    let inner = sides.into_iter().filter(|it| !is_line[it.as_undirected().index()]);
                    open.extend(inner.map(|it| (it.rev(), medium)));
                }
            }
        }
        Ok(media.into_iter().map(Option::flatten).collect())
    }

    fn mesh(
        self,
        chords: &Chords,
        edges: &[FixedDirectedEdgeHandle],
        media: &[Option<u32>],
    ) -> Mesh {
        let vertices = self.points.iter().map(|&point| Vertex::new(point, true)).collect();
        let mut mesh = Mesh { vertices, ..Mesh::default() };
        let mut halves = vec![None; chords.num_directed_edges()];
        for face in chords.inner_faces() {
            let Some(medium) = media[face.fix().index()] else { continue };
            let around = face.adjacent_edges();
            for (side, edge) in around.iter().enumerate() {
                halves[edge.fix().index()] = Some((3 * mesh.triangles.len() + side) as u32);
            }
            let corners = around.map(|it| it.from().fix().index() as u32);
            mesh.triangles.push(Triangle::new(corners, [Side::default(); 3], medium));
        }
        for edge in chords.directed_edges() {
            if let Some(half) = halves[edge.fix().index()] {
                mesh.side_mut(half).twin = halves[edge.rev().fix().index()];
            }
        }
        for (line, edge) in self.lines.into_iter().zip(edges) {
            let bows = [line.bow.as_ref().map(Bow::reversed), line.bow];
            for (edge, bow) in [edge.rev(), *edge].into_iter().zip(bows) {
                if let Some(half) = halves[edge.index()] {
                    *mesh.side_mut(half) = mesh.border(mesh.side(half).twin, bow);
                }
            }
        }
        mesh
    }
}

fn unordered([a, b]: [usize; 2]) -> [usize; 2] {
    [a.min(b), a.max(b)]
}
