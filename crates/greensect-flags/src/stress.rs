use std::ffi::OsString;

use clap::Args;
use greensect::{Contour, Job, Position, Problem, Quantity, StressOptions};

use super::Given;
use super::parsed;
use super::pictures::PictureFlags;
use super::reading::SectionFlags;
use super::torsion::TorsionFlags;

#[derive(Args)]
pub struct Stress {
    /// A file, - for standard input, or WKT or a shape in quotes
    #[arg(required = true, value_name = "SECTION")]
    sections: Vec<OsString>,
    /// The axial force; tension is positive
    #[arg(long, value_name = "FORCE", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    n: Option<Quantity>,
    /// The moment that stretches +y
    #[arg(long, value_name = "MOMENT", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    mx: Option<Quantity>,
    /// The moment that compresses +x
    #[arg(long, value_name = "MOMENT", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    my: Option<Quantity>,
    /// The shear force along x, through the shear centre
    #[arg(long, value_name = "FORCE", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    vx: Option<Quantity>,
    /// The shear force along y, through the shear centre
    #[arg(long, value_name = "FORCE", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    vy: Option<Quantity>,
    /// The torque, counter-clockwise
    #[arg(long, value_name = "MOMENT", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    torque: Option<Quantity>,
    /// A point; may be repeated [default: the extremes of each material]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = parsed::<Position>)]
    at: Vec<Position>,
    /// Give the first moment and the shear across a horizontal cut instead; may be repeated
    #[arg(long, value_name = "Y", allow_hyphen_values = true, value_parser = parsed::<Quantity>)]
    cut: Vec<Quantity>,
    /// The stress in pictures: sigma, tau or von_mises [default: the one that takes in all loads]
    #[arg(long, value_name = "STRESS", value_parser = parsed::<Contour>)]
    contour: Option<Contour>,
    #[command(flatten)]
    torsion: TorsionFlags,
    #[command(flatten)]
    section: SectionFlags,
    #[command(flatten)]
    pictures: PictureFlags,
}

impl Stress {
    pub(crate) fn job(self, given: &Given) -> Result<Job, Problem> {
        let mut options = StressOptions::default();
        options.pictures = self.pictures.pictures(given);
        options.section = self.section.options();
        (options.n, options.mx, options.my) = (self.n, self.mx, self.my);
        (options.vx, options.vy, options.torque) = (self.vx, self.vy, self.torque);
        (options.torsion, options.contour) = (self.torsion.options(), self.contour);
        (options.at, options.cut) = (self.at, self.cut);
        greensect::stress(&given.sections(&self.sections), &options)
    }
}
