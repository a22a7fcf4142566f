//! Relative clauses of every kind, and clefts.

use crate::train::generate::english::clause::{Order, subordinate};
use crate::train::generate::english::generator::Generator;
use crate::train::generate::english::noun_phrase::{agreement, singular, the};
use crate::train::generate::english::phrase::Phrase;
use crate::train::generate::english::predicate::Predicate;
use crate::tree::{Upos, Xpos};
use crate::word_class::Class;

pub fn nested(depth: usize, g: &mut Generator) -> Option<Phrase> {
    let subject = g.nested(depth)?;
    g.about(subject)
}

fn with_subject_relative(g: &mut Generator) -> Option<Phrase> {
    let predicate = g.predicate()?;
    g.subject_relative(predicate)
}

pub fn subject(g: &mut Generator) -> Option<Phrase> {
    let noun = with_subject_relative(g)?;
    g.about(noun)
}

pub fn reduced(g: &mut Generator) -> Option<Phrase> {
    let noun = g.reduced_relative()?;
    g.about(noun)
}

/// A subject relative inside an object relative, or either kind inside a subject relative.
pub fn mixed(g: &mut Generator) -> Option<Phrase> {
    let subject = if g.chance(0.45) {
        let inner = if g.chance(0.7) { with_subject_relative(g)? } else { g.reduced_relative()? };
        let has_pronoun = g.chance(0.85);
        g.object_relative(inner, has_pronoun)?
    } else {
        let inner = if g.chance(0.6) { g.nested(1)? } else { with_subject_relative(g)? };
        let predicate = g.transitive()?.then("obj", inner);
        g.subject_relative(predicate)?
    };
    g.about(subject)
}

pub fn right_branching(g: &mut Generator) -> Option<Phrase> {
    let mut object = match g.random.u8(..10) {
        0..3 => g.nested(1)?,
        3 => g.nested(2)?,
        4 => g.reduced_relative()?,
        _ => with_subject_relative(g)?,
    };
    for _ in 0..g.random.u8(..3) {
        let predicate = g.transitive()?.then("obj", object);
        object = g.subject_relative(predicate)?;
    }
    g.present(object)
}

pub fn with_gap(gapped: Predicate, g: &mut Generator) -> Option<Phrase> {
    let (clause, has_pronoun) = (g.say(gapped)?, g.chance(0.72));
    let noun = g.relativise(clause, has_pronoun)?;
    g.around(noun)
}

/// *Kim, who left, ...*.
pub fn set_off(g: &mut Generator) -> Option<Phrase> {
    let noun = if g.chance(0.5) { g.name()? } else { g.description()? };
    let pronoun = Phrase::function_word(if noun.word.upos == Upos::Propn {
        "who"
    } else {
        g.one_of(&["who", "which"])
    });
    let clause = match g.chance(0.55) {
        true => g
            .predicate()
            .and_then(|predicate| g.agreeing(pronoun, agreement(&noun), predicate, Order::Plain))?,
        false => g.any_gap().and_then(|gapped| g.say(gapped))?.filled_by(pronoun),
    };
    match g.chance(0.7) {
        true => g.about(noun.then("acl:relcl", clause.after_comma().with_comma())),
        false => g.present(noun.then("acl:relcl", clause.after_comma())),
    }
}

/// *The man whose book I read*, *the man to whom I spoke*, *the town where I live*.
pub fn with_phrase(g: &mut Generator) -> Option<Phrase> {
    let clause = match g.random.u8(..10) {
        0..3 => {
            let owned = g.noun()?.after("nmod:poss", Phrase::function_word("whose"));
            g.any_gap().and_then(|gapped| g.say(gapped))?.filled_by(owned)
        }
        3 | 4 => {
            g.simple_clause()?.after("advmod", Phrase::function_word(g.one_of(&["where", "where", "when"])))
        }
        _ => {
            let (predicate, preposition) = g.oblique_gap()?;
            let pronoun = Phrase::function_word(g.one_of(&["whom", "which"]));
            g.say(predicate)?.filled_by(pronoun.after("case", preposition))
        }
    };
    let noun = g.description()?.then("acl:relcl", clause);
    g.around(noun)
}

/// *A book to read*, *a book for Kim to read*.
pub fn infinitival(g: &mut Generator) -> Option<Phrase> {
    let gapped = if g.chance(0.25) { g.stranded()? } else { g.object_gap()? };
    let mut clause = g.infinitive(gapped)?;
    if g.chance(0.2) {
        clause = subordinate("for", clause.after("nsubj", g.person()?));
    }
    let noun = if g.chance(0.3) {
        Phrase::function_word(g.one_of(&["something", "someone", "nothing"]))
    } else {
        g.thing()?
    };
    let verb = Predicate::verb(g.one_of(&["need", "have", "find", "bring", "buy"]));
    g.say(verb.then("obj", noun.then("acl", clause.open())))
}

