//! Text as people save it: in any common encoding, with any line ending.

mod decode;
mod lines;

pub use decode::encoding_doubt;
pub(crate) use decode::{all_of, decoded, to_text, whole_text};
pub(crate) use lines::{Lines, lines_of};

/// The one of `known` that `word` may be a slip for.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let scored = known.into_iter().map(|name| {
        let lower = name.to_lowercase();
        let is_part =
            word.len().min(lower.len()) > 2 && (word.contains(&lower) || lower.contains(&word));
        let distance = strsim::osa_distance(&word, &lower);
        (distance, is_part || distance <= (lower.len() / 3).max(1), name)
    });
    scored.filter(|it| it.1).min_by_key(|it| it.0).map(|it| it.2)
}

/// What follows the first of `count` things that a message names, such as ` and 2 more`.
pub fn and_more(count: usize) -> String {
    if count > 1 { format!(" and {} more", count - 1) } else { String::new() }
}

/// The warning for the `lines` of comments that may be meant as records.
pub(crate) fn commented_out(lines: &[u64]) -> Option<String> {
    let (first, more) = (lines.first()?, and_more(lines.len()));
    Some(format!("line {first}{more} looks like a record, but a # makes it a comment"))
}

/// The start of `text`, short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 30;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
