//! What a file of sections cannot always tell.

use std::str::FromStr;

use greensect_core::{Dimension, LengthUnit, Quantity};

use crate::{ReadError, ScanOptions, TableOptions};

/// How files of sections are read. An option that does not bear on a file's format has no effect.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// How text and tables are decoded.
    pub table: TableOptions,
    /// A table's column of geometries, by its name or its number from 1.
    pub wkt_column: Option<String>,
    /// Its column of ids.
    pub id_column: Option<String>,
    /// A point list's column of x, with or without a unit in brackets.
    pub x_column: Option<String>,
    /// Its column of y.
    pub y_column: Option<String>,
    /// Columns of a table, or properties of GeoJSON, to carry into the results.
    pub keep: Vec<String>,
    /// What an open trace is closed on.
    pub baseline: Option<Baseline>,
    /// Turns a trace until its baseline is level.
    pub level: bool,
    /// The layers of a drawing to read, if not all that are visible.
    pub layers: Vec<String>,
    /// The widest gap in a drawing to bridge.
    pub gap: Option<Quantity>,
    /// The size of a pixel, for coordinates that count them.
    pub pixel_size: Option<PixelSize>,
    /// How images and meshes become sections.
    pub scan: ScanOptions,
}

impl ReadOptions {
    /// Refuses what no file could put right, where bare coordinates are in `unit`.
    ///
    /// # Errors
    ///
    /// With the flag at fault leading the cause.
    #[doc(hidden)]
    pub fn check(&self, unit: LengthUnit) -> Result<(), ReadError> {
        let scan = &self.scan;
        self.table.encoding().map_err(|it| it.within("--encoding"))?;
        for (flag, length) in
            [("--gap", &self.gap), ("--slice-spacing", &scan.slice_spacing), ("--step", &scan.step)]
        {
            let value = length.as_ref().map(|it| it.value(Dimension::Length)).transpose();
            if value
                .map_err(|it| ReadError::from(it).within(flag))?
                .is_some_and(|it| it < 0.0 || it == 0.0 && flag != "--gap")
            {
                return Err(
                    ReadError::new("the length is not positive", "give its size").within(flag)
                );
            }
        }
        let bare = [
            ("--pixel-size", self.pixel_size.as_ref().is_some_and(|it| it.0[0].is_bare())),
            ("--slice-spacing", scan.slice_spacing.as_ref().is_some_and(Quantity::is_bare)),
            ("--step", scan.step.as_ref().is_some_and(Quantity::is_bare)),
            ("--min-area", scan.min_area.is_some_and(|it| it.is_bare())),
        ];
        if let Some((flag, _)) = bare.into_iter().find(|it| it.1 && unit != LengthUnit::MILLIMETRE)
        {
            return Err(ReadError::new(
                format!("a bare size could be in mm or in {unit}"),
                "give it a unit",
            )
            .within(flag));
        }
        if scan.threshold.is_some_and(|it| !it.is_finite()) {
            return Err(ReadError::new("--threshold is not finite", "give a grey level"));
        }
        if scan.slices.is_some() && scan.step.is_some() {
            return Err(ReadError::new(
                "--slices and --step both say where to cut",
                "give one of them",
            ));
        }
        Ok(())
    }
}

/// The line on which a traced specimen lies. As text, `ends`, `fit` or a height.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Baseline {
    /// Through the first and the last point.
    Ends,
    /// Fitted to the base on both sides of the specimen.
    Fit,
    /// Level, at this height.
    At(Quantity),
}

impl FromStr for Baseline {
    type Err = ReadError;
    fn from_str(text: &str) -> Result<Self, ReadError> {
        let height =
            || text.parse().ok().filter(|it: &Quantity| it.value(Dimension::Length).is_ok());
        match text.to_lowercase().as_str() {
            "ends" => Ok(Self::Ends),
            "fit" => Ok(Self::Fit),
            _ => height().map(Self::At).ok_or_else(|| {
                ReadError::new(
                    format!("'{text}' is no baseline"),
                    "use ends, fit, or a height such as 0 or 12um",
                )
            }),
        }
    }
}

/// The width and the height of a pixel. As text, `19.5um` or `10um,20um`.
#[derive(Clone, Debug, PartialEq)]
pub struct PixelSize([Quantity; 2]);

impl PixelSize {
    pub(crate) fn sides(&self, unit: LengthUnit) -> Result<[f64; 2], ReadError> {
        Ok([self.0[0].length_in(unit)?, self.0[1].length_in(unit)?])
    }
}

impl FromStr for PixelSize {
    type Err = ReadError;
    fn from_str(text: &str) -> Result<Self, ReadError> {
        let (width, height) = text.split_once(',').unwrap_or((text, text));
        let sizes: [Quantity; 2] = [width.parse()?, height.parse()?];
        let help = "give a size such as 19.5um, or two such as 10um,20um";
        if sizes[0].is_bare() != sizes[1].is_bare() {
            return Err(ReadError::new("only one of two sizes has a unit", help));
        }
        if sizes[0].value(Dimension::Length)?.min(sizes[1].value(Dimension::Length)?) <= 0.0 {
            return Err(ReadError::new("a pixel's size is not positive", help));
        }
        Ok(Self(sizes))
    }
}
