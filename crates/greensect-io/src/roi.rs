//! ImageJ's regions of interest, alone or as a set in a zip archive.

use std::io::{Cursor, Read};

use greensect_core::sketch::{Leniency, Paint, Sketch, ellipse};
use greensect_core::{Affine, Outline, Point, Ring, Section};
use zip::ZipArchive;

use crate::error::Parsed;
use crate::shapes::rounded_rectangle;
use crate::{ReadError, Reading, Record};

/// The most that the members of a set may unpack to.
const LARGEST_SET: u64 = 256 << 20;

// Where the header has its fields. All numbers are big-endian.
const VERSION: usize = 4;
const KIND: usize = 6;
const BOUNDS: usize = 8;
const COUNT: usize = 16;
const FLOATS: usize = 18;
const PATH_LENGTH: usize = 36;
const SUBTYPE: usize = 48;
const OPTIONS: usize = 50;
const ASPECT_RATIO: usize = 52;
const CORNER_DIAMETER: usize = 54;
const COORDINATES: usize = 64;

const SPLINE_FIT: u16 = 1;
const SUBPIXEL: u16 = 128;

fn is_member(name: &str) -> bool {
    name.to_lowercase().ends_with(".roi") && !name.starts_with("__MACOSX")
}

pub(crate) fn is_set(bytes: &[u8]) -> bool {
    ZipArchive::new(Cursor::new(bytes))
        .is_ok_and(|archive| archive.file_names().flatten().any(|it| is_member(&it)))
}

pub(crate) fn set(bytes: Vec<u8>) -> Parsed<Vec<Record>> {
    let broken = |error: &dyn std::fmt::Display| {
        ReadError::new(format!("the archive is damaged: {error}"), "save the ROI set again")
    };
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|it| broken(&it))?;
    let names: Vec<_> =
        archive.file_names().map(|it| it.map(String::from).unwrap_or_default()).collect();
    let (mut records, mut room) = (Vec::new(), LARGEST_SET);
    for (index, name) in names.iter().enumerate().filter(|it| is_member(it.1)) {
        let mut bytes = Vec::new();
        let member = archive.by_index(index).map_err(|it| broken(&it));
        let read =
            member.and_then(|it| it.take(room).read_to_end(&mut bytes).map_err(|it| broken(&it)));
        room -= bytes.len() as u64;
        if room == 0 {
            return Err(ReadError::new(
                format!("the ROI set unpacks to more than {} MiB", LARGEST_SET >> 20),
                "split it",
            ));
        }
        let label = name.rsplit_once('.').map(|it| it.0.to_owned());
        records.push(read.map_or_else(Record::failed, |_| record(bytes)).named(label, None));
    }
    Ok(records)
}

pub(crate) fn record(bytes: Vec<u8>) -> Record {
    Record::new(bytes.len(), move |reading, unit| {
        let section = Roi(&bytes).section(reading)?.transformed(Affine::scale(1.0, -1.0))?;
        Ok((Some(reading.of_pixels(section, unit)?.into()), unit))
    })
}

fn damaged() -> ReadError {
    ReadError::new("the ROI is cut off or damaged", "save it again from ImageJ")
}

struct Roi<'a>(&'a [u8]);

