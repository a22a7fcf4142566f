//! Sentences to start from.

use yew::prelude::*;

use crate::language::Language;
use crate::web::page::Page;
use crate::web::widgets::Menu;

/// A name in English and in Japanese.
type Name = [&'static str; 2];

/// A kind of construction, and its examples: each with what it shows.
type Group = (Name, &'static [(Name, &'static str)]);

#[rustfmt::skip]
const ENGLISH: &[Group] = &[
    (["Relative clauses", "関係節"], &[
        (["An object gap", "目的語の空所"], "The rat that the cat chased died."),
        (["Centre embedding", "中央埋め込み"], "The rat that the cat that the dog chased bit died."),
        (["A garden path", "ガーデンパス"], "The horse raced past the barn fell."),
        (["Extraposition", "外置"], "A man arrived who knew my sister."),
    ]),
    (["Questions and other gaps", "疑問文とその他の空所"], &[
        (["A question", "疑問文"], "What did she buy?"),
        (["A long-distance gap", "長距離依存"], "Which book do you think Kim read?"),
        (["A parasitic gap", "寄生空所"], "Which letters did you burn without opening?"),
        (["Tough movement", "tough 構文"], "This book is easy to read."),
    ]),
    (["Arguments", "項"], &[
        (["Two objects", "二重目的語"], "Mary gave John a book."),
        (["Raising", "繰り上げ"], "Kim seems to like jazz."),
        (["Subject control", "主語コントロール"], "Kim promised Lee to leave."),
        (["Passive and object control", "受動と目的語コントロール"], "The students were asked to read it."),
    ]),
    (["Coordination", "等位接続"], &[
        (["A shared object", "目的語の共有"], "Anna washed and ate the beans."),
        (["Right node raising", "右方節点繰り上げ"], "Ella wrote and Max sang the song."),
        (["An argument cluster", "項の連なりの等位接続"], "She gave Kim a pen and Lee a cup."),
        (["Gapping", "空所化"], "Kim plays the flute, and Lee the oboe."),
    ]),
    (["Ambiguous or bad", "曖昧な文と非文"], &[
        (["Attachment", "係り先の曖昧性"], "I saw the man with the telescope."),
        (["Word class", "品詞の曖昧性"], "Flying planes can be dangerous."),
        (["Agreement", "一致"], "*The key to the cabinets are rusty."),
    ]),
];

#[rustfmt::skip]
const JAPANESE: &[Group] = &[
    (["Case and word order", "格と語順"], &[
        (["Case particles", "格助詞"], "太郎が花子に会う。"),
        (["A topic", "主題"], "私は本を読んだ。"),
        (["Scrambling", "かき混ぜ"], "その本を太郎が花子に渡した。"),
        (["Dropped arguments", "項の省略"], "昨日駅で買った。"),
    ]),
    (["Voice", "態"], &[
        (["A direct passive", "直接受身"], "太郎が先生に褒められた。"),
        (["An indirect passive", "間接受身"], "母は赤ん坊に泣かれた。"),
        (["A causative", "使役"], "先生が学生に本を読ませた。"),
        (["A causative passive", "使役受身"], "私は母に野菜を食べさせられた。"),
    ]),
    (["Embedding", "埋め込み"], &[
        (["A relative clause", "内の関係の連体修飾"], "太郎が書いた本を花子が読んだ。"),
        (["One without a gap", "外の関係の連体修飾"], "母が魚を焼く匂いがする。"),
        (["Centre embedding", "中央埋め込み"], "書記が代議士が首相がうたた寝したと抗議したと報告した。"),
        (["News", "新聞の文"], "ロシア側は首都制圧の最終段階に入ったとみられる。"),
    ]),
    (["Ambiguous or bad", "曖昧な文と非文"], &[
        (["Attachment", "係り先の曖昧性"], "黒い瞳の大きな少女を見た。"),
        (["Two を", "二重ヲ格"], "*先生が学生を本を読ませた。"),
    ]),
];

/// What the page opens on.
pub fn first(ui: Language) -> &'static str {
    ui.say(ENGLISH, JAPANESE)[0].1[0].1
}

/// A tour of the constructions of each language.
pub fn examples(page: &Page) -> Html {
    let said = |[english, japanese]: Name| page.ui.say(english, japanese);
    let column = |lang: &'static str, groups: &[Group]| {
        let item = |&(name, text): &(Name, &'static str)| {
            html! {
                <button onclick={page.on(move |page, _| page.show(text))}>
                    <span {lang}>{text}</span>
                    <small class="muted">{said(name)}</small>
                </button>
            }
        };
        let group =
            |&(name, examples): &Group| html!(<><h2>{said(name)}</h2>{for examples.iter().map(item)}</>);
        html!(<div>{for groups.iter().map(group)}</div>)
    };
    let (english, japanese) = (column("en", ENGLISH), column("ja", JAPANESE));
    let columns = if page.ui == Language::English { [english, japanese] } else { [japanese, english] };
    html!(<div class="examples"><Menu label={page.ui.say("Examples", "例文")}>{for columns}</Menu></div>)
}

#[cfg(all(test, feature = "shipped"))]
mod tests {
    use super::*;
    use crate::{Analyzer, Note, Options};

    #[test]
    fn only_the_starred_examples_get_a_warning() {
        let analyzer = Analyzer::shipped();
        for &(_, text) in ENGLISH.iter().chain(JAPANESE).flat_map(|group| group.1) {
            let analysis = analyzer.analyze_sentence(text, &Options::default()).unwrap();
            assert_eq!(!analysis.warnings.is_empty(), text.starts_with('*'), "{text}");
            assert!(!analysis.notes.contains(&Note::Fragments), "{text}");
        }
    }
}
