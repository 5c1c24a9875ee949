use std::f64::consts::PI;

use crate::support::{Desk, RECTANGLE, Run, assert_exact};

fn props(content: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    Desk::new().with("input", content).csv(&[&["props", "input"], flags].concat())
}

/// Whole numbers and then doubles, as little-endian hexadecimal.
fn hex(counts: &[u32], numbers: &[f64]) -> String {
    let bytes = counts
        .iter()
        .flat_map(|it| it.to_le_bytes())
        .chain(numbers.iter().flat_map(|it| it.to_le_bytes()));
    bytes.map(|byte| format!("{byte:02X}")).collect()
}

fn rectangle_in_wkb() -> String {
    format!(
        "01{}",
        hex(&[0x2000_0003, 25832, 1, 5], &[0.0, 0.0, 4.0, 0.0, 4.0, 3.0, 0.0, 3.0, 0.0, 0.0])
    )
}

#[test]
fn exports_of_gis_programs_and_databases() {
    for layout in [
        "WKT,id,lot\n\"§\",A,7\n\"§\",B,8\n",
        "wkt_geom\tfid\tname\tlot\n§\t1\tA\t7\n§\t2\tB\t8",
        "\u{feff}Series 3;;\r\n;;\r\nSpecimen;Lot;Outline\r\nA;7;SRID=25832;§\r\n;;\r\nB;8;rect(b=4,h=3)\r\n",
        "id,lot,geom\nA,7,¶\nB,8,\\x¶",
        " id | lot | st_astext\n----+-----+----\n A | 7 | §\n B | 8 | §\n(2 rows)\n",
        "id,note,lot,shape\nA,\"two\nlines\",7,§\nB,,8,\"POLYGON((0 0,\n4 0, 4 3, 0 3, 0 0))\"",
        r#"{"type":"FeatureCollection","features":[{"type":"Feature","id":"A","properties":{"lot":7},"geometry":¤},
            {"type":"Feature","id":1,"properties":{"Name":"B","lot":"8"},"geometry":{"type":"GeometryCollection","geometries":[¤]}}]}"#,
    ] {
        let polygon = r#"{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,3],[0,3],[0,0]]]}"#;
        let run = props(
            layout.replace('§', RECTANGLE).replace('¶', &rectangle_in_wkb()).replace('¤', polygon),
            &["--keep", "lot"],
        );
        assert_eq!(run.stderr, "", "{layout}");
        assert_eq!(
            [run.column("id"), run.column("ixx"), run.column("lot")],
            [["A", "B"], ["9.0", "9.0"], ["7", "8"]],
            "{layout}"
        );
    }
}

#[test]
fn curves_and_heights_in_wkb() {
    let half_disc = format!(
        "01{}01{}01{}01{}",
        hex(&[1010, 1], &[]),
        hex(&[1009, 2], &[]),
        hex(&[1008, 3], &[2.0, 0.0, 5.0, 0.0, 2.0, 5.0, -2.0, 0.0, 5.0]),
        hex(&[1002, 2], &[-2.0, 0.0, 5.0, 2.0, 0.0, 5.0])
    );
    props(&half_disc, &[]).assert_area(2.0 * PI, "");
    Desk::new().csv(&["props", &half_disc]).assert_area(2.0 * PI, "");
    props(&half_disc[..half_disc.len() - 2], &[]).assert_fails(1, "the WKB is cut off");
    props(format!("01{}", hex(&[3, u32::MAX, u32::MAX], &[])), &[]).assert_fails(1, "cut off");
}

#[test]
fn a_bad_row_costs_no_other_and_a_long_table_streams() {
    let good = format!("g,\"{RECTANGLE}\"\n").repeat(60_000);
    let run =
        props(format!("id,wkt\n{good}a,\"POLYGON((0 0, 4 0\nb,\n{good}"), &["--columns", "area"]);
    run.assert_fails(1, "input:60002 (a): ");
    run.assert_fails(1, "input:60003 (b): the row has no geometry");
    assert_eq!(run.stdout.matches("12.0").count(), 120_000);
    props(format!("a\tb\n{RECTANGLE}\t{RECTANGLE}"), &[])
        .assert_fails(1, "choose with --wkt-column");
    props(format!("a\tb [cm]\n{RECTANGLE}\t{RECTANGLE}"), &["--wkt-column", "b"])
        .assert_area(1200.0, "");
    props(format!("a,b\n{RECTANGLE},,{RECTANGLE}"), &[]).assert_fails(1, "1 'a', 3");
    props(format!("Unit: cm\nid,wkt\na,{RECTANGLE}"), &[]).assert_area(1200.0, "");
    props(format!("wkt [px]\n{RECTANGLE}"), &["--pixel-size", "2"]).assert_area(48.0, "");
    let line = r#"{"type":"Polygon","coordinates":[[[0,0],[2,0],[0,1],[0,0]]]}"#;
    let run = props(format!("{line}\n{}\n{line}", &line[..40]), &[]);
    run.assert_fails(1, "input:2: the JSON is broken");
    assert_eq!(run.column("area"), ["1.0", "", "1.0"]);
    props(r#"{"type":"Polygon","coordinates":[[0,0],[1,1]]}"#, &[])
        .assert_fails(1, "not those of a Polygon");
}

#[test]
fn workbooks_of_geometries_and_of_points() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook
        .add_worksheet()
        .write_row_matrix(1, 1, [["name", "outline"], ["A", RECTANGLE]])
        .unwrap();
    let points = workbook.add_worksheet().write_row(0, 0, ["x (cm)", "y (cm)"]).unwrap();
    points.write_row_matrix(1, 0, [[0.0, 0.0], [1.5, 0.0], [0.0, 2.0]]).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    props(&bytes, &["--sheet", "1"]).assert_area(12.0, "");
    props(&bytes, &["--sheet", "2"]).assert_area(150.0, "");
}

