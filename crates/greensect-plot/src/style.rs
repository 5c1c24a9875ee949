//! Colours of Okabe and Ito. Whatever they tell apart also differs in its dashes, marker or hatching.

use greensect_core::Point;

pub(crate) const INK: &str = "#1a1a1a";
pub(crate) const FAINT: &str = "#dddddd";
pub(crate) const BLUE: &str = "#0072b2";
pub(crate) const RED: &str = "#d55e00";
pub(crate) const SKY: &str = "#56b4e9";

const COLOURS: [&str; 6] = [BLUE, RED, "#009e73", INK, "#cc79a7", "#e69f00"];
const DASHES: [&str; 4] = ["none", "7 3", "2 2.5", "9 3 2 3"];
const MARKERS: [Marker; MOST_KINDS] = [
    Marker::Disc,
    Marker::Triangle,
    Marker::Square,
    Marker::Diamond,
    Marker::Cross,
    Marker::Wedge,
    Marker::Saltire,
    Marker::Bar,
];

/// The most groups or materials that a picture tells apart.
pub const MOST_KINDS: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub colour: &'static str,
    pub width: f64,
    pub dashes: &'static str,
}

impl Pen {
    pub(crate) const fn solid(colour: &'static str, width: f64) -> Self {
        Self { colour, width, dashes: "none" }
    }

    pub(crate) fn of_group(index: usize) -> Self {
        Self {
            colour: COLOURS[index % COLOURS.len()],
            width: 1.3,
            dashes: DASHES[index % DASHES.len()],
        }
    }

    pub(crate) fn attributes(self) -> String {
        let dashes = if self.dashes == "none" {
            String::new()
        } else {
            format!(r#" stroke-dasharray="{}""#, self.dashes)
        };
        format!(r#"stroke="{}" stroke-width="{}"{dashes}"#, self.colour, self.width)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Marker {
    Disc,
    Triangle,
    Square,
    Diamond,
    Cross,
    Wedge,
    Saltire,
    Bar,
    /// Around a place, which it leaves to be seen.
    Ring,
}

impl Marker {
    pub(crate) fn of_group(index: usize) -> Self {
        MARKERS[index % MARKERS.len()]
    }

    pub(crate) fn at(self, Point { x, y }: Point, colour: &str) -> String {
        let filled = |path: &str| {
            format!(
                r#"<path d="M{x:.1} {y:.1}{path}" fill="{colour}" stroke="white" stroke-width="0.8"/>"#
            )
        };
        match self {
            Self::Disc => filled("m-4 0a4 4 0 0 0 8 0a4 4 0 0 0-8 0"),
            Self::Triangle => filled("m0-5.5l5 9h-10z"),
            Self::Square => filled("m-3.7-3.7h7.4v7.4h-7.4z"),
            Self::Diamond => filled("m0-5.5l5.5 5.5-5.5 5.5-5.5-5.5z"),
            Self::Cross => filled("m-1.4-5h2.8v3.6h3.6v2.8h-3.6v3.6h-2.8v-3.6h-3.6v-2.8h3.6z"),
            Self::Wedge => filled("m0 5.5l5-9h-10z"),
            Self::Saltire => filled("m0-2l3-3 2 2-3 3 3 3-2 2-3-3-3 3-2-2 3-3-3-3 2-2z"),
            Self::Bar => filled("m-6-2h12v4h-12z"),
            Self::Ring => format!(
                r#"<circle cx="{x:.1}" cy="{y:.1}" r="7" fill="none" stroke="{colour}" stroke-width="2.2"/>"#
            ),
        }
    }
}

const TINTS: [&str; 4] = ["#bcd9ee", "#f0b64a", "#e4f3ec", "#b9799f"];

pub(crate) fn tint(material: usize) -> &'static str {
    TINTS[material % TINTS.len()]
}

/// The fill of a material, and the definition that it needs.
pub(crate) fn hatching(material: usize) -> (String, String) {
    let lines = [
        "",
        "M0 8L8 0",
        "M0 0L8 8",
        "M0 8L8 0M0 0L8 8",
        "M0 4H8",
        "M4 0V8",
        "M0 4H8M4 0V8",
        "M3 4H5",
    ][material % MOST_KINDS];
    if lines.is_empty() {
        return (tint(material).to_owned(), String::new());
    }
    let tile = format!(
        r#"<path d="M0 0H8V8H0z" fill="{}"/><path d="{lines}" stroke="{INK}" stroke-width="0.5"/>"#,
        tint(material)
    );
    (
        format!("url(#material{material})"),
        format!(
            r#"<defs><pattern id="material{material}" width="8" height="8" patternUnits="userSpaceOnUse">{tile}</pattern></defs>"#
        ),
    )
}
