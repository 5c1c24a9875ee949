//! Outlines that trouble a mesher. `GREENSECT_TEST_CASES` runs more of the random ones.

use std::f64::consts::{PI, TAU};

use fastrand::Rng;
use greensect_core::{Affine, Assembly, Composite, Material, Outline, Ring, Section};
use greensect_torsion::Torsion;

use crate::{assert_near, j_of_rectangle, moved, options, shape, solve};

/// Another mesh of the same section must give overlapping bounds.
#[track_caller]
fn assert_steady(section: &Composite, degrees: f64, label: &str) -> Torsion {
    let turned =
        section.transformed(Affine::rotate(degrees).then(Affine::scale(-1.0, 1.0))).unwrap();
    let [first, second] = [(section, 1e-3), (&turned, 1e-4)].map(|(section, tolerance)| {
        let found = Torsion::of(section, &options(tolerance, 0.2));
        let found = found.unwrap_or_else(|error| panic!("{label}: {error}"));
        assert!(found.j_error <= tolerance, "{label}: {found:?}");
        found
    });
    let near = |a: Option<f64>, b: Option<f64>, tolerance: f64| {
        a.zip(b).map_or(a == b, |(a, b)| (a / b - 1.0).abs() <= tolerance)
    };
    let doubts_wt = |it: &Torsion| it.warnings.iter().any(|it| it.contains("wt"));
    let in_shear = |it: &Torsion| Some(1.0 / it.as_x? + 1.0 / it.as_y?);
    assert!(
        near(Some(first.j), Some(second.j), 1.001 * (first.j_error + second.j_error))
            && (near(first.wt, second.wt, 0.02) || doubts_wt(&first) && doubts_wt(&second))
            && near(in_shear(&first), in_shear(&second), 0.01),
        "{label}: {first:?} against {second:?}"
    );
    second
}

fn seeds(count: u64) -> std::ops::Range<u64> {
    0..std::env::var("GREENSECT_TEST_CASES").map_or(count, |it| it.parse().unwrap())
}

#[test]
fn parts_that_share_an_edge_are_one_however_they_are_turned() {
    for degrees in [0.0, 17.0, 45.0, 123.456] {
        let mut parts = Assembly::new();
        for (size, x, y) in [("b=3,h=1", 0.0, 0.0), ("b=1,h=1", 0.0, 1.0), ("b=2,h=1", 1.0, 1.0)] {
            let part = moved(shape(&format!("rect({size})")), x + 0.1, y + 0.7);
            parts.add("", part.transformed(Affine::rotate(degrees)).unwrap(), Material::default());
        }
        let found = solve(parts.build().unwrap(), 1e-6);
        assert_near(found.j, j_of_rectangle(3.0, 2.0), found.j_error);
        assert!(found.warnings.is_empty());
    }
}

#[test]
fn pieces_that_meet_in_a_point_or_not_at_all_add_up() {
    let square = j_of_rectangle(1.0, 1.0);
    for (other, x, y, j) in [
        ("rect(b=1,h=1)", 1.0, 1.0, square),
        ("rect(b=1,h=1)", 1.0 + 1e-9, 0.3, square),
        ("circle(d=0.6)", 0.1, 1.0, PI / 2.0 * 0.0081),
    ] {
        let mut parts = Assembly::new();
        parts.add("", shape("rect(b=1,h=1)"), Material::default());
        parts.add("", moved(shape(other), x, y), Material::default());
        for degrees in [0.0, 11.0] {
            let found =
                solve(parts.build().unwrap().transformed(Affine::rotate(degrees)).unwrap(), 1e-6);
            assert_near(found.j, square + j, found.j_error);
            // Only the pair that is a hair apart is told so first.
            let first = usize::from(y == 0.3);
            assert!(found.shear_centre.is_none() && found.warnings[first].contains("2 pieces"));
        }
    }
}

#[test]
fn a_bore_that_grazes_the_outline_leaves_an_open_section() {
    for (diameter, degrees) in [(1.0, 0.0), (1.0, 10.0), (1.9, 22.5), (0.05, 63.0)] {
        let bore = moved(shape(&format!("circle(d={diameter})")), 1.0 - diameter, -diameter / 2.0);
        let mut crescent = Assembly::new();
        crescent.add("", moved(shape("circle(d=2)"), -1.0, -1.0), Material::default());
        crescent.cut("", bore.transformed(Affine::rotate(degrees)).unwrap());
        let found = assert_steady(&crescent.build().unwrap(), 31.0, &format!("{diameter}"));
        // Thin-walled theory: ∮t³/3 ds along the middle of the wall, with t = e(1 − cos θ).
        if diameter == 1.9 {
            assert_near(found.j, 5.0 / 3.0 * PI * 0.05_f64.powi(3) * 0.975, 1e-3);
        }
    }
}

