use fearless_simd::{Level, dispatch};

use super::{Affine, Arc, Bounds, Cubic, Curve, Edge, Point};
use crate::integrate::kernel;

/// One closed boundary of lines, arcs and Bézier curves, drawn as with a pen.
///
/// Its direction does not matter. Nothing is checked until it is part of an
/// [`Outline`](crate::Outline).
///
/// ```
/// use greensect_core::{Ring, Section};
///
/// let mut ring = Ring::start((-3.0, 0.0));
/// ring.line_to((3.0, 0.0)).arc_through((0.0, 3.0), (-3.0, 0.0));
/// let half_disc = Section::try_from(ring)?.properties();
/// assert!((half_disc.area - 4.5 * std::f64::consts::PI).abs() < 1e-14);
/// # Ok::<(), greensect_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Ring {
    // Separate arrays suit the vector kernel. Once closed, the first vertex is also the last.
    pub(crate) xs: Vec<f64>,
    pub(crate) ys: Vec<f64>,
    /// The edges that are not straight, by ascending index of their first vertex.
    pub(crate) curves: Vec<(usize, Curve)>,
    pub(crate) is_hole: bool,
}

impl Ring {
    /// Puts the pen down at `point`.
    pub fn start(point: impl Into<Point>) -> Self {
        Self::start_with_capacity(point, 8)
    }

    /// As [`start`](Self::start), with room for that many vertices.
    #[doc(hidden)]
    pub fn start_with_capacity(point: impl Into<Point>, vertices: usize) -> Self {
        let mut ring = Self::empty(vertices);
        ring.push(point.into());
        ring
    }

    pub(crate) fn empty(capacity: usize) -> Self {
        let (xs, ys) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        Self { xs, ys, curves: Vec::new(), is_hole: false }
    }

    /// The closed polygon through `points`. The first need not be repeated at the end.
    pub fn polygon(points: impl IntoIterator<Item = impl Into<Point>>) -> Self {
        let points = points.into_iter();
        let mut ring = Self::empty(points.size_hint().0 + 1);
        for point in points {
            ring.line_to(point);
        }
        ring.close();
        ring
    }

    /// Draws a straight edge. A repeated point adds nothing.
    #[inline]
    pub fn line_to(&mut self, end: impl Into<Point>) -> &mut Self {
        let end = end.into();
        if self.xs.last() != Some(&end.x) || self.ys.last() != Some(&end.y) {
            self.push(end);
        }
        self
    }

    /// Draws a straight edge to each point in turn.
    #[inline(always)]
    #[doc(hidden)]
    pub fn lines_to(&mut self, points: &[Point]) -> &mut Self {
        let [first, others @ ..] = points else { return self };
        self.line_to(*first);
        // Without an early exit, the loop is vectorised.
        let repeats = points.iter().zip(others).filter(|(a, b)| (a.x == b.x) & (a.y == b.y));
        if repeats.count() > 0 {
            return others.iter().fold(self, |ring, &point| ring.line_to(point));
        }
        self.xs.extend(others.iter().map(|it| it.x));
        self.ys.extend(others.iter().map(|it| it.y));
        self
    }

    /// Draws a circular arc through a point on it.
    ///
    /// Three points on a line give a line. An arc that ends at its start is the full circle,
    /// counter-clockwise, that has `through` opposite.
    pub fn arc_through(&mut self, through: impl Into<Point>, end: impl Into<Point>) -> &mut Self {
        let (through, end) = (through.into(), end.into());
        match Arc::through(self.pen(), through, end) {
            Some(arc) => self.curve_to(Some(Curve::Arc(arc)), end),
            None => self.line_to(through).line_to(end),
        }
    }

    /// Draws a circular arc whose `bulge` is tan(sweep/4): 1 is a half circle counter-clockwise,
    /// −1 one clockwise, and 0 a line.
    pub fn bulge_to(&mut self, bulge: f64, end: impl Into<Point>) -> &mut Self {
        let end = end.into();
        self.curve_to(Arc::bulging(end - self.pen(), bulge).map(Curve::Arc), end)
    }

    /// Draws an arc of an ellipse: the curve `x_radius`·cos t + `y_radius`·sin t, moved so that
    /// it starts at the pen, for t from `start_degrees` over `sweep_degrees`.
    ///
    /// The radii are the half axes, or any affine image of them. The sweep may be negative, and
    /// counts up to one full turn.
    pub fn elliptical_arc(
        &mut self,
        x_radius: impl Into<Point>,
        y_radius: impl Into<Point>,
        start_degrees: f64,
        sweep_degrees: f64,
    ) -> &mut Self {
        if sweep_degrees == 0.0 {
            return self;
        }
        let sweep = sweep_degrees.clamp(-360.0, 360.0).to_radians();
        let start = (start_degrees % 360.0).to_radians();
        let arc = Arc::elliptical(x_radius.into(), y_radius.into(), start, sweep);
        self.curve_to(Some(Curve::Arc(arc)), self.pen() + arc.chord())
    }

