//! Lists of points: outlines and open traces, one to a table or many under a column of ids.

mod base;
mod columns;
mod list;
mod trace;
mod units;

use std::collections::HashMap;

use columns::Layout;
use greensect_core::{LengthUnit, Point};
use list::PointList;

use crate::text::excerpt;
use crate::{Found, ReadError, ReadOptions, Reading, Record, Row, Table};

struct Group {
    label: Option<String>,
    line: u64,
    kept: Vec<Option<String>>,
    list: PointList,
    /// The text of the column that tells rings apart.
    ring: Option<String>,
    fault: Option<ReadError>,
}

pub(crate) fn records(table: &Table, options: &ReadOptions) -> Result<Vec<Record>, ReadError> {
    let layout = Layout::of(table, options)?;
    let kept: Vec<_> =
        options.keep.iter().map(|it| table.find(it, "--keep")).collect::<Result<_, _>>()?;
    let (mut groups, mut places, mut warnings) =
        (Vec::<Group>::new(), HashMap::new(), layout.warnings.clone());
    // Text between points is a fault, and text after the last one is a footer.
    let (mut place, mut interruption) = (0, None);
    let is_count =
        |row: &Row| row.width() == 1 && row.text(0).is_some_and(|it| it.parse::<u32>().is_ok());
    for row in table.rows().skip_while(is_count) {
        let point = match entry(table, &row, &layout) {
            Entry::Header => continue,
            Entry::Statistic => {
                warnings.push(format!(
                    "line {} is a statistic of the others, and was left out",
                    row.line
                ));
                continue;
            }
            Entry::Text => {
                interruption =
                    interruption.or(Some((place, row.line)).filter(|_| !groups.is_empty()));
                continue;
            }
            Entry::Point(point) => point,
        };
        // A spreadsheet often has the id in the first row of a section only.
        let label = layout.id.and_then(|it| row.text(it));
        if label.is_some() || groups.is_empty() {
            place = *places.entry(label.map(str::to_owned)).or_insert(groups.len());
        }
        if place == groups.len() {
            let kept = kept.iter().map(|&it| row.text(it).map(str::to_owned)).collect();
            let list = PointList { units: layout.units, ..PointList::default() };
            groups.push(Group {
                label: label.map(str::to_owned),
                line: row.line,
                kept,
                list,
                ring: None,
                fault: None,
            });
        }
        let group = &mut groups[place];
        if let Some((_, line)) = interruption.take().filter(|it| it.0 == place) {
            let help = "remove it, or tell sections apart by a column of ids";
            group.fault.get_or_insert(
                ReadError::new("a line of text interrupts the points", help).on_line(line),
            );
        }
        if let Some(ring) =
            layout.ring.and_then(|it| row.text(it)).filter(|&it| Some(it) != group.ring.as_deref())
        {
            group.list.ring_starts.push(group.list.points.len());
            group.ring = Some(ring.to_owned());
        }
        match point {
            Ok(Some(point)) => group.list.points.push(point),
            Ok(None) => group.list.voids.push(row.line),
            Err(error) => _ = group.fault.get_or_insert(error.on_line(row.line)),
        }
    }
    let is_like_a_point = |row: &Row| {
        Some(row.line) == interruption.map(|it| it.1)
            && layout.axes.iter().all(|&it| row.text(it).is_some_and(|it| it.len() < 10))
    };
    if let Some(row) =
        interruption.filter(|_| !table.is_spaced()).and_then(|_| table.rows().find(is_like_a_point))
    {
        warnings
            .push(format!("line {} below the points has no numbers, and was left out", row.line));
    }
    if groups.is_empty() {
        return Err(table.undecided("no row has a point", &[], "--x-column and --y-column"));
    }
    let has_several = groups.len() > 1;
    let record = |Group { label, line, kept, list, fault, .. }| {
        let size = 16 * list.points.len();
        let mut record = fault.map_or_else(
            || Record::new(size, |reading, unit| list.read(reading, unit)),
            Record::failed,
        );
        (record.kept, record.warnings) = (kept, warnings.clone());
        record.named(label, has_several.then_some(line))
    };
    Ok(groups.into_iter().map(record).collect())
}

/// The section of points that need no parsing.
pub(crate) fn of_list(points: Vec<Point>, reading: &mut Reading, unit: LengthUnit) -> Found {
    if reading.options.x_column.is_some() || reading.options.y_column.is_some() {
        let help = "leave them out, and give it the columns x and y in that order";
        return Err(ReadError::new("--x-column and --y-column do not act on an array", help));
    }
    match points.iter().find(|it| !(it.x.is_finite() && it.y.is_finite())) {
        _ if points.is_empty() => Ok((None, unit)),
        Some(Point { x, y }) => Err(ReadError::new(
            format!("the point ({x}, {y}) is missing a coordinate, or is not finite"),
            "fill it in, or remove it",
        )),
        None => PointList { points, ..PointList::default() }.read(reading, unit),
    }
}

enum Entry {
    /// `None` if the row says that a coordinate is missing.
    Point(Result<Option<Point>, ReadError>),
    Header,
    Statistic,
    Text,
}

fn entry(table: &Table, row: &Row, layout: &Layout) -> Entry {
    let [x, y] = layout.axes;
    if layout.axes.iter().all(|&it| row.text(it) == Some(&table.columns()[it].heading)) {
        return Entry::Header;
    }
    let not_a_number = |column| {
        let cause = format!("'{}' is not a number", excerpt(row.text(column).unwrap_or_default()));
        ReadError::new(cause, "correct it; a unit belongs in the header")
    };
    let starts_with_digit = |column| {
        row.text(column).is_some_and(|it| {
            it.trim_start_matches(['-', '+', '.'])
                .starts_with(|c: char| c.is_numeric() || "#=".contains(c))
        })
    };
    Entry::Point(match (table.number(row, x), table.number(row, y)) {
        (Err(error), _) | (_, Err(error)) => Err(error),
        (Ok(None), Ok(None)) if row.text(y).is_some() && row.is_void(x) && row.is_void(y) => {
            Ok(None)
        }
        (Ok(None), Ok(None)) if !(starts_with_digit(x) && starts_with_digit(y)) => {
            return Entry::Text;
        }
        _ if row.is_statistic(x.max(y)) && layout.id != Some(0) => return Entry::Statistic,
        _ if !table.is_aligned(row) => Err(ReadError::new(
            "the row has more or fewer cells than the others",
            "check its separators and decimal marks",
        )),
        (Ok(Some(x)), Ok(Some(y))) => Ok(Some(Point::new(x, y))),
        (Ok(None), _) if !row.is_void(x) => Err(not_a_number(x)),
        (_, Ok(None)) if !row.is_void(y) => Err(not_a_number(y)),
        _ => Ok(None),
    })
}
