//! Images, stacks and meshes as outlines.
//!
//! This crate serves the `greensect` crate, which is the one to import.
//!
//! ```
//! use greensect_scan::{Axis, Mesh};
//!
//! let corner = "v 0 0 0\nv 4 0 0\nv 0 6 0\nv 0 0 2\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";
//! let halfway = Mesh::of_text(corner)?.sliced(Axis::Z, 1, None)?.section(0, &mut Vec::new())?;
//! assert_eq!(halfway.map(|it| it.moments().area), Some(3.0));
//! # Ok::<(), greensect_scan::ScanError>(())
//! ```

mod classes;
mod image;
mod levels;
mod mesh;
mod raster;
mod trace;

pub use image::{ImageFile, Pixels, Scale};
pub use levels::{Foreground, Levels, Separation};
pub use mesh::{Axis, Mesh, Slicing};
pub use raster::{Crop, Raster, Samples};
pub use trace::{Trace, Tracing};

/// Why a scan cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScanError {
    /// What is wrong.
    pub cause: String,
    /// What to do about it.
    pub help: String,
    /// The line of the fault, in a file of text.
    pub line: Option<u64>,
}

impl std::fmt::Display for ScanError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for ScanError {}

impl ScanError {
    /// What to do about it.
    pub fn help(&self) -> String {
        self.help.clone()
    }

    fn new(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { cause: cause.into(), help: help.into(), line: None }
    }
}

impl From<greensect_core::Error> for ScanError {
    fn from(error: greensect_core::Error) -> Self {
        Self::new(error.to_string(), error.help())
    }
}

type Scanned<T> = Result<T, ScanError>;

/// The one of `choices` that `text` names.
fn choice<T: Copy>(text: &str, choices: &[(&str, T)]) -> Scanned<T> {
    let names = || choices.iter().map(|it| it.0).collect::<Vec<_>>().join(" or ");
    let found = choices.iter().find(|it| it.0.eq_ignore_ascii_case(text.trim()));
    found.map(|it| it.1).ok_or_else(|| {
        ScanError::new(format!("'{text}' is no choice here"), format!("use {}", names()))
    })
}
