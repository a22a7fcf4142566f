//! Model files. An input is a magic string and contents, which are sealed here so that they pass the checksum.

use std::sync::LazyLock;

use super::Target;
use super::analyses::show;
use crate::analyzer::{Analyzer, Options};
use crate::cluster::Table;
use crate::furigana::Furigana;
use crate::induction::Shipped;
use crate::lexicon::{Kind, Lexicon};
use crate::model::container::Format;
use crate::model::maxent::{Supertagger, Word};
use crate::model::segmenter::cuts::Marked;
use crate::model::segmenter::lattice::{self, Lattice};
use crate::model::{clusters, segmenter};
use crate::text::Letters;
use crate::tree::{self, Upos, Xpos, is_tree};

pub const MODEL: Target = Target { name: "model", run, seeds };

const GRAMMARS: &[u8] = include_bytes!("../../tests/fixtures/grammars-v1.bin");
const SEGMENTER: &[u8] = include_bytes!("../../tests/fixtures/segmenter-v1.kzs");

/// A reader, which gives `None` for a file that it refuses, and its fixture.
type Reader = (fn(&[u8]) -> Option<()>, &'static [u8]);

const READERS: [Reader; 6] = [
    (scorer, include_bytes!("../../tests/fixtures/scorer-v1.kzm")),
    (cluster_table, include_bytes!("../../tests/fixtures/clusters-v1.bin")),
    (supertagger, include_bytes!("../../tests/fixtures/maxent-v1.bin")),
    (lexicon, include_bytes!("../../tests/fixtures/lexicon-v1.kzl")),
    (furigana, include_bytes!("../../tests/fixtures/furigana-v1.kzf")),
    (grammars, GRAMMARS),
];

fn run(input: &[u8]) -> bool {
    if let Some(contents) = input.strip_prefix(segmenter::FORMAT.magic) {
        return segmenter_words(contents).is_some();
    }
    let Some((read, fixture)) = READERS.iter().find(|(_, fixture)| input.starts_with(&fixture[..8])) else {
        return false;
    };
    // Unsealed, the input tries the envelope itself.
    read(input).or_else(|| read(&sealed(fixture, &input[8..]))).is_some()
}

fn format(file: &'static [u8]) -> Format {
    Format { magic: file.first_chunk().expect("a file of ours has its magic"), version: file[8].into() }
}

/// The contents as a file of the same kind as `like`.
pub fn sealed(like: &'static [u8], contents: &[u8]) -> Vec<u8> {
    format(like).seal(contents, 0)
}

/// The magic string and contents of a file of the same kind as `like`.
pub fn unsealed(like: &'static [u8], file: &[u8]) -> Vec<u8> {
    [&file[..8], &format(like).open(file).unwrap_or_default()].concat()
}

fn seeds() -> Vec<Vec<u8>> {
    let mut one_grammar = Shipped::unpack(GRAMMARS).unwrap_or_default();
    one_grammar.0.truncate(1);
    let small = READERS.iter().map(|(_, fixture)| *fixture).filter(|fixture| *fixture != GRAMMARS);
    let mut seeds: Vec<_> = small.flat_map(|fixture| [fixture.into(), unsealed(fixture, fixture)]).collect();
    seeds.push(unsealed(GRAMMARS, &one_grammar.pack()));
    let words = segmenter::FORMAT.unpack::<segmenter::Stored>(SEGMENTER).map(|stored| stored.words);
    seeds.extend(words.iter().flat_map(|words| postcard::to_extend(words, SEGMENTER[..8].to_vec())));
    seeds
}

fn scorer(file: &[u8]) -> Option<()> {
    let mut analyzer = Analyzer::default();
    let language = Some(analyzer.load(file).ok()?);
    let options = Options { language, alternatives: 1, pins: Vec::new() };
    analyzer.analyze_sentence("Birds sing.", &options).ok().map(|analysis| show(&analysis, file.len()))
}

/// The weights are two megabytes that no value can spoil, so an input holds the words alone.
fn segmenter_words(contents: &[u8]) -> Option<()> {
    static WEIGHTS: LazyLock<Vec<i8>> =
        LazyLock::new(|| (0..lattice::WEIGHTS).map(|index| index as i8).collect());
    let lexicon = segmenter::lexicon::Lexicon::new(&postcard::from_bytes(contents).ok()?)?;
    let marked = Marked::new(&Letters::new("魚と子猫と山猫とねこ"));
    let path = Lattice::new(&marked, &lexicon, &lattice::coarse_classes(&lexicon)).best(&WEIGHTS, |_| 0);
    assert_eq!(path.iter().map(|node| node.end - node.start).sum::<usize>(), marked.chars.len());
    Some(())
}

fn furigana(file: &[u8]) -> Option<()> {
    let word = |form: &str| tree::Word { form: form.into(), xpos: Xpos::CommonNoun, ..Default::default() };
    let words = ["しか", "角", "度", "3", "学校々", "走った"].map(word);
    assert_eq!(Furigana::from_bytes(file).ok()?.pronounce(words.to_vec()).len(), words.len());
    Some(())
}

fn cluster_table(file: &[u8]) -> Option<()> {
    let table = clusters::unpack(file).ok()?;
    table
        .entries()
        .for_each(|entry| assert!(table.get(entry.word).is_some() && !table.under(entry.bits).is_empty()));
    table.commonest("", 3);
    Some(())
}

fn supertagger(file: &[u8]) -> Option<()> {
    let table = Table::default();
    let words =
        [("the", &Xpos::Dt), ("cat", &Xpos::Nn)].map(|(form, pos)| Word::new(form, pos.as_ref(), &table));
    assert_eq!(Supertagger::unpack(file).ok()?.tag(&words, 2).len(), words.len());
    Some(())
}

fn lexicon(file: &[u8]) -> Option<()> {
    let lexicon = Lexicon::from_bytes(file).ok()?;
    for kind in [Kind::Category, Kind::Template] {
        lexicon.labels_of(kind, "鳴く");
        lexicon.labels(kind).iter().take(3).for_each(|(label, _)| drop(lexicon.words_with(kind, label)));
    }
    Some(())
}

fn grammars(file: &[u8]) -> Option<()> {
    for (.., grammar) in Shipped::unpack(file).ok()?.0 {
        assert!(is_tree(&grammar.parse(&[Upos::Det, Upos::Noun, Upos::Verb, Upos::from("?")])));
    }
    Some(())
}
