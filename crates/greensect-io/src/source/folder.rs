//! What a folder holds.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::{Content, Naming, Source};
use crate::scans::Stack;
use crate::{ReadError, ReadOptions};

/// The entries of a folder that are not hidden, in natural order.
#[non_exhaustive]
pub struct Folder {
    /// Its series of images.
    pub stacks: Vec<Source>,
    /// Its other files of known types.
    pub files: Vec<PathBuf>,
    /// The names of all the rest.
    pub others: Vec<String>,
}

impl Folder {
    /// Lists the folder at `path`.
    ///
    /// # Errors
    ///
    /// If it cannot be read.
    pub fn list(path: &Path, options: &ReadOptions) -> Result<Self, ReadError> {
        let entries = path.read_dir()?.map(|entry| {
            let entry = entry?;
            // The listing mostly knows that without a call to the system.
            let is_folder =
                !entry.file_type().is_ok_and(|it| it.is_file()) && entry.path().is_dir();
            Ok((entry.file_name().to_string_lossy().into_owned(), entry.path(), is_folder))
        });
        let mut entries = entries.collect::<std::io::Result<Vec<_>>>()?;
        entries.retain(|(name, ..)| !name.starts_with('.') && !name.starts_with("~$"));
        entries.sort_by(|a, b| natord::compare_ignore_case(&a.0, &b.0).then_with(|| a.1.cmp(&b.1)));
        let images =
            entries.iter().filter(|it| Naming::of(&it.1) == Naming::Image && it.1.is_file());
        let stacks = Stack::of_folder(images.map(|it| it.1.clone()).collect());
        let slices: HashSet<_> = stacks.iter().flat_map(Stack::paths).collect();
        entries.retain(|it| !slices.contains(&it.1));
        let is_known = |(_, path, is_folder): &(String, PathBuf, bool)| match Naming::of(path) {
            Naming::Unknown => false,
            // Beside a scan, such a file is its log.
            Naming::Possible if !stacks.is_empty() => false,
            Naming::Possible if path.is_file() => {
                !Source::open(path, options).is_ok_and(|it| it.is_unrelated())
            }
            _ => !is_folder,
        };
        let (files, others): (Vec<_>, Vec<_>) = entries.into_iter().partition(is_known);
        let (files, others) = (
            files.into_iter().map(|it| it.1).collect(),
            others.into_iter().map(|it| it.0).collect(),
        );
        Ok(Self {
            stacks: stacks.into_iter().map(|it| Source(Content::Stack(it))).collect(),
            files,
            others,
        })
    }
}
