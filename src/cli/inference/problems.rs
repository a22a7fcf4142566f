//! The readers of FraCaS, JSeM and JaNLI.

use std::ops::RangeInclusive;
use std::path::Path;

use roxmltree::{Document, Node, ParsingOptions};

use crate::corpus::file::{self, FileError};
use crate::language::Language;

/// Quantifiers and plurals; adjectives and comparatives; verbs and attitudes.
const FRACAS_SECTIONS: [RangeInclusive<u32>; 3] = [1..=113, 197..=250, 326..=346];
const JSEM_PHENOMENA: [&str; 5] = ["generalized quantifier", "plural", "adjective", "verb", "attitude"];
/// JaNLI is made from templates, so a sample tells as much as the whole.
const JANLI_STRIDE: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Answer {
    Yes,
    No,
    Unknown,
}

pub struct Problem {
    pub premises: Vec<String>,
    pub hypothesis: String,
    pub answer: Answer,
}

pub struct Set {
    pub name: &'static str,
    pub language: Language,
    /// Whether it tells a contradiction from what merely does not follow.
    pub has_no: bool,
    pub problems: Vec<Problem>,
}

pub fn read(data: &Path, language: Language) -> Result<Vec<Set>, FileError> {
    let path = |name: &str| data.join("inference").join(name);
    let set = |name, has_no, problems| Set { name, language, has_no, problems };
    Ok(match language {
        Language::English => vec![set("fracas", true, xml(&path("fracas.xml.xz"), fracas)?)],
        Language::Japanese => vec![
            set("jsem", true, xml(&path("jsem-even.xml.xz"), jsem)?),
            set("janli", false, janli(&file::read(&path("janli-train.tsv.xz"))?)),
        ],
    })
}

fn xml(path: &Path, problem: fn(Node) -> Option<Problem>) -> Result<Vec<Problem>, FileError> {
    let (text, options) =
        (file::read(path)?, ParsingOptions { allow_dtd: true, ..ParsingOptions::default() });
    let document =
        Document::parse_with_options(&text, options).map_err(|error| FileError::new(path, error))?;
    Ok(document.descendants().filter(|node| node.has_tag_name("problem")).filter_map(problem).collect())
}

/// Problems whose answer is undefined are left out.
fn problem(node: Node, answer: &str) -> Option<Problem> {
    let sentence = |part: Node| {
        let holder = part.children().find(|child| child.has_tag_name("script")).unwrap_or(part);
        Vec::from_iter(holder.text().unwrap_or_default().split_whitespace()).join(" ")
    };
    let sentences = |tag| node.children().filter(move |child| child.has_tag_name(tag)).map(sentence);
    let answer = node.attribute(answer)?.parse().ok()?;
    Some(Problem { premises: sentences("p").collect(), hypothesis: sentences("h").next()?, answer })
}

fn fracas(node: Node) -> Option<Problem> {
    let number = node.attribute("id")?.parse().ok()?;
    FRACAS_SECTIONS.iter().any(|section| section.contains(&number)).then(|| problem(node, "fracas_answer"))?
}

fn jsem(node: Node) -> Option<Problem> {
    let section = node.attribute("phenomena")?.split(',').next()?;
    JSEM_PHENOMENA.contains(&section).then(|| problem(node, "answer"))?
}

fn janli(table: &str) -> Vec<Problem> {
    let problem = |line: &str| {
        let [_, premise, hypothesis, label, ..] = Vec::from_iter(line.split('\t'))[..] else { return None };
        let answer = if label == "entailment" { Answer::Yes } else { Answer::Unknown };
        Some(Problem { premises: vec![premise.into()], hypothesis: hypothesis.into(), answer })
    };
    table.lines().skip(1).step_by(JANLI_STRIDE).filter_map(problem).collect()
}
