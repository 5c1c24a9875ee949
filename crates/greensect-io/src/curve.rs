//! The force and the deflection in a testing machine's file.

use greensect_core::Dimension;

use crate::{Column, ReadError, Row, Sheets, Table, and_more};

/// A quantity to find, and the words for it from the surest to the least sure.
struct Channel {
    name: &'static str,
    flag: &'static str,
    dimension: Dimension,
    base_unit: &'static str,
    words: &'static [&'static [&'static str]],
}

const FORCE: Channel = Channel {
    name: "force",
    flag: "--force-column",
    dimension: Dimension::Force,
    base_unit: "N",
    words: &[&[
        "force",
        "load",
        "kraft",
        "standardkraft",
        "prüfkraft",
        "last",
        "belastung",
        "f",
        "p",
    ]],
};

const DEFLECTION: Channel = Channel {
    name: "deflection",
    flag: "--deflection-column",
    dimension: Dimension::Length,
    base_unit: "mm",
    words: &[
        &[
            "deflection",
            "deflectometer",
            "durchbiegung",
            "biegeweg",
            "lvdt",
            "extensometer",
            "ext",
            "wegaufnehmer",
        ],
        &[
            "displacement",
            "disp",
            "extension",
            "deformation",
            "standardweg",
            "verformung",
            "verschiebung",
            "d",
        ],
        &["travel", "stroke", "crosshead", "position", "weg", "traverse", "traversenweg", "hub"],
    ],
};

/// Whether a word ends the name of a machine's channel.
pub(crate) fn is_channel(word: &str) -> bool {
    let others = ["time", "zeit", "strain", "stress", "dehnung", "spannung", "count", "command"];
    let mut words =
        FORCE.words.iter().chain(DEFLECTION.words).flat_map(|tier| tier.iter()).chain(&others);
    words.any(|known| word.to_lowercase() == *known)
}

/// Whether a column holds what the machine was told to do.
fn is_setting(column: &Column) -> bool {
    let key = column.key();
    key.split(|c: char| !c.is_alphabetic()).any(|word| word.ends_with("rate"))
        || ["command", "setpoint", "soll", "speed", "preload", "vorkraft"]
            .iter()
            .any(|it| key.contains(it))
}

impl Channel {
    /// How sure it is that `column` is this channel, from 0 for the surest. `None` if it is not.
    fn rank(&self, column: &Column) -> Option<usize> {
        let key = column.key();
        let words: Vec<_> = key.split(|c: char| c == '_' || c.is_ascii_digit()).collect();
        let as_word = self.words.iter().position(|tier| tier.iter().any(|it| words.contains(it)));
        let as_part = || {
            self.words.iter().position(|tier| {
                tier.iter()
                    .any(|it| it.len() > 3 && key.contains(it) || *it == "weg" && key.ends_with(it))
            })
        };
        let by_name = as_word
            .or_else(|| as_part().map(|tier| tier + self.words.len()))
            .filter(|_| !is_setting(column));
        match column.unit_of(self.dimension) {
            _ if !column.is_numeric => None,
            Ok(Some(_)) => Some(by_name.unwrap_or(UNNAMED)),
            Ok(None) => by_name,
            Err(_) => None,
        }
    }

    /// The column, and the size of its unit in the base unit.
    fn choose(
        &self,
        table: &Table,
        wanted: Option<&str>,
        warnings: &mut Vec<String>,
    ) -> Result<(usize, f64), ReadError> {
        let index =
            wanted.map_or_else(|| self.guess(table, warnings), |it| table.find(it, self.flag))?;
        let own = &table.columns()[index];
        // The user's unit, as in `Load [kN]`, goes before the file's.
        let stated = wanted
            .map(|it| Column::named(it, ""))
            .filter(|it| it.unit.is_some() && it.heading != own.heading);
        let with_help = |error: ReadError| ReadError {
            help: format!(
                "choose another column, or state the unit, as in {} '{} [{}]'",
                self.flag,
                index + 1,
                self.base_unit
            ),
            ..error
        };
        match stated.as_ref().unwrap_or(own).unit_of(self.dimension).map_err(with_help)? {
            Some(unit) => Ok((index, unit.value(self.dimension)?)),
            None => {
                let (name, unit, flag) = (self.name, self.base_unit, self.flag);
                warnings.push(format!("the {name} has no unit and was taken in {unit}; state it as in {flag} '{} [{unit}]'", index + 1));
                Ok((index, 1.0))
            }
        }
    }

