//! TIFF. The `tiff` crate decodes a page; it is shown a file in which that page comes first, and
//! in which a palette's indices are grey levels.

use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;

use tiff::ColorType;
use tiff::decoder::{Decoder, DecodingResult, Limits};

use super::directory::{Directory, Reader};
use super::{Input, checked_size, damaged};
use crate::raster::Sample;
use crate::{Raster, Scanned};

const SIZE: [u64; 2] = [256, 257];
const PHOTOMETRIC: u64 = 262;
const COLOUR_MAP: u64 = 320;
const EXTRA_SAMPLES: u64 = 338;
const PALETTE: u64 = 3;

const MOST_DECODED: usize = 1 << 30;

#[derive(Clone, Debug)]
pub(super) struct Page {
    pub directory: u64,
    /// Of a stack with one directory for all its pages: the first one's bytes, and how far on this one's are.
    pub moved: (Range<u64>, u64),
}

pub(super) fn size_of(directory: &Directory) -> Scanned<[usize; 2]> {
    let [width, height] = SIZE.map(|tag| directory.number(tag).unwrap_or(0));
    checked_size(width, height)
}

impl Page {
    pub(super) fn read(
        &self,
        mut input: Box<dyn Input>,
        backdrop: Option<bool>,
    ) -> Scanned<Raster> {
        let (mut reader, _) = Reader::new(&mut input)?;
        let directory = reader.directory(self.directory)?;
        let size = size_of(&directory)?;
        let is_indexed = directory.number(PHOTOMETRIC) == Some(PALETTE);
        let palette = is_indexed
            .then(|| {
                reader
                    .numbers(&directory, COLOUR_MAP)
                    .ok_or_else(|| damaged("its palette is missing"))
            })
            .transpose()?;
        let written = |number: u64, size: usize| {
            if reader.is_little_endian {
                number.to_le_bytes()[..size].to_vec()
            } else {
                number.to_be_bytes()[8 - size..].to_vec()
            }
        };
        let mut patches = vec![(reader.word as u64, written(self.directory, reader.word))];
        patches.extend(
            directory
                .place(PHOTOMETRIC)
                .filter(|_| is_indexed)
                .map(|(at, size)| (at, written(1, size))),
        );
        let has_opacity = matches!(directory.number(EXTRA_SAMPLES), Some(1 | 2));

        let mut limits = Limits::default();
        (limits.decoding_buffer_size, limits.intermediate_buffer_size) =
            (MOST_DECODED, MOST_DECODED);
        let shown = Shown { input, at: 0, patches, moved: self.moved.clone() };
        let mut decoder = Decoder::new(BufReader::new(shown)).map_err(damaged)?.with_limits(limits);
        let (colours, mut decoded) =
            (decoder.colortype().map_err(damaged)?, DecodingResult::U8(Vec::new()));
        let (channels, used) = match colours {
            ColorType::Gray(_) => (1, 1),
            ColorType::Multiband { num_samples: 2, .. } if has_opacity => (2, 2),
            ColorType::RGB(8..) => (3, 3),
            ColorType::RGBA(8..) => (4, 4),
            ColorType::YCbCr(8) => (3, 1),
            other => return Err(damaged(format!("its colours are {other:?}"))),
        };
        let is_planar = decoder.read_image_to_buffer(&mut decoded).map_err(damaged)?.planes > 1;
        let layout = Layout { size, channels, used, is_planar, backdrop };
        match (decoded, colours.bit_depth(), palette) {
            (DecodingResult::U8(bytes), bits @ (1 | 2 | 4 | 8), Some(palette)) => {
                layout.indexed(unpacked(&bytes, bits, size[0]).map(usize::from), &palette)
            }
            (DecodingResult::U16(words), 16, Some(palette)) => {
                layout.indexed(words.into_iter().map(usize::from), &palette)
            }
            (DecodingResult::U8(bytes), bits @ (1 | 2 | 4), None) => layout.raster(
                unpacked(&bytes, bits, size[0] * channels)
                    .map(|it| it * (255 / ((1 << bits) - 1)))
                    .collect(),
            ),
            (DecodingResult::U8(bytes), 8, None) => layout.raster(bytes),
            (DecodingResult::U16(words), 16, None) => layout.raster(words),
            (DecodingResult::F32(floats), _, None) => layout.raster(floats),
            (DecodingResult::F64(values), _, None) => layout.floats(values),
            (DecodingResult::F16(values), _, None) => layout.floats(values),
            (DecodingResult::U32(values), 32, None) => layout.floats(values),
            (DecodingResult::I8(values), 8, None) => layout.floats(values),
            (DecodingResult::I16(values), 16, None) => layout.floats(values),
            (DecodingResult::I32(values), 32, None) => layout.floats(values),
            (_, bits, _) => Err(damaged(format!("its samples have {bits} bits"))),
        }
    }
}

