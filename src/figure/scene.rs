//! A figure as the page shows it: of one sentence or of two, and folded until it can be read.

use std::ops::Range;
use std::rc::Rc;

use super::alignment::Alignment;
use super::arrange::Edge;
use super::kind::{Subject, owning_to_edits};
use super::{Figure, Kind, Room, Row, Settings, derivation, tree, words};
use crate::analysis::Analysis;

/// Below this share of its size, a category is too small to read.
const LEGIBLE: f32 = 0.7;
/// A shorter sentence opens whole, however small.
const LONG_WORDS: usize = 10;
/// The most words in a folded phrase, for each try.
const SMALL_PHRASES: [usize; 4] = [2, 3, 5, 8];

/// A sentence with what is to be shown of it.
#[derive(Clone)]
pub struct Part<'a> {
    pub analysis: &'a Analysis,
    pub settings: Settings,
}

/// A node of the first sentence's tree, by the number that its group has.
#[derive(Clone, PartialEq)]
pub struct Phrase {
    pub span: Range<usize>,
    pub label: String,
    /// Whether it has several parts, and so can be folded.
    pub branches: bool,
}

pub struct Scene {
    pub figure: Rc<Figure>,
    pub phrases: Vec<Phrase>,
    /// The words under each triangle of the first sentence.
    pub folded: Vec<Range<usize>>,
}

struct Side<'a> {
    part: Part<'a>,
    subject: Subject<'a>,
    /// The spans that can be folded.
    spans: Vec<Range<usize>>,
}

impl Scene {
    /// Without `folded`, small phrases are folded if the text would be too small to read in the room.
    pub fn new(
        kind: Kind,
        first: Part,
        second: Option<Part>,
        room: Room,
        folded: Option<Vec<Range<usize>>>,
    ) -> Self {
        let mut stage = Stage::new(kind, first, second, room);
        let first = &stage.sides[0];
        let phrases = first.subject.phrases();
        let may_fold =
            folded.is_none() && first.part.analysis.tokens.len() >= LONG_WORDS && !first.spans.is_empty();
        let mut folded = folded.unwrap_or_default();
        let mut figure = stage.draw(&folded);
        for most in SMALL_PHRASES {
            if !may_fold || room.scale(figure.width, figure.height) >= LEGIBLE {
                break;
            }
            folded = stage.small_phrases(most);
            figure = stage.draw(&folded);
        }
        Self { figure: Rc::new(figure), phrases, folded }
    }
}

struct Stage<'a> {
    sides: Vec<Side<'a>>,
    alignment: Option<Alignment>,
    room: Room,
}

impl<'a> Stage<'a> {
    fn new(kind: Kind, first: Part<'a>, second: Option<Part<'a>>, room: Room) -> Self {
        let side = |mut part: Part<'a>| {
            part.settings.room = Some(room);
            let subject = kind.subject(part.analysis);
            let spans = subject.phrases().into_iter().filter(|it| it.branches).map(|it| it.span).collect();
            Side { part, subject, spans }
        };
        let mut sides: Vec<_> = [first].into_iter().chain(second).map(side).collect();
        let mut alignment = None;
        if let [first, second] = &mut sides[..] {
            let analyses = [first.part.analysis, second.part.analysis];
            let aligned = alignment.insert(Alignment::new(analyses));
            [first.part.settings.differences, second.part.settings.differences] = [0, 1].map(|side| {
                let phrases = aligned.lone_phrases([&first.spans, &second.spans], side);
                super::Differences { phrases, ..aligned.differences(analyses, side) }
            });
            second.part.settings.is_second = true;
        }
        Self { sides, alignment, room }
    }

    /// The largest phrases of up to `most` words in which nothing is marked.
    fn small_phrases(&self, most: usize) -> Vec<Range<usize>> {
        let Side { part: Part { analysis, settings, .. }, spans, .. } = &self.sides[0];
        let is_marked = |word: usize| {
            settings.differences.words.contains(&word)
                || settings.differs(Row::Category, word)
                || settings.pins.iter().any(|pin| pin.token() == Some(word))
                || analysis.warnings.iter().any(|it| it.is_ungrammatical() && it.tokens.contains(&word))
        };
        let holds = |outer: &Range<usize>, inner: &Range<usize>| {
            outer != inner && outer.start <= inner.start && inner.end <= outer.end
        };
        let is_plain = |span: &&Range<usize>| {
            span.len() <= most
                && !(*span).clone().any(is_marked)
                && !settings.differences.phrases.iter().any(|lone| holds(span, lone))
        };
        let small: Vec<_> = spans.iter().filter(is_plain).collect();
        small
            .iter()
            .filter(|span| !small.iter().any(|outer| holds(outer, span)))
            .map(|&span| span.clone())
            .collect()
    }

    fn draw(&mut self, folded: &[Range<usize>]) -> Figure {
        self.sides[0].part.settings.folded = folded.to_vec();
        let figure = match (&mut self.sides[..], &self.alignment) {
            ([first, second], Some(alignment)) => {
                second.part.settings.folded =
                    folded.iter().filter_map(|span| alignment.across(0, span)).collect();
                compare([first, second], alignment, self.room)
            }
            (sides, _) => sides[0].draw(Vec::new()),
        };
        let analyses: Vec<_> = self.sides.iter().map(|side| side.part.analysis).collect();
        owning_to_edits(figure, &analyses, self.sides[0].part.settings.interface)
    }
}

