//! The list of a text's sentences, with the depth and the warnings of each.

use std::rc::Rc;
use std::time::Duration;

use yew::platform::time::sleep;
use yew::prelude::*;

use crate::analysis::Analysis;
use crate::language::Language;
use crate::web::awaited::use_awaited;
use crate::web::page::{Page, PageProps};
use crate::web::readings;
use crate::web::session::{Action, Change, Sentence};

/// Listed at once. All their analyses fit in the cache, so an edit analyses only its own sentence.
const LISTED: usize = 100;
/// The list waits for a pause in the typing.
const PAUSE: Duration = Duration::from_millis(300);
const SHOWN_CHARACTERS: usize = 200;

#[component]
pub fn Outline(PageProps { page }: &PageProps) -> Html {
    let (session, ui) = (&page.session, page.ui);
    let (start, count) = (session.focus - session.focus % LISTED, session.sentences.len());
    let listed = &session.sentences[start..count.min(start + LISTED)];
    let is_typing = session.change == Change::Typed;
    let analyses = use_awaited(Some(listed.to_vec()), |sentences| async move {
        if is_typing {
            sleep(PAUSE).await;
        }
        let mut analyses = Vec::new();
        for sentence in sentences.iter().filter(|sentence| !sentence.is_too_long()) {
            analyses.push(readings::on_show(sentence).await?);
        }
        Ok(Rc::new(analyses))
    });
    let known = analyses.value.or(analyses.stale).unwrap_or_default();
    let row = |(index, sentence): (usize, &Sentence)| {
        row(
            page,
            index,
            sentence,
            known.iter().find(|analysis| analysis.text == *sentence.text).map(|it| &**it),
        )
    };
    html! {
        <details class="outline" open=true>
            <summary>{ui.say(format!("{count} sentences"), format!("{count} 文"))}</summary>
            <ol>{for (start..).zip(listed).map(row)}</ol>
        </details>
    }
}

fn row(page: &Page, index: usize, sentence: &Sentence, analysis: Option<&Analysis>) -> Html {
    let text: String = sentence.text.chars().take(SHOWN_CHARACTERS).collect();
    html! {
        <li>
            <button aria-current={(index == page.session.focus).then_some("true")} onclick={page.act(move || Action::Focus(index))}>
                <span class="muted place">{index + 1}</span>
                <span class="text" lang={analysis.map(|analysis| analysis.lang.code())}>{text}</span>
                if let Some(analysis) = analysis {
                    {warning(analysis, page.ui)}
                    <span class="depth">{format!("{} {}", page.ui.say("depth", "深さ"), analysis.depth)}</span>
                }
            </button>
        </li>
    }
}

fn warning(analysis: &Analysis, ui: Language) -> Option<Html> {
    let messages = analysis.warnings.iter().map(|it| it.reason.message(ui, &it.tokens, &analysis.forms()));
    let title = Vec::from_iter(messages).join(" ");
    if analysis.warnings.iter().any(|warning| warning.is_ungrammatical()) {
        return Some(html!(<span class="fault" {title}>{ui.say("ungrammatical", "非文")}</span>));
    }
    let is_doubtful = !analysis.warnings.is_empty() || !analysis.notes.is_empty();
    is_doubtful.then(|| html!(<span class="doubt" {title}>{ui.say("check", "要確認")}</span>))
}