impl Roi<'_> {
    fn bytes<const N: usize>(&self, at: usize) -> Parsed<[u8; N]> {
        self.0.get(at..).and_then(<[u8]>::first_chunk).copied().ok_or_else(damaged)
    }

    fn word(&self, at: usize) -> Parsed<u16> {
        self.bytes(at).map(u16::from_be_bytes)
    }

    /// ImageJ keeps only the first 5000 negative numbers, and gives the rest to wide images.
    fn coordinate(&self, at: usize) -> Parsed<f64> {
        self.word(at).map(|word| f64::from(word) - if word >= 60_536 { 65_536.0 } else { 0.0 })
    }

    fn float(&self, at: usize) -> Parsed<f64> {
        self.bytes(at).map(|it| f32::from_be_bytes(it).into())
    }

    fn point(&self, at: usize) -> Parsed<Point> {
        Ok(Point::new(self.float(at)?, self.float(at + 4)?))
    }

    fn section(&self, reading: &mut Reading) -> Parsed<Section> {
        if !self.0.starts_with(b"Iout") || self.0.len() < COORDINATES {
            return Err(damaged());
        }
        if let length @ 1.. = u32::from_be_bytes(self.bytes(PATH_LENGTH)?) {
            let mut sketch = Sketch::default();
            sketch.fill(&self.path(length as usize)?, Affine::IDENTITY, Paint::EVEN_ODD);
            return Ok(reading.sketch(sketch, Leniency { gap: None, repair: reading.repair })?);
        }
        let options = self.word(OPTIONS)?;
        let is_subpixel = options & SUBPIXEL != 0 && self.word(VERSION)? >= 222;
        let mut corner = Point::new(self.coordinate(BOUNDS + 2)?, self.coordinate(BOUNDS)?);
        let mut size =
            Point::new(self.coordinate(BOUNDS + 6)?, self.coordinate(BOUNDS + 4)?) - corner;
        if is_subpixel && self.word(VERSION)? >= 223 && matches!(self.0[KIND], 1 | 2) {
            (corner, size) = (self.point(FLOATS)?, self.point(FLOATS + 8)?);
        }
        let no_area = |what: &str| {
            Err(ReadError::new(
                format!("the ROI is {what}, which has no area"),
                "outline the section with a polygon, freehand, oval or rectangle selection",
            ))
        };
        let ring = match (self.0[KIND], self.word(SUBTYPE)?) {
            (1, 1 | 4) => return no_area("a text or an image"),
            (1, _) => {
                let radius = f64::from(self.word(CORNER_DIAMETER)?) / 2.0;
                rounded_rectangle(corner, size, Point::new(radius, radius))
            }
            (2, _) => ellipse(
                corner + size / 2.0,
                Point::new(size.x / 2.0, 0.0),
                Point::new(0.0, size.y / 2.0),
                0.0,
                360.0,
            ),
            (7, 3) => {
                let (from, to) = (self.point(FLOATS)?, self.point(FLOATS + 8)?);
                let major = (to - from) / 2.0;
                ellipse(from + major, major, major.left() * self.float(ASPECT_RATIO)?, 0.0, 360.0)
            }
            (0 | 7 | 8, _) => self.polygon(corner, is_subpixel)?,
            (3..=5, _) => return no_area("a line"),
            (9, _) => return no_area("an angle"),
            (10, _) => return no_area("a set of points"),
            _ => return Err(damaged()),
        };
        if options & SPLINE_FIT != 0 {
            reading.warnings.push("the ROI is a spline, whose nodes were joined by straight edges; in ImageJ, interpolate it first".to_owned());
        }
        Ok(reading.checked(Outline::from(ring))?)
    }

    fn polygon(&self, corner: Point, is_subpixel: bool) -> Parsed<Ring> {
        let count = match self.word(COUNT)? {
            0 => u32::from_be_bytes(self.bytes(FLOATS)?) as usize,
            count => count.into(),
        };
        let point = |index: usize| {
            if is_subpixel {
                let x = COORDINATES + 4 * count + 4 * index;
                return Ok(Point::new(self.float(x)?, self.float(x + 4 * count)?));
            }
            let x = COORDINATES + 2 * index;
            Ok(corner + Point::new(self.coordinate(x)?, self.coordinate(x + 2 * count)?))
        };
        Ok(Ring::polygon((0..count).map(point).collect::<Parsed<Vec<_>>>()?))
    }

    /// The rings of a composite ROI: each command of a path is followed by its points.
    fn path(&self, length: usize) -> Parsed<Vec<Ring>> {
        let (mut rings, mut at) = (Vec::<Ring>::new(), COORDINATES);
        while at < COORDINATES + 4 * length {
            let (command, point) = (self.float(at)?, |index: usize| self.point(at + 4 + 8 * index));
            let points = match (command, rings.last_mut()) {
                (0.0, _) => point(0).map(|start| rings.push(Ring::start(start))).map(|()| 1)?,
                (1.0, Some(ring)) => point(0).map(|end| ring.line_to(end)).map(|_| 1)?,
                (2.0, Some(ring)) => (ring.quadratic_to(point(0)?, point(1)?), 2).1,
                (3.0, Some(ring)) => (ring.cubic_to(point(0)?, point(1)?, point(2)?), 3).1,
                (4.0, Some(_)) => 0,
                _ => return Err(damaged()),
            };
            at += 4 + 8 * points;
        }
        Ok(rings)
    }
}
