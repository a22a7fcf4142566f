//! Takes a clause's cases back through its suffixes, to those of the active verb.

use super::frame::{self, Change};
use super::phrase::{Phrase, dependents};
use super::surface::{Clause, Filler};
use crate::analysis::{Argument, Role};
use crate::tree::morphemes::Voice;

pub struct Predicate {
    pub word: usize,
    pub arguments: Vec<Argument>,
    /// The roles that no word of the sentence fills.
    pub dropped: Vec<Role>,
}

/// The verb, and each suffix that has a subject of its own: the one who makes, receives or suffers.
pub fn predicates(
    Clause { phrase: index, frame: surface, mut fillers }: Clause,
    phrases: &[Phrase],
) -> Vec<Predicate> {
    let phrase = &phrases[index];
    let (mut predicates, mut has_voice) = (Vec::new(), false);
    for place in (0..phrase.words.len()).rev() {
        let Some((voice, change)) = Voice::of(&phrase.words[place]).zip(Change::of(phrase.categories[place]))
        else {
            continue;
        };
        let follows_causative = place > 0 && Voice::of(&phrase.words[place - 1]) == Some(Voice::Causative);
        let actor = change.added.iter().copied().find(|role| matches!(role, Role::Ni | Role::O));
        let actor = match second_object(index, &fillers, phrases).filter(|_| voice == Voice::Causative) {
            Some(causee) => {
                fillers.push(Filler { role: Role::Ni, phrase: causee });
                Some(Role::Ni)
            }
            // Nobody honours themselves, so 私は財布を盗まれた is a passive whose agent is unsaid.
            None if phrase.words[place].lemma == "れる"
                && !follows_causative
                && is_speakers_loss(&fillers, phrases) =>
            {
                actor.or(Some(Role::Ni))
            }
            None => actor,
        };
        has_voice = true;
        match (voice, actor) {
            (Voice::Passive, _) if change.removed.contains(&Role::O) => {
                rename(&mut fillers, &[(Role::Ga, Role::O), (actor.unwrap_or(Role::Ga), Role::Ga)]);
                fillers.extend(agent(index, phrases));
            }
            (Voice::Passive, None) if follows_causative => {
                rename(&mut fillers, &[(Role::Ga, Role::Ni), (Role::Ni, Role::Ga)])
            }
            // An honorific or a potential, or a verb of saying whose subject is anyone.
            (Voice::Passive, None) => fillers.extend(agent(index, phrases)),
            (Voice::Passive, Some(_)) | (Voice::Causative | Voice::Receiving, _) => {
                let (own, rest): (Vec<_>, _) =
                    fillers.into_iter().partition(|filler| filler.role == Role::Ga);
                predicates.push(predicate(phrase.start + place, &own, &[Role::Ga], phrases));
                fillers = rest;
                rename(&mut fillers, &[(actor.unwrap_or(Role::Ni), Role::Ga)]);
            }
        }
    }
    let own = phrase.predicate().filter(|_| has_voice).map(|place| frame::of(phrase.categories[place]));
    predicates.push(predicate(phrase.content, &fillers, &own.unwrap_or(surface), phrases));
    predicates
}

/// The person in 子供を本を読ませた, which is ungrammatical, but clear.
fn second_object(verb: usize, fillers: &[Filler], phrases: &[Phrase]) -> Option<usize> {
    let is_left_over = |other: usize| fillers.iter().all(|filler| filler.phrase != other);
    dependents(phrases, verb).find(|&other| {
        is_left_over(other) && phrases[other].spelt_case() == Some(Role::O) && phrases[other].is_animate()
    })
}

fn is_speakers_loss(fillers: &[Filler], phrases: &[Phrase]) -> bool {
    let is_speaker = |filler: &Filler| {
        matches!(&*phrases[filler.phrase].word().form, "私" | "わたし" | "僕" | "ぼく" | "俺")
    };
    fillers.iter().any(|filler| filler.role == Role::O)
        && fillers.iter().any(|filler| filler.role == Role::Ga && is_speaker(filler))
}

/// Each filler gets the new role of the first pair that names its old one.
fn rename(fillers: &mut [Filler], pairs: &[(Role, Role)]) {
    for filler in fillers {
        filler.role = pairs.iter().find(|(old, _)| *old == filler.role).map_or(filler.role, |&(_, new)| new);
    }
}

/// The noun of によって, which is a bunsetsu apart.
fn agent(verb: usize, phrases: &[Phrase]) -> Option<Filler> {
    let by =
        dependents(phrases, verb).find(|&other| matches!(&*phrases[other].word().form, "よって" | "より"))?;
    let noun = dependents(phrases, by).rfind(|&other| phrases[other].spelt_case() == Some(Role::Ni))?;
    Some(Filler { role: Role::Ga, phrase: noun })
}

fn predicate(word: usize, fillers: &[Filler], frame: &[Role], phrases: &[Phrase]) -> Predicate {
    let argument = |filler: &Filler| Argument { role: filler.role, token: phrases[filler.phrase].content };
    let mut arguments: Vec<_> =
        fillers.iter().map(argument).filter(|argument| argument.token != word).collect();
    arguments
        .sort_unstable_by_key(|argument| (argument.role == Role::Complement, argument.role, argument.token));
    arguments.dedup();
    let dropped = frame
        .iter()
        .copied()
        .filter(|&role| arguments.iter().all(|argument| argument.role != role))
        .collect();
    Predicate { word, arguments, dropped }
}
