//! Random noun phrases and clauses, from which the constructions are built.

use super::inflect::{self, BASE, CONTINUATIVE, IRREALIS, PAST, Suffix, particle, plain};
use super::stock::{Stem, Stock, Verb};
use super::unit::Unit;
use crate::tree::Xpos;

pub struct Writer<'a> {
    pub stock: &'a Stock,
    pub random: fastrand::Rng,
}

/// A verb with its arguments, not yet conjugated.
pub struct Clause {
    pub verb: Stem,
    pub voice: Vec<Suffix>,
    pub arguments: Vec<Unit>,
}

impl Clause {
    pub fn new(verb: &Verb, arguments: Vec<Unit>) -> Self {
        Self { verb: verb.stem.clone(), voice: Vec::new(), arguments }
    }

    pub fn with_suffixes(self, voice: &[Suffix]) -> Self {
        Self { voice: voice.into(), ..self }
    }

    /// Puts an argument before all the others.
    pub fn after(mut self, argument: Unit) -> Self {
        self.arguments.insert(0, argument);
        self
    }

    pub fn conjugate(self, suffixes: &[Suffix], form: &str) -> Option<Unit> {
        let words = inflect::conjugate(&self.verb, &[&self.voice, suffixes].concat(), form)?;
        Some(Unit { dependents: self.arguments, ..Unit::new(words) })
    }
}

/// A phrase with a case particle, in the slot of that case.
pub fn marked(phrase: Unit, case: &str) -> Unit {
    let slot = match case {
        "を" => "ヲ",
        "に" => "ニ",
        "と" => "ト",
        "で" => "デ",
        _ => "ガ",
    };
    phrase.then(particle(case)).filling(slot)
}

impl<'a> Writer<'a> {
    pub fn pick<T: Clone>(&mut self, list: &[T]) -> Option<T> {
        self.random.choice(list).cloned()
    }

    pub fn chance(&mut self, percent: u8) -> bool {
        self.random.u8(..100) < percent
    }

    pub fn word(&mut self, list: &[Stem]) -> Option<Unit> {
        self.random.choice(list).cloned().map(Unit::new)
    }

