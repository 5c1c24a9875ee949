//! The rows of a table of geometries in text, a few at a time.

use std::io::Read;

use super::geometry::{Layout, has_geometry, is_whole, no_rows};
use super::sheet::{Content, Sheet};
use super::{Row, cells, separator};
use crate::text::{Lines, to_text};
use crate::wkt::LONGEST_RECORD;
use crate::{ReadError, ReadOptions, Record, Records};

/// A cell in quotes may run over lines for this many bytes.
const LOOKAHEAD: usize = 1 << 20;
/// The lines from the first geometry on that decide the separator.
const SAMPLED: usize = 20;

struct Text {
    lines: Lines,
    /// Whole lines, each with LF at its end.
    buffer: String,
    used: usize,
    /// The number of the last line that was read, until there is no more.
    last: Option<u64>,
}

impl Text {
    fn rest(&mut self) -> Result<&str, ReadError> {
        if self.buffer.len() - self.used < LOOKAHEAD && self.last.is_some() {
            self.buffer.drain(..std::mem::take(&mut self.used));
            let mut line = Vec::new();
            while self.buffer.len() < 3 * LOOKAHEAD
                && let Some(last) = self.last.take()
            {
                self.last = self.lines.read(&mut line, LONGEST_RECORD)?;
                let blank = self.last.map_or(0, |number| number - last - 1);
                self.buffer.extend((0..blank).map(|_| '\n'));
                self.buffer.extend([&*to_text(&line), "\n"]);
            }
        }
        Ok(&self.buffer[self.used..])
    }
}

pub(crate) fn streamed_geometry_rows(
    source: Box<dyn Read + Send>,
    options: &ReadOptions,
) -> Result<Records, ReadError> {
    let mut text =
        Text { lines: Lines::new(source), buffer: String::new(), used: 0, last: Some(0) };
    let start = text.rest()?;
    let above = start.lines().take_while(|line| !has_geometry(line)).count();
    let sample: String = start.split_inclusive('\n').take(above + SAMPLED).collect();
    let separator = best_separator(&sample).unwrap_or_else(|| separator::detect(&sample));
    let sheet =
        Sheet { name: String::new(), content: Content::Text(sample, separator), decimal: None };
    let (mut layout, mut line) = (Layout::of(&sheet, options)?, 1);
    let mut failure = None;
    let next = move || loop {
        if failure.is_some() {
            return layout.last().or_else(|| failure.take());
        }
        let rest = match text.rest() {
            Ok("") => return layout.last(),
            Ok(rest) => rest,
            Err(error) => {
                failure = Some(Record::failed(error));
                continue;
            }
        };
        let row = Row::at_start(rest, separator, line);
        let (record, length) =
            ((!row.is_blank()).then(|| layout.add(&row)).flatten(), row.raw.len());
        line = row.next_line();
        text.used += length;
        if record.is_some() {
            return record;
        }
    };
    let mut records = std::iter::from_fn(next).peekable();
    records.peek().ok_or_else(no_rows)?;
    Ok(Box::new(records))
}

/// The one that leaves geometries whole, and gives their rows as many cells as a row above them.
fn best_separator(sample: &str) -> Option<char> {
    let merit = |separator: char| {
        let (mut rest, mut widths, mut whole) = (sample, Vec::new(), Vec::new());
        while !rest.is_empty() {
            let (cells, after) = cells::row(rest, separator);
            let has_whole = cells.iter().any(|it| {
                is_whole(it)
                    && !it.ends_with([',', ';', '"'])
                    && (it.ends_with(')') || !it.contains('('))
            });
            if has_whole {
                whole.push(cells.len())
            } else if whole.is_empty() {
                widths.push(cells.len())
            }
            rest = after;
        }
        let width = *whole.first()?;
        Some((width > 1 && widths.contains(&width), whole.len(), width))
    };
    [',', '|', ';', '\t']
        .into_iter()
        .filter_map(|it| Some((merit(it)?, it)))
        .max_by_key(|it| it.0)
        .map(|it| it.1)
}
