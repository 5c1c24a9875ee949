//! From the arguments of a command to checked sections.

mod entry;
mod listing;
mod load;
mod scan_columns;
mod sources;

use std::ffi::OsStr;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::Problem;
use crate::embed::{Memory, Shared};
use crate::job::Inputs;
pub(crate) use entry::Origin;
use greensect_io::{ReadError, Sheets, TableOptions};
pub(crate) use load::Loaded;
pub use load::{SectionOptions, section};
pub(crate) use sources::Sources;

/// Where sections or a table come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Input(Kind);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    Path(PathBuf),
    Stdin,
    Inline(String),
    Memory(Shared),
}

impl Input {
    /// A file, or a folder, of which the files of known types are read in natural order.
    pub fn path(path: impl Into<PathBuf>) -> Self {
        Self(Kind::Path(path.into()))
    }

    /// Standard input.
    pub fn stdin() -> Self {
        Self(Kind::Stdin)
    }

    /// The text itself: WKT, a shape such as `rect(b=4,h=3)`, or a table.
    pub fn inline(text: impl Into<String>) -> Self {
        Self(Kind::Inline(text.into()))
    }

    /// What the program makes of an argument: `-` is standard input, and the rest is a path
    /// unless there is no such file and it reads as a geometry or a shape.
    pub fn from_argument(argument: impl AsRef<OsStr>) -> Self {
        let path = Path::new(argument.as_ref());
        match path.to_str() {
            Some("-") => Self::stdin(),
            Some(text) if !path.exists() && greensect_io::is_inline(text) => Self::inline(text),
            _ => Self::path(path),
        }
    }

    pub(crate) fn memory(memory: Memory) -> Self {
        Self(Kind::Memory(Shared(Arc::new(memory))))
    }

    /// What messages call it.
    pub(crate) fn name(&self) -> &Path {
        match &self.0 {
            Kind::Path(path) => path,
            Kind::Stdin => Path::new("stdin"),
            Kind::Inline(_) => Path::new("inline"),
            Kind::Memory(Shared(memory)) => match &**memory {
                Memory::List(_) => Path::new("inline"),
                Memory::Contents(name, _) | Memory::Frame(name, _) => name,
                Memory::Stack(_) => Path::new("array"),
            },
        }
    }

    /// As a cell of a table would name it, which standard input cannot be.
    pub(crate) fn as_reference(&self) -> Option<String> {
        match &self.0 {
            Kind::Path(path) => path.to_str().map(str::to_owned),
            Kind::Stdin | Kind::Memory(_) => None,
            Kind::Inline(text) => Some(text.clone()),
        }
    }

    pub(crate) fn check_exists(&self) -> Result<(), Problem> {
        let Kind::Path(path) = &self.0 else {
            return Ok(());
        };
        let missing =
            |error| Problem::from(ReadError::from(error)).at(path.display()).of_the_call();
        path.metadata().map(drop).map_err(missing)
    }

    /// Reads it as a table, and notes it among the `inputs`.
    pub(crate) fn sheets(
        &self,
        options: &TableOptions,
        inputs: &Inputs,
    ) -> Result<Sheets, ReadError> {
        if let Kind::Memory(Shared(memory)) = &self.0
            && let Memory::Frame(_, frame) = &**memory
        {
            return Ok(frame.sheets(options));
        }
        Sheets::read(self.open(inputs)?, options)
    }

    /// Notes it among the `inputs`.
    pub(crate) fn open(&self, inputs: &Inputs) -> Result<Box<dyn Read + Send>, ReadError> {
        Ok(match &self.0 {
            Kind::Path(path) => {
                inputs.add(path);
                Box::new(std::fs::File::open(path)?)
            }
            Kind::Stdin => {
                inputs.add_stdin();
                Box::new(std::io::stdin())
            }
            Kind::Inline(text) => Box::new(std::io::Cursor::new(text.clone())),
            Kind::Memory(Shared(memory)) => match &**memory {
                Memory::Contents(_, bytes) => Box::new(std::io::Cursor::new(Arc::clone(bytes))),
                _ => {
                    return Err(ReadError::new(
                        "sections stand where a table is needed",
                        "give a table",
                    ));
                }
            },
        })
    }
}
