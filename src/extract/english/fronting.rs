//! Predicates that stand before their copula: *what is this*, *how old she is*, *here is the key*.

use super::atoms::{as_argument, np, pp, s, topicalised, vp};
use super::head::verb_form;
use super::lexicon::Lexicon;
use super::role::{Role, is_lone_preposition};
use super::{extraction, modifier};
use crate::ccg::{Category, Slash};

/// Relations that belong to the clause and not to its fronted predicate.
const CLAUSAL: [&str; 8] = ["mark", "cc", "discourse", "advcl", "obl", "parataxis", "vocative", "reparandum"];

impl Lexicon<'_> {
    /// Gives categories to a fronted predicate, its subject and its auxiliaries.
    /// Returns what they make, and the dependents that remain on each side.
    pub fn fronted<'d>(
        &mut self,
        head: usize,
        left: &'d [usize],
        right: &'d [usize],
        goal: Option<&Category>,
    ) -> Option<(Category, &'d [usize], &'d [usize])> {
        let tree = self.tree;
        let is_member = |&word: &usize| matches!(self.roles[word], Role::Auxiliary | Role::Subject);
        let (first, mut last) = (right.iter().position(is_member)?, right.iter().rposition(is_member)?);
        let stranded = right.get(last + 1).copied().filter(|&word| is_lone_preposition(tree, word));
        last += usize::from(stranded.is_some());
        let is_clausal =
            |&word: &usize| tree.is(word, &CLAUSAL) || tree.is_wh(head) && tree.is(word, &["advmod"]);
        let (own, outer) = left.split_at(left.iter().position(is_clausal).unwrap_or(left.len()));
        let is_wh = tree.is_wh(head) || own.iter().any(|&word| extraction::holds_wh(tree, word));
        let cluster = &right[first..=last];

        let predicate = match is_wh {
            false => as_argument(self.span(head, own, &right[..first], None)),
            true if stranded.is_some()
                || tree.has(head, &["case"])
                || tree.has_lemma(head, &["where", "when"]) =>
            {
                pp()
            }
            true if tree.is_nominal(head) || tree.has_lemma(head, &["much", "many"]) => np(),
            true => vp("adj"),
        };
        let mut rest = self.auxiliaries(cluster, &predicate, is_wh);
        if let (Some(word), Some((clause, ..))) = (stranded, rest.clone().split()) {
            self.phrase(word, Some(&pp().forward(&np())));
            rest = clause.forward(&np());
        }
        let mut result = s("dcl");
        if is_wh {
            let is_relative =
                tree.is(head, &["acl", "advcl", "csubj"]) && outer.iter().all(|&w| tree.is(w, &["punct"]));
            result = goal.filter(|_| is_relative).cloned().unwrap_or_else(|| self.question(head));
            self.span(head, own, &right[..first], Some(&result.forward(&rest)));
        } else if self.roles[cluster[0]] == Role::Subject {
            // *Here it is*.
            self.span(head, own, &right[..first], Some(&topicalised(&predicate)));
        }
        Some((result, outer, &right[last + 1..]))
    }

    /// The category of the subject and auxiliaries together.
    fn auxiliaries(&mut self, cluster: &[usize], predicate: &Category, is_wh: bool) -> Category {
        let tree = self.tree;
        let with_role =
            |role| cluster.iter().copied().filter(|&word| self.roles[word] == role).collect::<Vec<_>>();
        let (auxiliaries, subject) = (with_role(Role::Auxiliary), with_role(Role::Subject).first().copied());
        let before_subject = auxiliaries.iter().filter(|&&word| Some(word) < subject).count();
        let is_question = is_wh && before_subject == 1;
        // In *what would be the point*, and in *here is the key*, the subject stands where an object would.
        let is_object = !is_question && before_subject > 0;
        let fronted = if is_wh { np() } else { predicate.clone() };
        let yields =
            |word| s(verb_form(tree, word)).backward(&if is_object { fronted.clone() } else { np() });
        for (at, &word) in auxiliaries.iter().enumerate() {
            let last = if is_object { np() } else { predicate.clone() };
            let argument = auxiliaries.get(at + 1).map_or(last, |&next| yields(next));
            let category = match at == 0 && is_question {
                true => s("q").forward(&argument).forward(&np()),
                false => yields(word).forward(&argument),
            };
            self.phrase(word, Some(&category));
        }
        for &word in cluster {
            match self.roles[word] {
                Role::Subject => drop(self.noun_phrase(word)),
                Role::Auxiliary | Role::Punctuation => {}
                _ => {
                    let host = if is_question || !is_wh { s("q") } else { vp("dcl") };
                    self.phrase(word, Some(&modifier::of(&host, Slash::Backward, true)));
                }
            }
        }
        match (is_question, is_object) {
            (true, _) => s("q").forward(predicate),
            (_, true) => s("dcl").backward(&fronted),
            _ => s("dcl").forward(predicate),
        }
    }
}
