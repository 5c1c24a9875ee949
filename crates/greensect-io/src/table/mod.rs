//! The one reader of tables: text with any separator and decimal mark, and xlsx.
//!
//! [`Sheets`] are rows of cells. A [`Table`] is a sheet whose header has been found.

mod cells;
mod frame;
mod geometry;
mod header;
mod names;
mod numbers;
mod preamble;
mod row;
mod separator;
mod sheet;
mod stream;
mod workbook;

use encoding_rs::Encoding;
pub use frame::{Datum, Frame};
pub(crate) use geometry::{geometry_rows, has_geometry, names_geometry};
use greensect_core::{Measurement, Quantity};
pub use names::Column;
pub(crate) use names::ID_NAMES;
pub use numbers::Decimal;
use numbers::{Marks, Numeral};
pub(crate) use preamble::{is_pixels, units_stated};
pub use row::Row;
use sheet::Sheet;
pub use sheet::Sheets;
pub(crate) use stream::streamed_geometry_rows;

use crate::text::excerpt;
use crate::{ReadError, nearest};

/// What a file cannot always tell.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TableOptions {
    /// The sheet of a workbook, by its name or its number from 1.
    pub sheet: Option<String>,
    /// The encoding of text, such as `shift_jis`.
    pub encoding: Option<String>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
}

impl TableOptions {
    pub(crate) fn encoding(&self) -> Result<Option<&'static Encoding>, ReadError> {
        let known = |label: &String| {
            let renamed = [
                ("cp932", "shift_jis"),
                ("cp936", "gbk"),
                ("cp949", "euc-kr"),
                ("cp950", "big5"),
                ("latin-1", "latin1"),
            ];
            let usual = renamed
                .iter()
                .find(|it| it.0.eq_ignore_ascii_case(label))
                .map_or(label.as_str(), |it| it.1);
            let unknown = || {
                ReadError::new(
                    format!("'{label}' is no known encoding"),
                    "use a name such as utf-8, latin1, cp1251 or shift_jis",
                )
            };
            Encoding::for_label_no_replacement(usual.as_bytes()).ok_or_else(unknown)
        };
        self.encoding.as_ref().map(known).transpose()
    }
}

/// Named columns, and the rows below their header.
pub struct Table<'a> {
    sheet: &'a Sheet,
    columns: Vec<Column>,
    /// The last line of the header.
    head: u64,
    /// The decimal marks that each column shows beyond doubt.
    marks: Vec<Marks>,
}

impl<'a> Table<'a> {
    fn new(sheet: &'a Sheet, mut columns: Vec<Column>, head: u64) -> Self {
        let mut marks = vec![Marks::default(); columns.len()];
        for row in sheet.rows().filter(|row| row.line > head) {
            for (index, (column, marks)) in columns.iter_mut().zip(&mut marks).enumerate() {
                if let Some(numeral) = row.numeral(index) {
                    marks.note(&numeral);
                    column.is_numeric = true;
                }
            }
        }
        Self { sheet, columns, head, marks }
    }

