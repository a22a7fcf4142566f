//! Arguments outside their clause. Each was first taken for dropped, and is now kept open as a gap.

use super::links::Links;
use crate::extract::japanese::case::Case;
use crate::extract::japanese::phrase::{Kind, Phrase, Role, Valence};
use crate::tree::morphemes::Class;

/// 本を健は直美が買ったと思う, and 健が直美が買ったと思う本.
pub fn carry_object(index: usize, phrases: &mut [Phrase], links: &Links) -> Option<()> {
    let verb = &phrases[index];
    let with_role = |role: Role| verb.dependents.iter().copied().find(|&other| phrases[other].role == role);
    let quoted =
        with_role(Role::Argument(Case::Clause)).filter(|&it| phrases[it].last_particle() == Some("と"))?;
    let (own, inner) = (valence(verb)?, valence(&phrases[quoted])?);
    if !inner.dropped.has(Case::O)
        || own.dropped.has(Case::O)
        || own.gap.is_some()
        || with_role(Role::Argument(Case::O)).is_some()
    {
        return None;
    }
    match with_role(Role::Stray(Case::O)).filter(|&object| object < quoted) {
        Some(object) => phrases[object].role = Role::Argument(Case::O),
        None => {
            let is_relative = verb.role == Role::Adnominal && verb.last_particle().is_none();
            verb.governor
                .filter(|&noun| is_relative && links.between(verb, &phrases[noun]).next().is_none())?;
            phrases[index].layers[0].valence.gap = Some(Case::O);
        }
    }
    keep_open(&mut phrases[quoted], Role::Carrier(Case::O), Case::O);
    Some(())
}

/// 来たよ、バスが.
pub fn dislocate(phrases: &mut [Phrase]) -> Option<()> {
    let last = phrases.len().checked_sub(1).filter(|&last| phrases[last].kind() == Kind::Nominal)?;
    let case = match phrases[last].last_particle()? {
        "が" | "は" => Case::Ga,
        "を" => Case::O,
        _ => return None,
    };
    let &clause = phrases[last].dependents.last()?;
    let is_final =
        phrases[clause].last_particle().is_some() && phrases[clause].has_only(Class::FinalParticle);
    valence(&phrases[clause]).filter(|valence| is_final && valence.dropped.has(case))?;
    phrases[last].role = Role::Argument(case);
    keep_open(&mut phrases[clause], Role::Host(case), case);
    Some(())
}

/// That of a phrase that is one verb or adjective with its endings.
fn valence(phrase: &Phrase) -> Option<Valence> {
    match &phrase.layers[..] {
        [only] if only.kind == Kind::Verbal => Some(only.valence),
        _ => None,
    }
}

fn keep_open(clause: &mut Phrase, role: Role, case: Case) {
    let valence = &mut clause.layers[0].valence;
    (valence.dropped, valence.gap, clause.role) = (valence.dropped.without(case), Some(case), role);
}
