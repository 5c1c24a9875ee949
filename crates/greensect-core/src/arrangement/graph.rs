//! Rings as paths of pieces between numbered vertices.

use std::ops::Range;

use crate::geometry::{Curve, Edge, Point, Ring};

pub(super) type Vertex = u32;

/// The steepest slope of a piece against its chord. Such a piece is a graph over the chord, and a
/// normal meets it once.
pub(super) const GENTLE_SLOPE: f64 = 0.6;

/// A straight or gently curved part of one of the given edges.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub from: Vertex,
    pub to: Vertex,
    pub ring: u32,
    /// The given edge, so that pieces which stay together can be joined again.
    pub source: u32,
    /// An index into [`Graph::bends`], unless the piece is straight.
    pub bend: Option<u32>,
}

/// The stretch `span` of a given curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bend {
    pub whole: Curve,
    pub span: [f64; 2],
    part: Curve,
}

#[derive(Default)]
pub(super) struct Graph {
    pub vertices: Vec<Point>,
    /// Ring after ring, each in order.
    pub pieces: Vec<Piece>,
    pub bends: Vec<Bend>,
    /// Points closer than this are one.
    pub tolerance: f64,
    /// Whether pieces are also split where one grazes another.
    pub splits_tangents: bool,
}

impl Graph {
    pub(super) fn new<'a>(rings: impl Iterator<Item = &'a Ring>, tolerance: f64) -> Self {
        let mut graph = Self { tolerance, ..Self::default() };
        let mut source = 0;
        for (index, ring) in rings.enumerate() {
            let (first_piece, first_vertex) =
                (graph.pieces.len(), graph.add_vertex(ring.vertex(0)));
            for edge in ring.edges() {
                graph.add_gentle_pieces(&edge, [0.0, 1.0], index as u32, source);
                source += 1;
            }
            if let Some(last) = graph.pieces[first_piece..].last_mut() {
                last.to = first_vertex;
            }
        }
        graph
    }

    pub(super) fn add_vertex(&mut self, point: Point) -> Vertex {
        self.vertices.push(point);
        self.vertices.len() as Vertex - 1
    }

    /// Continues the path from the newest vertex along `span` of `edge`.
    fn add_gentle_pieces(&mut self, edge: &Edge, span: [f64; 2], ring: u32, source: u32) {
        const SHORTEST_SPAN: f64 = 1e-12;
        let mut curve = edge.curve;
        if curve.is_some() {
            let part = edge.part(span[0], span[1]);
            if !is_gentle(&part) {
                let speck = [0.25, 0.5, 0.75, 1.0]
                    .iter()
                    .all(|&t| part.offset(t).length() <= self.tolerance);
                if !speck && span[1] - span[0] > SHORTEST_SPAN {
                    let middle = (span[0] + span[1]) / 2.0;
                    self.add_gentle_pieces(edge, [span[0], middle], ring, source);
                    return self.add_gentle_pieces(edge, [middle, span[1]], ring, source);
                }
                curve = None;
            }
        }
        let (from, end) = (self.vertices.len() as Vertex - 1, edge.point(span[1]));
        if (end - self.point(from)).max_abs() > self.tolerance {
            let (to, bend) = (self.add_vertex(end), curve.map(|whole| self.add_bend(whole, span)));
            self.pieces.push(Piece { from, to, ring, source, bend });
        }
    }

    fn add_bend(&mut self, whole: Curve, span: [f64; 2]) -> u32 {
        self.bends.push(Bend { whole, span, part: whole.part(span[0], span[1]) });
        self.bends.len() as u32 - 1
    }

    /// The stretch of `piece` between two of its parameters, which lie at the given vertices.
    pub(super) fn part(&mut self, piece: Piece, from: (f64, Vertex), to: (f64, Vertex)) -> Piece {
        let bend = piece.bend.map(|index| {
            let Bend { whole, span: [start, end], .. } = self.bends[index as usize];
            self.add_bend(whole, [from.0, to.0].map(|t| (1.0 - t) * start + t * end))
        });
        Piece { from: from.1, to: to.1, bend, ..piece }
    }

    pub(super) fn point(&self, vertex: Vertex) -> Point {
        self.vertices[vertex as usize]
    }

    pub(super) fn edge(&self, piece: Piece) -> Edge {
        let curve = piece.bend.map(|index| self.bends[index as usize].part);
        Edge { start: self.point(piece.from), end: self.point(piece.to), curve }
    }

    pub(super) fn chord_length(&self, piece: Piece) -> f64 {
        self.point(piece.from).distance(self.point(piece.to))
    }

    /// The pieces of each ring that has any.
    pub(super) fn paths(&self) -> impl Iterator<Item = Range<usize>> {
        self.pieces.chunk_by(|a, b| a.ring == b.ring).scan(0, |start, path| {
            *start += path.len();
            Some(*start - path.len()..*start)
        })
    }
}

fn is_gentle(edge: &Edge) -> bool {
    const NEGLIGIBLE_LEG: f64 = 1e-9;
    if matches!(edge.curve, Some(Curve::Arc(arc)) if arc.half_angle > 1.0) {
        return false;
    }
    // From the start, so that the legs of a short piece keep their digits.
    let chord = edge.chord();
    let [first, second] = Edge { start: Point::ORIGIN, end: chord, curve: edge.curve }.controls();
    let slack = NEGLIGIBLE_LEG * chord.dot(chord);
    [first, second - first, chord - second]
        .iter()
        .all(|&leg| chord.cross(leg).abs() < GENTLE_SLOPE * chord.dot(leg) + slack)
}
