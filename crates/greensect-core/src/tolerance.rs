//! The tolerances and limits that several parts of the core share.
//! Tolerances are relative, so units and size do not matter.

/// Points closer than this share of a section's size touch.
pub(crate) const TOUCHING: f64 = 1e-12;

/// The relative error that a few operations on doubles may leave.
pub(crate) const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// How far rounding may have moved a point, as a share of its largest coordinate.
pub(crate) const COORDINATE_GRAIN: f64 = 2.0 * f64::EPSILON;

/// An arc whose half angle, in radians, is below this is a line.
pub(crate) const FLATTEST_ARC: f64 = 1e-20;

/// Where terms this many times a result cancel to give it, the sums are redone in double-double.
pub(crate) const WORST_CANCELLATION: f64 = 1000.0;

/// Fourth powers of coordinates up to this one stay far from overflow.
pub(crate) const LARGEST_COORDINATE: f64 = 1e60;

/// Fourth powers of sizes down to this one stay far from underflow.
pub(crate) const SMALLEST_SIZE: f64 = 1e-60;

/// Only zero-width spikes cross anything in a sound outline, so the check gives up after this many.
pub(crate) const MOST_CROSSINGS_CHECKED: usize = 1000;

/// The most crossings that a repair or a cut resolves.
pub(crate) const MOST_CROSSINGS_RESOLVED: usize = 1_000_000;

/// The most vertices that a tessellation adds.
pub(crate) const MOST_CHORDS: usize = 10_000_000;

/// The finest tolerance of a tessellation, which is the accuracy of the exact route.
pub(crate) const FINEST_TESSELLATION: f64 = 1e-12;
