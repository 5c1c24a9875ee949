//! A section as the solver takes it: about its centroid, of unit size, with relative moduli.

use greensect_core::boundary::{self, Borders};
use greensect_core::{Affine, Composite, Material, Point};

use crate::error::Failure;
use crate::mesh::{Bow, Line, Mesh, Plan};
use crate::{TorsionError, TorsionOptions};

/// The most edges of a section.
const MOST_EDGES: usize = 300_000;

const SMALLEST_SIZE: f64 = 1e-40;

/// Moduli over those of the reference material.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Medium {
    pub material: Material,
    pub young: f64,
    pub shear: f64,
}

/// A principal direction, and the weighted second moment of the distance along it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Direction {
    pub unit: Point,
    pub moment: f64,
}

#[derive(Debug)]
pub(crate) struct Model {
    pub plan: Plan,
    pub media: Vec<Medium>,
    pub directions: [Direction; 2],
    /// Young's modulus over the shear modulus, in the reference material.
    pub modulus_ratio: f64,
    /// The Poisson's ratio of the section as a whole.
    pub poisson: f64,
    /// A warning, if the shear moduli of several materials rest on a ratio that nobody gave.
    pub unlike_ratios: Option<String>,
    pub area: f64,
    /// The mean thickness of the walls.
    pub wall: f64,
    centroid: Point,
    /// The length that counts as 1.
    pub size: f64,
}

pub(crate) fn lacking_ratio(part: &str) -> String {
    format!(
        "'{part}' has no poisson, so its shear modulus is taken as half its modulus; give the ratio in the file or by --poisson"
    )
}

impl Model {
    pub(crate) fn new(section: &Composite, options: &TorsionOptions) -> Result<Self, TorsionError> {
        options.check()?;
        if !section.is_bonded() {
            return Err(TorsionError::new(
                "parts that slip pass no shear from one to the next, so they do not twist or shear as one",
                "leave out bonded = false, or take each part by itself",
            ));
        }
        if section.vertex_count() > MOST_EDGES {
            return Err(Self::too_large());
        }
        let (section, rough) = boundary::centred(section)?;
        let (all, rest) = (section.properties(), section.moments().centroid);
        let size = all.width.max(all.height).log2().round().exp2();
        if size < SMALLEST_SIZE {
            return Err(TorsionError::new(
                "the section is so small that its warping constant underflows",
                "give it in a smaller unit",
            ));
        }

        let poisson = |it: &Material| it.poisson.or(options.poisson).unwrap_or(0.0);
        let remoteness = |it: &Material| boundary::weight(&section, it).ln().abs();
        let materials = section.parts().map(|it| it.2);
        // Among equals, the softest in shear, so that the order of the parts decides nothing.
        let reference = materials.min_by(|a, b| {
            remoteness(a).total_cmp(&remoteness(b)).then(poisson(b).total_cmp(&poisson(a)))
        });
        let modulus_ratio = 2.0 * (1.0 + poisson(&reference.unwrap_or_default()));
        let (mut media, mut medium_of_part) = (Vec::<Medium>::new(), Vec::new());
        let (mut axial, mut shearing) = (0.0, 0.0);
        for (_, part, material) in section.parts() {
            let young = boundary::weight(&section, &material);
            let shear = young * modulus_ratio / (2.0 * (1.0 + poisson(&material)));
            let known = media.iter().position(|it| it.material == material);
            medium_of_part.push(known.unwrap_or(media.len()) as u32);
            media.extend(known.is_none().then_some(Medium { material, young, shear }));
            axial += young * part.moments().area;
            shearing += shear * part.moments().area;
        }

        let unknown = section.parts().find(|it| it.2.poisson.or(options.poisson).is_none());
        let unlike_ratios = unknown.filter(|_| media.len() > 1).map(|it| lacking_ratio(it.0));
        let Borders { points, borders, .. } = Borders::of(&section)?;
        let lines = borders.into_iter().map(|it| Line {
            ends: it.ends,
            sides: it.sides.map(|part| part.map(|part| medium_of_part[part])),
            bow: Bow::new(it.series.into_iter().map(|term| term / size).collect()),
        });
        let plan = Plan::new(
            points.into_iter().map(|it| (it - rest) / size).collect(),
            lines.filter(|it| it.sides[0] != it.sides[1]).collect(),
        );
        let major = Affine::rotate(all.phi).apply(Point::new(1.0, 0.0));
        Ok(Self {
            plan,
            media,
            directions: [(major, all.i22), (major.left(), all.i11)]
                .map(|(unit, moment)| Direction { unit, moment: moment / size.powi(4) }),
            modulus_ratio,
            poisson: modulus_ratio * axial / (2.0 * shearing) - 1.0,
            unlike_ratios,
            area: all.area / (size * size),
            wall: 2.0 * all.area / all.perimeter / size,
            centroid: rough + rest,
            size,
        })
    }

    /// What the user should know of the places where the material is taken as joined, or as apart.
    pub(crate) fn joints(
        &self,
        section: &Composite,
        mesh: &Mesh,
    ) -> impl Iterator<Item = String> + use<> {
        let seam = boundary::seam(section).map(|it| {
            let place = self.describe(self.inward(it));
            format!("the outline runs back along itself at {place}, and counts as joined there; a slit needs a width")
        });
        let gap = boundary::hairline(section).map(|[a, b]| {
            format!("'{a}' and '{b}' are a hair apart, and no shear passes there; make them touch if it should")
        });
        let pinch = mesh.pinch().map(|it| {
            format!("the wall has no thickness at {}, so no shear passes there and the cell counts as open", self.describe(it))
        });
        seam.into_iter().chain(gap).chain(pinch)
    }

    /// In the section's coordinates.
    pub(crate) fn outward(&self, point: Point) -> Point {
        self.centroid + point * self.size
    }

    /// From the section's coordinates.
    pub(crate) fn inward(&self, point: Point) -> Point {
        (point - self.centroid) / self.size
    }

    /// A point as a message gives it, to about a millionth of the section.
    pub(crate) fn describe(&self, point: Point) -> String {
        let exponent = 5 - self.size.log10().floor() as i32;
        let rounded = |it: f64| {
            let step = 10_f64.powi(exponent.abs());
            0.0 + if exponent > 0 { (it * step).round() / step } else { (it / step).round() * step }
        };
        let Point { x, y } = self.outward(point);
        format!("({}, {})", rounded(x), rounded(y))
    }

    pub(crate) fn explain(&self, failure: Failure) -> TorsionError {
        match failure {
            Failure::TooLarge => Self::too_large(),
            Failure::TooFine(point) => TorsionError::new(
                format!("near {} the section is too fine to be meshed", self.describe(point)),
                "widen or remove the sliver there",
            ),
        }
    }

    fn too_large() -> TorsionError {
        TorsionError::new(
            format!(
                "torsion is solved for sections of at most {MOST_EDGES} edges, in at most a million triangles"
            ),
            "simplify the outline, or scan it with larger pixels",
        )
    }
}
