//! The command line.

// The system's allocator took a tenth of the time of an analysis.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    kozue::cli::main()
}
