//! Joints that may not be meant. They change no area, but decide whether a cell is closed.

use std::collections::BTreeMap;
use std::iter::once;

use crate::arrangement::{Arrangement, Windings};
use crate::composite::in_one_frame;
use crate::cuts::Cuts;
use crate::tolerance::MOST_CROSSINGS_RESOLVED;
use crate::{Composite, Point, Ring, Section};

/// A point at which one ring runs back along itself through the material, as along a slit of no
/// width or the stem of a keyhole.
pub fn seam(composite: &Composite) -> Option<Point> {
    composite.parts().find_map(|it| it.1.seams().next())
}

impl Section {
    pub(crate) fn seams(&self) -> impl Iterator<Item = Point> {
        let tidied = Some(self.drawn_rings()).filter(|it| *it != self.rings).unwrap_or_default();
        let of_ring = |ring: &Ring| {
            let alone =
                Arrangement::new(once(ring), self.frame.tolerance(), MOST_CROSSINGS_RESOLVED)
                    .ok()?;
            let stretches = alone.stretches(|it| it.rings().is_empty() == ring.is_hole);
            let seam = stretches.iter().find(|it| it.passes > 1 && it.sides == [true; 2])?;
            Some(alone.edges(seam).next()?.point(0.5))
        };
        let all = self.old_seams.iter().copied().chain(tidied.iter().filter_map(of_ring));
        all.map(|it| self.frame.origin + it)
    }

    /// Keeps those of another section's `seams` that lie in this one, which was made from it.
    pub(crate) fn with_seams(mut self, seams: &[Point]) -> Self {
        if !seams.is_empty() {
            let cuts = Cuts::new(&self, 0.0);
            let inside = seams.iter().filter(|&&it| cuts.covers(it, cuts.tolerance()));
            self.old_seams = inside.map(|&it| it - self.frame.origin).collect();
        }
        self
    }
}

/// The names of two parts that run side by side across a gap too fine to see.
pub fn hairline(composite: &Composite) -> Option<[&str; 2]> {
    const UNSEEN: f64 = 1e-5;
    composite.parts().nth(1)?;
    let (rings, part_of_ring, frame) = in_one_frame(composite.parts().map(|it| it.1)).ok()?;
    let shared_lengths = |tolerance| {
        let all = Arrangement::new(rings.iter(), tolerance, MOST_CROSSINGS_RESOLVED).ok()?;
        let mut lengths = BTreeMap::new();
        for stretch in all.stretches(|it: &Windings| it.covering(&part_of_ring).next()) {
            if let [Some(a), Some(b)] = stretch.sides
                && a != b
            {
                let length: f64 = all.edges(&stretch).map(|it| it.length()).sum();
                *lengths.entry([a.min(b), a.max(b)]).or_insert(0.0) += length;
            }
        }
        Some(lengths)
    };
    let gap = UNSEEN * frame.bounds.size();
    let (touching, near) = (shared_lengths(frame.tolerance())?, shared_lengths(gap)?);
    let is_apart =
        |(pair, length): &(_, f64)| length - touching.get(pair).unwrap_or(&0.0) > 20.0 * gap;
    let pair = near.into_iter().find(is_apart)?.0;
    Some(pair.map(|part| composite.parts().nth(part).map_or("", |it| it.0)))
}
