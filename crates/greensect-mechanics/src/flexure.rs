//! What a section brings to a bend test.

use greensect_core::{Composite, Moments, Point, Properties, Section, boundary};

use crate::MechanicsError;

/// Distances or weights that differ by less than this share are the same.
const SAME: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Fibre {
    /// From the neutral axis.
    pub distance: f64,
    /// Its modulus over the reference modulus.
    pub weight: f64,
}

impl Fibre {
    pub(crate) fn stress_ratio(self) -> f64 {
        self.distance * self.weight
    }
}

/// How a section resists a downward load: its second moment and its outer fibres.
///
/// [`Properties`] of one material convert to it, for a bar that is held from bending sideways.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flexure {
    /// The second moment that resists the load.
    pub(crate) stiffness: f64,
    pub(crate) tension: Fibre,
    pub(crate) compression: Fibre,
}

impl Flexure {
    /// A bar that the rollers hold from bending sideways.
    ///
    /// # Errors
    ///
    /// Only if the section is at the limits of size.
    pub fn constrained(section: &Composite) -> Result<Self, MechanicsError> {
        Ok(Bar::new(section, false)?.flexure())
    }

    /// A bar that may bend sideways, as an unsymmetric one will.
    ///
    /// # Errors
    ///
    /// Only if the section is at the limits of size.
    pub fn free(section: &Composite) -> Result<Self, MechanicsError> {
        Ok(Bar::new(section, true)?.flexure())
    }
}

impl From<&Properties> for Flexure {
    fn from(it: &Properties) -> Self {
        let [tension, compression] = [it.wel_x_bottom, it.wel_x_top]
            .map(|modulus| Fibre { distance: it.ixx / modulus, weight: 1.0 });
        Self { stiffness: it.ixx, tension, compression }
    }
}

impl From<&Flexure> for Flexure {
    fn from(it: &Self) -> Self {
        *it
    }
}

/// A section under a downward load, moved so that its centroid is at the origin.
pub(crate) struct Bar {
    section: Composite,
    moments: Moments,
    free: bool,
    /// The slope of the neutral axis.
    tilt: f64,
}

/// A part, with the centroid that it bends about.
#[derive(Clone, Copy)]
struct Layer<'a> {
    name: &'a str,
    section: &'a Section,
    weight: f64,
    centroid: Point,
}

impl Bar {
    pub(crate) fn new(section: &Composite, free: bool) -> Result<Self, MechanicsError> {
        let section = boundary::centred(section)?.0;
        let moments = section.moments();
        Ok(Self {
            section,
            moments,
            free,
            tilt: if free { moments.ixy / moments.iyy } else { 0.0 },
        })
    }

    /// Its product with a point's offset from the centroid is the distance below the neutral axis.
    fn down(&self) -> Point {
        Point::new(self.tilt, -1.0)
    }

