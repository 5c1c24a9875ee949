//! What the Python module needs besides the commands: inputs in memory, and rows as columns.
//!
//! This module is no part of the stable interface.

mod columns;
mod inputs;
mod remarks;

use std::sync::Arc;

pub use columns::Cells;
pub use greensect_io::{Datum, Frame, Geometry, is_inline};
pub use greensect_scan::{Pixels, Samples};
pub use inputs::{Item, contents, list, stack, table};
pub(crate) use inputs::{Memory, Shared};
use remarks::Remarks;

use crate::gallery::{Gallery, fragment};
use crate::job::Record;
pub use crate::job::Remote;
use crate::write::{Layout, Writer, unit};
use crate::{Event, Format, Job, Pictures, Problem};

/// The most rows of a [`Preview`].
const ROWS_SHOWN: usize = 30;

/// Pictures that go to a [`Preview`], whether or not they go to files.
pub fn previewed_pictures() -> Pictures {
    Pictures { are_previewed: true, ..Pictures::default() }
}

/// All rows of a job.
pub struct Collected {
    /// The name, the unit and the cells of each selected column.
    pub columns: Vec<(String, String, Cells)>,
    /// The number of rows.
    pub rows: usize,
    /// The error of the first row, if every row has one.
    pub failure: Option<Problem>,
    /// The warnings, and the errors that no selected cell shows, without a flood of repeats.
    pub remarks: Vec<String>,
    /// The first rows and the pictures, for people.
    pub preview: Preview,
}

/// Runs a job until it ends, or `remote` stops it.
///
/// # Errors
///
/// If it was stopped, or a picture cannot be written.
pub fn collect(job: Job, remote: &Arc<Remote>) -> Result<Collected, Problem> {
    let layout = job.layout().clone();
    let shown = layout.shown();
    let empty = || shown.iter().map(|&it| Cells::of(&layout.columns[it])).collect::<Vec<_>>();
    let (mut all, mut first, mut rows, mut failed) = (empty(), Vec::new(), 0, 0);
    let prepare = |mut records: Vec<Record>| {
        let mut part = empty();
        for record in &records {
            part.iter_mut().zip(&shown).for_each(|(cells, &it)| cells.push(&record.values[it]));
        }
        let counts = (records.len(), records.iter().filter(|it| it.error.is_some()).count());
        records.truncate(ROWS_SHOWN);
        (part, records, counts)
    };
    let deliver = |(part, records, counts): (Vec<Cells>, Vec<Record>, (usize, usize))| {
        all.iter_mut().zip(part).for_each(|(cells, more)| cells.append(more));
        first.extend(records.into_iter().take(ROWS_SHOWN.saturating_sub(rows)));
        (rows, failed) = (rows + counts.0, failed + counts.1);
        Ok(())
    };
    let mut remarks = Remarks::default();
    job.under(remote).run(prepare, deliver, |event: Event<'_>| remarks.add(event))?;
    let column = |(&index, cells): (&usize, _)| {
        (layout.columns[index].name.clone(), unit(&layout.columns[index], &first), cells)
    };
    Ok(Collected {
        columns: shown.iter().zip(all).map(column).collect(),
        rows,
        failure: first.first().and_then(|it| it.error.clone()).filter(|_| failed == rows),
        remarks: remarks.finish(if shown.contains(&(layout.columns.len() - 1)) {
            failed
        } else {
            0
        }),
        preview: Preview { layout, first, rows, gallery: remote.take_gallery() },
    })
}

/// What a person sees of a job's results. It is drawn only when asked for.
pub struct Preview {
    layout: Layout,
    first: Vec<Record>,
    rows: usize,
    gallery: Option<Gallery>,
}

impl Preview {
    fn rest(&self) -> Option<String> {
        (self.rows > self.first.len()).then(|| format!("… {} rows in all", self.rows))
    }

    /// The program's table.
    pub fn text(&self) -> String {
        let mut text = Vec::new();
        let mut writer = Writer::new(Format::Table, &self.layout, &mut text);
        // Writing to memory does not fail.
        let _ = writer.write(Format::Table.render(&self.layout, self.first.clone()));
        let _ = writer.finish();
        (String::from_utf8_lossy(&text) + &*self.rest().unwrap_or_default()).trim_end().to_owned()
    }

    /// The pictures and the table, as elements of a page.
    pub fn html(&self) -> String {
        fragment(self.gallery.as_ref(), &self.layout, &self.first, self.rest())
    }
}
