//! Inside and outside over all the trees of a sentence, or over those within a bound on depth.
//!
//! Which items combine depends on the length alone. So the chart is laid out once as a list of sums of
//! products, and then run on several sentences of that length at a time, one in each lane.

mod layout;

use super::Bound;
use super::grammar::Decision;

pub const LANES: usize = 8;
pub type Lanes = [f64; LANES];

/// Where the weights of a sentence's decisions and arcs lie, at the head of the chart's values.
#[derive(Clone, Copy)]
pub struct Inputs {
    pub words: usize,
}

impl Inputs {
    pub const ZERO: usize = 0;
    pub const ONE: usize = 1;

    /// 1 if the word may go without dependents, or else 0.
    pub fn leaf(self, word: usize) -> usize {
        2 + word
    }

    pub fn decide(self, word: usize, decision: Decision) -> usize {
        self.leaf(self.words) + Decision::COUNT * word + decision.index()
    }

    /// A word's arc from itself stands for the root's.
    pub fn arc(self, head: usize, dependent: usize) -> usize {
        self.leaf(self.words) + (Decision::COUNT + head) * self.words + dependent
    }

    pub fn count(self) -> usize {
        self.arc(self.words, 0)
    }
}

pub struct Chart {
    inputs: Inputs,
    products: Vec<[u32; 2]>,
    /// For each item, where its products end. Items follow the inputs, each after its parts.
    ends: Vec<u32>,
    goal: usize,
}

impl Chart {
    /// Only a chart that `weighs_leaves` reads `Inputs::leaf`.
    pub fn new(words: usize, bound: Option<Bound>, weighs_leaves: bool) -> Self {
        layout::lay_out(Inputs { words }, bound, weighs_leaves)
    }

    /// Appends the items' values to the inputs, and gives the total weight of the trees.
    pub fn inside(&self, values: &mut Vec<Lanes>) -> Lanes {
        values.truncate(self.inputs.count());
        for products in (0..self.ends.len()).map(|item| self.products_of(item)) {
            let mut sum = [0.0; LANES];
            for &[left, right] in products {
                add_product(&mut sum, &values[left as usize], &values[right as usize]);
            }
            values.push(sum);
        }
        values[self.goal]
    }

    /// Gives the derivative of `scale` times the total by each value.
    pub fn outside(&self, values: &[Lanes], scale: Lanes, outside: &mut Vec<Lanes>) {
        outside.clear();
        outside.resize(values.len(), [0.0; LANES]);
        outside[self.goal] = scale;
        for item in (0..self.ends.len()).rev() {
            let above = outside[self.inputs.count() + item];
            for &[left, right] in self.products_of(item) {
                let (left, right) = (left as usize, right as usize);
                add_product(&mut outside[left], &above, &values[right]);
                add_product(&mut outside[right], &above, &values[left]);
            }
        }
    }

    fn products_of(&self, item: usize) -> &[[u32; 2]] {
        let start = item.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.products[start as usize..self.ends[item] as usize]
    }
}

#[inline(always)]
fn add_product(sum: &mut Lanes, left: &Lanes, right: &Lanes) {
    for lane in 0..LANES {
        sum[lane] += left[lane] * right[lane];
    }
}
