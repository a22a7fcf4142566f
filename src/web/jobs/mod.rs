//! Work that is too slow for the page's own thread. Each kind of job has a worker to itself.

pub mod analysis;
mod client;
pub mod clusters;
mod host;
pub mod kakari;
pub mod left_corner;

pub use client::{RESTARTED, run};

use serde::{Serialize, de::DeserializeOwned};

/// The state of a worker. If the worker dies, a new one starts from `Default` and is given its files again.
pub trait Job: Default + 'static {
    const NAME: &'static str;
    type Request: Serialize + DeserializeOwned;
    type Response: Serialize + DeserializeOwned;

    /// The paths under `www/` that must be loaded before this request.
    fn files(request: &Self::Request) -> Vec<String>;

    /// Takes one of those files, once.
    fn load(&mut self, path: &str, bytes: &[u8]) -> Result<(), String>;

    /// Long work comes in steps, as a worker that is silent for a minute is taken for dead.
    fn run(&mut self, request: Self::Request) -> Result<Self::Response, String>;
}

/// Runs, in a worker, the job that the worker is named after.
pub fn serve() {
    host::serve::<analysis::Analyze>();
    host::serve::<clusters::Clusters>();
    host::serve::<kakari::Kakari>();
    host::serve::<left_corner::LeftCorner>();
}
