//! The CoNLL-U format of Universal Dependencies.

use super::{Malformed, check_length, numbered_lines, stray_head, tree_fault};
use crate::tree::{ArcKind, Bunsetsu, Sentence, Word};

/// Each sentence in turn. Range lines and empty nodes give no word.
pub fn read(text: &str) -> impl Iterator<Item = Result<Sentence, Malformed>> {
    read_tagged(text).map(|tagged| tagged.and_then(|tagged| tagged.fault.map_or(Ok(tagged.sentence), Err)))
}

/// A sentence whose words have tags, whatever their heads.
pub struct Tagged {
    /// Its heads are missing or inside it.
    pub sentence: Sentence,
    /// The line of each word.
    pub lines: Vec<usize>,
    /// Why it is no tree that can be imported.
    pub fault: Option<Malformed>,
}

/// Like [`read`], for a use that can do without trees.
pub fn read_tagged(text: &str) -> impl Iterator<Item = Result<Tagged, Malformed>> {
    // The numbers of the words say where a sentence ends, so stray or missing blank lines do no harm.
    let mut lines = numbered_lines(text).filter(|(_, line)| !line.trim().is_empty()).peekable();
    std::iter::from_fn(move || {
        let mut block = Vec::new();
        // The line and the number of the last word.
        let mut last = None::<(usize, usize)>;
        while let Some((line, content)) = lines.next_if(|&(line, content)| {
            last.is_none_or(|(last_line, last_id)| match number(content) {
                Some(id) => {
                    id > last_id || (id > 1 && line == last_line + 1) || is_empty_node(content, last_id)
                }
                None => line == last_line + 1 && comment(content, "sent_id").is_none(),
            })
        }) {
            if last.is_some() || !content.starts_with('#') {
                let id = content.split('\t').next().and_then(|id| id.parse().ok());
                last = Some((line, id.or(last.map(|(_, id)| id)).unwrap_or(0)));
            }
            block.push((line, content));
        }
        last.map(|_| sentence(&block))
    })
}

/// Whether the line can only be of this format.
pub(super) fn is_typical(line: &str) -> bool {
    line.contains('\t') && number(line).is_some()
}

/// The number that a word, a range or an empty node starts with.
fn number(line: &str) -> Option<usize> {
    line.split(['\t', '-', '.']).next()?.parse().ok()
}

/// Enough of a column to recognise it in a message.
fn start(column: &str) -> &str {
    &column[..column.floor_char_boundary(20)]
}

fn is_empty_node(line: &str, after: usize) -> bool {
    line.split_once('.').is_some_and(|(word, _)| word.parse() == Ok(after))
}

fn comment<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    Some(line.strip_prefix('#')?.trim_start().strip_prefix(key)?.trim_start().strip_prefix('=')?.trim())
}

fn sentence(block: &[(usize, &str)]) -> Result<Tagged, Malformed> {
    let find =
        |key| block.iter().rev().find_map(|(_, line)| comment(line, key)).unwrap_or_default().to_owned();
    let mut draft = Draft::default();
    let id = find("sent_id");
    let fail = |line, cause: &str| Malformed { line, id: id.clone(), cause: cause.into() };
    for &(line, content) in block.iter().filter(|(_, content)| !content.starts_with('#')) {
        draft.add(line, content).map_err(|cause| fail(line, &cause))?;
    }
    let first_line = *draft.lines.first().ok_or_else(|| fail(block[0].0, "the sentence has no words"))?;
    if draft.words.iter().all(|word| word.upos.as_ref() == "_") {
        return Err(fail(first_line, "the words have no tags: the UPOS column is empty"));
    }
    let text = Some(find("text")).filter(|text| !text.is_empty()).unwrap_or(draft.text.trim_end().into());
    let source = block.iter().flat_map(|(_, line)| [line.trim_end_matches([' ', '\t']), "\n"]).collect();
    let mut sentence = Sentence { id: id.clone(), text, words: draft.words, source, ..Sentence::default() };
    let (heads, lines) = (sentence.heads(), draft.lines);
    if let Some((index, cause)) = stray_head(&heads) {
        return Err(fail(lines[index], cause));
    }
    let fault = (draft.headless.map(|line| fail(line, "the word has no head: the HEAD column is empty")))
        .or_else(|| check_length(heads.len()).err().map(|cause| fail(first_line, &cause)))
        .or_else(|| tree_fault(&heads).map(|(index, cause)| fail(lines[index], cause)));
    if fault.is_none() {
        sentence.bunsetsu = bunsetsu(&sentence.words, &draft.bunsetsu_starts).unwrap_or_default();
    }
    Ok(Tagged { sentence, lines, fault })
}

