//! A lesson, and the text file that it is read from. `docs/lessons.md` has the format.

use super::claim::Claim;
use super::mistake::{Mistake, Why, not_among, why};
use crate::exercise::Task;
use crate::figure::Row;
use crate::language::Language;
use crate::limits;
use crate::meaning::Style;
use crate::web::page::View;
use crate::web::settings::{Named, Value};
use crate::workbench::Rules;

const FIRST_LINE: &str = "kozue-lesson: 1";

#[derive(Debug, Default, PartialEq)]
pub struct Lesson {
    pub title: Prose,
    pub summary: Prose,
    pub steps: Vec<Step>,
}

#[derive(Debug, Default, PartialEq)]
pub struct Step {
    pub text: Prose,
    pub examples: Vec<Example>,
    /// A step with an answer is a question.
    pub answer: Prose,
    /// Answers to choose from.
    pub choices: Vec<Choice>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choice {
    pub is_right: bool,
    /// The answer, and after a bar what the student is told of it.
    pub text: Prose,
}

/// What a student is to find in a sentence.
#[derive(Clone, Debug, PartialEq)]
pub struct Ask {
    pub task: Task,
    /// The only words that are asked about, if not all.
    pub words: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Example {
    pub sentence: String,
    pub view: View,
    pub hidden_rows: Vec<Row>,
    pub pins: Vec<Claim>,
    pub claims: Vec<Claim>,
    /// Words whose clusters are listed under the figure.
    pub neighbours: Vec<String>,
    pub ask: Option<Ask>,
    pub meaning: Option<Style>,
    /// The lines of a grammar that parses the sentence in the model's place.
    pub lexicon: Vec<String>,
    pub rules: Rules,
}

/// Paragraphs in English, and in Japanese.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose([Vec<String>; 2]);

impl Prose {
    /// The paragraphs with the code of their language, which is the other if the reader's has none.
    pub fn read(&self, ui: Language) -> (&'static str, &[String]) {
        let [english, japanese] = [("en", &self.0[0][..]), ("ja", &self.0[1][..])];
        let (own, other) = ui.say((english, japanese), (japanese, english));
        if own.1.is_empty() { other } else { own }
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(Vec::is_empty)
    }
}

impl Lesson {
    pub fn parse(bytes: &[u8]) -> Result<Self, Mistake> {
        let text = str::from_utf8(bytes).map_err(|error| Mistake {
            line: bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count(),
            why: why("this is not UTF-8; save the file as UTF-8", "UTF-8 で保存し直してください"),
        })?;
        let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
        let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
        let (start, first) = lines.next().unwrap_or((1, ""));
        if !first.split_whitespace().eq(FIRST_LINE.split(' ')) {
            let why = why(
                format!("this Kozue reads lessons that start with “{FIRST_LINE}”"),
                format!("この版の Kozue が読めるのは「{FIRST_LINE}」で始まるレッスンです"),
            );
            return Err(Mistake { line: start, why });
        }
        let (mut lesson, mut step_lines) = (Self::default(), Vec::new());
        for (line, contents) in lines {
            if contents == "[step]" {
                lesson.steps.push(Step::default());
                step_lines.push(line);
            } else {
                lesson.take(contents).map_err(|why| Mistake { line, why })?;
            }
        }
        let silent = lesson.steps.iter().zip(step_lines).find(|(step, _)| step.text.is_empty());
        let (line, why) = match silent {
            _ if lesson.title.is_empty() => {
                (start, why("the lesson has no title.en or title.ja", "title.en も title.ja もありません"))
            }
            _ if lesson.steps.is_empty() => (start, why("the lesson has no [step]", "[step] がありません")),
            Some((_, line)) => {
                (line, why("this step has no text.en or text.ja", "text.en も text.ja もないステップです"))
            }
            None => return Ok(lesson),
        };
        Err(Mistake { line, why })
    }

