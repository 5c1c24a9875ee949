//! Where two straight or gently curved edges touch or cross.

use super::oriented_box::OrientedBox;
use crate::geometry::{Edge, Point};
use crate::numeric::root;

/// How a point lies against an edge that is continued along its end tangents.
pub(super) struct Foot {
    /// The parameter of the edge's point beside it, from 0 to 1.
    pub t: f64,
    /// How far to the left it is.
    pub distance: f64,
    tangent: Point,
}

impl Foot {
    pub(super) fn new(point: Point, edge: &Edge) -> Self {
        let (chord, offset) = (edge.chord(), point - edge.start);
        let share = offset.dot(chord) / chord.dot(chord);
        let t = if edge.curve.is_some() && share > 0.0 && share < 1.0 {
            let ahead = |t| edge.offset(t).dot(chord) / chord.dot(chord) - share;
            root(ahead, (0.0, -share), (1.0, 1.0 - share))
        } else {
            share
        };
        let t = t.clamp(0.0, 1.0);
        let tangent = edge.tangent(t);
        Self { t, distance: tangent.cross(offset - edge.offset(t)), tangent }
    }

    pub(super) fn is_between_the_ends(&self) -> bool {
        self.t > 0.0 && self.t < 1.0
    }
}

/// A quick test that is true only if the edges stay further apart than `tolerance`.
#[inline]
pub(super) fn clearly_apart(a: &Edge, b: &Edge, tolerance: f64) -> bool {
    if a.curve.is_some() || b.curve.is_some() {
        return !OrientedBox::around(a, tolerance).overlaps(&OrientedBox::around(b, tolerance));
    }
    let to_one_side = |line: &Edge, other: &Edge| {
        let chord = line.chord();
        let margin = tolerance * (chord.x.abs() + chord.y.abs());
        let (start, end) =
            (chord.cross(other.start - line.start), chord.cross(other.end - line.start));
        ((start > margin) & (end > margin)) | ((start < -margin) & (end < -margin))
    };
    let beyond = |line: &Edge, other: &Edge| {
        let chord = line.chord();
        let margin = tolerance * (chord.x.abs() + chord.y.abs());
        [other.start, other.end].iter().all(|&end| chord.dot(end - line.end) > margin)
            || [other.start, other.end].iter().all(|&end| chord.dot(end - line.start) < -margin)
    };
    to_one_side(a, b) || to_one_side(b, a) || beyond(a, b)
}

/// The parameters on `a` and on `b` of each place where one passes from one side of the other to
/// the other side, by more than `tolerance`.
pub(super) fn crossings(a: &Edge, b: &Edge, tolerance: f64) -> Vec<[f64; 2]> {
    let rank = |edge: &Edge| (edge.curve.is_none(), edge.chord().length());
    if rank(a) > rank(b) {
        return crossings(b, a, tolerance).into_iter().map(|[on_b, on_a]| [on_a, on_b]).collect();
    }
    // The distance of `a` from `b` is monotone between the places where the two are parallel.
    let distance = |t| Foot::new(a.point(t), b).distance;
    let mut stops = vec![0.0];
    if a.curve.is_some() {
        stops.extend(parallel_places(a, b));
    }
    stops.push(1.0);
    let clear: Vec<_> = stops
        .into_iter()
        .map(|t| (t, distance(t)))
        .filter(|(_, distance)| distance.abs() > tolerance)
        .collect();
    let crossing = |pair: &[(f64, f64)]| {
        let on_a = root(distance, pair[0], pair[1]);
        let foot = Foot::new(a.point(on_a), b);
        foot.is_between_the_ends().then_some([on_a, foot.t])
    };
    clear
        .windows(2)
        .filter(|pair| (pair[0].1 < 0.0) != (pair[1].1 < 0.0))
        .filter_map(crossing)
        .collect()
}

/// The parameters on `a` and on `b` of each place between their ends where one comes within
/// `tolerance` of the other and leaves again on the same side.
pub(super) fn tangencies(a: &Edge, b: &Edge, tolerance: f64) -> Vec<[f64; 2]> {
    match (a.curve, b.curve) {
        (None, None) => return Vec::new(),
        (None, _) => return tangencies(b, a, tolerance).iter().map(|it| [it[1], it[0]]).collect(),
        _ => {}
    }
    let touches = |foot: &Foot| foot.is_between_the_ends() && foot.distance.abs() <= tolerance;
    if [b.start, b.end].iter().any(|&end| touches(&Foot::new(end, a))) {
        return Vec::new();
    }
    let stops = [0.0].into_iter().chain(parallel_places(a, b)).chain([1.0]);
    let feet: Vec<_> = stops.map(|t| (t, Foot::new(a.point(t), b))).collect();
    let is_clear = |&index: &usize| feet[index].1.distance.abs() > tolerance;
    let clear: Vec<_> = (0..feet.len()).filter(is_clear).collect();
    let is_left = |index: usize| feet[index].1.distance > 0.0;
    let nearest = |pair: &[usize]| {
        let touching = feet[pair[0] + 1..pair[1]].iter().filter(|it| touches(&it.1));
        let (t, foot) =
            touching.min_by(|a, b| a.1.distance.abs().total_cmp(&b.1.distance.abs()))?;
        Some([*t, foot.t])
    };
    clear.windows(2).filter(|it| is_left(it[0]) == is_left(it[1])).filter_map(nearest).collect()
}

fn parallel_places(a: &Edge, b: &Edge) -> Vec<f64> {
    const SAMPLES: u8 = 8;
    if b.curve.is_none() {
        let mut places: Vec<_> = a.turning_points(b.chord().left()).collect();
        places.sort_by(f64::total_cmp);
        return places;
    }
    let slope = |t| Foot::new(a.point(t), b).tangent.cross(a.tangent(t));
    let samples: Vec<_> =
        (0..=SAMPLES).map(|i| f64::from(i) / f64::from(SAMPLES)).map(|t| (t, slope(t))).collect();
    let turn = |pair: &[(f64, f64)]| {
        const NOISE: f64 = 1e-13;
        let turns = (pair[0].1 < 0.0) != (pair[1].1 < 0.0) && (pair[0].1 - pair[1].1).abs() > NOISE;
        if turns { [root(slope, pair[0], pair[1]), pair[1].0] } else { [pair[1].0; 2] }
    };
    samples.windows(2).flat_map(turn).collect()
}

/// Whether two edges with the same ends run along each other.
pub(super) fn coincide(a: &Edge, b: &Edge, tolerance: f64) -> bool {
    (a.curve.is_none() && b.curve.is_none())
        || [0.25, 0.5, 0.75].iter().all(|&t| Foot::new(a.point(t), b).distance.abs() <= tolerance)
}
