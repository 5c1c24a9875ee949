//! A beam with its section: the fibre stresses, and where the theory is stretched.

use greensect_core::Composite;

use super::{Beam, Deflected, State};
use crate::error::{positive, rounded};
use crate::flexure::Bar;
use crate::{Flexure, MechanicsError, SLACK, yielding};

/// A solved beam of a known section.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// Its forces and deflections.
    pub deflected: Deflected,
    /// EI, in N·mm².
    pub stiffness: f64,
    /// What the user should know.
    pub warnings: Vec<String>,
    flexure: Flexure,
}

impl Member {
    /// `modulus` is for a section without materials, and `free` lets the beam bend sideways.
    ///
    /// # Errors
    ///
    /// If there is no modulus or there are two, or the beam cannot be solved.
    pub fn new(
        beam: &Beam,
        section: &Composite,
        modulus: Option<f64>,
        free: bool,
    ) -> Result<Self, MechanicsError> {
        let modulus = match (section.reference_modulus(), modulus) {
            (None, None) => {
                let help = "add a line such as modulus = \"210 GPa\" at the top, or give the section materials";
                return Err(MechanicsError::new("the beam has no modulus", help));
            }
            (Some(_), Some(given))
                if section.parts().any(|it| it.2.modulus.is_some_and(|own| own != given)) =>
            {
                let cause = "the beam has a modulus, and the section's materials have others";
                return Err(MechanicsError::new(cause, "remove the beam's"));
            }
            (Some(modulus), _) | (None, Some(modulus)) => positive("modulus", modulus)?,
        };
        let bar = Bar::new(section, free)?;
        let flexure = bar.flexure();
        let stiffness = modulus * flexure.stiffness;
        let mut member =
            Self { deflected: beam.solve(stiffness)?, stiffness, warnings: Vec::new(), flexure };
        member.warnings = member.doubts(section, &bar, modulus)?;
        Ok(member)
    }

    /// In the top and the bottom fibre, each in its own material. Tension is positive.
    pub fn stresses(&self, state: State) -> [f64; 2] {
        per_moment(self.flexure).map(|it| it * state.moment)
    }

    fn doubts(
        &self,
        section: &Composite,
        bar: &Bar,
        modulus: f64,
    ) -> Result<Vec<String>, MechanicsError> {
        let (beam, mut doubts) = (&self.deflected.beam, Vec::new());
        let ([_, moments, _, deflections], span) = (self.deflected.extremes(), beam.longest_span());
        if beam.loads.is_empty() {
            doubts.push(
                "the beam has no load; its own weight counts only if given as one".to_owned(),
            );
        }
        if modulus > greensect_core::boundary::ABOVE_DIAMOND {
            doubts.push("the modulus is above that of any solid; a bare one is in MPa".to_owned());
        }
        let height = section.properties().height;
        if let Some(pair) =
            beam.supports.windows(2).find(|it| it[1].0 - it[0].0 < height && span > height)
        {
            let [left, right] = [pair[0].0, pair[1].0].map(rounded);
            doubts.push(format!("the supports at {left} and {right} mm are closer than the section is high, so their reactions are rough"));
        }
        if !section.is_bonded() && !is_stack_of_equals(section) {
            doubts.push("the parts slip, so each stress is the greatest at the top or the bottom of any part".to_owned());
        }
        let heights = span / height;
        if heights * SLACK < 10.0 {
            let per = if heights < 1.0 { 1000.0 } else { 10.0 };
            let heights = (per * heights).floor() / per;
            doubts.push(format!("the longest span is only {heights} times the height, under 10, so shear adds to the deflection and beam theory is rough"));
        }
        let percent = 100.0 * deflections[0].deflection.max(-deflections[1].deflection) / span;
        if percent > 10.0 * SLACK {
            doubts.push(format!("the deflection is {percent:.1} % of the longest span, over a tenth, so small-deflection theory is rough"));
        }
        let free = Flexure::free(section)?;
        let [top, bottom] =
            [0, 1].map(|it| 100.0 * (per_moment(free)[it] / per_moment(self.flexure)[it] - 1.0));
        let stress = if top.abs() > bottom.abs() { top } else { bottom };
        let deflection = 100.0 * (self.flexure.stiffness / free.stiffness - 1.0);
        if stress.abs().max(deflection) > 1.0 {
            doubts.push(format!("the section is unsymmetric: if it can bend sideways, free = true changes the stress by {stress:+.1} % and the deflection by {deflection:+.1} %"));
        }
        let greatest = moments[0].moment.max(-moments[1].moment);
        let outer =
            per_moment(self.flexure).map(f64::abs).into_iter().fold(0.0, f64::max) * greatest;
        let parts: Vec<_> = section
            .parts()
            .zip(bar.greatest_stress_ratios())
            .map(|(part, ratio)| {
                (part.0, ratio * greatest / self.flexure.stiffness, part.2.yield_strength)
            })
            .collect();
        if let Some((name, stress, _)) =
            parts.iter().filter(|it| it.1 > outer * SLACK).max_by(|a, b| a.1.total_cmp(&b.1))
        {
            doubts.push(format!("the stresses are those of the outer fibres, but '{name}' carries up to {stress:.1} MPa"));
        }
        doubts.extend(yielding(parts.into_iter()));
        Ok(doubts)
    }
}

/// Then the top part's top and the bottom part's bottom are as stressed as any.
fn is_stack_of_equals(section: &Composite) -> bool {
    let fibres: Vec<_> = section
        .parts()
        .map(|(_, part, material)| (part.properties(), material.modulus.unwrap_or(1.0)))
        .map(|(it, modulus)| [it.ymax - it.cy, it.cy - it.ymin].map(|distance| distance * modulus))
        .collect();
    fibres.iter().all(|it| {
        (0..2).all(|side| it[side].max(fibres[0][side]) <= SLACK * it[side].min(fibres[0][side]))
    })
}

fn per_moment(flexure: Flexure) -> [f64; 2] {
    [-flexure.compression.stress_ratio(), flexure.tension.stress_ratio()]
        .map(|it| it / flexure.stiffness)
}
