//! Hooks for what takes time: a file, a job, an analysis.

mod status;

pub use status::{Failure, Progress};

use std::cell::RefCell;
use std::rc::Rc;

use futures::future::{FutureExt, LocalBoxFuture};
use yew::prelude::*;

use super::browser::{Task, use_event};
use super::fault::Fault;
use super::files;
use super::jobs::{self, Job};

/// The state of the latest request. The answer to an earlier one never stands in `value`.
pub struct Awaited<T> {
    pub value: Option<Rc<T>>,
    /// While `value` is on its way, the one before it.
    pub stale: Option<Rc<T>>,
    pub fault: Option<Fault>,
    is_asked: bool,
}

impl<T> Awaited<T> {
    /// A progress bar, or the fault with a button to try again, or nothing.
    pub fn status(&self) -> Html {
        match &self.fault {
            Some(fault) => html!(<Failure fault={fault.clone()} />),
            None if self.is_asked && self.value.is_none() => html!(<Progress />),
            None => Html::default(),
        }
    }

    /// Draws the value. Until it comes, the one before it stays, faded, so that typing does not flicker.
    pub fn show(&self, draw: impl FnOnce(&Rc<T>) -> Html) -> Html {
        frame(self.status(), self.stale.is_some(), self.value.as_ref().or(self.stale.as_ref()).map(draw))
    }
}

/// The same nodes whatever the state, so that what is inside keeps its own.
pub fn frame(status: Html, is_stale: bool, contents: Option<Html>) -> Html {
    html! {
        <div class="awaited">
            {status}
            <div class={classes!(is_stale.then_some("stale"))} aria-busy={is_stale.to_string()}>{contents}</div>
        </div>
    }
}

type Outcome<T> = Result<Rc<T>, Fault>;

struct Request<T> {
    outcome: Rc<RefCell<Option<Outcome<T>>>>,
    _task: Option<Task>,
}

impl<T: 'static> Request<T> {
    fn start(future: LocalBoxFuture<'static, Outcome<T>>, redraw: UseForceUpdateHandle) -> Self {
        // A timer keeps the first waker that it meets, which must outlast the look below.
        let mut future = future.shared();
        // What is cached is drawn in this very pass.
        let outcome = Rc::new(RefCell::new((&mut future).now_or_never()));
        let slot = outcome.clone();
        let finish = async move {
            let outcome = future.await;
            slot.replace(Some(outcome));
            redraw.force_update();
        };
        let task = outcome.borrow().is_none().then(|| Task::spawn(finish));
        Self { outcome, _task: task }
    }
}

/// Starts a future whenever `key` changes, and drops the one before. `None` asks for nothing.
#[hook]
pub fn use_awaited<K, T, F, S>(key: Option<K>, start: S) -> Awaited<T>
where
    K: PartialEq + Clone + 'static,
    T: 'static,
    F: Future<Output = Result<Rc<T>, Fault>> + 'static,
    S: FnOnce(K) -> F,
{
    let (redraw, attempt, last) = (use_force_update(), use_state(|| 0_u32), use_mut_ref(|| None));
    let request = use_memo((key, *attempt), |(key, _)| {
        key.clone().map(|key| Request::start(start(key).boxed_local(), redraw))
    });
    let outcome = request.as_ref().as_ref().map(|request| request.outcome.borrow().clone());
    let (is_asked, outcome) = (outcome.is_some(), outcome.flatten());
    let is_waiting = is_asked && outcome.is_none();
    let (value, fault) = (outcome.clone().and_then(Result::ok), outcome.and_then(Result::err));
    let retry =
        if fault.is_some() { Callback::from(move |_| attempt.set(*attempt + 1)) } else { Callback::noop() };
    use_event(status::RETRY, retry.clone());
    use_event("online", retry);
    if !is_waiting {
        last.replace(value.clone());
    }
    let stale = last.borrow().clone().filter(|_| is_waiting);
    Awaited { value, stale, fault, is_asked }
}

/// A static file by its path under `www/`, parsed once in a visit.
#[hook]
pub fn use_file<T, E>(path: Option<String>, parse: fn(&[u8]) -> Result<T, E>) -> Awaited<T>
where
    T: 'static,
    E: ToString + 'static,
{
    use_awaited(path, move |path| files::parsed(path, parse))
}

/// The answer of a job's worker.
#[hook]
pub fn use_job<J>(request: Option<J::Request>) -> Awaited<J::Response>
where
    J: Job,
    J::Request: PartialEq + Clone,
{
    use_awaited(request, |request| async move { jobs::run::<J>(&request).await.map(Rc::new) })
}
