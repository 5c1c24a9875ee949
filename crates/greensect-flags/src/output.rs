//! The flags that say where rows go, and how.

use crate::{Arguments, parsed};
use clap::error::ErrorKind;
use clap::{Args, CommandFactory};
use greensect::{Format, GeometryFormat, Job, Problem};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// table, csv, json or jsonl; for convert wkt, dxf, svg or geojson [default: by the extension of -o, else the first]
    #[arg(long, global = true)]
    format: Option<String>,
    /// Write to this file, which is replaced only when the new one is complete
    #[arg(short, long, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write only these columns, in this order
    #[arg(long, global = true, value_name = "A,B", value_delimiter = ',')]
    columns: Option<Vec<String>>,
    /// The number of threads [default: one for each core]
    #[arg(long, global = true, value_name = "N")]
    pub threads: Option<NonZeroUsize>,
    /// Print no progress and no warnings; errors are still printed
    #[arg(short, long, global = true)]
    pub quiet: bool,
}

impl Output {
    pub fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }

    pub fn applied_to(&self, mut job: Job) -> Result<Job, Problem> {
        if let Some(threads) = self.threads {
            job = job.threads(threads);
        }
        if let Some(columns) = &self.columns { job.select(columns) } else { Ok(job) }
    }

    pub fn row_format(&self) -> Option<Format> {
        self.format.as_deref().map(|name| parsed(name).unwrap_or_else(|cause| refuse(&cause)))
    }

    pub fn geometry_format(&self) -> GeometryFormat {
        if self.columns.is_some() {
            refuse("convert writes no columns, so --columns has no meaning");
        }
        let extension =
            || Some(self.file()?.extension().unwrap_or_default().to_string_lossy().into_owned());
        self.format.clone().or_else(extension).map_or_else(GeometryFormat::default, |name| {
            parsed(&name).unwrap_or_else(|cause| refuse(&cause))
        })
    }
}

/// Ends the program as any other wrong flag does.
pub fn refuse(cause: &str) -> ! {
    Arguments::command().error(ErrorKind::InvalidValue, cause).exit()
}
