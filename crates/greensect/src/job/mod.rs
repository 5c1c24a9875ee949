//! Rows that are worked out in parallel and handed on in order.

mod ordered;
mod output_file;
mod remote;
mod row;

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use output_file::Inputs;
pub(crate) use output_file::write_failure;
pub use remote::Remote;
pub(crate) use row::{Column, Holds, Record};
pub use row::{Row, Value};

use crate::gallery::{Gallery, Subject};
use crate::write::{Format, Layout, Panels, Writer};
use crate::{Pictures, Problem};

/// More threads than this gain nothing, and may exhaust the system.
const MOST_THREADS: usize = 1024;

type Make = Box<dyn FnOnce(&Remote) -> Vec<Record> + Send>;

/// Records that one worker makes in one go.
pub(crate) struct Batch {
    /// The bytes of input behind them.
    size: u64,
    make: Make,
}

impl Batch {
    /// `make` should end early if the job is stopped.
    pub(crate) fn new(
        size: u64,
        make: impl FnOnce(&Remote) -> Vec<Record> + Send + 'static,
    ) -> Self {
        Self { size, make: Box::new(make) }
    }
}

pub(crate) struct Work {
    pub batches: Box<dyn Iterator<Item = Batch> + Send>,
    /// The sum of the batches' sizes, if it is known.
    pub size: Option<u64>,
    pub inputs: Inputs,
    /// The warnings and errors that belong to no row.
    pub warnings: Vec<Problem>,
    pub errors: Vec<Problem>,
}

impl Work {
    fn of_records(records: Vec<Record>) -> Self {
        let batch = (!records.is_empty()).then(|| Batch::new(1, |_| records));
        let (inputs, warnings, errors) = Default::default();
        Self { batches: Box::new(batch.into_iter()), size: Some(1), inputs, warnings, errors }
    }
}

type Reduce = Box<dyn FnOnce(Vec<Record>) -> Vec<Record> + Send>;

/// The rows of a command, not yet worked out: one for each input record, in input order.
///
/// A record that fails has a row with an `error`, and stops nothing else. The results are the
/// same on any number of threads.
#[must_use = "a job does nothing until it is written or walked"]
pub struct Job {
    layout: Layout,
    work: Work,
    threads: Option<NonZeroUsize>,
    gallery: Option<Gallery>,
    /// The job whose rows this one sums up, and how.
    detail: Option<(Box<Job>, Reduce)>,
    remote: Arc<Remote>,
}

/// What a running job has to say, in the order of its rows.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// Something was assumed, changed or left out.
    Warning(&'a Problem),
    /// A record failed.
    Error(&'a Problem),
    /// More rows are written.
    #[non_exhaustive]
    Progress {
        /// The rows so far.
        rows: u64,
        /// The share of the input that is done, if its size is known.
        fraction: Option<f64>,
    },
}

/// How a job went.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of rows.
    pub rows: u64,
    /// The number of records that failed.
    pub failed: u64,
}

impl Job {
    pub(crate) fn new(mut columns: Vec<Column>, work: Work) -> Self {
        columns.extend(["warning", "error"].map(Column::text));
        Self {
            layout: Layout { columns, ..Layout::default() },
            work,
            threads: None,
            gallery: None,
            detail: None,
            remote: Arc::default(),
        }
    }

    /// A job whose work is done.
    pub(crate) fn of_records(columns: Vec<Column>, records: Vec<Record>) -> Self {
        Self::new(columns, Work::of_records(records))
    }

    pub(crate) fn having_read(self, inputs: Inputs, errors: Vec<Problem>) -> Self {
        Self { work: Work { inputs, errors, ..self.work }, ..self }
    }

    /// A job whose rows follow from all rows of this one, which still reports its problems.
    pub(crate) fn reduced(
        self,
        columns: Vec<Column>,
        reduce: impl FnOnce(Vec<Record>) -> Vec<Record> + Send + 'static,
    ) -> Self {
        let empty =
            Self::of_records(columns, Vec::new()).having_read(self.work.inputs.clone(), Vec::new());
        Self { detail: Some((Box::new(self), Box::new(reduce))), ..empty }
    }

    pub(crate) fn illustrated(
        self,
        pictures: &Pictures,
        subject: Subject,
    ) -> Result<Self, Problem> {
        let remarks = [("Error", &self.work.errors), ("Warning", &self.work.warnings)]
            .map(|(kind, all)| all.iter().map(move |it| format!("{kind}: {it}")));
        let gallery = || {
            Gallery::new(
                pictures,
                subject,
                &self.work.inputs,
                remarks.into_iter().flatten().collect(),
            )
        };
        Ok(Self { gallery: pictures.are_wanted().then(gallery).transpose()?, ..self })
    }

    pub(crate) fn with_panels(mut self, panels: Panels) -> Self {
        self.layout.panels = panels;
        self
    }

    pub(crate) fn with_footer(mut self, footer: String) -> Self {
        self.layout.footer = Some(footer);
        self
    }

