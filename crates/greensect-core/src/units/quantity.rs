use std::str::FromStr;

use super::unit::{Powers, Unit};
use super::{LengthUnit, UnitError};

/// A kind of quantity, with its base unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dimension {
    /// A plain number.
    Number,
    /// mm.
    Length,
    /// N.
    Force,
    /// MPa, for a modulus too.
    Stress,
    /// N/mm.
    Stiffness,
    /// mm/N.
    Compliance,
    /// N·mm.
    Moment,
    /// kg/m³.
    Density,
}

impl Dimension {
    const ALL: [Self; 8] = [
        Self::Number,
        Self::Length,
        Self::Force,
        Self::Stress,
        Self::Stiffness,
        Self::Compliance,
        Self::Moment,
        Self::Density,
    ];

    const fn facts(self) -> (Powers, &'static str, &'static str) {
        match self {
            Self::Number => ([0, 0, 0], "plain number", "no unit"),
            Self::Length => ([1, 0, 0], "length", "nm, um, mm, cm, m, mil, in or ft"),
            Self::Force => ([0, 1, 0], "force", "mN, N, kN, MN, kgf, lbf or kip"),
            Self::Stress => ([-2, 1, 0], "stress", "Pa, kPa, MPa, GPa, N/mm2, psi or ksi"),
            Self::Stiffness => ([-1, 1, 0], "force per length", "N/mm, kN/m, lbf/in or the like"),
            Self::Compliance => ([1, -1, 0], "length per force", "mm/N, um/kN or the like"),
            Self::Moment => ([1, 1, 0], "moment", "Nmm, Nm, kNm, lbf·in or the like"),
            Self::Density => ([-3, 0, 1], "density", "kg/m3, g/cm3, lb/in3 or the like"),
        }
    }

    pub(super) const fn powers(self) -> Powers {
        self.facts().0
    }

    pub(super) fn help(self) -> String {
        format!("use {}", self.facts().2)
    }

    fn base(self) -> Unit {
        let denominator = if self == Self::Density { 1e9 } else { 1.0 };
        Unit { powers: self.powers(), numerator: 1.0, denominator }
    }
}

/// A finite number with an optional unit, such as `5`, `250 µm`, `70GPa` or `10N/mm`.
///
/// ```
/// use greensect_core::{Dimension, Quantity};
///
/// let force: Quantity = "1.2kN".parse()?;
/// assert_eq!(force.value(Dimension::Force)?, 1200.0);
/// assert!(force.value(Dimension::Length).is_err());
/// # Ok::<(), greensect_core::UnitError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Quantity {
    number: f64,
    /// With the text that named it.
    unit: Option<(Unit, String)>,
}

impl Quantity {
    /// The value in the base unit of `dimension`, which is also the unit of a bare number.
    ///
    /// # Errors
    ///
    /// If the unit is of another kind.
    pub fn value(&self, dimension: Dimension) -> Result<f64, UnitError> {
        self.converted(dimension, dimension.base())
    }

    /// The length in `unit`, which is also the unit of a bare number.
    ///
    /// # Errors
    ///
    /// If the unit is of another kind.
    pub fn length_in(&self, unit: LengthUnit) -> Result<f64, UnitError> {
        self.converted(Dimension::Length, unit.unit)
    }

    /// Whether no unit was given.
    pub fn is_bare(&self) -> bool {
        self.unit.is_none()
    }

    pub(super) fn or_unit_of(&self, other: &Self) -> Self {
        Self { number: self.number, unit: self.unit.clone().or_else(|| other.unit.clone()) }
    }

    /// Whether its unit would rescale a `bare` number, which would then be no greater than this one.
    pub(super) fn outweighs(&self, bare: &Self) -> bool {
        let rescales = self.unit.as_ref().is_some_and(|it| it.0.convert(1.0, Unit::ONE) != 1.0);
        rescales && bare.is_bare() && bare.number != 0.0 && self.number >= bare.number.abs()
    }

    pub(super) fn is_length_in_other_than(&self, unit: LengthUnit) -> bool {
        self.length_in(unit).is_ok_and(|it| it != self.number)
    }

    pub(super) fn times(&self, factor: f64) -> Self {
        Self { number: self.number * factor, ..self.clone() }
    }

    pub(super) fn sign(&self) -> f64 {
        self.number.signum()
    }

