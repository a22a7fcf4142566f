//! CoNLL-U and KNP, and all that is done with a tree from a file.

use super::Target;
use super::analyses::{samples, show};
use crate::corpus::{Malformed, Treebank, conllu, knp};
use crate::formats;
use crate::formats::export::{Exporter, Format};
use crate::hpsg;
use crate::induction::Sequence;
use crate::kakari::Phrase;
use crate::language::Language;
use crate::left_corner::Survey;
use crate::tree::{self, Sentence};
use crate::{extract, supertag};

pub const CONLLU: Target = Target {
    name: "conllu",
    run: |input| {
        let text = String::from_utf8_lossy(input);
        drop((Treebank::parse(&text), Sequence::read(&text)));
        use_trees(conllu::read(&text), input.len())
    },
    seeds: || seeds(include_str!("../../tests/fixtures/treebanks/marks.conllu"), Format::Conllu),
};

pub const KNP: Target = Target {
    name: "knp",
    run: |input| {
        let text = String::from_utf8_lossy(input);
        knp::read_unparsed(&text).flatten().for_each(|sentence| drop(Phrase::all(&sentence)));
        use_trees(knp::read(&text), input.len())
    },
    seeds: || {
        let mut seeds = seeds(include_str!("../../tests/fixtures/treebanks/marks.knp"), Format::Knp);
        seeds.push(include_bytes!("../../tests/fixtures/treebanks/cases.knp").into());
        seeds
    },
};

fn use_trees(results: impl Iterator<Item = Result<Sentence, Malformed>>, choice: usize) -> bool {
    let sentences: Vec<_> = results.flatten().collect();
    for mut sentence in sentences.iter().cloned() {
        assert!(tree::is_tree(&sentence.heads()));
        formats::import(sentence.clone()).iter().for_each(|analysis| show(analysis, choice));
        sentence.make_projective();
        let language = if sentence.bunsetsu.is_empty() { Language::English } else { Language::Japanese };
        if let Ok(derivation) = extract::convert(language, &sentence) {
            let templates = supertag::extract(language, &sentence, &derivation);
            assert_eq!(templates.len(), sentence.words.len());
            hpsg::is_complete(language, &[derivation], &sentence.heads(), &templates);
        }
    }
    Survey::new("", sentences, 1, 1).attested.sentences.total() > 0
}

fn seeds(file: &str, format: Format) -> Vec<Vec<u8>> {
    let exported = samples().map(|sample| Exporter::new(format).sentence(0, &sample).unwrap_or_default());
    exported.map(Vec::from).into_iter().chain([file.into()]).collect()
}
