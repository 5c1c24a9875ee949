//! Triangles that follow the true curves.
//!
//! Only the material is meshed. The triangles of the chords are a constrained Delaunay
//! triangulation, and each is bent onto the curves among its sides.

mod bow;
mod corners;
mod insert;
mod map;
mod plan;
mod refine;
mod triangulate;

pub(crate) use bow::Bow;
use greensect_core::Point;
pub(crate) use map::{Image, Map, Place, along_side, inside};
pub(crate) use plan::{Line, Plan};
pub(crate) use refine::Grading;

/// The most triangles of any mesh.
const MOST_TRIANGLES: usize = 1_000_000;

/// A curve that stays this near its chord may be taken for it, as at the tip of a cusp.
const FLAT: f64 = 1e-11;

/// A side of a triangle, as three times the triangle's number plus that of the side's first corner.
pub(crate) type Half = u32;

pub(crate) fn triangle_of(half: Half) -> usize {
    half as usize / 3
}

fn next(half: Half) -> Half {
    half - half % 3 + (half + 1) % 3
}

fn previous(half: Half) -> Half {
    half - half % 3 + (half + 2) % 3
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Vertex {
    pub point: Point,
    pub is_on_border: bool,
    /// Near this vertex, displacements vary as the distance to this power. `None` where they are smooth.
    pub exponent: Option<f64>,
    /// The longest side that a triangle at this vertex may have.
    pub reach: f64,
}

impl Vertex {
    fn new(point: Point, is_on_border: bool) -> Self {
        Self { point, is_on_border, exponent: None, reach: f64::INFINITY }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Side {
    /// The same edge in the triangle beyond, unless that is empty space.
    pub twin: Option<Half>,
    /// Whether it lies on the outline or between two media.
    pub is_border: bool,
    /// An index into the mesh's bows.
    bow: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Triangle {
    /// Counter-clockwise.
    pub corners: [u32; 3],
    /// Each from the corner of the same number to the next.
    pub sides: [Side; 3],
    pub medium: u32,
    /// Whether the next refinement is to replace it.
    pub is_marked: bool,
    /// The last search that came by.
    visit: u32,
}

impl Triangle {
    fn new(corners: [u32; 3], sides: [Side; 3], medium: u32) -> Self {
        Self { corners, sides, medium, is_marked: false, visit: 0 }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Mesh {
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<Triangle>,
    bows: Vec<Bow>,
    visits: u32,
}

impl Mesh {
    pub(crate) fn halves(&self) -> std::ops::Range<Half> {
        0..3 * self.triangles.len() as Half
    }

    pub(crate) fn side(&self, half: Half) -> Side {
        self.triangles[triangle_of(half)].sides[half as usize % 3]
    }

    fn side_mut(&mut self, half: Half) -> &mut Side {
        &mut self.triangles[triangle_of(half)].sides[half as usize % 3]
    }

    fn border(&mut self, twin: Option<Half>, bow: Option<Bow>) -> Side {
        let index = bow.is_some().then_some(self.bows.len() as u32);
        self.bows.extend(bow);
        Side { twin, is_border: true, bow: index }
    }

    fn bow(&self, half: Half) -> Option<&Bow> {
        self.side(half).bow.map(|index| &self.bows[index as usize])
    }

    pub(crate) fn ends(&self, half: Half) -> [u32; 2] {
        let corners = self.triangles[triangle_of(half)].corners;
        [corners[half as usize % 3], corners[(half as usize + 1) % 3]]
    }

    fn point(&self, vertex: u32) -> Point {
        self.vertices[vertex as usize].point
    }

    fn chord(&self, half: Half) -> Point {
        let [from, to] = self.ends(half);
        self.point(to) - self.point(from)
    }

    /// How far a side strays from its chord.
    fn depth(&self, half: Half) -> f64 {
        self.bow(half).map_or(0.0, |bow| bow.depth(self.chord(half)))
    }

    fn corner_points(&self, triangle: usize) -> [Point; 3] {
        self.triangles[triangle].corners.map(|it| self.point(it))
    }

    fn side_lengths(&self, triangle: usize) -> [f64; 3] {
        sides_of(triangle).map(|half| self.chord(half).length())
    }

    pub(crate) fn longest_side(&self, triangle: usize) -> f64 {
        self.side_lengths(triangle).into_iter().fold(0.0, f64::max)
    }

    /// The direction of a triangle so thin that rounding decides how anything varies across it.
    pub(crate) fn sliver(&self, triangle: usize) -> Option<Point> {
        const THIN: f64 = 1e-7;
        const SLENDER: f64 = 1e-3;
        let chords = sides_of(triangle).map(|half| self.chord(half));
        let longest = chords.into_iter().max_by(|a, b| a.dot(*a).total_cmp(&b.dot(*b)))?;
        let length = longest.length();
        (chords[0].cross(chords[1]) / length < THIN.min(SLENDER * length)).then(|| longest / length)
    }

    pub(crate) fn map(&self, triangle: usize) -> Map<'_> {
        Map::new(self.corner_points(triangle), sides_of(triangle).map(|half| self.bow(half)))
    }

    /// For each vertex, the lowest one that the sides which `joins` accepts connect it to.
    pub(crate) fn clusters(&self, joins: impl Fn(Side) -> bool) -> Vec<u32> {
        let mut leaders: Vec<u32> = (0..self.vertices.len() as u32).collect();
        let leader = |leaders: &mut [u32], mut vertex: u32| {
            while leaders[vertex as usize] != vertex {
                leaders[vertex as usize] = leaders[leaders[vertex as usize] as usize];
                vertex = leaders[vertex as usize];
            }
            vertex
        };
        for half in self.halves().filter(|&half| joins(self.side(half))) {
            let [a, b] = self.ends(half).map(|end| leader(&mut leaders, end));
            leaders[a.max(b) as usize] = a.min(b);
        }
        (0..leaders.len() as u32).map(|vertex| leader(&mut leaders, vertex)).collect()
    }
}

pub(crate) fn sides_of(triangle: usize) -> [Half; 3] {
    [0, 1, 2].map(|side| 3 * triangle as Half + side)
}

fn exact(Point { x, y }: Point) -> robust::Coord<f64> {
    robust::Coord { x, y }
}

fn is_left([from, to]: [Point; 2], point: Point) -> bool {
    robust::orient2d(exact(from), exact(to), exact(point)) > 0.0
}

/// Whether `point` is inside the circle through three others that run counter-clockwise.
fn is_in_circle(through: [Point; 3], point: Point) -> bool {
    let [a, b, c] = through.map(exact);
    robust::incircle(a, b, c, exact(point)) > 0.0
}
