//! Which grey levels are material.

use std::str::FromStr;

use crate::classes::{are_distinct, classes, further_split, middle};
use crate::raster::{Sample, Samples, border, with_samples};
use crate::{Raster, ScanError, Scanned, choice};

/// Which side of the threshold is material. As text, `light` or `dark`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Foreground {
    /// At or above it.
    Light,
    /// Below it.
    Dark,
}

impl Foreground {
    /// `light` or `dark`.
    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        if self == Self::Dark { "dark" } else { "light" }
    }
}

impl FromStr for Foreground {
    type Err = ScanError;
    fn from_str(text: &str) -> Scanned<Self> {
        choice(text, &[("light", Self::Light), ("dark", Self::Dark)])
    }
}

/// The grey levels of some slices, and of their borders.
#[derive(Default)]
pub struct Levels {
    all: Vec<(f64, f64)>,
    border: Vec<f32>,
    has_doubtful_surround: bool,
}

/// How material is told from background.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Separation {
    /// What is at or above it is light.
    pub threshold: f64,
    /// Which side is material.
    pub foreground: Foreground,
    /// The grey level that an outline follows. For a mask it is midway, whatever the threshold.
    pub(crate) contour: f64,
    /// Reasons to doubt it.
    pub warnings: Vec<String>,
}

impl Levels {
    /// Counts one more slice.
    pub fn add(&mut self, raster: &Raster) {
        match &raster.samples {
            Samples::Bytes(values) => self.all.extend(counted(values)),
            Samples::Words(values) => self.all.extend(counted(values)),
            Samples::Floats(values) => self.all.extend(binned(values)),
        }
        self.all.sort_by(|a, b| a.0.total_cmp(&b.0));
        self.all.dedup_by(|later, kept| (later.0 == kept.0).then(|| kept.1 += later.1).is_some());
        let (indices, known) = (border(raster.width, raster.height), self.border.len());
        with_samples!(&raster.samples, values => self.border.extend(indices.map(|it| Into::<f64>::into(values[it]) as f32)));
        let missing = self.border[known..].iter().filter(|it| it.is_nan()).count();
        self.has_doubtful_surround |=
            raster.is_doubtful_cut_out || 2 * missing > self.border.len() - known;
    }

    /// Whether they fall into two classes.
    pub fn are_distinct(&self) -> bool {
        classes(&self.all).is_some_and(are_distinct)
    }

    /// Finds whichever of the two the user did not choose.
    pub fn separation(&self, threshold: Option<f64>, foreground: Option<Foreground>) -> Separation {
        let mut warnings = Vec::new();
        let (classes, show) =
            (classes(&self.all), |level: f64| format!("{level:.4e}").parse().unwrap_or(level));
        if let Some((both, other)) = classes
            .filter(|&it| threshold.is_none() && are_distinct(it))
            .and_then(|it| Some((it, further_split(it)?)))
        {
            warnings.push(format!("the grey levels fall into more than two classes; {} was taken for the threshold, but --threshold {} parts the others", show(middle(both)), show(other)));
        }
        if let Some((threshold, (darkest, lightest))) = threshold
            .zip(self.all.first().zip(self.all.last()))
            .filter(|(it, (low, high))| *it <= low.0 || *it > high.0)
        {
            warnings.push(format!(
                "the threshold {threshold} parts nothing: the grey levels run from {} to {}",
                show(darkest.0),
                show(lightest.0)
            ));
        }
        if foreground.is_none() && self.has_doubtful_surround {
            warnings.push("the border is transparent or has no values, so which side is material is in doubt; --foreground decides".to_owned());
        }
        let middle = classes.map(middle);
        if threshold.is_none() && middle.is_some() && !self.are_distinct() {
            warnings.push("the grey levels do not fall into two classes, so the threshold is in doubt; choose one with --threshold".to_owned());
        }
        // One level alone is light unless it is black, and is then all background.
        let threshold = threshold.or(middle).unwrap_or(0.5);
        let light = self.border.iter().filter(|&&it| f64::from(it) >= threshold).count() as f64
            / self.border.len() as f64;
        let found = if light > 0.5 { Foreground::Dark } else { Foreground::Light };
        if foreground.is_none() && (0.35..0.65).contains(&light) {
            let side = found.name();
            warnings.push(format!("{:.0} % of the border is light; what is {side} was taken for material, but --foreground decides", 100.0 * light));
        }
        let is_mask =
            matches!(self.all[..], [dark, light] if dark.0 < threshold && threshold <= light.0);
        let contour = middle.filter(|_| is_mask).unwrap_or(threshold);
        Separation { threshold, foreground: foreground.unwrap_or(found), contour, warnings }
    }
}

fn counted<T: Sample + Into<usize>>(values: &[T]) -> impl Iterator<Item = (f64, f64)> {
    // Neighbours are often equal, and would each wait for the other's count.
    let mut counts = vec![[0_u32; 4]; T::FULL as usize + 1];
    let (fours, rest) = values.as_chunks::<4>();
    for four in fours {
        (0..4).for_each(|lane| counts[Into::<usize>::into(four[lane])][lane] += 1);
    }
    rest.iter().for_each(|&it| counts[Into::<usize>::into(it)][0] += 1);
    let counts = counts.into_iter().map(|it| f64::from(it.iter().sum::<u32>()));
    counts.enumerate().filter(|it| it.1 > 0.0).map(|(level, count)| (level as f64, count))
}

/// Each bin stands at one of its own values, so that a mask keeps its two.
fn binned(values: &[f32]) -> impl Iterator<Item = (f64, f64)> {
    const BINS: usize = 1 << 16;
    let finite = || values.iter().filter(|it| it.is_finite()).map(|&it| f64::from(it));
    let (low, high) =
        finite().fold((f64::MAX, f64::MIN), |(low, high), it| (low.min(it), high.max(it)));
    let (mut bins, scale) = (vec![(0.0, 0.0); BINS + 1], BINS as f64 / (high - low));
    for value in finite() {
        let bin = &mut bins[((value - low) * scale) as usize];
        *bin = (value, bin.1 + 1.0);
    }
    bins.into_iter().filter(|it| it.1 > 0.0)
}
