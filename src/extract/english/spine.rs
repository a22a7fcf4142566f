//! The stages through which a phrase grows as its head takes the function words on its left.
//!
//! In *that the dog has slept*, *slept* goes through `S[pt]\NP`, `S[dcl]\NP`, `S[dcl]` and `S[em]`.

use super::atoms::{as_argument, clause_of, n, np, pp, s, vp};
use super::head::{question, verb_form};
use super::role::Role;
use super::syntax::Syntax;
use super::tree::Tree;
use super::valency;
use crate::ccg::{Category, Grammar};
use crate::language::Language;
use crate::tree::Upos;

/// How a stage comes from the one before it.
#[derive(Clone, Copy, PartialEq)]
pub enum Growth {
    /// The head with its complements.
    Core,
    /// `N` becomes `NP`.
    Bare,
    /// This word takes the phrase as its argument.
    Functor(usize),
    /// A wh-phrase takes this preposition along: *to whom*.
    Piped(usize),
    /// A noun phrase becomes a predicate, to be coordinated with an adjective.
    Predicate,
    Subject(usize),
    Inversion {
        auxiliary: usize,
        subject: usize,
    },
    Topic(usize),
}

pub struct Stage {
    pub growth: Growth,
    /// What the phrase would be on its own, which is what conjuncts are matched by.
    pub natural: Category,
    /// What it is, given the place of the whole phrase.
    pub category: Category,
    /// The left dependents that modify this stage.
    pub modifiers: Vec<usize>,
}

pub struct Spine {
    pub stages: Vec<Stage>,
}

/// Relations that modify a noun before it has its determiner.
const ATTRIBUTES: [&str; 6] = ["amod", "compound", "nummod", "nmod", "acl", "flat"];

impl Spine {
    pub fn new(core: Category) -> Self {
        let mut spine = Self { stages: Vec::new() };
        spine.push(Growth::Core, core);
        spine
    }

    fn push(&mut self, growth: Growth, natural: Category) {
        self.stages.push(Stage { growth, category: natural.clone(), natural, modifiers: Vec::new() });
    }

    fn top(&mut self) -> &mut Stage {
        self.stages.last_mut().expect("a spine has its core")
    }

    pub fn result(&mut self) -> Category {
        self.top().category.clone()
    }

    /// Takes the left dependents, nearest first.
    pub fn climb(&mut self, syntax: &Syntax, head: usize, left: &[usize]) {
        let (tree, roles) = (syntax.tree, &syntax.roles);
        let is_inner = |&word: &usize| roles[word] == Role::Determiner || tree.is(word, &ATTRIBUTES);
        let is_outer = |&word: &usize| matches!(roles[word], Role::Marker | Role::Auxiliary | Role::Subject);
        let within = left.iter().position(is_outer).unwrap_or(left.len());
        let noun_ends = left[..within].iter().rposition(is_inner).map_or(0, |last| last + 1);
        let mut inverted = None;
        for (at, &word) in left.iter().enumerate() {
            if at == noun_ends {
                self.close_noun();
            }
            if self.result() == np() && tree.is(word, &["cop"]) && has_adjectival_conjunct(syntax, head) {
                self.push(Growth::Predicate, vp("adj"));
            }
            let below = self.result();
            let functor = Growth::Functor(word);
            match roles[word] {
                Role::Punctuation | Role::Coordinator | Role::Measure => {}
                Role::Determiner if below == n() || below == vp("ng") => self.push(functor, np()),
                Role::Marker if is_piped(syntax, head, word) => self.push(Growth::Piped(word), pp()),
                Role::Marker => self.push(functor, marked(syntax, word, &below)),
                Role::Infinitive => self.push(functor, vp("to")),
                Role::Auxiliary => match inverted.take() {
                    Some(subject) => {
                        let growth = Growth::Inversion { auxiliary: word, subject };
                        self.push(growth, inversion(syntax, head, word));
                    }
                    None => self.push(functor, vp(verb_form(tree, word))),
                },
                Role::Subject if is_inverted(syntax, &left[at + 1..]) => inverted = Some(word),
                Role::Subject if let Some(clause) = clause_of(&below) => {
                    self.push(Growth::Subject(word), clause.clone());
                }
                Role::Filler { .. } => self.push(functor, question(tree, head)),
                Role::Topic => self.push(Growth::Topic(word), s("dcl")),
                // `Lexicon::inversion` sees to what stands between an auxiliary and its subject.
                _ if inverted.is_some() => {}
                _ => self.top().modifiers.push(word),
            }
        }
        self.close_noun();
    }

    fn close_noun(&mut self) {
        if self.result() == n() {
            self.push(Growth::Bare, np());
        }
    }

    /// Makes the phrase a `goal`, and tells whether that takes a type change.
    pub fn fit(&mut self, syntax: &Syntax, head: usize, goal: &Category) -> bool {
        let tree = syntax.tree;
        let mut natural = self.result();
        if natural == *goal {
            return false;
        }
        if syntax.gaps.open[head] {
            natural = natural.forward(&np());
        }
        if *goal == n().forward(&n()) && tree.is_tagged(head, &[Upos::Adj]) && self.stages.len() == 1 {
            self.promote_degree(syntax);
        }
        let is_lexical = self.is_lexical(syntax, head, goal);
        let changes =
            !is_lexical && Grammar::of(Language::English).unary(&natural).any(|step| step.result == *goal);
        if !changes {
            self.impose(self.stages.len() - 1, goal.clone());
        }
        changes
    }

