//! One section, to scale.

use std::f64::consts::FRAC_PI_2;

use base64::Engine;
use greensect_core::sketch::{Step, regions};
use greensect_core::{Affine, Composite, Point, Section};

use crate::Overlay;
use crate::key::{KEY_WIDTH, Key, Sign};
use crate::path::{View, extents};
use crate::picture::{Anchor, Picture, WIDTH};
use crate::style::{INK, MOST_KINDS, Marker, Pen, RED, hatching, tint};
use crate::text::quantity;

pub(crate) const LONGEST_PATH: usize = 1_500_000;
/// How far axes reach beyond the section, and where its dimensions stand.
pub(crate) const OVERHANG: f64 = 14.0;
const DIMENSION: f64 = 38.0;
pub(crate) const OUTLINE: Pen = Pen::solid(INK, 1.1);
pub(crate) const AXIS: Pen = Pen { dashes: "10 3 2 3", ..Pen::solid(INK, 0.9) };

/// What there is to draw of a record.
#[derive(Clone, Debug)]
pub enum Drawn {
    /// A section.
    Sound(Box<Composite>),
    /// The strokes of what is none, and where its fault lies.
    Unsound(Vec<Vec<Step>>, Option<Point>),
}

/// The image that a section was traced from.
#[derive(Clone, Debug)]
pub struct Backdrop {
    /// Its width and height.
    pub size: [u32; 2],
    /// Rows from the top.
    pub greys: Vec<u8>,
    /// From the unit square, with y up, to the section's coordinates.
    pub place: Affine,
}

/// A section with all that its picture shows.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct SectionView {
    pub drawn: Drawn,
    pub unit: String,
    pub backdrop: Option<Backdrop>,
    pub overlay: Overlay,
    pub shear_centre: Option<Point>,
    /// Names and values.
    pub values: Vec<(String, String)>,
}

type Rings = Vec<Vec<Step>>;

pub(crate) fn rings(section: &Section) -> Rings {
    regions(section, FRAC_PI_2).concat()
}

fn corners(section: &greensect_core::Properties) -> [Point; 2] {
    [Point::new(section.xmin, section.ymin), Point::new(section.xmax, section.ymax)]
}

impl Drawn {
    pub(crate) fn extents(&self) -> [Point; 2] {
        match self {
            Self::Sound(section) => corners(&section.properties()),
            Self::Unsound(strokes, _) => extents(strokes.iter().flatten().flat_map(Step::hull)),
        }
    }

    /// The parts of each modulus as one path, with the first one's name.
    fn materials(section: &Composite) -> Vec<(&str, Option<f64>, Rings)> {
        let mut materials = Vec::<(_, _, Vec<_>)>::new();
        for (name, part, material) in section.parts() {
            match materials.iter_mut().find(|it| it.1 == material.modulus) {
                Some(known) => known.2.extend(rings(part)),
                None => materials.push((name, material.modulus, rings(part))),
            }
        }
        materials
    }

    /// Without hatching, and in at most `longest` bytes.
    pub(crate) fn small(&self, picture: &mut Picture, view: View, longest: usize) {
        match self {
            Self::Sound(section) => {
                let materials = Self::materials(section);
                for (index, (.., rings)) in materials.iter().enumerate() {
                    picture.fill(
                        &view.path(rings, longest / materials.len()),
                        tint(index),
                        Pen::solid(INK, 0.6),
                    );
                }
            }
            Self::Unsound(strokes, fault) => {
                picture.stroke(&view.path(strokes, longest), OUTLINE);
                fault.iter().for_each(|&it| picture.add(Marker::Ring.at(view.at(it), RED)));
            }
        }
    }
}

impl Backdrop {
    fn corners(&self) -> [Point; 4] {
        [(0.0, 1.0), (1.0, 1.0), (0.0, 0.0), (1.0, 0.0)].map(|it| self.place.apply(it.into()))
    }

