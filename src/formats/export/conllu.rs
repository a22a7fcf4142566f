//! CoNLL-U.

use unicode_normalization::UnicodeNormalization;

use super::escape::{field, one_line};
use crate::analysis::{Analysis, Token};
use crate::tree::Xpos;

pub fn sentence(id: &str, analysis: &Analysis) -> String {
    let mut out = format!("# sent_id = {id}\n# text = {}\n", one_line(&analysis.text));
    out.extend(analysis.notes.iter().map(|note| format!("# note = {note}\n")));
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
        out.extend((index..end).map(|index| line(analysis, index, spacing)));
        index = end;
    }
    out.nfc().chain(['\n']).collect()
}

/// `do` + `n't`, `cat` + `'s`, `gon` + `na`: one written word that UD splits.
fn is_contraction(first: &Token, second: &Token) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let is_clitic =
        second.xpos() == Xpos::Pos || second.form.trim_start_matches(['\'', '’']).starts_with(is_letter);
    first.end == second.start && first.form.ends_with(is_letter) && is_clitic
}

fn line(analysis: &Analysis, index: usize, spacing: Option<&str>) -> String {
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
    let (id, head) = ((index + 1).to_string(), token.head.to_string());
    let columns = [
        &id,
        &token.form,
        &token.lemma,
        &token.upos,
        &token.xpos,
        "",
        &head,
        &token.deprel,
        "",
        &misc.join("|"),
    ];
    columns.map(|column| field(column, "_")).join("\t") + "\n"
}
