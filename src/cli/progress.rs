//! Progress on standard error.

use indicatif::{ProgressBar, ProgressStyle};

/// A bar that is drawn only on a terminal.
pub fn bar(task: &str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} {wide_bar} {percent}% {eta} {msg}");
    ProgressBar::new(length)
        .with_prefix(task.to_owned())
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
