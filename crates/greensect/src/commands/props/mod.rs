//! The command `props`.

mod axes;
mod columns;
pub(super) mod exhibit;
mod explain;
mod fit;
mod material;
mod outline;
mod plastic;
mod torsion;

use std::sync::Arc;

pub use axes::Axes;
use columns::{ABOUT, GEOMETRIC, MAIN, noise, unit_label};
pub use explain::explain;
use greensect_core::{Composite, LengthUnit, Properties, Silhouette};
use greensect_io::ReadError;

use crate::gallery::Subject;
use crate::input::{Loaded, Sources};
use crate::job::{Column, Record, Value};
use crate::{Input, Job, Pictures, Problem, SectionOptions, TorsionOptions};

/// The options of [`props`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PropsOptions {
    /// How the sections are taken.
    pub section: SectionOptions,
    /// The axes of `qx`, `qy`, `ixx_o`, `iyy_o` and `ixy_o`, if not those of the input.
    pub about: Option<Axes>,
    /// The length unit of the results, if not that of [`SectionOptions::unit`].
    pub out_unit: Option<LengthUnit>,
    /// Adds the columns of the group `material`, as any section file among the inputs does.
    pub with_material: bool,
    /// Adds the columns of the group `fit`.
    pub with_fit: bool,
    /// Adds the columns of the group `outline`.
    pub with_outline: bool,
    /// Adds the columns of the group `plastic`.
    pub with_plastic: bool,
    /// Adds the columns of the group `torsion`.
    pub with_torsion: bool,
    /// How those are solved.
    pub torsion: TorsionOptions,
    /// The picture and the report to write.
    pub pictures: Pictures,
}

impl PropsOptions {
    fn sources(&self, inputs: &[Input]) -> Result<Sources, Problem> {
        Sources::list(
            inputs,
            &SectionOptions { is_to_be_drawn: self.pictures.are_wanted(), ..self.section.clone() },
        )
    }

    fn out_unit(&self) -> LengthUnit {
        self.out_unit.or(self.section.unit).unwrap_or_default()
    }
}

/// The properties of every section in `inputs`.
///
/// # Errors
///
/// If an option is out of range, or none of the inputs exists.
pub fn props(inputs: &[Input], options: &PropsOptions) -> Result<Job, Problem> {
    if let Some(axes) = &options.about {
        axes.to_origin(LengthUnit::MILLIMETRE)
            .map_err(|it| Problem::from(it).at("--about").of_the_call())?;
    }
    options.torsion.check().map_err(|it| Problem::from(it).of_the_call())?;
    if !options.with_torsion && options.torsion != TorsionOptions::default() {
        let cause = "--poisson and --torsion-tolerance act only on the group torsion";
        return Err(Problem::new(cause, "add --with torsion, or leave them out").of_the_call());
    }
    let sources = options.sources(inputs)?;
    let with_material = options.with_material || sources.traits().has_materials;
    let all = PropsOptions { with_material, ..options.clone() };
    sources
        .job(columns(&all), all.out_unit(), move |loaded| [record(loaded, &all)])
        .illustrated(&options.pictures, Subject::Sections)
}

fn identity_columns() -> [Column; 3] {
    [Column::text("id").main(true), Column::text("source"), Column::text("unit")]
}

fn identity(loaded: &Loaded, out_unit: LengthUnit) -> [Value; 3] {
    let unit = if loaded.in_pixels { "px" } else { out_unit.symbol() };
    [loaded.origin.id.clone(), loaded.origin.source(), unit.to_owned()].map(Value::Text)
}

