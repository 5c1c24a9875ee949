//! Sections that a program hands over, instead of a file.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use greensect_core::{LengthUnit, Point};

use crate::{
    Found, Frame, ReadError, Reading, Record, Records, Source, Wanted, geojson, points, wkb, wkt,
};

/// One section in memory.
pub enum Geometry {
    /// A shape, WKT or hex WKB, which is not copied.
    Text(Box<dyn AsRef<str> + Send + Sync>),
    /// Well-known binary.
    Wkb(Vec<u8>),
    /// A geometry or a feature.
    GeoJson(String),
    /// An outline or a trace, as in a point list.
    Points(Vec<Point>),
    /// A table of one section.
    Frame(Frame),
    /// Something that stands in the place of a section, and why it is none.
    Invalid(ReadError),
}

impl fmt::Debug for Geometry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Geometry").field("size", &self.size()).finish_non_exhaustive()
    }
}

impl Geometry {
    /// About how many bytes it would take in a file.
    pub fn size(&self) -> usize {
        match self {
            Self::Text(text) => (**text).as_ref().len(),
            Self::Wkb(bytes) => bytes.len(),
            Self::GeoJson(text) => text.len(),
            Self::Points(points) => size_of_val(&points[..]),
            Self::Frame(frame) => frame.size(),
            Self::Invalid(_) => 0,
        }
    }

    /// Exactly one record, so that the rows match a list of these.
    pub fn record(self: Arc<Self>) -> Record {
        if let Self::Text(text) = &*self
            && let text = (**text).as_ref()
            && !wkt::starts_as_geometry(text)
        {
            return only(Source::inline(text));
        }
        Record::new(self.size(), move |reading, unit| self.read(reading, unit)).without_lines()
    }

    fn read(&self, reading: &mut Reading, unit: LengthUnit) -> Found {
        let drawing = match self {
            Self::Text(text) => wkt::parse_wkt((**text).as_ref())?,
            Self::Wkb(bytes) => wkb::parse_bytes(bytes)?,
            Self::GeoJson(text) => {
                let records = geojson::records(text.as_bytes(), &reading.options)?;
                return only(Box::new(records.into_iter())).read(reading, unit);
            }
            Self::Points(list) => return points::of_list(list.clone(), reading, unit),
            Self::Frame(frame) => {
                let source = Source::of_frame(frame.clone());
                return only(source.records(Path::new(""), &reading.options, Wanted::default()))
                    .read(reading, unit);
            }
            Self::Invalid(error) => return Err(error.clone()),
        };
        Ok((reading.drawing(drawing)?.map(Into::into), unit))
    }
}

fn only(mut records: Records) -> Record {
    let (Some(record), None) = (records.next(), records.next()) else {
        let help = "make each an item of its own, or join them in a MULTIPOLYGON";
        return Record::failed(ReadError::new("the item is not exactly one section", help));
    };
    record.without_lines()
}
