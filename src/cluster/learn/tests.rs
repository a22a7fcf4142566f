//! The incremental algorithms against counting everything afresh.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::exchange::Exchange;
use super::*;

fn counted(text: &str, minimum_count: u32) -> Bigrams {
    let mut counter = Counter::default();
    // A small buffer cuts tokens in two.
    counter.read(std::io::BufReader::with_capacity(5, text.as_bytes()), &|_| ()).unwrap();
    counter.finish(minimum_count).unwrap()
}

/// Skewed frequencies, and each word depends on the one before.
fn corpus(seed: u64, types: usize, tokens: usize) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut word = 0;
    let mut next = || {
        word = (word % 3 * 5 + (random.f64().powi(3) * types as f64) as usize) % types;
        format!("w{word}/T{} ", word % 3)
    };
    (0..tokens).map(|_| next()).collect()
}

/// Mutual information in bits, over the bigrams whose words both have a class.
fn brute_information<C: Ord + Copy>(bigrams: &Bigrams, class_of: &[Option<C>]) -> f64 {
    let (mut sizes, mut cells) = (BTreeMap::new(), BTreeMap::new());
    for (word, class) in class_of.iter().enumerate() {
        let Some(class) = *class else { continue };
        *sizes.entry(class).or_insert(0.0) += f64::from(bigrams.counts[word]);
        for &(next, count) in bigrams.neighbours(word, 0) {
            if let Some(next) = class_of[next as usize] {
                *cells.entry((class, next)).or_insert(0.0) += f64::from(count);
            }
        }
    }
    let tokens = f64::from(bigrams.tokens());
    cells.iter().map(|((a, b), n)| n / tokens * (n * tokens / sizes[a] / sizes[b]).log2()).sum()
}

/// The windowed algorithm, trying every merge. `None` if rounding could have decided one.
fn brute_windowed(bigrams: &Bigrams, clusters: usize) -> Option<Vec<Option<usize>>> {
    let types = bigrams.types();
    let mut class_of = vec![None; types + 1];
    class_of[types] = Some(types);
    for word in 0..types {
        class_of[word] = Some(word);
        let classes: BTreeSet<_> = class_of[..types].iter().copied().flatten().collect();
        if classes.len() > clusters {
            let pairs = classes.iter().flat_map(|&a| classes.range(a + 1..).map(move |&b| (a, b)));
            let merged = pairs
                .map(|(a, b)| class_of.iter().map(|&c| if c == Some(b) { Some(a) } else { c }).collect());
            let mut tries: Vec<(f64, Vec<_>)> =
                merged.map(|classes: Vec<_>| (brute_information(bigrams, &classes), classes)).collect();
            tries.sort_by(|a, b| b.0.total_cmp(&a.0));
            if tries[0].0 - tries[1].0 < 1e-10 {
                return None;
            }
            class_of = tries.swap_remove(0).1;
        }
    }
    Some(class_of)
}

fn same_partition<A: PartialEq, B: PartialEq>(a: &[A], b: &[B]) -> bool {
    (0..a.len()).all(|i| (0..i).all(|j| (a[i] == a[j]) == (b[i] == b[j])))
}

