//! Sections as WKT, GeoJSON, SVG and DXF.

mod dxf;
mod svg;
mod wkt;

use std::f64::consts::PI;
use std::io::{self, Write};
use std::str::FromStr;

use greensect_core::sketch::{Step, regions, without_free_curves};
use greensect_core::{Error, LengthUnit, Section};

use crate::ReadError;

/// The relative error of `area`, `ixx` and `iyy` where a format lacks a kind of curve.
const TOLERANCE: f64 = 1e-6;

/// Each shell with its holes.
type Regions = [Vec<Vec<Step>>];

/// A format that sections can be written in. As text, its usual extension.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum GeometryFormat {
    /// Well-known text, which keeps circular arcs.
    #[default]
    Wkt,
    /// GeoJSON, which has straight edges only.
    GeoJson,
    /// SVG, which keeps all curves.
    Svg,
    /// DXF in text, which keeps all curves.
    Dxf,
}

impl FromStr for GeometryFormat {
    type Err = ReadError;
    fn from_str(name: &str) -> Result<Self, ReadError> {
        match name.to_lowercase().as_str() {
            "wkt" => Ok(Self::Wkt),
            "geojson" | "json" => Ok(Self::GeoJson),
            "svg" => Ok(Self::Svg),
            "dxf" => Ok(Self::Dxf),
            _ => Err(ReadError::new(
                format!("'{name}' is no format for sections"),
                "use wkt, dxf, svg or geojson",
            )),
        }
    }
}

/// One section in a format, which any thread can make.
#[derive(Clone, Debug)]
pub struct Figure {
    id: String,
    /// The geometry, or in DXF each entity.
    parts: Vec<String>,
    /// Left, bottom, right and top.
    extents: [f64; 4],
}

impl GeometryFormat {
    /// A section with those curves as chords that the format lacks, which `warnings` then tell.
    ///
    /// # Errors
    ///
    /// If that takes too many chords.
    #[doc(hidden)]
    pub fn figure(
        self,
        id: &str,
        section: &Section,
        warnings: &mut Vec<String>,
    ) -> Result<Figure, Error> {
        let (simpler, lacking) = match self {
            Self::Wkt => {
                (without_free_curves(section, TOLERANCE)?, "WKT has no ellipses or Bézier curves")
            }
            Self::GeoJson if section.has_curves() => {
                (Some(section.tessellated(TOLERANCE)?), "GeoJSON has no curves")
            }
            _ => (None, ""),
        };
        if simpler.is_some() {
            warnings.push(format!("{lacking}, so they became chords that keep area, ixx and iyy within {TOLERANCE:e}; --tessellate chooses another tolerance"));
        }
        // The ends of a half turn hardly fix the centre that SVG derives from them.
        let regions = regions(
            simpler.as_ref().unwrap_or(section),
            if self == Self::Svg { PI / 2.0 } else { PI },
        );
        let parts = match self {
            Self::Wkt => vec![wkt::geometry(&regions)],
            Self::GeoJson => vec![geojson(&regions)],
            Self::Svg => vec![svg::path(&regions)],
            Self::Dxf => dxf::entities(&regions),
        };
        let all = section.properties();
        Ok(Figure { id: id.to_owned(), parts, extents: [all.xmin, all.ymin, all.xmax, all.ymax] })
    }
}

fn geojson(regions: &Regions) -> String {
    let ring = |steps: &Vec<Step>| {
        steps.iter().chain(&steps[..1]).map(|it| [it.start.x, it.start.y]).collect::<Vec<_>>()
    };
    let polygons: Vec<Vec<_>> =
        regions.iter().map(|rings| rings.iter().map(ring).collect()).collect();
    let (kind, coordinates) = if let [only] = &polygons[..] {
        ("Polygon", serde_json::json!(only))
    } else {
        ("MultiPolygon", serde_json::json!(polygons))
    };
    format!(r#"{{"type":"{kind}","coordinates":{coordinates}}}"#)
}

/// Puts figures together. WKT and GeoJSON stream; SVG and DXF start with what all figures decide.
pub struct Exporter<W> {
    format: GeometryFormat,
    unit: LengthUnit,
    output: W,
    held: Vec<Figure>,
    count: u64,
}

impl<W: Write> Exporter<W> {
    /// For figures whose coordinates are in `unit`.
    pub fn new(format: GeometryFormat, unit: LengthUnit, output: W) -> Self {
        Self { format, unit, output, held: Vec::new(), count: 0 }
    }

    /// Adds the next figure.
    ///
    /// # Errors
    ///
    /// If writing fails.
    pub fn add(&mut self, figure: Figure) -> io::Result<()> {
        self.count += 1;
        if self.format == GeometryFormat::GeoJson {
            let before =
                if self.count == 1 { r#"{"type":"FeatureCollection","features":["# } else { "," };
            let properties = serde_json::json!({ "id": figure.id, "unit": self.unit.symbol() });
            return write!(
                self.output,
                "{before}\n{{\"type\":\"Feature\",\"properties\":{properties},\"geometry\":{}}}",
                figure.parts[0]
            );
        }
        self.held.push(figure);
        if self.format == GeometryFormat::Wkt && self.count > 1 {
            self.held.drain(..).try_for_each(|it| {
                writeln!(self.output, "{}\t{}", wkt::label(&it.id), it.parts[0])
            })?;
        }
        Ok(())
    }

    /// Ends the file, and tells whether there was any figure. Without one, nothing is written.
    ///
    /// # Errors
    ///
    /// If writing fails.
    pub fn finish(mut self) -> io::Result<bool> {
        match self.format {
            _ if self.count == 0 => return Ok(false),
            // One geometry alone has no label, so that any reader of WKT takes the file whole.
            GeometryFormat::Wkt => {
                self.held.iter().try_for_each(|it| writeln!(self.output, "{}", it.parts[0]))
            }
            GeometryFormat::GeoJson => writeln!(self.output, "\n]}}"),
            GeometryFormat::Svg => svg::write(&mut self.output, &self.held, self.unit),
            GeometryFormat::Dxf => dxf::write(&mut self.output, &self.held, self.unit),
        }?;
        self.output.flush().map(|()| true)
    }
}

/// The extents of all figures.
fn extents(figures: &[Figure]) -> [f64; 4] {
    let union =
        |a: [f64; 4], b: [f64; 4]| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])];
    figures.iter().map(|it| it.extents).reduce(union).unwrap_or_default()
}

/// x and y with a space between, and all their digits.
fn pair(point: greensect_core::Point) -> String {
    format!("{} {}", point.x + 0.0, point.y + 0.0)
}