    fn layers(&self) -> impl Iterator<Item = Layer<'_>> {
        self.section.parts().map(move |(name, section, material)| {
            let centroid = if self.section.is_bonded() {
                self.moments.centroid
            } else {
                section.moments().centroid
            };
            Layer { name, section, weight: boundary::weight(&self.section, &material), centroid }
        })
    }

    fn fibres(&self, direction: Point) -> impl Iterator<Item = (Layer<'_>, Fibre)> {
        self.layers().map(move |layer| {
            let distance =
                direction.dot(boundary::furthest(layer.section, direction).0 - layer.centroid);
            (layer, Fibre { distance, weight: layer.weight })
        })
    }

    /// The outer fibre, in the stiffest material that reaches it. Where parts slip, each has its
    /// own, and the most stressed counts.
    fn outer(&self, direction: Point) -> (Layer<'_>, Fibre) {
        let fibres: Vec<_> = self.fibres(direction).collect();
        let reach = fibres.iter().fold(0.0, |reach, it| it.1.distance.max(reach));
        let rank = |fibre: &Fibre| {
            let is_outer = !self.section.is_bonded() || fibre.distance >= reach * (1.0 - SAME);
            if is_outer { fibre.stress_ratio() } else { 0.0 }
        };
        fibres
            .iter()
            .fold(fibres[0], |best, &it| if rank(&it.1) > rank(&best.1) { it } else { best })
    }

    pub(crate) fn flexure(&self) -> Flexure {
        let [tension, compression] =
            [self.down(), -self.down()].map(|direction| self.outer(direction).1);
        // The determinant over iyy, from the principal values, which do not cancel on a turned strip.
        let of_free = |it: Properties| it.i11 / it.iyy * it.i22;
        let stiffness =
            if self.free { of_free(self.section.properties()) } else { self.moments.ixx };
        Flexure { stiffness, tension, compression }
    }

    pub(crate) fn is_one_material(&self) -> bool {
        let mut weights = self.layers().map(|layer| layer.weight);
        weights.next().is_some_and(|first| weights.all(|weight| weight == first))
    }

    /// For each part, its greatest stress on either side, times the stiffness over the moment.
    pub(crate) fn greatest_stress_ratios(&self) -> impl Iterator<Item = f64> {
        let sides = self.fibres(self.down()).zip(self.fibres(-self.down()));
        sides.map(|(below, above)| below.1.stress_ratio().max(above.1.stress_ratio()))
    }

    /// The inner part with the most tension and its stress over the outer fibre's, if that is more.
    pub(crate) fn more_stressed_part(&self) -> Option<(&str, f64)> {
        let outer = self.outer(self.down()).1.stress_ratio();
        let ratios = self
            .fibres(self.down())
            .map(|(layer, fibre)| (layer.name, fibre.stress_ratio() / outer));
        ratios.filter(|it| it.1 > 1.0 + SAME).max_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// ∫(σ/σₒ)ᵐ dA over the tension side of the outer fibre's material, with σₒ at that fibre.
    pub(crate) fn effective_area(&self, m: f64) -> f64 {
        let outer = self.outer(self.down()).1;
        let of_layer = |it: Layer| {
            boundary::power_integral(it.section, it.centroid, self.down() / outer.distance, m)
        };
        self.layers().filter(|layer| layer.weight == outer.weight).map(of_layer).sum()
    }

    /// The flexure, to first order, after the outline has moved outward by `offset`. Only the
    /// stiffness and the tension side follow.
    pub(crate) fn grown(&self, offset: f64) -> Result<Flexure, MechanicsError> {
        let (layer, mut flexure) = (self.outer(self.down()).0, self.flexure());
        let rates_about =
            |wire: Moments, centroid| <[f64; 3]>::from(wire.second_moments_about(centroid));
        // The body that holds the outer fibre, with its weighted wire and area.
        let (body, wire, area, [xx, yy, xy]) = if self.section.is_bonded() {
            let whole = boundary::whole(&self.section);
            let wire = if self.is_one_material() {
                boundary::wire(whole) * layer.weight
            } else {
                self.layers()
                    .zip(boundary::free_wires(&self.section)?)
                    .map(|(it, wire)| wire * it.weight)
                    .sum()
            };
            (whole, wire, self.moments.area, rates_about(wire, layer.centroid))
        } else {
            let rates = self
                .layers()
                .map(|it| rates_about(boundary::wire(it.section) * it.weight, it.centroid));
            let total = rates.fold([0.0; 3], |sum, rate| [0, 1, 2].map(|i| sum[i] + rate[i]));
            (layer.section, boundary::wire(layer.section), layer.section.moments().area, total)
        };
        let (point, speed) = boundary::furthest(body, self.down());
        let drift = (wire.centroid - layer.centroid) * (wire.area / area);
        let turning = if self.free { (xy - self.tilt * yy) / self.moments.iyy } else { 0.0 };
        flexure.stiffness += offset * (xx - 2.0 * self.tilt * xy + self.tilt * self.tilt * yy);
        flexure.tension.distance +=
            offset * (speed - self.down().dot(drift) + turning * (point.x - layer.centroid.x));
        Ok(flexure)
    }
}
