//! The last pass: the cheapest derivation of the words' categories in which each step adds an arc.
//!
//! These are the derivations that the parser's search can find. As there, an auxiliary may first
//! join up to two of its siblings, and so may the first object of an argument cluster.

use std::rc::Rc;

use super::atoms::vp;
use super::lexicon::Lexicon;
use super::role::Role;
use crate::ccg::{Category, Derivation, Grammar, Rule, Unary};
use crate::extract::Failure;
use crate::language::Language;

/// The most siblings in an auxiliary's cluster, itself included.
const CLUSTER: usize = 3;

struct Item {
    category: Category,
    cost: f32,
    source: Source,
}

enum Source {
    Word(usize),
    Step(Rule, Vec<Rc<Item>>),
}

/// The cheapest item of each category over one span.
type Cell = Vec<Rc<Item>>;

struct Chart<'a> {
    lexicon: &'a Lexicon<'a>,
    grammar: &'static Grammar,
}

pub fn derive(lexicon: &Lexicon) -> Result<Derivation, Failure> {
    let chart = Chart { lexicon, grammar: Grammar::of(Language::English) };
    let whole = chart.phrase(lexicon.syntax.tree.root)?;
    let rooted =
        whole.iter().filter_map(|item| Some((item, item.cost + chart.grammar.root_cost(&item.category)?)));
    match rooted.min_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((item, _)) => Ok(item.derivation()),
        None => Err(chart.failure("not a whole sentence", lexicon.syntax.tree.root)),
    }
}

