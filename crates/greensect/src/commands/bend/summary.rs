//! Means and standard deviations by group.

use crate::Job;
use crate::commands::grouped;
use crate::job::{Column, Record, Value};

pub(super) fn of(specimens: Job) -> Job {
    let own: Vec<_> = specimens.columns().map(Column::text).collect();
    specimens.reduced(of_rows(&own, Vec::new()).0, move |records| of_rows(&own, records).1)
}

pub(super) fn of_rows(own: &[Column], records: Vec<Record>) -> (Vec<Column>, Vec<Record>) {
    let [group, stress, modulus] = ["group", "stress", "modulus"]
        .map(|name| own.iter().position(|it| it.name == name).unwrap_or(0));
    let columns = [
        Column::text("group"),
        Column::count("n", "specimens that were evaluated"),
        Column::new("stress_mean", "MPa", "mean stress"),
        Column::new("stress_sd", "MPa", "its sample standard deviation"),
        Column::new("modulus_mean", "MPa", "mean modulus"),
        Column::new("modulus_sd", "MPa", "its sample standard deviation"),
    ];
    let name = move |record: &Record| {
        if let Value::Text(name) = &record.values[group] { name.clone() } else { String::new() }
    };
    let record = move |(name, all): (String, Vec<Record>)| {
        let good: Vec<_> = all.iter().filter(|it| it.error.is_none()).collect();
        let (mut values, mut remarks) =
            (vec![Value::text(&name), Value::count(Some(good.len()))], Vec::new());
        for (column, quantity) in [(stress, "stress"), (modulus, "modulus")] {
            let numbers: Vec<_> =
                good.iter().filter_map(|it| it.values[column].as_number()).collect();
            values.extend(mean_and_deviation(&numbers).map(Value::number));
            if (1..good.len()).contains(&numbers.len()) {
                remarks.push(format!("only {} of them have a {quantity}", numbers.len()));
            }
        }
        let warned = good.iter().filter(|it| !it.warnings.is_empty()).count();
        let counts = [(all.len() - good.len(), "failed and left out"), (warned, "with warnings")];
        remarks.extend(
            counts
                .into_iter()
                .filter(|it| it.0 > 0)
                .map(|(count, what)| format!("specimens {what}: {count}")),
        );
        Record::of_group(&name, values, remarks, None)
    };
    let groups = grouped(records.into_iter().map(|it| (name(&it), it)));
    (columns.map(|it| it.main(true)).into(), groups.into_iter().map(record).collect())
}

fn mean_and_deviation(values: &[f64]) -> [Option<f64>; 2] {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    [(count > 0.0).then_some(mean), (count > 1.0).then(|| (squares / (count - 1.0)).sqrt())]
}
