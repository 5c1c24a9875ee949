//! Sections from textbooks and steel tables, each to the digits of its source.
#![allow(clippy::unwrap_used)]

use greensect_core::{Plastic, Section, shapes};
use greensect_torsion::{Torsion, TorsionOptions};
use serde_json::Value;

/// The value of a geometric column, and the scale that it is judged against if not itself.
fn column(section: &Section, name: &str) -> Option<(f64, Option<f64>)> {
    let it = section.properties();
    let plastic = |degrees| Plastic::about(&section.clone().into(), degrees).unwrap().modulus;
    let size = it.width.max(it.height);
    let plain = [
        ("area", it.area),
        ("qx", it.qx),
        ("qy", it.qy),
        ("ixx", it.ixx),
        ("iyy", it.iyy),
        ("ixy", it.ixy),
        ("ixx_o", it.ixx_o),
        ("iyy_o", it.iyy_o),
        ("i11", it.i11),
        ("i22", it.i22),
        ("rx", it.rx),
        ("ry", it.ry),
        ("wel_x_top", it.wel_x_top),
        ("wel_y_right", it.wel_y_right),
    ];
    match name {
        "wpl_x" => Some((plastic(0.0)?, None)),
        "wpl_y" => Some((plastic(90.0)?, None)),
        "cx" => Some((it.cx, Some(size))),
        "cy" => Some((it.cy, Some(size))),
        "phi" => Some((it.phi, Some(90.0))),
        _ => plain.iter().find(|column| column.0 == name).map(|column| (column.1, None)),
    }
}

/// The same for a column of the group `torsion`.
fn solved(section: &Section, it: &Torsion, name: &str) -> Option<(f64, Option<f64>)> {
    let all = section.properties();
    let size = all.width.max(all.height);
    Some(match name {
        "j" => (it.j, None),
        "wt" => (it.wt?, None),
        "cw" if it.cw? < 1e-12 * size.powi(6) => (it.cw?, Some(1e-8 * size.powi(6))),
        "cw" => (it.cw?, None),
        "x_sc" => (it.shear_centre?.x, Some(size)),
        "y_sc" => (it.shear_centre?.y, Some(size)),
        "as_x" => (it.as_x?, None),
        "as_y" => (it.as_y?, None),
        _ => return None,
    })
}

#[test]
fn every_value_agrees_as_wkt_and_as_a_shape() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../../fixtures/published.json")).unwrap();
    let mut compared = 0;
    for case in &cases {
        let drawn = greensect_io::parse_wkt(case["wkt"].as_str().unwrap())
            .unwrap()
            .outline
            .check()
            .unwrap();
        let named = case["shape"].as_str().map(|it| shapes::parse(it, Default::default()).unwrap());
        for section in [drawn].into_iter().chain(named) {
            let mut options = TorsionOptions::default();
            options.poisson = case["poisson"].as_f64();
            let torsion = Torsion::of(&section.clone().into(), &options).unwrap();
            for (name, expected) in case["values"].as_object().unwrap() {
                let ((got, scale), tolerance) = match column(&section, name) {
                    Some(found) => (found, "tolerance"),
                    None => (solved(&section, &torsion, name).expect(name), "torsion_tolerance"),
                };
                let expected = expected.as_f64().unwrap();
                let tolerance = if name == "wt" { 0.01 } else { case[tolerance].as_f64().unwrap() };
                let margin = tolerance * scale.unwrap_or(expected.abs());
                assert!(
                    (got - expected).abs() <= margin,
                    "{} {name}: {got} is not {expected}",
                    case["id"]
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 100, "{compared}");
}
