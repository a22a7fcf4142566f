//! Bunsetsu in a row, under arcs that are marked with the level that allows them.

use super::explain::{level_name, reason, split};
use crate::figure::bridge::Line;
use crate::figure::{Arcs, Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::kakari::{Arc, Level, Phrase};
use crate::language::Language;

const GAP: f32 = 10.0;
const PADDING: f32 = 12.0;
const HEIGHT: f32 = 62.0;

pub struct Drawn<'a> {
    pub phrases: &'a [Phrase],
    /// One for each bunsetsu but the last.
    pub arcs: &'a [Option<Arc>],
    pub headless: &'a [usize],
    /// Those that are unlike their counterparts in another sentence.
    pub differing: &'a [usize],
    /// Whether it stands beside another, whose bunsetsu alone can be chosen.
    pub is_second: bool,
}

pub fn sentence(&Drawn { phrases, arcs, headless, differing, is_second }: &Drawn, lang: Language) -> Figure {
    let arc = |dependent: usize| arcs.get(dependent)?.as_ref();
    let explained = |dependent: usize| {
        arc(dependent).map(|arc| reason(arc, &phrases[dependent], &phrases[arc.head], lang))
    };
    let layout = Arcs::of_bunsetsu((0..phrases.len()).map(|index| match arc(index) {
        Some(arc) if arc.taught.is_some() => {
            (Some(arc.head), lang.say("taught", "訂正"), Pen::solid(Color::Orange, 2.6))
        }
        Some(arc) => (Some(arc.head), level_name(arc.reason.level(), lang), pen(arc.reason.level())),
        None => (None, "", Pen::ARC),
    }));
    let labels = |phrase: &Phrase| {
        [
            Label::new(Role::Word, &phrase.text),
            Label::new(Role::Caption, split(&phrase.word.lemma, &phrase.function)),
        ]
    };
    let width = |phrase| labels(phrase).iter().map(Label::width).fold(40.0, f32::max) + 2.0 * PADDING;
    let widths: Vec<_> = phrases.iter().map(width).collect();
    let (mut middles, mut right) = (Vec::<f32>::new(), MARGIN - GAP);
    for (index, width) in widths.iter().enumerate() {
        let reaches = layout.reaches().filter(|reach| reach.1 == index);
        let middle =
            reaches.map(|(from, _, room)| middles[from] + room).fold(right + GAP + width / 2.0, f32::max);
        middles.push(middle);
        right = middle + width / 2.0;
    }

    let words = 0..phrases.len();
    let stack = layout.over(&words);
    let ground = MARGIN + stack.height();
    let bunsetsu = |(index, phrase): (usize, &Phrase)| {
        let ([text, parts], x, top) = (labels(phrase), middles[index], ground + 3.0);
        let frame = Shape::rect((x - widths[index] / 2.0, top), widths[index], HEIGHT, 8.0);
        let edge = match (headless.contains(&index), differing.contains(&index)) {
            (true, _) => Pen::solid(Color::Red, 2.0).dashed(),
            (false, true) => Pen::solid(Color::Purple, 2.0),
            (false, false) => Pen::GRID,
        };
        let shapes = vec![
            frame.clone(),
            frame.outlined(edge),
            text.centered(x, top + 29.0),
            parts.centered(x, top + 51.0),
        ];
        let group = Group::new("bunsetsu", shapes);
        let group = if is_second { group } else { group.with("data-bunsetsu", index) };
        Shape::from(Group { tooltip: explained(index), ..group })
    };
    let mut shapes: Vec<_> = phrases.iter().enumerate().map(bunsetsu).collect();
    let mut lines = Vec::new();
    let present =
        arcs.iter().enumerate().filter_map(|(dependent, arc)| Some((dependent, arc.as_ref()?.head)));
    let line = Line { words, edges: MARGIN..right, middle: &|span| middles[span.start] };
    for ((dependent, head), shape) in present.zip(stack.shapes(&line, ground)) {
        let why = explained(dependent).unwrap_or_default();
        lines.push(format!("{} → {}: {why}", phrases[dependent].text, phrases[head].text));
        shapes.push(Group::new("kakari-arc", vec![shape]).explained(why).into());
    }
    let no_head = lang.say("no possible head", "係り先なし");
    lines.extend(headless.iter().map(|&index| format!("{}: {no_head}", phrases[index].text)));
    let text: String = phrases.iter().map(|phrase| phrase.text.as_str()).collect();
    Figure {
        width: right + MARGIN,
        height: ground + 3.0 + HEIGHT + MARGIN,
        lang: Language::Japanese,
        title: format!("{}: {text}", lang.say("Kakari-uke", "係り受け")),
        description: lines.join("\n"),
        shapes,
    }
}

fn pen(level: Level) -> Pen {
    match level {
        Level::Word => Pen::solid(Color::Green, 2.0),
        Level::Cluster => Pen::solid(Color::Blue, 1.6),
        Level::Hierarchy => Pen::solid(Color::Purple, 1.6).dashed(),
        Level::Backoff => Pen { dashes: "2 3", ..Pen::ARC },
    }
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;
    use crate::kakari::samples::{dictionary, example};

    #[test]
    fn every_arc_says_why_it_is_allowed() {
        let (dictionary, example) =
            (dictionary(), example("鳥/が 犬/が 象/が 飛ぶ 彼/が 眠る", &[3, 3, 3, 5, 5]));
        let arcs = Vec::from_iter(
            dictionary.look_up(&example.phrases).explain(&example.heads).into_iter().map(Some),
        );
        let figure = sentence(
            &Drawn {
                phrases: &example.phrases,
                arcs: &arcs,
                headless: &[],
                differing: &[],
                is_second: false,
            },
            Language::English,
        );
        let expected = [
            "鳥が → 飛ぶ: 鳥＋が → 飛ぶ was seen 3 times.",
            "犬が → 飛ぶ: {鳥}＋が → {飛ぶ} was seen, and 犬 shares a multi-cluster with {鳥} (closeness 0.50).",
            "象が → 飛ぶ: Not in the dictionary. noun＋が → verb (Brown clusters none → none) gets about 33% in this place.",
            "飛ぶ → 眠る: Not in the dictionary. verb〈基本形〉 → verb (Brown clusters none → none) gets about 50% in this place.",
            "彼が → 眠る: The cluster {猫、犬、彼} depended on the cluster {歩く、眠る、吠える} 4 times.",
        ];
        assert_eq!(Vec::from_iter(figure.description.lines()), expected);
    }
}
