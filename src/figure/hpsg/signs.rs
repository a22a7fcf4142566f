//! The signs of an analysis, which both of their figures draw on.

use crate::analysis::Analysis;
use crate::hpsg::{self, Feature, Parse, Phrase, Sort};

/// The signs of an analysis. A sign is known by its place in [`Parse::phrases`].
pub struct Signs<'a> {
    pub(super) analysis: &'a Analysis,
    pub parse: Parse,
}

impl<'a> Signs<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let templates: Vec<_> = analysis.tokens.iter().map(|token| &token.supertag).collect();
        Self {
            analysis,
            parse: hpsg::parse(analysis.lang, &analysis.derivations, &analysis.heads(), &templates),
        }
    }

    pub fn is_mark(&self, phrase: &Phrase) -> bool {
        self.parse.graph.sort_at(phrase.sign, &[Feature::Head]) == Some(Sort::Punctuation)
    }

    /// The words of a sign as they were typed, less the middle of a long one.
    pub fn words(&self, phrase: &Phrase) -> String {
        const KEPT: usize = 14;
        let tokens = &self.analysis.tokens[phrase.span.clone()];
        let mut text = Vec::new();
        text.extend(
            self.analysis.judgement.iter().filter(|_| phrase.span.start == 0).flat_map(|marks| marks.chars()),
        );
        for (index, token) in tokens.iter().enumerate() {
            text.extend((index > 0 && tokens[index - 1].end < token.start).then_some(' '));
            text.extend(token.form.chars());
        }
        if tokens.len() > 1 && text.len() > 3 * KEPT {
            text.splice(KEPT..text.len() - KEPT, " … ".chars());
        }
        text.into_iter().collect()
    }
}
