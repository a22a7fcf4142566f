//! The KNP format of the Kyoto corpus.

use super::Malformed;
use crate::tree::{self, Bunsetsu, CaseLink, Sentence, Word};

/// Each sentence in turn, without the blocks that hold text cut out of parentheses.
pub fn read(text: &str) -> impl Iterator<Item = Result<Sentence, Malformed>> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.is_empty()).peekable();
    std::iter::from_fn(move || {
        loop {
            lines.peek()?;
            let block: Vec<_> = lines.by_ref().take_while(|(_, line)| *line != "EOS").collect();
            if block
                .first()
                .is_some_and(|(_, header)| !(header.starts_with("# ") && header.contains("括弧始:")))
            {
                return Some(sentence(&block));
            }
        }
    })
}

fn sentence(block: &[(usize, &str)]) -> Result<Sentence, Malformed> {
    let mut sentence = Sentence::default();
    let mut phrases = Vec::new();
    for &(line, content) in block {
        // Only the ASCII space separates fields: U+3000 is a morpheme.
        let fields: Vec<_> = content.split(' ').collect();
        let start = sentence.words.len();
        match (fields[0], fields.get(1).and_then(|field| arc(field))) {
            ("#", _) if sentence.bunsetsu.is_empty() => {
                sentence.id.extend(fields.iter().find_map(|field| field.strip_prefix("S-ID:")));
            }
            ("*", Some((head, kind))) => sentence.bunsetsu.push(Bunsetsu { start, end: start, head, kind }),
            ("+", Some(_)) => phrases.push((start, content)),
            _ => {
                let fail = |cause| Malformed { line, id: sentence.id.clone(), cause };
                sentence.words.push(morpheme(&fields).map_err(fail)?);
                let bunsetsu = sentence.bunsetsu.last_mut();
                bunsetsu.ok_or_else(|| fail("a morpheme comes before any bunsetsu".into()))?.end += 1;
            }
        }
    }
    if sentence.bunsetsu.iter().any(|b| b.start == b.end) || !tree::is_tree(&sentence.bunsetsu_heads()) {
        return Err(Malformed {
            line: block[0].0,
            id: sentence.id,
            cause: "the bunsetsu do not form one tree".into(),
        });
    }
    sentence.text = sentence.words.iter().map(|word| word.form.as_str()).collect();
    sentence.case_links = case_links(&sentence, &phrases);
    tree::morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
    Ok(sentence)
}

fn arc(field: &str) -> Option<(Option<usize>, char)> {
    let kind = field.chars().last().filter(|kind| "DPIA".contains(*kind))?;
    let head: i32 = field[..field.len() - 1].parse().ok()?;
    Some((usize::try_from(head).ok(), kind))
}

fn morpheme(fields: &[&str]) -> Result<Word, String> {
    let [form, _, lemma, pos, _, subdivision, _, conjugation_type, _, conjugation_form, _, ..] = fields[..]
    else {
        return Err(format!("expected 11 space-separated fields in a morpheme, found {}", fields.len()));
    };
    let given = |field: &str| if field == "*" { String::new() } else { field.into() };
    Ok(Word {
        form: form.into(),
        lemma: lemma.into(),
        xpos: if subdivision == "*" { pos.into() } else { format!("{pos}-{subdivision}") },
        conjugation_type: given(conjugation_type),
        conjugation_form: given(conjugation_form),
        ..Word::default()
    })
}

/// `phrases` holds each basic phrase's first morpheme and its `+` line.
fn case_links(sentence: &Sentence, phrases: &[(usize, &str)]) -> Vec<CaseLink> {
    let span = |index: usize| {
        let end = phrases.get(index.checked_add(1)?).map_or(sentence.words.len(), |next| next.0);
        Some(phrases.get(index)?.0..end)
    };
    let link = |index: usize, tag: &str| {
        let tag = tag.split("/>").next()?;
        let value = |name: &str| tag.split_once(name)?.1.split('"').next();
        let is_here = value(" sid=\"") == Some(&sentence.id);
        let argument = value(" id=\"").filter(|_| is_here).and_then(|id| span(id.parse().ok()?));
        Some(CaseLink { predicate: span(index)?, case: value(" type=\"")?.into(), argument })
    };
    let tags = phrases
        .iter()
        .enumerate()
        .flat_map(|(index, (_, line))| line.split("<rel").skip(1).map(move |tag| (index, tag)));
    tags.filter_map(|(index, tag)| link(index, tag)).collect()
}
