//! The second pass: fronted phrases, and the gaps that they leave.

use super::role::{Role, is_lone_preposition};
use super::tree::Tree;
use crate::tree::{Upos, Xpos};

/// Where arguments are missing.
pub struct Gaps {
    /// Words that take one more argument than they show, with the topic that fills it, if one does.
    pub sites: Vec<Option<Gap>>,
    /// Clauses that lack a noun phrase and have no filler of their own: *the rat **the cat chased***.
    pub open: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Gap {
    NounPhrase,
    /// The quotation headed by this word.
    Quotation(usize),
}

pub fn find(tree: &Tree, roles: &mut [Role]) -> Gaps {
    let count = tree.words.len();
    let mut gaps = Gaps { sites: vec![None; count], open: vec![false; count] };
    for head in 0..count {
        let is_relative = tree.is(tree.first_conjunct(head), &["acl:relcl", "advcl:relcl"]);
        if let Some(filler) = filler(tree, roles, head) {
            let gap = leaves_gap(tree, roles, head, filler) && {
                let antecedent = tree[filler].enhanced.iter().find(|(_, relation)| relation == "ref");
                let source = antecedent.and_then(|(head, _)| *head).unwrap_or(filler);
                let is_oblique = tree.is(filler, &["obl", "nmod", "advmod"]);
                is_oblique && strand(tree, roles, head)
                    || gaps.follow_enhanced(tree, head, source)
                    || !is_oblique && gaps.guess(tree, head)
            };
            roles[filler] = Role::Filler { gap };
        } else if let Some(noun) = tree[head].head.filter(|_| is_relative && !tree.is(head, &["conj"])) {
            let has_subject = tree.left[head].iter().any(|&word| roles[word] == Role::Subject);
            let is_free = tree.is_wh(noun) && !tree.has(head, &["mark"]);
            gaps.open[head] = has_subject
                && (strand(tree, roles, head)
                    || gaps.follow_enhanced(tree, head, noun)
                    || !is_adverbial(tree, noun) && lacks_object(tree, head) && gaps.guess(tree, head));
            if is_free && noun < head {
                roles[head] = Role::Complement;
            }
        } else if let Some(host) = host_of_open_infinitive(tree, roles, head) {
            let is_transitive = tree.is_tagged(host, &[Upos::Adj]) || tree.has_lemma(head, &TRANSITIVE);
            gaps.open[head] = strand(tree, roles, head)
                || is_transitive
                    && !is_adverbial(tree, host)
                    && lacks_object(tree, head)
                    && gaps.guess(tree, head);
        } else {
            gaps.topicalise(tree, roles, head);
        }
    }
    gaps
}

/// Nouns whose relative clause need lack nothing: *the day she left*.
const ADVERBIAL: [&str; 17] = [
    "way",
    "time",
    "day",
    "year",
    "week",
    "night",
    "moment",
    "minute",
    "reason",
    "place",
    "chance",
    "opportunity",
    "ability",
    "need",
    "right",
    "anywhere",
    "everywhere",
];
/// Verbs whose bare infinitive after a noun has that noun as its object: *things to do*.
const TRANSITIVE: [&str; 16] = [
    "do", "say", "see", "eat", "drink", "read", "make", "buy", "offer", "use", "wear", "tell", "add", "lose",
    "ask", "consider",
];
/// Adjectives whose subject is the object of their infinitive: *easy to please*.
const TOUGH: [&str; 10] =
    ["easy", "hard", "difficult", "tough", "impossible", "simple", "fun", "pleasant", "safe", "expensive"];

fn is_adverbial(tree: &Tree, noun: usize) -> bool {
    tree[noun].xpos == Xpos::Wrb || tree.has_lemma(noun, &ADVERBIAL)
}

/// Whether the lowest verb of a clause is active and shows no object.
fn lacks_object(tree: &Tree, head: usize) -> bool {
    match tree.right[head].iter().find(|&&word| tree.is(word, &["obj", "xcomp", "ccomp"])) {
        Some(&word) => !tree.is(word, &["obj"]) && lacks_object(tree, word),
        None => tree.is_tagged(head, &[Upos::Verb]) && !tree.has(head, &["aux:pass", "expl"]),
    }
}

/// The noun or adjective of an infinitive that may lack its object.
fn host_of_open_infinitive(tree: &Tree, roles: &[Role], head: usize) -> Option<usize> {
    let host = tree[head].head.filter(|&host| host < head && !tree.has(head, &["nsubj"]))?;
    let is_tough = roles[head] == Role::Complement
        && tree.has_lemma(host, &TOUGH)
        && !tree.has(host, &["expl"])
        && !tree.is(head, &["csubj"]);
    let is_infinitive = tree.left[head].last().is_some_and(|&word| roles[word] == Role::Infinitive);
    (is_infinitive && (is_tough || tree.is(head, &["acl"]))).then_some(host)
}

/// The wh-phrase that opens a clause.
fn filler(tree: &Tree, roles: &[Role], head: usize) -> Option<usize> {
    let is_clause = !tree.is_nominal(head) || tree.has(head, &["cop"]);
    let can_front = |word: usize| {
        matches!(roles[word], Role::Modifier | Role::Subject)
            && tree.is(word, &["nsubj", "obj", "iobj", "obl", "nmod", "advmod", "xcomp", "ccomp"])
    };
    let filler = tree.left[head].iter().rev().find(|&&word| can_front(word) && holds_wh(tree, word))?;
    // Inside an auxiliary or a subject, the phrase is in its ordinary place.
    let is_outside =
        |&word: &usize| word >= *filler || !matches!(roles[word], Role::Auxiliary | Role::Subject);
    let is_outer = tree.has(head, &["nsubj:outer", "csubj:outer"]);
    (is_clause && (is_outer || tree.left[head].iter().all(is_outside))).then_some(*filler)
}

/// Whether a phrase is or holds a wh-word that belongs to no clause inside it.
pub fn holds_wh(tree: &Tree, word: usize) -> bool {
    !tree.has(word, &["acl:relcl", "advcl:relcl", "nsubj", "cop"])
        && !tree.is_verb(word)
        && (tree.is_wh(word)
            || tree
                .dependents(word)
                .any(|d| tree.is(d, &["det", "nmod", "amod", "advmod"]) && holds_wh(tree, d)))
}

/// The clause's own subject leaves no gap, as its verb phrase already lacks it; nor does an adverbial.
fn leaves_gap(tree: &Tree, roles: &[Role], head: usize, filler: usize) -> bool {
    match roles[filler] {
        Role::Subject => tree.left[head].iter().any(|&word| word > filler && roles[word] == Role::Subject),
        _ => !tree.left[filler].iter().any(|&word| tree.is(word, &["case"])),
    }
}

/// Finds a preposition without an object down the right side of a clause, and opens the way to it.
fn strand(tree: &Tree, roles: &mut [Role], head: usize) -> bool {
    for &word in &tree.right[head] {
        if is_lone_preposition(tree, word) {
            roles[word] = Role::Stranded;
            return true;
        }
        if roles[word] == Role::Complement && !tree.is(word, &["acl"]) && strand(tree, roles, word) {
            return true;
        }
    }
    false
}

impl Gaps {
    /// Takes the gaps from the enhanced arcs that lead to `source` from inside the clause.
    fn follow_enhanced(&mut self, tree: &Tree, clause: usize, source: usize) -> bool {
        let mut found = false;
        for (site, relation) in &tree[source].enhanced {
            let Some(site) = site.filter(|&site| site < tree.words.len()) else { continue };
            let site = match relation.as_str() {
                "obj" | "iobj" | "xcomp" if !tree.has(site, &[relation]) || source < site => Some(site),
                // An extracted subject is an object of the verb above: *who I think left*.
                "nsubj" | "nsubj:pass" if tree.is(site, &["ccomp"]) && site != clause => tree[site].head,
                _ => None,
            };
            if let Some(site) = site.filter(|&site| tree.dominates(clause, site) && !tree.is_nominal(site)) {
                self.sites[site] = Some(Gap::NounPhrase);
                found = true;
            }
        }
        found
    }

