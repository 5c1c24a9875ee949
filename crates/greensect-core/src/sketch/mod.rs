//! Drawings as people make them, for the readers and writers built on this crate.
//!
//! A [`Sketch`] holds strokes and filled areas in no order, and finds the section that they mean.

mod curves;
mod fill;
mod gaps;
mod join;
mod loops;
mod nest;
mod outlined;
mod overlaps;
mod repeats;
mod steps;

pub use curves::{arc_to, ellipse, smooth_to};
pub use fill::Paint;
pub(crate) use fill::shared_area;
use loops::{ends, loops};
pub(crate) use nest::parents;
use outlined::with_outlines;
pub use steps::{Bend, Step, pieces, regions, strokes, without_free_curves};

use crate::error::Location;
use crate::frame::{Frame, bounds_of};
use crate::integrate::ring_sums;
use crate::outline::check_finite;
use crate::tolerance::{COORDINATE_GRAIN, LARGEST_COORDINATE};
use crate::{Affine, Error, Point, Ring, Section};
use fill::Fill;
use join::Joined;

/// Ends this close, as a share of the drawing's size, are one point.
const SAME_POINT: f64 = 1e-9;
/// Gaps up to this share are bridged without a word, and up to the next by default.
const QUIET_GAP: f64 = 1e-6;
const USUAL_GAP: f64 = 1e-4;

/// Strokes, open or closed, and filled areas.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    strokes: Vec<Ring>,
    /// Strokes that count only if there is nothing else.
    unseen: Vec<Ring>,
    fills: Vec<Fill>,
}

/// How a sketch is to be understood.
#[derive(Clone, Copy, Debug, Default)]
pub struct Leniency {
    /// The widest gap to bridge, if not a ten-thousandth of the drawing's size.
    pub gap: Option<f64>,
    /// Whether to close an open outline, and to unite outlines that cross.
    pub repair: bool,
}

/// A stroke that starts at the first point drawn, with room for that many.
pub fn blank(vertices: usize) -> Ring {
    Ring::empty(vertices)
}

/// The number of edges in a stroke.
pub fn edge_count(stroke: &Ring) -> usize {
    stroke.edge_count()
}

/// The area that a closed ring encloses, positive if it runs counter-clockwise.
pub fn signed_area(ring: &Ring) -> f64 {
    ring_sums(ring, ring.vertex(0)).area
}

/// The section of regions that are sound by the way they were made, and are not checked. Each is a
/// shell and then its holes, all closed and with the material on their left.
///
/// # Errors
///
/// If it is past the limits of size.
pub fn sound(regions: impl Iterator<Item = Vec<Ring>>) -> Result<Section, Error> {
    let numbered = regions.flat_map(|rings| rings.into_iter().enumerate());
    let mut rings: Vec<_> =
        numbered.map(|(index, ring)| Ring { is_hole: index > 0, ..ring }).collect();
    let frame = Frame::adopt(&mut rings)?;
    Ok(Section::measure(rings, None, frame, None))
}

/// Whether a stroke is one straight edge.
pub fn is_line(stroke: &Ring) -> bool {
    stroke.edge_count() == 1 && stroke.curves.is_empty()
}

/// A point as messages print it, with the digits that features as long as `scale` need.
pub fn place(point: Point, scale: f64) -> Location {
    Location::new(point, scale)
}

impl Sketch {
    /// Adds a stroke where `map` takes it.
    pub fn stroke(&mut self, stroke: &Ring, map: Affine) {
        self.strokes.extend((stroke.edge_count() > 0).then(|| stroke.mapped(map)));
    }

    /// Adds a stroke that has no paint, and so counts only if nothing else is drawn.
    pub fn unseen(&mut self, stroke: &Ring, map: Affine) {
        self.unseen.extend((stroke.edge_count() > 0).then(|| stroke.mapped(map)));
    }

