//! The rows of points and of extremes.

use greensect_core::{Point, Properties};
use greensect_io::ReadError;
use greensect_mechanics::Spot;
use greensect_torsion::{ShearField, ShearStress};

use super::{Finding, NOISE, Stressed, numbers, von_mises};
use crate::job::Value;
use crate::write::readable;

/// A shear stress whose error is estimated above this share gets a warning.
const DOUBTFUL: f64 = 0.01;

/// What the rows of one section share.
struct Rows<'a> {
    stressed: &'a Stressed,
    extremes: Vec<[Spot<'a>; 2]>,
    greatest_sigma: f64,
}

impl<'a> Rows<'a> {
    fn new(stressed: &'a Stressed) -> Self {
        let extremes = stressed.normal.extremes();
        let greatest_sigma = extremes.iter().flatten().map(|it| it.sigma.abs()).fold(0.0, f64::max);
        Self { stressed, extremes, greatest_sigma }
    }

    fn shear_at(&self, spot: &Spot) -> Option<ShearStress> {
        self.stressed.shear.as_ref()?.at(spot.point, &spot.material)
    }

    fn row(
        &self,
        name: &str,
        Spot { part, point, sigma, .. }: Spot,
        shear: Option<ShearStress>,
    ) -> Finding {
        let (through, angle) = self.stressed.normal.neutral_axis().unzip();
        let field = self.stressed.shear.as_ref();
        let tau = if field.is_some() { shear.and_then(|it| it.tau) } else { Some(Point::ORIGIN) };
        let (error, typical) =
            (shear.map_or(0.0, |it| it.error), field.map_or(0.0, ShearField::typical));
        let (length, normal, shearing) = (
            NOISE * self.stressed.size(),
            NOISE * self.greatest_sigma,
            (2.0 * error).max(1e-9 * typical),
        );
        let size = tau.map(|it| it.x.hypot(it.y));
        let cells = [
            ("x", Some(point.x), length),
            ("y", Some(point.y), length),
            ("sigma", Some(sigma), normal),
            ("tau_x", tau.map(|it| it.x), shearing),
            ("tau_y", tau.map(|it| it.y), shearing),
            ("von_mises", tau.map(|it| von_mises(sigma, it)), normal.max(shearing)),
            ("na_x", through.map(|it| it.x), length),
            ("na_y", through.map(|it| it.y), length),
            ("na_angle", angle, 0.0),
            ("tau", size, shearing),
        ];
        let warning = match size {
            None => Some(format!(
                "the shear stress is unbounded at the sharp corner at ({}, {}) mm; round that corner, or ask for other points with --at",
                readable(point.x, 6),
                readable(point.y, 6),
            )),
            Some(size) => (error > DOUBTFUL * size.max(typical)).then(|| {
                format!("the shear stress is uncertain by about {} MPa", readable(error, 2))
            }),
        };
        let is_noise = |it: &&(_, Option<f64>, f64)| it.1.is_some_and(|value| value.abs() < it.2);
        Finding {
            values: [vec![Value::text(name), Value::text(part)], numbers(cells.map(|it| it.1))]
                .concat(),
            noise: cells.iter().filter(is_noise).map(|it| it.0).collect(),
            warnings: warning.into_iter().collect(),
            ..Finding::default()
        }
    }

    /// Where materials meet, that with the greater stress.
    fn of_point(&self, point: Point, spots: Vec<Spot>) -> Finding {
        let equivalent = |spot: &Spot, shear: Option<ShearStress>| match shear {
            Some(shear) => shear.tau.map_or(f64::INFINITY, |tau| von_mises(spot.sigma, tau)),
            None => spot.sigma,
        };
        let with_shear = spots.into_iter().map(|it| (it, self.shear_at(&it)));
        let mut all: Vec<_> =
            with_shear.map(|(it, shear)| (it, shear, equivalent(&it, shear))).collect();
        all.sort_by(|a, b| b.2.abs().total_cmp(&a.2.abs()));
        let Some(&(spot, shear, stress)) = all.first() else {
            return outside(point, &self.stressed.bounds);
        };
        let mut finding = Finding { point: Some(point), ..self.row("at", spot, shear) };
        let noise = NOISE * self.greatest_sigma + 4.0 * shear.map_or(0.0, |it| it.error);
        let other = all.iter().find(|it| it.2.is_finite() && (it.2 - stress).abs() > noise);
        finding.warnings.extend(other.map(|(other, shear, stress)| {
            let kind = if shear.is_some() { "von Mises stress" } else { "stress" };
            format!(
                "the point also lies on '{}', where the {kind} is {} MPa",
                other.part,
                readable(*stress, 6)
            )
        }));
        finding
    }
}

/// For each material, the extremes of the normal stress if there is one, and of the shear stress.
pub(super) fn extremes(stressed: &Stressed, with_normal_stress: bool) -> Vec<Finding> {
    let (rows, mut findings) = (Rows::new(stressed), Vec::<Finding>::new());
    for spots in &rows.extremes {
        let normal = ["max", "min"].into_iter().zip(*spots).filter(|_| with_normal_stress);
        findings.extend(normal.map(|(name, spot)| rows.row(name, spot, rows.shear_at(&spot))));
        let peaks =
            stressed.peaks.iter().filter(|it| it.0 == spots[0].material).flat_map(|it| it.1);
        for (name, peak) in ["max_tau", "max_von_mises"].into_iter().zip(peaks) {
            let mut finding = match stressed.spot(peak.point, &spots[0].material) {
                Some(spot) => rows.row(name, spot, Some(peak)),
                None => outside(peak.point, &stressed.bounds),
            };
            finding.warnings.retain(|it| !findings.iter().any(|known| known.warnings.contains(it)));
            findings.push(finding);
        }
    }
    findings
}

pub(super) fn at(stressed: &Stressed, points: &[Point]) -> Vec<Finding> {
    let rows = Rows::new(stressed);
    points
        .iter()
        .zip(stressed.normal.at(points))
        .map(|(&point, spots)| rows.of_point(point, spots))
        .collect()
}

fn outside(point: Point, all: &Properties) -> Finding {
    let [x, y, xmin, xmax, ymin, ymax] =
        [point.x, point.y, all.xmin, all.xmax, all.ymin, all.ymax].map(|it| readable(it, 10));
    let help = format!(
        "give one in the material or on its outline, which spans x = {xmin} to {xmax} and y = {ymin} to {ymax} mm"
    );
    let values = [vec![Value::text("at"), Value::Missing], numbers([Some(point.x), Some(point.y)])];
    let error = ReadError::new(format!("the point ({x}, {y}) mm is outside the section"), help);
    Finding { values: values.concat(), error: Some(error), ..Finding::default() }
}
