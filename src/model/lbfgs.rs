//! The direction of limited-memory BFGS. Each learner has its own line search and its own rule for stopping.

use std::collections::VecDeque;
use std::ops::{Add, Mul};

/// The precision that vectors are kept in. Sums are always in double precision.
pub trait Real: Copy + Into<f64> + Add<Output = Self> + Mul<Output = Self> {
    fn nearest(value: f64) -> Self;
}

impl Real for f32 {
    fn nearest(value: f64) -> Self {
        value as f32
    }
}

impl Real for f64 {
    fn nearest(value: f64) -> Self {
        value
    }
}

pub fn dot<T: Real>(left: &[T], right: &[T]) -> f64 {
    left.iter().zip(right).map(|(&left, &right)| (left * right).into()).sum()
}

/// `base + factor * other`.
pub fn plus<T: Real>(mut base: Vec<T>, factor: f64, other: &[T]) -> Vec<T> {
    base.iter_mut().zip(other).for_each(|(base, &other)| *base = *base + T::nearest(factor) * other);
    base
}

/// The recent steps, the latest first.
pub struct History<T> {
    memory: usize,
    /// Each step, the change in gradient that it made, and their product.
    steps: VecDeque<(Vec<T>, Vec<T>, f64)>,
}

impl<T: Real> History<T> {
    pub fn new(memory: usize) -> Self {
        Self { memory, steps: VecDeque::new() }
    }

    /// A step along which the loss does not curve upwards is not kept.
    pub fn push(&mut self, step: Vec<T>, change: Vec<T>) {
        let curvature = dot(&step, &change);
        if curvature > 0.0 {
            self.steps.truncate(self.memory - 1);
            self.steps.push_front((step, change, curvature));
        }
    }

    /// The gradient times the inverse Hessian that the steps imply. `precondition` applies a guess at that matrix.
    pub fn uphill(&self, gradient: &[T], precondition: impl Fn(Vec<T>) -> Vec<T>) -> Vec<T> {
        let (mut vector, mut shares) = (gradient.to_vec(), Vec::new());
        for (step, change, curvature) in &self.steps {
            let share = dot(step, &vector) / curvature;
            vector = plus(vector, -share, change);
            shares.push(share);
        }
        let scale = self
            .steps
            .front()
            .map(|(_, change, curvature)| curvature / dot(change, &precondition(change.clone())));
        vector = precondition(vector);
        vector.iter_mut().for_each(|x| *x = *x * T::nearest(scale.unwrap_or(1.0)));
        for ((step, change, curvature), share) in self.steps.iter().zip(shares).rev() {
            let factor = share - dot(change, &vector) / curvature;
            vector = plus(vector, factor, step);
        }
        vector
    }
}
