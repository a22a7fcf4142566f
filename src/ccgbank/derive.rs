//! Hands the CCGbank's categories down a phrase, from the root to the words.
//!
//! A predicate so comes to list just the arguments that it meets, in their order. That is how the
//! CCGbank does without dropping and raising, and why a voice suffix is a plain `S\S`.

use super::atom::{Atom, Base, Case, Features, Form};
use super::phrase::{Phrase, Sentence, Sort, Word};
use crate::ccg::{BankRule, Binary, Category, Derivation, Rule};

/// A modifier can pass over no more, by `>Bx3`. A further argument is written as an adjunct.
const MOST_ARGUMENTS: usize = 3;

/// What becomes of the subject that an adverbial clause shares with the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Subjects {
    /// By `ADV1`.
    Shared,
    /// It is left unsaid, and the clause joins by `ADV0`.
    Dropped,
}

/// The category that a phrase must have.
#[derive(Clone)]
enum Goal {
    /// An atom, and the arguments that it still lacks, the last to be filled first.
    Head(Atom, Vec<Atom>),
    /// `S/S` or `NP/NP`.
    Modifier(Base),
}

impl Goal {
    fn saturated(atom: Atom) -> Self {
        Self::Head(atom, Vec::new())
    }

    /// What the phrase is by itself.
    fn of(phrase: &Phrase) -> Self {
        match phrase.sort() {
            Sort::Clause(form) => Self::saturated(Atom::clause(form.unwrap_or(Form::Base))),
            Sort::Noun(case) => Self::saturated(Atom::noun(case)),
            Sort::Modifier(base) => Self::Modifier(base),
        }
    }
}

pub fn derivation(sentence: &Sentence, features: Features, subjects: Subjects) -> Derivation {
    let deriver = Deriver { features, subjects };
    let (mut whole, goal) = deriver.sequence(&sentence.body, false);
    for (index, &mark) in sentence.closing.iter().enumerate() {
        let result = match goal {
            Goal::Head(atom, _) if mark.is_stop && index + 1 == sentence.closing.len() => {
                features.atom(atom.finished())
            }
            _ => whole.category().clone(),
        };
        let mark = leaf(mark, result.backward(whole.category()));
        whole = node(result, backward(0), vec![whole, mark]);
    }
    whole
}

struct Deriver {
    features: Features,
    subjects: Subjects,
}

impl Deriver {
    /// The top of a derivation, where `SSEQ` joins a finished clause to the sentence or afterthought after it.
    fn sequence(&self, phrase: &Phrase, follows_clause: bool) -> (Derivation, Goal) {
        let is_afterthought = !matches!(phrase.sort(), Sort::Clause(_) | Sort::Noun(Case::Nc));
        if let Phrase::Dependent(first, second) = phrase
            && let Some(form) = first.form()
            && first.sort() == Sort::Modifier(Base::Clause)
            && (first.ends_in_stop() || is_afterthought)
        {
            let first = self.derive(first, &Goal::saturated(Atom::clause(form)));
            let (second, goal) = self.sequence(second, true);
            let category = second.category().clone();
            return (node(category, Rule::bank(BankRule::Sequence), vec![first, second]), goal);
        }
        // `SSEQ` joins only clauses and caseless noun phrases.
        let goal = match follows_clause && is_afterthought {
            true => Goal::saturated(phrase.form().map_or(Atom::noun(Case::Nc), Atom::clause)),
            false => Goal::of(phrase),
        };
        (self.derive(phrase, &goal), goal)
    }

    fn derive(&self, phrase: &Phrase, goal: &Goal) -> Derivation {
        if let Goal::Modifier(base) = *goal
            && let Some(changed) = self.type_change(phrase, base)
        {
            return changed;
        }
        match phrase {
            Phrase::Word(word) => leaf(*word, self.category(goal)),
            Phrase::Suffixed(host, suffix) => self.suffixed(host, *suffix, goal),
            Phrase::Dependent(dependent, head) => self.dependent(dependent, head, goal),
            Phrase::Converted { phrase, .. } => self.derive(phrase, goal),
        }
    }

    /// The unary step that makes this phrase a modifier, unless its last word is to do that.
    fn type_change(&self, phrase: &Phrase, modifies: Base) -> Option<Derivation> {
        let (phrase, gap) = match phrase {
            Phrase::Converted { phrase, gap, .. } => (&**phrase, *gap),
            _ => (phrase, None),
        };
        let clause = |form: Option<Form>| Atom::clause(form.unwrap_or(Form::Base));
        let (rule, atom, gap) = match (phrase.sort(), modifies) {
            (Sort::Clause(form), Base::Noun) if gap.is_some() => {
                (BankRule::InternalAdnominal, clause(form), gap)
            }
            (Sort::Clause(form), Base::Noun) => (BankRule::ExternalAdnominal, clause(form), None),
            (Sort::Clause(form), Base::Clause) => (BankRule::Adverbial, clause(form), None),
            (Sort::Noun(Case::Nc), Base::Clause) if !phrase.is_mark() => {
                (BankRule::Adverbial, Atom::noun(Case::Nc), None)
            }
            (Sort::Noun(_) | Sort::Modifier(_), _) => return None,
        };
        let input = Goal::Head(atom.modifying(modifies), Vec::from_iter(gap.map(Atom::noun)));
        let category = self.category(&Goal::Modifier(modifies));
        Some(node(category, Rule::bank(rule), vec![self.derive(phrase, &input)]))
    }

