//! Contenders in a program of their own, so that generated source is built as its users build it.

use std::cell::RefCell;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use downsets_compiler::compile::Lang;
use tempfile::TempDir;

use crate::Outcome;
use crate::samples::NANO;
use crate::timer::Contender;

/// A running program that has called [`serve`](crate::serve), and waits for its turns.
pub struct Program {
    child: RefCell<Child>,
    answers: RefCell<BufReader<ChildStdout>>,
    /// Holds the program's files while it runs.
    folder: Option<TempDir>,
}

impl Program {
    /// Builds `driver` with `rustc -O` or `cc -O2`, and starts it in a folder with `files`.
    /// The driver has `mod serve;` or `#include "serve.h"`.
    pub fn build(lang: Lang, driver: &str, files: &[(&str, &[u8])]) -> Outcome<Self> {
        let (compiler, flags, driver_file, serve_file, serve) = match lang {
            Lang::Rust => {
                ("rustc", "-O --edition=2024", "driver.rs", "serve.rs", include_str!("serve.rs"))
            }
            _ => ("cc", "-O2", "driver.c", "serve.h", include_str!("serve.h")),
        };
        let folder = tempfile::tempdir()?;
        let sources = [(driver_file, driver.as_bytes()), (serve_file, serve.as_bytes())];
        for (name, contents) in sources.iter().chain(files) {
            fs::write(folder.path().join(name), contents)?;
        }
        let mut build = Command::new(compiler);
        build.args(flags.split(' ')).args([driver_file, "-o", "driver"]).current_dir(&folder);
        let output = build.output()?;
        if !output.status.success() {
            return Err(format!("{build:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
        }
        let mut program =
            Self::start(Command::new(folder.path().join("driver")).current_dir(&folder))?;
        program.folder = Some(folder);
        Ok(program)
    }

    /// Starts a program that is built already.
    pub fn start(command: &mut Command) -> Outcome<Self> {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let answers = BufReader::new(child.stdout.take().expect("it is piped"));
        Ok(Self { child: child.into(), answers: answers.into(), folder: None })
    }

    /// The pass with this index, for the timer.
    pub fn contender(&self, pass: usize) -> Contender<'_> {
        Contender::repeating(move |times| self.ask(pass, times)[0] as f64 / NANO)
    }

    /// What the pass with this index gives, to check it against the others.
    pub fn result(&self, pass: usize) -> u64 {
        self.ask(pass, 1)[1]
    }

    /// The whole numbers on the next line that the program prints.
    pub fn numbers<const N: usize>(&self) -> [u64; N] {
        let mut line = String::new();
        self.answers.borrow_mut().read_line(&mut line).expect("the program prints text");
        let numbers: Vec<u64> = line.split_whitespace().flat_map(str::parse).collect();
        numbers.try_into().unwrap_or_else(|_| panic!("a program stopped, or printed {line:?}"))
    }

    fn ask(&self, pass: usize, times: u64) -> [u64; 2] {
        let mut child = self.child.borrow_mut();
        let input = child.stdin.as_mut().expect("it is piped");
        input.write_all(format!("{pass} {times}\n").as_bytes()).expect("the program still runs");
        self.numbers()
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it.
        _ = self.child.get_mut().wait();
    }
}
