//! Runs the command line.

use std::io::Write;
use std::process::{Command, Output, Stdio};

/// Runs `kozue analyze --lines`, which must succeed.
pub fn analyze(input: &str, options: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kozue"));
    command.args(["analyze", "--lines"]).args(options).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output
}