    pub fn verb(&mut self, list: &'a [Verb]) -> Option<&'a Verb> {
        self.random.choice(list)
    }

    /// Mostly a person or an animal. Any noun now and then, since users' words are not ours.
    pub fn agent(&mut self) -> Option<Unit> {
        let stock = self.stock;
        match self.random.u8(..100) {
            0..25 => self.word(&stock.names),
            25..30 => Some(self.word(&stock.names)?.then(plain("さん", Xpos::NounSuffix))),
            30..34 => Some(self.word(&stock.animates)?.then(plain("たち", Xpos::NounSuffix))),
            34..75 => self.word(&stock.animates),
            _ => self.word(&stock.nouns),
        }
    }

    pub fn subject(&mut self) -> Option<Unit> {
        Some(marked(self.agent()?, "が"))
    }

    /// The subject of a main clause.
    pub fn topic(&mut self) -> Option<Unit> {
        let case = if self.chance(45) { "は" } else { "が" };
        Some(marked(self.agent()?, case))
    }

    /// One of the nouns that a verb was seen with, or an agent.
    pub fn filler(&mut self, seen: &[Stem]) -> Option<Unit> {
        match self.random.u8(..100) {
            0..30 => self.agent(),
            _ if seen.is_empty() => self.word(&self.stock.things),
            _ => self.word(seen),
        }
    }

    /// Surely a person or an animal, for where that decides the analysis.
    pub fn person(&mut self) -> Option<Unit> {
        match self.random.u8(..100) {
            0..20 => self.word(&self.stock.names),
            20..30 => Some(Unit::new(vec![plain(self.pick(&["私", "僕", "彼", "彼女"])?, Xpos::CommonNoun)])),
            _ => self.word(&self.stock.animates),
        }
    }

    /// A person as the subject of a main clause.
    pub fn personal_topic(&mut self) -> Option<Unit> {
        let case = self.pick(&["は", "が"])?;
        Some(marked(self.person()?, case))
    }

    /// A transitive verb with a thing as its object.
    pub fn handling(&mut self) -> Option<Clause> {
        Some(Clause::new(
            self.verb(&self.stock.transitives)?,
            vec![marked(self.word(&self.stock.things)?, "を")],
        ))
    }

    /// A verb with the place that it leads to.
    pub fn going(&mut self) -> Option<Clause> {
        let mut clause =
            Clause::new(self.verb(&self.stock.datives)?, vec![marked(self.word(&self.stock.places)?, "に")]);
        if self.chance(40) {
            clause.verb =
                inflect::listed_verb(self.pick(&["行く", "来る", "帰る", "戻る", "入る", "着く", "住む"])?)?;
        }
        Some(clause)
    }

    /// A verb from one of the stock's lists, with no argument yet.
    pub fn bare(&mut self, list: fn(&Stock) -> &Vec<Verb>) -> Option<Clause> {
        Some(Clause::new(self.verb(list(self.stock))?, Vec::new()))
    }

    /// An adjective with an ending for each of its two kinds.
    pub fn adjective(&mut self, form: &str, copula: &str) -> Option<Unit> {
        let adjective = self.random.choice(&self.stock.adjectives)?.first()?;
        let word =
            inflect::inflect(adjective, form).or_else(|| inflect::with_copula_ending(adjective, copula))?;
        let unit = Unit::new(vec![word]);
        Some(if self.chance(15) { unit.after(self.word(&self.stock.degrees)?) } else { unit })
    }

    /// A noun after an adjective, a determiner or a chain of の.
    pub fn modified(&mut self, noun: Unit) -> Option<Unit> {
        let modifier = match self.random.u8(..10) {
            0..4 => Unit { gap: Some("ガ"), ..self.adjective(BASE, "な")? },
            4 => self.word(&self.stock.determiners)?,
            5..8 => self.agent()?.then(particle("の")),
            _ => self.agent()?.then(particle("の")).after(self.agent()?.then(particle("の"))),
        };
        Some(noun.after(modifier))
    }

    /// An adverb, or a phrase of time or place.
    pub fn adjunct(&mut self) -> Option<Unit> {
        match self.random.u8(..10) {
            0..3 => self.word(&self.stock.times),
            3..7 => Some(marked(self.word(&self.stock.settings)?, "で")),
            7 => self.word(&self.stock.adverbs),
            _ => self.adjective(CONTINUATIVE, "に"),
        }
    }

    /// A verb with its objects, but no subject.
    pub fn verb_phrase(&mut self) -> Option<Clause> {
        match self.random.u8(..10) {
            0..3 => Some(Clause::new(self.verb(&self.stock.intransitives)?, Vec::new())),
            3 => self.dative(),
            4 => self.ditransitive(),
            _ => self.transitive(),
        }
    }

    pub fn transitive(&mut self) -> Option<Clause> {
        let verb = self.verb(&self.stock.transitives)?;
        Some(Clause::new(verb, vec![marked(self.filler(&verb.objects)?, "を")]))
    }

    pub fn dative(&mut self) -> Option<Clause> {
        let verb = self.verb(&self.stock.datives)?;
        Some(Clause::new(verb, vec![marked(self.filler(&verb.goals)?, "に")]))
    }

    pub fn ditransitive(&mut self) -> Option<Clause> {
        let verb = self.verb(&self.stock.ditransitives)?;
        let goal = if self.chance(50) { self.agent() } else { self.filler(&verb.goals) }?;
        Some(Clause::new(verb, vec![marked(goal, "に"), marked(self.filler(&verb.objects)?, "を")]))
    }

    /// A clause in a plain form, as before と or a noun.
    pub fn embedded(&mut self, clause: Clause) -> Option<Unit> {
        let suffixes: &[_] = match self.random.u8(..20) {
            0..2 => &[Suffix::Progressive],
            2 => &[Suffix::Negative],
            _ => &[],
        };
        let form = if self.chance(75) { PAST } else { BASE };
        clause.conjugate(suffixes, form)
    }

    /// A main clause, plain or polite.
    pub fn main(&mut self, clause: Clause) -> Option<Unit> {
        match self.random.u8(..40) {
            0 => clause.conjugate(&[Suffix::Desiderative], BASE),
            1..11 => self.polite(clause),
            _ => self.embedded(clause),
        }
    }

    pub fn polite(&mut self, clause: Clause) -> Option<Unit> {
        let suffixes: &[_] =
            if self.chance(15) { &[Suffix::Progressive, Suffix::Polite] } else { &[Suffix::Polite] };
        let form = self.pick(&[PAST, PAST, PAST, PAST, BASE, BASE, BASE, IRREALIS])?;
        let unit = clause.conjugate(suffixes, form)?;
        let negation = inflect::inflected("ん", "ぬ", Xpos::Auxiliary, "助動詞ぬ型", "音便基本形");
        Some(if form == IRREALIS { unit.then(negation) } else { unit })
    }

    /// Ends a sentence, as users do: mostly with a full stop.
    pub fn finish(&mut self, mut root: Unit) -> Unit {
        let is_question = root.words.last().is_some_and(|word| word.form == "か");
        if let Some(first) = root.dependents.first_mut()
            && first.words.last().is_some_and(|word| word.form == "は")
            && self.chance(12)
        {
            first.words.push(inflect::comma());
        }
        match self.random.u8(..100) {
            _ if root.words.last().is_some_and(|word| word.form == "？") => root,
            0..40 if is_question => root.then(plain("？", Xpos::Symbol)),
            0..85 => root.then(plain("。", Xpos::Kuten)),
            _ => root,
        }
    }
}
