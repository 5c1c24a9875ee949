use crate::support::{Desk, assert_exact, fixture};

const HEAD: &str = "section = 'rect(b=4,h=3)'\nlength = '12 cm'\nmodulus = '100 GPa'\n";
const SIMPLE: &str = "support = [{ kind = 'pin', at = 0 }, { kind = 'roller', at = '0.12 m' }]\n";
const CENTRAL: &str = "[[load]]\nkind = 'point'\nat = 60\nforce = 10\n";

fn desk(lines: &[&str]) -> Desk {
    Desk::new().with("beam.toml", lines.concat())
}

#[test]
fn the_worked_cantilever() {
    let (desk, file) = (Desk::new(), fixture("cantilever.toml"));
    let rows = desk.csv(&["beam", &file, "--at", "0", "--at", "21cm"]).rows();
    let moment = 5.0 * 100.0 * 210.0 / 54.0;
    assert_exact(
        &rows[0],
        &[("reaction_force", 100.0 / 6.0), ("reaction_moment", moment), ("moment", -moment)],
    );
    assert_exact(&rows[0], &[("stress_top", 35.0 / 36.0), ("stress_bottom", -35.0 / 72.0)]);
    assert_exact(&rows[1], &[("deflection", 35_329.0 / 1_440_000.0), ("shear", 0.0)]);
    let table = desk.run(&["beam", &file]).stdout;
    assert!(
        table.contains(
            "V(x) = 16.6667⟨x⟩⁰ - 0.00340136⟨x - 70⟩² + 0.00340136⟨x - 140⟩² + 0.47619⟨x - 140⟩¹\n"
        ),
        "{table}"
    );
}

#[test]
fn a_jump_is_taken_from_the_right_and_the_far_end_from_the_left() {
    let desk = desk(&[HEAD, SIMPLE, CENTRAL]);
    let run =
        desk.csv(&["beam", "beam.toml", "--at", "0", "--at", "6cm", "--at", "120", "--at", "121"]);
    assert_eq!(run.column("shear"), ["5.0", "-5.0", "-5.0", ""]);
    run.assert_fails(1, "at 121 mm is off the beam");
    let rows = desk.csv(&["beam", "beam.toml"]).rows();
    let deepest = rows.iter().find(|it| it["where"] == "max_deflection").unwrap();
    assert_exact(deepest, &[("x", 60.0), ("deflection", 0.4), ("stress_bottom", 50.0)]);
}

#[test]
fn a_file_from_notepad_reads_the_same() {
    let text = ["\u{feff}", HEAD, SIMPLE, CENTRAL].concat().replace('\n', "\r\n");
    let wide: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_exact(
        &Desk::new().with("beam.toml", wide).row(&["beam", "beam.toml", "--at", "60"]),
        &[("deflection", 0.4)],
    );
}

#[test]
fn a_composite_brings_its_stiffness_and_each_fibre_s_material() {
    let head = format!("section = '{}'\nlength = 120\n", fixture("bimetal.toml"));
    let row = desk(&[&head, SIMPLE, CENTRAL]).row(&["beam", "beam.toml", "--at", "60"]);
    let (top, bottom) = (106.0_f64 / 11.0, 81.0_f64 / 11.0);
    let joint = bottom - 7.0;
    let ei = 20.0 / 3.0
        * (70e3 * (top.powi(3) + joint.powi(3)) + 120e3 * (bottom.powi(3) - joint.powi(3)));
    assert_exact(
        &row,
        &[
            ("deflection", 360e3 / ei),
            ("stress_top", -300.0 * 70e3 * top / ei),
            ("stress_bottom", 300.0 * 120e3 * bottom / ei),
        ],
    );
    desk(&[&head, "modulus = 5\n", SIMPLE])
        .run(&["beam", "beam.toml"])
        .assert_fails(1, "materials have others");
}

#[test]
fn an_unsymmetric_section_is_warned_of_unless_free() {
    let head = HEAD.replace("rect(b=4,h=3)", "triangle(b=6,h=6,apex=0)");
    let at_the_middle =
        |free| desk(&[&head, free, SIMPLE, CENTRAL]).row(&["beam", "beam.toml", "--at", "60"]);
    let (held, free) = (at_the_middle(""), at_the_middle("free = true\n"));
    assert_exact(&held, &[("deflection", 3.6 / 36.0)]);
    assert_exact(&free, &[("deflection", 3.6 / 27.0)]);
    assert!(
        held["warning"].contains("deflection by +33.3 %") && free["warning"].is_empty(),
        "{held:?}"
    );
}

