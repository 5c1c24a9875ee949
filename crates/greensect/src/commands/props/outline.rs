//! The columns of the group `outline`.

use greensect_core::{LengthUnit, Silhouette};

use super::columns::unit_label;
use crate::job::{Column, Value};

/// The name, the power of length, the meaning and the value of each that is no count.
type Entry = (&'static str, i32, &'static str, fn(&Silhouette) -> f64);

const MEASURES: [Entry; 5] = [
    ("area_total", 2, "all that the outer outlines enclose", |it| it.area_total),
    ("area_void", 2, "what of that is no material", |it| it.area_void),
    ("feret_min", 1, "least calliper width", |it| it.feret_min),
    ("feret_max", 1, "greatest calliper width", |it| it.feret_max),
    ("wel_polar", 3, "ip over the greatest distance from the centroid", |it| it.wel_polar),
];

pub(super) fn columns(out_unit: LengthUnit) -> impl Iterator<Item = Column> {
    let counts = [Column::count("regions", "separate pieces"), Column::count("holes", "holes")];
    let measures = MEASURES
        .map(|(name, power, meaning, _)| Column::new(name, unit_label(out_unit, power), meaning));
    counts.into_iter().chain(measures).map(|it| it.main(true))
}

pub(super) fn values(
    found: Option<&Silhouette>,
    unit: LengthUnit,
    out_unit: LengthUnit,
) -> impl Iterator<Item = Value> {
    let counts = [found.map(|it| it.regions), found.map(|it| it.holes)].map(Value::count);
    counts.into_iter().chain(MEASURES.map(|(_, power, _, get)| {
        Value::number(found.map(|it| unit.convert(get(it), power, out_unit)))
    }))
}
