//! The row of a cut.

use greensect_mechanics::{Forces, Shear, Stresses};

use super::{Finding, NOISE, numbers};
use crate::commands::refusal;
use crate::write::{DIGITS, readable};

/// `size` is the section's.
pub(super) fn finding(stresses: &Stresses, y: f64, size: f64) -> Finding {
    let shear = match stresses.across(y) {
        Ok(shear) => shear,
        Err(error) => {
            return Finding {
                values: numbers([Some(y)]),
                error: Some(refusal(error)),
                ..Finding::default()
            };
        }
    };
    let force = stresses.forces().shear.length();
    let [flow, tau_mean] = [Some(shear.flow), shear.tau_mean].map(|it| it.filter(|_| force > 0.0));
    let is_noise = shear.flow.abs() < NOISE * force / size;
    Finding {
        values: numbers([Some(y), Some(shear.q), Some(shear.width), flow, tau_mean]),
        noise: if is_noise { vec!["shear_flow", "tau_mean"] } else { Vec::new() },
        warnings: doubts(shear, stresses.forces())
            .into_iter()
            .chain(past_yield(shear, stresses))
            .collect(),
        cut: Some((y, tau_mean.map(|it| if is_noise { 0.0 } else { it }))),
        ..Finding::default()
    }
}

/// Judged by the strongest part, so that it holds whichever the cut crosses.
fn past_yield(shear: Shear, stresses: &Stresses) -> Option<String> {
    let strengths =
        stresses.of_parts().map(|it| it[0].material.yield_strength.unwrap_or(f64::INFINITY));
    let ratio = 3_f64.sqrt() * shear.tau_mean?.abs() / strengths.fold(0.0, f64::max);
    (ratio > 1.0).then(|| format!("tau_mean is {ratio:.2} times the yield strength in shear, so the elastic results do not hold"))
}

fn doubts(shear: Shear, forces: Forces) -> Vec<String> {
    let mut doubts = Vec::new();
    if forces.shear.length() == 0.0 && forces != Forces::default() {
        doubts.push(
            "only --vx and --vy cause shear across a cut; leave out --cut for normal stresses"
                .to_owned(),
        );
    }
    if shear.tau_mean.is_none() {
        doubts.push(
            "the cut meets no material; the shear flow is what connectors must carry".to_owned(),
        );
    } else if shear.joined < shear.width * (1.0 - 1e-9) {
        let joined = readable(shear.joined, DIGITS);
        doubts.push(format!("the two sides are joined over only {joined} mm, where the stress is higher than tau_mean"));
    }
    if let Some(tau) = shear.tau_stiffest.filter(|&it| it != 0.0) {
        let tau = readable(tau, DIGITS);
        doubts.push(format!("tau_mean is the mean over several materials; shared by modulus, the stiffest carries {tau} MPa"));
    }
    doubts
}