    /// Without enhanced arcs, the gap is the object of the lowest verb in the chain of complements.
    fn guess(&mut self, tree: &Tree, head: usize) -> bool {
        let lower = tree.right[head].iter().find(|&&w| tree.is(w, &["xcomp", "ccomp"]) && tree.is_verb(w));
        let lacks_subject =
            |verb| tree.is(verb, &["ccomp"]) && !tree.has(verb, &["nsubj", "csubj", "expl", "mark"]);
        let is_free = |&&verb: &&usize| {
            !lacks_subject(verb) && !tree.right[verb].iter().any(|&word| tree.is(word, &["obj"]))
        };
        match lower.filter(is_free) {
            Some(&verb) => self.guess(tree, verb),
            None if tree.is_nominal(head) => false,
            None => {
                self.sites[head] = Some(Gap::NounPhrase);
                true
            }
        }
    }

    /// An object or quotation before the subject, or before a verb whose subject follows.
    fn topicalise(&mut self, tree: &Tree, roles: &mut [Role], head: usize) {
        let subject = tree.dependent(head, &["nsubj"]).filter(|_| tree.is_verb(head));
        let Some(subject) = subject else { return };
        let mut fronted = tree.left[head].iter().copied().filter(|&word| word < subject);
        let Some(topic) = fronted.find(|&word| tree.is(word, &["obj", "ccomp"])) else { return };
        if tree.is(topic, &["ccomp"]) && tree.has(topic, &["nsubj", "expl", "csubj"]) {
            self.sites[head] = Some(Gap::Quotation(topic));
            roles[topic] = Role::Topic;
        } else if tree.is(topic, &["obj"])
            && subject < head
            && (self.follow_enhanced(tree, head, topic) || self.guess(tree, head))
        {
            roles[topic] = Role::Topic;
        }
    }
}
