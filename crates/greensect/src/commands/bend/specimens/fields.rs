//! The columns of a specimen table, and the options that they set.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use greensect_core::{Dimension, Measurement, Quantity};
use greensect_io::{ReadError, Reading, Row, Table};

use crate::commands::bend::refusal;
use crate::commands::truth;
use crate::{BendOptions, Input};

/// One row, on top of the options of the call.
#[derive(Clone)]
pub(super) struct Test {
    pub id: Option<String>,
    pub group: Option<String>,
    /// With the folder that a path in it starts from.
    pub section: Option<(String, PathBuf)>,
    pub options: BendOptions,
}

/// A cell that is not empty.
pub(super) struct Cell<'a, 'r> {
    pub table: &'a Table<'a>,
    pub row: &'a Row<'r>,
    pub column: usize,
    pub folder: &'a Path,
}

type Filled = Result<(), ReadError>;

impl Cell<'_, '_> {
    fn text(&self) -> &str {
        self.row.text(self.column).unwrap_or_default()
    }

    /// Sets `option` from the text, unless that says there is no value.
    fn set<T>(
        &self,
        option: &mut Option<T>,
        read: impl FnOnce(&str) -> Result<T, ReadError>,
    ) -> Filled {
        if !self.row.is_void(self.column) {
            *option = Some(read(self.text())?);
        }
        Ok(())
    }

    fn words(&self, option: &mut Option<String>) -> Filled {
        self.set(option, |text| Ok(text.to_owned()))
    }

    fn measurement(&self, option: &mut Option<Measurement>, dimension: Dimension) -> Filled {
        let unit = self.table.columns()[self.column].unit_of(dimension)?;
        if let Some(found) = self.table.measurement(self.row, self.column, unit.as_ref())? {
            found.value(dimension)?;
            *option = Some(found);
        }
        Ok(())
    }

    /// A number that may be headed by one of these `units`, each with how many of it are 1.
    fn number(&self, option: &mut Option<f64>, units: &[(&str, f64)]) -> Filled {
        let column = &self.table.columns()[self.column];
        let per = match units.iter().find(|it| Some(it.0) == column.unit.as_deref()) {
            Some(unit) => unit.1,
            None => column.unit_of(Dimension::Number).map(|_| 1.0)?,
        };
        if let Some(found) = self.table.measurement(self.row, self.column, None)? {
            *option = Some(found.value(Dimension::Number)?.0 / per);
        }
        Ok(())
    }

    fn ratio(&self, option: &mut Option<f64>) -> Filled {
        match self.text().strip_suffix('%') {
            Some(percent) => self.set(option, |_| {
                let number: Quantity = percent.replace(',', ".").parse()?;
                Ok(number.value(Dimension::Number)? / 100.0)
            }),
            None => self.number(option, &[("%", 100.0)]),
        }
    }

    /// Text that may be a length, to which the header then gives its unit.
    fn length<T: FromStr<Err: Into<ReadError>>>(&self, option: &mut Option<T>) -> Filled {
        let unit = self.table.columns()[self.column].unit.as_deref().unwrap_or_default();
        let number = self.table.number(self.row, self.column)?.map(|it| format!("{it}{unit}"));
        self.set(option, |text| number.as_deref().unwrap_or(text).parse().map_err(Into::into))
    }

    fn parsed<T: FromStr<Err: Into<ReadError>>>(&self, option: &mut Option<T>) -> Filled {
        self.set(option, |text| text.parse().map_err(Into::into))
    }

    fn count(&self, option: &mut Option<NonZeroUsize>) -> Filled {
        self.set(option, |text| {
            text.parse().map_err(|_| {
                ReadError::new(format!("'{text}' is no count"), "give a whole number from 1")
            })
        })
    }

    fn switch(&self, option: &mut bool) -> Filled {
        // A dash says no.
        if self.text() == "-" || !self.row.is_void(self.column) {
            *option = truth(self.text())?;
        }
        Ok(())
    }
}

/// Reads `0.1,0.4`, or `0,1;0,4` where the comma is the decimal mark.
fn window(text: &str) -> Result<[f64; 2], ReadError> {
    let pair = text
        .split_once([';', ' ', '-', '–'])
        .filter(|it| !it.0.ends_with(','))
        .or_else(|| text.split_once(','));
    let number = |text: &str| text.trim_matches([' ', '-', '–']).replace(',', ".").parse().ok();
    let shares = pair.and_then(|(low, high)| Some([number(low)?, number(high)?]));
    shares.ok_or_else(|| {
        ReadError::new(format!("'{text}' is not two fractions"), "write them as 0.1-0.4")
    })
}

pub(super) struct Field {
    pub names: &'static [&'static str],
    pub fill: fn(&mut Test, &Cell) -> Filled,
}

const fn field(names: &'static [&'static str], fill: fn(&mut Test, &Cell) -> Filled) -> Field {
    Field { names, fill }
}

