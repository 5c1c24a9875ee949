//! A series of tests from a table of one test a row.

mod fields;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use fields::{Cell, FIELDS, Field, Test};
use greensect_core::LengthUnit;
use greensect_io::{ReadError, Row, Table, encoding_doubt, nearest};

use super::{BendOptions, all_columns, read_curve, record, wrong_call};
use crate::input::Origin;
use crate::job::{Batch, Column, Inputs, Record, Value, Work};
use crate::{Input, Job, Problem};

/// Few, since a row may read a long curve.
const ROWS_IN_A_BATCH: usize = 4;

struct Specimen {
    origin: Origin,
    test: Test,
    /// What is wrong with the row itself.
    fault: Option<ReadError>,
    kept: Vec<Value>,
}

pub(super) fn job(
    table: &Input,
    sections: &[Input],
    options: &BendOptions,
) -> Result<Job, Problem> {
    let section = match sections {
        [] => None,
        [only] => only.as_reference().map(|text| (text, PathBuf::new())),
        _ => None,
    };
    if section.is_none() && !sections.is_empty() {
        let help = "give one file or shape for the rows that name no section, or none";
        return Err(wrong_call(ReadError::new(
            "--specimens takes its sections from the table",
            help,
        )));
    }
    if options.section.split {
        return Err(wrong_call(ReadError::new(
            "--split would make several tests of one row",
            "give each piece its own file",
        )));
    }
    let mut defaults = BendOptions { specimens: None, ..options.clone() };
    (defaults.section.read.table.sheet, defaults.section.read.keep) = (None, Vec::new());
    let defaults = Test { id: None, group: None, section, options: defaults };
    let (inputs, whole) = (Inputs::default(), Origin::of_file(table.name()));
    let folder = table.name().parent().unwrap_or(Path::new(""));
    let names: Vec<_> = FIELDS.iter().flat_map(|field| field.names).copied().collect();
    let read = |table: &Table| read(table, &whole, folder, &defaults, &options.section.read.keep);
    let sheets = table.sheets(&options.section.read.table, &inputs);
    let Series { specimens, kept, warnings } =
        sheets.and_then(|it| it.with_names(&names, read)).map_err(|it| whole.problem(it))?;

    let mut columns = all_columns();
    Column::add_kept(&mut columns, &kept);
    let (size, noted) = (specimens.len() as u64, Arc::new(inputs.clone()));
    let mut specimens = specimens.into_iter().peekable();
    let batches = std::iter::from_fn(move || {
        specimens.peek()?;
        let (batch, noted): (Vec<_>, _) =
            (specimens.by_ref().take(ROWS_IN_A_BATCH).collect(), Arc::clone(&noted));
        Some(Batch::new(batch.len() as u64, move |_| {
            batch.into_iter().map(|it| it.evaluate(&noted)).collect()
        }))
    });
    let warnings = warnings.into_iter().map(|it| whole.problem(it)).collect();
    Ok(Job::new(
        columns,
        Work { batches: Box::new(batches), size: Some(size), inputs, warnings, errors: Vec::new() },
    ))
}

struct Series {
    specimens: Vec<Specimen>,
    kept: Vec<String>,
    warnings: Vec<ReadError>,
}

fn read(
    table: &Table,
    whole: &Origin,
    folder: &Path,
    defaults: &Test,
    keep: &[String],
) -> Result<Series, ReadError> {
    let fields = fields_of(table)?;
    let has = |name: &str| fields.iter().any(|it| it.1.names[0] == name);
    if !has("section") && defaults.section.is_none() {
        return Err(ReadError::new(
            "there is no column 'section' or 'wkt'",
            "add one with shapes such as rect(b=4,h=3) or with paths, or give the section on the command line",
        ));
    }
    let (mut kept, mut seen) = (
        keep.iter().map(|name| table.find(name, "--keep")).collect::<Result<Vec<_>, _>>()?,
        HashSet::new(),
    );
    kept.retain(|&index| seen.insert(index));
    let rows: Vec<_> = table.rows().collect();
    let specimen = |(number, row): (u64, &Row)| {
        let (mut test, mut fault) = (defaults.clone(), None);
        if !table.is_aligned(row) {
            let help =
                "put text that holds the separator in quotes, and numbers with a decimal comma too";
            fault = Some(ReadError::new("the row's cells do not match the header's", help));
        }
        for &(column, field) in fields.iter().filter(|it| row.text(it.0).is_some()) {
            let filled = (field.fill)(&mut test, &Cell { table, row, column, folder });
            fault = fault.or(filled.err().map(|it| it.within(&table.columns()[column].name)));
        }
        let origin =
            whole.record_at(Some(row.line), test.id.as_deref(), (rows.len() > 1).then_some(number));
        Specimen {
            origin,
            test,
            fault,
            kept: kept
                .iter()
                .map(|&index| Value::text(row.text(index).unwrap_or_default()))
                .collect(),
        }
    };
    let specimens: Vec<_> = (1..).zip(&rows).map(specimen).collect();
    if specimens.is_empty() {
        return Err(ReadError::new("there is no row below the header", "add a row for each test"));
    }
    let is_used = |index: &usize| kept.contains(index) || fields.iter().any(|it| it.0 == *index);
    let unused = (0..table.columns().len())
        .filter(|index| !is_used(index) && rows.iter().any(|row| row.text(*index).is_some()));
    let warning = |index: usize| {
        let near = nearest(
            &table.columns()[index].key(),
            FIELDS.iter().map(|it| it.names[0]).filter(|it| !has(it)),
        );
        let help = near.map_or_else(
            || "--keep carries it into the results".to_owned(),
            |it| format!("did you mean {it}?"),
        );
        ReadError::new(format!("column {} is not used", table.list(&[index])), help)
    };
    let mut warnings: Vec<_> = unused.map(warning).collect();
    let texts = specimens.iter().flat_map(|it| it.test.id.iter().chain(&it.test.group));
    let doubt = texts
        .filter(|_| defaults.options.section.read.table.encoding.is_none())
        .find_map(|it| encoding_doubt(it));
    warnings.extend(doubt.map(|it| ReadError::new(it, "")));
    warnings.extend(lacking_compliance(&specimens));
    warnings.extend(overruled(table, &fields, &rows));
    let names = kept.iter().map(|&index| table.columns()[index].heading.clone()).collect();
    Ok(Series { specimens, warnings, kept: names })
}

