//! The command `greensect`: flags in, rows out.

mod console;
mod help;

use std::io::Write;
use std::process::ExitCode;

use clap::FromArgMatches;
use console::Console;
use greensect::{Conversion, Format, Job, Problem, Summary};
use greensect_flags::{Arguments, Command, Given, Output};

/// A batch makes and frees many small things on many threads, which the system's is slow at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let parsed = Arguments::from_arg_matches(&help::program().get_matches());
    let Arguments { command, output } = parsed.unwrap_or_else(|error| error.exit());
    let mut console = Console::new(output.quiet);
    let result = match command {
        Command::Rows(command) => {
            let format = output.row_format();
            let mut given = Given::default();
            given.pictures.command = Some(command_line());
            let job = command.job(given).and_then(|job| output.applied_to(job));
            job.and_then(|job| write(job, format, &output, &mut console))
        }
        Command::Completions { .. } if output.file().is_some() => {
            greensect_flags::refuse("completions go to standard output; redirect that with >")
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut help::whole_program(), "greensect", &mut script);
            let written = std::io::stdout().write_all(&script);
            return if written.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE };
        }
        Command::Convert(convert) => convert
            .conversion(output.geometry_format())
            .and_then(|it| export(it, &output, &mut console)),
    };
    console.finish(&result);
    match result {
        Ok(Summary { failed: 0, .. }) => ExitCode::SUCCESS,
        Err(problem) if problem.is_wrong_call() => ExitCode::from(2),
        _ => ExitCode::FAILURE,
    }
}

/// As it could be typed again.
fn command_line() -> String {
    let quoted = |word: String| {
        let is_plain = word.chars().all(|c| c.is_alphanumeric() || "-_./,=+±:".contains(c));
        if is_plain { word } else { format!("'{}'", word.replace('\'', r"'\''")) }
    };
    let words = std::env::args_os().skip(1).map(|it| quoted(it.to_string_lossy().into_owned()));
    format!("greensect {}", words.collect::<Vec<_>>().join(" "))
}

fn write(
    job: Job,
    format: Option<Format>,
    output: &Output,
    console: &mut Console,
) -> Result<Summary, Problem> {
    match output.file() {
        Some(path) => {
            let format = format.map_or_else(|| Format::of_path(path), Ok)?;
            job.write_file(format, path, |event| console.show(event))
        }
        None => {
            job.write(format.unwrap_or_default(), console.stdout(), |event| console.show(event))
        }
    }
}

fn export(
    mut conversion: Conversion,
    output: &Output,
    console: &mut Console,
) -> Result<Summary, Problem> {
    if let Some(threads) = output.threads {
        conversion = conversion.threads(threads);
    }
    match output.file() {
        Some(path) => conversion.write_file(path, |event| console.show(event)),
        None => conversion.write(console.stdout(), |event| console.show(event)),
    }
}
