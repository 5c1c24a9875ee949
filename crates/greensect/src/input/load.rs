use std::path::Path;
use std::sync::Arc;

use greensect_core::{Affine, Composite, Error, LengthUnit, Section, sketch};
use greensect_io::{Evidence, Facts, Found, ReadError, ReadOptions, Reading};

use super::entry::{Entry, Origin};
use crate::Problem;
use crate::job::{Inputs, Record, Value};

/// How every command takes its sections. The steps apply in the order of the fields.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SectionOptions {
    /// What files cannot always tell.
    pub read: ReadOptions,
    /// The unit of bare coordinates. Without one they are in the unit that a file states, or mm.
    pub unit: Option<LengthUnit>,
    /// Mend an unsound outline with a warning, instead of failing.
    pub repair: bool,
    /// Make each separate piece a section of its own.
    pub split: bool,
    /// Degrees counter-clockwise about the origin.
    pub rotate: f64,
    /// Mirror y about mid-height.
    pub flip: bool,
    /// Replace curves by chords, to this relative error of `area`, `ixx` and `iyy`.
    pub tessellate: Option<f64>,
    /// Whether the command makes use of uncertainties in a shape's dimensions.
    pub(crate) with_uncertain_shapes: bool,
    /// Whether it takes one slice of a stack or a mesh.
    pub(crate) one_slice: bool,
    /// Whether pictures are wanted.
    pub(crate) is_to_be_drawn: bool,
}

impl SectionOptions {
    pub(crate) fn check(&self) -> Result<(), Problem> {
        if !self.rotate.is_finite() {
            let problem = Problem::new("the angle is not finite", "give it in degrees");
            return Err(problem.at("--rotate").of_the_call());
        }
        self.read
            .check(self.unit.unwrap_or_default())
            .map_err(|it| Problem::from(it).of_the_call())?;
        let tolerance = self.tessellate.map_or(Ok(()), Section::check_tolerance);
        tolerance.map_err(|error| Problem::from(error).at("--tessellate").of_the_call())
    }

    fn oriented(&self, mut section: Composite) -> Result<Composite, Error> {
        if self.rotate != 0.0 {
            section = section.transformed(Affine::rotate(self.rotate))?;
        }
        if self.flip { section.flipped() } else { Ok(section) }
    }

    /// Runs `read`, which gives a section and its unit, and applies the other steps.
    pub(crate) fn load(
        &self,
        origin: Origin,
        inputs: &Inputs,
        read: impl FnOnce(&mut Reading, LengthUnit) -> Found,
    ) -> Loaded {
        let mut loaded = self.as_read(origin, inputs, Arc::new(self.read.clone()), read);
        self.prepare(&mut loaded);
        loaded
    }

    fn as_read(
        &self,
        origin: Origin,
        inputs: &Inputs,
        shared: Arc<ReadOptions>,
        read: impl FnOnce(&mut Reading, LengthUnit) -> Found,
    ) -> Loaded {
        let (mut reading, mut unit) =
            (Reading::new(self.unit, self.repair, shared), self.unit.unwrap_or_default());
        reading.variation_step =
            self.with_uncertain_shapes.then_some(greensect_mechanics::VARIATION_STEP);
        reading.evidence = self.is_to_be_drawn.then(Evidence::default);
        let section = read(&mut reading, unit).inspect(|it| unit = it.1).map(|it| it.0);
        if matches!(section, Ok(None)) {
            reading.warnings.push(Error::Empty.to_string());
        }
        reading.files.iter().for_each(|path| inputs.add(path));
        let varied = reading.varied.into_iter().map(Composite::from).collect();
        Loaded {
            origin,
            unit,
            in_pixels: reading.in_pixels,
            facts: reading.facts,
            is_to_be_drawn: self.is_to_be_drawn,
            evidence: reading.evidence.unwrap_or_default(),
            warnings: reading.warnings,
            section,
            varied,
        }
    }

    fn prepare(&self, loaded: &mut Loaded) {
        if self.rotate == 0.0 && !self.flip && self.tessellate.is_none() && loaded.varied.is_empty()
        {
            return;
        }
        let others = std::mem::take(&mut loaded.varied);
        let steps = |section| {
            let section = self.oriented(section)?;
            if let Some((_, place)) = &mut loaded.evidence.image {
                let all = section.properties();
                let flip =
                    Affine::scale(1.0, -1.0).then(Affine::translate(0.0, all.ymin + all.ymax));
                *place = place.then(Affine::rotate(self.rotate)).then(if self.flip {
                    flip
                } else {
                    Affine::IDENTITY
                });
            }
            if !others.is_empty() {
                let others = others.into_iter().map(|it| self.oriented(it));
                loaded.varied =
                    [Ok(section.clone())].into_iter().chain(others).collect::<Result<_, _>>()?;
            }
            if let Some(tolerance) = self.tessellate {
                section.tessellated(tolerance)
            } else {
                Ok(section)
            }
        };
        let section = std::mem::replace(&mut loaded.section, Ok(None));
        loaded.section = section.and_then(|it| Ok(it.map(steps).transpose()?));
    }
}

