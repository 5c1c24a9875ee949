use std::io::{self, BufRead, BufReader, ErrorKind, Read};

/// The stretches between one CR or LF and the next.
pub(crate) fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    let ends = memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]);
    ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end]))
}

/// Reads lines that end in LF, CR LF, CR, or the CR CR LF of a file converted twice.
pub(crate) struct Lines {
    source: BufReader<Box<dyn Read + Send>>,
    number: u64,
}

impl Lines {
    pub(crate) fn new(source: Box<dyn Read + Send>) -> Self {
        Self { source: BufReader::with_capacity(64 << 10, source), number: 0 }
    }

    /// Puts the next line in `line`, cut off after `longest` bytes, and returns its number.
    pub(crate) fn read(&mut self, line: &mut Vec<u8>, longest: usize) -> io::Result<Option<u64>> {
        line.clear();
        let ending = loop {
            let buffer = self.buffer()?;
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            let text = &buffer[..end.unwrap_or(buffer.len())];
            line.extend_from_slice(&text[..text.len().min(longest - line.len())]);
            let (ending, used) = (end.map(|end| buffer[end]), text.len());
            self.source.consume(used + usize::from(ending.is_some()));
            if ending.is_some() || used == 0 {
                break ending;
            }
        };
        if ending.is_none() && line.is_empty() {
            return Ok(None);
        }
        self.number += 1;
        let number = self.number;
        if ending == Some(b'\r') {
            let mut blank_lines = 0;
            while self.skip(b'\r')? {
                blank_lines += 1;
            }
            self.number += if self.skip(b'\n')? { 0 } else { blank_lines };
        }
        // Files that were joined have a byte-order mark in the middle too.
        while line.starts_with("\u{feff}".as_bytes()) {
            line.drain(..3);
        }
        while line.pop_if(|last| matches!(*last, 0 | 0x1A)).is_some() {}
        Ok(Some(number))
    }

    fn skip(&mut self, byte: u8) -> io::Result<bool> {
        let found = self.buffer()?.first() == Some(&byte);
        self.source.consume(usize::from(found));
        Ok(found)
    }

    fn buffer(&mut self) -> io::Result<&[u8]> {
        while let Err(error) = self.source.fill_buf() {
            if error.kind() != ErrorKind::Interrupted {
                return Err(error);
            }
        }
        Ok(self.source.buffer())
    }
}
