//! Sentences to start from.

use yew::prelude::*;

use crate::language::Language;
use crate::web::page::Page;
use crate::web::widgets::Menu;

/// What each shows, in English and in Japanese, and the sentence.
type Example = (&'static str, &'static str, &'static str);

const ENGLISH: [Example; 9] = [
    ("A relative clause", "関係節", "The rat that the cat chased died."),
    ("Centre embedding", "中央埋め込み", "The rat that the cat that the dog chased bit died."),
    ("Ambiguity", "曖昧性", "I saw the man with the telescope."),
    ("Two objects", "二重目的語", "Mary gave John a book."),
    ("A question", "疑問文", "What did she buy?"),
    ("A long-distance gap", "長距離依存", "Which book do you think Kim read?"),
    ("A starred sentence", "非文", "*The key to the cabinets are rusty."),
    ("Coordination", "等位接続", "Anna washed and ate the beans."),
    ("Passive and control", "受動とコントロール", "The students were asked to read it."),
];

const JAPANESE: [Example; 9] = [
    ("Case particles", "格助詞", "太郎が花子に会う。"),
    ("Centre embedding", "中央埋め込み", "書記が代議士が首相がうたた寝したと抗議したと報告した。"),
    ("Scrambling", "かき混ぜ", "その本を太郎が花子に渡した。"),
    ("An indirect passive", "間接受身", "母は赤ん坊に泣かれた。"),
    ("A causative passive", "使役受身", "私は母に野菜を食べさせられた。"),
    ("A topic", "主題", "私は本を読んだ。"),
    ("A relative clause", "連体修飾節", "太郎が書いた本を花子が読んだ。"),
    ("Ambiguity", "曖昧性", "黒い瞳の大きな少女を見た。"),
    ("News", "新聞の文", "ロシア側は首都制圧の最終段階に入ったとみられる。"),
];

/// What the page opens on.
pub fn first(ui: Language) -> &'static str {
    ui.say(ENGLISH, JAPANESE)[0].2
}

/// A few in sight, and all in a menu.
pub fn examples(page: &Page) -> Html {
    let show = |text: &'static str| page.on(move |page, _| page.show(text));
    let chip = |(lang, (english, japanese, text)): (&'static str, Example)| html!(<button class="chip" {lang} title={page.ui.say(english, japanese)} onclick={show(text)}>{text}</button>);
    let item = |lang: &'static str, (english, japanese, text): Example| {
        html! {
            <button onclick={show(text)}>
                <span {lang}>{text}</span>
                <small class="muted">{page.ui.say(english, japanese)}</small>
            </button>
        }
    };
    let chips = [("en", ENGLISH[2]), ("ja", JAPANESE[0]), ("en", ENGLISH[1]), ("ja", JAPANESE[1])];
    html! {
        <div class="examples">
            <Menu label={page.ui.say("Examples", "例文")}>
                <div>{for ENGLISH.map(|example| item("en", example))}</div>
                <div>{for JAPANESE.map(|example| item("ja", example))}</div>
            </Menu>
            <div class="chips">{for chips.map(chip)}</div>
        </div>
    }
}
