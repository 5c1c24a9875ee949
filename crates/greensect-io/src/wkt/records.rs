//! Splits a file into records by its lines and brackets alone, so that many threads can parse them.

use std::io::Read;
use std::mem::take;

use super::open::Open;
use super::tag::starts_shape;
use super::{label, parser};
use crate::text::{Lines, commented_out, decoded, to_text};
use crate::{Drawing, ReadError, Record, Records};

/// The most bytes in one record: about ten million vertices.
pub(crate) const LONGEST_RECORD: usize = 256 << 20;

/// The text of one geometry, not yet parsed.
#[derive(Clone, Debug)]
pub struct WktRecord {
    pub(super) text: Vec<u8>,
    pub(super) label: Option<String>,
    /// Where in the text the geometry starts.
    pub(super) start: usize,
    pub(super) line: u64,
    pub(super) too_long: bool,
    /// What the splitting could not be sure of.
    pub(super) doubts: Vec<String>,
}

impl WktRecord {
    /// The label before the geometry.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// The line on which the record starts, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    fn record(mut self, shapes_are_labels: bool) -> Record {
        let label = self.label.take().or_else(|| self.shape().filter(|_| shapes_are_labels));
        let line = self.line;
        let record = Record::new(self.text.len(), move |reading, unit| {
            reading.warnings.append(&mut self.doubts);
            let section = match self.shape() {
                Some(expression) => Some(reading.shape(&expression, unit)?),
                None => reading.drawing(self.parse()?)?,
            };
            Ok((section.map(Into::into), unit))
        });
        record.named(label, Some(line))
    }

    /// The expression, if the record is a shape and not WKT.
    pub fn shape(&self) -> Option<String> {
        let text = self.text.get(self.start..).filter(|text| starts_shape(text)).map(to_text)?;
        let code = text.lines().map(|line| line.split('#').next().unwrap_or(line).trim());
        Some(code.collect::<String>().trim_matches(['"', '\'', ';', ',']).to_owned())
    }

    /// Reads the geometry.
    ///
    /// # Errors
    ///
    /// As [`parse_wkt`](crate::parse_wkt), and for a record of over 256 MiB.
    pub fn parse(&self) -> Result<Drawing, ReadError> {
        if self.too_long {
            let cause = format!("the geometry is longer than {} MiB", LONGEST_RECORD >> 20);
            return Err(ReadError::new(cause, "thin out its points, or write fewer digits"));
        }
        parser::parse(&self.text, self.start, self.line)
    }
}

/// The records of a WKT file, one at a time. A file without any is an error.
pub struct WktRecords {
    lines: Lines,
    line: Vec<u8>,
    open: Option<Open>,
    ready: Option<Result<WktRecord, ReadError>>,
    longest: usize,
    ended: bool,
    /// The lines of comments that look like numbered records, since the last record.
    numbered: Vec<u64>,
}

impl WktRecords {
    /// Starts to read `source`.
    ///
    /// # Errors
    ///
    /// If it cannot be read, or is not text.
    pub fn new(source: impl Read + Send + 'static) -> Result<Self, ReadError> {
        decoded(source, None).map(Self::of_text)
    }

    pub(crate) fn of_text(text: Box<dyn Read + Send>) -> Self {
        let lines = Lines::new(text);
        Self {
            lines,
            line: Vec::new(),
            open: None,
            ready: None,
            longest: LONGEST_RECORD,
            ended: false,
            numbered: Vec::new(),
        }
    }

    pub(crate) fn records(self, shapes_are_labels: bool) -> Records {
        Box::new(
            self.map(move |it| it.map_or_else(Record::failed, |it| it.record(shapes_are_labels))),
        )
    }

    fn numbered_comments(&mut self) -> Option<String> {
        commented_out(&take(&mut self.numbered))
    }

    /// Hands out a record, and keeps back the one that it swallowed.
    fn close(&mut self, open: Open) -> WktRecord {
        let (mut record, swallowed) = open.close();
        record.doubts.extend(self.numbered_comments());
        self.ready = swallowed.map(Ok);
        record
    }
}

impl Iterator for WktRecords {
    type Item = Result<WktRecord, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_none() && !self.ended {
            let number = match self.lines.read(&mut self.line, self.longest + 1) {
                Ok(Some(number)) => number,
                Ok(None) => {
                    self.ended = true;
                    let help = "write a geometry in it, such as POLYGON((0 0, 4 0, 4 3, 0 0))";
                    let last = self.open.take().map(|open| self.close(open));
                    let help = self.numbered_comments().unwrap_or(help.to_owned());
                    return Some(last.ok_or_else(|| ReadError::new("the input is empty", help)));
                }
                Err(error) => {
                    (self.ended, self.ready) = (true, Some(Err(error.into())));
                    return self
                        .open
                        .take()
                        .map(|open| Ok(open.record))
                        .or_else(|| self.ready.take());
                }
            };
            if is_blank(&self.line) {
                if matches!(self.line[..], [b'#', b'0'..=b'9', ..])
                    && label::split(&self.line).is_some_and(|it| it.sure)
                {
                    self.numbered.push(number);
                }
                continue;
            }
            let label = label::split(&self.line);
            match &mut self.open {
                Some(open) if label.is_none() && open.takes(&self.line) => {
                    open.add(&self.line, number, self.longest);
                }
                _ => {
                    let cut_off = self.open.as_ref().filter(|it| {
                        it.depth > 0 && it.last_line > it.record.line && label.is_none()
                    });
                    let mut next = Open::new(take(&mut self.line), number, label, self.longest);
                    next.record.doubts.extend(cut_off.map(Open::claim));
                    if let Some(open) = self.open.replace(next) {
                        return Some(Ok(self.close(open)));
                    }
                }
            }
        }
        self.ready.take()
    }
}

/// Whether a line is a comment, an empty table row, or the `(5 rows)` that a database prints.
fn is_blank(line: &[u8]) -> bool {
    let is_padding = |byte: &&u8| byte.is_ascii_whitespace() || matches!(byte, b';' | 0xC2 | 0xA0);
    let after_count = |rest: &[u8]| {
        rest[rest.iter().take_while(|it| it.is_ascii_digit()).count()..].starts_with(b" row")
    };
    matches!(line.iter().find(|byte| !is_padding(byte)), None | Some(b'#'))
        || line.strip_prefix(b"(").is_some_and(after_count)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_past_the_limit_is_refused_and_the_next_one_read() {
        let short = "POLYGON((0 0,1 0,1 1,0 0))\n";
        let one_line = format!("POLYGON(({}0 0))\n", "1 1,".repeat(20));
        let text = [&one_line, short, &one_line.replace(',', ",\n"), short].concat();
        let records =
            WktRecords { longest: 40, ..WktRecords::new(std::io::Cursor::new(text)).unwrap() };
        let read: Vec<_> = records.map(|record| record.unwrap().parse().is_ok()).collect();
        assert_eq!(read, [false, true, false, true]);
    }
}
