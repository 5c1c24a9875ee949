//! What the lines above a table say of its unit.

use greensect_core::LengthUnit;

use super::Row;

pub(crate) fn is_pixels(unit: &str) -> bool {
    ["px", "pixel", "pixels"].iter().any(|it| unit.eq_ignore_ascii_case(it))
}

fn is_unit(word: &str) -> bool {
    word.parse::<LengthUnit>().is_ok() || is_pixels(word)
}

fn is_key(word: &str) -> bool {
    ["unit", "units", "einheit", "einheiten"].iter().any(|it| word.eq_ignore_ascii_case(it))
}

/// A unit other than mm. `in` and `m` may be other words, unless they end a line about units.
fn mention<'a>(words: &[&'a str]) -> Option<&'a str> {
    let is_any = |word: &str, of: &[&str]| of.iter().any(|it| word.eq_ignore_ascii_case(it));
    let mut sure = words.iter().filter(|it| !is_any(it, &["in", "m"]));
    let is_telling = |word: &&&str| is_unit(word) && !is_any(word, &["mm"]);
    let ending = || words.last().filter(|_| words.iter().any(|it| is_key(it))).filter(is_telling);
    sure.find(is_telling).or_else(ending).copied()
}

/// The units on a line such as `µm µm` or `Unit: µm`. One that is merely mentioned gets a warning.
pub(crate) fn units_stated<'a>(
    rows: impl Iterator<Item = Row<'a>>,
    warnings: &mut Vec<String>,
) -> Option<[String; 2]> {
    let (mut stated, mut mentioned) = (None, None);
    for row in rows {
        let cells = (0..row.width()).filter_map(|it| row.text(it));
        let words: Vec<_> = cells
            .flat_map(|it| it.split(|c: char| !c.is_alphabetic()))
            .filter(|it| !it.is_empty())
            .collect();
        match words[..] {
            [x, y] if is_unit(x) && is_unit(y) => stated = Some([x, y].map(str::to_owned)),
            [key, unit] if is_key(key) && is_unit(unit) => {
                stated = Some([unit; 2].map(str::to_owned))
            }
            _ => mentioned = mentioned.or(mention(&words).map(|it| (row.line, it.to_owned()))),
        }
    }
    warnings.extend(mentioned.filter(|_| stated.is_none()).map(|(line, unit)| {
        format!("line {line} mentions {unit}, but the columns state no unit; --unit decides")
    }));
    stated
}
