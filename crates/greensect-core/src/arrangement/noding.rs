//! Splits pieces until they meet only at vertices that they share.

use std::ops::ControlFlow;

use super::contact::{Foot, clearly_apart, crossings, tangencies};
use super::graph::{GENTLE_SLOPE, Graph, Piece, Vertex};
use super::tree::{Node, Tree};
use crate::geometry::{Edge, Point};
use crate::tolerance::MOST_CROSSINGS_RESOLVED;

/// A split moves a piece by up to the tolerance, which may bring it against another. That settles
/// at once, but for edges that run about one tolerance apart.
const MOST_ROUNDS: usize = 12;

/// How many others a piece may touch, on average. Regions that tile the plane stay well below.
const CONTACTS_OF_A_PIECE: usize = 32;

/// A place where two rings, or two stretches of one, cross.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crossing {
    pub point: Point,
    pub rings: [usize; 2],
    /// The length of the shorter piece.
    pub scale: f64,
}

pub(crate) enum Failure {
    TooManyCrossings(Crossing),
    TooManyContacts(Crossing),
    Unresolved(Point),
}

/// Nodes `graph`, and returns the tree over the result and the crossings that it met.
pub(super) fn node(
    graph: &mut Graph,
    most_crossings: usize,
) -> Result<(Vec<Node>, Vec<Crossing>), Failure> {
    let (mut all_crossings, mut unsettled) = (Vec::new(), Point::ORIGIN);
    for _ in 0..MOST_ROUNDS {
        let tree = Tree::new(graph);
        let mut found = Contacts::new(graph, &mut all_crossings, most_crossings);
        if let ControlFlow::Break(failure) = tree.close_pairs(&mut |a, b| found.examine(a, b)) {
            return Err(failure);
        }
        let Contacts { merged, splits, new_vertices, last_contact, .. } = found;
        match last_contact {
            None => return Ok((tree.nodes.into_owned(), all_crossings)),
            Some(point) => unsettled = point,
        }
        graph.vertices.extend(new_vertices);
        rebuild(graph, merged, splits);
    }
    Err(Failure::Unresolved(unsettled))
}

struct Split {
    piece: usize,
    t: f64,
    vertex: Vertex,
}

struct Contacts<'a> {
    graph: &'a Graph,
    merged: MergedVertices,
    splits: Vec<Split>,
    new_vertices: Vec<Point>,
    last_contact: Option<Point>,
    crossings: &'a mut Vec<Crossing>,
    most_crossings: usize,
    /// The pairs that were not clearly apart.
    examined: usize,
}

impl<'a> Contacts<'a> {
    fn new(graph: &'a Graph, crossings: &'a mut Vec<Crossing>, most_crossings: usize) -> Self {
        let (merged, splits, new_vertices, last_contact, examined) = Default::default();
        Self {
            graph,
            merged,
            splits,
            new_vertices,
            last_contact,
            crossings,
            most_crossings,
            examined,
        }
    }

    #[inline]
    fn examine(&mut self, first: usize, second: usize) -> ControlFlow<Failure> {
        let graph = self.graph;
        let (a, b) = (graph.pieces[first], graph.pieces[second]);
        let edges = [graph.edge(a), graph.edge(b)];
        let apart = if a.to == b.from || b.to == a.from {
            only_meet_at_a_corner(&edges[0], &edges[1], graph.tolerance)
        } else {
            clearly_apart(&edges[0], &edges[1], graph.tolerance)
        };
        if apart { ControlFlow::Continue(()) } else { self.record([first, second], &edges) }
    }

    fn record(&mut self, indices: [usize; 2], edges: &[Edge; 2]) -> ControlFlow<Failure> {
        let graph = self.graph;
        let [a, b] = indices.map(|index| graph.pieces[index]);
        for (vertex, on) in [(a.from, 1), (a.to, 1), (b.from, 0), (b.to, 0)] {
            self.touch(vertex, indices[on], &edges[on]);
        }
        let crossing_at = |point| Crossing {
            point,
            rings: [a.ring as usize, b.ring as usize],
            scale: graph.chord_length(a).min(graph.chord_length(b)),
        };
        let mut meetings = crossings(&edges[0], &edges[1], graph.tolerance);
        if graph.splits_tangents {
            meetings.extend(tangencies(&edges[0], &edges[1], graph.tolerance));
        }
        for parameters in meetings {
            let point = edges[0].point(parameters[0]);
            let near = |&end: &Vertex| graph.point(end).distance(point) <= graph.tolerance;
            if [a.from, a.to, b.from, b.to].iter().any(near) {
                continue;
            }
            let vertex = (graph.vertices.len() + self.new_vertices.len()) as Vertex;
            self.new_vertices.push(point);
            self.splits.extend([0, 1].map(|i| Split {
                piece: indices[i],
                t: parameters[i],
                vertex,
            }));
            self.crossings.push(crossing_at(point));
            self.last_contact = Some(point);
        }
        self.examined += 1;
        if self.crossings.len() > self.most_crossings {
            return ControlFlow::Break(Failure::TooManyCrossings(self.crossings[0]));
        }
        if self.examined > 4 * MOST_CROSSINGS_RESOLVED + CONTACTS_OF_A_PIECE * graph.pieces.len() {
            return ControlFlow::Break(Failure::TooManyContacts(crossing_at(edges[0].start)));
        }
        ControlFlow::Continue(())
    }

