//! What a report says, and in what order.

use greensect_plot::{Picture, Report, Row, Table};

use super::Gallery;
use crate::job::{Column, Inputs, Record, Value};
use crate::write::{DIGITS, DIGITS_IN_A_PANEL, Layout, cell, is_filled, unit};

const MOST_INPUTS: usize = 30;
/// The most sections whose parallel-axis tables are given.
const MOST_EXPLAINED: usize = 50;
const LONGEST_CELL: usize = 500;

impl Gallery {
    pub(super) fn report(
        &self,
        layout: &Layout,
        inputs: &Inputs,
        figures: &[Picture],
        summary: Option<(Vec<Column>, Vec<Record>)>,
    ) -> String {
        let records = self.measures.len();
        let rows = if self.row_count == records {
            String::new()
        } else {
            format!(" Rows: {}.", self.row_count)
        };
        let counts = format!(
            "Records: {records}.{rows} Failed: {}. With warnings: {}.",
            self.failed, self.warned
        );
        let mut report = Report::new(
            self.subject.title(),
            &format!("{counts} Made by greensect {}.", env!("CARGO_PKG_VERSION")),
        );
        report.list("Remarks", &self.remarks[..self.remarks.len().min(MOST_INPUTS)]);
        figures.iter().for_each(|it| report.picture(it));
        if let Some((columns, rows)) = summary.filter(|_| records > 1) {
            let shown: Vec<_> = (0..columns.len()).collect();
            report.table(table("Summary", &columns, &shown, &rows[..rows.len().min(1000)], DIGITS));
        }
        let left_out = self.tables(layout, &mut report);
        let footer = layout.footer.iter().flat_map(|it| it.lines()).map(|it| short(it, 20_000));
        report.list("Solution", &footer.collect::<Vec<_>>());
        report.list("Left out", &left_out);

        let (files, mut named) = (
            inputs.names(),
            Vec::from_iter(
                self.pictures.command.as_ref().map(|it| format!("Command: {}", short(it, 20_000))),
            ),
        );
        named.extend(files.iter().take(MOST_INPUTS).cloned());
        named.extend(
            (files.len() > MOST_INPUTS)
                .then(|| format!("and {} more files", files.len() - MOST_INPUTS)),
        );
        named.extend(
            self.drawn.iter().filter(|_| files.is_empty()).map(|it| short(&it.id, LONGEST_CELL)),
        );
        report.list("Inputs", &named);
        report.list("Units", &[self.subject.units(self.drawn.first().map_or("mm", |it| &it.unit))]);
        let has_value = |name: &str| {
            layout
                .columns
                .iter()
                .position(|it| it.name == name)
                .is_some_and(|it| is_filled(&self.rows, it))
        };
        report.list("Formulas", &self.subject.formulas(has_value));
        report.finish()
    }

    /// Adds the results, and tells what they lack.
    fn tables(&self, layout: &Layout, report: &mut Report) -> Vec<String> {
        let (columns, mut left_out) = (&layout.columns, Vec::new());
        let filled: Vec<_> =
            (0..columns.len() - 2).filter(|&it| is_filled(&self.rows, it)).collect();
        let main: Vec<_> = filled.iter().copied().filter(|&it| columns[it].main).collect();
        let lacking = match &self.rows[..] {
            rows if !layout.panels.is_empty() => {
                let sections: Vec<_> = rows
                    .split_inclusive(|it| !it.continued)
                    .filter(|it| it.len() <= 1000)
                    .take(MOST_EXPLAINED)
                    .collect();
                for (rows, (heading, names)) in
                    sections.iter().flat_map(|rows| layout.panels.iter().map(move |it| (rows, it)))
                {
                    let shown: Vec<_> = names
                        .iter()
                        .filter_map(|name| columns.iter().position(|it| it.name == *name))
                        .collect();
                    let title = format!("{}, {heading}", cell(columns, &rows[0], 0, DIGITS));
                    report.table(table(&title, columns, &shown, rows, DIGITS_IN_A_PANEL));
                }
                self.row_count - sections.iter().map(|it| it.len()).sum::<usize>()
            }
            [only] => report.table(list(columns, only, layout.selection.clone())),
            rows => {
                let shown = layout.selection.as_ref().unwrap_or(&main);
                let others: Vec<_> = filled
                    .iter()
                    .filter(|it| !shown.contains(it))
                    .map(|&it| columns[it].name.as_str())
                    .collect();
                left_out.extend((!others.is_empty()).then(|| {
                    format!(
                        "The columns {}. --columns chooses, and CSV has all of them.",
                        others.join(", ")
                    )
                }));
                self.row_count - rows.len()
                    + report.table(Table {
                        is_list: true,
                        ..table("Results", columns, shown, rows, DIGITS)
                    })
            }
        };
        left_out.extend((lacking > 0).then(|| {
            format!(
                "{lacking} of the {} rows, for which there is no room. CSV has all of them.",
                self.row_count
            )
        }));
        left_out
            .extend((self.drawn.len() < self.measures.len()).then(|| {
                format!("The pictures of most records: one in {} is drawn.", self.stride)
            }));
        left_out
    }
}

