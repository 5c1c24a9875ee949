//! The columns of the group `torsion`.

use greensect_core::{Composite, LengthUnit};
use greensect_io::{ReadError, Reading};
use greensect_plot::quantity;
use greensect_torsion::{Torsion, TorsionOptions};

use super::PropsOptions;
use super::columns::unit_label;
use crate::commands::unsolved;
use crate::gallery::Exhibit;
use crate::job::{Column, Value};

/// The name, the power of length, the meaning and the value.
type Entry = (&'static str, i32, &'static str, fn(&Torsion) -> Option<f64>);

const GEOMETRIC: [Entry; 10] = [
    ("j", 4, "torsion constant", |it| Some(it.j)),
    ("j_error", 0, "bound on its relative error", |it| {
        Some(it.j_error).filter(|it| it.is_finite())
    }),
    ("wt", 3, "torque over the greatest shear stress", |it| it.wt),
    ("cw", 6, "warping constant", |it| it.cw),
    ("x_sc", 1, "shear centre", |it| Some(it.shear_centre?.x)),
    ("y_sc", 1, "", |it| Some(it.shear_centre?.y)),
    ("as_x", 2, "shear area for a force along x", |it| it.as_x),
    ("as_y", 2, "the same along y", |it| it.as_y),
    ("beta_x", 1, "monosymmetry constant, top in compression", |it| it.beta_x),
    ("beta_y", 1, "the same, right side in compression", |it| it.beta_y),
];

pub(super) fn columns(options: &PropsOptions) -> impl Iterator<Item = Column> {
    let geometric = GEOMETRIC.map(|(name, power, meaning, _)| {
        Column::new(name, unit_label(options.out_unit(), power), meaning)
            .main(["j", "wt", "cw", "x_sc", "y_sc"].contains(&name))
    });
    let of_materials = [
        Column::new("gj", "N·mm²", "torsional stiffness").main(true),
        Column::new("g_ref", "MPa", "shear modulus that j and the shear areas go with"),
    ];
    geometric.into_iter().chain(of_materials.into_iter().filter(|_| options.with_material))
}

pub(super) fn of(
    section: &Composite,
    options: &TorsionOptions,
    [unit, out_unit]: [LengthUnit; 2],
    warnings: &mut Vec<String>,
) -> Result<Torsion, ReadError> {
    // In the unit of the results, so that the places in warnings are in that too.
    let section = Reading::converted(section.clone(), unit, out_unit)?;
    let mut found = Torsion::of(&section, options).map_err(unsolved)?;
    warnings.append(&mut found.warnings);
    Ok(found)
}

pub(super) fn values(
    found: Option<&Torsion>,
    options: &PropsOptions,
    unit: LengthUnit,
) -> impl Iterator<Item = Value> {
    let geometric = GEOMETRIC.map(|(.., get)| get(found?));
    let (modulus, j) = found.and_then(|it| Some((it.g_ref?, it.j))).unzip();
    let stiffness = modulus.zip(j).map(|(g, j)| g * unit.convert(j, 4, LengthUnit::MILLIMETRE));
    let of_materials = [stiffness, modulus].into_iter().filter(|_| options.with_material);
    geometric.into_iter().chain(of_materials).map(Value::number)
}

/// The columns that are 0 as far as the solution can tell.
pub(super) fn noise(found: &Torsion, size: f64) -> impl Iterator<Item = &'static str> {
    let error = found.j_error.clamp(1e-12, 1e-4);
    let is_noise = move |&(name, power, _, get): &Entry| {
        let least =
            if name == "cw" { 1e-4 * error * found.j * size * size } else { 0.1 * error * size };
        (power == 1 || name == "cw") && get(found).is_some_and(|it| it.abs() < least)
    };
    GEOMETRIC.into_iter().filter(is_noise).map(|it| it.0)
}

pub(super) fn show(exhibit: &mut Exhibit, found: &Torsion) {
    if let Some(view) = &mut exhibit.view {
        let j = quantity(found.j, &format!("{}⁴", view.unit));
        view.values.push(("j".to_owned(), j));
        view.shear_centre = found.shear_centre;
    }
}
