use crate::Value;
use crate::job::{Column, Holds};

/// The cells of one column.
#[derive(Clone, Debug, PartialEq)]
pub enum Cells {
    /// NaN where there is none.
    Numbers(Vec<f64>),
    /// Whole numbers, likewise.
    Counts(Vec<f64>),
    /// Yes or no.
    Truths(Vec<Option<bool>>),
    /// Text.
    Texts(Vec<Option<String>>),
}

impl Cells {
    pub(super) fn of(column: &Column) -> Self {
        match column.holds {
            Holds::Numbers => Self::Numbers(Vec::new()),
            Holds::Counts => Self::Counts(Vec::new()),
            Holds::Truths => Self::Truths(Vec::new()),
            Holds::Texts => Self::Texts(Vec::new()),
        }
    }

    pub(super) fn push(&mut self, value: &Value) {
        match (self, value) {
            (Self::Numbers(all) | Self::Counts(all), _) => {
                all.push(value.as_number().unwrap_or(f64::NAN))
            }
            (Self::Truths(all), Value::Truth(truth)) => all.push(Some(*truth)),
            (Self::Truths(all), _) => all.push(None),
            (Self::Texts(all), Value::Text(text)) => all.push(Some(text.clone())),
            (Self::Texts(all), _) => all.push(None),
        }
    }

    pub(super) fn append(&mut self, more: Self) {
        match (self, more) {
            (Self::Numbers(all), Self::Numbers(more)) | (Self::Counts(all), Self::Counts(more)) => {
                all.extend(more)
            }
            (Self::Truths(all), Self::Truths(more)) => all.extend(more),
            (Self::Texts(all), Self::Texts(more)) => all.extend(more),
            _ => unreachable!("both are parts of one column"),
        }
    }
}
