//! The files behind the inputs.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use greensect_io::{
    Folder, Geometry, Naming, ReadError, ReadOptions, Record, Records, Source, Traits, Wanted,
};

use super::entry::{Entries, Entry, Origin, entries};
use crate::Problem;

pub(super) enum Listed {
    /// A regular file, with its size.
    File(PathBuf, u64, Traits),
    /// Standard input or a pipe, which can be opened only once, or the stack in a folder.
    Open(PathBuf, Result<Box<Source>, ReadError>),
    Inline(String),
    /// With its id, and its number in a list of several.
    Item(Arc<Geometry>, Option<String>, Option<u64>),
    Missing(PathBuf, ReadError),
}

impl Listed {
    pub(super) fn open(name: &Path, source: Result<Source, ReadError>) -> Self {
        Self::Open(name.to_owned(), source.map(Box::new))
    }

    pub(super) fn file(path: PathBuf, options: &ReadOptions) -> Self {
        match fs::metadata(&path) {
            Ok(facts) if facts.is_file() => {
                let by_content =
                    || Source::open(&path, options).map(|it| it.traits()).unwrap_or_default();
                let traits = Naming::of(&path).traits().unwrap_or_else(by_content);
                Self::File(path, facts.len(), traits)
            }
            Ok(_) => Self::open(&path, Source::open(&path, options)),
            Err(error) => Self::Missing(path, error.into()),
        }
    }

    pub(super) fn stdin(options: &ReadOptions) -> Self {
        Self::open(Path::new("stdin"), Source::new(io::stdin(), Path::new(""), options))
    }

    /// The files of known types in natural order, and a warning if there are others.
    pub(super) fn folder(
        path: &Path,
        options: &ReadOptions,
    ) -> Result<(Vec<Self>, Option<Problem>), ReadError> {
        let Folder { stacks, files, others, .. } = Folder::list(path, options)?;
        let help = "name such a file or folder itself to have it read";
        if stacks.is_empty() && files.is_empty() {
            return Err(ReadError::new("the folder has no file of a known type", help));
        }
        let warning = others.first().map(|first| {
            let more = greensect_io::and_more(others.len());
            Problem::new(format!("passed over {first}{more}: not of a known type"), help)
                .at(path.display())
        });
        let stacks = stacks.into_iter().map(|it| Self::open(path, Ok(it)));
        Ok((stacks.chain(files.into_iter().map(|it| Self::file(it, options))).collect(), warning))
    }

    pub(super) fn paths(&self) -> Vec<&PathBuf> {
        match self {
            Self::File(path, ..) => vec![path],
            Self::Open(_, Ok(source)) => source.paths(),
            _ => Vec::new(),
        }
    }

    pub(super) fn size(&self) -> Option<u64> {
        match self {
            Self::File(_, size, _) => Some(*size),
            Self::Open(_, source) => source.as_ref().ok()?.size(),
            Self::Inline(text) => Some(text.len() as u64),
            Self::Item(geometry, ..) => Some(geometry.size() as u64),
            Self::Missing(..) => Some(0),
        }
    }

    pub(super) fn traits(&self) -> Traits {
        match self {
            Self::File(.., traits) => *traits,
            Self::Open(_, Ok(source)) => source.traits(),
            _ => Traits::default(),
        }
    }

    pub(super) fn entries(self, options: &ReadOptions, wanted: Wanted) -> Entries {
        let records = |source: Result<Source, ReadError>, path: &Path| -> Records {
            source.map_or_else(
                |error| Box::new(std::iter::once(Record::failed(error))) as _,
                |it| it.records(path, options, wanted),
            )
        };
        match self {
            Self::File(path, ..) => {
                entries(Origin::of_file(&path), records(Source::open(&path, options), &path))
            }
            Self::Open(path, source) => {
                entries(Origin::of_file(&path), records(source.map(|it| *it), Path::new("")))
            }
            Self::Inline(text) => entries(Origin::inline(), Source::inline(&text)),
            Self::Item(geometry, id, number) => {
                let record = geometry.record();
                let origin = Origin::item(number, id.as_deref().or(record.label.as_deref()));
                Box::new(std::iter::once(Entry { origin, record }))
            }
            Self::Missing(path, error) => {
                entries(Origin::of_file(&path), records(Err(error), &path))
            }
        }
    }
}
