//! One function for each command of the program.

mod beam;
mod bend;
mod convert;
mod props;
mod shapes;
mod stress;
mod verify;
mod weibull;

use std::collections::HashMap;

pub use beam::{BeamOptions, beam};
pub use bend::{BendOptions, bend};
pub use convert::{Conversion, ConvertOptions, convert};
use greensect_io::ReadError;
use greensect_mechanics::MechanicsError;
use greensect_torsion::TorsionError;
pub use props::{Axes, PropsOptions, explain, props};
pub use shapes::list_shapes;
pub use stress::{Contour, Position, StressOptions, stress};
pub use verify::{VerifyOptions, benchmark, verify};
pub use weibull::{WeibullOptions, weibull};

fn refusal(error: MechanicsError) -> ReadError {
    ReadError::new(error.to_string(), error.help())
}

fn unsolved(error: TorsionError) -> ReadError {
    ReadError::new(error.to_string(), error.help())
}

/// The items of each name, with the names in the order in which they first come.
fn grouped<T>(items: impl Iterator<Item = (String, T)>) -> Vec<(String, Vec<T>)> {
    let (mut places, mut groups) = (HashMap::new(), Vec::new());
    for (name, item) in items {
        let place = *places.entry(name.clone()).or_insert(groups.len());
        if place == groups.len() {
            groups.push((name, Vec::new()));
        }
        groups[place].1.push(item);
    }
    groups
}

/// A yes or a no in a table.
fn truth(text: &str) -> Result<bool, ReadError> {
    match text.to_lowercase().as_str() {
        "1" | "1.0" | "1,0" | "true" | "yes" | "y" | "x" | "wahr" | "ja" => Ok(true),
        "0" | "0.0" | "0,0" | "false" | "no" | "n" | "-" | "falsch" | "nein" => Ok(false),
        _ => Err(ReadError::new(format!("'{text}' is neither yes nor no"), "write 1 or 0")),
    }
}
