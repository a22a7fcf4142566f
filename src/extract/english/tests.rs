//! Textbook constructions, and laws that hold for any tree.

use crate::ccg::{Derivation, naive};
use crate::extract;
use crate::language::Language;
use crate::tree::{Sentence, Word};

/// Words written `form/XPOS/head/relation`, with heads from 1. `form=lemma` gives a lemma.
pub fn sentence(text: &str) -> Sentence {
    let word = |token: &str| {
        let [form, xpos, head, deprel] = token.split('/').collect::<Vec<_>>()[..] else { panic!("{token}") };
        let (form, lemma) = form.split_once('=').unwrap_or((form, form));
        let upos = match xpos {
            _ if deprel.starts_with("aux") || deprel == "cop" => "AUX",
            _ if deprel == "punct" => "PUNCT",
            "NNP" => "PROPN",
            "NN" | "NNS" => "NOUN",
            "PRP" | "PRP$" | "WP" | "WDT" | "EX" => "PRON",
            "JJ" | "JJR" => "ADJ",
            "RB" | "WRB" => "ADV",
            "IN" | "RP" => "ADP",
            "DT" => "DET",
            "CD" => "NUM",
            _ if xpos.starts_with('V') => "VERB",
            _ => "PART",
        };
        let head = head.parse::<usize>().unwrap().checked_sub(1);
        let [form, lemma, deprel] = [form, lemma, deprel].map(String::from);
        Word { form, lemma, upos: upos.into(), xpos: xpos.into(), head, deprel, ..Word::default() }
    };
    let mut sentence = Sentence { words: text.split_whitespace().map(word).collect(), ..Sentence::default() };
    sentence.make_projective();
    sentence
}

/// The derivation from the top down, a step a line.
fn draw(derivation: &Derivation, words: &[Word], depth: usize, lines: &mut String) {
    let label = match derivation {
        Derivation::Leaf { token, .. } => words[*token].form.clone(),
        Derivation::Node { rule, .. } => format!("({rule})"),
    };
    *lines += &format!("{}{}  {label}\n", "  ".repeat(depth), derivation.category());
    derivation.children().iter().for_each(|child| draw(child, words, depth + 1, lines));
}

#[track_caller]
fn assert_categories(text: &str, expected: &str) {
    let derivation = extract::convert(Language::English, &sentence(text)).unwrap();
    assert_eq!(naive::check(Language::English, &derivation), Ok(()));
    let categories: Vec<_> = derivation.leaves().map(|(_, category)| category.to_string()).collect();
    assert_eq!(categories.join(" "), expected);
}

#[test]
fn an_object_relative_derives_by_raising_and_composition() {
    let sentence = sentence(
        "the/DT/2/det song/NN/6/nsubj that/WDT/5/obj Kim/NNP/5/nsubj wrote/VBD/2/acl:relcl ended/VBD/0/root ././6/punct",
    );
    let mut lines = String::new();
    draw(&extract::convert(Language::English, &sentence).unwrap(), &sentence.words, 0, &mut lines);
    let expected = r"S[dcl]  (rp)
  S[dcl]  (<)
    NP  (>)
      NP/N  the
      N  (<)
        N  song
        N\N  (>)
          (N\N)/(S[dcl]/NP)  that
          S[dcl]/NP  (>B)
            S/(S\NP)  (>T)
              NP  (lex)
                N  Kim
            (S[dcl]\NP)/NP  wrote
    S[dcl]\NP  ended
  .  .
";
    assert_eq!(lines, expected);
}

#[test]
fn auxiliaries_passives_and_negation() {
    assert_categories(
        "it/PRP/5/nsubj:pass has=have/VBZ/5/aux n't=not/RB/5/advmod been=be/VBN/5/aux:pass sold/VBN/0/root by/IN/7/case Kim/NNP/5/obl:agent",
        r"NP (S[dcl]\NP)/(S[pt]\NP) (S\NP)\(S\NP) (S[pt]\NP)/(S[pss]\NP) S[pss]\NP ((S\NP)\(S\NP))/NP N",
    );
}

#[test]
fn copulas_and_comparison() {
    assert_categories(
        "we/PRP/4/nsubj are/VBP/4/cop in/IN/4/case Oslo/NNP/0/root",
        r"NP (S[dcl]\NP)/PP PP/NP N",
    );
    assert_categories(
        "he/PRP/4/nsubj is/VBZ/4/cop as/RB/4/advmod calm/JJ/0/root as/IN/6/case Kim/NNP/4/obl",
        r"NP (S[dcl]\NP)/(S[adj]\NP) ((S[adj]\NP)/PP)/(S[adj]\NP) S[adj]\NP PP/NP N",
    );
    assert_categories("there/EX/2/expl is=be/VBZ/0/root hope/NN/2/nsubj", r"NP[thr] (S[dcl]\NP[thr])/NP N");
}

