use fastrand::Rng;

use super::*;
use crate::ccg::{Category, Grammar, Rule};
use crate::figure::samples;

/// Kojima's derivation from postfix steps: a category is a word, and `rule:category` joins what precedes it.
/// A binary rule may go without its category.
fn kojima(steps: &str) -> Derivation {
    let (grammar, mut stack, mut words) = (Grammar::of(Language::Japanese), Vec::<Derivation>::new(), 0..);
    for step in steps.split_whitespace() {
        let node = if let Some((rule, category)) = step.split_once(':') {
            let children = vec![stack.pop().unwrap()];
            Derivation::Node { category: category.parse().unwrap(), rule: rule.parse().unwrap(), children }
        } else if let Some(rule) = step
            .parse::<Rule>()
            .ok()
            .filter(|_| step != "conj" || stack.last().is_some_and(|top| top.category().is_atom("conj")))
        {
            let children = stack.split_off(stack.len() - 2);
            let mut results = grammar.binary(children[0].category(), children[1].category());
            let category = results.find(|it| Rule::binary(it.rule) == rule).expect(step).result;
            drop(results);
            Derivation::Node { category, rule, children }
        } else {
            Derivation::Leaf { token: words.next().unwrap(), category: step.parse().unwrap() }
        };
        stack.push(node);
    }
    assert_eq!(stack.len(), 1, "{steps}");
    stack.remove(0)
}

/// The words' categories and the rules, in postfix.
fn postfix(node: &Derivation) -> String {
    match node {
        Derivation::Leaf { category, .. } => category.to_string(),
        Derivation::Node { rule, children, .. } => {
            format!("{} {rule}", children.iter().map(postfix).collect::<Vec<_>>().join(" "))
        }
    }
}

fn marked(case: &str) -> String {
    format!(r"NP >T:T/(T\NP) (T\NP)/(T\NP[{case}]) >B")
}

#[track_caller]
fn assert_converts(steps: &str, expected: &str) {
    assert_eq!(postfix(&convert_derivation(&kojima(steps), Features::Short).unwrap()), expected);
}

#[test]
fn a_case_particle_takes_its_noun_and_the_stop_comes_last() {
    assert_converts(
        &format!(r"{} S[ta]\NP[ga] . rp >", marked("ga")),
        r"NP NP[ga]\NP[nc] < S[base]\NP[ga] < S[base]\S[base] <",
    );
}

#[test]
fn a_predicate_lists_the_arguments_that_it_meets_in_their_order() {
    let (subject, object, verb) = (marked("ga"), marked("o"), r"(S[base]\NP[ga])\NP[o]");
    assert_converts(&format!("{object} {verb} > pro:S[base]"), r"NP NP[o]\NP[nc] < S[base]\NP[o] <");
    assert_converts(
        &format!("{object} {subject} {verb} >Bx >"),
        r"NP NP[o]\NP[nc] < NP NP[ga]\NP[nc] < (S[base]\NP[o])\NP[ga] < <",
    );
}

#[test]
fn voice_suffixes_are_auxiliaries_that_join_one_by_one() {
    let suffixes = r"((S[cont]\NP[ga])\NP[ni])\(S\NP[ga]) S[ta]\S <B3";
    assert_converts(
        &format!(r"{} {} S[neg]\NP[ga] {suffixes} < > >", marked("ga"), marked("ni")),
        r"NP NP[ga]\NP[nc] < NP NP[ni]\NP[nc] < (S[neg]\NP[ga])\NP[ni] S[cont]\S[neg] <B2 S[base]\S[cont] <B2 < <",
    );
}

#[test]
fn an_adjunct_passes_over_arguments_by_crossed_composition() {
    assert_converts(
        &format!(r"{} N >∃:T/(T\NP) (T\NP)/T >B S[base]\NP[ga] > >", marked("ga")),
        r"NP NP[ga]\NP[nc] < NP (S/S)\NP < S[base]\NP[ga] >Bx1 <",
    );
}

