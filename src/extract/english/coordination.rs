//! Coordination: a conjunct joins the stage of its head that is of its own kind.

use super::atoms::{n, np, vp};
use super::lexicon::Lexicon;
use super::modifier;
use super::role::Role;
use super::spine::{Growth, Stage};
use crate::ccg::{Category, Slash};
use crate::tree::Upos;

impl Lexicon<'_> {
    /// Gives a conjunct its categories, and tells which stage it joins, of those from `lowest` on.
    pub fn conjoin(&mut self, conjunct: usize, stages: &[Stage], lowest: usize) -> usize {
        let tree = self.tree;
        let coordinator = self.coordinator(conjunct);
        let matched = coordinator.and_then(|coordinator| {
            self.roles[coordinator] = Role::Coordinator;
            let natural = self.conjuncts[conjunct].clone().unwrap_or_else(|| self.phrase(conjunct, None));
            self.conjuncts[conjunct] = Some(natural.clone());
            Some((coordinator, self.like_stage(conjunct, &natural, stages, lowest)?))
        });
        if let Some((coordinator, at)) = matched {
            self.phrase(conjunct, Some(&stages[at].category));
            self.phrase(coordinator, Some(&Category::atom("conj", None)));
            return at;
        }
        // Unlike phrases do not coordinate: the conjunction makes a modifier of the second.
        if let Some(word) = coordinator {
            self.roles[word] = if tree.is(word, &["cc"]) { Role::Marker } else { Role::Punctuation };
        }
        let at = modifier::stage(tree, conjunct, stages).max(lowest);
        self.modify(conjunct, &stages[at].category, Slash::Backward);
        at
    }

    /// The conjunction that opens a conjunct, or else a comma or semicolon there.
    fn coordinator(&self, conjunct: usize) -> Option<usize> {
        let tree = self.tree;
        let mut opening = tree.left[conjunct].iter().rev().copied();
        let first_word = opening.clone().find(|&word| !tree.is(word, &["punct"]));
        first_word.filter(|&word| tree[word].deprel == "cc").or_else(|| {
            opening.next().filter(|&word| matches!(&*tree[word].form, "," | ";") && tree.is_bare(word))
        })
    }

    fn like_stage(
        &self,
        conjunct: usize,
        natural: &Category,
        stages: &[Stage],
        lowest: usize,
    ) -> Option<usize> {
        let tree = self.tree;
        let is_simple = tree.left[conjunct]
            .iter()
            .all(|&word| matches!(self.roles[word], Role::Modifier | Role::Punctuation | Role::Coordinator));
        if stages[0].category.is_atom("conj") {
            return None;
        }
        if lowest == 0 && is_simple {
            let core = &stages[0];
            let is_name = tree.is_tagged(conjunct, &[Upos::Propn])
                && stages.get(1).is_some_and(|stage| stage.growth != Growth::Bare);
            let own = self.core(conjunct);
            let shares_determiner = core.natural == n() && (own == n() || own == vp("adj")) && !is_name;
            // *Clean and well run*: adjectives, participles and bare nouns all describe.
            let describes = |category: &Category| [vp("adj"), vp("pss")].contains(category);
            let shares_copula = describes(&core.natural) && (describes(&own) || own == n());
            if shares_determiner || shares_copula || core.category.is_modifier() {
                return Some(0);
            }
        }
        let plain = |category: &Category| match category.split() {
            Some((result, Slash::Backward, subject)) if subject.is_atom("NP") => result.backward(&np()),
            _ => category.clone(),
        };
        (lowest..stages.len()).find(|&at| plain(&stages[at].natural) == plain(natural))
    }
}
