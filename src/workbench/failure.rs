//! Why a sentence has no parse, and why a rule does not join two phrases.

use std::ops::Range;

use super::category::{Bindings, Category};
use super::chart::{Chart, Way};
use super::lexicon::Grammar;
use super::mistake::{Message, message};
use super::rules::{Join, Rules, Switch};
use crate::ccg::Slash;
use crate::language::Language;

/// The categories of a cell that are compared with its neighbours'.
const COMPARED: usize = 6;

#[derive(Clone)]
pub struct Phrase<'a> {
    pub words: String,
    pub category: &'a Category,
}

/// The least telling first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Misfit {
    Shape,
    Category,
    Restriction,
    Feature,
}

pub fn unknown_words(grammar: &Grammar, words: &[&str]) -> Option<Message> {
    let unknown: Vec<_> = words.iter().copied().filter(|word| grammar.entries(word).is_empty()).collect();
    let first = *unknown.first()?;
    let near = [first.to_lowercase(), first.trim_matches(|letter: char| !letter.is_alphanumeric()).into()];
    let (english, japanese) = match near.iter().find(|near| !grammar.entries(near).is_empty()) {
        Some(near) => (
            format!(" It has “{near}”: case and marks count."),
            format!("「{near}」ならあります。大文字や記号も区別します。"),
        ),
        None => Default::default(),
    };
    Some(message(
        format!("The lexicon lacks “{}”.{english}", unknown.join("”, “")),
        format!("辞書に「{}」がありません。{japanese}", unknown.join("」「")),
    ))
}

/// For two phrases that the rule does not join.
pub fn misfit(join: Join, left: &Phrase, right: &Phrase) -> (Misfit, Message) {
    let (Phrase { words: own, category }, Phrase { words: other, category: its }) = join.ordered(left, right);
    let (side, gawa) = if join.slash == Slash::Forward { ("right", "右") } else { ("left", "左") };
    let Some(shape) = join.shape(left.category, right.category) else {
        let seeks =
            category.layers().nth(join.substitutes.into()).is_some_and(|layer| layer.slash == join.slash);
        let why = match seeks {
            true => message(
                format!("“{other}” is {its}, which does not lack what {} passes on.", join.rule),
                format!("「{other}」は {its} で、{} が受け渡す項を欠いていません。", join.rule),
            ),
            false => message(
                format!(
                    "“{own}” is {category}, which seeks nothing on its {side} for {} to give it.",
                    join.rule
                ),
                format!("「{own}」は {category} で、{} が{gawa}から与える項を求めていません。", join.rule),
            ),
        };
        return (Misfit::Shape, why);
    };
    let (wanted, offered) = (shape.wanted, shape.offered);
    if Bindings::of(wanted, offered).is_some() {
        let why = message(
            format!("A restricted slash of {category} or {its} forbids {}.", join.rule),
            format!("{category} か {its} のスラッシュの制限が {} を禁じています。", join.rule),
        );
        return (Misfit::Restriction, why);
    }
    let english = format!("“{own}” seeks {wanted} on its {side}, and “{other}” gives {offered}");
    let japanese =
        format!("「{own}」は{gawa}に {wanted} を求めますが、「{other}」が与えるのは {offered} です");
    match feature(wanted, offered).filter(|_| Bindings::of(&wanted.without_features(), offered).is_some()) {
        Some(feature) => (
            Misfit::Feature,
            message(
                format!("{english}: the feature {feature} is not met."),
                format!("{japanese}。素性 {feature} が合いません。"),
            ),
        ),
        None => (Misfit::Category, message(format!("{english}."), format!("{japanese}。"))),
    }
}

fn feature<'a>(wanted: &'a Category, offered: &'a Category) -> Option<&'a String> {
    match (wanted, offered) {
        (Category::Atom(wanted), Category::Atom(offered)) => wanted.unmet(offered),
        (Category::Functor(one), Category::Functor(other)) => {
            feature(&one.result, &other.result).or_else(|| feature(&one.argument, &other.argument))
        }
        _ => None,
    }
}

