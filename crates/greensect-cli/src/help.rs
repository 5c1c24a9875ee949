//! The help, in which the many flags for reading files are only named.

use clap::builder::StyledStr;
use clap::{Arg, ArgAction, Command, CommandFactory};
use greensect_flags::Arguments;

const READING: [&str; 5] = ["Drawings", "Traces", "Tables", "Images", "Meshes"];

/// The program, with every flag explained.
pub(crate) fn whole_program() -> Command {
    let all = Arg::new("help-all").long("help-all").action(ArgAction::HelpShort);
    let all = all.help("Print help for every flag").help_heading(None);
    Arguments::command().mut_subcommands(|it| if reads_sections(&it) { it.arg(&all) } else { it })
}

pub(crate) fn program() -> Command {
    if std::env::args_os().any(|it| it == "--help-all") {
        return whole_program();
    }
    whole_program().mut_subcommands(|it| if reads_sections(&it) { shortened(it) } else { it })
}

fn reads_sections(command: &Command) -> bool {
    command.get_arguments().any(|it| it.get_help_heading() == Some(READING[0]))
}

fn shortened(command: Command) -> Command {
    let style = *command.get_styles().get_header();
    let mut text = format!("{style}Reading files (see --help-all):{style:#}\n");
    for heading in READING {
        let flags = command.get_arguments().filter(|it| it.get_help_heading() == Some(heading));
        let names: Vec<_> = flags.filter_map(Arg::get_long).map(|it| format!("--{it}")).collect();
        for (line, names) in names.chunks(5).enumerate() {
            text += &format!("  {:10}{}\n", if line == 0 { heading } else { "" }, names.join(" "));
        }
    }
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let is_reading = |it: &Arg| it.get_help_heading().is_some_and(|it| READING.contains(&it));
    command
        .after_help(StyledStr::from(format!("{text}\n{examples}")))
        .mut_args(|it| if is_reading(&it) { it.hide(true) } else { it })
}
