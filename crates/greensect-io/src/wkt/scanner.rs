//! Words, numbers and punctuation, and errors that point at them.

use greensect_core::{Point, Ring};

use super::plain_points;
use super::tag::first_word;
use crate::ReadError;
use crate::text::{excerpt, to_text};

pub(super) struct Scanner<'a> {
    text: &'a [u8],
    pub at: usize,
    first_line: u64,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a [u8], at: usize, first_line: u64) -> Self {
        Self { text, at, first_line }
    }

    fn rest(&self) -> &'a [u8] {
        &self.text[self.at..]
    }

    /// The next byte that is not a space or in a comment.
    #[inline(always)]
    pub(super) fn peek(&mut self) -> Option<u8> {
        match *self.rest() {
            [next @ b'$'..=b'z', ..] => Some(next),
            [b' ', next @ b'$'..=b'z', ..] => {
                self.at += 1;
                Some(next)
            }
            _ => self.peek_past_any_space(),
        }
    }

    fn peek_past_any_space(&mut self) -> Option<u8> {
        loop {
            self.at += match self.rest() {
                [b' ' | b'\t'..=b'\r', ..] => 1,
                rest @ [b'#', ..] => memchr::memchr(b'\n', rest).unwrap_or(rest.len()),
                // A no-break space, as pasted from a web page, in UTF-8 and in Latin-1.
                [0xC2, 0xA0, ..] => 2,
                [0xA0, ..] => 1,
                rest => return rest.first().copied(),
            };
        }
    }

    #[inline]
    pub(super) fn take(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    /// Takes the next word if `meaning` knows it.
    pub(super) fn take_word<T>(&mut self, meaning: impl Fn(&[u8]) -> Option<T>) -> Option<T> {
        self.peek();
        let word = first_word(self.rest()).0;
        meaning(word).inspect(|_| self.at += word.len())
    }

    /// Takes a number that a space, a comma or a bracket ends. `nan` and `inf` count.
    #[inline(always)]
    pub(super) fn number(&mut self) -> Option<f64> {
        self.peek();
        let rest = self.rest();
        let (value, length) = fast_float2::parse_partial(rest).ok()?;
        let ended = matches!(
            rest.get(length),
            None | Some(b' ' | b',' | b')' | b'\t'..=b'\r' | b'#' | 0xC2 | 0xA0)
        );
        self.at += if ended { length } else { 0 };
        ended.then_some(value)
    }

    /// Draws lines to the plain points that come next, and gives the last.
    pub(super) fn take_lines(&mut self, ring: &mut Ring) -> Option<Point> {
        let mut last = None;
        self.at += plain_points::read(
            self.rest(),
            #[inline(always)]
            |points| {
                ring.lines_to(points);
                last = points.last().copied().or(last);
            },
        );
        last
    }

    /// How many bytes there are before the next closing bracket.
    pub(super) fn distance_to_bracket(&self) -> usize {
        memchr::memchr(b')', self.rest()).unwrap_or(0)
    }

    /// Whether a comma with a digit on each side comes next.
    pub(super) fn at_decimal_comma(&self) -> bool {
        let around = self.text.get(self.at.saturating_sub(1)..self.at + 2);
        matches!(around, Some([b'0'..=b'9', b',', b'0'..=b'9']))
    }

    /// The next word, number or sign, for a message.
    pub(super) fn token(&mut self) -> Option<String> {
        self.peek()?;
        let ends = |byte: &u8| byte.is_ascii_whitespace() || b"(),;".contains(byte);
        let length = self.rest().iter().position(ends).unwrap_or(self.rest().len());
        Some(excerpt(&to_text(&self.rest()[..length.max(1)])))
    }

    pub(super) fn unexpected(&mut self, expected: &str, help: &str) -> ReadError {
        match self.token() {
            Some(token) => self.error(format!("expected {expected}, found '{token}'"), help),
            None => {
                let count = |bracket| memchr::memchr_iter(bracket, self.text).count();
                let cause = if count(b'(') > count(b')') {
                    "the geometry ends before its brackets are closed".to_owned()
                } else {
                    format!("expected {expected}, but the text ends")
                };
                self.error(cause, "complete the geometry; it may have been cut off")
            }
        }
    }

    /// An error at the present place.
    pub(super) fn error(&self, cause: impl AsRef<str>, help: impl Into<String>) -> ReadError {
        let before = &self.text[..self.at.min(self.text.trim_ascii_end().len())];
        let line_start = memchr::memrchr(b'\n', before).map_or(0, |at| at + 1);
        let column = to_text(&before[line_start..]).chars().count() + 1;
        let line = self.first_line + memchr::memchr_iter(b'\n', before).count() as u64;
        ReadError::new(format!("{} (column {column})", cause.as_ref()), help).on_line(line)
    }
}
