//! The sections of a DXF file that bear on its geometry.

use std::collections::HashMap;

use greensect_core::Point;

use super::pairs::{Group, Pair, damaged};
use crate::ReadError;
use crate::error::Parsed;
use crate::sketches::{DEEPEST, MOST_COPIED};

pub(super) struct Entity<'a> {
    /// In upper case, like all names here.
    pub kind: String,
    pub group: Group<'a>,
    /// Those of a POLYLINE.
    pub vertices: Vec<Group<'a>>,
}

pub(super) struct Block<'a> {
    pub base: Point,
    /// Whether its content is in another file.
    pub is_external: bool,
    pub entities: Vec<Entity<'a>>,
}

pub(super) struct Layer {
    pub is_hidden: bool,
    pub line_type: String,
}

#[derive(Default)]
pub(super) struct Document<'a> {
    /// `$INSUNITS`.
    pub unit: i64,
    pub layers: HashMap<String, Layer>,
    /// The lengths of the dashes and gaps of each line type.
    pub patterns: HashMap<String, Vec<f64>>,
    pub blocks: HashMap<String, Block<'a>>,
    pub entities: Vec<Entity<'a>>,
}

impl Entity<'_> {
    pub(super) fn name(&self, code: i32) -> String {
        self.group.text(code).to_uppercase()
    }

    /// The columns and the rows of an INSERT.
    pub(super) fn grid(&self) -> Parsed<[u32; 2]> {
        Ok([self.group.whole(70)?, self.group.whole(71)?]
            .map(|it| it.clamp(1, u32::MAX.into()) as u32))
    }
}

fn entities<'a>(groups: &[Group<'a>]) -> Vec<Entity<'a>> {
    let entity = |groups: &[Group<'a>]| Entity {
        kind: groups[0].text(0).to_uppercase(),
        group: groups[0],
        vertices: groups[1..].to_vec(),
    };
    groups
        .chunk_by(|last, next| next.is("VERTEX") && (last.is("VERTEX") || last.is("POLYLINE")))
        .map(entity)
        .collect()
}

impl<'a> Document<'a> {
    pub(super) fn new(pairs: &'a [Pair<'a>]) -> Parsed<Self> {
        let (mut document, groups) = (Self::default(), Group(pairs).split(0).collect::<Vec<_>>());
        let (mut is_cut_off, mut has_entities) = (false, false);
        for section in groups.chunk_by(|_, next| !next.is("SECTION")) {
            let end = section.iter().position(|it| it.is("ENDSEC"));
            let content = section.get(1..end.unwrap_or(section.len())).unwrap_or_default();
            match section[0].text(2).to_uppercase().as_str() {
                "HEADER" => {
                    let variable = section[0].split(9).find(|it| it.0[0].is(9, "$INSUNITS"));
                    document.unit = variable.map_or(Ok(0), |it| it.whole(70))?;
                }
                "TABLES" => content.iter().try_for_each(|&it| document.add_entry(it))?,
                "BLOCKS" => content
                    .chunk_by(|_, next| !next.is("BLOCK"))
                    .try_for_each(|it| document.add_block(it))?,
                "ENTITIES" => {
                    document.entities.extend(entities(content));
                    (is_cut_off, has_entities) = (is_cut_off || end.is_none(), true);
                }
                _ => {}
            }
        }
        if is_cut_off || !has_entities {
            return Err(damaged(
                "the file is cut off before the end of its entities, or is no DXF",
            ));
        }
        let copied = document.copied(&document.entities, &mut HashMap::new(), 0)?;
        if copied > MOST_COPIED + pairs.len() as u64 {
            return Err(ReadError::new(
                format!("blocks multiply to more than {MOST_COPIED} entities and vertices"),
                "save only the section in a file of its own",
            ));
        }
        Ok(document)
    }

    /// How many dashes and gaps a line type has: 0 if it is solid, and 4 or more if chain-dotted.
    pub(super) fn pattern_length(&self, line_type: &str) -> usize {
        const CHAINS: [&str; 6] = ["CENTER", "CENTRE", "DASHDOT", "PHANTOM", "DIVIDE", "BORDER"];
        let has = |words: &[&str]| words.iter().any(|it| line_type.contains(it));
        let by_name = if has(&CHAINS) { 4 } else { 2 * usize::from(has(&["HIDDEN", "DASHED"])) };
        self.patterns.get(line_type).map_or(0, Vec::len).max(by_name)
    }

    fn add_entry(&mut self, group: Group) -> Parsed {
        if group.is("LTYPE") {
            self.patterns.insert(group.text(2).to_uppercase(), group.numbers(49)?);
        }
        if !group.is("LAYER") {
            return Ok(());
        }
        let (is_off, is_frozen) = (group.whole(62)? < 0, group.whole(70)? & 1 != 0);
        let layer =
            Layer { is_hidden: is_off || is_frozen, line_type: group.text(6).to_uppercase() };
        self.layers.insert(group.text(2).to_uppercase(), layer);
        Ok(())
    }

    fn add_block(&mut self, groups: &[Group<'a>]) -> Parsed {
        let head = groups[0];
        let base = Point::new(head.number(10, 0.0)?, head.number(20, 0.0)?);
        let block =
            Block { base, is_external: head.whole(70)? & 4 != 0, entities: entities(&groups[1..]) };
        self.blocks.insert(head.text(2).to_uppercase(), block);
        Ok(())
    }

    /// How much `entities` come to once their blocks are copied in. A block that is being counted
    /// is `None` among the `known`.
    fn copied(
        &self,
        entities: &[Entity],
        known: &mut HashMap<String, Option<u64>>,
        depth: usize,
    ) -> Parsed<u64> {
        entities.iter().try_fold(0_u64, |sum, entity| {
            let name = if entity.kind == "INSERT" { entity.name(2) } else { String::new() };
            let Some(block) = self.blocks.get(&name).filter(|_| entity.kind == "INSERT") else {
                return Ok(sum.saturating_add(
                    (1 + entity.vertices.len() + entity.group.0.len() / 16) as u64,
                ));
            };
            let refuse = |cause| ReadError {
                help: "explode the blocks".to_owned(),
                ..entity.group.0[0].error(cause)
            };
            let one = match known.get(&name) {
                Some(None) => return Err(refuse(format!("the block '{name}' contains itself"))),
                Some(&Some(count)) => count,
                None if depth >= DEEPEST => {
                    return Err(refuse(format!("blocks are nested more than {DEEPEST} deep")));
                }
                None => {
                    known.insert(name.clone(), None);
                    self.copied(&block.entities, known, depth + 1)?.saturating_add(1)
                }
            };
            known.insert(name, Some(one));
            Ok(sum.saturating_add(
                entity.grid()?.iter().fold(one, |all, &it| all.saturating_mul(it.into())),
            ))
        })
    }
}
