//! A section in bands of equal stress.

use std::collections::{BTreeMap, HashSet};

use greensect_core::{Composite, Point};

use crate::axes::round_step;
use crate::key::{KEY_WIDTH, Key, Sign};
use crate::path::{View, polyline};
use crate::picture::{Anchor, LINE, MARGIN, Picture};
use crate::section::{LONGEST_PATH, OUTLINE, rings};
use crate::style::{INK, Marker, Pen};
use crate::text::{number, quantity};

/// From none to the most. They darken steadily, so that grey tells them apart too.
const SHADES: [[f64; 3]; 4] =
    [[255.0, 250.0, 220.0], [250.0, 195.0, 90.0], [225.0, 100.0, 40.0], [135.0, 25.0, 50.0]];

const MOST_BANDS: f64 = 12.0;

/// A stress that is never negative, on small triangles in the section's coordinates.
#[derive(Clone, Debug)]
pub struct Contours {
    /// What the stress is called.
    pub name: &'static str,
    /// Places and values.
    pub corners: Vec<(Point, f64)>,
    /// The direction at each corner, or none at all.
    pub arrows: Vec<Point>,
    /// Indices of corners, counter-clockwise.
    pub triangles: Vec<[usize; 3]>,
    /// The place of the greatest value, which may be infinite.
    pub peak: Option<(Point, f64)>,
    /// The points that were asked for.
    pub points: Vec<Point>,
}

/// A corner twice, or the two between which a level passes.
type Stop = [usize; 2];

