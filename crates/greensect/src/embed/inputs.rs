use std::path::PathBuf;
use std::sync::Arc;

use greensect_io::{Frame, Geometry};
use greensect_scan::Pixels;

use crate::Input;

/// A member of a [`list`].
#[derive(Clone, Debug)]
pub enum Item {
    /// One row, with its id if it has one.
    Geometry(Arc<Geometry>, Option<String>),
    /// The rows of a file or a folder.
    Path(PathBuf),
}

#[derive(Debug)]
pub(crate) enum Memory {
    List(Vec<Item>),
    Contents(PathBuf, Arc<[u8]>),
    Frame(PathBuf, Frame),
    Stack(Pixels),
}

/// Equal only to its own clones.
#[derive(Clone, Debug)]
pub(crate) struct Shared(pub Arc<Memory>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Shared {}

/// Sections one after the other. However many are bad, each has its row.
pub fn list(items: Vec<Item>) -> Input {
    Input::memory(Memory::List(items))
}

/// What a file of this `name` would hold.
pub fn contents(name: impl Into<PathBuf>, bytes: impl Into<Arc<[u8]>>) -> Input {
    Input::memory(Memory::Contents(name.into(), bytes.into()))
}

/// A table, which messages call by this `name`.
pub fn table(name: impl Into<PathBuf>, frame: Frame) -> Input {
    Input::memory(Memory::Frame(name.into(), frame))
}

/// An image or a stack.
pub fn stack(pixels: Pixels) -> Input {
    Input::memory(Memory::Stack(pixels))
}
