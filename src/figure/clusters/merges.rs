//! Words in a row, joined by the merges that have been made so far.

use crate::cluster::merging::Merging;
use crate::figure::{Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::language::Language;

const LEVEL: f32 = 26.0;
const GAP: f32 = 14.0;

/// `{cat, dog}`
pub fn members(merging: &Merging, cluster: &[usize]) -> String {
    format!("{{{}}}", Vec::from_iter(cluster.iter().map(|&word| &*merging.words[word])).join(", "))
}

/// The words stand where the finished tree needs them, so that nothing moves from step to step.
pub fn merges(merging: &Merging, made: usize, lang: Language, interface: Language) -> Figure {
    let label = |word: usize| Label::new(Role::Word, &merging.words[word]).sized(19.0);
    // Each cluster's middle, and the levels under its top.
    let (mut tops, mut right) = (vec![(0.0, 0_usize); merging.words.len()], MARGIN);
    for word in merging.clusters(merging.merges.len()).concat() {
        tops[word].0 = right + label(word).width() / 2.0;
        right += label(word).width() + GAP;
    }
    let feet = tops.clone();
    let mut forks = Vec::new();
    for merge in &merging.merges {
        let (one, other) = (tops[merge.kept], tops[merge.gone]);
        tops[merge.kept] = ((one.0 + other.0) / 2.0, one.1.max(other.1) + 1);
        forks.push([one, (one.0, tops[merge.kept].1), (other.0, tops[merge.kept].1), other]);
    }
    let ground = MARGIN + LEVEL * tops.iter().map(|top| top.1).max().unwrap_or(0) as f32;
    let clusters = merging.clusters(made);
    let latest = made.checked_sub(1).map_or(&[][..], |last| &clusters[merging.merges[last].kept]);
    let mut shapes = Vec::new();
    for (index, fork) in forks.into_iter().take(made).enumerate() {
        let pen =
            if index + 1 == made { Pen::solid(Color::Orange, 3.0) } else { Pen::solid(Color::Ink, 1.4) };
        let line = Shape::polyline(fork.map(|(x, level)| (x, ground - LEVEL * level as f32)), pen);
        shapes.push(Group::new("merge", vec![line]).into());
    }
    for (word, &(x, _)) in feet.iter().enumerate() {
        let color = if latest.contains(&word) { Color::Orange } else { Color::Ink };
        shapes.push(label(word).colored(color).centered(x, ground + 22.0));
    }
    let listed =
        clusters.iter().filter(|cluster| !cluster.is_empty()).map(|cluster| members(merging, cluster));
    Figure {
        width: right - GAP + MARGIN,
        height: ground + 30.0 + MARGIN,
        lang,
        title: interface.say("Words merged into clusters", "語がクラスタに併合される様子").into(),
        description: Vec::from_iter(listed).join("\n"),
        shapes,
    }
}
