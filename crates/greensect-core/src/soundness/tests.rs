//! The quick proofs against the general check.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::{chains, examine, star};
use crate::frame::Frame;
use crate::geometry::{Edge, Point, Ring};
use crate::integrate::ring_sums;

/// A blob of a few points, on a grid so coarse that contacts and crossings are common.
fn blob(rng: &mut Rng, grid: f64, is_hole: bool) -> Ring {
    let (count, radius) = (rng.u8(3..9), if is_hole { 0.3 } else { 0.3 + rng.f64() });
    let (x, y, disorder) = (rng.f64(), rng.f64(), 3.0 * rng.f64());
    let points = (0..count).map(|step| {
        let angle = TAU * (f64::from(step) + disorder * rng.f64()) / f64::from(count);
        let radius = radius * (0.4 + rng.f64());
        [x + radius * angle.cos(), y + radius * angle.sin()].map(|v| (v * grid).round())
    });
    let mut ring = Ring { is_hole, ..Ring::polygon(points) };
    if (ring_sums(&ring, ring.vertex(0)).area < 0.0) != is_hole {
        ring.reverse();
    }
    ring
}

/// The same ring in many short edges, which stray a little, so that its chains have several blocks.
fn subdivided(ring: &Ring, rng: &mut Rng) -> Ring {
    let (steps, stray) = (1_u8 << rng.u8(2..6), [0.0, 0.002, 0.02][rng.usize(..3)]);
    let along = |edge: Edge| (0..steps).map(move |it| edge.point(f64::from(it) / f64::from(steps)));
    let points = ring.edges().flat_map(along).map(|it| it + Point::new(0.0, stray * rng.f64()));
    let polygon = Ring { is_hole: ring.is_hole, ..Ring::polygon(points) };
    if polygon.xs.is_empty() { ring.clone() } else { polygon }
}

#[test]
fn what_a_quick_proof_accepts_the_general_check_finds_sound_and_tidy() {
    let mut rng = Rng::with_seed(1);
    let mut proofs = [0; 4];
    for case in 0..60_000 {
        let grid = [3.0, 8.0, 1000.0][case % 3];
        let is_hole: Vec<_> =
            (0..rng.usize(1..4)).map(|ring| ring > 0 && rng.u8(..4) > 0).collect();
        let mut rings: Vec<_> = is_hole.iter().map(|&hole| blob(&mut rng, grid, hole)).collect();
        if case % 5 == 0 {
            let middle = rings[0].bounds(Point::X).centre();
            rings.truncate(1);
            rings.push(blob(&mut rng, grid, true));
            let own = rings[1].bounds(Point::X).centre();
            rings[1].translate(middle - own);
        }
        if case % 4 == 0 {
            rings = rings.iter().map(|it| subdivided(it, &mut rng)).collect();
        }
        let Ok(frame) = Frame::adopt(&mut rings) else { continue };
        let clearance = 4.0 * frame.tolerance();
        let by_star = star::proves(&rings, frame.bounds, clearance);
        let by_chains = chains::proves(&rings, clearance);
        if by_star || by_chains {
            let verdict = examine(&rings, &frame);
            let tidy = verdict.is_ok_and(|it| it.boundary.is_none() && it.spikes.is_none());
            assert!(tidy, "star {by_star}, chains {by_chains}: {rings:?}");
        }
        for (count, proven) in proofs.iter_mut().zip([
            by_star,
            by_chains,
            by_chains && rings.len() > 1,
            by_star && rings.len() > 1,
        ]) {
            *count += usize::from(proven);
        }
    }
    assert!(proofs.iter().all(|&count| count > 1000), "too few proofs to judge by: {proofs:?}");
}
