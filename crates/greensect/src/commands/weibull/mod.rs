//! The command `weibull`.

mod exhibit;
mod sample;
mod strays;

use greensect_io::{ReadError, TableOptions};
use greensect_mechanics::Weibull;
use sample::Sample;

use super::grouped;
use super::refusal;
use crate::gallery::{Exhibit, Subject};
use crate::input::Origin;
use crate::job::{Column, Inputs, Record, Value};
use crate::{Input, Job, Pictures, Problem};

/// The options of [`weibull`]. A column is given by its name, or its number from 1.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct WeibullOptions {
    /// The strengths, if not `stress`, `strength` or the only column of numbers.
    pub strength_column: Option<String>,
    /// Gives a fit for each value in this column.
    pub group_column: Option<String>,
    /// Where 1 means that the specimen survived, if not `censored`.
    pub censored_column: Option<String>,
    /// How the table is read.
    pub table: TableOptions,
    /// The picture and the report to write.
    pub pictures: Pictures,
}

/// Fits a Weibull distribution to the strengths in a table, such as the CSV of [`bend`](crate::bend).
///
/// # Errors
///
/// If the table cannot be read, or its columns cannot be told.
pub fn weibull(table: &Input, options: &WeibullOptions) -> Result<Job, Problem> {
    table.check_exists()?;
    let (inputs, origin) = (Inputs::default(), Origin::of_file(table.name()));
    let sample = table
        .sheets(&options.table, &inputs)
        .and_then(|it| it.of_numbers(1, |table| Sample::read(table, options)));
    let Sample { entries, unit, warnings } = sample.map_err(|error| origin.problem(error))?;
    let errors = entries
        .iter()
        .filter_map(|it| it.1.as_ref().err())
        .map(|it| origin.problem(it.clone()))
        .collect();
    let records =
        grouped(entries.into_iter()).into_iter().enumerate().map(|(index, (name, entries))| {
            record(
                &name,
                &entries,
                &unit,
                &warnings,
                options.pictures.are_wanted() && index < greensect_plot::MOST_KINDS,
            )
        });
    let columns = [
        Column::text("group"),
        Column::count("n", "specimens"),
        Column::count("failures", "specimens that broke"),
        Column::new("m", "", "Weibull modulus by maximum likelihood"),
        Column::new("m_low", "", "its lower 90 % bound"),
        Column::new("m_high", "", "its upper bound"),
        Column::new("sigma_0", &unit, "characteristic strength"),
        Column::new("sigma_0_low", &unit, "its lower 90 % bound"),
        Column::new("sigma_0_high", &unit, "its upper bound"),
        Column::new("m_unbiased", "", "modulus without the bias of a small sample"),
    ];
    let columns = columns.into_iter().map(|it| it.main(true)).chain([Column::text("unit")]);
    Job::of_records(columns.collect(), records.collect())
        .having_read(inputs, errors)
        .illustrated(&options.pictures, Subject::Strengths)
}

/// A stress and whether the specimen survived it, or `None` for a row without one.
type Entry = Result<Option<(f64, bool)>, ReadError>;

fn record(
    name: &str,
    entries: &[Entry],
    unit: &str,
    of_the_table: &[String],
    is_plotted: bool,
) -> Record {
    let mut known: Vec<_> = entries.iter().flatten().flatten().collect();
    let (mut warnings, blank) = (of_the_table.to_vec(), entries.len() - known.len());
    if let Some(start) =
        strays::start_of_statistics(&known.iter().map(|it| it.0).collect::<Vec<_>>())
    {
        let count = known.split_off(start).len();
        warnings.push(format!("the last {count} values start with the mean and the deviation of the others, and were left out"));
    }
    let [failures, survived] = [false, true].map(|survived| {
        known.iter().filter(|it| it.1 == survived).map(|it| it.0).collect::<Vec<_>>()
    });
    if blank > 0 {
        warnings.push(format!("rows without a usable strength were left out: {blank}"));
    }
    warnings.extend(strays::outlier(failures.clone()));
    let fit = Weibull::fit(&failures, &survived).map_err(refusal);
    let numbers = |it: &Weibull| {
        [
            Some(it.m),
            Some(it.m_low),
            Some(it.m_high),
            Some(it.sigma_0),
            Some(it.sigma_0_low),
            Some(it.sigma_0_high),
            it.m_unbiased,
        ]
    };
    let mut values = vec![
        Value::text(name),
        Value::count(Some(known.len())),
        Value::count(Some(failures.len())),
    ];
    values.extend(fit.as_ref().map(numbers).unwrap_or_default().map(Value::number));
    values.push(Value::text(unit));
    let sample = fit
        .as_ref()
        .ok()
        .filter(|_| is_plotted)
        .and_then(|fit| exhibit::of(name, unit, fit, [&failures, &survived]));
    let exhibit =
        Exhibit { id: name.to_owned(), unit: unit.to_owned(), sample, ..Exhibit::default() };
    Record { exhibit: Some(exhibit.into()), ..Record::of_group(name, values, warnings, fit.err()) }
}
