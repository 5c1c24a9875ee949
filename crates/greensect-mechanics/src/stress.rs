//! The normal stress in a section that bends freely, and the shear across a cut.

use greensect_core::boundary::{self, Cuts};
use greensect_core::{Composite, Material, Moments, Point, Section};

use crate::error::{rounded, within_range};
use crate::{MechanicsError, SLACK};

/// A point this far outside, as a share of the section's size, still lies on its outline.
const ON_THE_OUTLINE: f64 = 1e-9;

/// What acts on a section, at its centroid.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Forces {
    /// Tension.
    pub n: f64,
    /// Stretches +y.
    pub mx: f64,
    /// Compresses +x.
    pub my: f64,
    /// The shear forces along x and y.
    pub shear: Point,
}

/// The stress at a point of a part.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot<'a> {
    /// The part's name.
    pub part: &'a str,
    /// What the part is made of.
    pub material: Material,
    /// The place.
    pub point: Point,
    /// Tension is positive.
    pub sigma: f64,
}

/// What a horizontal cut carries.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shear {
    /// The weighted first moment of the part above, about the centroid.
    pub q: f64,
    /// The narrower of the widths just above and below.
    pub width: f64,
    /// The width over which the two sides are joined.
    pub joined: f64,
    /// The force on a unit length of the beam.
    pub flow: f64,
    /// The flow over the width, unless the cut meets no material.
    pub tau_mean: Option<f64>,
    /// Where the cut crosses several moduli, the stress in the stiffest if they share the flow by modulus.
    pub tau_stiffest: Option<f64>,
}

/// A section under forces.
#[derive(Clone, Debug)]
pub struct Stresses {
    /// Moved by minus `place`, so that a far section keeps its digits.
    section: Composite,
    place: Point,
    moments: Moments,
    /// `ixx`·`iyy` − `ixy`².
    determinant: f64,
    size: f64,
    forces: Forces,
}

type Part<'a> = (&'a str, &'a Section, Material);

impl Stresses {
    /// # Errors
    ///
    /// If the section is at the limits of size, or the stresses overflow.
    pub fn new(section: &Composite, forces: Forces) -> Result<Self, MechanicsError> {
        let (section, place) = boundary::centred(section)?;
        let (all, moments) = (section.properties(), section.moments());
        let (determinant, size) = (all.i11 * all.i22, all.width.max(all.height));
        let stresses = Self { section, place, moments, determinant, size, forces };
        let gradients =
            [stresses.gradient(), stresses.gradient_for(forces.shear)].map(Point::length);
        within_range(
            stresses
                .of_parts()
                .flatten()
                .map(|it| it.sigma)
                .chain(gradients)
                .chain([determinant.sqrt()]),
        )?;
        Ok(stresses)
    }

    /// As they were given.
    pub fn forces(&self) -> Forces {
        self.forces
    }

    /// The gradient of the linear stress that has these ∫σx dA and ∫σy dA.
    fn gradient_for(&self, Point { x, y }: Point) -> Point {
        let Moments { ixx, iyy, ixy, .. } = self.moments;
        Point::new(x * ixx - y * ixy, y * iyy - x * ixy) / self.determinant
    }

    /// How the stress in the reference material grows along x and y.
    pub fn gradient(&self) -> Point {
        self.gradient_for(Point::new(-self.forces.my, self.forces.mx))
    }

