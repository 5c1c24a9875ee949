//! The unit of a point list's coordinates.

use std::collections::HashSet;

use greensect_core::LengthUnit;

use super::columns::FLAGS;
use crate::table::{is_pixels, units_stated};
use crate::{Column, ReadError, ReadOptions, Table};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Units {
    #[default]
    Bare,
    Pixels,
    /// Of x and of y.
    Lengths([LengthUnit; 2]),
}

pub(super) fn units(
    table: &Table,
    axes: [usize; 2],
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Units, ReadError> {
    let of_axis = |index: usize, wanted: &Option<String>| {
        let own = &table.columns()[index];
        // The user's unit, as in `2 [um]`, goes before the file's.
        let stated = wanted.as_ref().and_then(|it| Column::named(it, "").unit);
        stated
            .or_else(|| own.unit.clone())
            .or_else(|| own.key().rsplit('_').next().filter(|it| is_pixels(it)).map(str::to_owned))
    };
    let [x, y] = match [of_axis(axes[0], &options.x_column), of_axis(axes[1], &options.y_column)] {
        [Some(x), Some(y)] => [x, y],
        [Some(one), None] | [None, Some(one)] => {
            warnings.push(format!("only one coordinate has a unit, and {one} was taken for both"));
            [one.clone(), one]
        }
        [None, None] => {
            match unit_column(table)?.or_else(|| units_stated(table.preamble(), warnings)) {
                Some(units) => units,
                None => return Ok(Units::Bare),
            }
        }
    };
    if is_pixels(&x) && is_pixels(&y) {
        return Ok(Units::Pixels);
    }
    let length = |unit: &str| {
        unit.parse().map_err(|error| ReadError {
            help: format!("state the unit with {FLAGS}, as in '{} [mm]'", axes[0] + 1),
            ..ReadError::from(error)
        })
    };
    Ok(Units::Lengths([length(&x)?, length(&y)?]))
}

fn unit_column(table: &Table) -> Result<Option<[String; 2]>, ReadError> {
    let Some(column) =
        table.columns().iter().position(|it| ["unit", "units"].contains(&it.key().as_str()))
    else {
        return Ok(None);
    };
    let units: HashSet<_> =
        table.rows().filter_map(|row| row.text(column).map(str::to_owned)).collect();
    if units.len() > 1 {
        return Err(ReadError::new(
            "the column of units has several",
            "give all points in one unit",
        ));
    }
    Ok(units.into_iter().next().map(|it| [it.clone(), it]))
}
