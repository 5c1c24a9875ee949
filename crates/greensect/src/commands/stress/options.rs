use std::str::FromStr;

use greensect_core::{Dimension, LengthUnit, Point, Quantity, UnitError};
use greensect_mechanics::Forces;

use crate::{Pictures, Problem, SectionOptions, TorsionOptions};

/// A point of a section. As text, `X,Y`.
#[derive(Clone, Debug, PartialEq)]
pub struct Position([Quantity; 2]);

impl Position {
    /// Bare coordinates are in the unit of the section.
    pub fn new(x: impl Into<Quantity>, y: impl Into<Quantity>) -> Self {
        Self([x.into(), y.into()])
    }
}

impl FromStr for Position {
    type Err = Problem;
    fn from_str(text: &str) -> Result<Self, Problem> {
        match text.split(',').collect::<Vec<_>>()[..] {
            [x, y] => Ok(Self([x.parse()?, y.parse()?])),
            _ => {
                Err(Problem::new("expected two numbers", "give X,Y, with a decimal point in each"))
            }
        }
    }
}

/// The stress by which a picture colours a section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Contour {
    /// The normal stress.
    Sigma,
    /// The shear stress, with its direction.
    Tau,
    /// The equivalent stress.
    VonMises,
}

impl FromStr for Contour {
    type Err = Problem;
    fn from_str(text: &str) -> Result<Self, Problem> {
        match text.replace('-', "_").as_str() {
            "sigma" => Ok(Self::Sigma),
            "tau" => Ok(Self::Tau),
            "von_mises" => Ok(Self::VonMises),
            _ => Err(Problem::new("there is no such stress", "give sigma, tau or von_mises")),
        }
    }
}

/// The options of [`stress`](crate::stress). The axial force acts at the centroid, and the shear
/// forces through the shear centre.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StressOptions {
    /// How the sections are taken.
    pub section: SectionOptions,
    /// The axial force. Tension is positive.
    pub n: Option<Quantity>,
    /// The moment that stretches +y.
    pub mx: Option<Quantity>,
    /// The moment that compresses +x.
    pub my: Option<Quantity>,
    /// The shear force along x.
    pub vx: Option<Quantity>,
    /// The shear force along y.
    pub vy: Option<Quantity>,
    /// The torque, counter-clockwise.
    pub torque: Option<Quantity>,
    /// How shear stresses are solved.
    pub torsion: TorsionOptions,
    /// The stress in pictures, if not the one that takes in all loads.
    pub contour: Option<Contour>,
    /// The points at which the stress is wanted.
    pub at: Vec<Position>,
    /// The heights of horizontal cuts. Bare ones are in the unit of the section.
    pub cut: Vec<Quantity>,
    /// The picture and the report to write.
    pub pictures: Pictures,
}

impl StressOptions {
    pub(super) fn has_normal_stress(&self) -> bool {
        [&self.n, &self.mx, &self.my].iter().any(|it| it.is_some())
    }

    /// Whether shear stresses are wanted at points, not across cuts.
    pub(super) fn has_shear_stress(&self) -> bool {
        self.cut.is_empty() && [&self.vx, &self.vy, &self.torque].iter().any(|it| it.is_some())
    }

    pub(super) fn contour(&self) -> Contour {
        self.contour.unwrap_or(match (self.has_shear_stress(), self.has_normal_stress()) {
            (false, _) => Contour::Sigma,
            (true, false) => Contour::Tau,
            (true, true) => Contour::VonMises,
        })
    }

    /// The forces and the torque.
    pub(super) fn forces(&self) -> Result<(Forces, f64), Problem> {
        let wrong = |cause, help| Err(Problem::new(cause, help).of_the_call());
        self.torsion.check().map_err(|it| Problem::from(it).of_the_call())?;
        if !self.cut.is_empty() && self.torque.is_some() {
            return wrong("a torque passes no net shear across a cut", "use --at for its stresses");
        }
        if !self.has_shear_stress()
            && (self.torsion != TorsionOptions::default() || self.contour() != Contour::Sigma)
        {
            return wrong(
                "--poisson, --torsion-tolerance and --contour act only on shear stresses at points",
                "give --vx, --vy or --torque without --cut, or leave them out",
            );
        }
        if self.cut.is_empty() && !self.has_normal_stress() && !self.has_shear_stress() {
            return wrong(
                "nothing acts on the section",
                "give --n, --mx, --my, --vx, --vy or --torque, or ask for a --cut",
            );
        }
        if !self.cut.is_empty() && !self.at.is_empty() {
            return wrong("--at and --cut give different columns", "ask for one at a time");
        }
        self.places(LengthUnit::MILLIMETRE).map_err(|it| Problem::from(it).of_the_call())?;
        let value = |given: &Option<Quantity>, flag, dimension| {
            given
                .as_ref()
                .map_or(Ok(0.0), |it| it.value(dimension))
                .map_err(|it| Problem::from(it).at(flag).of_the_call())
        };
        let forces = Forces {
            n: value(&self.n, "--n", Dimension::Force)?,
            mx: value(&self.mx, "--mx", Dimension::Moment)?,
            my: value(&self.my, "--my", Dimension::Moment)?,
            shear: Point::new(
                value(&self.vx, "--vx", Dimension::Force)?,
                value(&self.vy, "--vy", Dimension::Force)?,
            ),
        };
        Ok((forces, value(&self.torque, "--torque", Dimension::Moment)?))
    }

    /// In mm, the points, and a point of each cut.
    pub(super) fn places(&self, unit: LengthUnit) -> Result<[Vec<Point>; 2], UnitError> {
        let in_mm = |it: &Quantity| {
            let own = if it.is_bare() { unit } else { LengthUnit::MILLIMETRE };
            Ok(own.convert(it.value(Dimension::Length)?, 1, LengthUnit::MILLIMETRE))
        };
        let points = self.at.iter().map(|Position([x, y])| Ok(Point::new(in_mm(x)?, in_mm(y)?)));
        let cuts = self.cut.iter().map(|it| Ok(Point::new(0.0, in_mm(it)?)));
        Ok([points.collect::<Result<_, _>>()?, cuts.collect::<Result<_, _>>()?])
    }
}
