//! The third pass: from the root down, each phrase is told what it must be, and tells its words.
//!
//! This file is the walk. What to tell each word is decided by the functions that it calls, which
//! change nothing.

use super::atoms::{any_vp, as_argument, n, np, pp, pr, raised, s, topicalised, vp};
use super::displacement::Remnants;
use super::extraction::Gap;
use super::fronting::Fronted;
use super::role::{self, Role};
use super::spine::{Growth, Spine, Stage};
use super::syntax::{Goal, Syntax};
use super::{coordination, head, modifier, spelling};
use crate::ccg::{Category, Slash};
use crate::tree::Upos;

pub struct Lexicon<'a> {
    pub syntax: Syntax<'a>,
    /// Each word's category.
    pub categories: Vec<Category>,
    /// What each word's phrase becomes by a type change, if it needs one.
    pub changes: Vec<Option<Category>>,
    /// What each conjunct would be on its own, kept so that nested ones are not tried again and again.
    conjuncts: Vec<Option<Category>>,
}

impl<'a> Lexicon<'a> {
    pub fn assign(syntax: Syntax<'a>) -> Self {
        let tree = syntax.tree;
        let count = tree.words.len();
        let categories = (0..count).map(|word| head::punctuation(tree, word)).collect();
        let mut lexicon =
            Self { syntax, categories, changes: vec![None; count], conjuncts: vec![None; count] };
        if !(tree.is_tagged(tree.root, &[Upos::Punct]) && tree.is_bare(tree.root)) {
            lexicon.phrase(tree.root, None);
        }
        lexicon
    }

    /// Gives categories to a word's whole phrase, which is to be a `goal` or else what comes naturally.
    fn phrase(&mut self, head: usize, goal: Option<&Category>) -> Category {
        let tree = self.syntax.tree;
        self.changes[head] = None;
        for word in tree.dependents(head).filter(|&word| self.syntax.roles[word] == Role::Punctuation) {
            self.categories[word] = head::punctuation(tree, word);
        }
        self.span(head, &tree.left[head], &tree.right[head], goal)
    }

    fn meet(&mut self, goal: Goal) {
        self.phrase(goal.word, goal.category.as_ref());
    }

    fn modify(&mut self, word: usize, host: &Category, slash: Slash) {
        self.meet(modifier::goal(self.syntax.tree, word, host, slash));
    }

    /// Like [`Self::phrase`], for a head with its nearest dependents only.
    fn span(&mut self, head: usize, left: &[usize], right: &[usize], goal: Option<&Category>) -> Category {
        if let Some(at) = right.iter().position(|&word| self.syntax.roles[word] == Role::Postposition) {
            let result = goal.cloned().unwrap_or_else(np);
            self.span(head, left, &right[..at], Some(&np()));
            self.phrase(right[at], Some(&result.backward(&np())));
            let mut spine = Spine::new(np());
            spine.stages[0].category = result.clone();
            self.postmodifiers(head, &right[at + 1..], &spine.stages);
            return result;
        }
        let fronted = Fronted::find(&self.syntax, head, left, right);
        let (core, left, right) = match &fronted {
            Some(fronted) => (self.front(head, fronted, goal), fronted.outer_left, fronted.outer_right),
            None => (head::core(&self.syntax, head), left, right),
        };
        let mut spine = Spine::new(core);
        spine.climb(&self.syntax, head, left);
        if goal.is_some_and(|goal| spine.fit(&self.syntax, head, goal)) {
            self.changes[head] = goal.cloned();
        }
        if spine.is_possessed(self.syntax.tree, head) {
            spine.stages[0].category = n().forward(&pp());
        }
        self.left_dependents(head, &spine);
        let rest =
            if fronted.is_some() { right } else { self.head_and_complements(head, right, &spine.stages[0]) };
        self.postmodifiers(head, rest, &spine.stages);
        goal.cloned().unwrap_or_else(|| spine.result())
    }

    /// Gives categories to a fronted predicate, its subject and its auxiliaries, and tells what they make.
    fn front(&mut self, head: usize, fronted: &Fronted, goal: Option<&Category>) -> Category {
        let (tree, left, right) = (self.syntax.tree, fronted.own_left, fronted.own_right);
        let predicate = match fronted.is_wh {
            true => fronted.wh_predicate(tree),
            false => as_argument(self.span(head, left, right, None)),
        };
        let cluster = fronted.cluster(&self.syntax, &predicate);
        cluster.goals.into_iter().for_each(|goal| self.meet(goal));
        if fronted.is_wh {
            let clause = fronted.wh_clause(tree, goal);
            self.span(head, left, right, Some(&clause.forward(&cluster.category)));
            return clause;
        }
        if self.syntax.roles[fronted.cluster[0]] == Role::Subject {
            // *Here it is*.
            self.span(head, left, right, Some(&topicalised(&predicate)));
        }
        s("dcl")
    }

