//! The command `convert`.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::Path;

use greensect_core::{LengthUnit, boundary};
use greensect_io::{Exporter, GeometryFormat, Reading};

use crate::input::{Loaded, Sources};
use crate::job::{Record, ended};
use crate::{Event, Input, Job, Problem, SectionOptions, Summary};

/// The options of [`convert`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ConvertOptions {
    /// How the sections are taken.
    pub section: SectionOptions,
    /// The format to write.
    pub format: GeometryFormat,
    /// The unit to write, if not that of [`SectionOptions::unit`].
    pub out_unit: Option<LengthUnit>,
}

/// Sections that are yet to be read and written. One that fails is left out, and stops no other.
#[must_use = "a conversion does nothing until it is written"]
pub struct Conversion {
    job: Job,
    format: GeometryFormat,
    unit: LengthUnit,
}

/// Writes every section in `inputs` to one file of another format.
///
/// ```
/// use greensect::{ConvertOptions, Input};
///
/// let mut wkt = Vec::new();
/// greensect::convert(&[Input::inline("rect(b=4,h=3)")], &ConvertOptions::default())?.write(&mut wkt, |_| {})?;
/// assert_eq!(wkt, b"POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))\n");
/// # Ok::<(), greensect::Problem>(())
/// ```
///
/// # Errors
///
/// If an option is out of range, or none of the inputs exists.
pub fn convert(inputs: &[Input], options: &ConvertOptions) -> Result<Conversion, Problem> {
    let (format, unit) =
        (options.format, options.out_unit.or(options.section.unit).unwrap_or_default());
    let job = Sources::list(inputs, &options.section)?
        .job(Vec::new(), unit, move |loaded| [record(loaded, format, unit)]);
    Ok(Conversion { job, format, unit })
}

fn record(loaded: &mut Loaded, format: GeometryFormat, out_unit: LengthUnit) -> Record {
    let (id, unit, in_pixels) = (loaded.origin.id.clone(), loaded.unit, loaded.in_pixels);
    let out_unit = loaded.unit_toward(out_unit);
    let figure = loaded.measure(|section, warnings| {
        if in_pixels && format != GeometryFormat::Wkt {
            return Err(Reading::lacking_scale());
        }
        if section.reference_modulus().is_some() || !section.is_bonded() {
            warnings.push("only the outline was written, without parts and materials".to_owned());
        }
        let section = Reading::converted(section.clone(), unit, out_unit)?;
        Ok(format.figure(&id, boundary::whole(&section), warnings)?)
    });
    Record { figure: figure.map(Box::new), ..loaded.record(Vec::new()) }
}

impl Conversion {
    /// Works on this many threads instead of one for each core.
    pub fn threads(self, threads: NonZeroUsize) -> Self {
        Self { job: self.job.threads(threads), ..self }
    }

    /// Writes the sections to `output`.
    ///
    /// # Errors
    ///
    /// If there is no section to write, or writing fails.
    pub fn write(
        self,
        output: impl Write + Send,
        listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let mut exporter = Exporter::new(self.format, self.unit, std::io::BufWriter::new(output));
        let deliver = |records: Vec<Record>| {
            records.into_iter().filter_map(|it| it.figure).try_for_each(|it| exporter.add(*it))
        };
        let summary = self.job.run(|records| records, deliver, listen)?;
        match exporter.finish() {
            Ok(false) => Err(Problem::new("there is no section to write", "correct the input")),
            other => ended(other.map(drop)).map(|()| summary),
        }
    }

    /// Writes them to a file, which replaces an older one only when it is complete.
    ///
    /// # Errors
    ///
    /// As [`write`](Self::write), and if the file is one of the inputs.
    pub fn write_file(
        self,
        path: impl AsRef<Path>,
        listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        self.job.inputs().replace(path.as_ref(), |file| self.write(file, listen))
    }
}