#[test]
fn what_is_likely_a_slip_is_warned_of() {
    let leaves = "bonded = false\npart = [{ section = 'rect(b=4,h=2)' }, { section = 'rect(b=4,h=1)', at = [0, 2] }]";
    for (lines, words) in [
        (&[HEAD, SIMPLE, &CENTRAL.replace("60", "6")][..], "6 is taken as 6 mm"),
        (&[HEAD, &SIMPLE.replace("0.12 m", "1 mm"), CENTRAL], "closer than the section is high"),
        (&[&HEAD.replace("'100 GPa'", "210e9"), SIMPLE, CENTRAL], "above that of any solid"),
        (&[&HEAD.replace("h=3", "h=30"), SIMPLE, CENTRAL], "only 4 times the height"),
        (&[HEAD, SIMPLE, &CENTRAL.replace("10", "1000")], "33.3 % of the longest span"),
        (&[&HEAD.replace("rect(b=4,h=3)", "leaves.toml"), SIMPLE, CENTRAL], "the parts slip"),
    ] {
        let run = desk(lines).with("leaves.toml", leaves).run(&["beam", "beam.toml"]);
        assert!(run.status == 0 && run.stderr.contains(words), "{}", run.stderr);
    }
    assert_eq!(desk(&[HEAD, SIMPLE, CENTRAL]).run(&["beam", "beam.toml"]).stderr, "");
}

#[test]
fn each_fault_is_named_with_its_line() {
    for (lines, words) in [
        (&[HEAD, CENTRAL][..], "mechanism: it has no support"),
        (&[HEAD, "support = [{ kind = 'pin', at = 5 }]"], "mechanism: it can turn"),
        (
            &[HEAD, SIMPLE, &CENTRAL.replace("60", "'1 m'")],
            "beam.toml:5: the load at 1000 mm is off the beam",
        ),
        (&[HEAD, &SIMPLE.replace("0.12", "0")], "beam.toml:4: two supports stand at 0 mm"),
        (
            &[HEAD, SIMPLE, &CENTRAL.replace("10", "'3 kNm'")],
            "beam.toml:8: force: 3 kNm is a moment",
        ),
        (&[HEAD, SIMPLE, &CENTRAL.replace("force", "forse")], "did you mean force?"),
        (
            &[HEAD, SIMPLE, &CENTRAL.replace("force", "start")],
            "beam.toml:8: a point load has no 'start'",
        ),
        (&[HEAD, SIMPLE, &CENTRAL.replace("at = 60", "")], "beam.toml:5: 'at' is missing"),
        (&[HEAD, SIMPLE, CENTRAL, "free = true"], "move it above"),
        (
            &[HEAD, SIMPLE, "load = [{ kind = 'distributed', from = 9, to = 3, start = 1 }]"],
            "runs from 9 to 3",
        ),
        (&[HEAD, SIMPLE, &CENTRAL.replace("10", "1e308")], "overflow"),
        (&[&HEAD.replace("modulus", "#"), SIMPLE], "no modulus"),
        (&[&HEAD.replace("'12 cm'", "0")], "beam.toml:2: the length is 0"),
        (&[&HEAD.replace("h=3", "h=-3"), SIMPLE], "beam.toml:1: section"),
    ] {
        desk(lines).run(&["beam", "beam.toml"]).assert_fails(1, words);
    }
    let desk = desk(&[HEAD, SIMPLE, CENTRAL]);
    desk.run(&["beam", "beam.toml", "--unit", "cm"]).assert_fails(1, "60 could be in mm or in cm");
    desk.run(&["beam", "missing.toml"]).assert_fails(2, "missing.toml");
    desk.run(&["props", "beam.toml"]).assert_fails(1, "this is a beam file");
    assert_eq!(desk.run(&["beam", "beam.toml", "--format", "csv", "-o", "beam.toml"]).status, 2);
}

#[test]
fn a_place_asked_for_does_not_hide_a_forgotten_unit() {
    let desk = desk(&[HEAD, SIMPLE, &CENTRAL.replace("60", "6")]);
    desk.run(&["beam", "beam.toml", "--at", "60"]).assert_fails(0, "the bare length 6 ");
}
