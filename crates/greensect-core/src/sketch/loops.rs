//! Joins strokes to loops, and says what stays open.

use super::join::{self, Joined};
use super::{Leniency, QUIET_GAP, USUAL_GAP, place, scale_of};
use crate::{Error, Ring};

pub(super) fn ends(chain: &Ring) -> String {
    let (from, to) = (chain.vertex(0), chain.pen());
    format!("from {} to {}", place(from, from.distance(to)), place(to, from.distance(to)))
}

pub(super) fn loops(
    strokes: Vec<Ring>,
    leniency: Leniency,
    has_fill: bool,
    warnings: &mut Vec<String>,
) -> Result<Vec<Ring>, Error> {
    const MOST_LISTED: usize = 3;
    let (size, same) = scale_of(&strokes)?;
    let gap = leniency.gap.unwrap_or(USUAL_GAP * size);
    let Joined { mut loops, mut chains, mut gaps } = join::join(strokes, same, gap);
    gaps.retain(|gap| gap.0 > QUIET_GAP * size);
    if let Some(&(width, at)) = gaps.iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
        warnings.push(format!(
            "gaps were bridged: {}, the widest of {width:.1e} at {}",
            gaps.len(),
            place(at, width)
        ));
    }

    // A chain that nearly closes, or is longer than any loop, was meant as an outline.
    let longest = loops.iter().map(Ring::length).fold(0.0, f64::max);
    let opening = |chain: &Ring| chain.pen().distance(chain.vertex(0));
    let is_outline = |chain: &Ring| {
        let length = chain.length();
        length > 4.0 * opening(chain)
            || (length > longest && length > 1.1 * opening(chain) && !has_fill)
    };
    chains.sort_by_cached_key(|chain| std::cmp::Reverse(chain.length().to_bits()));
    let listed = |chains: &[Ring]| {
        let first: Vec<_> = chains.iter().take(MOST_LISTED).map(ends).collect();
        let more = chains.len() - first.len();
        first.join(", ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
    };
    let (mut outlines, strays): (Vec<_>, Vec<_>) = chains.into_iter().partition(is_outline);
    if !outlines.is_empty() && !leniency.repair {
        let help = format!(
            "close it, pass --gap with the widest gap to bridge (the first is {:.2e} wide), leave it out with --layer, or pass --repair to close it with a straight edge",
            opening(&outlines[0])
        );
        return Err(Error::invalid_at(
            format!("an outline is open {}", listed(&outlines)),
            help,
            outlines[0].pen(),
        ));
    }
    if !outlines.is_empty() {
        warnings.push(format!("repaired: an open outline was closed {}", listed(&outlines)));
        outlines.iter_mut().for_each(|chain| _ = chain.close());
        loops.append(&mut outlines);
    }
    if !strays.is_empty() && loops.is_empty() && !has_fill {
        let cause = format!("nothing is enclosed: there are only open chains, {}", listed(&strays));
        return Err(Error::invalid(
            cause,
            "join their ends, or pass --gap with the widest gap to bridge",
        ));
    }
    if !strays.is_empty() {
        warnings.push(format!("open chains were left out: {}", listed(&strays)));
    }
    Ok(loops)
}
