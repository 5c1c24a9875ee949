//! The numbers of the nodes that triangles share, and the unknowns of the two problems.

use crate::mesh::{Mesh, sides_of, triangle_of};

/// The unknown of a node that is held at 0.
pub(super) const HELD: u32 = u32::MAX;

/// The nodes at the corners and along the sides. The mesh's vertices come first.
pub(crate) struct Nodes {
    /// For each triangle in turn, in the order of the basis.
    pub numbers: Vec<u32>,
    pub count: usize,
    order: usize,
}

/// For each node of each triangle, its unknown.
pub(super) struct Unknowns {
    pub numbers: Vec<u32>,
    pub count: usize,
}

impl Nodes {
    pub(crate) fn new(mesh: &Mesh, order: usize) -> Self {
        let mut numbers = Vec::with_capacity(3 * order * mesh.triangles.len());
        let (mut count, between) = (mesh.vertices.len(), order - 1);
        let mut firsts = Vec::with_capacity(mesh.halves().len());
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            numbers.extend(triangle.corners);
            for half in sides_of(index) {
                firsts.push(count as u32);
                if let Some(twin) = mesh.side(half).twin.filter(|&twin| twin < half) {
                    numbers.extend((0..between as u32).rev().map(|it| firsts[twin as usize] + it));
                } else {
                    numbers.extend(count as u32..(count + between) as u32);
                    count += between;
                }
            }
        }
        Self { numbers, count, order }
    }

    /// Nodes with the same `leader` have one unknown, or none if that is [`HELD`].
    fn unknowns(&self, leaders: &[u32]) -> Unknowns {
        let (mut of_node, mut count) = (vec![HELD; self.count], 0);
        for node in (0..self.count).filter(|&it| leaders[it] == it as u32) {
            (of_node[node], count) = (count, count + 1);
        }
        let of =
            |&node: &u32| of_node.get(leaders[node as usize] as usize).copied().unwrap_or(HELD);
        Unknowns { numbers: self.numbers.iter().map(of).collect(), count: count as usize }
    }

    /// A displacement is free but for one vertex of each piece, which is of its largest triangle.
    pub(super) fn of_displacements(&self, mesh: &Mesh, pieces: &[u32]) -> Unknowns {
        let mut anchors = vec![(f64::NEG_INFINITY, 0); pieces.len()];
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            let (size, corner) = (mesh.map(index).at([0.0; 2]).jacobian, triangle.corners[0]);
            let anchor = &mut anchors[pieces[corner as usize] as usize];
            *anchor = if size > anchor.0 { (size, corner) } else { *anchor };
        }
        let mut leaders: Vec<_> = (0..self.count as u32).collect();
        for (_, corner) in anchors.into_iter().filter(|it| it.0.is_finite()) {
            leaders[corner as usize] = HELD;
        }
        self.unknowns(&leaders)
    }

    /// The stress function has one value along each closed outline, and 0 along that of each piece
    /// which has the most edges.
    pub(super) fn of_stress_function(&self, mesh: &Mesh, pieces: &[u32]) -> Unknowns {
        let mut leaders = mesh.clusters(|side| side.twin.is_none());
        leaders.extend(leaders.len() as u32..self.count as u32);
        let mut lengths = vec![0_u32; pieces.len()];
        for half in mesh.halves().filter(|&half| mesh.side(half).twin.is_none()) {
            let outline = leaders[mesh.ends(half)[0] as usize];
            lengths[outline as usize] += 1;
            let first =
                3 * self.order * triangle_of(half) + 3 + half as usize % 3 * (self.order - 1);
            self.numbers[first..][..self.order - 1]
                .iter()
                .for_each(|&it| leaders[it as usize] = outline);
        }
        let mut longest: Vec<_> = (0..pieces.len()).collect();
        for (outline, &piece) in pieces.iter().enumerate() {
            if lengths[outline] > lengths[longest[piece as usize]] {
                longest[piece as usize] = outline;
            }
        }
        for leader in &mut leaders {
            let piece = pieces.get(*leader as usize);
            if piece.is_some_and(|&piece| longest[piece as usize] == *leader as usize) {
                *leader = HELD;
            }
        }
        self.unknowns(&leaders)
    }
}
