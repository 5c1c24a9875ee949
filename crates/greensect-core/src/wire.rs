//! Integrals along a section's boundary, and its furthest fibre.

use crate::borders::for_each_border;
use crate::geometry::{Edge, Point, Ring};
use crate::numeric::{gauss_points, integral};
use crate::{Composite, Error, Moments, Section};

/// The moments of the boundary as a thin wire, whose length stands for the area. They are the rate
/// at which the section's own grow when its outline moves outward.
pub fn wire(section: &Section) -> Moments {
    let Point { x, y } = section.frame.origin;
    section
        .rings
        .iter()
        .flat_map(Ring::edges)
        .map(|edge| wire_of(&edge))
        .sum::<Moments>()
        .shifted(x, y)
}

/// For each part, the [`wire`] of the edges that it shares with no other.
///
/// # Errors
///
/// If the parts do not meet exactly, as after a tessellation.
pub fn free_wires(composite: &Composite) -> Result<Vec<Moments>, Error> {
    let mut wires = vec![Moments::ZERO; composite.parts().count()];
    let origin = for_each_border(composite, |_, edge, sides| {
        if let [Some(part), None] | [None, Some(part)] = sides {
            wires[part] = wires[part] + wire_of(&edge);
        }
    })?;
    Ok(wires.into_iter().map(|wire| wire.shifted(origin.x, origin.y)).collect())
}

pub(crate) fn wire_of(edge: &Edge) -> Moments {
    let chord = edge.chord();
    if edge.curve.is_none() {
        let spread = Moments::new(
            12.0,
            edge.start + chord / 2.0,
            chord.y * chord.y,
            chord.x * chord.x,
            chord.x * chord.y,
        );
        return spread * (chord.length() / 12.0);
    }
    let along = |f: &dyn Fn(Point) -> f64| {
        integral(|t| f(edge.offset(t)) * edge.velocity(t).length(), &stops(edge))
    };
    let length = edge.length();
    let centre = Point::new(along(&|p| p.x), along(&|p| p.y)) / length;
    let product = |a: Point, b: Point| along(&|p| (p - centre).dot(a) * (p - centre).dot(b));
    let (x, y) = (Point::X, Point::Y);
    Moments::new(length, edge.start + centre, product(y, y), product(x, x), product(x, y))
}

fn stops(edge: &Edge) -> Vec<f64> {
    let mut stops: Vec<_> =
        [Point::X, Point::Y].into_iter().flat_map(|axis| edge.turning_points(axis)).collect();
    stops.extend((0..=8).map(|eighth| f64::from(eighth) / 8.0));
    stops.sort_by(f64::total_cmp);
    stops
}

/// The point that lies furthest along `direction`, and how fast it advances along that vector when
/// every edge moves outward at unit speed. A corner is faster than an edge.
pub fn furthest(section: &Section, direction: Point) -> (Point, f64) {
    /// The tip of a cusp would be infinitely fast.
    const FASTEST: f64 = 100.0;
    let (axis, tolerance) = (direction.unit(), section.frame.tolerance());
    let mut best = (Point::ORIGIN, f64::NEG_INFINITY, 0.0);
    let mut consider = |point: Point, speed: f64| {
        let lead = point.dot(axis) - best.1;
        if lead > tolerance || (lead >= -tolerance && speed > best.2) {
            best = (point, point.dot(axis), speed);
        }
    };
    for ring in &section.rings {
        let mut before = ring.edges().last().map_or(Point::X, |edge| edge.tangent(1.0));
        for edge in ring.edges() {
            let after = edge.tangent(0.0);
            let mitre = -(before + after).left().dot(axis) / (1.0 + before.dot(after));
            consider(edge.start, mitre.min(FASTEST));
            edge.turning_points(axis).for_each(|t| consider(edge.point(t), 1.0));
            before = edge.tangent(1.0);
        }
    }
    (section.frame.origin + best.0, best.2 * direction.length())
}

/// ∫ uᵐ dA over the part of the section where u = `gradient`·(p − `zero`) is positive.
pub fn power_integral(section: &Section, zero: Point, gradient: Point, m: f64) -> f64 {
    let (zero, across) = (zero - section.frame.origin, gradient.left() / gradient.dot(gradient));
    let u = |point: Point| gradient.dot(point - zero);
    let potential = |u: f64| u.max(0.0).powf(m + 1.0) / (m + 1.0);
    let of_edge = |edge: Edge| {
        if edge.curve.is_some() {
            return integral(
                |t| potential(u(edge.point(t))) * edge.velocity(t).dot(across),
                &stops(&edge),
            );
        }
        let (from, to) = (u(edge.start), u(edge.end));
        // Where u hardly changes the closed form cancels, and the Gauss rule is exact to rounding.
        let mean = if (to - from).abs() * (m + 2.0) <= 0.25 * from.abs() {
            gauss_points(0.0, 1.0)
                .map(|(t, weight)| weight * potential(from + t * (to - from)))
                .sum()
        } else {
            (to * potential(to) - from * potential(from)) / ((m + 2.0) * (to - from))
        };
        mean * edge.chord().dot(across)
    };
    section.rings.iter().flat_map(Ring::edges).map(of_edge).sum()
}
