//! JSON, with meanings added where they are asked for.

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::reading::Reading;
use crate::analysis::Analysis;
use crate::language::Language;
use crate::logic::{Syntax, Term};
use crate::meaning::Style;
use crate::workbench::{Outcome, Parse};

/// `written` is `original` in the chosen notation.
pub fn sentence(original: &Analysis, written: &Analysis, style: Option<Style>) -> serde_json::Result<String> {
    let plain = serde_json::to_string(written)?;
    if style.is_none() {
        return Ok(plain);
    }
    // By way of text, or each probability would get the digits of a double.
    let mut whole: Value = read(&plain)?;
    for (rank, reading) in Reading::all(original, written, style).iter().enumerate() {
        add_meaning(if rank == 0 { &mut whole } else { &mut whole["alternatives"][rank - 1] }, reading);
    }
    serde_json::to_string(&whole)
}

/// A long sentence's derivation is deeper than the default allows.
pub fn read<T: DeserializeOwned>(json: &str) -> serde_json::Result<T> {
    let mut reader = serde_json::Deserializer::from_str(json);
    reader.disable_recursion_limit();
    T::deserialize(&mut reader)
}

/// With a term on each step, if the lexicon has meanings.
pub fn parse(parse: &Parse) -> serde_json::Result<String> {
    let mut whole = serde_json::to_value(parse)?;
    if let Outcome::Parsed(forest) = &parse.outcome {
        for (place, _) in parse.readings.iter().enumerate().filter(|(_, reading)| reading.meaning.is_some()) {
            let terms = forest.variant(place, 0).map(|tree| tree.terms).unwrap_or_default();
            add_terms(&mut whole["readings"][place]["derivation"], &mut terms.iter());
        }
    }
    serde_json::to_string(&whole)
}

fn add_meaning(json: &mut Value, reading: &Reading) {
    match &reading.meaning {
        Some(Ok(meaning)) => {
            json["meaning"] = meaning.formula.written(Syntax::Nltk).into();
            json["other_scopes"] =
                meaning.other_scopes().iter().map(|other| other.written(Syntax::Nltk)).collect();
        }
        Some(Err(reason)) => {
            json["notes"]
                .as_array_mut()
                .into_iter()
                .for_each(|notes| notes.push(reason.message(Language::English).into()));
        }
        None => {}
    }
    if let Some(meaning) = reading.meant_steps() {
        add_terms(&mut json["derivations"][0], &mut meaning.steps.iter().map(|step| &step.term));
    }
}

fn add_terms<'a>(node: &mut Value, terms: &mut impl Iterator<Item = &'a Term>) {
    for child in node.get_mut("children").and_then(Value::as_array_mut).into_iter().flatten() {
        add_terms(child, terms);
    }
    node["meaning"] = terms.next().map(|term| term.written(Syntax::Nltk)).into();
}
