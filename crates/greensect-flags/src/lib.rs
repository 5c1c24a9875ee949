//! The flags, and the library's options that they stand for.
//!
//! This crate serves the binary and the Python module. The flags are stable, and its types are not.
//!
//! ```
//! use clap::Parser;
//! use greensect_flags::{Arguments, Command, Given};
//!
//! let words = ["greensect", "props", "rect(b=4,h=3)", "--rotate", "90"];
//! let Command::Rows(command) = Arguments::parse_from(words).command else { unreachable!() };
//! command.job(Given::default())?.for_each(|row| assert_eq!(row.number("ixx"), Some(16.0)))?;
//! # Ok::<(), greensect::Problem>(())
//! ```
// The doc comments here are the help text, which is not Markdown.
#![allow(missing_docs, clippy::doc_markdown, rustdoc::broken_intra_doc_links)]

mod beam;
mod bend;
mod convert;
mod given;
mod output;
mod pictures;
mod props;
mod reading;
mod scans;
mod stress;
mod torsion;
mod verify;
mod weibull;

use std::str::FromStr;

use clap::{Parser, Subcommand};
pub use given::Given;
use greensect::{Job, Problem};
pub use output::{Output, refuse};

/// Exact properties of cross-sections of any outline, and the bend tests that depend on them.
#[derive(Parser)]
#[command(name = "greensect", version, max_term_width = 100)]
#[command(after_help = "Examples:
  greensect props specimens.wkt -o results.csv
  greensect props 'i(h=300,b=150,tw=7.1,tf=10.7,r=15)' --with torsion
  greensect bend 'ridge(b=2,h=0.5)' --span 5 --force 1.2 --deflection 15um

Exit status: 0 all well, 1 a record or a check failed, 2 the call is wrong.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Rows(Rows),
    /// Write sections as WKT, DXF, SVG or GeoJSON
    #[command(after_help = "Examples:
  greensect convert 'i(h=300,b=150,tw=7.1,tf=10.7,r=15)' -o beam.dxf
  greensect convert drawing.dxf --tessellate 1e-8 -o polygon.wkt")]
    Convert(Box<convert::Convert>),
    /// Print the script with which a shell completes commands and flags
    #[command(after_help = "Example:
  greensect completions bash > ~/.local/share/bash-completion/completions/greensect")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Subcommand)]
pub enum Rows {
    /// Area, centroid, second moments and section moduli
    #[command(after_help = "Examples:
  greensect props specimens.wkt -o results.csv
  greensect props profiles/ --unit um --out-unit mm --columns id,area,ixx
  greensect props drawing.dxf --layer profile --split
  greensect props slices/ --pixel-size 19.5um --largest --with outline
  greensect props 'channel(h=200,b=75,tw=6,tf=11,r=12)' --with torsion")]
    Props(Box<props::Props>),
    /// Stress, strain and modulus from three- and four-point bend tests
    #[command(
        after_help = "Bare numbers and all results are in mm, N and MPa. A quantity may have a unit and a standard
uncertainty, as in 5±0.02mm or 5+-0.02mm.

Examples:
  greensect bend 'ridge(b=2,h=0.5)' --span 5 --force 1.2 --deflection 15um
  greensect bend profile.wkt --span 40 --inner-span 20 --measured load-points --curve test.csv
  greensect bend --specimens series.xlsx --summary"
    )]
    Bend(Box<bend::Bend>),
    /// Weibull statistics of a series of strengths
    #[command(after_help = "Example:
  greensect bend --specimens series.csv --format csv | greensect weibull - --group-column group")]
    Weibull(Box<weibull::Weibull>),
    /// Reactions, shear, moment, stress and deflection of a loaded beam
    #[command(
        after_help = r#"Bare numbers and all results are in mm, N and MPa. Loads are positive downward. A beam file:

  section = "i(h=300,b=150,tw=7.1,tf=10.7,r=15)"
  length = "6 m"
  modulus = "210 GPa"
  support = [{ kind = "fixed", at = 0 }, { kind = "roller", at = "6 m" }]
  load = [
    { kind = "point", at = "2 m", force = "10 kN" },
    { kind = "distributed", from = 0, to = "6 m", start = "5 kN/m", end = "8 kN/m" },
  ]

Example:
  greensect beam girder.toml --plot girder.svg"#
    )]
    Beam(Box<beam::Beam>),
    /// Normal and shear stresses in a section, or the shear across a cut
    #[command(
        after_help = "Bare forces and all results are in mm, N and MPa. Bare positions are in the section's unit.

Examples:
  greensect stress 'angle(h=100,b=60,t=8)' --mx 2kNm --n -10kN --plot angle.svg
  greensect stress 'box(b=60,h=100,t=5,r=10)' --torque 3kNm --vy 20kN --plot box.svg
  greensect stress 'tee(h=100,b=80,tw=8,tf=10)' --vy 20kN --cut 90"
    )]
    Stress(Box<stress::Stress>),
    /// List the shapes and their parameters
    #[command(after_help = "Example:
  greensect shapes --plot shapes.svg")]
    Shapes(pictures::PictureFlags),
    /// Compare the engine with published formulas and worked examples
    #[command(after_help = "Example:
  greensect verify --columns id,quantity,deviation,status")]
    Verify(verify::Verify),
}

impl Rows {
    pub fn job(self, given: Given) -> Result<Job, Problem> {
        match self {
            Self::Props(props) => props.job(&given),
            Self::Bend(bend) => bend.job(&given),
            Self::Weibull(weibull) => weibull.job(&given),
            Self::Beam(beam) => beam.job(&given),
            Self::Stress(stress) => stress.job(&given),
            Self::Shapes(flags) => greensect::list_shapes(&flags.pictures(&given)),
            Self::Verify(verify) => verify.job(),
        }
    }
}

/// Parses a value, with the remedy in the error.
fn parsed<T: FromStr<Err: Into<Problem>>>(text: &str) -> Result<T, String> {
    text.parse().map_err(Into::into).map_err(|it: Problem| format!("{it}\n  help: {}", it.help()))
}
