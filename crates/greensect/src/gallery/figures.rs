//! Which pictures the records of a job get.

use std::sync::Arc;

use greensect_core::Point;
use greensect_plot::{
    Picture, Series, along_axis, curves, histogram, number, scatter, sheet, weibull,
};

use super::{Exhibit, Gallery, Subject};
use crate::job::{Record, Value};

impl Gallery {
    /// `summary` has a row for each group of bend tests.
    pub(super) fn figures(&self, summary: &[Record]) -> Vec<Picture> {
        match (self.subject, &self.drawn[..]) {
            (Subject::Strengths, _) => vec![self.strengths()],
            (Subject::Shapes, _) => vec![self.thumbnails("Shapes")],
            (_, [only]) => single(only, ""),
            (Subject::BendTests(_), _) => vec![self.series(summary), self.thumbnails("Sections")],
            (Subject::Stresses, _) => vec![self.thumbnails("Sections")],
            _ if self.is_one_stack() => self.stack(),
            _ => vec![self.thumbnails("Sections"), self.distributions()],
        }
    }

    fn is_one_stack(&self) -> bool {
        let slices: Option<Vec<_>> = self.measures.iter().map(|it| Some(it.slice?.0)).collect();
        slices.is_some_and(|it| !it.is_empty() && it.is_sorted_by(|a, b| a < b))
    }

    fn thumbnails(&self, title: &str) -> Picture {
        let shown: Vec<&Arc<Exhibit>> =
            self.failures.iter().chain(self.drawn.iter().filter(|it| !it.has_failed)).collect();
        let star = |it: &Exhibit| if it.has_failed || it.remark.is_empty() { "" } else { " *" };
        let records: Vec<_> = shown
            .iter()
            .map(|it| (it.id.clone() + star(it), it.view.as_ref(), it.has_failed))
            .collect();
        let starred = if shown.iter().all(|it| star(it).is_empty()) {
            ""
        } else {
            " A star marks a warning, which the rows give."
        };
        if matches!(self.subject, Subject::Shapes) {
            return Picture::stacked(&[Picture::title(title), sheet(&records, false)]);
        }
        let count = self.measures.len();
        let share = if shown.len() < count {
            format!(
                "{} of {count} are shown: one in {}{}. ",
                shown.len(),
                self.stride,
                if self.failures.is_empty() { "" } else { ", after the first failures" }
            )
        } else {
            String::new()
        };
        Picture::stacked(&[
            Picture::title(title),
            sheet(&records, true),
            Picture::note(&(share + "Each has its own scale." + starred)),
        ])
    }

    /// The unit of the charts: pixels only if nothing is known better.
    fn unit(&self) -> (&str, bool) {
        let in_pixels = self.measures.iter().all(|it| it.in_pixels || it.moments.is_none())
            && self.measures.iter().any(|it| it.in_pixels);
        let of_lengths =
            self.drawn.iter().find(|it| !it.measures.in_pixels).map_or("", |it| it.unit.as_str());
        (if in_pixels { "px" } else { of_lengths }, in_pixels)
    }

    fn moment(&self, index: usize) -> Vec<Option<f64>> {
        let in_pixels = self.unit().1;
        self.measures
            .iter()
            .map(|it| Some(it.moments.filter(|_| it.in_pixels == in_pixels)?[index]))
            .collect()
    }

    fn distributions(&self) -> Picture {
        let [areas, moments] = [0, 1].map(|it| {
            self.moment(it).into_iter().flatten().filter(|&it| it > 0.0).collect::<Vec<_>>()
        });
        if areas.is_empty() {
            return Picture::note("No record has an area.");
        }
        let unit = self.unit().0;
        let both = histogram(&format!("area ({unit}²)"), &areas)
            .beside(&histogram(&format!("ixx ({unit}⁴)"), &moments));
        Picture::stacked(&[
            Picture::title(&format!("Distributions of {} sections", areas.len())),
            both,
        ])
    }

    fn stack(&self) -> Vec<Picture> {
        let (unit, in_pixels) = self.unit();
        let slices = || self.measures.iter().filter_map(|it| it.slice);
        let positions: Option<Vec<_>> = slices().map(|it| it.1).collect();
        let (places, along) = match positions.filter(|_| !in_pixels) {
            Some(positions) => (positions, format!("position ({unit})")),
            None => (slices().map(|it| it.0 as f64).collect(), "slice".to_owned()),
        };
        let area =
            along_axis([&along, &format!("area ({unit}²)")], &places, &[("area", self.moment(0))]);
        let moments = along_axis(
            [&along, &format!("second moment ({unit}⁴)")],
            &places,
            &[("ixx", self.moment(1)), ("iyy", self.moment(2))],
        );
        let mut figures = vec![Picture::stacked(&[
            Picture::title(&format!("{} slices along the axis", places.len())),
            area,
            moments,
        ])];
        let with_material: Vec<_> = self.drawn.iter().filter(|it| it.view.is_some()).collect();
        figures.extend(
            with_material
                .get(with_material.len() / 2)
                .into_iter()
                .flat_map(|it| single(it, "A middle slice: ")),
        );
        figures.push(self.thumbnails("Slices"));
        figures
    }

