//! Contexts that settle a homograph of which the corpora have too few examples.

use serde::{Deserialize, Serialize};

use super::context::Context;
use super::kana::Spelling;

#[derive(Serialize, Deserialize)]
pub struct Cue {
    pub stem: String,
    /// Of the stem alone.
    pub reading: String,
    /// The okurigana starts with one of these. If there are none, the word has no okurigana.
    pub okurigana: Vec<String>,
    /// All must hold.
    pub conditions: Vec<Condition>,
}

#[derive(Serialize, Deserialize)]
pub struct Condition {
    pub test: Test,
    /// One must pass.
    pub values: Vec<String>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Test {
    /// The two words before end so.
    Before,
    /// The word after is this, by its form or lemma.
    After,
    /// The word's tag or conjugation form contains this.
    Tag,
    /// The tag of the word before contains this.
    TagBefore,
    /// It is among [`Context::related`].
    Related,
}

impl Cue {
    pub fn fits(&self, spelling: Spelling, context: Context) -> bool {
        let has_okurigana = || match self.okurigana.is_empty() {
            true => spelling.okurigana.is_empty(),
            false => self.okurigana.iter().any(|start| spelling.okurigana.starts_with(start)),
        };
        self.stem == spelling.stem && has_okurigana() && self.conditions.iter().all(|it| it.holds(context))
    }
}

impl Condition {
    fn holds(&self, context: Context) -> bool {
        let word = context.word();
        let (before, related) = ([context.form(-2), context.form(-1)].concat(), context.related());
        self.values.iter().map(String::as_str).any(|value| match self.test {
            Test::Before => before.ends_with(value),
            Test::After => context.neighbour(1).is_some_and(|next| next.form == value || next.lemma == value),
            Test::Tag => context.tag(0).contains(value) || word.conjugation_form.contains(value),
            Test::TagBefore => context.tag(-1).contains(value),
            Test::Related => related.contains(&value),
        })
    }
}
