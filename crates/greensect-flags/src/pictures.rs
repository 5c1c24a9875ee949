use std::path::PathBuf;

use clap::Args;
use greensect::Pictures;

use super::Given;

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct PictureFlags {
    /// Draw the results, in SVG or PNG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Write the pictures, results and formulas as one HTML file
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
}

impl PictureFlags {
    pub(super) fn pictures(self, given: &Given) -> Pictures {
        let mut pictures = given.pictures.clone();
        (pictures.plot, pictures.report) = (self.plot, self.report);
        pictures
    }
}