/// The largest constituents, and the nearest miss between two neighbours.
pub fn no_parse(grammar: &Grammar, words: &[&str], rules: Rules, chart: &Chart) -> Message {
    let phrases = |span: &Range<usize>| {
        let is_unraised =
            |item: &&usize| chart.items[**item].ways.iter().any(|way| !matches!(way, Way::Raising(..)));
        let mut categories: Vec<_> =
            chart.cell(span.clone()).iter().filter(is_unraised).map(|&it| chart.category(it)).collect();
        categories.sort_by_key(|category| category.size());
        let phrase = |category| Phrase { words: words[span.clone()].join(" "), category };
        Vec::from_iter(categories.into_iter().take(COMPARED).map(phrase))
    };
    let cover = cover(chart, words.len());
    let largest = cover.iter().filter_map(|span| phrases(span).into_iter().next());
    let largest = Vec::from_iter(largest.map(|it| format!("[{}] {}", it.words, it.category))).join(", ");
    let mut misfits = Vec::new();
    for pair in cover.windows(2) {
        let (lefts, rights) = (phrases(&pair[0]), phrases(&pair[1]));
        for (left, right) in lefts.iter().flat_map(|left| rights.iter().map(move |right| (left, right))) {
            let joins = rules
                .joins()
                .into_iter()
                .filter(|join| join.category(left.category, right.category).is_none());
            misfits.extend(joins.map(|join| (join.degree, misfit(join, left, right))));
        }
    }
    misfits.retain(|(degree, (kind, _))| *kind > Misfit::Category || *degree == 0 && *kind > Misfit::Shape);
    misfits.sort_by(|(degree, (kind, _)), (other, (its, _))| its.cmp(kind).then(degree.cmp(other)));
    let needed = needed_switches(grammar, words, rules);
    let say = |ui: Language| {
        let goal = &grammar.goal;
        let mut parts = vec![match cover.len() {
            1 => ui.say(
                format!("The words make {largest}, and not {goal}."),
                format!("全体は {largest} になり、{goal} になりません。"),
            ),
            _ => ui.say(
                format!("The largest constituents are {largest}."),
                format!("最大の構成素は {largest} です。"),
            ),
        }];
        parts.extend(misfits.first().map(|(_, (_, why))| why.say(ui).to_owned()));
        if !needed.is_empty() {
            let names =
                Vec::from_iter(needed.iter().map(|switch| switch.title(ui))).join(ui.say(" and ", "と"));
            parts.push(ui.say(
                format!("It parses with {} on.", names.to_lowercase()),
                format!("{names}を使えば解析できます。"),
            ));
        }
        parts.join(ui.say(" ", ""))
    };
    message(say(Language::English), say(Language::Japanese))
}

/// The fewest spans with an item that tile the sentence.
fn cover(chart: &Chart, words: usize) -> Vec<Range<usize>> {
    let mut best: Vec<Vec<Range<usize>>> = vec![Vec::new()];
    for end in 1..=words {
        let starts = (0..end).filter(|&start| !chart.cell(start..end).is_empty());
        let start = starts.min_by_key(|&start| best[start].len()).unwrap_or(end - 1);
        best.push(best[start].iter().cloned().chain(std::iter::once(start..end)).collect());
    }
    best.pop().unwrap_or_default()
}

/// Rules that are off, and that together would give a parse. None of them can be spared.
fn needed_switches(grammar: &Grammar, words: &[&str], rules: Rules) -> Vec<Switch> {
    let parses = |rules| {
        Chart::fill(grammar, words, rules)
            .is_ok_and(|chart| !chart.fitting(0..words.len(), &grammar.goal).is_empty())
    };
    let mut more = Rules::default().with(Switch::Generalised, rules.has(Switch::Generalised));
    let off = Switch::all().filter(|&switch| more.has(switch) && !rules.has(switch));
    let off: Vec<_> = off.collect();
    if off.is_empty() || !parses(more) {
        return Vec::new();
    }
    for &switch in off.iter().rev() {
        more = more.with(switch, !parses(more.with(switch, false)));
    }
    off.into_iter().filter(|&switch| more.has(switch)).collect()
}
