//! The map that a set of rings draws on the plane, curves kept as curves.
//!
//! The rings are split wherever they touch or cross. Each stretch between two junctions then has
//! the same windings along each side. The soundness check judges those windings; a repair or a cut
//! labels the sides by them, and keeps the stretches between different labels.

mod contact;
mod graph;
mod link;
mod noding;
mod oriented_box;
mod tree;
mod winding;

use std::ops::Range;

use graph::{Graph, Piece};
pub(crate) use noding::{Crossing, Failure};
use tree::{Node, Tree};
pub(crate) use winding::Windings;

use crate::geometry::{Edge, Point, Ring};

pub(crate) struct Arrangement {
    graph: Graph,
    nodes: Vec<Node>,
    pub crossings: Vec<Crossing>,
}

/// Pieces between two junctions, with the labels of their left and their right side.
pub(crate) struct Stretch<L> {
    pieces: Range<usize>,
    pub sides: [L; 2],
    /// How many rings, or passes of one ring, run along it.
    pub passes: usize,
}

impl Arrangement {
    /// Windings number the rings in the order given here.
    pub(crate) fn new<'a>(
        rings: impl Iterator<Item = &'a Ring>,
        tolerance: f64,
        most_crossings: usize,
    ) -> Result<Self, Failure> {
        Self::of(Graph::new(rings, tolerance), most_crossings)
    }

    /// As [`Self::new`], with a junction also wherever a curve grazes another edge.
    pub(crate) fn with_tangents<'a>(
        rings: impl Iterator<Item = &'a Ring>,
        tolerance: f64,
        most_crossings: usize,
    ) -> Result<Self, Failure> {
        Self::of(Graph { splits_tangents: true, ..Graph::new(rings, tolerance) }, most_crossings)
    }

    fn of(mut graph: Graph, most_crossings: usize) -> Result<Self, Failure> {
        let (nodes, crossings) = noding::node(&mut graph, most_crossings)?;
        Ok(Self { graph, nodes, crossings })
    }

    /// Every stretch once, its sides labelled by their windings.
    pub(crate) fn stretches<L>(&self, label: impl Fn(&Windings) -> L) -> Vec<Stretch<L>> {
        let graph = &self.graph;
        let tree = Tree { graph, nodes: (&self.nodes).into() };
        let stretch = |pieces, bundle: &[usize]| {
            let sides = winding::beside(&tree, bundle).map(|windings| label(&windings));
            Stretch { pieces, sides, passes: bundle.len() }
        };
        let junction = self.junctions();
        let (mut stretches, mut between_junctions) = (Vec::new(), Vec::new());
        let mut start = 0;
        for run in graph.pieces.chunk_by(|a, b| a.ring == b.ring && !junction[b.from as usize]) {
            let pieces = start..start + run.len();
            start = pieces.end;
            if let [piece] = run
                && junction[piece.from as usize]
                && junction[piece.to as usize]
            {
                between_junctions.push(pieces.start);
            } else {
                let length = |&index: &usize| graph.chord_length(graph.pieces[index]);
                let longest = pieces.clone().max_by(|a, b| length(a).total_cmp(&length(b)));
                stretches.extend(longest.map(|longest| stretch(pieces, &[longest])));
            }
        }
        let bundles = self.bundles(between_junctions);
        stretches.extend(bundles.iter().map(|bundle| stretch(bundle[0]..bundle[0] + 1, bundle)));
        stretches
    }

    /// Marks the vertices that paths pass more than once, or at which one turns straight back.
    fn junctions(&self) -> Vec<bool> {
        let mut seen = vec![false; self.graph.vertices.len()];
        let mut junction = seen.clone();
        for piece in &self.graph.pieces {
            junction[piece.from as usize] = std::mem::replace(&mut seen[piece.from as usize], true);
        }
        self.returns().for_each(|(there, _)| junction[there.to as usize] = true);
        junction
    }

    /// Consecutive pieces of which the second ends where the first starts.
    fn returns(&self) -> impl Iterator<Item = (Piece, Piece)> {
        let paths = self.graph.paths().map(|path| &self.graph.pieces[path]);
        let pairs = paths.flat_map(|path| path.iter().zip(path.iter().cycle().skip(1)));
        pairs.filter(|(there, back)| there.from == back.to).map(|(there, back)| (*there, *back))
    }

    /// Sorts pieces into ascending sets that coincide.
    fn bundles(&self, mut indices: Vec<usize>) -> Vec<Vec<usize>> {
        let ends = |&index: &usize| {
            let Piece { from, to, .. } = self.graph.pieces[index];
            (from.min(to), from.max(to))
        };
        indices.sort_by_key(ends);
        let mut bundles: Vec<Vec<usize>> = Vec::new();
        for same_ends in indices.chunk_by(|a, b| ends(a) == ends(b)) {
            let known = bundles.len();
            for &index in same_ends {
                let along = |bundle: &&mut Vec<usize>| {
                    self.coincide(self.graph.pieces[bundle[0]], self.graph.pieces[index])
                };
                match bundles[known..].iter_mut().find(along) {
                    Some(bundle) => bundle.push(index),
                    None => bundles.push(vec![index]),
                }
            }
        }
        bundles
    }

    fn coincide(&self, a: Piece, b: Piece) -> bool {
        contact::coincide(&self.graph.edge(a), &self.graph.edge(b), self.graph.tolerance)
    }

    /// The points at which a ring turns back on itself, leaving a spike of no width.
    pub(crate) fn spike_tips(&self) -> Vec<Point> {
        let mut spikes: Vec<_> = self.returns().filter(|&(a, b)| self.coincide(a, b)).collect();
        // A ring that is nothing but one line has two tips.
        spikes.dedup_by(|a, b| (a.0.from, a.0.to) == (b.0.to, b.0.from));
        spikes.iter().map(|(there, _)| self.graph.point(there.to)).collect()
    }

    /// The rings that are more than a point.
    pub(crate) fn rings(&self) -> impl Iterator<Item = usize> {
        self.graph.paths().map(|path| self.graph.pieces[path.start].ring as usize)
    }

    pub(crate) fn edges<L>(&self, stretch: &Stretch<L>) -> impl Iterator<Item = Edge> {
        self.graph.pieces[stretch.pieces.clone()].iter().map(|&piece| self.graph.edge(piece))
    }

    /// The numbers of the vertices at the ends of each of [`Self::edges`].
    pub(crate) fn vertices<L>(&self, stretch: &Stretch<L>) -> impl Iterator<Item = [usize; 2]> {
        let pieces = &self.graph.pieces[stretch.pieces.clone()];
        pieces.iter().map(|piece| [piece.from as usize, piece.to as usize])
    }

    /// The ends of a stretch, and the length of its first piece.
    pub(crate) fn ends<L>(&self, stretch: &Stretch<L>) -> ([Point; 2], f64) {
        let pieces = &self.graph.pieces[stretch.pieces.clone()];
        let ends = [pieces[0].from, pieces[pieces.len() - 1].to];
        (ends.map(|vertex| self.graph.point(vertex)), self.graph.chord_length(pieces[0]))
    }

    /// The boundary of the area whose labels are `inside`: each shell, followed by its holes.
    pub(crate) fn boundary<'a, L: 'a>(
        &self,
        stretches: impl IntoIterator<Item = &'a Stretch<L>>,
        inside: impl Fn(&L) -> bool,
    ) -> Result<Vec<Ring>, Failure> {
        let keep = |stretch: &Stretch<L>| {
            let [left, right] = stretch.sides.each_ref().map(&inside);
            (left != right).then(|| link::Run { pieces: stretch.pieces.clone(), backward: right })
        };
        link::rings(&self.graph, stretches.into_iter().filter_map(keep).collect())
    }
}
