use std::fmt;
use std::str::FromStr;

use super::UnitError;
use super::quantity::Dimension;
use super::unit::Unit;

/// A unit of length: `nm`, `um` (or `µm`), `mm`, `cm`, `dm`, `m`, `mil`, `in` or `ft`, and a
/// profilometer's `Å`, `kÅ` and `µin`.
///
/// ```
/// use greensect_core::LengthUnit;
///
/// let centimetre: LengthUnit = "cm".parse()?;
/// assert_eq!(centimetre.convert(4.0, 4, LengthUnit::MILLIMETRE), 40_000.0);
/// # Ok::<(), greensect_core::UnitError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LengthUnit {
    symbol: &'static str,
    pub(super) unit: Unit,
}

impl LengthUnit {
    /// The default unit.
    pub const MILLIMETRE: Self =
        Self { symbol: "mm", unit: Unit { powers: Dimension::Length.powers(), ..Unit::ONE } };

    /// The usual symbol, in ASCII.
    pub fn symbol(self) -> &'static str {
        self.symbol
    }

    /// A `value` in this unit to the given `power`, such as 4 for a second moment, in unit `to`.
    #[inline]
    pub fn convert(self, value: f64, power: i32, to: Self) -> f64 {
        if self.unit == to.unit {
            return value;
        }
        Unit::ONE.times(self.unit, power).convert(value, Unit::ONE.times(to.unit, power))
    }
}

impl Default for LengthUnit {
    fn default() -> Self {
        Self::MILLIMETRE
    }
}

impl FromStr for LengthUnit {
    type Err = UnitError;
    fn from_str(text: &str) -> Result<Self, UnitError> {
        match Unit::named(text.trim()) {
            Some((symbol, unit)) if unit.powers == Dimension::Length.powers() => {
                Ok(Self { symbol, unit })
            }
            _ => Err(UnitError {
                cause: format!("'{text}' is not a unit of length"),
                help: Dimension::Length.help(),
            }),
        }
    }
}

impl fmt::Display for LengthUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.symbol)
    }
}
