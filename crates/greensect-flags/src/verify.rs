use clap::Args;
use greensect::{Job, Problem, VerifyOptions};

#[derive(Args)]
pub struct Verify {
    /// The tolerance of the tessellated route [default: 1e-6]
    #[arg(long, visible_alias = "tolerance", value_name = "TOL", allow_hyphen_values = true)]
    tessellate: Option<f64>,
    /// Enlarge every section by this share, to see that the checks can fail
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true)]
    disturb: Option<f64>,
    /// Give the error, vertex count and time of both routes for each curved shape instead
    #[arg(long, alias = "bench", conflicts_with_all = ["tessellate", "disturb"])]
    benchmark: bool,
}

impl Verify {
    pub(crate) fn job(self) -> Result<Job, Problem> {
        let mut options = VerifyOptions::default();
        options.tessellate = self.tessellate.unwrap_or(options.tessellate);
        options.disturb = self.disturb.unwrap_or(0.0);
        if self.benchmark { greensect::benchmark() } else { greensect::verify(&options) }
    }
}
