//! A section with what a source says of it.

use greensect_core::{Composite, Error, Properties};

/// What the engine made of a case.
pub(crate) struct Measured {
    pub section: Composite,
    pub properties: Properties,
}

type Get = Box<dyn Fn(&Measured) -> f64>;

/// A name, and how to get it from the engine's results.
pub(crate) struct Quantity {
    pub name: String,
    pub get: Get,
}

impl Quantity {
    pub(crate) fn new(name: impl Into<String>, get: impl Fn(&Properties) -> f64 + 'static) -> Self {
        Self::of_section(name, move |it| get(&it.properties))
    }

    pub(crate) fn of_section(
        name: impl Into<String>,
        get: impl Fn(&Measured) -> f64 + 'static,
    ) -> Self {
        Self { name: name.into(), get: Box::new(get) }
    }
}

/// The column of `props` of this name.
macro_rules! column {
    ($name:ident) => {
        $crate::case::Quantity::new(stringify!($name), |it| it.$name)
    };
}
pub(crate) use column as col;

pub(crate) enum Claim {
    /// The value is exact. If it is zero, the deviation is relative to this scale.
    Exact { scale: f64 },
    /// The value is exact, and the engine solves for it to this tolerance, on the true outline only.
    Solved { tolerance: f64 },
    /// The value is rounded, by up to this much.
    Printed { rounding: f64 },
    /// The value is the corrected one, and the source has this one.
    Misprinted { printed: f64, correction: &'static str },
}

pub(crate) struct Check {
    pub quantity: Quantity,
    pub source: &'static str,
    pub expected: f64,
    pub claim: Claim,
}

pub(crate) struct Case {
    pub id: String,
    pub section: Result<Composite, Error>,
    pub checks: Vec<Check>,
    /// That of the checks to come.
    source: &'static str,
}

impl Case {
    pub(crate) fn new(id: impl Into<String>, section: Result<impl Into<Composite>, Error>) -> Self {
        Self { id: id.into(), section: section.map(Into::into), checks: Vec::new(), source: "" }
    }

    /// The shape that `expression` names.
    pub(crate) fn shape(expression: String) -> Self {
        let section = greensect_core::shapes::parse(&expression, Default::default());
        Self::new(expression, section)
    }

    /// The same section somewhere else, with `remark` in its id.
    pub(crate) fn mapped(self, remark: &str, map: greensect_core::Affine) -> Self {
        let section = self.section.and_then(|section| section.transformed(map));
        Self { id: format!("{} {remark}", self.id), section, ..self }
    }

    /// Names the source of the checks that follow.
    pub(crate) fn citing(self, source: &'static str) -> Self {
        Self { source, ..self }
    }

    fn check(mut self, quantity: Quantity, expected: f64, claim: Claim) -> Self {
        self.checks.push(Check { quantity, source: self.source, expected, claim });
        self
    }

    pub(crate) fn is(self, quantity: Quantity, expected: f64) -> Self {
        self.check(quantity, expected, Claim::Exact { scale: expected.abs() })
    }

    pub(crate) fn solves(self, quantity: Quantity, expected: f64, tolerance: f64) -> Self {
        self.check(quantity, expected, Claim::Solved { tolerance })
    }

    pub(crate) fn vanishes(self, quantity: Quantity, scale: f64) -> Self {
        self.check(quantity, 0.0, Claim::Exact { scale })
    }

    /// Holds the engine to the digits of `figure`, such as `0.10976` or `1.759e9`.
    pub(crate) fn prints(self, quantity: Quantity, figure: &str) -> Self {
        let (digits, exponent) = figure.split_once('e').unwrap_or((figure, "0"));
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let last_place = 10_f64.powf(exponent.parse().unwrap_or(f64::NAN) - decimals as f64);
        self.check(
            quantity,
            figure.parse().unwrap_or(f64::NAN),
            Claim::Printed { rounding: last_place / 2.0 },
        )
    }

    pub(crate) fn erratum(
        self,
        quantity: Quantity,
        [correct, printed]: [f64; 2],
        correction: &'static str,
    ) -> Self {
        self.check(quantity, correct, Claim::Misprinted { printed, correction })
    }
}
