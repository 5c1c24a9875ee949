//! Lists the pages of a TIFF, with what it says of them all.

use super::directory::{DESCRIPTION, ORIENTATION, Reader};
use super::scale::{attribute, setting};
use super::tiff::{Page, size_of};
use super::{Header, Input, damaged};
use crate::{ScanError, Scanned};
use std::collections::HashSet;

const SUBFILE_TYPE: u64 = 254;
const COMPRESSION: u64 = 259;
const STRIP_OFFSETS: u64 = 273;
const SAMPLES: u64 = 277;
const STRIP_LENGTHS: u64 = 279;
const THUMBNAIL_OR_MASK: u64 = 1 | 4;
const MOST_PAGES: usize = 1_000_000;

pub(super) fn header(input: Box<dyn Input>) -> Scanned<Header> {
    let (mut reader, mut at) = Reader::new(input)?;
    let (first, mut pages, mut seen) = (reader.directory(at)?, Vec::new(), HashSet::new());
    let description = reader.text(&first, DESCRIPTION);
    let of_ome = |key| {
        [("channels", "SizeC"), ("slices", "SizeZ"), ("frames", "SizeT")]
            .into_iter()
            .find(|it| it.0 == key)
            .and_then(|it| attribute(&description, it.1))
    };
    let samples = |key| {
        if key == "channels" { first.number(SAMPLES).unwrap_or(1).max(1) as usize } else { 1 }
    };
    let count = |key| {
        setting(&description, key)
            .or_else(|| of_ome(key))
            .and_then(|it| it.parse().ok())
            .map_or(1, |it: usize| it / samples(key))
    };
    if ["channels", "slices", "frames"].into_iter().filter(|&it| count(it) > 1).count() > 1 {
        return Err(ScanError::new(
            "the file is a hyperstack of several channels or times",
            "save one channel at one time as a stack",
        ));
    }
    let doubt = (count("channels") > 1)
        .then_some("the file calls its pages channels, and they were taken as slices");
    let (mut size, too_many) =
        (None, || ScanError::new(format!("the stack has over {MOST_PAGES} slices"), "split it"));
    let (density, mut varies) = (reader.density(&first), false);
    while at != 0 && seen.insert(at) {
        let Ok(directory) = reader.directory(at) else {
            pages.push(Err(damaged("this page and any later ones are missing")));
            break;
        };
        if directory.number(SUBFILE_TYPE).unwrap_or(0) & THUMBNAIL_OR_MASK == 0
            || pages.is_empty() && directory.next == 0
        {
            varies |= reader
                .density(&directory)
                .is_some_and(|it| it.iter().all(|it| *it > 1.0) && Some(it) != density);
            size.get_or_insert(size_of(&directory));
            pages.push(Ok(Page { directory: at, moved: (0..0, 0) }));
        }
        at = Some(directory.next).filter(|_| seen.len() <= MOST_PAGES).ok_or_else(too_many)?;
    }
    // ImageJ writes a stack of over 4 GB with one directory, and all pixels in a row.
    let (count, strips) = (
        count("images"),
        reader.numbers(&first, STRIP_OFFSETS).zip(reader.numbers(&first, STRIP_LENGTHS)),
    );
    if count > MOST_PAGES {
        return Err(too_many());
    }
    if let (Some(Ok(page)), Some((offsets, lengths))) = (pages.first().cloned(), strips)
        && pages.iter().flatten().count() == 1
        && count > 1
        && first.number(COMPRESSION).unwrap_or(1) == 1
    {
        let (start, length) = (
            offsets.first().copied().unwrap_or(0),
            lengths.iter().fold(0_u64, |sum, &it| sum.saturating_add(it)),
        );
        let present = (reader.length()?.saturating_sub(start) / length.max(1)).min(count as u64);
        pages = (0..present)
            .map(|index| {
                Ok(Page { moved: (start..start + length, index * length), ..page.clone() })
            })
            .collect();
    }
    if pages.len() < count && pages.last().is_none_or(Result::is_ok) {
        pages.push(Err(damaged(format!("it has {} of its {count} pages", pages.len()))));
    }
    if pages.is_empty() {
        return Err(damaged("it has no page but thumbnails"));
    }
    let mut scale = reader.scale(&first);
    if varies && scale.source == "tags" {
        scale.doubt = Some("the pages differ in resolution, and that of the first was taken for all; --pixel-size decides".to_owned());
    }
    let coefficient = |key| setting(&description, key)?.parse().ok();
    let calibration = coefficient("c0")
        .zip(coefficient("c1"))
        .filter(|_| setting(&description, "cf") == Some("0"))
        .map(Into::into);
    let size = size.unwrap_or_else(|| size_of(&first))?;
    Ok(Header {
        size,
        scale,
        orientation: first.number(ORIENTATION).unwrap_or(1),
        pages,
        doubt,
        calibration,
    })
}
