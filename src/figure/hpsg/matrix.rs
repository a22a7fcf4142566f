//! The matrix of one sign, over a table of what fills its lists.

use super::Signs;
use super::block::Block;
use crate::figure::{Figure, Label, MARGIN, Role, Settings};
use crate::hpsg::{Feature, Link, Notation, Phrase};

impl Signs<'_> {
    /// The matrix of a sign, with what fills its lists.
    pub fn matrix(&self, phrase: &Phrase, settings: &Settings) -> Figure {
        let notation = Notation::new(&self.parse);
        let words = self.words(phrase);
        let matrix = notation.full(phrase, words.clone());
        let mut description = vec![matrix.to_string()];
        let mut rows = Vec::new();
        for link in notation.links(phrase.sign) {
            let filler = link.filler.map(|(filler, _)| self.words(filler));
            let how = how(&link, settings);
            description.push(format!(
                "{}: {} ({how})",
                link.feature.name(),
                filler.as_deref().unwrap_or("–")
            ));
            let filler = filler.map(|words| Block::text(Label::new(Role::Word, words).sized(17.0)));
            let parts = link.tag.map(Block::tag).into_iter().chain(filler);
            let parts = parts.chain([Block::text(Label::new(Role::Caption, how))]);
            rows.push((link.feature.name(), Block::row(parts, 8.0)));
        }
        let links = (!rows.is_empty()).then(|| Block::table(rows));
        let block = Block::column([Block::value(&matrix)].into_iter().chain(links), 16.0, 0.0);
        Figure {
            width: block.width + 2.0 * MARGIN,
            height: block.height + 2.0 * MARGIN,
            lang: self.analysis.lang,
            title: format!("{}{words}", settings.interface.say("Feature structure: ", "素性構造: ")),
            description: description.join("\n"),
            shapes: vec![block.at(MARGIN, MARGIN)],
        }
    }
}

fn how(link: &Link, settings: &Settings) -> &'static str {
    match (link.filler, link.feature) {
        (Some((_, schema)), _) => schema.name(settings.interface),
        (None, Feature::Slash) => settings.interface.say("a gap, bound higher up", "空所（上位で束縛）"),
        (None, _) => settings.interface.say("no words fill it", "満たす語はない"),
    }
}
