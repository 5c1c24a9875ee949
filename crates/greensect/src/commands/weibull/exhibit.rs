//! A group of strengths as its plot shows it.

use greensect_core::Point;
use greensect_mechanics::Weibull;
use greensect_plot::{Sample, number};

const MOST_POINTS: usize = 1000;
const LEVELS: u8 = 16;

/// Each failure at its median rank. A specimen that survived shares its rank among the later ones.
fn ranked(failures: &[f64], survived: &[f64]) -> Vec<Point> {
    let mut all: Vec<_> = failures
        .iter()
        .map(|&it| (it, false))
        .chain(survived.iter().map(|&it| (it, true)))
        .collect();
    all.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    let (count, mut rank) = (all.len() as f64, 0.0);
    let point = |(index, &(strength, _)): (usize, &(f64, bool))| {
        rank += (count + 1.0 - rank) / (count + 1.0 - index as f64);
        Point::new(strength, (rank - 0.3) / (count + 0.4))
    };
    all.iter().enumerate().filter(|it| !it.1.1).map(point).collect()
}

/// An estimate and its bounds, all to three digits, or to the second digit of the interval.
fn bounded(values: [f64; 3], unit: &str) -> String {
    let place = (values[2] - values[1]).min(values[1]).min(values[0] / 10.0).log10().floor();
    let [value, low, high] = values.map(|it| {
        if (-8.0..7.0).contains(&place) {
            format!("{it:.*}", (1.0 - place).max(0.0) as usize)
        } else {
            number(it)
        }
    });
    format!("{} ({low}\u{a0}to\u{a0}{high})", format!("{value} {unit}").trim_end())
}

pub(super) fn of(
    name: &str,
    unit: &str,
    fit: &Weibull,
    [failures, survived]: [&[f64]; 2],
) -> Option<Sample> {
    let points = ranked(failures, survived);
    let [low, high] = [points.first()?.y / 1.6, 1.0 - (1.0 - points.last()?.y.max(0.6)) / 3.0]
        .map(|it| (-(-it).ln_1p()).ln());
    let levels = (0..=LEVELS).map(|it| low + (high - low) * f64::from(it) / f64::from(LEVELS));
    let probabilities: Vec<_> = levels.map(|it| -(-it.exp()).exp_m1()).collect();
    let strengths = Weibull::strengths_at(failures, survived, &probabilities).ok()?;
    let curve = |index: usize| {
        strengths
            .iter()
            .zip(&probabilities)
            .map(|(it, &probability)| Point::new(it[index], probability))
            .collect()
    };
    let censored =
        if survived.is_empty() { String::new() } else { format!(", {} survived", survived.len()) };
    let lines = vec![
        format!(
            "{name}{}n = {}{censored}",
            if name.is_empty() { "" } else { ", " },
            failures.len() + survived.len()
        ),
        format!("m = {}", bounded([fit.m, fit.m_low, fit.m_high], "")),
        format!("σ₀ = {}", bounded([fit.sigma_0, fit.sigma_0_low, fit.sigma_0_high], unit)),
    ];
    // The tails are where a sample leaves its line, so they stay whole.
    let is_shown = |index: &usize| {
        index.is_multiple_of(1 + points.len() / MOST_POINTS)
            || *index < 100
            || index + 100 > points.len()
    };
    Some(Sample {
        lines,
        failures: (0..points.len()).filter(is_shown).map(|it| points[it]).collect(),
        curves: [0, 1, 2].map(curve),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn bounds_have_the_digits_to_hold_their_estimate() {
        let text = super::bounded([1003.31, 1002.95, 1003.67], "MPa");
        assert_eq!(text.replace('\u{a0}', " "), "1003.31 MPa (1002.95 to 1003.67)");
    }

    #[test]
    fn a_survivor_shares_its_rank_among_the_later_failures() {
        let ranks: Vec<_> =
            super::ranked(&[1.0, 3.0, 4.0], &[2.0]).iter().map(|it| it.y * 4.4 + 0.3).collect();
        assert!(
            ranks.iter().zip([1.0, 7.0 / 3.0, 11.0 / 3.0]).all(|(a, b)| (a - b).abs() < 1e-12),
            "{ranks:?}"
        );
    }
}
