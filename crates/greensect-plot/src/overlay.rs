//! The axes or stresses that lie over a section.

use greensect_core::{Composite, Point, Section};

use crate::key::{Key, Sign};
use crate::path::View;
use crate::picture::{Anchor, Picture};
use crate::section::{AXIS, LONGEST_PATH, OUTLINE, OVERHANG, rings};
use crate::style::{BLUE, INK, Marker, Pen, RED, SKY};
use crate::{Contours, SectionView, StressField};

/// What is drawn over a section.
#[derive(Clone, Debug)]
pub enum Overlay {
    /// The principal axes and the ellipse of inertia, and an idealised shape with its description.
    Inertia(Option<(Box<Section>, String)>),
    /// The neutral axis, by its slope, under a downward load.
    Bending(f64),
    /// The stress, which takes the place of the materials.
    Stress(Box<StressField>),
    /// The same for a stress that is not linear.
    Contours(Box<Contours>),
}

impl SectionView {
    pub(crate) fn overlay(
        &self,
        section: &Composite,
        picture: &mut Picture,
        (view, [low, high]): (View, [Point; 2]),
        key: &mut Key,
    ) {
        let all = section.properties();
        let centroid = view.at(Point::new(all.cx, all.cy));
        // Where a line from a point leaves the frame with a margin.
        let exit = |from: Point, way: Point, margin: f64| {
            let reach = |from: f64, way: f64, low: f64, high: f64| {
                (if way > 0.0 { high + margin - from } else { from - low + margin }) / way.abs()
            };
            from + way
                * reach(from.x, way.x, low.x, high.x).min(reach(from.y, way.y, low.y, high.y))
        };
        let axis = |picture: &mut Picture, through, way: Point| {
            let ends = [exit(through, -way, OVERHANG), exit(through, way, OVERHANG)];
            if self.backdrop.is_some() {
                picture.line(ends, Pen::solid("white", 1.8));
            }
            picture.line(ends, AXIS);
        };
        match &self.overlay {
            Overlay::Inertia(ideal) => {
                if let Some((ideal, description)) = ideal {
                    let pen = Pen { dashes: "6 3", ..Pen::solid(RED, 1.8) };
                    picture.stroke(&view.path(&rings(ideal), LONGEST_PATH), pen);
                    key.entry(&Sign::Line(pen), description);
                }
                let (sin, cos) = (-all.phi).to_radians().sin_cos();
                for (way, name) in [(Point::new(cos, sin), "1"), (Point::new(sin, -cos), "2")] {
                    axis(picture, centroid, way);
                    // The dimensions have the left and the bottom.
                    let [a, b] = [way, -way].map(|it| exit(centroid, it, OVERHANG + 9.0));
                    picture.text(
                        if a.x > high.x + OVERHANG + 8.0 || a.y < low.y - OVERHANG - 8.0 {
                            a
                        } else {
                            b
                        },
                        name,
                        Anchor::Middle,
                    );
                }
                let (pen, [x, y]) = (
                    if self.backdrop.is_some() {
                        Pen { dashes: "5 3", ..Pen::solid(SKY, 1.6) }
                    } else {
                        Pen::solid(BLUE, 1.3)
                    },
                    [all.r22, all.r11].map(|it| it * view.scale),
                );
                let turn = format!(
                    "translate({:.2} {:.2}) rotate({:.3})",
                    centroid.x, centroid.y, -all.phi
                );
                picture.add(format_args!(
                    r#"<ellipse rx="{x:.2}" ry="{y:.2}" transform="{turn}" fill="none" {}/>"#,
                    pen.attributes()
                ));
                key.entry(&Sign::Line(AXIS), "principal axes 1 and 2");
                key.entry(&Sign::Line(pen), "ellipse of inertia");
            }
            Overlay::Stress(field) => field.draw(section, picture, (view, [low, high]), key),
            Overlay::Contours(field) => field.draw(section, picture, view, key),
            Overlay::Bending(slope) => {
                let own = section.parts().map(|it| view.at(it.1.moments().centroid));
                let centres = if section.is_bonded() { vec![centroid] } else { own.collect() };
                centres
                    .into_iter()
                    .for_each(|it| axis(picture, it, Point::new(1.0, -slope) / slope.hypot(1.0)));
                picture.fill(
                    &format!("M{:.1} {:.1}v22l-4-9h8l-4 9", centroid.x, low.y - 26.0),
                    INK,
                    OUTLINE,
                );
                picture.text(
                    Point::new(centroid.x, low.y - 36.0),
                    "load: compression side",
                    Anchor::Middle,
                );
                picture.text(
                    Point::new(low.x.midpoint(high.x), high.y + OVERHANG + 8.0),
                    "tension side",
                    Anchor::Middle,
                );
                key.entry(&Sign::Line(AXIS), "neutral axis");
            }
        }
        picture.add(Marker::Disc.at(centroid, INK));
        key.entry(&Sign::Marker(Marker::Disc, INK), "centroid");
    }
}
