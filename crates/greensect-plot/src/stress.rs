//! A section coloured by its normal stress.

use std::f64::consts::FRAC_PI_2;

use greensect_core::sketch::regions;
use greensect_core::{Composite, Point};

use crate::contours::asked_for;
use crate::key::{KEY_WIDTH, Key, Sign};
use crate::path::{View, polyline};
use crate::picture::{Anchor, LINE, MARGIN, Picture};
use crate::section::{AXIS, LONGEST_PATH, OUTLINE, OVERHANG};
use crate::style::{INK, MOST_KINDS, Marker, Pen};
use crate::text::{number, quantity};

/// Compression is much darker than tension, so that grey tells them apart too.
const COMPRESSION: [f64; 3] = [0.0, 90.0, 160.0];
const TENSION: [f64; 3] = [240.0, 160.0, 30.0];

/// A linear stress in each part, in the section's coordinates.
#[derive(Clone, Debug)]
pub struct StressField {
    /// The direction in which it grows.
    pub gradient: Point,
    /// For each part, the place and the value of its greatest and its least stress.
    pub parts: Vec<[(Point, f64); 2]>,
    /// A point of the line of no stress.
    pub neutral_axis: Option<Point>,
    /// The corners of the kern.
    pub kern: Vec<Point>,
    /// The points that were asked for.
    pub points: Vec<Point>,
    /// The heights of the cuts, each with its mean shear stress.
    pub cuts: Vec<(f64, Option<f64>)>,
}

/// For a stress from −1 to 1.
fn colour(share: f64) -> String {
    let full = if share < 0.0 { COMPRESSION } else { TENSION };
    let [red, green, blue] = full.map(|it| (255.0 + share.abs() * (it - 255.0)).round() as u8);
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Defines the fill that runs from one stress to another between two points.
fn ramp(picture: &mut Picture, id: &str, [from, to]: [Point; 2], [low, high]: [f64; 2]) -> String {
    if high - low < 1e-6 {
        return colour(high);
    }
    let stops = [low, 0.0_f64.clamp(low, high), high].map(|it| {
        format!(r#"<stop offset="{:.4}" stop-color="{}"/>"#, (it - low) / (high - low), colour(it))
    });
    picture.add(format_args!(
        r#"<defs><linearGradient id="{id}" gradientUnits="userSpaceOnUse" x1="{:.2}" y1="{:.2}" x2="{:.2}" y2="{:.2}">{}</linearGradient></defs>"#,
        from.x, from.y, to.x, to.y, stops.concat()
    ));
    format!("url(#{id})")
}

/// The ends of a line inside a frame, if it passes through.
fn clipped(through: Point, way: Point, [low, high]: [Point; 2]) -> Option<[Point; 2]> {
    let sides = [(through.x, way.x, low.x, high.x), (through.y, way.y, low.y, high.y)];
    let [from, to] =
        sides.iter().fold([f64::MIN, f64::MAX], |[from, to], &(start, way, low, high)| {
            let [a, b] = [low - OVERHANG, high + OVERHANG].map(|it| (it - start) / way);
            [from.max(a.min(b)), to.min(a.max(b))]
        });
    (from < to).then(|| [through + way * from, through + way * to])
}

impl StressField {
    pub(crate) fn draw(
        &self,
        section: &Composite,
        picture: &mut Picture,
        (view, frame): (View, [Point; 2]),
        key: &mut Key,
    ) {
        let by_stress = |a: &&(Point, f64), b: &&(Point, f64)| a.1.total_cmp(&b.1);
        let all = || self.parts.iter().flatten();
        let (Some(&highest), Some(&lowest)) =
            (all().rev().max_by(by_stress), all().min_by(by_stress))
        else {
            return;
        };
        let scale = highest.1.max(-lowest.1).max(f64::MIN_POSITIVE);
        let way = self.gradient / self.gradient.length().max(f64::MIN_POSITIVE);
        for (index, ((_, part, _), [high, low])) in section.parts().zip(&self.parts).enumerate() {
            let ends = [low.0, low.0 + way * way.dot(high.0 - low.0)].map(|it| view.at(it));
            let fill =
                ramp(picture, &format!("stress{index}"), ends, [low.1 / scale, high.1 / scale]);
            picture.fill(
                &view.path(&regions(part, FRAC_PI_2).concat(), LONGEST_PATH / self.parts.len()),
                &fill,
                OUTLINE,
            );
        }
        if highest.1 > lowest.1 {
            colour_bar(key, [lowest.1, highest.1], scale);
        }
        for ((point, stress), marker, name) in
            [(highest, Marker::Triangle, "max"), (lowest, Marker::Square, "min")]
                .into_iter()
                .filter(|_| scale > f64::MIN_POSITIVE)
        {
            picture.add(marker.at(view.at(point), INK));
            key.entry(&Sign::Marker(marker, INK), &format!("{name} {}", quantity(stress, "MPa")));
        }
        let mut lines = |paths: Vec<String>, pen: Pen, name| {
            if paths.iter().any(|it| !it.is_empty()) {
                picture.stroke(&paths.concat(), Pen::solid("white", pen.width + 1.0));
                picture.stroke(&paths.concat(), pen);
                key.entry(&Sign::Line(pen), name);
            }
        };
        let across = |point: Point, way: Point| clipped(view.at(point), way, frame).map(polyline);
        let cuts = self
            .cuts
            .iter()
            .filter_map(|&(y, _)| across(Point::new(highest.0.x, y), Point::new(1.0, 0.0)));
        lines(cuts.collect(), Pen { dashes: "6 3", ..Pen::solid("#009e73", 1.5) }, "cut");
        lines(
            self.neutral_axis
                .and_then(|it| across(it, Point::new(way.y, way.x)))
                .into_iter()
                .collect(),
            AXIS,
            "neutral axis",
        );
        let kern = polyline(self.kern.iter().chain(self.kern.first()).map(|&it| view.at(it)));
        lines(vec![kern], Pen { dashes: "2 2.5", ..Pen::solid(INK, 1.3) }, "kern");
        asked_for(&self.points, picture, view, key);
        for (y, tau) in self.cuts.iter().filter_map(|it| Some((it.0, it.1?))).take(MOST_KINDS) {
            key.value(&format!("mean τ at {}", number(y)), &quantity(tau, "MPa"));
        }
    }
}

fn colour_bar(key: &mut Key, range: [f64; 2], scale: f64) {
    let (top, width) = (key.0.height, KEY_WIDTH - MARGIN);
    let fill = ramp(
        &mut key.0,
        "stress-scale",
        [Point::ORIGIN, Point::new(width, 0.0)],
        range.map(|it| it / scale),
    );
    key.0.fill(&format!("M0 {top}h{width}v12H0z"), &fill, Pen::solid(INK, 0.7));
    key.0.text(Point::new(0.0, top + 24.0), &number(range[0]), Anchor::Start);
    key.0.text(Point::new(width, top + 24.0), &quantity(range[1], "MPa"), Anchor::End);
    key.0.height += 2.0 * LINE + 4.0;
}
