//! The third pass: from the root down, each phrase is told what it must be, and tells its words.

use super::atoms::{n, np, pp, s, topicalised, vp};
use super::extraction::Gaps;
use super::role::{self, Role};
use super::spine::{Growth, Spine, Stage};
use super::tree::Tree;
use super::{head, modifier, valency};
use crate::ccg::{Category, Slash};
use crate::tree::Upos;

pub struct Lexicon<'a> {
    pub tree: &'a Tree<'a>,
    pub roles: Vec<Role>,
    pub gaps: Gaps,
    /// Each word's category.
    pub categories: Vec<Category>,
    /// What each word's phrase becomes by a type change, if it needs one.
    pub changes: Vec<Option<Category>>,
    /// What each conjunct would be on its own, kept so that nested ones are not tried again and again.
    pub conjuncts: Vec<Option<Category>>,
}

impl<'a> Lexicon<'a> {
    pub fn assign(tree: &'a Tree<'a>, roles: Vec<Role>, gaps: Gaps) -> Self {
        let count = tree.words.len();
        let categories = (0..count).map(|word| head::punctuation(tree, word)).collect();
        let mut lexicon =
            Self { tree, roles, gaps, categories, changes: vec![None; count], conjuncts: vec![None; count] };
        if !(tree.is_tagged(tree.root, &[Upos::Punct]) && tree.is_bare(tree.root)) {
            lexicon.phrase(tree.root, None);
        }
        lexicon
    }

    /// Gives categories to a word's whole phrase, which is to be a `goal` or else what comes naturally.
    pub fn phrase(&mut self, head: usize, goal: Option<&Category>) -> Category {
        let tree = self.tree;
        self.changes[head] = None;
        for word in tree.dependents(head).filter(|&word| self.roles[word] == Role::Punctuation) {
            self.categories[word] = head::punctuation(tree, word);
        }
        self.span(head, &tree.left[head], &tree.right[head], goal)
    }

    /// The same for a head with its nearest dependents only.
    pub fn span(
        &mut self,
        head: usize,
        left: &[usize],
        right: &[usize],
        goal: Option<&Category>,
    ) -> Category {
        if let Some(at) = right.iter().position(|&word| self.roles[word] == Role::Postposition) {
            let result = goal.cloned().unwrap_or_else(np);
            self.span(head, left, &right[..at], Some(&np()));
            self.phrase(right[at], Some(&result.backward(&np())));
            let mut spine = Spine::new(np());
            spine.stages[0].category = result.clone();
            self.postmodifiers(head, &right[at + 1..], &spine.stages);
            return result;
        }
        let fronted = self.fronted(head, left, right, goal);
        let (core, left, right) = fronted.clone().unwrap_or_else(|| (self.core(head), left, right));
        let mut spine = Spine::new(core);
        spine.climb(self, head, left);
        if goal.is_some_and(|goal| spine.fit(self, head, goal)) {
            self.changes[head] = goal.cloned();
        }
        if self.is_possessed(head, &spine) {
            spine.stages[0].category = n().forward(&pp());
        }
        self.left_dependents(head, &spine);
        let rest =
            if fronted.is_some() { right } else { self.head_and_complements(head, right, &spine.stages[0]) };
        self.postmodifiers(head, rest, &spine.stages);
        goal.cloned().unwrap_or_else(|| spine.result())
    }

    /// What a wh-phrase makes of a clause.
    pub fn question(&self, head: usize) -> Category {
        let is_direct = self.tree.is(self.tree.first_conjunct(head), &["root", "parataxis", "appos"]);
        let is_inverted =
            self.tree.dependent(head, &["aux", "cop"]).zip(self.tree.dependent(head, &["nsubj"]));
        let is_inverted = is_inverted.is_some_and(|(auxiliary, subject)| auxiliary < subject);
        s(if is_direct || is_inverted { "wq" } else { "qem" })
    }

    /// A possessor fills an argument of a relational noun, which is then `N/PP`.
    fn is_possessed(&self, head: usize, spine: &Spine) -> bool {
        let tree = self.tree;
        let is_possessor = |word| tree.is(word, &["nmod:poss"]) && !tree.is_wh(word);
        tree.is_tagged(head, &[Upos::Noun])
            && valency::is_relational(&tree[head])
            && spine.stages[0].category == n()
            && spine
                .stages
                .get(1)
                .is_some_and(|stage| matches!(stage.growth, Growth::Functor(word) if is_possessor(word)))
    }

