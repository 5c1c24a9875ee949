use std::ffi::OsString;

use clap::Args;
use greensect::{BendOptions, Gauge, Job, Measurement, Problem};

use super::Given;
use super::given::file;
use super::parsed;
use super::pictures::PictureFlags;
use super::reading::SectionFlags;

#[derive(Args)]
pub struct Bend {
    /// As for props. The load acts downward, so the bottom is in tension
    #[arg(value_name = "SECTION", required_unless_present = "specimens")]
    sections: Vec<OsString>,
    /// The distance between the supports
    #[arg(long, value_name = "L", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    span: Option<Measurement>,
    /// The distance between the loading rollers, which makes it a four-point test
    #[arg(long, value_name = "L", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    inner_span: Option<Measurement>,
    /// Where a four-point deflection was taken: load-points or midspan
    #[arg(long, value_name = "WHERE", value_parser = parsed::<Gauge>)]
    measured: Option<Gauge>,
    /// Let an unsymmetric section bend sideways
    #[arg(long)]
    free: bool,
    /// The total force
    #[arg(long, value_name = "F", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    force: Option<Measurement>,
    /// The deflection at that force
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    deflection: Option<Measurement>,
    /// The slope of force over deflection
    #[arg(long, value_name = "S", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    slope: Option<Measurement>,
    /// A strength, for the force to expect
    #[arg(long, value_name = "STRESS", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    strength: Option<Measurement>,
    /// The machine's compliance in mm/N, which is taken off the deflection
    #[arg(long, value_name = "C", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    compliance: Option<Measurement>,
    /// Correct the three-point stress of a rectangle for a large deflection
    #[arg(long)]
    large_deflection: bool,
    /// The standard uncertainty of the outline, as one offset along its normal
    #[arg(long, value_name = "U", allow_hyphen_values = true, value_parser = parsed::<Measurement>)]
    outline_uncertainty: Option<Measurement>,
    /// The Weibull modulus, for the effective volume
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    weibull_modulus: Option<f64>,

    /// A testing machine's file, in text or xlsx
    #[arg(long, value_name = "FILE", help_heading = "Curves")]
    curve: Option<OsString>,
    /// Its sheet, if --sheet is needed for the section
    #[arg(long, value_name = "SHEET", help_heading = "Curves")]
    curve_sheet: Option<String>,
    /// Its force: a name or a number, with a unit if the file has none, as in '2 [kN]'
    #[arg(long, value_name = "COLUMN", help_heading = "Curves")]
    force_column: Option<String>,
    /// Its deflection, likewise
    #[arg(long, value_name = "COLUMN", help_heading = "Curves")]
    deflection_column: Option<String>,
    /// Fit between these fractions of the peak force [default: the straightest part]
    #[arg(long, value_name = "LOW,HIGH", value_parser = two_numbers, help_heading = "Curves")]
    fit: Option<[f64; 2]>,
    /// The plastic strain that defines yield [default: 0.002]
    #[arg(long, value_name = "STRAIN", value_parser = ratio, help_heading = "Curves")]
    yield_offset: Option<f64>,

    /// A table of one test a row: id, group, section and these flags' names
    #[arg(long, value_name = "TABLE", help_heading = "Series")]
    specimens: Option<OsString>,
    /// Give means and standard deviations for each group instead
    #[arg(long, help_heading = "Series")]
    summary: bool,

    #[command(flatten)]
    section: SectionFlags,
    #[command(flatten)]
    pictures: PictureFlags,
}

impl Bend {
    pub(crate) fn job(self, given: &Given) -> Result<Job, Problem> {
        let mut options = BendOptions::default();
        options.pictures = self.pictures.pictures(given);
        options.section = self.section.options();
        options.curve_sheet = self.curve_sheet;
        options.span = self.span;
        options.inner_span = self.inner_span;
        options.measured = self.measured;
        options.free = self.free;
        options.force = self.force;
        options.deflection = self.deflection;
        options.slope = self.slope;
        options.strength = self.strength;
        options.compliance = self.compliance;
        options.large_deflection = self.large_deflection;
        options.outline_uncertainty = self.outline_uncertainty;
        options.weibull_modulus = self.weibull_modulus;
        options.curve = given.curve.clone().or(self.curve.map(file));
        options.force_column = self.force_column;
        options.deflection_column = self.deflection_column;
        options.fit = self.fit;
        options.yield_offset = self.yield_offset;
        options.specimens = given.specimens.clone().or(self.specimens.map(file));
        options.summary = self.summary;
        greensect::bend(&given.sections(&self.sections), &options)
    }
}

fn ratio(text: &str) -> Result<f64, &'static str> {
    let (number, per) = text.strip_suffix('%').map_or((text, 1.0), |it| (it, 100.0));
    number.trim().parse().map(|it: f64| it / per).or(Err("give a strain such as 0.002 or 0.2%"))
}

fn two_numbers(text: &str) -> Result<[f64; 2], &'static str> {
    let numbers = text
        .split_once(',')
        .and_then(|(low, high)| Some([low.trim().parse().ok()?, high.trim().parse().ok()?]));
    numbers.ok_or("give two fractions of the peak force, such as 0.1,0.4")
}