    fn guess(&self, table: &Table, warnings: &mut Vec<String>) -> Result<usize, ReadError> {
        let ranks = table
            .columns()
            .iter()
            .enumerate()
            .filter_map(|(index, it)| Some((self.rank(it)?, index)));
        let mut ranked: Vec<_> = ranks.collect();
        ranked.sort_unstable();
        let Some(&(surest, best)) = ranked.first() else {
            let is_named = |it: &&Column| {
                self.rank(&Column { unit: None, is_numeric: true, ..(*it).clone() }).is_some()
            };
            let why =
                table.columns().iter().find(is_named).map(|it| match it.unit_of(self.dimension) {
                    Err(error) => format!(": {error}"),
                    Ok(_) => format!(
                        ": column '{}' has no numbers, or formulas without their values",
                        it.heading
                    ),
                });
            let cause =
                format!("no column is known as the {}{}", self.name, why.unwrap_or_default());
            return Err(table.undecided(&cause, &[], self.flag));
        };
        // Machines repeat a channel under a second name, often with the other sign.
        let differs = |index: usize| {
            let size = |row: &Row, column| table.number(row, column).ok().flatten().map(f64::abs);
            table.columns()[index].unit != table.columns()[best].unit
                || table.rows().any(|row| size(&row, index) != size(&row, best))
        };
        ranked.retain(|&(rank, index)| {
            index == best || ((rank == surest || rank != UNNAMED) && differs(index))
        });
        let candidates: Vec<_> = ranked.iter().map(|it| it.1).collect();
        match ranked.get(1) {
            Some(second) if second.0 == surest => {
                return Err(table.undecided(
                    &format!("several columns could be the {}", self.name),
                    &candidates,
                    self.flag,
                ));
            }
            Some(_) => {
                let (taken, others) = (table.list(&[best]), table.list(&candidates[1..]));
                warnings.push(format!(
                    "the {} is column {taken}, not {others}; {} decides",
                    self.name, self.flag
                ));
            }
            None if is_setting(&table.columns()[best]) => warnings.push(format!(
                "the {} is column {}, which seems to be a setting and no reading; {} decides",
                self.name,
                table.list(&[best]),
                self.flag
            )),
            None => {}
        }
        Ok(best)
    }
}

/// The rank of a column that only its unit speaks for.
const UNNAMED: usize = usize::MAX;

/// The columns that the user chose: a name or a number, with or without a unit in brackets.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs)]
pub struct CurveColumns<'a> {
    pub force: Option<&'a str>,
    pub deflection: Option<&'a str>,
}

/// What a machine recorded.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CurveRecord {
    /// The deflection in mm and the force in N, with the machine's signs.
    pub points: Vec<(f64, f64)>,
    /// What was assumed or left out.
    pub warnings: Vec<String>,
}

impl CurveRecord {
    /// Finds the two columns and reads them.
    ///
    /// # Errors
    ///
    /// If the columns, their units or their numbers cannot be told.
    pub fn read(sheets: &Sheets, chosen: CurveColumns) -> Result<Self, ReadError> {
        sheets.of_numbers(2, |table| Self::of_table(table, chosen))
    }

    fn of_table(table: &Table, chosen: CurveColumns) -> Result<Self, ReadError> {
        let (mut points, mut warnings, mut incomplete) = (Vec::new(), Vec::new(), Vec::new());
        let (force, newtons) = FORCE.choose(table, chosen.force, &mut warnings)?;
        let (deflection, millimetres) =
            DEFLECTION.choose(table, chosen.deflection, &mut warnings)?;
        if force == deflection {
            return Err(table.undecided(
                "the force and the deflection are one column",
                &[],
                DEFLECTION.flag,
            ));
        }
        for row in table.rows() {
            match (table.number(&row, deflection)?, table.number(&row, force)?) {
                (Some(x), Some(y)) if table.is_aligned(&row) && !row.is_statistic(force) => {
                    points.push((x * millimetres, y * newtons))
                }
                (None, None) => [(force, &FORCE), (deflection, &DEFLECTION)]
                    .into_iter()
                    .try_for_each(|(index, channel)| same_unit(table, &row, index, channel))?,
                // A line of a header that is repeated may have a number somewhere.
                _ if row.text(0).is_some_and(|it| it.starts_with(char::is_alphabetic))
                    && table.columns()[0].is_numeric
                    && !row.is_void(0) => {}
                _ => incomplete.push(row.line),
            }
        }
        if let Some(first) = incomplete.first() {
            let more = and_more(incomplete.len());
            warnings.push(format!(
                "line {first}{more} of the curve had no clear force or deflection, and was left out"
            ));
        }
        Ok(Self { points, warnings })
    }
}

/// Refuses a repeated header that has another order or unit.
fn same_unit(table: &Table, row: &Row, index: usize, channel: &Channel) -> Result<(), ReadError> {
    let text = row.text(index).unwrap_or_default();
    let is_called = |column: &Column| !text.is_empty() && column.heading == text;
    if table.is_aligned(row)
        && !is_called(&table.columns()[index])
        && table.columns().iter().any(is_called)
    {
        return Err(ReadError::new("the columns change their order", "export one test to a file")
            .on_line(row.line));
    }
    let size =
        |column: &Column| column.unit_of(channel.dimension).ok()??.value(channel.dimension).ok();
    let now = size(&Column::named("", text)).or_else(|| size(&Column::named(text, "")));
    if table.is_aligned(row)
        && now.zip(size(&table.columns()[index])).is_some_and(|(now, first)| now != first)
    {
        let cause = format!("the unit of the {} changes to '{text}'", channel.name);
        return Err(
            ReadError::new(cause, "export one test with one set of units").on_line(row.line)
        );
    }
    Ok(())
}