    fn left_dependents(&mut self, head: usize, spine: &Spine) {
        for (at, stage) in spine.stages.iter().enumerate() {
            match stage.growth {
                Growth::Core | Growth::Bare => {}
                Growth::Functor(word) => self.functor(head, word, &stage.category, spine.input(at)),
                Growth::Subject(word) => drop(self.noun_phrase(word)),
                Growth::Inversion { auxiliary, subject } => {
                    self.inversion(head, auxiliary, subject, &stage.category.forward(&spine.input(at)));
                }
                // A quotation is seen to with its verb's arguments.
                Growth::Topic(word) if self.tree.is(word, &["ccomp"]) => {}
                Growth::Topic(word) => {
                    self.noun_phrase(word);
                    self.changes[word] = Some(topicalised(&np()));
                }
            }
            let auxiliary = spine.stages.get(at + 1).and_then(|next| match next.growth {
                Growth::Functor(word) if self.roles[word] == Role::Auxiliary => Some(word),
                _ => None,
            });
            stage.modifiers.iter().for_each(|&word| self.premodify(word, stage, auxiliary));
        }
    }

    fn functor(&mut self, head: usize, word: usize, result: &Category, mut argument: Category) {
        let tree = self.tree;
        let role = self.roles[word];
        let is_relativiser = role == Role::Marker && self.gaps.open[head];
        if role == (Role::Filler { gap: true }) || is_relativiser {
            argument = argument.forward(&np());
        }
        if role == Role::Marker && tree.is_wh(word) && self.core(head) == n() {
            argument = n();
        }
        let category = result.forward(&argument);
        match tree.left[word][..] {
            // *How many* composes.
            [how] if role == Role::Determiner && self.roles[how] == Role::Marker && tree.is_wh(how) => {
                self.phrase(how, Some(&category));
                self.span(word, &[], &tree.right[word], Some(&n().forward(&n())));
            }
            _ => drop(self.phrase(word, Some(&category))),
        }
    }

    fn inversion(&mut self, head: usize, auxiliary: usize, subject: usize, result: &Category) {
        self.phrase(auxiliary, Some(&result.forward(&np())));
        self.noun_phrase(subject);
        for &word in self.tree.left[head].iter().filter(|&&word| auxiliary < word && word < subject) {
            if self.roles[word] != Role::Punctuation {
                self.modify(word, result, Slash::Backward);
            }
        }
    }

    /// Sees to the head and all up to its last complement. Returns the dependents beyond.
    fn head_and_complements<'d>(&mut self, head: usize, right: &'d [usize], core: &Stage) -> &'d [usize] {
        let roles: Vec<_> = right.iter().map(|&word| self.roles[word]).collect();
        let through = |test: &dyn Fn(&Role) -> bool| roles.iter().rposition(test).map_or(0, |last| last + 1);
        let is_part = |role: &Role| matches!(role, Role::Name | Role::Fixed);
        let unbroken = roles.iter().take_while(|role| is_part(role) || **role == Role::Punctuation).count();
        let spelt = roles[..unbroken].iter().rposition(is_part).map_or(0, |last| last + 1);
        let end =
            through(&|role| matches!(role, Role::Complement | Role::Particle | Role::Stranded)).max(spelt);

        let mut category = self.with_hidden_arguments(head, core.category.clone());
        for &word in right[spelt..end].iter().rev() {
            if let Some(argument) = self.complement(word) {
                category = category.forward(&argument);
            } else {
                let mut partial = Spine::new(core.natural.clone());
                partial.stages[0].category = category.clone();
                self.postmodifiers(head, &[word], &partial.stages);
            }
        }
        let parts: Vec<_> =
            right[..spelt].iter().copied().filter(|&word| is_part(&self.roles[word])).collect();
        self.spell(head, &parts, category);
        &right[end..]
    }

    fn postmodifiers(&mut self, head: usize, words: &[usize], stages: &[Stage]) {
        let tree = self.tree;
        let mut lowest = 0;
        for &word in words {
            match self.roles[word] {
                Role::Punctuation => {}
                Role::Conjunct => lowest = self.conjoin(word, stages, lowest),
                Role::Standard
                    if stages[lowest].category == vp("adj")
                        && let Some(degree) = role::degree_word(tree, head, word) =>
                {
                    let standard = self.phrase(word, None);
                    self.phrase(degree, Some(&vp("adj").forward(&standard).forward(&vp("adj"))));
                }
                _ => {
                    lowest = modifier::stage(tree, word, stages).max(lowest);
                    self.modify(word, &stages[lowest].category, Slash::Backward);
                }
            }
        }
    }
}
