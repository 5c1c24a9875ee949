use std::num::NonZeroUsize;
use std::str::FromStr;

use greensect_core::{LengthUnit, Point, Quantity};
use greensect_scan::{Axis, Crop, Foreground, Trace};

use crate::ReadError;

/// How images and meshes become sections.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScanOptions {
    /// The distance between the slices of a stack.
    pub slice_spacing: Option<Quantity>,
    /// The grey level from which on a pixel is light, if not midway between the two classes.
    pub threshold: Option<f64>,
    /// Which side is material, if not the one that the border has less of.
    pub foreground: Option<Foreground>,
    /// What an outline follows.
    pub trace: Trace,
    /// The part of an image to read.
    pub crop: Option<Crop>,
    /// Makes material of every hole.
    pub fill_holes: bool,
    /// Leaves out the pieces with less area.
    pub min_area: Option<Area>,
    /// Keeps only the piece with the most area.
    pub largest: bool,
    /// The direction along which a mesh is sliced, if not z.
    pub axis: Option<Axis>,
    /// How many slices a mesh gives, if not one.
    pub slices: Option<NonZeroUsize>,
    /// The distance between them, instead.
    pub step: Option<Quantity>,
    /// The only slice to read, from 1.
    pub at_slice: Option<NonZeroUsize>,
}

/// As text, `0.5mm2`, `200um²` or `30px`. A bare number is in mm², or in pixels if they have no size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area(f64, AreaUnit);

#[derive(Clone, Copy, Debug, PartialEq)]
enum AreaUnit {
    Bare,
    Pixels,
    Square(LengthUnit),
}

impl Area {
    /// Whether it has no unit.
    #[doc(hidden)]
    pub fn is_bare(&self) -> bool {
        self.1 == AreaUnit::Bare
    }

    /// In the square of `unit`, in which a `pixel` is measured. Without one, in pixels.
    pub(super) fn value(self, pixel: Option<Point>, unit: LengthUnit) -> Result<f64, ReadError> {
        match (self.1, pixel) {
            (AreaUnit::Square(_), None) => {
                Err(crate::Reading::lacking_scale().within("--min-area"))
            }
            (_, None) => Ok(self.0),
            (AreaUnit::Pixels, Some(pixel)) => Ok(self.0 * pixel.x * pixel.y),
            (AreaUnit::Square(own), _) => Ok(own.convert(self.0, 2, unit)),
            (AreaUnit::Bare, _) => Ok(LengthUnit::MILLIMETRE.convert(self.0, 2, unit)),
        }
    }
}

impl FromStr for Area {
    type Err = ReadError;
    fn from_str(text: &str) -> Result<Self, ReadError> {
        let read = || {
            let (number, length) = fast_float2::parse_partial(text.trim())
                .ok()
                .filter(|it| (0.0..f64::MAX).contains(&it.0))?;
            let rest = text.trim()[length..].trim();
            let side = ["^2", "2", "²"].iter().find_map(|it| rest.strip_suffix(it));
            Some(Self(
                number,
                match side.unwrap_or(rest) {
                    "" if side.is_none() => AreaUnit::Bare,
                    "px" => AreaUnit::Pixels,
                    _ => AreaUnit::Square(side?.parse().ok()?),
                },
            ))
        };
        read().ok_or_else(|| {
            ReadError::new(
                format!("'{text}' is no area"),
                "give one such as 0.5mm2, 200um2 or 30px",
            )
        })
    }
}
