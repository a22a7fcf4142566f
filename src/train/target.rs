//! What an output is taught to say. `L` is a label's string or index, or the index of a head.

use crate::model::labels::Task;
use crate::tree::Unit;

/// A treebank's label, or a teacher's distribution.
#[derive(Clone, Debug, PartialEq)]
pub enum Target<L> {
    Label(L),
    Distribution(Distribution<L>),
}

/// Labels with probabilities that are positive and sum to 1. Any other label has none.
#[derive(Clone, Debug, PartialEq)]
pub struct Distribution<L>(Vec<(L, f32)>);

impl<L> Target<L> {
    /// Scales the weights to sum to 1, so a teacher may give its best few. `None` if no weight is positive.
    pub fn distribution(weights: impl IntoIterator<Item = (L, f32)>) -> Option<Self> {
        let mut shares: Vec<_> =
            weights.into_iter().filter(|(_, weight)| weight.is_finite() && *weight > 0.0).collect();
        let total: f64 = shares.iter().map(|(_, weight)| f64::from(*weight)).sum();
        for (_, weight) in &mut shares {
            *weight = (f64::from(*weight) / total) as f32;
        }
        (!shares.is_empty()).then_some(Self::Distribution(Distribution(shares)))
    }

    /// Each label with its probability.
    pub fn shares(&self) -> impl Iterator<Item = (&L, f32)> {
        let (certain, shares) = match self {
            Self::Label(label) => (Some((label, 1.0)), &[][..]),
            Self::Distribution(Distribution(shares)) => (None, &shares[..]),
        };
        certain.into_iter().chain(shares.iter().map(|(label, probability)| (label, *probability)))
    }

    pub fn likeliest(&self) -> Option<&L> {
        self.shares().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(label, _)| label)
    }

    /// Renames the labels. Those that get no name give their probability to the others, if there are any.
    pub fn filter_map<M>(&self, rename: impl Fn(&L) -> Option<M>) -> Option<Target<M>> {
        match self {
            Self::Label(label) => rename(label).map(Target::Label),
            Self::Distribution(_) => Target::distribution(
                self.shares().filter_map(|(label, probability)| Some((rename(label)?, probability))),
            ),
        }
    }
}

/// A word's targets. A task without one learns nothing from the word.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct WordTargets<L>(Vec<(Task, Target<L>)>);

impl<L> WordTargets<L> {
    pub fn get(&self, task: Task) -> Option<&Target<L>> {
        self.0.iter().find(|(other, _)| *other == task).map(|(_, target)| target)
    }

    pub fn set(&mut self, task: Task, target: Target<L>) {
        self.0.retain(|(other, _)| *other != task);
        self.0.push((task, target));
    }

    /// Like [`Target::filter_map`], for each task.
    pub fn filter_map<M>(&self, rename: impl Fn(Task, &L) -> Option<M>) -> WordTargets<M> {
        let renamed = |(task, target): &(Task, Target<L>)| {
            Some((*task, target.filter_map(|label| rename(*task, label))?))
        };
        WordTargets(self.0.iter().filter_map(renamed).collect())
    }
}

/// A word or bunsetsu with the targets of its arc.
#[derive(Clone)]
pub struct Attachment<L> {
    pub unit: Unit,
    /// Among the sentence's units. The root heads itself.
    pub head: Target<usize>,
    /// The relation to the likeliest head.
    pub relation: Option<Target<L>>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_distribution_sums_to_one_over_the_labels_that_are_kept() {
        let target = Target::distribution([("a", 1.0), ("b", 3.0), ("c", 4.0), ("d", f32::NAN)]).unwrap();
        assert_eq!(target.likeliest(), Some(&"c"));
        let known = target.filter_map(|label| ["a", "b"].binary_search(label).ok()).unwrap();
        assert_eq!(known.shares().collect::<Vec<_>>(), [(&0, 0.25), (&1, 0.75)]);
        assert_eq!(target.filter_map(|_| None::<usize>), None);
        assert_eq!(Target::distribution([("a", 0.0), ("b", -1.0)]), None);
    }
}
