//! What each lexical rule does to an entry.

use super::lexeme::{Entry, selected};
use super::sort::{Feature, Sort};
use super::structure::Graph;
use super::template::{Item, Label, LexicalRule, Side};

impl LexicalRule {
    /// Turns an entry into the rule's output, or fails if it is not the rule's input.
    pub(super) fn apply(self, graph: &mut Graph, entry: &mut Entry) -> Option<()> {
        let head_sort = |graph: &Graph, sign| graph.sort_at(sign, &[Feature::Head]);
        if let Some(form) = self.form() {
            graph.sort(entry.head).is(Sort::Verb).then_some(())?;
            graph.set_atom(entry.head, Feature::Vform, form);
        }
        match self {
            Self::Singular3rd => agree(graph, entry, Sort::ThirdSingular),
            Self::NoSingular3rd => agree(graph, entry, Sort::NotThirdSingular),
            Self::Past => graph.set_atom(entry.head, Feature::Tense, Sort::Past),
            Self::Imperative => _ = entry.subj.pop()?,
            Self::Plural => {
                (graph.sort(entry.head) == Sort::Noun).then_some(())?;
                graph.set_atom(entry.head, Feature::Agr, Sort::NotThirdSingular);
            }
            Self::Passive => {
                entry.subj.pop()?;
                let object = (!entry.comps.is_empty()).then(|| entry.comps.remove(0))?;
                if head_sort(graph, object) == Some(Sort::Noun) {
                    graph.set_atom(graph.get(object, Feature::Head)?, Feature::Case, Sort::Nominative);
                }
                graph.set_atom(object, Feature::Side, Sort::Left);
                entry.subj.push(object);
                entry.comps.push(selected(graph, &Item::new(Label::Pp, &[]), Side::Right));
            }
            Self::DropBy => {
                (graph.sort_at(entry.head, &[Feature::Vform]) == Some(Sort::Passive)).then_some(())?;
                entry.comps.pop().filter(|&agent| head_sort(graph, agent) == Some(Sort::Adposition))?;
            }
            Self::Inversion => {
                entry.subj.first()?;
                graph.set_atom(entry.head, Feature::Inv, Sort::Plus);
            }
            Self::SubjectExtraction => entry.slash.push(entry.subj.pop()?),
            Self::Movement | Self::Movement2 | Self::Movement3 => {
                let index = Self::MOVEMENTS.iter().position(|&rule| rule == self)?;
                let gap = (index < entry.comps.len()).then(|| entry.comps.remove(index))?;
                entry.slash.push(gap);
            }
            _ => {}
        }
        Some(())
    }

    /// The VFORM that an inflectional rule gives a verb.
    pub fn form(self) -> Option<Sort> {
        Some(match self {
            Self::Singular3rd | Self::NoSingular3rd | Self::Past | Self::Finite => Sort::Finite,
            Self::PresentParticiple => Sort::PresentParticiple,
            Self::Perfect => Sort::PastParticiple,
            Self::Passive => Sort::Passive,
            Self::Imperative | Self::Command => Sort::Imperative,
            Self::Te => Sort::Te,
            Self::Continuative => Sort::Continuative,
            Self::Irrealis => Sort::Irrealis,
            Self::Conditional => Sort::Conditional,
            Self::Volitional => Sort::Volitional,
            Self::Attributive => Sort::Attributive,
            Self::Stem => Sort::Stem,
            _ => return None,
        })
    }
}

/// A verb in the present tense asks its subject for a person and number.
fn agree(graph: &mut Graph, entry: &Entry, agreement: Sort) {
    graph.set_atom(entry.head, Feature::Tense, Sort::Present);
    let subject = entry.subj.first().and_then(|&subject| graph.get(subject, Feature::Head));
    if let Some(noun) = subject.filter(|&head| graph.sort(head) == Sort::Noun) {
        graph.set_atom(noun, Feature::Agr, agreement);
    }
}
