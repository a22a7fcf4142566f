//! What the back-off knows of an arc. No content word is among it: those are the dictionary's.

use crate::kakari::phrase::{PartOfSpeech, Phrase};

/// One fact about a bunsetsu.
#[derive(Clone, Copy)]
enum Fact {
    Function,
    Ending,
    Comma,
    Tag,
    FirstTag,
    /// The part of speech, and whether the bunsetsu inflects.
    Kind,
    Brown,
    /// The first bits of the Brown cluster.
    Branch,
}

#[derive(Clone, Copy)]
enum Atom {
    /// Of the dependent.
    D(Fact),
    /// Of the head.
    H(Fact),
    /// Of the bunsetsu after the dependent, and of those before and after the head.
    AfterD(Fact),
    BeforeH(Fact),
    AfterH(Fact),
    Distance,
    IsLast,
    /// These are counted between the two.
    Commas,
    Topics,
    Predicates,
    SameEndings,
    SameKinds,
    Brackets,
    /// How far the Brown clusters agree. Conjuncts are alike.
    Likeness,
}

const BRANCH_BITS: usize = 7;
pub const COUNT: usize = TEMPLATES.len();

const TEMPLATES: [&[Atom]; 44] = {
    use {Atom::*, Fact::*};
    [
        &[D(Ending), D(Comma), Distance],
        &[D(Ending), D(Comma), D(Kind), Distance, H(Kind)],
        &[D(Function), D(Comma), Distance],
        &[D(Function), H(Kind)],
        &[D(Function), H(Ending)],
        &[D(Ending), H(Function)],
        &[D(Ending), H(Tag)],
        &[D(Ending), H(FirstTag), Distance],
        &[D(Ending), H(Brown)],
        &[D(Ending), H(Branch), H(Kind)],
        &[D(Ending), H(Ending), H(Kind)],
        &[D(Ending), D(Comma), H(Ending), H(Comma), IsLast],
        &[D(Ending), D(Comma), H(Ending), Distance],
        &[D(Ending), D(Comma), IsLast, Commas],
        &[D(Ending), D(Comma), H(Kind), Predicates],
        &[D(Ending), D(Comma), H(Comma), Commas],
        &[D(Ending), D(Comma), Topics, IsLast],
        &[D(Ending), SameEndings, H(Kind)],
        &[D(Ending), D(Comma), SameKinds, H(Kind)],
        &[D(Ending), D(Tag), H(Tag)],
        &[D(Ending), D(Tag), D(Comma), Distance],
        &[D(Ending), D(Tag), H(Ending)],
        &[D(Ending), D(Brown), Distance],
        &[D(Ending), D(Brown), H(Kind)],
        &[D(Ending), D(Brown), IsLast],
        &[D(Ending), D(Branch), H(Branch)],
        &[D(Brown), H(Brown)],
        &[D(Brown), H(Ending)],
        &[D(Ending), D(Comma), Likeness],
        &[D(Kind), D(Comma), Likeness, Distance],
        &[D(Ending), H(Ending), AfterH(Kind)],
        &[D(Ending), H(Kind), AfterH(Ending)],
        &[D(Ending), H(Ending), AfterH(Brown)],
        &[D(Ending), H(Kind), BeforeH(Ending)],
        &[D(Ending), AfterD(Ending), Distance],
        &[D(Comma), H(Comma), Distance, IsLast],
        &[D(Kind), D(Comma), H(Kind), H(Ending), H(Comma)],
        &[D(Kind), H(Brown), H(Ending)],
        &[D(Comma), H(Function), H(Comma)],
        &[D(Comma), Commas, Topics, Predicates],
        &[D(FirstTag), H(FirstTag), D(Ending)],
        &[Brackets],
        &[Brackets, D(Ending)],
        &[Distance],
    ]
};

