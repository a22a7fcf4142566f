//! CoNLL-U.

mod features;
mod guidelines;
mod source;

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::escape::{field, one_line};
use super::reading::Reading;
use crate::analysis::{Analysis, Role, Token};
use crate::language::Language;
use crate::tree::Xpos;
use guidelines::Row;

pub fn sentence(id: &str, reading: &Reading) -> String {
    let analysis = reading.written;
    if let Some(lines) = source::with_depths(id, analysis) {
        return lines;
    }
    let rows = guidelines::rows(analysis);
    let mut out = format!("# sent_id = {id}\n# text = {}\n", one_line(without_judgement(analysis)));
    out.extend(analysis.judgement.iter().map(|marks| format!("# judgement = {}\n", one_line(marks))));
    for warning in &analysis.warnings {
        out += &format!("# warning = {}: {}\n", one_line(&warning.code), one_line(&warning.message));
    }
    out.extend(analysis.notes.iter().map(|note| format!("# note = {note}\n")));
    out.extend(reading.formula().map(|formula| match formula {
        Ok(formula) => format!("# meaning = {formula}\n"),
        Err(reason) => format!("# note = {}\n", reason.message(Language::English)),
    }));
    let mut index = 0;
    for words in analysis.tokens.chunk_by(|a, b| analysis.bunsetsu.is_empty() && is_contraction(a, b)) {
        let end = index + words.len();
        let is_joined =
            analysis.tokens.get(end).is_some_and(|next| next.start == analysis.tokens[end - 1].end);
        let mut spacing = is_joined.then_some("SpaceAfter=No");
        if words.len() > 1 {
            let form: String = words.iter().map(|word| field(&word.form, "")).collect();
            out += &format!(
                "{}-{end}\t{form}\t_\t_\t_\t_\t_\t_\t_\t{}\n",
                index + 1,
                spacing.take().unwrap_or("_")
            );
        }
        out.extend((index..end).map(|index| line(analysis, &rows[index], index, spacing)));
        index = end;
    }
    out.nfc().chain(['\n']).collect()
}

/// The words must spell the whole of `text`.
fn without_judgement(analysis: &Analysis) -> &str {
    let rest = analysis.judgement.as_ref().and_then(|marks| analysis.text.trim_start().strip_prefix(marks));
    rest.map_or(&analysis.text, str::trim_start)
}

/// DEPS: the word's own arc, and one from each other predicate of which it is an argument.
fn enhanced(analysis: &Analysis, row: &Row, index: usize) -> String {
    if analysis.derivations.is_empty() {
        return String::new();
    }
    let token = &analysis.tokens[index];
    let mut arcs = BTreeMap::from([(row.head, row.relation)]);
    for (head, predicate) in (1..).zip(&analysis.tokens).filter(|(head, _)| *head != index + 1) {
        if let Some(argument) = predicate.arguments.iter().find(|argument| argument.token == index) {
            arcs.entry(head).or_insert(relation(argument.role, predicate, token));
        }
    }
    Vec::from_iter(arcs.iter().map(|(head, relation)| format!("{head}:{relation}"))).join("|")
}

/// UD names an argument by its place in the clause, where a role is that of the active voice.
fn relation(role: Role, predicate: &Token, argument: &Token) -> &'static str {
    let is_passive =
        predicate.category.as_ref().is_some_and(|category| category.target().feature() == Some("pss"));
    let is_promoted =
        predicate.arguments.iter().map(|it| it.role).find(|&role| role != Role::Subject) == Some(role);
    match role {
        Role::Subject if is_passive => "obl:agent",
        Role::Object | Role::IndirectObject | Role::Oblique if is_passive && is_promoted => "nsubj:pass",
        Role::Subject if argument.upos().is_verbal() => "csubj",
        Role::Subject if predicate.shown_deprel() == "xcomp" => "nsubj:xsubj",
        Role::Subject | Role::Ga => "nsubj",
        Role::Object | Role::O => "obj",
        Role::IndirectObject => "iobj",
        Role::Oblique | Role::Ni | Role::To => "obl",
        Role::Complement
            if argument.category.as_ref().is_some_and(|it| it.target().feature() == Some("dcl")) =>
        {
            "ccomp"
        }
        Role::Complement => "xcomp",
    }
}

/// `do` + `n't`, `cat` + `'s`, `gon` + `na`: one written word that UD splits.
fn is_contraction(first: &Token, second: &Token) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let is_clitic =
        second.xpos() == Xpos::Pos || second.form.trim_start_matches(['\'', '’']).starts_with(is_letter);
    first.end == second.start && first.form.ends_with(is_letter) && is_clitic
}

fn line(analysis: &Analysis, row: &Row, index: usize, spacing: Option<&str>) -> String {
    let token = &analysis.tokens[index];
    let bunsetsu = match analysis.bunsetsu.binary_search_by_key(&index, |bunsetsu| bunsetsu.start) {
        _ if analysis.bunsetsu.is_empty() => "",
        Ok(_) => "B",
        Err(_) => "I",
    };
    let misc = [
        ("BunsetuBILabel", bunsetsu),
        ("Category", &token.category.as_ref().map(ToString::to_string).unwrap_or_default()),
        ("Cluster", token.cluster.as_deref().unwrap_or_default()),
        ("ConjForm", &token.conjugation_form),
        ("ConjType", &token.conjugation_type),
        ("Depth", &token.depth.to_string()),
        ("Supertag", &token.supertag),
    ];
    let given = misc.iter().filter(|(_, value)| !value.is_empty());
    let mut misc: Vec<_> = given.map(|(key, value)| format!("{key}={}", value.replace('|', r"\p"))).collect();
    misc.extend(spacing.map(Into::into));
    misc.sort();
    let (id, head) = ((index + 1).to_string(), row.head.to_string());
    let columns = [
        &id,
        &token.form,
        &token.lemma,
        &token.upos,
        &token.xpos,
        &features::spelt(&row.features),
        &head,
        row.relation,
        &enhanced(analysis, row, index),
        &misc.join("|"),
    ];
    columns.map(|column| field(column, "_")).join("\t") + "\n"
}
