//! The page's side of a job.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use futures::future::try_join_all;
use futures::lock::Mutex;
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::Job;
use crate::web::browser::{self, resolved};
use crate::web::fault::{Cause, Fault};
use crate::web::files::{self, Once};

/// Broadcast when a new worker has taken over from a dead one.
pub const RESTARTED: &str = "kozue-restarted";
const PATIENCE: Duration = Duration::from_secs(60);

#[wasm_bindgen(raw_module = "./channel.js")]
extern "C" {
    /// A worker that answers one message at a time. Both promises are rejected if it dies.
    type Channel;

    #[wasm_bindgen(constructor)]
    fn new(name: &str) -> Channel;
    #[wasm_bindgen(method, getter)]
    fn ready(this: &Channel) -> Promise;
    #[wasm_bindgen(method)]
    fn ask(this: &Channel, message: &Array) -> Promise;
    #[wasm_bindgen(method)]
    fn close(this: &Channel);
}

struct Worker {
    channel: Channel,
    /// Requests wait here and not in the worker, so that one that is given up costs nothing.
    turn: Arc<Mutex<()>>,
    loaded: Once<()>,
}

thread_local! {
    static WORKERS: RefCell<BTreeMap<&'static str, Rc<Worker>>> = RefCell::default();
}

/// Runs a request in the job's worker, after loading what it needs.
pub async fn run<J: Job>(request: &J::Request) -> Result<J::Response, Fault> {
    let garbled = |error: serde_wasm_bindgen::Error| Fault::Job(error.to_string());
    let body = serde_wasm_bindgen::to_value(request).map_err(garbled)?;
    serde_wasm_bindgen::from_value(run_twice(J::NAME, &J::files(request), &body).await?).map_err(garbled)
}

async fn run_twice(name: &'static str, paths: &[String], body: &JsValue) -> Result<JsValue, Fault> {
    match attempt(name, paths, body).await {
        Err(Fault::Worker) => attempt(name, paths, body).await.inspect(|_| browser::broadcast(RESTARTED)),
        result => result,
    }
}

async fn attempt(name: &'static str, paths: &[String], body: &JsValue) -> Result<JsValue, Fault> {
    let start =
        || Rc::new(Worker { channel: Channel::new(name), turn: Default::default(), loaded: Once::new() });
    let worker = WORKERS.with_borrow_mut(|workers| workers.entry(name).or_insert_with(start).clone());
    let loads = paths.iter().map(|path| worker.loaded.get(path, worker.clone().load(path.clone())));
    let result = async {
        try_join_all(loads).await?;
        worker.ask(&JsValue::NULL, body).await
    };
    result.await.inspect_err(|fault| {
        if *fault == Fault::Worker {
            worker.channel.close();
            WORKERS.with_borrow_mut(|workers| workers.retain(|_, other| !Rc::ptr_eq(other, &worker)));
        }
    })
}

impl Worker {
    async fn load(self: Rc<Self>, path: String) -> Result<(), Fault> {
        let bytes = files::fetch(&path).await?;
        self.ask(&path.as_str().into(), &bytes).await.map(drop).map_err(|fault| match fault {
            Fault::Job(why) => Fault::File(path, Cause::Unreadable(why)),
            other => other,
        })
    }

    async fn ask(&self, path: &JsValue, body: &JsValue) -> Result<JsValue, Fault> {
        resolved::<JsValue>(self.channel.ready()).await.map_err(|_| Fault::Worker)?;
        let answer = browser::within(PATIENCE, async {
            let turn = self.turn.clone().lock_owned().await;
            let answer = self.channel.ask(&Array::of2(path, body));
            // The turn lasts until the answer, even if nobody waits for it any more.
            let end = resolved::<JsValue>(answer.clone());
            spawn_local(async { drop((end.await, turn)) });
            resolved::<Array>(answer).await.ok()
        });
        let answer = answer.await.flatten().ok_or(Fault::Worker)?;
        let body = answer.get(1);
        if answer.get(0).is_truthy() {
            Ok(body)
        } else {
            Err(Fault::Job(body.as_string().unwrap_or_default()))
        }
    }
}
