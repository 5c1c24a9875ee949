//! The words that name a geometry's type.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Points, which are only ever passed over.
    Points,
    LineString,
    CircularString,
    CompoundCurve,
    /// Several curves.
    Curves,
    /// A shell and its holes.
    Surface,
    /// Several surfaces.
    Surfaces,
    Collection,
}

const KINDS: [(&str, Kind); 17] = [
    ("POLYGON", Kind::Surface),
    ("MULTIPOLYGON", Kind::Surfaces),
    ("CURVEPOLYGON", Kind::Surface),
    ("MULTISURFACE", Kind::Surfaces),
    ("CIRCULARSTRING", Kind::CircularString),
    ("COMPOUNDCURVE", Kind::CompoundCurve),
    ("LINESTRING", Kind::LineString),
    ("LINEARRING", Kind::LineString),
    ("GEOMETRYCOLLECTION", Kind::Collection),
    ("GEOMCOLLECTION", Kind::Collection),
    ("TRIANGLE", Kind::Surface),
    ("TIN", Kind::Surfaces),
    ("POLYHEDRALSURFACE", Kind::Surfaces),
    ("MULTILINESTRING", Kind::Curves),
    ("MULTICURVE", Kind::Curves),
    ("POINT", Kind::Points),
    ("MULTIPOINT", Kind::Points),
];

/// Which numbers follow x and y.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Extras {
    pub z: bool,
    pub m: bool,
}

impl Extras {
    pub(super) fn named(word: &[u8]) -> Option<Self> {
        let is = |name: &str| word.eq_ignore_ascii_case(name.as_bytes());
        let (z, m) = (is("Z") || is("ZM"), is("M") || is("ZM"));
        (z || m).then_some(Self { z, m })
    }

    pub(super) fn ordinates(self) -> usize {
        2 + usize::from(self.z) + usize::from(self.m)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Tag {
    pub name: &'static str,
    pub kind: Kind,
    /// From a suffix, as in `POLYGONZ`.
    pub extras: Option<Extras>,
}

impl Tag {
    pub(super) fn named(word: &[u8]) -> Option<Self> {
        word.first()?;
        KINDS.iter().find_map(|&(name, kind)| {
            let (stem, suffix) = word.split_at_checked(name.len())?;
            let extras = is_word(stem, name).then(|| Extras::named(suffix))?;
            (suffix.is_empty() || extras.is_some()).then_some(Self { name, kind, extras })
        })
    }

    /// The type that `word` may be a slip for.
    pub(super) fn nearest(word: &str) -> Option<&'static str> {
        crate::nearest(word, KINDS.map(|(name, _)| name))
    }
}

/// The letters at the start of `text`, and what follows them and any spaces.
pub(super) fn first_word(text: &[u8]) -> (&[u8], &[u8]) {
    let (word, rest) = text.split_at(text.iter().take_while(|it| it.is_ascii_alphabetic()).count());
    (word, rest.trim_ascii_start())
}

pub(super) fn is_word(word: &[u8], name: &str) -> bool {
    word.eq_ignore_ascii_case(name.as_bytes())
}

fn unquoted(text: &[u8]) -> &[u8] {
    match text.trim_ascii_start() {
        [b'"' | b'\'', rest @ ..] => rest,
        text => text,
    }
}

/// As nearly every record does, which settles each question about its start at once.
#[inline]
fn starts_as_usual(text: &[u8]) -> bool {
    text.starts_with(b"POLYGON ((") || text.starts_with(b"POLYGON((")
}

pub(super) fn starts_with_srid(text: &[u8]) -> bool {
    !starts_as_usual(text)
        && matches!(first_word(unquoted(text)), (word, [b'=', ..]) if is_word(word, "SRID"))
}

/// Whether `text` begins with a type or an SRID, whatever follows.
pub(super) fn starts_with_tag(text: &[u8]) -> bool {
    starts_as_usual(text)
        || starts_with_srid(text)
        || Tag::named(first_word(unquoted(text)).0).is_some()
}

/// Whether `text` surely begins with a geometry, and not with a label such as `Triangle (2)` or a
/// shape such as `triangle(b=1,h=2)`.
pub(super) fn starts_geometry(text: &[u8]) -> bool {
    if starts_as_usual(text) {
        return true;
    }
    let (word, rest) = first_word(unquoted(text));
    let Some(tag) = Tag::named(word) else {
        return starts_with_srid(text);
    };
    let rest = match first_word(rest) {
        (word, rest) if Extras::named(word).is_some() => rest,
        _ => rest,
    };
    let Some(inside) = rest.strip_prefix(b"(").map(<[u8]>::trim_ascii_start) else {
        return is_word(first_word(rest).0, "EMPTY");
    };
    let is_numeric = |byte: &u8| byte.is_ascii_digit() || b"+-.eE".contains(byte);
    let after_number = &inside[inside.iter().take_while(|it| is_numeric(it)).count()..];
    let two_numbers = after_number.first().is_some_and(u8::is_ascii_whitespace)
        && after_number.trim_ascii_start().first().is_some_and(is_numeric);
    let member = first_word(inside).0;
    two_numbers
        || inside.first() == Some(&b'(')
        || (inside.is_empty() && tag.name != "TRIANGLE")
        || Tag::named(member).is_some()
        || is_word(member, "EMPTY")
}

/// Whether `text` begins as a shape does, such as `rect(b=4,h=3)`, and not as any WKT.
pub(crate) fn starts_shape(text: &[u8]) -> bool {
    if starts_as_usual(text) {
        return false;
    }
    let text = unquoted(text);
    let is_in_name = |byte: &&u8| byte.is_ascii_alphabetic() || **byte == b'_';
    let (name, rest) = text.split_at(text.iter().take_while(is_in_name).count());
    let Some(inside) = rest.trim_ascii_start().strip_prefix(b"(").filter(|_| !name.is_empty())
    else {
        return false;
    };
    let has_parameter =
        inside.iter().take(100).take_while(|byte| !b"()#".contains(byte)).any(|&byte| byte == b'=');
    let is_known = || greensect_core::shapes::all().iter().any(|shape| is_word(name, shape.name()));
    !starts_geometry(text) && (has_parameter || is_known())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_start_is_judged_as_the_same_in_small_letters() {
        for text in ["POLYGON((", "POLYGON ((0 0,", "POLYGON((b=4", "POLYGON (();"] {
            for test in [starts_with_srid, starts_with_tag, starts_geometry, starts_shape] {
                assert_eq!(test(text.as_bytes()), test(text.to_lowercase().as_bytes()), "{text}");
            }
        }
    }
}
