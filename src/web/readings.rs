//! From a sentence and the reader's choices to the reading on show.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::fault::Fault;
use super::jobs::{self, analysis::Request};
use super::session::Sentence;
use crate::analysis::{Analysis, Token};
use crate::analyzer::Options;
use crate::text;

/// Readings offered after the best.
const ALTERNATIVES: usize = 4;
/// Several screens of sentences, so that an edit analyses only what it changed.
const REMEMBERED: usize = 200;

thread_local! {
    /// The most recently used first.
    static CACHE: RefCell<VecDeque<(Request, Option<Rc<Analysis>>)>> = RefCell::default();
}

/// `None` if a pin names no word.
pub async fn analyze(text: &str, options: Options) -> Result<Option<Rc<Analysis>>, Fault> {
    let language = options.language.unwrap_or_else(|| text::detect(text).language);
    let request = Request { text: text.into(), language, options };
    let cached =
        CACHE.with_borrow_mut(|cache| cache.remove(cache.iter().position(|(key, _)| *key == request)?));
    let analysis = match cached {
        Some((_, analysis)) => analysis,
        None => jobs::analysis::run(&request).await?.map(Rc::new),
    };
    CACHE.with_borrow_mut(|cache| {
        cache.push_front((request, analysis.clone()));
        cache.truncate(REMEMBERED);
    });
    Ok(analysis)
}

/// The best reading under the sentence's pins, holding the others.
pub async fn all(sentence: &Sentence) -> Result<Option<Rc<Analysis>>, Fault> {
    let options =
        Options { language: sentence.lang, alternatives: ALTERNATIVES, pins: sentence.pins.clone() };
    analyze(&sentence.text, options).await
}

pub struct Reading {
    pub analysis: Rc<Analysis>,
    /// If not, this is the best reading without them.
    pub obeys_pins: bool,
    /// The best reading, if this is another.
    pub first: Option<Rc<Analysis>>,
}

/// What today's model makes of the sentence and the choices.
pub async fn todays(sentence: &Sentence) -> Result<Reading, Fault> {
    if sentence.has_choices()
        && let Some(best) = all(sentence).await?
    {
        let other = best.alternatives.iter().take(sentence.reading).next_back().cloned();
        let first = other.is_some().then(|| best.clone());
        return Ok(Reading { analysis: other.map_or(best, Rc::new), obeys_pins: true, first });
    }
    let best = analyze(&sentence.text, Options { language: sentence.lang, ..Options::default() }).await?;
    Ok(Reading { analysis: best.ok_or(Fault::Worker)?, obeys_pins: sentence.pins.is_empty(), first: None })
}

/// What a link or a file brought. A file's tree has no parser behind it, so its pins are written in here.
pub fn saved(sentence: &Sentence) -> Option<Rc<Analysis>> {
    let saved = sentence.saved.clone()?;
    let is_corrected = sentence.is_imported() && !sentence.pins.is_empty();
    let corrected = is_corrected.then(|| (*saved).clone().edited(&sentence.pins));
    Some(corrected.flatten().map_or(saved, Rc::new))
}

/// The saved analysis, or else today's.
pub async fn on_show(sentence: &Sentence) -> Result<Rc<Analysis>, Fault> {
    match saved(sentence) {
        Some(saved) => Ok(saved),
        None => Ok(todays(sentence).await?.analysis),
    }
}

/// Whether two analyses give the same words the same tags and trees. Arguments and warnings follow from those.
pub fn agree(one: &Analysis, other: &Analysis) -> bool {
    fn shown(token: &Token) -> ([&str; 6], usize, &Option<String>) {
        let Token { form, lemma, upos, xpos, supertag, cluster, .. } = token;
        ([form, lemma, upos, xpos, token.shown_deprel(), supertag], token.shown_head(), cluster)
    }
    one.tokens.iter().map(shown).eq(other.tokens.iter().map(shown))
        && (&one.derivations, &one.bunsetsu) == (&other.derivations, &other.bunsetsu)
}