    fn left_dependents(&mut self, head: usize, spine: &Spine) {
        for (at, stage) in spine.stages.iter().enumerate() {
            match stage.growth {
                Growth::Core | Growth::Bare | Growth::Predicate => {}
                Growth::Piped(word) => self.meet(Goal::new(word, pp().forward(&np()))),
                Growth::Functor(word) => self.functor(head, word, &stage.category, spine.input(at)),
                Growth::Subject(word) => self.meet(Goal::noun_phrase(self.syntax.tree, word)),
                Growth::Inversion { auxiliary, subject } => {
                    self.inversion(head, auxiliary, subject, &stage.category.forward(&spine.input(at)));
                }
                // A quotation is seen to with its verb's arguments.
                Growth::Topic(word) if self.syntax.tree.is(word, &["ccomp"]) => {}
                Growth::Topic(word) => {
                    let topic = head::stands_for(self.syntax.tree, word);
                    self.phrase(word, Some(&topic));
                    self.changes[word] = Some(topicalised(&topic));
                }
            }
            let auxiliary = spine.stages.get(at + 1).and_then(|next| match next.growth {
                Growth::Functor(word) if self.syntax.roles[word] == Role::Auxiliary => Some(word),
                _ => None,
            });
            for &word in &stage.modifiers {
                self.meet(modifier::before(self.syntax.tree, word, stage, auxiliary));
            }
        }
    }

    fn functor(&mut self, head: usize, word: usize, result: &Category, mut argument: Category) {
        let tree = self.syntax.tree;
        let role = self.syntax.roles[word];
        let is_relativiser =
            role == Role::Marker && self.syntax.gaps.open[head] && self.syntax.roles[head] == Role::Modifier;
        if role == (Role::Filler { gap: true }) || is_relativiser {
            argument = argument.forward(&head::stands_for(tree, word));
        }
        if role == Role::Marker && tree.is_wh(word) && head::core(&self.syntax, head) == n() {
            argument = n();
        }
        let category = result.forward(&argument);
        match tree.left[word][..] {
            // *How many* composes.
            [how]
                if role == Role::Determiner && self.syntax.roles[how] == Role::Marker && tree.is_wh(how) =>
            {
                self.phrase(how, Some(&category));
                self.span(word, &[], &tree.right[word], Some(&n().forward(&n())));
            }
            _ => drop(self.phrase(word, Some(&category))),
        }
    }

    fn inversion(&mut self, head: usize, auxiliary: usize, subject: usize, result: &Category) {
        self.phrase(auxiliary, Some(&result.forward(&np())));
        self.meet(Goal::noun_phrase(self.syntax.tree, subject));
        for &word in self.syntax.tree.left[head].iter().filter(|&&word| auxiliary < word && word < subject) {
            if self.syntax.roles[word] != Role::Punctuation {
                self.modify(word, result, Slash::Backward);
            }
        }
    }

