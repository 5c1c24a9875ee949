//! The rows and the formulas of a solved beam.

use greensect_mechanics::{Bracket, Member, State};

use crate::commands::refusal;
use crate::input::Loaded;
use crate::job::{Column, Record, Value};
use crate::write::{DIGITS, DIGITS_IN_A_PANEL, readable};

const STEPS: u32 = 10;
const WIDTH: usize = 10;

pub(super) fn columns() -> Vec<Column> {
    let all: [_; WIDTH - 1] = [
        ("x", "mm", "from the left end"),
        ("shear", "N", "dM/dx"),
        ("moment", "N·mm", "sagging positive"),
        ("rotation", "rad", "slope of the deflection"),
        ("deflection", "mm", "downward"),
        ("stress_top", "MPa", "tension positive"),
        ("stress_bottom", "MPa", ""),
        ("reaction_force", "N", "upward"),
        ("reaction_moment", "N·mm", "counter-clockwise"),
    ];
    let numbers = all.map(|(name, unit, meaning)| Column::new(name, unit, meaning));
    [Column::text("where")].into_iter().chain(numbers).map(|it| it.main(true)).collect()
}

/// The beam's warnings stand in the first row.
pub(super) fn of(member: &Member, places: &[f64], loaded: &Loaded) -> Vec<Record> {
    let (beam, reactions) = (&member.deflected, member.deflected.reactions());
    let mut wanted: Vec<_> = places.iter().map(|&x| ("at".to_owned(), x, beam.at(x))).collect();
    if places.is_empty() {
        wanted.extend(reactions.iter().map(|it| ("support".to_owned(), it.x, beam.at(it.x))));
        for (name, states) in
            ["shear", "moment", "rotation", "deflection"].iter().zip(beam.extremes())
        {
            wanted.extend(
                ["max", "min"]
                    .iter()
                    .zip(states)
                    .map(|(end, it)| (format!("{end}_{name}"), it.x, Ok(it))),
            );
        }
        let stations =
            (0..=STEPS).map(|it| beam.beam().length() * f64::from(it) / f64::from(STEPS));
        wanted.extend(stations.map(|x| ("station".to_owned(), x, beam.at(x))));
    }
    let mut warnings = &loaded.warnings[..];
    let record = |(name, x, state): (String, f64, Result<State, _>)| {
        let mut numbers = vec![Some(x)];
        if let Ok(state) = state {
            numbers.extend(state.values().into_iter().chain(member.stresses(state)).map(Some));
            // Each reaction stands in one row, so that the column adds up.
            let index = reactions.binary_search_by(|it| it.x.total_cmp(&state.x)).ok();
            let reaction = index
                .filter(|_| ["at", "support"].contains(&name.as_str()))
                .map(|it| reactions[it]);
            numbers.extend([reaction.map(|it| it.force), reaction.and_then(|it| it.moment)]);
        }
        numbers.resize(WIDTH - 1, None);
        let values = [Value::Text(name)].into_iter().chain(numbers.into_iter().map(Value::number));
        loaded.origin.record(
            values.collect(),
            std::mem::take(&mut warnings),
            state.err().map(refusal).as_ref(),
        )
    };
    wanted.into_iter().map(record).collect()
}

pub(super) fn formulas(member: &Member) -> String {
    // Over many spans the terms cancel.
    let digits = if member.deflected.reactions().len() > 3 { DIGITS_IN_A_PANEL } else { DIGITS };
    let [load, shear, moment] = member.deflected.formulas().map(|it| sum(&it, digits));
    format!(
        "In N and mm, where ⟨x - a⟩ⁿ is 0 left of a:\nq(x) = {load}\nV(x) = {shear}\nM(x) = {moment}\nEI = {}",
        readable(member.stiffness, DIGITS)
    )
}

fn sum(terms: &[Bracket], digits: usize) -> String {
    let term = |(index, it): (usize, &Bracket)| {
        let sign = match (index, it.factor < 0.0) {
            (0, false) => "",
            (0, true) => "-",
            (_, false) => " + ",
            (_, true) => " - ",
        };
        let from = if it.at == 0.0 { String::new() } else { format!(" - {}", readable(it.at, 10)) };
        let power = ["⁻²", "⁻¹", "⁰", "¹", "²", "³"][(it.power + 2) as usize];
        format!("{sign}{}⟨x{from}⟩{power}", readable(it.factor.abs(), digits))
    };
    if terms.is_empty() { "0".to_owned() } else { terms.iter().enumerate().map(term).collect() }
}
