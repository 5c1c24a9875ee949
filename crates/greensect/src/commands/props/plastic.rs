//! The columns of the group `plastic`.

use greensect_core::{Composite, LengthUnit, Plastic};
use greensect_io::ReadError;

use super::columns::unit_label;
use crate::job::{Column, Value};

/// About x, y and the principal axes.
pub(super) type Found = [Plastic; 4];

/// The name, the power of length, the meaning and the value.
type Entry = (&'static str, i32, &'static str, fn(&Found) -> Option<f64>);

const GEOMETRIC: [Entry; 10] = [
    ("wpl_x", 3, "plastic modulus about x", |it| it[0].modulus),
    ("wpl_y", 3, "plastic modulus about y", |it| it[1].modulus),
    ("wpl_11", 3, "plastic modulus about axis 1", |it| it[2].modulus),
    ("wpl_22", 3, "plastic modulus about axis 2", |it| it[3].modulus),
    ("x_pna", 1, "plastic neutral axis for wpl_y", |it| Some(it[1].neutral_axis?.x)),
    ("y_pna", 1, "plastic neutral axis for wpl_x", |it| Some(it[0].neutral_axis?.y)),
    ("shape_factor_x", 0, "plastic over first-yield moment about x", |it| Some(it[0].shape_factor)),
    ("shape_factor_y", 0, "the same about y", |it| Some(it[1].shape_factor)),
    ("q_half_x", 3, "first moment of all above the centroid", |it| it[0].q_half),
    ("q_half_y", 3, "the same of all to its right", |it| it[1].q_half),
];

const MOMENTS: [Entry; 4] = [
    ("m_yield_x", 3, "moment of first yield about x", |it| it[0].yield_moment),
    ("m_yield_y", 3, "the same about y", |it| it[1].yield_moment),
    ("m_plastic_x", 3, "plastic moment about x", |it| it[0].plastic_moment),
    ("m_plastic_y", 3, "the same about y", |it| it[1].plastic_moment),
];

pub(super) fn columns(out_unit: LengthUnit) -> impl Iterator<Item = Column> {
    let geometric = GEOMETRIC
        .map(|(name, power, meaning, _)| Column::new(name, unit_label(out_unit, power), meaning));
    let all = geometric.into_iter().chain(MOMENTS.map(|it| Column::new(it.0, "N·mm", it.2)));
    all.map(|it| Column {
        main: ["wpl_x", "wpl_y", "m_plastic_x"].contains(&it.name.as_str()),
        ..it
    })
}

pub(super) fn of(section: &Composite, warnings: &mut Vec<String>) -> Result<Found, ReadError> {
    let is_mixed = section
        .parts()
        .any(|it| it.2.yield_strength.is_some() || it.2.modulus != section.reference_modulus());
    if let Some((name, ..)) =
        section.parts().find(|it| it.2.yield_strength.is_none()).filter(|_| is_mixed)
    {
        warnings.push(format!(
            "'{name}' has no yield strength, so the plastic values take all parts as equally strong"
        ));
    }
    let phi = section.properties().phi;
    let [x, y] = [Plastic::about(section, 0.0)?, Plastic::about(section, 90.0)?];
    Ok(match phi {
        0.0 => [x, y, x, y],
        90.0 => [x, y, y, x],
        _ => [x, y, Plastic::about(section, phi)?, Plastic::about(section, phi + 90.0)?],
    })
}

pub(super) fn values(
    found: Option<&Found>,
    unit: LengthUnit,
    out_unit: LengthUnit,
) -> impl Iterator<Item = Value> {
    let value = |(_, power, _, get): Entry, to| {
        Value::number(found.and_then(get).map(|it| unit.convert(it, power, to)))
    };
    GEOMETRIC
        .map(|it| value(it, out_unit))
        .into_iter()
        .chain(MOMENTS.map(|it| value(it, LengthUnit::MILLIMETRE)))
}

/// The neutral axes that are at 0 but for rounding.
pub(super) fn noise(found: &Found, size: f64) -> impl Iterator<Item = &'static str> {
    GEOMETRIC
        .iter()
        .filter(move |it| it.1 == 1 && it.3(found).is_some_and(|it| it.abs() < 1e-12 * size))
        .map(|it| it.0)
}
