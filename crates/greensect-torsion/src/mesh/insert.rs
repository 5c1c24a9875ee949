//! Adds a vertex, and keeps the triangulation Delaunay by the method of Bowyer and Watson.

use greensect_core::Point;

use super::{
    Bow, Half, Mesh, Side, Triangle, Vertex, is_in_circle, is_left, next, previous, sides_of,
    triangle_of,
};

/// Why a vertex was not added.
pub(super) enum Obstacle {
    /// This border must be split first.
    Border(Half),
    /// The triangles there are as fine as rounding allows.
    Rounding,
}

/// The triangles that a new vertex displaces, and the sides around them, counter-clockwise.
#[derive(Default)]
struct Cavity {
    dug: Vec<usize>,
    rim: Vec<([u32; 2], Side)>,
}

impl Mesh {
    fn faces(&self, half: Half, point: Point) -> bool {
        is_left(self.ends(half).map(|it| self.point(it)), point)
    }

    fn encircles(&self, triangle: usize, point: Point) -> bool {
        is_in_circle(self.corner_points(triangle), point)
    }

    /// Digs on from `triangle` across the `open` sides, the last one first. A border that
    /// `is_too_near` stops it.
    fn dig(
        &mut self,
        triangle: usize,
        mut open: Vec<Half>,
        point: Point,
        is_too_near: impl Fn([Point; 2]) -> bool,
    ) -> Result<Cavity, Obstacle> {
        self.visits += 1;
        self.triangles[triangle].visit = self.visits;
        let mut cavity = Cavity { dug: vec![triangle], rim: Vec::with_capacity(8) };
        while let Some(half) = open.pop() {
            let (side, ends, faces) = (self.side(half), self.ends(half), self.faces(half, point));
            match side.twin.filter(|_| !side.is_border) {
                Some(twin) if !faces || self.encircles(triangle_of(twin), point) => {
                    let beyond = triangle_of(twin);
                    if std::mem::replace(&mut self.triangles[beyond].visit, self.visits)
                        == self.visits
                    {
                        return Err(Obstacle::Rounding);
                    }
                    cavity.dug.push(beyond);
                    open.extend([previous(twin), next(twin)]);
                }
                None if !faces || is_too_near(ends.map(|it| self.point(it))) => {
                    return Err(Obstacle::Border(half));
                }
                _ => cavity.rim.push((ends, side)),
            }
        }
        Ok(cavity)
    }

    /// Joins `vertex` to the rim, and returns the new triangles in its order. The first and the
    /// last are not yet linked to each other.
    fn fill(&mut self, Cavity { mut dug, rim }: Cavity, vertex: u32, medium: u32) -> Vec<usize> {
        let added = self.triangles.len()..self.triangles.len() + rim.len() - dug.len();
        self.triangles.resize(added.end, self.triangles[0]);
        dug.extend(added);
        for (index, ([from, to], side)) in rim.into_iter().enumerate() {
            let sides = [side, Side::default(), Side::default()];
            self.triangles[dug[index]] = Triangle::new([from, to, vertex], sides, medium);
            let [outer, _, back] = sides_of(dug[index]);
            if let Some(twin) = side.twin {
                self.link(outer, twin);
            }
            if index > 0 {
                self.link(sides_of(dug[index - 1])[1], back);
            }
        }
        dug
    }

    fn link(&mut self, a: Half, b: Half) {
        self.side_mut(a).twin = Some(b);
        self.side_mut(b).twin = Some(a);
    }

    /// Adds the centre of a triangle's circle, and returns the triangles that are new.
    pub(super) fn add_centre(&mut self, triangle: usize) -> Result<Vec<usize>, Obstacle> {
        let [first, second, third] = self.corner_points(triangle);
        let (a, b) = (second - first, third - first);
        let centre = first + (b * a.dot(a) - a * b.dot(b)).left() / (2.0 * b.cross(a));
        if !centre.length().is_finite() {
            return Err(Obstacle::Rounding);
        }
        let home = self.walk(triangle, centre)?;
        let encroaches = |[from, to]: [Point; 2]| (from - centre).dot(to - centre) <= 0.0;
        let cavity =
            self.dig(home, sides_of(home).into_iter().rev().collect(), centre, encroaches)?;
        self.vertices.push(Vertex::new(centre, false));
        let (vertex, medium) = (self.vertices.len() as u32 - 1, self.triangles[home].medium);
        let new = self.fill(cavity, vertex, medium);
        self.link(sides_of(new[new.len() - 1])[1], sides_of(new[0])[2]);
        Ok(new)
    }

    /// The triangle that holds `point`, unless a border hides it.
    fn walk(&self, mut triangle: usize, point: Point) -> Result<usize, Obstacle> {
        for _ in 0..self.triangles.len() {
            let is_beyond = |&half: &Half| {
                let [from, to] = self.ends(half).map(|it| self.point(it));
                is_left([to, from], point)
            };
            let length = |&half: &Half| self.chord(half).length();
            let ways = sides_of(triangle).into_iter().filter(is_beyond);
            let Some(way) = ways.max_by(|a, b| length(a).total_cmp(&length(b))) else {
                return Ok(triangle);
            };
            let side = self.side(way);
            triangle =
                triangle_of(side.twin.filter(|_| !side.is_border).ok_or(Obstacle::Border(way))?);
        }
        Err(Obstacle::Rounding)
    }

    /// The cavity of a point in the middle of a border, on the side of `half`.
    fn dig_from_border(&mut self, half: Half, point: Point) -> Result<Cavity, Obstacle> {
        let ([from, to], triangle) = (self.ends(half), triangle_of(half));
        let is_outside = is_left([to, from].map(|it| self.point(it)), point);
        if is_outside && !self.encircles(triangle, point) {
            let chord = Side { twin: Some(half), ..Side::default() };
            return Ok(Cavity { dug: Vec::new(), rim: vec![([to, from], chord)] });
        }
        self.dig(triangle, vec![previous(half), next(half)], point, |_| false)
    }

    /// Splits a border at its true middle, and returns the triangles that are new or changed.
    pub(super) fn split(&mut self, half: Half) -> Result<Vec<usize>, Obstacle> {
        let rise = self.bow(half).map_or(Point::ORIGIN, Bow::rise);
        let point = self.point(self.ends(half)[0]) + (self.chord(half) / 2.0 + rise);
        let twin = self.side(half).twin;
        if let Some(twin) = twin {
            self.dig_from_border(twin, point)?;
        }
        let (vertex, mut changed, mut parts) = (self.vertices.len() as u32, Vec::new(), Vec::new());
        for half in [Some(half), twin].into_iter().flatten() {
            let cavity = self.dig_from_border(half, point)?;
            let [first, second] = self.bow(half).map_or([None, None], Bow::halves);
            if cavity.dug.is_empty() {
                *self.side_mut(half) = Side::default();
                changed.push(triangle_of(half));
            }
            let new = self.fill(cavity, vertex, self.triangles[triangle_of(half)].medium);
            let ends = [sides_of(new[new.len() - 1])[1], sides_of(new[0])[2]];
            *self.side_mut(ends[0]) = self.border(None, first);
            *self.side_mut(ends[1]) = self.border(None, second);
            self.vertices.resize(vertex as usize + 1, Vertex::new(point, true));
            changed.extend(new);
            parts.push(ends);
        }
        if let [near, far] = parts[..] {
            self.link(near[0], far[1]);
            self.link(near[1], far[0]);
        }
        Ok(changed)
    }
}
