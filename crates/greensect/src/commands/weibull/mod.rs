//! The command `weibull`.

mod sample;
mod strays;

use std::collections::HashMap;

use greensect_core::{Dimension, Quantity};
use greensect_io::{ReadError, Row, Table, TableOptions};
use greensect_mechanics::Weibull;

use super::refusal;
use super::{grouped, truth};
use crate::gallery::{Exhibit, Subject};
use crate::input::Origin;
use crate::job::{Column, Inputs, Record, Value};
use crate::{Input, Job, Pictures, Problem};

const CENSORED: [&str; 6] = ["censored", "survived", "suspended", "runout", "run_out", "zensiert"];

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
        .and_then(|fit| sample::of(name, unit, fit, [&failures, &survived]));
    let exhibit =
        Exhibit { id: name.to_owned(), unit: unit.to_owned(), sample, ..Exhibit::default() };
    Record { exhibit: Some(exhibit.into()), ..Record::of_group(name, values, warnings, fit.err()) }
}

struct Sample {
    /// Each with its group.
    entries: Vec<(String, Entry)>,
    /// That of the results, if the table states one.
    unit: String,
    warnings: Vec<String>,
}

impl Sample {
    fn read(table: &Table, options: &WeibullOptions) -> Result<Self, ReadError> {
        let named = |key: &str| table.columns().iter().position(|it| it.key() == key);
        let chosen = |wanted: &Option<String>, flag| {
            wanted.as_ref().map(|it| table.find(it, flag)).transpose()
        };
        let group = chosen(&options.group_column, "--group-column")?;
        let censored = chosen(&options.censored_column, "--censored-column")?
            .or_else(|| CENSORED.into_iter().find_map(named));
        let usual = chosen(&options.strength_column, "--strength-column")?
            .or_else(|| named("stress"))
            .or_else(|| named("strength"));
        let strength = usual.map_or_else(|| only_numbers(table, [group, censored]), Ok)?;

        // A stress is converted to MPa, and anything else, such as a force, is taken as it is.
        let column = &table.columns()[strength];
        let stress_unit = column.unit_of(Dimension::Stress);
        let (mut entries, mut warnings, mut in_mpa) =
            (Vec::new(), Vec::new(), matches!(stress_unit, Ok(Some(_))));
        let group_of = |row: &Row| Some(row.text(group?)?.to_owned());
        let sizes: HashMap<_, _> =
            grouped(table.rows().filter_map(|it| Some((group_of(&it)?, ()))))
                .into_iter()
                .map(|(name, rows)| (name, rows.len()))
                .collect();
        // A group of several rows may be called SD or Max.
        let is_led_by_its_group = |row: &Row| {
            group == (0..strength).find(|&it| row.text(it).is_some())
                && group_of(row).is_some_and(|it| sizes[&it] > 1)
        };
        for row in table.rows() {
            if row.is_statistic(strength) && !is_led_by_its_group(&row) {
                warnings.push(format!(
                    "line {} is a statistic of the others, and was left out",
                    row.line
                ));
                continue;
            }
            let unit = stress_unit.as_ref().map(Option::as_ref).ok();
            in_mpa |= unit.is_some()
                && table
                    .measurement(&row, strength, None)
                    .is_ok_and(|it| it.is_some_and(|it| !it.is_bare()));
            let entry = entry(table, &row, strength, unit, censored)
                .map_err(|error| error.on_line(row.line));
            entries.push((group.and_then(|it| row.text(it)).unwrap_or_default().to_owned(), entry));
        }
        let names = |column| {
            grouped(table.rows().filter_map(|row| Some((row.text(column)?.to_owned(), ())))).len()
        };
        if let Some(count @ 2..) = named("group").filter(|_| group.is_none()).map(names) {
            warnings.push(format!("{count} groups were pooled; --group-column group fits each"));
        }
        // The rows of `bend` state no units.
        in_mpa |= column.unit.is_none()
            && column.key().contains("stress")
            && table.columns().iter().any(|it| it.name == "k_stress");
        let unit = if in_mpa { "MPa".to_owned() } else { column.unit.clone().unwrap_or_default() };
        Ok(Self { entries, unit, warnings })
    }
}

fn only_numbers(table: &Table, taken: [Option<usize>; 2]) -> Result<usize, ReadError> {
    const COUNTERS: [&str; 9] =
        ["id", "no", "nr", "number", "index", "rank", "specimen", "sample", "group"];
    let could_be = |&index: &usize| {
        let column = &table.columns()[index];
        column.is_numeric
            && !taken.contains(&Some(index))
            && !COUNTERS.contains(&column.key().as_str())
    };
    match (0..table.columns().len()).filter(could_be).collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        ref others => Err(table.undecided(
            "no one column is known as the strength",
            others,
            "--strength-column",
        )),
    }
}

/// `unit` is `None` if the column's is not a stress.
fn entry(
    table: &Table,
    row: &Row,
    strength: usize,
    unit: Option<Option<&Quantity>>,
    censored: Option<usize>,
) -> Entry {
    if !table.is_aligned(row) {
        return Err(ReadError::new(
            "the row's cells do not match the header's",
            "check its separators and decimal marks",
        ));
    }
    let Some(measured) = table.measurement(row, strength, unit.flatten())? else {
        return Ok(None);
    };
    let stress =
        measured.value(if unit.is_some() { Dimension::Stress } else { Dimension::Number })?.0;
    if stress <= 0.0 {
        return Err(ReadError::new(
            format!("the strength is {stress}"),
            "give its size, or remove the row",
        ));
    }
    Ok(Some((stress, censored.and_then(|it| row.text(it)).map_or(Ok(false), truth)?)))
}
