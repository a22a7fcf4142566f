//! The checker: is every step of a derivation a rule of the grammar?
//!
//! It knows nothing of how a derivation was made, and works every result out from the leaves up.

use super::{Derivation, Grammar, Top};

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum IllegalStep {
    #[error("the leaves are not the words in order")]
    Leaves,
    #[error("no rule gives {0}")]
    Rule(String),
    #[error("too many unary steps in a row under {0}")]
    UnaryChain(String),
}

pub fn check(grammar: &Grammar, derivation: &Derivation) -> Result<(), IllegalStep> {
    if !derivation.leaves().map(|(token, _)| token).eq(derivation.span()) {
        return Err(IllegalStep::Leaves);
    }
    for node in derivation.nodes() {
        let Derivation::Node { category, rule, children } = node else { continue };
        let legal = match node.top() {
            Top::Unary(rule, only) => {
                grammar.unary(only.category()).any(|step| step.rule == rule && step.result == *category)
            }
            Top::Binary(rule, left, right) => grammar
                .binary(left.category(), right.category())
                .any(|step| step.rule == rule && step.result == *category),
            Top::Word | Top::Malformed => false,
        };
        if !legal {
            let inputs: Vec<_> = children.iter().map(|child| child.category().to_string()).collect();
            return Err(IllegalStep::Rule(format!("{} {rule} {category}", inputs.join("  "))));
        }
        if unary_chain(node) > usize::from(Grammar::UNARY_CHAIN) {
            return Err(IllegalStep::UnaryChain(category.to_string()));
        }
    }
    Ok(())
}

fn unary_chain(node: &Derivation) -> usize {
    match node.children() {
        [only] => 1 + unary_chain(only),
        _ => 0,
    }
}