    fn converted(&self, dimension: Dimension, to: Unit) -> Result<f64, UnitError> {
        let (number, needed) = (self.number, dimension.facts().1);
        let Some((unit, name)) = &self.unit else {
            return Ok(number);
        };
        let value = unit.convert(number, to);
        let cause = match Dimension::ALL.iter().find(|kind| kind.powers() == unit.powers) {
            Some(&kind) if kind == dimension && value.is_finite() => return Ok(value),
            Some(&kind) if kind == dimension => format!("{number:e} {name} is too large"),
            Some(kind) => format!("{number} {name} is a {}, not a {needed}", kind.facts().1),
            None => format!("{number} {name} is not a {needed}"),
        };
        Err(UnitError { cause, help: dimension.help() })
    }
}

impl From<f64> for Quantity {
    fn from(number: f64) -> Self {
        Self { number, unit: None }
    }
}

impl FromStr for Quantity {
    type Err = UnitError;
    fn from_str(given: &str) -> Result<Self, UnitError> {
        let error = |cause, help: &str| UnitError { cause, help: help.to_owned() };
        let text = given.replace('−', "-").replace(char::is_whitespace, " ");
        let text = text.trim();
        let is_numeric = |c: char| c.is_ascii_digit() || "+-.,eE".contains(c);
        let digits = text[..text.find(|c| !is_numeric(c)).unwrap_or(text.len())]
            .trim_end_matches(['e', 'E']);
        let Some(number) = digits.parse().ok().filter(|number: &f64| number.is_finite()) else {
            let help = if digits.contains(',') {
                "write a decimal point, and no thousands separator"
            } else {
                "give a finite number and an optional unit, such as 5, 5mm or 1.2kN"
            };
            return Err(error(format!("'{given}' is not a number"), help));
        };
        let name = text[digits.len()..].trim();
        if name.is_empty() {
            return Ok(number.into());
        }
        if name.starts_with(['±', '+']) {
            return Err(error(
                format!("'{given}' cannot have an uncertainty here"),
                "give the value alone",
            ));
        }
        let help = "use a unit such as mm, um, in, N, kN, lbf, MPa, GPa, ksi, N/mm or kNm";
        let unit = Unit::parse(name)
            .ok_or_else(|| error(format!("'{name}' in '{given}' is not a known unit"), help))?;
        Ok(Self { number, unit: Some((unit, name.to_owned())) })
    }
}

#[cfg(test)]
mod tests {
    use super::Dimension::*;
    use super::*;

    fn value(text: &str, dimension: Dimension) -> Result<f64, UnitError> {
        text.parse::<Quantity>()?.value(dimension)
    }

    #[test]
    fn metric_units_convert_without_rounding() {
        let cases = [
            ("5", Length, 5.0),
            ("250 µm", Length, 0.25),
            ("250μm", Length, 0.25),
            ("−2e-3m", Length, -2.0),
            ("0.5in", Length, 12.7),
            ("3\u{a0}Microns", Length, 0.003),
            ("1.2KN", Force, 1200.0),
            ("5mN", Force, 0.005),
            ("5MN", Force, 5e6),
            ("70GPa", Stress, 70_000.0),
            ("7 N/mm²", Stress, 7.0),
            ("7 kN/cm^2", Stress, 70.0),
            ("10kN/m", Stiffness, 10.0),
            ("2um/N", Compliance, 0.002),
            ("3kNm", Moment, 3e6),
            ("3 Nm", Moment, 3e3),
            ("3 N·mm", Moment, 3.0),
            ("2.5 g/cm3", Density, 2500.0),
            ("7850", Density, 7850.0),
        ];
        for (text, dimension, expected) in cases {
            assert_eq!(value(text, dimension), Ok(expected), "{text}");
        }
    }

    #[test]
    fn customary_units_follow_their_definitions() {
        let pound = 0.453_592_37 * 9.806_65;
        let cases = [
            ("4lbf", Force, 4.0 * pound),
            ("30ksi", Stress, 30e3 * pound / (25.4 * 25.4)),
            ("2 lbf-ft", Moment, 2.0 * pound * 304.8),
        ];
        for (text, dimension, expected) in cases {
            assert!((value(text, dimension).unwrap() / expected - 1.0).abs() < 1e-15, "{text}");
        }
    }

    #[test]
    fn doubtful_text_is_refused() {
        let lengths =
            ["", "mm", "nan", "inf", "1e999", "1,5", "1.2.3", "5 Nm", "5Mm", "5ms", "5 6"];
        for text in lengths.into_iter().chain(["1e308m", "5e", "5mm/", "5mm2"]) {
            assert!(value(text, Length).is_err(), "{text}");
        }
        assert!(value("5mn", Force).is_err());
        assert!(value("5mPa", Stress).is_err());
        assert_eq!(value("5N", Length).unwrap_err().to_string(), "5 N is a force, not a length");
    }
}
