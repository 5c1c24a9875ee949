//! One row of cells.

use std::borrow::Cow;

use super::cells;
use super::numbers::{Numeral, leading};

#[derive(Clone, Debug)]
pub(super) struct Cell<'a> {
    pub text: Cow<'a, str>,
    /// A workbook's own number, which has no locale.
    pub number: Option<f64>,
}

/// One row of a table.
#[derive(Clone, Debug)]
pub struct Row<'a> {
    /// The line on which it starts, or its number in a sheet, from 1.
    pub line: u64,
    pub(super) cells: Cow<'a, [Cell<'a>]>,
    /// Its text, unless it is a workbook's.
    pub(super) raw: &'a str,
    /// Whether it is known to be no comment and no rule.
    pub(super) is_data: bool,
}

impl<'a> Row<'a> {
    pub(super) fn at_start(text: &'a str, separator: char, line: u64) -> Self {
        let (cells, after) = cells::row(text, separator);
        let cells = cells.into_iter().map(|text| Cell { text, number: None }).collect();
        Self { line, cells, raw: &text[..text.len() - after.len()], is_data: false }
    }

    pub(super) fn next_line(&self) -> u64 {
        self.line + memchr::memchr_iter(b'\n', self.raw.as_bytes()).count() as u64
    }

    pub(super) fn is_blank(&self) -> bool {
        self.cells.iter().all(|cell| cell.text.is_empty())
    }

    /// The number of cells.
    pub(crate) fn width(&self) -> usize {
        self.cells.len()
    }

    /// The text in a cell, unless it is empty.
    pub fn text(&self, column: usize) -> Option<&str> {
        self.cells.get(column).map(|cell| cell.text.as_ref()).filter(|text| !text.is_empty())
    }

    /// Whether a cell is empty, or says that there is no value.
    pub fn is_void(&self, column: usize) -> bool {
        let voids = ["-", "–", "--", "---", "nan", "na", "n/a", "#n/a", "n.a.", "null", "none"];
        self.text(column)
            .is_none_or(|text| voids.iter().any(|void| text.eq_ignore_ascii_case(void)))
    }

    /// The number that a cell starts with, as in `1,5 mm`.
    pub(super) fn numeral(&self, column: usize) -> Option<Numeral> {
        let cell = self.cells.get(column)?;
        let of_text = || {
            let (digits, rest) = leading(&cell.text);
            let is_unit =
                rest.trim_start().starts_with(|c: char| c.is_alphabetic() || "±+%".contains(c));
            Numeral::parse(digits).filter(|_| rest.is_empty() || is_unit)
        };
        cell.number.map(|number| Numeral::Sure(number, None)).or_else(of_text)
    }

    pub(super) fn is_number(&self, column: usize) -> bool {
        self.cells
            .get(column)
            .is_some_and(|cell| cell.number.is_some() || Numeral::parse(&cell.text).is_some())
    }

    /// Whether a label before `column` marks it as one of the statistics below a list.
    pub fn is_statistic(&self, column: usize) -> bool {
        const WORDS: &str = "mean average avg median min minimum max maximum sd std stdev stddev \
            variance cov cv range sum total count x̄ ν mittelwert standardabweichung summe anzahl";
        let label =
            (0..column).find_map(|column| self.text(column)).unwrap_or_default().to_lowercase();
        let first = label.split([' ', '.', ':', '(', '[']).next();
        let starts_as_one = WORDS.split(' ').any(|it| Some(it) == first);
        // `Max 2` is a specimen's name.
        let is_numbered = label.ends_with(|c: char| c.is_ascii_digit());
        self.text(0) == Some("s")
            || !is_numbered
                && (starts_as_one || label.ends_with("deviation") || label.ends_with("variation"))
    }

    /// Such as `------` below a header.
    pub(super) fn is_rule(&self) -> bool {
        let is_stroke =
            |text: &str| text.len() > 3 && text.bytes().all(|it| b"-=_+:".contains(&it));
        !self.is_data && self.cells.iter().all(|cell| cell.text.is_empty() || is_stroke(&cell.text))
    }

    /// `#7` is taken for an id, and `#REF!` for a spreadsheet's error.
    pub(super) fn is_comment(&self) -> bool {
        const ERRORS: [&str; 8] =
            ["DIV/0!", "VALUE!", "N/A", "REF!", "NUM!", "NAME?", "WERT!", "NV"];
        let after_mark = self.text(0).and_then(|first| first.strip_prefix('#'));
        !self.is_data
            && after_mark.is_some_and(|rest| {
                !rest.starts_with(|c: char| c.is_ascii_digit())
                    && !ERRORS.iter().any(|it| rest.starts_with(it))
            })
    }
}
