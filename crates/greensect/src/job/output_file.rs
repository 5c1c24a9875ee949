//! Writes a file whole or not at all, and never over an input.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use same_file::Handle;
use tempfile::NamedTempFile;

use crate::Problem;

/// The files that a job reads, some of which it learns of only as it runs. `None` is standard input.
#[derive(Clone, Default)]
pub(crate) struct Inputs(Arc<Mutex<Vec<Option<PathBuf>>>>);

impl Inputs {
    pub(crate) fn add(&self, path: &Path) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(Some(path.to_owned()));
    }

    pub(crate) fn add_stdin(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(None);
    }

    /// Has `write` fill a draft, which replaces the file at `path` unless that is one of these.
    pub(crate) fn replace<T>(
        &self,
        path: &Path,
        write: impl FnOnce(&File) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let output = OutputFile::create(path, self)?;
        let result = match &output {
            OutputFile::Draft(draft, _) => saved_meanwhile(draft.as_file(), write),
            OutputFile::Stream(file) => write(file),
        };
        let result = result.map_err(|it| it.at(path.display()))?;
        output.finish(self).map(|()| result)
    }

    /// Tells early whether a file could be written.
    pub(crate) fn check_output(&self, path: &Path) -> Result<(), Problem> {
        OutputFile::create(path, self).map(drop)
    }

    /// Each once, in the order of their names.
    pub(crate) fn names(&self) -> Vec<String> {
        let name = |it: &Option<PathBuf>| {
            it.as_ref().map_or("standard input".to_owned(), |it| it.display().to_string())
        };
        let names: std::collections::BTreeSet<_> =
            self.0.lock().unwrap_or_else(PoisonError::into_inner).iter().map(name).collect();
        names.into_iter().collect()
    }

    fn protect(&self, output: &Path) -> Result<(), Problem> {
        let Ok(existing) = Handle::from_path(output) else {
            return Ok(());
        };
        let is_output = |input: &Option<PathBuf>| {
            let handle = match input {
                // Opening a pipe would wait for its writer.
                Some(path) if !path.is_file() => return false,
                Some(path) => Handle::from_path(path),
                None => Handle::stdin(),
            };
            handle.is_ok_and(|handle| handle == existing)
        };
        if self.0.lock().unwrap_or_else(PoisonError::into_inner).iter().any(is_output) {
            let problem =
                Problem::new("the output would overwrite an input", "choose another name");
            return Err(problem.at(output.display()).of_the_call());
        }
        Ok(())
    }
}

enum OutputFile {
    /// A draft beside the file that it will replace.
    Draft(NamedTempFile, PathBuf),
    /// A device or a pipe.
    Stream(File),
}

impl OutputFile {
    fn create(path: &Path, inputs: &Inputs) -> Result<Self, Problem> {
        if path.is_file() {
            inputs.protect(path)?;
        }
        Self::open(path).map_err(|error| {
            let help = "check that its folder exists and that you may write there";
            Problem::new(format!("cannot write the file: {error}"), help)
                .at(path.display())
                .of_the_call()
        })
    }

    fn open(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|facts| !facts.is_file()) {
            return File::create(path).map(Self::Stream);
        }
        if existing.as_ref().is_some_and(|facts| facts.permissions().readonly()) {
            return Err(io::Error::other("it is read-only"));
        }
        // Through a link, it is the linked file that is replaced.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        fs::metadata(folder)?;
        let draft = tempfile::Builder::new()
            .prefix(".greensect-")
            .make_in(folder, |it| File::create_new(it))?;
        if let Some(facts) = existing {
            draft.as_file().set_permissions(facts.permissions())?;
        }
        Ok(Self::Draft(draft, target))
    }

    fn finish(self, inputs: &Inputs) -> Result<(), Problem> {
        let Self::Draft(draft, target) = self else {
            return Ok(());
        };
        inputs.protect(&target)?;
        let kept = draft.as_file().sync_data().and_then(|()| Ok(draft.persist(&target)?));
        kept.map(drop).map_err(|error| write_failure(&error).at(target.display()))
    }
}

/// Sends what is written to the disk while the work goes on, so that little is left to wait for.
fn saved_meanwhile<T>(
    file: &File,
    write: impl FnOnce(&File) -> Result<T, Problem>,
) -> Result<T, Problem> {
    const PAUSE: Duration = Duration::from_millis(5);
    const WORTH_SAVING: u64 = 2 << 20;
    let (running, end) = channel::<()>();
    let save = move || {
        let mut saved = 0;
        while end.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
            let length = file.metadata()?.len();
            if length >= saved + WORTH_SAVING {
                saved = file.sync_data().map(|()| length)?;
            }
        }
        Ok(())
    };
    std::thread::scope(|scope| {
        let saver = std::thread::Builder::new().spawn_scoped(scope, save);
        let result = write(file);
        drop(running);
        // The system may tell of a failure only once.
        let saved: io::Result<()> = saver.ok().and_then(|it| it.join().ok()).unwrap_or(Ok(()));
        result.and_then(|it| saved.map(|()| it).map_err(|error| write_failure(&error)))
    })
}

pub(crate) fn write_failure(error: &io::Error) -> Problem {
    let help = "check the free space, and that no other program has the file open";
    Problem::new(format!("writing failed: {error}"), help)
}