    pub(crate) fn under(self, remote: &Arc<Remote>) -> Self {
        Self { remote: Arc::clone(remote), ..self }
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Works on this many threads instead of one for each core.
    pub fn threads(self, threads: NonZeroUsize) -> Self {
        Self { threads: Some(threads), ..self }
    }

    /// The names of all columns, in order.
    pub fn columns(&self) -> impl Iterator<Item = &str> {
        self.layout.columns.iter().map(|column| column.name.as_str())
    }

    /// Writes only these columns, in this order.
    ///
    /// # Errors
    ///
    /// If a name is unknown or repeated, or there is none.
    pub fn select(mut self, names: &[impl AsRef<str>]) -> Result<Self, Problem> {
        self.layout.select(names).map_err(|problem| problem.at("--columns").of_the_call())?;
        Ok(self)
    }

    /// Calls `visit` with each row.
    ///
    /// # Errors
    ///
    /// If no thread can be started.
    pub fn for_each(self, mut visit: impl FnMut(Row<'_>) + Send) -> Result<Summary, Problem> {
        let columns = self.layout.columns.clone();
        let deliver = |records: Vec<Record>| {
            records.iter().for_each(|record| visit(Row { columns: &columns, record }));
            Ok(())
        };
        self.run(|records| records, deliver, |_| {})
    }

    /// Writes the rows to `output`. If its reader goes away, the job ends early without an error.
    ///
    /// # Errors
    ///
    /// If writing fails.
    pub fn write(
        self,
        format: Format,
        output: impl Write + Send,
        listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let layout = self.layout.clone();
        let mut writer = Writer::new(format, &layout, output);
        let summary =
            self.run(|records| format.render(&layout, records), |part| writer.write(part), listen)?;
        ended(writer.finish()).map(|()| summary)
    }

    /// Writes the rows to a file, which replaces an older one only when it is complete.
    ///
    /// # Errors
    ///
    /// If the file is one of the inputs, or cannot be written.
    pub fn write_file(
        self,
        format: Format,
        path: impl AsRef<Path>,
        listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let (path, own) = (path.as_ref(), self.detail.as_ref().map_or(&self, |it| &it.0));
        let is_the_same =
            |other: &PathBuf| std::path::absolute(other).ok() == std::path::absolute(path).ok();
        if own.gallery.iter().flat_map(|it| it.pictures().paths()).any(is_the_same) {
            return Err(Problem::new("two outputs have this name", "choose another for one")
                .at(path.display())
                .of_the_call());
        }
        self.inputs().replace(path, |file| self.write(format, file, listen))
    }

    pub(crate) fn inputs(&self) -> Inputs {
        self.work.inputs.clone()
    }

    /// `prepare` runs in parallel, and `deliver` in order.
    pub(crate) fn run<T: Send>(
        mut self,
        prepare: impl Fn(Vec<Record>) -> T + Sync,
        deliver: impl FnMut(T) -> io::Result<()> + Send,
        mut listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let mut failed = 0;
        if let Some((detail, reduce)) = self.detail.take() {
            let mut all = Vec::new();
            let collect = |records| {
                all.extend(records);
                Ok(())
            };
            failed = Self { threads: self.threads, ..*detail }
                .under(&self.remote)
                .stream(|records| records, collect, &mut listen)?
                .failed;
            self.work = Work::of_records(reduce(all));
        }
        self.stream(prepare, deliver, listen).map(|it| Summary { failed: it.failed + failed, ..it })
    }

    fn stream<T: Send>(
        self,
        prepare: impl Fn(Vec<Record>) -> T + Sync,
        mut deliver: impl FnMut(T) -> io::Result<()> + Send,
        mut listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let Self { layout, work, threads, mut gallery, remote, .. } = self;
        let is_illustrated = gallery.is_some();
        let threads = threads.map_or(0, |threads| threads.get().min(MOST_THREADS));
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(|error| {
                Problem::new(
                    format!("cannot start the threads: {error}"),
                    "ask for fewer with --threads",
                )
            })?;
        work.warnings.iter().for_each(|warning| listen(Event::Warning(warning)));
        work.errors.iter().for_each(|error| listen(Event::Error(error)));
        let make = |batch: Batch| {
            let mut records = (batch.make)(&remote);
            records.iter_mut().for_each(|it| it.complete(&layout.columns));
            let with_exhibit =
                |it: &mut Record| Record { exhibit: it.exhibit.take(), ..it.clone() };
            let shown: Vec<_> =
                records.iter_mut().filter(|_| is_illustrated).map(with_exhibit).collect();
            let noted = records.iter().filter(|it| it.error.is_some() || !it.warnings.is_empty());
            let problems: Vec<_> =
                noted.map(|it| (it.warnings.clone(), it.error.clone())).collect();
            (batch.size, records.len() as u64, problems, shown, prepare(records))
        };
        let (mut summary, mut done) = (Summary { rows: 0, failed: work.errors.len() as u64 }, 0);
        let result =
            ordered::map(&pool, work.batches, make, |(size, rows, problems, shown, prepared)| {
                if remote.is_stopped() {
                    return Err(io::ErrorKind::Interrupted.into());
                }
                for (warnings, error) in &problems {
                    warnings.iter().for_each(|warning| listen(Event::Warning(warning)));
                    error.iter().for_each(|error| listen(Event::Error(error)));
                    summary.failed += u64::from(error.is_some());
                }
                (summary.rows, done) = (summary.rows + rows, done + size);
                match (deliver(prepared), &mut gallery) {
                    // The pictures are still wanted when the reader of the rows has seen enough.
                    (Err(error), Some(_)) if error.kind() != io::ErrorKind::BrokenPipe => {
                        return Err(error);
                    }
                    (_, Some(gallery)) => shown.into_iter().for_each(|it| gallery.add(it)),
                    (delivered, None) => delivered?,
                }
                let fraction = work.size.map(|size| (done as f64 / size as f64).min(1.0));
                listen(Event::Progress { rows: summary.rows, fraction });
                Ok(())
            });
        ended(result)?;
        if let Some(mut gallery) = gallery {
            gallery.layout = layout;
            gallery.write(&work.inputs)?;
            remote.keep(gallery);
        }
        Ok(summary)
    }
}

/// A reader that has seen enough, such as `head`, is no failure.
pub(crate) fn ended(result: io::Result<()>) -> Result<(), Problem> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(write_failure(&error)),
        _ => Ok(()),
    }
}
