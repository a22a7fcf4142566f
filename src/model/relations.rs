//! The scores of an arc's relations. Most arcs are never asked about, so each is worked out on demand.

use std::cell::OnceCell;

use strum::{EnumCount, VariantArray};

use super::network::{self, Dense, STATE, math};
use crate::ccg::bond::Bond;
use crate::tree::{Arc, ArcMatrix};

/// The bonds that admit one relation.
#[derive(Clone, Copy)]
pub struct BondSet([bool; Bond::COUNT]);

pub struct Relations<'a> {
    layer: &'a Dense,
    names: &'a [String],
    bonds: &'a [BondSet],
    states: Vec<f32>,
    rows: ArcMatrix<OnceCell<Box<[f32]>>>,
}

impl BondSet {
    pub fn admitting(relation: &str) -> Self {
        Self(std::array::from_fn(|bond| Bond::VARIANTS[bond].admits(relation)))
    }
}

impl<'a> Relations<'a> {
    /// `bonds` has a set for each name, and `states` a row for each unit.
    pub(super) fn new(layer: &'a Dense, names: &'a [String], bonds: &'a [BondSet], states: Vec<f32>) -> Self {
        let rows = ArcMatrix::from_fn(states.len() / STATE, |_| OnceCell::new());
        Self { layer, names, bonds, states, rows }
    }

    /// The relations that a bond admits on an arc, with their log probabilities. `root` is never one.
    pub fn admitted(&self, arc: Arc, bond: Bond) -> impl Iterator<Item = (&'a str, f32)> {
        let all = self.names.iter().zip(self.bonds).zip(self.row(arc));
        let admitted = all.filter(move |((name, set), _)| set.0[bond as usize] && *name != "root");
        admitted.map(|((name, _), &score)| (name.as_str(), score))
    }

    /// The log probability of the likeliest of those, against that of the likeliest of all.
    pub fn fit(&self, arc: Arc, bond: Bond) -> f32 {
        if bond == Bond::Any {
            return 0.0;
        }
        let (mut best, mut admitted) = (f32::MIN, f32::MIN);
        for (set, &score) in self.bonds.iter().zip(self.row(arc)) {
            best = math::larger(best, score);
            if set.0[bond as usize] {
                admitted = math::larger(admitted, score);
            }
        }
        admitted - best
    }

    fn row(&self, arc: Arc) -> &[f32] {
        self.rows[arc].get_or_init(|| {
            let input: Vec<_> = network::relation_input(&self.states, arc.dependent, arc.head).collect();
            let mut scores = self.layer.apply(&input);
            math::log_softmax(&mut scores);
            scores.into()
        })
    }
}