    fn draw(&self, picture: &mut Picture, view: View) -> Result<(), png::EncodingError> {
        let (mut bytes, [width, height]) = (Vec::new(), self.size);
        png::Encoder::new(&mut bytes, width, height)
            .write_header()?
            .write_image_data(&self.greys)?;
        let [origin, right, down, _] = self.corners().map(|it| view.at(it));
        let (across, down) =
            ((right - origin) / f64::from(width), (down - origin) / f64::from(height));
        let matrix = [across.x, across.y, down.x, down.y, origin.x, origin.y]
            .map(|it| format!("{it:.6}"))
            .join(" ");
        let data = base64::engine::general_purpose::STANDARD.encode(bytes);
        let crisp = if across.length() > 2.0 {
            r#" image-rendering="optimizeSpeed" style="image-rendering:pixelated""#
        } else {
            ""
        };
        picture.add(format_args!(r#"<image width="{width}" height="{height}" transform="matrix({matrix})"{crisp} href="data:image/png;base64,{data}"/>"#));
        Ok(())
    }
}

impl SectionView {
    /// The drawing, with its values and legend to the right.
    pub fn picture(&self) -> Picture {
        const ROOM: Point = Point::new(WIDTH - KEY_WIDTH - 120.0, 340.0);
        let own = self.drawn.extents();
        let ideal = if let Overlay::Inertia(Some((ideal, _))) = &self.overlay {
            Some(corners(&ideal.properties()))
        } else {
            None
        };
        let all = extents(
            own.into_iter()
                .chain(ideal.into_iter().flatten())
                .chain(self.shear_centre)
                .chain(self.backdrop.iter().flat_map(Backdrop::corners)),
        );
        let mut view = View::new(all, ROOM);
        let mut picture =
            Picture::new(WIDTH - KEY_WIDTH, ((all[1].y - all[0].y) * view.scale).max(70.0) + 125.0);
        view.centre = Point::new(74.0 + ROOM.x / 2.0, picture.height / 2.0 - 6.0);
        let mut key = Key::new();
        self.values.iter().for_each(|(name, value)| key.value(name, value));
        key.gap();
        let frame = extents(all.map(|it| view.at(it)));
        match &self.drawn {
            Drawn::Sound(section) => {
                if !matches!(self.overlay, Overlay::Stress(_) | Overlay::Contours(_)) {
                    self.material(section, &mut picture, view, &mut key);
                }
                self.overlay(section, &mut picture, (view, frame), &mut key);
                if let Some(centre) = self.shear_centre {
                    picture.add(Marker::Triangle.at(view.at(centre), RED));
                    key.entry(&Sign::Marker(Marker::Triangle, RED), "shear centre");
                }
            }
            Drawn::Unsound(_, fault) => {
                self.drawn.small(&mut picture, view, LONGEST_PATH);
                fault.iter().for_each(|_| key.entry(&Sign::Marker(Marker::Ring, RED), "the fault"));
            }
        }
        self.dimensions(&mut picture, own, view, frame);
        picture.beside(&key.finish())
    }

    fn material(&self, section: &Composite, picture: &mut Picture, view: View, key: &mut Key) {
        let materials = Drawn::materials(section);
        if self.backdrop.as_ref().is_some_and(|it| it.draw(picture, view).is_ok()) {
            let pen = Pen::solid(RED, 0.9);
            picture.stroke(&view.path(&materials[0].2, LONGEST_PATH), pen);
            return key.entry(&Sign::Line(pen), "traced outline");
        }
        for (index, (name, modulus, rings)) in materials.iter().enumerate() {
            let (fill, definition) = hatching(index % MOST_KINDS);
            picture.add(if index < MOST_KINDS { &definition } else { "" });
            picture.fill(
                &view.path(rings, LONGEST_PATH / materials.len()),
                &fill,
                if rings.len() > 100 { Pen::solid(INK, 0.4) } else { OUTLINE },
            );
            let others = section.parts().filter(|it| it.2.modulus == *modulus).count() - 1;
            let name = if others > 0 {
                format!("{name} (and {others} alike)")
            } else {
                (*name).to_owned()
            };
            match modulus {
                Some(modulus) if index < MOST_KINDS => key.entry(
                    &Sign::Patch(fill),
                    &format!("{name}, {}", quantity(modulus / 1000.0, "GPa")),
                ),
                _ if index == MOST_KINDS => key.entry(
                    &Sign::None,
                    &format!("{} more materials repeat these", materials.len() - index),
                ),
                _ => {}
            }
        }
    }

    fn dimensions(
        &self,
        picture: &mut Picture,
        own: [Point; 2],
        view: View,
        [corner, other]: [Point; 2],
    ) {
        let ([low, high], size) = (extents(own.map(|it| view.at(it))), own[1] - own[0]);
        // What is slender keeps its dimensions clear of the labels at its axes.
        let (x, y) = (corner.x.min(other.x - 90.0).max(74.0) - DIMENSION, other.y + DIMENSION);
        let across =
            format!("M{:.2} {y:.1}H{:.2}m0-5v10M{:.2} {:.1}v10", low.x, high.x, low.x, y - 5.0);
        let up =
            format!("M{x:.1} {:.2}V{:.2}m-5 0h10M{:.1} {:.2}h10", low.y, high.y, x - 5.0, low.y);
        picture.stroke(&(across + &up), Pen::solid(INK, 0.7));
        picture.text(
            Point::new(low.x.midpoint(high.x), y + 14.0),
            &quantity(size.x, &self.unit),
            Anchor::Middle,
        );
        picture.text(
            Point::new(x - 14.0, low.y.midpoint(high.y)),
            &quantity(size.y, &self.unit),
            Anchor::Upright,
        );
    }
}
