use std::ffi::OsString;

use clap::Args;
use greensect::{Axes, Job, LengthUnit, Problem, PropsOptions};

use super::Given;
use super::parsed;
use super::pictures::PictureFlags;
use super::reading::SectionFlags;
use super::torsion::TorsionFlags;

#[derive(Args)]
pub struct Props {
    /// A file (WKT, table, point list, GeoJSON, DXF, SVG, image, ROI, mesh, section file), a folder, - for
    /// standard input, or WKT or a shape in quotes
    #[arg(required = true, value_name = "SECTION")]
    sections: Vec<OsString>,
    /// The axes of qx, qy, ixx_o, iyy_o and ixy_o [default: those of the input]
    #[arg(long, value_name = "X,Y[,DEGREES]", allow_hyphen_values = true, value_parser = parsed::<Axes>)]
    about: Option<Axes>,
    /// The length unit of the results [default: --unit]
    #[arg(long, value_name = "UNIT", value_parser = parsed::<LengthUnit>)]
    out_unit: Option<LengthUnit>,
    /// More columns: outline (pieces, holes, Feret diameters), fit (the most similar idealised shape), plastic (moduli and moments), torsion (J, warping, shear centre and areas), material (on for section files)
    #[arg(long, value_name = "GROUP,...", value_delimiter = ',', value_parser = ["material", "outline", "fit", "plastic", "torsion"], hide_possible_values = true)]
    with: Vec<String>,
    /// Give the parallel-axis table of the parts and holes instead
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    torsion: TorsionFlags,
    #[command(flatten)]
    section: SectionFlags,
    #[command(flatten)]
    pictures: PictureFlags,
}

impl Props {
    pub(crate) fn job(self, given: &Given) -> Result<Job, Problem> {
        let mut options = PropsOptions::default();
        options.pictures = self.pictures.pictures(given);
        options.section = self.section.options();
        options.about = self.about;
        options.out_unit = self.out_unit;
        options.with_material = self.with.iter().any(|group| group == "material");
        options.with_fit = self.with.iter().any(|group| group == "fit");
        options.with_outline = self.with.iter().any(|group| group == "outline");
        options.with_plastic = self.with.iter().any(|group| group == "plastic");
        options.with_torsion = self.with.iter().any(|group| group == "torsion");
        options.torsion = self.torsion.options();
        let command = if self.explain { greensect::explain } else { greensect::props };
        command(&given.sections(&self.sections), &options)
    }
}