fn columns(options: &PropsOptions) -> Vec<Column> {
    let mut columns = Vec::from(identity_columns());
    columns.extend(GEOMETRIC.iter().map(|it| {
        let main = MAIN.contains(&it.name) || options.about.is_some() && ABOUT.contains(&it.name);
        let unit =
            if it.power == 0 { "°".to_owned() } else { unit_label(options.out_unit(), it.power) };
        Column::new(it.name, unit, it.meaning).main(main)
    }));
    if options.section.tessellate.is_some() {
        columns.push(Column::count("vertices", "vertices of the polygon").main(true));
    }
    if options.with_material {
        columns.extend(material::columns(options.out_unit()));
    }
    if options.with_outline {
        columns.extend(outline::columns(options.out_unit()));
    }
    if options.with_fit {
        columns.extend(fit::columns(options.out_unit()));
    }
    if options.with_plastic {
        columns.extend(plastic::columns(options.out_unit()));
    }
    if options.with_torsion {
        columns.extend(torsion::columns(options));
    }
    columns
}

fn record(loaded: &mut Loaded, options: &PropsOptions) -> Record {
    let (unit, out_unit) = (loaded.unit, loaded.unit_toward(options.out_unit()));
    let fit = options.with_fit.then(|| loaded.measure(fit::of)).flatten();
    let properties = loaded.measure(|section, _| properties(section, unit, options.about.as_ref()));
    let is_empty = matches!(loaded.section, Ok(None));

    let mut values = Vec::with_capacity(GEOMETRIC.len() + 6);
    values.extend(identity(loaded, out_unit));
    values.extend(GEOMETRIC.iter().map(|column| {
        let value = properties.as_ref().map(column.get);
        let value = value.or((is_empty && column.name == "area").then_some(0.0));
        Value::number(value.map(|value| unit.convert(value, column.power, out_unit)))
    }));
    if options.section.tessellate.is_some() {
        values.push(Value::count(loaded.measure(|section, _| Ok(section.vertex_count()))));
    }
    if options.with_material {
        let found =
            loaded.measure(|it, warnings| Ok(material::values(it, unit, out_unit, warnings)));
        values.extend(found.unwrap_or_default().map(Value::number));
    }
    if options.with_outline {
        values.extend(outline::values(
            loaded.measure(|it, _| Ok(Silhouette::of(it))).as_ref(),
            unit,
            out_unit,
        ));
    }
    if options.with_fit {
        values.extend(fit::values(fit.as_ref(), unit, out_unit));
    }
    let mut noise = properties.as_ref().map(noise).unwrap_or_default();
    noise.extend(fit.iter().flat_map(fit::noise));
    if options.with_plastic {
        let (found, size) =
            (loaded.measure(plastic::of), properties.map_or(0.0, |it| it.width.max(it.height)));
        values.extend(plastic::values(found.as_ref(), unit, out_unit));
        noise.extend(found.iter().flat_map(|it| plastic::noise(it, size)));
    }
    let mut exhibit = exhibit::of(loaded, options.out_unit(), fit.as_ref());
    if options.with_torsion {
        let found = loaded
            .measure(|it, warnings| torsion::of(it, &options.torsion, [unit, out_unit], warnings));
        values.extend(torsion::values(found.as_ref(), options, out_unit));
        if let Some((found, all)) = found.zip(properties) {
            noise.extend(torsion::noise(
                &found,
                unit.convert(all.width.max(all.height), 1, out_unit),
            ));
            exhibit.iter_mut().filter_map(Arc::get_mut).for_each(|it| torsion::show(it, &found));
        }
    }
    Record { noise, exhibit, ..loaded.record(values) }
}

fn properties(
    section: &Composite,
    unit: LengthUnit,
    about: Option<&Axes>,
) -> Result<Properties, ReadError> {
    let mut all = section.properties();
    if let Some(axes) = about {
        let [shift, turn] = axes.to_origin(unit)?;
        let about = section.transformed(shift)?.transformed(turn)?.properties();
        (all.qx, all.qy) = (about.qx, about.qy);
        (all.ixx_o, all.iyy_o, all.ixy_o) = (about.ixx_o, about.iyy_o, about.ixy_o);
    }
    Ok(all)
}
