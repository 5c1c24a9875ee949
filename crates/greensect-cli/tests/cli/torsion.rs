use std::f64::consts::PI;

use crate::support::{Desk, assert_near, fixture};

const SLEEVED: &str = r#"
part = [
  { name = "sleeve", section = "circle(d=2)", modulus = 1, poisson = 0.5, yield = 1 },
  { name = "core", section = "circle(d=1)", modulus = 1, poisson = 0, mode = "replace", at = [0.5, 0.5] },
]"#;

#[test]
fn the_columns_follow_the_unit_and_the_tolerance() {
    let flags =
        ["--with", "torsion", "--torsion-tolerance", "1e-7", "--unit", "cm", "--out-unit", "mm"];
    let row = Desk::new().row(&[&["props", "ellipse(b=4,h=2)"], &flags[..]].concat());
    assert_near(
        &row,
        &[("j", 1.6e4 * PI), ("cw", 1.2e5 * PI), ("x_sc", 20.0), ("y_sc", 10.0)],
        1e-7,
    );
    assert_near(&row, &[("wt", 1e3 * PI), ("beta_x", 0.0)], 1e-4);
    assert!(row["j_error"].parse::<f64>().unwrap() <= 1e-7 && !row.contains_key("gj"));
}

#[test]
fn materials_are_weighted_and_a_missing_ratio_is_named() {
    let desk = Desk::new().with("sleeved.toml", SLEEVED);
    let row = desk.row(&["props", "sleeved.toml", "--with", "torsion"]);
    assert_near(&row, &[("gj", 0.539_961_2), ("g_ref", 1.0 / 3.0)], 1e-6);
    assert_eq!(row["warning"], "");
    let bimetal = fixture("bimetal.toml");
    let warning = |flags: &[&str]| {
        desk.row(&[&["props", &bimetal, "--with", "torsion"], flags].concat())["warning"].clone()
    };
    assert!(warning(&[]).contains("has no poisson") && warning(&["--poisson", "0.3"]).is_empty());
}

#[test]
fn what_does_not_exist_is_empty_with_the_reason() {
    let desk = Desk::new();
    let sharp = desk.row(&["props", "angle(h=5,b=4,t=1)", "--with", "torsion"]);
    assert!(sharp["wt"].is_empty() && sharp["warning"].contains("sharp corner at (1, 1)"));
    let two = "MULTIPOLYGON(((0 0, 1 0, 1 1, 0 1, 0 0)), ((2 0, 3 0, 3 1, 2 1, 2 0)))";
    let apart = desk.row(&["props", two, "--with", "torsion"]);
    assert_near(&apart, &[("j", 2.0 * 0.140_577_015)], 1e-4);
    assert!(apart["x_sc"].is_empty() && apart["warning"].contains("2 pieces"));
    desk.run(&["stress", two, "--vy", "1"]).assert_fails(1, "use --cut");

    let slipping = desk.csv(&["props", &fixture("leaf-spring.toml"), "--with", "torsion"]);
    slipping.assert_fails(1, "slip");
    assert!(slipping.rows()[0]["j"].is_empty() && !slipping.rows()[0]["ixx"].is_empty());
    for (flags, words) in [
        (&["--poisson", "0.3"][..], "add --with torsion"),
        (&["--with", "torsion", "--poisson", "0.6"], "up to 0.5"),
        (&["--with", "torsion", "--torsion-tolerance", "0"], "from 1e-10"),
    ] {
        desk.run(&[&["props", "circle(d=1)"], flags].concat()).assert_fails(2, words);
    }
}

#[test]
fn a_shaft_under_torque_and_bending_has_the_textbook_stresses() {
    let run = Desk::new().csv(&["stress", "circle(d=20)", "--torque", "100Nm", "--mx", "50Nm"]);
    let (tau, sigma) = (1e5 / (500.0 * PI), 5e4 / (250.0 * PI));
    assert_eq!(run.column("where"), ["max", "min", "max_tau", "max_von_mises"]);
    let rows = run.rows();
    assert_near(&rows[0], &[("sigma", sigma), ("tau_x", -tau), ("tau_y", 0.0)], 1e-6);
    assert_near(&rows[2], &[("tau", tau)], 1e-6);
    assert_near(&rows[3], &[("von_mises", sigma.hypot(3_f64.sqrt() * tau))], 1e-5);
}