    /// Sees to the head and all up to its last complement. Returns the dependents beyond.
    fn head_and_complements<'d>(&mut self, head: usize, right: &'d [usize], core: &Stage) -> &'d [usize] {
        let roles: Vec<_> = right.iter().map(|&word| self.syntax.roles[word]).collect();
        let through = |test: &dyn Fn(&Role) -> bool| roles.iter().rposition(test).map_or(0, |last| last + 1);
        let is_part = |role: &Role| matches!(role, Role::Name | Role::Fixed);
        let unbroken = roles.iter().take_while(|role| is_part(role) || **role == Role::Punctuation).count();
        let spelt = roles[..unbroken].iter().rposition(is_part).map_or(0, |last| last + 1);
        let end =
            through(&|role| matches!(role, Role::Complement | Role::Particle | Role::Stranded)).max(spelt);

        let mut category = core.category.clone();
        let shifted = right[spelt..end].iter().copied().find(|&word| self.syntax.displaced.shifted[word]);
        if let Some(word) = shifted
            && let Some(argument) = self.complement(word)
        {
            category = category.forward(&argument);
            self.changes[word] = Some(raised(&argument, &any_vp()));
        }
        category = self.with_hidden_arguments(head, category);
        for &word in right[spelt..end].iter().rev().filter(|&&word| Some(word) != shifted) {
            if let Some(argument) = self.complement(word) {
                category = category.forward(&argument);
            } else {
                let mut partial = Spine::new(core.natural.clone());
                partial.stages[0].category = category.clone();
                self.postmodifiers(head, &[word], &partial.stages);
            }
        }
        let parts: Vec<_> =
            right[..spelt].iter().copied().filter(|&word| is_part(&self.syntax.roles[word])).collect();
        let spelling = spelling::spell(&self.syntax, &parts, category);
        spelling.parts.into_iter().for_each(|goal| self.meet(goal));
        self.categories[head] = spelling.head;
        &right[end..]
    }

    /// `result` with the arguments that are no right dependents. A gap is the last to be filled.
    fn with_hidden_arguments(&mut self, head: usize, mut result: Category) -> Category {
        let tree = self.syntax.tree;
        match self.syntax.gaps.sites[head] {
            Some(Gap::NounPhrase) => result = result.forward(&np()),
            Some(Gap::PrepositionalPhrase) => result = result.forward(&pp()),
            Some(Gap::Quotation(quotation)) => {
                let quoted = self.phrase(quotation, None);
                if result.is_atom("S") {
                    result = result.backward(&quoted);
                } else {
                    result = result.forward(&quoted);
                    self.changes[quotation] = Some(topicalised(&quoted));
                }
            }
            None => {}
        }
        if let Some(&measure) =
            tree.left[head].first().filter(|&&word| self.syntax.roles[word] == Role::Measure)
        {
            result = result.backward(&self.phrase(measure, Some(&np())));
        }
        result
    }

    /// The argument that a right dependent fills, if it fills one.
    fn complement(&mut self, word: usize) -> Option<Category> {
        let tree = self.syntax.tree;
        Some(match self.syntax.roles[word] {
            Role::Particle => self.phrase(word, Some(&pr())),
            Role::Stranded => {
                self.phrase(word, Some(&pp().forward(&np())));
                pp()
            }
            Role::Complement
                if tree.is(word, &["obj", "iobj", "nsubj", "expl"]) && !tree.has(word, &["case"]) =>
            {
                self.meet(Goal::noun_phrase(tree, word));
                np()
            }
            Role::Complement if self.syntax.gaps.open[word] => self.phrase(word, None).forward(&np()),
            Role::Complement => as_argument(self.phrase(word, None)),
            _ => return None,
        })
    }

    fn postmodifiers(&mut self, head: usize, words: &[usize], stages: &[Stage]) {
        let tree = self.syntax.tree;
        let mut lowest = 0;
        for &word in words {
            match self.syntax.roles[word] {
                Role::Punctuation | Role::Remnant => {}
                Role::Shared => self.meet(Goal::noun_phrase(tree, word)),
                Role::Conjunct if let Some(remnants) = self.syntax.displaced.remnants[word] => {
                    self.conjoin_remnants(word, remnants);
                }
                Role::Conjunct => lowest = self.conjoin(word, stages, lowest),
                Role::Standard
                    if stages[lowest].category == vp("adj")
                        && let Some(degree) = role::degree_word(tree, head, word) =>
                {
                    let mut standard = self.phrase(word, None);
                    if self.syntax.gaps.open[word] {
                        standard = standard.forward(&np());
                    }
                    self.phrase(degree, Some(&vp("adj").forward(&standard).forward(&vp("adj"))));
                }
                _ => {
                    lowest = modifier::stage(tree, word, stages).max(lowest);
                    self.modify(word, &stages[lowest].category, Slash::Backward);
                }
            }
        }
    }

    /// The phrases of a conjunct without a verb are raised, and so in a cluster are those they answer to.
    fn conjoin_remnants(&mut self, conjunct: usize, Remnants { remnant, first, second }: Remnants) {
        let tree = self.syntax.tree;
        if let Some(coordinator) = coordination::coordinator(tree, conjunct) {
            self.syntax.roles[coordinator] = Role::Coordinator;
            self.phrase(coordinator, Some(&Category::atom("conj", None)));
        }
        self.phrase(conjunct, Some(&np()));
        let mut verb = any_vp();
        if let Some(argument) = self.complement(second) {
            self.phrase(remnant, Some(&argument));
            self.changes[remnant] = Some(raised(&argument, &verb));
            self.changes[second] = self.changes[remnant].clone();
            verb = verb.forward(&argument);
        } else {
            self.modify(remnant, &verb, Slash::Backward);
        }
        match first {
            Some(first) => {
                self.changes[conjunct] = Some(raised(&np(), &verb));
                self.changes[first] = self.changes[conjunct].clone();
            }
            None => self.changes[conjunct] = Some(Category::atom("S", None).forward(&any_vp())),
        }
    }

    /// Gives a conjunct its categories, and tells which stage it joins, of those from `lowest` on.
    fn conjoin(&mut self, conjunct: usize, stages: &[Stage], lowest: usize) -> usize {
        let tree = self.syntax.tree;
        let coordinator = coordination::coordinator(tree, conjunct);
        let matched = coordinator.and_then(|coordinator| {
            self.syntax.roles[coordinator] = Role::Coordinator;
            let natural = self.conjuncts[conjunct].clone().unwrap_or_else(|| self.phrase(conjunct, None));
            self.conjuncts[conjunct] = Some(natural.clone());
            Some((coordinator, coordination::like_stage(&self.syntax, conjunct, &natural, stages, lowest)?))
        });
        if let Some((coordinator, at)) = matched {
            self.phrase(conjunct, Some(&stages[at].category));
            self.phrase(coordinator, Some(&Category::atom("conj", None)));
            return at;
        }
        // Unlike phrases do not coordinate: the conjunction makes a modifier of the second.
        if let Some(word) = coordinator {
            self.syntax.roles[word] = if tree.is(word, &["cc"]) { Role::Marker } else { Role::Punctuation };
        }
        let at = modifier::stage(tree, conjunct, stages).max(lowest);
        self.modify(conjunct, &stages[at].category, Slash::Backward);
        at
    }
}
