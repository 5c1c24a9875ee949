//! Warnings, errors and progress, on standard error.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use clap::builder::styling::{AnsiColor, Style};
use greensect::{Event, Problem, Summary};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(400);
const STEPS: u64 = 1000;
/// How often one warning is printed, and how many different ones are counted.
const MOST_REPEATS: u64 = 5;
const MOST_COUNTED: usize = 1000;

pub(crate) struct Console {
    quiet: bool,
    has_colour: bool,
    /// Hidden until it is due.
    bar: ProgressBar,
    bar_is_due: Option<Instant>,
    warned: BTreeMap<String, u64>,
}

impl Console {
    pub(crate) fn new(quiet: bool) -> Self {
        let bar_is_due = (!quiet && io::stderr().is_terminal()).then(|| Instant::now() + PATIENCE);
        let has_colour = AutoStream::choice(&io::stderr()) != ColorChoice::Never;
        Self { quiet, has_colour, bar: ProgressBar::hidden(), bar_is_due, warned: BTreeMap::new() }
    }

    /// Standard output, which steps around the bar if they share a terminal.
    pub(crate) fn stdout(&self) -> Stdout {
        Stdout(io::stdout().is_terminal().then(|| self.bar.clone()))
    }

    pub(crate) fn show(&mut self, event: Event<'_>) {
        match event {
            Event::Error(problem) => self.report("error", problem),
            Event::Warning(problem) if !self.quiet => self.warn(problem),
            Event::Progress { rows, fraction, .. } => self.advance(rows, fraction),
            _ => {}
        }
    }

    pub(crate) fn finish(self, result: &Result<Summary, Problem>) {
        self.bar.finish_and_clear();
        for (cause, count) in self.warned.iter().filter(|it| *it.1 > MOST_REPEATS) {
            let cause = cause.replace(char::is_control, " ");
            self.print(&format!("warning: and {} times more: {cause}\n", count - MOST_REPEATS));
        }
        match result {
            Err(problem) => self.report("error", problem),
            Ok(Summary { failed: failed @ 2.., .. }) if !self.quiet => {
                self.print(&format!("{failed} errors\n"))
            }
            Ok(_) => {}
        }
    }

    fn warn(&mut self, problem: &Problem) {
        if self.warned.len() < MOST_COUNTED {
            self.warned.entry(problem.cause().to_owned()).or_default();
        }
        let count = self
            .warned
            .get_mut(problem.cause())
            .map_or(0, |count| std::mem::replace(count, *count + 1));
        if count < MOST_REPEATS {
            self.report("warning", problem);
        }
    }

    fn advance(&mut self, rows: u64, fraction: Option<f64>) {
        if self.bar_is_due.take_if(|due| Instant::now() >= *due).is_some() {
            let template =
                fraction.map_or("{spinner} {msg}", |_| "{wide_bar} {percent}%  {msg}, {eta} left");
            self.bar
                .set_style(ProgressStyle::with_template(template).expect("the template is valid"));
            self.bar.set_length(STEPS);
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        if !self.bar.is_hidden() {
            self.bar.set_message(format!("{rows} rows"));
            self.bar.set_position(fraction.map_or(rows, |done| (done * STEPS as f64) as u64));
        }
    }

    fn report(&self, kind: &str, problem: &Problem) {
        let colour = if kind == "error" { AnsiColor::Red } else { AnsiColor::Yellow };
        let style = if self.has_colour { colour.on_default().bold() } else { Style::new() };
        self.print(&format!("{style}{kind}:{style:#} {problem:#}\n"));
    }

    fn print(&self, text: &str) {
        // With standard error closed, there is nobody left to tell.
        let _ = self.bar.suspend(|| AutoStream::always(io::stderr()).write_all(text.as_bytes()));
    }
}

pub(crate) struct Stdout(Option<ProgressBar>);

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let write = || io::stdout().write_all(bytes).map(|()| bytes.len());
        self.0.as_ref().map_or_else(write, |bar| bar.suspend(write))
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}
