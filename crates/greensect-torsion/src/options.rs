use crate::TorsionError;

const TOLERANCES: std::ops::RangeInclusive<f64> = 1e-10..=0.1;

/// How torsion and shear are solved.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TorsionOptions {
    /// The greatest relative error of the torsion constant, if not 1e-4.
    pub tolerance: Option<f64>,
    /// Poisson's ratio of every part that states none, if not 0.
    pub poisson: Option<f64>,
}

impl TorsionOptions {
    /// # Errors
    ///
    /// If an option is out of range.
    #[doc(hidden)]
    pub fn check(&self) -> Result<(), TorsionError> {
        if let Some(tolerance) = self.tolerance.filter(|it| !TOLERANCES.contains(it)) {
            return Err(TorsionError::new(
                format!("the torsion tolerance is {tolerance:e}"),
                "give a relative error from 1e-10 to 0.1",
            ));
        }
        match self.poisson.filter(|&it| !(it > -1.0 && it <= 0.5)) {
            Some(ratio) => Err(TorsionError::new(
                format!("Poisson's ratio is {ratio}"),
                "give a ratio above −1 and up to 0.5",
            )),
            None => Ok(()),
        }
    }

    pub(crate) fn tolerance(&self) -> f64 {
        self.tolerance.unwrap_or(1e-4)
    }
}
