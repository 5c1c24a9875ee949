//! Reconciles what is filled with the outlines that are drawn too.

use super::{nest, repeats, shared_area};
use crate::{Ring, Section};

/// What is filled is material, so a reading of the outlines must hold all of it.
pub(super) fn with_outlines(
    painted: Section,
    mut loops: Vec<Ring>,
    repair: bool,
    warnings: &mut Vec<String>,
) -> Section {
    /// A fill's boundary often has fewer digits than its outline, or chords for its curves.
    const ALIKE: f64 = 0.01;
    /// Whatever their shapes, areas that differ by more than this share are not the same.
    const SAME_AREA: f64 = 0.03;
    let (mut rings, area) = (painted.rings.clone(), painted.moments().area);
    rings.iter_mut().for_each(|ring| ring.translate(painted.frame.origin));
    let (distances, outlines, mut slack) =
        (repeats::distances(&rings, &loops, ALIKE), loops.len(), 1e-6 * area);
    for (ring, distance) in rings.into_iter().zip(distances) {
        match distance {
            Some(distance) => slack += 4.0 * distance * ring.length(),
            None => loops.push(ring),
        }
    }
    let reading = |loops: &[Ring]| {
        let mut own = Vec::new();
        let section = nest::nested(loops.to_vec(), repair, &mut own).ok()?;
        let holds_all = shared_area(&section, &painted).ok()? >= area - slack;
        (holds_all && section.moments().area >= area - SAME_AREA * area).then_some((section, own))
    };
    let has_own_hole = loops[outlines..].iter().any(|ring| ring.is_hole);
    let Some((section, own)) =
        reading(&loops).or_else(|| reading(&loops[..outlines]).filter(|_| !has_own_hole))
    else {
        warnings.push("the outlines and the filled or hatched areas disagree, and only those areas were taken; --layer chooses".to_owned());
        return painted;
    };
    warnings.extend(own);
    if section.moments().area > area + slack.min(SAME_AREA * area) {
        let percent = (100.0 * area / section.moments().area).floor();
        warnings.push(format!(
            "only {percent} % of the section is filled or hatched; the outlines give the rest"
        ));
    }
    section
}
