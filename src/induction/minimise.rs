//! L-BFGS for the M step: small, in double precision, and never ending higher than it began.

use crate::model::lbfgs::{History, dot, plus};

const MEMORY: usize = 6;
const STEPS: usize = 200;
/// It stops when a step promises less than this share of the loss.
const TOLERANCE: f64 = 1e-9;

/// `loss` is strictly convex and gives its gradient too. `curvature` guesses the Hessian's diagonal.
pub fn minimise(point: &mut Vec<f64>, curvature: &[f64], loss: impl Fn(&[f64]) -> (f64, Vec<f64>)) {
    let precondition = |vector: Vec<f64>| vector.into_iter().zip(curvature).map(|(x, by)| x / by).collect();
    let (mut value, mut gradient) = loss(point);
    let mut history = History::new(MEMORY);
    for _ in 0..STEPS {
        let uphill = history.uphill(&gradient, precondition);
        let slope = dot(&gradient, &uphill);
        let sizes = std::iter::successors(Some(1.0), |size| Some(size / 2.0));
        let worthwhile = |size: &f64| size * slope > TOLERANCE * (1.0 + value.abs());
        let accepted = sizes.take_while(worthwhile).find_map(|size| {
            let next = plus(point.clone(), -size, &uphill);
            let (lower, gradient) = loss(&next);
            (lower <= value - 1e-4 * size * slope).then_some((next, lower, gradient))
        });
        let Some((next, lower, next_gradient)) = accepted else { return };
        history.push(plus(next.clone(), -1.0, point), plus(next_gradient.clone(), -1.0, &gradient));
        (*point, value, gradient) = (next, lower, next_gradient);
    }
}
