//! Tells what kind of file some bytes start.

use std::path::Path;

use greensect_scan::Mesh;

use super::naming::{Naming, extension};
use crate::table::{has_geometry, names_geometry};
use crate::text::lines_of;
use crate::wkt::starts_record;
use crate::{ReadError, ReadOptions, dxf};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Wkt,
    GeometryTable,
    Points,
    /// A workbook, or a set of ImageJ ROIs.
    Zip,
    SectionFile,
    Roi,
    GeoJson,
    Dxf,
    Svg,
    BinaryMesh,
    TextMesh,
    Unknown,
}

/// What an input adds to the columns.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs)]
pub struct Traits {
    pub has_materials: bool,
    pub has_pixels: bool,
    pub has_slices: bool,
}

impl Kind {
    pub(super) fn traits(self) -> Traits {
        Traits {
            has_materials: self == Self::SectionFile,
            has_pixels: false,
            has_slices: matches!(self, Self::BinaryMesh | Self::TextMesh),
        }
    }

    /// `size` is that of the whole file, if it is known.
    pub(super) fn of_binary(
        head: &[u8],
        name: &Path,
        size: Option<u64>,
    ) -> Result<Option<Self>, ReadError> {
        // The count of facets has a zero in it, and so has what follows each; text in UTF-16 has more.
        let is_wide = head.len() > 84
            && [0, 1].iter().any(|&parity| {
                head[2..].iter().skip(parity).step_by(2).all(|&it| it == 0) && head[3 - parity] != 0
            });
        let looks_like_facets = head.get(83) == Some(&0)
            && !is_wide
            && (extension(name) == "stl" || size.is_none() && head.get(132..134) == Some(&[0, 0]));
        match head {
            _ if size.is_some_and(|it| Mesh::is_binary(head, it)) => Ok(Some(Self::BinaryMesh)),
            _ if Naming::of(name) == Naming::Image => Err(ReadError::new(
                "the file is no PNG, JPEG, BMP or TIFF",
                "copy or save it again",
            )),
            [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => Ok(Some(Self::Zip)),
            [b'I', b'o', b'u', b't', 0..=2, ..] => Ok(Some(Self::Roi)),
            [b'A', b'C', b'1', b'0', _, _, 0, ..] => {
                Err(ReadError::new("the drawing is a DWG file", "save it as DXF"))
            }
            _ if head.starts_with(dxf::BINARY_MARK) => Ok(Some(Self::Dxf)),
            _ => Ok(looks_like_facets.then_some(Self::BinaryMesh)),
        }
    }

    pub(super) fn of_text(head: &str, name: &Path, options: &ReadOptions) -> Self {
        let (head, extension) = (head.trim_start_matches('\u{feff}'), extension(name));
        let lines =
            || lines_of(head).map(str::trim).filter(|it| !it.is_empty() && !it.starts_with('#'));
        let first = lines().next().unwrap_or(&head[..0]);
        let from_first = &head[first.as_ptr().addr() - head.as_ptr().addr()..];
        let is_json = || {
            from_first
                .trim_start_matches(['[', '\x1e', ' ', '\t', '\r', '\n'])
                .strip_prefix('{')
                .is_some_and(|it| it.trim_start().starts_with('"'))
        };
        match extension.as_str() {
            "toml" => Self::SectionFile,
            _ if starts_record(from_first) && options.wkt_column.is_none() => Self::Wkt,
            "dxf" => Self::Dxf,
            "stl" | "obj" => Self::TextMesh,
            "svg" => Self::Svg,
            "geojson" | "geojsonl" => Self::GeoJson,
            _ if first.starts_with('<') && head.contains("<svg") => Self::Svg,
            _ if is_json() && (head.contains("\"type\"") || head.contains("\"coordinates\"")) => {
                Self::GeoJson
            }
            _ if is_json()
                || first.starts_with("id,source,unit,")
                || first.starts_with("id,group,span,inner_span,ixx,") =>
            {
                Self::Unknown
            }
            _ if matches!(first, "0" | "999") && lines().any(|it| it == "SECTION") => Self::Dxf,
            "wkt" | "ewkt" if !lines().take(10).any(names_geometry) => Self::Wkt,
            _ if lines().any(|it| it.starts_with("[[") && it.contains("part")) => Self::SectionFile,
            _ if Mesh::starts_text(head) => Self::TextMesh,
            _ => Self::of_lines(&lines().collect::<Vec<_>>(), options),
        }
    }

    fn of_lines(lines: &[&str], options: &ReadOptions) -> Self {
        let above = lines.iter().take_while(|line| !has_geometry(line));
        let is_point = |line: &&str| {
            let words = line.split([' ', '\t', ',', ';', '|', '"']);
            words
                .filter(|it| {
                    it.trim_start_matches(['-', '−', '+', '.'])
                        .starts_with(|c: char| c.is_ascii_digit())
                })
                .count()
                > 1
        };
        let is_key = |line: &&str| {
            line.split_once('=').is_some_and(|it| {
                it.0.trim().bytes().all(|it| it.is_ascii_lowercase() || it == b'_')
            })
        };
        let starts_as_toml = lines
            .first()
            .is_some_and(|it| (is_key(it) && !it.starts_with("sep=")) || it.starts_with("[["));
        if options.wkt_column.is_some()
            || lines.first().is_some_and(|it| {
                names_geometry(it)
                    && (it.to_lowercase().contains("wk")
                        || lines.iter().any(|it| it.contains("((")))
            })
        {
            Self::GeometryTable
        } else if starts_as_toml && lines.iter().all(|it| is_key(it) || it.starts_with('[')) {
            Self::SectionFile
        } else if above.clone().any(|line| line.contains("((")) {
            // A record that is misspelt must get its error, and not pass for a header.
            Self::Wkt
        } else if above.count() < lines.len() {
            Self::GeometryTable
        } else if lines.first().is_none_or(|it| {
            crate::is_inline(it) && lines.iter().filter(|it| is_point(it)).count() < 3
        }) {
            Self::Wkt
        } else if lines.iter().any(is_point) {
            Self::Points
        } else {
            Self::Unknown
        }
    }
}
