//! The group codes and values that a DXF file is made of, in text or binary.

use greensect_core::Point;

use crate::ReadError;
use crate::error::Parsed;
use crate::text::{excerpt, to_text};

pub(crate) const BINARY_MARK: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

#[derive(Clone, Copy, Debug)]
enum Value<'a> {
    Text(&'a [u8]),
    Number(f64),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Pair<'a> {
    pub code: i32,
    /// That of the value, or 0 in a binary file.
    line: u32,
    value: Value<'a>,
}

pub(super) fn damaged(cause: impl Into<String>) -> ReadError {
    ReadError::new(cause, "save the drawing again as DXF")
}

impl Pair<'_> {
    pub(super) fn is(&self, code: i32, word: &str) -> bool {
        self.code == code
            && matches!(self.value, Value::Text(text) if text.eq_ignore_ascii_case(word.as_bytes()))
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> ReadError {
        ReadError { line: Some(self.line.into()).filter(|&it| it > 0), ..damaged(cause) }
    }

    /// With each `\U+00E4` as its character.
    pub(super) fn text(&self) -> String {
        let Value::Text(bytes) = self.value else { return String::new() };
        let text = to_text(bytes);
        let mut pieces = text.split("\\U+");
        let first = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(first, |done, piece| {
            let character =
                piece.get(..4).and_then(|it| char::from_u32(u32::from_str_radix(it, 16).ok()?));
            done + &character
                .map_or_else(|| format!("\\U+{piece}"), |it| format!("{it}{}", &piece[4..]))
        })
    }

    pub(super) fn number(&self) -> Parsed<f64> {
        let number = match self.value {
            Value::Number(number) => Some(number),
            // Some programs write their locale's decimal comma.
            Value::Text(text) => fast_float2::parse(text)
                .or_else(|_| fast_float2::parse(self.text().replace(',', ".")))
                .ok(),
        };
        number.filter(|it| it.is_finite()).ok_or_else(|| {
            self.error(format!(
                "'{}' in group {} is not a number",
                excerpt(&self.text()),
                self.code
            ))
        })
    }
}

/// The pairs of one entity, or of a part of one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Group<'a>(pub &'a [Pair<'a>]);

impl<'a> Group<'a> {
    pub(super) fn find(self, code: i32) -> Option<&'a Pair<'a>> {
        self.0.iter().find(|pair| pair.code == code)
    }

    pub(super) fn is(self, kind: &str) -> bool {
        self.0[0].is(0, kind)
    }

    pub(super) fn text(self, code: i32) -> String {
        self.find(code).map(Pair::text).unwrap_or_default()
    }

    pub(super) fn number(self, code: i32, default: f64) -> Parsed<f64> {
        self.find(code).map_or(Ok(default), Pair::number)
    }

    pub(super) fn whole(self, code: i32) -> Parsed<i64> {
        self.number(code, 0.0).map(|it| it as i64)
    }

    pub(super) fn numbers(self, code: i32) -> Parsed<Vec<f64>> {
        self.0.iter().filter(|pair| pair.code == code).map(Pair::number).collect()
    }

    /// x has the `code`, and y that plus 10.
    pub(super) fn point(self, code: i32) -> Parsed<Point> {
        let number = |code| {
            self.find(code)
                .ok_or_else(|| {
                    self.0[0].error(format!("a coordinate is missing: there is no group {code}"))
                })?
                .number()
        };
        Ok(Point::new(number(code)?, number(code + 10)?))
    }

    pub(super) fn points(self, code: i32) -> Parsed<Vec<Point>> {
        self.split(code).map(|it| it.point(code)).collect()
    }

    /// The parts that each start with `code`.
    pub(super) fn split(self, code: i32) -> impl Iterator<Item = Self> {
        self.0
            .chunk_by(move |_, next| next.code != code)
            .filter(move |it| it[0].code == code)
            .map(Self)
    }

    pub(super) fn before(self, is_end: impl Fn(&Pair) -> bool) -> Self {
        Self(&self.0[..self.0.iter().skip(1).position(is_end).map_or(self.0.len(), |at| at + 1)])
    }
}

/// All pairs up to the mark of the end.
pub(super) fn pairs(bytes: &[u8]) -> Parsed<Vec<Pair<'_>>> {
    bytes.strip_prefix(BINARY_MARK).map_or_else(|| of_text(bytes), of_binary)
}

fn of_text(bytes: &[u8]) -> Parsed<Vec<Pair<'_>>> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_end();
    let ending = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let (mut lines, mut pairs) =
        (bytes.split(|&it| it == ending).map(<[u8]>::trim_ascii).zip(1..), Vec::new());
    while let Some(((code, line), (value, _))) = lines.find(|it| !it.0.is_empty()).zip(lines.next())
    {
        let code = to_text(code);
        let not_a_code = |_| {
            damaged(format!("'{}' is no group code of DXF", excerpt(&code))).on_line(line.into())
        };
        let pair = Pair {
            code: code.parse().map_err(not_a_code)?,
            line: line + 1,
            value: Value::Text(value),
        };
        if pair.is(0, "EOF") {
            break;
        }
        pairs.extend((pair.code != 999).then_some(pair));
    }
    Ok(pairs)
}

fn of_binary(mut bytes: &[u8]) -> Parsed<Vec<Pair<'_>>> {
    fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
        bytes.split_off(..N)?.try_into().ok()
    }
    // Up to R12 a code has one byte, and 255 announces two.
    let has_short_codes = bytes.get(1) != Some(&0);
    let next = || {
        let short = if has_short_codes {
            Some(take::<1>(&mut bytes)?[0]).filter(|&it| it < 255)
        } else {
            None
        };
        let code =
            short.map(i32::from).or_else(|| Some(i16::from_le_bytes(take(&mut bytes)?).into()))?;
        let value = match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
                Value::Number(f64::from_le_bytes(take(&mut bytes)?))
            }
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
                Value::Number(i16::from_le_bytes(take(&mut bytes)?).into())
            }
            90..=99 | 420..=429 | 440..=459 | 1071 => {
                Value::Number(i32::from_le_bytes(take(&mut bytes)?).into())
            }
            160..=169 => Value::Number(i64::from_le_bytes(take(&mut bytes)?) as f64),
            290..=299 => Value::Number(take::<1>(&mut bytes)?[0].into()),
            310..=319 | 1004 => {
                let [length] = take(&mut bytes)?;
                Value::Text(bytes.split_off(..usize::from(length))?)
            }
            _ => {
                let length = memchr::memchr(0, bytes)?;
                Value::Text(&bytes.split_off(..=length)?[..length])
            }
        };
        Some(Pair { code, line: 0, value })
    };
    Ok(std::iter::from_fn(next).take_while(|pair| !pair.is(0, "EOF")).collect())
}