    /// Adds the area that `rings` enclose, on top of the earlier ones. Each ring is closed first.
    pub fn fill(&mut self, rings: &[Ring], map: Affine, paint: Paint) {
        let drawn = rings.iter().filter(|ring| ring.edge_count() > 0);
        let mut rings: Vec<_> = drawn.map(|ring| ring.mapped(map)).collect();
        rings.iter_mut().for_each(|ring| _ = ring.close());
        self.fills.extend((!rings.is_empty()).then_some(Fill { rings, paint }));
    }

    /// Adds all of another sketch.
    pub fn append(&mut self, mut other: Self) {
        self.strokes.append(&mut other.strokes);
        self.unseen.append(&mut other.unseen);
        self.fills.append(&mut other.fills);
    }

    /// Takes everything to where `map` does.
    pub fn transform(&mut self, map: Affine) {
        let filled = self.fills.iter_mut().flat_map(|fill| &mut fill.rings);
        self.strokes
            .iter_mut()
            .chain(&mut self.unseen)
            .chain(filled)
            .for_each(|ring| *ring = ring.mapped(map));
    }

    /// All that is drawn, as for [`strokes`].
    pub fn strokes(&self) -> Vec<Vec<Step>> {
        steps::drawable(
            self.strokes
                .iter()
                .chain(&self.unseen)
                .chain(self.fills.iter().flat_map(|it| &it.rings)),
        )
    }

    /// Whether nothing is drawn.
    pub fn is_empty(&self) -> bool {
        self.strokes.is_empty() && self.unseen.is_empty() && self.fills.is_empty()
    }

    /// The rings that the edges of one boundary make, in whatever order and direction they come.
    ///
    /// # Errors
    ///
    /// If a gap is wider than the share `widest` of the boundary's size.
    pub fn boundary(edges: Vec<Ring>, widest: f64) -> Result<Vec<Ring>, Error> {
        let (size, same) = scale_of(&edges)?;
        let Joined { loops, chains, .. } = join::join(edges, same, widest * size);
        chains.first().map_or(Ok(loops), |chain| {
            Err(Error::invalid(format!("the boundary is open {}", ends(chain)), "draw it again"))
        })
    }

    /// The section: strokes are joined to loops, which nest into holes and islands.
    ///
    /// # Errors
    ///
    /// If nothing is enclosed, an outline is left open, or the loops are not sound.
    pub fn section(self, leniency: Leniency, warnings: &mut Vec<String>) -> Result<Section, Error> {
        let Self { mut strokes, mut unseen, mut fills } = self;
        if fills.iter().all(|fill| fill.paint.erases) {
            for fill in fills.drain(..) {
                if fill.paint.is_outlined { &mut strokes } else { &mut unseen }.extend(fill.rings);
            }
        }
        if strokes.is_empty() && fills.is_empty() {
            strokes = unseen;
        } else if let Some(first) = unseen.first() {
            warnings.push(format!(
                "shapes that are white or have no paint were left out: {}, first at {}",
                unseen.len(),
                place(first.vertex(0), first.length())
            ));
        }
        fills.iter().try_for_each(|fill| scale_of(&fill.rings).map(drop))?;
        let loops = loops(strokes, leniency, !fills.is_empty(), warnings)?;
        if fills.is_empty() {
            return nest::nested(loops, leniency.repair, warnings);
        }
        let painted = fill::painted(&fills, warnings)?;
        Ok(if loops.is_empty() {
            painted
        } else {
            with_outlines(painted, loops, leniency.repair, warnings)
        })
    }
}

/// The size of some strokes, and the distance within which their ends are one point.
fn scale_of(strokes: &[Ring]) -> Result<(f64, f64), Error> {
    strokes.iter().try_for_each(check_finite)?;
    let bounds = bounds_of(strokes, Point::X);
    if strokes.is_empty() {
        Ok((0.0, 0.0))
    } else if bounds.reach() <= LARGEST_COORDINATE {
        Ok((bounds.size(), SAME_POINT * bounds.size() + 8.0 * COORDINATE_GRAIN * bounds.reach()))
    } else {
        Err(Error::TooLarge)
    }
}
