//! Splits rings into monotone chains, and those into blocks of a few edges with their extents.

use std::ops::Range;

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

use crate::geometry::{Interval, Point, Ring};

/// Chains are monotone in x + `SHEAR`·y: an odd direction, to which no drawn edge is upright.
const SHEAR: f64 = 0.071_373_921;
pub(super) const MOST_CHAINS: usize = 48;
const EDGES_IN_A_BLOCK: usize = 8;

pub(super) struct Chain {
    /// By ascending sheared x.
    pub blocks: Range<usize>,
    /// Its sheared ends, the left one first.
    pub ends: [Point; 2],
    pub heights: Interval,
    pub ring: usize,
    pub shell: usize,
    /// Whether the ring runs toward +x here, and so has its material above.
    pub forward: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Block {
    /// The first and the last vertex in the ring.
    pub vertices: [usize; 2],
    /// In sheared x.
    pub span: Interval,
    pub heights: Interval,
}

#[inline(always)]
fn sheared(ring: &Ring, at: usize) -> Point {
    Point::new(ring.xs[at] + SHEAR * ring.ys[at], ring.ys[at])
}

/// `None` if there are too many chains, or an edge does not advance by over `tolerance`.
pub(super) fn split(rings: &[Ring], tolerance: f64) -> Option<(Vec<Block>, Vec<Chain>)> {
    dispatch!(Level::new(), simd => split_in(simd, rings, tolerance))
}

#[inline(always)]
fn split_in<S: Simd>(simd: S, rings: &[Ring], tolerance: f64) -> Option<(Vec<Block>, Vec<Chain>)> {
    let edges: usize = rings.iter().map(Ring::edge_count).sum();
    let mut blocks = Vec::with_capacity((8 + edges / EDGES_IN_A_BLOCK).min(1024));
    let (mut chains, mut shell) = (Vec::with_capacity(8), 0);
    for (index, ring) in rings.iter().enumerate() {
        shell = if ring.is_hole { shell } else { index };
        let mut at = 0;
        while at < ring.edge_count() || at == 0 {
            let (first, start, mut heights) = (blocks.len(), sheared(ring, at), Interval::EMPTY);
            let forward = ring.edge_count() > 0 && sheared(ring, at + 1).x > start.x;
            let sign = if forward { 1.0 } else { -1.0 };
            while let Some(block) = whole_block(simd, ring, at, sign, tolerance)
                .or_else(|| short_block(ring, at, sign, tolerance))
            {
                (at, heights) = (block.vertices[1], heights.union(block.heights));
                blocks.push(block);
            }
            if blocks.len() == first || chains.len() == MOST_CHAINS {
                return None;
            }
            let mut ends = [start, sheared(ring, at)];
            if !forward {
                blocks[first..].reverse();
                ends.reverse();
            }
            let blocks = first..blocks.len();
            chains.push(Chain { blocks, ends, heights, ring: index, shell, forward });
        }
    }
    Some((blocks, chains))
}

#[inline(always)]
fn block(ring: &Ring, vertices: [usize; 2], sign: f64, heights: Interval) -> Block {
    let (start, end) = (sheared(ring, vertices[0]).x, sheared(ring, vertices[1]).x);
    let (min, max) = if sign > 0.0 { (start, end) } else { (end, start) };
    Block { vertices, span: Interval { min, max }, heights }
}

/// The block from the vertex `at`, if all its edges advance toward `sign`.
#[inline(always)]
fn whole_block<S: Simd>(
    simd: S,
    ring: &Ring,
    at: usize,
    sign: f64,
    tolerance: f64,
) -> Option<Block> {
    let end = at + EDGES_IN_A_BLOCK;
    let (xs, ys) = (ring.xs.get(at..=end)?, ring.ys.get(at..=end)?);
    let (x0, x1) = (f64x8::from_slice(simd, &xs[..8]), f64x8::from_slice(simd, &xs[1..]));
    let (y0, y1) = (f64x8::from_slice(simd, &ys[..8]), f64x8::from_slice(simd, &ys[1..]));
    let advances = ((x1 + y1 * SHEAR) - (x0 + y0 * SHEAR)) * sign;
    if !advances.simd_gt(tolerance).all_true() {
        return None;
    }
    let heights = Interval { min: y0.min(y1).reduce_min(), max: y0.max(y1).reduce_max() };
    Some(block(ring, [at, end], sign, heights))
}

/// The same, of as many edges as advance, if any does.
fn short_block(ring: &Ring, at: usize, sign: f64, tolerance: f64) -> Option<Block> {
    let (mut end, mut last) = (at, sheared(ring, at));
    let mut heights = Interval::EMPTY.with(last.y);
    while end < ring.edge_count().min(at + EDGES_IN_A_BLOCK) {
        let next = sheared(ring, end + 1);
        if sign * (next.x - last.x) <= tolerance {
            break;
        }
        (end, last, heights) = (end + 1, next, heights.with(next.y));
    }
    (end > at).then(|| block(ring, [at, end], sign, heights))
}

impl Block {
    /// Its sheared vertices by ascending x, in the first part of `room`.
    pub(super) fn points<'a>(&self, ring: &Ring, forward: bool, room: &'a mut Room) -> &'a [Point] {
        let [first, last] = self.vertices;
        let points = &mut room[..=last - first];
        for (step, point) in points.iter_mut().enumerate() {
            *point = sheared(ring, if forward { first + step } else { last - step });
        }
        points
    }
}

pub(super) type Room = [Point; EDGES_IN_A_BLOCK + 1];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_whole_block_is_what_the_plain_loop_finds() {
        let (mut rng, mut wholes) = (fastrand::Rng::with_seed(1), 0);
        let ring = Ring::polygon((0..2000).map(|at| (f64::from(at) + 1.6 * rng.f64(), rng.f64())));
        let facts = |it: Block| (it.vertices, it.span, it.heights);
        for (at, sign) in (0..2000).flat_map(|at| [(at, 1.0), (at, -1.0)]) {
            let fast = dispatch!(Level::new(), simd => whole_block(simd, &ring, at, sign, 0.01));
            let plain = short_block(&ring, at, sign, 0.01).filter(|it| it.vertices[1] == at + 8);
            assert_eq!(fast.map(facts), plain.map(facts));
            wholes += usize::from(fast.is_some());
        }
        assert!(wholes > 500);
    }
}
