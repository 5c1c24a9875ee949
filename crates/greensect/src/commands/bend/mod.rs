//! The command `bend`.

mod columns;
mod exhibit;
mod options;
mod specimens;
mod summary;

use columns::{MAIN, RESULTS, noise};
use greensect_core::{Composite, LengthUnit};
use greensect_io::{CurveColumns, CurveRecord, ReadError, Reading};
use greensect_mechanics::{Curve, Trial};
pub use options::BendOptions;

use super::refusal;
use crate::gallery::Subject;
use crate::input::{Loaded, Sources};
use crate::job::{Column, Inputs, Record, Value};
use crate::{Input, Job, Problem};

/// Evaluates a bend test on every section in `inputs`, or on each row of a specimen table. With a
/// table, `inputs` is empty or the one section of the rows that name none.
///
/// ```
/// use greensect::{BendOptions, Input};
///
/// let mut options = BendOptions::default();
/// options.span = Some("40mm".parse()?);
/// options.force = Some("0.3kN".parse()?);
/// let mut stress = None;
/// greensect::bend(&[Input::inline("rect(b=4,h=3)")], &options)?.for_each(|row| stress = row.number("stress"))?;
/// assert_eq!(stress, Some(500.0));
/// # Ok::<(), greensect::Problem>(())
/// ```
///
/// # Errors
///
/// If the options are impossible or do not go together, no input exists, or the specimen table
/// cannot be read.
pub fn bend(inputs: &[Input], options: &BendOptions) -> Result<Job, Problem> {
    options.section.check()?;
    let mut options = options.clone();
    (options.section.with_uncertain_shapes, options.section.one_slice) = (true, true);
    options.section.is_to_be_drawn = options.pictures.are_wanted();
    options.numbers().map_err(wrong_call)?;
    options.curve.iter().chain(&options.specimens).try_for_each(Input::check_exists)?;
    let job = match &options.specimens {
        Some(table) => specimens::job(table, inputs, &options)?,
        None => of_sections(inputs, &options)?,
    };
    let job = job.illustrated(&options.pictures, Subject::BendTests(summary::of_rows))?;
    Ok(if options.summary { summary::of(job) } else { job })
}

fn of_sections(inputs: &[Input], options: &BendOptions) -> Result<Job, Problem> {
    let trial = options.trial().map_err(wrong_call)?;
    if inputs.is_empty() {
        return Err(wrong_call(ReadError::new(
            "there is no section",
            "give a file, a shape or WKT, or a table with --specimens",
        )));
    }
    let mut options = options.clone();
    options.settle_sheet();
    let sources = Sources::list(inputs, &options.section)?;
    let curve = read_curve(&options, sources.inputs());
    Ok(sources.job(all_columns(), LengthUnit::MILLIMETRE, move |loaded| {
        [record(loaded, None, Some(&trial), &curve, Vec::new())]
    }))
}

fn wrong_call(error: ReadError) -> Problem {
    Problem::from(error).of_the_call()
}

/// A curve, if the test has one, with the warnings of its reading.
type ReadCurve = Result<Option<(Curve, Vec<String>)>, ReadError>;

fn read_curve(options: &BendOptions, inputs: &Inputs) -> ReadCurve {
    let read = |input: &Input| {
        let chosen = CurveColumns {
            force: options.force_column.as_deref(),
            deflection: options.deflection_column.as_deref(),
        };
        let mut table = options.section.read.table.clone();
        table.sheet = options.curve_sheet.clone().or(table.sheet);
        let record =
            input.sheets(&table, inputs).and_then(|sheets| CurveRecord::read(&sheets, chosen));
        let curve =
            record.and_then(|it| Ok((Curve::new(it.points).map_err(refusal)?, it.warnings)));
        curve.map_err(|error| error.in_file(input.name()))
    };
    options.curve.as_ref().map(read).transpose()
}

fn all_columns() -> Vec<Column> {
    let mut columns = vec![
        Column::text("id").main(true),
        Column::text("group").main(true),
        Column::new("span", "mm", "between the supports"),
        Column::new("inner_span", "mm", "between the loading rollers"),
    ];
    columns.extend(RESULTS.iter().map(|&(name, unit, meaning, _)| {
        Column::new(name, unit, meaning).main(MAIN.contains(&name))
    }));
    columns.push(Column::text("source"));
    columns
}

fn record(
    loaded: &mut Loaded,
    group: Option<&str>,
    trial: Option<&Trial>,
    curve: &ReadCurve,
    kept: Vec<Value>,
) -> Record {
    let (unit, varied) = (loaded.unit, std::mem::take(&mut loaded.varied));
    let in_mm = |section: Composite| Reading::converted(section, unit, LengthUnit::MILLIMETRE);
    let results = trial.and_then(|trial| {
        loaded.measure_in_mm(|section, warnings| {
            let curve = curve.as_ref().map_err(Clone::clone)?.as_ref();
            warnings.extend(curve.iter().flat_map(|it| it.1.clone()));
            let varied: Vec<_> = varied.into_iter().map(in_mm).collect::<Result<_, _>>()?;
            let mut results =
                trial.evaluate(section, &varied, curve.map(|it| &it.0)).map_err(refusal)?;
            warnings.append(&mut results.warnings);
            Ok(results)
        })
    });
    let spans = [trial.map(|it| it.span.0), trial.and_then(|it| Some(it.inner_span?.0))];
    let found = RESULTS.iter().map(|column| results.as_ref().and_then(column.3));
    let names = [loaded.origin.id.as_str(), group.unwrap_or_default()].map(Value::text);
    let numbers = spans.into_iter().chain(found).map(Value::number);
    let values =
        names.into_iter().chain(numbers).chain([Value::Text(loaded.origin.source())]).chain(kept);
    Record {
        noise: results.as_ref().map(noise).unwrap_or_default(),
        exhibit: loaded.is_to_be_drawn.then(|| {
            exhibit::of(
                loaded,
                group.unwrap_or_default(),
                trial.zip(results.as_ref()),
                curve.iter().flatten().next().map(|it| &it.0),
            )
            .into()
        }),
        ..loaded.record(values.collect())
    }
}
