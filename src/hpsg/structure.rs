//! Typed feature structures, as graphs with unification.

use super::sort::{Feature, Sort};

/// A node of a [`Graph`], and so the feature structure under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(u32);

#[derive(Clone, Debug, PartialEq)]
struct Node {
    sort: Sort,
    /// The node that unification merged this one into.
    merged: Option<Id>,
    values: [Option<Id>; Feature::ALL.len()],
}

/// Feature structures that may share parts. Two paths are reentrant if they lead to one node.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    nodes: Vec<Node>,
}

impl Graph {
    pub fn add(&mut self, sort: Sort) -> Id {
        self.nodes.push(Node { sort, merged: None, values: [None; Feature::ALL.len()] });
        Id(self.nodes.len() as u32 - 1)
    }

    /// The one name of a node that unification may have given several.
    pub fn find(&self, mut id: Id) -> Id {
        while let Some(next) = self.nodes[id.0 as usize].merged {
            id = next;
        }
        id
    }

    fn node(&mut self, id: Id) -> &mut Node {
        let id = self.find(id);
        &mut self.nodes[id.0 as usize]
    }

    pub fn sort(&self, id: Id) -> Sort {
        self.nodes[self.find(id).0 as usize].sort
    }

    pub fn get(&self, id: Id, feature: Feature) -> Option<Id> {
        self.nodes[self.find(id).0 as usize].values[feature as usize].map(|value| self.find(value))
    }

    /// The sort at the end of a path, if there is such a path.
    pub fn sort_at(&self, id: Id, path: &[Feature]) -> Option<Sort> {
        path.iter().try_fold(id, |id, &feature| self.get(id, feature)).map(|end| self.sort(end))
    }

    /// Replaces a value. Only for building a structure: it is not monotonic.
    pub fn set(&mut self, id: Id, feature: Feature, value: Id) {
        self.node(id).values[feature as usize] = Some(value);
    }

    pub fn unset(&mut self, id: Id, feature: Feature) {
        self.node(id).values[feature as usize] = None;
    }

    pub fn set_atom(&mut self, id: Id, feature: Feature, sort: Sort) {
        let value = self.add(sort);
        self.set(id, feature, value);
    }

    /// Makes two structures one. After a failure the graph is of no further use.
    #[must_use]
    pub fn unify(&mut self, a: Id, b: Id) -> Option<()> {
        let mut pairs = vec![(a, b)];
        while let Some((a, b)) = pairs.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a == b {
                continue;
            }
            self.node(a).sort = self.sort(a).meet(self.sort(b))?;
            let values = self.node(b).values;
            self.node(b).merged = Some(a);
            for (own, other) in self.node(a).values.iter_mut().zip(values) {
                match (*own, other) {
                    (Some(own), Some(other)) => pairs.push((own, other)),
                    (None, _) => *own = other,
                    _ => {}
                }
            }
        }
        Some(())
    }

    /// `items` followed by the list `rest`, or by nothing.
    pub fn list(&mut self, items: &[Id], rest: Option<Id>) -> Id {
        let end = rest.unwrap_or_else(|| self.add(Sort::Nil));
        items.iter().rev().fold(end, |rest, &item| {
            let cell = self.add(Sort::Cons);
            self.set(cell, Feature::First, item);
            self.set(cell, Feature::Rest, rest);
            cell
        })
    }

    pub fn set_list(&mut self, id: Id, feature: Feature, items: &[Id]) {
        let list = self.list(items, None);
        self.set(id, feature, list);
    }

    /// The known members of a list-valued feature, and the list's end if that is still open.
    pub fn open_list(&self, id: Id, feature: Feature) -> (Vec<Id>, Option<Id>) {
        let (mut items, mut cell) = (Vec::new(), self.get(id, feature));
        // Unification can tie a list into a ring, which the length bounds.
        while let Some(item) = cell.and_then(|cell| self.get(cell, Feature::First))
            && items.len() < self.nodes.len()
        {
            items.push(item);
            cell = cell.and_then(|cell| self.get(cell, Feature::Rest));
        }
        (items, cell.filter(|&end| self.sort(end) == Sort::List))
    }

    pub fn members(&self, id: Id, feature: Feature) -> Vec<Id> {
        self.open_list(id, feature).0
    }

    pub fn first(&self, id: Id, feature: Feature) -> Option<Id> {
        self.get(self.get(id, feature)?, Feature::First)
    }

    /// Copies a structure from another graph. Equal structures copied into empty graphs give equal graphs.
    pub fn copy(&mut self, source: &Self, root: Id) -> Id {
        let root = source.find(root);
        let mut copies = vec![None; source.nodes.len()];
        let top = self.add(source.sort(root));
        copies[root.0 as usize] = Some(top);
        let mut pending = vec![(root, top)];
        while let Some((original, copy)) = pending.pop() {
            for feature in Feature::ALL {
                let Some(value) = source.get(original, feature) else { continue };
                let value = *copies[value.0 as usize].get_or_insert_with(|| {
                    let fresh = self.add(source.sort(value));
                    pending.push((value, fresh));
                    fresh
                });
                self.set(copy, feature, value);
            }
        }
        top
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A few nodes wired at random, so with reentrancies and cycles.
    fn random(random: &mut fastrand::Rng) -> (Graph, Id) {
        let sorts = [Sort::Top, Sort::Top, Sort::Head, Sort::Nominal, Sort::Noun, Sort::Verb];
        let mut graph = Graph::default();
        let nodes: Vec<_> = (0..4).map(|_| graph.add(sorts[random.usize(..sorts.len())])).collect();
        for _ in 0..4 {
            graph.set(nodes[random.usize(..4)], Feature::ALL[random.usize(..3)], nodes[random.usize(..4)]);
        }
        (graph, nodes[0])
    }

    fn unified(parts: &[&(Graph, Id)]) -> Option<(Graph, Id)> {
        let mut graph = Graph::default();
        let root = graph.add(Sort::Top);
        for (source, top) in parts {
            let copy = graph.copy(source, *top);
            graph.unify(root, copy)?;
        }
        let mut result = Graph::default();
        let root = result.copy(&graph, root);
        Some((result, root))
    }

    #[test]
    fn unification_is_idempotent_commutative_and_associative() {
        let mut seed = fastrand::Rng::with_seed(1);
        let mut failures = 0;
        for _ in 0..500 {
            let [a, b, c] = [(); 3].map(|()| random(&mut seed));
            assert_eq!(unified(&[&a, &a]), unified(&[&a]));
            assert_eq!(unified(&[&a, &b]), unified(&[&b, &a]));
            assert_eq!(unified(&[&a, &b, &c]), unified(&[&b, &c]).and_then(|rest| unified(&[&a, &rest])));
            failures += usize::from(unified(&[&a, &b]).is_none());
        }
        assert!((50..450).contains(&failures), "{failures}");
    }

    #[test]
    fn what_one_path_learns_a_reentrant_path_knows() {
        let mut graph = Graph::default();
        let [shared, other, value] = [Sort::Top, Sort::Top, Sort::Nominal].map(|sort| graph.add(sort));
        graph.set(shared, Feature::Head, value);
        graph.set(shared, Feature::Mod, value);
        graph.set_atom(other, Feature::Head, Sort::Noun);
        assert_eq!(graph.unify(shared, other), Some(()));
        assert_eq!(graph.sort_at(other, &[Feature::Mod]), Some(Sort::Noun));

        let clash = graph.add(Sort::Top);
        graph.set_atom(clash, Feature::Mod, Sort::Adposition);
        assert_eq!(graph.unify(shared, clash), None);
    }
}
