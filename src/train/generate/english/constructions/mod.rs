//! The kinds of sentence, and how often each is made.

mod ambiguity;
mod coordination;
mod embedding;
mod extraction;
mod relatives;
mod simple;
mod ungrammatical;

use super::generator::Generator;
use super::phrase::Phrase;
use Force::{Main, Question, Slip, Statement};

pub struct Construction {
    pub name: &'static str,
    pub weight: usize,
    pub force: Force,
    pub build: fn(&mut Generator) -> Option<Phrase>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Force {
    /// It may also be reported, under *thinks that*.
    Statement,
    /// It stays a main clause.
    Main,
    Question,
    /// A main clause that always gets one wrong word.
    Slip,
}

const fn kind(
    name: &'static str,
    weight: usize,
    force: Force,
    build: fn(&mut Generator) -> Option<Phrase>,
) -> Construction {
    Construction { name, weight, force, build }
}

pub const TAUGHT: &[Construction] = &[
    kind("plain clause", 16, Statement, Generator::plain_clause),
    kind("modified subject", 3, Statement, simple::modified_subject),
    kind("ditransitive", 3, Statement, simple::ditransitive),
    kind("passive", 4, Statement, simple::passive),
    kind("imperative", 3, Main, simple::imperative),
    kind("yes-no question", 4, Question, simple::yes_no),
    kind("tag question", 1, Question, simple::tag_question),
    kind("existential", 2, Statement, simple::existential),
    kind("existential question", 1, Question, simple::existential_question),
    kind("inversion", 3, Main, simple::inversion),
    kind("heavy shift", 4, Statement, simple::heavy_shift),
    kind("particle", 2, Statement, simple::particle),
    kind("binding", 2, Statement, simple::binding),
    kind("fronted time", 1, Main, simple::fronted_time),
    kind("raising", 5, Statement, embedding::raising),
    kind("subject control", 6, Statement, embedding::subject_control),
    kind("object control", 8, Statement, embedding::object_control),
    kind("small clause", 6, Statement, embedding::small_clause),
    kind("embedded clauses", 7, Statement, embedding::reported),
    kind("noun complement", 4, Statement, embedding::noun_complement),
    kind("relative on a content noun", 4, Statement, embedding::relative_on_content_noun),
    kind("clausal subject", 4, Main, embedding::clausal_subject),
    kind("extraposed subject", 3, Statement, embedding::extraposed_subject),
    kind("gerund", 9, Statement, embedding::gerund),
    kind("adverbial clause", 3, Statement, embedding::adverbial),
    kind("object relative", 8, Statement, |g| relatives::nested(1, g)),
    kind("two nested relatives", 11, Statement, |g| relatives::nested(2, g)),
    kind("three nested relatives", 7, Main, |g| relatives::nested(3, g)),
    kind("subject relative", 4, Statement, relatives::subject),
    kind("mixed relatives", 5, Statement, relatives::mixed),
    kind("right-branching relatives", 4, Statement, relatives::right_branching),
    kind("reduced relative", 11, Statement, relatives::reduced),
    kind("relative with any gap", 6, Statement, |g| relatives::with_gap(g.near_gap()?, g)),
    kind("long relative", 6, Statement, |g| relatives::with_gap(g.far_gap()?, g)),
    kind("parasitic gap in a relative", 2, Statement, |g| relatives::with_gap(g.parasitic_gap()?, g)),
    kind("relative between commas", 2, Statement, relatives::set_off),
    kind("pied piping in a relative", 4, Statement, relatives::with_phrase),
    kind("infinitival relative", 1, Statement, relatives::infinitival),
    kind("free relative", 6, Statement, relatives::free),
    kind("subject cleft", 2, Statement, |g| relatives::cleft(None, g)),
    kind("oblique cleft", 1, Statement, relatives::oblique_cleft),
    kind("object cleft", 3, Statement, |g| relatives::cleft(Some(g.any_gap()?), g)),
    kind("extraposed relative", 4, Statement, relatives::extraposed),
    kind("extraposition from an object", 1, Statement, relatives::extraposed_from_object),
    kind("extraposed phrase", 1, Statement, relatives::extraposed_phrase),
    kind("wh-question", 8, Question, |g| extraction::question(g.near_gap()?, g)),
    kind("long question", 9, Question, |g| extraction::question(g.far_gap()?, g)),
    kind("parasitic gap in a question", 3, Question, |g| extraction::question(g.parasitic_gap()?, g)),
    kind("subject question", 2, Question, extraction::subject_question),
    kind("adverb question", 2, Question, extraction::adverb_question),
    kind("pied piping in a question", 3, Question, extraction::piped_question),
    kind("indirect wh-clause", 7, Statement, extraction::indirect),
    kind("topicalisation", 6, Main, |g| extraction::topic(g.any_gap()?, g)),
    kind("topicalised oblique", 2, Main, extraction::oblique_topic),
    kind("tough", 8, Statement, extraction::tough_clause),
    kind("coordinated clauses", 3, Statement, coordination::clauses),
    kind("coordinated verb phrases", 3, Statement, coordination::verb_phrases),
    kind("shared object", 2, Statement, coordination::verbs),
    kind("coordinated nouns", 2, Statement, coordination::list),
    kind("unlike conjuncts", 2, Statement, coordination::unlike),
    kind("right node raising", 7, Statement, coordination::right_node_raising),
    kind("argument cluster", 7, Statement, |g| {
        coordination::argument_cluster(g).and_then(|predicate| g.say(predicate))
    }),
    kind("gapping", 7, Main, coordination::gapping),
    kind("ellipsis", 5, Statement, coordination::ellipsis),
    kind("comparative", 4, Statement, coordination::comparative),
    kind("comparative with a gap", 2, Statement, coordination::comparative_with_gap),
    kind("verb and adjunct", 3, Statement, ambiguity::verb_and_adjunct),
    kind("nouns or verbs", 7, Main, ambiguity::nouns_or_verbs),
    kind("adjective as noun", 2, Main, ambiguity::adjective_as_noun),
    kind("missing comma", 4, Main, ambiguity::missing_comma),
    kind("participle before a noun", 2, Statement, ambiguity::participle_before_noun),
    kind("her", 1, Statement, ambiguity::her),
];

/// Taught too, so that the parser finds the plain reading of such a sentence, and a warning can name its fault.
pub const UNGRAMMATICAL: &[Construction] = &[
    kind("filler without a gap", 4, Main, ungrammatical::filler_without_gap),
    kind("relative without a gap", 1, Main, ungrammatical::relative_without_gap),
    kind("gap without a filler", 2, Main, ungrammatical::gap_without_filler),
    kind("wrong number of objects", 2, Main, ungrammatical::wrong_valence),
    kind("slip in a short clause", 7, Slip, ungrammatical::short_clause),
    kind("slip after a modifier", 3, Slip, simple::modified_subject),
];

/// Combinations that are never taught.
pub const UNSEEN: &[Construction] = &[
    kind("unseen: four nested relatives", 6, Main, |g| relatives::nested(4, g)),
    kind("unseen: object relative in a question", 6, Question, |g| {
        let (subject, predicate) = (g.nested(1)?, g.simple_predicate()?);
        g.inverted(subject, predicate)
    }),
    kind("unseen: nested relatives in an adverbial clause", 6, Main, |g| {
        let condition = relatives::nested(2, g)?;
        Some(g.simple_clause()?.then("advcl", g.subordinated(condition)))
    }),
    kind("unseen: parasitic gap in a cleft", 6, Main, |g| relatives::cleft(Some(g.parasitic_gap()?), g)),
    kind("unseen: parasitic gap under a topic", 6, Main, |g| extraction::topic(g.parasitic_gap()?, g)),
    kind("unseen: tough in a question", 6, Question, |g| {
        let predicate = extraction::tough(g.object_gap()?, g)?;
        g.ask(predicate)
    }),
    kind("unseen: argument cluster in a relative", 6, Main, |g| {
        let noun = coordination::argument_cluster(g).and_then(|predicate| g.subject_relative(predicate))?;
        g.present(noun)
    }),
];
