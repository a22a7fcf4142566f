//! Section 3.6: applies the rules from the top down.
//!
//! Each step down tells which cases the head must still take, so a predicate's category is known
//! when its leaf is reached. On the way back, unification gives the category of each node.

use super::case::{Case, Frame};
use super::phrase::{Role, Valence};
use super::tree::{Change, Join, Node, Sort, Tree};
use super::voice;
use crate::ccg::{Binary, Category, Derivation, Grammar, Rule, Unary};
use crate::extract::Failure;
use crate::language::Language;
use crate::tree::Sentence;
use crate::tree::morphemes::{Form, Voice};

pub fn apply_top_down(tree: &Tree, sentence: &Sentence) -> Result<Derivation, Failure> {
    derive(tree, Frame::EMPTY, sentence)
}

/// `open` holds the cases that are filled above this node.
fn derive(tree: &Tree, open: Frame, sentence: &Sentence) -> Result<Derivation, Failure> {
    let (join, rules, left, right) = match &tree.node {
        Node::Leaf { token, category, .. } => {
            let result = category.clone().unwrap_or_else(|| clause(tree.sort));
            return Ok(Derivation::Leaf { token: *token, category: open.category(&result) });
        }
        Node::Unary(change, child) => {
            let below = match *change {
                Change::Drop(dropped, kept) => dropped.union(kept),
                Change::Adnominal(open) | Change::Adverbial(open) => open,
                _ => Frame::EMPTY,
            };
            return unary(*change, derive(child, below, sentence)?);
        }
        Node::Binary { join, rules, left, right } => (*join, *rules, left, right),
    };
    let part = |tree: &Tree, open| derive(tree, open, sentence);
    let (left, right) = match (join, &right.node) {
        (Join::Dependent(Role::Argument(case)), _) => {
            (part(left, Frame::EMPTY)?, part(right, open.with(case))?)
        }
        (Join::Dependent(Role::Carrier(case)), _) => {
            (part(left, Some(case).into())?, part(right, open.without(case).with(Case::Clause))?)
        }
        (Join::Dependent(Role::Host(case)), _) => {
            (part(left, Some(case).into())?, part(right, Frame::EMPTY)?)
        }
        (Join::Dependent(_) | Join::Compound | Join::LeftMark, _) => {
            (part(left, Frame::EMPTY)?, part(right, open)?)
        }
        (Join::Auxiliary, &Node::Leaf { token, .. }) => {
            let valence = if let Sort::Clause(_, valence) = tree.sort { valence } else { Valence::default() };
            let inner =
                Voice::of(&sentence.words[token]).map_or(open, |it| voice::inner_frame(it, open, valence));
            let category = voice::auxiliary(inner, open, &clause(tree.sort));
            (part(left, inner)?, Derivation::Leaf { token, category })
        }
        (Join::Copula | Join::AdjectiveSuffix, &Node::Leaf { token, .. }) => {
            let noun = Category::atom(if join == Join::Copula { "NP" } else { "N" }, None);
            let category = open.category(&clause(tree.sort)).backward(&noun);
            (part(left, Frame::EMPTY)?, Derivation::Leaf { token, category })
        }
        (Join::LightVerb(case), _) => (part(left, Frame::EMPTY)?, part(right, open.with(case))?),
        _ => (part(left, open)?, part(right, Frame::EMPTY)?),
    };
    binary(rules, left, right)
}

/// The feature that `S` carries.
fn feature(form: Form) -> &'static str {
    match form {
        Form::Base => "base",
        Form::Past => "ta",
        Form::Attributive => "attr",
        Form::Irrealis => "neg",
        Form::Continuative => "cont",
        Form::Te => "te",
        Form::Conditional => "cond",
        Form::Volitional => "vol",
        Form::Imperative => "imp",
        Form::Stem => "stem",
    }
}

fn clause(sort: Sort) -> Category {
    Category::atom("S", if let Sort::Clause(form, _) = sort { Some(feature(form)) } else { None })
}

fn unary(change: Change, child: Derivation) -> Result<Derivation, Failure> {
    let input = child.category();
    let step = Grammar::of(Language::Japanese).unary(input).find(|step| match change {
        Change::Raise => step.rule.is_raising(),
        Change::NameToNoun => step.result.is_atom("N"),
        Change::Dislocate => step.rule == Unary::Lexical,
        Change::NounToPredicate => step.result.target().is_atom("S"),
        Change::Drop(_, kept) => step.result == kept.category(input.target()),
        Change::Adnominal(_) => matches!(step.rule, Unary::Relative | Unary::Adnominal),
        Change::Adverbial(_) => step.rule == Unary::Adverbial,
    });
    let step =
        step.ok_or_else(|| Failure { cause: "no type change", detail: format!("{input} {change:?}") })?;
    Ok(Derivation::Node { category: step.result, rule: Rule::unary(step.rule), children: vec![child] })
}

fn binary(rules: &[Binary], left: Derivation, right: Derivation) -> Result<Derivation, Failure> {
    let (first, second) = (left.category(), right.category());
    let steps = Grammar::of(Language::Japanese).binary(first, second);
    let ranked = steps.filter_map(|step| Some((rules.iter().position(|&rule| rule == step.rule)?, step)));
    let (_, step) = ranked
        .min_by_key(|&(rank, _)| rank)
        .ok_or_else(|| Failure { cause: "categories do not unify", detail: format!("{first}  {second}") })?;
    Ok(Derivation::Node { category: step.result, rule: Rule::binary(step.rule), children: vec![left, right] })
}
