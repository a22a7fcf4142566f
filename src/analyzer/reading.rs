//! Every layer of one tree that the search has found.

use super::layers;
use super::tagged::{Beam, Tagged};
use crate::analysis::{Analysis, Bunsetsu, Candidate, Note, Token};
use crate::ccg::Derivation;
use crate::ccg::search::Parse;
use crate::language::Language;
use crate::model::labels::Task;
use crate::model::network::math;
use crate::model::scorer::best;
use crate::tree::{Arc, ArcScores, Upos};
use crate::{left_corner, supertag};

const CANDIDATES: Beam = Beam { count: 5, nats: 7.0 };
/// A reading is unsure if the model gives one of its arcs, punctuation aside, less than this.
const SURE: f32 = 0.5;

/// `arcs` are the scores after pinning.
pub fn of_parse(tagged: &Tagged, arcs: &ArcScores, parse: Parse) -> Analysis {
    let head = |unit| parse.heads[tagged.carrier(unit)].map(|head| tagged.groups[head]);
    let heads: Vec<_> = (0..tagged.units.len()).map(head).collect();
    reading(tagged, arcs, &heads, vec![parse.derivation])
}

/// `heads` are those of the units.
pub fn reading(
    tagged: &Tagged,
    arcs: &ArcScores,
    heads: &[Option<usize>],
    derivations: Vec<Derivation>,
) -> Analysis {
    let (sentence, scores) = (tagged.with_tree(heads, &derivations), &tagged.scores);
    let Beam { count: shown, nats: beam } = CANDIDATES;
    let ranked: Vec<_> =
        (0..sentence.words.len()).map(|word| scores.labels(Task::Template, word, shown, beam)).collect();
    let names: Vec<_> =
        ranked.iter().map(|options| options.iter().map(|&(name, _)| name).collect()).collect();
    let supertags = derivations
        .iter()
        .flat_map(|derivation| supertag::choose(tagged.language, &sentence, derivation, &names));
    let depths = left_corner::depths(&sentence);

    let (mut tokens, mut byte, mut end) = (Vec::new(), 0, 0);
    for ((index, category), supertag) in derivations.iter().flat_map(Derivation::leaves).zip(supertags) {
        let (word, span, unit) = (sentence.words[index].clone(), &tagged.spans[index], tagged.groups[index]);
        let form = &sentence.text[span.clone()];
        let start = end + sentence.text[byte..span.start].chars().count();
        (byte, end) = (span.end, start + form.chars().count());
        let own_arcs = if index == tagged.carrier(unit) { tagged.arcs.heads_of(unit) } else { &[] };
        tokens.push(Token {
            form: form.into(),
            start,
            end,
            lemma: word.lemma,
            upos: word.upos.to_string(),
            xpos: word.xpos.to_string(),
            conjugation_type: word.conjugation_type,
            conjugation_form: word.conjugation_form,
            head: word.head.map_or(0, |head| head + 1),
            deprel: word.deprel,
            syntactic_head: None,
            syntactic_deprel: None,
            dropped: Vec::new(),
            reading: None,
            romaji: None,
            arguments: Vec::new(),
            supertag,
            category: Some(category.clone()),
            cluster: scores.clusters[index].map(Into::into),
            depth: depths[index],
            supertag_candidates: candidates(ranked[index].iter().copied(), Into::into),
            category_candidates: candidates(scores.categories(index, shown, beam), Clone::clone),
            head_candidates: candidates(best(own_arcs, shown, beam), |head| {
                if head == unit { 0 } else { tagged.carrier(head) + 1 }
            }),
        });
    }
    let is_doubtful = |(unit, head): (usize, &Option<usize>)| {
        sentence.words[tagged.carrier(unit)].upos != Upos::Punct
            && math::exp(arcs[Arc::of(unit, *head)]) < SURE
    };
    let mut analysis = Analysis {
        notes: heads.iter().enumerate().any(is_doubtful).then_some(Note::Unsure).into_iter().collect(),
        text: sentence.text.clone(),
        lang: tagged.language,
        tokens,
        depth: depths.into_iter().max().unwrap_or(1),
        bunsetsu: sentence.bunsetsu.iter().copied().map(Bunsetsu::new).collect(),
        derivations,
        probability: 1.0,
        alternatives: Vec::new(),
        source: String::new(),
        judgement: None,
        gaps: Vec::new(),
        warnings: Vec::new(),
    };
    match tagged.language {
        Language::English => layers::add_english(&mut analysis, &sentence.words),
        Language::Japanese => layers::add_japanese(&mut analysis, &sentence),
    }
    analysis
}

fn candidates<T, U>(scored: impl IntoIterator<Item = (T, f32)>, value: impl Fn(T) -> U) -> Vec<Candidate<U>> {
    let rounded = |score: f32| (math::exp(score) * 1e4).round() / 1e4;
    scored
        .into_iter()
        .map(|(item, score)| Candidate { value: value(item), probability: rounded(score) })
        .collect()
}
