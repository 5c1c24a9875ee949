use std::f64::consts::PI;

use greensect_core::{Affine, Assembly, Material, Point, Ring, Section};
use greensect_torsion::Torsion;

use crate::{assert_near, j_of_rectangle, moved, options, shape, solve};

#[test]
fn the_true_error_is_within_the_bound_at_every_tolerance() {
    let ellipse = |a: f64, b: f64| PI * (a * b).powi(3) / (a * a + b * b);
    let cases = [
        ("rect(b=1,h=1)", j_of_rectangle(1.0, 1.0)),
        ("rect(b=7,h=2)", j_of_rectangle(7.0, 2.0)),
        ("rect(b=10000,h=1)", j_of_rectangle(1e4, 1.0)),
        ("circle(d=2e-6)", PI / 2.0 * 1e-24),
        ("tube(d=2,t=0.5)", PI / 2.0 * (1.0 - 0.0625)),
        ("tube(d=2048,t=1)", PI / 2.0 * (1024_f64.powi(4) - 1023_f64.powi(4))),
        ("ellipse(b=4,h=2)", ellipse(2.0, 1.0)),
        ("ellipse(b=200,h=2)", ellipse(100.0, 1.0)),
        ("regular(n=3,side=1)", 3_f64.sqrt() / 80.0),
        ("semicircle(d=2)", PI / 2.0 - 4.0 / PI),
    ];
    for (expression, exact) in cases {
        for (exponent, degrees) in (1..=10).zip([0.0, 30.0, 77.0].into_iter().cycle()) {
            let turned = shape(expression).transformed(Affine::rotate(degrees)).unwrap();
            let found = solve(turned, 0.1_f64.powi(exponent).clamp(1e-10, 0.1));
            assert_near(found.j, exact, found.j_error);
        }
    }
}

#[test]
fn a_crack_and_a_sharp_corner_converge() {
    // A circle cut from its rim to its centre, and three quarters of one, by Saint-Venant's series.
    let sector = |angle: f64| {
        let term = |n: f64| {
            let lambda = n * PI / angle;
            8.0 / (angle * lambda * lambda * (lambda + 2.0).powi(2))
        };
        (0..5000).rev().map(|it| term(f64::from(2 * it + 1))).sum::<f64>()
    };
    assert_near(sector(PI), PI / 2.0 - 4.0 / PI, 1e-11);
    for degrees in [20.0, 270.0, 359.999_99] {
        for tolerance in [1e-3, 1e-7] {
            let found = solve(shape(&format!("sector(r=1,angle={degrees})")), tolerance);
            assert_near(found.j, sector(f64::to_radians(degrees)), found.j_error);
            assert_eq!(found.wt.is_none(), degrees > 180.0);
        }
    }
}

#[test]
fn a_rectangle_has_five_sixths_of_its_area_in_shear_wherever_it_lies() {
    let found = solve(moved(shape("rect(b=2,h=6)"), 1e8, -1e8), 1e-4);
    assert_near(found.as_x.unwrap(), 10.0, 1e-9);
    assert_near(found.as_y.unwrap(), 10.0, 1e-9);
    assert!((found.shear_centre.unwrap() - Point::new(1e8 + 1.0, 3.0 - 1e8)).length() < 1e-6);
}

#[test]
fn thin_walls_give_the_values_of_thin_walled_theory() {
    // Centre lines of 100 by 200. The walls' thickness changes each value by about t/b.
    let (b, h, t) = (100.0, 200.0, 0.05);
    let channel =
        solve(shape(&format!("channel(h={},b={},tw={t},tf={t})", h + t, b + t / 2.0)), 1e-4);
    assert_near(channel.j, (2.0 * b + h) * t * t * t / 3.0, 1e-3);
    assert_near(t / 2.0 - channel.shear_centre.unwrap().x, 3.0 * b * b / (6.0 * b + h), 1e-3);
    let cw = t * b * b * b * h * h / 12.0 * (3.0 * b + 2.0 * h) / (6.0 * b + h);
    assert_near(channel.cw.unwrap(), cw, 1e-3);

    // A tee's shear centre is in its flange, at the top.
    let tee = solve(shape(&format!("tee(h={h},b={b},tw={t},tf={t})")), 1e-4);
    let (top, bottom) = (h * h / (2.0 * (b + h)), h * h / (2.0 * (b + h)) - h);
    let ixx = b * top * top + (top.powi(3) - bottom.powi(3)) / 3.0;
    let third = top * (b * b * b / 12.0 + b * top * top) + (top.powi(4) - bottom.powi(4)) / 4.0;
    assert_near(tee.beta_x.unwrap(), 2.0 * top - third / ixx, 1e-3);
    assert!(tee.beta_y.unwrap().abs() < 1e-3);

    // Two cells of 100 and 200 by 100, by Bredt's equations 4q₁ − q₂ = 200t and 6q₂ − q₁ = 400t.
    let mut cells = Assembly::new();
    cells.add("", shape(&format!("rect(b={},h={})", 300.0 + t, 100.0 + t)), Material::default());
    for (x, width) in [(0.0, 100.0), (100.0, 200.0)] {
        cells.cut("", moved(shape(&format!("rect(b={},h={})", width - t, 100.0 - t)), x + t, t));
    }
    let flows = [1600.0 / 23.0 * t, 1800.0 / 23.0 * t];
    assert_near(
        solve(cells.build().unwrap(), 1e-4).j,
        2.0 * (flows[0] * 1e4 + flows[1] * 2e4),
        1e-3,
    );
}

#[test]
fn a_slit_opens_a_tube() {
    let (radius, t, half) = (1.0, 0.002, 1e-7_f64);
    let at = |radius: f64, side: f64| (radius * half.cos(), side * radius * half.sin());
    let (outer, inner) = (radius + t / 2.0, radius - t / 2.0);
    let mut ring = Ring::start(at(outer, 1.0));
    ring.arc_through((-outer, 0.0), at(outer, -1.0)).line_to(at(inner, -1.0));
    ring.arc_through((-inner, 0.0), at(inner, 1.0)).close();
    let found = solve(Section::try_from(ring).unwrap(), 1e-5);
    assert_near(found.j, j_of_rectangle(2.0 * PI, t), 1e-4);
    assert_near(found.shear_centre.unwrap().x, -2.0, 1e-5);
    assert_near(found.cw.unwrap(), 2.0 / 3.0 * PI * (PI * PI - 6.0) * t, 1e-5);
}

#[test]
fn layers_are_weighted_by_their_shear_moduli() {
    // A wide strip of two layers twists about their stiffness centre: GJ = 4·∫G z² dA.
    let mut layers = Assembly::new();
    layers.add("soft", shape("rect(b=20000,h=2)"), Material::with_modulus(2.0));
    layers.add("stiff", moved(shape("rect(b=20000,h=1)"), 0.0, 2.0), Material::with_modulus(8.0));
    let layers = layers.build().unwrap();
    let found = solve(layers.clone(), 1e-5);
    assert_near(found.j, 4.0 * layers.properties().ixx, 2e-4);
    assert_eq!((found.g_ref, found.wt.is_some()), (Some(1.0), true));
}

#[test]
fn a_tolerance_out_of_reach_is_reported_with_a_true_bound() {
    let found = Torsion::of(&shape("rect(b=1e6,h=1)").into(), &options(1e-10, 0.0)).unwrap();
    assert!(found.j_error > 1e-10 && found.warnings[0].contains("was not met"), "{found:?}");
    assert_near(found.j, j_of_rectangle(1e6, 1.0), found.j_error);
}