#[test]
fn near_duplicate_points_change_nothing() {
    for gap in [1e-15, 3e-12, 1e-10, 1e-8] {
        let points = [
            (0.0, 0.0),
            (1.0, 0.0),
            (1.0 + gap, gap),
            (2.0, 0.0),
            (2.0, gap),
            (2.0, 1.0),
            (0.0, 1.0),
        ];
        let found = solve(Section::try_from(Ring::polygon(points)).unwrap(), 1e-4);
        assert_near(found.j, j_of_rectangle(2.0, 1.0), found.j_error);
        assert_near(found.wt.unwrap(), 0.491_756_684, 2e-3);
    }
}

#[test]
fn a_noisy_scan_of_ten_thousand_vertices_lies_between_its_circles() {
    let (mut random, noise) = (Rng::with_seed(1), 1e-3);
    let points = (0..10_000).map(|step| {
        let (angle, radius) = (TAU * f64::from(step) / 1e4, 1.0 + noise * random.f64());
        (radius * angle.cos(), radius * angle.sin())
    });
    let found = solve(Section::try_from(Ring::polygon(points.collect::<Vec<_>>())).unwrap(), 1e-4);
    assert!(found.j > PI / 2.0 && found.j < PI / 2.0 * (1.0 + noise).powi(4));
}

#[test]
fn random_rings_of_lines_arcs_and_bezier_curves_are_meshed() {
    for seed in seeds(25).chain([213, 815, 1194, 1438]) {
        let mut random = Rng::with_seed(seed);
        let is_on_a_grid = random.bool();
        let mut number =
            || if is_on_a_grid { f64::from(random.i8(-3..=3)) } else { 6.0 * random.f64() - 3.0 };
        let mut ring = Ring::start((number(), number()));
        for kind in (0..2 + seed % 5).map(|it| (it + seed / 5) % 4) {
            let [a, b, end] = [(); 3].map(|()| (number(), number()));
            match kind {
                0 => ring.line_to(end),
                1 => ring.bulge_to(a.0 / 3.0, end),
                2 => ring.cubic_to(a, b, end),
                _ => ring.cubic_to(a, end, end),
            };
        }
        ring.close();
        let mut outline = Outline::new();
        outline.add_region(ring, []);
        if let Ok(section) = outline.repair() {
            assert_steady(&section.into(), 360.0 * random.f64(), &format!("seed {seed}"));
        }
    }
}

#[test]
fn random_assemblies_on_a_grid_are_meshed() {
    const SHAPES: [&str; 7] = [
        "circle(d=2)",
        "circle(d=4)",
        "rect(b=2,h=3)",
        "rect(b=4,h=2,r=1)",
        "ellipse(b=4,h=2)",
        "tube(d=3,t=0.5)",
        "triangle(b=4,h=2)",
    ];
    for seed in seeds(25) {
        let (mut random, mut parts) = (Rng::with_seed(seed), Assembly::new());
        for step in 0..random.u8(2..6) {
            let [x, y] = [(); 2].map(|()| f64::from(random.i8(-2..=2)));
            let part = moved(shape(SHAPES[random.usize(..SHAPES.len())]), x, y);
            match if step == 0 { 1 } else { random.u8(..4) } {
                0 => parts.cut("", part),
                kind => {
                    parts.replace("", part, Material::with_modulus(f64::from(kind / 3 * 4 + 1)))
                }
            };
        }
        if let Ok(section) = parts.build() {
            assert_steady(&section, 360.0 * random.f64(), &format!("seed {seed}"));
        }
    }
}

#[test]
fn a_material_that_is_next_to_nothing_counts_as_nothing() {
    let mut pair = Assembly::new();
    pair.add("", shape("rect(b=1,h=1)"), Material::with_modulus(1e-10));
    pair.add("", moved(shape("rect(b=1,h=1)"), 0.0, 1.0), Material::with_modulus(1.0));
    let found = solve(pair.reference_modulus(1.0).build().unwrap(), 1e-4);
    assert_near(found.j, j_of_rectangle(1.0, 1.0), found.j_error + 1e-9);
    [found.as_x, found.as_y].iter().for_each(|it| assert_near(it.unwrap(), 5.0 / 6.0, 1e-4));
    assert_eq!(found.warnings, [""; 0]);
}
