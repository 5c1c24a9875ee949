//! The commands in the README, the manual and the help, and what those say that they print.
#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{BINARY, Desk, fixture};

fn root() -> PathBuf {
    fixture("..").into()
}

/// As in a clone.
fn desk() -> Desk {
    let desk = Desk::new().with("docs/.keep", "");
    assert!(
        Command::new("cp")
            .arg("-R")
            .arg(fixture(""))
            .arg(desk.path().join("fixtures"))
            .status()
            .unwrap()
            .success()
    );
    desk
}

fn shell(folder: &Path, line: &str) -> String {
    let script = format!("set -o pipefail; greensect() {{ \"$BINARY\" \"$@\"; }}; {line}");
    let mut bash = Command::new("bash");
    let done =
        bash.args(["-c", &script]).env("BINARY", BINARY).current_dir(folder).output().unwrap();
    assert!(done.status.success(), "{line}: {}", String::from_utf8_lossy(&done.stderr));
    String::from_utf8(done.stdout).unwrap()
}

fn words(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn every_command_runs_and_prints_what_the_page_shows() {
    let slow_checks = [".ci/release", ".ci/run"]
        .map(|it| std::fs::read_to_string(root().join(it)).unwrap())
        .concat();
    let pages = root().join("docs").read_dir().unwrap().map(|it| it.unwrap().path());
    let (mut commands, mut compared) = (0, 0);
    for page in pages.filter(|it| it.extension().unwrap() == "md").chain([root().join("README.md")])
    {
        let (text, desk) = (std::fs::read_to_string(&page).unwrap(), desk());
        let (mut folder, mut printed) = (desk.path().to_owned(), String::new());
        for block in text.split("```").skip(1).step_by(2) {
            let (language, lines) = block.split_once('\n').unwrap();
            for line in lines.lines().map(|it| it.split("  #").next().unwrap().trim()) {
                let line = line.replace("cargo run --release -- ", "greensect ");
                match (language, line.strip_prefix("cd ")) {
                    ("sh", Some(inner)) => folder.push(inner),
                    ("sh", _) if line.starts_with("greensect ") => {
                        printed += &words(&shell(&folder, &line));
                        commands += 1;
                    }
                    ("sh", _) => {
                        let line = line.replace("URL", "\"$url\"");
                        assert!(slow_checks.contains(&line), "nothing runs {line}");
                    }
                    ("console", _) => {
                        let shown = words(line.split('…').next().unwrap());
                        assert!(printed.contains(&shown), "{}: {shown}", page.display());
                        compared += 1;
                    }
                    _ => {}
                }
            }
        }
    }
    assert!(commands > 30 && compared > 20, "{commands}, {compared}");
}

#[test]
fn the_help_is_short_and_its_examples_are_right_calls() {
    let desk = Desk::new();
    for command in
        ["props", "bend", "weibull", "beam", "stress", "shapes", "verify", "convert", "completions"]
    {
        let help = desk.run(&[command, "--help"]).stdout;
        assert!(help.lines().count() <= 80 && !help.contains('\x1b'), "{help}");
        let examples: Vec<_> = help.lines().filter(|it| it.starts_with("  greensect ")).collect();
        assert!(!examples.is_empty(), "{command}");
        for example in examples {
            // The files are the user's, so only the words can be checked.
            let call = example.rsplit('|').next().unwrap().split('>').next().unwrap();
            assert!(shell(desk.path(), &format!("{call} --help")).contains("Usage"));
        }
    }
    let [short, all] = ["--help", "--help-all"].map(|it| desk.run(&["props", it]).stdout);
    assert!(short.contains("--fill-holes") && !short.contains("every hole"));
    assert!(all.contains("every hole"));
    desk.run(&["props", "a.png", "--treshold", "9"]).assert_fails(2, "--threshold");
}

#[test]
fn bash_completes_commands_and_flags() {
    let complete = |typed: &str| {
        let call = format!(
            "source <(greensect completions bash); COMP_WORDS=({typed}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); \
             _greensect greensect ${{COMP_WORDS[COMP_CWORD]}} ''; echo ${{COMPREPLY[@]}}"
        );
        shell(Path::new("."), &call)
    };
    assert_eq!(complete("greensect wei"), "weibull\n");
    assert_eq!(complete("greensect props --thres"), "--threshold\n");
}
