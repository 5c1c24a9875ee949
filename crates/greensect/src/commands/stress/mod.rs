//! The command `stress`.

mod cut;
mod exhibit;
mod options;
mod points;
mod stressed;

use greensect_core::{LengthUnit, Point};
use greensect_io::ReadError;
pub use options::{Contour, Position, StressOptions};
use stressed::{Stressed, von_mises};

use crate::gallery::Subject;
use crate::input::{Loaded, Sources};
use crate::job::{Column, Record, Value};
use crate::{Input, Job, Problem, SectionOptions};

/// A result below this share of the greatest of its kind is rounding.
const NOISE: f64 = 1e-12;

/// The stresses in every section in `inputs`: a row for each point or cut, or else for the
/// extremes of each material.
///
/// ```
/// use greensect::{Input, StressOptions};
///
/// let mut options = StressOptions::default();
/// options.mx = Some("6 Nm".parse()?);
/// let mut extremes = Vec::new();
/// greensect::stress(&[Input::inline("rect(b=4,h=3)")], &options)?.for_each(|row| extremes.extend(row.number("sigma")))?;
/// assert_eq!(extremes, [1000.0, -1000.0]);
/// # Ok::<(), greensect::Problem>(())
/// ```
///
/// # Errors
///
/// If the options do not go together, or none of the inputs exists.
pub fn stress(inputs: &[Input], options: &StressOptions) -> Result<Job, Problem> {
    let forces = options.forces()?;
    let is_to_be_drawn = options.pictures.are_wanted();
    let sources = Sources::list(
        inputs,
        &SectionOptions { one_slice: true, is_to_be_drawn, ..options.section.clone() },
    )?;
    let (own, columns) = (options.clone(), columns(options));
    let width = columns.len() - 2;
    let rows = move |loaded: &mut Loaded| {
        let unit = loaded.unit;
        let found = loaded.measure_in_mm(|section, warnings| {
            let [points, cuts] = own.places(unit)?;
            let stressed = Stressed::new(section, forces, &points, &own)?;
            warnings.extend(stressed.warnings(&points));
            let findings = match (&points[..], &cuts[..]) {
                ([], []) => points::extremes(&stressed, own.has_normal_stress()),
                (_, []) => points::at(&stressed, &points),
                _ => cuts
                    .iter()
                    .map(|it| cut::finding(&stressed.normal, it.y, stressed.size()))
                    .collect(),
            };
            Ok((findings, stressed))
        });
        let (findings, stresses) = found.unzip();
        let mut exhibit = is_to_be_drawn.then(|| {
            exhibit::of(
                loaded,
                stresses.as_ref(),
                findings.as_deref().unwrap_or_default(),
                own.contour(),
            )
            .into()
        });
        let record = |mut finding: Finding| {
            finding.values.resize(width, Value::Missing);
            let [id, source] = [loaded.origin.id.clone(), loaded.origin.source()].map(Value::Text);
            let values = finding.values.into_iter().chain([id, source]).collect();
            let warnings = [std::mem::take(&mut loaded.warnings), finding.warnings].concat();
            let error = finding.error.as_ref().or(loaded.section.as_ref().err());
            Record {
                noise: finding.noise,
                exhibit: exhibit.take(),
                ..loaded.origin.record(values, &warnings, error)
            }
        };
        findings
            .unwrap_or_else(|| vec![Finding::default()])
            .into_iter()
            .map(record)
            .collect::<Vec<_>>()
    };
    sources
        .job(columns, LengthUnit::MILLIMETRE, rows)
        .illustrated(&options.pictures, Subject::Stresses)
}

fn columns(options: &StressOptions) -> Vec<Column> {
    let main = |name, unit, meaning| Column::new(name, unit, meaning).main(true);
    let (has_shear, is_bent) = (options.has_shear_stress(), options.has_normal_stress());
    let own = if !options.cut.is_empty() {
        vec![
            main("y", "mm", "height of the cut"),
            main("q", "mm³", "first moment of the part above it"),
            main("cut_width", "mm", "width of material there"),
            main("shear_flow", "N/mm", "force along the beam, on each length"),
            main("tau_mean", "MPa", "shear_flow over cut_width"),
        ]
    } else {
        let mut all = vec![
            Column::text("where").main(true),
            Column::text("part").main(true),
            main("x", "mm", "the point"),
            main("y", "mm", ""),
            main("sigma", "MPa", "normal stress, tension positive"),
            Column::new("tau_x", "MPa", "shear stress").main(has_shear),
            Column::new("tau_y", "MPa", "").main(has_shear),
            Column::new("von_mises", "MPa", "equivalent stress").main(has_shear),
            main("na_x", "mm", "point of the neutral axis nearest to the centroid").main(is_bent),
            main("na_y", "mm", "").main(is_bent),
            main("na_angle", "°", "from +x to the neutral axis").main(is_bent),
        ];
        all.extend(has_shear.then(|| main("tau", "MPa", "size of the shear stress")));
        all
    };
    own.into_iter().chain([Column::text("id").main(true), Column::text("source")]).collect()
}

/// One row of a section, without its names.
#[derive(Default)]
struct Finding {
    values: Vec<Value>,
    noise: Vec<&'static str>,
    warnings: Vec<String>,
    error: Option<ReadError>,
    /// The point that was asked for, or the height with its mean shear stress.
    point: Option<Point>,
    cut: Option<(f64, Option<f64>)>,
}

fn numbers<const N: usize>(values: [Option<f64>; N]) -> Vec<Value> {
    values.map(Value::number).into()
}
