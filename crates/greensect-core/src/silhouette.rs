//! What the outline alone says of a section: its pieces and voids, and its calliper sizes.

use crate::hull::{SAMPLED_ANGLE, callipers, hull, longer};
use crate::sketch::{parents, signed_area};
use crate::tolerance::MOST_CROSSINGS_CHECKED;
use crate::{Composite, Point, Ring, Section};

/// The columns of the group `outline`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Silhouette {
    /// The separate pieces, islands in holes included.
    pub regions: usize,
    /// The holes.
    pub holes: usize,
    /// All that the outer outlines enclose.
    pub area_total: f64,
    /// What of that is no material.
    pub area_void: f64,
    /// The least distance between two parallel lines around the section.
    pub feret_min: f64,
    /// The greatest.
    pub feret_max: f64,
    /// The polar moment over the greatest distance from the centroid.
    pub wel_polar: f64,
}

impl Silhouette {
    /// Measures a section.
    pub fn of(composite: &Composite) -> Self {
        let (section, moments) = (&composite.whole, composite.moments());
        let shells: Vec<_> = section.rings.iter().filter(|it| !it.is_hole).collect();
        let holes = section.rings.len() - shells.len();
        let area = section.moments().area;
        let area_total = if holes == 0 { area } else { enclosed(&shells) };

        let (hull, centroid) = (hull(&shells), moments.centroid - section.frame.origin);
        let [narrowest, widest] = callipers(&hull);
        let furthest = hull.iter().map(|&it| it - centroid).fold(Point::ORIGIN, longer);
        let width = |axis| section.fibres(axis, Point::ORIGIN).x.length();
        let radius = greatest(section, furthest, |axis| section.fibres(axis, centroid).x.max);
        Self {
            regions: shells.len(),
            holes,
            area_total,
            area_void: area_total - area,
            feret_min: -greatest(section, narrowest, |axis| -width(axis)),
            feret_max: greatest(section, widest, width),
            wel_polar: (moments.ixx + moments.iyy) / radius,
        }
    }
}

/// The area of the shells that lie in no other.
fn enclosed(shells: &[&Ring]) -> f64 {
    let mut sized: Vec<_> = shells.iter().map(|&it| (signed_area(it), it.clone())).collect();
    sized.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (areas, shells): (Vec<_>, Vec<_>) = sized.into_iter().unzip();
    let parents = if areas.len() > 1 {
        parents(shells, MOST_CROSSINGS_CHECKED).ok().flatten()
    } else {
        Some(vec![None])
    };
    parents.map_or(f64::NAN, |parents| {
        areas.iter().zip(parents).filter(|it| it.1.is_none()).map(|it| it.0).sum()
    })
}

/// The greatest `measure` along any unit vector near `direction`, which is exact for a polygon.
fn greatest(section: &Section, direction: Point, measure: impl Fn(Point) -> f64) -> f64 {
    let axis = direction.unit();
    let turned = |angle: f64| measure(axis * angle.cos() + axis.left() * angle.sin());
    let (mut best, mut step) = ((measure(axis), 0.0), 32.0 * SAMPLED_ANGLE);
    while section.has_curves() && step > 1e-14 {
        let tried = [best.1 - step, best.1 + step].map(|angle| (turned(angle), angle));
        (best, step) =
            (tried.into_iter().fold(best, |a, b| if b.0 > a.0 { b } else { a }), step / 2.0);
    }
    best.0
}
