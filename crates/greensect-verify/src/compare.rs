use greensect_core::{Affine, Composite, Error};

use crate::case::{Case, Check, Claim, Measured};
use crate::references;

/// The relative tolerance of the exact route.
const EXACT: f64 = 1e-12;

/// What a tessellation's tolerance bounds. Anything else, such as a fibre distance, is taken from
/// a polygon that is finer by [`FINER`], and is held to the same tolerance.
pub(crate) const BOUNDED: [&str; 3] = ["area", "ixx", "iyy"];
const FINER: f64 = 20.0;

/// How a comparison came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The engine agrees with the source.
    Pass,
    /// It does not.
    Fail,
    /// It agrees with the corrected formula, and not with the misprinted one.
    Erratum,
}

impl Status {
    /// `pass`, `fail` or `erratum`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Erratum => "erratum",
        }
    }
}

/// One quantity of one section by one route.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The section.
    pub id: String,
    /// Where the expected value comes from.
    pub source: &'static str,
    /// What is compared.
    pub quantity: String,
    /// `exact` or `tessellated`.
    pub route: &'static str,
    /// The source's value, corrected if it is misprinted.
    pub expected: f64,
    /// The engine's, unless it failed.
    pub computed: Option<f64>,
    /// The relative difference.
    pub deviation: Option<f64>,
    /// The most that it may be.
    pub tolerance: f64,
    /// The verdict.
    pub status: Status,
    /// Why it is not a plain pass.
    pub remark: Option<String>,
}

/// Every reference against the engine: exactly, and tessellated to `tolerance`. Each section is
/// first enlarged by the share `disturbance`, which should be 0.
pub fn compare(tolerance: f64, disturbance: f64) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for case in references::all() {
        let section = case
            .section
            .clone()
            .and_then(|it| it.transformed(Affine::scale(1.0 + disturbance, 1.0 + disturbance)));
        let [exact, coarse, fine] =
            [None, Some(tolerance), Some(tolerance / FINER)].map(|it| measure(&section, it));
        for check in &case.checks {
            outcomes.push(judge(&case, check, "exact", &exact, EXACT));
            if !matches!(check.claim, Claim::Misprinted { .. } | Claim::Solved { .. }) {
                let polygon =
                    if BOUNDED.contains(&check.quantity.name.as_str()) { &coarse } else { &fine };
                outcomes.push(judge(&case, check, "tessellated", polygon, tolerance));
            }
        }
    }
    outcomes
}

pub(crate) fn measure(
    section: &Result<Composite, Error>,
    tolerance: Option<f64>,
) -> Result<Measured, Error> {
    let exact = section.as_ref().map_err(Clone::clone)?;
    let section = tolerance.map_or_else(|| Ok(exact.clone()), |it| exact.tessellated(it))?;
    Ok(Measured { properties: section.properties(), section })
}

fn judge(
    case: &Case,
    check: &Check,
    route: &'static str,
    measured: &Result<Measured, Error>,
    of_route: f64,
) -> Outcome {
    let (scale, tolerance) = match check.claim {
        Claim::Exact { scale } => (scale, of_route),
        Claim::Solved { tolerance } => (check.expected.abs(), tolerance),
        Claim::Printed { rounding } => {
            (check.expected.abs(), of_route + rounding / check.expected.abs())
        }
        Claim::Misprinted { .. } => (check.expected.abs(), of_route),
    };
    let computed = measured.as_ref().ok().map(&check.quantity.get);
    let deviation_from = |value: f64| computed.map(|computed| (computed - value).abs() / scale);
    let agrees = |value| deviation_from(value).is_some_and(|deviation| deviation <= tolerance);
    let (status, remark) = match (measured, &check.claim) {
        (Err(error), _) => (Status::Fail, Some(error.to_string())),
        _ if !agrees(check.expected) => {
            (Status::Fail, Some("the engine disagrees with the source".to_owned()))
        }
        (_, &Claim::Misprinted { printed, .. }) if agrees(printed) => {
            (Status::Fail, Some("the engine agrees with the misprint too".to_owned()))
        }
        (_, Claim::Misprinted { printed, correction }) => {
            (Status::Erratum, Some(format!("the printed formula gives {printed:.6}: {correction}")))
        }
        _ => (Status::Pass, None),
    };
    Outcome {
        id: case.id.clone(),
        source: check.source,
        quantity: check.quantity.name.clone(),
        route,
        expected: check.expected,
        computed,
        deviation: deviation_from(check.expected),
        tolerance,
        status,
        remark,
    }
}
