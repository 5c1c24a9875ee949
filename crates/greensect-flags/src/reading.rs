//! The flags that say how inputs are read.

use clap::Args;
use greensect::{Baseline, Decimal, LengthUnit, PixelSize, Quantity, SectionOptions, TableOptions};

use super::parsed;
use super::scans::ScanFlags;

#[derive(Args)]
#[command(next_help_heading = "Section")]
pub(super) struct SectionFlags {
    /// The unit of bare coordinates: nm, um, mm, cm, m, mil, in or ft [default: mm]
    #[arg(long, value_parser = parsed::<LengthUnit>)]
    unit: Option<LengthUnit>,
    /// Keep all that an unsound outline encloses, with a warning
    #[arg(long)]
    repair: bool,
    /// Turn counter-clockwise about the origin
    #[arg(long, value_name = "DEGREES", allow_hyphen_values = true)]
    rotate: Option<f64>,
    /// Turn upside down, after --rotate: mirror y about mid-height
    #[arg(long)]
    flip: bool,
    /// Replace curves by chords, keeping area, ixx and iyy within this relative error
    #[arg(long, value_name = "TOL", allow_hyphen_values = true)]
    tessellate: Option<f64>,
    /// Make each separate piece a section of its own
    #[arg(long)]
    split: bool,
    /// The size of a pixel in an image or an ROI [default: the file's]
    #[arg(long, value_name = "S[,SY]", value_parser = parsed::<PixelSize>)]
    pixel_size: Option<PixelSize>,

    /// Read only these layers
    #[arg(long, value_name = "A,B", value_delimiter = ',', help_heading = "Drawings")]
    layer: Vec<String>,
    /// The widest gap between lines to bridge [default: 1e-4 of the drawing's size]
    #[arg(long, value_name = "WIDTH", value_parser = parsed::<Quantity>, help_heading = "Drawings")]
    gap: Option<Quantity>,

    /// Close an open trace through its ends, on the base on both sides, or at a height
    #[arg(long, value_name = "ends|fit|Y", allow_hyphen_values = true, value_parser = parsed::<Baseline>, help_heading = "Traces")]
    baseline: Option<Baseline>,
    /// Remove the tilt of the baseline
    #[arg(long, help_heading = "Traces")]
    level: bool,

    /// The geometries, by name or number [default: the column that has them]
    #[arg(long, value_name = "COLUMN", help_heading = "Tables")]
    wkt_column: Option<String>,
    /// The ids [default: id, name or specimen]
    #[arg(long, value_name = "COLUMN", help_heading = "Tables")]
    id_column: Option<String>,
    /// A point list's x, with a unit if the file has none, as in '1 [um]'
    #[arg(long, value_name = "COLUMN", help_heading = "Tables")]
    x_column: Option<String>,
    /// Its y, likewise
    #[arg(long, value_name = "COLUMN", help_heading = "Tables")]
    y_column: Option<String>,
    /// Carry these columns of the input into the results
    #[arg(long, value_name = "A,B", value_delimiter = ',', help_heading = "Tables")]
    keep: Vec<String>,
    #[command(flatten)]
    table: TableFlags,
    #[command(flatten)]
    scan: ScanFlags,
}

impl SectionFlags {
    pub(super) fn options(self) -> SectionOptions {
        let mut options = SectionOptions::default();
        options.unit = self.unit;
        options.repair = self.repair;
        options.rotate = self.rotate.unwrap_or(0.0);
        options.flip = self.flip;
        options.tessellate = self.tessellate;
        options.split = self.split;
        let read = &mut options.read;
        (read.table, read.keep, read.pixel_size) =
            (self.table.options(), self.keep, self.pixel_size);
        (read.wkt_column, read.id_column) = (self.wkt_column, self.id_column);
        (read.x_column, read.y_column) = (self.x_column, self.y_column);
        (read.baseline, read.level) = (self.baseline, self.level);
        (read.layers, read.gap, read.scan) = (self.layer, self.gap, self.scan.options());
        options
    }
}

#[derive(Args)]
#[command(next_help_heading = "Tables")]
pub(super) struct TableFlags {
    /// The sheet of a workbook, by name or number [default: the one that fits]
    #[arg(long)]
    sheet: Option<String>,
    /// The encoding, if not UTF-8, UTF-16 or Windows-1252
    #[arg(long)]
    encoding: Option<String>,
    /// point or comma, where numbers such as 1,234 leave it open
    #[arg(long, value_name = "MARK", value_parser = parsed::<Decimal>)]
    decimal: Option<Decimal>,
}

impl TableFlags {
    pub(super) fn options(self) -> TableOptions {
        let mut options = TableOptions::default();
        (options.sheet, options.encoding, options.decimal) =
            (self.sheet, self.encoding, self.decimal);
        options
    }
}