    fn suffixed(&self, host: &Phrase, suffix: Word, goal: &Goal) -> Derivation {
        let category = self.category(goal);
        // An auxiliary, or a mark after a predicate, lets the arguments through.
        if let Goal::Head(result, arguments) = goal
            && result.base() == Base::Clause
            && let Some(own) =
                if suffix.is_transparent() { Some(*result) } else { host.form().map(Atom::clause) }
        {
            let host = self.derive(host, &Goal::Head(own, arguments.clone()));
            let suffix = leaf(suffix, self.features.atom(*result).backward(&self.features.atom(own)));
            return node(category, backward(arguments.len()), vec![host, suffix]);
        }
        let own = match (Goal::of(host), goal) {
            _ if suffix.is_transparent() => goal.clone(),
            // The first of two particles has made the modifier, as in からの.
            (Goal::Modifier(_), Goal::Modifier(_)) => goal.clone(),
            (Goal::Modifier(_), Goal::Head(..)) => {
                Goal::saturated(host.form().map_or(Atom::noun(Case::Nc), Atom::clause))
            }
            (own, _) => own,
        };
        let taken = match (&own, goal) {
            (Goal::Head(noun, _), Goal::Head(result, _))
                if result.has_case() && *noun == Atom::noun(Case::Nc) =>
            {
                self.features.caseless()
            }
            _ => self.category(&own),
        };
        let suffix = leaf(suffix, category.backward(&taken));
        node(category, backward(0), vec![self.derive(host, &own), suffix])
    }

    fn dependent(&self, dependent: &Phrase, head: &Phrase, goal: &Goal) -> Derivation {
        let step =
            |rule, left, head_goal| node(self.category(goal), rule, vec![left, self.derive(head, head_goal)]);
        let (result, arguments) = match goal {
            Goal::Head(result, arguments) => (*result, arguments),
            // The CCGbank composes two modifiers, where Kojima lets one modify the other.
            Goal::Modifier(_) => {
                return step(Rule::binary(Binary::ForwardComposition), self.derive(dependent, goal), goal);
            }
        };
        let own = Goal::of(dependent);
        if let Goal::Head(argument, _) = own
            && result.base() == Base::Clause
            && arguments.len() < MOST_ARGUMENTS
        {
            let predicate = Goal::Head(result, [&arguments[..], &[argument]].concat());
            return step(backward(0), self.derive(dependent, &own), &predicate);
        }
        if self.subjects == Subjects::Shared
            && arguments.first() == Some(&Atom::noun(Case::Ga))
            && let Some(clause) = self.sharing_subject(dependent)
        {
            return step(forward(arguments.len() - 1), clause, goal);
        }
        step(forward(arguments.len()), self.derive(dependent, &Goal::Modifier(result.base())), goal)
    }

    /// An adverbial clause that waits for the subject of the clause that it modifies.
    fn sharing_subject(&self, modifier: &Phrase) -> Option<Derivation> {
        let Phrase::Converted { phrase, modifies: Base::Clause, gap: Some(Case::Ga) } = modifier else {
            return None;
        };
        let subject = Atom::noun(Case::Ga);
        let input = Goal::Head(Atom::clause(phrase.form()?).modifying(Base::Clause), vec![subject]);
        let predicate = self.features.any(Base::Clause).backward(&self.features.atom(subject));
        let rule = Rule::bank(BankRule::AdverbialSharingSubject);
        Some(node(predicate.forward(&predicate), rule, vec![self.derive(phrase, &input)]))
    }

    fn category(&self, goal: &Goal) -> Category {
        match goal {
            Goal::Head(result, arguments) => {
                let take = |category: Category, &argument| category.backward(&self.features.atom(argument));
                arguments.iter().fold(self.features.atom(*result), take)
            }
            Goal::Modifier(base) => self.features.any(*base).forward(&self.features.any(*base)),
        }
    }
}

/// The rule by which a modifier passes over so many arguments.
fn forward(arguments: usize) -> Rule {
    match arguments {
        0 => Rule::binary(Binary::ForwardApplication),
        1 => Rule::bank(BankRule::ForwardCrossed1),
        2 => Rule::binary(Binary::ForwardCrossed2),
        _ => Rule::binary(Binary::ForwardCrossed3),
    }
}

/// The rule by which a suffix passes over so many arguments.
fn backward(arguments: usize) -> Rule {
    match arguments {
        0 => Rule::binary(Binary::BackwardApplication),
        1 => Rule::bank(BankRule::BackwardComposition1),
        2 => Rule::binary(Binary::BackwardComposition2),
        _ => Rule::binary(Binary::BackwardComposition3),
    }
}

fn leaf(word: Word, category: Category) -> Derivation {
    Derivation::Leaf { token: word.token, category }
}

fn node(category: Category, rule: Rule, children: Vec<Derivation>) -> Derivation {
    Derivation::Node { category, rule, children }
}
