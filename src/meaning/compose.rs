//! The walk over a derivation that gives each step its term.

use super::call::Call;
use super::combinators::{self, variables};
use super::context::{Context, Place};
use super::coordination::{is_conjunction, is_coordination};
use super::fallback::fallback;
use super::ground;
use super::lexicon::{Flag, Pattern, Silent};
use super::step::{Failure, Step};
use super::style::{Simple, Style};
use super::types::{FORMULA, Type, identity};
use super::words::{Query, Sense};
use crate::ccg::{Binary, Category, Combinator, Derivation, Slash, Top, Unary};
use crate::language::Language;
use crate::logic::{self, Binder, Connective, Term, Variable};

pub struct Composer<'a> {
    pub context: &'a Context<'a>,
    /// `None` for the style with events.
    pub simple: Option<Simple>,
    /// Children first, and left to right.
    pub steps: Vec<Step>,
    pub postulates: Vec<Term>,
}

struct Phrase {
    term: Term,
    presupposition: Option<Term>,
}

type Composed = Result<Phrase, Failure>;

fn noun_phrase() -> Category {
    Category::atom("NP", None)
}

impl Composer<'_> {
    /// The formula of a whole derivation, before it is tidied.
    pub fn sentence(&mut self, derivation: &Derivation) -> Result<Term, Failure> {
        let category = ground::with_value(derivation.category(), None);
        let call = Call { category, scope: derivation.span(), restricts: false, determiner: None };
        let whole = self.phrase(derivation, call.clone())?;
        let closing = call.about(Category::atom(FORMULA, None).forward(&call.category));
        let sense = self.look_up(Some(Silent::Root), derivation, &closing);
        let full = self.full_type(&closing.category);
        Ok(self.styled(&sense.term, &full)?.of(&whole.term).reduced()?)
    }

    fn lang(&self) -> Language {
        self.context.analysis.lang
    }

    fn full_type(&self, category: &Category) -> Type {
        Type::of(category, self.lang())
    }

    fn type_of(&self, category: &Category) -> Type {
        let full = self.full_type(category);
        self.simple.map_or(full.clone(), |simple| simple.type_of(&full))
    }

    fn place(&self, node: &Derivation, call: &Call) -> Place {
        Place { token: self.context.head(node.span()), scope: call.scope.clone() }
    }

    fn look_up(&mut self, silent: Option<Silent>, node: &Derivation, call: &Call) -> Sense {
        let query = Query {
            silent,
            place: self.place(node, call),
            category: call.category.clone(),
            restricts: call.restricts,
        };
        let mut sense =
            self.context.sense(&query, if self.simple.is_some() { Style::Simple } else { Style::Events });
        self.postulates.append(&mut sense.postulates);
        sense
    }

    /// The term of a word or a rule in the style asked for.
    fn styled(&self, term: &Term, full: &Type) -> Result<Term, Failure> {
        match self.simple {
            Some(simple) => simple.term(term, full).ok_or(Failure::Quantified),
            None => Ok(term.reduced()?),
        }
    }

    fn word(&mut self, sense: Sense, category: &Category) -> Composed {
        let term = self.styled(&sense.term, &self.full_type(category))?;
        self.steps.push(Step {
            category: category.clone(),
            term: term.clone(),
            kind: Some(self.type_of(category)),
            unreduced: None,
        });
        Ok(Phrase { term, presupposition: sense.presupposition })
    }

    fn step(&mut self, unreduced: Term, call: &Call) -> Composed {
        let term = unreduced.reduced()?;
        self.steps.push(Step {
            category: call.category.clone(),
            term: term.clone(),
            kind: Some(self.type_of(&call.category)),
            unreduced: Some(unreduced),
        });
        Ok(Phrase { term, presupposition: None })
    }

    fn presuppose(&mut self, presupposition: Option<&Term>, argument: &Term) {
        let Some(Ok(mut formula)) =
            presupposition.filter(|_| self.simple.is_none()).map(|it| it.of(argument).reduced())
        else {
            return;
        };
        // It has the word's type, and takes no notice of the later arguments.
        while let Some((Binder::Lambda, _, body)) = formula.open() {
            formula = body;
        }
        self.postulates.push(formula);
    }

    fn phrase(&mut self, node: &Derivation, mut call: Call) -> Composed {
        if !node.category().has_variable() {
            call.scope = node.span();
        }
        match node.top() {
            Top::Word if call.category.is_punctuation() => {
                let term = identity(&Type::Property.to(Type::Property));
                self.steps.push(Step {
                    category: call.category,
                    term: term.clone(),
                    kind: None,
                    unreduced: None,
                });
                Ok(Phrase { term, presupposition: None })
            }
            Top::Word => {
                let sense = self.look_up(None, node, &call);
                self.word(sense, &call.category)
            }
            Top::Unary(rule, only) => self.unary(rule, node, only, &call),
            Top::Binary(rule, left, right) => self.binary(rule, [left, right], &call),
            Top::Malformed => Err(Failure::Illegal),
        }
    }

    fn unary(&mut self, rule: Unary, node: &Derivation, only: &Derivation, call: &Call) -> Composed {
        let input = ground::input(only.category(), node.category(), &call.category);
        let mut inner = call.about(input);
        let mut determiner = None;
        if inner.category.is_atom("N") && (rule == Unary::Existential || call.category.is_atom("NP")) {
            let sense =
                self.look_up(Some(Silent::Det), only, &call.about(noun_phrase().forward(&inner.category)));
            if self.makes_noun_phrase(only) {
                inner = Call { category: noun_phrase(), determiner: Some(sense.term), ..inner };
            } else {
                determiner = Some(sense);
            }
        }
        let full = self.full_type(&inner.category).to(self.full_type(&call.category));
        let mut sense = self.rule(rule, only, &inner.category, call)?;
        if let Some(determiner) = determiner {
            let term = logic::compose(&sense.term, &determiner.term, &[Type::Property.variable()]);
            sense = Sense { term, ..determiner };
        }
        let part = self.phrase(only, inner)?;
        self.presuppose(sense.presupposition.as_ref(), &part.term);
        self.step(self.styled(&sense.term, &full)?.of(&part.term), call)
    }

    /// The term of a unary rule. A noun that gets a determiner has it already.
    fn rule(
        &mut self,
        rule: Unary,
        only: &Derivation,
        input: &Category,
        call: &Call,
    ) -> Result<Sense, Failure> {
        let output = &call.category;
        let is_nominal = input.is_atom("N") || input.is_atom("NP");
        let silent = match rule {
            Unary::Complement => {
                let sense = self.look_up(Some(Silent::Comp), only, &call.about(input.forward(input)));
                let term = logic::compose(
                    &logic::raise(Type::Clause.variable()),
                    &sense.term,
                    &[Type::Clause.variable()],
                );
                return Ok(Sense { term, ..sense });
            }
            _ if rule.is_raising() && self.lang() == Language::Japanese && !output.target().is_atom("NP") => {
                let result = output.result_after(1).ok_or(Failure::Illegal)?;
                return Ok(combinators::raise_over_entity(&self.full_type(result)).into());
            }
            Unary::ProDrop => {
                let is_negated = self.context.negates(self.context.head(only.span()), &only.span());
                return Ok(combinators::drop_slots(
                    input,
                    output,
                    if is_negated { Binder::All } else { Binder::Exists },
                )
                .into());
            }
            Unary::Lexical
                if is_nominal && output.is_atom("NP")
                    || self.full_type(input) == self.full_type(output) && input.split().is_some() =>
            {
                return Ok(identity(&self.full_type(output)).into());
            }
            Unary::Lexical if output.lowered().is_none() => Silent::Lex,
            Unary::Lexical | Unary::ForwardRaising | Unary::BackwardRaising | Unary::Existential => {
                return Ok(logic::raise(self.full_type(input).variable()).into());
            }
            Unary::Relative => Silent::Rel,
            Unary::Adnominal => Silent::Adn,
            Unary::Adverbial if only.category().has_variable() => {
                return Ok(self.stray_argument(call).into());
            }
            Unary::Adverbial => Silent::Adv,
        };
        if self.lang() == Language::Japanese && input.is_atom("NP") {
            return Ok(self.of_name(silent, only, call));
        }
        Ok(self.look_up(Some(silent), only, &call.through(output.forward(input))))
    }

    /// A raised phrase that no predicate selects takes one that only relates it to the event.
    fn stray_argument(&self, call: &Call) -> Term {
        let Some((result, ..)) = call.category.split() else { return identity(&Type::Clause) };
        let related = fallback("with", &Type::Entity.to(self.full_type(&result.forward(result))));
        let predicate = |modified: &Term| Term::lambda('x', |thing| related.of(&thing).of(modified));
        Term::lambda('Q', |raised| Term::lambda('V', |modified| raised.of(&predicate(&modified))))
    }

    /// A Japanese name changes type as the noun of being that thing does.
    fn of_name(&mut self, silent: Silent, name: &Derivation, call: &Call) -> Sense {
        let noun = Category::atom("N", None);
        let change = match call.category == noun {
            true => identity(&Type::Property),
            false => self.look_up(Some(silent), name, &call.through(call.category.forward(&noun))).term,
        };
        Term::lambda('Q', |name| change.of(&combinators::being(&name))).into()
    }

    /// Whether a noun is a name or a coordination, which needs no determiner above it.
    fn makes_noun_phrase(&self, noun: &Derivation) -> bool {
        let has = |flag, token| self.context.matches(&[Pattern::Flag(flag)], &Place { token, scope: 0..0 });
        let Top::Binary(rule, left, right) = noun.top() else {
            return matches!(noun, Derivation::Leaf { token, .. } if has(Flag::Name, *token));
        };
        let is_part = |node: &Derivation| node.span().all(|token| has(Flag::Part, token));
        match rule {
            Binary::LeftPunctuation => self.makes_noun_phrase(right),
            Binary::RightPunctuation => self.makes_noun_phrase(left),
            _ => {
                is_coordination(noun)
                    || rule == Binary::ForwardApplication && is_part(left) && self.makes_noun_phrase(right)
            }
        }
    }

    fn binary(&mut self, rule: Binary, parts: [&Derivation; 2], call: &Call) -> Composed {
        match rule.combinator() {
            Combinator::LeftPunctuation | Combinator::RightPunctuation => {
                let mark = usize::from(rule.combinator() == Combinator::RightPunctuation);
                let calls = ordered(mark, [call.about(parts[mark].category().clone()), call.clone()]);
                let [mark, phrase] = ordered(mark, self.both(parts, calls)?);
                let presupposition = phrase.presupposition;
                Ok(Phrase { presupposition, ..self.step(mark.term.of(&phrase.term), call)? })
            }
            Combinator::Conjoin => self.conjoin(parts, call),
            Combinator::Compose { slash, degree, .. } => {
                self.compose(parts, usize::from(slash == Slash::Backward), degree, call)
            }
            Combinator::Substitute => {
                let [secondary, primary] =
                    self.both(parts, parts.map(|part| call.about(part.category().clone())))?;
                let shared = self.passed(1, call)?[0];
                self.step(logic::substitute(&primary.term, &secondary.term, shared), call)
            }
            Combinator::Gap => {
                let first = self.steps.len();
                let [clause, remnants] =
                    self.both(parts, parts.map(|part| call.about(part.category().clone())))?;
                let lacked = parts[1].category().split().and_then(|(conjunct, ..)| conjunct.split());
                let lacked = self.type_of(lacked.ok_or(Failure::Illegal)?.2);
                let is_verb = |step: &&Step| step.unreduced.is_none() && step.kind.as_ref() == Some(&lacked);
                let verb = self.steps[first..]
                    .iter()
                    .find(is_verb)
                    .map_or_else(|| lacked.blank(), |step| step.term.clone());
                self.step(combinators::gap(&clause.term, &remnants.term, &verb), call)
            }
        }
    }

    fn both(
        &mut self,
        [left, right]: [&Derivation; 2],
        [first, second]: [Call; 2],
    ) -> Result<[Phrase; 2], Failure> {
        Ok([self.phrase(left, first)?, self.phrase(right, second)?])
    }

    /// A variable for each of the outermost arguments of the result.
    fn passed(&self, count: u8, call: &Call) -> Result<Vec<Variable>, Failure> {
        Ok(variables(self.type_of(&call.category).uncurried().0.get(..count.into()).ok_or(Failure::Illegal)?))
    }

    /// `side` is that of the primary functor.
    fn compose(&mut self, parts: [&Derivation; 2], side: usize, degree: u8, call: &Call) -> Composed {
        let [functor, argument] = ordered(side, parts);
        let mut calls = self.calls(functor, argument, degree, call)?;
        let [mut primary, secondary] = if side == 0 {
            let is_determiner = degree == 0
                && calls[1].determiner.is_some()
                && !call.category.is_modifier()
                && call.determiner.is_none();
            let primary = match is_determiner {
                true => self.word(identity(&Type::Quantifier).into(), &calls[0].category)?,
                false => self.phrase(functor, calls[0].clone())?,
            };
            [primary, self.phrase(argument, calls[1].clone())?]
        } else {
            let secondary = self.phrase(argument, calls[1].clone())?;
            calls[0].restricts |= calls[1].category.is_atom("NP") && is_universal(&secondary.term);
            [self.phrase(functor, calls[0].clone())?, secondary]
        };
        if degree == 0 {
            self.presuppose(primary.presupposition.as_ref(), &secondary.term);
        }
        let takes_entity =
            matches!(self.type_of(&calls[0].category), Type::Function(ref slot, _) if **slot == Type::Entity);
        if degree == 0 && takes_entity && self.type_of(&calls[1].category) == Type::Quantifier {
            let raise = combinators::raise_over_entity(&self.type_of(&call.category));
            primary.term = Term::lambda('Q', |name| raise.of(&name).of(&primary.term));
        }
        let passed = self.passed(degree, call)?;
        self.step(logic::compose(&primary.term, &secondary.term, &passed), call)
    }

    fn calls(
        &mut self,
        functor: &Derivation,
        argument: &Derivation,
        degree: u8,
        call: &Call,
    ) -> Result<[Call; 2], Failure> {
        let (noun, phrase) = (Category::atom("N", None), noun_phrase());
        let takes_noun = degree == 0 && argument.category().is_atom("N");
        if takes_noun && call.determiner.is_some() {
            let own = if self.makes_noun_phrase(argument) {
                call.through(phrase.clone())
            } else {
                call.about(noun)
            };
            return Ok([call.through(phrase.forward(&own.category)), own]);
        }
        if takes_noun
            && call.category.is_atom("NP")
            && matches!(functor.top(), Top::Word)
            && is_conjunction(argument, self.context)
        {
            let determiner = self.look_up(None, functor, &call.about(functor.category().clone())).term;
            return Ok([
                call.about(phrase.forward(&phrase)),
                Call { determiner: Some(determiner), ..call.about(phrase) },
            ]);
        }
        let [primary, secondary] =
            ground::composed(functor.category(), argument.category(), degree, &call.category)
                .ok_or(Failure::Illegal)?;
        Ok([Call { determiner: None, ..call.through(primary) }, call.about(secondary)])
    }

    fn conjoin(&mut self, parts: [&Derivation; 2], call: &Call) -> Composed {
        let side = usize::from(self.lang() == Language::Japanese);
        let [word, conjunct] = ordered(side, parts);
        let (result, _, other) = call.category.split().ok_or(Failure::Illegal)?;
        let own = match call.determiner {
            Some(_) if !self.makes_noun_phrase(conjunct) => conjunct.category().clone(),
            _ => result.clone(),
        };
        let connective = self.context.connective(word.span().start);
        // A noun that is true of cats and of dogs is true of whatever is either.
        let connective = if result.is_atom("N") { Connective::Or } else { connective };
        let joined = combinators::coordinate(connective, &self.full_type(result));
        let [near, far] = [&own, other].map(|category| {
            let variable = self.full_type(category).variable();
            let determiner = call.determiner.as_ref().filter(|_| category.is_atom("N"));
            (variable, determiner.map_or(variable.term(), |determiner| determiner.of(&variable.term())))
        });
        let term = joined.of_all(ordered(side, [near.1, far.1])).over(&[near.0, far.0]);
        let category = call.category.forward(&own);
        let inner = if own == *result { call.through(own) } else { call.about(own) };
        let [word, conjunct] = match side {
            0 => [self.conjunction(word, term, &category)?, self.phrase(conjunct, inner)?],
            _ => ordered(1, [self.phrase(conjunct, inner)?, self.conjunction(word, term, &category)?]),
        };
        self.step(word.term.of(&conjunct.term), call)
    }

    /// The marks that a conjunction has absorbed hand on its term.
    fn conjunction(&mut self, node: &Derivation, term: Term, category: &Category) -> Composed {
        let call =
            Call { category: category.clone(), scope: node.span(), restricts: false, determiner: None };
        let mut parts = Vec::new();
        for child in node.children() {
            parts.push(match child.category().is_punctuation() {
                true => self.phrase(child, call.about(child.category().clone()))?,
                false => self.conjunction(child, term.clone(), category)?,
            });
        }
        match parts.len() {
            0 => self.word(term.into(), category),
            _ => self.step(self.styled(&term, &self.full_type(category))?, &call),
        }
    }
}

/// The pair with the one on this side first; and back.
fn ordered<T>(side: usize, [left, right]: [T; 2]) -> [T; 2] {
    if side == 0 { [left, right] } else { [right, left] }
}

fn is_universal(quantifier: &Term) -> bool {
    quantifier.open().and_then(|(.., body)| body.open()).is_some_and(|(binder, ..)| binder == Binder::All)
}
