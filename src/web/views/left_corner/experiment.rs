//! Noji and Miyao's table 1 and figure 1, from our data.

use yew::prelude::*;

use super::induced::biases;
use super::part::{PartProps, show};
use super::root;
use crate::figure::left_corner::{depth_sweep, gamma_sweep, means, root_name, score_by_language};
use crate::induction::{Measure, Results, Root};
use crate::web::awaited::use_file;
use crate::web::settings::{Key, Named};
use crate::web::views::choice::Choice;

const SCORE: Key<Measure> = Key::new("score");

impl Named for Measure {
    const NAMES: &[(Self, &str)] = &[(Self::Uas, "uas"), (Self::Brackets, "brackets")];
}

#[component]
pub(super) fn Experiment(PartProps { page, .. }: &PartProps) -> Html {
    let results =
        use_file(Some("experiments/induction.json".into()), |bytes| serde_json::from_slice::<Results>(bytes));
    let measures = Choice {
        key: SCORE,
        label: page.ui.say("Score", "指標"),
        options: vec![
            (Measure::Uas, page.ui.say("arcs (UAS)", "弧 (UAS)")),
            (Measure::Brackets, page.ui.say("phrases (bracket F1)", "句（括弧の F1）")),
        ],
    };
    let (roots, measure, lang) = (root::choice(page), measures.chosen(page), page.ui);
    let reported = Root::ALL.map(|root| {
        let scores = Results::PAPER[root as usize].map(|score| format!("{score:.1}"));
        format!("{} ({})", scores.join(" / "), root_name(root, lang))
    });
    results.show(|results| {
        html! {
            <>
                <p>{page.ui.say(
                    "Does a limit on centre embedding help to learn a grammar without trees? This repeats Noji and Miyao’s experiment of 2016, on later releases of Universal Dependencies and sentences of up to 15 words.",
                    "中央埋め込みの制限は、木を見ずに文法を学ぶ助けになるでしょうか。能地・宮尾 (2016) の実験を、Universal Dependencies の後の版の 15 語以下の文で再現しました。",
                )}</p>
                {biases(page)}
                {measures.labelled(page)}
                <h3>{page.ui.say("Mean over the paper’s 18 languages", "論文の 18 言語の平均")}</h3>
                {show(means(results, measure, lang))}
                <p class="muted">{page.ui.say("The paper’s UAS for FUNC / DEP / LEN: ", "論文の UAS (FUNC / DEP / LEN): ")}{reported.join("; ")}</p>
                <h3>{page.ui.say("By language, with Japanese added", "言語ごとの結果（日本語を追加）")}</h3>
                {roots.labelled(page)}
                {show(score_by_language(results, roots.chosen(page), measure, lang))}
                <p class="muted">{page.ui.say("† Learned from the small dev set.", "† 小さな開発セットから学習。")}</p>
                <h3>{page.ui.say("The two parameters, on English dev", "二つのパラメータ（英語の開発セット）")}</h3>
                <div class="parses">
                    {show(depth_sweep(results, measure, lang))}
                    {show(gamma_sweep(results, measure, lang))}
                </div>
            </>
        }
    })
}
