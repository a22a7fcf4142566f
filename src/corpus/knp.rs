//! The KNP format of the Kyoto corpus.

use std::borrow::Cow;

use super::{Malformed, check_length, numbered_lines, tree_fault};
use crate::tree::{self, ArcKind, Bunsetsu, CaseLink, Sentence, Word};

/// Each sentence in turn, without the blocks that hold text cut out of parentheses.
///
/// The next header or the end of the text will do for a missing `EOS`.
pub fn read(text: &str) -> impl Iterator<Item = Result<Sentence, Malformed>> {
    blocks(text).map(|block| sentence(&block, true))
}

/// As [`read`], for sentences that are yet to be parsed: whatever heads they name, each bunsetsu gets the next.
#[cfg(feature = "cli")]
pub fn read_unparsed(text: &str) -> impl Iterator<Item = Result<Sentence, Malformed>> {
    blocks(text).map(|block| sentence(&block, false))
}

fn blocks(text: &str) -> impl Iterator<Item = Vec<(usize, &str)>> {
    let lines = numbered_lines(text).map(|(number, line)| (number, line.trim_ascii_end()));
    let mut lines = lines.filter(|(_, line)| !line.trim().is_empty()).peekable();
    std::iter::from_fn(move || {
        loop {
            let mut block = vec![lines.find(|(_, line)| *line != "EOS")?];
            let mut has_body = !block[0].1.starts_with('#');
            while let Some(next) =
                lines.next_if(|(_, line)| *line != "EOS" && !(has_body && line.starts_with("# S-ID:")))
            {
                has_body |= !next.1.starts_with('#');
                block.push(next);
            }
            if has_body && !(block[0].1.starts_with("# ") && block[0].1.contains("括弧始:")) {
                return Some(block);
            }
        }
    })
}

/// Whether the line can only be of this format.
pub(super) fn is_typical(line: &str) -> bool {
    line == "EOS"
        || line.strip_prefix("* ").is_some_and(|rest| rest.split(' ').next().and_then(arc).is_some())
}

fn sentence(block: &[(usize, &str)], is_parsed: bool) -> Result<Sentence, Malformed> {
    let mut sentence = Sentence::default();
    let (mut phrases, mut bunsetsu_lines) = (Vec::new(), Vec::new());
    for &(line, content) in block {
        // Only the ASCII space separates fields: U+3000 is a morpheme.
        let spelt = with_visible_space(content);
        let fields: Vec<_> = spelt.split(' ').collect();
        let start = sentence.words.len();
        match (fields[0], fields.get(1).and_then(|field| arc(field))) {
            _ if content.starts_with('#') && sentence.bunsetsu.is_empty() => {
                sentence.id.extend(fields.iter().find_map(|field| field.strip_prefix("S-ID:")));
            }
            ("*", Some((head, kind))) => {
                sentence.bunsetsu.push(Bunsetsu { start, end: start, head, kind });
                bunsetsu_lines.push(line);
            }
            ("+", Some(_)) => phrases.push((start, content)),
            _ => {
                let fail = |cause| Malformed { line, id: sentence.id.clone(), cause };
                check_length(start + 1).map_err(fail)?;
                sentence.words.push(morpheme(&fields).map_err(fail)?);
                let bunsetsu = sentence.bunsetsu.last_mut();
                bunsetsu
                    .ok_or_else(|| fail("a morpheme comes before any bunsetsu line, such as `* 1D`".into()))?
                    .end += 1;
            }
        }
    }
    if !is_parsed {
        let count = sentence.bunsetsu.len();
        for (next, bunsetsu) in (1..).zip(&mut sentence.bunsetsu) {
            (bunsetsu.head, bunsetsu.kind) = ((next < count).then_some(next), ArcKind::Dependency);
        }
    }
    let empty =
        sentence.bunsetsu.iter().position(|b| b.start == b.end).or(sentence.words.is_empty().then_some(0));
    let fault = empty.map(|index| (index, "the bunsetsu has no morpheme"));
    if let Some((index, cause)) = fault.or_else(|| tree_fault(&sentence.bunsetsu_heads())) {
        let line = bunsetsu_lines.get(index).copied().unwrap_or(block[0].0);
        return Err(Malformed { line, id: sentence.id, cause: cause.into() });
    }
    sentence.text = sentence.words.iter().map(|word| word.form.as_str()).collect();
    sentence.case_links = case_links(&sentence, &phrases);
    tree::morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
    Ok(sentence)
}

/// JUMAN writes a half-width space as a backslash and a space, and KNP may leave the first backslash out.
fn with_visible_space(line: &str) -> Cow<'_, str> {
    match line.strip_prefix(r"\  ").or_else(|| line.strip_prefix("  ")).filter(|rest| rest.contains("空白"))
    {
        Some(rest) => format!(r"\␣ {}", rest.replace(r"\  ", r"\␣ ")).into(),
        None => line.into(),
    }
}

fn arc(field: &str) -> Option<(Option<usize>, ArcKind)> {
    let kind = field.chars().last().and_then(ArcKind::from_letter)?;
    let head: i32 = field[..field.len() - 1].parse().ok()?;
    Some((usize::try_from(head).ok(), kind))
}

fn morpheme(fields: &[&str]) -> Result<Word, String> {
    let [form, reading, lemma, pos, _, subdivision, _, conjugation_type, _, conjugation_form, _, ..] =
        fields[..]
    else {
        return Err(match fields[0] {
            "*" | "+" => "expected a head and its type, such as `2D` or `-1D`".into(),
            _ => format!("expected 11 space-separated fields in a morpheme, found {}", fields.len()),
        });
    };
    if form.is_empty() {
        return Err("the morpheme has no form".into());
    }
    // Juman++ writes a space so.
    let unescape = |field: &str| field.replace(r"\␣", " ");
    let given = |field: &str| if field == "*" { String::new() } else { field.into() };
    Ok(Word {
        form: unescape(form),
        lemma: unescape(lemma),
        reading: unescape(reading),
        xpos: if subdivision == "*" { pos.into() } else { format!("{pos}-{subdivision}").as_str().into() },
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
