//! The entities that are lines and curves.

use greensect_core::sketch::ellipse;
use greensect_core::{Affine, Point, Ring};

use super::document::Entity;
use super::pairs::Group;
use super::spline::Spline;
use crate::drawing::{PROJECTED, is_level};
use crate::error::Parsed;
use crate::sketches::Sketches;

type Vector = [f64; 3];

fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

fn unit(vector: Vector) -> Vector {
    let length = vector[0].hypot(vector[1]).hypot(vector[2]);
    if length > 0.0 { vector.map(|it| it / length) } else { [0.0, 0.0, 1.0] }
}

fn from_above([x, y, _]: Vector) -> Point {
    Point::new(x, y)
}

/// The plane of an entity that has coordinates of its own, by its normal.
pub(super) struct Plane(Vector);

impl Plane {
    pub(super) fn of(group: Group) -> Parsed<Self> {
        Ok(Self(unit([group.number(210, 0.0)?, group.number(220, 0.0)?, group.number(230, 1.0)?])))
    }

    /// From that plane, at an `elevation`, to the drawing as seen from above.
    pub(super) fn map(&self, elevation: f64, sketches: &mut Sketches) -> Affine {
        let tilt = self.0[0].abs().max(self.0[1].abs());
        if tilt > 1e-9 {
            sketches.warn(PROJECTED);
        }
        let x_axis =
            unit(cross(if tilt < 1.0 / 64.0 { [0.0, 1.0, 0.0] } else { [0.0, 0.0, 1.0] }, self.0));
        Affine::new(
            from_above(x_axis),
            from_above(cross(self.0, x_axis)),
            from_above(self.0) * elevation,
        )
    }
}

/// The degrees counter-clockwise from `start` to `end`. A turn that is written rounded is whole.
pub(super) fn sweep(start: f64, end: f64) -> f64 {
    if ((end - start).abs() - 360.0).abs() < 1e-3 { 360.0 } else { (end - start).rem_euclid(360.0) }
}

/// Each vertex has the bulge of the edge that starts at it.
pub(super) fn polyline<'a>(
    vertices: impl Iterator<Item = Group<'a>>,
    is_closed: bool,
) -> Parsed<Option<Ring>> {
    let vertices =
        vertices.map(|it| Ok((it.point(10)?, it.number(42, 0.0)?))).collect::<Parsed<Vec<_>>>()?;
    let Some(first) = vertices.first().filter(|_| vertices.len() > 1) else { return Ok(None) };
    let mut stroke = Ring::start_with_capacity(first.0, vertices.len() + 1);
    for (from, to) in vertices.iter().zip(vertices[1..].iter().chain(is_closed.then_some(first))) {
        stroke.bulge_to(from.1, to.0);
    }
    Ok(Some(stroke))
}

/// The stroke and the map that places it, or `None` if the entity is none.
pub(super) fn stroke(entity: &Entity, sketches: &mut Sketches) -> Parsed<Option<(Ring, Affine)>> {
    const CLOSED: i64 = 1;
    const SPATIAL: i64 = 8;
    const MESH: i64 = 16 | 64;
    const SPLINE_FRAME: i64 = 16;
    let (group, kind) = (entity.group, entity.kind.as_str());
    let heights = |groups: &[Group]| {
        groups
            .iter()
            .flat_map(|it| [it.numbers(30), it.numbers(31)])
            .collect::<Parsed<Vec<_>>>()
            .map(|it| it.concat())
    };
    let (stroke, elevation, heights) = match kind {
        "LINE" => {
            let mut line = Ring::start(group.point(10)?);
            line.line_to(group.point(11)?);
            (Some(line), None, heights(&[group])?)
        }
        "CIRCLE" | "ARC" => {
            let (radius, start) = (Point::new(group.number(40, 0.0)?, 0.0), group.number(50, 0.0)?);
            let sweep = if kind == "ARC" { sweep(start, group.number(51, 360.0)?) } else { 360.0 };
            let arc = ellipse(group.point(10)?, radius, radius.left(), start, sweep);
            (
                (radius.x > 0.0 && sweep > 0.0).then_some(arc),
                Some(group.number(30, 0.0)?),
                Vec::new(),
            )
        }
        "ELLIPSE" => {
            let (major, rise) = (group.point(11)?, group.number(31, 0.0)?);
            let minor = cross(Plane::of(group)?.0, [major.x, major.y, rise]);
            let [start, end] =
                [group.number(41, 0.0)?, group.number(42, 0.0)?].map(f64::to_degrees);
            let sweep = if start == end { 360.0 } else { sweep(start, end) };
            let arc = ellipse(
                group.point(10)?,
                major,
                from_above(minor) * group.number(40, 1.0)?,
                start,
                sweep,
            );
            (Some(arc), None, vec![0.0, rise, minor[2]])
        }
        "LWPOLYLINE" => (
            polyline(group.split(10), group.whole(70)? & CLOSED != 0)?,
            Some(group.number(38, 0.0)?),
            Vec::new(),
        ),
        "POLYLINE" if group.whole(70)? & MESH == 0 => {
            let on_the_curve = entity
                .vertices
                .iter()
                .copied()
                .filter(|it| it.whole(70).is_ok_and(|flags| flags & SPLINE_FRAME == 0));
            let (flags, elevation) = (group.whole(70)?, group.number(30, 0.0)?);
            let stroke = polyline(on_the_curve, flags & CLOSED != 0)?;
            if flags & SPATIAL == 0 {
                (stroke, Some(elevation), Vec::new())
            } else {
                (stroke, None, heights(&entity.vertices)?)
            }
        }
        "SPLINE" => {
            let spline = Spline {
                group,
                degree: group.whole(71)?,
                weights: group.numbers(41)?,
                is_closed: group.whole(70)? & CLOSED != 0,
            };
            if group.find(10).is_none() {
                sketches.warn("a spline has only fit points; it was taken as the smooth cubic through them, which a CAD program may draw a little differently");
            }
            (spline.stroke()?, None, heights(&[group])?)
        }
        _ => return Ok(None),
    };
    if heights.iter().any(|&it| !is_level(heights[0], it)) {
        sketches.warn(PROJECTED);
    }
    let mut widths = std::iter::once(&group)
        .chain(&entity.vertices)
        .flat_map(|it| it.0)
        .filter(|it| [40, 41, 43].contains(&it.code));
    if kind.ends_with("POLYLINE") && widths.any(|it| it.number().is_ok_and(|width| width > 0.0)) {
        sketches
            .warn("a polyline has a width, which is no part of the section; its middle was taken");
    }
    let map =
        elevation.map(|it| Plane::of(group).map(|plane| plane.map(it, sketches))).transpose()?;
    Ok(stroke.map(|stroke| (stroke, map.unwrap_or(Affine::IDENTITY))))
}
