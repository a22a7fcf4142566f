//! Loading each thing once, however many ask for it.

use std::cell::RefCell;
use std::collections::BTreeMap;

use futures::future::{FutureExt, LocalBoxFuture, Shared};
use wasm_bindgen_futures::spawn_local;

use crate::web::fault::Fault;

type Load<T> = Shared<LocalBoxFuture<'static, Result<T, Fault>>>;

pub struct Once<T>(RefCell<BTreeMap<String, Load<T>>>);

impl<T: Clone + 'static> Once<T> {
    pub fn new() -> Self {
        Self(RefCell::default())
    }

    /// Starts `load` unless an earlier one is running or has succeeded. It runs on when its callers give up.
    pub fn get(&self, key: &str, load: impl Future<Output = Result<T, Fault>> + 'static) -> Load<T> {
        let mut loads = self.0.borrow_mut();
        if let Some(earlier) = loads.get(key).filter(|earlier| !matches!(earlier.peek(), Some(Err(_)))) {
            return earlier.clone();
        }
        let load = load.boxed_local().shared();
        spawn_local(load.clone().map(drop));
        loads.insert(key.into(), load.clone());
        load
    }
}
