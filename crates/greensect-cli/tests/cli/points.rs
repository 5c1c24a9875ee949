use std::f64::consts::PI;

use crate::support::{Desk, Run, assert_exact, assert_near};

fn props(text: &str, flags: &[&str]) -> Run {
    Desk::new().pipe(text, &[&["props", "-", "--format", "csv"], flags].concat())
}

#[test]
fn a_list_reads_the_same_however_it_was_saved() {
    for layout in [
        "0 0\n4.5 0\n4.5 2\n0 2",
        "0.0\t0.0\n4.5\t0.0\n4.5\t2.0\n0.0\t2.0\n0.0\t0.0\n",
        "Profile of a bar\n\n0,0\n4.5,0\n\n4.5,2\n0,2\nEnd",
        "1,0,0\n2,4.5,0\n3,4.5,2\n4,0,2",
        "id;Y [um];X [cm]\n1;0;0\n2;0;0,45\n3;2000;0,45\n4;2000;0",
        " ,X,Y,Slice\n1,0,0,1\n2,4.5,0,1\n3,4.5,2,1\n4,0,2,1",
        "x,y,z\n0,7,0\n4.5,7,0\n4.5,7,2\n0,7,2",
        "x,y,unit\n0,0,cm\n0.45,0,cm\n0.45,0.2,cm\n0,0.2,cm",
        "Lateral(mm),Total Profile(Å)\n0,0\n4.5,0\n4.5,2e7\n0,2e7",
        "0 0 0\n4.5 0 0\n4.5 2 0\n0 2 0",
        "µm µm\n4\n 0, 0\n 4.5e3, 0\n 4.5e3, 2e3\n 0, 2e3",
        "# unit: cm\n# x y\n0 0\n0.45 0\n0.45 0.2\n0 0.2",
        "Speed,3 um/s\nData\nLateral um,Raw Micrometer,\n0,0,,\n4500,0,,\n4500,2000,,\n0,2000,,",
    ] {
        let run = props(layout, &[]);
        assert_eq!((run.status, run.stderr.as_str()), (0, ""), "{layout}");
        assert_exact(&run.rows()[0], &[("area", 9.0), ("width", 4.5)]);
    }
}

#[test]
fn a_column_of_ids_gives_a_row_for_each_and_a_fault_costs_no_other() {
    let long = "specimen,lot,x,y\nA,7,0,0\n,,4,0\n,,0,3\nB,8,0,0\nB,8,oops,0\nB,8,0,3\nC,-9,0,0\nC,-9,2,0\nC,-9,0,1";
    let run = props(long, &["--keep", "lot"]);
    run.assert_fails(1, "stdin:6 (B): 'oops' is not a number");
    assert_eq!(
        [run.column("id"), run.column("area"), run.column("lot")],
        [["A", "B", "C"], ["6.0", "", "1.0"], ["7", "8", "-9"]]
    );
    assert_eq!(
        props("id,x,y\nA,0,0\nA,4,0\nA,0,3\na,1,1\nB,0,0\nB,4,0\nB,0,3", &[]).column("area"),
        ["6.0", "", "6.0"]
    );
    props("#DIV/0!,0\n4,0\n4,3\n0,3", &[]).assert_fails(0, "line 1 is unlike");
    props("NaN,0\n4,0\n4,3\n0,3", &[]).assert_fails(0, "line 1 is unlike");
    props("0 0\n9 0\n9 9\n0 9\n0 0\n1 1\n2 1\n2 2\n1 2", &[]).assert_area(80.0, "");
}

#[test]
fn what_cannot_be_told_is_refused() {
    props("0 0\n4 3\n4 0\n0 3", &[])
        .assert_fails(1, "crosses itself at (2, 1.5): the points seem to be out of order");
    let mut circle: Vec<_> = (0..100).map(|it| (f64::from(it) * 0.0628 + 0.01).sin_cos()).collect();
    circle.sort_by(|a, b| a.0.total_cmp(&b.0));
    props(&listed(circle.into_iter()), &[]).assert_fails(1, "out of order");
    props("a,b,c\n0,0,5\n4,0,2\n0,3,7", &[])
        .assert_fails(1, "--x-column and --y-column, by name or number: 1 'a', 2 'b', 3 'c'");
    props("a,b,c\n0,0,5\n4,0,2\n0,3,7", &["--x-column", "a [cm]", "--y-column", "2 [cm]"])
        .assert_area(600.0, "");
    props("Travel (mm),Load (N)\n0,0\n1,5\n2,0", &[]).assert_fails(1, "cannot be told");
    props("x,y\n0,0\n4,0\nsecond bar,\n4,3\n0,3", &[])
        .assert_fails(1, "stdin:4: a line of text interrupts");
    props("x,y\n0,0\n4,0\n4,3\n#REF!,#REF!", &[])
        .assert_fails(1, "stdin:5: '#REF!' is not a number");
    props("x,y\n0,0\n4,0\n4,3\nerr,err", &[]).assert_area(6.0, "line 5 below the points");
    props("x,y\n0,0\n4,\n4,3\n0,3", &[]).assert_fails(1, "stdin:3: a coordinate is missing");
}

