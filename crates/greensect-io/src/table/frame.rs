//! A table that a program hands over, whose header and rows need no guessing.

use std::sync::Arc;

use super::row::Cell;
use super::sheet::{Content, Sheet};
use super::{Sheets, TableOptions};

/// What one cell holds. A missing value is an empty text.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Datum {
    Number(f64),
    Text(String),
}

/// Named columns, of which every row counts. Lines are the rows' numbers, from 1.
#[derive(Clone, Debug)]
pub struct Frame {
    pub(super) headings: Arc<[String]>,
    pub(super) rows: Arc<[Vec<Cell<'static>>]>,
}

impl Frame {
    /// From each column's heading and cells.
    pub fn new(columns: Vec<(String, Vec<Datum>)>) -> Self {
        let mut rows = vec![Vec::new(); columns.iter().map(|it| it.1.len()).min().unwrap_or(0)];
        let cell = |datum| match datum {
            Datum::Number(number) => Cell {
                text: number.to_string().into(),
                number: number.is_finite().then_some(number),
            },
            Datum::Text(text) => Cell { text: text.trim().to_owned().into(), number: None },
        };
        let (headings, columns): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
        for cells in columns {
            rows.iter_mut().zip(cells).for_each(|(row, datum)| row.push(cell(datum)));
        }
        Self { headings: headings.into(), rows: rows.into() }
    }

    /// As the readers of tables take it.
    pub fn sheets(&self, options: &TableOptions) -> Sheets {
        let content = Content::Frame(self.clone());
        Sheets(vec![Sheet { name: String::new(), content, decimal: options.decimal }])
    }

    pub(crate) fn size(&self) -> usize {
        self.rows.iter().flatten().map(|it| it.text.len()).sum()
    }
}
