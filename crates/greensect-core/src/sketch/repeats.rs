//! Finds what was drawn twice, in whatever pieces and direction.

use std::cell::OnceCell;

use crate::wire::wire_of;
use crate::{Moments, Point, Ring};

/// Strokes are the same if their measures agree to this share of their size.
pub(super) const SAME: f64 = 1e-6;

struct Measures<'a> {
    stroke: &'a Ring,
    index: usize,
    extents: [f64; 4],
    size: f64,
    /// A mean of the extents, by which like strokes sort together.
    key: f64,
    wire: OnceCell<[f64; 6]>,
}

impl<'a> Measures<'a> {
    fn new((index, stroke): (usize, &'a Ring)) -> Self {
        let bounds = stroke.bounds(Point::X);
        let extents = [bounds.x.min, bounds.x.max, bounds.y.min, bounds.y.max];
        // Uneven weights keep the holes of a regular pattern apart.
        let key = extents.iter().zip([0.1357, 0.2113, 0.2769, 0.3761]).map(|(a, b)| a * b).sum();
        Self { stroke, index, extents, size: bounds.size(), key, wire: OnceCell::new() }
    }

    fn sorted(strokes: &'a [Ring]) -> Vec<Self> {
        let mut all: Vec<_> = strokes.iter().enumerate().map(Self::new).collect();
        all.sort_by(|a, b| a.key.total_cmp(&b.key));
        all
    }

    /// The moments of the stroke as a wire, each scaled to a length.
    fn wire(&self) -> &[f64; 6] {
        self.wire.get_or_init(|| {
            let wire: Moments = self.stroke.edges().map(|edge| wire_of(&edge)).sum();
            let square = wire.area * wire.area;
            [
                wire.area / 8.0,
                wire.centroid.x,
                wire.centroid.y,
                wire.ixx / square,
                wire.iyy / square,
                wire.ixy / square,
            ]
        })
    }

    /// The largest difference of their measures, if it is within `tolerance`.
    fn distance(&self, other: &Self, tolerance: f64) -> Option<f64> {
        let apart = |a: &[f64], b: &[f64]| {
            Some(a.iter().zip(b).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max))
                .filter(|&it| it <= tolerance)
        };
        Some(apart(&self.extents, &other.extents)?.max(apart(self.wire(), other.wire())?))
    }
}

/// Which strokes repeat an earlier one, to a `share` of their size plus the distance `slack`.
pub(super) fn repeats(strokes: &[Ring], share: f64, slack: f64) -> Vec<bool> {
    let (all, mut is_repeat) = (Measures::sorted(strokes), vec![false; strokes.len()]);
    let mut kept = Vec::<&Measures>::new();
    for one in &all {
        let tolerance = share * one.size + slack;
        let mut near = kept.iter_mut().rev().take_while(|it| one.key - it.key <= tolerance);
        match near.find(|it| one.distance(it, tolerance).is_some()) {
            Some(twin) if twin.index > one.index => {
                is_repeat[std::mem::replace(twin, one).index] = true
            }
            Some(_) => is_repeat[one.index] = true,
            None => kept.push(one),
        }
    }
    is_repeat
}

/// Takes those out, and returns them.
pub(super) fn take_repeats(strokes: &mut Vec<Ring>, share: f64, slack: f64) -> Vec<Ring> {
    let mut is_repeat = repeats(strokes, share, slack).into_iter();
    strokes.extract_if(.., |_| is_repeat.next() == Some(true)).collect()
}

/// How far each stroke is from the nearest of `others`, if that is within a `share` of its size.
pub(super) fn distances(strokes: &[Ring], others: &[Ring], share: f64) -> Vec<Option<f64>> {
    let others = Measures::sorted(others);
    let nearest = |one: Measures| {
        let tolerance = share * one.size;
        let near = others[others.partition_point(|it| it.key < one.key - tolerance)..].iter();
        near.take_while(|it| it.key <= one.key + tolerance)
            .filter_map(|it| one.distance(it, tolerance))
            .reduce(f64::min)
    };
    strokes.iter().enumerate().map(Measures::new).map(nearest).collect()
}
