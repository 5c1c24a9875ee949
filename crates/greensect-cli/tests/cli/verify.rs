use crate::support::Desk;

#[test]
fn every_reference_holds_by_both_routes_and_the_four_misprints_are_errata() {
    for tolerance in ["0.1", "1e-3", "1e-7"] {
        let run = Desk::new().csv(&["verify", "--tessellate", tolerance]);
        assert_eq!(run.status, 0, "{}", run.stderr);
        let count = |column, word: &str| run.column(column).iter().filter(|it| *it == word).count();
        assert_eq!((count("status", "erratum"), count("status", "fail")), (4, 0));
        // The errata, and the 30 values of torsion, have no tessellated route.
        assert_eq!(count("route", "exact"), count("route", "tessellated") + 4 + 30);
        assert!(count("status", "pass") > 1000);
    }
}

#[test]
fn a_disturbed_engine_fails() {
    let run = Desk::new().csv(&["verify", "--tessellate", "1e-3", "--disturb", "1e-11"]);
    run.assert_fails(1, "the engine disagrees with the source");
    let exact_areas =
        run.rows().into_iter().filter(|row| row["route"] == "exact" && row["quantity"] == "area");
    assert_eq!(exact_areas.map(|row| row["status"] == "fail").min(), Some(true));
}

#[test]
fn the_benchmark_meets_each_tolerance() {
    let rows = Desk::new().csv(&["verify", "--benchmark"]).rows();
    assert_eq!(rows.len(), 60);
    for row in rows {
        assert!(
            row["deviation"].parse::<f64>().unwrap() <= row["tolerance"].parse().unwrap_or(1e-12),
            "{row:?}"
        );
    }
}
