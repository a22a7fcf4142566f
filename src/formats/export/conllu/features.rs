//! FEATS, from a word's tags, its spelling and its place in the tree.

use std::collections::BTreeMap;

use crate::analysis::{Analysis, Token};
use crate::language::Language;

pub type Features = BTreeMap<&'static str, &'static str>;

/// Words, and after a colon their features. The first line that has a word counts.
const PRONOUNS: &str = "\
i: Case=Nom Number=Sing Person=1 PronType=Prs
me: Case=Acc Number=Sing Person=1 PronType=Prs
my mine: Number=Sing Person=1 Poss=Yes PronType=Prs
myself: Number=Sing Person=1 PronType=Prs Reflex=Yes
we: Case=Nom Number=Plur Person=1 PronType=Prs
us: Case=Acc Number=Plur Person=1 PronType=Prs
our ours: Number=Plur Person=1 Poss=Yes PronType=Prs
ourselves: Number=Plur Person=1 PronType=Prs Reflex=Yes
you: Person=2 PronType=Prs
your yours: Person=2 Poss=Yes PronType=Prs
yourself yourselves: Person=2 PronType=Prs Reflex=Yes
he: Case=Nom Gender=Masc Number=Sing Person=3 PronType=Prs
him: Case=Acc Gender=Masc Number=Sing Person=3 PronType=Prs
his: Gender=Masc Number=Sing Person=3 Poss=Yes PronType=Prs
himself: Gender=Masc Number=Sing Person=3 PronType=Prs Reflex=Yes
she: Case=Nom Gender=Fem Number=Sing Person=3 PronType=Prs
her: Gender=Fem Number=Sing Person=3 PronType=Prs
hers: Gender=Fem Number=Sing Person=3 Poss=Yes PronType=Prs
herself: Gender=Fem Number=Sing Person=3 PronType=Prs Reflex=Yes
it: Gender=Neut Number=Sing Person=3 PronType=Prs
its: Gender=Neut Number=Sing Person=3 Poss=Yes PronType=Prs
itself: Gender=Neut Number=Sing Person=3 PronType=Prs Reflex=Yes
they: Case=Nom Number=Plur Person=3 PronType=Prs
them: Case=Acc Number=Plur Person=3 PronType=Prs
their theirs: Number=Plur Person=3 Poss=Yes PronType=Prs
themselves: Number=Plur Person=3 PronType=Prs Reflex=Yes
a an: Definite=Ind PronType=Art
the: Definite=Def PronType=Art
this that: Number=Sing PronType=Dem
these those: Number=Plur PronType=Dem
there: PronType=Dem
all both each every everybody everyone everything: PronType=Tot
no neither nobody none nothing: PronType=Neg
some any either another somebody someone something anybody anyone anything: PronType=Ind
これ それ あれ この その あの ここ そこ あそこ: PronType=Dem
誰 何 どれ どの どこ: PronType=Int
私 僕 俺 あなた 彼 彼女 我々: PronType=Prs";

fn listed(features: &'static str) -> Features {
    features.split_whitespace().filter_map(|feature| feature.split_once('=')).collect()
}

pub fn spelt(features: &Features) -> String {
    let mut pairs: Vec<_> = features.iter().map(|(name, value)| format!("{name}={value}")).collect();
    pairs.sort_by_key(|pair| pair.to_lowercase());
    pairs.join("|")
}

pub fn of(analysis: &Analysis, index: usize) -> Features {
    let token = &analysis.tokens[index];
    match &*token.upos {
        "PRON" | "DET" => pronoun(analysis, token),
        _ if analysis.lang == Language::Japanese => japanese(token),
        _ => english(analysis, index),
    }
}

fn pronoun(analysis: &Analysis, token: &Token) -> Features {
    let form = token.form.to_lowercase();
    let mut lines = PRONOUNS.lines().filter_map(|line| line.split_once(':'));
    let mut features = match lines.find(|(words, _)| words.split(' ').any(|word| word == form)) {
        _ if token.xpos.starts_with('W') => wh_word(analysis, token),
        Some((_, features)) => listed(features),
        None => listed("PronType=Ind"),
    };
    features.extend(token.xpos.ends_with('$').then_some(("Poss", "Yes")));
    features
}

fn wh_word(analysis: &Analysis, token: &Token) -> Features {
    let above =
        std::iter::successors(Some(token), |word| analysis.tokens.get(word.shown_head().checked_sub(1)?));
    let is_relative = above.take(analysis.tokens.len()).any(|word| word.shown_deprel().ends_with("relcl"));
    listed(if is_relative { "PronType=Rel" } else { "PronType=Int" })
}

fn english(analysis: &Analysis, index: usize) -> Features {
    let token = &analysis.tokens[index];
    let form = token.category.as_ref().and_then(|category| category.target().feature());
    listed(match &*token.xpos {
        _ if matches!(&*token.lemma, "not" | "never") => "Polarity=Neg",
        "WRB" => return wh_word(analysis, token),
        "NN" | "NNP" => "Number=Sing",
        "NNS" | "NNPS" => "Number=Plur",
        "CD" => "NumType=Card",
        "JJ" => "Degree=Pos",
        "JJR" | "RBR" => "Degree=Cmp",
        "JJS" | "RBS" => "Degree=Sup",
        "MD" => "Mood=Ind VerbForm=Fin",
        "VB" if token.head == 0
            && !analysis.tokens.iter().any(|word| word.head == index + 1 && is_finite_clause_part(word)) =>
        {
            "Mood=Imp VerbForm=Fin"
        }
        "VB" => "VerbForm=Inf",
        "VBD" => "Mood=Ind Tense=Past VerbForm=Fin",
        "VBP" => "Mood=Ind Tense=Pres VerbForm=Fin",
        "VBZ" => "Mood=Ind Number=Sing Person=3 Tense=Pres VerbForm=Fin",
        "VBG" => "Tense=Pres VerbForm=Part",
        "VBN" if form == Some("pss") => "Tense=Past VerbForm=Part Voice=Pass",
        "VBN" => "Tense=Past VerbForm=Part",
        _ => "",
    })
}

fn is_finite_clause_part(word: &Token) -> bool {
    ["nsubj", "csubj", "aux", "mark"].iter().any(|relation| word.deprel.starts_with(relation))
}

/// UD Japanese marks polarity alone.
fn japanese(token: &Token) -> Features {
    listed(if token.upos == "AUX" && matches!(&*token.lemma, "ない" | "ぬ") { "Polarity=Neg" } else { "" })
}
