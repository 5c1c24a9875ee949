//! Decides whether rings cover any area twice or negatively.

mod blocks;
mod chains;
mod general;
mod star;

pub(crate) use general::{Verdict, examine, repair};

use crate::geometry::{Bounds, Ring};

/// Whether a linear pass shows that the rings are sound and need no tidying. Most measured
/// outlines pass; `false` says nothing.
pub(crate) fn quickly_proven(rings: &[Ring], bounds: Bounds, tolerance: f64) -> bool {
    if rings.iter().any(|ring| !ring.curves.is_empty()) {
        return false;
    }
    // The proofs ask for more room than the general check, so that they never disagree with it.
    let clearance = 4.0 * tolerance;
    star::proves(rings, bounds, clearance) || chains::proves(rings, clearance)
}

#[cfg(test)]
mod tests;
