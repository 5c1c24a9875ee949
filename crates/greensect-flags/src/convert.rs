use std::ffi::OsString;

use clap::Args;
use greensect::{Conversion, ConvertOptions, GeometryFormat, LengthUnit, Problem};

use super::reading::SectionFlags;
use super::{Given, parsed};

#[derive(Args)]
pub struct Convert {
    /// As for props
    #[arg(required = true, value_name = "SECTION")]
    sections: Vec<OsString>,
    /// The length unit to write [default: --unit]
    #[arg(long, value_name = "UNIT", value_parser = parsed::<LengthUnit>)]
    out_unit: Option<LengthUnit>,
    #[command(flatten)]
    section: SectionFlags,
}

impl Convert {
    pub fn conversion(self, format: GeometryFormat) -> Result<Conversion, Problem> {
        let mut options = ConvertOptions::default();
        (options.section, options.format, options.out_unit) =
            (self.section.options(), format, self.out_unit);
        greensect::convert(&Given::default().sections(&self.sections), &options)
    }
}
