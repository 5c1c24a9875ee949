//! The fast way through a list of points such as `, 1.5 -2, 3 4.25`, which is most of a file.
//!
//! It stops before anything else, and leaves that to the parser.

use fearless_simd::{Level, Simd, dispatch};
use greensect_core::Point;

use super::pattern::{Pattern, REACH};

const POINTS_AT_A_TIME: usize = 32;

/// Hands on the points of two numbers that follow the comma at the start of `text`. Returns the
/// place of the comma or bracket after the last, or 0.
pub(super) fn read(text: &[u8], mut take: impl FnMut(&[Point])) -> usize {
    dispatch!(Level::new(), simd => read_in(simd, text, &mut take))
}

#[inline(always)]
fn read_in<S: Simd>(simd: S, text: &[u8], take: &mut impl FnMut(&[Point])) -> usize {
    // The end of the text is copied to where there is room behind it.
    let (tail_start, mut tail) = (text.len().saturating_sub(REACH), [0; 2 * REACH]);
    tail[..text.len() - tail_start].copy_from_slice(&text[tail_start..]);
    let (mut points, mut count, mut at) = ([Point::ORIGIN; POINTS_AT_A_TIME], 0, 0);
    while text.get(at) == Some(&b',') {
        let whole = if at < tail_start { &text[at..] } else { &tail[at - tail_start..] };
        let (mut rest, start) = (whole, at);
        if let Some(first) = rest.first_chunk()
            && let Some(pattern) = Pattern::of(simd, first)
        {
            while let Some(window) = rest.first_chunk()
                && let Some(point) = pattern.read(simd, window)
            {
                (points[count % POINTS_AT_A_TIME], rest) = (point, &rest[pattern.length()..]);
                count += 1;
                if count % POINTS_AT_A_TIME == 0 {
                    take(&points);
                }
            }
            at += whole.len() - rest.len();
        }
        if at == start {
            let Some((point, length)) = any_point(&text[at..]) else { break };
            (points[count % POINTS_AT_A_TIME], at) = (point, at + length);
            count += 1;
            if count % POINTS_AT_A_TIME == 0 {
                take(&points);
            }
        }
    }
    take(&points[..count % POINTS_AT_A_TIME]);
    at
}

/// The point after the comma at the start of `text`, and the place of the comma or bracket that
/// follows it.
#[inline(never)]
fn any_point(text: &[u8]) -> Option<(Point, usize)> {
    let (x, rest) = number(text.strip_prefix(b",")?.trim_ascii_start())?;
    let (y, rest) = number(rest.strip_prefix(b" ")?)?;
    matches!(rest, [b',' | b')', ..]).then(|| (Point::new(x, y), text.len() - rest.len()))
}

fn number(text: &[u8]) -> Option<(f64, &[u8])> {
    fast_float2::parse_partial(text).ok().map(|(value, length)| (value, &text[length..]))
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn bits((point, length): (Point, usize)) -> (u64, u64, usize) {
        (point.x.to_bits(), point.y.to_bits(), length)
    }

    /// For the point that a pattern is taken from, and for one with some characters changed.
    fn patterns_give_the_bits_of_the_general_way<S: Simd>(simd: S) {
        let (mut rng, mut taken) = (Rng::with_seed(1), [0; 2]);
        let alphabet = [&b"0123456789".repeat(8)[..], b"....---e+/: ,\t\xA0"].concat();
        for _ in 0..100_000 {
            let mut first = [0; REACH].map(|_| alphabet[rng.usize(..alphabet.len())]);
            let middle = rng.usize(1..19);
            (first[0], first[1]) = (b',', [b' ', first[1]][rng.usize(..2)]);
            (first[middle], first[middle + rng.usize(1..18)]) = (b' ', b",)"[rng.usize(..2)]);
            let mut changed = first;
            (0..3).for_each(|_| changed[rng.usize(..32)] = alphabet[rng.usize(..alphabet.len())]);
            let Some(pattern) = Pattern::of(simd, &first) else { continue };
            for (text, taken) in [first, changed].iter().zip(&mut taken) {
                if let Some(point) = pattern.read(simd, text) {
                    let short = bits((point, pattern.length()));
                    assert_eq!(Some(short), any_point(text).map(bits), "{text:?}");
                    *taken += 1;
                }
            }
        }
        assert!(taken.iter().all(|&it| it > 5000), "{taken:?}");
    }

    #[test]
    fn in_every_instruction_set_of_this_processor() {
        let level = Level::new();
        dispatch!(level, simd => patterns_give_the_bits_of_the_general_way(simd));
        patterns_give_the_bits_of_the_general_way(fearless_simd::Fallback::new());
        #[cfg(target_arch = "x86_64")]
        {
            level.as_sse2().into_iter().for_each(patterns_give_the_bits_of_the_general_way);
            level.as_avx2().into_iter().for_each(patterns_give_the_bits_of_the_general_way);
        }
    }

    #[test]
    fn a_list_that_is_cut_off_anywhere_gives_its_whole_points() {
        let mut rng = Rng::with_seed(2);
        let mut number = || {
            format!("{:.*}", [3, 3, 3, rng.usize(..18)][rng.usize(..4)], 2e3 * (rng.f64() - 0.5))
        };
        let pairs: Vec<_> = (0..80).map(|_| [number(), number()]).collect();
        let text: String = pairs.iter().map(|[x, y]| format!(", {x} {y}")).collect();
        let exact = |[x, y]: &[String; 2]| Point::new(x.parse().unwrap(), y.parse().unwrap());
        for text in (0..text.len()).map(|end| &text[..end]) {
            let mut points = Vec::<Point>::new();
            assert_eq!(read(text.as_bytes(), |it| points.extend(it)), text.rfind(',').unwrap_or(0));
            let whole = &pairs[..text.matches(',').count().saturating_sub(1)];
            assert_eq!(points, whole.iter().map(exact).collect::<Vec<_>>());
        }
    }
}
