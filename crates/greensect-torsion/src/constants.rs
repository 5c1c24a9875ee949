//! The constants of torsion, warping and shear.

use greensect_core::{Composite, Material, Point};

use crate::adapt::{Refined, Stage};
use crate::model::{Model, lacking_ratio};
use crate::peaks::{Mix, Search};
use crate::{TorsionError, TorsionOptions};

/// The constants of Saint-Venant torsion and shear, in the section's length unit.
///
/// With several materials, `j` and the shear areas are those of the section transformed to `g_ref`,
/// and `cw` is that of the section transformed to its reference modulus.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Torsion {
    /// The torsion constant. That of separate pieces is the sum of theirs.
    pub j: f64,
    /// A bound on the relative error of `j`.
    pub j_error: f64,
    /// The shear modulus of the reference material in MPa, if the section has a modulus.
    pub g_ref: Option<f64>,
    /// The torque over the greatest shear stress, unless a sharp inner corner makes that unbounded.
    pub wt: Option<f64>,
    /// The warping constant. Separate pieces have neither this nor the following.
    pub cw: Option<f64>,
    /// The point through which a shear force causes no twist.
    pub shear_centre: Option<Point>,
    /// The shear area for a force along x.
    pub as_x: Option<f64>,
    /// The shear area for a force along y.
    pub as_y: Option<f64>,
    /// The monosymmetry constant for bending about x with the top in compression.
    pub beta_x: Option<f64>,
    /// The monosymmetry constant for bending about y with the right side in compression.
    pub beta_y: Option<f64>,
    /// Why a value is missing, or less accurate than was asked.
    pub warnings: Vec<String>,
}

impl Torsion {
    /// Solves a section. A plain [`Section`](greensect_core::Section) becomes a composite by `into`.
    ///
    /// # Errors
    ///
    /// If an option is out of range, parts slip, or the section is too large or too fine for a mesh.
    pub fn of(section: &Composite, options: &TorsionOptions) -> Result<Self, TorsionError> {
        let (model, tolerance) = (&Model::new(section, options)?, options.tolerance());
        let doubts = |stage: &Stage| {
            let search = twisted(model, stage);
            if search.sharpest_corner().is_some() { Vec::new() } else { search.doubts() }
        };
        let refined = Refined::new(model, tolerance, doubts).map_err(|it| model.explain(it))?;
        let (stage, size) = (&refined.stage, model.size);
        let (integrals, pieces, search) =
            (&stage.integrals, stage.solution.pieces, twisted(model, stage));
        let corner = search.sharpest_corner();
        let peak = corner.is_none().then(|| search.peak()).flatten();

        let [first, second] = model.directions;
        let centre = first.unit * integrals.moments[1] - second.unit * integrals.moments[0];
        let along = |axis: Point| [first, second].map(|it| it.unit.dot(axis));
        let shear_area = |axis: Point| {
            let ([a, b], [[aa, ab], [_, bb]]) = (along(axis), integrals.compliances);
            size * size / (a * a * aa + 2.0 * a * b * ab + b * b * bb)
        };
        let monosymmetry = |axis: Point| {
            let [a, b] = along(axis);
            let moment = a * a * first.moment + b * b * second.moment;
            size * (centre * 2.0 - integrals.third_moment / moment).dot(axis)
        };
        let (x, y, whole) =
            (Point::new(1.0, 0.0), Point::new(0.0, 1.0), |it| (pieces == 1).then_some(it));
        let lacks_ratio =
            |it: &Material| it.modulus.is_some() && it.poisson.or(options.poisson).is_none();
        let differs_in_ratio_alone =
            section.reference_modulus().is_none() && model.media.iter().any(|it| it.shear != 1.0);
        let warnings = [
            section.parts().find(|it| lacks_ratio(&it.2)).map(|it| lacking_ratio(it.0)),
            differs_in_ratio_alone.then(|| {
                "the parts differ in poisson, so j goes with the least of their shear moduli; give a modulus to get gj".to_owned()
            }),
            refined.shortfall(tolerance),
            refined.is_rough.then(|| {
                "the shear centre and the shear areas have not converged, and may be far off".to_owned()
            }),
            (pieces > 1).then(|| format!(
                "the section has {pieces} pieces that share no edge: j is the sum of theirs, and there is no shear centre, cw or shear area"
            )),
            corner.map(|it| format!(
                "the stress is unbounded at the sharp corner at {}, so there is no wt", model.describe(it)
            )),
            (refined.doubt > 0.01).then(|| format!("wt is uncertain by about {:.0} %", 100.0 * refined.doubt)),
        ];
        Ok(Self {
            j: integrals.j() * size.powi(4),
            j_error: stage.j_error(),
            g_ref: section.reference_modulus().map(|it| it / model.modulus_ratio),
            wt: peak.map(|it| integrals.j() / it.2 * size.powi(3)),
            cw: whole(integrals.warping_constant() * size.powi(6)),
            shear_centre: (pieces == 1).then(|| model.outward(centre)),
            as_x: whole(shear_area(x)),
            as_y: whole(shear_area(y)),
            beta_x: whole(monosymmetry(y)),
            beta_y: whole(monosymmetry(x)),
            warnings: model
                .joints(section, &stage.solution.mesh)
                .chain(warnings.into_iter().flatten())
                .collect(),
        })
    }
}

fn twisted<'a>(model: &'a Model, stage: &'a Stage) -> Search<'a, impl Fn(Point, f64) -> f64> {
    Search { model, stage, mix: Mix([1.0, 0.0, 0.0]), medium: None, measure: |_, stress| stress }
}