    fn take(&mut self, line: &str) -> Result<(), Why> {
        let (key, value) = line.split_once([':', '：']).unwrap_or((line, ""));
        let (key, value) = (key.trim(), value.trim());
        if value.is_empty() {
            return Err(why(
                "write “key: value” on one line, or [step]",
                "一行に「キー: 値」か [step] を書いてください",
            ));
        }
        let (name, language) = match key.rsplit_once('.') {
            Some((name, "en")) => (name, Some(0)),
            Some((name, "ja")) => (name, Some(1)),
            _ => (key, None),
        };
        match (name, language, self.steps.last_mut()) {
            ("title", Some(language), None) => self.title.0[language].push(value.into()),
            ("summary", Some(language), None) => self.summary.0[language].push(value.into()),
            (_, _, None) => return Err(not_among(key, "title.en, title.ja, summary.en, summary.ja, [step]")),
            ("text", Some(language), Some(step)) => step.text.0[language].push(value.into()),
            ("answer", Some(language), Some(step)) => step.answer.0[language].push(value.into()),
            ("right" | "wrong", Some(language), Some(step)) => {
                step.add_choice(name == "right", language, value)
            }
            ("sentence", None, Some(step)) => step.examples.push(Example::of(value)?),
            (_, _, Some(step)) => match step.examples.last_mut() {
                Some(example) => example.take(key, value)?,
                None => {
                    return Err(not_among(
                        key,
                        "text.en, text.ja, sentence, answer.en, answer.ja, right.en, wrong.en",
                    ));
                }
            },
        }
        Ok(())
    }
}

impl Step {
    pub fn is_question(&self) -> bool {
        !self.answer.is_empty() || !self.choices.is_empty() || self.examples.iter().any(|it| it.ask.is_some())
    }

    /// A line in the other language, right after, is the same choice.
    fn add_choice(&mut self, is_right: bool, language: usize, text: &str) {
        if !self
            .choices
            .last()
            .is_some_and(|last| last.is_right == is_right && last.text.0[language].is_empty())
        {
            self.choices.push(Choice { is_right, ..Choice::default() });
        }
        self.choices.last_mut().into_iter().for_each(|choice| choice.text.0[language].push(text.into()));
    }
}

impl Example {
    fn of(sentence: &str) -> Result<Self, Why> {
        let limit = limits::LESSON_SENTENCE_CHARACTERS;
        if sentence.chars().count() > limit {
            return Err(why(
                format!("the sentence is longer than {limit} characters"),
                format!("文が {limit} 文字を超えています"),
            ));
        }
        Ok(Self { sentence: sentence.into(), ..Self::default() })
    }

    fn take(&mut self, key: &str, value: &str) -> Result<(), Why> {
        match key {
            "view" => {
                self.view = View::named(value);
                if value != "words" && (self.view == View::Words || !self.view.is_of_text()) {
                    return Err(not_among(value, "words, derivation, tree, hpsg, left-corner, kakari"));
                }
            }
            "rows" => {
                let names: Vec<_> = Row::NAMES.iter().map(|&(_, name)| name).collect();
                let shown: Vec<_> = value.split_whitespace().collect();
                if let Some(unknown) = shown.iter().find(|name| !names.contains(name)) {
                    return Err(not_among(unknown, &names.join(", ")));
                }
                let hidden = Row::NAMES.iter().filter(|(_, name)| !shown.contains(name));
                self.hidden_rows = hidden.map(|&(row, _)| row).collect();
            }
            "meaning" => {
                self.meaning = Some(Style::read(value).ok_or_else(|| not_among(value, "events, simple"))?)
            }
            "entry" => self.lexicon.push(value.into()),
            "rules" => {
                self.rules = value
                    .parse()
                    .map_err(|_| not_among(value, "application, composition, raising, substitution"))?
            }
            "pin" => self.pins.push(Claim::parse_pin(value)?),
            "ask" => {
                let mut words = value.split_whitespace();
                let task = words.next().and_then(Task::read);
                let task =
                    task.ok_or_else(|| not_among(value, "categories WORD…, arcs WORD…, steps, depths"))?;
                self.ask = Some(Ask { task, words: words.map(String::from).collect() });
            }
            "claim" => self.claims.push(Claim::parse(value)?),
            "neighbours" => self.neighbours.extend(value.split_whitespace().map(String::from)),
            _ => {
                let keys = "text.en, text.ja, sentence, view, rows, meaning, entry, rules, pin, claim, neighbours, ask, answer.en, answer.ja, right.en, wrong.en";
                return Err(not_among(key, keys));
            }
        }
        Ok(())
    }
}
