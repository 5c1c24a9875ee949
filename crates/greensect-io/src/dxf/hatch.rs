//! The boundaries of a HATCH.

use greensect_core::sketch::{Sketch, ellipse};
use greensect_core::{Point, Ring};

use super::pairs::Group;
use super::spline::Spline;
use super::strokes::{polyline, sweep};
use crate::error::Parsed;

const POLYLINE: i64 = 2;
/// The boundary only keeps the pattern off a text.
const TEXT_BOX: i64 = 8;
/// As a share of the boundary's size.
const WIDEST_GAP: f64 = 0.01;

pub(super) fn rings(hatch: Group) -> Parsed<Vec<Ring>> {
    let mut rings = Vec::new();
    // The pattern and its seed points, which follow, use the same codes again.
    for boundary in hatch.before(|pair| [75, 98].contains(&pair.code)).split(92) {
        match boundary.whole(92)? {
            flags if flags & TEXT_BOX != 0 => {}
            flags if flags & POLYLINE != 0 => rings.extend(polyline(boundary.split(10), true)?),
            _ => {
                let edges = boundary
                    .split(72)
                    .filter_map(|it| edge(it).transpose())
                    .collect::<Parsed<_>>()?;
                rings.extend(
                    Sketch::boundary(edges, WIDEST_GAP)
                        .map_err(|error| boundary.0[0].error(format!("in a hatch, {error}")))?,
                );
            }
        }
    }
    Ok(rings)
}

fn edge(group: Group) -> Parsed<Option<Ring>> {
    let (major, ratio) = match group.whole(72)? {
        1 => return Ok(Some(Ring::start(group.point(10)?).line_to(group.point(11)?).clone())),
        2 => (Point::new(group.number(40, 0.0)?, 0.0), 1.0),
        3 => (group.point(11)?, group.number(40, 1.0)?),
        4 => {
            return Spline {
                group,
                degree: group.whole(94)?,
                weights: group.numbers(42)?,
                is_closed: group.whole(74)? != 0,
            }
            .stroke();
        }
        other => {
            return Err(
                group.0[0].error(format!("a hatch has an edge of the unknown type {other}"))
            );
        }
    };
    // These are true angles, unlike those of an ELLIPSE, and a clockwise edge counts them clockwise.
    let parameter = |degrees: f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        if ratio == 1.0 { degrees } else { sin.atan2(ratio * cos).to_degrees() }
    };
    let (start, end) = (group.number(50, 0.0)?, group.number(51, 360.0)?);
    let sweep = if sweep(start, end) == 360.0 {
        360.0
    } else {
        (parameter(end) - parameter(start)).rem_euclid(360.0)
    };
    let minor = major.left() * if group.number(73, 1.0)? == 0.0 { -ratio } else { ratio };
    Ok(Some(ellipse(group.point(10)?, major, minor, parameter(start), sweep)))
}
