//! Proves in linear time that polygons made of a few monotone chains are sound.

use super::blocks::{Block, Chain, MOST_CHAINS, Room, split};
use crate::geometry::{Interval, Point, Ring};

/// Whether no two edges come within `tolerance`, but at the corners where chains meet, and every
/// edge has material on its left alone.
pub(super) fn proves(rings: &[Ring], tolerance: f64) -> bool {
    let Some((blocks, chains)) = split(rings, tolerance) else {
        return false;
    };
    // The winding just above the start of each chain: of its own ring, its region, and all rings.
    let mut above = [[0; 3]; MOST_CHAINS];
    for (i, a) in chains.iter().enumerate() {
        for (j, b) in chains[..i].iter().enumerate() {
            if a.ends[0].x >= b.ends[1].x || b.ends[0].x >= a.ends[1].x {
                continue;
            }
            let sides = Sides::if_apart(a.heights, b.heights, tolerance)
                .unwrap_or_else(|| Sides::of_chains(rings, &blocks, [a, b], tolerance));
            if sides.above == sides.below {
                return false;
            }
            let (upper, lower) = if sides.above { (a, j) } else { (b, i) };
            if upper.ends[0].x <= chains[lower].ends[0].x {
                let related = [a.ring == b.ring, a.shell == b.shell, true];
                for (winding, related) in above[lower].iter_mut().zip(related) {
                    *winding += i32::from(related) * if upper.forward { -1 } else { 1 };
                }
            }
        }
    }
    chains.iter().zip(above).all(|(chain, windings)| {
        let material = i32::from(chain.forward);
        windings == [material - i32::from(rings[chain.ring].is_hole), material, material]
    })
}

/// Where one line lies against another. A place that is too close counts for both sides.
#[derive(Clone, Copy, Default)]
struct Sides {
    above: bool,
    below: bool,
}

impl Sides {
    #[inline]
    fn if_apart(own: Interval, other: Interval, tolerance: f64) -> Option<Self> {
        let (above, below) = (own.min > other.max + tolerance, other.min > own.max + tolerance);
        (above | below).then_some(Self { above, below })
    }

    /// Walks along both, and looks at vertices only where the extents of two blocks overlap.
    fn of_chains(rings: &[Ring], blocks: &[Block], [a, b]: [&Chain; 2], tolerance: f64) -> Self {
        let shared_ends = [0, 1].map(|end| (a.ends[end] == b.ends[end]).then_some(a.ends[end]));
        let (mut of_b, mut all) = (&blocks[b.blocks.clone()], Self::default());
        let [mut room_a, mut room_b]: [Room; 2] = [[Point::ORIGIN; _]; 2];
        let of_a = blocks[a.blocks.clone()].iter().skip_while(|it| it.span.max < b.ends[0].x);
        for own in of_a.take_while(|it| it.span.min <= b.ends[1].x) {
            if let Some(sides) = Self::if_apart(own.heights, b.heights, tolerance) {
                all.add(sides);
                continue;
            }
            while let [passed, rest @ ..] = of_b
                && passed.span.max < own.span.min
            {
                of_b = rest;
            }
            for other in of_b.iter().take_while(|it| it.span.min <= own.span.max) {
                all.add(Self::if_apart(own.heights, other.heights, tolerance).unwrap_or_else(
                    || {
                        let own = own.points(&rings[a.ring], a.forward, &mut room_a);
                        let other = other.points(&rings[b.ring], b.forward, &mut room_b);
                        let seen = Self::of_vertices(own, other, shared_ends, tolerance);
                        let back = Self::of_vertices(other, own, shared_ends, tolerance);
                        Self { above: seen.above | back.below, below: seen.below | back.above }
                    },
                ));
            }
        }
        all
    }

    fn add(&mut self, other: Self) {
        (self.above, self.below) = (self.above | other.above, self.below | other.below);
    }

    /// Of those vertices of `line` that are within the span of `other`, and are no shared end.
    fn of_vertices(
        line: &[Point],
        other: &[Point],
        shared: [Option<Point>; 2],
        tolerance: f64,
    ) -> Self {
        let (first, last) = (other[0], other[other.len() - 1]);
        let (mut sides, mut next) = (Self::default(), 1);
        for &point in line.iter().skip_while(|it| it.x < first.x).take_while(|it| it.x <= last.x) {
            while other[next].x < point.x {
                next += 1;
            }
            let (step, counts) = (other[next] - other[next - 1], !shared.contains(&Some(point)));
            let (height, margin) =
                (step.cross(point - other[next - 1]), tolerance * (step.x + step.y.abs()));
            sides.above |= counts & (height >= -margin);
            sides.below |= counts & (height <= margin);
        }
        sides
    }
}
