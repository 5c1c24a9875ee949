use crate::{Event, Problem};

/// The most warnings that are passed on, and the most errors.
const MOST: usize = 10;

/// What a job said as it ran.
#[derive(Default)]
pub(super) struct Remarks {
    warnings: Vec<String>,
    warning_count: usize,
    errors: Vec<String>,
    error_count: usize,
}

impl Remarks {
    pub(super) fn add(&mut self, event: Event<'_>) {
        let (problem, kept, count): (&Problem, _, _) = match event {
            Event::Warning(it) => (it, &mut self.warnings, &mut self.warning_count),
            Event::Error(it) => (it, &mut self.errors, &mut self.error_count),
            Event::Progress { .. } => return,
        };
        *count += 1;
        kept.extend((*count <= MOST).then(|| format!("{problem:#}")));
    }

    /// The errors that belong to no row came before those of the `failed_rows`.
    pub(super) fn finish(mut self, failed_rows: usize) -> Vec<String> {
        let rowless = self.error_count - failed_rows;
        self.errors.truncate(rowless);
        self.errors.extend((rowless > MOST).then(|| format!("and {} more errors", rowless - MOST)));
        self.warnings.extend((self.warning_count > MOST).then(|| {
            format!("and {} more warnings; see the column `warning`", self.warning_count - MOST)
        }));
        [self.errors, self.warnings].concat()
    }
}
