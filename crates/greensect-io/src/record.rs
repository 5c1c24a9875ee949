use std::path::PathBuf;

use greensect_core::{Composite, LengthUnit};

use crate::text::encoding_doubt;
use crate::{ReadError, Reading};

/// A section, unless it is empty, and the unit of its coordinates.
pub type Found = Result<(Option<Composite>, LengthUnit), ReadError>;

type Read = Box<dyn FnOnce(&mut Reading, LengthUnit) -> Found + Send>;

/// The records of a file, of which there is at least one.
pub type Records = Box<dyn Iterator<Item = Record> + Send>;

/// One section of a file, split off so that any thread can do the rest of the reading.
pub struct Record {
    /// What the file calls it.
    pub label: Option<String>,
    /// Where it starts, from 1.
    pub line: Option<u64>,
    /// Its own file, if it is a slice of a folder.
    pub file: Option<PathBuf>,
    /// Its number from 1, if it is a slice of a file.
    pub number: Option<u64>,
    /// The cells of [`ReadOptions::keep`](crate::ReadOptions::keep), or none if it has no columns.
    pub kept: Vec<Option<String>>,
    /// About how many bytes of the file it is.
    pub size: usize,
    pub(crate) warnings: Vec<String>,
    read: Read,
}

impl Record {
    /// `read` gets the unit that holds if neither the user nor the file names one.
    pub(crate) fn new(
        size: usize,
        read: impl FnOnce(&mut Reading, LengthUnit) -> Found + Send + 'static,
    ) -> Self {
        Self {
            label: None,
            line: None,
            file: None,
            number: None,
            kept: Vec::new(),
            size,
            warnings: Vec::new(),
            read: Box::new(read),
        }
    }

    /// Stands for a file or a part of one that cannot be read.
    pub fn failed(error: ReadError) -> Self {
        Self::new(0, |_, _| Err(error))
    }

    pub(crate) fn named(self, label: Option<String>, line: Option<u64>) -> Self {
        Self { label, line, ..self }
    }

    /// For text that is no file, in which a line would be taken for the number of an item.
    pub(crate) fn without_lines(self) -> Self {
        let read = self.read;
        let read = move |reading: &mut Reading, unit| {
            read(reading, unit).map_err(|error| ReadError { line: None, ..error })
        };
        Self { line: None, read: Box::new(read), ..self }
    }

    /// The section. `unit` holds if neither the user nor the file names one.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is not sound.
    pub fn read(mut self, reading: &mut Reading, unit: LengthUnit) -> Found {
        reading.warnings.append(&mut self.warnings);
        if reading.options.table.encoding.is_none() {
            reading.warnings.extend(
                self.label
                    .iter()
                    .chain(self.kept.iter().flatten())
                    .find_map(|it| encoding_doubt(it)),
            );
        }
        (self.read)(reading, unit)
    }
}
