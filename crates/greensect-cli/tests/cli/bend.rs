use crate::support::{Desk, assert_exact, assert_near, fixture};

/// The words of `flags` after `bend` and a section.
fn call<'a>(section: &'a str, flags: &'a str) -> Vec<&'a str> {
    ["bend", section].into_iter().chain(flags.split(' ')).collect()
}

const BAR: &str = "rect(b=4,h=3)";

#[test]
fn the_columns_are_the_promised_ones() {
    let expected = "id,group,span,inner_span,ixx,c_tension,c_compression,force,deflection,slope,stress,\
        stress_compression,strain,modulus,force_expected,k_stress,k_strain,k_modulus,rect_stress_error,\
        rect_modulus_error,u_stress,u_modulus,toe,fit_from,fit_to,fit_r2,modulus_chord,yield_force,\
        yield_stress,work,volume_effective,source,warning,error";
    assert_eq!(Desk::new().csv(&call(BAR, "--span 40")).stdout.lines().next(), Some(expected));
}

#[test]
fn a_ridge_either_way_up_and_in_any_unit() {
    let desk = Desk::new();
    let row = desk.row(&call(
        "ridge(b=2000,h=500)",
        "--unit um --span 0.5cm --force 1200mN --deflection 15um",
    ));
    let expected = [
        ("stress", 2.246_988_43 * 12.0),
        ("strain", 4.752_598_92 * 3e-4),
        ("modulus", 0.472_791_512 * 40e3),
        ("rect_stress_error", 1.5 / 2.246_988_43 - 1.0),
        ("rect_modulus_error", 0.25 / 0.472_791_512 - 1.0),
    ];
    assert_near(&row, &expected, 1e-8);
    assert_eq!(row["warning"], "");
    let flipped = desk.row(&call("ridge(b=2,h=0.5)", "--flip --span 5 --strength 0.1GPa"));
    assert_near(
        &flipped,
        &[
            ("k_stress", 3.426_509_71),
            ("k_strain", 7.247_401_08),
            ("force_expected", 10.0 / 3.426_509_71),
        ],
        1e-8,
    );
    assert_exact(
        &desk.row(&call(&fixture("tee.toml"), "--span 400 --force 400")),
        &[("stress", 10.0), ("stress_compression", 20.0)],
    );
}

#[test]
fn uncertainties_come_from_flags_dimensions_and_the_outline() {
    let row = Desk::new()
        .row(&call("rect(b=4±0.04,h=3+-1%)", "--span 40+-0.8mm --force 0.3kN±12N --slope 100"));
    assert_near(
        &row,
        &[("u_stress", 500.0 * 0.05), ("u_modulus", 6.4e6 / 432.0 * 0.0046_f64.sqrt())],
        1e-6,
    );
    let row = Desk::new().row(&call(BAR, "--span 40 --force 300 --outline-uncertainty 6um"));
    assert_near(&row, &[("u_stress", 500.0 * (0.012 / 4.0 + 0.024 / 3.0))], 1e-6);
    Desk::new()
        .run(&["props", "rect(b=4±0.04,h=3)"])
        .assert_fails(1, "cannot have an uncertainty here");
}

#[test]
fn a_call_that_cannot_be_right_is_refused() {
    let desk = Desk::new().with("c.csv", "d [mm],F [N]\n0,0\n1,1\n2,2");
    for (flags, words) in [
        ("--force 5", "--span"),
        ("--span -4", "the span is -4"),
        ("--span 40 --inner-span 4cm", "the inner span of 40 mm is not between 0 and the span"),
        ("--span 40N", "--span: 40 N is a force, not a length"),
        ("--span 4 --unit cm", "could be in mm or in cm"),
        ("--span 40 --inner-span 20 --deflection 1", "--measured"),
        ("--span 40 --inner-span 20 --slope 1", "--measured"),
        ("--span 40 --inner-span 20 --curve c.csv", "--measured"),
        ("--span 40 --inner-span 20 --force 1 --large-deflection", "three-point"),
        ("--span 40 --force 1 --curve c.csv", "both a curve and a force"),
        ("--span 40 --curve c.csv --fit 10,40", "fractions"),
        ("--span 40 --curve c.csv --yield-offset 0.2", "0.002 is 0.2 %"),
        ("--span 40 --curve gone.csv", "no such file"),
        ("--span 40 --curve c.csv -o c.csv", "would overwrite an input"),
        ("--span 40 --force 1 --deflection 0", "the deflection is 0"),
    ] {
        desk.run(&call(BAR, flags)).assert_fails(2, words);
    }
    assert_exact(
        &desk.row(&call(BAR, "--span 40 --inner-span 20 --force 300")),
        &[("stress", 250.0)],
    );
}

#[test]
fn a_curve_with_negative_signs_and_its_errors() {
    let points: String = (0..=50)
        .map(|step| format!("{:.2};{}\r\n", -0.02 * f64::from(step), -6 * (step - 10).max(0)))
        .collect();
    let desk = Desk::new()
        .with("a.txt", format!("Weg [mm];Kraft [N]\r\n{}", points.replace('.', ",")))
        .with("b.txt", &points);
    let row = desk.row(&call(BAR, "--span 40 --curve a.txt --fit 0.25,0.75"));
    assert_near(
        &row,
        &[
            ("force", 240.0),
            ("slope", 300.0),
            ("toe", 0.2),
            ("deflection", 0.8),
            ("fit_to", 180.0),
            ("work", 96.0),
        ],
        1e-10,
    );
    desk.run(&call(BAR, "--span 40 --curve b.txt")).assert_fails(
        1,
        "b.txt: no column is known as the force\n  help: choose with --force-column",
    );
    let piped = desk.pipe(
        &points,
        &call(
            BAR,
            "--span 40 --curve - --force-column 2[kN] --deflection-column 1[mm] --format csv",
        ),
    );
    assert_exact(&piped.rows()[0], &[("force", 240e3)]);
}

#[test]
fn readings_that_contradict_each_other_get_a_warning() {
    let readings = ["--force", "100", "--deflection", "1", "--slope", "5"];
    let run =
        Desk::new().csv(&[&["bend", "rect(b=10,h=4)", "--span", "80"], &readings[..]].concat());
    run.assert_fails(0, "is 20.00 times the slope");
}

#[test]
fn implausible_readings_get_a_word() {
    for (flags, status, words) in [
        ("--span 40 --force 100 --deflection 0.1 --compliance 0.00099", 0, "99 % of the travel"),
        ("--span 40 --force 100 --deflection 15 --large-deflection", 0, "check its unit"),
        (
            "--span 40 --force 9 --deflection 5 --large-deflection --strength 9",
            0,
            "small deflection",
        ),
        ("--span 40±50um --force 100", 2, "give each its unit"),
    ] {
        Desk::new().run(&call(BAR, flags)).assert_fails(status, words);
    }
}

#[test]
fn cells_of_a_specimen_table_are_read_as_the_flags_are() {
    let run = |names: &str, cells: &str| {
        let table = format!("force,{names}\n100,\"{BAR}\",{cells}\n");
        Desk::new().pipe(&table, &["bend", "--span", "40mm", "--specimens", "-"])
    };
    assert_eq!(run("section,yield_offset,free,slice_spacing", "0.2%,n/a,1mm").stderr, "");
    run("section,rotate [%]", "90").assert_fails(1, "rotate");
    run("section,wkt", "\"rect(b=1,h=1)\"").assert_fails(0, "'wkt' was taken");
    run("section [um],unit", "mm").assert_fails(0, "overrules");
}
