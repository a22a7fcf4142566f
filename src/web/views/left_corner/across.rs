//! The reader's sentence among the depths of the treebanks.

use yew::prelude::*;

use super::part::{PartProps, show};
use crate::figure::left_corner::{depth_by_language, depth_histogram};
use crate::induction::Depths;
use crate::language::Language;
use crate::left_corner::Counts;
use crate::web::awaited::use_file;
use crate::web::page::Page;
use crate::web::widgets::grouped;

#[component]
pub(super) fn Across(PartProps { page, analysis }: &PartProps) -> Html {
    let depths =
        use_file(Some("experiments/depth.json".into()), |bytes| serde_json::from_slice::<Depths>(bytes));
    let (language, depth) = (analysis.lang, analysis.depth.max(1));
    depths.show(|depths| {
        let own = if language == Language::English { &depths.english } else { &depths.japanese };
        html! {
            <>
                <p class="verdict">{verdict(page, &own.attested.sentences, language, depth)}</p>
                {show(depth_histogram(own, depth, page.ui))}
                <p>{page.ui.say(
                    "Each tree is also measured with every head shuffled among its dependents, keeping phrases whole. Where the real order is shallower, the language avoids centre embedding more than chance would. The frame marks this sentence’s depth.",
                    "それぞれの木を、句のまとまりは保ったまま主辞と子の順序をランダムに入れ替えても測りました。実際の語順のほうが浅ければ、その言語は偶然以上に中央埋め込みを避けています。枠はこの文の深さです。",
                )}</p>
                {show(depth_by_language(depths, (language, depth), page.ui))}
                <p class="muted">{page.ui.say(
                    "Dependency trees without punctuation, ξ = 1. The first two rows are the English Web Treebank, and Kyoto University’s Wikipedia and web corpora; the rest are Universal Dependencies 1.2 and 1.4. Longer sentences are deeper, and the treebanks differ in length.",
                    "句読点を除いた依存構造木、ξ = 1。最初の 2 行は English Web Treebank と、京都大学の Wikipedia・ウェブ文書コーパスで、残りは Universal Dependencies 1.2 と 1.4 です。長い文ほど深くなり、文の長さはツリーバンクごとに異なります。",
                )}</p>
            </>
        }
    })
}

fn verdict(page: &Page, sentences: &Counts, language: Language, depth: usize) -> String {
    let name = if language == Language::English {
        page.ui.say("English", "英語")
    } else {
        page.ui.say("Japanese", "日本語")
    };
    // Rounded down, so that "deeper than" is never overstated.
    let share = (10.0 * sentences.up_to((depth - 1).max(1))).floor() / 10.0;
    let total = grouped(sentences.total());
    match depth {
        1 => page.ui.say(
            format!("Depth 1, the least, like {share}% of the {total} {name} sentences measured."),
            format!("深さ 1（最小）: 測定した{name}の {total} 文のうち {share}% と同じです。"),
        ),
        _ => page.ui.say(
            format!("Depth {depth}: deeper than {share}% of the {total} {name} sentences measured."),
            format!("深さ {depth}: 測定した{name}の {total} 文のうち {share}% より深い文です。"),
        ),
    }
}
