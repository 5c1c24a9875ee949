//! What the other crates need of a section's insides. It is no part of the stable interface.

pub use crate::borders::{Border, Borders};
pub use crate::cuts::{Cuts, Portion, Widths};
use crate::geometry::Point;
pub use crate::joints::{hairline, seam};
pub use crate::wire::{free_wires, furthest, power_integral, wire};
use crate::{Affine, Composite, Error, Material, Section};

/// A modulus in MPa that no solid has, and that was more likely meant in Pa.
pub const ABOVE_DIAMOND: f64 = 2e6;

/// All parts of a composite as one figure.
pub fn whole(composite: &Composite) -> &Section {
    &composite.whole
}

/// A material's modulus over the one that the composite is transformed to.
pub fn weight(composite: &Composite, material: &Material) -> f64 {
    composite.weight(material)
}

/// The section about its centroid, where a far one keeps its digits, and the place that was taken off.
///
/// # Errors
///
/// If it is at the limits of size.
pub fn centred(composite: &Composite) -> Result<(Composite, Point), Error> {
    let place = composite.moments().centroid;
    Ok((composite.transformed(Affine::translate(-place.x, -place.y))?, place))
}

/// The corners of the convex hull, counter-clockwise. A curve has one for each third of a degree.
pub fn hull(section: &Section) -> Vec<Point> {
    let shells: Vec<_> = section.rings.iter().filter(|it| !it.is_hole).collect();
    crate::hull::hull(&shells).into_iter().map(|it| section.frame.origin + it).collect()
}
