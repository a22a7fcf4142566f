//! Jigg XML, the input of ccg2lambda.

use super::xml;
use crate::analysis::{Analysis, Token};
use crate::ccg::{Combinator, Derivation, Kind, Rule, Slash};
use crate::figure::{Element, Step, steps};
use crate::language::Language;

pub const HEADER: &str = "<root>\n<document id=\"d0\">\n<sentences>\n";
pub const FOOTER: &str = "</sentences>\n</document>\n</root>\n";

pub fn sentence(index: usize, analysis: &Analysis) -> String {
    let id = format!("s{index}");
    let token = |(index, token): (usize, &Token)| {
        let element = Element::new("token")
            .with("id", format!("{id}_{index}"))
            .with("surf", &token.form)
            .with("base", &token.lemma)
            .with("pos", &token.xpos);
        let conjugation =
            [("inflectionType", &token.conjugation_type), ("inflectionForm", &token.conjugation_form)];
        conjugation
            .into_iter()
            .filter(|(_, value)| !value.is_empty())
            .fold(element, |e, (name, value)| e.with(name, value))
    };
    let parses =
        analysis.readings().flat_map(|reading| reading.derivations.iter().map(move |part| (reading, part)));
    let element = Element::new("sentence")
        .with("id", &id)
        .containing([Element::new("tokens").containing(analysis.tokens.iter().enumerate().map(token))])
        .containing(parses.enumerate().map(|(number, (reading, part))| ccg(&id, number, reading, part)));
    xml::write(&element)
}

/// A `ccg` has one root, so each fragment gets its own.
fn ccg(sentence: &str, number: usize, reading: &Analysis, derivation: &Derivation) -> Element {
    let steps = steps(std::slice::from_ref(derivation));
    // Readers take the first span for the root.
    let id = |step: usize| format!("{sentence}_ccg{number}_sp{}", steps.len() - 1 - step);
    let span = |(index, step): (usize, &Step)| {
        let span = Element::new("span")
            .with("id", id(index))
            .with("begin", step.span.start)
            .with("end", step.span.end)
            .with("category", step.category.to_string().replace(']', "=true]"));
        let span = if step.depth == 0 { span.with("root", true) } else { span };
        match step.rule {
            None => span.with("terminal", format!("{sentence}_{}", step.span.start)),
            Some(rule) => span
                .with("child", step.children.iter().map(|&child| id(child)).collect::<Vec<_>>().join(" "))
                .with("rule", rule_name(rule, reading.lang)),
        }
    };
    let ccg = Element::new("ccg")
        .with("id", format!("{sentence}_ccg{number}"))
        .with("root", id(steps.len() - 1))
        .with("score", format!("{:.4}", reading.probability.max(f32::MIN_POSITIVE).ln()));
    let ccg = if reading.derivations.len() > 1 { ccg.with("fragment", true) } else { ccg };
    ccg.containing(steps.iter().enumerate().rev().map(span))
}

/// English has the names of the C&C parser, which do not tell harmonic from crossed composition.
fn rule_name(rule: Rule, language: Language) -> &'static str {
    if language == Language::Japanese {
        return rule.name();
    }
    let combinator = match rule.kind() {
        Kind::Unary(unary) => return if unary.is_raising() { "tr" } else { "lex" },
        Kind::Binary(binary) => binary.combinator(),
    };
    match combinator {
        Combinator::Compose { slash, degree, .. } => {
            let names = if slash == Slash::Forward { ["fa", "fc", "gfc"] } else { ["ba", "bx", "gbx"] };
            names[usize::from(degree.min(2))]
        }
        Combinator::Substitute => "bsx",
        Combinator::Gap
        | Combinator::Conjoin
        | Combinator::LeftPunctuation
        | Combinator::RightPunctuation => rule.name(),
    }
}
