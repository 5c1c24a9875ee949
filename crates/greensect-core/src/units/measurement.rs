use std::str::FromStr;

use super::{Dimension, LengthUnit, Quantity, UnitError};

/// A quantity that may have a standard uncertainty: `5mm`, `5±0.02mm`, `5mm +- 20um` or `5mm±1%`.
///
/// ```
/// use greensect_core::{Dimension, Measurement};
///
/// let force: Measurement = "1.5+-0.25kN".parse()?;
/// assert_eq!(force.value(Dimension::Force)?, (1500.0, Some(250.0)));
/// # Ok::<(), greensect_core::UnitError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Measurement {
    value: Quantity,
    uncertainty: Option<Quantity>,
}

impl Measurement {
    /// The value and its uncertainty in the base unit of `dimension`.
    ///
    /// # Errors
    ///
    /// If a unit is of another kind.
    pub fn value(&self, dimension: Dimension) -> Result<(f64, Option<f64>), UnitError> {
        self.both(|quantity| quantity.value(dimension))
    }

    pub(crate) fn length_in(&self, unit: LengthUnit) -> Result<(f64, Option<f64>), UnitError> {
        self.both(|quantity| quantity.length_in(unit))
    }

    /// Whether it is a length whose number is not in `unit`.
    pub(crate) fn is_in_other_than(&self, unit: LengthUnit) -> bool {
        self.value.is_length_in_other_than(unit)
    }

    /// Whether no unit was given.
    pub fn is_bare(&self) -> bool {
        self.value.is_bare()
    }

    /// The same, in the unit of `other` if it has none of its own.
    #[doc(hidden)]
    pub fn or_unit_of(&self, other: &Quantity) -> Self {
        let uncertainty = self.uncertainty.as_ref().map(|it| it.or_unit_of(other));
        Self { value: self.value.or_unit_of(other), uncertainty }
    }

    fn both(
        &self,
        get: impl Fn(&Quantity) -> Result<f64, UnitError>,
    ) -> Result<(f64, Option<f64>), UnitError> {
        Ok((get(&self.value)?, self.uncertainty.as_ref().map(get).transpose()?))
    }
}

impl<T: Into<Quantity>> From<T> for Measurement {
    fn from(value: T) -> Self {
        Self { value: value.into(), uncertainty: None }
    }
}

impl FromStr for Measurement {
    type Err = UnitError;
    fn from_str(given: &str) -> Result<Self, UnitError> {
        let text = given.replace("+/-", "±").replace("+-", "±");
        let Some((value, spread)) = text.split_once('±') else {
            return given.parse::<Quantity>().map(Self::from);
        };
        let value: Quantity = value.trim_start().trim_start_matches('(').parse()?;
        let spread = spread.replacen(')', "", 1);
        let uncertainty = match spread.trim_end().strip_suffix('%') {
            Some(percent) => value.times(
                percent.parse::<Quantity>()?.value(Dimension::Number)? / 100.0 * value.sign(),
            ),
            None => spread.parse()?,
        };
        if uncertainty.sign() < 0.0 {
            let cause = format!("the uncertainty in '{given}' is negative");
            return Err(UnitError { cause, help: "write it as in 5±0.02mm".to_owned() });
        }
        // `4±20um` is no 4 µm.
        if uncertainty.outweighs(&value) {
            let cause = format!(
                "in '{given}' the uncertainty is no less than the value, if both have its unit"
            );
            return Err(UnitError {
                cause, help: "give each its unit, as in 4mm±20um".to_owned()
            });
        }
        Ok(Self {
            value: value.or_unit_of(&uncertainty),
            uncertainty: Some(uncertainty.or_unit_of(&value)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_unit_serves_both_numbers() {
        for text in ["5±0.25cm", "5cm+-0.25", "5 cm +/- 2.5 mm", "(5 ± 0.25) cm", "5cm±5%"] {
            assert_eq!(
                text.parse::<Measurement>().unwrap().value(Dimension::Length),
                Ok((50.0, Some(2.5))),
                "{text}"
            );
        }
        let wide = "1±2mm".parse::<Measurement>().unwrap();
        assert_eq!(wide.value(Dimension::Length), Ok((1.0, Some(2.0))));
        for text in ["5±", "±1", "5±-1", "5mm±1N", "5±1±2", "4±20um"] {
            assert!(
                text.parse::<Measurement>().and_then(|it| it.value(Dimension::Length)).is_err(),
                "{text}"
            );
        }
    }
}
