//! A file of sections in any format.

mod folder;
mod kind;
mod naming;

use std::fs::File;
use std::io::{BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

pub use folder::Folder;
use greensect_scan::{ImageFile, Mesh, Pixels};
use kind::Kind;
pub use kind::Traits;
pub use naming::Naming;

use crate::scans::{Stack, mesh_records};
use crate::table::{geometry_rows, streamed_geometry_rows};
use crate::text::{all_of, decoded, to_text, whole_text};
use crate::{
    Frame, ReadError, ReadOptions, Record, Records, SectionFile, Sheets, Wanted, WktRecords, dxf,
    geojson, points, roi, svg,
};

/// How much of a file decides its format.
const HEAD: u64 = 64 << 10;

type Stream = Box<dyn Read + Send>;

/// A file of sections, open and of a known kind.
pub struct Source(Content);

enum Content {
    Stream(Stream, Kind),
    Stack(Stack),
    Frame(Frame),
}

/// The first bytes of a stream, and all of it again.
fn peeked(
    mut stream: impl Read + Send + 'static,
    count: u64,
) -> Result<(Vec<u8>, Stream), ReadError> {
    let mut head = Vec::with_capacity(count as usize);
    stream.by_ref().take(count).read_to_end(&mut head)?;
    let (is_all, again) = ((head.len() as u64) < count, Cursor::new(head.clone()));
    Ok((head, if is_all { Box::new(again) } else { Box::new(again.chain(stream)) }))
}

impl Source {
    /// Opens a file, or the stack of images in a folder.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new), and for a folder without a stack.
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Self, ReadError> {
        let facts = path.metadata()?;
        if facts.is_dir() {
            let no_stack = || {
                ReadError::new(
                    "the folder holds no stack of images, or several",
                    "name one file, or give each stack its own folder",
                )
            };
            let mut stacks = Folder::list(path, options)?.stacks;
            return stacks.pop().filter(|_| stacks.is_empty()).ok_or_else(no_stack);
        }
        Self::of_stream(File::open(path)?, path, facts.is_file().then_some(facts.len()), options)
    }

    /// The content decides the kind where the name does not.
    ///
    /// # Errors
    ///
    /// If the stream cannot be read, or is binary and of no known format.
    pub fn new(
        stream: impl Read + Send + 'static,
        name: &Path,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        Self::of_stream(stream, name, None, options)
    }

    /// A table of geometries or points in memory.
    pub fn of_frame(frame: Frame) -> Self {
        Self(Content::Frame(frame))
    }

    /// An image or a stack in memory.
    pub fn of_pixels(pixels: Pixels) -> Self {
        let size = pixels.sample_count() as u64;
        Self(Content::Stack(Stack::of_file(ImageFile::of_pixels(pixels), size)))
    }

    /// A stream of a known `size` is the file `name`, which can be opened again.
    fn of_stream(
        stream: impl Read + Send + 'static,
        name: &Path,
        size: Option<u64>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        // A small file is then read in one call.
        let (head, stream) = peeked(BufReader::new(stream), 1024)?;
        if ImageFile::starts(&head) {
            let file = if size.is_some() {
                ImageFile::open(name.to_owned())
            } else {
                ImageFile::of_bytes(all_of(stream)?)
            };
            return Ok(Self(Content::Stack(Stack::of_file(file?, size.unwrap_or(0)))));
        }
        if let Some(kind) = Kind::of_binary(&head, name, size)? {
            return Ok(Self(Content::Stream(stream, kind)));
        }
        let (head, stream) = peeked(decoded(stream, options.table.encoding()?)?, HEAD)?;
        Ok(Self(Content::Stream(stream, Kind::of_text(&to_text(&head), name, options))))
    }

    /// Text on the command line or in a cell: a shape, or a geometry in WKT or hex WKB.
    pub fn inline(text: &str) -> Records {
        if crate::wkb::is_hex(text) {
            let text = text.to_owned();
            let read =
                move |reading: &mut crate::Reading, unit| Ok((reading.cell(&text, unit)?, unit));
            return Box::new(std::iter::once(Record::new(0, read)));
        }
        WktRecords::of_text(Box::new(Cursor::new(text.to_owned()))).records(true)
    }

    /// What it adds to the columns.
    pub fn traits(&self) -> Traits {
        match &self.0 {
            Content::Stream(_, kind) => kind.traits(),
            Content::Frame(_) => Traits::default(),
            Content::Stack(stack) => {
                Traits { has_materials: false, has_pixels: true, has_slices: stack.has_slices() }
            }
        }
    }

    /// The files of a folder's stack.
    pub fn paths(&self) -> Vec<&PathBuf> {
        if let Content::Stack(stack) = &self.0 { stack.paths().collect() } else { Vec::new() }
    }

    /// The bytes of a stack on disk.
    pub fn size(&self) -> Option<u64> {
        if let Content::Stack(stack) = &self.0 {
            Some(stack.size()).filter(|&it| it > 0)
        } else {
            None
        }
    }

    /// Whether it looks like notes, or like the results of this program.
    fn is_unrelated(&self) -> bool {
        matches!(self.0, Content::Stream(_, Kind::Unknown))
    }

    /// Starts to read. Paths in a section file are relative to the folder of `path`.
    pub fn records(self, path: &Path, options: &ReadOptions, wanted: Wanted) -> Records {
        self.try_records(path, options, wanted)
            .unwrap_or_else(|error| Box::new(std::iter::once(Record::failed(error))))
    }

    fn try_records(
        self,
        path: &Path,
        options: &ReadOptions,
        wanted: Wanted,
    ) -> Result<Records, ReadError> {
        let of_points =
            |sheets: Sheets| sheets.of_numbers(2, |table| points::records(table, options));
        let of_sheets =
            |sheets| geometry_rows(&sheets, options).unwrap_or_else(|| of_points(sheets));
        let (stream, kind) = match self.0 {
            Content::Frame(frame) => {
                return Ok(Box::new(of_sheets(frame.sheets(&options.table))?.into_iter()));
            }
            Content::Stream(stream, kind) => (stream, kind),
            Content::Stack(stack) => return stack.records(options, wanted),
        };
        let records = match kind {
            Kind::Wkt => return Ok(WktRecords::of_text(stream).records(false)),
            Kind::GeometryTable => return streamed_geometry_rows(stream, options),
            Kind::Points => of_points(Sheets::of_text(&all_of(stream)?, &options.table)?)?,
            Kind::Zip => match all_of(stream)? {
                bytes if roi::is_set(&bytes) => roi::set(bytes)?,
                bytes => of_sheets(Sheets::read(Cursor::new(bytes), &options.table)?)?,
            },
            Kind::SectionFile => vec![SectionFile::read(stream, path)?.record()],
            Kind::Roi => vec![roi::record(all_of(stream)?)],
            Kind::GeoJson => geojson::records(&all_of(stream)?, options)?,
            Kind::Dxf => dxf::records(&all_of(stream)?, options)?,
            Kind::Svg => svg::records(&all_of(stream)?, options)?,
            Kind::BinaryMesh | Kind::TextMesh => {
                let bytes = all_of(stream)?;
                let mesh = if kind == Kind::BinaryMesh {
                    Mesh::of_binary(&bytes)
                } else {
                    Mesh::of_text(&whole_text(&bytes))
                }?;
                return mesh_records(mesh, bytes.len(), &options.scan, wanted);
            }
            Kind::Unknown => {
                let help = "give WKT, a table of geometries or points, GeoJSON, DXF, SVG, an image, an ImageJ ROI, a mesh or a section file";
                return Err(ReadError::new(
                    "the file holds no geometry and no list of points",
                    help,
                ));
            }
        };
        Ok(Box::new(records.into_iter()))
    }
}
