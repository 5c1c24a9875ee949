//! One synthetic curve in the layouts of many machines.

use std::io::Cursor;

use greensect_io::{CurveColumns, CurveRecord, Decimal, ReadError, Sheets, TableOptions};

const POINTS: [(f64, f64); 4] = [(0.0, 0.0), (0.5, 625.0), (1.25, 1500.5), (1.5, 2.0)];

fn read_with(
    bytes: impl Into<Vec<u8>>,
    options: &TableOptions,
    columns: CurveColumns,
) -> Result<CurveRecord, ReadError> {
    CurveRecord::read(&Sheets::read(Cursor::new(bytes.into()), options)?, columns)
}

fn read(bytes: impl Into<Vec<u8>>) -> Result<CurveRecord, ReadError> {
    read_with(bytes, &TableOptions::default(), CurveColumns::default())
}

#[track_caller]
fn assert_plain(record: Result<CurveRecord, ReadError>, layout: &str) {
    let record = record.expect(layout);
    assert_eq!((&record.points[..], &record.warnings[..]), (&POINTS[..], &[][..]), "{layout}");
}

const LAYOUTS: [&str; 17] = [
    "Travel {um},Load (kN) Ch1\n0,0\n500,0.625\n1250,1.5005\n1500,0.002",
    "um,kN\nTravel,Load\n0,0\n500,0.625\n1250,1.5005\n1500,0.002",
    "Travel_mm,Load_N\n1,0,0\n2,0.5,625\n3,1.25,1500.5\n4,1.5,2",
    "deflection [mm],force [N]\n0,0\n0.5,625\n1.25,1500.5\n1.5,2",
    "Set,Time_S,Size_mm,Displacement_um,Force_kN\na,0,9,0,0\na,1,8,500,0.625\nb,2,7,1250,1.5005\nb,3,6,1500,0.002\n",
    "Width,\"4.0\",mm\nBar, 2\" long\nMax : Load,\"1,500.50\",N\n\nTime,Extension,Load\n(s),(mm),(N)\n\"0\",\"0.00\",\"0.00\"\n\"1\",\"0.50\",\"625.00\"\n\"2\",\"1.25\",\"1,500.50\"\n\"3\",\"1.50\",\"2.00\"",
    "\"Prüfer\";\"\"\n\"Dicke\";3;\"mm\"\n\"Standardkraft\";\"Breitenänderung\";\"Standardweg\"\n\"N\";\"mm\";\"µm\"\n0;1;0\n625;2;500\n1.500,5;3;1.250\n2;4;1.500\n",
    "sep=;\nKraft in N;Weg in mm;\n0,000;0,000;\n625,000;0,500;\n1500,500;1,250;\n2,000;1,500;\n;;\n",
    "Station: a b\nCh 1 Displacement Ch 1 Force Time\nmm   kN   Sec\n0 0 0\n0.5 6.25e-1 1\n\nData Header:  Time: 2 Sec\nCh 1 Displacement Ch 1 Force Time\nmm   kN   Sec\n1.25 1.5005 2\n1.5 0.002 3\n",
    "Load \tCrosshead \tStress\nN\tmm\tN/mm²\n0\t0\t0\n625\t0,5\t1\n1 500,5\t1,25\t2\n2\t1,5\t3\n",
    "# made by a script\n# d/mm F/N\n0 0\n0.5 625\n# holding\n1.25 1500.5\n1.5 2\n",
    "Weg (mm)  Kraft (N)\n-------------------\n0,0  0,0\n0,5  625,0\n1,25  1500,5\n1,5  2,0\n",
    "Travel (mm) | Load (N)\n0 | 0\n0.5 | 625\n1.25 | 1500.5\n1.5 | 2\nEnd of test\n",
    "Stroke (mm),\tForce (N)\n0,\t0\n0.5,\t625\n1.25,\t1500.5\n1.5,\t2\n",
    "mm;N\n0;0\n0.5;625\n1.25;1500.5\n1.5;2",
    "\"Extension\n(mm)\",\"Load\n(N)\",Flexure load (N)\n0,0,0\n0.5,625,-625\n1.25,1500.5,-1500.5\n1.5,2,-2",
    "Results\n,Peak,Slope\n,(N),(N/mm)\n1,1500.5,1250\n\nRaw data\n,Displacement,Force\n,(mm),(N)\n,0,0\n,0.5,625\n,1.25,1500.5\n,1.5,2",
];

