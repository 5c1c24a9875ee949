//! Which columns of a point list are the coordinates.

use std::collections::HashSet;

use greensect_core::LengthUnit;

use super::units::{Units, units};
use crate::table::{ID_NAMES, is_pixels};
use crate::{Column, ReadError, ReadOptions, Table, and_more};

pub(super) const FLAGS: &str = "--x-column and --y-column";
const ACROSS: [&str; 7] =
    ["lateral", "position", "distance", "horizontal", "width", "breite", "abstand"];
const UP: [&str; 7] = ["height", "profile", "raw", "vertical", "höhe", "hoehe", "profil"];
const OTHER_IDS: [&str; 6] = ["section", "sample", "label", "slice", "probe", "profile"];
const RINGS: [&str; 4] = ["ring", "loop", "contour", "hole"];

pub(super) struct Layout {
    pub axes: [usize; 2],
    pub id: Option<usize>,
    pub ring: Option<usize>,
    pub units: Units,
    pub warnings: Vec<String>,
}

/// How a column changes from one row to the next.
#[derive(Clone, Default)]
struct Course {
    steps: usize,
    changes: usize,
    /// The steps of exactly one.
    counts: usize,
    travel: f64,
}

impl Course {
    /// Of every column, over the steps within one `id`.
    fn of_all(table: &Table, id: Option<usize>) -> Vec<Self> {
        let mut courses = vec![Self::default(); table.columns().len()];
        let mut before = vec![(String::new(), None); courses.len()];
        for row in table.rows() {
            let is_new = id.is_some_and(|id| {
                before.get(id).zip(row.text(id)).is_some_and(|(last, now)| last.0 != now)
            });
            for (index, (course, before)) in
                courses.iter_mut().zip(&mut before).enumerate().take(row.width())
            {
                let Some(text) = row.text(index) else { continue };
                let number = table.number(&row, index).ok().flatten();
                if !is_new && !before.0.is_empty() {
                    let step =
                        number.zip(before.1).map_or(0.0, |(now, last): (f64, f64)| now - last);
                    course.steps += 1;
                    course.changes += usize::from(text != before.0);
                    course.counts += usize::from(step == 1.0);
                    course.travel += step.abs();
                }
                text.clone_into(&mut before.0);
                before.1 = number;
            }
        }
        courses
    }

    /// Whether its runs of one value are long enough to be sections.
    fn groups(&self, rows: usize) -> bool {
        3 * (self.changes + 1) <= rows
    }

    fn is_counter(&self) -> bool {
        self.counts > 0 && self.counts == self.steps
    }
}

/// 0, 1 or 2 for x, y or z, and whether the letter itself says so.
fn axis(column: &Column) -> Option<(usize, bool)> {
    let key = column.key();
    let words = || key.split(|c: char| c == '_' || c.is_ascii_digit());
    let lettered = words().find_map(|word| {
        ["x", "y", "z"].iter().position(|it| *it == word || word.strip_prefix(it) == Some("coord"))
    });
    let worded = || {
        words().find_map(|word| {
            [(0, ACROSS), (2, UP)].iter().find(|it| it.1.contains(&word)).map(|it| it.0)
        })
    };
    lettered.map(|it| (it, true)).or_else(|| Some((worded()?, false)))
}

