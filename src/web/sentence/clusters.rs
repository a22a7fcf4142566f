//! Each word's cluster, as other words of it.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Analysis;
use crate::cluster::names::Names;
use crate::figure::Row;
use crate::language::Language;
use crate::text;
use crate::web::awaited::use_file;
use crate::web::display;
use crate::web::page::{Page, View};
use crate::web::settings::shared::BITS;

/// `None` unless the row is on show and the file has come.
#[hook]
pub fn use_names(page: &Page, language: Option<Language>) -> Option<Rc<Names>> {
    let is_shown = page.session.view == View::Words
        && !page.is_on(BITS)
        && !display::hidden_rows(page).contains(&Row::Cluster);
    use_file(
        language.filter(|_| is_shown).map(|language| format!("names/{}.tsv", language.code())),
        Names::parse,
    )
    .value
}

/// Empty where the bit strings must serve. A link's analysis, which has no candidates, may have those of another table.
#[hook]
pub fn use_cluster_words(page: &Page, analysis: Option<&Rc<Analysis>>) -> Vec<Vec<String>> {
    let todays = analysis.filter(|it| it.tokens.iter().any(|token| !token.category_candidates.is_empty()));
    let names = use_names(page, todays.map(|analysis| analysis.lang));
    let Some((analysis, names)) = todays.zip(names) else { return Vec::new() };
    let beside = |form: &str, bits: &str| names.beside(&text::normalize(form).to_lowercase(), bits);
    analysis
        .tokens
        .iter()
        .map(|token| beside(&token.form, token.cluster.as_deref().unwrap_or_default()))
        .collect()
}
