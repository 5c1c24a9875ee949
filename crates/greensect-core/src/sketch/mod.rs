//! Drawings as people make them, for the readers and writers built on this crate.
//!
//! A [`Sketch`] holds strokes and filled areas in no order, and finds the section that they mean.

mod curves;
mod fill;
mod gaps;
mod join;
mod nest;
mod overlaps;
mod repeats;
mod steps;

pub use curves::{arc_to, ellipse, smooth_to};
pub use fill::Paint;
pub(crate) use fill::shared_area;
pub(crate) use nest::parents;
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

/// What is filled is material, so a reading of the outlines must hold all of it.
fn with_outlines(
    painted: Section,
    mut loops: Vec<Ring>,
    repair: bool,
    warnings: &mut Vec<String>,
) -> Section {
    /// A fill's boundary often has fewer digits than its outline, or chords for its curves.
    const ALIKE: f64 = 0.01;
    /// Whatever their shapes, areas that differ by more than this share are not the same.
    const SAME_AREA: f64 = 0.03;
    let (mut rings, area) = (painted.rings.clone(), painted.moments().area);
    rings.iter_mut().for_each(|ring| ring.translate(painted.frame.origin));
    let (distances, outlines, mut slack) =
        (repeats::distances(&rings, &loops, ALIKE), loops.len(), 1e-6 * area);
    for (ring, distance) in rings.into_iter().zip(distances) {
        match distance {
            Some(distance) => slack += 4.0 * distance * ring.length(),
            None => loops.push(ring),
        }
    }
    let reading = |loops: &[Ring]| {
        let mut own = Vec::new();
        let section = nest::nested(loops.to_vec(), repair, &mut own).ok()?;
        let holds_all = shared_area(&section, &painted).ok()? >= area - slack;
        (holds_all && section.moments().area >= area - SAME_AREA * area).then_some((section, own))
    };
    let has_own_hole = loops[outlines..].iter().any(|ring| ring.is_hole);
    let Some((section, own)) =
        reading(&loops).or_else(|| reading(&loops[..outlines]).filter(|_| !has_own_hole))
    else {
        warnings.push("the outlines and the filled or hatched areas disagree, and only those areas were taken; --layer chooses".to_owned());
        return painted;
    };
    warnings.extend(own);
    if section.moments().area > area + slack.min(SAME_AREA * area) {
        let percent = (100.0 * area / section.moments().area).floor();
        warnings.push(format!(
            "only {percent} % of the section is filled or hatched; the outlines give the rest"
        ));
    }
    section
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

fn ends(chain: &Ring) -> String {
    let (from, to) = (chain.vertex(0), chain.pen());
    format!("from {} to {}", place(from, from.distance(to)), place(to, from.distance(to)))
}

fn loops(
    strokes: Vec<Ring>,
    leniency: Leniency,
    has_fill: bool,
    warnings: &mut Vec<String>,
) -> Result<Vec<Ring>, Error> {
    const MOST_LISTED: usize = 3;
    let (size, same) = scale_of(&strokes)?;
    let gap = leniency.gap.unwrap_or(USUAL_GAP * size);
    let Joined { mut loops, mut chains, mut gaps } = join::join(strokes, same, gap);
    gaps.retain(|gap| gap.0 > QUIET_GAP * size);
    if let Some(&(width, at)) = gaps.iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
        warnings.push(format!(
            "gaps were bridged: {}, the widest of {width:.1e} at {}",
            gaps.len(),
            place(at, width)
        ));
    }

    // A chain that nearly closes, or is longer than any loop, was meant as an outline.
    let longest = loops.iter().map(Ring::length).fold(0.0, f64::max);
    let opening = |chain: &Ring| chain.pen().distance(chain.vertex(0));
    let is_outline = |chain: &Ring| {
        let length = chain.length();
        length > 4.0 * opening(chain)
            || (length > longest && length > 1.1 * opening(chain) && !has_fill)
    };
    chains.sort_by_cached_key(|chain| std::cmp::Reverse(chain.length().to_bits()));
    let listed = |chains: &[Ring]| {
        let first: Vec<_> = chains.iter().take(MOST_LISTED).map(ends).collect();
        let more = chains.len() - first.len();
        first.join(", ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
    };
    let (mut outlines, strays): (Vec<_>, Vec<_>) = chains.into_iter().partition(is_outline);
    if !outlines.is_empty() && !leniency.repair {
        let help = format!(
            "close it, pass --gap with the widest gap to bridge (the first is {:.2e} wide), leave it out with --layer, or pass --repair to close it with a straight edge",
            opening(&outlines[0])
        );
        return Err(Error::invalid_at(
            format!("an outline is open {}", listed(&outlines)),
            help,
            outlines[0].pen(),
        ));
    }
    if !outlines.is_empty() {
        warnings.push(format!("repaired: an open outline was closed {}", listed(&outlines)));
        outlines.iter_mut().for_each(|chain| _ = chain.close());
        loops.append(&mut outlines);
    }
    if !strays.is_empty() && loops.is_empty() && !has_fill {
        let cause = format!("nothing is enclosed: there are only open chains, {}", listed(&strays));
        return Err(Error::invalid(
            cause,
            "join their ends, or pass --gap with the widest gap to bridge",
        ));
    }
    if !strays.is_empty() {
        warnings.push(format!("open chains were left out: {}", listed(&strays)));
    }
    Ok(loops)
}
