//! Published closed forms and worked examples, and their comparison with the engine.
//!
//! An expected value here is a formula of the shape's parameters in plain arithmetic, or a figure as
//! its source prints it. The engine only builds and measures the shapes.
//!
//! This crate serves the `greensect` crate, whose interface is the stable one.
//!
//! ```
//! use greensect_verify::{Status, compare};
//!
//! assert!(compare(1e-2, 0.0).iter().all(|it| it.status != Status::Fail));
//! ```

mod benchmark;
mod case;
mod compare;
mod references;

pub use benchmark::{Timing, benchmark};
pub use compare::{Outcome, Status, compare};
