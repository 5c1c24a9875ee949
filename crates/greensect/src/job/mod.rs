//! Rows that are worked out in parallel and handed on in order.

mod ordered;
mod output_file;
mod remote;
mod row;
mod run;
mod work;

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use output_file::Inputs;
pub(crate) use output_file::write_failure;
pub use remote::Remote;
pub(crate) use row::{Column, Holds, Record};
pub use row::{Row, Value};
pub(crate) use run::ended;
pub(crate) use work::{Batch, Work};

use crate::gallery::{Gallery, Subject};
use crate::write::{Format, Layout, Panels, Writer};
use crate::{Pictures, Problem};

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

    /// Calls `visit` with each row. To hear also of what belongs to no row, such as a file in a
    /// folder that was passed over, use [`for_each_with`](Self::for_each_with).
    ///
    /// # Errors
    ///
    /// If no thread can be started.
    pub fn for_each(self, visit: impl FnMut(Row<'_>) + Send) -> Result<Summary, Problem> {
        self.for_each_with(visit, |_| {})
    }

    /// Calls `visit` with each row, and `listen` with each warning, error and step of progress.
    ///
    /// ```
    /// use greensect::{Event, Input, PropsOptions};
    ///
    /// let open_ring = [Input::inline("POLYGON((0 0, 6 0, 0 3))")];
    /// let (mut areas, mut warnings) = (Vec::new(), 0);
    /// greensect::props(&open_ring, &PropsOptions::default())?.for_each_with(
    ///     |row| areas.extend(row.number("area")),
    ///     |event| warnings += usize::from(matches!(event, Event::Warning(_))),
    /// )?;
    /// assert_eq!((areas, warnings), (vec![9.0], 1));
    /// # Ok::<(), greensect::Problem>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no thread can be started.
    pub fn for_each_with(
        self,
        mut visit: impl FnMut(Row<'_>) + Send,
        listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let columns = self.layout.columns.clone();
        let deliver = |records: Vec<Record>| {
            records.iter().for_each(|record| visit(Row { columns: &columns, record }));
            Ok(())
        };
        self.run(|records| records, deliver, listen)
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
}