#[test]
fn shear_stresses_at_points_are_in_their_own_material() {
    let desk = Desk::new().with("sleeved.toml", SLEEVED);
    let parabola = desk.row(&["stress", "rect(b=2,h=4)", "--vy", "8", "--at", "0.5,3"]);
    assert_near(&parabola, &[("tau_y", 1.125), ("tau_x", 0.0), ("sigma", 0.0)], 1e-9);
    let joint = desk.row(&["stress", "sleeved.toml", "--torque", "5.399612", "--at", "1.5,1"]);
    assert_near(&joint, &[("tau_y", 2.5)], 1e-6);
    assert!(
        joint["warning"].contains("also lies on 'sleeve'")
            && joint["warning"].contains("5.77 times its yield")
    );
    let sharp = desk.csv(&["stress", "angle(h=5,b=4,t=1)", "--torque", "1"]);
    assert_eq!(
        (sharp.column("tau"), sharp.column("x")),
        (vec![String::new(); 2], vec!["1.0".to_owned(); 2])
    );
    sharp.assert_fails(0, "unbounded");
}

#[test]
fn pictures_show_the_stress_that_takes_in_all_loads() {
    let desk = Desk::new();
    for (flags, words) in [
        (&[][..], "shear stress"),
        (&["--n", "1"], "von Mises stress"),
        (&["--n", "1", "--contour", "sigma"], "kern"),
    ] {
        desk.run(
            &[&["stress", "rect(b=2,h=1)", "--torque", "1", "--plot", "a.svg"], flags].concat(),
        );
        assert!(desk.read("a.svg").contains(words), "{words}");
    }
}

#[test]
fn a_slit_keeps_its_warning_whatever_is_done_to_the_section() {
    let slit = "((0 0,10 0,10 5,9 5,9 1,1 1,1 9,9 9,9 5,10 5,10 10,0 10,0 0))";
    let cut = |shape: &str| {
        format!("[[part]]\nsection = 'POLYGON{slit}'\n[[part]]\nmode = 'cut'\nsection = '{shape}'")
    };
    let desk = Desk::new()
        .with("nicked.toml", cut("rect(b=0.1,h=0.1)"))
        .with("opened.toml", cut("POLYGON((8 4,11 4,11 6,8 6,8 4))"));
    let warnings = |words: &[&str]| {
        desk.csv(&[&["props", "--with", "torsion"], words].concat()).column("warning")
    };
    let has_one = |words: &[&str]| {
        warnings(words).iter().map(|it| it.contains("counts as joined")).collect::<Vec<_>>()
    };
    assert_eq!(has_one(&["cee(h=10,b=10,t=1,lip=5,r=2)", "--tessellate", "1e-3"]), [true]);
    assert_eq!(has_one(&["nicked.toml", "opened.toml", "--rotate", "90"]), [true, false]);
    assert_eq!(
        has_one(&[&format!("MULTIPOLYGON({slit},((20 0,21 0,20 1,20 0)))"), "--split"]),
        [true, false]
    );
}

#[test]
fn what_is_not_as_it_may_seem_gets_a_warning_or_an_error() {
    let run = |section| Desk::new().run(&["props", section, "--with", "torsion"]);
    run("CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0),CIRCULARSTRING(0 0,1.9 0,0 0))")
        .assert_fails(0, "no thickness at (0, 0)");
    run("rect(b=2e-55,h=1e-55)").assert_fails(1, "underflows");
    for torque in ["1e-170", "1e160"] {
        Desk::new()
            .run(&["stress", "rect(b=4,h=3)", "--torque", torque])
            .assert_fails(1, "overflow");
    }
}