fn shade(band: usize, bands: usize) -> String {
    let place = band as f64 / (bands - 1).max(1) as f64 * (SHADES.len() - 1) as f64;
    let low = (place as usize).min(SHADES.len() - 2);
    let mixed = |it: usize| {
        SHADES[low][it] + (place - low as f64) * (SHADES[low + 1][it] - SHADES[low][it])
    };
    let [red, green, blue] = [0, 1, 2].map(|it| mixed(it).round() as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

impl Contours {
    /// The end of the scale: the peak, or where that is unbounded, what a hundredth of the area exceeds.
    fn top(&self) -> f64 {
        if let Some((_, peak)) = self.peak.filter(|it| it.1.is_finite()) {
            return peak;
        }
        let of_triangle = |corners: &[usize; 3]| {
            let [a, b, c] = corners.map(|it| self.corners[it]);
            (a.1.max(b.1).max(c.1), (b.0 - a.0).cross(c.0 - a.0))
        };
        let mut areas: Vec<_> = self.triangles.iter().map(of_triangle).collect();
        areas.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut rest = areas.iter().map(|it| it.1).sum::<f64>() / 100.0;
        areas
            .iter()
            .find(|it| {
                rest -= it.1;
                rest < 0.0
            })
            .map_or(0.0, |it| it.0)
    }

    /// The outline of all that is at `level` or above. Edges that two triangles share cancel.
    fn above(&self, level: f64, view: View) -> String {
        let (is_above, mut edges) = (|it: usize| self.corners[it].1 >= level, HashSet::new());
        for &[a, b, c] in &self.triangles {
            let stops = [[a, b], [b, c], [c, a]].into_iter().flat_map(|[from, to]| {
                let crossing =
                    (is_above(from) != is_above(to)).then_some([from.min(to), from.max(to)]);
                [is_above(from).then_some([from; 2]), crossing]
            });
            let stops: Vec<Stop> = stops.flatten().collect();
            for (&from, &to) in stops.iter().zip(stops.iter().cycle().skip(1)) {
                if !edges.remove(&(to, from)) {
                    edges.insert((from, to));
                }
            }
        }
        let place = |stop: Stop| {
            let [(from, low), (to, high)] = stop.map(|it| self.corners[it]);
            view.at(if low == high {
                from
            } else {
                from + (to - from) * ((level - low) / (high - low))
            })
        };
        let (mut onward, mut path): (BTreeMap<_, _>, _) =
            (edges.into_iter().collect(), String::new());
        while let Some((&first, _)) = onward.first_key_value() {
            path +=
                &polyline(std::iter::successors(Some(first), |it| onward.remove(it)).map(place));
        }
        path
    }

    /// One arrow for each cell of a grid, as near its middle as the material allows.
    fn arrows(&self, view: View, least: f64) -> String {
        const CELL: f64 = 22.0;
        let mut cells = BTreeMap::new();
        for corners in self.triangles.iter().filter(|_| !self.arrows.is_empty()) {
            let mean = |of: &dyn Fn(usize) -> Point| {
                (of(corners[0]) + of(corners[1]) + of(corners[2])) / 3.0
            };
            let (at, stress) =
                (view.at(mean(&|it| self.corners[it].0)), mean(&|it| self.arrows[it]));
            let cell = [at.x - view.centre.x, at.y - view.centre.y].map(|it| (it / CELL).round());
            let off = (at - view.centre - Point::from(cell) * CELL).length();
            let best = cells.entry(cell.map(|it| it as i64)).or_insert((off, at, stress));
            *best = if off < best.0 { (off, at, stress) } else { *best };
        }
        let arrow = |(_, at, stress): (f64, Point, Point)| {
            let way = Point::new(stress.x, -stress.y) / stress.x.hypot(stress.y);
            let (tip, barb) = (at + way * 5.0, at + way * 2.0);
            polyline([at - way * 5.0, tip])
                + &polyline([barb + way.left() * 1.8, tip, barb - way.left() * 1.8])
        };
        let mut drawn: Vec<_> = cells.into_values().filter(|it| it.2.length() > least).collect();
        drawn.sort_by(|a, b| a.0.total_cmp(&b.0));
        let is_clear = |index: usize| {
            drawn[..index].iter().all(|it| (it.1 - drawn[index].1).length() > 0.6 * CELL)
        };
        (0..drawn.len()).filter(|&it| is_clear(it)).map(|it| arrow(drawn[it])).collect()
    }

    pub(crate) fn draw(
        &self,
        section: &Composite,
        picture: &mut Picture,
        view: View,
        key: &mut Key,
    ) {
        let top = self.top().max(1e-200);
        let step = round_step(top / MOST_BANDS);
        let bands = ((top / step * (1.0 - 1e-6)).ceil() as usize).max(1);
        let all: Vec<_> = section.parts().flat_map(|it| rings(it.1)).collect();
        let outline = view.path(&all, LONGEST_PATH / 2);
        for band in 0..bands {
            let path =
                if band == 0 { outline.clone() } else { self.above(band as f64 * step, view) };
            picture.fill(&path, &shade(band, bands), Pen::solid("none", 0.0));
        }
        picture.stroke(
            &outline,
            if all.len() > 100 { Pen::solid(INK, 0.4) } else { Pen { width: 0.8, ..OUTLINE } },
        );
        let arrows = self.arrows(view, top / 50.0);
        picture.stroke(&arrows, Pen::solid("white", 1.9));
        picture.stroke(&arrows, Pen::solid(INK, 0.8));

        let is_bounded = self.peak.is_none_or(|it| it.1.is_finite());
        key.value(self.name, "MPa");
        if top > 1e-200 {
            scale(key, step, bands, is_bounded);
        }
        if let Some((point, value)) = self.peak.filter(|it| it.1 > 0.0) {
            picture.add(Marker::Triangle.at(view.at(point), INK));
            let text = if is_bounded {
                format!("max {}", quantity(value, "MPa"))
            } else {
                "unbounded at a sharp corner".to_owned()
            };
            key.entry(&Sign::Marker(Marker::Triangle, INK), &text);
        }
        asked_for(&self.points, picture, view, key);
    }
}

pub(crate) fn asked_for(points: &[Point], picture: &mut Picture, view: View, key: &mut Key) {
    points.iter().for_each(|&it| picture.add(Marker::Ring.at(view.at(it), INK)));
    if !points.is_empty() {
        key.entry(&Sign::Marker(Marker::Ring, INK), "point asked for");
    }
}

fn scale(key: &mut Key, step: f64, bands: usize, is_bounded: bool) {
    let (top, width) = (key.0.height, (KEY_WIDTH - MARGIN) / bands as f64);
    for band in 0..bands {
        let path = format!("M{:.2} {top}h{width:.2}v12h-{width:.2}z", band as f64 * width);
        key.0.fill(&path, &shade(band, bands), Pen::solid(INK, 0.5));
    }
    let last = if is_bounded {
        number(bands as f64 * step)
    } else {
        format!("{}+", number(bands as f64 * step))
    };
    let mut label = |band: usize, text: &str, anchor| {
        key.0.text(Point::new(band as f64 * width, top + 24.0), text, anchor)
    };
    label(0, "0", Anchor::Start);
    label(bands / 2, &number((bands / 2) as f64 * step), Anchor::Middle);
    label(bands, &last, Anchor::End);
    key.0.height += 2.0 * LINE + 4.0;
}