    fn spot<'a>(&self, (part, section, material): Part<'a>, near: Point) -> Spot<'a> {
        let centroid =
            if self.section.is_bonded() { self.moments } else { section.moments() }.centroid;
        let reference = self.forces.n / self.moments.area + self.gradient().dot(near - centroid);
        let sigma = reference * boundary::weight(&self.section, &material);
        Spot { part, material, point: self.place + near, sigma }
    }

    /// The stress at each of `points`, in every part that it lies in or on, the greatest first.
    pub fn at(&self, points: &[Point]) -> Vec<Vec<Spot<'_>>> {
        let parts: Vec<_> = self.section.parts().map(|it| (it, Cuts::new(it.1, 0.0))).collect();
        let at = |&point: &Point| {
            let near = point - self.place;
            let covering = parts.iter().filter(|it| it.1.covers(near, ON_THE_OUTLINE * self.size));
            let mut spots: Vec<_> =
                covering.map(|it| Spot { point, ..self.spot(it.0, near) }).collect();
            spots.sort_by(|a, b| b.sigma.abs().total_cmp(&a.sigma.abs()));
            spots
        };
        points.iter().map(at).collect()
    }

    /// The greatest and the least stress of each part.
    pub fn of_parts(&self) -> impl Iterator<Item = [Spot<'_>; 2]> {
        let rising =
            Some(self.gradient()).filter(|it| it.length() > 0.0).unwrap_or(Point::new(0.0, 1.0));
        self.section.parts().map(move |part| {
            [rising, -rising].map(|way| self.spot(part, boundary::furthest(part.1, way).0))
        })
    }

    /// The greatest and the least stress of each material.
    pub fn extremes(&self) -> Vec<[Spot<'_>; 2]> {
        let mut materials = Vec::<[Spot; 2]>::new();
        for [high, low] in self.of_parts() {
            match materials.iter_mut().find(|it| it[0].material == high.material) {
                Some([highest, lowest]) => {
                    *highest = if high.sigma > highest.sigma { high } else { *highest };
                    *lowest = if low.sigma < lowest.sigma { low } else { *lowest };
                }
                None => materials.push([high, low]),
            }
        }
        materials
    }

    /// The point of the neutral axis that is nearest to the centroid, and its angle from +x in
    /// (−90, 90] degrees. There is none without a moment, and no single one where parts slip.
    pub fn neutral_axis(&self) -> Option<(Point, f64)> {
        let (gradient, steepness) = (self.gradient(), self.gradient().length());
        (steepness > 0.0 && self.section.is_bonded()).then(|| {
            let offset = gradient / steepness * (-self.forces.n / self.moments.area / steepness);
            // Rounding in ixy must not decide between 90 and −90.
            let [x, y] = [gradient.x, gradient.y]
                .map(|it| if it.abs() > 1e-12 * steepness { it } else { 0.0 });
            let angle = if y == 0.0 { 90.0 } else { (-x / y).atan().to_degrees() };
            (self.place + (self.moments.centroid + offset), angle)
        })
    }

    /// The corners of the region in which an axial force stresses all of the section one way.
    /// Empty where parts slip.
    pub fn kern(&self) -> Vec<Point> {
        let Moments { area, centroid, ixx, iyy, ixy, .. } = self.moments;
        let hull = boundary::hull(boundary::whole(&self.section));
        let corner = |(&start, &end): (&Point, &Point)| {
            let inward = (end - start).left();
            let Point { x, y } = inward / (area * inward.dot(centroid - start));
            self.place + centroid + Point::new(iyy * x + ixy * y, ixy * x + ixx * y)
        };
        let edges = hull.iter().zip(hull.iter().cycle().skip(1));
        let is_real = |it: &(&Point, &Point)| (*it.1 - *it.0).length() > ON_THE_OUTLINE * self.size;
        edges.filter(|_| self.section.is_bonded()).filter(is_real).map(corner).collect()
    }

    /// Across the cut at the height `y`.
    ///
    /// # Errors
    ///
    /// If the cut is above or below the section, or parts slip.
    pub fn across(&self, y: f64) -> Result<Shear, MechanicsError> {
        if !self.section.is_bonded() {
            let cause = "parts that slip pass no shear from one to the next";
            return Err(MechanicsError::new(cause, "leave out --cut, or bonded = false"));
        }
        let whole = boundary::whole(&self.section);
        let (all, cuts, level) = (whole.properties(), Cuts::new(whole, 0.0), y - self.place.y);
        let depth = (all.ymax - level).min(level - all.ymin);
        if depth < -cuts.tolerance() {
            let [low, high] = [all.ymin, all.ymax].map(|it| rounded(it + self.place.y));
            let cause = format!("the cut at y = {} mm misses the section", rounded(y));
            return Err(MechanicsError::new(
                cause,
                format!("give a height from {low} to {high} mm"),
            ));
        }
        let widths = cuts.widths(level);
        if depth <= cuts.tolerance() {
            let width = widths.below.max(widths.above);
            return Ok(Shear {
                q: 0.0,
                width,
                joined: width,
                flow: 0.0,
                tau_mean: Some(0.0),
                tau_stiffest: None,
            });
        }
        let (mut first_moments, mut crossed) = (Point::ORIGIN, Vec::new());
        for (_, section, material) in self.section.parts() {
            let (cuts, weight) =
                (Cuts::new(section, 0.0), boundary::weight(&self.section, &material));
            let (above, own) = (cuts.above(level), cuts.widths(level));
            let lever = Point::new(0.0, level) - self.moments.centroid;
            first_moments = first_moments + (above.moment + lever * above.area) * weight;
            let width = if widths.below < widths.above { own.below } else { own.above };
            crossed.extend((width > 0.0).then_some((weight, width)));
        }
        let flow = self.gradient_for(self.forces.shear).dot(first_moments);
        let width = widths.below.min(widths.above);
        let tau_mean = (width > 0.0).then(|| flow / width);
        let stiffest = crossed.iter().map(|it| it.0).fold(0.0, f64::max);
        let tau_stiffest = crossed
            .iter()
            .any(|it| it.0 < stiffest)
            .then(|| flow * stiffest / crossed.iter().map(|it| it.0 * it.1).sum::<f64>());
        Ok(Shear { q: first_moments.y, width, joined: widths.joined, flow, tau_mean, tau_stiffest })
    }
}

/// A warning of the part that is furthest past its strength, from each one's name, stress and strength.
pub fn yielding<'a>(parts: impl Iterator<Item = (&'a str, f64, Option<f64>)>) -> Option<String> {
    let ratios =
        parts.filter_map(|(name, stress, strength)| Some((name, stress.abs() / strength?)));
    let (name, ratio) = ratios.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|it| it.1 > SLACK)?;
    Some(format!(
        "the stress in '{name}' is {ratio:.2} times its yield strength, so the elastic results do not hold"
    ))
}
