//! L-BFGS for the M step: small, in double precision, and never ending higher than it began.

use std::collections::VecDeque;

const MEMORY: usize = 6;
const STEPS: usize = 200;
/// It stops when a step promises less than this share of the loss.
const TOLERANCE: f64 = 1e-9;

pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}

fn plus(base: &[f64], factor: f64, other: &[f64]) -> Vec<f64> {
    base.iter().zip(other).map(|(base, other)| base + factor * other).collect()
}

/// `loss` is strictly convex and gives its gradient too. `curvature` guesses the Hessian's diagonal.
pub fn minimise(point: &mut Vec<f64>, curvature: &[f64], loss: impl Fn(&[f64]) -> (f64, Vec<f64>)) {
    let precondition =
        |vector: &[f64]| -> Vec<_> { vector.iter().zip(curvature).map(|(x, by)| x / by).collect() };
    let (mut value, mut gradient) = loss(point);
    // Each move, the change in gradient that it made, and their product.
    let mut history = VecDeque::<(Vec<f64>, Vec<f64>, f64)>::new();
    for _ in 0..STEPS {
        let (mut uphill, mut shares) = (gradient.clone(), Vec::new());
        for (moved, change, product) in &history {
            let share = dot(moved, &uphill) / product;
            uphill = plus(&uphill, -share, change);
            shares.push(share);
        }
        let scale =
            history.front().map_or(1.0, |(_, change, product)| product / dot(change, &precondition(change)));
        uphill = precondition(&uphill).iter().map(|x| x * scale).collect();
        for ((moved, change, product), share) in history.iter().zip(shares).rev() {
            uphill = plus(&uphill, share - dot(change, &uphill) / product, moved);
        }

        let slope = dot(&gradient, &uphill);
        let sizes = std::iter::successors(Some(1.0), |size| Some(size / 2.0));
        let worthwhile = |size: &f64| size * slope > TOLERANCE * (1.0 + value.abs());
        let accepted = sizes.take_while(worthwhile).find_map(|size| {
            let next = plus(point, -size, &uphill);
            let (lower, gradient) = loss(&next);
            (lower <= value - 1e-4 * size * slope).then_some((next, lower, gradient))
        });
        let Some((next, lower, next_gradient)) = accepted else { return };
        let (moved, change) = (plus(&next, -1.0, point), plus(&next_gradient, -1.0, &gradient));
        let product = dot(&moved, &change);
        history.truncate(MEMORY - 1);
        history.push_front((moved, change, product));
        (*point, value, gradient) = (next, lower, next_gradient);
    }
}
