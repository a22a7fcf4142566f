//! The address bar, which always holds a link to what is on show.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use futures::FutureExt;
use wasm_bindgen::JsValue;
use yew::platform::time::sleep;
use yew::prelude::*;

use super::examples;
use crate::language::Language;
use crate::limits;
use crate::link::{Damage, State};
use crate::web::browser::{self, Task, use_event};
use crate::web::page::Page;
use crate::web::readings;
use crate::web::session::{Action, Change, Session};
use crate::web::views::papers;

/// Browsers ignore a page that rewrites its address more often.
const INTERVAL: Duration = Duration::from_millis(320);

fn read(ui: Language) -> (State, Option<Damage>) {
    match browser::window().location().hash().unwrap_or_default() {
        hash if hash.is_empty() => (State { text: examples::first(ui).into(), ..State::default() }, None),
        hash => {
            let (mut state, damage) = State::open(&hash);
            if state.text.is_empty() && damage.is_none() {
                papers::supply_example(&mut state, ui);
            }
            (state, damage)
        }
    }
}

pub fn first_session(ui: Language) -> Session {
    let (state, damage) = read(ui);
    Session::open(state, damage)
}

/// The fragment of `state(session)`, or of only the sentences on show if that is too long.
pub fn fitting(session: &Session, state: impl Fn(&Session) -> State) -> String {
    let whole = state(session).fragment();
    if whole.len() <= limits::LINK_CHARACTERS { whole } else { state(&session.screen_only()).fragment() }
}

/// A link holds the choices of one sentence, so those of the others travel as their analyses.
fn with_choices(session: &Session) -> State {
    let mut state = session.state();
    for (index, sentence) in session.sentences.iter().enumerate() {
        if index != session.focus
            && sentence.has_choices()
            && let Some(Ok(analysis)) = readings::on_show(sentence).now_or_never()
        {
            state.analyses.insert(index, Rc::unwrap_or_clone(analysis));
        }
    }
    state
}

fn write(session: &Session, is_new_entry: bool) {
    let Ok(history) = browser::window().history() else { return };
    let url = browser::with_fragment(&fitting(session, with_choices));
    if browser::window().location().href().is_ok_and(|current| current == url) {
        return;
    }
    // A sandboxed frame may refuse, and the page works on without.
    if is_new_entry {
        history.push_state_with_url(&JsValue::NULL, "", Some(&url)).ok();
    } else {
        history.replace_state_with_url(&JsValue::NULL, "", Some(&url)).ok();
    }
}

#[derive(Default)]
struct Writer {
    entry: u32,
    /// While this runs, changes wait in `unwritten`.
    rest: Option<Task>,
    unwritten: Option<Session>,
}

impl Writer {
    fn note(shared: &Rc<RefCell<Self>>, session: &Session) {
        let mut writer = shared.borrow_mut();
        let is_new_entry = std::mem::replace(&mut writer.entry, session.entry) != session.entry;
        if session.change == Change::Opened {
            writer.unwritten = None;
            // A link stays as it came, with whatever could not be read of it.
            if browser::window().location().hash().is_ok_and(|hash| hash.is_empty()) {
                write(session, false);
            }
        } else if is_new_entry || writer.rest.is_none() {
            writer.flush();
            write(session, is_new_entry);
            writer.rest = Some(Task::spawn(Self::rest(shared.clone())));
        } else {
            writer.unwritten = Some(session.clone());
        }
    }

    async fn rest(shared: Rc<RefCell<Self>>) {
        sleep(INTERVAL).await;
        while shared.borrow_mut().flush() {
            sleep(INTERVAL).await;
        }
        shared.borrow_mut().rest = None;
    }

    fn flush(&mut self) -> bool {
        self.unwritten.take().inspect(|session| write(session, false)).is_some()
    }
}

#[hook]
pub fn use_address(page: &Page) {
    let writer = use_mut_ref(Writer::default);
    let (for_changes, for_leaving) = (writer.clone(), writer.clone());
    use_effect_with(page.session.clone(), move |session| Writer::note(&for_changes, session));
    use_event("beforeunload", Callback::from(move |_| _ = for_leaving.borrow_mut().flush()));
    let open = page.on(move |page, _| {
        writer.borrow_mut().unwritten = None;
        let (state, damage) = read(page.ui);
        page.session.dispatch(Action::Open(Box::new(state), damage));
    });
    use_event("popstate", open);
}

pub fn damage_note(page: &Page) -> Option<Html> {
    let message = match page.session.damage? {
        Damage::Mended => page.ui.say(
            "The link was mangled on its way here, but nothing seems to be lost.",
            "リンクが途中で書き換えられていましたが、失われたものはないようです。",
        ),
        Damage::Details => page.ui.say(
            "The link was cut short or damaged. Its text is whole, but its analysis or its settings may be lost.",
            "リンクが切れているか壊れています。テキストは無事ですが、解析や設定は失われたかもしれません。",
        ),
        Damage::Text => page.ui.say(
            "The link was cut short or damaged. This is what could be saved of its text.",
            "リンクが切れているか壊れています。読み取れた部分だけを表示しています。",
        ),
        Damage::NewerVersion => page.ui.say(
            "A newer Kozue made this link. Its text is shown with today's analysis.",
            "新しい版の Kozue で作られたリンクです。テキストを現在のモデルで解析しています。",
        ),
        Damage::TooLarge => page.ui.say(
            "The link holds more than the page can open, so only a part is shown.",
            "リンクの内容が大きすぎるため、一部だけを表示しています。",
        ),
    };
    Some(html! {
        <p class="note problem" role="alert">
            <span>{message}</span>
            <button onclick={page.act(|| Action::DismissDamage)}>{page.ui.say("Dismiss", "閉じる")}</button>
        </p>
    })
}
