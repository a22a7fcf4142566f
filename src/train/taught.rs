//! Raw text as the teacher has labelled it; see `docs/teacher.md`.

use std::collections::BTreeMap;
use std::io::BufRead;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::Deserialize;

use super::example::{Example, ExampleWord};
use super::target::{Attachment, Target};
use crate::corpus::file::{self, FileError};
use crate::language::Language;
use crate::model::labels::{Task, decode_lemma, decode_tags};
use crate::tree::{ArcKind, Bunsetsu, Unit, Word};

const FORMAT: &str = "kozue-teacher-labels";
const VERSION: u32 = 1;

/// A shard's first line.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
    language: String,
    /// For each task and for `relation`, what the indices of its distributions stand for.
    labels: BTreeMap<String, Vec<String>>,
}

/// Indices with their probabilities.
type Shares = Vec<(usize, f32)>;

#[derive(Deserialize)]
struct Row {
    words: Vec<String>,
    /// The words of each node of the tree, from the first to one past the last.
    units: Vec<(usize, usize)>,
    /// Each unit's head in the best projective tree, which its relation is to.
    tree: Vec<usize>,
    head: Vec<Shares>,
    relation: Vec<Shares>,
    /// By task, for each word.
    labels: BTreeMap<String, Vec<Shares>>,
}

/// The shards of a folder, in their order.
pub fn shards(folder: &Path) -> Result<Vec<PathBuf>, FileError> {
    let listing = std::fs::read_dir(folder).map_err(|error| FileError::new(folder, error))?;
    let is_shard = |name: &str| !name.starts_with('.') && name.trim_end_matches(".xz").ends_with(".jsonl");
    let mut paths: Vec<_> = listing
        .flatten()
        .filter(|entry| is_shard(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.path())
        .collect();
    if paths.is_empty() {
        return Err(FileError::new(folder, "the folder holds no .jsonl or .jsonl.xz file of labels"));
    }
    paths.sort();
    Ok(paths)
}

pub fn read(path: &Path, language: Language) -> Result<Vec<Example>, FileError> {
    parse(file::open(path)?, language).map_err(|cause| FileError::new(path, cause))
}

fn parse(shard: impl BufRead, language: Language) -> Result<Vec<Example>, String> {
    let (mut header, mut examples) = (None::<Header>, Vec::new());
    for (number, line) in (1..).zip(shard.lines()) {
        let line = line.map_err(|error| error.to_string())?;
        let fault = |cause: &dyn std::fmt::Display| format!("line {number}: {cause}");
        match &header {
            _ if line.trim().is_empty() => {}
            None => header = Some(Header::parse(&line, language).map_err(|cause| fault(&cause))?),
            Some(header) => {
                let row: Row = serde_json::from_str(&line).map_err(|error| fault(&error))?;
                let example = row.example(header, language);
                examples.push(example.ok_or_else(|| fault(&"the labels do not fit the words"))?);
            }
        }
    }
    header.map(|_| examples).ok_or_else(|| "the file is empty".into())
}

impl Header {
    fn parse(line: &str, language: Language) -> Result<Self, String> {
        let header = serde_json::from_str::<Self>(line).ok().filter(|header| header.format == FORMAT);
        match header.ok_or("these are not a teacher's labels")? {
            Self { version, .. } if version != VERSION => Err(format!("version {version} is not supported")),
            header if header.language != language.code() => {
                Err(format!("these are not labels for {}", language.code()))
            }
            header => Ok(header),
        }
    }

    fn target(&self, name: &str, shares: &Shares) -> Option<Target<String>> {
        let labels = self.labels.get(name)?;
        Target::distribution(
            shares.iter().filter_map(|&(index, share)| Some((labels.get(index)?.clone(), share))),
        )
    }
}

impl Row {
    fn example(self, header: &Header, language: Language) -> Option<Example> {
        if !self.is_whole() {
            return None;
        }
        let mut words: Vec<_> = self.words.iter().map(|form| ExampleWord::new(form)).collect();
        for (name, column) in &self.labels {
            let Ok(task) = Task::from_str(name) else { continue };
            for (word, shares) in words.iter_mut().zip(column) {
                header.target(name, shares).into_iter().for_each(|target| word.targets.set(task, target));
            }
        }
        let tagged: Vec<_> = words.iter().map(likeliest_word).collect();
        let mut tree = Vec::new();
        for (index, &(start, end)) in self.units.iter().enumerate() {
            let unit = match language {
                Language::English => Unit::word(start),
                Language::Japanese => {
                    Unit::bunsetsu(&Bunsetsu { start, end, head: None, kind: ArcKind::Dependency }, &tagged)
                }
            };
            // No Japanese head precedes its dependent, and only the last bunsetsu is the root.
            let is_possible = |&(head, _): &(usize, f32)| {
                head < self.units.len()
                    && (language == Language::English || head > index || head + 1 == self.units.len())
            };
            let head = Target::distribution(self.head[index].iter().copied().filter(is_possible))?;
            let relation = header.target("relation", &self.relation[index]);
            let relation = relation.filter(|_| head.likeliest() == Some(&self.tree[index]));
            tree.push(Attachment { unit, head, relation });
        }
        Some(Example { words, tree })
    }

    /// Whether the units cover the words in order, and each has its arc.
    fn is_whole(&self) -> bool {
        let covered = self
            .units
            .iter()
            .try_fold(0, |last, &(start, end)| (start == last && start < end).then_some(end));
        !self.words.is_empty()
            && covered == Some(self.words.len())
            && [self.tree.len(), self.head.len(), self.relation.len()] == [self.units.len(); 3]
            && self.labels.values().all(|column| column.len() == self.words.len())
    }
}

fn likeliest_word(example: &ExampleWord) -> Word {
    let label = |task| example.targets.get(task)?.likeliest();
    let lemma = label(Task::Lemma).and_then(|edit| decode_lemma(edit, &example.form));
    let mut word = Word {
        form: example.form.clone(),
        lemma: lemma.unwrap_or_else(|| example.form.clone()),
        ..Word::default()
    };
    decode_tags(label(Task::Tag).map_or("", String::as_str), &mut word);
    word
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHARD: &str = include_str!("../../tests/fixtures/teacher-labels-v1.jsonl");

    #[test]
    fn version_1_gives_distributions_and_a_relation_only_to_the_likeliest_head() {
        let [example] = &parse(SHARD.as_bytes(), Language::English).unwrap()[..] else { panic!() };
        let categories = example.words[1].targets.get(Task::Category).unwrap();
        let shares: Vec<_> = categories.shares().map(|(label, share)| (label.as_str(), share)).collect();
        assert_eq!(shares, [(r"S[dcl]\NP", 0.75), ("N", 0.25)]);
        assert_eq!(example.tree[0].relation.as_ref().unwrap().likeliest().unwrap(), "nsubj");
        assert_eq!((example.tree[2].head.likeliest(), &example.tree[2].relation), (Some(&0), &None));
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        let fault = |text: &str, language| parse(text.as_bytes(), language).err().unwrap();
        assert_eq!(fault(SHARD, Language::Japanese), "line 1: these are not labels for ja");
        let english = |from, to| fault(&SHARD.replace(from, to), Language::English);
        assert_eq!(english(r#""version":1"#, r#""version":2"#), "line 1: version 2 is not supported");
        assert_eq!(english("[2,3]]", "[2,4]]"), "line 2: the labels do not fit the words");
        assert_eq!(fault("", Language::English), "the file is empty");
    }
}
