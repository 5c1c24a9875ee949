use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::gallery::Gallery;

/// What another thread shares with a running job.
#[derive(Default)]
pub struct Remote {
    is_stopped: AtomicBool,
    gallery: Mutex<Option<Gallery>>,
}

impl Remote {
    /// Ends the job after the records that are being worked on.
    pub fn stop(&self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.is_stopped.load(Ordering::Relaxed)
    }

    pub(super) fn keep(&self, gallery: Gallery) {
        *self.gallery.lock().unwrap_or_else(PoisonError::into_inner) = Some(gallery);
    }

    pub(crate) fn take_gallery(&self) -> Option<Gallery> {
        self.gallery.lock().unwrap_or_else(PoisonError::into_inner).take()
    }
}
