//! What Kozue is, and whose work it rests on.

use yew::prelude::*;

use super::paper::Paper;
use crate::web::interface::use_interface;

/// Each corpus, and its terms in English and in Japanese.
const CORPORA: [[&str; 3]; 12] = [
    ["Universal Dependencies: English Web Treebank", "CC BY-SA 4.0", "CC BY-SA 4.0"],
    ["Universal Dependencies: GUM", "annotation CC BY 4.0", "注釈は CC BY 4.0"],
    ["Universal Dependencies: other languages", "each treebank's own", "各ツリーバンクの条件"],
    ["Parallel Meaning Bank 4.0.0", "annotation ODC-BY 1.0", "注釈は ODC-BY 1.0"],
    ["Redwoods, English Resource Grammar (DELPH-IN)", "MIT", "MIT"],
    ["Wikipedia Annotated Corpus (Kyoto University)", "CC BY-SA 4.0", "CC BY-SA 4.0"],
    ["KWDLC (Kyoto University)", "none stated; released for research", "明記なし（研究用に公開）"],
    ["MAWPS in Japanese (Waseda University)", "Apache 2.0", "Apache 2.0"],
    ["JUMAN dictionary", "BSD-3-Clause", "BSD-3-Clause"],
    ["Wikipedia, NICT's Kyoto Wikipedia corpus, JaQuAD, JSQuAD", "CC BY-SA", "CC BY-SA"],
    ["Tatoeba, Tanaka Corpus, Wikinews", "CC BY", "CC BY"],
    [
        "Open American National Corpus, Standard Ebooks, State of the Union addresses",
        "free, or public domain",
        "自由利用またはパブリックドメイン",
    ],
];

#[component]
pub fn AboutView() -> Html {
    let ui = use_interface();
    let paper = |paper: Paper| html!(<li><cite lang="ja">{paper.citation()}</cite><br /><span class="muted">{paper.title(ui)}</span></li>);
    let corpus = |[name, english, japanese]: [&'static str; 3]| html!(<tr><td lang="en">{name}</td><td>{ui.say(english, japanese)}</td></tr>);
    html! {
        <section class="prose">
            <h2>{ui.say("About Kozue", "Kozue について")}</h2>
            <p>{ui.say(
                "Kozue (梢, “treetop”) shows the HPSG supertags, CCG derivation, dependency tree and left-corner stack depth \
                 of English and Japanese sentences. One search finds the derivation and the tree together.",
                "Kozue（梢）は、日本語と英語の文の HPSG スーパータグ、CCG の導出、依存構造木、左隅スタックの深さを表示します。\
                 導出と依存構造は一つの探索で同時に求めます。",
            )}</p>
            <p>{ui.say(
                "The analyses come from trained models, and can be wrong. Check one before you teach from it: if it is wrong, \
                 try the next reading, or choose a word and pin its category or its head. The grammars were extracted from \
                 treebanks, so the tags are not those of Enju or CCGbank.",
                "解析は学習したモデルによるもので、誤ることがあります。授業で使う前に確かめてください。誤っていれば、次の読みを試すか、\
                 語を選んで範疇や係り先を固定できます。文法はツリーバンクから抽出したもので、タグは Enju や CCGbank のものとは異なります。",
            )}</p>
            <h3>{ui.say("The papers", "論文")}</h3>
            <ul>{for Paper::ALL.map(paper)}</ul>
            <h3>{ui.say("The corpora", "コーパス")}</h3>
            <p>{ui.say(
                "The models, clusters and lexicons are computed from these. We thank the people who collected and labelled them.",
                "モデル、クラスタ、語彙は次の資料から計算しました。収集と注釈に携わった方々に感謝します。",
            )}</p>
            <table>
                <thead><tr><th>{ui.say("Source", "資料")}</th><th>{ui.say("Terms", "条件")}</th></tr></thead>
                <tbody>{for CORPORA.map(corpus)}</tbody>
            </table>
            <p class="muted">
                {concat!("Kozue ", env!("CARGO_PKG_VERSION"), " · ")}
                {ui.say("The code is under ", "コードのライセンス: ")}{env!("CARGO_PKG_LICENSE")}
            </p>
        </section>
    }
}
