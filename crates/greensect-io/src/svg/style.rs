//! The few properties that decide what is material, from attributes and CSS.

use std::cell::Cell;
use std::collections::HashMap;

use greensect_core::{Affine, Point};
use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, DeclarationTokenizer, Element, PseudoClass, StyleSheet};
use svgtypes::{Color, Transform};

use super::Parsed;
use crate::ReadError;
use crate::text::excerpt;

/// Each element is tried against each rule, and a selector against its ancestors.
const MOST_TRIALS: usize = 100_000_000;

/// What is followed as an attribute, but not in CSS.
const PLACING: [&str; 7] = ["r", "rx", "ry", "d", "scale", "rotate", "translate"];
/// The same, of those that act on figures alone.
const SIZING: [&str; 6] = ["x", "y", "cx", "cy", "width", "height"];

pub(super) struct Styles<'a> {
    sheet: StyleSheet<'a>,
    trials_left: Cell<usize>,
}

fn too_many_trials() -> ReadError {
    ReadError::new(
        "there are too many rules of CSS for so many elements",
        "save the drawing with its styles as attributes",
    )
}

/// What one element sets itself.
pub(super) struct Declared<'a>(HashMap<&'a str, &'a str>);

impl<'a> Styles<'a> {
    pub(super) fn of(document: &'a Document) -> Parsed<Self> {
        let sheets = document.descendants().filter(|it| it.tag_name().name() == "style");
        let mut all = StyleSheet::new();
        sheets
            .flat_map(|it| it.children())
            .filter_map(|it| it.text())
            .for_each(|text| all.parse_more(text));
        if all.rules.len().saturating_mul(document.descendants().len()) > MOST_TRIALS {
            return Err(too_many_trials());
        }
        Ok(Self { sheet: all, trials_left: Cell::new(MOST_TRIALS) })
    }

    pub(super) fn of_element(&self, node: Node<'a, 'a>) -> Parsed<Declared<'a>> {
        let is_property = |name| !PLACING.contains(&name) && !SIZING.contains(&name);
        let attributes = node
            .attributes()
            .filter(|it| it.namespace().is_none() && is_property(it.name()))
            .map(|it| (it.name(), it.value().trim()));
        let of_rules = self
            .sheet
            .rules
            .iter()
            .filter(|it| it.selector.matches(&Styled(node, &self.trials_left)))
            .flat_map(|it| it.declarations.iter().copied());
        let mut declarations: Vec<_> = of_rules
            .chain(DeclarationTokenizer::from(node.attribute("style").unwrap_or_default()))
            .collect();
        declarations.sort_by_key(|it| it.important);
        if self.trials_left.get() == 0 {
            return Err(too_many_trials());
        }
        Ok(Declared(
            attributes
                .chain(declarations.iter().map(|it| (it.name, it.value)))
                .filter(|it| it.1 != "inherit")
                .collect(),
        ))
    }
}

impl Declared<'_> {
    fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).copied()
    }

    fn is_zero(&self, name: &str) -> Option<bool> {
        self.get(name).map(|it| it.trim_end_matches('%').parse() == Ok(0.0))
    }

    pub(super) fn is_hidden(&self) -> bool {
        self.get("display") == Some("none") || self.is_zero("opacity") == Some(true)
    }

    pub(super) fn transform(&self) -> Result<Affine, String> {
        let Some(text) = self.get("transform").filter(|it| *it != "none") else {
            return Ok(Affine::IDENTITY);
        };
        let Transform { a, b, c, d, e, f } = text
            .replace("px", "")
            .replace("deg", "")
            .parse()
            .map_err(|_| format!("the transform '{}' cannot be read", excerpt(text)))?;
        Ok(Affine::new(Point::new(a, b), Point::new(c, d), Point::new(e, f)))
    }

    /// The properties that change what is seen, and are not followed here.
    pub(super) fn effects(&self, element: &str) -> impl Iterator<Item = &'static str> {
        let is_sized = ["rect", "circle", "ellipse"].contains(&element);
        ["clip-path", "mask", "transform-origin"]
            .into_iter()
            .chain(PLACING)
            .chain(SIZING.into_iter().filter(move |_| is_sized))
            .filter(|name| self.get(name).is_some_and(|it| it != "none"))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Fill {
    /// Black, since nothing sets it.
    Unset,
    None,
    White,
    Colour,
}

/// The properties that an element inherits.
#[derive(Clone, Copy)]
pub(super) struct Style {
    fill: Fill,
    is_clear: bool,
    pub is_stroked: bool,
    pub is_dashed: bool,
    pub is_even_odd: bool,
    pub is_visible: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            fill: Fill::Unset,
            is_clear: false,
            is_stroked: false,
            is_dashed: false,
            is_even_odd: false,
            is_visible: true,
        }
    }
}

impl Style {
    pub(super) fn with(self, own: &Declared) -> Self {
        let fill = |text: &str| match text.parse() {
            Ok(Color { alpha: 0, .. }) => Fill::None,
            Ok(Color { red: 250.., green: 250.., blue: 250.., .. }) => Fill::White,
            _ if text.eq_ignore_ascii_case("none") => Fill::None,
            _ => Fill::Colour,
        };
        Self {
            fill: own.get("fill").map_or(self.fill, fill),
            is_clear: own.is_zero("fill-opacity").unwrap_or(self.is_clear),
            is_stroked: own.get("stroke").map_or(self.is_stroked, |it| it != "none"),
            is_dashed: own.get("stroke-dasharray").map_or(self.is_dashed, |it| it != "none"),
            is_even_odd: own
                .get("fill-rule")
                .map_or(self.is_even_odd, |it| it.eq_ignore_ascii_case("evenodd")),
            is_visible: own.get("visibility").map_or(self.is_visible, |it| it == "visible"),
        }
    }

    /// Whether its fill is white, if it has one.
    pub(super) fn paint(self) -> Option<bool> {
        (self.fill != Fill::None && !self.is_clear).then_some(self.fill == Fill::White)
    }

    pub(super) fn is_only_stroked(self) -> bool {
        self.is_stroked && self.fill == Fill::Unset
    }
}

/// An element, and the trials that are left.
struct Styled<'a>(Node<'a, 'a>, &'a Cell<usize>);

impl Element for Styled<'_> {
    fn parent_element(&self) -> Option<Self> {
        self.1.set(self.1.get().checked_sub(1)?);
        self.0.parent_element().map(|it| Self(it, self.1))
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.0.prev_sibling_element().map(|it| Self(it, self.1))
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        self.0.attribute(name).is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.prev_sibling_element().is_none()
    }
}
