//! The command `verify`.

use greensect_verify::{Outcome, Status, Timing};

use crate::job::{Column, Record, Value};
use crate::{Job, Problem};

/// The options of [`verify`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct VerifyOptions {
    /// The tolerance of the tessellated route, from 1e-10 to 0.1. The default is 1e-6.
    pub tessellate: f64,
    /// Enlarges every section by this share before it is measured, to show that the checks can fail.
    pub disturb: f64,
}

impl Default for VerifyOptions {
    fn default() -> Self {
        Self { tessellate: 1e-6, disturb: 0.0 }
    }
}

/// Compares the engine with published formulas and worked examples. A row that fails has an error.
///
/// # Errors
///
/// If an option is out of range.
pub fn verify(options: &VerifyOptions) -> Result<Job, Problem> {
    let refuse = |option, range| {
        Err(Problem::new("the value is out of range", range).at(option).of_the_call())
    };
    if !(1e-10..=0.1).contains(&options.tessellate) {
        return refuse("--tessellate", "give a relative error from 1e-10 to 0.1");
    }
    if !(-0.5..=0.5).contains(&options.disturb) {
        return refuse("--disturb", "give a share from -0.5 to 0.5, such as 1e-9");
    }
    let outcomes = greensect_verify::compare(options.tessellate, options.disturb);
    let count = |status| outcomes.iter().filter(|it| it.status == status).count();
    let footer = format!(
        "{} pass, {} errata, {} fail",
        count(Status::Pass),
        count(Status::Erratum),
        count(Status::Fail)
    );
    let names = [
        "id",
        "source",
        "quantity",
        "route",
        "expected",
        "computed",
        "deviation",
        "tolerance",
        "status",
    ];
    let is_number = |name| ["expected", "computed", "deviation", "tolerance"].contains(&name);
    let columns = names
        .map(|name| if is_number(name) { Column::new(name, "", "") } else { Column::text(name) })
        .map(|it| it.main(true));
    Ok(Job::of_records(columns.into(), outcomes.into_iter().map(record).collect())
        .with_footer(footer))
}

fn record(it: Outcome) -> Record {
    let place = format!("{}, {}, {}", it.id, it.quantity, it.route);
    let remark = |help| {
        it.remark.iter().map(|cause| Problem::new(cause, help).at(&place)).collect::<Vec<_>>()
    };
    let (warnings, error) = match it.status {
        Status::Fail => (
            Vec::new(),
            remark("without --disturb this is a fault in greensect: please report it").pop(),
        ),
        _ => (remark(""), None),
    };
    let texts = [it.id.as_str(), it.source, &it.quantity, it.route].map(Value::text);
    let numbers =
        [Some(it.expected), it.computed, it.deviation, Some(it.tolerance)].map(Value::number);
    let values = texts.into_iter().chain(numbers).chain([Value::text(it.status.name())]);
    Record { warnings, error, ..Record::new(values.collect()) }
}

/// The error, the vertex count and the time of the exact route and of tessellation from 1e-2 to
/// 1e-10, for each curved shape that has a closed form.
///
/// # Errors
///
/// Only through a fault in the engine.
pub fn benchmark() -> Result<Job, Problem> {
    let columns = [
        Column::text("id"),
        Column::text("route"),
        Column::new("tolerance", "", ""),
        Column::new("deviation", "", ""),
        Column::count("vertices", ""),
        Column::new("time", "µs", ""),
    ];
    let record = |it: Timing| {
        let route = if it.tolerance.is_some() { "tessellated" } else { "exact" };
        let [tolerance, deviation, time] =
            [it.tolerance, Some(it.deviation), Some(it.time.as_secs_f64() * 1e6)]
                .map(Value::number);
        Record::new(vec![
            Value::text(it.id),
            Value::text(route),
            tolerance,
            deviation,
            Value::count(Some(it.vertices)),
            time,
        ])
    };
    Ok(Job::of_records(
        columns.map(|it| it.main(true)).into(),
        greensect_verify::benchmark()?.into_iter().map(record).collect(),
    ))
}
