use std::f64::consts::PI;

use crate::support::{Desk, Run, assert_exact, assert_near, csv_rows, fixture};

/// A drawing from groups written as `code value`, with spaces between.
fn drawing(tables: &str, blocks: &str, entities: &str) -> String {
    let sections = [("TABLES", tables), ("BLOCKS", blocks), ("ENTITIES", entities)];
    let words =
        sections.map(|(name, groups)| format!("0 SECTION 2 {name} {groups} 0 ENDSEC ")).concat()
            + "0 EOF";
    words.split_whitespace().collect::<Vec<_>>().join("\r\n")
}

fn props(entities: &str, flags: &[&str]) -> Run {
    read(&drawing("", "", entities), flags)
}

fn read(drawing: &str, flags: &[&str]) -> Run {
    Desk::new().pipe(drawing, &[&["props", "-", "--format", "csv"], flags].concat())
}

fn lines(points: &[(f64, f64)]) -> String {
    points
        .windows(2)
        .map(|it| format!("0 LINE 10 {} 20 {} 11 {} 21 {} ", it[0].0, it[0].1, it[1].0, it[1].1))
        .collect()
}

fn corners(x: f64, y: f64, side: f64) -> [(f64, f64); 5] {
    [(x, y), (x + side, y), (x + side, y + side), (x, y + side), (x, y)]
}

fn vertices(x: f64, y: f64, side: f64) -> String {
    corners(x, y, side)[..4].iter().map(|(x, y)| format!("10 {x} 20 {y} ")).collect()
}

fn square(x: f64, y: f64, side: f64) -> String {
    format!("0 LWPOLYLINE 70 1 {}", vertices(x, y, side))
}

fn hatch(squares: &[(f64, f64, f64)]) -> String {
    let paths: String = squares
        .iter()
        .map(|&(x, y, side)| format!("92 2 72 0 73 1 93 4 {}97 0 ", vertices(x, y, side)))
        .collect();
    format!("0 HATCH 10 0 20 0 91 {} {paths}75 1 98 1 10 -7 20 -7 ", squares.len())
}

#[test]
fn each_trap_gives_its_answer() {
    for case in csv_rows(&std::fs::read_to_string(fixture("dxf/expected.csv")).unwrap()) {
        let row = Desk::new().row(&["props", &fixture(&format!("dxf/{}", case["file"]))]);
        assert_exact(&row, &["area", "cx", "cy"].map(|name| (name, case[name].parse().unwrap())));
        assert_eq!(row["warning"], "");
    }
}

#[test]
fn outlines_nest_into_holes_and_islands_and_split_into_pieces() {
    let all = [
        square(4.0, 4.0, 2.0),
        lines(&corners(0.0, 0.0, 10.0)),
        square(20.0, 0.0, 3.0),
        "0 CIRCLE 10 5 20 5 40 4 0 TEXT 1 A".into(),
    ]
    .concat();
    props(&all, &[]).assert_area(113.0 - 16.0 * PI, "");
    let pieces = props(&all, &["--split"]);
    assert_eq!(pieces.column("id"), ["stdin:1", "stdin:2", "stdin:3"]);
    for (row, area) in pieces.rows().iter().zip([100.0 - 16.0 * PI, 4.0, 9.0]) {
        assert_exact(row, &[("area", area)]);
    }
    props(&(square(0.0, 0.0, 2.0) + &square(1.0, 1.0, 2.0)), &[])
        .assert_fails(1, "two parts overlap at");
    props(&(square(0.0, 0.0, 2.0) + &square(1.0, 1.0, 2.0)), &["--repair"])
        .assert_area(7.0, "repaired");
}

#[test]
fn what_is_drawn_twice_counts_once() {
    let twice =
        [square(0.0, 0.0, 10.0), lines(&corners(0.0, 0.0, 10.0)), square(1.0, 1.0, 2.0).repeat(2)]
            .concat();
    props(&twice, &[]).assert_area(96.0, "");
    let side_by_side = lines(&corners(0.0, 0.0, 2.0)) + &lines(&corners(2.0, 0.0, 2.0));
    props(&side_by_side, &[]).assert_area(8.0, "open chains were left out: from (2, ");
    props(&(lines(&corners(0.0, 0.0, 2.0)) + &lines(&corners(2.0, 2.0, 1.0))), &[])
        .assert_area(5.0, "");
}