/// A sentence, ready to give the features of its arcs.
pub struct Features<'a> {
    phrases: &'a [Phrase],
    bits: Vec<Option<&'a str>>,
    facts: Vec<[u64; 8]>,
}

impl<'a> Features<'a> {
    pub fn new(phrases: &'a [Phrase], bits: Vec<Option<&'a str>>) -> Self {
        let facts = |(phrase, bits): (&Phrase, &Option<&str>)| {
            let (clues, hash) = (&phrase.clues, |text: &str| u64::from(crc32fast::hash(text.as_bytes())));
            let bits = bits.unwrap_or_default();
            let pos =
                if phrase.word.pos == PartOfSpeech::Pronoun { PartOfSpeech::Noun } else { phrase.word.pos };
            [
                hash(&phrase.function),
                hash(&clues.ending),
                clues.has_comma.into(),
                hash(&clues.tag),
                hash(&clues.first_tag),
                2 * pos as u64 + u64::from(clues.is_predicate),
                hash(bits),
                hash(bits.get(..BRANCH_BITS).unwrap_or(bits)),
            ]
        };
        Self { phrases, facts: phrases.iter().zip(&bits).map(facts).collect(), bits }
    }

    /// The hashed features of the arc to each later bunsetsu.
    pub fn of(&self, dependent: usize) -> impl Iterator<Item = [u32; COUNT]> {
        let fact =
            |index: usize, fact: Fact| self.facts.get(index).map_or(u64::MAX, |facts| facts[fact as usize]);
        let (mut commas, mut topics, mut predicates, mut same_endings) = (0, 0, 0, 0);
        let (mut kinds, mut brackets) = ([0; 14], 0_i32);
        (dependent + 1..self.phrases.len()).map(move |head| {
            let (phrase, kind) = (&self.phrases[head], fact(head, Fact::Kind) as usize);
            let value = |atom: Atom| match atom {
                Atom::D(which) => fact(dependent, which),
                Atom::H(which) => fact(head, which),
                Atom::AfterD(which) => fact(dependent + 1, which),
                Atom::BeforeH(which) => fact(head - 1, which),
                Atom::AfterH(which) => fact(head + 1, which),
                Atom::Distance => [1, 2, 3, 4, 4, 5, 5, 5].get(head - dependent - 1).copied().unwrap_or(6),
                Atom::IsLast => (head + 1 == self.phrases.len()).into(),
                Atom::Commas => u64::min(commas, 2),
                Atom::Topics => u64::min(topics, 1),
                Atom::Predicates => u64::min(predicates, 3),
                Atom::SameEndings => u64::min(same_endings, 1),
                Atom::SameKinds => u64::min(kinds[kind], 2),
                Atom::Brackets => {
                    let signs = [self.phrases[dependent].clues.brackets, brackets, phrase.clues.brackets];
                    signs.iter().fold(0, |code, sign| 3 * code + (sign.signum() + 1) as u64)
                }
                Atom::Likeness => self.bits[dependent].zip(self.bits[head]).map_or(9, |(a, b)| {
                    if a == b {
                        8
                    } else {
                        a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).count().min(14) as u64 / 2
                    }
                }),
            };
            let features = std::array::from_fn(|template| {
                let hash = TEMPLATES[template]
                    .iter()
                    .fold(mix(1, template as u64), |hash, &atom| mix(hash, value(atom)));
                (hash >> 32) as u32
            });
            commas += u64::from(phrase.clues.has_comma);
            topics += u64::from(phrase.function.ends_with('は'));
            predicates += u64::from(phrase.clues.is_predicate);
            same_endings += u64::from(fact(head, Fact::Ending) == fact(dependent, Fact::Ending));
            kinds[kind] += 1;
            brackets = brackets.saturating_add(phrase.clues.brackets);
            features
        })
    }
}

/// The same on every platform, as the weights are stored by it.
fn mix(hash: u64, value: u64) -> u64 {
    (hash.rotate_left(29) ^ value).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}
