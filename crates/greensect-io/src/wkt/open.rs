//! Which lines belong to one record, by its brackets.

use super::WktRecord;
use super::label;
use super::tag::{starts_geometry, starts_shape, starts_with_srid, starts_with_tag};

/// A record to which more lines may belong.
pub(super) struct Open {
    pub(super) record: WktRecord,
    pub(super) last_line: u64,
    pub(super) depth: i64,
    /// The last two bytes that are not spaces.
    tail: [u8; 2],
    /// Whether only a type has come so far, and its brackets are awaited.
    awaited: bool,
    /// The last line that was taken as a member, but may be a record of its own.
    doubtful: Option<Doubtful>,
}

struct Doubtful {
    offset: usize,
    line: u64,
    depth: i64,
}

impl Open {
    pub(super) fn new(
        line: Vec<u8>,
        number: u64,
        label: Option<label::Labelled>,
        longest: usize,
    ) -> Self {
        let (start, label) = label.map_or((0, None), |it| (it.geometry, it.text(&line)));
        let too_long = line.len() > longest;
        let record = WktRecord {
            text: Vec::new(),
            label,
            start,
            line: number,
            too_long,
            doubts: Vec::new(),
        };
        let awaited = starts_with_tag(&line[start..]);
        let mut open =
            Self { record, last_line: number, depth: 0, tail: [0; 2], awaited, doubtful: None };
        open.count(&line[start..]);
        if !too_long {
            open.record.text = line;
        }
        open
    }

    /// Whether a line without a label goes on with this record.
    pub(super) fn takes(&self, line: &[u8]) -> bool {
        if starts_with_srid(line) || starts_shape(line) {
            false
        } else if starts_with_tag(line) {
            let after_member = self.tail[1] == b',' && matches!(self.tail[0], b')' | b'Y' | b'y');
            let member_is_due = self.depth > 0 && (self.tail[1] == b'(' || after_member);
            member_is_due || (self.awaited && self.tail[1] == b';')
        } else {
            // A hole after a bracket that closed too early must spoil its polygon, and not be lost.
            let is_leftover = matches!(line.trim_ascii_start(), [b',' | b'(' | b')', ..]);
            self.depth > 0 || self.awaited || is_leftover
        }
    }

    pub(super) fn add(&mut self, line: &[u8], number: u64, longest: usize) {
        let record = &mut self.record;
        let breaks = (number - self.last_line) as usize;
        record.too_long |= record.text.len() + breaks + line.len() > longest;
        if record.too_long {
            (record.text, self.doubtful) = (Vec::new(), None);
        } else {
            record.text.extend(std::iter::repeat_n(b'\n', breaks));
            let inside_doubtful = self.doubtful.as_ref().is_some_and(|it| self.depth > it.depth);
            if line[0].is_ascii_alphabetic() && starts_geometry(line) && !inside_doubtful {
                let (offset, depth) = (record.text.len(), self.depth);
                self.doubtful = Some(Doubtful { offset, line: number, depth });
            }
            record.text.extend_from_slice(line);
        }
        self.last_line = number;
        self.count(line);
    }

    fn count(&mut self, line: &[u8]) {
        let mut end = line.len();
        for at in memchr::memchr3_iter(b'(', b')', b'#', line) {
            match line[at] {
                b'(' => (self.depth, self.awaited) = (self.depth + 1, false),
                b')' => self.depth -= 1,
                _ => {
                    end = at;
                    break;
                }
            }
        }
        let text = line[..end].trim_ascii_end();
        let last_word = &text[text.len().saturating_sub(5)..];
        self.awaited &= !last_word.eq_ignore_ascii_case(b"EMPTY");
        if let [before @ .., last] = text {
            self.tail = [before.trim_ascii_end().last().copied().unwrap_or(self.tail[1]), *last];
        }
    }

    pub(super) fn claim(&self) -> String {
        format!("this may be only a member of the unclosed geometry on line {}", self.record.line)
    }

    /// The record, and a whole one that followed the place where it was cut off.
    pub(super) fn close(mut self) -> (WktRecord, Option<WktRecord>) {
        let is_whole =
            |it: &Doubtful| it.depth > 0 && it.depth == self.depth && self.tail[1] != b',';
        let swallowed = self.doubtful.take().filter(is_whole).map(|it| WktRecord {
            text: self.record.text.split_off(it.offset),
            label: None,
            start: 0,
            line: it.line,
            too_long: false,
            doubts: vec![self.claim()],
        });
        (self.record, swallowed)
    }
}
