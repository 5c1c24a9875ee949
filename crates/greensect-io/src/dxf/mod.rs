//! DXF drawings, in text or binary, from R12 on.

mod document;
mod hatch;
mod pairs;
mod spline;
mod strokes;

use std::collections::BTreeSet;

use document::{Document, Entity};
use greensect_core::sketch::{Paint, edge_count};
use greensect_core::{Affine, LengthUnit};
pub(crate) use pairs::BINARY_MARK;
use strokes::Plane;

use crate::error::Parsed;
use crate::sketches::{DASHED, DEEPEST, Mark, Scale, Sketches};
use crate::{ReadError, ReadOptions, Record};

/// The application under which `convert` notes the section that an entity belongs to.
pub(crate) const APPLICATION: &str = "GREENSECT";

/// The codes of `$INSUNITS`.
pub(crate) const UNITS: [(i64, &str); 11] = [
    (8, "uin"),
    (11, "angstrom"),
    (1, "in"),
    (2, "ft"),
    (4, "mm"),
    (5, "cm"),
    (6, "m"),
    (9, "mil"),
    (12, "nm"),
    (13, "um"),
    (14, "dm"),
];

const ANNOTATIONS: [&str; 15] = [
    "TEXT",
    "MTEXT",
    "RTEXT",
    "ATTRIB",
    "ATTDEF",
    "DIMENSION",
    "ARC_DIMENSION",
    "LARGE_RADIAL_DIMENSION",
    "LEADER",
    "MLEADER",
    "MULTILEADER",
    "TOLERANCE",
    "VIEWPORT",
    "SEQEND",
    "ENDBLK",
];

pub(crate) fn records(bytes: &[u8], options: &ReadOptions) -> Parsed<Vec<Record>> {
    let pairs = pairs::pairs(bytes)?;
    let document = Document::new(&pairs)?;
    let wanted = options.layers.iter().map(|it| it.trim().to_uppercase()).collect();
    let mut walk = Walk {
        document: &document,
        wanted,
        layers: BTreeSet::new(),
        sketches: Sketches::default(),
    };
    let top = Within {
        map: Affine::IDENTITY,
        layer: "0".to_owned(),
        line_type: String::new(),
        is_wanted: walk.wanted.is_empty(),
        unseen: None,
        mark: None,
        depth: 0,
    };
    document.entities.iter().try_for_each(|entity| walk.entity(entity, &top))?;
    if let Some(missing) =
        options.layers.iter().find(|it| !walk.layers.contains(&it.trim().to_uppercase()))
    {
        let layers: Vec<_> = walk.layers.into_iter().take(50).collect();
        return Err(ReadError::new(
            format!("nothing is drawn on a layer '{missing}'"),
            format!("choose with --layer: {}", layers.join(", ")),
        ));
    }
    let unit = UNITS
        .iter()
        .find(|it| it.0 == document.unit)
        .and_then(|it| it.1.parse::<LengthUnit>().ok());
    let stated = match (unit, document.unit) {
        (None, code @ 1..) => Err(ReadError::new(
            format!("the drawing's unit, $INSUNITS {code}, is not known here"),
            "pass --unit",
        )),
        _ => Ok(unit.map(|unit| (unit, 1.0))),
    };
    walk.sketches.records(Affine::IDENTITY, &Scale { stated, warning: None }, bytes.len())
}

struct Walk<'a> {
    document: &'a Document<'a>,
    wanted: Vec<String>,
    /// Those on which something is drawn.
    layers: BTreeSet<String>,
    sketches: Sketches,
}

/// What an entity has from the INSERT that it lies in.
struct Within {
    map: Affine,
    /// That of an entity on layer 0.
    layer: String,
    /// That of an entity that has it by block.
    line_type: String,
    is_wanted: bool,
    /// Why it is no part of the drawing, on whatever layer.
    unseen: Option<&'static str>,
    mark: Mark,
    depth: usize,
}

