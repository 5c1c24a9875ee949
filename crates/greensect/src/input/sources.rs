//! Cuts the records of all inputs into batches.

use std::io::Cursor;
use std::path::Path;
use std::sync::Arc;

use greensect_core::LengthUnit;
use greensect_io::{ReadOptions, Source, Traits, Wanted};

use super::entry::Entry;
use super::listing::Listed;
use super::{Input, Kind, Loaded, SectionOptions, scan_columns};
use crate::embed::{Item, Memory};
use crate::job::{Batch, Column, Inputs, Record, Work};
use crate::{Job, Problem};

/// A batch is large enough to hide the cost of handing it out, and fits a core's cache.
const BYTES_IN_A_BATCH: u64 = 256 << 10;
const RECORDS_IN_A_BATCH: usize = 256;
const MANY_FILES: usize = 8;

/// Everything that a command is to read, in order.
#[derive(Default)]
pub(crate) struct Sources {
    listed: Vec<Listed>,
    options: SectionOptions,
    inputs: Inputs,
    warnings: Vec<Problem>,
}

impl Sources {
    /// Fails on an impossible option, or if there is nothing to read at all. Otherwise a missing
    /// file is one failed record.
    pub(crate) fn list(inputs: &[Input], options: &SectionOptions) -> Result<Self, Problem> {
        options.check()?;
        let (mut all, read) = (Self { options: options.clone(), ..Self::default() }, &options.read);
        for input in inputs {
            match &input.0 {
                Kind::Path(path) => all.add_path(path),
                Kind::Memory(memory) => all.add_memory(input.name(), &memory.0),
                Kind::Stdin => {
                    all.inputs.add_stdin();
                    all.listed.push(Listed::stdin(read));
                }
                Kind::Inline(text) => all.listed.push(Listed::Inline(text.clone())),
            }
        }
        all.listed.iter().flat_map(Listed::paths).for_each(|path| all.inputs.add(path));
        match &all.listed[..] {
            listed @ [Listed::Missing(path, error), ..]
                if listed.iter().all(|it| matches!(it, Listed::Missing(..)))
                    && !inputs.iter().any(|it| matches!(it.0, Kind::Memory(_))) =>
            {
                Err(Problem::from(error.clone()).at(path.display()).of_the_call())
            }
            _ => Ok(all),
        }
    }

    fn add_path(&mut self, path: &Path) {
        let read = &self.options.read;
        match path.is_dir().then(|| Listed::folder(path, read)) {
            Some(Ok((files, warning))) => {
                self.listed.extend(files);
                self.warnings.extend(warning);
            }
            Some(Err(error)) => self.listed.push(Listed::Missing(path.to_owned(), error)),
            None => self.listed.push(Listed::file(path.to_owned(), read)),
        }
    }

    fn add_memory(&mut self, name: &Path, memory: &Memory) {
        let source = match memory {
            Memory::Contents(_, bytes) => {
                Source::new(Cursor::new(Arc::clone(bytes)), name, &self.options.read)
            }
            Memory::Frame(_, frame) => Ok(Source::of_frame(frame.clone())),
            Memory::Stack(pixels) => Ok(Source::of_pixels(pixels.clone())),
            Memory::List(items) => {
                for (number, item) in (1..).zip(items) {
                    match item.clone() {
                        Item::Path(path) => self.add_path(&path),
                        Item::Geometry(geometry, id) => self.listed.push(Listed::Item(
                            geometry,
                            id,
                            (items.len() > 1).then_some(number),
                        )),
                    }
                }
                return;
            }
        };
        self.listed.push(Listed::open(name, source));
    }

    pub(crate) fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    /// Those that any input has.
    pub(crate) fn traits(&self) -> Traits {
        let any = |has: fn(Traits) -> bool| self.listed.iter().map(Listed::traits).any(has);
        Traits {
            has_materials: any(|it| it.has_materials),
            has_pixels: any(|it| it.has_pixels),
            has_slices: any(|it| it.has_slices),
        }
    }

