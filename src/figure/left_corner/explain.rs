//! Each transition in plain words.

use super::parse::{Parse, Tree};
use crate::language::Language;
use crate::left_corner::{Action, Item};

impl Parse {
    pub fn action_name(&self, step: usize) -> &'static str {
        self.steps[step].action.name()
    }

    /// Why the step is taken, and what it does.
    pub fn explain(&self, step: usize, interface: Language) -> String {
        let name = |node: Option<usize>| match (&self.tree, node) {
            (_, None) => String::new(),
            (Tree::Dependencies { .. }, Some(word)) => self.words[word].clone(),
            (Tree::Derivation(categories), Some(node)) => categories[node].to_string(),
            (Tree::Phrases { labels, .. }, Some(node)) => labels[node].clone(),
        };
        let top = |step: usize| self.steps[step].stack.last();
        let word = &self.words[self.progress(step).0 - 1];
        let head = name(step.checked_sub(1).and_then(top).map(|item: &Item| item.head));
        let (whole, rest) =
            (name(top(step).map(|item| item.head)), name(top(step).and_then(|item| item.dummy)));
        let (english, japanese) = match self.steps[step].action {
            Action::Shift if self.steps[step].stack.len() == 1 => (
                format!("Read “{word}” and push it on the stack."),
                format!("「{word}」を読み、スタックに積みます。"),
            ),
            Action::Shift => (
                format!("“{word}” cannot fill the dummy as it stands, so it is pushed as a new item."),
                format!("「{word}」はそのままではダミーを埋められないので、新しい要素として積みます。"),
            ),
            Action::Insert => (
                format!("“{word}” is what the top item was waiting for, and fills its dummy."),
                format!("「{word}」は最上段の要素が待っていた語なので、そのダミーを埋めます。"),
            ),
            Action::LeftPred => (
                format!(
                    "The head of “{head}” is still to come: predict it as a dummy, with “{head}” on its left."
                ),
                format!(
                    "「{head}」の係り先はまだ先です。それをダミーとして予測し、「{head}」を左の子にします。"
                ),
            ),
            Action::RightPred => (
                format!("A dependent of “{head}” is still to come: predict it as a dummy on its right."),
                format!("「{head}」に係る語がまだ先にあります。それを右の子のダミーとして予測します。"),
            ),
            Action::LeftComp => (
                format!(
                    "“{head}” depends on the word that the item below awaits, so the two items become one."
                ),
                format!("「{head}」は下の要素が待っている語に係るので、二つの要素を一つにまとめます。"),
            ),
            Action::RightComp => (
                format!(
                    "“{head}” fills the dummy of the item below, and gets a new dummy for its last dependent."
                ),
                format!("「{head}」が下の要素のダミーを埋め、最後の子のための新しいダミーを取ります。"),
            ),
            Action::Pred => (
                format!("{head} is the left corner of {whole}: predict that, and await {rest}."),
                format!("{head} は {whole} の左隅です。これを予測し、{rest} を待ちます。"),
            ),
            Action::Comp => (
                format!(
                    "{head} begins what the item below awaits, so the two become one, which awaits {rest}."
                ),
                format!("{head} は下の要素が待っている句の始まりなので、一つにまとめて {rest} を待ちます。"),
            ),
        };
        interface.say(english, japanese)
    }

    /// Which tree is measured, and over what.
    pub fn measured(&self, interface: Language) -> &'static str {
        let (english, japanese) = match (&self.tree, self.lang) {
            (Tree::Dependencies { of_bunsetsu: true, .. }, _) => {
                ("the dependency tree over bunsetsu", "文節の係り受け木")
            }
            (Tree::Dependencies { .. }, _) => {
                ("the dependency tree, without punctuation", "句読点を除いた依存構造木")
            }
            (Tree::Phrases { .. }, _) => ("the tree of S, NP and VP", "S、NP、VP の句構造木"),
            (Tree::Derivation(_), Language::English) => {
                ("the CCG derivation, without punctuation", "句読点を除いた CCG 導出")
            }
            (Tree::Derivation(_), Language::Japanese) => {
                ("the CCG derivation over morphemes, without punctuation", "句読点を除いた形態素の CCG 導出")
            }
        };
        interface.say(english, japanese)
    }
}