    /// Whether a word of the phrase should carry its function, even if a type change could.
    fn is_lexical(&mut self, syntax: &Syntax, head: usize, goal: &Category) -> bool {
        let tree = syntax.tree;
        match self.top().growth {
            _ if tree.has(head, &["fixed"]) => true,
            Growth::Functor(word) => match syntax.roles[word] {
                Role::Marker => *goal != np() || !self.result().is_atom("S"),
                Role::Filler { .. } => self.result() != s("wq"),
                Role::Determiner => tree.is(head, &["obl:unmarked"]),
                _ => false,
            },
            Growth::Piped(_) => true,
            Growth::Bare if tree.is(head, &["obl:unmarked"]) => {
                tree.is_bare(head) || self.promote_attribute(syntax)
            }
            Growth::Bare => {
                tree.is(head, &["compound", "nummod", "amod"])
                    && (tree.is_bare(head) || tree[head].head > Some(head))
                    || tree.is_tagged(head, &[Upos::Num]) && tree.is_bare(head) && goal.target() == &n()
            }
            Growth::Core => {
                !tree.is_tagged(head, &[Upos::Verb, Upos::Aux, Upos::Adj, Upos::Pron])
                    || tree.is(
                        tree.first_conjunct(head),
                        &["advmod", "discourse", "obl:unmarked", "nmod:unmarked", "cc"],
                    )
            }
            _ => false,
        }
    }

    /// A possessor fills an argument of a relational noun, which is then `N/PP`.
    pub fn is_possessed(&self, tree: &Tree, head: usize) -> bool {
        let is_possessor = |word| tree.is(word, &["nmod:poss"]) && !tree.is_wh(word);
        tree.is_tagged(head, &[Upos::Noun])
            && valency::is_relational(&tree[head])
            && self.stages[0].category == n()
            && self
                .stages
                .get(1)
                .is_some_and(|stage| matches!(stage.growth, Growth::Functor(word) if is_possessor(word)))
    }

    /// Lets *last* in *last week* do the work of a preposition.
    fn promote_attribute(&mut self, syntax: &Syntax) -> bool {
        let first = self.stages[0]
            .modifiers
            .pop_if(|word| syntax.tree.is(*word, &["amod", "nummod"]) && syntax.tree.is_bare(*word));
        first.inspect(|&word| self.top().growth = Growth::Functor(word)).is_some()
    }

    /// In PMB, *very* in *a very old dog* takes the predicative adjective.
    fn promote_degree(&mut self, syntax: &Syntax) {
        let is_degree = |word: &mut usize| syntax.tree.is(*word, &["advmod"]) && syntax.tree.is_bare(*word);
        if let Some(word) = self.top().modifiers.pop_if(is_degree) {
            self.push(Growth::Functor(word), vp("adj"));
        }
    }

    /// Gives a stage another category, which the word that makes the stage must then yield.
    fn impose(&mut self, at: usize, category: Category) {
        match self.stages[at].growth {
            Growth::Bare | Growth::Topic(_) => self.impose(at - 1, category.clone()),
            Growth::Piped(_) => self.impose(at - 1, category.backward(&pp().forward(&np()))),
            Growth::Subject(_) => self.impose(at - 1, category.backward(&np())),
            _ => {}
        }
        self.stages[at].category = category;
    }

    /// What the word that makes a stage takes as its argument.
    pub fn input(&self, at: usize) -> Category {
        let below = self.stages[at - 1].category.clone();
        if self.stages[at].natural == np() { below } else { as_argument(below) }
    }
}

fn is_piped(syntax: &Syntax, head: usize, marker: usize) -> bool {
    let tree = syntax.tree;
    matches!(syntax.roles[head], Role::Filler { .. })
        && tree.is(marker, &["case"])
        && tree.is_bare(marker)
        && tree.is_wh(marker + 1)
}

fn has_adjectival_conjunct(syntax: &Syntax, head: usize) -> bool {
    let tree = syntax.tree;
    let is_adjective = |word: usize| tree.is_tagged(word, &[Upos::Adj]) && !tree.is_nominal(word);
    let mut conjuncts = tree.right[head].iter().filter(|&&word| syntax.roles[word] == Role::Conjunct);
    conjuncts.any(|&word| is_adjective(word) && !tree.has(word, &["cop", "nsubj"]))
}

/// Whether the function word beyond a subject is an auxiliary with no subject of its own.
fn is_inverted(syntax: &Syntax, beyond: &[usize]) -> bool {
    let mut roles = beyond.iter().map(|&word| syntax.roles[word]);
    roles.find(|role| !matches!(role, Role::Modifier | Role::Punctuation)) == Some(Role::Auxiliary)
        && roles.all(|role| role != Role::Subject)
}

/// A question, unless something else calls for the inversion: *never have I*, *had I known*.
fn inversion(syntax: &Syntax, head: usize, auxiliary: usize) -> Category {
    let tree = syntax.tree;
    let triggers = ["nor", "neither", "never", "only", "rarely", "seldom", "hardly", "so"];
    let is_triggered = auxiliary > 0 && tree.has_lemma(auxiliary - 1, &triggers) || tree.is(head, &["advcl"]);
    let is_asked = tree.words[head..].iter().any(|word| word.form.contains('?'));
    s(if is_triggered && !is_asked { "inv" } else { "q" })
}

/// What a preposition or subordinator makes of a phrase.
fn marked(syntax: &Syntax, marker: usize, below: &Category) -> Category {
    let tree = syntax.tree;
    match tree[marker].lemma.to_lowercase().as_str() {
        _ if tree.is(marker, &["case"]) => pp(),
        "if" | "whether" | "how" => s("qem"),
        "for" if *below == s("to") => s("for"),
        "than" | "as" | "of" | "about" | "like" => pp(),
        _ if below.is_atom("S") => s("em"),
        _ => pp(),
    }
}
