//! A student's category for one word, tried against the phrases around it.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Verdict, quoted};
use crate::analysis::Analysis;
use crate::ccg::{Category, Derivation, Shape, Slash};
use crate::figure::explain;
use crate::language::Language;
use crate::tree::Upos;

const CHOICES: usize = 6;

/// The right category among likely mistakes, in an order that tells nothing.
pub fn choices(analysis: &Analysis, word: usize) -> Vec<Category> {
    // In Japanese the features are the cases, which are what is asked.
    let shown = |category: &Category| analysis.lang.say(category.without_features(), category.clone());
    let Some(right) = analysis.tokens[word].category.as_ref().map(shown) else { return Vec::new() };
    let turned = |slash| if slash == Slash::Forward { Slash::Backward } else { Slash::Forward };
    let mut others = Vec::new();
    if let Some((result, slash, argument)) = right.split() {
        others.extend([Category::functor(result.clone(), turned(slash), argument.clone()), result.clone()]);
    }
    others.extend(analysis.tokens.iter().filter_map(|token| token.category.as_ref()).map(shown));
    others.extend(["N", "N/N", r"S\NP", "NP", r"(S\NP)/NP", "S/S"].map(Category::literal));
    let mut all = BTreeSet::from([right]);
    for other in
        others.into_iter().filter(|other| !other.is_punctuation() && *other.shape() != Shape::Variable)
    {
        if all.len() < CHOICES {
            all.insert(other);
        }
    }
    all.into_iter().collect()
}

pub fn judge(analysis: &Analysis, word: usize, answer: &Category, ui: Language) -> Verdict {
    let Some(right) = &analysis.tokens[word].category else { return Verdict::Right(String::new()) };
    let trial = Trial { analysis, word, right, ui };
    let (name, meaning) = (trial.quoted(word..word + 1), explain(right, ui));
    if is_same(answer, right) {
        return Verdict::Right(
            ui.say(format!("{name} is {right}: {meaning}."), format!("{name}は {right} です。{meaning}。")),
        );
    }
    let is_changed_to_it =
        |node: &Derivation| node.span() == (word..word + 1) && is_same(answer, node.category());
    if trial.nodes().any(is_changed_to_it) {
        return Verdict::Right(ui.say(
            format!("Kozue starts {name} as {right}, and a rule then makes it {answer}."),
            format!("Kozue では{name}を {right} とし、規則で {answer} に変えます。"),
        ));
    }
    if answer.without_features() == right.without_features() {
        let why = ui.say(
            "Its shape is right, but a feature in square brackets is not.",
            "形は合っていますが、角括弧の素性が違います。",
        );
        return Verdict::Wrong(why.into());
    }
    Verdict::Wrong(trial.why_not(answer))
}

/// A feature may be left out.
fn is_same(answer: &Category, right: &Category) -> bool {
    match (answer.shape(), right.shape()) {
        (Shape::Atom(a, f), Shape::Atom(b, g)) => a == b && (f.is_none() || g.is_none() || f == g),
        (Shape::Functor(x, s, y), Shape::Functor(z, t, w)) => s == t && is_same(x, z) && is_same(y, w),
        (a, b) => a == b,
    }
}

struct Trial<'a> {
    analysis: &'a Analysis,
    word: usize,
    right: &'a Category,
    ui: Language,
}

impl Trial<'_> {
    fn nodes(&self) -> impl Iterator<Item = &Derivation> {
        self.analysis.derivations.iter().flat_map(Derivation::nodes)
    }

    fn quoted(&self, words: Range<usize>) -> String {
        quoted(self.analysis, words, self.ui)
    }

    /// The phrases that touch a span on one side, the largest first. Marks do not count.
    fn neighbours(&self, span: &Range<usize>, side: Slash) -> Vec<&Derivation> {
        let is_word = |&word: &usize| self.analysis.tokens[word].upos() != Upos::Punct;
        let touches = |node: &&Derivation| {
            let own = node.span();
            let between = if side == Slash::Forward { span.end..own.start } else { own.end..span.start };
            between.start <= between.end
                && !between.into_iter().any(|word| is_word(&word))
                && own.into_iter().any(|word| is_word(&word))
        };
        let mut found: Vec<_> = self.nodes().filter(touches).collect();
        found.sort_by_key(|node| std::cmp::Reverse(node.span().len()));
        found
    }

    /// Feeds the answer its arguments, outermost first, until one is missing.
    fn why_not(&self, answer: &Category) -> String {
        let (mut rest, mut span) = (answer, self.word..self.word + 1);
        let mut shared = self.right.arguments();
        while let Some((result, side, wanted)) = rest.split() {
            let is_shared = shared.pop().is_some_and(|(slash, own)| slash == side && is_same(wanted, own));
            if !is_shared {
                shared.clear();
            }
            let fills = |node: &&&Derivation| {
                let category = node.category();
                wanted.has_variable()
                    || is_same(wanted, category)
                    || category.lowered().is_some_and(|it| is_same(wanted, it))
            };
            let neighbours = self.neighbours(&span, side);
            match neighbours.iter().find(fills) {
                Some(found) => span = span.start.min(found.span().start)..span.end.max(found.span().end),
                // The right category lacks it here too: it is a gap, or it is dropped.
                None if is_shared => {}
                None => return self.lacking(wanted, side, !neighbours.is_empty(), &span),
            }
            rest = result;
        }
        self.left_over(rest, span, shared.last().map(|&(side, _)| side))
    }

    fn lacking(&self, wanted: &Category, side: Slash, has_words: bool, span: &Range<usize>) -> String {
        let ui = self.ui;
        let side = if side == Slash::Forward { ui.say("right", "右") } else { ui.say("left", "左") };
        let first = match span.len() {
            1 => ui.say("This".into(), "この範疇は".into()),
            _ => ui.say(
                format!("With {} joined, this", self.quoted(span.clone())),
                format!("{}をまとめた後、この範疇は", self.quoted(span.clone())),
            ),
        };
        let article = if wanted.to_string().starts_with(['N', 'S']) { "an" } else { "a" };
        let last = match has_words {
            true => ui.say("there is none", "それがありません"),
            false => ui.say("there is nothing there", "そちらには何もありません"),
        };
        ui.say(
            format!("{first} looks for {article} {wanted} on its {side}, and {last}."),
            format!("{first}{side}に {wanted} を求めますが、{last}。"),
        )
    }

    /// `unmet` is the side of the next argument that the word should still take.
    fn left_over(&self, made: &Category, span: Range<usize>, unmet: Option<Slash>) -> String {
        let (ui, words) = (self.ui, self.quoted(span.clone()));
        let first = ui.say(
            format!("This makes {words} a whole {made}"),
            format!("これでは{words}だけで {made} になります"),
        );
        let whole = self.nodes().find(|node| node.span() == span && span.len() > 1);
        let (english, japanese) = match (unmet, whole) {
            (Some(Slash::Forward), _) => {
                ("but it must still take something on its right", "が、右にまだ何かを取るはずです")
            }
            (Some(Slash::Backward), _) => {
                ("but it must still take something on its left", "が、左にまだ何かを取るはずです")
            }
            (None, None) if span.len() > 1 => (
                "but those words make no phrase in this reading",
                "が、この読みではこれらの語は句になりません",
            ),
            (None, _) => {
                ("which is not what the words around it need", "が、周りの語が求めるのは別の範疇です")
            }
        };
        ui.say(format!("{first}, {english}."), format!("{first}{japanese}。"))
    }
}
