//! The inside and outside passes over a chart that is laid out.

use super::inputs::Inputs;

pub const LANES: usize = 8;
pub type Lanes = [f64; LANES];

pub struct Chart {
    pub(super) inputs: Inputs,
    pub(super) products: Vec<[u32; 2]>,
    /// For each item, where its products end. Items follow the inputs, each after its parts.
    pub(super) ends: Vec<u32>,
    pub(super) goal: usize,
}

impl Chart {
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
