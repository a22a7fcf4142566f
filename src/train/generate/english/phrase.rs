//! A dependency tree under construction.

use crate::tree::{Upos, Word, Xpos};

#[derive(Clone)]
pub struct Phrase {
    pub word: Word,
    /// Dependents, in the order of the text.
    pub left: Vec<Phrase>,
    pub right: Vec<Phrase>,
    /// The relation of the dependent that this word lacks, because it is extracted.
    pub gap: Option<&'static str>,
    pub binding: Binding,
}

/// What a phrase does for the gaps of a clause.
#[derive(Clone, Copy, PartialEq)]
pub enum Binding {
    Nothing,
    /// It fills those in the clause that it hangs from. Its relation becomes that of the first.
    Filler,
    /// It is a clause with no filler, and its head fills them: *the rat **the cat chased***.
    Open,
}

/// Form, lemma, UPOS, XPOS and features, as the English treebanks have them.
const FUNCTION_WORDS: &str = "\
. . PUNCT .
? ? PUNCT .
, , PUNCT ,
the the DET DT Definite=Def|PronType=Art
a a DET DT Definite=Ind|PronType=Art
every every DET DT PronType=Tot
each each DET DT PronType=Tot
all all DET DT PronType=Tot
some some DET DT PronType=Ind
no no DET DT PronType=Neg
this this DET DT Number=Sing|PronType=Dem
these these DET DT Number=Plur|PronType=Dem
those those DET DT Number=Plur|PronType=Dem
my my PRON PRP$ Poss=Yes|PronType=Prs
your your PRON PRP$ Poss=Yes|PronType=Prs
his his PRON PRP$ Poss=Yes|PronType=Prs
our our PRON PRP$ Poss=Yes|PronType=Prs
their their PRON PRP$ Poss=Yes|PronType=Prs
I I PRON PRP Case=Nom|PronType=Prs
you you PRON PRP PronType=Prs
he he PRON PRP Case=Nom|PronType=Prs
she she PRON PRP Case=Nom|PronType=Prs
it it PRON PRP PronType=Prs
we we PRON PRP Case=Nom|PronType=Prs
they they PRON PRP Case=Nom|PronType=Prs
me I PRON PRP Case=Acc|PronType=Prs
him he PRON PRP Case=Acc|PronType=Prs
her she PRON PRP Case=Acc|PronType=Prs
us we PRON PRP Case=Acc|PronType=Prs
them they PRON PRP Case=Acc|PronType=Prs
everyone everyone PRON NN Number=Sing|PronType=Tot
someone someone PRON NN Number=Sing|PronType=Ind
nobody nobody PRON NN Number=Sing|PronType=Neg
who who PRON WP
whom whom PRON WP
what what PRON WP
which which PRON WDT
that that PRON WDT
whose whose PRON WP$ Poss=Yes
when when ADV WRB
where where ADV WRB
why why ADV WRB
how how ADV WRB
's 's PART POS
to to PART TO
not not PART RB Polarity=Neg
n't not PART RB Polarity=Neg
and and CCONJ CC
but but CCONJ CC
or or CCONJ CC
there there PRON EX
any any DET DT PronType=Ind
whoever whoever PRON WP
whatever whatever PRON WP
something something PRON NN Number=Sing|PronType=Ind
everything everything PRON NN Number=Sing|PronType=Tot
nothing nothing PRON NN Number=Sing|PronType=Neg
everybody everybody PRON NN Number=Sing|PronType=Tot
somebody somebody PRON NN Number=Sing|PronType=Ind
himself himself PRON PRP Reflex=Yes
herself herself PRON PRP Reflex=Yes
themselves themselves PRON PRP Reflex=Yes
others other NOUN NNS Number=Plur
more more ADV RBR
less less ADV RBR";

impl Phrase {
    pub fn new(form: &str, lemma: &str, upos: Upos, xpos: Xpos, features: &str) -> Self {
        let [form, lemma, features] = [form, lemma, features].map(String::from);
        let word = Word { form, lemma, upos, xpos, features, ..Word::default() };
        Self { word, left: Vec::new(), right: Vec::new(), gap: None, binding: Binding::Nothing }
    }

    /// A word that does not inflect.
    pub fn plain(form: &str, upos: Upos, xpos: Xpos) -> Self {
        Self::new(form, form, upos, xpos, "")
    }

    pub fn function_word(form: &'static str) -> Self {
        let line = FUNCTION_WORDS.lines().find(|line| line.split(' ').next() == Some(form));
        let mut fields = line.expect("a function word in the source is in the table").split(' ');
        let [form, lemma, upos, xpos, features] = std::array::from_fn(|_| fields.next().unwrap_or_default());
        Self::new(form, lemma, upos.into(), xpos.into(), features)
    }

    /// The phrase of a treebank's word.
    pub fn copy(words: &[Word], head: usize) -> Self {
        let dependents = |range: std::ops::Range<usize>| {
            range.filter(|&at| words[at].head == Some(head)).map(|at| Self::copy(words, at)).collect()
        };
        let mut word = Word { enhanced: Vec::new(), ..words[head].clone() };
        if !word.lemma.contains(char::is_uppercase) {
            word.form = word.form.to_lowercase();
        }
        Self {
            word,
            left: dependents(0..head),
            right: dependents(head + 1..words.len()),
            gap: None,
            binding: Binding::Nothing,
        }
    }

    /// With a new first dependent.
    pub fn after(mut self, relation: &str, mut dependent: Self) -> Self {
        dependent.word.deprel = relation.into();
        self.left.insert(0, dependent);
        self
    }

    /// With a new last dependent.
    pub fn then(mut self, relation: &str, mut dependent: Self) -> Self {
        dependent.word.deprel = relation.into();
        self.right.push(dependent);
        self
    }

    pub fn adverb(form: &str) -> Self {
        Self::plain(form, Upos::Adv, Xpos::Rb)
    }

    pub fn adjective(form: &str) -> Self {
        Self::new(form, form, Upos::Adj, Xpos::Jj, "Degree=Pos")
    }

    pub fn preposition(form: &str) -> Self {
        Self::plain(form, Upos::Adp, Xpos::In)
    }

    pub fn with_comma(self) -> Self {
        self.then("punct", Self::function_word(","))
    }

    pub fn after_comma(self) -> Self {
        self.after("punct", Self::function_word(","))
    }

    pub fn lacking(self, relation: &'static str) -> Self {
        Self { gap: Some(relation), ..self }
    }

    /// The clause with a filler for its gaps in front. That hangs where lifting its crossing arc would put it.
    pub fn filled_by(self, filler: Self) -> Self {
        self.after("obj", Self { binding: Binding::Filler, ..filler })
    }

    pub fn open(self) -> Self {
        Self { binding: Binding::Open, ..self }
    }

    /// Whether `test` holds for every word.
    pub fn all(&self, test: &impl Fn(&Word) -> bool) -> bool {
        test(&self.word) && self.left.iter().chain(&self.right).all(|dependent| dependent.all(test))
    }
}