/// One record as a section, which is `None` for an empty geometry.
pub(crate) struct Loaded {
    pub origin: Origin,
    /// That of the section's coordinates.
    pub unit: LengthUnit,
    /// Whether they count pixels instead.
    pub in_pixels: bool,
    pub facts: Facts,
    pub is_to_be_drawn: bool,
    pub evidence: Evidence,
    pub warnings: Vec<String>,
    pub section: Result<Option<Composite>, ReadError>,
    /// Empty, or the exact section and then one for each uncertain dimension, moved a little.
    pub varied: Vec<Composite>,
}

impl Loaded {
    /// What `measure` finds, if there is a section. Its error becomes the record's.
    pub(crate) fn measure<T>(
        &mut self,
        measure: impl FnOnce(&Composite, &mut Vec<String>) -> Result<T, ReadError>,
    ) -> Option<T> {
        let found = measure(self.section.as_ref().ok()?.as_ref()?, &mut self.warnings);
        found.map_err(|error| self.section = Err(error)).ok()
    }

    /// As [`measure`](Self::measure), for work that needs true lengths in mm.
    pub(crate) fn measure_in_mm<T>(
        &mut self,
        measure: impl FnOnce(&Composite, &mut Vec<String>) -> Result<T, ReadError>,
    ) -> Option<T> {
        let (unit, in_pixels) = (self.unit, self.in_pixels);
        self.measure(|section, warnings| {
            if in_pixels {
                return Err(Reading::lacking_scale());
            }
            measure(&Reading::converted(section.clone(), unit, LengthUnit::MILLIMETRE)?, warnings)
        })
    }

    /// The unit for results: the `wanted` one, unless there is nothing to convert pixels by.
    pub(crate) fn unit_toward(&self, wanted: LengthUnit) -> LengthUnit {
        if self.in_pixels { self.unit } else { wanted }
    }

    pub(crate) fn record(&self, values: Vec<Value>) -> Record {
        Record {
            in_pixels: self.in_pixels,
            ..self.origin.record(values, &self.warnings, self.section.as_ref().err())
        }
    }
}

impl Entry {
    /// The cells of `--keep`.
    pub(super) fn kept(&self, options: &SectionOptions) -> Vec<Value> {
        let cell = |index| {
            self.record.kept.get(index).cloned().flatten().map_or(Value::Missing, Value::Text)
        };
        (0..options.read.keep.len()).map(cell).collect()
    }

    /// Hands on the section, or each of its pieces. `shared` is a copy of `options.read`.
    pub(super) fn load(
        self,
        options: &SectionOptions,
        inputs: &Inputs,
        shared: &Arc<ReadOptions>,
        mut take: impl FnMut(&mut Loaded),
    ) {
        let lacks_columns = self.record.kept.len() < options.read.keep.len();
        let mut whole =
            options.as_read(self.origin, inputs, Arc::clone(shared), |reading, unit| {
                self.record.read(reading, unit)
            });
        if lacks_columns && whole.section.is_ok() {
            whole.warnings.push("the input has no columns to keep".to_owned());
        }
        let split = |section: &Composite, _: &mut _| match section.parts().next() {
            Some(("", plain, _)) => Ok(sketch::pieces(plain)?),
            _ => Err(ReadError::new("a section of parts cannot be split", "leave out --split")),
        };
        let Some(pieces) =
            options.split.then(|| whole.measure(split)).flatten().filter(|it| it.len() > 1)
        else {
            options.prepare(&mut whole);
            return take(&mut whole);
        };
        for (number, piece) in (1..).zip(pieces) {
            let (origin, warnings) = (whole.origin.piece(number), whole.warnings.clone());
            let mut loaded = Loaded {
                origin,
                warnings,
                section: Ok(Some(piece.into())),
                varied: Vec::new(),
                evidence: Evidence::default(),
                ..whole
            };
            options.prepare(&mut loaded);
            take(&mut loaded);
        }
    }
}

/// The one section, in mm, that a shape, a geometry in WKT or the path of a file stands for.
///
/// # Errors
///
/// If it is not exactly one sound section. What a [`Job`](crate::Job) would warn of, such as a ring
/// that is left open, is an error here, so that nothing passes unseen.
pub fn section(text: &str) -> Result<Composite, Problem> {
    let mut reading = Reading::default();
    let section = reading.reference(text, Path::new(""), LengthUnit::MILLIMETRE)?;
    match reading.warnings.into_iter().next() {
        Some(doubt) => Err(Problem::new(doubt, "correct the input, or read it with `props`")),
        None => Ok(section),
    }
}
