//! One specimen: from all that was measured to all that follows.

mod check;
mod doubts;
mod uncertainty;

use greensect_core::Composite;

use crate::curve::without_compliance;
use crate::flexure::Bar;
use crate::{BendTest, Curve, CurveFit, Flexure, Gauge, MechanicsError};

/// The share of its uncertainty by which an input is moved to find its effect.
pub const VARIATION_STEP: f64 = 1e-5;

const CHORD_STRAINS: [f64; 2] = [0.0005, 0.0025];
const YIELD_OFFSET: f64 = 0.002;

/// A value and its standard uncertainty, if that is known.
pub type Uncertain = (f64, Option<f64>);

/// What is known of one test. The fields are the flags of `greensect bend`.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Trial {
    pub span: Uncertain,
    pub inner_span: Option<Uncertain>,
    pub measured: Option<Gauge>,
    pub free: bool,
    pub force: Option<Uncertain>,
    pub deflection: Option<Uncertain>,
    pub slope: Option<Uncertain>,
    pub strength: Option<f64>,
    pub fit: Option<[f64; 2]>,
    pub compliance: Option<Uncertain>,
    pub yield_offset: Option<f64>,
    pub large_deflection: bool,
    pub outline_uncertainty: Option<f64>,
    pub weibull_modulus: Option<f64>,
}

/// What follows from it. The fields without a note are the columns of `greensect bend`.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Results {
    pub ixx: f64,
    /// That which resists the bending, and is less than `ixx` if the bar bends sideways.
    pub second_moment: f64,
    pub c_tension: f64,
    pub c_compression: f64,
    pub force: Option<f64>,
    pub deflection: Option<f64>,
    pub slope: Option<f64>,
    pub stress: Option<f64>,
    pub stress_compression: Option<f64>,
    pub strain: Option<f64>,
    pub modulus: Option<f64>,
    pub force_expected: Option<f64>,
    pub k_stress: f64,
    pub k_strain: f64,
    pub k_modulus: f64,
    pub rect_stress_error: f64,
    pub rect_modulus_error: f64,
    pub u_stress: Option<f64>,
    pub u_modulus: Option<f64>,
    pub curve: Option<CurveFit>,
    pub modulus_chord: Option<f64>,
    pub yield_force: Option<f64>,
    pub yield_stress: Option<f64>,
    pub volume_effective: Option<f64>,
    pub warnings: Vec<String>,
}

/// The force, the deflection and the slope of the specimen alone.
type Readings = [Option<f64>; 3];

impl Trial {
    /// The plastic strain that defines yield.
    pub fn yield_offset(&self) -> f64 {
        self.yield_offset.unwrap_or(YIELD_OFFSET)
    }

    fn test(&self) -> Result<BendTest, MechanicsError> {
        BendTest::four_point(
            self.span.0,
            self.inner_span.map_or(0.0, |it| it.0),
            self.measured.unwrap_or(Gauge::Midspan),
        )
    }

    /// Any two give the third.
    fn readings(&self) -> Result<Readings, MechanicsError> {
        let [force, deflection, slope] =
            [self.force, self.deflection, self.slope].map(|it| it.map(|it| it.0.abs()));
        let force = force.or(slope.zip(deflection).map(|(slope, deflection)| slope * deflection));
        let secant = force.zip(deflection).map(|(force, deflection)| force / deflection);
        let compliance = self.compliance.map_or(0.0, |it| it.0);
        let [slope, secant] = [slope.or(secant), secant]
            .map(|it| it.map(|it| without_compliance(it, compliance)).transpose());
        let (slope, _) = (slope?, secant?);
        let deflection = match (force, deflection) {
            (Some(force), Some(deflection)) => Some(deflection - compliance * force),
            (None, Some(_)) if compliance > 0.0 => {
                return Err(MechanicsError::new(
                    "the machine's share of a deflection depends on the force",
                    "give --force too",
                ));
            }
            (_, deflection) => deflection.or(force.zip(slope).map(|(force, slope)| force / slope)),
        };
        Ok([force, deflection, slope])
    }

    /// The stress and the modulus of a bar that is `height` high.
    fn stress_and_modulus(
        &self,
        (flexure, height): (Flexure, f64),
    ) -> Result<[Option<f64>; 2], MechanicsError> {
        let (test, [force, deflection, slope]) = (self.test()?, self.readings()?);
        let stress = force.map(|force| {
            Ok::<_, MechanicsError>(
                test.stress(flexure, force) * self.enlargement(height, deflection)?,
            )
        });
        Ok([stress.transpose()?, slope.map(|slope| test.modulus(flexure, slope))])
    }

