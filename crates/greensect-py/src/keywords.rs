use clap::{Arg, ArgAction, CommandFactory};
use greensect_flags::Arguments;
use pyo3::prelude::*;

/// The name, the kind and the help of each flag of a command.
#[pyfunction]
pub(crate) fn flags(command: &str) -> Vec<(String, &'static str, String)> {
    let program = Arguments::command();
    let own = program.find_subcommand(command).into_iter().flat_map(clap::Command::get_arguments);
    let described = |flag: &Arg| {
        let help = flag.get_help().map(ToString::to_string).unwrap_or_default();
        Some((flag.get_long()?.to_owned(), kind(flag), help))
    };
    let all = own.chain(program.get_arguments()).filter_map(described);
    all.filter(|it| !["format", "output"].contains(&it.0.as_str())).collect()
}

fn kind(flag: &Arg) -> &'static str {
    let has_commas = flag.get_value_names().unwrap_or_default().iter().any(|it| it.contains(','));
    let repeats =
        matches!(flag.get_action(), ArgAction::Append) && flag.get_value_delimiter().is_none();
    match (repeats, has_commas) {
        _ if !flag.get_action().takes_values() => "switch",
        (false, false) => "value",
        (false, true) => "tuple",
        (true, false) => "values",
        (true, true) => "tuples",
    }
}
