//! Where the theory is stretched.

use greensect_core::{Composite, Properties};

use super::Trial;
use crate::flexure::Bar;
use crate::{Flexure, MechanicsError, SLACK};

impl Trial {
    pub(super) fn doubts(
        &self,
        section: &Composite,
        bar: &Bar,
        whole: &Properties,
        deflection: Option<f64>,
    ) -> Result<Vec<String>, MechanicsError> {
        let (span, mut doubts) = (self.span.0, Vec::new());
        if span * SLACK < 10.0 * whole.height {
            let heights = (10.0 * span / whole.height).floor() / 10.0;
            doubts.push(format!("the span is only {heights} times the height, under 10, so shear lowers the modulus and beam theory is rough"));
        }
        if let Some(deflection) = deflection {
            let (is_too_large, verdict) = if self.large_deflection {
                (deflection / span > 0.3, "too much even for --large-deflection; check its unit")
            } else {
                (
                    10.0 * deflection > span * SLACK,
                    "over a tenth, so small-deflection theory is rough",
                )
            };
            if is_too_large {
                let percent = 100.0 * deflection / span;
                doubts.push(format!("the deflection is {percent:.1} % of the span, {verdict}"));
            }
        }
        if self.large_deflection && self.strength.is_some() {
            doubts.push("force_expected is that of a small deflection".to_owned());
        }
        if !self.free {
            let (test, held, free) = (self.test()?, bar.flexure(), Flexure::free(section)?);
            let ratios = [
                test.stress(free, 1.0) / test.stress(held, 1.0),
                test.modulus(free, 1.0) / test.modulus(held, 1.0),
            ];
            let [stress, modulus] = ratios.map(|ratio| 100.0 * (ratio - 1.0));
            if stress.abs().max(modulus.abs()) > 1.0 {
                doubts.push(format!("the section is unsymmetric: if it can bend sideways, --free changes the stress by {stress:+.1} % and the modulus by {modulus:+.1} %"));
            }
        }
        if let Some((name, ratio)) = bar.more_stressed_part() {
            doubts.push(format!("the stress is that of the outer fibre, but '{name}' carries {ratio:.2} times as much"));
        }
        let secant = self.force.zip(self.deflection).map(|(force, travel)| force.0 / travel.0);
        let slope = self.slope.map(|it| it.0).or(secant);
        let machine = self.compliance.zip(slope).map_or(0.0, |(it, slope)| (it.0 * slope).abs());
        if machine > 0.5 {
            doubts.push(format!(
                "{:.0} % of the travel is the machine's, so the modulus hangs on the compliance",
                100.0 * machine
            ));
        }
        if [self.force, self.deflection, self.slope].iter().flatten().any(|it| it.0 < 0.0) {
            doubts.push(
                "a negative reading was taken by its size; the bottom is in tension".to_owned(),
            );
        }
        Ok(doubts)
    }

    /// Past yield the secant is flatter than the slope, but it is never steeper.
    pub(super) fn contradiction(&self) -> Option<String> {
        let ratio = (self.force?.0 / self.deflection?.0 / self.slope?.0).abs();
        (!(0.5..=1.1).contains(&ratio)).then(|| format!("the force over the deflection is {ratio:.2} times the slope; the modulus follows from the slope"))
    }
}