    /// Draws a quadratic Bézier curve, which is an arc of a parabola.
    pub fn quadratic_to(&mut self, control: impl Into<Point>, end: impl Into<Point>) -> &mut Self {
        let end = end.into();
        let cubic = Cubic::from_quadratic(self.pen(), control.into(), end);
        self.curve_to(Some(Curve::Cubic(cubic)), end)
    }

    /// Draws a cubic Bézier curve.
    pub fn cubic_to(
        &mut self,
        first_control: impl Into<Point>,
        second_control: impl Into<Point>,
        end: impl Into<Point>,
    ) -> &mut Self {
        let end = end.into();
        let cubic = Cubic::new(self.pen(), first_control.into(), second_control.into(), end);
        self.curve_to(Some(Curve::Cubic(cubic)), end)
    }

    /// Draws a straight edge back to the start, unless the pen is there.
    pub fn close(&mut self) -> &mut Self {
        if self.xs.is_empty() { self } else { self.line_to(self.vertex(0)) }
    }

    pub(crate) fn curve_to(&mut self, curve: Option<Curve>, end: Point) -> &mut Self {
        match curve {
            Some(curve) if !self.xs.is_empty() => {
                self.curves.push((self.edge_count(), curve));
                self.push(end);
                self
            }
            _ => self.line_to(end),
        }
    }

    #[inline]
    fn push(&mut self, point: Point) {
        self.xs.push(point.x);
        self.ys.push(point.y);
    }

    pub(crate) fn pen(&self) -> Point {
        if self.xs.is_empty() { Point::ORIGIN } else { self.vertex(self.edge_count()) }
    }

    pub(crate) fn vertex(&self, index: usize) -> Point {
        Point::new(self.xs[index], self.ys[index])
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = Point> {
        self.xs.iter().zip(&self.ys).map(|(&x, &y)| Point::new(x, y))
    }

    pub(crate) fn edge_count(&self) -> usize {
        self.xs.len().saturating_sub(1)
    }

    fn edge(&self, index: usize, curve: Option<Curve>) -> Edge {
        Edge { start: self.vertex(index), end: self.vertex(index + 1), curve }
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = Edge> {
        let mut curves = self.curves.iter().peekable();
        (0..self.edge_count()).map(move |index| {
            self.edge(index, curves.next_if(|(at, _)| *at == index).map(|&(_, curve)| curve))
        })
    }

    pub(crate) fn curved_edges(&self) -> impl Iterator<Item = Edge> {
        self.curves.iter().map(|&(index, curve)| self.edge(index, Some(curve)))
    }

    pub(crate) fn reverse(&mut self) {
        let last = self.edge_count().saturating_sub(1);
        self.xs.reverse();
        self.ys.reverse();
        self.curves.reverse();
        for (index, curve) in &mut self.curves {
            (*index, *curve) = (last - *index, curve.reversed());
        }
    }

    pub(crate) fn translate(&mut self, by: Point) {
        for (values, by) in [(&mut self.xs, by.x), (&mut self.ys, by.y)] {
            if by != 0.0 {
                dispatch!(Level::new(), _simd => values.iter_mut().for_each(|value| *value += by));
            }
        }
    }

    /// The image under `map`, still with the material on its left.
    pub(crate) fn mapped(&self, map: Affine) -> Self {
        let (xs, ys) = self.vertices().map(|point| map.apply(point)).map(|p| (p.x, p.y)).unzip();
        let curves = self.curves.iter().map(|(index, curve)| (*index, curve.mapped(map))).collect();
        let mut ring = Self { xs, ys, curves, is_hole: self.is_hole };
        if map.determinant() < 0.0 {
            ring.reverse();
        }
        ring
    }

    /// The true extents along the unit vector `axis` and to its left.
    pub(crate) fn bounds(&self, axis: Point) -> Bounds {
        let of_vertices = kernel::bounds(&self.xs, &self.ys, axis);
        self.curved_edges().fold(of_vertices, |bounds, edge| {
            bounds.union(Bounds { x: edge.reach(axis), y: edge.reach(axis.left()) })
        })
    }

    pub(crate) fn length(&self) -> f64 {
        let chords = kernel::length(&self.xs, &self.ys);
        self.curved_edges().fold(chords, |sum, edge| sum + (edge.length() - edge.chord().length()))
    }
}
