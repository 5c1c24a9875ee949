//! What a job is to do.

use super::{Inputs, Record, Remote};
use crate::Problem;

type Make = Box<dyn FnOnce(&Remote) -> Vec<Record> + Send>;

/// Records that one worker makes in one go.
pub(crate) struct Batch {
    /// The bytes of input behind them.
    pub size: u64,
    pub make: Make,
}

impl Batch {
    /// `make` should end early if the job is stopped.
    pub(crate) fn new(
        size: u64,
        make: impl FnOnce(&Remote) -> Vec<Record> + Send + 'static,
    ) -> Self {
        Self { size, make: Box::new(make) }
    }
}

pub(crate) struct Work {
    pub batches: Box<dyn Iterator<Item = Batch> + Send>,
    /// The sum of the batches' sizes, if it is known.
    pub size: Option<u64>,
    pub inputs: Inputs,
    /// The warnings and errors that belong to no row.
    pub warnings: Vec<Problem>,
    pub errors: Vec<Problem>,
}

impl Work {
    pub(super) fn of_records(records: Vec<Record>) -> Self {
        let batch = (!records.is_empty()).then(|| Batch::new(1, |_| records));
        let (inputs, warnings, errors) = Default::default();
        Self { batches: Box::new(batch.into_iter()), size: Some(1), inputs, warnings, errors }
    }
}
