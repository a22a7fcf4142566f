//! The constructions. Each keeps to word orders that leave a reader one natural analysis.

mod basic;
mod embedding;
mod phrases;
mod voice;

use super::clause::Writer;
use super::unit::Unit;

pub type Construction = (&'static str, fn(&mut Writer) -> Option<Unit>);

/// Each with its weight in the mix.
pub const TRAINED: &[(Construction, usize)] = &[
    (("simple clause", basic::simple), 14),
    (("adjective or copula", basic::description), 6),
    (("scrambling", basic::scrambling), 7),
    (("ditransitive", basic::ditransitive), 3),
    (("question", basic::question), 4),
    (("request", basic::request), 1),
    (("double subject", basic::double_subject), 3),
    (("nominalised clause", basic::nominalised), 4),
    (("adverbial clause", basic::adverbial), 6),
    (("coordination", basic::coordination), 2),
    (("parentheses", basic::parentheses), 2),
    (("quotation", |writer| basic::quotations(writer, 1, true)), 5),
    (("centre-embedded quotation", |writer| basic::quotations(writer, 2, true)), 11),
    (("left-branching quotation", |writer| basic::quotations(writer, 2, false)), 4),
    (("relative", |writer| basic::relatives(writer, 1)), 10),
    (("two relatives", |writer| basic::relatives(writer, 2)), 10),
    (("three relatives", |writer| basic::relatives(writer, 3)), 4),
    (("passive", voice::direct_passive), 7),
    (("indirect passive", voice::indirect_passive), 7),
    (("possessive passive", voice::possessive_passive), 3),
    (("causative", voice::causative), 7),
    (("causative passive", voice::causative_passive), 5),
    (("honorific", voice::honorific), 7),
    (("potential", voice::potential), 4),
    (("desiderative", voice::desiderative), 2),
    (("benefactive", voice::benefactive), 5),
    (("compound verb", voice::compound), 2),
    (("long scrambling", embedding::long_scrambling), 5),
    (("deep relative", embedding::deep_relative), 5),
    (("dative relative", embedding::dative_relative), 3),
    (("ga-no conversion", embedding::ga_no), 4),
    (("gapless relative", embedding::gapless), 4),
    (("head-internal relative", embedding::head_internal), 2),
    (("cleft", embedding::cleft), 4),
    (("control", embedding::control), 5),
    (("embedded question", embedding::question), 2),
    (("topicalised object", phrases::topic_object), 4),
    (("floating quantifier", phrases::floating_quantifier), 3),
    (("shika", phrases::shika), 3),
    (("argument cluster", phrases::cluster), 3),
    (("comparative", phrases::comparative), 3),
    (("companion", phrases::companion), 3),
    (("shared object", embedding::shared_object), 2),
    (("coordinated adjectives", phrases::adjectives), 1),
    (("right dislocation", phrases::dislocation), 4),
    (("dropped particle", phrases::dropped_particle), 4),
];

pub const HELD_OUT: [Construction; 3] = [
    ("unseen: three centre-embedded quotations", |writer| basic::quotations(writer, 3, true)),
    ("unseen: passive inside a quotation", embedding::quoted_passive),
    ("unseen: relative inside a quotation", basic::quoted_relative),
];
