//! Which of a Japanese sentence's next-best parses a person would see.

use crate::analysis::Analysis;
use crate::ccg::{Derivation, Top, japanese};
use crate::tree::Xpos;
use crate::tree::morphemes::{self, Class, Form};

/// Whether a reading is worth showing beside the best.
pub fn is_sensible(reading: &Analysis, best: &Analysis) -> bool {
    let moved = (0..reading.bunsetsu.len())
        .filter(|&index| reading.bunsetsu[index].head != best.bunsetsu[index].head);
    reading.warnings.len() <= best.warnings.len()
        && rescues(reading) <= rescues(best)
        && doubled_subjects(reading) <= doubled_subjects(best)
        && moved.into_iter().all(|index| can_depend(reading, index))
}

fn rescues(reading: &Analysis) -> usize {
    let is_rescue = |node: &&Derivation| match node.top() {
        Top::Unary(rule, only) => japanese::is_rescue(rule, only.category(), node.category()),
        Top::Word | Top::Binary(..) | Top::Malformed => false,
    };
    reading.derivations.iter().flat_map(Derivation::nodes).filter(is_rescue).count()
}

/// The phrases that lack two subjects. One of those has left its clause, which a subject cannot do.
fn doubled_subjects(reading: &Analysis) -> usize {
    let is_doubled = |node: &&Derivation| {
        let arguments = node.category().arguments();
        arguments
            .iter()
            .filter(|(_, argument)| argument.is_atom("NP") && argument.feature() == Some("ga"))
            .count()
            > 1
    };
    reading.derivations.iter().flat_map(Derivation::nodes).filter(is_doubled).count()
}

/// Whether a bunsetsu's ending suits its head: a modifier of nouns needs a noun, and any other a predicate.
fn can_depend(reading: &Analysis, index: usize) -> bool {
    let (sentence, Some(head)) = (reading.sentence(), reading.bunsetsu[index].head) else { return true };
    let [own, governor] =
        [index, head].map(|bunsetsu| &sentence.words[sentence.bunsetsu[bunsetsu].morphemes()]);
    let (classes, above) = (morphemes::classes(own), morphemes::classes(governor));
    let Some(last) = classes.iter().rposition(|class| !class.is_punctuation()) else { return false };
    let has_noun = above.iter().any(|class| matches!(class, Class::Noun | Class::Name | Class::Nominaliser));
    // 大きな is no adjective to JUMAN, but takes a subject like one.
    let is_predicate = above.iter().any(|class| class.inflects())
        || governor.iter().any(|word| word.xpos == Xpos::from("連体詞") && word.form.ends_with('な'));
    match (classes[last], &*own[last].form) {
        (Class::ConjunctiveParticle | Class::CaseParticle, "の") => {
            has_noun || is_predicate && head == index + 1
        }
        (Class::CaseParticle | Class::ConjunctiveParticle, "と" | "や") => has_noun || is_predicate,
        (Class::Adnominal, _) => has_noun,
        (class, _) if class.inflects() && Form::of(&own[last]).is_adnominal() => has_noun,
        _ => is_predicate,
    }
}