impl Walk<'_> {
    fn entity(&mut self, entity: &Entity, within: &Within) -> Parsed {
        let (kind, group) = (entity.kind.as_str(), entity.group);
        if ANNOTATIONS.contains(&kind) {
            return Ok(());
        }
        let layer = Some(entity.name(8))
            .filter(|it| !["", "0"].contains(&it.as_str()))
            .unwrap_or_else(|| within.layer.clone());
        let is_named = self.wanted.contains(&layer);
        let is_wanted = is_named || within.is_wanted;
        self.layers.insert(layer.clone());
        if !is_wanted && kind != "INSERT" {
            return Ok(());
        }
        let line_type = match entity.name(6).as_str() {
            "" | "BYLAYER" if is_named => String::new(),
            "" | "BYLAYER" => {
                self.document.layers.get(&layer).map(|it| it.line_type.clone()).unwrap_or_default()
            }
            "BYBLOCK" => within.line_type.clone(),
            own => own.to_owned(),
        };
        let dashes = if ["INSERT", "HATCH"].contains(&kind) {
            0
        } else {
            self.document.pattern_length(&line_type)
        };
        let flags =
            [(group.whole(67)? == 1, "in paper space"), (group.whole(60)? == 1, "invisible")];
        let unseen = within.unseen.or(flags.into_iter().find(|it| it.0).map(|it| it.1));
        if let Some(reason) =
            unseen.or(self.reason_to_pass(&layer, is_named, dashes)).filter(|_| is_wanted)
        {
            self.sketches.leave_out(format!("{kind} {reason}"));
            return Ok(());
        }
        if dashes > 1 {
            self.sketches.warn(DASHED);
        }
        let own = group.split(1001).find(|it| it.0[0].is(1001, APPLICATION));
        let mark = own
            .map(|it| Ok::<_, ReadError>((it.whole(1071)? as u64, it.text(1000))))
            .transpose()?
            .or_else(|| within.mark.clone());
        match kind {
            "INSERT" => self.insert(
                entity,
                Within {
                    map: within.map,
                    layer,
                    line_type,
                    is_wanted,
                    unseen,
                    mark,
                    depth: within.depth + 1,
                },
            ),
            "HATCH" => {
                let (rings, plane) = (hatch::rings(group)?, Plane::of(group)?);
                let map = plane.map(group.number(30, 0.0)?, &mut self.sketches).then(within.map);
                if rings.is_empty() {
                    self.sketches.leave_out("HATCH without a boundary");
                }
                self.sketches.with_room(&mark, rings.iter().map(edge_count).sum())?.fill(
                    &rings,
                    map,
                    Paint::EVEN_ODD,
                );
                Ok(())
            }
            _ => {
                match strokes::stroke(entity, &mut self.sketches)? {
                    Some((stroke, map)) => self
                        .sketches
                        .with_room(&mark, edge_count(&stroke))?
                        .stroke(&stroke, map.then(within.map)),
                    None => self.sketches.leave_out(crate::text::excerpt(kind)),
                }
                Ok(())
            }
        }
    }

    fn reason_to_pass(&self, layer: &str, is_named: bool, dashes: usize) -> Option<&'static str> {
        let of_layer = self.document.layers.get(layer).filter(|_| !is_named);
        let reasons = [
            (
                of_layer.is_some_and(|it| it.is_hidden) || layer == "DEFPOINTS" && !is_named,
                "on a hidden layer",
            ),
            (dashes >= 4, "drawn as a centre line"),
        ];
        reasons.into_iter().find(|it| it.0).map(|it| it.1)
    }

    fn insert(&mut self, entity: &Entity, mut within: Within) -> Parsed {
        let (group, document) = (entity.group, self.document);
        let block = document.blocks.get(&entity.name(2));
        let block = block.ok_or_else(|| {
            group.0[0].error(format!("the block '{}' is not in the file", group.text(2)))
        })?;
        if within.depth > DEEPEST {
            return Err(group.0[0].error(format!("blocks are nested more than {DEEPEST} deep")));
        }
        if block.is_external {
            self.sketches.leave_out("INSERT of another file");
        }
        let scaled = Affine::translate(-block.base.x, -block.base.y)
            .then(Affine::scale(group.number(41, 1.0)?, group.number(42, 1.0)?));
        let placed = Affine::rotate(group.number(50, 0.0)?)
            .then(Affine::translate(group.number(10, 0.0)?, group.number(20, 0.0)?))
            .then(Plane::of(group)?.map(group.number(30, 0.0)?, &mut self.sketches))
            .then(within.map);
        let ([columns, rows], across, up) =
            (entity.grid()?, group.number(44, 0.0)?, group.number(45, 0.0)?);
        for (column, row) in (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row)))
        {
            within.map = scaled
                .then(Affine::translate(f64::from(column) * across, f64::from(row) * up))
                .then(placed);
            block.entities.iter().try_for_each(|entity| self.entity(entity, &within))?;
        }
        Ok(())
    }
}
