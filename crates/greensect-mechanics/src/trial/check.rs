//! What no section and no curve could put right.

use super::Trial;
use crate::MechanicsError;
use crate::curve::check_window;
use crate::error::positive;

impl Trial {
    /// Refuses an impossible test.
    ///
    /// # Errors
    ///
    /// If a value is impossible, or one is missing that the others need.
    pub fn check(&self, has_curve: bool) -> Result<(), MechanicsError> {
        let is_four_point = self.test()?.inner_span > 0.0;
        let sizes = [("force", self.force), ("deflection", self.deflection), ("slope", self.slope)];
        let sizes = sizes.map(|(name, it)| (name, it.map(|it| it.0.abs())));
        let others = [
            ("strength", self.strength),
            ("yield offset", self.yield_offset),
            ("Weibull modulus", self.weibull_modulus),
        ];
        for (name, value) in sizes.into_iter().chain(others) {
            value.map(|value| positive(name, value)).transpose()?;
        }
        self.fit.map_or(Ok(()), check_window)?;
        let has_reading = sizes.iter().any(|it| it.1.is_some());
        let has_travel = has_curve || self.deflection.is_some() || self.slope.is_some();
        let is_negative = |value: Option<f64>| value.is_some_and(|value| value < 0.0);
        let rules = [
            (
                has_curve && has_reading,
                "there is both a curve and a force, deflection or slope",
                "give only one of the two",
            ),
            (
                is_four_point && has_travel && self.measured.is_none(),
                "a four-point deflection depends on where it was taken",
                "pass --measured load-points for the crosshead's travel, or --measured midspan",
            ),
            (
                is_four_point && self.large_deflection,
                "--large-deflection holds for three-point tests only",
                "leave it out",
            ),
            (
                is_negative(self.outline_uncertainty),
                "the outline's uncertainty is negative",
                "give its size",
            ),
            (
                is_negative(self.compliance.map(|it| it.0)),
                "the compliance is negative",
                "give its size",
            ),
            (
                self.yield_offset.is_some_and(|it| it >= 0.1),
                "the yield offset is a strain of 10 % or more",
                "give it as a ratio: 0.002 is 0.2 %",
            ),
        ];
        match rules.into_iter().find(|rule| rule.0) {
            Some((_, cause, help)) => Err(MechanicsError::new(cause, help)),
            None => self.readings().map(drop),
        }
    }
}
