//! Well-known text, with the curve types of SQL/MM and the extensions of PostGIS.

mod label;
mod open;
mod parser;
mod pattern;
mod plain_points;
mod records;
mod scanner;
mod tag;

pub(crate) use records::LONGEST_RECORD;
pub use records::{WktRecord, WktRecords};
pub(crate) use tag::starts_shape;

use crate::{Drawing, ReadError};

/// Reads one geometry.
///
/// # Errors
///
/// If the text is not exactly one geometry, or that holds only points and lines.
pub fn parse_wkt(text: &str) -> Result<Drawing, ReadError> {
    parser::parse(text.as_bytes(), 0, 1)
}

/// Whether `text` is a geometry or a shape, and not a path. True for a misspelt one too, whose error
/// is of more use than "no such file".
pub fn is_inline(text: &str) -> bool {
    let is_name = |name: &str| name.chars().all(|c| c.is_ascii_alphabetic() || "_ ".contains(c));
    let is_call = text.split_once('(').is_some_and(|(name, rest)| {
        is_name(name) && (rest.trim_end().ends_with(')') || rest.contains('='))
    });
    let bytes = text.as_bytes();
    is_call
        || crate::wkb::is_hex(text)
        || tag::starts_geometry(bytes)
        || label::split(bytes).is_some_and(|it| it.sure)
}

pub(crate) fn starts_as_geometry(text: &str) -> bool {
    tag::starts_geometry(text.as_bytes())
}

/// Whether `text` surely starts with a geometry or a shape, and not with a title or a heading.
pub(crate) fn starts_section(text: &str) -> bool {
    let is_known = |(name, rest): (&str, &str)| {
        let name = name.trim_matches([' ', '"', '\'']);
        rest.split(')').next().is_some_and(|it| it.contains('='))
            && greensect_core::shapes::all().iter().any(|it| it.name().eq_ignore_ascii_case(name))
    };
    starts_as_geometry(text)
        || starts_shape(text.as_bytes()) && text.split_once('(').is_some_and(is_known)
}

/// As [`starts_section`], but a label may come first.
pub(crate) fn starts_record(text: &str) -> bool {
    let line = crate::text::lines_of(text).next().unwrap_or_default();
    let after_label =
        label::split(line.as_bytes()).filter(|it| it.sure).map_or(0, |it| it.geometry);
    starts_section(&text[after_label..])
}
