//! Lays all steps of an assembly over one another, and finds whose each place is in the end.

use std::collections::{BTreeMap, BTreeSet};

use super::Part;
use super::assembly::Mode;
use crate::arrangement::{Arrangement, Stretch, Windings};
use crate::frame::Frame;
use crate::tolerance::{COORDINATE_GRAIN, MOST_CROSSINGS_RESOLVED};
use crate::{Error, Moments, Ring, Section};

pub(super) struct Overlay {
    /// All material as one figure.
    pub whole: Section,
    /// What is left of each step's part.
    pub kept: Vec<Option<Section>>,
    pub removals: Vec<Removal>,
}

/// The area that one step took from the part of another.
pub(super) struct Removal {
    pub by: usize,
    pub from: usize,
    pub moments: Moments,
}

/// What the steps did to one place.
#[derive(Default)]
struct History {
    owner: Option<usize>,
    /// Pairs of a step and the one that it took the place from.
    removals: Vec<(usize, usize)>,
    overlap: Option<(usize, usize)>,
}

impl History {
    fn new(windings: &Windings, step_of_ring: &[usize], steps: &[(Mode, Part)]) -> Self {
        let mut history = Self::default();
        for step in windings.covering(step_of_ring) {
            match (steps[step].0, history.owner) {
                (_, None) => {}
                (Mode::Add, Some(owner)) => {
                    history.overlap = history.overlap.or(Some((owner, step)))
                }
                (_, Some(owner)) => history.removals.push((step, owner)),
            }
            history.owner = (steps[step].0 != Mode::Cut).then_some(step);
        }
        history
    }
}

pub(super) fn overlay(steps: &[(Mode, Part)]) -> Result<Overlay, Error> {
    let (rings, step_of_ring, frame) = in_one_frame(steps.iter().map(|step| &step.1.section))?;
    let explain = |failure| frame.explain(failure);
    let arrangement = Arrangement::new(rings.iter(), frame.tolerance(), MOST_CROSSINGS_RESOLVED)
        .map_err(explain)?;
    let stretches = arrangement.stretches(|windings| History::new(windings, &step_of_ring, steps));

    // The stretches beside each area that one step took from another.
    let mut removed: BTreeMap<_, BTreeSet<usize>> = BTreeMap::new();
    for (index, stretch) in stretches.iter().enumerate() {
        if let Some(pair) = stretch.sides.iter().find_map(|side| side.overlap) {
            let ([start, _], scale) = arrangement.ends(stretch);
            let [first, second] = [pair.0, pair.1].map(|step| steps[step].1.name.clone());
            return Err(Error::PartsOverlap { first, second, at: frame.locate(start, scale) });
        }
        for &pair in stretch.sides.iter().flat_map(|side| &side.removals) {
            removed.entry(pair).or_default().insert(index);
        }
    }
    let area = |beside: &mut dyn Iterator<Item = &Stretch<History>>,
                inside: &dyn Fn(&History) -> bool| {
        let rings = arrangement.boundary(beside, inside).map_err(explain)?;
        (!rings.is_empty()).then(|| Section::within(rings, &frame)).transpose()
    };

    let whole = area(&mut stretches.iter(), &|it| it.owner.is_some())?;
    let whole = whole.ok_or_else(|| {
        Error::invalid("the cuts leave no material", "check their sizes and places")
    })?;
    let losers: BTreeSet<_> = removed.keys().map(|&(_, from)| from).collect();
    let kept = steps.iter().enumerate().map(|(step, (mode, part))| match mode {
        Mode::Cut => Ok(None),
        _ if losers.contains(&step) => {
            let seams: Vec<_> = part.section.seams().collect();
            let left = area(&mut stretches.iter(), &|it| it.owner == Some(step))?;
            Ok::<_, Error>(left.map(|it| it.with_seams(&seams)))
        }
        _ => Ok(Some(part.section.clone())),
    });
    let mut removals = Vec::new();
    for (&(by, from), beside) in &removed {
        let lost = area(&mut beside.iter().map(|&index| &stretches[index]), &|it| {
            it.removals.contains(&(by, from))
        })?;
        removals.extend(lost.map(|section| Removal { by, from, moments: section.moments() }));
    }
    Ok(Overlay { whole, kept: kept.collect::<Result<_, _>>()?, removals })
}

/// All rings from the origin of the first section, which section each is from, and their frame.
pub(crate) fn in_one_frame<'a>(
    sections: impl Iterator<Item = &'a Section>,
) -> Result<(Vec<Ring>, Vec<usize>, Frame), Error> {
    let mut sections = sections.peekable();
    let origin = sections.peek().ok_or(Error::Empty)?.frame.origin;
    let (mut rings, mut step_of_ring, mut grain) = (Vec::new(), Vec::new(), 0.0_f64);
    for (step, section) in sections.enumerate() {
        let shift = section.frame.origin - origin;
        grain = grain.max(section.frame.grain + COORDINATE_GRAIN * shift.max_abs());
        for mut ring in section.rings.iter().cloned() {
            ring.translate(shift);
            rings.push(ring);
            step_of_ring.push(step);
        }
    }
    let frame = Frame::around(&rings, origin, grain)?;
    Ok((rings, step_of_ring, frame))
}
