use std::sync::Arc;

use greensect_io::Figure;

use crate::Problem;
use crate::gallery::Exhibit;

/// One cell of a row.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A value that does not exist.
    Missing,
    /// A finite number.
    Number(f64),
    /// A whole number.
    Count(u64),
    /// Yes or no.
    Truth(bool),
    /// Text.
    Text(String),
}

impl Value {
    /// Adding zero turns −0 into 0.
    pub(crate) fn number(value: Option<f64>) -> Self {
        value.map_or(Self::Missing, |value| Self::Number(value + 0.0))
    }

    fn kind(&self) -> Option<Holds> {
        match self {
            Self::Missing => None,
            Self::Number(_) => Some(Holds::Numbers),
            Self::Count(_) => Some(Holds::Counts),
            Self::Truth(_) => Some(Holds::Truths),
            Self::Text(_) => Some(Holds::Texts),
        }
    }

    pub(crate) fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Count(count) => Some(*count as f64),
            _ => None,
        }
    }

    pub(crate) fn count(value: Option<usize>) -> Self {
        value.map_or(Self::Missing, |value| Self::Count(value as u64))
    }

    pub(crate) fn text(text: impl Into<String>) -> Self {
        Some(text.into()).filter(|text| !text.is_empty()).map_or(Self::Missing, Self::Text)
    }
}

/// The kind of a column's values, which holds even if all are missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holds {
    Numbers,
    Counts,
    Truths,
    Texts,
}

/// What a column is called and what it holds.
#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub name: String,
    pub unit: String,
    pub meaning: &'static str,
    pub holds: Holds,
    /// Whether a table of several rows shows it unasked.
    pub main: bool,
    /// Whether it is carried over from an input.
    pub is_kept: bool,
}

impl Column {
    pub(crate) fn new(
        name: impl Into<String>,
        unit: impl Into<String>,
        meaning: &'static str,
    ) -> Self {
        let (name, unit) = (name.into(), unit.into());
        Self { name, unit, meaning, holds: Holds::Numbers, main: false, is_kept: false }
    }

    pub(crate) fn text(name: impl Into<String>) -> Self {
        Self::new(name, "", "").holding(Holds::Texts)
    }

    pub(crate) fn count(name: &str, meaning: &'static str) -> Self {
        Self::new(name, "", meaning).holding(Holds::Counts)
    }

    pub(crate) fn holding(self, holds: Holds) -> Self {
        Self { holds, ..self }
    }

    /// Adds the columns of an input. One that has the name of a result gets `_input` added.
    pub(crate) fn add_kept(columns: &mut Vec<Self>, names: &[String]) {
        for mut name in names.iter().cloned() {
            while columns.iter().any(|it| it.name == name)
                || ["warning", "error"].contains(&name.as_str())
            {
                name += "_input";
            }
            columns.push(Self { is_kept: true, main: true, ..Self::text(name) });
        }
    }

    pub(crate) fn main(self, main: bool) -> Self {
        Self { main, ..self }
    }
}

/// The result for one input record.
#[derive(Clone, Debug)]
pub(crate) struct Record {
    pub values: Vec<Value>,
    pub warnings: Vec<Problem>,
    pub error: Option<Problem>,
    /// The columns that differ from zero by rounding alone, which a table for people shows as 0.
    pub noise: Vec<&'static str>,
    /// Whether the next row is about the same section.
    pub continued: bool,
    /// Whether its lengths count pixels, whatever the columns' unit.
    pub in_pixels: bool,
    /// What `convert` makes instead of values.
    pub figure: Option<Box<Figure>>,
    /// What there is to draw, if pictures are wanted.
    pub exhibit: Option<Arc<Exhibit>>,
}

impl Record {
    pub(crate) fn new(values: Vec<Value>) -> Self {
        Self {
            values,
            warnings: Vec::new(),
            error: None,
            noise: Vec::new(),
            continued: false,
            in_pixels: false,
            figure: None,
            exhibit: None,
        }
    }

    /// The row of a group of specimens, whose `name` may be empty.
    pub(crate) fn of_group(
        name: &str,
        values: Vec<Value>,
        warnings: Vec<String>,
        error: Option<greensect_io::ReadError>,
    ) -> Self {
        let place = if name.is_empty() { String::new() } else { format!("group {name}") };
        let warnings = warnings.into_iter().map(|it| Problem::new(it, "").at(&place)).collect();
        Self { warnings, error: error.map(|it| Problem::from(it).at(&place)), ..Self::new(values) }
    }

    /// Adds the cells `warning` and `error`. A result that is not finite becomes an error here,
    /// whatever gave it.
    pub(super) fn complete(&mut self, columns: &[Column]) {
        for (value, column) in self.values.iter_mut().zip(columns) {
            debug_assert!(value.kind().is_none_or(|it| it == column.holds), "{}", column.name);
            if matches!(value, Value::Number(number) if !number.is_finite()) {
                *value = Value::Missing;
                let cause = format!("{} overflows or has no value", column.name);
                self.error.get_or_insert(Problem::new(cause, "check the numbers and their units"));
            }
        }
        let warnings: Vec<_> = self.warnings.iter().map(Problem::cause).collect();
        let error = self.error.as_ref().map_or("", Problem::cause);
        self.values.extend([Value::text(warnings.join("; ")), Value::text(error)]);
    }
}

/// One row of a [`Job`](crate::Job).
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    pub(super) columns: &'a [Column],
    pub(super) record: &'a Record,
}

impl<'a> Row<'a> {
    /// The cell in a column, or `None` if the job has no such column.
    pub fn get(&self, column: &str) -> Option<&'a Value> {
        self.record.values.get(self.columns.iter().position(|it| it.name == column)?)
    }

    /// The number in a column, if there is one.
    pub fn number(&self, column: &str) -> Option<f64> {
        self.get(column)?.as_number()
    }

    /// The text in a column, if there is any.
    pub fn text(&self, column: &str) -> Option<&'a str> {
        match self.get(column)? {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// What the user should know about this row.
    pub fn warnings(&self) -> &'a [Problem] {
        &self.record.warnings
    }

    /// Why the record failed, if it did.
    pub fn error(&self) -> Option<&'a Problem> {
        self.record.error.as_ref()
    }
}
