use std::ffi::OsString;

use greensect::{Input, Pictures};

/// What a caller has at hand besides its words. Each input takes the place of what the words name.
#[derive(Default)]
pub struct Given {
    /// The sections, the table or the beam.
    pub input: Option<Input>,
    /// Stands for `--curve`.
    pub curve: Option<Input>,
    /// Stands for `--specimens`.
    pub specimens: Option<Input>,
    /// What `--plot` and `--report` add to.
    pub pictures: Pictures,
}

impl Given {
    pub(crate) fn sections(&self, arguments: &[OsString]) -> Vec<Input> {
        let named = || arguments.iter().map(Input::from_argument).collect();
        self.input.clone().map_or_else(named, |it| vec![it])
    }

    pub(crate) fn file(&self, argument: OsString) -> Input {
        self.input.clone().unwrap_or_else(|| file(argument))
    }
}

/// A table or a beam file is never inline.
pub(crate) fn file(argument: OsString) -> Input {
    if argument == "-" { Input::stdin() } else { Input::path(argument) }
}
