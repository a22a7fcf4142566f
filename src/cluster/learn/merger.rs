//! Brown's greedy merges, with the loss of every possible merge kept up to date.
//!
//! As in brown-cluster, only bigrams between the classes present count, while a class's size is
//! that of its words in the whole corpus.

use rayon::prelude::*;

use super::bigrams::SIDES;
use super::pairs::{NLogN, Pairs};

/// Rows of a matrix that are worth handing to a thread.
const ROWS_A_TASK: usize = 64;

pub struct Merger {
    pairs: Pairs,
    /// Only classes of one group may merge. A slot of group 0 is free, or stays as it is.
    groups: Vec<u32>,
    /// How many of the counted bigrams' ends lie in each class.
    ends: Vec<f64>,
    /// At `[i][j]` with `j < i`, what the sum of `n ln n` over bigrams gains if the two merge.
    pooling: Vec<Vec<f64>>,
    /// Likewise the logarithm of their joint size.
    log_sizes: Vec<Vec<f64>>,
}

impl Merger {
    pub fn new(pairs: Pairs, groups: Vec<u32>) -> Self {
        let slots = 0..pairs.len();
        let ends_of =
            |class| SIDES.iter().flat_map(|&side| pairs.row(class, side)).map(|&n| f64::from(n)).sum();
        let ends = slots.clone().map(ends_of).collect();
        let log_sizes = slots.clone().map(|i| (0..i).map(|j| log_size(&pairs, i, j)).collect()).collect();
        let pooling = slots.into_par_iter().map(|class| pooling(&pairs, class, class)).collect();
        Self { pairs, groups, ends, pooling, log_sizes }
    }

    /// Fills a free slot. Each link is a side, the class on that side, and a count.
    #[cfg(feature = "cli")]
    pub fn insert(
        &mut self,
        slot: usize,
        group: u32,
        size: u32,
        links: impl Iterator<Item = (usize, usize, u32)>,
    ) {
        (self.groups[slot], self.pairs.sizes[slot]) = (group, size);
        for (side, other, count) in links {
            self.pairs.add(slot, side, other, count as i32);
            self.ends[slot] += f64::from(count);
            self.ends[other] += f64::from(count);
        }
        let f = NLogN::new();
        for side in SIDES {
            let linked: Vec<_> = nonzero(self.pairs.row(slot, side)).collect();
            for (rank, &(i, a)) in linked.iter().enumerate() {
                linked[..rank].iter().for_each(|&(j, b)| self.pooling[i][j] += f.pooled(a, b));
            }
        }
        self.refresh(slot);
    }

    /// Makes the merge that loses least, and returns the slot kept and the slot freed.
    pub fn merge_best(&mut self) -> Option<(usize, usize)> {
        let (kept, gone) = self.best()?;
        for side in SIDES {
            self.pool_contexts(kept, gone, side);
        }
        for side in SIDES {
            for (other, count) in nonzero(self.pairs.row(gone, side)).collect::<Vec<_>>() {
                self.pairs.add(gone, side, other, -(count as i32));
                self.pairs.add(kept, side, other, count as i32);
            }
        }
        self.pairs.sizes[kept] += std::mem::take(&mut self.pairs.sizes[gone]);
        self.ends[kept] += std::mem::take(&mut self.ends[gone]);
        self.groups[gone] = 0;
        self.refresh(kept);
        Some((kept, gone))
    }

    fn best(&self) -> Option<(usize, usize)> {
        let own: Vec<_> = (self.ends.iter().zip(&self.pairs.sizes))
            .map(|(ends, &size)| ends * libm::log(f64::from(size.max(1))))
            .collect();
        let best_of_row = |i: usize| {
            let (pooling, log_sizes) = (&self.pooling[i][..i], &self.log_sizes[i][..i]);
            let (ends, groups, own_before) = (&self.ends[..i], &self.groups[..i], &own[..i]);
            let mut best = (f64::INFINITY, 0);
            for j in 0..i {
                let loss = (self.ends[i] + ends[j]) * log_sizes[j] - own_before[j] - pooling[j];
                if loss < best.0 && groups[j] == self.groups[i] {
                    best = (loss, j);
                }
            }
            (best.0 - own[i], best.1, i)
        };
        let rows = (0..own.len()).into_par_iter().with_min_len(ROWS_A_TASK).filter(|&i| self.groups[i] != 0);
        let (loss, kept, gone) =
            rows.map(best_of_row).min_by(|a, b| a.0.total_cmp(&b.0).then(a.2.cmp(&b.2)))?;
        loss.is_finite().then_some((kept, gone))
    }

