//! A solved beam.

use super::Beam;
use super::piece::{Piece, State};
use crate::MechanicsError;
use crate::error::within_range;

/// A value below this share of the greatest of its kind is rounding, and is given as 0.
pub(super) const NOISE: f64 = 1e-13;

/// What a support does to the beam.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reaction {
    /// From the left end.
    pub x: f64,
    /// Upward.
    pub force: f64,
    /// Counter-clockwise, at a fixed support.
    pub moment: Option<f64>,
}

/// A beam in equilibrium.
#[derive(Clone, Debug, PartialEq)]
pub struct Deflected {
    pub(super) beam: Beam,
    pieces: Vec<Piece>,
    reactions: Vec<Reaction>,
    stiffness: f64,
    /// The greatest size of each of the four values.
    scales: [f64; 4],
}

fn cleaned(value: f64, scale: f64) -> f64 {
    if value.abs() <= NOISE * scale { 0.0 } else { value }
}

impl Deflected {
    pub(super) fn new(
        beam: Beam,
        pieces: Vec<Piece>,
        reactions: Vec<Reaction>,
        stiffness: f64,
    ) -> Result<Self, MechanicsError> {
        let mut solved = Self { beam, pieces, reactions, stiffness, scales: [0.0; 4] };
        let values: Vec<_> = solved.along(0).map(State::values).collect();
        within_range(values.iter().flatten().copied().chain([stiffness]))?;
        solved.scales =
            [0, 1, 2, 3].map(|index| values.iter().map(|it| it[index].abs()).fold(0.0, f64::max));
        // Under pure bending all of the shear is rounding.
        solved.scales[0] = solved.scales[0].max(solved.scales[1] / solved.beam.length);
        for reaction in &mut solved.reactions {
            reaction.force = cleaned(reaction.force, solved.scales[0]);
            reaction.moment = reaction.moment.map(|it| cleaned(it, solved.scales[1]));
        }
        Ok(solved)
    }

    /// The beam as it was given.
    pub fn beam(&self) -> &Beam {
        &self.beam
    }

    /// From left to right.
    pub fn reactions(&self) -> &[Reaction] {
        &self.reactions
    }

    fn state(&self, piece: &Piece, x: f64) -> State {
        let (raw, per) = (piece.at(x).values(), [1.0, 1.0, self.stiffness, self.stiffness]);
        let [shear, moment, rotation, deflection] =
            [0, 1, 2, 3].map(|it| cleaned(raw[it] / per[it], self.scales[it]));
        State { x, shear, moment, rotation, deflection }
    }

    /// At a jump this is the limit from the right, and from the left at the far end.
    ///
    /// # Errors
    ///
    /// If `x` is off the beam.
    pub fn at(&self, x: f64) -> Result<State, MechanicsError> {
        let x = self.beam.snapped("place", x)?;
        let index = self.pieces.partition_point(|it| it.end <= x).min(self.pieces.len() - 1);
        Ok(self.state(&self.pieces[index], x))
    }

    /// From left to right: both sides of each jump, each turning point, and `steps` even ones.
    pub fn along(&self, steps: u32) -> impl Iterator<Item = State> {
        self.pieces.iter().flat_map(move |piece| {
            let (mut places, length) = (piece.turning_points(), piece.end - piece.start.x);
            let count = (f64::from(steps) * (length / self.beam.length)).ceil();
            places.extend(
                (1..count as u32).map(|it| piece.start.x + length * (f64::from(it) / count)),
            );
            places.sort_by(f64::total_cmp);
            places.into_iter().map(move |x| self.state(piece, x))
        })
    }

    /// For each of [`State::values`], where it is greatest and where least. Of equals the leftmost counts.
    pub fn extremes(&self) -> [[State; 2]; 4] {
        let states: Vec<_> = self.along(0).collect();
        [0, 1, 2, 3].map(|index| {
            [1.0, -1.0].map(|sign| {
                let rank = |it: &State| sign * it.values()[index];
                let best = states.iter().map(rank).fold(f64::MIN, f64::max);
                *states
                    .iter()
                    .find(|it| rank(it) >= best - NOISE * self.scales[index])
                    .unwrap_or(&states[0])
            })
        })
    }
}
