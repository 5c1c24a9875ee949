//! Files of images: what they hold, and the pixels of one page at a time.

mod directory;
mod memory;
mod pages;
mod scale;
mod simple;
mod tiff;

use std::fs::File;
use std::io::{self, Cursor, Read, Seek};
use std::path::PathBuf;
use std::sync::Arc;

pub use memory::Pixels;
pub use scale::Scale;

use crate::{Foreground, Raster, ScanError, Scanned};

/// The most pixels in one slice: 16,384 squared.
const MOST_PIXELS: u64 = 1 << 28;

trait Input: Read + Seek {}
impl<T: Read + Seek> Input for T {}

/// Where the bytes are. A file is opened anew for each page, by whichever thread reads that.
#[derive(Clone, Debug)]
enum Bytes {
    File(PathBuf),
    Memory(Arc<[u8]>),
}

impl Bytes {
    fn open(&self) -> Scanned<Box<dyn Input>> {
        Ok(match self {
            Self::File(path) => Box::new(File::open(path)?),
            Self::Memory(bytes) => Box::new(Cursor::new(Arc::clone(bytes))),
        })
    }
}

fn damaged(detail: impl std::fmt::Display) -> ScanError {
    ScanError::new(
        format!(
            "the image is cut off, damaged or of a kind that is not read ({})",
            detail.to_string().trim().trim_matches('"')
        ),
        "copy it again, or save it as a plain TIFF or PNG",
    )
}

impl From<io::Error> for ScanError {
    fn from(error: io::Error) -> Self {
        damaged(error)
    }
}

fn checked_size(width: u64, height: u64) -> Scanned<[usize; 2]> {
    match width.saturating_mul(height) {
        0 => Err(damaged("it has no pixels")),
        1..=MOST_PIXELS => Ok([width as usize, height as usize]),
        _ => Err(ScanError::new(
            format!("the image has {width} by {height} pixels, over the limit of {MOST_PIXELS}"),
            "crop it or scale it down first",
        )),
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Format {
    Png,
    Jpeg,
    Bmp,
    Tiff,
}

impl Format {
    fn of(head: &[u8]) -> Option<Self> {
        match head {
            [0x89, b'P', b'N', b'G', ..] => Some(Self::Png),
            [0xFF, 0xD8, 0xFF, ..] => Some(Self::Jpeg),
            [b'B', b'M', _, _, _, _, _, _, _, _, _, _, _, _, 12..=124, 0, 0, 0, ..] => {
                Some(Self::Bmp)
            }
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Some(Self::Tiff),
            _ => None,
        }
    }
}

/// What a file says before its pixels.
#[derive(Debug, Default)]
struct Header {
    size: [usize; 2],
    scale: Scale,
    /// The tag of TIFF and Exif.
    orientation: u64,
    doubt: Option<&'static str>,
    /// The offset and the slope by which ImageJ turns levels into values, such as Hounsfield units.
    calibration: Option<[f64; 2]>,
    /// Empty unless it is a TIFF.
    pages: Vec<Scanned<tiff::Page>>,
}

#[derive(Debug)]
enum Store {
    Encoded(Bytes, Format),
    Decoded(Pixels),
}

/// An image or a stack in PNG, JPEG, BMP or TIFF, of which only the header has been read.
#[derive(Debug)]
pub struct ImageFile {
    store: Store,
    header: Header,
}

impl ImageFile {
    /// Whether a file that starts so is one.
    pub fn starts(head: &[u8]) -> bool {
        Format::of(head).is_some()
    }

    /// Reads the header of a file.
    ///
    /// # Errors
    ///
    /// If it is no such image, is damaged, or is too large.
    pub fn open(path: PathBuf) -> Scanned<Self> {
        Self::new(Bytes::File(path))
    }

    /// As [`open`](Self::open), for a file that is in memory.
    ///
    /// # Errors
    ///
    /// Likewise.
    pub fn of_bytes(bytes: Vec<u8>) -> Scanned<Self> {
        Self::new(Bytes::Memory(bytes.into()))
    }

    fn new(bytes: Bytes) -> Scanned<Self> {
        let (mut input, mut head) = (bytes.open()?, Vec::new());
        input.by_ref().take(64).read_to_end(&mut head)?;
        input.rewind()?;
        let format = Format::of(&head).ok_or_else(|| damaged("it is no PNG, JPEG, BMP or TIFF"))?;
        let mut header = match format {
            Format::Png => simple::png_header(input),
            Format::Jpeg => simple::jpeg_header(input),
            Format::Bmp => simple::bmp_header(&head),
            Format::Tiff => pages::header(input),
        }?;
        if (5..=8).contains(&header.orientation) {
            header.scale.pixel.iter_mut().for_each(|it| it.reverse());
        }
        Ok(Self { store: Store::Encoded(bytes, format), header })
    }

    /// One that needs no decoding, and says nothing of its scale.
    pub fn of_pixels(pixels: Pixels) -> Self {
        let header = Header { size: pixels.size, ..Header::default() };
        Self { store: Store::Decoded(pixels), header }
    }

    /// The number of slices.
    pub fn page_count(&self) -> usize {
        match &self.store {
            Store::Encoded(..) => self.header.pages.len().max(1),
            Store::Decoded(pixels) => pixels.count,
        }
    }

    /// What the slices of one stack have in common.
    pub fn kind(&self) -> impl Ord + use<> {
        let format =
            if let Store::Encoded(_, format) = self.store { Some(format as u8) } else { None };
        (format, self.header.size)
    }

    /// Why its pages may not be the slices that were meant.
    pub fn doubt(&self) -> Option<&'static str> {
        self.header.doubt
    }

    /// What it says of its size.
    pub fn scale(&self) -> &Scale {
        &self.header.scale
    }

    /// The pixels of a page, from 0. What is transparent becomes the opposite of the `foreground`.
    ///
    /// # Errors
    ///
    /// If they are cut off or damaged, or stored in a way that is not read.
    pub fn read(&self, page: usize, foreground: Option<Foreground>) -> Scanned<Raster> {
        let backdrop = foreground.map(|it| it == Foreground::Dark);
        let (input, format) = match &self.store {
            Store::Encoded(bytes, format) => (bytes.open()?, format),
            Store::Decoded(pixels) => return pixels.read(page, backdrop),
        };
        let raster = match format {
            Format::Png => simple::png(input, backdrop),
            Format::Jpeg => simple::jpeg(input),
            Format::Bmp => simple::bmp(input, backdrop),
            Format::Tiff => {
                self.header.pages[page].as_ref().map_err(Clone::clone)?.read(input, backdrop)
            }
        }?;
        Ok(self
            .header
            .calibration
            .into_iter()
            .fold(raster.upright(self.header.orientation), Raster::calibrated))
    }
}
