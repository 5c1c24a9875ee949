//! The normal and the shear stresses of one section, together.

use super::StressOptions;
use crate::commands::{refusal, unsolved};
use greensect_core::{Composite, Material, Point, Properties};
use greensect_io::ReadError;
use greensect_mechanics::{Forces, Spot, Stresses, yielding};
use greensect_torsion::{Loads, Measure, ShearField, ShearStress};

/// The stresses in a section in mm.
pub(super) struct Stressed {
    pub(super) normal: Stresses,
    pub(super) shear: Option<ShearField>,
    pub(super) torque: f64,
    /// The places of the greatest shear stress and of the greatest equivalent one in each material.
    pub(super) peaks: Vec<(Material, [ShearStress; 2])>,
    pub(super) bounds: Properties,
}

impl Stressed {
    pub(super) fn new(
        section: &Composite,
        (forces, torque): (Forces, f64),
        points: &[Point],
        options: &StressOptions,
    ) -> Result<Self, ReadError> {
        let normal = Stresses::new(section, forces).map_err(refusal)?;
        let mut loads = Loads::default();
        (loads.torque, loads.shear) = (torque, forces.shear);
        (loads.sigma, loads.sigma_gradient) =
            (forces.n / section.moments().area, normal.gradient());
        let solve = || ShearField::new(section, loads, points, &options.torsion).map_err(unsolved);
        let shear = options.has_shear_stress().then(solve).transpose()?;
        let peaks = normal.extremes().into_iter().filter_map(|[Spot { material, .. }, _]| {
            let peak = |measure| shear.as_ref()?.peak(&material, measure);
            Some((material, [peak(Measure::Shear)?, peak(Measure::VonMises)?]))
        });
        Ok(Self { peaks: peaks.collect(), normal, shear, torque, bounds: section.properties() })
    }

    pub(super) fn size(&self) -> f64 {
        self.bounds.width.max(self.bounds.height)
    }

    pub(super) fn warnings(&self, points: &[Point]) -> impl Iterator<Item = String> {
        let normal = self.normal.of_parts().flatten().map(|it| (it, it.sigma));
        let combined = self.peaks.iter().filter_map(|(material, [_, peak])| {
            let spot = self.spot(peak.point, material)?;
            Some((spot, von_mises(spot.sigma, peak.tau?)))
        });
        // Beside a sharp corner there is no peak to judge.
        let asked = self.shear.iter().flat_map(|field| {
            let spots = self.normal.at(points).into_iter().flatten();
            spots.filter(|it| it.material.yield_strength.is_some()).filter_map(|it| {
                Some((it, von_mises(it.sigma, field.at(it.point, &it.material)?.tau?)))
            })
        });
        let stresses = normal
            .chain(combined)
            .chain(asked)
            .map(|(it, stress)| (it.part, stress, it.material.yield_strength));
        self.shear.iter().flat_map(ShearField::warnings).cloned().chain(yielding(stresses))
    }

    pub(super) fn spot(&self, point: Point, material: &Material) -> Option<Spot<'_>> {
        self.normal.at(&[point]).into_iter().flatten().find(|it| it.material == *material)
    }
}

pub(super) fn von_mises(sigma: f64, tau: Point) -> f64 {
    sigma.hypot(3_f64.sqrt() * tau.x.hypot(tau.y))
}