    /// Updates every other pair for the two classes on one side of it becoming one.
    fn pool_contexts(&mut self, kept: usize, gone: usize, side: usize) {
        let f = NLogN::new();
        let cells = self.pairs.row(kept, side).iter().zip(self.pairs.row(gone, side)).enumerate();
        let linked: Vec<_> = cells
            .filter(|(_, (a, b))| **a + **b > 0)
            .map(|(j, (&a, &b))| (j, a, b, f.pooled(a, b)))
            .collect();
        // A pair changes only if it touches both classes, and one of these is often sparse.
        let with_kept: Vec<_> = linked.iter().copied().filter(|cell| cell.1 > 0).collect();
        let with_gone: Vec<_> = linked.iter().copied().filter(|cell| cell.2 > 0).collect();
        let (kept, gone) = (self.pairs.row(kept, side), self.pairs.row(gone, side));
        self.pooling.par_iter_mut().with_min_len(ROWS_A_TASK).enumerate().for_each(|(i, row)| {
            let (a, b) = (kept[i], gone[i]);
            let partners = match (a, b) {
                (0, 0) => return,
                (_, 0) => &with_gone,
                (0, _) => &with_kept,
                _ => &linked,
            };
            let own = f.pooled(a, b);
            for &(j, c, d, other) in partners.iter().take_while(|cell| cell.0 < i) {
                row[j] += f.pooled(a + c, b + d) - own - other;
            }
        });
    }

    /// Computes afresh the pairs that include `class`.
    fn refresh(&mut self, class: usize) {
        for (other, gain) in pooling(&self.pairs, class, self.pairs.len()).into_iter().enumerate() {
            if other != class {
                let (i, j) = (class.max(other), class.min(other));
                self.pooling[i][j] = gain;
                self.log_sizes[i][j] = log_size(&self.pairs, i, j);
            }
        }
    }
}

fn nonzero(row: &[u32]) -> impl Iterator<Item = (usize, u32)> {
    row.iter().copied().enumerate().filter(|&(_, count)| count > 0)
}

fn log_size(pairs: &Pairs, i: usize, j: usize) -> f64 {
    libm::log(f64::from((pairs.sizes[i] + pairs.sizes[j]).max(1)))
}

/// The gain from pooling the bigrams of `class` with those of each class below `end`.
fn pooling(pairs: &Pairs, class: usize, end: usize) -> Vec<f64> {
    let f = NLogN::new();
    let mut gains = vec![0.0; end];
    let others: Vec<_> = (0..end).filter(|&other| other != class && pairs.sizes[other] > 0).collect();
    for side in SIDES {
        for (context, count) in nonzero(pairs.row(class, side)).filter(|&(context, _)| context != class) {
            let (row, own) = (pairs.row(context, 1 - side), f.of(count));
            for &other in others.iter().filter(|&&other| other != context) {
                gains[other] += f.of(count + row[other]) - f.of(row[other]) - own;
            }
        }
    }
    let (after, before) = (pairs.row(class, 0), pairs.row(class, 1));
    for other in others {
        let block = [after[class], after[other], before[other], pairs.row(other, 0)[other]];
        gains[other] += f.of(block.iter().sum()) - block.iter().map(|&count| f.of(count)).sum::<f64>();
    }
    gains
}

/// Where the classes are after some merges: the slots that are left, numbered again without gaps.
pub fn survivors(classes: usize, merges: &[(usize, usize)]) -> Vec<u32> {
    let mut roots: Vec<_> = (0..classes).collect();
    merges.iter().rev().for_each(|&(kept, gone)| roots[gone] = roots[kept]);
    let left: Vec<_> = (0..classes).filter(|&class| roots[class] == class).collect();
    roots.iter().map(|root| left.partition_point(|class| class < root) as u32).collect()
}