#[test]
fn control_particles_and_tough_adjectives() {
    assert_categories(
        "I/PRP/2/nsubj urged/VBD/0/root them/PRP/2/iobj to/TO/5/mark give/VB/2/xcomp up/RP/5/compound:prt",
        r"NP ((S[dcl]\NP)/(S[to]\NP))/NP NP (S[to]\NP)/(S[b]\NP) (S[b]\NP)/PR PR",
    );
    assert_categories(
        "he/PRP/3/nsubj is/VBZ/3/cop easy/JJ/0/root to/TO/5/mark please/VB/3/ccomp",
        r"NP (S[dcl]\NP)/(S[adj]\NP) (S[adj]\NP)/((S[to]\NP)/NP) (S[to]\NP)/(S[b]\NP) (S[b]\NP)/NP",
    );
    assert_categories(
        "he/PRP/3/nsubj is/VBZ/3/cop eager/JJ/0/root to/TO/5/mark please/VB/3/xcomp",
        r"NP (S[dcl]\NP)/(S[adj]\NP) (S[adj]\NP)/(S[to]\NP) (S[to]\NP)/(S[b]\NP) S[b]\NP",
    );
}

#[test]
fn prepositions_are_arguments_or_adjuncts_by_their_verb() {
    let frame = |verb| format!("we/PRP/2/nsubj {verb}/VBP/0/root on/IN/4/case Kim/NNP/2/obl");
    assert_categories(&frame("depend"), r"NP (S[dcl]\NP)/PP PP/NP N");
    assert_categories(&frame("cheer"), r"NP S[dcl]\NP ((S\NP)\(S\NP))/NP N");
}

#[test]
fn noun_phrases() {
    assert_categories(
        "Ada/NNP/4/nmod:poss King/NNP/1/flat 's/POS/1/case mother/NN/0/root",
        r"N/N N (NP/(N/PP))\NP N/PP",
    );
    assert_categories("my/PRP$/2/nmod:poss bicycle/NN/0/root", "NP/N N");
    assert_categories(
        "a/DT/4/det very/RB/3/advmod old/JJ/4/amod map/NN/0/root of/IN/6/case Peru/NNP/4/nmod",
        r"NP/N (N/N)/(S[adj]\NP) S[adj]\NP N/PP PP/NP N",
    );
}

#[test]
fn questions() {
    assert_categories(
        "does/VBZ/4/aux n't/RB/4/advmod he/PRP/4/nsubj sing/VB/0/root",
        r"(S[q]/(S[b]\NP))/NP S\S NP S[b]\NP",
    );
    assert_categories("who/WP/0/root is/VBZ/1/cop she/PRP/1/nsubj", "S[wq]/(S[q]/NP) (S[q]/NP)/NP NP");
    assert_categories(
        "how/WRB/2/advmod old/JJ/0/root is/VBZ/2/cop she/PRP/2/nsubj",
        r"(S[wq]/(S[q]/(S[adj]\NP)))/(S[adj]\NP) S[adj]\NP (S[q]/(S[adj]\NP))/NP NP",
    );
    assert_categories(
        "how/WRB/2/advmod many/JJ/3/amod pears/NNS/4/nsubj fell/VBD/0/root",
        r"(S[wq]/(S[dcl]\NP))/N N/N N S[dcl]\NP",
    );
    assert_categories(
        "who/WP/4/obl did/VBD/4/aux you/PRP/4/nsubj talk/VB/0/root to/IN/1/case",
        r"S[wq]/(S[q]/NP) (S[q]/(S[b]\NP))/NP NP (S[b]\NP)/PP PP/NP",
    );
}

#[test]
fn long_extraction() {
    assert_categories(
        "what/WP/6/obj do/VBP/4/aux you/PRP/4/nsubj think/VB/0/root he/PRP/6/nsubj found/VBD/4/ccomp",
        r"S[wq]/(S[q]/NP) (S[q]/(S[b]\NP))/NP NP (S[b]\NP)/S[dcl] NP (S[dcl]\NP)/NP",
    );
    assert_categories(
        "who/WP/5/nsubj do/VBP/4/aux you/PRP/4/nsubj think/VB/0/root won/VBD/4/ccomp",
        r"S[wq]/(S[q]/NP) (S[q]/(S[b]\NP))/NP NP ((S[b]\NP)/NP)/(S[dcl]\NP) S[dcl]\NP",
    );
}

