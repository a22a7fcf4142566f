//! Makes `word_class/counted.txt` from English trees, for `kozue word-classes`.

use std::collections::BTreeMap;

use super::tree::Tree;
use crate::tree::{Sentence, Upos, Xpos};
use crate::word_class::Class;

/// Verbs whose subject is a person.
const HUMAN: [&str; 14] = [
    "say", "think", "ask", "reply", "want", "know", "tell", "cry", "answer", "smile", "laugh", "love", "eat",
    "sit",
];
const LINE_BYTES: usize = 110;

/// The uses of each lemma.
#[derive(Default)]
pub struct Counts {
    verbs: BTreeMap<String, Verb>,
    nouns: BTreeMap<String, Noun>,
    names: BTreeMap<String, Name>,
    predicative: BTreeMap<String, u32>,
    /// How often each verb is seen as an infinitive. A lemma that never is was made up by a parser.
    infinitives: BTreeMap<String, u32>,
}

/// Every use has an object, a clause, a particle, an oblique or nothing: the first of these that fits.
#[derive(Default)]
struct Verb {
    uses: u32,
    object: u32,
    clause: u32,
    particle: u32,
    nothing: u32,
    /// Of those with an object.
    passive: u32,
    two_objects: u32,
}

#[derive(Default)]
struct Noun {
    uses: u32,
    indefinite: u32,
    plural: u32,
    bare_object: u32,
    human: u32,
}

#[derive(Default)]
struct Name {
    uses: u32,
    lone_subject: u32,
}

impl Counts {
    pub fn add(&mut self, sentence: &Sentence) {
        let tree = Tree::new(&sentence.words);
        for (at, word) in sentence.words.iter().enumerate() {
            let lemma = &word.lemma;
            if lemma.len() < 2 || !lemma.bytes().all(|byte| byte.is_ascii_alphabetic()) {
                continue;
            }
            let is_lower_case = !lemma.contains(char::is_uppercase);
            if word.xpos == Xpos::Vb && word.form == *lemma {
                *self.infinitives.entry(lemma.clone()).or_default() += 1;
            }
            match word.upos {
                Upos::Verb if is_lower_case && !may_hide_its_object(&tree, at) => {
                    self.verbs.entry(lemma.clone()).or_default().add(&tree, at);
                }
                Upos::Noun if is_lower_case => self.nouns.entry(lemma.clone()).or_default().add(&tree, at),
                Upos::Propn if !is_lower_case && lemma[1..].bytes().all(|byte| byte.is_ascii_lowercase()) => {
                    let name = self.names.entry(lemma.clone()).or_default();
                    name.uses += 1;
                    name.lone_subject += u32::from(tree.is(at, &["nsubj"]) && tree.is_bare(at));
                }
                Upos::Adj if is_lower_case && word.xpos == Xpos::Jj && tree.has(at, &["cop"]) => {
                    *self.predicative.entry(lemma.clone()).or_default() += 1;
                }
                _ => {}
            }
        }
    }

    pub fn table(&self) -> String {
        let is_real = |lemma: &&str| {
            let infinitives = self.infinitives.get(*lemma).copied().unwrap_or(0);
            infinitives >= 2.max(self.verbs[*lemma].uses / 50)
        };
        let verbs = |holds| Vec::from_iter(select(&self.verbs, holds).into_iter().filter(is_real));
        let nouns = |holds| select(&self.nouns, holds);
        let classes = [
            (Class::Transitive, verbs(Verb::is_transitive as fn(&Verb) -> bool)),
            (Class::Intransitive, verbs(Verb::is_intransitive)),
            (Class::NeedsObject, verbs(Verb::needs_object)),
            (Class::NoObject, verbs(Verb::has_no_object)),
            (Class::Ditransitive, verbs(Verb::is_ditransitive)),
            (Class::Person, nouns(Noun::is_person as fn(&Noun) -> bool)),
            (Class::Thing, nouns(Noun::is_thing)),
            (Class::Mass, nouns(Noun::is_mass)),
            (Class::Name, select(&self.names, |name| name.lone_subject >= 4.max(name.uses / 4))),
            (Class::Adjective, select(&self.predicative, |&uses| uses >= 5)),
        ];
        let mut table = String::from("# Made by scripts/word-classes.\n");
        for (class, lemmas) in classes {
            let mut line = format!("\n{class}:");
            for lemma in lemmas {
                if line.len() + lemma.len() >= LINE_BYTES {
                    table += &std::mem::replace(&mut line, "\n ".into());
                }
                line += &format!(" {lemma}");
            }
            table += &(line + "\n");
        }
        table
    }
}

