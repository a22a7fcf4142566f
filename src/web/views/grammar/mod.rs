//! The Grammar view: a lexicon of the reader's own, test sentences, and what it makes of them.

mod by_hand;
mod derivation;
mod drawing;
mod menus;
mod state;

use std::rc::Rc;
use std::time::Duration;

use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::platform::time::sleep;
use yew::prelude::*;

use crate::language::Language;
use crate::limits;
use crate::web::awaited::use_awaited;
use crate::web::browser;
use crate::web::page::{Page, PageProps};
use crate::web::settings::Ordinal;
use crate::web::settings::shared::{EMBED, PRESENT};
use crate::web::widgets::Field;
use crate::workbench::{Grammar, GrammarFile, Mistake, Outcome, Parse, Rules, Switch};
pub use drawing::Drawing;
pub use menus::open_file;
pub use state::open;

/// Parsing goes on for this many milliseconds, and then lets the page take a key.
const TURN: f64 = 12.0;
const LISTED_MISTAKES: usize = 20;

struct Results {
    grammar: Rc<Grammar>,
    rules: Rules,
    parses: Vec<Rc<Parse>>,
    /// Sentences past the limit.
    left_out: usize,
}

async fn parse_all(grammar: Rc<Grammar>, sentences: String, rules: Rules) -> Results {
    let mut lines = sentences.lines().map(str::trim).filter(|line| !line.is_empty());
    let (mut parses, mut start) = (Vec::new(), js_sys::Date::now());
    for line in lines.by_ref().take(limits::GRAMMAR_SENTENCES) {
        if js_sys::Date::now() - start > TURN {
            sleep(Duration::ZERO).await;
            start = js_sys::Date::now();
        }
        parses.push(Rc::new(grammar.parse(line, rules)));
    }
    Results { grammar, rules, parses, left_out: lines.count() }
}

#[component]
pub fn GrammarView(PageProps { page }: &PageProps) -> Html {
    let (ui, linked) = (page.ui, state::linked(page));
    let file =
        linked.clone().or_else(state::draft).unwrap_or_else(|| GrammarFile::read(state::STARTERS[0].1));
    let adopt = (page.clone(), file.clone());
    use_effect_with(linked.is_none(), move |&is_unlinked| {
        if is_unlinked {
            state::show(&adopt.0, &adopt.1);
        }
    });
    let grammar = use_memo(file.lexicon.clone(), |lexicon| Grammar::read(lexicon));
    let asked = Some((grammar.clone(), file.sentences.clone(), file.rules));
    let results = use_awaited(asked, |(grammar, sentences, rules)| async move {
        Ok(Rc::new(parse_all(grammar, sentences, rules).await))
    });
    let change = |edit: fn(&mut GrammarFile, String)| {
        let file = file.clone();
        page.on(move |page, text| {
            let mut file = file.clone();
            edit(&mut file, text);
            state::typed(page, &file);
        })
    };
    let (lexicon, sentences) = (ui.say("Lexicon", "辞書"), ui.say("Test sentences", "テスト文"));
    let is_plain = !page.is_on(PRESENT) && !page.is_on(EMBED);
    html! {
        <section class="grammar">
            <div class="row spread" hidden={!is_plain}>
                <p>{ui.say(
                    "Write a CCG lexicon, and see what it derives. A sentence after * should fail.",
                    "CCG の辞書を書いて、何が導出できるかを確かめます。* で始まる文は、解析できないはずの文です。",
                )}</p>
                <menus::Menus page={page.clone()} file={file.clone()} />
            </div>
            <div class="grammar-panes">
                <div class="lexicon-pane" hidden={page.is_on(PRESENT)}>
                    <h2>{lexicon}</h2>
                    <Field label={lexicon} text={file.lexicon.clone()} ontext={change(|file, text| file.lexicon = text)} rows={22} />
                    <pre class="entries printed">{&file.lexicon}</pre>
                    {mistakes(grammar.mistakes(), ui)}
                </div>
                <div>
                    <div hidden={page.is_on(PRESENT)}>
                        <h2>{sentences}</h2>
                        <Field label={sentences} text={file.sentences.clone()} ontext={change(|file, text| file.sentences = text)} rows={5} />
                        {switches(page, &file)}
                    </div>
                    {results.show(|results| list(page, results))}
                </div>
            </div>
            {results.value.as_ref().or(results.stale.as_ref()).and_then(|results| chosen(page, results))}
        </section>
    }
}

