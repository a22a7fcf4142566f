//! CCG categories and HPSG templates. An input is one of either, or two with a space between.

use std::sync::LazyLock;

use super::Target;
use super::analyses::samples;
use crate::ccg::{Category, Derivation, Grammar};
use crate::hpsg::{self, Template};
use crate::language::Language;
use crate::{figure, limits};

pub const CATEGORY: Target = Target { name: "category", run, seeds };

const LANGUAGES: [Language; 2] = [Language::English, Language::Japanese];

/// A derivation of two words, to join two templates along.
static PAIR: LazyLock<Derivation> = LazyLock::new(|| {
    let json = r#"{"category": "S", "rule": "<", "children":
        [{"token": 0, "category": "NP"}, {"token": 1, "category": "S\\NP"}]}"#;
    serde_json::from_str(json).expect("this is a derivation")
});

fn run(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    let (left, right) = text.split_once(' ').unwrap_or((&text, &text));
    let (category, template) = (left.parse::<Category>().ok(), left.parse::<Template>().ok());
    if let Some(category) = &category {
        // The brackets that spelling adds may pass the limit.
        let spelling = category.to_string();
        assert!(spelling.len() > limits::CATEGORY_BYTES || spelling.parse().ok().as_ref() == Some(category));
        figure::category_label(category);
        for language in LANGUAGES {
            figure::explain(category, language);
            let grammar = Grammar::of(language);
            grammar.unary(category).for_each(drop);
            right.parse().iter().flat_map(|right| grammar.binary(category, right)).for_each(drop);
        }
    }
    if let Some(template) = &template {
        assert_eq!(template.to_string().parse().ok().as_ref(), Some(template));
        for language in LANGUAGES {
            hpsg::explain(left, language);
            hpsg::parse(language, std::slice::from_ref(&PAIR), &[], &[left, right]);
        }
    }
    category.is_some() || template.is_some()
}

fn seeds() -> Vec<Vec<u8>> {
    let tokens: Vec<_> = samples().into_iter().flat_map(|analysis| analysis.tokens).collect();
    let categories: Vec<_> =
        tokens.iter().flat_map(|token| &token.category).map(Category::to_string).collect();
    let templates: Vec<_> = tokens.into_iter().map(|token| token.supertag).collect();
    categories.windows(2).chain(templates.windows(2)).map(|pair| pair.join(" ").into()).collect()
}
