//! Reads the parts that a section file names, and assembles them.

use std::path::Path;

use greensect_core::{Affine, Assembly, Composite, Error, LengthUnit, Material};

use super::{Mode, Part, SectionFile};
use crate::{ReadError, Reading};

/// How deep section files may name other section files.
const DEEPEST: usize = 8;
/// How many files one section may read. Files that name each other many times would multiply.
const MOST_FILES: usize = 5000;

impl SectionFile {
    /// The section, and the unit that it is in. `inherited` holds where neither the user nor the
    /// file names one.
    pub(super) fn build(
        &self,
        reading: &mut Reading,
        inherited: LengthUnit,
    ) -> Result<(Composite, LengthUnit), ReadError> {
        let unit = reading.unit_for(self.unit, inherited);
        let identity = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        let help = "list the parts in one file";
        if reading.open.contains(&identity) {
            return Err(ReadError::new("the file names itself as a part", help));
        }
        if reading.open.len() >= DEEPEST || reading.files.len() > MOST_FILES {
            let cause = format!(
                "section files are nested over {DEEPEST} deep, or name over {MOST_FILES} files"
            );
            return Err(ReadError::new(cause, help));
        }
        let mut assembly = Assembly::new();
        reading.open.push(identity);
        let added = self.parts.iter().try_for_each(|part| {
            let known = reading.warnings.len();
            self.add(part, &mut assembly, reading, unit)
                .map_err(|it| it.within(&part.name).on_line(part.line))?;
            reading.warnings.extend(implausible(part.material));
            for warning in &mut reading.warnings[known..] {
                *warning = format!("{}: {warning}", part.name);
            }
            Ok::<_, ReadError>(())
        });
        reading.open.pop();
        added?;
        if let Some(modulus) = self.reference_modulus {
            assembly.reference_modulus(modulus);
        }
        let composite = assembly.bonded(self.bonded).build().map_err(|error| self.placed(error))?;
        reading.warnings.extend(composite.warnings().iter().map(ToString::to_string));
        Ok((composite, unit))
    }

    /// The error of an assembly, on the line of the part at fault.
    fn placed(&self, error: Error) -> ReadError {
        let cause = error.to_string();
        let is_at_fault = |part: &&Part| match &error {
            Error::PartsOverlap { second, .. } => part.name == *second,
            _ => cause.starts_with(&format!("'{}'", part.name)),
        };
        ReadError {
            line: self.parts.iter().rfind(is_at_fault).map(|part| part.line),
            ..error.into()
        }
    }

    fn add(
        &self,
        part: &Part,
        assembly: &mut Assembly,
        reading: &mut Reading,
        unit: LengthUnit,
    ) -> Result<(), ReadError> {
        let inner =
            reading.reference(&part.section, self.path.parent().unwrap_or(Path::new("")), unit)?;
        let is_one = inner.parts().count() == 1;
        if !is_one && part.mode != Mode::Cut && !(inner.is_bonded() && self.bonded) {
            let cause = "a file of several parts cannot be a part where parts slip";
            return Err(ReadError::new(cause, "list all parts in one file"));
        }
        let shift = Affine::translate(part.at[0].length_in(unit)?, part.at[1].length_in(unit)?);
        for (inner_name, section, own) in inner.transformed(part.orientation.then(shift))?.parts() {
            let name =
                if is_one { part.name.clone() } else { format!("{}/{inner_name}", part.name) };
            let material = overridden(own, part.material);
            match part.mode {
                Mode::Add => assembly.add(name, section.clone(), material),
                Mode::Cut => assembly.cut(name, section.clone()),
                Mode::Replace => assembly.replace(name, section.clone(), material),
            };
        }
        Ok(())
    }
}

/// A value that was more likely meant in another unit.
fn implausible(material: Material) -> impl Iterator<Item = String> {
    const BELOW_FOAM: f64 = 23.0;
    let modulus =
        material.modulus.filter(|&it| it > greensect_core::boundary::ABOVE_DIAMOND).map(|it| {
            format!("a modulus of {it:e} MPa is above that of any solid; a bare one is in MPa")
        });
    let density = material.density.filter(|&it| it > 0.0 && it < BELOW_FOAM).map(|it| {
        format!("a density of {it} kg/m³ is below that of most foams; a bare one is in kg/m³")
    });
    modulus.into_iter().chain(density)
}

fn overridden(own: Material, mut outer: Material) -> Material {
    outer.modulus = outer.modulus.or(own.modulus);
    outer.poisson = outer.poisson.or(own.poisson);
    outer.yield_strength = outer.yield_strength.or(own.yield_strength);
    outer.density = outer.density.or(own.density);
    outer
}
