//! From the points of one section to its outline.

use greensect_core::sketch::{Leniency, Sketch};
use greensect_core::{Affine, Error, LengthUnit, Outline, Point, Ring, Section};

use super::trace::{self, Base};
use super::units::Units;
use crate::{Baseline, Found, ReadError, Reading};

#[derive(Default)]
pub(super) struct PointList {
    pub points: Vec<Point>,
    pub units: Units,
    /// Where a column says that a new ring starts.
    pub ring_starts: Vec<usize>,
    /// The lines on which a coordinate is missing.
    pub voids: Vec<u64>,
}

fn out_of_order(sign: &str) -> ReadError {
    let help = "list them as they follow one another around the outline, and give each section its own id; if they do, correct the outline or pass --repair";
    ReadError::new(format!("{sign}: the points seem to be out of order"), help)
}

impl PointList {
    pub(super) fn read(mut self, reading: &mut Reading, inherited: LengthUnit) -> Found {
        let stated = if let Units::Lengths(units) = self.units { Some(units) } else { None };
        let unit = reading.unit_for(stated.map(|it| it[0]), inherited);
        let of_height = stated.map(|it| it[1]).filter(|&it| Some(it) != stated.map(|it| it[0]));
        let of_height = of_height.map_or(unit, |own| reading.unit_for(Some(own), inherited));
        self.points.iter_mut().for_each(|point| point.y = of_height.convert(point.y, 1, unit));
        self.unfold_airfoil();
        let counts_pixels = self.units == Units::Pixels
            || self.units == Units::Bare && reading.options.pixel_size.is_some();
        let [across, up] =
            if counts_pixels { reading.pixel(unit)? } else { None }.unwrap_or([1.0; 2]);
        self.points.iter_mut().for_each(|it| *it = Point::new(it.x * across, it.y * up));
        let base = match reading.options.baseline.clone() {
            Some(Baseline::At(height))
                if height.is_bare() && of_height != unit && height.length_in(unit)? != 0.0 =>
            {
                return Err(ReadError::new(
                    format!("a bare --baseline could be in {unit} or in {of_height}"),
                    "give it a unit",
                ));
            }
            Some(Baseline::At(height)) if height.is_bare() => {
                Some(Base::At(height.length_in(unit)? * up))
            }
            Some(Baseline::At(height)) if reading.in_pixels && height.length_in(unit)? != 0.0 => {
                return Err(Reading::lacking_scale().within("--baseline"));
            }
            Some(Baseline::At(height)) => Some(Base::At(height.length_in(unit)?)),
            Some(Baseline::Fit) => Some(Base::Fit),
            Some(Baseline::Ends) => Some(Base::Ends),
            None => None,
        };
        Ok((Some(self.section(base, reading)?.into()), unit))
    }

    fn section(&self, base: Option<Base>, reading: &mut Reading) -> Result<Section, ReadError> {
        if self.points.iter().any(|it| it.x.abs().max(it.y.abs()) > 1e60) {
            return Err(Error::TooLarge.into());
        }
        let is_asked = base.is_some() || reading.options.level;
        if self.ring_starts.len() < 2 && is_trace(&self.points, is_asked) {
            if let Some(line) = self.voids.first() {
                reading.warnings.push(format!(
                    "points without a value were bridged: {}, first on line {line}",
                    self.voids.len()
                ));
            }
            if !matches!(base, Some(Base::At(_))) && is_zigzag(&self.points, is_asked) {
                return Err(out_of_order("x only rises, while y jumps up and down"));
            }
            let outline =
                trace::closed(&self.points, base, reading.options.level, &mut reading.warnings)?;
            return Ok(reading.checked(outline)?);
        }
        if let Some(&line) = self.voids.first() {
            return Err(ReadError::new("a coordinate is missing", "fill it in, or remove the row")
                .on_line(line));
        }
        if is_asked {
            reading.warnings.push(
                "the points go around an outline, so --baseline and --level have no effect"
                    .to_owned(),
            );
        }
        let checked = match self.rings(&mut reading.warnings)[..] {
            [ref only] => reading.checked(Outline::from(only.clone())),
            ref several => {
                let mut sketch = Sketch::default();
                several.iter().for_each(|ring| sketch.stroke(ring, Affine::IDENTITY));
                reading.sketch(sketch, Leniency { gap: None, repair: reading.repair })
            }
        };
        checked.map_err(|error| match error {
            Error::SelfCrossing(_) | Error::TooManyCrossings(_) => out_of_order(&error.to_string()),
            other => other.into(),
        })
    }

