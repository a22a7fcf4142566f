//! The reader's sentence as the induced grammars parse it.

use yew::prelude::*;

use super::part::{PartProps, only_punctuation, show};
use super::root;
use crate::figure::left_corner::{bias_title, trees};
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
                bias_title(bias, page.ui),
                grammars.get(analysis.lang, roots.chosen(page), bias)?.parse(&sentence.tags()),
            ))
        };
        let induced: Vec<_> = Bias::ALL.into_iter().filter_map(parse).collect();
        show(trees(&sentence, &induced, 0.0, analysis.lang, page.ui))
    });
    html! {
        <>
            <p>{page.ui.say(
                "Three grammars were learnt, each with another bias. None has seen a tree or a word, only parts of speech, so they often go wrong. Dashed arcs differ from those of Kozue’s parser, which learnt from trees.",
                "それぞれ別のバイアスで、三つの文法を獲得しました。どれも木や語を見たことがなく、品詞だけが頼りなので、よく間違えます。破線は、木から学んだ Kozue の解析器と異なる弧です。",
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
        Bias::Func => page.ui.say(
            "The only bias is that function words, such as “the” and “in”, take no dependents.",
            "冠詞や助詞などの機能語は子を取らない、とだけ教えます。",
        ),
        Bias::Dep => page.ui.say(
            "Besides, a tree with centre embedding of more than 3 words is never considered.",
            "それに加えて、3 語を超える中央埋め込みのある木を考えません。",
        ),
        Bias::Len => page.ui.say(
            "Instead of that, an arc counts for less the longer it is.",
            "深さの制限のかわりに、長い弧ほど不利にします。",
        ),
    };
    html!(<dl class="biases">{for Bias::ALL.map(|bias| html!(<><dt>{bias_title(bias, page.ui)}</dt><dd>{meaning(bias)}</dd></>))}</dl>)
}