/// Samples of up to 8 bits, in rows that each start at a byte.
fn unpacked(bytes: &[u8], bits: u8, width: usize) -> impl Iterator<Item = u8> {
    let bits = usize::from(bits);
    let samples =
        move |row: &[u8], index: usize| row[index * bits / 8] << (index * bits % 8) >> (8 - bits);
    bytes
        .chunks_exact((width * bits).div_ceil(8))
        .flat_map(move |row| (0..width).map(move |index| samples(row, index)))
}

struct Layout {
    size: [usize; 2],
    channels: usize,
    /// The first so many channels give the grey.
    used: usize,
    is_planar: bool,
    backdrop: Option<bool>,
}

impl Layout {
    fn raster<T: Sample>(&self, mut values: Vec<T>) -> Scanned<Raster> {
        let pixels = self.size[0] * self.size[1];
        if values.len() < pixels * self.channels
            || values.len() > pixels * self.channels && !self.is_planar
        {
            return Err(damaged("its samples do not match its size"));
        }
        if self.is_planar || self.used < self.channels {
            let place = |pixel, channel| {
                if self.is_planar {
                    channel * pixels + pixel
                } else {
                    pixel * self.channels + channel
                }
            };
            values = (0..pixels * self.used)
                .map(|it| values[place(it / self.used, it % self.used)])
                .collect();
        }
        Ok(Raster::of_channels(values, self.size, self.used, self.backdrop))
    }

    fn floats(&self, values: Vec<impl Into<f64>>) -> Scanned<Raster> {
        self.raster(values.into_iter().map(|it| f32::near(it.into())).collect())
    }

    /// A palette has all its reds, then greens, then blues, in 16 bits or by mistake in 8.
    fn indexed(&self, indices: impl Iterator<Item = usize>, palette: &[u64]) -> Scanned<Raster> {
        let (count, shift) =
            (palette.len() / 3, if palette.iter().any(|&it| it > 255) { 8 } else { 0 });
        let colour = |index: usize| {
            [0, 1, 2].map(|channel| {
                palette.get(channel * count + index).map_or(0, |it| (it >> shift) as u8)
            })
        };
        Self { channels: 3, used: 3, ..*self }.raster(indices.flat_map(colour).collect())
    }
}

/// The file as the decoder is to see it.
struct Shown {
    input: Box<dyn Input>,
    at: u64,
    patches: Vec<(u64, Vec<u8>)>,
    moved: (Range<u64>, u64),
}

impl Read for Shown {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (range, by) = &self.moved;
        let room = [range.start, range.end]
            .into_iter()
            .find(|&it| it > self.at)
            .map_or(u64::MAX, |it| it - self.at);
        self.input
            .seek(SeekFrom::Start(self.at + if range.contains(&self.at) { *by } else { 0 }))?;
        let count = self.input.by_ref().take(room).read(buffer)?;
        for (place, &byte) in self.patches.iter().flat_map(|(at, bytes)| (*at..).zip(bytes)) {
            if let Some(shown) =
                place.checked_sub(self.at).and_then(|it| buffer[..count].get_mut(it as usize))
            {
                *shown = byte;
            }
        }
        self.at += count as u64;
        Ok(count)
    }
}

impl Seek for Shown {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.at = match to {
            SeekFrom::Current(by) => self.at.saturating_add_signed(by),
            other => self.input.seek(other)?,
        };
        Ok(self.at)
    }
}
