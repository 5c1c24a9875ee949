//! Runs a command on other threads, while this one listens for Ctrl-C.

use std::ffi::OsString;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use clap::Parser;
use greensect::embed::{self, Remote};
use greensect_flags::{Arguments, Command, Given};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::inputs::Source;
use crate::results::Outcome;
use crate::{GreensectError, raised};

const BETWEEN_LOOKS: Duration = Duration::from_millis(30);

/// Runs the binary's `words`, with inputs in the place of those that they name.
#[pyfunction]
#[pyo3(signature = (words, *, source, curve, specimens, call, is_previewed))]
pub(crate) fn run(
    py: Python<'_>,
    words: Vec<OsString>,
    source: Option<Source>,
    curve: Option<Source>,
    specimens: Option<Source>,
    call: String,
    is_previewed: bool,
) -> PyResult<Outcome> {
    let Arguments { command, output } = Arguments::try_parse_from(words).map_err(wrong_word)?;
    let Command::Rows(command) = command else {
        return Err(GreensectError::new_err("the command gives no rows"));
    };
    let mut pictures = if is_previewed { embed::previewed_pictures() } else { Default::default() };
    pictures.command = Some(call);
    let [input, curve, specimens] = [source, curve, specimens].map(|it| Some(it?.0));
    let given = Given { input, curve, specimens, pictures };

    let (remote, (sender, receiver)) = (Arc::new(Remote::default()), channel());
    let shared = Arc::clone(&remote);
    std::thread::Builder::new().spawn(move || {
        let job = command.job(given).and_then(|it| output.applied_to(it));
        // After Ctrl-C, nobody is waiting.
        let _ = sender.send(job.and_then(|it| embed::collect(it, &shared)));
    })?;
    let receiver = Mutex::new(receiver);
    loop {
        match py.detach(|| Some(receiver.lock().ok()?.recv_timeout(BETWEEN_LOOKS))) {
            Some(Ok(result)) => return Outcome::new(py, result.map_err(raised)?),
            Some(Err(RecvTimeoutError::Timeout)) => {
                py.check_signals().inspect_err(|_| remote.stop())?
            }
            _ => return Err(PyRuntimeError::new_err("greensect has a bug, which ended this call")),
        }
    }
}

/// The binary's message, without its advice on the command line.
fn wrong_word(error: clap::Error) -> PyErr {
    let text = error.to_string();
    let message = text.split("\n\n").next().unwrap_or_default();
    GreensectError::new_err(message.trim_start_matches("error: ").trim_end().to_owned())
}