fn switches(page: &Page, file: &GrammarFile) -> Html {
    let switch = |switch: Switch| {
        let checked = file.rules.has(switch);
        let changed = GrammarFile { rules: file.rules.with(switch, !checked), ..file.clone() };
        let onchange = page.on(move |page, _| state::typed(page, &changed));
        html!(<label><input type="checkbox" {checked} {onchange} />{switch.title(page.ui)}</label>)
    };
    html!(<div class="row rules" role="group" aria-label={page.ui.say("Rules", "規則")}>{for Switch::all().map(switch)}</div>)
}

fn mistakes(mistakes: &[Mistake], ui: Language) -> Html {
    let item = |mistake: &Mistake| {
        let &Mistake { line, column, is_warning, .. } = mistake;
        html! {
            <p class={classes!("note", (!is_warning).then_some("problem"))}>
                <button class="link" onclick={move |_| _ = go_to(line, column)}>
                    {ui.say(format!("Line {line}, column {column}"), format!("{line} 行 {column} 文字目"))}
                </button>
                <span>{mistake.message.say(ui)}</span>
            </p>
        }
    };
    let more = mistakes.len().saturating_sub(LISTED_MISTAKES);
    html! {
        <div class="mistakes" aria-live="polite">
            {for mistakes.iter().take(LISTED_MISTAKES).map(item)}
            if more > 0 {
                <p class="muted">{ui.say(format!("And {more} more."), format!("ほかに {more} 件あります。"))}</p>
            }
        </div>
    }
}

/// Puts the caret there.
fn go_to(line: usize, column: usize) -> Option<()> {
    let field: HtmlTextAreaElement =
        browser::document().query_selector(".lexicon-pane textarea").ok()??.unchecked_into();
    let text = field.value();
    let mut lines = text.split_inclusive('\n');
    let before: String = lines.by_ref().take(line - 1).collect();
    let offset =
        before.chars().chain(lines.next()?.chars().take(column - 1)).map(char::len_utf16).sum::<usize>();
    field.set_selection_range(offset as u32, offset as u32).ok()?;
    field.focus().ok()
}

fn chosen_place(page: &Page, results: &Results) -> usize {
    page.setting(state::SENTENCE)
        .map_or(0, |Ordinal(place)| place)
        .min(results.parses.len().saturating_sub(1))
}

fn list(page: &Page, results: &Results) -> Html {
    let (ui, chosen) = (page.ui, chosen_place(page, results));
    let row = |(place, parse): (usize, &Rc<Parse>)| {
        let outcome = match (&parse.outcome, parse.readings.len()) {
            (Outcome::Refused(_), _) => ui.say("past a limit", "上限超過").into(),
            (Outcome::Failed(_), _) => ui.say("no parse", "解析なし").into(),
            (_, 1) => ui.say("1 reading", "読み 1").into(),
            (_, count) => ui.say(format!("{count} readings"), format!("読み {count}")),
        };
        let (class, sign, verdict) = match parse.as_marked {
            true => ("right", "✓", ui.say("as marked", "印のとおり")),
            false => ("fault", "✗", ui.say("not as marked", "印と違う")),
        };
        let onclick = page.on(move |page, _| {
            page.set(state::SENTENCE, Some(Ordinal(place)));
            state::choose_reading(page, None);
        });
        html! {
            <li>
                <button aria-current={(place == chosen).then_some("true")} {onclick}>
                    <span {class} role="img" aria-label={verdict}>{sign}</span>
                    <span class="text">{&parse.text}</span>
                    <span class={if parse.as_marked { "muted" } else { "fault" }}>{outcome}</span>
                </button>
            </li>
        }
    };
    let (right, all) = (results.parses.iter().filter(|parse| parse.as_marked).count(), results.parses.len());
    let most = limits::GRAMMAR_SENTENCES;
    html! {
        <div class="outline verdicts">
            <p class="tally" aria-live="polite">
                {ui.say(format!("{right} of {all} behave as marked."), format!("{all} 文のうち {right} 文が印のとおりです。"))}
                if results.left_out > 0 {
                    {ui.say(format!(" Only the first {most} are parsed."), format!("解析するのは最初の {most} 文だけです。"))}
                }
            </p>
            <ol>{for results.parses.iter().enumerate().map(row)}</ol>
        </div>
    }
}

fn chosen(page: &Page, results: &Results) -> Option<Html> {
    let parse = results.parses.get(chosen_place(page, results))?;
    let chosen =
        derivation::Chosen { grammar: results.grammar.clone(), rules: results.rules, parse: parse.clone() };
    Some(html!(<derivation::DerivationView page={page.clone()} {chosen} />))
}