fn run(bigrams: &Bigrams, clusters: usize, algorithm: Algorithm, one_pos: bool) -> Clustering {
    cluster(bigrams, &Settings { clusters, algorithm, one_pos }, &|_| ()).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_windowed_algorithm_makes_the_merges_of_brute_force(seed: u64, clusters in 2..8usize, minimum in 1..9u32) {
        let bigrams = counted(&corpus(seed, 24, 400), minimum);
        prop_assume!(bigrams.types() >= clusters);
        let expected = brute_windowed(&bigrams, clusters);
        prop_assume!(expected.is_some());
        let classes = windowed::classes(&bigrams, &vec![1; bigrams.types()], clusters, &|_| ());
        prop_assert!(same_partition(&classes, &expected.unwrap()));
    }

    #[test]
    fn each_merge_of_the_hierarchy_is_the_best(seed: u64) {
        let bigrams = counted(&corpus(seed, 10, 300), 1);
        let types = bigrams.types();
        let mut class_of: Vec<_> = (1..=types as u32).chain([OUTSIDE]).collect();
        let groups = (0..=types as u32).map(|class| class.min(1)).collect();
        let mut merger = Merger::new(Pairs::count(&bigrams, &class_of, types + 1), groups);
        while let Some((kept, gone)) = merger.merge_best() {
            let merged = |a, b| class_of.iter().map(move |&class| if class == b { a } else { class });
            let after = |a, b| brute_information(&bigrams, &merged(a, b).map(Some).collect::<Vec<_>>());
            let chosen = after(kept as u32, gone as u32);
            for &a in &class_of[..types] {
                prop_assert!(class_of[..types].iter().all(|&b| a == b || after(a, b) < chosen + 1e-9));
            }
            class_of = merged(kept as u32, gone as u32).collect();
        }
        prop_assert!(class_of[..types].iter().all(|&class| class == 1));
    }

    #[test]
    fn an_exchange_pass_gains_what_it_says(seed: u64) {
        let bigrams = counted(&corpus(seed, 40, 600), 2);
        let types = bigrams.types();
        let groups = vec![1; types];
        let start = (0..types as u32).map(|word| 1 + word % 5).chain([OUTSIDE]).collect();
        let mut exchange = Exchange::new(&bigrams, &groups, start, 6);
        let measure = |classes: &[u32]| brute_information(&bigrams, &classes.iter().map(Some).collect::<Vec<_>>());
        let before = measure(&exchange.class_of);
        let gain = exchange.pass(0..types) / 600.0 / std::f64::consts::LN_2;
        prop_assert!(gain > 0.0);
        prop_assert!((measure(&exchange.class_of) - before - gain).abs() < 1e-9);
        prop_assert!((exchange.pairs.information() - before - gain).abs() < 1e-9);
    }

    #[test]
    fn the_paths_are_a_full_tree_over_all_the_words(
        seed: u64,
        clusters in 3..=30usize,
        algorithm in prop::sample::select(&[Algorithm::Exchange, Algorithm::Brown]),
        one_pos: bool,
    ) {
        let bigrams = counted(&corpus(seed, 30, 500), 1);
        let clusters = clusters.min(bigrams.types());
        let Clustering { table, information } = run(&bigrams, clusters, algorithm, one_pos);
        prop_assert_eq!(table.clusters().len(), clusters);
        prop_assert_eq!(table.entries().map(|entry| entry.count).sum::<u32>(), 500);
        prop_assert_eq!(table.clusters().iter().map(|leaf| 0.5f64.powi(leaf.bits.len() as i32)).sum::<f64>(), 1.0);
        for leaf in table.clusters() {
            prop_assert_eq!(table.under(&leaf.bits).len(), 1);
            let tags: BTreeSet<_> = leaf.words.iter().map(|(word, _)| word.rsplit('/').next()).collect();
            prop_assert!(tags.len() == 1 || tags.len() > 1 && !one_pos);
        }
        let bits: Vec<_> = bigrams.words.iter().map(|word| table.get(word).map(|entry| entry.bits)).collect();
        prop_assert!((brute_information(&bigrams, &bits) - information).abs() < 1e-9);
    }
}

#[test]
fn threads_do_not_change_the_result() {
    let bigrams = counted(&corpus(7, 400, 8_000), 1);
    for algorithm in [Algorithm::Exchange, Algorithm::Brown] {
        let [one, several] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| run(&bigrams, 140, algorithm, false).table.to_paths())
        });
        assert_eq!(one, several);
    }
}

#[test]
fn only_digits_with_separators_are_numbers() {
    assert_eq!(["1,200", "0.5", "-3", "12:30", "２００９"].map(fold_number), ["-NUMBER-"; 5]);
    assert_eq!(["...", "1st", "-", ""].map(fold_number), ["...", "1st", "-", ""]);
}
