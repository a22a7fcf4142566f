//! Kojima's passes over the reader's sentence, a step at a time.

use std::rc::Rc;

use js_sys::{JsString, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::paper::{self, Paper};
use super::transport::{self, Transport};
use crate::analysis::{Analysis, Token};
use crate::figure::{self, Edge, Figure, Kind, Row, Settings};
use crate::language::Language;
use crate::tree::sketch::{Constituent, Pass, Passes};
use crate::web::awaited::use_awaited;
use crate::web::browser::resolved;
use crate::web::fault::{Cause, Fault};
use crate::web::files;
use crate::web::page::{Page, ViewProps};
use crate::web::settings::Named;
use crate::web::widgets::{FigureView, Fit, marked_up, use_room};

pub const EXAMPLE: &str = "警察は犯人が北へ逃げたとみている。";
const PROGRAM: &str = "extraction/passes.wasm";

#[wasm_bindgen(raw_module = "./run-extraction.js")]
extern "C" {
    fn extract(program: &Uint8Array, analysis: &str) -> Promise;
}

struct Extracted {
    analysis: Rc<Analysis>,
    passes: Passes,
}

async fn run(analysis: Rc<Analysis>) -> Result<Extracted, Fault> {
    let unreadable = |why: String| Fault::File(PROGRAM.into(), Cause::Unreadable(why));
    let program = files::fetch(PROGRAM).await?;
    let json = serde_json::to_string(&Analysis { alternatives: Vec::new(), ..(*analysis).clone() });
    let answer = resolved::<JsString>(extract(&program, &json.unwrap_or_default())).await;
    let answer = String::from(answer.map_err(|_| unreadable("it did not run".into()))?);
    Ok(Extracted {
        analysis,
        passes: serde_json::from_str(&answer).map_err(|error| unreadable(error.to_string()))?,
    })
}

#[component]
pub fn ExtractionView(ViewProps { page, analysis, beside }: &ViewProps) -> Html {
    let has_bunsetsu = |analysis: &&Rc<Analysis>| !analysis.bunsetsu.is_empty();
    let asked = analysis.as_ref().filter(has_bunsetsu).map(|first| {
        Vec::from_iter([first].into_iter().chain(beside.as_ref().filter(has_bunsetsu)).cloned())
    });
    let is_asked = asked.is_some();
    let extracted = use_awaited(asked, |analyses| async move {
        let mut all = Vec::new();
        for analysis in analyses {
            all.push(run(analysis).await?);
        }
        Ok(Rc::new(all))
    });
    let (ruler, room) = use_room(true);
    let draw = |all: &Rc<Vec<Extracted>>| {
        let Extracted { passes, .. } = &all[0];
        let count = passes.trees.len() + 1;
        let step = transport::step(page, count);
        let figures = all.iter().map(|one| picture(one, step, page.ui));
        let figure = figures.reduce(|first, second| first.next_to(second, Edge::Bottom, room));
        let (title, text) = explain(step.checked_sub(1).map(|index| passes.trees[index].0), page.ui);
        html! {
            <>
                <Transport page={page.clone()} {count} />
                <p class="pass" aria-live="polite"><strong>{title}</strong>{" "}{marked_up(text)}</p>
                {figure.map(|figure| html!(<FigureView figure={Rc::new(figure)} fit={Fit::Whole} />))}
                if step + 1 == count { {outcome(page, &all[0])} }
            </>
        }
    };
    html! {
        <div class="extraction">
            {paper::opening(page, Paper::Kojima)}
            {ruler}
            if is_asked {
                {extracted.show(draw)}
            } else {
                <p class="hint">
                    {page.ui.say("The passes are for Japanese sentences in bunsetsu. ", "この変形は、文節に分かれた日本語の文が対象です。")}
                    <button onclick={page.on(|page, _| page.show(EXAMPLE))}>{page.ui.say("Try one", "例文を見る")}</button>
                </p>
            }
        </div>
    }
}

/// Step 0 is what the passes are given.
fn picture(Extracted { analysis, passes }: &Extracted, step: usize, ui: Language) -> Figure {
    let rows = Row::NAMES.iter().map(|&(row, _)| row);
    let hidden_rows = rows.filter(|row| !matches!(row, Row::Arcs | Row::PartOfSpeech)).collect();
    let settings = Settings { interface: ui, hidden_rows, ..Settings::default() };
    let sketch = |step: usize| Some(&passes.trees[step.checked_sub(1)?].1);
    let step = step.min(passes.trees.len());
    match sketch(step) {
        Some(now) => figure::extraction::draw(analysis, now, sketch(step - 1), &settings),
        None => Kind::Words.draw(analysis, &settings),
    }
}

/// The lexical entries, or why there are none.
fn outcome(page: &Page, Extracted { analysis, passes }: &Extracted) -> Html {
    let (Some((_, last)), None) = (passes.trees.last(), &passes.failure) else {
        let why = passes.failure.as_deref().unwrap_or_default();
        return html!(<p class="note problem">{page.ui.say(
            format!("The next pass fails, so a corpus would give no entries from this sentence: {why}."),
            format!("次の段階で失敗するため、この文からは語彙項目が得られません: {why}。"),
        )}</p>);
    };
    let leaves = last.0.iter().filter(|node| node.children.is_empty());
    let entry = |(leaf, token): (&Constituent, &Token)| {
        let parsed =
            token.category.as_ref().map(ToString::to_string).filter(|it| Some(it) != leaf.category.as_ref());
        let parsed =
            parsed.map(|it| page.ui.say(format!(" (the parser chose {it})"), format!("（解析器は {it}）")));
        html!(<li><span lang="ja">{&token.form}</span>{" "}<code class="category">{leaf.category.clone()}</code><small class="muted">{parsed}</small></li>)
    };
    html! {
        <>
            <h3>{page.ui.say("The lexical entries", "獲得した語彙項目")}</h3>
            <ul class="entries">{for leaves.zip(&analysis.tokens).map(entry)}</ul>
        </>
    }
}

fn explain(pass: Option<Pass>, ui: Language) -> (&'static str, &'static str) {
    match pass {
        None => ui.say(
            ("What a corpus gives (figure 1).", "Each morpheme has a part of speech, and each bunsetsu a head. Here they are the parser’s; in training they are people’s."),
            ("コーパスにあるもの（図 1）。", "形態素には品詞が、文節には係り先が付いています。ここでは解析器の出力ですが、学習には人手の注釈を使います。"),
        ),
        Some(Pass::Binarised) => ui.say(
            ("A tree (figure 9).", "Each bunsetsu is joined with its dependents, the nearest first."),
            ("木構造への変換（図 9）。", "各文節を、そこに係る文節と、近いものから順に結びます。"),
        ),
        Some(Pass::Raised) => ui.say(
            ("Particles rise (figures 10 and 11).", "A particle marks a whole phrase, so it moves above all that depends on its word. Compounds and affixes are joined two at a time."),
            ("助詞の繰り上げ（図 10、11）。", "助詞は句全体に付くので、その語に係る句より上へ動かします。複合語と接辞は二つずつ結びます。"),
        ),
        Some(Pass::Unary) => ui.say(
            ("Single branches (figure 12).", "A node is added wherever a phrase must change its type: a noun under its particle, a clause before a noun, a predicate that lacks an argument."),
            ("単項規則のノード（図 12）。", "句の型が変わる所にノードを足します。助詞が付く名詞、名詞の前の節、項を欠く述語などです。"),
        ),
        Some(Pass::Leaves) => ui.say(
            ("Words that do not inflect (figure 12).", "Nouns, adverbs and particles get their categories from a small table. Those of predicates are still unknown."),
            ("活用しない語の範疇（図 12）。", "名詞、副詞、助詞には、小さな表から範疇を与えます。述語の範疇はまだわかりません。"),
        ),
        Some(Pass::Rules) => ui.say(
            ("Rules (figure 13).", "Japanese phrases end in their heads, so the last word of each branch tells which rule joins the two."),
            ("文法規則の決定（図 13）。", "日本語の句は主辞で終わるので、左右の枝の最後の語を見れば、二つを結ぶ規則が決まります。"),
        ),
        Some(Pass::Root) => ui.say(
            ("From the root down (figure 14).", "The whole is a sentence, `S`. Its rule, read backwards, tells what its two parts must be."),
            ("根から下へ（図 14）。", "全体は文 `S` です。その規則を逆向きに読むと、二つの子の範疇がわかります。"),
        ),
        Some(Pass::Below) => ui.say(
            ("One step further (figure 15).", "Each argument that is passed on the way down is one more that the predicate must take."),
            ("もう一段下へ（図 15）。", "下りる途中で項を一つ通るたびに、述語の取る項が一つ増えます。"),
        ),
        Some(Pass::Derived) => ui.say(
            ("The derivation (figure 16).", "At the leaves the predicates have their categories too. Each word with its category is an entry of the lexicon."),
            ("完成した構文木（図 16）。", "葉まで下りると、述語の範疇も決まります。語と範疇の組が、そのまま語彙項目になります。"),
        ),
    }
}
