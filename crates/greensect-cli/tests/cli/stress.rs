use std::f64::consts::PI;

use crate::support::{Desk, assert_exact, assert_near, fixture};

const Z: &str = "POLYGON((-1 -6, 5 -6, 5 -4, 1 -4, 1 6, -5 6, -5 4, -1 4, -1 -6))";
const PLATED: &str = "[[part]]\nname = 'plate'\nsection = 'rect(b=100,h=10)'\nmodulus = '200 GPa'\nyield = 355
[[part]]\nname = 'block'\nsection = 'rect(b=100,h=100)'\nat = [0, 10]\nmodulus = '10 GPa'\nyield = 20\n";
/// Of that section, transformed to 10 GPa.
const CENTROID: f64 = 70.0 / 3.0;
const IXX: f64 = 86e6 / 3.0;

#[test]
fn a_point_outside_fails_and_costs_no_other() {
    let run = Desk::new()
        .csv(&["stress", Z, "--mx", "-100000", "--my", "10Nm", "--at", "3,3", "--at", "-5,4"]);
    run.assert_fails(1, "(3, 3) mm is outside");
    assert_near(&run.rows()[1], &[("sigma", 1210.23), ("von_mises", 1210.23)], 5e-6);
    Desk::new()
        .run(&["stress", Z, "--my", "1.7e308", "--plot", "z.svg"])
        .assert_fails(1, "overflow");
    Desk::new()
        .run(&["stress", "tube(d=10,t=1)", "--n", "1", "--at", "5,5"])
        .assert_fails(1, "outside");
}

#[test]
fn extremes_lie_on_arcs_and_an_axial_force_moves_the_neutral_axis() {
    let forces = ["--mx", "3", "--my", "4", "--n", "-10"];
    let rows = Desk::new().csv(&[&["stress", "circle(d=2)"][..], &forces].concat()).rows();
    assert_exact(&rows[0], &[("x", 0.2), ("y", 1.6), ("sigma", 10.0 / PI)]);
    assert_exact(
        &rows[1],
        &[
            ("sigma", -30.0 / PI),
            ("na_x", 0.6),
            ("na_y", 1.3),
            ("na_angle", 4_f64.atan2(3.0).to_degrees()),
        ],
    );
    assert_exact(
        &Desk::new().row(&[&["stress", "circle(d=2)", "--at", "0.2,1.6"][..], &forces].concat()),
        &[("sigma", 10.0 / PI)],
    );
}

#[test]
fn each_material_has_its_extremes_and_a_joint_tells_of_both() {
    let desk = Desk::new().with("plated.toml", PLATED);
    let run = desk.csv(&["stress", "plated.toml", "--mx", "10kNm"]);
    assert_eq!(run.column("part"), ["plate", "plate", "block", "block"]);
    for (row, (weight, y)) in
        run.rows().iter().zip([(20.0, 10.0), (20.0, 0.0), (1.0, 110.0), (1.0, 10.0)])
    {
        assert_exact(row, &[("sigma", weight * 1e7 * (y - CENTROID) / IXX)]);
    }
    assert!(run.stderr.contains("'block' is 1.51 times its yield strength"), "{}", run.stderr);
    let joint = desk.row(&["stress", "plated.toml", "--mx", "1kNm", "--at", "50,10"]);
    assert!(
        joint["part"] == "plate" && joint["warning"].contains("also lies on 'block'"),
        "{joint:?}"
    );
    let q = 2e4 * (CENTROID - 5.0);
    assert_exact(
        &desk.row(&["stress", "plated.toml", "--vy", "1", "--cut", "10"]),
        &[("q", q), ("shear_flow", q / IXX)],
    );
}

#[test]
fn a_cut_takes_the_narrower_width_and_the_product_moment() {
    let desk = Desk::new();
    let tee = desk.row(&["stress", &fixture("tee.toml"), "--vy", "1kN", "--cut", "1"]);
    assert_exact(
        &tee,
        &[("y", 10.0), ("q", 2000.0), ("cut_width", 10.0), ("shear_flow", 50.0), ("tau_mean", 5.0)],
    );
    let (ixx, iyy, ixy, qx, qy) = (2080.0 / 3.0, 520.0 / 3.0, -240.0, 60.0, -24.0);
    let flow =
        (7.0 * (iyy * qx - ixy * qy) + 3.0 * (ixx * qy - ixy * qx)) / (ixx * iyy - ixy * ixy);
    assert_exact(
        &desk.row(&["stress", Z, "--vx", "3", "--vy", "7", "--cut", "4"]),
        &[("q", qx), ("cut_width", 2.0), ("shear_flow", flow)],
    );
    assert_exact(
        &desk.row(&["stress", "tube(d=100,t=10)", "--cut", "90"]),
        &[("q", 18e3), ("cut_width", 60.0)],
    );
    let rounded =
        desk.row(&["stress", "i(h=0.3,b=1,tw=0.1,tf=0.1)", "--unit", "in", "--cut", "0.2"]);
    assert_exact(&rounded, &[("cut_width", 2.54)]);
}

