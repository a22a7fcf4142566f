//! A lesson's sentence that a lexicon of the lesson's own parses.

use yew::prelude::*;

use super::lesson::Example;
use crate::web::page::Page;
use crate::web::views::grammar::{self, Drawing};
use crate::workbench::{Grammar, GrammarFile, Outcome};

pub fn draw(page: &Page, example: &Example) -> Html {
    let file = GrammarFile {
        lexicon: example.lexicon.join("\n"),
        sentences: example.sentence.clone(),
        rules: example.rules,
    };
    let (lexicon, ui) = (file.lexicon.clone(), page.ui);
    let read = Grammar::read(&lexicon);
    let parse = read.parse(&example.sentence, example.rules);
    let open = page.on(move |page, _| grammar::open(page, &file));
    let edit = html!(<button class="link" onclick={open}>{ui.say("Edit this grammar", "この文法を編集する")}</button>);
    let outcome = match &parse.outcome {
        Outcome::Parsed(forest) => html! {
            <Drawing words={parse.words.clone()} starred={parse.starred} has_meanings={read.has_meanings}
                trees={Vec::from_iter(forest.variant(0, 0))}>{edit}</Drawing>
        },
        Outcome::Failed(why) | Outcome::Refused(why) => {
            html!(<><p class="note"><span><b>{&parse.text}{": "}</b>{why.say(ui)}</span></p>{edit}</>)
        }
    };
    html!(<div class="example"><pre class="entries">{lexicon}</pre>{outcome}</div>)
}
