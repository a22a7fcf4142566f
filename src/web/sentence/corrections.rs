//! Setting pins, and the part of the word panel that corrects a word's tag, its relation and its extent.

use std::ops::Range;
use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::analysis::{Analysis, Pin};
use crate::figure::juman_name;
use crate::web::awaited::use_file;
use crate::web::page::Page;
use crate::web::session::Action;
use crate::web::terms::{self, Term};

fn pins(page: &Page) -> Vec<Pin> {
    page.session.focused().map(|sentence| sentence.pins.clone()).unwrap_or_default()
}

/// Sets a pin in place of the word's other of that kind, or removes it if it is set.
pub fn toggle(page: &Page, pin: Pin) {
    let mut pins = pins(page);
    let is_new = !pins.contains(&pin);
    pins.retain(|other| {
        other.token() != pin.token() || std::mem::discriminant(other) != std::mem::discriminant(&pin)
    });
    pins.extend(is_new.then_some(pin));
    page.session.dispatch(Action::Correct(pins));
}

/// The pins after the words `old` have become those of the code points `new`. Those on the old words go.
fn regrouped(pins: Vec<Pin>, old: Range<usize>, new: &[Range<usize>]) -> Vec<Pin> {
    let moved = |word: usize| match word {
        _ if word < old.start => Some(word),
        _ if word >= old.end => Some(word - old.len() + new.len()),
        _ => None,
    };
    let kept = |pin| match pin {
        Pin::Category { token, category } => Some(Pin::Category { token: moved(token)?, category }),
        Pin::Head { token, head: None } => Some(Pin::Head { token: moved(token)?, head: None }),
        Pin::Head { token, head: Some(head) } => {
            Some(Pin::Head { token: moved(token)?, head: Some(moved(head)?) })
        }
        Pin::Tag { token, tag } => Some(Pin::Tag { token: moved(token)?, tag }),
        Pin::Relation { token, relation } => Some(Pin::Relation { token: moved(token)?, relation }),
        Pin::Word { start, end } => {
            new.iter().all(|word| word.end <= start || end <= word.start).then_some(pin)
        }
    };
    let words = new.iter().map(|word| Pin::Word { start: word.start, end: word.end });
    pins.into_iter().filter_map(kept).chain(words).collect()
}

#[derive(PartialEq, Properties)]
pub struct CorrectionsProps {
    pub page: Page,
    pub analysis: Rc<Analysis>,
    pub token: usize,
}

#[component]
pub fn Corrections(&CorrectionsProps { ref page, ref analysis, token }: &CorrectionsProps) -> Html {
    let (glossary, ui) = (use_file(Some(terms::PATH.into()), terms::parse), page.ui);
    let listed = |name| glossary.value.as_ref().map_or(&[][..], |glossary| terms::section(glossary, name));
    let (word, bunsetsu) =
        (&analysis.tokens[token], analysis.bunsetsu_of(token).map(|index| analysis.bunsetsu[index]));
    let named = |term: &Term| {
        let name = match bunsetsu {
            Some(_) if term.symbol.len() > 1 => {
                ui.say(format!("{} ({})", juman_name(&term.symbol, ui), term.symbol), term.symbol.clone())
            }
            Some(_) => format!("{}: {}", term.symbol, ui.say(&term.meaning[0], &term.meaning[1])),
            None => term.symbol.clone(),
        };
        (term.symbol.clone(), name)
    };
    let (tags, tag, relations, relation, dependent) = match bunsetsu {
        Some(bunsetsu) => {
            (listed("juman"), &word.xpos, listed("arcs"), bunsetsu.kind.to_string(), bunsetsu.start)
        }
        None => (listed("upos"), &word.upos, listed("relations"), word.shown_deprel().into(), token),
    };
    let is_root = bunsetsu.map_or(word.shown_head() == 0, |bunsetsu| bunsetsu.shown_head().is_none());
    let relations = relations
        .iter()
        .filter(|term| term.symbol != "root" && (bunsetsu.is_none() || term.symbol.len() == 1));
    let ontag = page.on(move |page, tag| toggle(page, Pin::Tag { token, tag }));
    let onrelation =
        page.on(move |page, relation| toggle(page, Pin::Relation { token: dependent, relation }));
    html! {
        <div class="row corrections" role="group" aria-label={ui.say("Corrections", "訂正")}>
            {list(ui.say("Part of speech", "品詞"), tags.iter().map(named).collect(), tag, ontag)}
            if !is_root {
                {list(ui.say("Relation", "関係"), relations.map(named).collect(), &relation, onrelation)}
            }
            if !analysis.derivations.is_empty() {
                {extent(page, analysis, token)}
            }
        </div>
    }
}

