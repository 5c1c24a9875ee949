//! Exact properties of cross-sections, one at a time or by the thousand.
//!
//! For one section, build a [`Section`] or read a [`Composite`], and ask for its [`Properties`]:
//!
//! ```
//! let tube = greensect::shapes::tube(10.0, 2.0)?;
//! assert!((tube.properties().ixx - 136.0 * std::f64::consts::PI).abs() < 1e-12);
//!
//! let triangle = greensect::section("POLYGON((0 0, 6 0, 0 3, 0 0))")?;
//! assert_eq!(triangle.properties().ixy, -4.5);
//! # Ok::<(), greensect::Problem>(())
//! ```
//!
//! For files and folders, each command of the program is a function that returns a [`Job`]. It
//! streams its rows in input order, working on all cores:
//!
//! ```
//! use greensect::{Input, PropsOptions};
//!
//! let inputs = [Input::inline("POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))")];
//! let mut moments = Vec::new();
//! greensect::props(&inputs, &PropsOptions::default())?.for_each(|row| moments.push(row.number("ixx")))?;
//! assert_eq!(moments, [Some(9.0)]);
//! # Ok::<(), greensect::Problem>(())
//! ```
//!
//! Options start from their defaults, and a value parses from the text that its flag takes:
//!
//! ```
//! let mut options = greensect::BendOptions::default();
//! (options.span, options.force) = (Some(40.0.into()), Some("0.3kN".parse()?));
//! options.section.read.scan.foreground = Some("dark".parse()?);
//! let bar = [greensect::Input::inline("rect(b=4,h=3)")];
//! greensect::bend(&bar, &options)?.for_each(|row| assert_eq!(row.number("stress"), Some(500.0)))?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The mechanics also work on one section, without a job:
//!
//! ```
//! use greensect::{BendTest, Torsion, TorsionOptions};
//!
//! let rod = greensect::shapes::circle(2.0)?;
//! let pi = std::f64::consts::PI;
//! assert!((BendTest::three_point(40.0)?.stress(&rod.properties(), pi) - 40.0).abs() < 1e-12);
//! let torsion = Torsion::of(&rod.into(), &TorsionOptions::default())?;
//! assert!((torsion.j / (pi / 2.0) - 1.0).abs() <= torsion.j_error);
//! # Ok::<(), greensect::Problem>(())
//! ```
//!
//! Every error prints as its cause, has a `help` with the remedy, and converts to a [`Problem`].

mod commands;
#[doc(hidden)]
pub mod embed;
mod gallery;
mod input;
mod job;
mod problem;
mod write;

pub use commands::{
    Axes, BeamOptions, BendOptions, Contour, Conversion, ConvertOptions, Position, PropsOptions,
    StressOptions, VerifyOptions, WeibullOptions, beam, benchmark, bend, convert, explain,
    list_shapes, props, stress, verify, weibull,
};
pub use gallery::Pictures;
pub use greensect_core::{
    Affine, Assembly, Composite, Dimension, Error, LengthUnit, Location, Material, Measurement,
    Moments, Outline, Plastic, Point, Properties, Quantity, Ring, Section, Term, UnitError,
    Warning, shapes,
};
pub use greensect_io::{
    Area, Baseline, Decimal, GeometryFormat, PixelSize, ReadError, ReadOptions, ScanOptions,
    TableOptions,
};
pub use greensect_mechanics::{BendTest, Curve, CurveFit, Flexure, Gauge, MechanicsError, Weibull};
pub use greensect_scan::{Axis, Crop, Foreground, ScanError, Trace};
pub use greensect_torsion::{Torsion, TorsionError, TorsionOptions};
pub use input::{Input, SectionOptions, section};
pub use job::{Event, Job, Row, Summary, Value};
pub use problem::Problem;
pub use write::Format;
