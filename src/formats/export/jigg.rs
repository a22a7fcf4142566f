//! Jigg XML, the input of ccg2lambda.

use super::{ipadic, xml};
use crate::analysis::{Analysis, Token};
use crate::ccg::{Category, Combinator, Derivation, Kind, Rule, Slash};
use crate::figure::{Element, Step, steps};
use crate::language::Language;

pub const HEADER: &str = "<root>\n<document id=\"d0\">\n<sentences>\n";
pub const FOOTER: &str = "</sentences>\n</document>\n</root>\n";

/// A Japanese analysis should be in the CCGbank's notation, with the long features.
pub fn sentence(index: usize, analysis: &Analysis) -> String {
    let id = format!("s{index}");
    let token = |(index, token)| self::token(format!("{id}_{index}"), token, analysis.lang);
    let parses =
        analysis.readings().flat_map(|reading| reading.derivations.iter().map(move |part| (reading, part)));
    let element = Element::new("sentence")
        .with("id", &id)
        .containing([Element::new("tokens").containing(analysis.tokens.iter().enumerate().map(token))])
        .containing(parses.enumerate().map(|(number, (reading, part))| ccg(&id, number, reading, part)));
    xml::write(&element)
}

fn token(id: String, token: &Token, language: Language) -> Element {
    let mut element =
        Element::new("token").with("id", id).with("surf", &token.form).with("base", &token.lemma);
    if language == Language::English {
        return element.with("pos", &token.xpos);
    }
    let tags = ipadic::part_of_speech(token);
    for (level, name) in ["pos", "pos1", "pos2", "pos3"].into_iter().enumerate() {
        element = element.with(name, tags.get(level).unwrap_or(&"*"));
    }
    for (name, value) in
        [("inflectionType", &token.conjugation_type), ("inflectionForm", &token.conjugation_form)]
    {
        element = element.with(name, if value.is_empty() { "*" } else { value });
    }
    element.with("xpos", &token.xpos)
}

/// Every feature as an attribute with a value, which is all that ccg2lambda can read.
fn spelt(category: &Category, language: Language) -> Category {
    match (category.split(), category.feature()) {
        // The templates know a determiner by the English CCGbank's feature for "not bare".
        (Some((result, Slash::Forward, noun)), _)
            if language == Language::English
                && *result == Category::atom("NP", None)
                && noun.is_atom("N") =>
        {
            Category::atom("NP", Some("nb=true")).forward(&spelt(noun, language))
        }
        (Some((result, slash, argument)), _) => {
            Category::functor(spelt(result, language), slash, spelt(argument, language))
        }
        (None, Some(feature)) if !feature.contains('=') => {
            Category::atom(&category.without_features().to_string(), Some(&format!("{feature}=true")))
        }
        (None, _) => category.clone(),
    }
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
            .with("category", spelt(step.category, reading.lang));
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
    let combinator = match rule.kind() {
        Kind::Bank(_) | Kind::ForwardSubstitution => return rule.name(),
        _ if language == Language::Japanese => return rule.name(),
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
