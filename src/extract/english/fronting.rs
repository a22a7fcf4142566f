//! Predicates that stand before their copula: *what is this*, *how old she is*, *here is the key*.

use super::atoms::{np, pp, s, vp};
use super::head::{question, verb_form};
use super::role::{Role, is_lone_preposition};
use super::syntax::{Goal, Syntax};
use super::tree::Tree;
use super::{extraction, modifier};
use crate::ccg::{Category, Slash};

/// Relations that belong to the clause and not to its fronted predicate.
const CLAUSAL: [&str; 8] = ["mark", "cc", "discourse", "advcl", "obl", "parataxis", "vocative", "reparandum"];

/// The dependents of a fronted predicate, by where they belong.
pub struct Fronted<'a> {
    /// The predicate's own.
    pub own_left: &'a [usize],
    pub own_right: &'a [usize],
    /// The subject and auxiliaries, with what stands among them.
    pub cluster: &'a [usize],
    /// The whole clause's.
    pub outer_left: &'a [usize],
    pub outer_right: &'a [usize],
    pub is_wh: bool,
    /// A preposition that ends the cluster.
    stranded: Option<usize>,
    head: usize,
}

/// The subject and auxiliaries together.
pub struct Cluster {
    pub category: Category,
    pub goals: Vec<Goal>,
}

impl<'a> Fronted<'a> {
    pub fn find(syntax: &Syntax, head: usize, left: &'a [usize], right: &'a [usize]) -> Option<Self> {
        let tree = syntax.tree;
        let is_member = |&word: &usize| matches!(syntax.roles[word], Role::Auxiliary | Role::Subject);
        let (first, mut last) = (right.iter().position(is_member)?, right.iter().rposition(is_member)?);
        let stranded = right.get(last + 1).copied().filter(|&word| is_lone_preposition(tree, word));
        last += usize::from(stranded.is_some());
        let is_clausal =
            |&word: &usize| tree.is(word, &CLAUSAL) || tree.is_wh(head) && tree.is(word, &["advmod"]);
        let (own_left, outer_left) = left.split_at(left.iter().position(is_clausal).unwrap_or(left.len()));
        let is_wh = tree.is_wh(head) || own_left.iter().any(|&word| extraction::holds_wh(tree, word));
        let (own_right, cluster, outer_right) = (&right[..first], &right[first..=last], &right[last + 1..]);
        Some(Self { own_left, own_right, cluster, outer_left, outer_right, is_wh, stranded, head })
    }

    /// What a wh-phrase stands for.
    pub fn wh_predicate(&self, tree: &Tree) -> Category {
        let head = self.head;
        if self.stranded.is_some() || tree.has(head, &["case"]) || tree.has_lemma(head, &["where", "when"]) {
            pp()
        } else if tree.is_nominal(head) || tree.has_lemma(head, &["much", "many"]) {
            np()
        } else {
            vp("adj")
        }
    }

    /// What a wh-phrase makes of the cluster: a question, or the `goal` of a relative clause.
    pub fn wh_clause(&self, tree: &Tree, goal: Option<&Category>) -> Category {
        let is_relative = tree.is(self.head, &["acl", "advcl", "csubj"])
            && self.outer_left.iter().all(|&word| tree.is(word, &["punct"]));
        goal.filter(|_| is_relative).cloned().unwrap_or_else(|| question(tree, self.head))
    }

    pub fn cluster(&self, syntax: &Syntax, predicate: &Category) -> Cluster {
        let (tree, cluster, is_wh) = (syntax.tree, self.cluster, self.is_wh);
        let with_role =
            |role| cluster.iter().copied().filter(|&word| syntax.roles[word] == role).collect::<Vec<_>>();
        let (auxiliaries, subject) = (with_role(Role::Auxiliary), with_role(Role::Subject).first().copied());
        let before_subject = auxiliaries.iter().filter(|&&word| Some(word) < subject).count();
        let is_question = is_wh && before_subject == 1;
        // In *what would be the point*, and in *here is the key*, the subject stands where an object would.
        let is_object = !is_question && before_subject > 0;
        let fronted = if is_wh { np() } else { predicate.clone() };
        let yields =
            |word| s(verb_form(tree, word)).backward(&if is_object { fronted.clone() } else { np() });
        let mut goals = Vec::new();
        for (at, &word) in auxiliaries.iter().enumerate() {
            let last = if is_object { np() } else { predicate.clone() };
            let argument = auxiliaries.get(at + 1).map_or(last, |&next| yields(next));
            let category = match at == 0 && is_question {
                true => s("q").forward(&argument).forward(&np()),
                false => yields(word).forward(&argument),
            };
            goals.push(Goal::new(word, category));
        }
        for &word in cluster {
            match syntax.roles[word] {
                Role::Subject => goals.push(Goal::noun_phrase(tree, word)),
                Role::Auxiliary | Role::Punctuation => {}
                _ => {
                    let host = if is_question || !is_wh { s("q") } else { vp("dcl") };
                    goals.push(Goal::new(word, modifier::of(&host, Slash::Backward, true)));
                }
            }
        }
        goals.extend(self.stranded.map(|word| Goal::new(word, pp().forward(&np()))));
        let clause = s(if is_question { "q" } else { "dcl" });
        let category = match (self.stranded, is_object) {
            (Some(_), _) => clause.forward(&np()),
            (None, true) => clause.backward(&fronted),
            (None, false) => clause.forward(predicate),
        };
        Cluster { category, goals }
    }
}
