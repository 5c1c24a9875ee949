//! GeoJSON: a geometry, a feature, a collection or list of them, or several of those in a row.

use std::collections::BTreeMap;

use greensect_core::{Point, Ring};
use serde_json::value::RawValue;

use crate::drawing::{DEEPEST, Gatherer};
use crate::table::ID_NAMES;
use crate::text::{excerpt, whole_text};
use crate::{ReadError, ReadOptions, Record};

/// An object whose members are not yet parsed.
type Object<'a> = BTreeMap<String, &'a RawValue>;
type Polygon = Vec<Vec<Vec<f64>>>;

const HELP: &str = "check the file against the GeoJSON format, or export it again";

fn object(raw: &str) -> Option<Object<'_>> {
    serde_json::from_str(raw).ok()
}

fn list(raw: &RawValue) -> Option<Vec<&RawValue>> {
    serde_json::from_str(raw.get()).ok()
}

/// A string without its quotes, or any other value but `null` as it is written.
fn text(raw: &RawValue) -> Option<String> {
    serde_json::from_str(raw.get()).unwrap_or_else(|_| Some(raw.get().to_owned()))
}

fn property(properties: &Object, name: &str) -> Option<String> {
    let found = properties
        .get(name)
        .or_else(|| properties.iter().find(|it| it.0.eq_ignore_ascii_case(name)).map(|it| it.1));
    text(found?).filter(|it| !it.is_empty())
}

/// Each value, with the text that starts at it. After a broken one, each line that starts as an
/// object does is tried by itself.
fn values(mut rest: &str) -> Vec<(&str, serde_json::Result<&RawValue>)> {
    let mut values = Vec::new();
    while let Some(value) =
        serde_json::Deserializer::from_str(rest.trim_start()).into_iter::<&RawValue>().next()
    {
        rest = rest.trim_start();
        let length = value.as_ref().map(|it| it.get().len()).ok();
        values.push((rest, value));
        let Some(length) = length else {
            let lines = rest
                .lines()
                .skip(1)
                .map(|it| it.trim_end_matches([',', ' ']))
                .filter(|it| it.starts_with('{'));
            values.extend(lines.map(|line| (line, serde_json::from_str(line))));
            break;
        };
        rest = &rest[length..];
    }
    values
}

pub(crate) fn records(bytes: &[u8], options: &ReadOptions) -> Result<Vec<Record>, ReadError> {
    // Python writes NaN, which JSON does not have.
    let content = whole_text(bytes).replace('\x1e', "").replace(": NaN", ": null");
    let (mut records, mut line, mut counted) = (Vec::new(), 1, 0);
    for (text, value) in values(&content) {
        let mut line_of = |text: &str| {
            let offset = text.as_ptr().addr() - content.as_ptr().addr();
            line += content[std::mem::replace(&mut counted, offset)..offset].matches('\n').count()
                as u64;
            line
        };
        let value = match value {
            Ok(value) => value,
            Err(error) => {
                let cause = error.to_string();
                let cause = format!(
                    "the JSON is broken: {}",
                    cause.split(" at line").next().unwrap_or_default()
                );
                let is_one_line = text.lines().nth(1).is_some_and(|it| it.starts_with('{'));
                let below = if is_one_line { 0 } else { error.line().saturating_sub(1) as u64 };
                records.push(Record::failed(
                    ReadError::new(cause, HELP).on_line(line_of(text) + below),
                ));
                continue;
            }
        };
        let top = object(value.get()).unwrap_or_default();
        let in_degrees = top
            .get("crs")
            .is_some_and(|it| it.get().contains("CRS84") || it.get().contains(":4326"));
        for feature in list(top.get("features").unwrap_or(&value)).unwrap_or_else(|| vec![value]) {
            records.push(record(feature, line_of(feature.get()), in_degrees, options));
        }
    }
    if records.is_empty() {
        return Err(ReadError::new(
            "there is no feature",
            "export the layer again, with its features",
        ));
    }
    Ok(records)
}

