//! The command `beam`.

mod exhibit;
mod rows;

use std::cell::RefCell;
use std::path::Path;

use greensect_core::{Dimension, LengthUnit, Quantity};
use greensect_io::{BeamFile, BeamItem, ReadError};
use greensect_mechanics::{Beam, Load, Member};

use super::refusal;
use crate::gallery::Subject;
use crate::input::Origin;
use crate::job::{Inputs, Value};
use crate::{Input, Job, Pictures, Problem, SectionOptions};

/// The options of [`beam`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct BeamOptions {
    /// How the beam's section is taken.
    pub section: SectionOptions,
    /// The places at which results are wanted, from the left end.
    pub at: Vec<Quantity>,
    /// The picture and the report to write.
    pub pictures: Pictures,
}

impl BeamOptions {
    fn in_mm(&self, length: &Quantity) -> Result<f64, ReadError> {
        let value = length.value(Dimension::Length)?;
        match self
            .section
            .unit
            .filter(|&it| it != LengthUnit::MILLIMETRE && length.is_bare() && value != 0.0)
        {
            Some(unit) => {
                let cause = format!("{value} could be in mm or in {}", unit.symbol());
                Err(ReadError::new(cause, "give it with its unit"))
            }
            None => Ok(value),
        }
    }
}

/// Solves the beam of a beam file: a row for each place asked for, or else for the supports, the
/// extremes and even stations.
///
/// ```
/// use greensect::{BeamOptions, Input};
///
/// let cantilever = r#"
///     section = "rect(b=4,h=3)"
///     length = 90
///     modulus = "100 GPa"
///     support = [{ kind = "fixed", at = 0 }]
///     load = [{ kind = "point", at = 90, force = 10 }]"#;
/// let mut options = BeamOptions::default();
/// options.at.push("9 cm".parse()?);
/// let mut tip = 0.0;
/// greensect::beam(&Input::inline(cantilever), &options)?.for_each(|row| tip = row.number("deflection").unwrap())?;
/// assert!((tip - 2.7).abs() < 1e-12);
/// # Ok::<(), greensect::Problem>(())
/// ```
///
/// # Errors
///
/// If an option is impossible, or the file does not exist.
pub fn beam(input: &Input, options: &BeamOptions) -> Result<Job, Problem> {
    options.section.check()?;
    input.check_exists().map_err(|it| {
        let help = "check the path; `beam` takes a beam file, which names the section";
        Problem::new(it.cause(), help).at(input.name().display()).of_the_call()
    })?;
    if options.section.split || !options.section.read.keep.is_empty() {
        return Err(Problem::new(
            "a beam has one section and no table",
            "leave out --split and --keep",
        )
        .of_the_call());
    }
    let places: Result<Vec<_>, _> = options.at.iter().map(|it| options.in_mm(it)).collect();
    let places = places.map_err(|it| Problem::from(it).at("--at").of_the_call())?;

    let (inputs, mut origin) = (Inputs::default(), Origin::of_file(input.name()));
    let lengths = RefCell::new(Vec::new());
    let in_mm = |length: &Quantity| {
        lengths.borrow_mut().push(length.clone());
        options.in_mm(length)
    };
    let file =
        input.open(&inputs).and_then(|it| BeamFile::read(it, &options.section.read.table, &in_mm));
    origin.id = file.as_ref().ok().and_then(|it| it.name.clone()).unwrap_or(origin.id);
    let is_to_be_drawn = options.pictures.are_wanted();
    let reading = SectionOptions { one_slice: true, is_to_be_drawn, ..options.section.clone() };
    let mut loaded = reading.load(origin, &inputs, |reading, unit| {
        let (text, line) = &file.as_ref().map_err(Clone::clone)?.section;
        let section = reading.reference(text, input.name().parent().unwrap_or(Path::new("")), unit);
        Ok((Some(section.map_err(|it| it.within("section").on_line(*line))?), unit))
    });
    let member = loaded.measure_in_mm(|section, warnings| {
        let file = file?;
        let mut member =
            Member::new(&described(&file)?, section, file.modulus, file.free).map_err(refusal)?;
        let (own, all) = (lengths.borrow(), [&lengths.borrow(), &options.at[..]].concat());
        warnings.extend(forgotten_unit(&own).or_else(|| forgotten_unit(&all)));
        warnings.append(&mut member.warnings);
        Ok(member)
    });

    let columns = rows::columns();
    let mut records = match &member {
        Some(member) => rows::of(member, &places, &loaded),
        None => vec![loaded.record(vec![Value::Missing; columns.len()])],
    };
    records[0].exhibit = exhibit::of(&loaded, member.as_ref());
    let job = Job::of_records(columns, records).having_read(inputs, Vec::new());
    member
        .iter()
        .map(rows::formulas)
        .fold(job, Job::with_footer)
        .illustrated(&options.pictures, Subject::Beam)
}

/// A bare length that is tiny beside one with a unit was more likely meant in m or cm.
fn forgotten_unit(lengths: &[Quantity]) -> Option<String> {
    const TINY: f64 = 0.11;
    let values = |is_bare| {
        lengths
            .iter()
            .filter(move |it| it.is_bare() == is_bare)
            .filter_map(|it| it.value(Dimension::Length).ok())
    };
    let (longest, bare) = (values(false).fold(0.0, f64::max), values(true).fold(0.0, f64::max));
    (bare > 0.0 && bare < TINY * longest)
        .then(|| format!("the bare length {bare} is taken as {bare} mm; give its unit to be sure"))
}

fn described(file: &BeamFile) -> Result<Beam, ReadError> {
    let mut beam = Beam::new(file.length.0).map_err(|it| refusal(it).on_line(file.length.1))?;
    for &(item, line) in &file.items {
        let added = match item {
            BeamItem::Support(at, is_fixed) => beam.support(at, is_fixed),
            BeamItem::Point(at, force) => beam.load(Load::Point { at, force }),
            BeamItem::Moment(at, moment) => beam.load(Load::Moment { at, moment }),
            BeamItem::Distributed(range, values) => beam.load(Load::Distributed { range, values }),
        };
        added.map_err(|it| refusal(it).on_line(line))?;
    }
    Ok(beam)
}
