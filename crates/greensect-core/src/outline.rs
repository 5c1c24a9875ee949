use fearless_simd::{Level, dispatch};

use crate::error::{Error, Location, Warning};
use crate::frame::Frame;
use crate::geometry::Ring;
use crate::integrate::{Sums, ring_sums};
use crate::section::Section;
use crate::soundness::{self, Verdict};

/// Regions, each a shell with its holes, as they were drawn and before any check.
///
/// An outline is *sound* when no area is covered twice or negatively. The direction of the rings,
/// repeated points, and rings that touch at points or along edges do not matter.
///
/// ```
/// use greensect_core::{Error, Outline, Ring};
///
/// let mut bow_tie = Outline::new();
/// bow_tie.add_region(Ring::polygon([(0.0, 0.0), (6.0, 4.0), (6.0, 0.0), (0.0, 4.0)]), []);
/// let fault = bow_tie.clone().check().unwrap_err();
/// assert_eq!(fault.to_string(), "the outline crosses itself at (3, 2)");
/// assert_eq!(bow_tie.repair()?.moments().area, 12.0);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    /// Each shell, followed by its holes.
    pub(crate) rings: Vec<Ring>,
}

impl Outline {
    /// An outline of no regions.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a shell with its holes. An island in a hole is a region of its own.
    pub fn add_region(&mut self, shell: Ring, holes: impl IntoIterator<Item = Ring>) -> &mut Self {
        let mut holes = holes.into_iter().filter(|hole| !hole.xs.is_empty()).peekable();
        let shell = match holes.peek() {
            _ if !shell.xs.is_empty() => shell,
            // A shell that is a point has every hole outside it, which the check then says.
            Some(hole) => Ring::start(hole.vertex(0)),
            None => return self,
        };
        self.rings.push(Ring { is_hole: false, ..shell });
        self.rings.extend(holes.map(|hole| Ring { is_hole: true, ..hole }));
        self
    }

    /// Whether there are no regions.
    pub fn is_empty(&self) -> bool {
        self.rings.is_empty()
    }

    /// Makes a section of a sound outline.
    ///
    /// A ring left open is closed with a straight edge, and a zero-width spike is dropped; see
    /// [`Section::warnings`].
    ///
    /// # Errors
    ///
    /// Names the first fault of an outline that is not sound, with its coordinates.
    pub fn check(self) -> Result<Section, Error> {
        self.prepare()?.finish(false)
    }

    /// As [`check`](Self::check), but mends an unsound outline, with a warning: from all that a
    /// shell encloses it removes all that its holes enclose, and unites the regions. Curves stay
    /// curves.
    ///
    /// # Errors
    ///
    /// If no area is left, a coordinate is not finite, or there are over a million crossings.
    pub fn repair(self) -> Result<Section, Error> {
        self.prepare()?.finish(true)
    }

    fn prepare(self) -> Result<Draft, Error> {
        let mut rings = self.rings;
        if rings.is_empty() {
            return Err(Error::Empty);
        }
        rings.iter().try_for_each(check_finite)?;
        let frame = Frame::adopt(&mut rings)?;
        let warnings = close(&mut rings, &frame).into_iter().collect();
        Ok(Draft { rings, frame, warnings })
    }
}

pub(crate) fn check_finite(ring: &Ring) -> Result<(), Error> {
    // Without an early exit, the loop is vectorised.
    let finite = |values: &[f64]| values.iter().filter(|it| it.is_finite()).count() == values.len();
    let bad_vertex = if dispatch!(Level::new(), _simd => finite(&ring.xs) && finite(&ring.ys)) {
        None
    } else {
        ring.vertices().find(|p| !p.is_finite())
    };
    let bad_curve =
        || ring.curves.iter().find(|(_, curve)| !curve.is_finite()).map(|it| ring.vertex(it.0));
    bad_vertex.or_else(bad_curve).map_or(Ok(()), |at| Err(Error::NotFinite(Location::new(at, 0.0))))
}

/// Closes every ring, and warns of the gaps that are more than rounding.
fn close(rings: &mut [Ring], frame: &Frame) -> Option<Warning> {
    let is_open = |ring: &&Ring| ring.pen().distance(ring.vertex(0)) > frame.tolerance();
    let mut open = rings.iter().filter(is_open);
    let warning = open.next().map(|ring| {
        let scale = ring.pen().distance(ring.vertex(0));
        let [end, start] = [ring.pen(), ring.vertex(0)].map(|point| frame.locate(point, scale));
        Warning::OpenRing { end, start, count: 1 + open.count() }
    });
    for ring in rings {
        ring.close();
    }
    warning
}

/// Closed rings in their frame, not yet known to be sound.
pub(crate) struct Draft {
    pub rings: Vec<Ring>,
    pub frame: Frame,
    pub warnings: Vec<Warning>,
}

impl Draft {
    pub(crate) fn finish(mut self, repair: bool) -> Result<Section, Error> {
        let sums = self.orient();
        let Self { rings, frame, mut warnings } = self;
        if soundness::quickly_proven(&rings, frame.bounds, frame.tolerance()) {
            return Ok(Section::measure(rings, None, frame, Some(sums)).with_warnings(warnings));
        }
        let (Verdict { boundary, spikes }, sound) = match soundness::examine(&rings, &frame) {
            Ok(verdict) => (verdict, true),
            Err(fault) if repair => {
                warnings.push(Warning::Repaired(fault));
                (soundness::repair(&rings, &frame)?, false)
            }
            Err(fault) => return Err(fault),
        };
        warnings.extend(spikes);
        let section = match boundary {
            None => Section::measure(rings, None, frame, Some(sums)),
            Some(boundary) if boundary.is_empty() => {
                return Err(Error::NoArea(frame.locate(rings[0].vertex(0), frame.bounds.size())));
            }
            Some(boundary) => {
                let frame = Frame::around(&boundary, frame.origin, frame.grain)?;
                Section::measure(boundary, sound.then_some(rings), frame, None)
            }
        };
        Ok(section.with_warnings(warnings))
    }

    /// Turns every ring so that its material is on the left, and returns the sums of them all.
    fn orient(&mut self) -> Sums {
        let centre = self.frame.bounds.centre();
        let oriented = |ring: &mut Ring| {
            let sums = ring_sums(ring, centre);
            if (sums.area < 0.0) == ring.is_hole {
                return sums;
            }
            ring.reverse();
            sums.times(-1.0)
        };
        self.rings.iter_mut().map(oriented).sum()
    }
}

impl From<Ring> for Outline {
    fn from(shell: Ring) -> Self {
        let mut outline = Self::new();
        outline.add_region(shell, []);
        outline
    }
}

impl TryFrom<Ring> for Section {
    type Error = Error;
    fn try_from(shell: Ring) -> Result<Self, Error> {
        Outline::from(shell).check()
    }
}
