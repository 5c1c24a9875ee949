//! An image as grey levels.

use std::str::FromStr;

use greensect_core::{Affine, Point};

use crate::{ScanError, Scanned};

/// Rows from the top, each from the left.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub enum Samples {
    Bytes(Vec<u8>),
    Words(Vec<u16>),
    Floats(Vec<f32>),
}

impl Samples {
    /// Each is rounded up, so that a level at the threshold stays at or above it.
    pub fn of_doubles(values: &[f64]) -> Self {
        Self::Floats(values.iter().filter_map(|&it| f32::at_least(it)).collect())
    }
}

/// Evaluates `$body` with `$values` as the samples of whichever type.
macro_rules! with_samples {
    ($samples:expr, $values:ident => $body:expr) => {
        match $samples {
            $crate::raster::Samples::Bytes($values) => $body,
            $crate::raster::Samples::Words($values) => $body,
            $crate::raster::Samples::Floats($values) => $body,
        }
    };
}
pub(crate) use with_samples;

pub(crate) trait Sample: Copy + PartialOrd + Into<f64> {
    /// White, and full opacity.
    const FULL: f64;

    /// The nearest one, for a whole type.
    fn near(value: f64) -> Self;

    /// The least one that is at or above `level`, if there is one.
    fn at_least(level: f64) -> Option<Self>;

    fn wrap(values: Vec<Self>) -> Samples;
}

macro_rules! whole_sample {
    ($type:ty, $variant:ident) => {
        impl Sample for $type {
            const FULL: f64 = <$type>::MAX as f64;

            fn near(value: f64) -> Self {
                (value + 0.5) as Self
            }

            fn at_least(level: f64) -> Option<Self> {
                (level <= Self::FULL).then(|| level.ceil() as Self)
            }

            fn wrap(values: Vec<Self>) -> Samples {
                Samples::$variant(values)
            }
        }
    };
}
whole_sample!(u8, Bytes);
whole_sample!(u16, Words);

impl Sample for f32 {
    const FULL: f64 = 1.0;

    fn near(value: f64) -> Self {
        value as Self
    }

    fn at_least(level: f64) -> Option<Self> {
        let near = level as Self;
        Some(if f64::from(near) < level { near.next_up() } else { near })
    }

    fn wrap(values: Vec<Self>) -> Samples {
        Samples::Floats(values)
    }
}

/// A part of an image in pixels, from its lower left corner. As text, `X,Y,W,H`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Crop([usize; 4]);

impl FromStr for Crop {
    type Err = ScanError;
    fn from_str(text: &str) -> Scanned<Self> {
        let numbers: Option<Vec<u32>> = text.split(',').map(|it| it.trim().parse().ok()).collect();
        match numbers.as_deref() {
            Some(&[x, y, width, height]) if width.min(height) > 0 => {
                Ok(Self([x, y, width, height].map(|it| it as usize)))
            }
            _ => Err(ScanError::new(
                format!("'{text}' is no part of an image"),
                "give X,Y,W,H in whole pixels, from the lower left corner",
            )),
        }
    }
}

/// The grey levels of one slice.
#[derive(Clone, Debug)]
pub struct Raster {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) samples: Samples,
    /// Where its lower left corner lies in the whole image.
    pub(crate) corner: [usize; 2],
    /// Whether it was cut out of a transparent surround, and has something of the surround's shade inside.
    pub(crate) is_doubtful_cut_out: bool,
}

impl Raster {
    /// From pixels of grey or red, green and blue, each with or without an opacity. What is
    /// transparent becomes light or dark as `backdrop_is_light` says, or as the image suggests.
    pub(crate) fn of_channels<T: Sample>(
        values: Vec<T>,
        [width, height]: [usize; 2],
        channels: usize,
        backdrop_is_light: Option<bool>,
    ) -> Self {
        let grey = |pixel: &[T]| match *pixel {
            [red, green, blue, ..] => {
                T::near((299.0 * red.into() + 587.0 * green.into() + 114.0 * blue.into()) / 1000.0)
            }
            _ => pixel[0],
        };
        let pixels = || values.chunks_exact(channels);
        let opacity = |pixel: &[T]| pixel[channels - 1].into() / T::FULL;
        let mut is_doubtful_cut_out = false;
        let greys = if channels == 1 {
            values
        } else if channels == 3 || pixels().all(|it| opacity(it) >= 1.0) {
            pixels().map(grey).collect()
        } else {
            let layers: Vec<_> = pixels()
                .map(|it| ((grey(it).into() / T::FULL) as f32, opacity(it) as f32))
                .collect();
            let backdrop = backdrop_is_light.map_or_else(|| backdrop(&layers, width), f32::from);
            let opaque = || layers.iter().filter(|it| it.1 >= 0.5);
            let alike = opaque().filter(|it| (it.0 - backdrop).abs() < 0.4).count();
            is_doubtful_cut_out = layers[0].1 < 0.5 && 100 * alike > opaque().count();
            layers
                .iter()
                .map(|(grey, opacity)| {
                    T::near(T::FULL * f64::from(backdrop + opacity * (grey - backdrop)))
                })
                .collect()
        };
        Self { width, height, samples: T::wrap(greys), corner: [0; 2], is_doubtful_cut_out }
    }