#[test]
fn another_code_page_is_suspected_or_named() {
    let cyrillic = [b"\xCF\xF0\xEE\xE1\xE0;", RECTANGLE.as_bytes()].concat();
    props(&cyrillic, &[]).assert_area(12.0, "name it with --encoding");
    assert_eq!(props(&cyrillic, &["--encoding", "cp1251"]).column("id"), ["Проба"]);
}

/// An ROI of a `kind` whose bounds run from (10, 20) to (16, 24).
fn roi(kind: u8, count: u16, rest: &[u8]) -> Vec<u8> {
    let fields = [20, 10, 24, 16, count].map(u16::to_be_bytes).concat();
    [b"Iout\0\xE4", &[kind, 0][..], &fields, &[0; 46], rest].concat()
}

#[test]
fn regions_of_interest_count_pixels_downward() {
    let triangle = roi(0, 3, &[0, 6, 0, 4, 4, 0].map(u16::to_be_bytes).concat());
    let run = props(&triangle, &[]);
    assert_exact(&run.rows()[0], &[("area", 12.0), ("cx", 12.0), ("ymin", -24.0), ("ixy", -8.0)]);
    assert_eq!(run.column("unit"), ["px"]);
    props(roi(2, 0, &[]), &["--pixel-size", "500um,2mm"]).assert_area(6.0 * PI, "");
    props(roi(3, 0, &[]), &[]).assert_fails(1, "a line, which has no area");
    props(&triangle[..70], &[]).assert_fails(1, "cut off");
    Desk::new()
        .with("a.roi", &triangle)
        .run(&["bend", "a.roi", "--span", "50"])
        .assert_fails(1, "--pixel-size");

    let path = [0, 0, 0, 1, 9, 0, 1, 0, 9, 4, 0, 1, 1, 1, 3, 1, 1, 1, 2, 4_u8]
        .map(|it| f32::from(it).to_be_bytes());
    let mut composite = roi(1, 0, &path.concat());
    composite[39] = 20;
    let mut set = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in [("a.roi", &triangle), ("b.roi", &composite)] {
        set.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut set, bytes).unwrap();
    }
    let run = props(set.finish().unwrap().into_inner(), &["--pixel-size", "1"]);
    assert_eq!([run.column("id"), run.column("area")], [["a", "b"], ["12.0", "39.5"]]);
}

#[test]
fn a_unit_that_is_not_applied_gets_a_warning() {
    let table = |above: &str, unit: &str| format!("{above}id,wkt,unit\na,\"{RECTANGLE}\",{unit}\n");
    let feature = |unit: &str| {
        let geometry = r#"{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,3],[0,3],[0,0]]]}"#;
        format!(r#"{{"type":"Feature","properties":{{"unit":"{unit}"}},"geometry":{geometry}}}"#)
    };
    for file in [&(|unit| table("", unit)) as &dyn Fn(&'static str) -> String, &feature] {
        props(file("Zoll"), &[]).assert_area(12.0, "'Zoll' is no known unit of length");
        props(file("Zoll"), &["--unit", "in"]).assert_area(12.0, "");
        props(file("px"), &["--pixel-size", "2mm"]).assert_area(48.0, "");
    }
    props(table("# coordinates in um\n", ""), &[]).assert_area(12.0, "line 1 mentions um");
    props(table("# X unit: m\n", ""), &[]).assert_area(12.0, "line 1 mentions m,");
    props(table("# coordinates in um\n", "cm"), &[]).assert_area(1200.0, "");
    props(table("# units in mm\n", "-"), &[]).assert_area(12.0, "");
    props(format!("wkt,grain (um)\n\"{RECTANGLE}\",5\n"), &[]).assert_area(12.0, "");
}

#[test]
fn no_row_or_sheet_is_lost_without_a_word() {
    let rows = |ids: &[&str]| {
        ids.iter().fold("id,wkt\n".to_owned(), |all, id| format!("{all}{id},\"{RECTANGLE}\"\n"))
    };
    props(rows(&["#A", "B"]), &[]).assert_area(12.0, "line 2 looks like a record");
    props(rows(&["A", "#B", "#C"]), &[]).assert_area(12.0, "line 3 and 1 more looks like a record");
    props(rows(&["A", "# B"]), &[]).assert_area(12.0, "");
    for first in ["rct(b=1,h=2)", "POLYGN((0 0, 1 0, 0 1, 0 0))"] {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        workbook.add_worksheet().write_row_matrix(0, 0, [["a", first], ["b", RECTANGLE]]).unwrap();
        let run = props(workbook.save_to_buffer().unwrap(), &[]);
        assert_eq!((run.status, run.column("id")), (1, vec!["a".to_owned(), "b".to_owned()]));
    }
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for names in [["x (mm)", "y (mm)"], ["x (uum)", "y (uum)"]] {
        let sheet = workbook.add_worksheet().write_row(0, 0, names).unwrap();
        sheet.write_row_matrix(1, 0, [[0.0, 0.0], [1.5, 0.0], [0.0, 2.0]]).unwrap();
    }
    props(workbook.save_to_buffer().unwrap(), &[]).assert_fails(1, "--sheet: 'Sheet1', 'Sheet2'");
}
