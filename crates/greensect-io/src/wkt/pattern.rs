//! How a point of two short decimals is written. The next is mostly written alike, and is then
//! checked and converted in one vector.
//!
//! Up to 14 digits are an exact double, as is the power of ten, so one division rounds correctly.

use fearless_simd::{i16x8, i16x16, prelude::*, u8x16, u8x32, u16x16};
use greensect_core::Point;

/// The bytes of each half of the vector.
const HALF: usize = 16;
/// The bytes that may be looked at.
pub(super) const REACH: usize = 3 * HALF;

/// For `, 1.5 -2,` the first half holds `, 1.5` and the second ` -2,`.
pub(super) struct Pattern<S: Simd> {
    /// The places of the space between the numbers, and of the comma or bracket after them.
    middle: usize,
    end: usize,
    /// The least character in each place, and how far above that it may be.
    least: u8x32<S>,
    range: u8x32<S>,
    /// Where the digits of x and y come from, to stand flush right.
    orders: [u8x16<S>; 2],
    divisors: [f64; 2],
}

impl<S: Simd> Pattern<S> {
    /// That of the point after the comma at the start of `text`, whatever stands for its digits.
    #[inline(always)]
    pub(super) fn of(simd: S, text: &[u8; REACH]) -> Option<Self> {
        let (window, start) =
            (u8x32::from_slice(simd, &text[..2 * HALF]), 1 + usize::from(text[1] == b' '));
        let ends = window.simd_le(b',').to_bitmask() >> start << start;
        let middle = ends.trailing_zeros() as usize;
        let end = (ends & ends.wrapping_sub(1)).trailing_zeros() as usize;
        if middle > HALF
            || end - middle >= HALF
            || text[middle] != b' '
            || !matches!(text[end], b',' | b')')
        {
            return None;
        }
        let points = window.simd_eq(b'.').to_bitmask();
        let x = Number::of(simd, text, [start, middle], points)?;
        let y = Number::of(simd, &text[middle..], [1, end - middle], points >> middle)?;
        let (is_digit, places) =
            (x.digits.combine(y.digits).simd_eq(1), u8x16::from_fn(simd, |it| it as u8));
        let counted =
            u8x16::splat(simd, middle as u8).combine(u8x16::splat(simd, (end - middle + 1) as u8));
        let others = places
            .combine(places)
            .simd_lt(counted)
            .select(u8x32::splat(simd, 0), u8x32::splat(simd, u8::MAX));
        Some(Self {
            middle,
            end,
            least: is_digit.select(u8x32::splat(simd, b'0'), halves(simd, text, middle)),
            range: is_digit.select(u8x32::splat(simd, 9), others),
            orders: [x.order, y.order],
            divisors: [x.divisor, y.divisor],
        })
    }

    /// From the comma before a point to what follows it.
    #[inline(always)]
    pub(super) fn length(&self) -> usize {
        self.end
    }

    /// The point at the start of `text`, if it is written so.
    #[inline(always)]
    pub(super) fn read(&self, simd: S, text: &[u8; REACH]) -> Option<Point> {
        let values = halves(simd, text, self.middle) - self.least;
        if !values.simd_le(self.range).all_true() {
            return None;
        }
        let (x, y) = values.split();
        let digits =
            x.swizzle_dyn_precise(self.orders[0]).combine(y.swizzle_dyn_precise(self.orders[1]));
        // Neighbours join into numbers of two digits, of four and of eight.
        let twos: i16x16<S> = ((digits.bitcast::<u16x16<S>>() * (10 << 8 | 1)) >> 8).bitcast();
        let weights = i16x16::from_fn(simd, |lane| [100, 1][lane % 2]);
        let (low, high) = twos.pairwise_dot_product(weights).split();
        let weights = i16x8::from_fn(simd, |lane| [10_000, 1][lane % 2]);
        let eights: [i32; 4] = low.saturating_narrow(high).pairwise_dot_product(weights).into();
        let [x_high, x_low, y_high, y_low] = eights.map(f64::from);
        let [x_divisor, y_divisor] = self.divisors;
        Some(Point::new((x_high * 1e8 + x_low) / x_divisor, (y_high * 1e8 + y_low) / y_divisor))
    }
}

#[inline(always)]
fn halves<S: Simd>(simd: S, text: &[u8; REACH], middle: usize) -> u8x32<S> {
    u8x16::from_slice(simd, &text[..HALF])
        .combine(u8x16::from_slice(simd, &text[middle..middle + HALF]))
}

/// The pattern of one half.
struct Number<S: Simd> {
    /// 1 in the places of digits.
    digits: u8x16<S>,
    order: u8x16<S>,
    divisor: f64,
}

impl<S: Simd> Number<S> {
    /// `points` has a bit for each decimal point in `text`.
    #[inline(always)]
    fn of(simd: S, text: &[u8], [start, end]: [usize; 2], points: u64) -> Option<Self> {
        let is_negative = usize::from(text[start] == b'-');
        let first = start + is_negative;
        let length = end.wrapping_sub(first);
        let point = (points >> first | 1 << (length % HALF)).trailing_zeros() as usize;
        if length > 14 || point == 0 {
            return None;
        }
        let layout = &LAYOUTS[length][point % HALF];
        let places = u8x16::from_fn(simd, |it| it as u8) - first as u8;
        let is_digit = places.simd_lt(length as u8) & places.simd_ne(point as u8);
        Some(Self {
            digits: is_digit.select(u8x16::splat(simd, 1), u8x16::splat(simd, 0)),
            order: u8x16::from_slice(simd, &layout.order) + first as u8,
            divisor: layout.divisors[is_negative],
        })
    }
}

#[derive(Clone, Copy)]
struct Layout {
    /// Where each digit comes from. An index past the end gives a zero.
    order: [u8; 16],
    /// For a positive number, and for a negative one.
    divisors: [f64; 2],
}

/// By the length of a number, and the place of its point, which is the length if it has none.
static LAYOUTS: [[Layout; 16]; 16] = {
    let mut all = [[Layout { order: [0x80; 16], divisors: [1.0, -1.0] }; 16]; 16];
    let mut index = 0;
    while index < 16 * 16 {
        let (length, point) = (index / 16, index % 16);
        let (layout, mut from, mut to) = (&mut all[length][point], length, 16);
        while from > 0 {
            from -= 1;
            if from != point {
                to -= 1;
                layout.order[to] = from as u8;
            }
            if from > point {
                layout.divisors = [layout.divisors[0] * 10.0, layout.divisors[1] * 10.0];
            }
        }
        index += 1;
    }
    all
};