    /// A new image, each of whose pixels is the one that `source` names by its column and row.
    fn resampled(
        &self,
        [width, height]: [usize; 2],
        source: impl Fn(usize, usize) -> [usize; 2],
    ) -> Self {
        let places = (0..height).flat_map(|row| (0..width).map(move |column| (column, row)));
        let indices = places
            .map(|(column, row)| source(column, row))
            .map(|[column, row]| row * self.width + column);
        let samples = with_samples!(&self.samples, values => Sample::wrap(indices.map(|it| values[it]).collect()));
        Self { width, height, samples, ..*self }
    }

    /// With each level times `slope`, plus `offset`.
    pub(crate) fn calibrated(self, [offset, slope]: [f64; 2]) -> Self {
        let levels = with_samples!(&self.samples, values => values.iter().map(|&it| f32::near(offset + slope * Into::<f64>::into(it))).collect());
        Self { samples: Samples::Floats(levels), ..self }
    }

    /// As it is meant to be seen, by the orientation tag of TIFF and Exif.
    pub(crate) fn upright(self, orientation: u64) -> Self {
        if !(2..=8).contains(&orientation) {
            return self;
        }
        let is_turned = orientation > 4;
        self.resampled(
            if is_turned { [self.height, self.width] } else { [self.width, self.height] },
            |column, row| {
                let (x, y) = if is_turned { (row, column) } else { (column, row) };
                let x = if [2, 3, 7, 8].contains(&orientation) { self.width - 1 - x } else { x };
                [x, if [3, 4, 6, 7].contains(&orientation) { self.height - 1 - y } else { y }]
            },
        )
    }

    /// From the unit square to where it lies, with pixels of this size.
    pub fn place(&self, pixel: Point) -> Affine {
        let [x, y, width, height] =
            [self.corner[0], self.corner[1], self.width, self.height].map(|it| it as f64);
        Affine::scale(width, height)
            .then(Affine::translate(x, y))
            .then(Affine::scale(pixel.x, pixel.y))
    }

    /// Its size and its rows in bytes from its darkest to its lightest, with no side over `longest`.
    pub fn preview(&self, longest: usize) -> ([u32; 2], Vec<u8>) {
        let [width, height] = [self.width, self.height]
            .map(|it| it.div_ceil(self.width.max(self.height).div_ceil(longest)));
        let small = self.resampled([width, height], |x, y| {
            [(2 * x + 1) * self.width / (2 * width), (2 * y + 1) * self.height / (2 * height)]
        });
        let greys: Vec<f64> =
            with_samples!(small.samples, values => values.into_iter().map(Into::into).collect());
        let (low, high) =
            greys.iter().fold((f64::MAX, f64::MIN), |(low, high), &it| (low.min(it), high.max(it)));
        (
            [width as u32, height as u32],
            greys.iter().map(|it| u8::near(255.0 * (it - low) / (high - low))).collect(),
        )
    }

    /// That part of it.
    ///
    /// # Errors
    ///
    /// If the part reaches beyond the image.
    pub fn cropped(&self, Crop([x, y, width, height]): Crop) -> Scanned<Self> {
        if x + width > self.width || y + height > self.height {
            let cause = format!(
                "--crop reaches beyond the image of {} by {} pixels",
                self.width, self.height
            );
            return Err(ScanError::new(cause, "give X,Y,W,H from the lower left corner"));
        }
        let top = self.height - y - height;
        Ok(Self {
            corner: [x, y],
            ..self.resampled([width, height], |column, row| [x + column, top + row])
        })
    }
}

/// The indices of the pixels along the border.
pub(crate) fn border(width: usize, height: usize) -> impl Iterator<Item = usize> {
    let sides =
        (1..height.saturating_sub(1)).flat_map(move |row| [row * width, (row + 1) * width - 1]);
    (0..width).chain((height - 1) * width..height * width).chain(sides)
}

/// The grey behind pairs of grey and opacity: that of the border if it is opaque, and else the
/// opposite of what was cut out.
fn backdrop(layers: &[(f32, f32)], width: usize) -> f32 {
    let is_opaque = |it: &(f32, f32)| it.1 >= 0.5;
    let (mut opaque, clear): (Vec<_>, Vec<_>) =
        border(width, layers.len() / width).map(|it| layers[it]).partition(is_opaque);
    if opaque.len() > clear.len() {
        opaque.sort_by(|a, b| a.0.total_cmp(&b.0));
        return opaque[opaque.len() / 2].0;
    }
    let rim = layers
        .windows(2)
        .filter(|it| is_opaque(&it[0]) != is_opaque(&it[1]))
        .flatten()
        .filter(|it| is_opaque(it));
    f32::from(rim.map(|it| f64::from(it.0) - 0.5).sum::<f64>() < 0.0)
}
