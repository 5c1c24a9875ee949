use std::{fmt, io};

use greensect_core::UnitError;

pub(crate) type Parsed<T = ()> = Result<T, ReadError>;

/// Why a file, or one record of it, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadError {
    /// What is wrong.
    pub cause: String,
    /// What to do about it.
    pub help: String,
    /// The line of the fault, from 1.
    pub line: Option<u64>,
}

impl ReadError {
    /// What to do about it.
    pub fn help(&self) -> String {
        self.help.clone()
    }

    /// An error without a line.
    #[doc(hidden)]
    pub fn new(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { cause: cause.into(), help: help.into(), line: None }
    }

    /// The error of something inside `outer`, whose name then leads the cause.
    #[doc(hidden)]
    pub fn within(self, outer: &str) -> Self {
        Self { cause: format!("{outer}: {}", self.cause), ..self }
    }

    /// The error of a file that another one names, with its place in the cause.
    #[doc(hidden)]
    pub fn in_file(self, path: &std::path::Path) -> Self {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        Self { line: None, ..self }.within(&format!("{}{line}", path.display()))
    }

    /// The same error, on this line.
    #[doc(hidden)]
    pub fn on_line(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for ReadError {}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::new("there is no such file", "check the path"),
            io::ErrorKind::PermissionDenied => {
                Self::new("reading is not permitted", "check the file's permissions")
            }
            _ => Self::new(format!("reading failed: {error}"), "check the path and the drive"),
        }
    }
}

impl From<UnitError> for ReadError {
    fn from(error: UnitError) -> Self {
        Self::new(error.to_string(), error.help())
    }
}

impl From<greensect_core::Error> for ReadError {
    fn from(error: greensect_core::Error) -> Self {
        Self::new(error.to_string(), error.help())
    }
}

impl From<greensect_scan::ScanError> for ReadError {
    fn from(error: greensect_scan::ScanError) -> Self {
        Self { cause: error.cause, help: error.help, line: error.line }
    }
}
