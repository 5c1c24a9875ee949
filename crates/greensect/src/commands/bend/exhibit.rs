//! A bend test as its pictures show it.

use greensect_core::{LengthUnit, Point};
use greensect_mechanics::{Curve, Results, Trial};
use greensect_plot::{Drawn, Overlay, TestCurve, number, quantity};

use crate::gallery::{Exhibit, Test, thinned};
use crate::input::Loaded;

fn listed<const N: usize>(values: [(&str, Option<f64>, &str); N]) -> Vec<(String, String)> {
    values
        .into_iter()
        .filter_map(|(name, value, unit)| Some((name.to_owned(), quantity(value?, unit))))
        .collect()
}

pub(super) fn of(
    loaded: &Loaded,
    group: &str,
    found: Option<(&Trial, &Results)>,
    curve: Option<&Curve>,
) -> Exhibit {
    let mut exhibit = Exhibit::of(loaded, LengthUnit::MILLIMETRE);
    (exhibit.measures.group, exhibit.measures.stress) =
        (group.to_owned(), found.and_then(|it| it.1.stress));
    let Some((trial, it)) = found else { return exhibit };
    let mut height = 0.0;
    if let Some(view) = &mut exhibit.view
        && let Drawn::Sound(section) = &view.drawn
    {
        let moments = section.moments();
        height = section.properties().height;
        view.overlay = Overlay::Bending(if trial.free { moments.ixy / moments.iyy } else { 0.0 });
        view.values = listed([
            ("span", Some(trial.span.0), "mm"),
            ("inner span", trial.inner_span.map(|it| it.0), "mm"),
            ("ixx", Some(it.ixx), "mm⁴"),
            ("I, free sideways", trial.free.then_some(it.second_moment), "mm⁴"),
            ("c, tension", Some(it.c_tension), "mm"),
            ("c, compression", Some(it.c_compression), "mm"),
            ("force", it.force, "N"),
            ("expected force", it.force_expected, "N"),
            (
                "large deflection ×",
                trial.enlargement(height, it.deflection).ok().filter(|_| trial.large_deflection),
                "",
            ),
            ("stress", it.stress, "MPa"),
            ("strain", it.strain.map(|it| 100.0 * it), "%"),
            ("modulus", it.modulus, "MPa"),
        ]);
    }
    exhibit.test = curve.and_then(|curve| test(trial, it, curve, height));
    exhibit
}

fn test(trial: &Trial, results: &Results, curve: &Curve, height: f64) -> Option<Test> {
    let (fit, compliance) = (results.curve.as_ref()?, trial.compliance.map_or(0.0, |it| it.0));
    let recorded =
        |deflection: f64, force: f64| Point::new(fit.toe + deflection + compliance * force, force);
    let factor = |deflection| trial.enlargement(height, Some(deflection)).unwrap_or(1.0);
    let (strain, stress) =
        (results.strain? / fit.deflection, results.stress? / fit.force / factor(fit.deflection));
    let offset = trial.yield_offset() / strain;
    let mut values = listed([
        ("compliance", trial.compliance.map(|it| it.0), "mm/N"),
        (if compliance > 0.0 { "slope without it" } else { "slope" }, Some(fit.slope), "N/mm"),
        ("yield stress", results.yield_stress, "MPa"),
        ("work", Some(fit.work), "N·mm"),
    ]);
    values.push((
        "r²".to_owned(),
        if fit.r2 > 0.999 { format!("{:.6}", fit.r2) } else { number(fit.r2) },
    ));
    let record = TestCurve {
        points: thinned(curve.points()),
        window: fit.window.map(|force| recorded(force / fit.slope, force)),
        toe: fit.toe,
        yielding: results.yield_force.map(|force| recorded(force / fit.slope + offset, force)),
        peak: recorded(fit.deflection, fit.force),
        values,
    };
    // Up to its window the fit has a line, which must not pass for a record.
    let (entry, rest) = (fit.points().get(1)?, &fit.points()[2..]);
    let before = curve.points().iter().take_while(|it| it.y < entry.y);
    let own =
        before.map(|it| Point::new(it.x - recorded(0.0, it.y).x, it.y)).filter(|it| it.x >= 0.0);
    let points: Vec<_> = own.chain(rest.iter().copied()).collect();
    let stress_over_strain = thinned(&points)
        .iter()
        .map(|it| Point::new(it.x * strain, it.y * stress * factor(it.x)))
        .collect();
    Some(Test { record, stress_over_strain })
}
