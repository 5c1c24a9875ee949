use crate::error::{Error, Warning};
use crate::frame::{Frame, bounds_of};
use crate::geometry::{Affine, Bounds, Point, Ring};
use crate::integrate::{Integrals, Sums, ring_sums};
use crate::moments::Moments;
use crate::properties::{Measured, Properties};
use crate::tolerance::COORDINATE_GRAIN;

/// A sound plane figure of one or more regions with holes, bounded by lines, arcs and Bézier curves.
///
/// It comes from [`Outline::check`](crate::Outline::check) or a `geo_types` geometry, and is
/// never empty.
#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    /// The boundary: each shell followed by its holes, all with the material on their left.
    pub(crate) rings: Vec<Ring>,
    /// The rings as given, where they differ from the boundary by spikes or shared edges.
    drawn: Option<Vec<Ring>>,
    /// In the frame, a point of each slit that an outline had from which this one was made.
    pub(crate) old_seams: Vec<Point>,
    pub(crate) frame: Frame,
    pub(crate) integrals: Integrals,
    pub(crate) perimeter: f64,
    warnings: Vec<Warning>,
}

impl Section {
    /// Integrates a sound boundary. `sums` are its sums about the centre of the frame, if known.
    pub(crate) fn measure(
        rings: Vec<Ring>,
        drawn: Option<Vec<Ring>>,
        frame: Frame,
        sums: Option<Sums>,
    ) -> Self {
        let length = |rings: &[Ring]| rings.iter().map(Ring::length).sum::<f64>();
        let perimeter = length(&rings);
        // The rings as given hold the user's own doubles, which tidying may have nudged.
        let (integrated, travel) =
            drawn.as_ref().map_or((&rings, perimeter), |it| (it, length(it)));
        let sums = sums.unwrap_or_else(|| {
            integrated.iter().map(|ring| ring_sums(ring, frame.bounds.centre())).sum()
        });
        let integrals = Integrals::new(integrated, sums, frame.bounds, travel);
        Self {
            rings,
            drawn,
            old_seams: Vec::new(),
            frame,
            integrals,
            perimeter,
            warnings: Vec::new(),
        }
    }

    /// Integrates a sound boundary that is relative to the origin of a wider `frame`.
    pub(crate) fn within(rings: Vec<Ring>, frame: &Frame) -> Result<Self, Error> {
        let frame = Frame::around(&rings, frame.origin, frame.grain)?;
        Ok(Self::measure(rings, None, frame, None))
    }

    pub(crate) fn with_warnings(self, warnings: Vec<Warning>) -> Self {
        Self { warnings, ..self }
    }

    /// What was changed to make the outline a section.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The area, the centroid and the second moments about it.
    pub fn moments(&self) -> Moments {
        self.integrals.moments.shifted(self.frame.origin.x, self.frame.origin.y)
    }

    /// All geometric properties.
    pub fn properties(&self) -> Properties {
        let Integrals { moments, i22 } = self.integrals;
        let measured = Measured {
            frame: self.frame,
            moments,
            i22,
            area: moments.area,
            perimeter: self.perimeter,
        };
        measured.properties(|axis| self.fibres(axis, moments.centroid))
    }

    /// The extents from a point of the frame, along the unit vector `axis` and to its left.
    pub(crate) fn fibres(&self, axis: Point, from: Point) -> Bounds {
        let bounds =
            if axis == Point::X { self.frame.bounds } else { bounds_of(&self.rings, axis) };
        bounds.shifted(-from.in_frame(axis))
    }

    pub(crate) fn drawn_rings(&self) -> &[Ring] {
        self.drawn.as_ref().unwrap_or(&self.rings)
    }

    /// The number of vertices on the boundary. A curve has none between its ends.
    pub fn vertex_count(&self) -> usize {
        self.rings.iter().map(Ring::edge_count).sum()
    }

    /// Whether any edge is not straight.
    pub fn has_curves(&self) -> bool {
        self.rings.iter().any(|ring| !ring.curves.is_empty())
    }

    /// The image under `map`. Curves stay exact: a stretched circle is an ellipse.
    ///
    /// # Errors
    ///
    /// If the map flattens the plane, or the result is too large or too small.
    pub fn transformed(&self, map: Affine) -> Result<Self, Error> {
        let determinant = map.determinant();
        if determinant == 0.0 || !determinant.is_finite() || !map.shift.is_finite() {
            return Err(Error::SingularMap);
        }
        let image = |rings: &Vec<Ring>| {
            rings.iter().map(|ring| ring.mapped(map.without_shift())).collect::<Vec<_>>()
        };
        let rings = image(&self.rings);
        let stretch = map.x_axis.length().max(map.y_axis.length());
        let grain = self.frame.grain * stretch + COORDINATE_GRAIN * map.shift.max_abs();
        let frame = Frame::around(&rings, map.apply(self.frame.origin), grain)?;
        let section = Self::measure(rings, self.drawn.as_ref().map(image), frame, None);
        let old_seams = self.old_seams.iter().map(|&it| map.without_shift().apply(it)).collect();
        Ok(Self { old_seams, warnings: self.warnings.clone(), ..section })
    }

    /// This section upside down in the same place: y is mirrored about mid-height.
    ///
    /// # Errors
    ///
    /// Only if rounding takes it past the limits of size.
    pub fn flipped(&self) -> Result<Self, Error> {
        self.transformed(self.frame.flip())
    }
}
