//! The second pass: fronted phrases, and the gaps that they leave.

use super::role::{Role, is_lone_preposition};
use super::tree::Tree;
use super::valency;
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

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
    PrepositionalPhrase,
    /// The quotation headed by this word.
    Quotation(usize),
}

pub fn find(tree: &Tree, roles: &mut [Role]) -> Gaps {
    let count = tree.words.len();
    let mut gaps = Gaps { sites: vec![None; count], open: vec![false; count] };
    for head in 0..count {
        let is_relative = tree.is(tree.first_conjunct(head), &["acl:relcl", "advcl:relcl"]);
        if let Some(filler) = filler(tree, roles, head) {
            roles[filler] = Role::Filler { gap: gaps.follow_filler(tree, roles, head, filler) };
        } else if let Some(noun) = tree[head].head.filter(|_| is_relative && !tree.is(head, &["conj"])) {
            let has_subject = tree.left[head].iter().any(|&word| roles[word] == Role::Subject);
            let is_free = tree.is_wh(noun) && !tree.has(head, &["mark"]);
            gaps.open[head] = has_subject
                && (gaps.follow_enhanced(tree, roles, head, noun)
                    || strand(tree, roles, head)
                    || !is_adverbial(tree, noun) && lacks_object(tree, head) && gaps.guess(tree, head));
            if is_free && noun < head {
                roles[head] = Role::Complement;
            }
        } else if let Some(host) = tree[head].head.filter(|&host| host < head)
            && tree.is(head, &["acl", "advcl", "ccomp", "xcomp"])
            && gaps.follow_enhanced(tree, roles, head, host)
        {
            gaps.open[head] = true;
        } else if let Some(host) = host_of_open_infinitive(tree, roles, head) {
            let needs_object = tree.is_tagged(host, &[Upos::Adj]) || is_transitive(tree, head);
            gaps.open[head] = strand(tree, roles, head)
                || needs_object
                    && !is_adverbial(tree, host)
                    && lacks_object(tree, head)
                    && gaps.guess(tree, head);
        } else {
            gaps.topicalise(tree, roles, head);
        }
    }
    gaps
}

/// Verbs whose bare infinitive after a noun has that noun as its object: *things to do*.
const TRANSITIVE: [&str; 16] = [
    "do", "say", "see", "eat", "drink", "read", "make", "buy", "offer", "use", "wear", "tell", "add", "lose",
    "ask", "consider",
];

fn is_transitive(tree: &Tree, verb: usize) -> bool {
    tree.has_lemma(verb, &TRANSITIVE) || Class::NeedsObject.has(&tree[verb].lemma)
}

