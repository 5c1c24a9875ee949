//! Features far smaller than the section, which decide the peak stress or close a cell.

use std::f64::consts::PI;

use greensect_core::{Assembly, Material, Ring, Section};

use crate::{assert_near, moved, shape, solve};

/// The speed on top of a circular bump that meets its wall at `angle`·π, by Kármán and Trefftz's map.
fn of_a_lens(angle: f64) -> f64 {
    ((angle * PI / 2.0).cos() / (1.0 - angle)).powi(2)
}

#[test]
fn a_tiny_groove_doubles_the_stress() {
    for radius in [1e-2, 1e-3, 1e-4, 1e-5] {
        let mut shaft = Assembly::new();
        shaft.add("", shape("circle(d=2)"), Material::default());
        shaft.cut("", moved(shape(&format!("circle(d={})", 2.0 * radius)), -radius, 1.0 - radius));
        let found = solve(shaft.build().unwrap(), 1e-4);
        // Its ends are outer corners, and the stress at its foot is Gθ(2R − r).
        assert_near(found.wt.unwrap(), found.j / (2.0 - radius), 2e-3);
    }
}

#[test]
fn a_shallow_notch_raises_it_as_the_flow_past_a_lens() {
    for (radius, angle) in [(4e-4, 0.15), (1e-4, 0.15), (1e-5, 0.3), (1e-3, 0.02)] {
        let mut shaft = Assembly::new();
        shaft.add("", shape("circle(d=2)"), Material::default());
        let tool = shape(&format!("circle(d={})", 2.0 * radius));
        shaft.cut("", moved(tool, 2.0 - radius * (1.0 - (angle * PI).cos()), 1.0 - radius));
        let peak = PI / 2.0 / solve(shaft.build().unwrap(), 1e-4).wt.unwrap();
        assert_near(peak, of_a_lens(angle), 2e-3);
    }
}

#[test]
fn the_stress_at_a_small_fillet_grows_with_the_cube_root_of_its_curvature() {
    let wt = |r: f64| solve(shape(&format!("i(h=300,b=150,tw=7,tf=10,r={r})")), 1e-4).wt.unwrap();
    assert_near(wt(1e-2) / wt(1e-2 / 8.0), 2.0, 4e-3);
}

#[test]
fn the_peak_at_a_fillet_of_any_size_has_settled() {
    let mut rng = fastrand::Rng::with_seed(1);
    for case in 0..12 {
        let (t, r) = (3.0 + 9.0 * rng.f64(), 10.0 * 1e-3_f64.powf(rng.f64()));
        let expression = [
            format!("box(b=100,h=250,t={t},r={})", t + r),
            format!("channel(h=200,b=75,tw={t},tf=11,r={r},r_toe=3,slope=4)"),
            format!("tee(h=100,b=80,tw={t},tf=9,r={r})"),
        ];
        let [plain, fine] = [1e-4, 1e-8].map(|it| solve(shape(&expression[case % 3]), it).wt);
        assert_near(plain.unwrap(), fine.unwrap(), 3e-3);
    }
}

#[test]
fn a_slit_of_no_width_is_closed_with_a_warning() {
    let xs = [0, 100, 100, 95, 95, 5, 5, 95, 95, 100, 100, 0].map(f64::from);
    let ys = [0, 0, 50, 50, 5, 5, 95, 95, 50, 50, 100, 100].map(f64::from);
    let slit = solve(Section::try_from(Ring::polygon(xs.into_iter().zip(ys))).unwrap(), 1e-4);
    assert_near(slit.j, solve(shape("box(b=100,h=100,t=5)"), 1e-4).j, 2e-4);
    assert!(slit.warnings[0].contains("along itself at (97.5, 50)"), "{slit:?}");
}

#[test]
fn parts_that_are_a_hair_apart_get_a_warning() {
    for (gap, is_doubted) in [(0.0, false), (1e-6, true), (1e-4, true), (0.1, false)] {
        let mut tube = Assembly::new();
        tube.add("channel", shape("channel(h=100,b=50,tw=5,tf=5)"), Material::default());
        tube.add("lip", moved(shape("rect(b=10,h=5)"), 50.0, 95.0), Material::default());
        tube.add("lid", moved(shape("rect(b=5,h=95)"), 50.0 + gap, 0.0), Material::default());
        let warnings = solve(tube.build().unwrap(), 1e-2).warnings;
        assert_eq!(warnings[0].starts_with("'channel' and 'lid'"), is_doubted, "{gap}");
    }
}

#[test]
fn the_order_of_parts_does_not_choose_the_reference() {
    for ratios in [[0.0, 0.5], [0.5, 0.0]] {
        let mut bar = Assembly::new();
        for (x, ratio) in [0.0, 1.0].into_iter().zip(ratios) {
            let mut material = Material::with_modulus(3.0);
            material.poisson = Some(ratio);
            bar.add("", moved(shape("rect(b=1,h=1)"), x, 0.0), material);
        }
        assert_eq!(solve(bar.build().unwrap(), 1e-2).g_ref, Some(1.0));
    }
}
