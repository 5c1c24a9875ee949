//! Pictures and reports, from the rows of a job as they pass.

mod exhibit;
mod figures;
mod methods;
mod report;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use exhibit::{Exhibit, Measures, Test, thinned};
use greensect_plot::Picture;
pub(crate) use report::fragment;

use crate::Problem;
use crate::job::{Column, Inputs, Record, write_failure};
use crate::write::Layout;

/// The most rows that are kept for a report, and as many again of those with a problem.
const MOST_ROWS: usize = 50_000;
/// The most records that are drawn, and the most failed ones besides.
const MOST_DRAWN: usize = 48;
const MOST_FAILURES_DRAWN: usize = 12;

/// The files that show a command's results, which are written when its job ends.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Pictures {
    /// A picture: a file that ends in `.svg` or `.png`.
    pub plot: Option<PathBuf>,
    /// A report: a file that ends in `.html`.
    pub report: Option<PathBuf>,
    /// The call that the report gives as its source.
    pub command: Option<String>,
    /// Whether they are kept in memory too.
    pub(crate) are_previewed: bool,
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension))
}

impl Pictures {
    pub(crate) fn are_wanted(&self) -> bool {
        self.are_previewed || self.paths().next().is_some()
    }

    pub(crate) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.plot.iter().chain(&self.report)
    }
}

/// From all rows, the columns and rows of their summary.
pub(crate) type Summarise = fn(&[Column], Vec<Record>) -> (Vec<Column>, Vec<Record>);

/// What a command's records are.
#[derive(Clone, Copy)]
pub(crate) enum Subject {
    Sections,
    Shapes,
    BendTests(Summarise),
    Strengths,
    Stresses,
    Beam,
}

pub(crate) struct Gallery {
    pictures: Pictures,
    subject: Subject,
    /// That of its job, once that runs.
    pub layout: Layout,
    rows: Vec<Record>,
    row_count: usize,
    /// Those of all records.
    measures: Vec<Measures>,
    /// Every `stride`th record.
    drawn: Vec<Arc<Exhibit>>,
    stride: usize,
    failures: Vec<Arc<Exhibit>>,
    /// How many records failed, and how many others have a warning.
    failed: usize,
    warned: usize,
    /// The problems that belong to no row.
    remarks: Vec<String>,
}

impl Gallery {
    /// Refuses, before any work is done, a file that cannot be written.
    pub(crate) fn new(
        pictures: &Pictures,
        subject: Subject,
        inputs: &Inputs,
        remarks: Vec<String>,
    ) -> Result<Self, Problem> {
        for (path, extensions) in
            [(&pictures.plot, ["svg", "png"]), (&pictures.report, ["html", "htm"])]
        {
            let Some(path) = path else { continue };
            if !extensions.iter().any(|it| has_extension(path, it)) {
                let help = format!("end it in .{}", extensions.join(" or ."));
                return Err(Problem::new("the name does not tell the format", help)
                    .at(path.display())
                    .of_the_call());
            }
            inputs.check_output(path)?;
        }
        let (rows, measures, drawn, failures) = Default::default();
        Ok(Self {
            pictures: pictures.clone(),
            subject,
            layout: Layout::default(),
            rows,
            row_count: 0,
            measures,
            drawn,
            stride: 1,
            failures,
            failed: 0,
            warned: 0,
            remarks,
        })
    }

    pub(crate) fn pictures(&self) -> &Pictures {
        &self.pictures
    }

    pub(crate) fn add(&mut self, mut record: Record) {
        let has_failed = record.error.is_some();
        if let Some(exhibit) = record.exhibit.take() {
            if has_failed && self.failures.len() < MOST_FAILURES_DRAWN {
                self.failures.push(Arc::clone(&exhibit));
            }
            let index = self.measures.len();
            self.measures.push(exhibit.measures.clone());
            if index.is_multiple_of(self.stride) && self.drawn.len() == MOST_DRAWN {
                (self.drawn, self.stride) =
                    (self.drawn.iter().step_by(2).cloned().collect(), 2 * self.stride);
            }
            self.drawn.extend(index.is_multiple_of(self.stride).then_some(exhibit));
        }
        let has_warning = !has_failed && !record.warnings.is_empty();
        (self.failed, self.warned) =
            (self.failed + usize::from(has_failed), self.warned + usize::from(has_warning));
        self.row_count += 1;
        let is_summed = matches!(self.subject, Subject::BendTests(_));
        if self.rows.len() < MOST_ROWS * (1 + usize::from(has_failed || has_warning)) || is_summed {
            self.rows.push(record);
        }
    }

    fn summary(&self) -> Option<(Vec<Column>, Vec<Record>)> {
        let Subject::BendTests(summarise) = self.subject else { return None };
        Some(summarise(&self.layout.columns, self.rows.clone()))
    }

    pub(crate) fn write(&self, inputs: &Inputs) -> Result<(), Problem> {
        if self.pictures.paths().next().is_none() {
            return Ok(());
        }
        let save = |path: &Path, bytes: std::io::Result<Vec<u8>>| {
            inputs.replace(path, |mut file| {
                bytes.and_then(|it| file.write_all(&it)).map_err(|it| write_failure(&it))
            })
        };
        let summary = self.summary();
        let figures = self.figures(summary.as_ref().map_or(&[], |it| &it.1));
        if let Some(path) = &self.pictures.plot {
            let all = Picture::stacked(&figures);
            save(path, if has_extension(path, "png") { all.png() } else { Ok(all.svg().into()) })?;
        }
        match &self.pictures.report {
            Some(path) => {
                save(path, Ok(self.report(&self.layout, inputs, &figures, summary).into()))
            }
            None => Ok(()),
        }
    }
}
