//! Pictures in SVG and PNG, and reports in HTML.
//!
//! This crate serves the `greensect` crate, which is the one to import.
//!
//! ```
//! use greensect_plot::{Drawn, Overlay, SectionView};
//!
//! let view = SectionView {
//!     drawn: Drawn::Sound(Box::new(greensect_core::shapes::tube(10.0, 2.0)?.into())),
//!     unit: "mm".to_owned(),
//!     backdrop: None,
//!     overlay: Overlay::Inertia(None),
//!     shear_centre: None,
//!     values: Vec::new(),
//! };
//! assert!(view.picture().svg().contains("10 mm"));
//! # Ok::<(), greensect_core::Error>(())
//! ```

mod axes;
mod charts;
mod contours;
mod key;
mod overlay;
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
pub use overlay::Overlay;
pub use picture::Picture;
pub use report::{Report, Row, Table};
pub use section::{Backdrop, Drawn, SectionView};
pub use sheet::sheet;
pub use stress::StressField;
pub use style::MOST_KINDS;
pub use text::{number, quantity};
