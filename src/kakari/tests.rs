//! The paper's equations, worked by hand on the corpus of `samples.rs`:
//!
//! | が | 走る | 吠える | 歩く | 眠る | 飛ぶ |
//! |---|---|---|---|---|---|
//! | 犬 | 3 | 1 | | | |
//! | 彼 | 2 | | 1 | | |
//! | 猫 | 3 | | | 2 | |
//! | 鳥 | | | 1 | | 3 |
//! | 馬 | 1 | | | | |
//!
//! K is the kakari cluster {犬, 彼, 猫}, and U the uke cluster {吠える, 歩く, 眠る}.

use super::analysis::{Reason, Sample};
use super::graph::Graph;
use super::learn::change_rate;
use super::results::Size;
use super::samples::{best, corpus, dependency, dictionary, example};
use super::*;
use crate::cluster::Table;

const B: Way = Way::Restructure { filter: FILTER };

fn number(dictionary: &Dictionary, lemma: &str) -> usize {
    dictionary.words.items.iter().position(|word| word.lemma == lemma).unwrap()
}

fn cluster(dictionary: &Dictionary, lemma: &str) -> usize {
    dictionary.kakari.of(number(dictionary, lemma))
}

fn level(dictionary: &Dictionary, text: &str) -> Level {
    dictionary.look_up(&example(text, &[]).phrases).level(0, 1)
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
}

#[test]
fn equations_1_1_and_1_2_give_the_distances() {
    let d = dictionary();
    let distance = |graph: &Graph, a, b| graph.distances(number(&d, a)).get(&number(&d, b)).copied();
    let kakari = d.edges(|triple| (triple.kakari, triple.uke)).collect();
    assert_near(distance(&kakari, "犬", "彼").unwrap(), 1.0 - (3.0 + 2.0) / (4.0 + 3.0));
    assert_near(distance(&kakari, "彼", "猫").unwrap(), 1.0 - (2.0 + 3.0) / (3.0 + 5.0));
    assert_eq!(distance(&kakari, "犬", "鳥"), None);
    // 吠える and 眠る share no word, but all their dependents are in K.
    let uke = d.edges(|triple| (triple.uke, d.kakari.of(triple.kakari))).collect();
    assert_near(distance(&uke, "吠える", "眠る").unwrap(), 0.0);
    assert_near(distance(&uke, "眠る", "歩く").unwrap(), 1.0 - (2.0 + 1.0) / (2.0 + 2.0));

    let d = Dictionary::build(&[example("犬/が 見る", &[1]), example("猫/を 見る", &[1])], THRESHOLD);
    assert_ne!(cluster(&d, "犬"), cluster(&d, "猫"), "the function words differ");
}

#[test]
fn equations_2_to_6_measure_the_clusters() {
    let d = dictionary();
    // 馬 is at 1/5 from 犬, but is rare.
    assert_eq!(d.sample(&d.kakari, cluster(&d, "犬")).words, ["猫", "犬", "彼"]);
    assert_eq!(d.sample(&d.uke, d.uke.of(number(&d, "歩く"))).words, ["歩く", "眠る", "吠える"]);
    // Two nouns and a pronoun: the mean is (2/3, 1/3).
    assert_near(d.size_at(Level::Cluster).variance, 2.0 * (2.0 / 9.0) + 8.0 / 9.0);
    // 犬 and 彼 merge at 2/7. 猫 is at 1/3 and 3/8 from them, and nearer to their centroid.
    let centroid = f64::sqrt((1.0 / 9.0 + 9.0 / 64.0) / 2.0 - (4.0 / 49.0) / 4.0);
    assert_near(d.distortion[0], 2.0 / 7.0 + centroid);
    assert_near(d.distortion[1], 0.0 + f64::sqrt((1.0 / 16.0 + 1.0 / 9.0) / 2.0));
    assert_near(Dictionary::build(&corpus(), 0.3).distortion[0], 2.0 / 7.0);
}

#[test]
fn equation_8_counts_the_cover_links() {
    let counts = |size: Size| (size.kakari_clusters, size.uke_clusters, size.links, size.cover_links);
    // K–走る 3, K–U 9, 鳥–U 3, 鳥–飛ぶ 1, 馬–走る 1; then also K–飛ぶ 3, 鳥–走る 1, 馬–U 3.
    let expected = [(10, 10, 9, 9), (8, 8, 5, 17), (8, 8, 8, 24), (8, 8, 64, 100)];
    assert_eq!(Level::ALL.map(|level| counts(dictionary().size_at(level))), expected);
}

#[test]
fn each_level_analyses_more_than_the_one_below() {
    let (d, texts) = (dictionary(), ["犬/が 走る", "犬/が 眠る", "犬/が 飛ぶ", "馬/が 飛ぶ"]);
    assert_eq!(texts.map(|text| level(&d, text)), Level::ALL);
    let rates = d.table(&texts.map(|text| example(text, &[1]))).map(|row| row.all.analysis_rate);
    assert_eq!(rates, [25.0, 50.0, 75.0, 100.0]);
    assert_eq!(["犬/を 走る", "象/が 走る"].map(|text| level(&d, text)), [Level::Backoff; 2]);
}

