//! A section that has yielded through, with equal strength in tension and compression.

use crate::cuts::Cuts;
use crate::geometry::{Affine, Interval, Point};
use crate::numeric::root;
use crate::{Composite, Error, Section};

/// The resistance to bending about one axis. Moments are in MPa times the cube of the section's unit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plastic {
    /// The plastic modulus, unless the strengths differ.
    pub modulus: Option<f64>,
    /// The point of the plastic neutral axis that is nearest to the centroid, unless parts slip.
    pub neutral_axis: Option<Point>,
    /// The plastic moment over that of first yield.
    pub shape_factor: f64,
    /// The weighted first moment of what lies on one side of the centroid, unless parts slip.
    pub q_half: Option<f64>,
    /// The moment at which the first fibre yields, if every part has a strength.
    pub yield_moment: Option<f64>,
    /// The moment at which all have yielded, likewise.
    pub plastic_moment: Option<f64>,
}

struct Layer<'a> {
    section: &'a Section,
    cuts: Cuts,
    strength: f64,
    weight: f64,
}

impl Plastic {
    /// About the axis at `degrees` from +x. Unless all parts have a strength, they are equally strong.
    ///
    /// # Errors
    ///
    /// Only if the section is at the limits of size.
    pub fn about(composite: &Composite, degrees: f64) -> Result<Self, Error> {
        let (near, place) = crate::boundary::centred(composite)?;
        let (moments, normal) = (near.moments(), Affine::rotate(degrees).apply(Point::Y));
        let is_known = near.parts().all(|it| it.2.yield_strength.is_some());
        let layers: Vec<_> = near
            .parts()
            .map(|(_, section, material)| Layer {
                section,
                cuts: Cuts::new(section, degrees),
                strength: material.yield_strength.filter(|_| is_known).unwrap_or(1.0),
                weight: near.weight(&material),
            })
            .collect();
        let bonded = near.is_bonded();
        let bodies = layers.chunks(if bonded { layers.len() } else { 1 });
        let levels: Vec<_> = bodies.map(|it| (it, neutral_level(it))).collect();
        let plastic: f64 = levels
            .iter()
            .flat_map(|&(body, level)| body.iter().map(move |it| it.resistance(normal, level)))
            .sum();
        let stiffness = moments.rotated(-degrees).ixx;
        let first_yield = |layer: &Layer| {
            let centre =
                if bonded { moments } else { layer.section.moments() }.centroid.dot(normal);
            let Interval { min, max } = extent(std::slice::from_ref(layer));
            layer.strength * stiffness / (layer.weight * (max - centre).max(centre - min))
        };
        let elastic = layers.iter().map(first_yield).fold(f64::INFINITY, f64::min);
        let (strength, centre) = (layers[0].strength, moments.centroid.dot(normal));
        Ok(Self {
            modulus: layers.iter().all(|it| it.strength == strength).then(|| plastic / strength),
            neutral_axis: bonded.then(|| place + normal * levels[0].1),
            shape_factor: plastic / elastic,
            q_half: bonded
                .then(|| layers.iter().map(|it| it.weight * it.cuts.above(centre).moment.y).sum()),
            yield_moment: is_known.then_some(elastic),
            plastic_moment: is_known.then_some(plastic),
        })
    }
}

impl Layer<'_> {
    /// The strength times ∫|distance from the level| dA.
    fn resistance(&self, normal: Point, level: f64) -> f64 {
        let all = self.section.moments();
        let signed = all.area * (all.centroid.dot(normal) - level);
        self.strength * (2.0 * self.cuts.above(level).moment.y - signed)
    }
}

fn extent(body: &[Layer]) -> Interval {
    body.iter().flat_map(|it| &it.cuts.spans).copied().fold(Interval::EMPTY, Interval::union)
}

/// Where the forces above and below are equal. In a gap they are so anywhere, and its middle is taken.
fn neutral_level(body: &[Layer]) -> f64 {
    let total: f64 = body.iter().map(|it| it.strength * it.section.moments().area).sum();
    let excess = |level: f64| {
        body.iter().map(|it| it.strength * it.cuts.above(level).area).sum::<f64>() / total - 0.5
    };
    let (range, tolerance) = (extent(body), body[0].cuts.tolerance);
    let at = |share: f64| range.min + share * range.length();
    let level = at(root(|it| excess(at(it)), (0.0, 0.5), (1.0, -0.5)));

    let mut spans: Vec<_> = body.iter().flat_map(|it| &it.cuts.spans).collect();
    spans.sort_by(|a, b| a.min.total_cmp(&b.min));
    let (mut reach, mut gaps) = (spans[0].max, Vec::new());
    for span in &spans[1..] {
        gaps.extend(
            (span.min >= reach - tolerance).then_some(Interval { min: reach, max: span.min }),
        );
        reach = reach.max(span.max);
    }
    let distance = |gap: &Interval| (gap.min - level).max(level - gap.max);
    let nearest = gaps.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    // Rounded coordinates make equal halves differ by this share.
    let noise: f64 =
        body.iter().map(|it| it.strength * it.section.perimeter * it.cuts.tolerance / total).sum();
    nearest.map(Interval::middle).filter(|&it| excess(it).abs() <= noise).unwrap_or(level)
}