#[test]
fn nouns_are_modified_by_nouns_conjuncts_and_clauses() {
    assert_converts(r"N >∃:T/(T\NP) (N\NP)/N >B N >", r"NP (NP/NP)\NP < NP >");
    assert_converts("N conj conj N >", r"NP (NP/NP)\NP < NP >");
    assert_converts(r"S[ta]\NP[ga] rel:N/N N >", r"S[base]\NP[ga] ADNint NP >");
    assert_converts(r"S[base]\NP[ga] pro:S[base] >C:T/(T\CP) N\CP >", "S[base] ADNext NP >");
}

#[test]
fn a_quotation_is_a_to_phrase() {
    assert_converts(
        r"S[ta] >C:T/(T\CP) (T\CP)/(T\CP) >B S[base]\CP >",
        r"S[base] NP[to]\S[base] < S[base]\NP[to] <",
    );
}

#[test]
fn an_adverbial_clause_shares_a_subject_only_if_one_is_said() {
    let clauses = r"S[te]\NP[ga] adv:T/T S[ta]\NP[ga] >";
    assert_converts(&format!("{clauses} pro:S[ta]"), "S[cont] ADV0 S[base] >");
    assert_converts(
        &format!("{} {clauses} >", marked("ga")),
        r"NP NP[ga]\NP[nc] < S[cont]\NP[ga] ADV1 S[base]\NP[ga] > <",
    );
}

#[test]
fn a_finished_clause_is_joined_to_what_follows_by_sseq() {
    assert_converts("S[ta] . rp adv:T/T S[base] >", r"S[base] S[base]\S[base] < S[base] SSEQ");
    assert_converts(
        &format!("S[ta] , rp adv:T/T {} . rp >", marked("ga")),
        r"S[base] S[base]\S[base] < NP NP\NP < SSEQ NP\NP <",
    );
}

#[test]
fn the_long_features_say_what_is_modified_and_finished() {
    let converted = convert_derivation(&kojima(r"S[ta]\NP[ga] rel:N/N N > . rp"), Features::Long).unwrap();
    let expected = [
        r"S[mod=adn,form=base,fin=f]\NP[case=ga,mod=nm,fin=f] ADNint NP[case=nc,mod=nm,fin=f] >",
        r"NP[case=nc,mod=nm,fin=t]\NP[case=nc,mod=nm,fin=f] <",
    ];
    assert_eq!(postfix(&converted), expected.join(" "));
}

#[test]
fn the_checker_refuses_wrong_steps() {
    let step = |inputs: &[&'static str], rule: &str, category| {
        let leaf = |(token, &category)| Derivation::Leaf { token, category: Category::literal(category) };
        let children = inputs.iter().enumerate().map(leaf).collect();
        check::is_legal(&Derivation::Node {
            category: Category::literal(category),
            rule: rule.parse().unwrap(),
            children,
        })
    };
    assert!(step(&["NP[ga]", r"S[base]\NP[ga]"], "<", "S[base]"));
    assert!(!step(&["NP[o]", r"S[base]\NP[ga]"], "<", "S[base]"), "the case is another");
    assert!(!step(&["NP", r"S[base]\NP[ga]"], "<", "S[base]"), "the noun has no case");
    assert!(
        !step(&[r"S[cont]\NP[ga]", r"S[base]\S[cont]"], "<B", r"S[base]\NP[ga]"),
        "the symbol is Kojima's"
    );
    assert!(!step(&["N/N", "N"], ">", "N"), "the atom is Kojima's");
    assert!(!step(&["S[base]"], "ADNint", "NP/NP"), "there is no gap");
    assert!(!step(&[r"S[base]\NP[ga]"], "pro", "S[base]"), "the CCGbank drops nothing");
    assert!(!step(&["S/S", "S[base]"], "SSEQ", "S[base]"), "a modifier is no sentence");
}

