use std::ffi::OsString;

use clap::Args;
use greensect::{BeamOptions, Job, Problem, Quantity};

use super::Given;
use super::parsed;
use super::pictures::PictureFlags;
use super::reading::SectionFlags;

#[derive(Args)]
pub struct Beam {
    /// A beam file, or - for standard input
    #[arg(value_name = "FILE.toml")]
    input: OsString,
    /// A place, from the left end; may be repeated [default: the supports, the extremes and even stations]
    #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    at: Vec<Quantity>,
    #[command(flatten)]
    section: SectionFlags,
    #[command(flatten)]
    pictures: PictureFlags,
}

impl Beam {
    pub(crate) fn job(self, given: &Given) -> Result<Job, Problem> {
        let mut options = BeamOptions::default();
        options.pictures = self.pictures.pictures(given);
        options.section = self.section.options();
        options.at = self.at;
        greensect::beam(&given.file(self.input), &options)
    }
}
