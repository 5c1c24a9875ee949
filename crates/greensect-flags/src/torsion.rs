use clap::Args;
use greensect::TorsionOptions;

#[derive(Args)]
#[command(next_help_heading = "Torsion and shear")]
pub(crate) struct TorsionFlags {
    /// Poisson's ratio, where a section file gives none [default: 0]
    #[arg(long, value_name = "RATIO", allow_negative_numbers = true)]
    poisson: Option<f64>,
    /// The greatest relative error of j [default: 1e-4; for stress mostly 1e-6]
    #[arg(long, value_name = "TOL", allow_negative_numbers = true)]
    torsion_tolerance: Option<f64>,
}

impl TorsionFlags {
    pub(super) fn options(&self) -> TorsionOptions {
        let mut options = TorsionOptions::default();
        (options.poisson, options.tolerance) = (self.poisson, self.torsion_tolerance);
        options
    }
}
