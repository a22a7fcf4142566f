use super::samples::{sentence, word};
use crate::ccg::{Derivation, naive};
use crate::extract::convert;
use crate::language::Language::Japanese;
use crate::tree::{ArcKind, Bunsetsu, Sentence, is_projective, is_tree, morphemes};

fn derivation(notation: &str) -> Derivation {
    let derivation = convert(Japanese, &sentence(notation)).unwrap();
    assert_eq!(naive::check(Japanese, &derivation), Ok(()));
    derivation
}

/// Checks the categories given as `word=category`, and returns the rules used.
fn check(notation: &str, expected: &str) -> Vec<&'static str> {
    let (words, derivation) = (sentence(notation).words, derivation(notation));
    let leaves: Vec<_> =
        derivation.leaves().map(|(i, category)| format!("{}={category}", words[i].form)).collect();
    for leaf in expected.split(' ') {
        assert!(leaves.iter().any(|own| own == leaf), "{leaf} is not among {leaves:?}");
    }
    let rule = |node: &Derivation| match node {
        Derivation::Node { rule, .. } => Some(rule.name()),
        Derivation::Leaf { .. } => None,
    };
    derivation.nodes().filter_map(rule).collect()
}

#[test]
fn a_name_rises_and_composes_with_its_particle() {
    let rules =
        check("太郎+が>2:ガ 花子+に>2:ニ 会う", r"太郎=NP が=(T\NP)/(T\NP[ga]) 会う=(S[base]\NP[ga])\NP[ni]");
    assert_eq!(rules, [">", ">B", ">T", ">", ">B", ">T"]);
}

#[test]
fn the_sentence_of_the_paper_has_its_categories() {
    let rules = check(
        "ロシア+側+は>3:ガ 首都+制圧+の>2 最終+段階+に>3:ニ 入った+と>4:ト み+られる+。",
        r"の=(N\NP)/N 入った=(S[ta]\NP[ga])\NP[ni] み=S[neg]\CP られる=S[base]\S 。=.",
    );
    assert!([">∃", ">C", "<B"].iter().all(|rule| rules.contains(rule)));
}

#[test]
fn scrambling_and_dropping_leave_the_verb_as_it_is() {
    let verb = r"買った=(S[ta]\NP[ga])\NP[o]";
    assert!(check("本+を>2:ヲ 太郎+が>2:ガ 買った", verb).contains(&">Bx"));
    assert!(check("本+を>1:ヲ 買った", verb).contains(&"pro"));
}

#[test]
fn a_relative_clause_leaves_its_gap_open() {
    let derivation = derivation("太郎+が>1:ガ 買った>2:~ヲ 本");
    let clause = &derivation.children()[0];
    assert_eq!(clause.category().to_string(), "N/N");
    assert_eq!(clause.children()[0].category().to_string(), r"S[ta]\NP[o]");
    check("太郎+が>1:ガ 走る>2:~外の関係 音", r"走る=S[base]\NP[ga] 音=N\CP");
}

#[test]
fn a_verb_keeps_its_cases_under_a_voice_suffix() {
    check(
        "太郎+が>2:ガ 花子+に>2:ニ 褒め+られる",
        r"褒め=(S[neg]\NP[ga])\NP[o] られる=((S[base]\NP[ga])\NP[ni])\((S\NP[ga])\NP[o])",
    );
    check(
        "太郎+が>3:ガ 犬+に>3:ニ 肉+を>3:ヲ 食べ+させた",
        r"食べ=(S[neg]\NP[ga])\NP[o] させた=((S[ta]\NP[ga])\NP[ni])\(S\NP[ga])",
    );
}

#[test]
fn a_topic_fills_the_case_it_stands_for() {
    check("本+は>2:ヲ 太郎+が>2:ガ 買った", r"は=(T\NP)/(T\NP[o])");
    check("川+は>2:ガ２ 橋+が>2:ガ 長い", r"は=(T\NP)/T 長い=S[base]\NP[ga]");
}

#[test]
fn of_stacked_particles_one_gives_the_role() {
    check("東京+で+は>1:デ 走る", r"で=(T\NP)/T は=T\T");
    check("東京+から+の>1 手紙", r"から=(T\NP)/T の=(N/N)\(T/T)");
}

#[test]
fn nouns_coordinate_and_become_predicates() {
    check("太郎+と>1:P 犬+が>2:ガ 走る", "と=conj");
    check("犬+、>1:P 太郎+が>2:ガ 走る", "、=conj");
    check("東京+は>2:ガ 川+の>2 町+だ", r"だ=(S[base]\NP[ga])\NP");
    assert_eq!(derivation("東京+は>1:ガ 町+。").category().to_string(), "S[stem]");
}

#[test]
fn a_clause_may_be_nominalised_inside_its_bunsetsu() {
    check("太郎+は>1:ガ 走る+こと+が+できる", r"走る=S[base]\NP[ga] こと=N\CP できる=S[base]\NP[ga]");
}

#[test]
fn morphemes_get_tags_and_relations() {
    let words = sentence("犬+（+太郎+）+は>3:ガ 長い>2:~ガ 話+を>3:ヲ 報告+した+。").words;
    let labels: Vec<_> =
        words.iter().map(|w| format!("{} {} {}", w.upos, w.deprel, w.head.map_or(0, |h| h + 1))).collect();
    let expected = "NOUN nsubj 9, PUNCT punct 1, PROPN appos 1, PUNCT punct 1, ADP case 1, ADJ amod 7, \
                    NOUN obj 9, ADP case 7, VERB root 0, AUX aux 9, PUNCT punct 9";
    assert_eq!(labels.join(", "), expected);
}

/// Predicted tags may come in any order.
#[test]
fn any_morphemes_make_a_tree_and_never_an_illegal_step() {
    let forms = "太郎 犬 報告 こと たち が を に と は の や 。 、 （ ） だ 長い した 走る 買って られる させた とても";
    let forms: Vec<_> = forms.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut converted = 0;
    for _ in 0..3000 {
        let mut sentence = Sentence::default();
        let count = random.usize(1..5);
        for index in 0..count {
            let start = sentence.words.len();
            (0..random.usize(1..5)).for_each(|_| sentence.words.push(word(random.choice(&forms).unwrap())));
            let head = (index + 1 < count).then(|| if random.bool() { index + 1 } else { count - 1 });
            let kind =
                random.choice([ArcKind::Dependency, ArcKind::Dependency, ArcKind::Coordination]).unwrap();
            sentence.bunsetsu.push(Bunsetsu { start, end: sentence.words.len(), head, kind });
        }
        morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
        assert!(is_tree(&sentence.heads()) && is_projective(&sentence.heads()));
        assert!(sentence.words.iter().all(|word| !word.upos.as_ref().is_empty() && !word.deprel.is_empty()));
        match convert(Japanese, &sentence) {
            Ok(derivation) => {
                assert_eq!(naive::check(Japanese, &derivation), Ok(()));
                converted += 1;
            }
            Err(failure) => assert_ne!(failure.cause, "illegal step", "{}", failure.detail),
        }
    }
    assert!(converted > 500, "{converted}");
}
