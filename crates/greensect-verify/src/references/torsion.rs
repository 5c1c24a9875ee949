//! Saint-Venant's solutions of torsion and shear.

use std::f64::consts::PI;

use greensect_core::{Affine, Assembly, Composite, Error, Material, shapes};
use greensect_torsion::{Torsion, TorsionOptions};

use super::STANDARD;
use crate::case::{Case, Quantity};

/// What the solver is asked for, and what `j` is held to.
const TOLERANCE: f64 = 1e-8;
/// For the other integrals, whose errors are estimated but not bounded.
const ESTIMATED: f64 = 1e-6;
/// For a stress at a point, whose error goes with the root of an energy's.
const POINTWISE: f64 = 1e-4;

const POISSON: f64 = 0.3;

fn solved(name: &str, get: fn(&Torsion) -> Option<f64>) -> Quantity {
    Quantity::of_section(name, move |it| {
        let mut options = TorsionOptions::default();
        (options.tolerance, options.poisson) = (Some(TOLERANCE), Some(POISSON));
        Torsion::of(&it.section, &options).ok().as_ref().and_then(get).unwrap_or(f64::NAN)
    })
}

fn twists(case: Case, j: f64, wt: f64) -> Case {
    case.citing(STANDARD).solves(solved("j", |it| Some(it.j)), j, TOLERANCE).solves(
        solved("wt", |it| it.wt),
        wt,
        POINTWISE,
    )
}

fn cw() -> Quantity {
    solved("cw", |it| it.cw)
}

/// With `b` the longer side.
fn rectangle(b: f64, h: f64) -> Case {
    let odd = || (0..2000).rev().map(|it| f64::from(2 * it + 1));
    let angle = |n: f64| n * PI * b / (2.0 * h);
    let sum: f64 = odd().map(|n| angle(n).tanh() / n.powi(5)).sum();
    let j = b * h.powi(3) / 3.0 * (1.0 - 192.0 * h / (PI.powi(5) * b) * sum);
    let relief: f64 = odd().map(|n| 1.0 / (n * n * angle(n).cosh())).sum();
    twists(Case::shape(format!("rect(b={b},h={h})")), j, j / (h * (1.0 - 8.0 / (PI * PI) * relief)))
}

/// With `a` the longer half axis.
fn ellipse(a: f64, b: f64) -> Case {
    let (cubes, squares) = (PI * (a * b).powi(3), a * a + b * b);
    let case = Case::shape(format!("ellipse(b={},h={})", 2.0 * a, 2.0 * b));
    twists(case, cubes / squares, PI * a * b * b / 2.0).solves(
        cw(),
        cubes / 24.0 * ((a * a - b * b) / squares).powi(2),
        ESTIMATED,
    )
}

fn tube(outer: f64, inner: f64) -> Case {
    let j = PI / 2.0 * (outer.powi(4) - inner.powi(4));
    twists(Case::shape(format!("tube(d={},t={})", 2.0 * outer, outer - inner)), j, j / outer)
}

fn triangle(a: f64) -> Case {
    let root = 3_f64.sqrt();
    twists(Case::shape(format!("regular(n=3,side={a})")), root * a.powi(4) / 80.0, a.powi(3) / 20.0)
        .solves(cw(), root * a.powi(6) / 40320.0, ESTIMATED)
}

fn circle_at(x: f64, radius: f64) -> Result<greensect_core::Section, Error> {
    shapes::circle(2.0 * radius)?.transformed(Affine::translate(x - radius, -radius))
}

/// A shaft of radius 1, with a groove of radius `b` about a point of its rim.
fn keyway(b: f64) -> Case {
    let grooved = || -> Result<Composite, Error> {
        let mut assembly = Assembly::new();
        assembly.add("shaft", circle_at(1.0, 1.0)?, Material::default());
        assembly.cut("groove", circle_at(0.0, b)?);
        assembly.build()
    };
    let alpha = (b / 2.0).acos();
    let j = ((4.0 * alpha).sin() + 8.0 * (2.0 * alpha).sin() + 12.0 * alpha) / 12.0
        - b * b * ((2.0 * alpha).sin() + 2.0 * alpha)
        + 8.0 / 3.0 * b.powi(3) * alpha.sin()
        - b.powi(4) * alpha / 2.0;
    twists(Case::new(format!("keyway of radius {b}"), grooved()), j, j / (2.0 - b))
}

/// A core of radius 0.5 with the shear modulus 1/2, in a sleeve of radius 1 with 1/3.
fn sleeved() -> Case {
    let assembled = || -> Result<Composite, Error> {
        let [mut core, mut sleeve] = [Material::with_modulus(1.0); 2];
        (core.poisson, sleeve.poisson) = (Some(0.0), Some(0.5));
        let mut assembly = Assembly::new();
        assembly.add("sleeve", circle_at(0.0, 1.0)?, sleeve);
        assembly.replace("core", circle_at(0.0, 0.5)?, core);
        assembly.build()
    };
    Case::new("core in a sleeve", assembled()).citing(STANDARD).solves(
        solved("gj", |it| Some(it.g_ref? * it.j)),
        PI / 2.0 * (1.0 / 32.0 + 15.0 / 48.0),
        TOLERANCE,
    )
}

pub(super) fn cases() -> Vec<Case> {
    let nu = POISSON;
    vec![
        rectangle(1.0, 1.0),
        rectangle(2.0, 1.0),
        rectangle(500.0, 10.0),
        ellipse(2.0, 1.0),
        ellipse(0.05, 0.01),
        tube(1.0, 0.5),
        tube(100.0, 99.0),
        triangle(3.0),
        keyway(0.2),
        keyway(0.5),
        sleeved(),
        twists(Case::shape("circle(d=2)".to_owned()), PI / 2.0, PI / 2.0).solves(
            solved("as_y at poisson 0.3", |it| it.as_y),
            PI * 6.0 * (1.0 + nu).powi(2) / (7.0 + 14.0 * nu + 8.0 * nu * nu),
            ESTIMATED,
        ),
        twists(
            Case::shape("semicircle(d=2)".to_owned()),
            PI / 2.0 - 4.0 / PI,
            (PI / 2.0 - 4.0 / PI) * 3.0 * PI / 8.0,
        )
        .solves(
            solved("y_sc at poisson 0.3", |it| Some(it.shear_centre?.y)),
            // Half of a circle's shear field, less the twist that it has at the half's centroid.
            8.0 / (15.0 * PI) * (3.0 + nu / (1.0 + nu) * (40.0 / (PI * PI) - 4.0)),
            ESTIMATED,
        ),
    ]
}
