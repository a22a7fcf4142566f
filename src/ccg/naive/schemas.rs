//! The rules as a textbook states them, each known by its symbol.

use super::spelling::Tree;

/// The feature that each input's bare `S` takes.
type Features = [Option<String>; 2];

/// All that a rule may make of two categories.
pub fn binary(symbol: &str, left: &str, right: &str, conjunct_follows: bool) -> Vec<String> {
    let (l, r) = (Tree::read(left, 0), Tree::read(right, 1));
    match symbol {
        "lp" if is_punctuation(left) => vec![right.into()],
        "rp" if is_punctuation(right) => vec![left.into()],
        "conj" if conjunct_follows && left == "conj" && !is_mark(right) => {
            vec![Tree::functor(r.clone(), '\\', r).spell()]
        }
        "conj" if !conjunct_follows && right == "conj" && !is_mark(left) => {
            vec![Tree::functor(l.clone(), '/', l).spell()]
        }
        "gap" if is_clause(&l) && is_gapped_conjunct(&r) => vec![left.into()],
        "lp" | "rp" | "conj" | "gap" => Vec::new(),
        "<Sx" => substitute(left, right).unwrap_or_default(),
        _ => {
            let (is_forward, crossed) = (symbol.starts_with('>'), symbol.contains('x'));
            let degree = match symbol[1..].replace('x', "").as_str() {
                "" => 0,
                "B" => 1,
                other => {
                    other.strip_prefix('B').and_then(|n| n.parse().ok()).expect("a rule that is known here")
                }
            };
            let found = match is_forward {
                true => compose(Tree::read(left, 0), '/', Tree::read(right, 1), degree, crossed),
                false => compose(Tree::read(right, 0), '\\', Tree::read(left, 1), degree, crossed),
            };
            found.unwrap_or_default()
        }
    }
}

/// What one line of a grammar's table makes of a category.
pub fn unary(symbol: &str, from: &str, to: &str, category: &str) -> Option<String> {
    let (from, to, category) = (Tree::read(from, 0), Tree::read(to, 0), Tree::read(category, 1));
    for [wanted, found] in from.facing(&category)? {
        let (wanted, found) = (wanted.spell(), found.spell());
        if found != wanted && !found.starts_with(&format!("{wanted}[")) {
            return None;
        }
    }
    let is_fixed = symbol.starts_with(['>', '<']) || to.is_modifier();
    let features = agree(&from, &category).filter(|_| !is_fixed).unwrap_or_default();
    Some(with_features(&to, &features).spell())
}

/// `X|Y` and `Y|Z₁…|Zₙ` give `X|Z₁…|Zₙ`.
fn compose(primary: Tree, slash: char, secondary: Tree, degree: usize, crossed: bool) -> Option<Vec<String>> {
    let is_modifier = primary.is_modifier();
    let Tree::Functor(x, own, y) = primary else { return None };
    let (mut offered, mut passed) = (secondary, Vec::new());
    for _ in 0..degree {
        let Tree::Functor(inner, slash, z) = offered else { return None };
        passed.insert(0, (slash, *z));
        offered = *inner;
    }
    if own != slash || passed.first().is_some_and(|&(first, _)| (first != slash) != crossed) {
        return None;
    }
    let base = if is_modifier { offered.clone() } else { *x };
    let result = passed.into_iter().fold(base, |result, (slash, z)| Tree::functor(result, slash, z));

    let mut results = Vec::new();
    for first in values(0, &y, &offered) {
        for second in values(1, &offered, &y) {
            results.extend(instance(&y, &offered, &result, [&first, &second]));
        }
    }
    Some(results)
}

