//! A dependency tree under construction.

use crate::tree::{Sentence, Upos, Word, Xpos};

#[derive(Clone)]
pub struct Phrase {
    pub word: Word,
    /// Dependents, in the order of the text.
    pub left: Vec<Phrase>,
    pub right: Vec<Phrase>,
    /// Whether this verb's object is the noun that a relative clause above it modifies.
    pub has_gap: bool,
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
or or CCONJ CC";

impl Phrase {
    pub fn new(form: &str, lemma: &str, upos: Upos, xpos: Xpos, features: &str) -> Self {
        let [form, lemma, features] = [form, lemma, features].map(String::from);
        let word = Word { form, lemma, upos, xpos, features, ..Word::default() };
        Self { word, left: Vec::new(), right: Vec::new(), has_gap: false }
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
        Self { word, left: dependents(0..head), right: dependents(head + 1..words.len()), has_gap: false }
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

    /// Whether `test` holds for every word.
    pub fn all(&self, test: &impl Fn(&Word) -> bool) -> bool {
        test(&self.word) && self.left.iter().chain(&self.right).all(|dependent| dependent.all(test))
    }

    pub fn into_sentence(mut self, capitalised: bool) -> Sentence {
        self.word.deprel = "root".into();
        let (mut words, mut gaps) = (Vec::new(), Vec::new());
        self.flatten(&mut words, &mut gaps);
        gaps.into_iter().for_each(|verb| link_gap(&mut words, verb));
        let mut text = String::new();
        for at in 0..words.len() {
            if words[at].lemma == "a" && words[at].upos == Upos::Det {
                let before_vowel = words.get(at + 1).is_some_and(|next| starts_with_vowel(&next.form));
                words[at].form = if before_vowel { "an" } else { "a" }.into();
            }
            let word = &mut words[at];
            if let Some(initial) = word.form.get_mut(..1).filter(|_| at == 0 && capitalised) {
                initial.make_ascii_uppercase();
            }
            if at > 0 && word.upos != Upos::Punct && word.xpos != Xpos::Pos && word.form != "n't" {
                text.push(' ');
            }
            text += &word.form;
        }
        Sentence { text, words, ..Sentence::default() }
    }

    fn flatten(self, words: &mut Vec<Word>, gaps: &mut Vec<usize>) -> usize {
        let mut dependents: Vec<_> = self.left.into_iter().map(|left| left.flatten(words, gaps)).collect();
        let head = words.len();
        words.push(Word { head: None, ..self.word });
        gaps.extend(self.has_gap.then_some(head));
        dependents.extend(self.right.into_iter().map(|right| right.flatten(words, gaps)));
        dependents.into_iter().for_each(|dependent| words[dependent].head = Some(head));
        head
    }
}

/// Adds the enhanced arcs that tie a verb, and the relative pronoun, to the noun.
fn link_gap(words: &mut [Word], verb: usize) {
    let mut above = std::iter::successors(Some(verb), |&word| words[word].head);
    let Some(clause) = above.find(|&word| words[word].deprel == "acl:relcl") else { return };
    let Some(noun) = words[clause].head else { return };
    words[noun].enhanced.push((Some(verb), "obj".into()));
    let is_pronoun = |word: &&mut Word| word.head == Some(clause) && word.xpos.is_wh();
    if let Some(pronoun) = words.iter_mut().find(is_pronoun) {
        pronoun.enhanced.push((Some(noun), "ref".into()));
    }
}

fn starts_with_vowel(form: &str) -> bool {
    let form = form.to_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| form.starts_with(prefix));
    starts(&["hour", "honest", "honor", "heir", "unin", "unim"])
        || starts(&["a", "e", "i", "o", "u"]) && !starts(&["uni", "use", "usu", "uti", "eu", "one"])
}
