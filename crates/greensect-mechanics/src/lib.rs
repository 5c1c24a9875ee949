//! Bend tests, beams, stresses and Weibull statistics for sections of any shape, in mm, N and MPa.
//!
//! This crate serves the `greensect` crate, whose interface is the stable one.
//!
//! ```
//! use greensect_mechanics::BendTest;
//!
//! let bar = greensect_core::shapes::rect(4.0, 3.0)?.properties();
//! assert_eq!(BendTest::three_point(40.0)?.stress(&bar, 300.0), 500.0);
//! # Ok::<(), greensect_mechanics::MechanicsError>(())
//! ```

mod beam;
mod bend_test;
mod curve;
mod error;
mod flexure;
mod stress;
mod trial;
mod weibull;

pub use beam::{Beam, Bracket, Deflected, Load, Member, Reaction, State};
pub use bend_test::{BendTest, Gauge};
pub use curve::{Curve, CurveFit};
pub use error::MechanicsError;
pub use flexure::Flexure;
pub use stress::{Forces, Shear, Spot, Stresses, yielding};
pub use trial::{Results, Trial, Uncertain, VARIATION_STEP};
pub use weibull::Weibull;

/// Rounding must not tip a value that is exactly at a limit over it.
const SLACK: f64 = 1.0 + 1e-9;
