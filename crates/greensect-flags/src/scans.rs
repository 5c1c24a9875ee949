//! The flags for images, stacks and meshes.

use std::num::NonZeroUsize;

use clap::Args;
use greensect::{Area, Axis, Crop, Foreground, Quantity, ScanOptions, Trace};

use super::parsed;

#[derive(Args)]
#[command(next_help_heading = "Images")]
pub(super) struct ScanFlags {
    /// The distance between the slices of a stack [default: the file's]
    #[arg(long, value_name = "S", value_parser = parsed::<Quantity>)]
    slice_spacing: Option<Quantity>,
    /// The grey level from which on a pixel is light [default: midway between the two classes]
    #[arg(long, value_name = "LEVEL", allow_hyphen_values = true)]
    threshold: Option<f64>,
    /// What is material [default: what the border has less of]
    #[arg(long, value_name = "light|dark", value_parser = parsed::<Foreground>)]
    foreground: Option<Foreground>,
    /// Follow the threshold between pixels, or the pixels' edges [default: subpixel]
    #[arg(long, value_name = "subpixel|pixels", value_parser = parsed::<Trace>)]
    trace: Option<Trace>,
    /// Read only this part, in pixels from the lower left corner
    #[arg(long, value_name = "X,Y,W,H", value_parser = parsed::<Crop>)]
    crop: Option<Crop>,
    /// Make material of every hole
    #[arg(long)]
    fill_holes: bool,
    /// Leave out smaller pieces, as in 0.01mm2 or 20px
    #[arg(long, value_name = "AREA", value_parser = parsed::<Area>)]
    min_area: Option<Area>,
    /// Keep only the largest piece
    #[arg(long)]
    largest: bool,
    /// Read only this slice of a stack or a mesh, from 1 [default for bend, stress and beam: the middle one]
    #[arg(long, value_name = "N")]
    at_slice: Option<NonZeroUsize>,

    /// Slice along this axis [default: z]
    #[arg(long, value_name = "x|y|z", value_parser = parsed::<Axis>, help_heading = "Meshes")]
    axis: Option<Axis>,
    /// Cut at the middles of this many equal intervals [default: 1]
    #[arg(long, value_name = "N", help_heading = "Meshes")]
    slices: Option<NonZeroUsize>,
    /// Cut at the middles of intervals of this length instead
    #[arg(long, value_name = "S", value_parser = parsed::<Quantity>, help_heading = "Meshes")]
    step: Option<Quantity>,
}

impl ScanFlags {
    pub(super) fn options(self) -> ScanOptions {
        let mut options = ScanOptions::default();
        (options.slice_spacing, options.at_slice) = (self.slice_spacing, self.at_slice);
        (options.threshold, options.foreground) = (self.threshold, self.foreground);
        (options.trace, options.crop) = (self.trace.unwrap_or_default(), self.crop);
        (options.fill_holes, options.min_area, options.largest) =
            (self.fill_holes, self.min_area, self.largest);
        (options.axis, options.slices, options.step) = (self.axis, self.slices, self.step);
        options
    }
}
