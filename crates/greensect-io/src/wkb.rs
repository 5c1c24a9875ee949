//! Well-known binary, also in hexadecimal, in the forms of ISO and of PostGIS.

use greensect_core::{Point, Ring};

use crate::drawing::{DEEPEST, Gatherer};
use crate::error::Parsed;
use crate::{Drawing, ReadError};

fn digits(text: &str) -> &str {
    let text = text.trim();
    ["\\\\x", "\\x", "0x"].iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(text)
}

/// Whether `text` starts as such a geometry does, and not as a long serial number.
pub(crate) fn is_hex(text: &str) -> bool {
    let start: Option<Vec<u8>> = bytes(digits(text)).take(9).collect();
    let mut reader = Reader { bytes: &start.unwrap_or_default(), ..Reader::default() };
    reader.bytes.len() == 9 && reader.header().is_ok_and(|it| (1..=17).contains(&it))
}

fn bytes(digits: &str) -> impl Iterator<Item = Option<u8>> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    digits
        .as_bytes()
        .chunks(2)
        .map(move |pair| Some((16 * digit(&pair[0])? + digit(pair.get(1)?)?) as u8))
}

fn broken(what: &str) -> ReadError {
    ReadError::new(format!("the WKB {what}"), "export it again, or as WKT")
}

pub(crate) fn parse(text: &str) -> Parsed<Drawing> {
    let all: Option<Vec<u8>> = bytes(digits(text)).collect();
    parse_bytes(&all.ok_or_else(|| broken("is not pairs of hexadecimal digits"))?)
}

pub(crate) fn parse_bytes(bytes: &[u8]) -> Parsed<Drawing> {
    let mut reader = Reader { bytes, ..Reader::default() };
    reader.geometry(0)?;
    if reader.bytes.is_empty() {
        reader.gathered.finish()
    } else {
        Err(broken("goes on after its geometry"))
    }
}

#[derive(Default)]
struct Reader<'a> {
    bytes: &'a [u8],
    is_little_endian: bool,
    has_z: bool,
    has_m: bool,
    gathered: Gatherer,
}

impl Reader<'_> {
    /// The next bytes, with the most significant first.
    fn take<const N: usize>(&mut self) -> Parsed<[u8; N]> {
        let (&(mut taken), rest) =
            self.bytes.split_first_chunk().ok_or_else(|| broken("is cut off"))?;
        self.bytes = rest;
        if self.is_little_endian {
            taken.reverse();
        }
        Ok(taken)
    }

    fn count(&mut self) -> Parsed<u32> {
        self.take().map(u32::from_be_bytes)
    }

    /// The type of the next geometry.
    fn header(&mut self) -> Parsed<u32> {
        self.is_little_endian = match self.take()? {
            [order @ 0..=1] => order == 1,
            _ => return Err(broken("has no byte order")),
        };
        let code = self.count()?;
        let (flags, extras, kind) =
            (code >> 28, (code & 0xFFF_FFFF) / 1000, (code & 0xFFF_FFFF) % 1000);
        (self.has_z, self.has_m) =
            (flags & 8 != 0 || extras & 1 != 0, flags & 4 != 0 || extras & 2 != 0);
        if flags & 2 != 0 && self.count()? == 4326 {
            self.gathered.in_degrees("SRID 4326");
        }
        if extras > 3 { Err(broken("has an unknown type")) } else { Ok(kind) }
    }

    fn point(&mut self) -> Parsed<Point> {
        let point = Point::new(f64::from_be_bytes(self.take()?), f64::from_be_bytes(self.take()?));
        if self.has_z {
            let z = f64::from_be_bytes(self.take()?);
            self.gathered.height(z);
        }
        if self.has_m {
            self.take::<8>()?;
        }
        Ok(point)
    }

    fn points(&mut self) -> Parsed<Vec<Point>> {
        (0..self.count()?).map(|_| self.point()).collect()
    }

    fn geometry(&mut self, depth: usize) -> Parsed {
        if depth > DEEPEST {
            return Err(broken(&format!("has collections nested more than {DEEPEST} deep")));
        }
        match self.header()? {
            1 => self.point().map(|_| self.gathered.pass_over("POINT")),
            kind @ (2 | 8 | 9) => self.ring(kind).map(|_| self.gathered.pass_over("line")),
            kind @ (3 | 10 | 17) => {
                let count = self.count()?;
                let ring = |_| {
                    if kind == 10 { self.header() } else { Ok(2) }.and_then(|kind| self.ring(kind))
                };
                let rings = (0..count).map(ring).collect::<Parsed<_>>()?;
                self.gathered.add(rings);
                Ok(())
            }
            4..=7 | 11 | 12 | 15 | 16 => {
                (0..self.count()?).try_for_each(|_| self.geometry(depth + 1))
            }
            other => Err(broken(&format!("has the unknown type {other}"))),
        }
    }

    fn ring(&mut self, kind: u32) -> Parsed<Ring> {
        let (mut ring, mut pen) = (None, None);
        for _ in 0..if kind == 9 { self.count()? } else { 1 } {
            let (member, points) = (if kind == 9 { self.header()? } else { kind }, self.points()?);
            let Some((&start, rest)) = points.split_first() else { continue };
            if std::mem::replace(&mut pen, points.last().copied())
                .is_some_and(|end| !crate::drawing::meet(end, start))
            {
                return Err(broken("has a gap in a compound curve"));
            }
            let ring: &mut Ring = ring.get_or_insert_with(|| Ring::start(start));
            match (member, rest.as_chunks()) {
                (2, _) => rest.iter().for_each(|&point| _ = ring.line_to(point)),
                (8, (arcs, [])) => {
                    arcs.iter().for_each(|&[through, end]| _ = ring.arc_through(through, end))
                }
                _ => return Err(broken("has a ring that is neither lines nor whole arcs")),
            }
        }
        Ok(ring.unwrap_or_else(|| Ring::polygon([Point::ORIGIN; 0])))
    }
}
