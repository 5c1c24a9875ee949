//! What a file's name tells.

use super::kind::{Kind, Traits};
use std::path::Path;

/// What a file's name tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// It is a section file.
    SectionFile,
    /// It holds sections in another format.
    Sections,
    /// It is an image or a stack.
    Image,
    /// It is a mesh.
    Mesh,
    /// It may hold sections, or anything else.
    Possible,
    /// Nothing.
    Unknown,
}

pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl Naming {
    /// `None` if only the content tells.
    pub fn traits(self) -> Option<Traits> {
        match self {
            Self::SectionFile => Some(Kind::SectionFile.traits()),
            Self::Mesh => Some(Kind::TextMesh.traits()),
            Self::Sections => Some(Traits::default()),
            _ => None,
        }
    }

    /// By the extension.
    pub fn of(path: &Path) -> Self {
        match extension(path).as_str() {
            "toml" => Self::SectionFile,
            "png" | "jpg" | "jpeg" | "bmp" | "tif" | "tiff" | "btf" => Self::Image,
            "stl" | "obj" => Self::Mesh,
            "wkt" | "ewkt" | "dxf" | "svg" | "geojson" | "geojsonl" | "roi" | "xlsx" => {
                Self::Sections
            }
            "csv" | "tsv" | "txt" | "dat" | "asc" | "xy" | "xyz" | "json" | "zip" => Self::Possible,
            _ => Self::Unknown,
        }
    }
}
