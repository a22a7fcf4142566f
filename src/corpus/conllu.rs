//! The CoNLL-U format of Universal Dependencies.

use super::Malformed;
use crate::tree::{self, Sentence, Word};

/// Each sentence in turn. Range lines and empty nodes are passed over.
pub fn read(text: &str) -> impl Iterator<Item = Result<Sentence, Malformed>> {
    let mut lines = (1..).zip(text.lines()).peekable();
    std::iter::from_fn(move || {
        while lines.next_if(|(_, line)| line.trim().is_empty()).is_some() {}
        let block: Vec<_> = lines.by_ref().take_while(|(_, line)| !line.trim().is_empty()).collect();
        (!block.is_empty()).then(|| sentence(&block))
    })
}

fn sentence(block: &[(usize, &str)]) -> Result<Sentence, Malformed> {
    let mut sentence = Sentence::default();
    for &(line, content) in block {
        if let Some(id) = content.strip_prefix("# sent_id = ") {
            sentence.id = id.into();
        } else if let Some(text) = content.strip_prefix("# text = ") {
            sentence.text = text.into();
        } else if !content.starts_with('#') {
            let word = word(content).map_err(|cause| Malformed { line, id: sentence.id.clone(), cause })?;
            sentence.words.extend(word);
        }
    }
    if !tree::is_tree(&sentence.heads()) {
        return Err(Malformed {
            line: block[0].0,
            id: sentence.id,
            cause: "the heads do not form one tree".into(),
        });
    }
    Ok(sentence)
}

fn word(line: &str) -> Result<Option<Word>, String> {
    let columns: Vec<_> = line.split('\t').collect();
    let [id, form, lemma, upos, xpos, features, head, deprel, enhanced, _] = columns[..] else {
        return Err(format!("expected 10 tab-separated columns, found {}", columns.len()));
    };
    if id.contains(['-', '.']) {
        return Ok(None);
    }
    let index = |head: &str| head.parse::<usize>().ok().map(|head| head.checked_sub(1));
    let arc =
        |arc: &str| arc.split_once(':').and_then(|(head, relation)| Some((index(head)?, relation.into())));
    Ok(Some(Word {
        form: form.into(),
        lemma: lemma.into(),
        upos: upos.into(),
        xpos: xpos.into(),
        features: if features == "_" { String::new() } else { features.into() },
        head: index(head).ok_or_else(|| format!("the head {head:?} is not a number"))?,
        deprel: deprel.into(),
        enhanced: enhanced.split('|').filter_map(arc).collect(),
        ..Word::default()
    }))
}
