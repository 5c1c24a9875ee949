//! The directories of tags in TIFF, BigTIFF and Exif.

use std::io::{self, Read, Seek, SeekFrom};

use super::Scale;

pub(super) const DESCRIPTION: u64 = 270;
pub(super) const ORIENTATION: u64 = 274;
const RESOLUTIONS: [u64; 2] = [282, 283];
const RESOLUTION_UNIT: u64 = 296;

/// The most bytes of one tag's value that are read.
const LONGEST_VALUE: u64 = 1 << 20;

pub(super) struct Reader<R> {
    input: R,
    pub is_little_endian: bool,
    /// The bytes in an offset: 4, or 8 in BigTIFF. That is also where the first one stands.
    pub word: usize,
}

struct Entry {
    tag: u64,
    /// The bytes in one of its numbers.
    size: usize,
    length: u64,
    /// Where its value is.
    at: u64,
    /// The first number, if the value stands in the entry itself.
    inline: Option<u64>,
}

pub(super) struct Directory {
    entries: Vec<Entry>,
    pub next: u64,
}

impl Directory {
    fn entry(&self, tag: u64) -> Option<&Entry> {
        self.entries.iter().find(|it| it.tag == tag)
    }

    pub(super) fn number(&self, tag: u64) -> Option<u64> {
        self.entry(tag)?.inline
    }

    /// Where a tag's value is, and the bytes in one of its numbers.
    pub(super) fn place(&self, tag: u64) -> Option<(u64, usize)> {
        self.entry(tag).map(|it| (it.at, it.size))
    }
}

impl<R: Read + Seek> Reader<R> {
    /// With the offset of the first directory.
    pub(super) fn new(input: R) -> io::Result<(Self, u64)> {
        let mut reader = Self { input, is_little_endian: false, word: 4 };
        let head = reader.bytes(0, 16)?;
        (reader.is_little_endian, reader.word) =
            (head[0] == b'I', if head[2..4].contains(&43) { 8 } else { 4 });
        let first = reader.number(&head[reader.word..2 * reader.word]);
        Ok((reader, first))
    }

    pub(super) fn length(&mut self) -> io::Result<u64> {
        self.input.seek(SeekFrom::End(0))
    }

    fn bytes(&mut self, at: u64, length: usize) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; length];
        self.input.seek(SeekFrom::Start(at))?;
        self.input.read_exact(&mut bytes).map(|()| bytes)
    }

    fn number(&self, bytes: &[u8]) -> u64 {
        let push = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
        if self.is_little_endian { bytes.iter().rfold(0, push) } else { bytes.iter().fold(0, push) }
    }

    pub(super) fn directory(&mut self, at: u64) -> io::Result<Directory> {
        let (word, counted) = (self.word, if self.word == 8 { 8 } else { 2 });
        let count =
            self.bytes(at, counted).map(|it| self.number(&it).min(u16::MAX.into()) as usize)?;
        let (start, stride) = (at + counted as u64, 4 + 2 * word);
        let bytes = self.bytes(start, count * stride + word)?;
        let entry = |(index, bytes): (usize, &[u8])| {
            let size = match self.number(&bytes[2..4]) {
                3 | 8 => 2,
                4 | 9 | 11 | 13 => 4,
                5 | 10 | 12 | 16..=18 => 8,
                _ => 1,
            };
            let (length, value) =
                (self.number(&bytes[4..4 + word]).saturating_mul(size as u64), &bytes[4 + word..]);
            let inline = (1..=word as u64).contains(&length).then(|| self.number(&value[..size]));
            let at = if inline.is_some() {
                start + (index * stride + 4 + word) as u64
            } else {
                self.number(value)
            };
            Entry { tag: self.number(&bytes[..2]), size, length, at, inline }
        };
        let (entries, next) = bytes.split_at(count * stride);
        Ok(Directory {
            entries: entries.chunks_exact(stride).enumerate().map(entry).collect(),
            next: self.number(next),
        })
    }

    fn value(&mut self, directory: &Directory, tag: u64) -> Option<Vec<u8>> {
        directory
            .entry(tag)
            .and_then(|it| self.bytes(it.at, it.length.min(LONGEST_VALUE) as usize).ok())
    }

    pub(super) fn numbers(&mut self, directory: &Directory, tag: u64) -> Option<Vec<u64>> {
        let size = directory.entry(tag)?.size;
        Some(self.value(directory, tag)?.chunks_exact(size).map(|it| self.number(it)).collect())
    }

    /// UTF-8, or else Latin-1.
    pub(super) fn text(&mut self, directory: &Directory, tag: u64) -> String {
        let text = String::from_utf8(self.value(directory, tag).unwrap_or_default());
        text.unwrap_or_else(|it| it.as_bytes().iter().map(|&it| char::from(it)).collect())
            .replace('\0', "")
    }

    /// The pixels in a unit of length, across and upward.
    pub(super) fn density(&mut self, directory: &Directory) -> Option<[f64; 2]> {
        let [x, y] = RESOLUTIONS.map(|tag| {
            let fraction = self.value(directory, tag).filter(|it| it.len() == 8)?;
            Some(self.number(&fraction[..4]) as f64 / self.number(&fraction[4..]) as f64)
        });
        x.map(|x| [x, y.unwrap_or(x)])
    }

    pub(super) fn scale(&mut self, directory: &Directory) -> Scale {
        Scale::of_tags(
            self.density(directory),
            directory.number(RESOLUTION_UNIT),
            &self.text(directory, DESCRIPTION),
        )
    }
}
