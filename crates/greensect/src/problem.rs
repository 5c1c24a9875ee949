use std::fmt;

use greensect_core::UnitError;
use greensect_io::ReadError;

/// An error or a warning for a person to read. It prints as its place and its cause, and
/// [`help`](Self::help) gives the remedy. `{:#}` prints both.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The file and line, or the option. Empty if there is neither.
    place: String,
    cause: String,
    help: String,
    wrong_call: bool,
}

impl Problem {
    pub(crate) fn new(cause: impl Into<String>, help: impl Into<String>) -> Self {
        Self { place: String::new(), cause: cause.into(), help: help.into(), wrong_call: false }
    }

    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self { place: place.to_string(), ..self }
    }

    pub(crate) fn of_the_call(self) -> Self {
        Self { wrong_call: true, ..self }
    }

    /// What is wrong, without the place.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// What to do about it. A warning may have nothing to say.
    pub fn help(&self) -> &str {
        &self.help
    }

    /// Whether the arguments were wrong, and not the data.
    pub fn is_wrong_call(&self) -> bool {
        self.wrong_call
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place.is_empty() {
            write!(f, "{}: ", printable(&self.place))?;
        }
        f.write_str(&printable(&self.cause))?;
        if f.alternate() && !self.help.is_empty() {
            write!(f, "\n  help: {}", self.help)?;
        }
        Ok(())
    }
}

impl std::error::Error for Problem {}

impl From<ReadError> for Problem {
    fn from(error: ReadError) -> Self {
        Self::new(error.cause, error.help)
    }
}

impl From<greensect_core::Error> for Problem {
    fn from(error: greensect_core::Error) -> Self {
        ReadError::from(error).into()
    }
}

impl From<greensect_mechanics::MechanicsError> for Problem {
    fn from(error: greensect_mechanics::MechanicsError) -> Self {
        Self::new(error.to_string(), error.help())
    }
}

impl From<greensect_torsion::TorsionError> for Problem {
    fn from(error: greensect_torsion::TorsionError) -> Self {
        Self::new(error.to_string(), error.help())
    }
}

impl From<greensect_scan::ScanError> for Problem {
    fn from(error: greensect_scan::ScanError) -> Self {
        ReadError::from(error).into()
    }
}

impl From<UnitError> for Problem {
    fn from(error: UnitError) -> Self {
        ReadError::from(error).into()
    }
}

/// Users' text with its control characters spelt out, so that it cannot steer a terminal.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
