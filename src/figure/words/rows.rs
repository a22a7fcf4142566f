//! The rows of tags under the words.

use crate::analysis::{Analysis, Token};
use crate::figure::{Group, Label, Role, Row, Settings, Shape, cells, juman, pronunciation};
use crate::furigana::gloss::{self, Glossed};
use crate::hpsg;

pub const FURTHER_LINE: f32 = 15.0;

/// A row, with the lines of each word's cell.
pub struct Tags<'a> {
    pub name: &'a str,
    /// Its entry among the glossary's rows.
    pub term: &'static str,
    pub row: Option<Row>,
    pub cells: Vec<Vec<Label>>,
}

/// The rows of a sentence that are asked for and have something to show.
pub struct Rows<'a> {
    analysis: &'a Analysis,
    settings: &'a Settings,
    glosses: Vec<Glossed>,
    pub all: Vec<Tags<'a>>,
}

fn small(text: &str) -> Vec<Label> {
    Vec::from_iter((!text.is_empty()).then(|| Label::new(Role::Caption, text).sized(12.0)))
}

impl<'a> Rows<'a> {
    pub fn new(analysis: &'a Analysis, settings: &'a Settings) -> Self {
        let (glosses, ui) = (gloss::of_analysis(analysis), settings.interface);
        let mut all = Vec::new();
        let mut add = |row: Option<Row>, term, name, cell: &dyn Fn(usize, &Token) -> Vec<Label>| {
            if row.is_none_or(|row| settings.shows(row)) {
                let cells =
                    analysis.tokens.iter().enumerate().map(|(word, token)| cell(word, token)).collect();
                all.push(Tags { name, term, row, cells });
            }
        };
        add(Some(Row::Furigana), "kana", ui.say("kana", "読み"), &|_, token| {
            Vec::from_iter(pronunciation::furigana(token))
        });
        add(Some(Row::Romaji), "romaji", ui.say("romaji", "ローマ字"), &|_, token| {
            Vec::from_iter(pronunciation::romaji(token))
        });
        add(Some(Row::Gloss), "gloss", ui.say("gloss", "グロス"), &|word, _| small(&glosses[word].text()));
        add(Some(Row::PartOfSpeech), "POS", ui.say("POS", "品詞"), &|_, token| {
            small(if analysis.bunsetsu.is_empty() { &token.upos } else { juman::short_name(&token.xpos, ui) })
        });
        add(Some(Row::Supertag), "HPSG", "HPSG", &|_, token| cells::supertag_lines(&token.supertag));
        if let Some((name, tags)) = &settings.extra_row {
            add(None, "Redwoods", name, &|word, _| {
                Vec::from_iter(tags.get(word).map(|tag| Label::new(Role::Supertag, tag).sized(13.0)))
            });
        }
        add(Some(Row::Category), "CCG", "CCG", &|_, token| {
            token.category.iter().map(cells::category_label).collect()
        });
        add(Some(Row::Cluster), "cluster", ui.say("cluster", "クラスタ"), &|word, token| match settings
            .cluster_words
            .get(word)
        {
            Some(others) => others.iter().flat_map(|other| small(other)).collect(),
            None => token.cluster.iter().flat_map(|bits| small(bits)).collect(),
        });
        all.retain(|tags| tags.cells.iter().flatten().any(|line| !line.runs.is_empty()));
        Self { analysis, settings, glosses, all }
    }

    /// A word's cell, centred on the baseline of its first line.
    pub fn cell(&self, tags: &Tags, word: usize, (x, y): (f32, f32)) -> Vec<Shape> {
        let (token, settings, labels) = (&self.analysis.tokens[word], self.settings, &tags.cells[word]);
        let Some(first) = labels.first() else { return Vec::new() };
        if let (Some(Row::Category), Some(category)) = (tags.row, &token.category) {
            return cells::lexical_category(word, category, (x, y), settings);
        }
        let line =
            |(label, line): (&Label, u16)| label.clone().centered(x, y + f32::from(line) * FURTHER_LINE);
        let group = |class| Group::new(class, labels.iter().zip(0..u16::MAX).map(line).collect());
        let group = match tags.row {
            Some(Row::Supertag) => {
                let meaning = hpsg::explain(&token.supertag, settings.interface);
                group("supertag").explained(meaning.unwrap_or_else(|| token.supertag.clone()))
            }
            Some(Row::Gloss) => {
                let parts = self.glosses[word].parts();
                let meanings: Vec<_> =
                    parts.map(|it| format!("{}: {}", it.as_ref(), it.title(settings.interface))).collect();
                group("leipzig").explained(meanings.join("; "))
            }
            Some(Row::PartOfSpeech) if self.analysis.bunsetsu.is_empty() => {
                group("pos").defined("upos", &token.upos)
            }
            Some(Row::PartOfSpeech) => group("pos").defined("juman", &token.xpos),
            Some(Row::Cluster) => {
                let bits = token.cluster.as_deref().unwrap_or_default();
                group("cluster").defined("rows", tags.term).with("data-explain", bits)
            }
            _ => group("").defined("rows", tags.term).with("data-explain", first.text()),
        };
        let frame = tags.row.and_then(|row| cells::frame(row, word, first, (x, y), settings));
        [group.into()].into_iter().chain(frame).collect()
    }

    /// A word's cells in words.
    pub fn describe(&self, word: usize) -> Vec<String> {
        let cell = |tags: &Tags| match tags.row {
            Some(Row::Category) if self.settings.hidden_categories.contains(&word) => "?".into(),
            Some(Row::Supertag) => self.analysis.tokens[word].supertag.clone(),
            _ => Vec::from_iter(tags.cells[word].iter().map(Label::text)).join(", "),
        };
        let filled = self.all.iter().filter(|tags| !tags.cells[word].is_empty());
        filled.map(|tags| format!("{} {}", tags.name, cell(tags))).collect()
    }
}