    fn series(&self, summary: &[Record]) -> Picture {
        let text = |value: &Value| {
            if let Value::Text(text) = value { text.clone() } else { String::new() }
        };
        let has_curves = self.drawn.iter().any(|it| it.test.is_some());
        let group = |row: &Record| {
            let (name, at) = (text(&row.values[0]), |index: usize| row.values[index].as_number());
            let mean = |symbol: &str, index, per: f64, unit| {
                let value = with_deviation(at(index)? / per, at(index + 1).map(|it| it / per));
                Some(format!("{symbol} = {value} {unit}"))
            };
            let title = format!(
                "{name}{}n = {}",
                if name.is_empty() { "" } else { ", " },
                at(1).unwrap_or(0.0)
            );
            let of_curves = self
                .drawn
                .iter()
                .filter(|it| it.measures.group == name)
                .filter_map(|it| Some(it.test.as_ref()?.stress_over_strain.clone()));
            let numbered = self
                .measures
                .iter()
                .zip(1_u32..)
                .filter(|it| it.0.group == name)
                .step_by(1 + self.measures.len() / 2000);
            let of_stresses = numbered
                .filter_map(|(it, number)| Some(vec![Point::new(number.into(), it.stress?)]));
            Series {
                lines: [Some(title), mean("σ", 2, 1.0, "MPa"), mean("E", 4, 1000.0, "GPa")]
                    .into_iter()
                    .flatten()
                    .collect(),
                specimens: if has_curves { of_curves.collect() } else { of_stresses.collect() },
            }
        };
        // The chart tells only a few groups apart, and counts the rest.
        let groups: Vec<_> =
            summary
                .iter()
                .enumerate()
                .map(|(index, row)| {
                    if index < greensect_plot::MOST_KINDS { group(row) } else { Series::default() }
                })
                .collect();
        let shown = groups.iter().map(|it| it.specimens.len()).sum::<usize>();
        let chart = match has_curves {
            _ if shown == 0 => return Picture::note("No specimen has a stress."),
            true => curves(&groups),
            false => scatter("stress (MPa)", &groups),
        };
        let count = self.measures.len();
        let share = if shown < count {
            let lack = if has_curves { "curve" } else { "stress" };
            format!(
                "{shown} of {count} specimens are shown; the others have no {lack}, or there is no room. "
            )
        } else {
            String::new()
        };
        let curves =
            if has_curves { "The curves are the records less toe and compliance. " } else { "" };
        let note = share
            + curves
            + "The summary gives the mean and the standard deviation of all that have the value.";
        Picture::stacked(&[Picture::title("Bend tests"), chart, Picture::note(&note)])
    }

    fn strengths(&self) -> Picture {
        let samples: Vec<_> = self.drawn.iter().filter_map(|it| it.sample.clone()).collect();
        let Some(unit) = self.drawn.iter().find(|it| it.sample.is_some()).map(|it| &it.unit) else {
            return Picture::note("No group could be fitted.");
        };
        let label =
            if unit.is_empty() { "strength".to_owned() } else { format!("strength ({unit})") };
        let share = if samples.len() < self.measures.len() {
            format!(
                " {} of the {} groups are left out.",
                self.measures.len() - samples.len(),
                self.measures.len()
            )
        } else {
            String::new()
        };
        Picture::stacked(&[
            Picture::title("Weibull plot"),
            weibull(&label, &samples),
            Picture::note(&format!("The points stand at their median ranks.{share}")),
        ])
    }
}

fn single(exhibit: &Exhibit, lead: &str) -> Vec<Picture> {
    let mut parts = vec![Picture::title(&format!("{lead}{}", exhibit.id))];
    // What comes first stands under the title, and the rest may go to another page.
    let section = exhibit.view.as_ref().map(greensect_plot::SectionView::picture);
    let mut pictures = exhibit.diagrams.clone().into_iter().chain(section);
    parts.extend(pictures.next());
    parts.extend((!exhibit.remark.is_empty()).then(|| Picture::note(&exhibit.remark)));
    [Picture::stacked(&parts)]
        .into_iter()
        .chain(pictures)
        .chain(exhibit.test.as_ref().map(|it| it.record.picture()))
        .collect()
}

/// Both to the second digit of the deviation.
fn with_deviation(mean: f64, deviation: Option<f64>) -> String {
    match deviation.filter(|&it| it > 1e-6 * mean.abs() && it > 1e-6) {
        Some(it) => {
            let decimals = (1.0 - it.log10().floor()).max(0.0) as usize;
            format!("{mean:.decimals$} ± {it:.decimals$}")
        }
        None => number(mean),
    }
}