#[test]
fn rounded_coordinates_neither_fill_a_hole_nor_fail() {
    let (outer, plate) = ((0.0, 0.0, 100.0), square(0.0, 0.0, 100.0) + &square(1.0, 1.0, 2.0));
    props(&(hatch(&[outer, (1.001, 1.001, 1.998)]) + &plate), &[]).assert_area(9996.0, "");
    props(&(hatch(&[(0.01, 0.01, 99.98), (1.0, 1.0, 2.0)]) + &square(0.0, 0.0, 100.0)), &[])
        .assert_area(9996.0, "");
    props(&(square(1.00001, 1.00001, 1.99998) + &plate), &[])
        .assert_fails(0, "nearly repeat another were left out: 1");
    props(&(square(1.001, 1.001, 1.998) + &plate), &[])
        .assert_fails(0, "two outlines lie very close");
    let tangent = props("0 CIRCLE 10 0 20 0 40 20 0 CIRCLE 10 7.071068 20 7.071068 40 10", &[]);
    tangent.assert_fails(0, "repaired: a hole lies outside its shell");
    assert_near(&tangent.rows()[0], &[("area", 300.0 * PI)], 1e-9);
    let overlapping = lines(&[(60.0, 0.0), (0.0, 0.0), (0.0, 9.0), (100.0, 0.0), (50.0, 0.0)]);
    props(&overlapping, &[]).assert_area(450.0, "");
}

#[test]
fn a_hatch_is_material() {
    let (outer, inner) = ((0.0, 0.0, 10.0), (1.0, 1.0, 2.0));
    let outline = square(0.0, 0.0, 10.0);
    props(&hatch(&[outer, inner]), &[]).assert_area(96.0, "");
    props(&(hatch(&[outer, inner]) + &outline + &square(1.0, 1.0, 2.0)), &[]).assert_area(96.0, "");
    props(&(hatch(&[outer, inner]) + &outline), &[]).assert_area(96.0, "");
    props(&(hatch(&[inner]) + &outline), &[]).assert_area(100.0, "only 4 % of the section");
    props(&(hatch(&[inner]) + &square(1.0, 1.0, 2.0) + &outline), &[]).assert_area(4.0, "disagree");
}

#[test]
fn gaps_are_bridged_or_reported() {
    let plate = |end: (f64, f64)| {
        lines(&[(0.0, 0.0), (10.0, 0.0), (10.0, 10.0), (0.0, 10.0), end]) + &square(1.0, 1.0, 2.0)
    };
    props(&plate((0.0, 1e-6)), &[]).assert_area(96.0, "");
    props(&plate((0.0, -5e-4)), &[]).assert_area(96.0, "the widest of 5.0e-4");
    props(&plate((0.0, 0.25)), &[]).assert_fails(1, "an outline is open from (0, 0) to (0, 0.25)");
    props(&plate((0.0, 0.25)), &["--gap", "300um"]).assert_area(96.0, "gaps were bridged: 1");
    props(&plate((0.0, 0.25)), &["--repair"]).assert_area(96.0, "repaired");
    props(&lines(&[(0.0, 0.0), (3.0, 4.0)]), &[]).assert_fails(1, "from (0, 0) to (3, 4)");
}

#[test]
fn nothing_is_left_out_without_a_word() {
    let layers = "0 LAYER 2 old 62 -7 0 LAYER 2 axes 6 chain 0 LTYPE 2 Chain 49 5 49 -1 49 0 49 -1";
    let circle = |groups: &str| format!("0 CIRCLE {groups} 10 5 20 5 40 1 ");
    let entities = [
        square(0.0, 0.0, 10.0),
        circle("8 Old"),
        circle("8 axes"),
        circle("67 1"),
        "0 REGION 0 POINT 0 POINT 0 DIMENSION".into(),
    ];
    let all = drawing(layers, "", &entities.concat());
    read(&all, &[]).assert_area(100.0, "not used: 1 CIRCLE drawn as a centre line, 1 CIRCLE in paper space, 1 CIRCLE on a hidden layer, 2 POINT, 1 REGION");
    read(&all, &["--layer", "old"]).assert_area(PI, "");
    read(&all, &["--layer", "new"]).assert_fails(1, "choose with --layer: 0, AXES, OLD");
    read(&all[..all.len() - 30], &[]).assert_fails(1, "cut off");
    props("0 CIRCLE 10 5 20 five 40 1", &[])
        .assert_fails(1, "stdin:22: 'five' in group 20 is not a number");
}

