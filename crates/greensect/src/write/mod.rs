//! Rows as a table, CSV, JSON or JSON Lines.

mod data;
mod grid;
mod number;
mod table;

use std::io::{self, Write};
use std::path::Path;
use std::str::FromStr;

pub(crate) use number::readable;
use table::Table;
pub(crate) use table::{DIGITS, DIGITS_IN_A_PANEL, cell, is_filled, unit};

use crate::Problem;
use crate::job::{Column, Record};

/// How rows are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For people: six digits, and the main columns if there are several rows.
    #[default]
    Table,
    /// Comma-separated values with a header, at full precision.
    Csv,
    /// One array of flat objects.
    Json,
    /// One flat object on each line.
    JsonLines,
}

impl Format {
    /// The format that a file's extension stands for.
    ///
    /// # Errors
    ///
    /// Unless it is `csv`, `json`, `jsonl`, `ndjson` or `txt`.
    pub fn of_path(path: impl AsRef<Path>) -> Result<Self, Problem> {
        let path = path.as_ref();
        match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
            "txt" => Ok(Self::Table),
            "ndjson" => Ok(Self::JsonLines),
            other => other.parse().map_err(|_| {
                let help = "end it in .csv, .json, .jsonl or .txt, or pass --format";
                Problem::new("the name does not tell the format", help)
                    .at(path.display())
                    .of_the_call()
            }),
        }
    }

    /// The share of the writing that any thread can do.
    pub(crate) fn render(self, layout: &Layout, records: Vec<Record>) -> Part {
        match self {
            Self::Table => Part::Records(records),
            Self::Csv => Part::Bytes(data::csv(layout, &records)),
            Self::Json => Part::Bytes(data::json(layout, &records, ",\n", "")),
            Self::JsonLines => Part::Bytes(data::json(layout, &records, "", "\n")),
        }
    }
}

impl FromStr for Format {
    type Err = Problem;
    fn from_str(name: &str) -> Result<Self, Problem> {
        match name {
            "table" => Ok(Self::Table),
            "csv" => Ok(Self::Csv),
            "json" => Ok(Self::Json),
            "jsonl" => Ok(Self::JsonLines),
            _ => Err(Problem::new(
                format!("'{name}' is not a format"),
                "use table, csv, json or jsonl",
            )
            .of_the_call()),
        }
    }
}

/// Headings with their columns, into which a table for people splits the rows of each section.
pub(crate) type Panels = &'static [(&'static str, &'static [&'static str])];

/// All columns, and the ones that the user chose.
#[derive(Clone, Default)]
pub(crate) struct Layout {
    pub columns: Vec<Column>,
    pub selection: Option<Vec<usize>>,
    pub panels: Panels,
    /// The last line of a table for people.
    pub footer: Option<String>,
}

impl Layout {
    pub(crate) fn select(&mut self, names: &[impl AsRef<str>]) -> Result<(), Problem> {
        let known: Vec<_> = self.columns.iter().map(|column| column.name.as_str()).collect();
        let all = format!("the columns are {}", known.join(", "));
        let mut selection = Vec::new();
        for name in names.iter().map(|name| name.as_ref().trim()) {
            let Some(index) = known.iter().position(|known| *known == name) else {
                let nearest = greensect_io::nearest(name, known.iter().copied());
                let help =
                    nearest.map_or(all.clone(), |it| format!("did you mean {it}? In all, {all}"));
                return Err(Problem::new(format!("there is no column '{name}'"), help));
            };
            if selection.contains(&index) {
                return Err(Problem::new(
                    format!("'{name}' is named twice"),
                    "name each column once",
                ));
            }
            selection.push(index);
        }
        if selection.is_empty() {
            return Err(Problem::new("no column is named", all));
        }
        self.selection = Some(selection);
        Ok(())
    }

    pub(crate) fn shown(&self) -> Vec<usize> {
        self.selection.clone().unwrap_or_else(|| (0..self.columns.len()).collect())
    }
}

pub(crate) enum Part {
    Bytes(Vec<u8>),
    Records(Vec<Record>),
}

/// Puts rendered parts together.
pub(crate) struct Writer<'a, W> {
    format: Format,
    layout: &'a Layout,
    output: W,
    table: Table<'a>,
    started: bool,
}

impl<'a, W: Write> Writer<'a, W> {
    pub(crate) fn new(format: Format, layout: &'a Layout, output: W) -> Self {
        Self { format, layout, output, table: Table::new(layout), started: false }
    }

    pub(crate) fn write(&mut self, part: Part) -> io::Result<()> {
        match part {
            Part::Records(records) => self.output.write_all(self.table.add(records).as_bytes()),
            Part::Bytes(bytes) if self.started => self.output.write_all(&bytes),
            Part::Bytes(bytes) => {
                self.start()?;
                self.output.write_all(bytes.strip_prefix(b",\n").map_or(&bytes, |_| &bytes[1..]))
            }
        }
    }

    fn start(&mut self) -> io::Result<()> {
        match self.format {
            _ if std::mem::replace(&mut self.started, true) => Ok(()),
            Format::Csv => self.output.write_all(&data::csv_header(self.layout)),
            Format::Json => self.output.write_all(b"["),
            Format::Table | Format::JsonLines => Ok(()),
        }
    }

    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.start()?;
        match self.format {
            Format::Table => self.output.write_all(self.table.finish().as_bytes())?,
            Format::Json => self.output.write_all(b"\n]\n")?,
            Format::Csv | Format::JsonLines => {}
        }
        self.output.flush()
    }
}
