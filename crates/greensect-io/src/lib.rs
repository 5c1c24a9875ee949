//! The readers and writers of greensect's files.
//!
//! This crate serves the `greensect` crate, which is the one to import: it opens files for you,
//! and its interface is the stable one.
//!
//! ```
//! let drawing = greensect_io::parse_wkt("POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))")?;
//! assert_eq!(drawing.outline.check()?.moments().area, 12.0);
//! # Ok::<(), greensect_io::ReadError>(())
//! ```

mod beam_file;
mod curve;
mod drawing;
mod dxf;
mod error;
mod export;
mod geojson;
mod keys;
mod memory;
mod options;
mod points;
mod reading;
mod record;
mod reference;
mod roi;
mod scans;
mod section_file;
mod shapes;
mod sketches;
mod source;
mod svg;
mod table;
mod text;
mod wkb;
mod wkt;

pub use beam_file::{BeamFile, BeamItem};
pub use curve::{CurveColumns, CurveRecord};
pub use drawing::Drawing;
pub use error::ReadError;
pub use export::{Exporter, Figure, GeometryFormat};
pub use memory::Geometry;
pub use options::{Baseline, PixelSize, ReadOptions};
pub use reading::{Evidence, Reading};
pub use record::{Found, Record, Records};
pub use scans::{Area, Facts, ScanOptions, Wanted};
use section_file::SectionFile;
pub use source::{Folder, Naming, Source, Traits};
pub use table::{Column, Datum, Decimal, Frame, Row, Sheets, Table, TableOptions};
pub use text::{and_more, encoding_doubt, nearest};
pub use wkt::{WktRecord, WktRecords, is_inline, parse_wkt};
