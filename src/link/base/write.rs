//! Analyses to bits.

use super::{ARC_KINDS, LANGUAGES, NOTES, likely_results};
use crate::analysis::{Analysis, Token};
use crate::ccg::Derivation;
use crate::link::bits::Writer;
use crate::link::vocabulary::{Field, Vocabulary};

pub fn write(text: &str, analyses: &[(usize, &Analysis)]) -> Vec<u8> {
    let mut out = Writer::default();
    let mut vocabularies = LANGUAGES.map(Vocabulary::new);
    for &(sentence, analysis) in analyses {
        let language = code(&LANGUAGES, &analysis.lang);
        out.flag(true);
        out.number(sentence, 0);
        out.number(language, 0);
        Encoder { out: &mut out, tags: &mut vocabularies[language] }.analysis(text, analysis);
    }
    out.flag(false);
    out.finish()
}

/// What the table lacks gets a code that the reader refuses.
fn code<T: PartialEq>(table: &[T], value: &T) -> usize {
    table.iter().position(|entry| entry == value).unwrap_or(table.len())
}

struct Encoder<'a> {
    out: &'a mut Writer,
    tags: &'a mut Vocabulary,
}

impl Encoder<'_> {
    fn tag(&mut self, field: Field, tag: &str) {
        self.tags.write(self.out, field, tag);
    }

    fn analysis(&mut self, text: &str, analysis: &Analysis) {
        let place = text.find(&analysis.text);
        self.out.flag(place.is_some());
        match place {
            Some(start) => {
                [start, analysis.text.len()].into_iter().for_each(|bytes| self.out.number(bytes, 4))
            }
            None => self.out.string(&analysis.text),
        }
        self.out.fixed(analysis.probability.to_bits().into(), 32);
        // A later note has a section of its own.
        let notes: Vec<_> = analysis.notes.iter().filter(|note| NOTES.contains(note)).collect();
        self.out.number(notes.len(), 0);
        notes.into_iter().for_each(|note| self.out.number(code(&NOTES, note), 0));

        self.out.number(analysis.tokens.len(), 3);
        let mut end = 0;
        for (index, token) in analysis.tokens.iter().enumerate() {
            self.out.number(token.start.saturating_sub(end), 0);
            self.out.number(token.end.saturating_sub(token.start + 1), 1);
            end = token.end;
            self.token(index, token);
        }
        self.out.number(analysis.bunsetsu.len(), 0);
        for (index, bunsetsu) in analysis.bunsetsu.iter().enumerate() {
            self.out.number(bunsetsu.end.saturating_sub(bunsetsu.start + 1), 1);
            self.out.place(index, bunsetsu.head);
            self.out.number(code(&ARC_KINDS, &bunsetsu.kind), 0);
        }
        self.out.number(analysis.derivations.len(), 0);
        analysis.derivations.iter().for_each(|derivation| self.derivation(derivation));
    }

    fn token(&mut self, index: usize, token: &Token) {
        self.lemma(token);
        self.tag(Field::Upos, &token.upos);
        self.tag(Field::Xpos, &token.xpos);
        self.tag(Field::ConjugationType, &token.conjugation_type);
        self.tag(Field::ConjugationForm, &token.conjugation_form);
        self.out.place(index, token.head.checked_sub(1));
        self.tag(Field::Relation, &token.deprel);
        let (template, rules) =
            token.supertag.split_at(token.supertag.find('-').unwrap_or(token.supertag.len()));
        self.tag(Field::Template, template);
        self.tag(Field::LexicalRules, rules);
        self.tag(Field::Category, &token.category.as_ref().map(ToString::to_string).unwrap_or_default());
        self.out.number(token.cluster.as_ref().map_or(0, |bits| bits.len() + 1), 3);
        token.cluster.iter().flat_map(|bits| bits.bytes()).for_each(|bit| self.out.flag(bit == b'1'));
        self.out.number(token.depth.saturating_sub(1), 0);
    }

    /// The form, or the start of it in lower case and an ending.
    fn lemma(&mut self, token: &Token) {
        self.out.flag(token.lemma == token.form);
        if token.lemma != token.form {
            let lower = token.form.to_ascii_lowercase();
            let shared = lower.chars().zip(token.lemma.chars()).take_while(|(a, b)| a == b).count();
            self.out.number(lower.chars().count() - shared, 0);
            self.out.string(&String::from_iter(token.lemma.chars().skip(shared)));
        }
    }

    /// The number of children, the children, and then the step. A leaf is the next word, with its category.
    fn derivation(&mut self, node: &Derivation) {
        self.out.flag(!node.children().is_empty());
        let Derivation::Node { category, rule, children } = node else { return };
        self.out.flag(children.len() == 2);
        children.iter().for_each(|child| self.derivation(child));
        self.tag(Field::Rule, rule.name());
        let likely = likely_results(children).iter().position(|likely| *likely == Some(category));
        self.out.flag(likely.is_some());
        match likely {
            Some(place) => self.out.fixed(place as u64, 2),
            None => self.tag(Field::Category, &category.to_string()),
        }
    }
}