impl Layout {
    pub(super) fn of(table: &Table, options: &ReadOptions) -> Result<Self, ReadError> {
        let (columns, rows, overall) =
            (table.columns(), table.rows().count(), Course::of_all(table, None));
        let chosen = |wanted: &Option<String>, flag| {
            wanted.as_ref().map(|it| table.find(it, flag)).transpose()
        };
        let given =
            [chosen(&options.x_column, "--x-column")?, chosen(&options.y_column, "--y-column")?];
        let grouping = || {
            (0..columns.len()).filter(|&it| !given.contains(&Some(it)) && overall[it].groups(rows))
        };
        // A column of that name numbers the points only if hardly any value is repeated.
        let distinct = |it| {
            table
                .rows()
                .filter_map(|row| row.text(it).map(str::to_owned))
                .collect::<HashSet<_>>()
                .len()
        };
        let repeats = |it: &usize| !given.contains(&Some(*it)) && 4 * distinct(*it) <= 3 * rows;
        let called = |name: &str| {
            (0..columns.len())
                .filter(|&it| columns[it].key() == name && columns[it].unit.is_none())
                .find(repeats)
        };
        let ring = RINGS.into_iter().find_map(called);
        let texts: Vec<_> = grouping()
            .filter(|&it| overall[it].travel == 0.0 && overall[it].changes > 0 && Some(it) != ring)
            .collect();
        let id = chosen(&options.id_column, "--id-column")?
            .or_else(|| ID_NAMES.into_iter().chain(OTHER_IDS).find_map(called))
            .or_else(|| texts.first().copied().filter(|_| texts.len() == 1));

        let mut warnings = Vec::new();
        let courses = if id.is_some() { Course::of_all(table, id) } else { overall };
        let free: Vec<_> = (0..columns.len())
            .filter(|&it| {
                columns[it].is_numeric && ![id, ring, given[0], given[1]].contains(&Some(it))
            })
            .collect();
        let axes = axes(table, given, free, &courses, &mut warnings)?;
        let is_unused = |it: &usize| !axes.contains(it) && ![id, ring].contains(&Some(*it));
        if let Some(other) = (0..columns.len())
            .filter(is_unused)
            .find(|&it| courses[it].changes > 0 && courses[it].groups(rows) && id.is_none())
        {
            warnings.push(format!(
                "column {} changes along the points; if it tells sections apart, pass --id-column",
                table.list(&[other])
            ));
        }
        if columns.iter().all(|it| it.heading.is_empty() && it.unit.is_none()) {
            let first = table.rows().next().map(|row| row.line);
            // Such as `NACA 2412`.
            let is_title = |row: &crate::Row| {
                table.is_spaced()
                    && !row.is_void(0)
                    && row.text(0).is_some_and(|it| it.starts_with(char::is_alphabetic))
            };
            let has_number = |row: &crate::Row| {
                row.width() > 1
                    && row.width() <= columns.len() + 1
                    && axes.iter().any(|&it| {
                        (it == 0 || Some(row.line + 1) == first && !is_title(row))
                            && matches!(table.number(row, it), Ok(Some(_)))
                    })
            };
            warnings.extend(table.preamble().find(has_number).map(|row| {
                format!("line {} is unlike the points below it, and was left out", row.line)
            }));
        } else {
            let is_point = |row: &crate::Row| {
                axes.iter().all(|&it| matches!(table.number(row, it), Ok(Some(_))))
            };
            let above: Vec<_> = table.preamble().filter(is_point).map(|row| row.line).collect();
            warnings.extend(above.first().filter(|_| above.len() > 2).map(|line| {
                format!(
                    "line {line}{} above the header looks like a point, and was left out",
                    and_more(above.len())
                )
            }));
        }
        let units = units(table, axes, options, &mut warnings)?;
        Ok(Self { axes, id, ring, units, warnings })
    }
}

fn axes(
    table: &Table,
    given: [Option<usize>; 2],
    mut free: Vec<usize>,
    courses: &[Course],
    warnings: &mut Vec<String>,
) -> Result<[usize; 2], ReadError> {
    let (columns, wanted) = (table.columns(), given.iter().filter(|it| it.is_none()).count());
    let is_length = |it: &Column| {
        it.unit.as_deref().is_none_or(|unit| is_pixels(unit) || unit.parse::<LengthUnit>().is_ok())
    };
    free.retain(|&it| is_length(&columns[it]) || axis(&columns[it]).is_some_and(|it| it.1));
    let all = free.clone();
    // Each test narrows the choice only if it leaves enough.
    let tests: [&dyn Fn(usize) -> bool; 4] = [
        &|it| axis(&columns[it]).is_some_and(|it| it.1),
        &|it| axis(&columns[it]).is_some(),
        &|it| courses[it].travel > 0.0,
        &|it| {
            !(courses[it].is_counter() && axis(&columns[it]).is_none() && all.first() == Some(&it))
        },
    ];
    for test in tests {
        if free.iter().filter(|&&it| test(it)).count() >= wanted {
            free.retain(|&it| test(it));
        }
    }
    // A measuring machine's third coordinate wavers a little.
    free.sort_by(|&a, &b| courses[b].travel.total_cmp(&courses[a].travel));
    if let [a, b, c] = free[..]
        && wanted == 2
        && courses[c].travel < 0.02 * courses[b].travel
        && [a, b]
            .iter()
            .all(|&it| columns[it].unit == columns[c].unit && axis(&columns[it]).is_some())
    {
        warnings.push(format!("column {} varies a little, and was left out", table.list(&[c])));
        free.pop();
    }
    free.sort_unstable();
    // The words of a title may pass for names, so it takes two to change the order.
    if let [first, second] = free[..] {
        match [first, second].map(|it| axis(&columns[it])) {
            [Some((a, _)), Some((b, _))]
                if a > b
                    && (!columns[first].key().starts_with("profil")
                        || columns[first].unit.is_some()) =>
            {
                free.reverse()
            }
            [Some((1.., true)), None] | [_, Some((0, _))] => warnings
                .push(format!("x was taken from column {}; {FLAGS} decide", table.list(&[first]))),
            _ => {}
        }
    }
    match (given, &free[..]) {
        ([Some(x), Some(y)], _)
        | ([Some(x), None], &[y])
        | ([None, Some(y)], &[x])
        | ([None, None], &[x, y])
            if x != y =>
        {
            Ok([x, y])
        }
        _ => Err(table.undecided(
            "the columns of the coordinates cannot be told",
            if free.len() > wanted { &all } else { &[] },
            FLAGS,
        )),
    }
}