/// Each option is a value and its name.
fn list(
    label: &'static str,
    options: Vec<(String, String)>,
    current: &str,
    onchoose: Callback<String>,
) -> Html {
    let is_listed = options.iter().any(|(value, _)| value == current);
    let unlisted = (!is_listed).then(|| (current.to_owned(), current.to_owned()));
    let option = |(value, name): (String, String)| html!(<option selected={value == current} value={value.clone()}>{name}</option>);
    // Once the reader has chosen, a list heeds `selected` only when its options are made anew.
    let key = format!("{current} {}", options.len());
    let onchange = onchoose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <label class="row">
            <span class="muted">{label}</span>
            <select aria-label={label} {onchange}><optgroup {key} {label}>{for unlisted.into_iter().chain(options).map(option)}</optgroup></select>
        </label>
    }
}

fn extent(page: &Page, analysis: &Analysis, token: usize) -> Html {
    let (word, ui) = (&analysis.tokens[token], page.ui);
    let (start, end) = (word.start, word.end);
    let regroup = |page: &Page, old, new: &[Range<usize>]| {
        page.session.dispatch(Action::Correct(regrouped(pins(page), old, new)))
    };
    let letters: Vec<_> = word.form.chars().collect();
    let half = |letters: &[char]| String::from_iter(letters);
    // Each cut as the ends of the two new words, which have no space at their edges.
    let cuts = (1..letters.len()).filter(|&at| !letters[at].is_whitespace()).map(|at| {
        let left = half(&letters[..at]);
        (
            format!("{} {at}", left.trim_end().chars().count()),
            format!("{} | {}", left.trim_end(), half(&letters[at..])),
        )
    });
    let whole = (String::new(), word.form.clone());
    let onsplit = page.on(move |page, cut: String| {
        if let [left, right] =
            cut.split(' ').filter_map(|at| at.parse::<usize>().ok()).collect::<Vec<_>>()[..]
        {
            regroup(page, token..token + 1, &[start..start + left, start + right..end]);
        }
    });
    let join = analysis.tokens.get(token + 1).map(|next| {
        let joined = start..next.end;
        let label = ui.say(format!("Join with “{}”", next.form), format!("「{}」とつなぐ", next.form));
        let onclick = page.on(move |page, _| regroup(page, token..token + 2, std::slice::from_ref(&joined)));
        html!(<button {onclick}>{label}</button>)
    });
    html! {
        <>
            if letters.len() > 1 {
                {list(ui.say("Split", "分割"), [whole].into_iter().chain(cuts).collect(), "", onsplit)}
            }
            {join}
        </>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pins_follow_their_words_when_others_are_joined_or_split() {
        let head = |token, head| Pin::Head { token, head: Some(head) };
        let word = |start, end| Pin::Word { start, end };
        let pins = || vec![head(0, 3), head(1, 0), head(3, 2), word(4, 7)];
        assert_eq!(regrouped(pins(), 1..3, std::slice::from_ref(&(4..12))), [head(0, 2), word(4, 12)]);
        assert_eq!(regrouped(pins(), 0..1, &[0..1, 1..3]), [head(4, 3), word(4, 7), word(0, 1), word(1, 3)]);
    }
}
