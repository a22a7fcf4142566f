//! Work that is too slow for the page's own thread. Each kind of job has a worker to itself.

pub mod analysis;
mod client;
pub mod clusters;
mod host;
mod job;
pub mod kakari;
pub mod left_corner;

pub use client::{RESTARTED, run};
pub use job::Job;

/// Runs, in a worker, the job that the worker is named after.
pub fn serve() {
    host::serve::<analysis::Analyze>();
    host::serve::<clusters::Clusters>();
    host::serve::<kakari::Kakari>();
    host::serve::<left_corner::LeftCorner>();
}
