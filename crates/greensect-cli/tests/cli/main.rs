//! The real binary, as a user runs it.
#![allow(clippy::unwrap_used)]

mod batches;
mod beam;
mod bend;
mod convert;
mod dxf;
mod fit;
mod geometry_tables;
mod images;
mod manual;
mod meshes;
mod outline;
mod output;
mod pictures;
mod points;
mod props;
mod section_files;
mod series;
mod stress;
mod support;
mod svg;
mod torsion;
mod verify;
mod weibull;