#[test]
fn every_layout_gives_the_same_points_in_any_encoding() {
    for layout in LAYOUTS {
        let windows = format!("\u{feff}{}", layout.replace('\n', "\r\n"));
        assert_plain(read(layout), layout);
        assert_plain(read(windows.as_str()), layout);
        assert_plain(
            read(windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
            layout,
        );
        assert_plain(
            read(layout.replace('\n', "\r").chars().map(|latin| latin as u8).collect::<Vec<_>>()),
            layout,
        );
    }
}

fn workbook(sheets: &[&str]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write_row(0, 0, ["Operator", "none"]).unwrap();
    for name in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet
            .write_row(2, 1, ["Durchbiegung", "Kraft"])
            .unwrap()
            .write_row(3, 1, ["mm", "N"])
            .unwrap();
        sheet
            .write_row_matrix(4, 1, POINTS.map(<[f64; 2]>::from))
            .unwrap()
            .write(6, 1, "1,25")
            .unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_workbook_gives_the_sheet_that_has_a_curve() {
    assert_plain(read(workbook(&["A"])), "one sheet");
    assert_eq!(read(workbook(&["A", "B"])).unwrap_err().help, "choose with --sheet: 'A', 'B'");
    let mut options = TableOptions::default();
    options.sheet = Some("b".to_owned());
    assert_plain(
        read_with(workbook(&["A", "B"]), &options, CurveColumns::default()),
        "chosen sheet",
    );
    assert!(read(&workbook(&["A"])[..900]).unwrap_err().cause.contains("no readable xlsx"));
}

#[test]
fn what_cannot_be_told_lists_the_candidates_and_the_flag() {
    let rows = "\n0,0,0\n0.5,625,1\n1.25,1500.5,2\n1.5,2,3";
    let two_loads = format!("Travel (mm),Load 1 (N),Load 2 (kN){rows}");
    assert_eq!(
        read(two_loads.as_str()).unwrap_err().help,
        "choose with --force-column, by name or number: 2 'Load 1' (N), 3 'Load 2' (kN)"
    );
    let choose = |text: &str, force, deflection| {
        read_with(text, &TableOptions::default(), CurveColumns { force: Some(force), deflection })
    };
    assert_plain(choose(&two_loads, "load 1", None), "by name");
    assert_eq!(
        read(rows).unwrap_err().help,
        "choose with --force-column, by name or number: 1, 2, 3"
    );
    assert_plain(choose(rows, "2 [N]", Some("1 [mm]")), "by number");
    assert!(
        choose(&format!("Travel (mm),Load (V),x{rows}"), "Load", None)
            .unwrap_err()
            .help
            .contains("--force-column '2 [N]'")
    );

    let commas = "d (mm)\tF (N)\n1,000\t1,000\n2,000\t2,500\n3,000\t4,000";
    assert_eq!(read(commas).unwrap_err().cause, "'1,000' may be 1 or 1000");
    let mut options = TableOptions::default();
    options.decimal = Some(Decimal::Comma);
    assert_eq!(read_with(commas, &options, CurveColumns::default()).unwrap().points[1], (2.0, 2.5));
    assert!(
        read("d,F\nmm,N\n0,0\n1,1\nd,F\nmm,kN\n2,2").unwrap_err().cause.contains("changes to 'kN'")
    );
}

#[test]
fn what_is_assumed_or_left_out_is_said() {
    let warnings =
        read("Position,Deflection,Load\n9,0,0\n8,1,5\n7,2,\n6,3,NaN\n5,4,9").unwrap().warnings;
    assert!(warnings[0].starts_with("the force has no unit and was taken in N"));
    assert!(warnings[1].starts_with("the deflection is column 2 'Deflection', not 1 'Position'"));
    assert!(warnings[3].starts_with("line 4 and 1 more of the curve"));
}

#[test]
fn no_text_makes_the_reader_panic() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut read_whole = 0;
    for _ in 0..5000 {
        let mut text: Vec<_> = LAYOUTS[rng.usize(..LAYOUTS.len())].chars().collect();
        for _ in 0..rng.u8(1..6) {
            let at = rng.usize(..text.len());
            text[at] = rng.choice("\"#(),;.\t\n µ−e1".chars().collect::<Vec<_>>()).unwrap();
        }
        read_whole += usize::from(read(String::from_iter(text)).is_ok());
    }
    assert!(read_whole > 1000);
}

#[test]
fn what_would_be_misread_is_refused() {
    for (table, words) in [
        ("Weg [um];Kraft [N]\n0;0\n4;996\n8;1.500", "may be 1.5 or 1500"),
        ("Weg [mm],Kraft [N]\n0,0,0,0\n0,5,3,5\n1,0,7,5", "more cells than the header"),
        ("Weg [mm],Kraft [N]\n0,0\n1,5\nKraft [N],Weg [mm]\n9,2", "change their order"),
        ("Weg [mm],Kraft [MPa]\n0,0\n1,5\n2,9", "not a force"),
    ] {
        let cause = read(table).unwrap_err().cause;
        assert!(cause.contains(words), "{cause}");
    }
}

#[test]
fn a_setting_is_told_from_a_reading() {
    let of = |names: &str| read(format!("Deflection (mm),{names}\n0,0,0\n1,2,3\n2,4,6\n"));
    assert!(of("Load (N),Calibrated load (N)").unwrap_err().cause.contains("several columns"));
    assert_eq!(of("Load (N),Loadrate (N)").unwrap().points[1], (1.0, 2.0));
    assert!(of("Load setpoint (N),Ch1 (V)").unwrap().warnings[0].contains("a setting"));
}
