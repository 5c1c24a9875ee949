//! SVG drawings.

mod figures;
mod guard;
mod page;
mod path;
mod style;

use std::collections::{BTreeSet, HashMap};

use greensect_core::sketch::{Paint, edge_count, is_line};
use greensect_core::{Affine, Point, Ring};
use page::Viewport;
use roxmltree::Node;
use style::{Style, Styles};

use crate::error::Parsed;
use crate::sketches::{DASHED, DEEPEST, Mark, Sketches};
use crate::text::{excerpt, whole_text};
use crate::{ReadError, ReadOptions, Record};

/// The attribute in which `convert` gives a section's id.
pub(crate) const MARK: &str = "data-section";

/// Elements that draw nothing where they stand, or only text.
const PASSED_OVER: [&str; 18] = [
    "defs",
    "symbol",
    "title",
    "desc",
    "metadata",
    "style",
    "script",
    "text",
    "flowRoot",
    "clipPath",
    "mask",
    "marker",
    "pattern",
    "filter",
    "linearGradient",
    "radialGradient",
    "font",
    "view",
];

fn fault(node: Node, cause: impl std::fmt::Display) -> ReadError {
    let line = node.document().text_pos_at(node.range().start).row;
    ReadError::new(
        format!("<{}>: {cause}", node.tag_name().name()),
        "correct it, or save the drawing again as plain SVG",
    )
    .on_line(line.into())
}

pub(crate) fn records(bytes: &[u8], options: &ReadOptions) -> Parsed<Vec<Record>> {
    let text = whole_text(bytes);
    let document = guard::parse(&text)?;
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(fault(root, "the file is XML, but no SVG"));
    }
    let ids = document
        .descendants()
        .rev()
        .filter_map(|node| Some((node.attribute("id")?, node)))
        .collect();
    guard::check_copies(&document, &ids)?;
    let mut walk = Walk {
        ids,
        styles: Styles::of(&document)?,
        wanted: &options.layers,
        layers: BTreeSet::new(),
        has_lengths: false,
        sketches: Sketches::default(),
    };
    let viewport = Viewport::of_page(root)?;
    let top = Within {
        map: Affine::IDENTITY,
        style: Style::default(),
        viewport,
        is_wanted: options.layers.is_empty(),
        mark: None,
        depth: 0,
    };
    walk.element(root, &top)?;
    if let Some(missing) =
        options.layers.iter().find(|it| !walk.layers.contains(&it.to_lowercase()))
    {
        let layers: Vec<_> = walk.layers.into_iter().take(50).collect();
        return Err(ReadError::new(
            format!("there is no layer or element '{missing}'"),
            format!("choose with --layer: {}", layers.join(", ")),
        ));
    }
    let (page, scale) = page::placing(root, walk.has_lengths)?;
    walk.sketches.records(page, &scale, bytes.len())
}

/// The element that a `use` stands for.
fn target<'a>(node: Node<'a, 'a>, ids: &HashMap<&str, Node<'a, 'a>>) -> Option<Node<'a, 'a>> {
    let link = node.attributes().find(|it| it.name() == "href")?.value();
    ids.get(link.trim().strip_prefix('#')?).copied()
}

struct Walk<'a> {
    ids: HashMap<&'a str, Node<'a, 'a>>,
    styles: Styles<'a>,
    wanted: &'a [String],
    layers: BTreeSet<String>,
    /// Whether any figure is measured in a unit such as mm.
    has_lengths: bool,
    sketches: Sketches,
}

/// What an element has from those around it.
#[derive(Clone)]
struct Within {
    map: Affine,
    style: Style,
    viewport: Viewport,
    is_wanted: bool,
    mark: Mark,
    depth: usize,
}

impl<'a> Walk<'a> {
    fn element(&mut self, node: Node<'a, 'a>, within: &Within) -> Parsed {
        let is_foreign =
            node.tag_name().namespace() != node.document().root_element().tag_name().namespace();
        if is_foreign || PASSED_OVER.contains(&node.tag_name().name()) {
            Ok(())
        } else {
            self.drawn(node, within.clone(), None)
        }
    }

