use std::ffi::OsString;

use clap::Args;
use greensect::{Job, Problem, WeibullOptions};

use super::Given;
use super::pictures::PictureFlags;
use super::reading::TableFlags;

#[derive(Args)]
pub struct Weibull {
    /// A table in text or xlsx, or - for standard input
    #[arg(value_name = "TABLE")]
    input: OsString,
    /// The strengths, by name or number [default: stress, strength, or the only numbers]
    #[arg(long, value_name = "COLUMN")]
    strength_column: Option<String>,
    /// Fit each value of this column by itself
    #[arg(long, value_name = "COLUMN")]
    group_column: Option<String>,
    /// Where 1 means that the specimen survived [default: censored, if there is one]
    #[arg(long, value_name = "COLUMN")]
    censored_column: Option<String>,
    #[command(flatten)]
    table: TableFlags,
    #[command(flatten)]
    pictures: PictureFlags,
}

impl Weibull {
    pub(crate) fn job(self, given: &Given) -> Result<Job, Problem> {
        let mut options = WeibullOptions::default();
        options.pictures = self.pictures.pictures(given);
        options.strength_column = self.strength_column;
        options.group_column = self.group_column;
        options.censored_column = self.censored_column;
        options.table = self.table.options();
        greensect::weibull(&given.file(self.input), &options)
    }
}