    /// Notes whether `vertex` lies on an end of the piece, or between its ends.
    fn touch(&mut self, vertex: Vertex, index: usize, edge: &Edge) {
        let (graph, piece) = (self.graph, self.graph.pieces[index]);
        if vertex == piece.from || vertex == piece.to {
            return;
        }
        let point = graph.point(vertex);
        // Twice the tolerance, so that no vertex lies on a piece and also, from the other side,
        // has that piece's end lying on its own.
        let near = |&end: &Vertex| graph.point(end).distance(point) <= 2.0 * graph.tolerance;
        if let Some(end) = [piece.from, piece.to].into_iter().find(near) {
            self.merged.merge(vertex, end);
            self.last_contact = Some(point);
            return;
        }
        let foot = Foot::new(point, edge);
        if foot.is_between_the_ends() && foot.distance.abs() <= graph.tolerance {
            self.splits.push(Split { piece: index, t: foot.t, vertex });
            self.last_contact = Some(point);
        }
    }
}

/// For two edges of which one ends where the other starts: true only if that is all they share.
#[inline]
fn only_meet_at_a_corner(a: &Edge, b: &Edge, tolerance: f64) -> bool {
    let (u, v) = (a.chord(), b.chord());
    if u.max_abs().min(v.max_abs()) <= 2.0 * tolerance {
        return false;
    }
    if a.curve.is_none() && b.curve.is_none() {
        return u.dot(v) >= 0.0
            || u.cross(v).abs() > 3.0 * tolerance * u.max_abs().max(v.max_abs());
    }
    // Each stays within its slope of its chord, so going on forward they cannot meet again.
    const _: () = assert!(GENTLE_SLOPE < 1.0);
    u.dot(v) >= 0.0
}

fn rebuild(graph: &mut Graph, mut merged: MergedVertices, mut splits: Vec<Split>) {
    splits.sort_unstable_by(|a, b| {
        a.piece.cmp(&b.piece).then(a.t.total_cmp(&b.t)).then(a.vertex.cmp(&b.vertex))
    });
    for pair in splits.windows(2).filter(|pair| pair[0].piece == pair[1].piece) {
        if graph.point(pair[0].vertex).distance(graph.point(pair[1].vertex))
            <= 2.0 * graph.tolerance
        {
            merged.merge(pair[0].vertex, pair[1].vertex);
        }
    }
    let mut splits = splits.into_iter().peekable();
    for (index, piece) in std::mem::take(&mut graph.pieces).into_iter().enumerate() {
        let (mut from, end) = ((0.0, merged.find(piece.from)), merged.find(piece.to));
        while let Some(split) = splits.next_if(|split| split.piece == index) {
            let to = (split.t, merged.find(split.vertex));
            if to.1 != from.1 && to.1 != end {
                let part = graph.part(piece, from, to);
                graph.pieces.push(part);
                from = to;
            }
        }
        if from.1 != end {
            let whole = Piece { from: from.1, to: end, ..piece };
            let rest = if from.0 == 0.0 { whole } else { graph.part(piece, from, (1.0, end)) };
            graph.pieces.push(rest);
        }
    }
}

/// Sets of vertices that are one. The lowest number, which is a given vertex before a computed
/// one, stands for each set.
#[derive(Default)]
struct MergedVertices {
    parents: Vec<Vertex>,
}

impl MergedVertices {
    fn find(&mut self, mut vertex: Vertex) -> Vertex {
        while let Some(&parent) = self.parents.get(vertex as usize).filter(|&&p| p != vertex) {
            self.parents[vertex as usize] = self.parents[parent as usize];
            vertex = parent;
        }
        vertex
    }

    fn merge(&mut self, a: Vertex, b: Vertex) {
        let (a, b) = (self.find(a), self.find(b));
        self.parents.extend(self.parents.len() as Vertex..=a.max(b));
        self.parents[a.max(b) as usize] = a.min(b);
    }
}
