//! The familiar tree of S, NP and VP, read off the signs: as a figure, and as brackets.

use std::ops::Range;

use super::hpsg::Signs;
use super::outline::{Node, Outline};
use super::tree::{self, Labelled};
use super::{Color, Figure, Group, Label, Role, Settings, Shape, cells, word};
use crate::analysis::Analysis;
use crate::hpsg::{Notation, Phrase, Schema};

pub struct Constituent {
    pub label: String,
    pub span: Range<usize>,
    /// Places in the list.
    pub children: Vec<usize>,
}

/// The constituents of a sentence, children first.
pub struct Phrases<'a> {
    pub analysis: &'a Analysis,
    pub all: Vec<Constituent>,
    /// One, unless the signs are fragments.
    pub roots: Vec<usize>,
}

impl<'a> Phrases<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let parse = Signs::new(analysis).parse;
        let (notation, mut phrases) =
            (Notation::new(&parse), Self { analysis, all: Vec::new(), roots: Vec::new() });
        phrases.roots = parse.trees.iter().map(|tree| phrases.add(&notation, tree)).collect();
        phrases
    }

    fn add(&mut self, notation: &Notation, phrase: &Phrase) -> usize {
        let (label, children) = (notation.label(phrase.sign), self.daughters(notation, phrase));
        // A step that changes no label says nothing in this tree.
        if let [only] = children[..]
            && self.all[only].label == label
        {
            return only;
        }
        self.all.push(Constituent { label, span: phrase.span.clone(), children });
        self.all.len() - 1
    }

    /// A mark makes no phrase of its own, and joins the daughters of the one that takes it.
    fn daughters(&mut self, notation: &Notation, phrase: &Phrase) -> Vec<usize> {
        let mut children = Vec::new();
        for (place, daughter) in phrase.daughters.iter().enumerate() {
            if phrase.schema == Some(Schema::Punctuation) && place == phrase.head && daughter.schema.is_some()
            {
                children.extend(self.daughters(notation, daughter));
            } else {
                children.push(self.add(notation, daughter));
            }
        }
        children
    }

    pub(super) fn outline(&self, settings: &'a Settings) -> Outline<'a> {
        let node = |it: &Constituent| Node::new(it.span.clone(), it.children.clone(), label(it).width());
        Outline::new(self.analysis, settings, self.all.iter().map(node).collect(), tree::GAP)
    }

    pub(super) fn draw(&self, settings: &Settings) -> Figure {
        let lines = [self.bracketed(&|text| text.into(), false)].into_iter();
        Figure {
            title: format!(
                "{}{}",
                settings.interface.say("Phrase structure: ", "句構造: "),
                self.analysis.text
            ),
            description: Vec::from_iter(lines.chain(word::warnings(self.analysis, settings.interface)))
                .join("\n"),
            ..tree::paint(&self.outline(settings), &Labels { phrases: self, settings })
        }
    }

    /// `[S [NP Birds] [VP sing]]`, with each label and word as `spell` writes it.
    pub fn bracketed(&self, spell: &dyn Fn(&str) -> String, words_are_nodes: bool) -> String {
        let mut written: Vec<String> = Vec::new();
        for constituent in &self.all {
            let mut parts: Vec<_> =
                constituent.children.iter().map(|&child| std::mem::take(&mut written[child])).collect();
            if parts.is_empty() {
                let word = spell(&self.analysis.shown_form(constituent.span.start));
                parts.push(if words_are_nodes { format!("[{word}]") } else { word });
            }
            written.push(format!("[{} {}]", spell(&constituent.label), parts.join(" ")));
        }
        let trees = Vec::from_iter(self.roots.iter().map(|&root| written[root].as_str())).join(" ");
        if self.roots.len() == 1 { trees } else { format!("[FRAG {trees}]") }
    }
}

fn label(constituent: &Constituent) -> Label {
    Label::new(Role::Body, &constituent.label).sized(18.0).colored(Color::Blue)
}

struct Labels<'a> {
    phrases: &'a Phrases<'a>,
    settings: &'a Settings,
}

impl Labelled for Labels<'_> {
    const ROW: f32 = 48.0;

    fn label(&self, index: usize, (x, y): (f32, f32)) -> Vec<Shape> {
        let constituent = &self.phrases.all[index];
        let term = if constituent.label.contains('/') { "X/Y" } else { &constituent.label };
        let group = Group::new("label", vec![label(constituent).centered(x, y)]).defined("phrases", term);
        let differs =
            constituent.children.len() > 1 && self.settings.differences.phrases.contains(&constituent.span);
        [group.into()]
            .into_iter()
            .chain(differs.then(|| cells::differing(&label(constituent), (x, y))))
            .collect()
    }
}