/// A warning for each way in which a cell says something that a later one overrules.
fn overruled(table: &Table, fields: &[(usize, &Field)], rows: &[Row]) -> Vec<ReadError> {
    let of = |name| fields.iter().filter(move |it| it.1.names[0] == name).map(|it| it.0);
    let sections = |row: &Row| of("section").filter(|&it| !row.is_void(it)).collect::<Vec<_>>();
    let has_two_units = |row: &&Row| {
        let heading = sections(row).pop().and_then(|it| table.columns()[it].unit.as_deref());
        let units = heading.into_iter().chain(of("unit").filter_map(|it| row.text(it)));
        matches!(units.filter_map(|it| it.parse().ok()).collect::<Vec<LengthUnit>>()[..], [a, b] if a != b)
    };
    [
        (
            rows.iter().find(|it| sections(it).len() > 1),
            "both 'section' and 'wkt' are filled in, and 'wkt' was taken",
        ),
        (
            rows.iter().find(has_two_units),
            "the column 'unit' overrules the unit in the section's heading",
        ),
    ]
    .into_iter()
    .filter_map(|(row, cause)| {
        Some(ReadError::new(cause, "give only one of the two").on_line(row?.line))
    })
    .collect()
}

/// A cell that was forgotten would lower one modulus without any other sign.
fn lacking_compliance(specimens: &[Specimen]) -> Option<ReadError> {
    let has_one = |it: &&Specimen| it.test.options.compliance.is_some();
    specimens.iter().find(has_one)?;
    let lacking: Vec<_> =
        specimens.iter().filter(|it| it.fault.is_none() && !has_one(it)).collect();
    let cause = format!(
        "rows without a compliance, though others have one: {}, first {}",
        lacking.len(),
        lacking.first()?.origin.id
    );
    Some(ReadError::new(cause, "write 0 if the machine's share is not to be taken off"))
}

/// The columns that stand for an option. Of `id` and `name`, the first in the list of names counts.
fn fields_of(table: &Table) -> Result<Vec<(usize, &'static Field)>, ReadError> {
    let keys: Vec<_> = table.columns().iter().map(greensect_io::Column::key).collect();
    let mut found = Vec::new();
    for field in FIELDS {
        for name in field.names {
            match (0..keys.len()).filter(|&index| keys[index] == *name).collect::<Vec<_>>()[..] {
                [] => continue,
                [only] => found.push((only, field)),
                _ => {
                    return Err(ReadError::new(
                        format!("several columns are called '{name}'"),
                        "rename all but one",
                    ));
                }
            }
            if field.names[0] != "section" {
                break;
            }
        }
    }
    Ok(found)
}

impl Specimen {
    fn evaluate(self, inputs: &Inputs) -> Record {
        let Self { origin, test: Test { group, section, mut options, .. }, fault, kept } = self;
        options.settle_sheet();
        let checked = || {
            options
                .section
                .read
                .check(options.section.unit.unwrap_or_default())
                .and_then(|()| options.trial())
        };
        let trial = fault.map_or_else(checked, Err);
        let mut loaded = options.section.load(origin, inputs, |reading, unit| {
            let no_section =
                || ReadError::new("there is no section", "give a shape, WKT or a path");
            let read = section
                .ok_or_else(no_section)
                .and_then(|(text, folder)| reading.reference(&text, &folder, unit));
            trial.as_ref().map_err(Clone::clone)?;
            Ok((Some(read?), unit))
        });
        record(
            &mut loaded,
            group.as_deref(),
            trial.ok().as_ref(),
            &read_curve(&options, inputs),
            kept,
        )
    }
}