#[test]
fn an_arc_has_its_reason_and_a_bunsetsu_with_no_head_is_named() {
    let (d, sentence) = (dictionary(), example("象/が 犬/が 飛ぶ", &[2, 2]));
    let lookup = d.look_up(&sentence.phrases);
    let chart = lookup.chart(Level::Hierarchy);
    assert_eq!((chart.count(), chart.headless()), (0.0, vec![0]));
    // K and 鳥 are each in two multi-clusters, and share (が, U).
    let one = |word: &str| Sample { words: vec![word.into()], size: 1 };
    let reason = Reason::Hierarchy { neighbour: one("鳥"), uke: one("飛ぶ"), closeness: 0.5 };
    assert_eq!(lookup.explain(&sentence.heads)[1].reason, reason);
}

#[test]
fn equations_9_and_10_decide_what_restructuring_merges() {
    let mut d = dictionary();
    let distance = |d: &Dictionary, a, b| d.links.distances(cluster(d, a))[&cluster(d, b)];
    assert_near(distance(&d, "犬", "馬"), 1.0 - (8.0 + 1.0) / (12.0 + 1.0));
    d.learn(&[dependency("馬/が 飛ぶ")], Way::Link);
    assert_near(distance(&d, "馬", "鳥"), 1.0 - (1.0 + 3.0) / (2.0 + 4.0));
    assert_near(change_rate(1.0, distance(&d, "馬", "鳥")), 2.0 / 3.0);

    let merges = |filter| {
        let mut d = dictionary();
        d.learn(&[dependency("馬/が 飛ぶ")], Way::Restructure { filter });
        cluster(&d, "馬") == cluster(&d, "鳥")
    };
    assert!(merges(0.6) && !merges(0.7));
}

#[test]
fn a_temporary_cluster_that_is_too_large_is_split_around_its_cores() {
    let d = dictionary();
    let [k, bird, horse] = ["犬", "鳥", "馬"].map(|word| cluster(&d, word));
    assert_eq!(d.around_cores(vec![horse, bird, k], 5), [(k, bird), (k, horse)]);
    assert_eq!(d.around_cores(vec![horse, bird, k], 3), [(k, horse)]);
}

#[test]
fn the_three_ways_learn_the_link_and_b_covers_most() {
    let [link, a, b] = [Way::Link, Way::Rebuild, B].map(|way| {
        let mut d = dictionary();
        d.learn(&[dependency("馬/が 飛ぶ")], way);
        assert_eq!(level(&d, "馬/が 飛ぶ"), Level::Word);
        d
    });
    assert_eq!([&link, &a, &b].map(|d| d.size_at(Level::Cluster).cover_links), [18, 18, 22]);
    assert_eq!([&link, &b].map(|d| level(d, "馬/が 眠る")), [Level::Hierarchy, Level::Cluster]);
    let whole: Vec<_> = corpus().into_iter().chain([example("馬/が 飛ぶ", &[1])]).collect();
    assert_eq!(a, Dictionary::build(&whole, THRESHOLD));
}

#[test]
fn restructuring_leaves_the_links_and_multi_clusters_that_its_clusters_imply() {
    let edges = |d: &Dictionary| {
        let of = |graph: &Graph, item| {
            Vec::from_iter(
                graph.links(item).map(|link| (link, graph.weight(item, link), graph.sharing(link).count())),
            )
        };
        Vec::from_iter(
            (0..d.words.items.len())
                .map(|item| (of(&d.links, item), of(&d.hierarchy, item), d.links.distances(item))),
        )
    };
    let mut random = fastrand::Rng::with_seed(1);
    let mut d = dictionary();
    for _ in 0..200 {
        let text = format!("名{}/{} 動{}", random.u8(..90), ["が", "を"][random.usize(..2)], random.u8(..25));
        d.teach(&dependency(&text), B);
        let mut afresh = d.clone();
        afresh.connect();
        assert_eq!(edges(&d), edges(&afresh));
    }
    assert!(d.kakari.clusters().count() + 10 < d.words.items.len());
}

#[test]
fn the_backoff_learns_where_a_particle_goes_whatever_the_words() {
    let pair = |i| {
        [example(&format!("甲{i}/が 乙/を 見る"), &[2, 2]), example(&format!("甲{i}/の 乙/を 見る"), &[1, 2])]
    };
    let examples: Vec<_> = (0..10).flat_map(pair).collect();
    let d = Dictionary::build(&examples, THRESHOLD).with_backoff(&examples, &Table::default());
    assert_eq!(best(&d.look_up(&example("象/が 草/を 食べる", &[]).phrases)), [2, 2]);
    assert_eq!(best(&d.look_up(&example("象/の 草/を 食べる", &[]).phrases)), [1, 2]);
}
