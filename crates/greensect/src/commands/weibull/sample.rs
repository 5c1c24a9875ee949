//! The strengths in a table.

use super::{Entry, WeibullOptions};
use crate::commands::{grouped, truth};
use greensect_core::{Dimension, Quantity};
use greensect_io::{ReadError, Row, Table};
use std::collections::HashMap;

const CENSORED: [&str; 6] = ["censored", "survived", "suspended", "runout", "run_out", "zensiert"];

pub(super) struct Sample {
    /// Each with its group.
    pub(super) entries: Vec<(String, Entry)>,
    /// That of the results, if the table states one.
    pub(super) unit: String,
    pub(super) warnings: Vec<String>,
}

impl Sample {
    pub(super) fn read(table: &Table, options: &WeibullOptions) -> Result<Self, ReadError> {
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
