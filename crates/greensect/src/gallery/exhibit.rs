//! What there is to draw of one record.

use greensect_core::{Affine, Composite, LengthUnit, Point};
use greensect_io::Reading;
use greensect_plot::{Backdrop, Drawn, Overlay, Picture, Sample, SectionView, TestCurve};

use crate::input::Loaded;

/// The longer side of an image in a picture, in its pixels.
const LARGEST_BACKDROP: usize = 1000;

/// What is kept of every record, for the charts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Measures {
    /// The area, `ixx` and `iyy`.
    pub moments: Option<[f64; 3]>,
    pub in_pixels: bool,
    /// The number and the position of a slice.
    pub slice: Option<(usize, Option<f64>)>,
    /// Of a bend test.
    pub group: String,
    pub stress: Option<f64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Test {
    pub record: TestCurve,
    pub stress_over_strain: Vec<Point>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Exhibit {
    pub id: String,
    /// The error or the warnings.
    pub remark: String,
    pub has_failed: bool,
    pub unit: String,
    pub measures: Measures,
    pub view: Option<SectionView>,
    pub test: Option<Test>,
    pub sample: Option<Sample>,
    /// Of a beam.
    pub diagrams: Option<Picture>,
}

impl Exhibit {
    /// In `out_unit`, with the overlay of `props` and no values.
    pub(crate) fn of(loaded: &Loaded, out_unit: LengthUnit) -> Self {
        let wanted = loaded.unit_toward(out_unit);
        let symbol = |unit: LengthUnit| {
            if loaded.in_pixels { "px".to_owned() } else { unit.symbol().replace("um", "µm") }
        };
        let section = loaded
            .section
            .as_ref()
            .ok()
            .and_then(Clone::clone)
            .and_then(|it| Reading::converted(it, loaded.unit, wanted).ok());
        let moments =
            section.as_ref().map(Composite::properties).map(|it| [it.area, it.ixx, it.iyy]);
        let unsound = || {
            loaded
                .evidence
                .unsound
                .clone()
                .map(|(strokes, fault)| (Drawn::Unsound(strokes, fault), loaded.unit))
        };
        let factor = loaded.unit.convert(1.0, 1, wanted);
        let backdrop = loaded.evidence.image.as_ref().map(|(raster, place)| {
            let (size, greys) = raster.preview(LARGEST_BACKDROP);
            Backdrop { size, greys, place: place.then(Affine::scale(factor, factor)) }
        });
        let view = section.map(|it| (Drawn::Sound(Box::new(it)), wanted)).or_else(unsound);
        let position =
            loaded.facts.position.map(|it| LengthUnit::MILLIMETRE.convert(it, 1, out_unit));
        Self {
            id: loaded.origin.id.clone(),
            remark: match &loaded.section {
                Err(error) => format!("Error: {error}"),
                _ => loaded.warnings.iter().map(|it| format!("Warning: {it}. ")).collect(),
            },
            has_failed: loaded.section.is_err(),
            unit: symbol(wanted),
            measures: Measures {
                moments: moments.or(matches!(loaded.section, Ok(None)).then_some([0.0; 3])),
                in_pixels: loaded.in_pixels,
                slice: loaded.facts.slice.map(|it| (it, position)),
                ..Measures::default()
            },
            view: view.map(|(drawn, unit)| SectionView {
                shear_centre: None,
                drawn,
                unit: symbol(unit),
                backdrop,
                overlay: Overlay::Inertia(None),
                values: Vec::new(),
            }),
            ..Self::default()
        }
    }
}

/// A long curve by the lowest and the highest point of each short stretch.
pub(crate) fn thinned(points: &[Point]) -> Vec<Point> {
    const STRETCHES: usize = 800;
    let extremes = |stretch: &[Point]| {
        let by_height = |a: &usize, b: &usize| stretch[*a].y.total_cmp(&stretch[*b].y);
        let mut indices: Vec<_> = (0..stretch.len())
            .min_by(by_height)
            .into_iter()
            .chain((0..stretch.len()).max_by(by_height))
            .collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|it| stretch[it]).collect::<Vec<_>>()
    };
    points.chunks(points.len().div_ceil(STRETCHES).max(1)).flat_map(extremes).collect()
}
