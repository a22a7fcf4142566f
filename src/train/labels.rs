//! A word's annotation as labels. `model::labels` reads them back.

use crate::model::labels::recase;
use crate::tree::Word;

/// All of a word's tags as one label, so that they cannot disagree.
pub fn encode_tags(word: &Word) -> String {
    [word.upos.as_ref(), word.xpos.as_ref(), &word.conjugation_type, &word.conjugation_form].join("\t")
}

/// The edit from a form to its lemma: a case, the ending to cut and the ending to add.
pub fn encode_lemma(form: &str, lemma: &str) -> String {
    let edit = |case| {
        let form = recase(case, form);
        let shared =
            form.chars().zip(lemma.chars()).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum();
        format!("{case}\t{}\t{}", &form[shared..], &lemma[shared..])
    };
    let cases = if lemma.chars().any(char::is_uppercase) { &["keep", "title"][..] } else { &["lower"] };
    cases.iter().copied().map(edit).min_by_key(String::len).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::labels::decode_lemma;

    #[test]
    fn lemma_edits_read_back_and_carry_over() {
        for (form, lemma) in
            [("Cats", "cat"), ("went", "go"), ("PARIS", "Paris"), ("NASA", "NASA"), ("読んだ", "読む")]
        {
            assert_eq!(decode_lemma(&encode_lemma(form, lemma), form).as_deref(), Some(lemma));
        }
        let edit = encode_lemma("flies", "fly");
        assert_eq!(decode_lemma(&edit, "Tries").as_deref(), Some("try"));
        assert_eq!(decode_lemma(&edit, "dogs"), None);
    }
}