const LEXICON: &str = r"N N NP N/N NP/NP N\N N\S N\CP T/T T\T conj . , LRB RRB S[ta]\S S\S S[te]\NP[ga] S[base]\CP
    (S[base]\NP[ga])\NP[o] (((S[ta]\NP[ga])\NP[ni])\NP[o])\NP[to] (S[base]\NP[ga])\NP (T\NP)/T (T\CP)/T
    (T\NP)/(T\NP[ga]) (T\NP)/(T\NP[o]) (T\NP)/(T\NP[ni]) (T\NP)/(T\NP[to]) (T\CP)/(T\CP) (N\NP)/N (N/N)\(T/T)
    T/(T\NP[ga]) T/(T\NP[o]) T/(T\NP[ni]) ((S[cont]\NP[ga])\NP[ni])\(S\NP[ga]) (S\NP[ga])\((S\NP[ga])\NP[o])";

/// Fragments of random words, joined by whatever steps Kojima's grammar allows.
fn random_fragments(random: &mut Rng) -> Vec<Derivation> {
    let grammar = Grammar::of(Language::Japanese);
    let lexicon: Vec<_> = LEXICON.split_whitespace().map(Category::literal).collect();
    let word = |token| Derivation::Leaf { token, category: random.choice(&lexicon).unwrap().clone() };
    let mut parts: Vec<_> = (0..14).map(word).collect();
    for _ in 0..80 {
        let at = random.usize(..parts.len());
        let (step, inputs) = match parts.get(at + 1).filter(|_| random.u8(..4) > 0) {
            Some(right) => {
                let steps = grammar.binary(parts[at].category(), right.category());
                (random.choice(Vec::from_iter(steps)).map(|it| (Rule::binary(it.rule), it.result)), 2)
            }
            None => {
                let steps = grammar.unary(parts[at].category());
                (random.choice(Vec::from_iter(steps)).map(|it| (Rule::unary(it.rule), it.result)), 1)
            }
        };
        if let Some((rule, category)) = step {
            let children = parts.drain(at..at + inputs).collect();
            parts.insert(at, Derivation::Node { category, rule, children });
        }
    }
    parts
}

#[test]
fn whatever_kojima_derives_converts_with_legal_steps_and_its_words_in_order() {
    let (mut random, mut rules) = (Rng::with_seed(14), std::collections::BTreeSet::new());
    for original in (0..3000).flat_map(|_| random_fragments(&mut random)) {
        let [short, long] = [Features::Short, Features::Long].map(|features| {
            convert_derivation(&original, features).unwrap_or_else(|_| panic!("{}", postfix(&original)))
        });
        for converted in [&short, &long] {
            assert!(converted.leaves().map(|(token, _)| token).eq(original.span()));
        }
        assert!(check::is_legal(&short));
        assert_eq!(convert_derivation(&short, Features::Short).as_ref(), Ok(&short));
        for node in short.nodes() {
            if let Derivation::Node { rule, .. } = node {
                rules.insert(rule.name());
            }
        }
    }
    for rule in ["<B1", "<B2", ">B", ">Bx1", "ADNint", "ADNext", "ADV0", "SSEQ"] {
        assert!(rules.contains(rule), "{rule} was never tried");
    }
}

#[test]
fn only_japanese_categories_change() {
    assert_eq!(*Notation::Ccgbank.apply(&samples::english()).unwrap(), samples::english());
    let original = samples::japanese();
    assert_eq!(*Notation::Kojima.apply(&original).unwrap(), original);
    let converted = Notation::Ccgbank.apply(&original).unwrap();
    assert_ne!(converted.derivations, original.derivations);
    assert_eq!((converted.sentence(), &converted.notes), (original.sentence(), &original.notes));
    for (token, category) in converted.derivations.iter().flat_map(Derivation::leaves) {
        assert_eq!(converted.tokens[token].category.as_ref(), Some(category));
    }
}

#[test]
fn a_step_that_is_not_kojimas_is_refused() {
    assert_eq!(convert_derivation(&kojima("N >:N"), Features::Short), Err(Unconvertible));
}