#[test]
fn both_forms_of_an_airfoil() {
    props("KITE 12\n1 0\n0.25 0.1\n0 0\n0.25 -0.05\n1 0", &[]).assert_area(0.075, "");
    props("KITE\n 3. 3.\n\n0 0\n0.25 0.1\n1 0\n\n0 0\n0.25 -0.05\n1 0", &[]).assert_area(0.075, "");
}

fn listed(points: impl Iterator<Item = (f64, f64)>) -> String {
    points.map(|(x, y)| format!("{x},{y}\n")).collect()
}

/// A triangle 2 wide and 0.5 high on a base 6 long, turned by `tilt` and raised by 3.
fn trace(tilt: f64, mut noise: impl FnMut(f64) -> f64) -> String {
    let (sin, cos) = tilt.sin_cos();
    let level = (-600..=600)
        .map(|it| f64::from(it) / 200.0)
        .map(|x| (x, (0.5 - 0.5 * x.abs()).max(0.0) + noise(x)));
    listed(level.map(|(x, y)| (x * cos - y * sin, x * sin + y * cos + 3.0)))
}

const TRIANGLE: [(&str, f64); 4] =
    [("area", 0.5), ("width", 2.0), ("height", 0.5), ("ixx", 0.25 / 36.0)];

#[test]
fn the_base_of_a_trace_is_no_part_of_the_specimen() {
    for (tilt, flags) in [
        (0.0, &["--baseline", "3"][..]),
        (0.0, &["--baseline", "fit"]),
        (0.05, &["--baseline", "ends", "--level"]),
        (-0.1, &["--baseline", "fit", "--level"]),
    ] {
        let run = props(&trace(tilt, |_| 0.0), flags);
        assert_eq!(run.stderr, "");
        assert_exact(&run.rows()[0], &TRIANGLE);
    }
    props(&trace(0.0, |_| 0.0), &[]).assert_area(0.5, "closed through its ends");
    props(&trace(0.05, |_| 0.0), &["--baseline", "fit"]).assert_area(0.5, "tilted by 2.86°");
    props(&trace(0.0, |_| 0.0), &["--baseline", "3.25"]).assert_area(0.125, "dips below");
    let foot = |x: f64| if (1.0..2.9).contains(&x.abs()) { 0.02 } else { 0.0 };
    props(&trace(0.0, foot), &["--baseline", "3"]).assert_fails(0, "lies off the baseline");
    props(&trace(0.0, |x| if x == 0.5 { 0.6 } else { 0.0 }), &["--baseline", "3"])
        .assert_fails(0, "lone spike");
    let no_base = listed((-50..=50).map(|it| (f64::from(it), 50.0 - f64::from(it).abs())));
    props(&no_base, &["--baseline", "ends"]).assert_area(2500.0, "");
    props(&no_base, &["--baseline", "fit"]).assert_fails(1, "no level base");
    props(&no_base, &["--baseline", "-1"]).assert_area(2600.0, "closed straight down");
}

#[test]
fn noise_waves_and_dust_do_not_widen_it() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..20 {
        let noise = |x: f64| {
            let dust = if (2.0..2.02).contains(&x) { 0.1 } else { 0.0 };
            0.004 * (rng.f64() - 0.5) + 5e-4 * (4.0 * PI * x + f64::from(round)).sin() + dust
        };
        let noisy = trace(0.02, noise);
        for (baseline, tolerance) in [("fit", 0.015), ("ends", 0.03)] {
            let run = props(&noisy, &["--baseline", baseline, "--level"]);
            run.assert_fails(0, "small humps beside the specimen were left out: 1");
            assert_near(&run.rows()[0], &TRIANGLE, tolerance);
        }
    }
}

#[test]
fn a_baseline_with_a_unit_is_no_count_of_pixels() {
    let roof = "x [px],y [px]\n0,10\n10,10\n20,20\n30,30\n40,20\n50,10\n60,10\n";
    for height in ["10", "20mm", "2cm"] {
        props(roof, &["--pixel-size", "2mm", "--baseline", height]).assert_area(1600.0, "");
    }
    props(roof, &["--baseline", "20mm"]).assert_fails(1, "--pixel-size");
}

#[test]
fn points_above_the_header_get_a_warning() {
    props("x,y\n0,0\n4,0\n4,3\n\nx,y,z\n10,0,0\n12,0,0\n13,1,0\n12,2,0\n10,2,0\n", &[])
        .assert_area(5.0, "line 2 and 2 more above the header");
}

#[test]
fn a_first_corner_is_not_taken_for_the_counts_of_an_airfoil() {
    props("x,y\n3,3\n0,3\n0.5,2.5\n1,2\n0,1\n0.5,0\n3,0\n", &[]).assert_area(7.75, "");
}
