//! The scores of an arc's relations. Most arcs are never asked about, so each is worked out on demand.

use std::cell::OnceCell;

use strum::{EnumCount, VariantArray};

use super::network::{self, Dense, STATE, math};
use crate::ccg::bond::Bond;
use crate::tree::{Arc, ArcMatrix};

/// For each bond, the indices of the relations that it admits.
pub struct Admitted([Vec<usize>; Bond::COUNT]);

pub struct Relations<'a> {
    layer: &'a Dense,
    names: &'a [String],
    admitted: &'a Admitted,
    states: Vec<f32>,
    rows: ArcMatrix<OnceCell<Box<Row>>>,
}

/// The log probabilities of one arc's relations.
struct Row {
    scores: Vec<f32>,
    best: f32,
}

impl Admitted {
    pub fn new(names: &[String]) -> Self {
        let admitted = |bond: Bond| (0..names.len()).filter(|&index| bond.admits(&names[index])).collect();
        Self(std::array::from_fn(|bond| admitted(Bond::VARIANTS[bond])))
    }
}

impl<'a> Relations<'a> {
    /// `states` has a row for each unit.
    pub(super) fn new(
        layer: &'a Dense,
        names: &'a [String],
        admitted: &'a Admitted,
        states: Vec<f32>,
    ) -> Self {
        let rows = ArcMatrix::from_fn(states.len() / STATE, |_| OnceCell::new());
        Self { layer, names, admitted, states, rows }
    }

    /// The relations that a bond admits on an arc, with their log probabilities. `root` is never one.
    pub fn admitted(&self, arc: Arc, bond: Bond) -> impl Iterator<Item = (&'a str, f32)> {
        let (names, scores) = (self.names, &self.row(arc).scores);
        let all =
            self.admitted.0[bond as usize].iter().map(move |&index| (names[index].as_str(), scores[index]));
        all.filter(|&(name, _)| name != "root")
    }

    /// The log probability of the likeliest of those, against that of the likeliest of all.
    pub fn fit(&self, arc: Arc, bond: Bond) -> f32 {
        if bond == Bond::Any {
            return 0.0;
        }
        let Row { scores, best } = self.row(arc);
        self.admitted.0[bond as usize].iter().map(|&index| scores[index]).fold(f32::MIN, math::larger) - best
    }

    fn row(&self, arc: Arc) -> &Row {
        self.rows[arc].get_or_init(|| {
            let input: Vec<_> = network::relation_input(&self.states, arc.dependent, arc.head).collect();
            let mut scores = self.layer.apply(&input);
            math::log_softmax(&mut scores);
            Box::new(Row { best: math::fold(&scores, f32::MIN, |x| x, math::larger), scores })
        })
    }
}