fn record(raw: &RawValue, line: u64, in_degrees: bool, options: &ReadOptions) -> Record {
    let feature = object(raw.get()).unwrap_or_default();
    let properties = feature.get("properties").and_then(|it| object(it.get())).unwrap_or_default();
    let geometry = feature.get("geometry").unwrap_or(&raw).get().to_owned();
    let stated = property(&properties, "unit").unwrap_or_default();
    let mut record = Record::new(raw.get().len(), move |reading, inherited| {
        reading.in_stated_unit(&stated, inherited, |reading, _| {
            let mut gathered = Gatherer::default();
            if in_degrees {
                gathered.in_degrees("the file's CRS");
            }
            gather(&geometry, &mut gathered, 0)?;
            Ok(reading.drawing(gathered.finish()?)?.map(Into::into))
        })
    });
    let is_missing = |name: &&String| !properties.keys().any(|it| it.eq_ignore_ascii_case(name));
    let missing = options.keep.iter().chain(&options.id_column).filter(is_missing);
    record.warnings.extend(missing.map(|name| format!("there is no property '{name}'")));
    record.kept = options.keep.iter().map(|name| property(&properties, name)).collect();
    let mut names = options.id_column.as_deref().into_iter().chain(ID_NAMES);
    let label =
        names.find_map(|name| property(&properties, name)).or_else(|| property(&feature, "id"));
    record.named(label, Some(line))
}

fn gather(raw: &str, gathered: &mut Gatherer, depth: usize) -> Result<(), ReadError> {
    let geometry = object(raw).ok_or_else(|| {
        ReadError::new("the feature has no geometry", "give it one, or remove it")
    })?;
    let kind = property(&geometry, "type").unwrap_or_default();
    let coordinates = geometry.get("coordinates").map_or("", |it| it.get());
    let misshapen = || {
        ReadError::new(
            format!("the coordinates are not those of a {kind}"),
            "check their brackets, and that each point is two or three numbers",
        )
    };
    let polygons: Vec<Polygon> = match kind.to_lowercase().as_str() {
        "polygon" => vec![serde_json::from_str(coordinates).map_err(|_| misshapen())?],
        "multipolygon" => serde_json::from_str(coordinates).map_err(|_| misshapen())?,
        "geometrycollection" if depth >= DEEPEST => {
            return Err(ReadError::new(
                format!("collections are nested more than {DEEPEST} deep"),
                "list the polygons in one MultiPolygon",
            ));
        }
        "geometrycollection" => {
            let members =
                geometry.get("geometries").and_then(|it| list(it)).ok_or_else(misshapen)?;
            return members.iter().try_for_each(|it| gather(it.get(), gathered, depth + 1));
        }
        lower => {
            let known = ["Point", "MultiPoint", "LineString", "MultiLineString"]
                .into_iter()
                .find(|it| it.eq_ignore_ascii_case(lower));
            gathered.pass_over(known.ok_or_else(|| {
                ReadError::new(format!("'{}' is no type of geometry", excerpt(&kind)), HELP)
            })?);
            Vec::new()
        }
    };
    for polygon in polygons {
        let rings =
            polygon.iter().map(|positions| ring(positions, gathered)).collect::<Option<_>>();
        gathered.add(rings.ok_or_else(misshapen)?);
    }
    Ok(())
}

fn ring(positions: &[Vec<f64>], gathered: &mut Gatherer) -> Option<Ring> {
    let mut ring = Ring::polygon([Point::ORIGIN; 0]);
    for position in positions {
        let [x, y, ref others @ ..] = position[..] else { return None };
        if others.len() > 2 || position.len() != positions[0].len() {
            return None;
        }
        others.first().into_iter().for_each(|&z| gathered.height(z));
        ring.line_to((x, y));
    }
    Some(ring)
}
