//! The parallel-axis table.

use greensect_core::{Composite, LengthUnit, Moments, Point};

use super::columns::{is_rounding, unit_label};
use super::{PropsOptions, identity, identity_columns};
use crate::gallery::Subject;
use crate::input::Loaded;
use crate::job::{Column, Record, Value};
use crate::{Input, Job, Problem};

/// Each column after `part`, with the power of length in its unit.
const COLUMNS: [(&str, i32); 17] = [
    ("n", 0),
    ("a", 2),
    ("y", 1),
    ("a_y", 3),
    ("ixx_own", 4),
    ("dy", 1),
    ("a_dy2", 4),
    ("ixx", 4),
    ("x", 1),
    ("a_x", 3),
    ("iyy_own", 4),
    ("dx", 1),
    ("a_dx2", 4),
    ("iyy", 4),
    ("ixy_own", 4),
    ("a_dx_dy", 4),
    ("ixy", 4),
];

const PANELS: &[(&str, &[&str])] = &[
    (
        "about x: ixx = ixx_own + a·dy²",
        &["part", "n", "a", "y", "a_y", "ixx_own", "dy", "a_dy2", "ixx"],
    ),
    (
        "about y: iyy = iyy_own + a·dx²",
        &["part", "n", "a", "x", "a_x", "iyy_own", "dx", "a_dx2", "iyy"],
    ),
    (
        "product: ixy = ixy_own + a·dx·dy",
        &["part", "n", "a", "dx", "dy", "ixy_own", "a_dx_dy", "ixy"],
    ),
];

type Line = [Option<f64>; COLUMNS.len()];

/// The parallel-axis table of every section: a row for each part or hole, and then their `total`.
///
/// # Errors
///
/// As [`props`](crate::props), and if reference axes are given, since the table is about the centroid.
pub fn explain(inputs: &[Input], options: &PropsOptions) -> Result<Job, Problem> {
    if options.about.is_some() {
        let problem =
            Problem::new("the table of --explain is about the centroid", "leave one of them out");
        return Err(problem.at("--about").of_the_call());
    }
    let out_unit = options.out_unit();
    let numbers = COLUMNS.map(|(name, power)| Column::new(name, unit_label(out_unit, power), ""));
    let columns = identity_columns().into_iter().chain([Column::text("part")]).chain(numbers);
    let rows = move |loaded: &mut Loaded| {
        let mut rows = records(loaded, loaded.unit_toward(out_unit));
        rows.last_mut()
            .into_iter()
            .for_each(|total| total.exhibit = super::exhibit::of(loaded, out_unit, None));
        rows
    };
    options
        .sources(inputs)?
        .job(columns.collect(), out_unit, rows)
        .with_panels(PANELS)
        .illustrated(&options.pictures, Subject::Sections)
}

fn records(loaded: &Loaded, out_unit: LengthUnit) -> Vec<Record> {
    let (lines, size) = match &loaded.section {
        Ok(Some(section)) => (lines(section), section.properties()),
        _ => {
            let blanks = std::iter::repeat_n(Value::Missing, 1 + COLUMNS.len());
            return vec![
                loaded.record(identity(loaded, out_unit).into_iter().chain(blanks).collect()),
            ];
        }
    };
    let area = lines
        .iter()
        .filter_map(|line| line.1[1])
        .fold(0.0, |largest, area| area.abs().max(largest));
    let (reach, count) = (size.width.min(size.height), lines.len());
    let record = |(index, (name, line)): (usize, (String, Line))| {
        let cells = COLUMNS.into_iter().zip(line);
        let convert = |((_, power), value): ((_, i32), Option<f64>)| {
            Value::number(value.map(|it| loaded.unit.convert(it, power, out_unit)))
        };
        let values = identity(loaded, out_unit)
            .into_iter()
            .chain([Value::Text(name)])
            .chain(cells.clone().map(convert))
            .collect();
        let scale = |power| if power == 1 { reach } else { area * reach.powi(power - 2) };
        let is_noise = |((name, power), value): &((&str, i32), Option<f64>)| {
            *power > 0
                && !["a", "ixx_own", "iyy_own", "ixx", "iyy"].contains(name)
                && value.is_some_and(|it| is_rounding(it, scale(*power)))
        };
        let noise = cells.filter(is_noise).map(|it| it.0.0).collect();
        let is_total = index + 1 == count;
        Record {
            noise,
            continued: !is_total,
            ..if is_total { loaded.record(values) } else { Record::new(values) }
        }
    };
    lines.into_iter().enumerate().map(record).collect()
}

fn lines(section: &Composite) -> Vec<(String, Line)> {
    let line = |weight: f64,
                Moments { area, centroid, ixx, iyy, ixy, .. },
                Point { x: dx, y: dy }| {
        let (Point { x, y }, shifts) = (centroid, [area * dy * dy, area * dx * dx, area * dx * dy]);
        let mut line = [
            weight,
            area,
            y,
            area * y,
            ixx,
            dy,
            shifts[0],
            ixx + shifts[0],
            x,
            area * x,
            iyy,
            dx,
            shifts[1],
            iyy + shifts[1],
            ixy,
            shifts[2],
            ixy + shifts[2],
        ]
        .map(Some);
        line[0] = line[0].filter(|_| section.reference_modulus().is_some());
        line
    };
    let mut lines: Vec<_> = section
        .terms()
        .into_iter()
        .map(|it| (it.name, line(it.weight, it.moments, it.offset)))
        .collect();
    let whole = line(1.0, section.moments(), Point::ORIGIN);
    let total = std::array::from_fn(|index| match COLUMNS[index].0 {
        "n" | "dx" | "dy" => None,
        "a" | "x" | "y" | "a_x" | "a_y" | "ixx" | "iyy" | "ixy" => whole[index],
        _ => lines.iter().map(|line| line.1[index]).sum(),
    });
    lines.push(("total".to_owned(), total));
    lines
}
