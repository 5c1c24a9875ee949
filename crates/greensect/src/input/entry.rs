use std::path::Path;
use std::sync::Arc;

use greensect_io::{ReadError, Records};

use crate::Problem;
use crate::job::{Record, Value};

/// Which record of which input something is.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub id: String,
    /// Whether the user chose the id, which then helps to find the record.
    labelled: bool,
    file: Arc<str>,
    line: Option<u64>,
    /// False for text on the command line, whose lines are not worth naming.
    has_lines: bool,
}

impl Origin {
    pub(crate) fn of_file(path: &Path) -> Self {
        let id = path.file_stem().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        Self {
            id,
            labelled: false,
            file: path.to_string_lossy().into(),
            line: None,
            has_lines: true,
        }
    }

    pub(super) fn inline() -> Self {
        Self { has_lines: false, ..Self::of_file(Path::new("inline")) }
    }

    /// The record on `line` of this file. `number` counts from 1, unless it is the only one.
    pub(crate) fn record_at(
        &self,
        line: Option<u64>,
        label: Option<&str>,
        number: Option<u64>,
    ) -> Self {
        let id = match (label, number) {
            (Some(label), _) => label.to_owned(),
            (None, Some(number)) => numbered(&self.id, number),
            (None, None) => self.id.clone(),
        };
        Self {
            id,
            labelled: label.is_some(),
            file: self.file.clone(),
            line,
            has_lines: self.has_lines,
        }
    }

    /// The item of a list in memory. `number` counts from 1, unless it is the only one.
    pub(super) fn item(number: Option<u64>, label: Option<&str>) -> Self {
        Self { has_lines: true, ..Self::inline() }.record_at(number, label, number)
    }

    /// One of its separate pieces, from 1.
    pub(super) fn piece(&self, number: u64) -> Self {
        Self { id: numbered(&self.id, number), ..self.clone() }
    }

    /// The file, with the line where there is one.
    pub(crate) fn source(&self) -> String {
        self.source_at(self.line)
    }

    fn source_at(&self, line: Option<u64>) -> String {
        line.filter(|_| self.has_lines)
            .map_or_else(|| self.file.to_string(), |line| numbered(&self.file, line))
    }

    /// The place for a message, on `line` if that is known better than the record's first.
    fn place(&self, line: Option<u64>) -> String {
        let source = self.source_at(line.or(self.line));
        if self.labelled { format!("{source} ({})", self.id) } else { source }
    }

    pub(crate) fn problem(&self, error: ReadError) -> Problem {
        let place = self.place(error.line);
        Problem::from(error).at(place)
    }

    pub(crate) fn record(
        &self,
        values: Vec<Value>,
        warnings: &[String],
        error: Option<&ReadError>,
    ) -> Record {
        let warnings =
            warnings.iter().map(|it| Problem::new(it, "").at(self.place(None))).collect();
        Record { warnings, error: error.map(|it| self.problem(it.clone())), ..Record::new(values) }
    }
}

fn numbered(name: &str, number: u64) -> String {
    [name, ":", itoa::Buffer::new().format(number)].concat()
}

/// One record of an input, split off but not yet parsed.
pub(super) struct Entry {
    pub origin: Origin,
    pub record: greensect_io::Record,
}

pub(super) type Entries = Box<dyn Iterator<Item = Entry> + Send>;

/// The `records` of one input, each with its id.
pub(super) fn entries(whole: Origin, records: Records) -> Entries {
    let mut records = records.zip(1_u64..).peekable();
    Box::new(std::iter::from_fn(move || {
        let (record, number) = records.next()?;
        if let Some(path) = &record.file {
            return Some(Entry { origin: Origin::of_file(path), record });
        }
        let number = record.number.or((number > 1 || records.peek().is_some()).then_some(number));
        let mut origin = whole.record_at(record.line, record.label.as_deref(), number);
        origin.labelled |= record.number.is_some();
        Some(Entry { origin, record })
    }))
}