fn free_relative(g: &mut Generator) -> Option<Phrase> {
    let wh = g.one_of(&["what", "what", "what", "what", "whatever", "whoever"]);
    let clause = if wh == "whoever" && g.chance(0.7) || g.chance(0.1) {
        let (subject, predicate) = (g.name()?, g.simple_predicate()?);
        let mut clause = g.clause(subject, predicate)?;
        clause.left.remove(0);
        clause
    } else {
        g.any_gap().and_then(|gapped| g.say(gapped))?.open()
    };
    Some(Phrase::function_word(wh).then("acl:relcl", clause))
}

pub fn free(g: &mut Generator) -> Option<Phrase> {
    let noun = free_relative(g)?;
    if g.chance(0.25) {
        // A pseudo-cleft.
        let focus = Predicate::copular(if g.chance(0.8) { g.thing()? } else { g.bare_noun()? });
        return g.clause(noun, focus);
    }
    g.around(noun)
}

pub fn cleft(gapped: Option<Predicate>, g: &mut Generator) -> Option<Phrase> {
    let focus = if g.chance(0.6) { g.person()? } else { g.thing()? };
    let clause = match gapped {
        Some(gapped) => g.say(gapped)?.filled_by(g.relative_pronoun(&focus, true)),
        None => {
            let (pronoun, predicate) = (g.relative_pronoun(&focus, false), g.predicate()?);
            g.agreeing(pronoun, agreement(&focus), predicate, Order::Plain)?
        }
    };
    with_focus(focus, clause, g)
}

/// *It was in Rome that they met*.
pub fn oblique_cleft(g: &mut Generator) -> Option<Phrase> {
    let (focus, clause) = (g.place()?, g.simple_clause()?);
    with_focus(focus, subordinate("that", clause), g)
}

fn with_focus(focus: Phrase, clause: Phrase, g: &mut Generator) -> Option<Phrase> {
    let mut cleft =
        g.clause(Phrase::function_word("it"), Predicate::copular(focus.then("advcl:relcl", clause)))?;
    cleft.left[0].word.deprel = "expl".into();
    Some(cleft)
}

/// *A man came who was tall*. The clause hangs from the verb, where lifting its crossing arc would put it.
pub fn extraposed(g: &mut Generator) -> Option<Phrase> {
    let mut noun = match g.random.u8(..10) {
        0..2 => g.nested(1)?,
        2 | 3 => the(singular(g.member(Class::Content))).then("acl", subordinate("that", g.plain_clause()?)),
        _ => with_subject_relative(g)?,
    };
    let clause =
        noun.right.pop().filter(|clause| clause.left.len() > 1 || clause.word.relation() == "acl")?;
    let clause =
        Some(clause).filter(|clause| clause.left[0].word.xpos.is_wh() || clause.word.deprel == "acl")?;
    let verb = match g.random.u8(..10) {
        0..5 => g.verb_of(Class::Arrival),
        5 | 6 => g.passive(0.0)?,
        7 => Predicate::verb(g.one_of(&["come", "walk"])).then("compound:prt", Generator::particle("in")),
        _ => Predicate::verb(&g.draw(|words| &words.intransitive)?.0),
    };
    let verb = match g.chance(0.25) {
        true => verb.then("obl:unmarked", Phrase::plain("yesterday", Upos::Noun, Xpos::Nn)),
        false => verb,
    };
    let relation = clause.word.deprel.clone();
    g.clause(noun, verb.then(&relation, clause))
}

/// *I met a man yesterday who was tall*.
pub fn extraposed_from_object(g: &mut Generator) -> Option<Phrase> {
    let mut noun = with_subject_relative(g)?;
    let clause = noun.right.pop()?;
    let time = Phrase::plain(g.one_of(&["yesterday", "today"]), Upos::Noun, Xpos::Nn);
    let verb = g.transitive()?.then("obj", noun).then("obl:unmarked", time);
    g.say(verb.then("acl:relcl", clause))
}

/// *A sketch appeared of the bridge*.
pub fn extraposed_phrase(g: &mut Generator) -> Option<Phrase> {
    let subject = singular(g.member(Class::Picture)).after("det", Phrase::function_word("a"));
    let verb = if g.chance(0.6) { g.verb_of(Class::Arrival) } else { g.passive(0.0)? };
    let phrase = g.description()?.after("case", Phrase::preposition("of"));
    g.clause(subject, verb.then("nmod", phrase))
}
