//! The edges of a composite, each once, with the parts on their two sides.

use std::collections::HashMap;

use crate::arrangement::{Arrangement, Windings};
use crate::composite::in_one_frame;
use crate::geometry::{Edge, Point};
use crate::tolerance::MOST_CROSSINGS_RESOLVED;
use crate::{Composite, Error};

/// A line or a gentle curve that meets others only at its ends.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Border {
    /// Indices into [`Borders::points`].
    pub ends: [usize; 2],
    /// The parts to the left and to the right, as [`Composite::parts`] counts them.
    pub sides: [Option<usize>; 2],
    /// The terms in s², s³ and so on of its points, for s from −1 to 1. A line has none.
    pub series: Vec<Point>,
}

/// A composite as a plane graph, for a mesher.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Borders {
    /// The vertices.
    pub points: Vec<Point>,
    /// The edges.
    pub borders: Vec<Border>,
}

impl Borders {
    /// # Errors
    ///
    /// If the parts do not meet exactly, as after a tessellation.
    pub fn of(composite: &Composite) -> Result<Self, Error> {
        let (mut points, mut borders, mut numbers) = (Vec::new(), Vec::new(), HashMap::new());
        let origin = for_each_border(composite, |[from, to], edge, sides| {
            let ends = [(from, edge.start), (to, edge.end)].map(|(vertex, point)| {
                *numbers.entry(vertex).or_insert_with(|| {
                    points.push(point);
                    points.len() - 1
                })
            });
            let series = edge.curve.map(|curve| curve.series()).unwrap_or_default();
            borders.push(Border { ends, sides, series });
        })?;
        Ok(Self { points: points.into_iter().map(|it| origin + it).collect(), borders })
    }
}

/// Visits each edge with the numbers of its ends and the parts beside it, and returns the point
/// from which the edges are measured.
pub(crate) fn for_each_border(
    composite: &Composite,
    mut visit: impl FnMut([usize; 2], Edge, [Option<usize>; 2]),
) -> Result<Point, Error> {
    const SAME_LENGTH: f64 = 1e-6;
    let (rings, part_of_ring, frame) =
        in_one_frame(composite.parts().map(|(_, section, _)| section))?;
    let arrangement =
        Arrangement::with_tangents(rings.iter(), frame.tolerance(), MOST_CROSSINGS_RESOLVED)
            .map_err(|it| frame.explain(it))?;
    let owner = |windings: &Windings| windings.covering(&part_of_ring).next();
    let mut free_length = 0.0;
    for stretch in arrangement.stretches(owner).iter().filter(|it| it.sides[0] != it.sides[1]) {
        for (ends, edge) in arrangement.vertices(stretch).zip(arrangement.edges(stretch)) {
            free_length += if stretch.sides.contains(&None) { edge.length() } else { 0.0 };
            visit(ends, edge, stretch.sides);
        }
    }
    let is_alone = composite.parts().count() == 1;
    if !is_alone && (free_length / composite.whole.perimeter - 1.0).abs() > SAME_LENGTH {
        return Err(Error::invalid(
            "the parts' chords do not match where the parts meet",
            "keep the curves: leave out --tessellate",
        ));
    }
    Ok(frame.origin)
}
