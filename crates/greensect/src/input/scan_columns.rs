//! The columns that images, stacks and meshes add to every command.

use greensect_core::LengthUnit;
use greensect_io::{Facts, Traits};

use crate::job::{Column, Value};

pub(super) fn columns(traits: Traits, unit: LengthUnit) -> impl Iterator<Item = Column> {
    let of_slices = [
        Column::count("slice", "number of the slice").main(true),
        Column::new("position", unit.symbol(), "its place along the axis").main(true),
    ];
    let of_pixels = [
        Column::new("threshold", "", "grey level from which on a pixel is light").main(true),
        Column::new("pixel_size", unit.symbol(), "width of a pixel"),
        Column::new("pixel_size_y", unit.symbol(), "its height"),
        Column::text("scale_from"),
        Column::text("foreground"),
    ];
    chosen(traits, of_slices, of_pixels)
}

pub(super) fn values(
    traits: Traits,
    unit: LengthUnit,
    facts: &Facts,
) -> impl Iterator<Item = Value> + use<> {
    let length =
        |mm: Option<f64>| Value::number(mm.map(|it| LengthUnit::MILLIMETRE.convert(it, 1, unit)));
    let [width, height] = [0, 1].map(|side| length(facts.pixel_size.map(|it| it[side])));
    chosen(
        traits,
        [Value::count(facts.slice), length(facts.position)],
        [
            Value::number(facts.threshold),
            width,
            height,
            Value::text(facts.scale_from),
            Value::text(facts.foreground),
        ],
    )
}

fn chosen<T>(traits: Traits, of_slices: [T; 2], of_pixels: [T; 5]) -> impl Iterator<Item = T> {
    of_slices
        .into_iter()
        .filter(move |_| traits.has_slices)
        .chain(of_pixels.into_iter().filter(move |_| traits.has_pixels))
}