/// The pictures, if there are any, and some rows, as elements of a page.
pub(crate) fn fragment(
    gallery: Option<&Gallery>,
    layout: &Layout,
    rows: &[Record],
    note: Option<String>,
) -> String {
    let figures = gallery.map(|it| it.figures(&it.summary().unwrap_or_default().1));
    let columns = &layout.columns;
    let main =
        || (0..columns.len()).filter(|&it| columns[it].main && is_filled(rows, it)).collect();
    let table = match rows {
        [only] => list(columns, only, layout.selection.clone()),
        _ => table("", columns, &layout.selection.clone().unwrap_or_else(main), rows, DIGITS),
    };
    Report::fragment(&figures.unwrap_or_default(), table, note.as_deref())
}

fn short(text: &str, longest: usize) -> String {
    text.char_indices()
        .nth(longest)
        .map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

fn table(
    title: &str,
    columns: &[Column],
    shown: &[usize],
    records: &[Record],
    digits: usize,
) -> Table {
    let remark = |record: &Record| {
        let error = record.error.iter().map(|it| format!("error: {}", it.cause()));
        error
            .chain(record.warnings.iter().map(|it| format!("warning: {}", it.cause())))
            .collect::<Vec<_>>()
            .join("; ")
    };
    let is_numeric = |index: usize| records.iter().any(|it| it.values[index].as_number().is_some());
    let mut headings: Vec<_> = shown
        .iter()
        .map(|&it| (columns[it].name.clone(), unit(&columns[it], records), is_numeric(it)))
        .collect();
    headings.extend(
        records
            .iter()
            .any(|it| !remark(it).is_empty())
            .then(|| ("remark".to_owned(), String::new(), false)),
    );
    let row = |record: &Record| Row {
        cells: shown
            .iter()
            .map(|&it| cell(columns, record, it, digits))
            .chain([remark(record)])
            .map(|it| short(&it, LONGEST_CELL))
            .collect(),
        has_failed: record.error.is_some(),
        has_warning: !record.warnings.is_empty(),
    };
    Table {
        title: short(title, LONGEST_CELL),
        columns: headings,
        rows: records.iter().map(row).collect(),
        is_list: false,
    }
}

/// One record, with a row for each of its values.
fn list(columns: &[Column], record: &Record, selection: Option<Vec<usize>>) -> Table {
    let row = |index: usize| {
        let (column, value) = (&columns[index], cell(columns, record, index, DIGITS));
        let cells = match record.values[index] {
            Value::Missing => return None,
            Value::Text(_) => [column.name.clone(), String::new(), String::new(), value],
            _ => [
                column.name.clone(),
                value,
                unit(column, std::slice::from_ref(record)),
                column.meaning.to_owned(),
            ],
        };
        Some(Row {
            cells: cells.into(),
            has_failed: column.name == "error",
            has_warning: column.name == "warning",
        })
    };
    let headings = [("column", false), ("value", true), ("unit", false), ("meaning", false)]
        .map(|it| (it.0.to_owned(), String::new(), it.1));
    let rows = selection
        .unwrap_or_else(|| (0..columns.len()).collect())
        .into_iter()
        .filter_map(row)
        .collect();
    Table { title: "Results".to_owned(), columns: headings.into(), rows, is_list: false }
}
