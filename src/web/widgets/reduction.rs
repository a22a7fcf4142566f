//! A term reduced one β-step at a time.

use yew::prelude::*;

use crate::language::Language;
use crate::logic::{Syntax, Term};

/// A longer list teaches nothing.
const STEPS: usize = 40;

pub fn reduction(term: &Term, ui: Language) -> Html {
    let mut terms = std::iter::successors(Some(term.clone()), Term::step);
    let shown: Vec<_> = terms.by_ref().take(STEPS).collect();
    let line = |term: &Term| {
        let (text, redex) = term.written_with_redex(Syntax::Textbook);
        let (before, within, after) = (&text[..redex.start], &text[redex.clone()], &text[redex.end..]);
        html!(<li class="term">{before}if !within.is_empty() { <mark>{within}</mark> }{after}</li>)
    };
    html! {
        <>
            <p class="muted">{ui.say("Each line reduces the part that is marked above it.", "各行は、上の行の印の部分を簡約したものです。")}</p>
            <ol start="0">{for shown.iter().map(line)}</ol>
            if terms.next().is_some() {
                <p class="muted">{ui.say("The later reductions are left out.", "これより後の簡約は省略します。")}</p>
            }
        </>
    }
}
