//! Pictures in SVG and PNG, and reports in HTML.
//!
//! This crate serves the `greensect` crate, which is the one to import.

mod axes;
mod charts;
mod contours;
mod key;
mod path;
mod picture;
mod report;
mod section;
mod sheet;
mod stress;
mod style;
mod text;

pub use charts::{
    Action, BeamView, Sample, Series, TestCurve, along_axis, curves, histogram, scatter, weibull,
};
pub use contours::Contours;
pub use picture::Picture;
pub use report::{Report, Row, Table};
pub use section::{Backdrop, Drawn, Overlay, SectionView};
pub use sheet::sheet;
pub use stress::StressField;
pub use text::{number, quantity};
