//! A lexicon with its sentences and switches in one file. They stand in comments, so NLTK still reads it.

use super::lexicon::lines;
use super::rules::Rules;

const VERSION: &str = "#! kozue-grammar:";
const RULES: &str = "#! rules:";
const SENTENCE: &str = "#! sentence:";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GrammarFile {
    pub lexicon: String,
    /// One a line.
    pub sentences: String,
    pub rules: Rules,
}

impl GrammarFile {
    /// A line that is not understood stays in the lexicon, where it is a comment.
    pub fn read(text: &str) -> Self {
        let (mut lexicon, mut sentences, mut rules) = (Vec::new(), Vec::new(), Rules::default());
        for line in lines(text) {
            let value = |key| line.strip_prefix(key).map(str::trim);
            if let Some(sentence) = value(SENTENCE) {
                sentences.push(sentence);
            } else if let Some(listed) = value(RULES).and_then(|list| list.parse().ok()) {
                rules = listed;
            } else if value(VERSION) != Some("1") {
                lexicon.push(line);
            }
        }
        Self { lexicon: lexicon.join("\n"), sentences: sentences.join("\n"), rules }
    }

    /// The lexicon comes first, so that its lines keep their numbers.
    #[cfg(feature = "web")]
    pub fn written(&self) -> String {
        let sentences: String =
            lines(&self.sentences).map(|sentence| format!("{SENTENCE} {sentence}\n")).collect();
        format!("{}\n{VERSION} 1\n{RULES} {}\n{sentences}", self.lexicon, self.rules)
    }
}
