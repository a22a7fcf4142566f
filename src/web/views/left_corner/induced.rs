//! The reader's sentence as the induced grammars parse it.

use yew::prelude::*;

use super::part::{PartProps, only_punctuation, show};
use super::root;
use crate::figure::left_corner::trees;
use crate::induction::{Bias, Sequence, Shipped};
use crate::limits;
use crate::web::awaited::use_file;
use crate::web::page::Page;

#[component]
pub(super) fn Induced(PartProps { page, analysis }: &PartProps) -> Html {
    let grammars = use_file(Some("induction/grammars.bin".into()), Shipped::unpack);
    let (sentence, roots) = (Sequence::of(&analysis.sentence()), root::choice(page));
    if let Some(hint) = unparsable(page, &sentence) {
        return hint;
    }
    let figure = grammars.show(|grammars| {
        let parse = |bias: Bias| {
            Some((
                bias.name(),
                grammars.get(analysis.lang, roots.chosen(page), bias)?.parse(&sentence.tags()),
            ))
        };
        let induced: Vec<_> = Bias::ALL.into_iter().filter_map(parse).collect();
        show(trees(&sentence, &induced, 0.0, analysis.lang, page.ui))
    });
    html! {
        <>
            <p>{page.ui.say(
                "These grammars have never seen a tree: they were induced from part-of-speech tags alone, and often go wrong. Dashed arcs differ from the supervised parser’s.",
                "これらの文法は木を一度も見ていません。品詞列だけから獲得したもので、よく間違えます。破線は教師あり解析と異なる弧です。",
            )}</p>
            {roots.labelled(page)}
            {figure}
            {biases(page)}
            <p class="muted">{page.ui.say(
                "Induced from sentences of up to 15 words: the English Web Treebank, and for Japanese the morphemes of the Wikipedia Annotated Corpus.",
                "15 語以下の文から獲得しました。英語は English Web Treebank、日本語は Wikipedia Annotated Corpus の形態素列です。",
            )}</p>
        </>
    }
}

/// Why a sentence gets no induced tree, if it gets none.
pub fn unparsable(page: &Page, sentence: &Sequence) -> Option<Html> {
    let most = limits::SENTENCE_WORDS;
    let too_long = page.ui.say(
        format!("Induced grammars parse up to {most} words."),
        format!("獲得した文法で解析できるのは {most} 語までです。"),
    );
    match sentence.words.len() {
        0 => Some(only_punctuation(page)),
        words => (words > most).then(|| html!(<p class="hint">{too_long}</p>)),
    }
}

pub fn biases(page: &Page) -> Html {
    let meaning = |bias| match bias {
        Bias::Func => page
            .ui
            .say("While learning, function words take no dependents.", "学習中、機能語は子を取りません。"),
        Bias::Dep => page.ui.say(
            "As FUNC, and left-corner depth stays at 1, but for embedded phrases of up to 3 words.",
            "FUNC に加えて、3 語までの埋め込みを除き、左隅型の深さを 1 に抑えます。",
        ),
        Bias::Len => page.ui.say(
            "As FUNC, and long arcs are penalised (γ = 0.1).",
            "FUNC に加えて、長い弧にペナルティを課します（γ = 0.1）。",
        ),
    };
    html!(<dl class="biases">{for Bias::ALL.map(|bias| html!(<><dt>{bias.name()}</dt><dd>{meaning(bias)}</dd></>))}</dl>)
}
