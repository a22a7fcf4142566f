//! The bit strings of one word or two, and where they part.

use yew::prelude::*;

use crate::cluster::Entry;
use crate::figure::clusters::shared_prefix;
use crate::language::Language;
use crate::web::widgets::grouped;

pub fn paths(words: &[Entry], language: Language, ui: Language) -> Html {
    let shared = match words {
        [one, other] => Some(shared_prefix(one.bits, other.bits)),
        _ => None,
    };
    let line = |(&Entry { word, bits, count }, class): (&Entry, &'static str)| {
        let (common, own) = bits.split_at(shared.map_or(0, str::len));
        let count = grouped(count as usize);
        html! {
            <p {class}>
                <strong lang={language.code()}>{word}</strong>{" "}
                <code><span class="shared">{common}</span>{own}</code>{" "}
                <span class="muted">{ui.say(format!("seen {count} times"), format!("出現 {count} 回"))}</span>
            </p>
        }
    };
    let parting = shared.map(|shared| match shared.len() {
        _ if words[0].bits == words[1].bits => {
            ui.say("They are in one cluster.", "二語は同じクラスタです。").into()
        }
        0 => ui.say("Their paths part at the root.", "二語の道は、根で分かれます。").into(),
        bits => ui.say(
            format!("Their paths part after {bits} of their bits."),
            format!("二語の道は、{bits} ビット目まで同じで、そこから分かれます。"),
        ),
    });
    html! {
        <>
            <div class="paths">{for words.iter().zip(["found", "compared"]).map(line)}</div>
            {parting.map(|parting| html!(<p class="parting">{parting}</p>))}
        </>
    }
}
