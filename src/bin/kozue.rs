//! The command line.

fn main() -> std::process::ExitCode {
    kozue::cli::main()
}
