//! The columns of the group `fit`.

use greensect_core::{Composite, Fit, LengthUnit, boundary};
use greensect_io::ReadError;

use super::columns::unit_label;
use crate::job::{Column, Holds, Value};

pub(super) fn columns(out_unit: LengthUnit) -> [Column; 6] {
    [
        Column::text("fit_shape"),
        Column::new("fit_flipped", "", "whether its flat side is up").holding(Holds::Truths),
        Column::new("fit_b", unit_label(out_unit, 1), "width of the idealised shape"),
        Column::new("fit_h", unit_label(out_unit, 1), "its height"),
        Column::new("fit_mismatch", "", "area in only one of the two, over the section's"),
        Column::new("fit_ixx_error", "", "relative error of ixx for the idealised shape"),
    ]
    .map(|it| it.main(true))
}

pub(super) fn of(section: &Composite, warnings: &mut Vec<String>) -> Result<Fit, ReadError> {
    const UNLIKE: f64 = 0.3;
    let fit = Fit::of(boundary::whole(section))?;
    warnings.extend((fit.mismatch > UNLIKE).then(|| {
        "no idealised shape is like this section, and the one given may not be the best".to_owned()
    }));
    Ok(fit)
}

pub(super) fn values(fit: Option<&Fit>, unit: LengthUnit, out_unit: LengthUnit) -> [Value; 6] {
    let Some(fit) = fit else { return [const { Value::Missing }; 6] };
    let [b, h] = [fit.b, fit.h].map(|it| Value::Number(unit.convert(it, 1, out_unit)));
    [
        Value::text(fit.shape),
        Value::Truth(fit.flipped),
        b,
        h,
        Value::number(Some(fit.mismatch)),
        Value::number(Some(fit.ixx_error)),
    ]
}

/// The columns that differ from zero by rounding alone.
pub(super) fn noise(fit: &Fit) -> impl Iterator<Item = &'static str> {
    [("fit_mismatch", fit.mismatch), ("fit_ixx_error", fit.ixx_error)]
        .into_iter()
        .filter(|it| it.1.abs() < 1e-11)
        .map(|it| it.0)
}
