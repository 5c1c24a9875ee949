use std::path::PathBuf;
use std::sync::Arc;

use greensect_core::sketch::{self, Leniency, Sketch, Step};
use greensect_core::{
    Affine, Composite, Error, LengthUnit, Outline, Point, Section, boundary, shapes,
};
use greensect_scan::Raster;

use crate::table::is_pixels;
use crate::text::excerpt;
use crate::{Drawing, Facts, Found, ReadError, ReadOptions, parse_wkt, wkb, wkt};

/// What a picture shows of a record, besides its section.
#[derive(Clone, Debug, Default)]
pub struct Evidence {
    /// The strokes of an outline that is not sound, and where its fault lies.
    pub unsound: Option<(Vec<Vec<Step>>, Option<Point>)>,
    /// The image that was traced, and the map from the unit square to where it lies.
    pub image: Option<(Arc<Raster>, Affine)>,
}

/// The reading of one record: how it is to be done, and what came up.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Reading {
    /// The unit of bare numbers that the user chose. It overrides one that a file states.
    pub unit: Option<LengthUnit>,
    /// Whether to mend an unsound outline.
    pub repair: bool,
    /// What a file cannot tell.
    pub options: Arc<ReadOptions>,
    /// Lets a shape's dimensions have uncertainties, and moves each by this share of its own.
    pub variation_step: Option<f64>,
    /// The shape once for each dimension that was moved.
    pub varied: Vec<Section>,
    /// Whether the section's coordinates count pixels of no known size.
    pub in_pixels: bool,
    /// Where it lies in its scan.
    pub facts: Facts,
    /// Is filled in, if it is there.
    pub evidence: Option<Evidence>,
    /// What the user should know.
    pub warnings: Vec<String>,
    /// The other files that the record led to.
    pub files: Vec<PathBuf>,
    /// The section files that are being read, outermost first.
    pub(crate) open: Vec<PathBuf>,
}

impl Reading {
    /// Nothing read yet.
    pub fn new(unit: Option<LengthUnit>, repair: bool, options: Arc<ReadOptions>) -> Self {
        let (varied, facts, warnings, files, open) = Default::default();
        Self {
            unit,
            repair,
            options,
            variation_step: None,
            varied,
            in_pixels: false,
            evidence: None,
            facts,
            warnings,
            files,
            open,
        }
    }

    /// The user's unit, else the one that the file states, else the `inherited` one.
    pub(crate) fn unit_for(
        &mut self,
        stated: Option<LengthUnit>,
        inherited: LengthUnit,
    ) -> LengthUnit {
        let unit = self.unit.or(stated).unwrap_or(inherited);
        if let Some(own) = stated.filter(|&own| own != unit) {
            self.warnings.push(format!("the file's unit is {own}, but --unit {unit} overrides it"));
        }
        unit
    }

    /// What `read` finds in the unit that a cell or a property has `stated`, which may be empty.
    pub(crate) fn in_stated_unit(
        &mut self,
        stated: &str,
        inherited: LengthUnit,
        read: impl FnOnce(&mut Self, LengthUnit) -> Result<Option<Composite>, ReadError>,
    ) -> Found {
        let (own, in_pixels) = (stated.parse().ok(), is_pixels(stated));
        let unit = self.unit_for(own, inherited);
        if !stated.is_empty() && own.or(self.unit).is_none() && !in_pixels {
            self.warnings.push(format!(
                "'{}' is no known unit of length, so the numbers were taken in {unit}; --unit decides",
                excerpt(stated)
            ));
        }
        let section = match read(self, unit)? {
            Some(counted) if in_pixels => {
                Some(self.of_pixels(boundary::whole(&counted).clone(), unit)?.into())
            }
            section => section,
        };
        Ok((section, unit))
    }

    pub(crate) fn shape(
        &mut self,
        expression: &str,
        unit: LengthUnit,
    ) -> Result<Section, ReadError> {
        let Some(step) = self.variation_step.filter(|_| self.open.is_empty()) else {
            return Ok(shapes::parse(expression, unit)?);
        };
        let (section, varied) = shapes::parse_varied(expression, unit, step)?;
        self.varied = varied;
        Ok(section)
    }

    fn noted(
        &mut self,
        result: Result<Section, Error>,
        strokes: Option<Vec<Vec<Step>>>,
    ) -> Result<Section, Error> {
        match (&result, &mut self.evidence) {
            (Ok(section), _) => {
                self.warnings.extend(section.warnings().iter().map(ToString::to_string))
            }
            (Err(fault), Some(evidence)) => {
                evidence.unsound = strokes
                    .filter(|it| !it.is_empty())
                    .map(|it| (it, fault.location().filter(|it| it.length().is_finite())))
            }
            (Err(_), None) => {}
        }
        result
    }

    pub(crate) fn checked(&mut self, outline: Outline) -> Result<Section, Error> {
        let strokes = self.evidence.is_some().then(|| sketch::strokes(&outline));
        self.noted(if self.repair { outline.repair() } else { outline.check() }, strokes)
    }

    pub(crate) fn sketch(&mut self, sketch: Sketch, leniency: Leniency) -> Result<Section, Error> {
        let strokes = self.evidence.is_some().then(|| sketch.strokes());
        let result = sketch.section(leniency, &mut self.warnings);
        self.noted(result, strokes)
    }

    /// `None` if it is empty.
    pub(crate) fn drawing(&mut self, drawing: Drawing) -> Result<Option<Section>, ReadError> {
        self.warnings.extend(drawing.warnings);
        Ok((!drawing.outline.is_empty()).then(|| self.checked(drawing.outline)).transpose()?)
    }

    /// The section in a cell of a table: a shape, WKT or hex WKB.
    pub(crate) fn cell(
        &mut self,
        text: &str,
        unit: LengthUnit,
    ) -> Result<Option<Composite>, ReadError> {
        if wkt::starts_shape(text.as_bytes()) {
            return Ok(Some(self.shape(text, unit)?.into()));
        }
        let drawing = if wkb::is_hex(text) { wkb::parse(text) } else { parse_wkt(text) };
        Ok(self
            .drawing(drawing.map_err(|error| ReadError { line: None, ..error })?)?
            .map(Composite::from))
    }

    /// A section that counts pixels, in `unit` if their size is known.
    pub(crate) fn of_pixels(
        &mut self,
        section: Section,
        unit: LengthUnit,
    ) -> Result<Section, ReadError> {
        match self.pixel(unit)? {
            Some([width, height]) => Ok(section.transformed(Affine::scale(width, height))?),
            None => Ok(section),
        }
    }

    /// The sides of a pixel in `unit`. If they are not known, the section is to count pixels.
    pub(crate) fn pixel(&mut self, unit: LengthUnit) -> Result<Option<[f64; 2]>, ReadError> {
        if self.options.pixel_size.is_none() {
            self.count_pixels();
        }
        self.options.pixel_size.as_ref().map(|it| it.sides(unit)).transpose()
    }

    pub(crate) fn count_pixels(&mut self) {
        self.in_pixels = true;
        self.warnings.push(
            "the size of a pixel is not known, so lengths are in px; give it with --pixel-size"
                .to_owned(),
        );
    }

    /// The error for work that needs true lengths.
    pub fn lacking_scale() -> ReadError {
        ReadError::new(
            "the section is in pixels of no known size",
            "give their size with --pixel-size",
        )
    }
}