    /// The factor on the stress for a large deflection.
    ///
    /// # Errors
    ///
    /// If it is asked for, and the deflection is not known.
    pub fn enlargement(&self, height: f64, deflection: Option<f64>) -> Result<f64, MechanicsError> {
        match deflection.map(|deflection| deflection / self.span.0) {
            _ if !self.large_deflection => Ok(1.0),
            Some(sag) => Ok(1.0 + 6.0 * sag * sag - 4.0 * height / self.span.0 * sag),
            None => Err(MechanicsError::new(
                "--large-deflection needs the deflection",
                "give it, or a curve",
            )),
        }
    }

    /// Evaluates the test on `section`, in mm. `varied` is empty, or the section followed by one for
    /// each of its uncertain dimensions, moved by [`VARIATION_STEP`].
    ///
    /// # Errors
    ///
    /// As [`check`](Self::check) and [`Curve::fit`], and if the section does not suit an option.
    pub fn evaluate(
        &self,
        section: &Composite,
        varied: &[Composite],
        curve: Option<&Curve>,
    ) -> Result<Results, MechanicsError> {
        self.check(curve.is_some())?;
        let compliance = self.compliance.map_or(0.0, |it| it.0);
        let fit = curve.map(|curve| curve.fit(self.fit, compliance)).transpose()?;
        let trial = fit.as_ref().map_or_else(|| self.clone(), |fit| self.with_readings_of(fit));
        let (bar, whole) = (Bar::new(section, self.free)?, section.properties());
        let is_rectangle = whole.area > (1.0 - 1e-9) * whole.width * whole.height
            && section.is_bonded()
            && bar.is_one_material();
        if self.large_deflection && !is_rectangle {
            return Err(MechanicsError::new(
                "--large-deflection holds for a rectangle of one material only",
                "leave it out",
            ));
        }

        let (test, flexure, [force, deflection, slope]) =
            (self.test()?, bar.flexure(), trial.readings()?);
        let [stress, modulus] = trial.stress_and_modulus((flexure, whole.height))?;
        let is_uncertain = self.is_uncertain() || !varied.is_empty();
        let [u_stress, u_modulus] =
            if is_uncertain { trial.uncertainties(&bar, whole.height, varied)? } else { [None; 2] };
        let (unit_test, bh2) =
            (BendTest::three_point(1.0)?, whole.width * whole.height * whole.height);
        let (k_stress, k_modulus) =
            (unit_test.stress(flexure, bh2), unit_test.modulus(flexure, bh2 * whole.height));
        let at_strain = |strain: f64| strain / test.strain(flexure, 1.0);
        let offset = at_strain(self.yield_offset());
        let yield_force = fit.as_ref().and_then(|fit| fit.yield_force(offset));
        let yield_stress = yield_force.zip(slope).map(|(force, slope)| {
            self.enlargement(whole.height, Some(force / slope + offset))
                .map(|factor| factor * test.stress(flexure, force))
        });
        let chord = fit.as_ref().and_then(|fit| {
            fit.chord_slope(at_strain(CHORD_STRAINS[0]), at_strain(CHORD_STRAINS[1]))
        });
        let length = |m: f64| test.inner_span + (test.span - test.inner_span) / (m + 1.0);
        let mut warnings = trial.doubts(section, &bar, &whole, deflection)?;
        warnings.extend(self.contradiction());
        warnings.extend(fit.iter().flat_map(|fit| fit.warnings.clone()));
        Ok(Results {
            ixx: whole.ixx,
            second_moment: flexure.stiffness,
            c_tension: flexure.tension.distance,
            c_compression: flexure.compression.distance,
            force,
            deflection,
            slope,
            stress,
            stress_compression: stress
                .map(|it| it * flexure.compression.stress_ratio() / flexure.tension.stress_ratio()),
            strain: deflection.map(|deflection| test.strain(flexure, deflection)),
            modulus,
            force_expected: self.strength.map(|strength| test.force(flexure, strength)),
            k_stress,
            k_strain: unit_test.strain(flexure, 1.0 / whole.height),
            k_modulus,
            rect_stress_error: 1.5 / k_stress - 1.0,
            rect_modulus_error: 0.25 / k_modulus - 1.0,
            u_stress,
            u_modulus,
            curve: fit,
            modulus_chord: chord.map(|slope| test.modulus(flexure, slope)),
            yield_force,
            yield_stress: yield_stress.transpose()?,
            volume_effective: self.weibull_modulus.map(|m| length(m) * bar.effective_area(m)),
            warnings,
        })
    }

    /// The readings as the machine saw them, so that the compliance can be varied like any input.
    fn with_readings_of(&self, fit: &CurveFit) -> Self {
        let compliance = self.compliance.map_or(0.0, |it| it.0);
        let softening = 1.0 / (1.0 + compliance * fit.slope);
        Self {
            force: Some((fit.force, None)),
            deflection: Some((fit.deflection + compliance * fit.force, None)),
            slope: Some((fit.slope * softening, Some(fit.slope_error * softening * softening))),
            ..self.clone()
        }
    }
}