fn is_adverbial(tree: &Tree, noun: usize) -> bool {
    tree[noun].xpos == Xpos::Wrb || Class::Adverbial.has(&tree[noun].lemma)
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
        && Class::Tough.has(&tree[host].lemma)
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

/// Finds a preposition without an object down the right side of a clause, and opens the way to it.
pub fn strand(tree: &Tree, roles: &mut [Role], head: usize) -> bool {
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
    /// Finds the gaps of a wh-phrase, and tells whether it has any.
    fn follow_filler(&mut self, tree: &Tree, roles: &mut [Role], clause: usize, filler: usize) -> bool {
        // The clause's own subject leaves no gap, as its verb phrase already lacks it.
        let is_later_subject = |&word: &usize| word > filler && roles[word] == Role::Subject;
        if roles[filler] == Role::Subject && !tree.left[clause].iter().any(is_later_subject) {
            return false;
        }
        let antecedent = tree[filler].enhanced.iter().find(|(_, relation)| relation == "ref");
        let source = antecedent.and_then(|(head, _)| *head).unwrap_or(filler);
        if tree.left[filler].iter().any(|&word| tree.is(word, &["case"])) {
            return self.follow_preposition(tree, roles, clause, filler, source);
        }
        let is_oblique = tree.is(filler, &["obl", "nmod", "advmod"]);
        self.follow_enhanced(tree, roles, clause, source)
            || if is_oblique { strand(tree, roles, clause) } else { self.guess(tree, clause) }
    }

    /// A fronted prepositional phrase leaves a gap if its predicate selects it, and has no other.
    fn follow_preposition(
        &mut self,
        tree: &Tree,
        roles: &[Role],
        clause: usize,
        phrase: usize,
        source: usize,
    ) -> bool {
        let obliques = tree[source].enhanced.iter().filter(|(_, relation)| relation.starts_with("obl"));
        let mut sites = obliques.filter_map(|(site, _)| site.filter(|&site| site < tree.words.len()));
        let site = sites.find(|&site| tree.dominates(clause, site)).unwrap_or(clause);
        let has_another =
            tree.right[site].iter().any(|&word| roles[word] == Role::Complement && tree.is(word, &["obl"]));
        let is_selected = !has_another && valency::selects_fronted(tree, site, phrase);
        if is_selected {
            self.sites[site] = Some(Gap::PrepositionalPhrase);
        }
        is_selected
    }

    /// Takes the gaps from the enhanced arcs that lead to `source` from inside the clause.
    fn follow_enhanced(&mut self, tree: &Tree, roles: &mut [Role], clause: usize, source: usize) -> bool {
        let mut found = false;
        for (site, relation) in &tree[source].enhanced {
            let Some(site) = site.filter(|&site| site < tree.words.len()) else { continue };
            if (relation.starts_with("obl") || relation.starts_with("nmod"))
                && tree.dominates(clause, site)
                && let Some(&preposition) =
                    tree.right[site].iter().find(|&&word| is_lone_preposition(tree, word))
            {
                roles[preposition] = Role::Stranded;
                found = true;
            }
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
        self.guess_before(tree, head, tree.words.len())
    }

    /// The same, with no regard to the words from `end` on.
    pub fn guess_before(&mut self, tree: &Tree, head: usize, end: usize) -> bool {
        let lower =
            tree.right[head].iter().find(|&&w| w < end && tree.is(w, &["xcomp", "ccomp"]) && tree.is_verb(w));
        let lacks_subject =
            |verb| tree.is(verb, &["ccomp"]) && !tree.has(verb, &["nsubj", "csubj", "expl", "mark"]);
        let is_free = |&&verb: &&usize| {
            !lacks_subject(verb) && !tree.right[verb].iter().any(|&word| tree.is(word, &["obj"]))
        };
        match lower.filter(is_free) {
            Some(&verb) => self.guess_before(tree, verb, end),
            None if tree.is_nominal(head) => false,
            None => {
                self.sites[head] = Some(Gap::NounPhrase);
                true
            }
        }
    }

    /// A complement or quotation before the subject, or before a verb whose subject follows.
    fn topicalise(&mut self, tree: &Tree, roles: &mut [Role], head: usize) {
        let subjects = tree.dependents(head).filter(|&word| tree.is(word, &["nsubj"]));
        let Some(subject) = subjects.max().filter(|_| tree.is_verb(head)) else { return };
        for &topic in tree.left[head].iter().filter(|&&word| word < subject) {
            let has_gap = match tree[topic].deprel.as_str() {
                "ccomp" if tree.has(topic, &["nsubj", "expl", "csubj"]) => {
                    self.sites[head] = Some(Gap::Quotation(topic));
                    true
                }
                _ if subject > head => false,
                "obj" | "iobj" => self.follow_enhanced(tree, roles, head, topic) || self.guess(tree, head),
                "obl" if tree.has(topic, &["case"]) => {
                    is_fronted_goal(tree, head, topic)
                        && self.follow_preposition(tree, roles, head, topic, topic)
                }
                "obl" | "nmod" | "nsubj" | "nsubj:pass" => self.follow_enhanced(tree, roles, head, topic),
                _ => false,
            };
            if has_gap {
                roles[topic] = Role::Topic;
                return;
            }
        }
    }
}

/// Most prepositional phrases before a subject set the scene. That of a verb of giving or placing does not.
fn is_fronted_goal(tree: &Tree, verb: usize, phrase: usize) -> bool {
    let (lemma, has_object) = (&tree[verb].lemma, tree.has(verb, &["obj"]));
    let is_recipient = tree.dependent(phrase, &["case"]).is_some_and(|word| tree.has_lemma(word, &["to"]));
    has_object && (Class::Dative.has(lemma) && is_recipient || Class::NeedsPlace.has(lemma))
}
