//! Rows of cells, from text or a workbook.

use std::io::{Cursor, Read};

use super::cells::SPACES;
use super::numbers::Decimal;
use super::row::{Cell, Row};
use super::{Column, Frame, Table, TableOptions, header, separator, workbook};
use crate::ReadError;
use crate::text::{all_of, decoded, whole_text};

pub(super) enum Content {
    Text(String, char),
    Cells(Vec<(u64, Vec<Cell<'static>>)>),
    Frame(Frame),
}

pub(super) struct Sheet {
    pub name: String,
    pub content: Content,
    pub decimal: Option<Decimal>,
}

impl Sheet {
    pub(super) fn separator(&self) -> Option<char> {
        if let Content::Text(_, separator) = self.content { Some(separator) } else { None }
    }

    pub(super) fn is_spaced(&self) -> bool {
        self.separator() == Some(SPACES)
    }

    /// The table, if it comes with its header.
    pub(super) fn headed(&self) -> Option<Table<'_>> {
        let Content::Frame(frame) = &self.content else { return None };
        Some(Table::new(self, frame.headings.iter().map(|it| Column::named(it, "")).collect(), 0))
    }

    /// The rows, but for a file's blank ones.
    pub(super) fn rows(&self) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
        let (mut rest, separator, mut next_line) = match &self.content {
            Content::Text(text, separator) => (text.as_str(), *separator, 1),
            Content::Frame(frame) => {
                let rows = (1..).zip(frame.rows.iter());
                return Box::new(rows.map(|(line, it)| Row {
                    line,
                    cells: it.into(),
                    raw: "",
                    is_data: true,
                }));
            }
            Content::Cells(rows) => {
                return Box::new(rows.iter().map(|(line, cells)| Row {
                    line: *line,
                    cells: cells.into(),
                    raw: "",
                    is_data: false,
                }));
            }
        };
        let rows = std::iter::from_fn(move || {
            let row =
                Row::at_start(Some(rest).filter(|rest| !rest.is_empty())?, separator, next_line);
            (rest, next_line) = (&rest[row.raw.len()..], row.next_line());
            Some(row)
        });
        Box::new(rows.filter(|row| !row.is_blank()))
    }
}

/// The sheets of a workbook, or the one of a text file.
pub struct Sheets(pub(super) Vec<Sheet>);

impl Sheets {
    /// Reads all of `source`.
    ///
    /// # Errors
    ///
    /// If it is neither text nor xlsx, is empty, or is over 256 MiB.
    pub fn read(
        source: impl Read + Send + 'static,
        options: &TableOptions,
    ) -> Result<Self, ReadError> {
        let (mut source, mut magic) = (source, Vec::new());
        source.by_ref().take(4).read_to_end(&mut magic)?;
        let whole = Cursor::new(magic.clone()).chain(source);
        match &magic[..] {
            b"PK\x03\x04" => Self::new(workbook::sheets(all_of(whole)?, options)?),
            b"\xD0\xCF\x11\xE0" => Err(ReadError::new(
                "the workbook is in the old xls format, or is encrypted",
                "save it as xlsx or CSV",
            )),
            _ => Self::of_text(&all_of(decoded(whole, options.encoding()?)?)?, options),
        }
    }

    pub(crate) fn of_text(bytes: &[u8], options: &TableOptions) -> Result<Self, ReadError> {
        let text = whole_text(bytes);
        let separator = separator::detect(&text);
        Self::new(vec![Sheet {
            name: String::new(),
            content: Content::Text(text, separator),
            decimal: options.decimal,
        }])
    }

    fn new(mut sheets: Vec<Sheet>) -> Result<Self, ReadError> {
        sheets.retain(|sheet| sheet.rows().next().is_some());
        if sheets.is_empty() {
            return Err(ReadError::new(
                "the table is empty",
                "check the path, and export it again",
            ));
        }
        Ok(Self(sheets))
    }

    /// What `read` makes of the one sheet that it can, as a table of at least `fewest` columns of
    /// numbers. The header is looked for above the commonest kind of row.
    ///
    /// # Errors
    ///
    /// If no sheet will do, or several.
    pub fn of_numbers<T>(
        &self,
        fewest: u32,
        read: impl Fn(&Table) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        self.only_table(|sheet| header::above_numbers(sheet, fewest), read)
    }

    /// As [`of_numbers`](Self::of_numbers), for a table whose header has some of these `names`.
    ///
    /// # Errors
    ///
    /// If no sheet will do, or several.
    pub fn with_names<T>(
        &self,
        names: &[&str],
        read: impl Fn(&Table) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        self.only_table(|sheet| header::with_names(sheet, names), read)
    }

    fn only_table<T>(
        &self,
        find: impl Fn(&Sheet) -> Result<Table<'_>, ReadError>,
        read: impl Fn(&Table) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        let names = |sheet: &Sheet| {
            let table = find(sheet).ok().filter(|it| it.rows().next().is_some())?;
            let names: Vec<_> = table.columns().iter().map(Column::key).collect();
            names.iter().any(|it| !it.is_empty()).then_some(names)
        };
        self.only(
            |sheet| read(&sheet.headed().map_or_else(|| find(sheet), Ok)?),
            |good, other| names(other).is_some_and(|it| Some(it) == names(good)),
        )
    }

    pub(super) fn any(&self, test: impl Fn(&Sheet) -> bool) -> bool {
        self.0.iter().any(test)
    }

    /// A sheet that cannot be read still counts if it `is_alike`, lest a fault hide it.
    pub(super) fn only<T>(
        &self,
        read: impl Fn(&Sheet) -> Result<T, ReadError>,
        is_alike: impl Fn(&Sheet, &Sheet) -> bool,
    ) -> Result<T, ReadError> {
        let (mut good, mut errors) = (Vec::new(), Vec::new());
        for sheet in &self.0 {
            match read(sheet) {
                Ok(found) => good.push((sheet, found)),
                Err(error) => errors.push((sheet, error)),
            }
        }
        let faulty = errors
            .iter()
            .map(|it| it.0)
            .filter(|it| good.first().is_some_and(|first| is_alike(first.0, it)));
        let names: Vec<_> =
            good.iter().map(|it| it.0).chain(faulty).map(|it| format!("'{}'", it.name)).collect();
        if names.len() > 1 {
            return Err(ReadError::new(
                "several sheets have such a table",
                format!("choose with --sheet: {}", names.join(", ")),
            ));
        }
        good.pop().map(|it| it.1).ok_or_else(|| {
            match errors.into_iter().max_by_key(|it| it.0.rows().count()) {
                Some((sheet, error)) if self.0.len() > 1 => {
                    error.within(&format!("sheet '{}'", sheet.name))
                }
                Some((_, error)) => error,
                None => ReadError::new("the table is empty", "check the path"),
            }
        })
    }
}