    /// `user` is the `use` element that stands for this one.
    fn drawn(&mut self, node: Node<'a, 'a>, mut within: Within, user: Option<Node>) -> Parsed {
        let (name, own) = (node.tag_name().name(), self.styles.of_element(node)?);
        let labels: Vec<_> = node
            .attributes()
            .filter(|it| ["id", "label", "data-name"].contains(&it.name()))
            .map(|it| it.value().to_lowercase())
            .collect();
        let is_named = self.wanted.iter().any(|it| labels.contains(&it.to_lowercase()));
        self.layers.extend(labels.into_iter().filter(|_| is_named || name == "g"));
        within.is_wanted |= is_named;
        if own.is_hidden() && !is_named && within.is_wanted {
            self.sketches.leave_out(format!("hidden <{}>", excerpt(name)));
            return Ok(());
        }
        within.depth += 1;
        if within.depth > DEEPEST {
            return Err(fault(node, format!("elements are nested more than {DEEPEST} deep")));
        }
        within.style = within.style.with(&own);
        within.map = own.transform().map_err(|it| fault(node, it))?.then(within.map);
        within.mark =
            node.attribute(MARK).map(|id| (node.id().get().into(), id.to_owned())).or(within.mark);
        own.effects(name)
            .filter(|_| within.is_wanted)
            .for_each(|it| self.sketches.warn(&format!("the property {it} was not applied")));
        match name {
            "svg" | "symbol" if within.depth > 1 => {
                let (map, viewport) = within.viewport.inner(node, user)?;
                (within.map, within.viewport) = (map.then(within.map), viewport);
            }
            "svg" | "g" | "a" | "switch" => {}
            "use" => {
                let used = target(node, &self.ids)
                    .ok_or_else(|| fault(node, "it refers to no element of this file"))?;
                let Point { x, y } = within.viewport.point(node, ["x", "y"])?;
                within.map = Affine::translate(x, y).then(within.map);
                return self.drawn(used, within, Some(node));
            }
            _ if within.is_wanted => return self.figure(node, &within),
            _ => return Ok(()),
        }
        let children = node.children().filter(|it| {
            it.is_element() && !(name == "switch" && it.has_attribute("requiredExtensions"))
        });
        children
            .take(if name == "switch" { 1 } else { usize::MAX })
            .try_for_each(|child| self.element(child, &within))
    }

    fn figure(&mut self, node: Node, Within { map, style, viewport, mark, .. }: &Within) -> Parsed {
        let name = excerpt(node.tag_name().name());
        let subpaths = figures::subpaths(node, *viewport)?;
        if subpaths.is_empty() || !style.is_visible {
            self.sketches.leave_out(if style.is_visible {
                format!("<{name}>")
            } else {
                format!("hidden <{name}>")
            });
            return Ok(());
        }
        self.has_lengths |= page::has_lengths(node);
        // A program that exports lines often leaves the default fill on, which is then no area.
        let is_open = subpaths.iter().any(|it| !it.is_closed);
        let is_line = subpaths.iter().all(|it| is_line(&it.stroke));
        let paint = style.paint().filter(|_| !(is_line || is_open && style.is_only_stroked()));
        if paint.is_none() && style.is_dashed {
            self.sketches.warn(DASHED);
        }
        let strokes: Vec<Ring> = subpaths.into_iter().map(|it| it.stroke).collect();
        let sketch = self.sketches.with_room(mark, strokes.iter().map(edge_count).sum())?;
        match paint {
            Some(erases) => sketch.fill(
                &strokes,
                *map,
                Paint { even_odd: style.is_even_odd, erases, is_outlined: style.is_stroked },
            ),
            None if style.is_stroked => {
                strokes.iter().for_each(|stroke| sketch.stroke(stroke, *map))
            }
            None => strokes.iter().for_each(|stroke| sketch.unseen(stroke, *map)),
        }
        Ok(())
    }
}
