//! A stressed section as its picture shows it.

use greensect_core::{LengthUnit, Point};
use greensect_mechanics::{Forces, Spot, Stresses};
use greensect_plot::{Contours, Overlay, StressField, quantity};
use greensect_torsion::ShearField;

use super::{Contour, Finding, Stressed, von_mises};
use crate::gallery::Exhibit;
use crate::input::Loaded;

pub(super) fn of(
    loaded: &Loaded,
    stressed: Option<&Stressed>,
    findings: &[Finding],
    contour: Contour,
) -> Exhibit {
    let mut exhibit = Exhibit::of(loaded, LengthUnit::MILLIMETRE);
    if let Some((view, stressed)) = exhibit.view.as_mut().zip(stressed) {
        let Forces { n, mx, my, shear } = stressed.normal.forces();
        let given = [
            ("n", n, "N"),
            ("mx", mx, "N·mm"),
            ("my", my, "N·mm"),
            ("vx", shear.x, "N"),
            ("vy", shear.y, "N"),
            ("torque", stressed.torque, "N·mm"),
        ];
        view.values = given
            .iter()
            .filter(|it| it.1 != 0.0)
            .map(|it| (it.0.to_owned(), quantity(it.1, it.2)))
            .collect();
        view.backdrop = None;
        let points = findings.iter().filter_map(|it| it.point).collect();
        view.overlay = match stressed.shear.as_ref().filter(|_| contour != Contour::Sigma) {
            Some(field) => Overlay::Contours(Box::new(contours(stressed, field, contour, points))),
            None => Overlay::Stress(Box::new(normal(&stressed.normal, findings, points))),
        };
    }
    exhibit
}

fn normal(stresses: &Stresses, findings: &[Finding], points: Vec<Point>) -> StressField {
    StressField {
        gradient: stresses.gradient(),
        parts: stresses.of_parts().map(|ends| ends.map(|it: Spot| (it.point, it.sigma))).collect(),
        neutral_axis: stresses.neutral_axis().map(|it| it.0),
        kern: stresses.kern(),
        points,
        cuts: findings.iter().filter_map(|it| it.cut).collect(),
    }
}

fn contours(
    stressed: &Stressed,
    field: &ShearField,
    contour: Contour,
    points: Vec<Point>,
) -> Contours {
    /// Enough for contours that look smooth.
    const FACETS: usize = 20_000;
    let is_tau = contour == Contour::Tau;
    let value = |sigma, tau: Point| if is_tau { tau.x.hypot(tau.y) } else { von_mises(sigma, tau) };
    let peaks = stressed.peaks.iter().filter_map(|(material, peaks)| {
        let peak = peaks[usize::from(!is_tau)];
        let sigma = stressed.spot(peak.point, material)?.sigma;
        Some((peak.point, peak.tau.map_or(f64::INFINITY, |tau| value(sigma, tau))))
    });
    let facets = field.facets(FACETS);
    let corners = facets.corners.iter();
    Contours {
        name: if is_tau { "shear stress" } else { "von Mises stress" },
        corners: corners.clone().map(|&(point, sigma, tau)| (point, value(sigma, tau))).collect(),
        arrows: corners.filter(|_| is_tau).map(|it| it.2).collect(),
        triangles: facets.triangles,
        peak: peaks.max_by(|a, b| a.1.total_cmp(&b.1)),
        points,
    }
}