impl Side<'_> {
    fn draw(&self, extents: Vec<Range<f32>>) -> Figure {
        let Part { analysis, settings } = &self.part;
        self.subject.draw(analysis, &Settings { extents, ..settings.clone() })
    }

    /// Those of its columns, if it has columns.
    fn widths(&self) -> Option<Vec<f32>> {
        let Part { analysis, settings, .. } = &self.part;
        match &self.subject {
            Subject::Derivation(steps) => Some(derivation::outline(analysis, steps, settings).widths()),
            Subject::Tree(steps) => Some(tree::outline(analysis, steps, settings).widths()),
            Subject::Phrases(phrases) => Some(phrases.outline(settings).widths()),
            Subject::Words | Subject::Hpsg(_) => None,
        }
    }
}

/// Side by side, the words of two trees are on one line. One over the other, they are in the same columns.
fn compare(sides: [&Side; 2], alignment: &Alignment, room: Room) -> Figure {
    if sides.iter().any(|side| matches!(side.subject, Subject::Words)) {
        let [first, second] = [0, 1].map(|side| {
            words::Sentence::new(
                sides[side].part.analysis,
                &sides[side].part.settings,
                alignment.slots[side].clone(),
            )
        });
        return words::together(&first, Some(&second));
    }
    let [first, second] = sides.map(|side| side.draw(Vec::new()));
    if first.fits_beside(&second, room) {
        let has_words_on_top = matches!(sides[0].subject, Subject::Derivation(_));
        return first.beside(second, if has_words_on_top { Edge::Top } else { Edge::Bottom });
    }
    let [Some(one), Some(other)] = sides.map(Side::widths) else { return first.above(second) };
    let count = alignment.slots.iter().flatten().max().map_or(0, |last| last + 1);
    let mut edges = vec![0.0_f32; count + 1];
    for (&slot, width) in alignment.slots.iter().flatten().zip(one.into_iter().chain(other)) {
        edges[slot + 1] = edges[slot + 1].max(width);
    }
    (0..count).for_each(|slot| edges[slot + 1] += edges[slot]);
    let [first, second] = [0, 1].map(|side| {
        sides[side].draw(alignment.slots[side].iter().map(|&slot| edges[slot]..edges[slot + 1]).collect())
    });
    first.above(second)
}

impl Subject<'_> {
    fn phrases(&self) -> Vec<Phrase> {
        let phrase = |span: &Range<usize>, label, parts: usize| Phrase {
            span: span.clone(),
            label,
            branches: parts > 1,
        };
        match self {
            Self::Words => Vec::new(),
            Self::Derivation(steps) | Self::Tree(steps) => steps
                .iter()
                .map(|step| phrase(&step.span, step.category.to_string(), step.children.len()))
                .collect(),
            Self::Phrases(phrases) => {
                phrases.all.iter().map(|it| phrase(&it.span, it.label.clone(), it.children.len())).collect()
            }
            Self::Hpsg(signs) => {
                signs.parse.phrases().map(|it| phrase(&it.span, String::new(), it.daughters.len())).collect()
            }
        }
    }
}
