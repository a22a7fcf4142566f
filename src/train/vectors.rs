//! Word vectors from raw text: the principal components of how strongly a word goes with each
//! Brown cluster at each of the two places before and after it.

use std::io::BufRead;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::network::matmul::Factor;
use super::network::view::View;
use crate::cluster;
use crate::model::features::{RawWords, key};
use crate::model::network::{Table, math};

/// The commonest words keep their cluster in the model, and the commonest of those get a vector.
const CLUSTERED_WORDS: usize = 60_000;
const VECTOR_WORDS: usize = 32_000;
const WIDTH: usize = 64;
const OFFSETS: [isize; 4] = [-2, -1, 1, 2];
/// The step of the stored values, in standard deviations, and what a step is worth to the network.
const STEP: f32 = 0.5;
const SCALE: f32 = 0.25;

/// `tokens` is the text that `table` was computed from, a sentence a line.
pub fn raw_words(table: &cluster::Table, tokens: impl BufRead) -> std::io::Result<RawWords> {
    let words = table.commonest("", usize::MAX);
    let mut paths: Vec<_> = words.iter().map(|entry| entry.bits.to_owned()).collect();
    paths.sort_unstable();
    paths.dedup();
    let clusters: Vec<_> =
        words.iter().map(|entry| paths.partition_point(|path| path.as_str() < entry.bits)).collect();
    let ranks: FxHashMap<_, _> = words.iter().enumerate().map(|(rank, entry)| (entry.word, rank)).collect();

    // Beside the clusters, a context may be an unknown word or the edge of the sentence.
    let (unknown, edge, kinds) = (paths.len(), paths.len() + 1, paths.len() + 2);
    let (rows, columns) = (words.len().min(VECTOR_WORDS), kinds * OFFSETS.len());
    let mut counts = vec![0f32; rows * columns];
    for line in tokens.lines() {
        let sentence: Vec<_> = line?.split(' ').map(|word| ranks.get(word).copied()).collect();
        for (place, &rank) in sentence.iter().enumerate() {
            let Some(row) = rank.filter(|&rank| rank < rows) else { continue };
            for (slot, offset) in OFFSETS.into_iter().enumerate() {
                let neighbour = place.checked_add_signed(offset).and_then(|place| sentence.get(place));
                let kind = neighbour.map_or(edge, |rank| rank.map_or(unknown, |rank| clusters[rank]));
                counts[row * columns + slot * kinds + kind] += 1.0;
            }
        }
    }
    weigh(&mut counts, columns);
    let vectors = components(View::new(&counts, columns));

    let mut order: Vec<_> = words
        .iter()
        .take(CLUSTERED_WORDS)
        .enumerate()
        .map(|(rank, entry)| (key(b'w', entry.word), rank))
        .collect();
    order.sort_unstable();
    order.dedup_by_key(|(key, _)| *key);
    let value =
        |rank: usize, i: usize| if rank < rows { (vectors[i * rows + rank] / STEP).round() as i8 } else { 0 };
    let values = order.iter().flat_map(|&(_, rank)| (0..WIDTH).map(move |i| value(rank, i))).collect();
    Ok(RawWords {
        vectors: Table {
            keys: order.iter().map(|&(key, _)| key).collect(),
            width: WIDTH,
            scale: SCALE,
            values,
        },
        clusters: order.iter().map(|&(_, rank)| clusters[rank] as u16).collect(),
        paths,
    })
}

/// The square roots of each word's context probabilities (the Hellinger map), centred, and with
/// common contexts damped.
fn weigh(counts: &mut [f32], columns: usize) {
    let mut means = vec![0.0; columns];
    let share = columns as f32 / counts.len() as f32;
    for row in counts.chunks_mut(columns) {
        let total = row.iter().sum::<f32>().max(1.0);
        row.iter_mut().for_each(|count| *count = (*count / total).sqrt());
        math::add_scaled(&mut means, share, row);
    }
    let weights: Vec<_> = means.iter().map(|mean: &f32| (mean + 0.01).powf(-0.25)).collect();
    for row in counts.chunks_mut(columns) {
        row.iter_mut()
            .zip(means.iter().zip(&weights))
            .for_each(|(value, (mean, weight))| *value = (*value - mean) * weight);
    }
}

/// The leading left singular vectors by subspace iteration, each as a row of unit variance.
fn components(matrix: View) -> Vec<f32> {
    let mut random = Rng::with_seed(0);
    let mut basis: Vec<_> = (0..WIDTH * matrix.rows).map(|_| random.f32() - 0.5).collect();
    let (there, back) = (Factor::new(matrix), Factor::new(matrix.transposed()));
    for _ in 0..8 {
        for (factor, from, to) in
            [(&there, matrix.rows, matrix.columns), (&back, matrix.columns, matrix.rows)]
        {
            let mut next = vec![0.0; WIDTH * to];
            factor.add_product(View::new(&basis, from), &mut next, to);
            orthonormalize(&mut next, to);
            basis = next;
        }
    }
    // The leading components matter most, so they get a little more of the range.
    let weight =
        |index: usize| (matrix.rows as f32).sqrt() * (24.0 / (index / matrix.rows + 4) as f32).powf(0.3);
    basis.iter().enumerate().map(|(index, value)| value * weight(index)).collect()
}

fn orthonormalize(rows: &mut [f32], width: usize) {
    let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>();
    for start in (0..rows.len()).step_by(width) {
        let (done, rest) = rows.split_at_mut(start);
        let row = &mut rest[..width];
        done.chunks(width).for_each(|other| math::add_scaled(row, -dot(row, other), other));
        let length = dot(row, row).sqrt().max(1e-9);
        row.iter_mut().for_each(|value| *value /= length);
    }
}
