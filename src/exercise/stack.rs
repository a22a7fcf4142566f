//! A student's next left-corner transition, or next depth.

use std::cmp::Ordering;

use super::Verdict;
use crate::figure::left_corner::Parse;
use crate::language::Language;
use crate::left_corner::Action::{self, *};

pub const ACTIONS: [Action; 6] = [Shift, Insert, LeftPred, RightPred, LeftComp, RightComp];

/// `step` is not the first.
pub fn judge_action(parse: &Parse, step: usize, answer: Action, ui: Language) -> Verdict {
    let (before, right) = (parse.step(step - 1), parse.step(step).action);
    if answer == right {
        return Verdict::Right(format!("{}: {}", right.name(), parse.explain(step, ui)));
    }
    let reads = |action| matches!(action, Shift | Insert);
    let is_awaited = before.stack.last().is_some_and(|top| top.dummy == Some(step / 2));
    let (english, japanese) = match (answer, right) {
        _ if reads(answer) != reads(right) => (
            "Steps take turns: one reads a word, and the next predicts or composes.",
            "ステップは交互です。語を読むステップの次には、予測か合成のステップが来ます。",
        ),
        (Shift, _) => (
            "The next word is the very one that the dummy stands for, so it needs no item of its own.",
            "次の語はダミーが待っている語そのものなので、新しい要素は要りません。",
        ),
        (Insert, _) if is_awaited => (
            "The dummy does stand for the next word, but that has dependents to come, which only the head of an item can take.",
            "ダミーは次の語を待っていますが、その語にはまだ子が続きます。子を取れるのは要素の頂点の語だけです。",
        ),
        (Insert, _) => (
            "The dummy stands for a later word than the next.",
            "ダミーが待っているのは、次の語より後の語です。",
        ),
        (LeftComp | RightComp, _) if before.stack.len() < 2 => (
            "Composing joins two items, and the stack has one.",
            "合成は二つの要素をまとめますが、スタックには一つしかありません。",
        ),
        (LeftPred | LeftComp, RightPred | RightComp) => (
            "The top item is not finished: its head has a dependent to come on the right.",
            "最上段の要素はまだ終わっていません。頂点の語の右に、子がまだ続きます。",
        ),
        (RightPred | RightComp, LeftPred | LeftComp) => (
            "The head of the top item has no more dependents to come.",
            "最上段の要素の頂点の語には、もう子は続きません。",
        ),
        (LeftComp, _) => (
            "The item below awaits another word than the head of the top item.",
            "下の要素が待っているのは、最上段の要素の係り先とは別の語です。",
        ),
        (RightComp, _) => (
            "For that the item below must await the top item's head, and that must have just one dependent to come.",
            "そのためには、下の要素が最上段の頂点の語を待っていて、その語の残りの子が一つだけでなければなりません。",
        ),
        _ => (
            "The top item fits what the item below awaits, and the parser joins two items as early as it can.",
            "最上段の要素は下の要素が待っているものに合います。まとめられる要素は、できるだけ早くまとめます。",
        ),
    };
    Verdict::Wrong(ui.say(english, japanese).into())
}

/// The step that ends a word's turn.
pub fn last_step(parse: &Parse, word: usize) -> usize {
    (2 * word + 1).min(parse.step_count().saturating_sub(1))
}

pub fn depth_after(parse: &Parse, word: usize) -> usize {
    parse.step(last_step(parse, word)).stack.len()
}

/// `word` is not the first.
pub fn judge_depth(parse: &Parse, word: usize, answer: usize, ui: Language) -> Verdict {
    let (before, right, name) = (depth_after(parse, word - 1), depth_after(parse, word), parse.form(word));
    if answer == right {
        return Verdict::Right(ui.say(
            format!("After “{name}” the depth is {right}."),
            format!("「{name}」の後の深さは {right} です。"),
        ));
    }
    let (english, japanese) = match (answer.cmp(&before), right.cmp(&before)) {
        _ if answer.abs_diff(before) > 1 => {
            ("One word changes the depth by 1 at most.", "一語で深さが変わるのは 1 までです。")
        }
        (Ordering::Greater, _) => (
            "The depth rises only at a word that starts a new item and cannot join the one below. This word is not such.",
            "深さが増すのは、新しい要素を始め、下の要素にまとめられない語だけです。この語はそうではありません。",
        ),
        (Ordering::Less, _) => (
            "The depth falls only at a word that fills the top item's dummy, so that the item joins the one below. This word does not.",
            "深さが減るのは、最上段のダミーを埋め、その要素が下の要素にまとまる語だけです。この語はそうではありません。",
        ),
        (_, Ordering::Greater) => (
            "Look at what the top item awaits: this word neither is that, nor depends on it directly.",
            "最上段の要素が待っている語を見てください。この語はそれでもなく、それに直接係る語でもありません。",
        ),
        _ => (
            "This word is what the top item awaits. Think what becomes of that item then.",
            "この語は最上段の要素が待っていた語です。その要素がその後どうなるか考えてください。",
        ),
    };
    Verdict::Wrong(ui.say(english, japanese).into())
}
