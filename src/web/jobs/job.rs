//! What the page and a worker agree on.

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
