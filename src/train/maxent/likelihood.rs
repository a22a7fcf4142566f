//! Plain maximum likelihood by limited-memory BFGS, as the paper describes its training.

use super::Events;
use crate::model::lbfgs::{History, dot, plus};
use crate::model::maxent::Supertagger;

const MEMORY: usize = 8;

/// The model after `sweeps` evaluations of the likelihood. With no penalty some weights grow without
/// end, so there is no optimum to stop at.
pub fn unpenalised(events: &Events, sweeps: usize) -> Supertagger {
    // Frequent features curve the objective far more than rare ones; scaling evens that out.
    let scales: Vec<_> = events.sightings.iter().map(|&count| 1.0 / (count as f32).sqrt()).collect();
    let scaled = |point: &[f32]| point.iter().zip(&scales).map(|(x, scale)| x * scale).collect::<Vec<_>>();
    let objective = |point: &[f32]| {
        let (loss, gradient) = likelihood(events, &scaled(point));
        (loss, scaled(&gradient))
    };
    let weights = scaled(&minimise(objective, events.weights(), sweeps));
    events.supertagger(|index| weights[index])
}

/// The negative log likelihood and its gradient.
pub(super) fn likelihood(events: &Events, weights: &[f32]) -> (f64, Vec<f32>) {
    let (mut loss, mut gradient, mut errors) = (0.0, vec![0.0; weights.len()], Vec::new());
    for event in 0..events.len() {
        loss += f64::from(events.errors::<1>(event, weights.as_chunks().0, &mut errors));
        let (gradient, errors) = (gradient.as_mut_slice(), errors.as_flattened());
        events.for_each_link(event, |index, candidate| gradient[index] += errors[candidate]);
    }
    (loss, gradient)
}

fn minimise(objective: impl Fn(&[f32]) -> (f64, Vec<f32>), size: usize, sweeps: usize) -> Vec<f32> {
    let mut point = vec![0.0; size];
    let (mut loss, mut gradient) = objective(&point);
    let mut history = History::new(MEMORY);
    let (mut uphill, mut length) = (gradient.clone(), 0.1);
    for _ in 1..sweeps {
        let next = plus(point.clone(), -length, &uphill);
        let (next_loss, next_gradient) = objective(&next);
        let descends = next_loss < loss - 1e-4 * length * dot(&gradient, &uphill);
        if !descends {
            length *= 0.3;
            continue;
        }
        history.push(plus(next.clone(), -1.0, &point), plus(next_gradient.clone(), -1.0, &gradient));
        (point, loss, gradient) = (next, next_loss, next_gradient);
        (uphill, length) = (history.uphill(&gradient, |vector| vector), 1.0);
    }
    point
}