#[test]
fn relatives_without_a_pronoun_or_without_a_noun() {
    assert_categories("songs/NNS/0/root Kim/NNP/3/nsubj wrote/VBD/1/acl:relcl", r"N N (S[dcl]\NP)/NP");
    assert_categories("songs/NNS/0/root sung/VBN/1/acl badly/RB/2/advmod", r"N S[pss]\NP (S\NP)\(S\NP)");
    assert_categories(
        "what/WP/0/root Kim/NNP/3/nsubj wrote/VBD/1/acl:relcl",
        r"NP/(S[dcl]/NP) N (S[dcl]\NP)/NP",
    );
}

#[test]
fn coordination() {
    assert_categories(
        "we/PRP/2/nsubj wash/VBP/0/root ,/,/4/punct peel/VBP/2/conj and/CC/6/cc cut/VBP/2/conj pears/NNS/2/obj",
        r"NP (S[dcl]\NP)/NP conj (S[dcl]\NP)/NP conj (S[dcl]\NP)/NP N",
    );
    assert_categories(
        "Kim/NNP/2/nsubj came/VBD/0/root ,/,/6/punct but/CC/6/cc we/PRP/6/nsubj left/VBD/2/conj",
        r"N S[dcl]\NP , conj NP S[dcl]\NP",
    );
}

#[test]
fn quotations() {
    let quotation = "we/PRP/2/nsubj won/VBD/{}/ccomp ,/,/2/punct";
    assert_categories(
        &(quotation.replace("{}", "5") + " Kim/NNP/5/nsubj said/VBD/0/root"),
        r"NP S[dcl]\NP , N (S[dcl]\NP)/S[dcl]",
    );
    assert_categories(
        &(quotation.replace("{}", "4") + " said/VBD/0/root Kim/NNP/4/nsubj"),
        r"NP S[dcl]\NP , (S[dcl]\S[dcl])/NP N",
    );
}

#[test]
fn a_tree_with_no_root_or_no_words_is_refused() {
    let mut circle = sentence("a/DT/2/det b/NN/0/root");
    circle.words[1].head = Some(0);
    for sentence in [circle, Sentence::default()] {
        assert_eq!(super::convert(&sentence).unwrap_err().cause, "not a projective tree");
    }
}

#[test]
fn deeply_nested_conjuncts_convert() {
    let rest = (0..40).map(|at| format!(" or/CC/{}/cc cod/NN/{}/conj", 2 * at + 3, 2 * at + 1));
    let text = "cod/NN/0/root".to_string() + &rest.collect::<String>();
    assert_categories(&text, &("N".to_string() + &" conj N".repeat(40)));
}

#[test]
fn a_very_long_sentence_is_refused() {
    let words = (0..5000_usize).map(|at| Word { head: at.checked_sub(1), ..Word::default() });
    let sentence = Sentence { words: words.collect(), ..Sentence::default() };
    assert_eq!(super::convert(&sentence).unwrap_err().cause, "too long");
}

#[test]
fn whatever_tree_is_converted_passes_the_checker() {
    let tags =
        ["NN", "NNP", "VBD", "VBN", "VB", "JJ", "RB", "IN", "WP", "WRB", "TO", "POS", "DT", "CD", "EX"];
    let relations = "nsubj obj ccomp xcomp aux cop mark case det amod advmod obl nmod nmod:poss conj cc \
        punct flat fixed acl acl:relcl advcl appos parataxis expl csubj obl:unmarked compound:prt";
    let relations: Vec<_> = relations.split_whitespace().collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut converted = 0;
    for size in (1..9).cycle().take(4000) {
        let mut order: Vec<_> = (0..size).collect();
        random.shuffle(&mut order);
        let mut tokens = vec![String::new(); size];
        for (rank, &word) in order.iter().enumerate() {
            let head = if rank == 0 { 0 } else { order[random.usize(..rank)] + 1 };
            let (tag, relation) = (random.choice(tags).unwrap(), random.choice(&relations).unwrap());
            tokens[word] = format!("how/{tag}/{head}/{relation}");
        }
        let sentence = sentence(&tokens.join(" "));
        if let Ok(derivation) = super::convert(&sentence) {
            assert_eq!(extract::convert(Language::English, &sentence), Ok(derivation));
            converted += 1;
        }
    }
    assert!(converted > 2000, "{converted}");
}
