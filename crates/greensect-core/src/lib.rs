//! Exact properties of plane cross-sections, by Green's theorem.
//!
//! Draw [`Ring`]s of lines, arcs and Bézier curves, gather them in an [`Outline`], and check that
//! to get a [`Section`], whose [`Properties`] are exact to rounding. This crate does no I/O.
//!
//! ```
//! use greensect_core::{Outline, Ring};
//!
//! let plate = Ring::polygon([(0.0, 0.0), (10.0, 0.0), (10.0, 10.0), (0.0, 10.0)]);
//! let mut bore = Ring::start((3.0, 5.0));
//! bore.arc_through((7.0, 5.0), (3.0, 5.0));
//!
//! let mut outline = Outline::new();
//! outline.add_region(plate, [bore]);
//! let properties = outline.check()?.properties();
//! assert!((properties.ixx - (1e4 / 12.0 - 4.0 * std::f64::consts::PI)).abs() < 1e-12);
//! # Ok::<(), greensect_core::Error>(())
//! ```

mod arrangement;
mod borders;
#[doc(hidden)]
pub mod boundary;
mod composite;
mod cuts;
mod error;
mod fit;
mod frame;
mod geo;
mod geometry;
mod hull;
mod integrate;
mod joints;
mod moments;
mod numeric;
mod outline;
mod plastic;
mod properties;
mod section;
pub mod shapes;
mod silhouette;
#[doc(hidden)]
pub mod sketch;
mod soundness;
mod tessellate;
mod tolerance;
mod units;
mod wire;

pub use composite::{Assembly, Composite, Material, Term};
pub use error::{Error, Location, Warning};
pub use fit::Fit;
pub use geometry::{Affine, Point, Ring};
pub use moments::Moments;
pub use outline::Outline;
pub use plastic::Plastic;
pub use properties::Properties;
pub use section::Section;
pub use silhouette::Silhouette;
pub use units::{Dimension, LengthUnit, Measurement, Quantity, UnitError};

/// The polygon kernel on a closed ring, with nothing checked.
#[cfg(feature = "internal-benchmarks")]
#[doc(hidden)]
pub fn benchmark_kernel(xs: &[f64], ys: &[f64]) -> [f64; 6] {
    integrate::kernel::sums(xs, ys, Point::new(xs[0], ys[0])).to_array()
}
