//! The choices that travel in a link beside its text, each under a typed key.
//!
//! A view declares its own keys. Those that several parts of the page read are in `shared`.

mod key;
pub mod shared;
mod store;
#[cfg(test)]
mod tests;
mod value;

pub use key::{Edit, Key};
pub use store::Settings;
pub use value::{List, Named, On, Ordinal, Value};
