//! Which dictionary is used, and sentences of its domain that each show one thing.

use yew::prelude::*;

use crate::kakari::Domain;
use crate::web::page::{Page, View};
use crate::web::settings::{Edit, Key, Named};
use crate::web::views::choice::Choice;
use crate::web::widgets::switch;

const DOMAIN: Key<Domain> = Key::new("domain");

impl Named for Domain {
    const NAMES: &[(Self, &str)] = &[(Self::Web, "web"), (Self::Arithmetic, "arithmetic")];
}

struct Example {
    /// In English and in Japanese, as is `advice`.
    name: [&'static str; 2],
    text: &'static str,
    advice: [&'static str; 2],
}

const EXAMPLES: [Example; 3] = [
    Example {
        name: ["Three levels", "三つのレベル"],
        text: "佐藤は友達に新しい鉛筆を3本あげました。",
        advice: [
            "“Sato gave a friend three new pencils.” The table says why each arc is allowed: these very words were seen together, or words of their clusters were, or words that behave somewhat like them.",
            "表に、それぞれの弧の根拠が出ます。その語どうしが実際に現れた（単語）、同じクラスタの語どうしが現れた（クラスタ）、ふるまいの似た語どうしが現れた（階層）の三通りです。",
        ],
    },
    Example {
        name: ["A mistake to correct", "誤りを訂正する"],
        text: "妹は友達に残ったりんごを配りました。",
        advice: [
            "“My sister handed out the remaining apples to her friends.” The dictionary hangs 友達に “to friends” on the nearer verb. Choose 友達に in the figure, and then 配りました “handed out”.",
            "辞書は「友達に」を近いほうの動詞に係らせてしまいます。図で「友達に」を選び、次に「配りました」を選んでください。",
        ],
    },
    Example {
        name: ["What it learned", "学習の効果を見る"],
        text: "先生は友達に余った鉛筆を配りました。",
        advice: [
            "“The teacher handed out the spare pencils to friends.” Once you have corrected the last example, 友達に finds its verb here too.",
            "前の例を訂正してあれば、この文でも「友達に」が正しい動詞に係ります。",
        ],
    },
];

pub fn choice(page: &Page) -> Choice<Domain> {
    let options = vec![
        (Domain::Web, page.ui.say("web text", "ウェブの文章")),
        (Domain::Arithmetic, page.ui.say("arithmetic problems", "算数の文章題")),
    ];
    Choice { key: DOMAIN, label: page.ui.say("Dictionary of", "辞書の分野"), options }
}

/// The text and the setting that the view opens on, if the reader has no sentence for it.
pub fn opening() -> (&'static str, Edit) {
    (EXAMPLES[0].text, DOMAIN.to(Domain::Arithmetic))
}

pub fn open_example(page: &Page) {
    show(page, &EXAMPLES[0]);
}

fn show(page: &Page, example: &Example) {
    page.open_with(example.text, View::Kakari, &[DOMAIN.to(Domain::Arithmetic)]);
}

pub fn examples(page: &Page) -> Html {
    let is_shown = |example: &Example| {
        *page.session.text == *example.text && page.setting(DOMAIN) == Some(Domain::Arithmetic)
    };
    let said = |[english, japanese]: [&'static str; 2]| page.ui.say(english, japanese);
    let button = |example: &'static Example| {
        switch(said(example.name), is_shown(example), page.on(move |page, _| show(page, example)))
    };
    html! {
        <div class="tour">
            <div class="row"><span class="muted">{page.ui.say("Try", "例")}</span>{for EXAMPLES.iter().map(button)}</div>
            {EXAMPLES.iter().find(|example| is_shown(example)).map(|example| html!(<p>{said(example.advice)}</p>))}
        </div>
    }
}
