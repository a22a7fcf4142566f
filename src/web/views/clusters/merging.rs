//! A small text, the reader's own too, merged into clusters a step at a time.

use std::rc::Rc;

use unicode_segmentation::UnicodeSegmentation;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::cluster::merging::Merging;
use crate::figure::clusters::{members, merges};
use crate::language::Language;
use crate::web::awaited::use_awaited;
use crate::web::fault::Fault;
use crate::web::page::{Page, PageProps};
use crate::web::readings;
use crate::web::session::Sentence;
use crate::web::settings::Key;
use crate::web::views::transport::{self, Transport};
use crate::web::widgets::{FigureView, Fit};
use crate::{limits, text};

const TEXT: Key<String> = Key::new("corpus");

const ENGLISH: &str = "The cat chased a mouse. A dog chased the cat. The dog saw a bird. A bird saw the mouse. \
    The mouse slept. A cat ran. The bird ran. A dog slept. A mouse saw the dog. A cat chased the bird.";
const JAPANESE: &str = "猫 が 魚 を 食べた。犬 が 肉 を 食べた。母 が 魚 を 買った。父 が 肉 を 買った。\
    猫 は 寝た。犬 は 走った。母 は 走った。父 は 寝た。";

#[component]
pub fn Watch(PageProps { page }: &PageProps) -> Html {
    let typed = page.setting(TEXT).unwrap_or_else(|| page.ui.say(ENGLISH, JAPANESE).into());
    let read: String = typed.chars().take(limits::MERGED_CHARACTERS).collect();
    let (is_cut, language) = (read.len() < typed.len(), text::detect(&read).language);
    let merging =
        use_awaited(Some(read), |text| async move { Ok(Rc::new(Merging::new(&words(&text).await?))) });
    let oninput = page.on(|page, event: InputEvent| {
        page.set(TEXT, Some(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
    });
    let label = page.ui.say("A text to cluster", "クラスタリングするテキスト");
    let most = limits::MERGED_CHARACTERS;
    html! {
        <section class="merging">
            <p class="prose">{page.ui.say(
                "Every word starts as a cluster of its own. Each step merges the two that are most alike in what comes before and after them. Type your own text: it needs words that recur.",
                "はじめは一語が一クラスタです。前後に来るものが最も似ている二つを、一段ずつ併合します。同じ語が繰り返し出るテキストなら、自分で入力して試せます。",
            )}</p>
            <textarea rows="3" value={typed} {oninput} aria-label={label} lang={language.code()} spellcheck="false" />
            if is_cut {
                <p class="note">{page.ui.say(format!("Only the first {most} characters are read."), format!("最初の {most} 文字だけを読みます。"))}</p>
            }
            {merging.show(|merging| steps(page, merging, language))}
        </section>
    }
}

/// Japanese with no spaces is cut into words by the parser.
async fn words(text: &str) -> Result<Vec<Vec<String>>, Fault> {
    let mut sentences = Vec::new();
    for sentence in text.split(['.', '!', '?', '。', '！', '？', '\n']).map(str::trim) {
        let words: Vec<_> = match text::detect(sentence).language {
            Language::English => sentence.unicode_words().map(String::from).collect(),
            _ if sentence.contains(char::is_whitespace) => {
                sentence.split_whitespace().map(String::from).collect()
            }
            _ => {
                let analysis = readings::on_show(&Sentence::new(sentence, None)).await?;
                analysis.tokens.iter().map(|token| token.form.clone()).collect()
            }
        };
        let words = words.iter().filter(|word| word.contains(char::is_alphanumeric));
        sentences.push(words.map(|word| word.to_lowercase()).collect());
    }
    Ok(sentences)
}

fn steps(page: &Page, merging: &Merging, language: Language) -> Html {
    if merging.merges.is_empty() {
        return html!(<p class="hint">{page.ui.say("It takes two different words to merge.", "併合には、異なる語が二つ以上必要です。")}</p>);
    }
    let (count, words) = (merging.merges.len() + 1, merging.words.len());
    let step = transport::step(page, count);
    let said = match step.checked_sub(1) {
        None => page.ui.say(
            format!("{words} words, in {words} clusters."),
            format!("{words} 語が、{words} 個のクラスタに入っています。"),
        ),
        Some(before) => {
            let (merge, clusters) = (merging.merges[before], merging.clusters(before));
            let ([one, other], loss) =
                ([merge.kept, merge.gone].map(|it| members(merging, &clusters[it])), merge.loss);
            page.ui.say(
                format!("{one} and {other} merge. That loses {loss:.3} bits of what a cluster tells about the next, the least of any pair."),
                format!("{one} と {other} を併合します。次のクラスタについての情報は {loss:.3} ビット失われますが、どの組よりも少ない損失です。"),
            )
        }
    };
    let left_out = merging.left_out;
    html! {
        <>
            <Transport page={page.clone()} {count} />
            <p class="pass" aria-live="polite">{said}</p>
            <FigureView figure={Rc::new(merges(merging, step, language, page.ui))} fit={Fit::Whole} />
            if left_out > 0 {
                <p class="muted">{page.ui.say(
                    format!("The {words} commonest words take part. The other {left_out} count only as neighbours."),
                    format!("よく出る {words} 語だけを併合します。残りの {left_out} 語は、隣の語としてだけ数えます。"),
                )}</p>
            }
        </>
    }
}
