//! Induced trees under the supervised one.

use super::arcs::Arcs;
use super::{Columns, caption, widest};
use crate::figure::{Anchor, Color, Figure, Group, Label, MARGIN, Pen, Role, Shape};
use crate::induction::{Bias, Sequence};
use crate::language::Language;

/// The sentence's own tree, then each named one with its differing arcs dashed.
/// A tree has at least `room` of height, so that one that keeps changing does not move the page.
pub fn trees(
    sentence: &Sequence,
    induced: &[(&str, Vec<Option<usize>>)],
    room: f32,
    lang: Language,
    interface: Language,
) -> Figure {
    let (gold, words) = (sentence.heads(), &sentence.words);
    let agreement = |heads: &[Option<usize>]| {
        let (same, all) = (heads.iter().zip(&gold).filter(|(one, other)| one == other).count(), gold.len());
        interface.say(format!("{same} of {all} agree"), format!("{same} / {all} が一致"))
    };
    let mut rows = vec![(interface.say("supervised", "教師あり"), String::new(), &gold, 0.0)];
    rows.extend(induced.iter().map(|(name, heads)| (*name, agreement(heads), heads, room)));
    let title = |name: &str| Label::new(Role::Body, name).bold();
    let names: Vec<_> = rows.iter().map(|row| title(row.0)).chain([caption(agreement(&gold))]).collect();
    let cells: Vec<_> = words
        .iter()
        .map(|word| [Label::new(Role::Word, &word.form).sized(19.0), caption(word.upos.as_ref()).sized(12.0)])
        .collect();
    let columns =
        Columns::new(MARGIN + widest(&names) + 12.0, cells.iter().map(|cell| widest(cell).max(30.0) + 14.0));

    let (mut shapes, mut description, mut y) = (Vec::new(), Vec::new(), MARGIN);
    for (name, remark, heads, room) in rows {
        let arcs = Arcs::new(heads, false);
        let ground = y + arcs.height().max(room) + 14.0;
        let mut parts = vec![
            title(name).at(Anchor::Start, MARGIN, ground + 21.0),
            caption(&remark).at(Anchor::Start, MARGIN, ground + 38.0),
        ];
        for (word, [form, tag]) in cells.iter().cloned().enumerate() {
            let pen = if heads[word] == gold[word] {
                Pen::solid(Color::Ink, 1.4)
            } else {
                Pen::solid(Color::Red, 1.6).dashed()
            };
            let x = columns.middle(word);
            parts.extend(arcs.shapes(word, &columns, ground, pen));
            if heads[word].is_none() {
                parts.push(Shape::line((x, ground - arcs.height() - 12.0), (x, ground - 7.0), pen));
                parts.push(Shape::polygon(
                    [(x, ground + 1.0), (x - 4.0, ground - 7.0), (x + 4.0, ground - 7.0)],
                    pen.color,
                ));
            }
            parts.extend([form.centered(x, ground + 21.0), tag.centered(x, ground + 38.0)]);
        }
        shapes.push(Group::new("induced", parts).with("data-grammar", name).into());
        let arc = |(word, head): (usize, &Option<usize>)| {
            format!(
                "{} ← {}",
                words[word].form,
                head.map_or(interface.say("root", "根"), |head| &words[head].form)
            )
        };
        description.push(format!(
            "{name} {remark}: {}",
            heads.iter().enumerate().map(arc).collect::<Vec<_>>().join(", ")
        ));
        y = ground + 54.0;
    }
    Figure {
        width: columns.right() + MARGIN,
        height: y,
        lang,
        title: interface.say("Induced trees", "獲得した文法による木").into(),
        description: description.join("\n"),
        shapes,
    }
}

/// In plain words, and as the paper has it.
pub fn bias_title(bias: Bias, interface: Language) -> &'static str {
    match bias {
        Bias::Func => interface.say("no limit (FUNC)", "制限なし (FUNC)"),
        Bias::Dep => interface.say("shallow (DEP)", "浅い木 (DEP)"),
        Bias::Len => interface.say("short arcs (LEN)", "短い弧 (LEN)"),
    }
}
