//! Pixels that a program hands over, instead of a file.

use std::fmt;
use std::sync::Arc;

use super::checked_size;
use crate::raster::with_samples;
use crate::{Raster, Samples, ScanError, Scanned};

type Page = dyn Fn(usize) -> Result<Samples, String> + Send + Sync;

/// A stack whose slices are fetched one at a time, so that it is never copied whole.
#[derive(Clone)]
pub struct Pixels {
    pub(super) count: usize,
    pub(super) size: [usize; 2],
    channels: usize,
    page: Arc<Page>,
}

impl fmt::Debug for Pixels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} slices of {:?} pixels", self.count, self.size)
    }
}

impl Pixels {
    /// `page` gives the slice of an index, or why it cannot. The channels are grey, or red, green
    /// and blue, either with or without an opacity.
    ///
    /// # Errors
    ///
    /// If there are no pixels, or too many in a slice.
    pub fn new(
        [count, height, width, channels]: [usize; 4],
        page: impl Fn(usize) -> Result<Samples, String> + Send + Sync + 'static,
    ) -> Scanned<Self> {
        if count.min(height).min(width) == 0 || !(1..=4).contains(&channels) {
            return Err(ScanError::new("the array has no pixels", "check its shape"));
        }
        let size = checked_size(width as u64, height as u64)?;
        Ok(Self { count, size, channels, page: Arc::new(page) })
    }

    /// The number of samples in all slices.
    pub fn sample_count(&self) -> usize {
        self.count.saturating_mul(self.size[0] * self.size[1] * self.channels)
    }

    pub(super) fn read(&self, index: usize, backdrop_is_light: Option<bool>) -> Scanned<Raster> {
        let failed =
            |cause| ScanError::new(format!("the slice cannot be had: {cause}"), "check the array");
        with_samples!((self.page)(index).map_err(failed)?, values => {
            if values.len() != self.size[0] * self.size[1] * self.channels {
                return Err(failed("it is not of the array's shape".to_owned()));
            }
            Ok(Raster::of_channels(values, self.size, self.channels, backdrop_is_light))
        })
    }
}
