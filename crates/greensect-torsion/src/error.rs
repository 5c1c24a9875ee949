use greensect_core::Point;

/// Why there is no solution. The message gives the cause, and [`help`](Self::help) the remedy.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct TorsionError {
    cause: String,
    help: String,
}

impl TorsionError {
    pub(crate) fn new(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { cause: cause.into(), help: help.into() }
    }

    /// What to do about it.
    pub fn help(&self) -> String {
        self.help.clone()
    }
}

impl From<greensect_core::Error> for TorsionError {
    fn from(error: greensect_core::Error) -> Self {
        Self::new(error.to_string(), error.help())
    }
}

/// A failure in the model's coordinates.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Failure {
    /// Rounding decides the shape of the section near this point.
    TooFine(Point),
    TooLarge,
}