/// `Y/Z` and `(X\Y)/Z` give `X/Z`.
fn substitute(left: &str, right: &str) -> Option<Vec<String>> {
    let (Tree::Functor(y, '/', z), Tree::Functor(functor, '/', same)) =
        (Tree::read(left, 1), Tree::read(right, 0))
    else {
        return None;
    };
    let is_modifier = functor.is_modifier();
    let Tree::Functor(x, '\\', wanted) = *functor else { return None };
    let result = Tree::functor(if is_modifier { *y.clone() } else { *x }, '/', *z.clone());
    let instances = values(1, &y, &wanted).into_iter();
    let results =
        instances.filter_map(|value| instance(&wanted, &y, &result, [&Tree::T { input: 0 }, &value]));
    (z.spell() == same.spell() && !right.contains('T')).then(|| results.collect())
}

fn is_clause(tree: &Tree) -> bool {
    matches!(tree, Tree::Atom { base, .. } if base == "S")
}

/// `(S\V)\(S\V)`, where `V` is a verb's category with no feature on its `S`.
fn is_gapped_conjunct(tree: &Tree) -> bool {
    let Tree::Functor(conjunct, '\\', _) = tree else { return false };
    let Tree::Functor(clause, '\\', verb) = &**conjunct else { return false };
    let spelling = verb.spell();
    let is_verb = ["S/", "S\\"].iter().any(|start| spelling.trim_start_matches('(').starts_with(start));
    tree.is_modifier() && clause.spell() == "S" && is_verb && !verb.is_modifier()
}

/// An input's `T` may stay, or if it stands in `own`, be any part of `other`.
fn values(input: usize, own: &Tree, other: &Tree) -> Vec<Tree> {
    let mut values = vec![Tree::T { input }];
    if own.parts().contains(&&values[0]) {
        values.extend(other.parts().into_iter().filter(|part| !is_mark(&part.spell())).cloned());
    }
    values
}

/// The result under one choice of the two `T`s, if that makes `wanted` and `offered` agree.
fn instance(wanted: &Tree, offered: &Tree, result: &Tree, values: [&Tree; 2]) -> Option<String> {
    let once = |tree: &Tree| {
        tree.map_leaves(&|leaf| match leaf {
            Tree::T { input } => values[*input].clone(),
            atom => atom.clone(),
        })
    };
    // One value may hold the other `T`. If a third round still changes something, each holds the other.
    let [wanted, offered, result] = [wanted, offered, result].map(|tree| once(&once(tree)));
    let has_both = (0..2).all(|input| result.parts().contains(&&Tree::T { input }));
    if once(&wanted) != wanted || has_both {
        return None;
    }
    Some(with_features(&result, &agree(&wanted, &offered)?).spell())
}

/// Two categories agree if they differ only where one has no feature. An input's bare `S` has one feature throughout.
fn agree(a: &Tree, b: &Tree) -> Option<Features> {
    let mut features = Features::default();
    for [a, b] in a.facing(b)? {
        for [this, that] in [[a, b], [b, a]] {
            let (Tree::Atom { base, feature, input }, Tree::Atom { base: other, feature: theirs, .. }) =
                (this, that)
            else {
                (this == that).then_some(())?;
                continue;
            };
            let own = match (feature, theirs) {
                (None, Some(theirs)) if base == "S" => Some(&*features[*input].get_or_insert(theirs.clone())),
                _ => feature.as_ref(),
            };
            if base != other || own.is_some() && theirs.is_some() && own != theirs.as_ref() {
                return None;
            }
        }
    }
    Some(features)
}

fn with_features(tree: &Tree, features: &Features) -> Tree {
    tree.map_leaves(&|leaf| match leaf {
        Tree::Atom { base, feature: None, input } if base == "S" => {
            Tree::Atom { base: base.clone(), feature: features[*input].clone(), input: *input }
        }
        other => other.clone(),
    })
}

fn is_punctuation(category: &str) -> bool {
    matches!(category, "." | "," | ":" | ";" | "LRB" | "RRB")
}

fn is_mark(category: &str) -> bool {
    is_punctuation(category) || category == "conj"
}