    /// The columns, in order.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The rows below the header that are neither blank, comments nor rules.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        let head = self.head;
        self.sheet.rows().filter(move |row| row.line > head && !row.is_comment() && !row.is_rule())
    }

    /// The rows down to the header, and the comments that follow it.
    pub(crate) fn preamble(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        let head = self.head;
        self.sheet.rows().take_while(move |row| row.line <= head || row.is_comment())
    }

    pub(crate) fn is_spaced(&self) -> bool {
        self.sheet.is_spaced()
    }

    /// Whether the cells of `row` can be told to their columns: with spaces between them, a row
    /// with a cell more or less cannot.
    pub fn is_aligned(&self, row: &Row) -> bool {
        let filled =
            row.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1);
        if self.sheet.is_spaced() {
            filled == self.columns.len()
        } else {
            filled <= self.columns.len()
        }
    }

    /// The column that the user means by a name, a part of one, or a number from 1.
    ///
    /// # Errors
    ///
    /// If there is none, or several. The error lists them, and names `flag`.
    pub fn find(&self, wanted: &str, flag: &str) -> Result<usize, ReadError> {
        type Test<'t> = &'t dyn Fn(usize, &Column) -> bool;
        let (key, lower) = (Column::named(wanted, "").key(), wanted.trim().to_lowercase());
        let tests: [Test; 4] = [
            &|_, it| it.heading.to_lowercase() == lower,
            &|_, it| it.key() == key && !key.is_empty(),
            &|index, _| key.parse() == Ok(index + 1),
            &|_, it| key.len() > 2 && it.key().contains(&key),
        ];
        let matching = |test: &Test| {
            (0..self.columns.len()).filter(|&i| test(i, &self.columns[i])).collect::<Vec<_>>()
        };
        match tests.iter().map(matching).find(|found| !found.is_empty()).as_deref() {
            Some(&[only]) => Ok(only),
            Some(several) => Err(self.undecided(
                &format!("several columns are called '{wanted}'"),
                several,
                flag,
            )),
            None => {
                let near = nearest(wanted, self.columns.iter().map(|it| it.heading.as_str()));
                let cause = format!(
                    "there is no column '{wanted}'{}",
                    near.map(|it| format!(", but '{it}'")).unwrap_or_default()
                );
                Err(self.undecided(&cause, &[], flag))
            }
        }
    }

    /// An error that lists the `candidates`, or all columns if there are none.
    pub fn undecided(&self, cause: &str, candidates: &[usize], flag: &str) -> ReadError {
        let all: Vec<_> = (0..self.columns.len()).collect();
        let listed = self.list(if candidates.is_empty() { &all } else { candidates });
        ReadError::new(cause, format!("choose with {flag}, by name or number: {listed}"))
    }

    /// Such as `2 'Load' (N), 3 'Load 2' (N)`.
    pub fn list(&self, indices: &[usize]) -> String {
        const MOST: usize = 50;
        let describe = |&index: &usize| {
            format!("{} {}", index + 1, self.columns.get(index).cloned().unwrap_or_default())
                .trim_end()
                .to_owned()
        };
        let listed: Vec<_> = indices.iter().take(MOST).map(describe).collect();
        listed.join(", ") + if indices.len() > MOST { ", …" } else { "" }
    }

    fn value(&self, numeral: &Numeral, column: usize) -> Result<f64, ReadError> {
        let own = self.marks.get(column).copied().unwrap_or_default();
        numeral.value(self.sheet.decimal, || own.or(&self.marks), self.sheet.separator())
    }

    /// The number in a cell, or `None` if it holds anything else.
    ///
    /// # Errors
    ///
    /// If the table does not tell whether a mark in it is a decimal one.
    pub fn number(&self, row: &Row, column: usize) -> Result<Option<f64>, ReadError> {
        let numeral = row.numeral(column).filter(|_| row.is_number(column));
        numeral
            .map(|it| self.value(&it, column).map_err(|error| error.on_line(row.line)))
            .transpose()
    }

    /// The quantity in a cell, in `unit` unless it has its own. `None` if the cell is empty.
    ///
    /// # Errors
    ///
    /// If it is no quantity.
    pub fn measurement(
        &self,
        row: &Row,
        column: usize,
        unit: Option<&Quantity>,
    ) -> Result<Option<Measurement>, ReadError> {
        let Some(text) = row.text(column).filter(|_| !row.is_void(column)) else {
            return Ok(None);
        };
        let parsed: Measurement = match self.number(row, column)? {
            Some(number) => number.into(),
            None => self.with_points(text, column)?.parse()?,
        };
        Ok(Some(unit.map_or(parsed.clone(), |unit| parsed.or_unit_of(unit))))
    }

    /// `text` with each number written plainly, as in `1.5±0.1 mm` for `1,5±0,1 mm`.
    fn with_points(&self, text: &str, column: usize) -> Result<String, ReadError> {
        let plain = |piece: &str| {
            let (digits, rest) = numbers::leading(piece.trim_start_matches([' ', '(']));
            let value =
                Numeral::parse(digits).map(|numeral| self.value(&numeral, column)).transpose()?;
            let unreadable = || {
                ReadError::new(
                    format!("'{}' is not a number", excerpt(text)),
                    "give a number and an optional unit",
                )
            };
            value.map(|value| format!("{value}{rest}")).ok_or_else(unreadable)
        };
        let marked = text.replace("+/-", "±").replace("+-", "±");
        Ok(marked.split('±').map(plain).collect::<Result<Vec<_>, _>>()?.join("±"))
    }
}