#[rustfmt::skip]
pub(super) const FIELDS: &[Field] = &[
    field(&["id", "name", "specimen"], |it, cell| { it.id = Some(cell.text().to_owned()); Ok(()) }),
    field(&["group"], |it, cell| { it.group = Some(cell.text().to_owned()); Ok(()) }),
    field(&["section", "wkt"], |it, cell| {
        let unit = cell.table.columns()[cell.column].unit.as_deref().map(str::parse).transpose()?;
        it.options.section.unit = unit.or(it.options.section.unit);
        cell.set(&mut it.section, |text| Ok((text.to_owned(), cell.folder.to_owned())))
    }),
    field(&["span", "support_span", "outer_span"], |it, cell| cell.measurement(&mut it.options.span, Dimension::Length)),
    field(&["inner_span", "loading_span", "load_span"], |it, cell| cell.measurement(&mut it.options.inner_span, Dimension::Length)),
    field(&["measured"], |it, cell| cell.set(&mut it.options.measured, |text| text.parse().map_err(refusal))),
    field(&["free"], |it, cell| cell.switch(&mut it.options.free)),
    field(&["force"], |it, cell| cell.measurement(&mut it.options.force, Dimension::Force)),
    field(&["deflection"], |it, cell| cell.measurement(&mut it.options.deflection, Dimension::Length)),
    field(&["slope"], |it, cell| cell.measurement(&mut it.options.slope, Dimension::Stiffness)),
    field(&["strength"], |it, cell| cell.measurement(&mut it.options.strength, Dimension::Stress)),
    field(&["curve"], |it, cell| cell.set(&mut it.options.curve, |text| Ok(Input::path(Reading::resolve(text, cell.folder))))),
    field(&["sheet"], |it, cell| cell.words(&mut it.options.section.read.table.sheet)),
    field(&["encoding"], |it, cell| cell.words(&mut it.options.section.read.table.encoding)),
    field(&["decimal"], |it, cell| cell.set(&mut it.options.section.read.table.decimal, str::parse)),
    field(&["curve_sheet"], |it, cell| cell.words(&mut it.options.curve_sheet)),
    field(&["force_column"], |it, cell| cell.words(&mut it.options.force_column)),
    field(&["deflection_column"], |it, cell| cell.words(&mut it.options.deflection_column)),
    field(&["fit"], |it, cell| cell.set(&mut it.options.fit, window)),
    field(&["compliance"], |it, cell| cell.measurement(&mut it.options.compliance, Dimension::Compliance)),
    field(&["yield_offset"], |it, cell| cell.ratio(&mut it.options.yield_offset)),
    field(&["large_deflection"], |it, cell| cell.switch(&mut it.options.large_deflection)),
    field(&["outline_uncertainty"], |it, cell| cell.measurement(&mut it.options.outline_uncertainty, Dimension::Length)),
    field(&["weibull_modulus"], |it, cell| cell.number(&mut it.options.weibull_modulus, &[])),
    field(&["x_column"], |it, cell| cell.words(&mut it.options.section.read.x_column)),
    field(&["y_column"], |it, cell| cell.words(&mut it.options.section.read.y_column)),
    field(&["baseline"], |it, cell| cell.length(&mut it.options.section.read.baseline)),
    field(&["level"], |it, cell| cell.switch(&mut it.options.section.read.level)),
    field(&["layer"], |it, cell| { it.options.section.read.layers = cell.text().split(',').map(str::to_owned).collect(); Ok(()) }),
    field(&["gap"], |it, cell| cell.length(&mut it.options.section.read.gap)),
    field(&["pixel_size"], |it, cell| cell.length(&mut it.options.section.read.pixel_size)),
    field(&["slice_spacing"], |it, cell| cell.length(&mut it.options.section.read.scan.slice_spacing)),
    field(&["threshold"], |it, cell| cell.number(&mut it.options.section.read.scan.threshold, &[])),
    field(&["foreground"], |it, cell| cell.parsed(&mut it.options.section.read.scan.foreground)),
    field(&["trace"], |it, cell| { it.options.section.read.scan.trace = cell.text().parse()?; Ok(()) }),
    field(&["crop"], |it, cell| cell.parsed(&mut it.options.section.read.scan.crop)),
    field(&["fill_holes"], |it, cell| cell.switch(&mut it.options.section.read.scan.fill_holes)),
    field(&["min_area"], |it, cell| cell.length(&mut it.options.section.read.scan.min_area)),
    field(&["largest"], |it, cell| cell.switch(&mut it.options.section.read.scan.largest)),
    field(&["axis"], |it, cell| cell.parsed(&mut it.options.section.read.scan.axis)),
    field(&["slices"], |it, cell| cell.count(&mut it.options.section.read.scan.slices)),
    field(&["step"], |it, cell| cell.length(&mut it.options.section.read.scan.step)),
    field(&["at_slice"], |it, cell| cell.count(&mut it.options.section.read.scan.at_slice)),
    field(&["unit"], |it, cell| cell.set(&mut it.options.section.unit, |text| Ok(text.parse()?))),
    field(&["repair"], |it, cell| cell.switch(&mut it.options.section.repair)),
    field(&["rotate"], |it, cell| {
        let mut degrees = Some(it.options.section.rotate);
        cell.number(&mut degrees, &[("°", 1.0), ("deg", 1.0), ("degrees", 1.0)]).map(|()| it.options.section.rotate = degrees.unwrap_or(0.0))
    }),
    field(&["flip"], |it, cell| cell.switch(&mut it.options.section.flip)),
    field(&["tessellate"], |it, cell| cell.ratio(&mut it.options.section.tessellate)),
];
