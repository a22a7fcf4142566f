//! What the reader should know about the analysis on show.

use yew::prelude::*;

use crate::analysis::{Analysis, Difference, Note, Warning};
use crate::language::Language;
use crate::limits;

pub fn of(analysis: &Analysis, difference: &Difference, ui: Language) -> Html {
    let japanese = |note| match note {
        Note::Fragments => "文全体の導出が見つからなかったため、断片を表示しています。",
        Note::TooLong => "文が長すぎて一度に解析できないため、分割して解析しました。",
        Note::Unsure => "この解析には自信がありません。",
        Note::OtherLanguage => "英語でも日本語でもないようです。この解析にはほとんど意味がありません。",
        Note::Edited => "この解析は手で編集されているため、層どうしが食い違うことがあります。",
        Note::Lifted => "交差する依存関係を付け替えて、射影的な木にしました。",
    };
    let keeps_crossing_arcs = analysis.tokens.iter().any(|token| token.syntactic_head.is_some());
    let note = |&note: &Note| {
        let message = match note {
            Note::Lifted if keeps_crossing_arcs => ui
                .say(
                    "Depth is measured with the crossing arcs lifted.",
                    "深さは、交差する依存関係を付け替えた木で測っています。",
                )
                .into(),
            _ => ui.say(note.to_string(), japanese(note).into()),
        };
        html!(<p class="note">{message}</p>)
    };
    let warning = |warning: &Warning| {
        let message = warning.reason.message(ui, &warning.tokens, &analysis.forms());
        match warning.is_ungrammatical() {
            true => {
                html!(<p class="note ungrammatical"><b>{ui.say("Ungrammatical: ", "非文: ")}</b>{message}</p>)
            }
            false => html!(<p class="note">{message}</p>),
        }
    };
    // A warning, or a reading's being a later one, says more than that the parser is unsure.
    let is_explained = !analysis.warnings.is_empty() || !difference.statement.is_empty();
    let notes = analysis.notes.iter().filter(|&&note| note != Note::Unsure || !is_explained);
    self::difference(difference)
        .into_iter()
        .chain(analysis.warnings.iter().map(warning))
        .chain(notes.map(note))
        .collect()
}

/// What there is to say of the sentence beside `first`, if anything.
pub fn of_second(second: &Analysis, first: &Analysis, ui: Language) -> Option<Html> {
    let difference = Difference::between(second, first, ui);
    let has_notes =
        !second.warnings.is_empty() || !second.notes.is_empty() || !difference.statement.is_empty();
    let name = ui.say("The second:", "二つ目:");
    has_notes.then(|| html!(<div class="row second-notes"><span class="muted">{name}</span>{of(second, &difference, ui)}</div>))
}

fn difference(difference: &Difference) -> Option<Html> {
    (!difference.statement.is_empty())
        .then(|| html!(<p class="note difference" role="status">{&difference.statement}</p>))
}

fn offer(message: &'static str, label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html!(<p class="note offer"><span>{message}</span><button {onclick}>{label}</button></p>)
}

pub fn imported(ui: Language, analyze: Callback<MouseEvent>) -> Html {
    let message = ui.say("This is the file's own tree.", "ファイルに書かれていた木です。");
    offer(message, ui.say("Analyse with Kozue", "Kozue で解析"), analyze)
}

pub fn outdated(ui: Language, analyze: Callback<MouseEvent>) -> Html {
    let message = ui.say(
        "This is the analysis saved in the link. Today's model gives another.",
        "リンクに保存された解析です。現在のモデルは別の解析を返します。",
    );
    offer(message, ui.say("Show today's analysis", "現在の解析を表示"), analyze)
}

pub fn disobeyed(ui: Language, remove: Callback<MouseEvent>) -> Html {
    let message = ui.say(
        "The pins do not fit these words, so this is the analysis without them.",
        "固定がこの文の語に合わないため、固定なしの解析を表示しています。",
    );
    offer(message, ui.say("Remove the pins", "固定を解除"), remove)
}

pub fn unconverted(ui: Language) -> Html {
    let message = ui.say(
        "This derivation cannot be written in the CCGbank's notation, so it is in Kojima's.",
        "この導出は CCGbank の記法に変換できないため、小嶋らの記法で表示しています。",
    );
    html!(<p class="note">{message}</p>)
}

pub fn too_long(ui: Language) -> Html {
    let limit = limits::PAGE_SENTENCE_CHARACTERS;
    let message = ui.say(
        format!("This sentence is too long to draw: the limit is {limit} characters. Split it, or use the command line."),
        format!("この文は長すぎて描けません（上限は {limit} 文字）。分割するか、コマンドラインを使ってください。"),
    );
    html!(<p class="note">{message}</p>)
}
