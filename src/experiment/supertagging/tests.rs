//! The whole experiment on a toy language, where only clusters can tell what an unseen verb selects.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::plan::Method;
use super::*;
use crate::corpus::file;

/// Verb `n` is transitive if `n` is even.
fn verb(n: usize) -> String {
    format!("{}{}ed", char::from(b'a' + (n / 26) as u8), char::from(b'a' + (n % 26) as u8))
}

fn tagger(words: &[&str]) -> Vec<String> {
    words.iter().map(|word| if word.ends_with("ed") { "VBD" } else { "PRP" }.to_owned()).collect()
}

fn write_corpora(data: &Path) {
    let write = |name: &str, text: String| file::write(&data.join("en").join(name), text.as_bytes()).unwrap();
    for (split, verbs) in [("train", 0..60), ("dev", 60..70), ("test", 70..90)] {
        let tree = |verb| {
            format!(
                "1\twe\twe\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n2\t{verb}\t{verb}\tVERB\tVBD\t_\t0\troot\t_\t_\n\n"
            )
        };
        write(&format!("ud-ewt/{split}.conllu"), verbs.clone().map(verb).map(tree).collect());
        let items = |n| {
            let (verb, name) = (verb(n), ["v_np_le", "v_-_le"][n % 2]);
            format!("# text = we {verb}\nwe\twe\tn_-_pr_le\t_\t_\t_\t0:2\n_\t_\t{name}\t_\t_\t_\t3:7\n\n")
        };
        write(&format!("erg-redwoods/{split}.tsv"), verbs.map(items).collect());
    }
    let line = |n| format!("we {} {}\n", verb(n), ["it", "away"][n % 2]);
    write("raw-toy/text.txt", (0..90).map(line).collect::<String>().repeat(3));
}

#[test]
fn clusters_help_where_they_must_and_a_second_run_only_reads() {
    let folder = tempfile::tempdir().unwrap();
    write_corpora(folder.path());
    let stages = AtomicUsize::new(0);
    let experiment = Experiment {
        data: folder.path(),
        checkpoints: &folder.path().join("checkpoints"),
        raw_every: 1,
        clusters: 5,
        tagger: &tagger,
        log: &|_| _ = stages.fetch_add(1, Ordering::Relaxed),
    };
    let results = experiment.run().unwrap();
    assert_eq!((results.raw_tokens, results.tagger_accuracy), (810, 100.0));
    assert_eq!(results.clusterings[2].pos_mean, 1.0);
    let redwoods = &results.tag_sets[1];
    assert_eq!((redwoods.words, redwoods.rare_pos[3]), ([120, 20, 40], ("verb", 20)));
    for cell in redwoods.cells.iter().filter(|cell| cell.setting.train_every == 1) {
        match (cell.setting.method, cell.setting.clustering.clusters) {
            (Method::Baseline, _) => assert_eq!((cell.rare.accuracy, cell.all.accuracy), (50.0, 75.0)),
            (_, 5) => assert!(cell.rare.gain == 50.0 && cell.rare.interval[0] > 0.0, "{:?}", cell.setting),
            _ => {}
        }
    }
    assert!(stages.swap(0, Ordering::Relaxed) > 70);
    assert_eq!(experiment.run().unwrap().to_markdown(), results.to_markdown());
    assert_eq!(stages.into_inner(), 0);
}
