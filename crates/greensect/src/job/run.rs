//! Runs a job's batches on a pool of threads.

use std::io;

use super::{Batch, Event, Job, Record, Summary, Work, ordered, write_failure};
use crate::Problem;

/// More threads than this gain nothing, and may exhaust the system.
const MOST_THREADS: usize = 1024;

impl Job {
    /// `prepare` runs in parallel, and `deliver` in order.
    pub(crate) fn run<T: Send>(
        mut self,
        prepare: impl Fn(Vec<Record>) -> T + Sync,
        deliver: impl FnMut(T) -> io::Result<()> + Send,
        mut listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let mut failed = 0;
        if let Some((detail, reduce)) = self.detail.take() {
            let mut all = Vec::new();
            let collect = |records| {
                all.extend(records);
                Ok(())
            };
            failed = Self { threads: self.threads, ..*detail }
                .under(&self.remote)
                .stream(|records| records, collect, &mut listen)?
                .failed;
            self.work = Work::of_records(reduce(all));
        }
        self.stream(prepare, deliver, listen).map(|it| Summary { failed: it.failed + failed, ..it })
    }

    fn stream<T: Send>(
        self,
        prepare: impl Fn(Vec<Record>) -> T + Sync,
        mut deliver: impl FnMut(T) -> io::Result<()> + Send,
        mut listen: impl FnMut(Event<'_>) + Send,
    ) -> Result<Summary, Problem> {
        let Self { layout, work, threads, mut gallery, remote, .. } = self;
        let is_illustrated = gallery.is_some();
        let threads = threads.map_or(0, |threads| threads.get().min(MOST_THREADS));
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().map_err(|error| {
                Problem::new(
                    format!("cannot start the threads: {error}"),
                    "ask for fewer with --threads",
                )
            })?;
        work.warnings.iter().for_each(|warning| listen(Event::Warning(warning)));
        work.errors.iter().for_each(|error| listen(Event::Error(error)));
        let make = |batch: Batch| {
            let mut records = (batch.make)(&remote);
            records.iter_mut().for_each(|it| it.complete(&layout.columns));
            let with_exhibit =
                |it: &mut Record| Record { exhibit: it.exhibit.take(), ..it.clone() };
            let shown: Vec<_> =
                records.iter_mut().filter(|_| is_illustrated).map(with_exhibit).collect();
            let noted = records.iter().filter(|it| it.error.is_some() || !it.warnings.is_empty());
            let problems: Vec<_> =
                noted.map(|it| (it.warnings.clone(), it.error.clone())).collect();
            (batch.size, records.len() as u64, problems, shown, prepare(records))
        };
        let (mut summary, mut done) = (Summary { rows: 0, failed: work.errors.len() as u64 }, 0);
        let result =
            ordered::map(&pool, work.batches, make, |(size, rows, problems, shown, prepared)| {
                if remote.is_stopped() {
                    return Err(io::ErrorKind::Interrupted.into());
                }
                for (warnings, error) in &problems {
                    warnings.iter().for_each(|warning| listen(Event::Warning(warning)));
                    error.iter().for_each(|error| listen(Event::Error(error)));
                    summary.failed += u64::from(error.is_some());
                }
                (summary.rows, done) = (summary.rows + rows, done + size);
                match (deliver(prepared), &mut gallery) {
                    // The pictures are still wanted when the reader of the rows has seen enough.
                    (Err(error), Some(_)) if error.kind() != io::ErrorKind::BrokenPipe => {
                        return Err(error);
                    }
                    (_, Some(gallery)) => shown.into_iter().for_each(|it| gallery.add(it)),
                    (delivered, None) => delivered?,
                }
                let fraction = work.size.map(|size| (done as f64 / size as f64).min(1.0));
                listen(Event::Progress { rows: summary.rows, fraction });
                Ok(())
            });
        ended(result)?;
        if let Some(mut gallery) = gallery {
            gallery.layout = layout;
            gallery.write(&work.inputs)?;
            remote.keep(gallery);
        }
        Ok(summary)
    }
}

/// A reader that has seen enough, such as `head`, is no failure.
pub(crate) fn ended(result: io::Result<()>) -> Result<(), Problem> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(write_failure(&error)),
        _ => Ok(()),
    }
}
