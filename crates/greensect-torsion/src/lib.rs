//! Saint-Venant torsion, warping and shear of any cross-section, with a bound on the error.
//!
//! Finite elements that follow the true curves are refined until the torsion constant is known to
//! the tolerance.
//!
//! ```
//! use greensect_core::shapes;
//! use greensect_torsion::{Torsion, TorsionOptions};
//!
//! let torsion = Torsion::of(&shapes::ellipse(4.0, 2.0)?.into(), &TorsionOptions::default())?;
//! let exact = std::f64::consts::PI * 8.0 / 5.0;
//! assert!((torsion.j / exact - 1.0).abs() <= torsion.j_error && torsion.j_error <= 1e-4);
//! # Ok::<(), greensect_torsion::TorsionError>(())
//! ```

mod adapt;
mod constants;
mod error;
mod fem;
mod field;
mod mesh;
mod model;
mod options;
mod peaks;

pub use constants::Torsion;
pub use error::TorsionError;
pub use field::{Facets, Loads, Measure, ShearField, ShearStress};
pub use options::TorsionOptions;
