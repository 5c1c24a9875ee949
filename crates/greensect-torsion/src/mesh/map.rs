//! The map from the unit triangle onto one whose sides may be curved.

use greensect_core::Point;

use super::Bow;

/// The weights of the second and the third corner.
pub(crate) type Place = [f64; 2];

/// The place at the share `t` of a side.
pub(crate) fn along_side(side: usize, t: f64) -> Place {
    [[t, 0.0], [1.0 - t, t], [0.0, 1.0 - t]][side]
}

/// Each curved side adds its deviation from the chord, which fades toward the other two sides.
pub(crate) struct Map<'a> {
    corners: [Point; 3],
    bows: [Option<&'a Bow>; 3],
}

/// The image of a place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Image {
    pub point: Point,
    /// How the point moves with each coordinate of the place.
    pub rates: [Point; 2],
    /// The ratio of areas.
    pub jacobian: f64,
}

impl Image {
    /// The vectors by which the derivatives along the two coordinates make up a gradient.
    pub(crate) fn gradients(&self) -> [Point; 2] {
        let inverse = 1.0 / self.jacobian;
        [self.rates[1].left() * -inverse, self.rates[0].left() * inverse]
    }
}

impl<'a> Map<'a> {
    pub(super) fn new(corners: [Point; 3], bows: [Option<&'a Bow>; 3]) -> Self {
        Self { corners, bows }
    }

    pub(crate) fn is_curved(&self) -> bool {
        self.bows.iter().any(Option::is_some)
    }

    #[inline]
    pub(crate) fn at(&self, [xi, eta]: Place) -> Image {
        let [first, second, third] = self.corners;
        let mut rates = [second - first, third - first];
        let mut point = first + rates[0] * xi + rates[1] * eta;
        let weights = [1.0 - xi - eta, xi, eta];
        for (from, bow) in self.bows.iter().enumerate() {
            let Some(bow) = bow else { continue };
            let to = (from + 1) % 3;
            let (a, b) = (weights[from], weights[to]);
            let (swell, rate) = bow.swell(b - a);
            let mut by_weight = [Point::ORIGIN; 3];
            by_weight[from] = (swell - rate * a) * b;
            by_weight[to] = (swell + rate * b) * a;
            point = point + swell * (a * b);
            rates = [0, 1].map(|it| rates[it] + by_weight[it + 1] - by_weight[0]);
        }
        Image { point, rates, jacobian: rates[0].cross(rates[1]) }
    }

    /// Whether the curves distort the triangle so little that polynomials serve on it.
    pub(super) fn is_even(&self) -> bool {
        const LEAST_RATIO: f64 = 0.35;
        let places = (0..3).flat_map(|side| [0.0, 0.25, 0.5, 0.75].map(|t| along_side(side, t)));
        let (least, most) = places
            .map(|it| self.at(it).jacobian)
            .fold((f64::INFINITY, 0.0_f64), |(least, most), it| (least.min(it), most.max(it)));
        least > LEAST_RATIO * most
    }

    /// A place of the triangle whose image is at or near `point`, and how far from it that is.
    pub(crate) fn nearest(&self, point: Point) -> (Place, f64) {
        let mut place = [1.0 / 3.0; 2];
        for _ in 0..if self.is_curved() { 12 } else { 1 } {
            let image = self.at(place);
            let gradients = image.gradients();
            place = inside([0, 1].map(|it| place[it] + gradients[it].dot(point - image.point)));
        }
        (place, (self.at(place).point - point).length())
    }
}

/// The place itself, or one on the rim if it lies outside.
pub(crate) fn inside([xi, eta]: Place) -> Place {
    let weights = [1.0 - xi - eta, xi, eta].map(|it| it.max(0.0));
    let sum: f64 = weights.iter().sum();
    [weights[1] / sum, weights[2] / sum]
}
