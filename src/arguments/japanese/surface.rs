//! The cases that a predicate has with all its suffixes, and the phrases of its own clause that fill them.

use super::frame::{self, Change, Frame};
use super::phrase::{Phrase, dependents};
use crate::analysis::Role;
use crate::tree::ArcKind;
use crate::word_class::JapaneseClass;

/// Verbs that make a postposition with に. In kana, ついて and とって may be real verbs, so their categories decide.
const POSTPOSITIONS: [&str; 6] = ["よって", "より", "対して", "対し", "関して", "関し"];

#[derive(Clone, Copy, PartialEq)]
pub struct Filler {
    pub role: Role,
    pub phrase: usize,
}

pub struct Clause {
    pub phrase: usize,
    pub frame: Frame,
    pub fillers: Vec<Filler>,
}

impl Clause {
    /// `None` if the bunsetsu is no predicate. The verbs of について and によって are none.
    pub fn of(index: usize, phrases: &[Phrase]) -> Option<Self> {
        let phrase = &phrases[index];
        let has_subject = || dependents(phrases, index).any(|other| phrases[other].case() == Some(Role::Ga));
        let follows_ni = index > 0 && phrases[index - 1].spelt_case() == Some(Role::Ni);
        let is_postposition = follows_ni && POSTPOSITIONS.contains(&&*phrase.word().form);
        let mut frame = match phrase.predicate() {
            _ if is_postposition && phrase.head.is_some() && !has_subject() => return None,
            Some(place) => frame::of(phrase.categories[place]),
            None if phrase.is_nominal() && has_subject() => vec![Role::Ga],
            None => return None,
        };
        frame.iter().find(|role| matches!(role, Role::Ga | Role::Complement))?;
        phrase
            .categories
            .iter()
            .filter_map(|suffix| Change::of(suffix))
            .for_each(|change| change.apply(&mut frame));
        let mut clause = Self { phrase: index, frame, fillers: Vec::new() };
        clause.add_marked(phrases);
        clause.add_clusters(phrases);
        if let Some((role, noun)) = phrase.gap.zip(phrase.head) {
            clause.add(role, noun, phrases);
        }
        clause.find_nominative_object(phrases);
        clause.add_unmarked(phrases);
        Some(clause)
    }

    pub fn filler(&self, role: Role) -> Option<usize> {
        self.fillers.iter().find(|filler| filler.role == role).map(|filler| filler.phrase)
    }

    pub fn lacks(&self, role: Role) -> bool {
        self.frame.contains(&role) && self.filler(role).is_none()
    }

    pub fn holds(&self, phrase: usize) -> bool {
        self.fillers.iter().any(|filler| filler.phrase == phrase)
    }

    /// Adds a phrase and its conjuncts.
    pub fn add(&mut self, role: Role, phrase: usize, phrases: &[Phrase]) {
        let mut waiting = vec![phrase];
        while let Some(phrase) = waiting.pop() {
            let is_conjunct = |&other: &usize| {
                let is_like = phrases[other].is_nominal() == phrases[phrase].is_nominal();
                phrases[other].arc == ArcKind::Coordination && is_like && other != self.phrase
            };
            waiting.extend(dependents(phrases, phrase).filter(is_conjunct));
            if !self.holds(phrase) {
                self.fillers.push(Filler { role, phrase });
            }
        }
    }

    /// The nearest phrase has the first claim to a case.
    fn add_marked(&mut self, phrases: &[Phrase]) {
        for other in dependents(phrases, self.phrase).rev() {
            let phrase = &phrases[other];
            let is_dislocated = other > self.phrase;
            let role = phrase.case().or(phrase.spelt_case().filter(|_| is_dislocated));
            if let Some(role) = role.filter(|&role| self.lacks(role) || is_dislocated) {
                self.add(role, other, phrases);
            }
        }
    }

    /// In 兄がパンを、弟が米を食べた a phrase of the first cluster has the role of the last with its particle.
    fn add_clusters(&mut self, phrases: &[Phrase]) {
        let mut members: Vec<_> = dependents(phrases, self.phrase).collect();
        members.extend(self.fillers.iter().map(|filler| filler.phrase));
        let is_partial = |&other: &usize| phrases[other].arc == ArcKind::PartialCoordination;
        members.extend(
            self.fillers.iter().flat_map(|filler| dependents(phrases, filler.phrase).filter(is_partial)),
        );
        let is_cluster_end = |other: &&usize| {
            phrases[**other].has_comma()
                && phrases[**other].is_nominal()
                && phrases[**other].find_particle("は").is_none()
        };
        let Some(&end) = members.iter().filter(is_cluster_end).max() else { return };
        let particle = |other: usize| phrases[other].particles().next_back().map(|particle| &particle.form);
        let twin = |other: usize| {
            members
                .iter()
                .copied()
                .find(|&later| later > end && particle(later).is_some() && particle(later) == particle(other))
        };
        if twin(end).is_none() {
            return;
        }
        for &other in members.iter().filter(|&&other| other <= end) {
            let later = self.fillers.iter().find(|filler| Some(filler.phrase) == twin(other));
            if let Some(&Filler { role, .. }) = later {
                self.add(role, other, phrases);
            }
        }
    }

    /// In 私は漢字が読める, the topic reads and the が phrase is read.
    fn find_nominative_object(&mut self, phrases: &[Phrase]) {
        let verb = &phrases[self.phrase];
        let is_potential = JapaneseClass::Potential.has(&verb.word().lemma);
        let is_wish = verb.has("たい") && JapaneseClass::Transitive.has(&verb.word().lemma);
        let is_thing = self
            .filler(Role::Ga)
            .is_some_and(|it| phrases[it].spelt_case() == Some(Role::Ga) && !phrases[it].is_animate());
        if (is_potential || is_wish) && is_thing && self.filler(Role::O).is_none() {
            self.fillers
                .iter_mut()
                .filter(|filler| filler.role == Role::Ga)
                .for_each(|filler| filler.role = Role::O);
            self.frame.retain(|&role| role != Role::O);
            self.frame.push(Role::O);
        }
    }

    /// A topic, or a noun whose particle was dropped, fills a case that is still open.
    fn add_unmarked(&mut self, phrases: &[Phrase]) {
        for other in dependents(phrases, self.phrase).rev().filter(|&other| phrases[other].is_unmarked()) {
            // A noun's own modifiers and conjuncts are no arguments of its copula.
            let is_modifier =
                phrases[self.phrase].is_nominal() && phrases[other].particles().next().is_none();
            let order = if phrases[other].is_animate() { [Role::Ga, Role::O] } else { [Role::O, Role::Ga] };
            if let Some(role) =
                order.into_iter().find(|&role| self.lacks(role) && !is_modifier && !self.holds(other))
            {
                self.add(role, other, phrases);
            }
        }
    }
}