    /// The job of loading each record and making its rows, to which the columns of scans, in
    /// `out_unit`, and the kept ones are added.
    pub(crate) fn job<R: IntoIterator<Item = Record>>(
        self,
        mut columns: Vec<Column>,
        out_unit: LengthUnit,
        rows: impl Fn(&mut Loaded) -> R + Send + Sync + 'static,
    ) -> Job {
        let (traits, Self { listed, options, inputs, warnings }) = (self.traits(), self);
        let wanted =
            Wanted { unit: options.unit.unwrap_or_default(), one_slice: options.one_slice };
        columns.extend(scan_columns::columns(traits, out_unit));
        Column::add_kept(&mut columns, &options.read.keep);
        let (size, read, noted) =
            (listed.iter().map(Listed::size).sum(), Arc::new(options.read.clone()), inputs.clone());
        // Among many files, each is opened by the worker that reads it.
        let largest_whole =
            if listed.len() < MANY_FILES { BYTES_IN_A_BATCH / 16 } else { 16 * BYTES_IN_A_BATCH };
        let shared = Arc::clone(&read);
        let rows =
            Arc::new(move |entry: Entry, read: &Arc<ReadOptions>, records: &mut Vec<Record>| {
                let kept = entry.kept(&options);
                entry.load(&options, &noted, read, |loaded| {
                    let facts = loaded.facts;
                    for mut record in rows(loaded) {
                        record.values.extend(
                            scan_columns::values(traits, out_unit, &facts)
                                .chain(kept.iter().cloned()),
                        );
                        records.push(record);
                    }
                });
            });
        let mut tasks =
            listed.into_iter().flat_map(move |it| Task::all_of(it, largest_whole, &shared, wanted));
        // The first batches are short, so that a few slow records are still shared out.
        let lengths = (4..).map(|step: usize| (step / 4).min(RECORDS_IN_A_BATCH));
        let batches = lengths.map_while(move |length| {
            let (mut batch, mut size) = (Vec::with_capacity(length), 0);
            while batch.len() < length && size < BYTES_IN_A_BATCH {
                let Some(task) = tasks.next() else { break };
                size += task.size();
                batch.push(task);
            }
            // Each has its own options, so that no two threads count the references to one.
            let (rows, read) = (Arc::clone(&rows), Arc::new((*read).clone()));
            (!batch.is_empty()).then(|| {
                Batch::new(size, move |remote| {
                    let mut records = Vec::with_capacity(batch.len());
                    for task in batch.into_iter().take_while(|_| !remote.is_stopped()) {
                        match task {
                            Task::Entry(entry) => rows(entry, &read, &mut records),
                            Task::Whole(listed) => listed
                                .entries(&read, wanted)
                                .take_while(|_| !remote.is_stopped())
                                .for_each(|entry| rows(entry, &read, &mut records)),
                        }
                    }
                    records
                })
            })
        });
        Job::new(
            columns,
            Work { batches: Box::new(batches), size, inputs, warnings, errors: Vec::new() },
        )
    }
}

enum Task {
    Entry(Entry),
    /// A file so small that the worker opens it too.
    Whole(Listed),
}

impl Task {
    fn all_of(
        listed: Listed,
        largest_whole: u64,
        options: &ReadOptions,
        wanted: Wanted,
    ) -> Box<dyn Iterator<Item = Self> + Send> {
        match listed.size() {
            Some(size)
                if size < largest_whole && !listed.traits().has_slices
                    || matches!(listed, Listed::Item(..)) =>
            {
                Box::new(std::iter::once(Self::Whole(listed)))
            }
            _ => Box::new(listed.entries(options, wanted).map(Self::Entry)),
        }
    }

    fn size(&self) -> u64 {
        match self {
            Self::Entry(entry) => entry.record.size as u64 + 1,
            Self::Whole(listed) => listed.size().unwrap_or(0),
        }
    }
}
