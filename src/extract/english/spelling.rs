//! Names and fixed expressions: one category spread over several words.

use super::atoms::{n, np, pp, pr, s};
use super::modifier;
use super::role::Role;
use super::syntax::{Goal, Syntax};
use crate::ccg::{Category, Slash};
use crate::tree::Upos;

pub struct Spelling {
    /// The category of the first word, which heads the others.
    pub head: Category,
    pub parts: Vec<Goal>,
}

/// `parts` are the words after the head, and `category` is what they all make.
pub fn spell(syntax: &Syntax, parts: &[usize], category: Category) -> Spelling {
    match parts.split_last() {
        Some((&last, earlier)) if syntax.roles[parts[0]] == Role::Name => name(earlier, last, category),
        _ => fixed_expression(syntax, parts, category),
    }
}

fn name(earlier: &[usize], last: usize, category: Category) -> Spelling {
    let attribute = modifier::of(&category, Slash::Forward, false);
    let mut parts: Vec<_> = earlier.iter().map(|&word| Goal::new(word, attribute.clone())).collect();
    parts.push(Goal::new(last, category));
    Spelling { head: attribute, parts }
}

fn fixed_expression(syntax: &Syntax, words: &[usize], mut category: Category) -> Spelling {
    let (tree, mut parts) = (syntax.tree, Vec::new());
    for (at, &word) in words.iter().enumerate().rev() {
        let object = category.split().filter(|_| at + 1 == words.len() && !category.is_modifier());
        let (result, argument, own) = match object {
            // *Because of* and *so that* compose.
            Some((result, _, object)) if *object == np() && tree.is_tagged(word, &[Upos::Adp]) => {
                (result.clone(), pp(), pp().forward(object))
            }
            Some((result, _, object)) if object.is_atom("S") && tree.has_lemma(word, &["that"]) => {
                (result.clone(), s("em"), s("em").forward(object))
            }
            _ if tree.is_tagged(word, &[Upos::Noun, Upos::Adj, Upos::Pron]) => (category.clone(), n(), n()),
            _ => (category.clone(), pr(), pr()),
        };
        parts.push(Goal::new(word, own));
        category = result.forward(&argument);
    }
    Spelling { head: category, parts }
}
