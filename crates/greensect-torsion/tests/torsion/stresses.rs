use std::f64::consts::PI;

use greensect_core::{Material, Point};
use greensect_torsion::{Loads, Measure, ShearField};

use crate::{assert_near, moved, options, shape};

#[test]
fn a_circle_has_the_stresses_of_saint_venant() {
    let (nu, force, torque) = (0.3, 5.0, -2.0);
    let mut loads = Loads::default();
    (loads.shear.y, loads.torque) = (force, torque);
    let circle = moved(shape("circle(d=2)"), -1.0, -1.0).into();
    let points = [(0.0, 0.0), (0.6, 0.8), (-1.0, 0.0), (0.3, -0.45)].map(Point::from);
    let field = ShearField::new(&circle, loads, &points, &options(1e-6, nu)).unwrap();
    for point @ Point { x, y } in points {
        let factor = force / (8.0 * (1.0 + nu) * PI / 4.0);
        let of_force = Point::new(
            -2.0 * (1.0 + 2.0 * nu) * x * y,
            (3.0 + 2.0 * nu) * (1.0 - y * y) - (1.0 - 2.0 * nu) * x * x,
        );
        let exact = of_force * factor + point.left() * (torque * 2.0 / PI);
        let found = field.at(point, &Material::default()).unwrap();
        assert!(found.error < 2e-4 * field.typical());
        assert!(
            (found.tau.unwrap() - exact).length() < 2.0 * found.error,
            "{found:?} is not {exact:?}"
        );
    }
}

#[test]
fn the_peaks_of_a_rectangle_are_found_inside_and_on_its_edge() {
    let mut loads = Loads::default();
    (loads.shear.x, loads.sigma_gradient.x) = (8.0, 100.0);
    let field =
        ShearField::new(&shape("rect(b=4,h=1)").into(), loads, &[], &options(1e-6, 0.0)).unwrap();
    let [shear, combined] =
        [Measure::Shear, Measure::VonMises].map(|it| field.peak(&Material::default(), it).unwrap());
    assert_near(shear.tau.unwrap().x, 3.0, 1e-5);
    assert_near(shear.point.x, 2.0, 5e-3);
    assert_near((combined.point.x - 2.0).abs(), 2.0, 1e-12);
}

#[test]
fn corners_have_no_stress_or_no_bound() {
    let mut loads = Loads::default();
    loads.torque = 1.0;
    let field =
        ShearField::new(&shape("angle(h=5,b=4,t=1)").into(), loads, &[], &options(1e-4, 0.0))
            .unwrap();
    let tau = |x, y| field.at(Point::new(x, y), &Material::default()).unwrap().tau;
    assert_eq!([tau(0.0, 0.0), tau(1.0, 1.0)], [Some(Point::ORIGIN), None]);
    assert!(tau(2.5, 0.0).unwrap().x > 0.0);
}
