//! The section that a cell or a key names: a shape, a geometry or a path.

use crate::Reading;
use crate::{ReadError, ReadOptions, Records, Source, Wanted, is_inline};
use greensect_core::{Affine, Composite, Error, LengthUnit};
use std::path::{Path, PathBuf};

impl Reading {
    /// The one section that `text` stands for, in `unit`: a shape, a geometry, or a path from `folder`.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is not exactly one section.
    pub fn reference(
        &mut self,
        text: &str,
        folder: &Path,
        unit: LengthUnit,
    ) -> Result<Composite, ReadError> {
        let path = Self::resolve(text, folder);
        if is_inline(text) && !path.exists() {
            return self
                .only(Source::inline(text), unit)
                .map_err(|error| ReadError { line: None, ..error });
        }
        self.files.push(path.clone());
        let options = ReadOptions { keep: Vec::new(), ..(*self.options).clone() };
        let read = |source: Source| {
            self.files.extend(source.paths().into_iter().cloned());
            self.only(source.records(&path, &options, Wanted { unit, one_slice: true }), unit)
        };
        Source::open(&path, &options).and_then(read).map_err(|error| error.in_file(&path))
    }

    /// The path that `text` names from `folder`, also if it was written on Windows.
    pub fn resolve(text: &str, folder: &Path) -> PathBuf {
        let [as_written, with_slashes] =
            [text, &text.replace('\\', "/")].map(|it| folder.join(it.trim()));
        if !as_written.exists() && with_slashes.exists() { with_slashes } else { as_written }
    }

    fn only(&mut self, mut records: Records, unit: LengthUnit) -> Result<Composite, ReadError> {
        let (Some(record), None) = (records.next(), records.next()) else {
            return Err(ReadError::new(
                "there is more than one section",
                "give each its own file, or join them in a MULTIPOLYGON",
            ));
        };
        let line = record.line;
        let (section, own) = record
            .read(self, unit)
            .map_err(|error| ReadError { line: error.line.or(line), ..error })?;
        if self.in_pixels {
            return Err(Self::lacking_scale());
        }
        // A part of a section file is moved, and leaves its image behind.
        if !self.open.is_empty() {
            self.evidence.iter_mut().for_each(|it| it.image = None);
        }
        Ok(Self::converted(section.ok_or(Error::Empty)?, own, unit)?)
    }

    /// A section whose coordinates are in the unit `from`, in the unit `to`.
    ///
    /// # Errors
    ///
    /// If that takes it past the limits of size.
    pub fn converted(
        section: Composite,
        from: LengthUnit,
        to: LengthUnit,
    ) -> Result<Composite, Error> {
        let factor = from.convert(1.0, 1, to);
        if from == to { Ok(section) } else { section.transformed(Affine::scale(factor, factor)) }
    }
}