    /// Lednicer's form starts with the counts of the upper and the lower points, and has both
    /// surfaces from the nose to the tail.
    fn unfold_airfoil(&mut self) {
        let Some((counts, rest)) = self.points.split_first() else { return };
        let are_counts = counts.x.fract() == 0.0
            && counts.x.min(counts.y) >= 2.0
            && counts.x + counts.y == rest.len() as f64;
        let Some((upper, lower)) = rest.split_at_checked(counts.x as usize).filter(|_| are_counts)
        else {
            return;
        };
        let runs_aft = |surface: &[Point]| surface[0].x < surface[surface.len() - 1].x;
        // The first corner of a polygon may have such coordinates by chance.
        let is_sure = upper[0] == lower[0] || rest.iter().all(|it| it.y < counts.y);
        if is_sure && upper[0].x == lower[0].x && runs_aft(upper) && runs_aft(lower) {
            self.points = upper.iter().rev().chain(lower).copied().collect();
        }
    }

    /// A ring ends where a column says so, or where it is back at its start.
    fn rings(&self, warnings: &mut Vec<String>) -> Vec<Ring> {
        let (mut rings, mut start, mut has_left) = (Vec::new(), 0, false);
        for (index, &point) in self.points.iter().enumerate() {
            let is_back = point == self.points[start];
            has_left |= !is_back;
            if is_back && has_left
                || index + 1 == self.points.len()
                || self.ring_starts.binary_search(&(index + 1)).is_ok()
            {
                let points = &self.points[start..=index];
                // A walk that came back to go on elsewhere, or to repeat its start, adds nothing.
                if has_left
                    || rings.is_empty()
                    || point != self.points[0] && point != self.points[start - 1]
                {
                    warnings.extend(long_closure(points));
                    rings.push(Ring::polygon(points.iter().copied()));
                    warnings.extend((!has_left && rings.len() > 1).then(|| {
                        format!("the lone point ({}, {}) was left out", point.x, point.y)
                    }));
                }
                (start, has_left) = (index + 1, false);
            }
        }
        rings
    }
}

/// A list need not repeat its first point, but one that ends far from it may be incomplete.
fn long_closure(points: &[Point]) -> Option<String> {
    let (start, end) = (points[0], points[points.len() - 1]);
    let longest = points.windows(2).map(|it| (it[1] - it[0]).length()).fold(0.0, f64::max);
    let place = |point| greensect_core::sketch::place(point, longest);
    ((end - start).length() > 5.0 * longest).then(|| {
        format!(
            "an open ring was closed with a straight edge from {} to {}",
            place(end),
            place(start)
        )
    })
}

/// Whether the points run from one side to the other, and not around.
fn is_trace(points: &[Point], is_asked: bool) -> bool {
    let [first, .., last] = points else { return false };
    let steps = || points.windows(2).map(|it| it[1].x - it[0].x);
    let (across, travel) = ((last.x - first.x).abs(), steps().map(f64::abs).sum::<f64>());
    let moving = steps().filter(|&step| step != 0.0).count();
    if is_asked {
        return points.len() > 2 && across > 0.5 * travel;
    }
    points.len() > 4
        && across > 0.98 * travel
        && (4 * moving > 3 * (points.len() - 1) || points.len() > 50)
}

/// Points that were sorted by x jump between the top and the bottom.
fn is_zigzag(points: &[Point], is_asked: bool) -> bool {
    let (first, chord) = (points[0], points[points.len() - 1] - points[0]);
    let heights: Vec<_> = points.iter().map(|&it| chord.cross(it - first)).collect();
    let (low, high) =
        heights.iter().fold((0.0_f64, 0.0_f64), |(low, high), &it| (low.min(it), high.max(it)));
    let travel: f64 = heights.windows(2).map(|it| (it[1] - it[0]).abs()).sum();
    let straddles = !is_asked && points.len() < 30 && high.min(-low) > 0.3 * high.max(-low);
    straddles || travel > (high - low) * (0.15 * points.len() as f64).max(6.0)
}