#[derive(Default)]
struct Draft {
    words: Vec<Word>,
    /// The line of each word.
    lines: Vec<usize>,
    /// Spelt from the forms, in case there is no `# text`.
    text: String,
    /// The number of the last word that `text` holds, which a range puts ahead.
    spelt: usize,
    bunsetsu_starts: Vec<usize>,
    /// The line of the first word without a head.
    headless: Option<usize>,
}

impl Draft {
    fn add(&mut self, line: usize, content: &str) -> Result<(), String> {
        let columns: Vec<_> = content.trim_end_matches([' ', '\t']).split('\t').collect();
        let [id, form, lemma, upos, xpos, features, head, deprel, enhanced, misc] = columns[..] else {
            return Err(format!("expected 10 tab-separated columns, found {}", columns.len()));
        };
        let value = |key: &str| misc.split('|').find_map(|item| item.strip_prefix(key)).unwrap_or_default();
        let expected = self.words.len() + 1;
        let range_end = id.split_once('-').and_then(|(_, end)| end.parse().ok());
        if id.contains('.') && number(id).is_some() {
            return Ok(());
        } else if number(id) != Some(expected) {
            return Err(format!("expected word number {expected}, found {:?}", start(id)));
        } else if form.is_empty() {
            return Err("the word has no form".into());
        }
        if self.spelt < expected {
            self.text.extend([form, if value("SpaceAfter=") == "No" { "" } else { " " }]);
            self.spelt = range_end.unwrap_or(expected);
        }
        if range_end.is_some() {
            return Ok(());
        }
        if value("BunsetuBILabel=") == "B" {
            self.bunsetsu_starts.push(self.words.len());
        }
        let index = |head: &str| head.parse::<usize>().ok().map(|head| head.checked_sub(1));
        let arc = |arc: &str| {
            arc.split_once(':').and_then(|(head, relation)| Some((index(head)?, relation.into())))
        };
        let head = match head {
            "_" | "" => {
                self.headless.get_or_insert(line);
                None
            }
            _ => index(head).ok_or_else(|| format!("the head {:?} is not a number", start(head)))?,
        };
        self.lines.push(line);
        self.words.push(Word {
            reading: String::new(),
            form: form.into(),
            lemma: lemma.into(),
            upos: upos.into(),
            xpos: xpos.into(),
            conjugation_type: value("ConjType=").into(),
            conjugation_form: value("ConjForm=").into(),
            features: if features == "_" { String::new() } else { features.into() },
            head,
            deprel: deprel.into(),
            enhanced: enhanced.split('|').filter_map(arc).collect(),
        });
        Ok(())
    }
}

/// The marked bunsetsu, if they form a tree. The last arc that leaves each is its own.
fn bunsetsu(words: &[Word], starts: &[usize]) -> Option<Vec<Bunsetsu>> {
    starts.first().filter(|&&first| first == 0)?;
    let ends = starts[1..].iter().copied().chain([words.len()]);
    let phrase = |(&start, end): (&usize, usize)| {
        let leaves = |word: &&Word| word.head.is_none_or(|head| !(start..end).contains(&head));
        let word = words[start..end].iter().rfind(leaves)?;
        let head = word.head.map(|head| starts.partition_point(|&start| start <= head) - 1);
        let kind = match word.relation() {
            "conj" => ArcKind::Coordination,
            "appos" => ArcKind::Apposition,
            _ => ArcKind::Dependency,
        };
        Some(Bunsetsu { start, end, head, kind })
    };
    let all: Vec<_> = starts.iter().zip(ends).map(phrase).collect::<Option<_>>()?;
    tree_fault(&all.iter().map(|bunsetsu| bunsetsu.head).collect::<Vec<_>>()).is_none().then_some(all)
}