impl Chart<'_> {
    fn phrase(&self, head: usize) -> Result<Cell, Failure> {
        let tree = self.lexicon.syntax.tree;
        let (left, right) = (&tree.left[head], &tree.right[head]);
        let (before, after) = (self.offers(left, true)?, self.offers(right, false)?);
        // `cells[l][r]` holds the head with its `l` nearest left and `r` nearest right dependents.
        let mut cells = vec![vec![Cell::new(); right.len() + 1]; left.len() + 1];
        let category = self.lexicon.categories[head].clone();
        cells[0][0].push(Rc::new(Item { category, cost: 0.0, source: Source::Word(head) }));
        for (l, r) in (0..=left.len()).flat_map(|l| (0..=right.len()).map(move |r| (l, r))) {
            let mut cell = std::mem::take(&mut cells[l][r]);
            let leftward = before[l].iter().map(|(size, offer)| (offer, &cells[l - size][r]));
            let rightward = after[r].iter().map(|(size, offer)| (&cells[l][r - size], offer));
            // The first of equals wins: right dependents attach low, but punctuation high.
            match r > 0 && self.lexicon.syntax.roles[right[r - 1]] == Role::Punctuation {
                true => rightward.chain(leftward).for_each(|(a, b)| self.join(a, b, &mut cell)),
                false => leftward.chain(rightward).for_each(|(a, b)| self.join(a, b, &mut cell)),
            }
            self.change(&mut cell, |input, _, _| input.is_atom("N"));
            if tree.has(head, &["cop"]) && tree.has(head, &["conj"]) {
                self.change(&mut cell, |_, _, result| *result == vp("adj"));
            }
            let is_finished = |rest: &[usize]| {
                rest.iter().all(|&word| {
                    matches!(
                        self.lexicon.syntax.roles[word],
                        Role::Punctuation | Role::Coordinator | Role::Remnant
                    )
                })
            };
            if is_finished(&left[l..]) && is_finished(&right[r..]) {
                self.change(&mut cell, |_, _, result| Some(result) == self.lexicon.changes[head].as_ref());
            }
            cells[l][r] = cell;
        }
        let mut whole = std::mem::take(&mut cells[left.len()][right.len()]);
        if self.lexicon.syntax.roles[head] == Role::Subject {
            self.change(&mut whole, |_, rule, _| rule.is_raising());
        }
        if whole.is_empty() { Err(self.failure(self.cause(head), head)) } else { Ok(whole) }
    }

    /// For each number of dependents taken, the ways to take the last ones: how many, and as what.
    fn offers(&self, dependents: &[usize], are_left: bool) -> Result<Vec<Vec<(usize, Cell)>>, Failure> {
        let phrases = dependents.iter().map(|&word| self.phrase(word)).collect::<Result<Vec<_>, _>>()?;
        let mut offers = vec![Vec::new(); dependents.len() + 1];
        for end in 1..=dependents.len() {
            offers[end].push((1, phrases[end - 1].clone()));
            for size in 2..=CLUSTER.min(end) {
                let mut members: Vec<_> = (end - size..end).collect();
                members.sort_by_key(|&at| dependents[at]);
                let has_role = |at: usize, role| self.lexicon.syntax.roles[dependents[members[at]]] == role;
                let is_fronted = !are_left && has_role(0, Role::Subject) && has_role(1, Role::Auxiliary);
                let remnants = self.lexicon.syntax.displaced.remnants[dependents[members[size - 1]]];
                let is_cluster =
                    remnants.is_some_and(|remnants| remnants.first == Some(dependents[members[0]]));
                if has_role(0, Role::Auxiliary) || is_fronted || is_cluster {
                    let cluster = members[1..].iter().fold(phrases[members[0]].clone(), |cluster, &next| {
                        let mut joined = Cell::new();
                        self.join(&cluster, &phrases[next], &mut joined);
                        joined
                    });
                    offers[end].push((size, cluster));
                }
            }
        }
        Ok(offers)
    }

    fn join(&self, left: &Cell, right: &Cell, into: &mut Cell) {
        for (a, b) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
            for step in self.grammar.binary(&a.category, &b.category) {
                let source = Source::Step(Rule::binary(step.rule), vec![a.clone(), b.clone()]);
                add(into, Item { category: step.result, cost: a.cost + b.cost + step.cost, source });
            }
        }
    }

    /// Adds the unary steps that are wanted.
    fn change(&self, cell: &mut Cell, is_wanted: impl Fn(&Category, Unary, &Category) -> bool) {
        for item in cell.clone() {
            for step in self
                .grammar
                .unary(&item.category)
                .filter(|step| is_wanted(&item.category, step.rule, &step.result))
            {
                let source = Source::Step(Rule::unary(step.rule), vec![item.clone()]);
                add(cell, Item { category: step.result, cost: item.cost + step.cost, source });
            }
        }
    }

    /// The likeliest reason why a head and its dependents do not combine.
    fn cause(&self, head: usize) -> &'static str {
        let (tree, roles) = (self.lexicon.syntax.tree, &self.lexicon.syntax.roles);
        let has = |test: &dyn Fn(usize) -> bool| tree.dependents(head).any(test);
        if has(&|word| word > head && roles[word] == Role::Auxiliary) {
            "fronted predicate"
        } else if has(&|word| {
            matches!(roles[word], Role::Filler { gap: true } | Role::Topic)
                || self.lexicon.syntax.gaps.open[word]
        }) {
            "gap out of reach"
        } else if has(&|word| roles[word] == Role::Conjunct) {
            "coordination"
        } else if has(&|word| roles[word] == Role::Auxiliary) {
            "auxiliary or inversion"
        } else {
            "other word order"
        }
    }

    fn failure(&self, cause: &'static str, head: usize) -> Failure {
        let tree = self.lexicon.syntax.tree;
        let mut words: Vec<_> = tree.dependents(head).chain([head]).collect();
        words.sort_unstable();
        let show = |&word: &usize| {
            format!("{}|{}|{}", tree[word].form, tree[word].deprel, self.lexicon.categories[word])
        };
        Failure { cause, detail: words.iter().map(show).collect::<Vec<_>>().join(" ") }
    }
}

fn add(cell: &mut Cell, item: Item) {
    match cell.iter_mut().find(|other| other.category == item.category) {
        Some(other) if item.cost < other.cost - 1e-4 => *other = Rc::new(item),
        Some(_) => {}
        None => cell.push(Rc::new(item)),
    }
}

impl Item {
    fn derivation(&self) -> Derivation {
        let category = self.category.clone();
        match &self.source {
            Source::Word(token) => Derivation::Leaf { token: *token, category },
            Source::Step(rule, parts) => Derivation::Node {
                category,
                rule: *rule,
                children: parts.iter().map(|part| part.derivation()).collect(),
            },
        }
    }
}