#[test]
fn the_drawing_s_unit_holds_unless_the_user_names_one() {
    let inches = format!(
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n1\n0\nENDSEC\n{}",
        drawing("", "", &square(0.0, 0.0, 1.0))
    );
    read(&inches, &[]).assert_area(645.16, "");
    read(&inches, &["--unit", "in"]).assert_area(1.0, "");
    read(&inches, &["--unit", "cm"])
        .assert_area(1.0, "the file's unit is in, but --unit cm overrides it");
}

#[test]
fn blocks_are_placed_and_must_not_multiply() {
    let block =
        |name: &str, entities: &str| format!("0 BLOCK 2 {name} 10 1 20 0 {entities} 0 ENDBLK ");
    let grid = drawing(
        "",
        &block("a", &square(1.0, 0.0, 1.0)),
        "0 INSERT 2 A 10 5 20 0 41 2 50 90 70 3 44 4 230 -1",
    );
    assert_exact(&read(&grid, &[]).rows()[0], &[("area", 6.0), ("cx", -4.5), ("cy", 5.0)]);
    read(&drawing("", &block("a", "0 INSERT 2 a"), "0 INSERT 2 a"), &[])
        .assert_fails(1, "contains itself");
    let doubling: String = (0..60)
        .map(|it| block(&format!("b{it}"), &format!("0 INSERT 2 b{} ", it + 1).repeat(2)))
        .collect();
    read(&drawing("", &doubling, "0 INSERT 2 b0"), &[]).assert_fails(1, "blocks multiply");
    read(&drawing("", &block("a", ""), "0 INSERT 2 a 70 30000 71 30000"), &[])
        .assert_fails(1, "blocks multiply");
}

#[test]
fn splines_of_any_degree_and_weight() {
    // y = x⁵ over 0 to 1, and a quarter circle as a rational cubic.
    let knots = |count| "40 0 ".repeat(count) + &"40 1 ".repeat(count);
    let controls: String =
        (0..=5).map(|it| format!("10 {} 20 {} ", f64::from(it) / 5.0, it / 5)).collect();
    let quintic = format!(
        "0 SPLINE 71 5 {}{controls}{}",
        knots(6),
        lines(&[(1.0, 1.0), (1.0, -1.0), (0.0, -1.0), (0.0, 0.0)])
    );
    assert_exact(
        &props(&quintic, &[]).rows()[0],
        &[("area", 7.0 / 6.0), ("iyy_o", 11.0 / 24.0), ("ixx_o", 17.0 / 48.0)],
    );
    let (weight, reach) = ((1.0 + 2_f64.sqrt()) / 3.0, 2.0 - 2_f64.sqrt());
    let cubic = format!(
        "0 SPLINE 71 3 {}41 1 41 {weight} 41 {weight} 41 1 10 1 20 0 10 1 20 {reach} 10 {reach} 20 1 10 0 20 1 ",
        knots(4)
    );
    let quarter =
        props(&(cubic + &lines(&[(0.0, 1.0), (0.0, 0.0), (1.0, 0.0)])), &[]).rows().remove(0);
    assert_near(
        &quarter,
        &[("area", PI / 4.0), ("ixx_o", PI / 16.0), ("perimeter", 2.0 + PI / 2.0)],
        1e-9,
    );
    // Each side of the closed cubic through a square's corners has controls a quarter side out.
    props("0 SPLINE 70 1 71 3 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1", &[])
        .assert_area(3.05, "only fit points");
}

#[test]
fn a_chosen_layer_is_not_taken_from_an_insert_that_is_not_seen() {
    let circle = "0 CIRCLE 8 CUT 10 0 20 0 40 1";
    for (code, reason) in [(67, "1 CIRCLE in paper space"), (60, "1 CIRCLE invisible")] {
        let block = format!("0 BLOCK 2 B 10 0 20 0 {circle} 0 ENDBLK");
        let file = drawing("", &block, &format!("{circle} 0 INSERT {code} 1 2 B 10 50 20 0"));
        read(&file, &["--layer", "CUT"]).assert_area(PI, reason);
    }
}