fn select<T>(counts: &BTreeMap<String, T>, holds: impl Fn(&T) -> bool) -> Vec<&str> {
    counts.iter().filter(|(_, uses)| holds(uses)).map(|(lemma, _)| lemma.as_str()).collect()
}

/// Whether a verb stands where its object could be extracted, shared or left out.
fn may_hide_its_object(tree: &Tree, verb: usize) -> bool {
    if tree.is(verb, &["amod", "case", "compound"]) || tree.has(verb, &["conj"]) && !tree.has(verb, &["obj"])
    {
        return true;
    }
    let is_opened = |clause: usize| {
        let is_under_adjective = tree[clause].head.is_some_and(|head| tree.is_tagged(head, &[Upos::Adj]));
        let has_wh = tree.left[clause].iter().any(|&word| tree.is_wh(tree.start(word)));
        has_wh || is_under_adjective || tree.is(clause, &["acl", "advcl:relcl"])
    };
    let above = |&clause: &usize| tree[clause].head.filter(|_| tree.is(clause, &["xcomp", "ccomp", "conj"]));
    std::iter::successors(Some(verb), above).any(is_opened)
}

impl Verb {
    fn add(&mut self, tree: &Tree, verb: usize) {
        let has = |relations| tree.has(verb, relations);
        let is_passive = has(&["aux:pass"]);
        self.uses += 1;
        self.passive += u32::from(is_passive);
        self.two_objects += u32::from(has(&["iobj"]) && has(&["obj"]));
        if has(&["compound:prt"]) {
            self.particle += 1;
        } else if is_passive || has(&["obj", "iobj"]) {
            self.object += 1;
        } else if has(&["ccomp", "xcomp"]) {
            self.clause += 1;
        } else if tree[verb].xpos == Xpos::Vbn && !has(&["aux"]) {
            // A lone participle may be passive or not.
            self.uses -= 1;
        } else if !has(&["obl"]) {
            self.nothing += 1;
        }
    }

    fn share(&self, count: u32) -> f32 {
        count as f32 / self.uses as f32
    }

    fn is_transitive(&self) -> bool {
        self.object >= self.passive + 3 && self.share(self.object) >= 0.4
    }

    fn is_intransitive(&self) -> bool {
        self.nothing >= 4 && self.share(self.nothing) >= 0.2
    }

    fn needs_object(&self) -> bool {
        self.object >= 6 && self.share(self.object + self.clause) >= 0.8 && self.share(self.nothing) <= 0.07
    }

    fn has_no_object(&self) -> bool {
        self.uses >= 15 && self.share(self.object) <= 0.06
    }

    fn is_ditransitive(&self) -> bool {
        self.two_objects >= 3 && self.share(self.two_objects) >= 0.02
    }
}

impl Noun {
    fn add(&mut self, tree: &Tree, noun: usize) {
        let word = &tree[noun];
        let determiner = tree.dependent(noun, &["det", "nmod:poss", "nummod"]);
        let is_agent =
            tree.is(noun, &["nsubj"]) && word.head.is_some_and(|verb| tree.has_lemma(verb, &HUMAN));
        let relative = tree.dependent(noun, &["acl:relcl"]);
        let has_who = relative.is_some_and(|clause| tree.has_lemma(tree.start(clause), &["who", "whom"]));
        self.uses += 1;
        self.indefinite += u32::from(determiner.is_some_and(|word| tree.has_lemma(word, &["a"])));
        self.plural += u32::from(word.xpos == Xpos::Nns && word.form.ends_with('s'));
        self.bare_object +=
            u32::from(word.xpos == Xpos::Nn && determiner.is_none() && tree.is(noun, &["obj"]));
        self.human += u32::from(is_agent || has_who);
    }

    fn is_count(&self) -> bool {
        self.indefinite >= 2 && self.plural >= 1 && self.uses >= 10
    }

    fn is_person(&self) -> bool {
        self.is_count() && self.human >= 2.max(self.uses / 40)
    }

    fn is_thing(&self) -> bool {
        self.is_count() && !self.is_person()
    }

    fn is_mass(&self) -> bool {
        self.bare_object >= 4.max(self.uses / 8) && self.indefinite * 15 <= self.uses
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extract::english::tests::sentence;

    #[test]
    fn verbs_are_classed_by_the_uses_that_show_their_object() {
        let mut counts = Counts::default();
        for _ in 0..20 {
            counts.add(&sentence("seize/VB/0/root it/PRP/1/obj"));
            counts.add(&sentence("things/NNS/0/root we/PRP/3/nsubj seize/VBP/1/acl:relcl"));
            counts.add(&sentence("doze/VB/0/root"));
        }
        let table = counts.table();
        assert!(
            table.contains("\nneeds-object: seize\n") && table.contains("\nno-object: doze\n"),
            "{table}"
        );
    }
}