#[test]
fn doubtful_cuts_are_told() {
    let desk = Desk::new();
    let cut = |upper: &str| {
        desk.row(&[
            "stress",
            &format!("MULTIPOLYGON(((0 0, 4 0, 4 1, 0 1, 0 0)), (({upper})))"),
            "--vy",
            "1",
            "--cut",
            "1",
        ])
    };
    assert!(cut("3 1, 7 1, 7 2, 3 2, 3 1")["warning"].contains("joined over only 1 mm"));
    let apart = cut("0 2, 4 2, 4 3, 0 3, 0 2");
    assert!(apart["tau_mean"].is_empty() && apart["warning"].contains("connectors"), "{apart:?}");
    let flitch = ["stress", "-", "--rotate", "90", "--vy", "10kN", "--cut", "50"];
    assert!(desk.pipe(PLATED, &flitch).stderr.contains("the stiffest carries 10 MPa"));
    let unsheared = desk.row(&["stress", Z, "--mx", "1", "--cut", "0"]);
    assert!(
        unsheared["shear_flow"].is_empty() && unsheared["warning"].contains("only --vx and --vy")
    );
    desk.run(&["stress", Z, "--cut", "7"]).assert_fails(1, "from -6 to 6 mm");
    desk.run(&["stress", &fixture("leaf-spring.toml"), "--cut", "1"]).assert_fails(1, "slip");
    for (flags, words) in [
        (&["--torque", "1", "--cut", "0"][..], "use --at"),
        (&[], "nothing acts"),
        (&["--mx", "1kN"], "not a moment"),
    ] {
        desk.run(&[&["stress", Z], flags].concat()).assert_fails(2, words);
    }
}

#[test]
fn plastic_moments_follow_the_strengths() {
    let desk = Desk::new()
        .with("plated.toml", PLATED)
        .with("partly.toml", PLATED.replace("yield = 20", ""));
    let row = desk.row(&["props", "plated.toml", "--with", "plastic", "--out-unit", "cm"]);
    assert_near(&row, &[("m_plastic_x", 11_605_809.86)], 5e-10);
    assert_exact(
        &row,
        &[
            ("y_pna", 555.0 / 710.0),
            ("m_yield_x", 20.0 * IXX / (110.0 - CENTROID)),
            ("m_plastic_y", 555e3 * 25.0),
        ],
    );
    assert_eq!(row["wpl_x"], "");
    let partly = desk.row(&["props", "partly.toml", "--with", "plastic"]);
    assert!(
        partly["m_plastic_x"].is_empty() && partly["warning"].contains("'block' has no yield"),
        "{partly:?}"
    );
    let turned = desk.row(&["props", "rect(b=2,h=6)", "--rotate", "25", "--with", "plastic"]);
    assert_exact(&turned, &[("wpl_11", 18.0), ("wpl_22", 6.0)]);
    let tee = desk.row(&["props", &fixture("tee.toml"), "--with", "plastic"]);
    assert_exact(
        &tee,
        &[
            ("y_pna", 7.5),
            ("x_pna", 20.0),
            ("wpl_x", 3750.0),
            ("q_half_x", 2000.0),
            ("shape_factor_x", 1.875),
        ],
    );
}

#[test]
fn shear_past_yield_gets_a_warning_also_beside_a_sharp_corner() {
    let steel = "[[part]]\nsection = 'i(h=300,b=150,tw=7,tf=10)'\nmodulus = '210 GPa'\nyield = 235";
    let desk = Desk::new().with("i.toml", steel);
    for place in [["--at", "75,150"], ["--cut", "150"]] {
        let run = |force| desk.run(&["stress", "i.toml", "--vy", force, place[0], place[1]]);
        run("2000kN").assert_fails(0, "yield strength");
        assert_eq!(run("200kN").stderr, "");
    }
}
