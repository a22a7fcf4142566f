//! A sentence without its full stop, as textbooks draw it.

use super::Analysis;
use crate::ccg::{Binary, Derivation, Top};

impl Analysis {
    /// `None` if it ends in no full stop, or if something rests on that.
    pub(crate) fn without_stop(&self) -> Option<Self> {
        let mut analysis = Self { alternatives: Vec::new(), ..self.clone() };
        let stop = analysis.tokens.pop().filter(|last| matches!(&*last.form, "." | "。" | "．" | "｡"))?;
        let count = analysis.tokens.len();
        analysis.text = self.text.chars().take(stop.start).collect();
        analysis.bunsetsu.last_mut().into_iter().for_each(|last| last.end = count);
        if let Some(last) = analysis.derivations.pop().filter(|last| !last.children().is_empty()) {
            analysis.derivations.push(without_last_mark(&last)?);
        }
        analysis.gaps.iter_mut().for_each(|gap| gap.before = gap.before.min(count));
        analysis.warnings.retain(|warning| !warning.tokens.contains(&count));
        analysis.is_well_formed().then_some(analysis)
    }
}

fn without_last_mark(node: &Derivation) -> Option<Derivation> {
    if let Top::Binary(Binary::RightPunctuation, phrase, Derivation::Leaf { .. }) = node.top() {
        return Some(phrase.clone());
    }
    let Derivation::Node { category, rule, children } = node else { return None };
    let (last, others) = children.split_last()?;
    let children = others.iter().cloned().chain([without_last_mark(last)?]).collect();
    Some(Derivation::Node { category: category.clone(), rule: *rule, children })
}
