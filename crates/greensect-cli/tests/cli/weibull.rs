use crate::support::{Desk, Run, assert_exact};

fn fit(table: &str, flags: &[&str]) -> Run {
    Desk::new().pipe(table, &[&["weibull", "-", "--format", "csv"], flags].concat())
}

/// The modulus of two failures is 2u/ln(ratio), where u·tanh u = 1.
const M: f64 = 2.0 * 1.199_678_640_257_733_7 / std::f64::consts::LN_2;

#[test]
fn one_column_of_numbers_needs_no_flag() {
    for table in [
        "100.5\n201",
        "Strength of 2 bars\nfrom lot 7, tested dry\n\n  Y\n-----\n100.5\n201\n",
        "Bruchspannung (MPa)\n100,5\n201,0",
        "No;Name;sigma [GPa]\n1;a;0,1005\n2;b;0,201\nMean;;0,15",
        "id,force,stress,error\nA,,,broke early\nB,1,100.5,\nC,2,201,\n",
        "id,value\nA,100.5 MPa\nB,0.201 GPa",
    ] {
        let run = fit(table, &[]);
        assert_eq!(run.status, 0, "{table}: {}", run.stderr);
        assert_exact(
            &run.rows()[0],
            &[
                ("n", 2.0),
                ("m", M),
                ("sigma_0", 100.5 * ((1.0 + 2_f64.powf(M)) / 2.0).powf(1.0 / M)),
            ],
        );
    }
}

#[test]
fn survivors_count_and_groups_stand_alone() {
    // Two failures at 1 and survivors at e satisfy 1/m = k·eᵐ/(2 + k·eᵐ).
    let table =
        format!("group,load,ok\na,1,0\nb,5,0\na,1,0\na,{0},1\na,{0},1\n", std::f64::consts::E);
    let run = fit(&table, &["--group-column", "group", "--censored-column", "ok"]);
    run.assert_fails(1, "group b: a fit takes two failures, not 1");
    assert_exact(&run.rows()[0], &[("n", 4.0), ("failures", 2.0), ("m", 1.278_464_542_761_074)]);
    fit(&table, &["--censored-column", "ok"]).assert_fails(0, "2 groups were pooled");
    fit(&table, &[])
        .assert_fails(1, "choose with --strength-column, by name or number: 2 'load', 3 'ok'");
}

#[test]
fn a_bad_value_is_an_error_and_the_rest_are_fitted() {
    let run = fit("stress\n100\n-5\n2O0\n200", &[]);
    run.assert_fails(1, "stdin:3: the strength is -5");
    run.assert_fails(1, "stdin:4: ");
    assert_exact(&run.rows()[0], &[("n", 2.0), ("m", M)]);
}

#[test]
fn statistics_below_the_specimens_are_no_specimens() {
    let five = "id,strength\n1,312\n2,350\n3,298\n4,401\n5,377\n";
    for below in [
        ",347.6\n,43",
        "Mean value,347.6\nStd. Dev.,43\nCoV,12\nRange,103",
        "x̄,347.6\ns,43\nν [%],12.4",
    ] {
        let run = fit(&format!("{five}{below}"), &[]);
        assert_eq!(run.column("m"), fit(five, &[]).column("m"), "{below}");
        run.assert_fails(0, "left out");
    }
    fit(&format!("{five}6,3.5"), &[]).assert_fails(0, "3.5 lies far from the other");
}

#[test]
fn a_group_may_have_the_name_of_a_statistic() {
    let table = "group,stress\nSD,310\nSD,342\nSD,365\nMax,300\nMax,350\nMax,372\nMean,339.8\n";
    let run =
        Desk::new().with("a.csv", table).csv(&["weibull", "a.csv", "--group-column", "group"]);
    assert_eq!([run.column("group"), run.column("n")], [["SD", "Max"], ["3", "3"]]);
    run.assert_fails(0, "line 8 is a statistic");
}
