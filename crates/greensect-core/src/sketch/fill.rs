//! Areas painted over one another.

use std::cell::Cell;

use crate::arrangement::{Arrangement, Windings};
use crate::composite::in_one_frame;
use crate::frame::Frame;
use crate::integrate::ring_sums;
use crate::tolerance::MOST_CROSSINGS_RESOLVED;
use crate::{Error, Ring, Section};

/// What a fill covers, and what it does there.
#[derive(Clone, Copy, Debug)]
pub struct Paint {
    /// Whether it covers what its rings wind around an odd number of times only.
    pub even_odd: bool,
    /// Whether it removes material, as white does.
    pub erases: bool,
    /// Whether its rings are drawn too. Where all fills erase, they then count as strokes.
    pub is_outlined: bool,
}

impl Paint {
    /// Material, with holes and islands in turn.
    pub const EVEN_ODD: Self = Self { even_odd: true, erases: false, is_outlined: false };
}

#[derive(Clone, Debug)]
pub(super) struct Fill {
    pub rings: Vec<Ring>,
    pub paint: Paint,
}

pub(super) fn painted(fills: &[Fill], warnings: &mut Vec<String>) -> Result<Section, Error> {
    let numbered = fills
        .iter()
        .enumerate()
        .flat_map(|(index, it)| it.rings.iter().map(move |ring| (ring.clone(), index)));
    let (mut rings, fill_of_ring): (Vec<_>, Vec<_>) = numbered.unzip();
    let frame = Frame::adopt(&mut rings)?;
    let explain = |failure| frame.explain(failure);
    let arrangement = Arrangement::new(rings.iter(), frame.tolerance(), MOST_CROSSINGS_RESOLVED)
        .map_err(explain)?;
    let has_effect = vec![Cell::new(false); fills.len()];
    let is_material = |windings: &Windings| {
        let mut is_material = false;
        for around in windings.rings().chunk_by(|a, b| fill_of_ring[a.0] == fill_of_ring[b.0]) {
            let (index, turns) =
                (fill_of_ring[around[0].0], around.iter().map(|it| it.1).sum::<i32>());
            let Paint { even_odd, erases, .. } = fills[index].paint;
            if is_material == erases && (if even_odd { turns % 2 } else { turns }) != 0 {
                is_material = !erases;
                has_effect[index].set(true);
            }
        }
        is_material
    };
    let boundary =
        arrangement.boundary(&arrangement.stretches(is_material), |&it| it).map_err(explain)?;

    let place = |fill: &Fill| super::place(fill.rings[0].vertex(0), frame.bounds.size());
    if boundary.is_empty() {
        return Err(Error::NoArea(place(&fills[0])));
    }
    for (erases, effect, what) in [
        (true, true, "white shapes were taken as holes"),
        (true, false, "white shapes on no material were left out"),
        (false, false, "filled shapes add no area to those below them, and are no holes"),
    ] {
        let mut found = fills
            .iter()
            .zip(&has_effect)
            .filter(|it| (it.0.paint.erases, it.1.get()) == (erases, effect));
        warnings.extend(
            found
                .next()
                .map(|first| format!("{what}: {}, first at {}", 1 + found.count(), place(first.0))),
        );
    }
    let own = arrangement
        .crossings
        .iter()
        .find(|it| it.rings[0] == it.rings[1] && it.scale > 1e-5 * frame.bounds.size());
    warnings.extend(own.map(|it| {
        format!(
            "a filled outline crosses itself at {}, where its fill rule decides",
            frame.locate(it.point, it.scale)
        )
    }));
    Section::within(boundary, &frame)
}

/// The area that two sections have in common.
pub(crate) fn shared_area(a: &Section, b: &Section) -> Result<f64, Error> {
    let (rings, owners, frame) = in_one_frame([a, b].into_iter())?;
    let arrangement = Arrangement::new(rings.iter(), frame.tolerance(), MOST_CROSSINGS_RESOLVED)
        .map_err(|it| frame.explain(it))?;
    let mut area = 0.0;
    for stretch in arrangement.stretches(|windings| windings.covering(&owners).count() == 2) {
        if let [left, right] = stretch.sides
            && left != right
        {
            let mut path = Ring::start(arrangement.ends(&stretch).0[0]);
            arrangement.edges(&stretch).for_each(|edge| _ = path.curve_to(edge.curve, edge.end));
            area += ring_sums(&path, frame.bounds.centre()).area * if left { 1.0 } else { -1.0 };
        }
    }
    Ok(area)
}
